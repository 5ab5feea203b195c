from __future__ import annotations

import click

from normverk.cli import options
from normverk.cli.output import print_document


@click.command("replay")
@click.argument("record", metavar="RECORD.json")
@options.rules_option
@options.json_option
def command(record: str, folders: tuple[str, ...], as_json: bool) -> bool:
    """Check a record, and recompute it.

    Is it intact? Does it recompute from the wording inside it? Does today's library give the same?
    Are the sheet and drawings beside it its own? Any no is exit 1.
    """
    from normverk.api.audit import replay
    from normverk.api.library import load
    from normverk.audit.layout.replay_text import replay_blocks

    found = replay(record, load(*folders))
    print_document(found.to_dict(), replay_blocks, as_json=as_json)
    return not found.passed
