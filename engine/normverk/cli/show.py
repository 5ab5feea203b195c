from __future__ import annotations

import click

from normverk.api.library import load
from normverk.authoring.layout.shown import shown_blocks
from normverk.cli import options
from normverk.cli.output import print_document


@click.command("show")
@click.argument("code")
@click.argument("name", metavar="CLAUSE_OR_RULE")
@options.known_on_option
@options.code_options
def command(
    *,
    code: str,
    name: str,
    on: str | None,
    edition: str | None,
    known_on: str | None,
    folders: tuple[str, ...],
    as_json: bool,
) -> None:
    """Show a clause or a rule, with its inputs and history."""
    print_document(load(*folders).code(code, on, edition, known_on).show(name), shown_blocks, as_json=as_json)
