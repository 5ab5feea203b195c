from __future__ import annotations

import click

from normverk.api.library import check, load
from normverk.authoring.layout.reports import check_blocks
from normverk.cli import options
from normverk.cli.output import print_document


@click.command("check")
@click.argument("folder", required=False, metavar="[DIR]")
@click.option("--code", "codes", multiple=True, metavar="CODE", help="Check only this code. Repeatable.")
@options.rules_option
@options.json_option
def command(folder: str | None, codes: tuple[str, ...], folders: tuple[str, ...], as_json: bool) -> bool:
    """Check rule files, and run their examples.

    With DIR, the codes that your folder brings or amends; without, all. Exit 1 means that faults were found.
    """
    library = load(*folders, *filter(None, [folder]))
    report = library.check(*codes) if codes else check(folder, library)
    print_document(report.to_dict(), check_blocks, as_json=as_json)
    return not report.ok
