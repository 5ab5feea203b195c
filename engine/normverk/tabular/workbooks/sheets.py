"""What the readers of the three workbook formats give."""

from __future__ import annotations

from collections.abc import Callable, Generator, Iterator
from dataclasses import dataclass, field
from datetime import date
from typing import IO, NamedTuple
from xml.etree.ElementTree import Element, TreeBuilder, XMLParser

from normverk.errors import LimitExceeded
from normverk.tabular.source import USUAL_EPOCH

MAX_CELLS = 30_000_000
ROWS_BETWEEN_REPORTS = 2048

_BLOCK_BYTES = 1 << 15


class SheetRow(NamedTuple):
    """`line` counts from 1. The cells start in the first column, and None is a blank."""

    line: int
    values: list[object]
    formats: list[str]


class MergedRows(NamedTuple):
    """A cell that is merged over several rows. `column` counts from 0."""

    column: int
    first_line: int
    last_line: int


@dataclass
class Worksheet:
    """`rows` starts from the top at each call, and may skip empty rows. It fills in the later fields as it goes."""

    title: str
    is_visible: bool
    rows: Callable[[Worksheet], Generator[SheetRow, None, None]]
    epoch: date = USUAL_EPOCH
    is_streamed: bool = True
    stated_rows: int = 0
    merged: list[MergedRows] = field(default_factory=list)
    # The first row with a formula whose saved value is read, though the workbook asks to be calculated anew.
    first_stale: int = 0


def too_many_cells_in(name: object) -> LimitExceeded:
    return LimitExceeded(f"{name} has more than {MAX_CELLS:,} cells. Save it as CSV or Parquet.")


def growing_tree(stream: IO[bytes]) -> Iterator[tuple[Element, bool]]:
    """An XML document's root after each block of the stream, and whether it is whole.

    The caller removes what it has read, so memory stays small. This is twice as quick as an event for each element.
    """
    builder = TreeBuilder()
    holder = builder.start("holder", {})
    parser = XMLParser(target=builder)
    while block := stream.read(_BLOCK_BYTES):
        parser.feed(block)
        if len(holder):
            yield holder[0], False
    parser.close()
    yield holder[0], True


def finished_children(parent: Element, is_whole: bool) -> list[Element]:
    """Take the children out of a growing element, but for the last one, which may be only half read."""
    finished = parent[:] if is_whole else parent[:-1]
    del parent[: len(finished)]
    return finished
