from __future__ import annotations

import click

from normverk.api.library import load
from normverk.authoring.layout.listings import code_blocks, library_blocks
from normverk.cli import options
from normverk.cli.output import print_document
from normverk.errors import InvalidInput


@click.command("list")
@click.argument("code", required=False)
@click.option("--search", default="", metavar="WORDS", help="Find clauses, in English or the source's language.")
@options.known_on_option
@options.code_options
def command(
    *,
    code: str | None,
    search: str,
    on: str | None,
    edition: str | None,
    known_on: str | None,
    folders: tuple[str, ...],
    as_json: bool,
) -> None:
    """List the codes, or the clauses and rules of one."""
    library = load(*folders)
    if code:
        print_document(library.code(code, on, edition, known_on).listing(search), code_blocks, as_json=as_json)
    elif on or edition or known_on:
        raise InvalidInput("--on, --edition and --known-on apply to one code. Name it.")
    else:
        print_document(library.listing(search), library_blocks, as_json=as_json)
