from __future__ import annotations

import click

from normverk.api.library import load
from normverk.authoring.layout.listings import show_lines
from normverk.cli import options
from normverk.cli.output import print_answer


@click.command("show")
@click.argument("code")
@click.argument("name", metavar="CLAUSE_OR_RULE")
@options.code_options
def command(code: str, name: str, on: str | None, edition: str | None, folders: tuple[str, ...], as_json: bool) -> None:
    """Show a clause or a rule: its wording, inputs, readings and history."""
    print_answer(load(*folders).code(code, on, edition).show(name), show_lines, as_json=as_json)
