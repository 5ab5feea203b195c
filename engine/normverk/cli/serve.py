from __future__ import annotations

import click

from normverk.cli import options
from normverk.cli.output import print_blocks
from normverk.document.blocks import Paragraph
from normverk.web.hosts import DEFAULT_HOST
from normverk.web.server import DEFAULT_PORT, serve


@click.command("serve")
@click.option(
    "--port", type=int, default=DEFAULT_PORT, metavar="N", help=f"The default is {DEFAULT_PORT}; 0 takes a free one."
)
@click.option(
    "--host", default=DEFAULT_HOST, metavar="ADDRESS", help="The address to listen on. The default is loopback."
)
@options.rules_option
def command(port: int, host: str, folders: tuple[str, ...]) -> None:
    """Serve the pages for a browser, and a JSON API.

    It runs until Ctrl+C, and saves nothing. An edited rule file shows on the next reload.
    """
    serve(*folders, port=port, host=host, announce=lambda line: print_blocks([Paragraph(line)]))
