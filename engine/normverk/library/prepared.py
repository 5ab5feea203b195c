"""A look-up's table, parsed once into the numbers that searching and interpolation need."""

from __future__ import annotations

import math
from bisect import bisect_right
from collections.abc import Sequence
from functools import lru_cache

from normverk.library import cells
from normverk.library.cells import Edge, Interval
from normverk.model import TOLERANCE, Across, Lookup, Value


def row_groups(lookup: Lookup) -> dict[tuple[str, ...], list[int]]:
    """The rows for each combination of keys."""
    columns = [lookup.table.cells(column) for column in lookup.match]
    groups: dict[tuple[str, ...], list[int]] = {}
    for row in range(len(lookup.table.rows)):
        groups.setdefault(tuple(column[row] for column in columns), []).append(row)
    return groups


def _nudged(limit: float, direction: int) -> float:
    return limit + direction * TOLERANCE * abs(limit) if math.isfinite(limit) else limit


def _outermost(edge: Edge, outwards: int) -> float:
    """The last number that is still within a band's limit."""
    if edge.included:
        return _nudged(edge.value, outwards)
    return math.nextafter(_nudged(edge.value, -outwards), -outwards * math.inf)


class TableAxis:
    """The rows of one key, or the columns of a two-way table. A position from `first` to `last` is inside.

    Each row reaches from its number in `starts` to that in `ends`. `span` is the whole, as printed.
    """

    def __init__(self, rows: list[int]) -> None:
        self.rows = rows
        self.points: list[float] = []
        self.starts: list[float] = []
        self.ends: list[float] = []
        self.first, self.last = self.span = (-math.inf, math.inf)

    @classmethod
    def of_bands(cls, rows: list[int], lows: list[Edge], high: Edge) -> TableAxis:
        axis = cls(rows)
        axis.starts, axis.ends = [_outermost(low, -1) for low in lows], [math.inf] * len(rows)
        axis.first, axis.last, axis.span = axis.starts[0], _outermost(high, 1), (lows[0].value, high.value)
        return axis

    @classmethod
    def of_points(cls, rows: list[int], points: Sequence[float], ends: Lookup | Across) -> TableAxis:
        axis = cls(rows)
        axis.points = list(points)
        axis.starts, axis.ends = ([_nudged(point, side) for point in points] for side in (-1, 1))
        axis.span = (-math.inf if ends.hold_below else points[0], math.inf if ends.hold_above else points[-1])
        axis.first, axis.last = _nudged(axis.span[0], -1), _nudged(axis.span[1], 1)
        return axis

    def rows_at(self, position: float) -> list[int]:
        """The one row that holds a position inside the axis, or the two that it lies between."""
        index = bisect_right(self.starts, position, 1) - 1
        return self.rows[index : index + (1 if position <= self.ends[index] else 2)]


class PreparedLookup:
    """A one-way look-up. `values` has None for a blank cell; `numbers` has the same as floats, for interpolation."""

    def __init__(self, lookup: Lookup, type_name: str) -> None:
        table = lookup.table
        self.lookup = lookup
        results = [cells.result(cell, type_name, lookup.take) for cell in table.cells(lookup.result)]
        self.intervals = {row: result for row, result in enumerate(results) if isinstance(result, Interval)}
        self.values: list[Value | None] = [each.value if isinstance(each, Interval) else each for each in results]
        self.numbers = [value if isinstance(value, float) else None for value in self.values]
        self.readings = [cells.reading(cell) for cell in table.cells("reading")]
        self.notes = table.cells("note")
        self.rows_that_warn_or_fail = {
            row
            for row, value in enumerate(self.values)
            if value is None or row in self.intervals or self.readings[row].status == "uncertain"
        }
        self.axes = self._axes()

    def _axes(self) -> dict[tuple[str, ...], TableAxis]:
        lookup, groups = self.lookup, row_groups(self.lookup).items()
        if lookup.method == "key":
            return {key: TableAxis(rows) for key, rows in groups}
        if lookup.method == "band":
            self.lows = [cells.edge(cell, ">") for cell in lookup.table.cells(lookup.columns[0])]
            self.highs = [cells.edge(cell, "<") for cell in lookup.table.cells(lookup.columns[1])]
            return {
                key: TableAxis.of_bands(rows, [self.lows[n] for n in rows], self.highs[rows[-1]])
                for key, rows in groups
            }
        self.positions = [cells.number(cell) for cell in lookup.table.cells(lookup.columns[0])]
        return {key: TableAxis.of_points(rows, [self.positions[n] for n in rows], lookup) for key, rows in groups}

    def between(self, first: int, second: int, position: float) -> float:
        x0, x1, y0, y1 = self.positions[first], self.positions[second], self.numbers[first], self.numbers[second]
        assert y0 is not None
        assert y1 is not None
        if self.lookup.method == "log_log":
            return math.exp(math.log(y0) + math.log(y1 / y0) * math.log(position / x0) / math.log(x1 / x0))
        return y0 + (y1 - y0) / (x1 - x0) * (position - x0)


@lru_cache(maxsize=4096)
def prepare(lookup: Lookup, type_name: str) -> PreparedLookup:
    return PreparedLookup(lookup, type_name)


@lru_cache(maxsize=256)
def column_axis(across: Across) -> TableAxis:
    """The axis across a two-way table. Its `rows` number the columns of values."""
    return TableAxis.of_points(list(range(len(across.points))), across.points, across)
