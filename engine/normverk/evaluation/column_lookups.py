"""Read a table for many rows at once, with the arithmetic of `table_reading`."""

from __future__ import annotations

import math
from collections.abc import Sequence
from functools import partial
from operator import methodcaller
from typing import cast

import numpy as np

from normverk.errors import NormverkError
from normverk.evaluation import messages
from normverk.evaluation.arrays import PLACEHOLDER, Numbers, Operand, Rows, is_column, spread
from normverk.evaluation.column_conditions import ConditionScope
from normverk.evaluation.ledger import detached
from normverk.evaluation.table_reading import find_axis, read_position, read_row
from normverk.library.prepared import PreparedLookup, TableAxis, column_axis, prepare
from normverk.model import Across, Lookup, Rule, Value

_SHORT_TABLE = 64


class TableScope(ConditionScope):
    """The whole scope for columns: its look-ups take columns too."""

    def look_up(self, rule: Rule, lookup: Lookup) -> Operand:
        table = prepare(lookup, rule.type)
        keys = [self.run(formula) for formula in lookup.match.values()]
        if not any(map(is_column, keys)):
            return self.read_axis(rule, table, find_axis(rule, table, cast("list[Value]", keys)))
        found = self.per_row(lambda *key: float(find_axis(rule, table, key).rows[0]), *keys)
        firsts = np.asarray(found).astype(np.intp)
        if not lookup.of:
            return self._read_rows(rule, table, firsts)
        axes = {axis.rows[0]: axis for axis in table.axes.values()}
        return self.each(
            [
                (np.flatnonzero(firsts == first), methodcaller("read_axis", rule, table, axes[first]))
                for first in np.unique(firsts).tolist()
            ]
        )

    def read_axis(self, rule: Rule, table: PreparedLookup, axis: TableAxis) -> Operand:
        lookup = table.lookup
        if not lookup.of:
            return read_row(rule, table, axis.rows[0], self)
        position = self.run(lookup.of)
        if lookup.across:
            return self._read_grid(rule, lookup, lookup.across, axis)
        if not isinstance(position, np.ndarray):
            return read_position(rule, table, axis, cast("float", position), self).value
        self._require_inside(rule, lookup.title, lookup.of, axis, position)
        rows = np.array(axis.rows)
        if lookup.method == "band":
            return self._read_rows(rule, table, rows.take(_last_at_or_below(axis.starts, position), mode="clip"))
        places = _places(axis, position)
        if not table.rows_that_warn_or_fail.isdisjoint(axis.rows):
            self._read_rows(rule, table, rows.take(places // 2))
            self._read_rows(rule, table, rows.take((places + 1) // 2))
        return _interpolated(table, axis, position, places)

    def _read_grid(self, rule: Rule, lookup: Lookup, across: Across, axis: TableAxis) -> Operand:
        """The rows that lie on one column, or between the same two, are read together."""
        columns = column_axis(across)
        position = np.broadcast_to(np.asarray(self.run(across.of)), self.size)
        self._require_inside(rule, lookup.title, across.of, columns, position)
        places = _places(columns, position)

        def read(place: int, pick: Rows, scope: TableScope) -> Operand:
            first, is_between = divmod(place, 2)
            value = scope.read_axis(rule, prepare(lookup.one_way[first], rule.type), axis)
            if not is_between:
                return value
            other = scope.read_axis(rule, prepare(lookup.one_way[first + 1], rule.type), axis)
            y0, y1, (x0, x1) = np.asarray(value), np.asarray(other), across.points[first : first + 2]
            return cast("Numbers", y0 + (y1 - y0) / (x1 - x0) * (position.take(pick) - x0))

        picks = {place: np.flatnonzero(places == place) for place in np.flatnonzero(np.bincount(places)).tolist()}
        return self.each([(pick, partial(read, place, pick)) for place, pick in picks.items()])

    def _require_inside(self, rule: Rule, title: str, formula: str, axis: TableAxis, position: Numbers) -> None:
        if position.min() < axis.first or position.max() > axis.last:
            outside = (position < axis.first) | (position > axis.last)
            self.fail_each(outside, position, partial(messages.beyond_table, rule, title, formula, axis))

    def _read_rows(self, rule: Rule, table: PreparedLookup, rows: Rows) -> Operand:
        if table.rows_that_warn_or_fail:
            counts = np.bincount(rows, minlength=len(table.values))
            for row in (row for row in table.rows_that_warn_or_fail if counts[row]):
                scope = self.narrow(np.flatnonzero(rows == row))
                try:
                    read_row(rule, table, row, scope)
                except NormverkError as error:
                    self.ledger.fail(scope.absolute(), [detached(error)])
        placeholder = {"text": "", "boolean": False}.get(rule.type, PLACEHOLDER)
        return spread([placeholder if value is None else value for value in table.values], rows)


def _last_at_or_below(starts: Sequence[float], position: Numbers) -> Rows:
    """Counting beats a binary search in a short table, since it has no branches to mispredict."""
    if len(starts) > _SHORT_TABLE:
        return np.searchsorted(starts[1:], position, side="right")
    index = np.zeros(len(position), np.uint8)
    for start in starts[1:]:
        index += (position >= start).view(np.uint8)
    return index.astype(np.intp)


def _places(axis: TableAxis, position: Numbers) -> Rows:
    """2n for a position on point n, and 2n + 1 for one between that and the next."""
    pairs = zip(axis.ends, axis.starts[1:], strict=False)
    limits = [limit for end, start in pairs for limit in (min(math.nextafter(end, math.inf), start), start)]
    return _last_at_or_below([-math.inf, *limits], position)


def _interpolated(table: PreparedLookup, axis: TableAxis, position: Numbers, places: Rows) -> Numbers:
    """The arithmetic of `PreparedLookup.between`. A position on a printed point gives exactly its value."""
    xs = np.array(axis.points)
    ys = np.array([PLACEHOLDER if table.numbers[row] is None else table.numbers[row] for row in axis.rows])
    if table.lookup.method == "log_log":
        index, is_between = places // 2, places % 2 == 1
        rises, runs = np.append(np.log(ys[1:] / ys[:-1]), 0.0), np.append(np.log(xs[1:] / xs[:-1]), 1.0)
        along = np.log(np.where(is_between, position / xs.take(index), 1.0))
        curve = np.exp(np.log(ys).take(index) + rises.take(index) * along / runs.take(index))
        return np.where(is_between, curve, ys.take(index))
    slopes = np.zeros(2 * len(xs))
    slopes[1:-1:2] = np.diff(ys) / np.diff(xs)
    result: Numbers = xs.repeat(2).take(places, mode="clip")
    spare = np.empty_like(result)
    np.subtract(position, result, out=result)
    result *= slopes.take(places, mode="clip", out=spare)
    result += ys.repeat(2).take(places, mode="clip", out=spare)
    return result
