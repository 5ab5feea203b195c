from __future__ import annotations

import click

from normverk.api.example import example, examples, find_example
from normverk.cli.output import print_document
from normverk.document.blocks import Block, Paragraph, Span, Table


@click.command("example")
@click.argument("name", required=False)
@click.argument("folder", metavar="[DIR]", required=False)
@click.option("--json", "as_json", is_flag=True, help="Print JSON.")
def command(name: str | None, folder: str | None, as_json: bool) -> None:
    """List the examples, or copy one out.

    It goes into DIR, or into a folder of its own name. No file is replaced.
    """
    if name is None:
        listed = examples()
        table = Table([[Span(each["name"], "strong"), each["title"]] for each in listed], ["Name", "Shows"])
        blocks: list[Block] = [table, Paragraph("Copy one out with 'normverk example NAME [DIR]'.", "muted")]
        print_document({"examples": listed}, lambda _: blocks, as_json=as_json)
        return
    found, written = find_example(name), list(map(str, example(name, folder)))
    lines = [*(f"Wrote {path}" for path in written), f"In {folder or name}, start with: {found['command']}"]
    print_document({**found, "written": written}, lambda _: map(Paragraph, lines), as_json=as_json)
