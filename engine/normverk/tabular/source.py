"""A user's table, whatever holds it: its header, and its rows a chunk at a time."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from datetime import date, datetime
from types import MappingProxyType
from typing import NamedTuple

import pyarrow as pa

from normverk.tabular.arrow_cells import Cells
from normverk.tabular.cell_values import WithUnit, has_leading_zeros, is_blank
from normverk.tabular.headers import Head

CHUNK_ROWS = 32_768
USUAL_EPOCH = date(1899, 12, 30)
MAC_EPOCH = date(1904, 1, 1)

_HELD_CHUNK_ROWS = 8192


class Chunk(NamedTuple):
    """Rows that are not empty. `lines` say where each stands in the file, and `faults` why some cannot be read."""

    columns: Sequence[Cells]
    lines: Sequence[int]
    faults: Mapping[int, str] = MappingProxyType({})
    # A workbook's number formats, by column.
    formats: Sequence[Sequence[str]] = ()

    def part(self, start: int, stop: int) -> Chunk:
        faults = {row - start: fault for row, fault in self.faults.items() if start <= row < stop}
        columns = [self.columns[position][start:stop] for position in range(len(self.columns))]
        return Chunk(columns, self.lines[start:stop], faults, [each[start:stop] for each in self.formats])


class Source:
    """`size` is the number of lines, where known. `delimiter` is blank unless the table is a text file.

    `epoch` is day 0 for a date that is given as a number.
    """

    name: str
    heads: list[Head]
    size: int = 0
    sheet: str = ""
    delimiter: str = ""
    is_plain_utf8: bool = False
    epoch: date = USUAL_EPOCH

    def chunks(self) -> Iterator[Chunk]:
        """Each call starts again from the first row."""
        raise NotImplementedError

    def schema(self) -> pa.Schema:
        """The type of each column, for a file that has types."""
        return pa.schema([(head.text, pa.string()) for head in self.heads])

    def notes(self) -> list[str]:
        """What the user should know about how the rows were read."""
        return []

    def place(self, line: int) -> str:
        return f"{self.name}, sheet {self.sheet}, row {line}" if self.sheet else f"{self.name}:{line}"

    def has_more_rows_than(self, limit: int) -> bool:
        if 0 < self.size < limit:
            return False
        rows = 0
        return any((rows := rows + len(chunk.lines)) > limit for chunk in self.chunks())


class HeldSource(Source):
    """A table in memory, whose cells are Python values of any types. `formats` has a number format for each."""

    lines: list[int]
    columns: list[list[object]]
    formats: list[list[str]]

    def chunks(self) -> Iterator[Chunk]:
        for start in range(0, len(self.lines), _HELD_CHUNK_ROWS):
            rows = slice(start, start + _HELD_CHUNK_ROWS)
            formats = [column[rows] for column in self.formats]
            yield Chunk([column[rows] for column in self.columns], self.lines[rows], formats=formats)

    def schema(self) -> pa.Schema:
        types = map(_shared_type, self.columns, self.formats)
        return pa.schema(zip([head.text for head in self.heads], types, strict=True))


def _shared_type(cells: list[object], formats: list[str]) -> pa.DataType:
    """A column keeps its type if all its cells share one. Otherwise it is text, as in a text file."""
    kinds = {_kind(cell) for cell in cells if not is_blank(cell)}
    if any(map(has_leading_zeros, set(formats))):
        return pa.string()
    if kinds == {int, float}:
        return pa.float64()
    types = {int: pa.int64(), float: pa.float64(), bool: pa.bool_(), datetime: pa.timestamp("us")}
    return types.get(kinds.pop(), pa.string()) if len(kinds) == 1 else pa.string()


def _kind(cell: object) -> type:
    if isinstance(cell, WithUnit):
        return float if cell.unit == "%" else str
    return str if isinstance(cell, int) and abs(cell) > 2**53 else type(cell)
