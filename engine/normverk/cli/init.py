from __future__ import annotations

import click

from normverk.api.amend import FIRST_DAY, FIRST_EDITION, init
from normverk.api.library import load
from normverk.authoring.layout.reports import started, started_blocks
from normverk.cli import options
from normverk.cli.output import print_document


@click.command("init")
@click.argument("code")
@click.option("--title", default="", metavar="TEXT", help="The code's title, in English.")
@click.option("--edition", default=FIRST_EDITION, show_default=True, metavar="ID", help="Its first edition.")
@click.option("--in-force", default=FIRST_DAY, show_default=True, metavar="DATE", help="When that came into force.")
@options.rules_option
@options.json_option
def command(*, code: str, title: str, edition: str, in_force: str, folders: tuple[str, ...], as_json: bool) -> None:
    """Start a code of your own, with an example of each kind of rule.

    It goes into the last --rules folder, which is made if need be. Nothing is overwritten.
    """
    folder = folders[-1] if folders else None
    files = init(code, folder, title=title, edition=edition, in_force=in_force, library=load(*folders[:-1]))
    print_document(started(code, edition, files), lambda answer: started_blocks(answer, folders), as_json=as_json)
