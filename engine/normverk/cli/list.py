from __future__ import annotations

import click

from normverk.api.library import load
from normverk.authoring.layout.listings import clauses_lines, codes_lines
from normverk.cli import options
from normverk.cli.output import print_answer
from normverk.errors import InvalidInput


@click.command("list")
@click.argument("code", required=False)
@click.option("--search", default="", metavar="WORDS", help="Only the clauses that hold all these words.")
@options.code_options
def command(
    code: str | None, search: str, on: str | None, edition: str | None, folders: tuple[str, ...], as_json: bool
) -> None:
    """List the codes, or the clauses and rules of one."""
    library = load(*folders)
    if code:
        print_answer(library.code(code, on, edition).listing(search), clauses_lines, as_json=as_json)
    elif on or edition:
        raise InvalidInput("--on and --edition apply to one code. Name it.")
    else:
        print_answer(library.listing(search), codes_lines, as_json=as_json)
