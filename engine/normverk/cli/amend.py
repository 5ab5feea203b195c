from __future__ import annotations

import click

from normverk.api.amend import amend
from normverk.api.library import load
from normverk.authoring.layout.reports import started, started_blocks
from normverk.cli import options
from normverk.cli.output import print_document


@click.command("amend")
@click.argument("code")
@click.argument("edition")
@click.argument("names", nargs=-1, metavar="[CLAUSE_RULE_OR_TABLE]...")
@click.option("--in-force", metavar="DATE", help="A day, month, year or window such as 2030..2031.")
@click.option("--transition-until", metavar="DATE", help="The last day on which the edition before may be used.")
@click.option("--corrects", metavar="EDITION", help="Start a corrigendum, which mends that edition from its start.")
@click.option("--issued", metavar="DATE", help="When it was published. For a corrigendum the default is today.")
@options.rules_option
@options.json_option
def command(
    *,
    code: str,
    edition: str,
    names: tuple[str, ...],
    in_force: str | None,
    transition_until: str | None,
    corrects: str | None,
    issued: str | None,
    folders: tuple[str, ...],
    as_json: bool,
) -> None:
    """Start an edition or a corrigendum.

    What it changes is copied in, ready to edit.
    Name a rule or a table to change only that, or a clause to reword it all. The edition goes into the last --rules
    folder, which is made if need be. Nothing is overwritten.
    """
    files = amend(
        code,
        edition,
        in_force,
        names,
        corrects=corrects,
        issued=issued,
        transition_until=transition_until,
        folder=folders[-1] if folders else None,
        library=load(*folders[:-1]),
    )
    print_document(started(code, edition, files), lambda answer: started_blocks(answer, folders), as_json=as_json)
