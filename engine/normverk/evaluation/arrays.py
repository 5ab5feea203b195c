"""Values of many rows. A column is a float or bool array, a `Coded`, or one single value that all rows share."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from normverk.model import Value

Rows = NDArray[np.intp]
Mask = NDArray[np.bool_]
Numbers = NDArray[np.float64]

# What a row that has failed goes on with.
PLACEHOLDER = 1.0


class Coded:
    """Text or lists: row i holds `values[codes[i]]`. Work on it is done once for each distinct value."""

    __slots__ = ("codes", "values")

    def __init__(self, codes: NDArray[Any], values: Sequence[Any]) -> None:
        self.codes = codes
        self.values = values


RowValues = NDArray[Any] | Coded
Operand = RowValues | Value


class GivenColumn(NamedTuple):
    """An input's column, already valid. What a row that is not `present` holds is never used."""

    column: Any
    present: Mask | bool = True

    def take(self, rows: Rows) -> GivenColumn:
        return GivenColumn(take(self.column, rows), take(self.present, rows))

    def settled(self) -> GivenColumn:
        """The same, with a plain yes or no for `present` where the rows are alike in that."""
        if isinstance(self.present, bool) or (self.present.any() and not self.present.all()):
            return self
        return GivenColumn(self.column, bool(self.present.any()))


def is_column(value: object) -> bool:
    return isinstance(value, np.ndarray | Coded)


def take(column: Any, rows: Rows) -> Any:
    if isinstance(column, Coded):
        return Coded(column.codes.take(rows), column.values)
    return column.take(rows) if isinstance(column, np.ndarray) else column


def spread(values: Sequence[object], codes: Rows) -> RowValues:
    """The column in which row i holds `values[codes[i]]`."""
    return np.array(values).take(codes, mode="clip") if isinstance(values[0], bool | float) else Coded(codes, values)


def merge(size: int, parts: Sequence[tuple[Rows, Any]]) -> RowValues:
    """One column from parts, each for its own rows. Rows of no part get a placeholder."""
    sample = parts[0][1]
    if isinstance(sample, Coded | str | tuple):
        codes, values = np.zeros(size, np.intp), list[Any]()
        for rows, part in parts:
            codes[rows] = len(values) + (part.codes.astype(np.intp) if isinstance(part, Coded) else 0)
            values += part.values if isinstance(part, Coded) else [part]
        return Coded(codes, values)
    is_single = not isinstance(sample, np.ndarray)
    merged = np.full(size, sample) if is_single else np.ones(size, sample.dtype)
    for rows, part in parts[is_single:]:
        merged[rows] = part
    return merged


def replaced(column: Operand, size: int, rows: Rows, filling: Operand) -> RowValues:
    """A copy of the column with other values in some rows."""
    if not isinstance(column, np.ndarray):
        return merge(size, [(np.arange(size), column), (rows, filling)])
    copy = column.copy()
    copy[rows] = filling
    return copy


def distinct(columns: Sequence[Any]) -> tuple[list[tuple[Any, ...]], NDArray[Any]]:
    """The combinations of single values that the rows may hold, and each row's position among them."""
    combinations: list[tuple[Any, ...]] = [()]
    codes: Any = None
    for column in columns:
        if not is_column(column):
            combinations = [(*known, column) for known in combinations]
            continue
        if not isinstance(column, Coded) or len(column.values) > len(column.codes):
            found, inverse = np.unique(column.codes if isinstance(column, Coded) else column, return_inverse=True)
            column = Coded(inverse, [column.values[n] for n in found] if isinstance(column, Coded) else found.tolist())
        if codes is None:
            combinations, codes = [(*combinations[0], value) for value in column.values], column.codes
        else:
            width = len(column.values)
            pairs, codes = np.unique(codes.astype(np.intp) * width + column.codes, return_inverse=True)
            combinations = [(*combinations[pair // width], column.values[pair % width]) for pair in pairs.tolist()]
    return combinations, codes
