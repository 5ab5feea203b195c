from __future__ import annotations

import click

from normverk.api.library import load
from normverk.cli import options
from normverk.cli.output import print_blocks, print_json, write_page
from normverk.cli.progress import progress_bar


@click.command("impact")
@click.argument("paths", nargs=-1, required=True, metavar="PATH...")
@options.on_option
@options.edition_option
@click.option("--against", metavar="CODE", help="Use the code that succeeds the jobs' own.")
@options.known_on_option
@options.input_option
@click.option("--html", metavar="FILE", help="Also write the report as one page.")
@options.rules_option
@options.json_option
def command(
    *,
    paths: tuple[str, ...],
    on: str | None,
    edition: str | None,
    against: str | None,
    known_on: str | None,
    inputs: tuple[str, ...],
    html: str | None,
    folders: tuple[str, ...],
    as_json: bool,
) -> bool:
    """Find the stored jobs that an amendment touches.

    Each PATH is a record, a case file or a folder of them. Exit 1 if a result moves, a verdict flips, an answer is
    lost or a file cannot be read.
    """
    from normverk.api.impact import impact  # 'normverk --help' does without it

    added = options.only_inputs(inputs)
    with progress_bar() as progress:
        report = impact(
            paths,
            load(*folders),
            on=on,
            edition=edition,
            against=against,
            known_on=known_on,
            inputs=added,
            progress=progress,
        )
    if html:
        write_page(html, report.html(), [job["file"] for job in report.cases])
    if as_json:
        print_json(report.to_dict())
    else:
        print_blocks(report.blocks())
    return bool(report)
