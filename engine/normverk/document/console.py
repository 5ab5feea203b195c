"""Blocks on a real terminal, with the tables, wrapping and colour of Rich."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from typing import TextIO

from rich.console import Console, RenderableType
from rich.padding import Padding
from rich.table import Table
from rich.text import Text

from normverk.document import terminal
from normverk.document.blocks import Block, Inline, Tone
from normverk.document.text import without_controls

_STYLES: dict[Tone, str] = {
    "strong": "bold",
    "muted": "dim",
    "pass": "bold green",
    "fail": "bold red",
    "warning": "yellow",
    "added": "green",
    "removed": "red",
}
# A cell up to this long keeps its line, so that a name or a number is not the one to be broken.
_SHORT = 28


def show(blocks: Iterable[Block], stream: TextIO, spell: Callable[[str], str]) -> None:
    """`spell` turns text into what the stream can encode."""

    def styled(text: Inline, tone: Tone = "plain") -> Text:
        parts = ((spell(without_controls(span.text)), _STYLES.get(span.tone, "")) for span in terminal.spans(text))
        return Text.assemble(*parts, style=_STYLES.get(tone, ""), overflow="fold")

    console = Console(file=stream, highlight=False, markup=False, emoji=False)
    for piece in terminal.pieces(blocks):
        shown = _line(piece, styled) if isinstance(piece, terminal.Line) else _table(piece, styled)
        console.print(Padding(shown, (0, 0, 0, piece.indent), expand=False) if piece.indent else shown)


def _line(line: terminal.Line, styled: Callable[[Inline, Tone], Text]) -> RenderableType:
    if not line.lead:
        return styled(line.text, line.tone)
    grid = Table.grid()
    grid.add_column(no_wrap=True)
    grid.add_row(styled(line.lead, line.tone), styled(line.text, line.tone))
    return grid


def _table(rows: terminal.Rows, styled: Callable[[Inline, Tone], Text]) -> Table:
    given = rows.table
    table = Table(box=None, pad_edge=False, show_header=bool(given.header))
    for position, cells in enumerate(zip(*given.rows, strict=True)):
        longest_word = max((len(word) for cell in cells for word in terminal.plain(cell).split()), default=0)
        table.add_column(
            styled(given.header[position], "plain") if given.header else "",
            justify="right" if position in given.numeric else "left",
            overflow="fold",
            min_width=min(longest_word, _SHORT) if len(given.rows[0]) < 5 else None,
        )
    for row in given.rows:
        table.add_row(*(styled(cell, "plain") for cell in row))
    return table
