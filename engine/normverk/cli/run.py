from __future__ import annotations

import click

from normverk.cli import options
from normverk.cli.output import print_document
from normverk.errors import InvalidInput


@click.command("run")
@click.argument("case", metavar="CASE.yaml")
@click.option("--out", metavar="DIR", help="Write record.json and sheet.html to this folder.")
@click.option("--force", is_flag=True, help="With --out: replace the files of an earlier run.")
@click.option("--pdf", is_flag=True, help="With --out: also print sheet.pdf, through Chromium, Chrome or Edge.")
@options.explain_option
@options.known_on_option
@options.code_options
def command(
    *,
    case: str,
    out: str | None,
    force: bool,
    pdf: bool,
    explain: bool,
    on: str | None,
    edition: str | None,
    known_on: str | None,
    folders: tuple[str, ...],
    as_json: bool,
) -> bool:
    """Evaluate a case file, with a record and a calculation sheet.

    --on or --edition goes before the case's own. Exit 1 means that a check fails; the files are still written.
    """
    from normverk.api.audit import run_case
    from normverk.api.library import load
    from normverk.audit.layout.run_text import run_blocks

    if force and out is None:
        raise InvalidInput("--force goes with --out. Without a folder, nothing is written.")
    run = run_case(case, load(*folders), out, force, on=on, edition=edition, known_on=known_on, pdf=pdf)
    answer = run.answer.copy()
    answer["written"] = [str(path) for path in run.written]
    print_document(answer, lambda answer: run_blocks(answer, steps=explain), as_json=as_json)
    return run.passed is False
