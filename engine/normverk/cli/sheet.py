from __future__ import annotations

import click

from normverk.cli import options
from normverk.cli.output import print_document
from normverk.document.blocks import Paragraph


@click.command("sheet")
@click.argument("record", metavar="RECORD.json")
@click.option("--out", metavar="DIR", required=True, help="Write sheet.html and any drawings to this folder.")
@click.option("--pdf", is_flag=True, help="Also print sheet.pdf, through Chromium, Chrome or Edge.")
@click.option("--force", is_flag=True, help="Replace the files that are there.")
@options.json_option
def command(*, record: str, out: str, pdf: bool, force: bool, as_json: bool) -> None:
    """Make a calculation sheet again, from its record alone."""
    from normverk.api.audit import sheet

    answer = {"written": [str(path) for path in sheet(record, out, pdf=pdf, force=force)]}
    print_document(answer, lambda answer: [Paragraph(f"Wrote {path}") for path in answer["written"]], as_json=as_json)
