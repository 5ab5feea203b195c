"""A column's cells, and the ways between Python lists, NumPy and Arrow."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import repeat
from typing import Any, TypeAlias

import numpy as np
import pyarrow as pa
from numpy.typing import NDArray

from normverk.tabular.cell_values import cell_text

Cells: TypeAlias = "pa.Array | NDArray[Any] | list[object]"


def widened(cells: Cells) -> Cells:
    """Narrow floats as the numbers that they print as. A float32 0.1 is otherwise above a limit of 0.1."""
    if isinstance(cells, np.ndarray) and cells.dtype.kind == "f" and cells.itemsize < 8:
        return _widened(pa.array(cells.astype(cells.dtype.name, copy=False))).to_numpy(zero_copy_only=False)
    return _widened(cells) if isinstance(cells, pa.Array) else cells


def _widened(cells: pa.Array) -> pa.Array:
    if isinstance(cells, pa.DictionaryArray) and pa.types.is_floating(cells.type.value_type):
        return _widened(cells.dictionary).take(cells.indices)
    if cells.type == pa.float16():
        return pa.array(cells.to_numpy(zero_copy_only=False).astype(str).astype(float), from_pandas=True)
    return cells.cast(pa.string()).cast(pa.float64()) if cells.type == pa.float32() else cells


def as_list(cells: Cells) -> list[object]:
    """Python values, with None for a null or NaN."""
    if isinstance(cells, list):
        return cells
    if isinstance(cells, pa.DictionaryArray):
        distinct = as_list(cells.dictionary)
        return [None if code is None else distinct[code] for code in cells.indices.to_pylist()]
    wide: pa.Array = widened(cells)
    return [None if isinstance(value, float) and value != value else value for value in wide.tolist()]


def picked(cells: Cells, rows: NDArray[np.intp]) -> Cells:
    return [cells[row] for row in rows.tolist()] if isinstance(cells, list) else cells.take(rows)


def as_texts(cells: Cells) -> pa.Array | None:
    """An Arrow string array, or None if the cells are not one of any kind."""
    if isinstance(cells, list | np.ndarray) or cells.type not in (pa.string(), pa.large_string(), pa.string_view()):
        return None
    return cells.cast(pa.string())


def column_texts(cells: Cells, formats: Sequence[str] = (), decimal: str = ".") -> pa.Array:
    """Any cells as an Arrow string array, with nulls for blanks."""
    if isinstance(cells, pa.DictionaryArray):
        return column_texts(cells.dictionary, (), decimal).take(cells.indices)
    if (texts := as_texts(cells)) is not None:
        return texts
    if not isinstance(cells, list | np.ndarray) and (
        pa.types.is_integer(cells.type) or cells.type in (pa.float64(), pa.bool_())
    ):
        import pyarrow.compute as pc

        texts = cells.cast(pa.string())
        return texts if decimal == "." else pc.replace_substring(texts, ".", decimal)
    return text_array(list(map(cell_text, as_list(cells), formats or repeat(""), repeat(decimal))))


def text_bytes(texts: pa.Array) -> memoryview:
    """All the characters of an Arrow string array, end to end, without a copy."""
    characters = texts.buffers()[2]
    if characters is None or not len(texts):
        return memoryview(b"")
    ends = text_offsets(texts)
    return memoryview(characters).cast("B")[ends[0] : ends[-1]]


def text_offsets(texts: pa.Array) -> NDArray[np.int32]:
    """Where each text of an Arrow string array starts in its buffer, and where the last one ends."""
    return np.frombuffer(texts.buffers()[1], np.int32, len(texts) + 1, 4 * texts.offset)


# `pa.array` imports pandas, which takes longer than a workbook of some thousand rows does. These two do without it.
def text_array(texts: Sequence[str | None]) -> pa.Array:
    encoded = [(text or "").encode(errors="replace") for text in texts]
    offsets = np.cumsum([0, *map(len, encoded)], dtype=np.int32)
    present = _bits(np.array([text is not None for text in texts], bool))
    buffers = [present, pa.py_buffer(offsets), pa.py_buffer(b"".join(encoded))]
    return pa.Array.from_buffers(pa.string(), len(texts), buffers)


def number_array(values: NDArray[np.generic], present: NDArray[np.bool_] | None = None) -> pa.Array:
    """Numbers or yes/no, with nulls where they are not `present`."""
    held = _bits(values.astype(bool)) if values.dtype == bool else pa.py_buffer(np.ascontiguousarray(values))
    buffers = [None if present is None else _bits(present), held]
    return pa.Array.from_buffers(pa.from_numpy_dtype(values.dtype), len(values), buffers)


def _bits(flags: NDArray[np.bool_]) -> pa.Buffer:
    return pa.py_buffer(np.packbits(flags, bitorder="little"))
