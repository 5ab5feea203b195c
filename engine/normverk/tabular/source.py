"""A user's table, whatever holds it: its header, and its rows a chunk at a time."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from types import MappingProxyType
from typing import Any, NamedTuple, Self

import numpy as np
import pyarrow as pa

from normverk.tabular.headers import Head

CHUNK_ROWS = 32_768

# A column's cells: an Arrow array, a NumPy array of numbers, or a list of Python values of any types.
Cells = Any


class WithUnit(float):
    """A workbook's number whose format shows a unit: it holds 0.4 and shows 40 %, or holds 460 and shows 460 cm."""

    shown: float
    unit: str

    def __new__(cls, held: float, scale: float, unit: str) -> Self:
        cell = super().__new__(cls, held)
        cell.shown, cell.unit = held * scale, unit
        return cell


class Chunk(NamedTuple):
    """Rows that are not empty. `lines` say where each stands in the file, and `faults` why some cannot be read."""

    columns: Sequence[Cells]
    lines: Sequence[int]
    faults: Mapping[int, str] = MappingProxyType({})
    # A workbook's number formats, by column.
    formats: Sequence[Sequence[str]] = ()


class Source:
    """`size` is the number of lines, where known. `delimiter` is blank unless the table is a text file."""

    name: str
    heads: list[Head]
    size: int = 0
    sheet: str = ""
    delimiter: str = ""
    is_plain_utf8: bool = False

    def chunks(self) -> Iterator[Chunk]:
        """Each call starts again from the first row."""
        raise NotImplementedError

    def notes(self) -> list[str]:
        """What the user should know about how the rows were read."""
        return []

    def place(self, line: int) -> str:
        return f"{self.name}, sheet {self.sheet}, row {line}" if self.sheet else f"{self.name}:{line}"


def widened(cells: Cells) -> Cells:
    """Narrow floats as the numbers that they print as. A float32 0.1 is otherwise above a limit of 0.1."""
    if isinstance(cells, np.ndarray) and cells.dtype.kind == "f" and cells.itemsize < 8:
        return widened(pa.array(cells.astype(cells.dtype.name, copy=False))).to_numpy(zero_copy_only=False)
    if isinstance(cells, pa.DictionaryArray) and pa.types.is_floating(cells.type.value_type):
        return widened(cells.dictionary).take(cells.indices)
    if isinstance(cells, pa.Array) and cells.type == pa.float16():
        return pa.array(cells.to_numpy(zero_copy_only=False).astype(str).astype(float), from_pandas=True)
    if isinstance(cells, pa.Array) and cells.type == pa.float32():
        return cells.cast(pa.string()).cast(pa.float64())
    return cells


def as_list(cells: Cells) -> list[Any]:
    """Python values, with None for a null or NaN."""
    if isinstance(cells, list):
        return cells
    cells = widened(cells)
    values = cells.to_pylist() if hasattr(cells, "to_pylist") else cells.tolist()
    return [None if isinstance(value, float) and value != value else value for value in values]


def as_shown(cell: Any) -> Any:
    """A number that shows a unit as text with that unit, in a form that needs no decimal mark settled."""
    return f"{cell.shown:.14e} {cell.unit}" if isinstance(cell, WithUnit) else cell


def as_texts(cells: Cells) -> Any:
    """An Arrow string array, or None if the cells are not all text."""
    is_text = isinstance(cells, pa.Array) and cells.type in (pa.string(), pa.large_string(), pa.string_view())
    return cells.cast(pa.string()) if is_text else None


def text_bytes(texts: Any) -> memoryview:
    """All the characters of an Arrow string array, end to end, without a copy."""
    _, offsets, characters = texts.buffers()
    if characters is None or not len(texts):
        return memoryview(b"")
    ends = memoryview(offsets).cast("B")[: 4 * (texts.offset + len(texts) + 1)].cast("i")
    return memoryview(characters).cast("B")[ends[texts.offset] : ends[-1]]
