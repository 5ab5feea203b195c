from __future__ import annotations

from pathlib import Path

import click

from normverk.api.library import load
from normverk.cli import options
from normverk.cli.output import print_blocks, print_json
from normverk.document.blocks import Paragraph
from normverk.errors import InvalidInput


@click.command("combine")
@click.argument("code")
@click.argument("file")
@click.argument("words", nargs=-1, metavar="[NAME=VALUE]...")
@click.option("--set", "set_name", metavar="SET", help="The set of combinations. Without it, the sets are listed.")
@click.option("--factors", metavar="FILE", help="Write the distinct combinations as factors, to a table file.")
@click.option("--governing", is_flag=True, help="With --factors: only the combinations that give an extreme.")
@options.sheet_option
@options.decimal_option
@options.explain_option
@options.known_on_option
@options.code_options
def command(
    *,
    code: str,
    file: str,
    words: tuple[str, ...],
    set_name: str | None,
    factors: str | None,
    governing: bool,
    sheet: str | None,
    decimal: str | None,
    explain: bool,
    on: str | None,
    edition: str | None,
    known_on: str | None,
    folders: tuple[str, ...],
    as_json: bool,
) -> None:
    """Combine actions into design values.

    FILE is a CSV file or a workbook with a row for each action. Its columns are name; kind (permanent, prestress,
    variable or accidental); category, or psi_0, psi_1 and psi_2; optionally group (at most one of a group acts), source
    (rows that act as one), place (the surface that a load stands on) and note; and one or more effects, such as
    "M [kN*m]". Each effect gets its largest and smallest design value. A table of factors holds at most 10,000
    combinations.
    """
    from normverk.api.combine import combine

    inputs = options.only_inputs(words)
    if governing and not factors:
        raise InvalidInput("--governing goes with --factors FILE.")
    if factors and Path(factors).exists() and Path(file).exists() and Path(factors).samefile(file):
        raise InvalidInput(f"--factors would overwrite the actions in {file}. Name another file.")
    selected = load(*folders).code(code, on, edition, known_on)
    combined = combine(selected, file, set_name, inputs, sheet=sheet, decimal=decimal)
    count = combined.write_factors(factors, governing=governing) if factors else None
    if as_json:
        print_json({**combined.to_dict(), **({"written": {"file": factors, "combinations": count}} if factors else {})})
    else:
        noun = "combination" if count == 1 else "combinations"
        written = [Paragraph(f"Wrote {count:,} {noun} to {factors}.")] if factors else []
        print_blocks([*combined.blocks(steps=explain), *written])
