from __future__ import annotations

import click

from normverk.api.example import ALL, example, examples, find_example
from normverk.cli.output import print_document
from normverk.document.blocks import Block, Paragraph, Span, Table


@click.command("example")
@click.argument("name", required=False)
@click.argument("folder", metavar="[DIR]", required=False)
@click.option("--json", "as_json", is_flag=True, help="Print JSON.")
def command(name: str | None, folder: str | None, as_json: bool) -> None:
    """List the examples, or copy one out.

    It goes into DIR, or into a folder of its own name. The name 'all' copies every one, by default into examples/.
    No file is replaced.
    """
    if name is None:
        listed = examples()
        table = Table([[Span(each["name"], "strong"), each["title"]] for each in listed], ["Name", "Shows"])
        hint = "Copy one out with 'normverk example NAME [DIR]', or all with 'normverk example all'."
        blocks: list[Block] = [table, Paragraph(hint, "muted")]
        print_document({"examples": listed}, lambda _: blocks, as_json=as_json)
        return
    written = list(map(str, example(name, folder)))
    if name == ALL:
        line = Paragraph(f"Wrote {len(written)} files into {folder or 'examples'}, a folder for each example.")
        print_document({"examples": examples(), "written": written}, lambda _: [line], as_json=as_json)
        return
    found = find_example(name)
    lines = [*(f"Wrote {path}" for path in written), f"In {folder or name}, start with: {found['command']}"]
    print_document({**found, "written": written}, lambda _: map(Paragraph, lines), as_json=as_json)
