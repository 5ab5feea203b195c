from __future__ import annotations

import click

from normverk.api.library import load
from normverk.cli import options
from normverk.cli.output import print_blocks, print_json, write_page
from normverk.dates import parse_window


@click.command("diff")
@click.argument("code")
@click.argument("old", required=False)
@click.argument("new", required=False)
@click.option("--base", is_flag=True, help="Compare the code with the one that it extends.")
@click.option("--against", metavar="CODE", help="Compare the code with one that succeeds it. NEW is then of that code.")
@click.option(
    "--cases",
    multiple=True,
    metavar="FILE",
    help="Evaluate a case file, a record, or a table with a structure a row, in both. Repeatable.",
)
@click.option("--rule", "rules", multiple=True, metavar="RULE", help="A rule to evaluate for the cases. Repeatable.")
@options.input_option
@options.column_option
@options.sheet_option
@options.decimal_option
@click.option("--html", metavar="FILE", help="Also write a page with old and new side by side.")
@click.option("--on", metavar="DATE", help="With --base or --against: the edition of CODE in force on this date.")
@click.option("--edition", metavar="ID", help="With --base or --against: this edition of CODE, and not the newest.")
@options.known_on_option
@options.rules_option
@options.json_option
def command(
    *,
    code: str,
    old: str | None,
    new: str | None,
    base: bool,
    against: str | None,
    cases: tuple[str, ...],
    rules: tuple[str, ...],
    inputs: tuple[str, ...],
    columns: tuple[str, ...],
    sheet: str | None,
    decimal: str | None,
    html: str | None,
    on: str | None,
    edition: str | None,
    known_on: str | None,
    folders: tuple[str, ...],
    as_json: bool,
) -> None:
    """Compare two editions, or two codes, in meaning.

    OLD and NEW are edition ids or dates. A corrigendum's id alone shows what it corrects.
    """
    if (on or edition) and (old or not (base or against) or (on and edition)):
        raise click.UsageError("One of --on and --edition can go with --base or --against. Otherwise name OLD and NEW.")
    # As a window, a year cannot be taken for an edition's id.
    asked = old or edition or (parse_window(on) if on else None)
    compared = load(*folders).diff(
        code,
        asked,
        new,
        base=base,
        against=against,
        known_on=known_on,
        cases=list(cases) or None,
        rules=rules,
        inputs=options.only_inputs(inputs),
        columns=options.only_inputs(columns),
        sheet=sheet,
        decimal=decimal,
    )
    if html:
        write_page(html, compared.html(), cases)
    if as_json:
        print_json(compared.to_dict())
    else:
        print_blocks(compared.blocks())
