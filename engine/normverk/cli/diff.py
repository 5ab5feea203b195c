from __future__ import annotations

from pathlib import Path

import click

from normverk.api.library import load
from normverk.cli import options
from normverk.cli.output import print_answer
from normverk.dates import parse_window
from normverk.files import write_whole


@click.command("diff")
@click.argument("code")
@click.argument("old", required=False)
@click.argument("new", required=False)
@click.option("--base", is_flag=True, help="Compare the code with the one that it extends.")
@click.option("--cases", metavar="FILE", help="Evaluate a case file, or a table with a structure a row, in both.")
@click.option("--rule", "rules", multiple=True, metavar="RULE", help="A rule to evaluate for the cases. Repeatable.")
@options.column_option
@options.sheet_option
@options.decimal_option
@click.option("--html", metavar="FILE", help="Also write a page with old and new side by side.")
@click.option("--on", metavar="DATE", help="With --base: the edition in force on this date.")
@click.option("--edition", metavar="ID", help="With --base: this edition. The default is the newest held.")
@options.rules_option
@options.json_option
def command(
    code: str,
    old: str | None,
    new: str | None,
    base: bool,
    cases: str | None,
    rules: tuple[str, ...],
    columns: tuple[str, ...],
    sheet: str | None,
    decimal: str | None,
    html: str | None,
    on: str | None,
    edition: str | None,
    folders: tuple[str, ...],
    as_json: bool,
) -> None:
    """Compare two editions in meaning. OLD and NEW are edition ids or dates."""
    from normverk.authoring.layout.diff_text import diff_lines

    if (on or edition) and (old or not base or (on and edition)):
        raise click.UsageError("One of --on and --edition can go with --base. Otherwise name OLD and NEW.")
    if html and cases and Path(html).resolve() == Path(cases).resolve():
        raise click.UsageError("--html names the file of --cases, and would overwrite it.")
    # As a window, a year cannot be taken for an edition's id.
    asked = old or edition or (parse_window(on) if on else None)
    table_options = {"columns": options.only_inputs(columns), "sheet": sheet, "decimal": decimal}
    compared = load(*folders).diff(code, asked, new, base=base, cases=cases, rules=rules, **table_options)
    if html:
        write_whole(html, compared.html())
    print_answer(compared.to_dict(), diff_lines, as_json=as_json)
