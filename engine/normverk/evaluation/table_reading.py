"""Read one value from a table, and note the cells that gave it."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any, Protocol, cast

from normverk.evaluation import messages
from normverk.library import cells
from normverk.library.bodies.interval import interval_notice
from normverk.library.prepared import PreparedLookup, TableAxis, column_axis, prepare
from normverk.model import Across, Lookup, Notice, Rule, Value


class ReadingScope(Protocol):
    """The scope that reads. Validation has shown that what its `run` gives is of the right type."""

    def run(self, formula: str) -> Any: ...
    def warn(self, notice: Notice) -> None: ...


class Found:
    """The rows that a look-up read, among those of `axis`."""

    keys: Sequence[Value] = ()
    # In a two-way table: the position across, and for each column that was read its value at `position`.
    across = 0.0
    by_column: dict[int, float] | None = None

    def __init__(self, value: Value, axis: TableAxis, rows: list[int], position: float = 0.0) -> None:
        self.value = value
        self.axis = axis
        self.rows = rows
        self.position = position


def find_axis(rule: Rule, table: PreparedLookup, keys: Sequence[Value]) -> TableAxis:
    axis = table.axes.get(tuple(map(cells.key, keys)))
    if axis is None:
        raise messages.no_row(rule, table.lookup, keys)
    return axis


def read_row(rule: Rule, table: PreparedLookup, row: int, scope: ReadingScope) -> Value:
    value = table.values[row]
    if value is None:
        raise messages.blank_cell(rule, table, row)
    if row in table.rows_that_warn_or_fail:
        if table.readings[row].status == "uncertain":
            scope.warn(messages.uncertain(rule, table.readings[row]))
        if row in table.intervals:
            scope.warn(interval_notice(rule, table.intervals[row]))
    return value


def read_position(rule: Rule, table: PreparedLookup, axis: TableAxis, position: float, scope: ReadingScope) -> Found:
    """The value at a position along a band or curve, and the one or two rows that give it."""
    if not axis.first <= position <= axis.last:
        raise messages.beyond_table(rule, table.lookup.title, table.lookup.of, axis, position)
    rows = axis.rows_at(position)
    if len(rows) == 1:
        return Found(read_row(rule, table, rows[0], scope), axis, rows, position)
    if table.rows_that_warn_or_fail:
        for row in rows:
            read_row(rule, table, row, scope)
    return Found(table.between(rows[0], rows[1], position), axis, rows, position)


def look_up(rule: Rule, lookup: Lookup, scope: ReadingScope) -> Found:
    table = prepare(lookup, rule.type)
    keys = list(map(scope.run, lookup.match.values())) if lookup.match else ()
    axis = find_axis(rule, table, keys) if keys else table.axes[()]
    if not lookup.of:
        found = Found(read_row(rule, table, axis.rows[0], scope), axis, axis.rows)
    elif lookup.across:
        found = _read_grid(rule, lookup, lookup.across, axis, scope)
    else:
        found = read_position(rule, table, axis, scope.run(lookup.of), scope)
    found.keys = keys
    return found


def _read_grid(rule: Rule, lookup: Lookup, across: Across, axis: TableAxis, scope: ReadingScope) -> Found:
    """Interpolate down the one or two columns at the position across, and then between them."""
    down, along, columns = scope.run(lookup.of), scope.run(across.of), column_axis(across)
    if not columns.first <= along <= columns.last:
        raise messages.beyond_table(rule, lookup.title, across.of, columns, along)
    by_column: dict[int, float] = {}
    for column in columns.rows_at(along):
        found = read_position(rule, prepare(lookup.one_way[column], rule.type), axis, down, scope)
        by_column[column] = cast("float", found.value)
    first, last = min(by_column), max(by_column)
    value = by_column[first]
    if last != first:
        x0, x1 = across.points[first], across.points[last]
        value += (by_column[last] - value) / (x1 - x0) * (along - x0)
    found.value, found.across, found.by_column = value, along, by_column
    return found
