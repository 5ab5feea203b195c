"""Read one value from a table, and note the cells that gave it."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import Any, NamedTuple, cast

from normverk.evaluation import messages
from normverk.library import cells
from normverk.library.bodies.interval import interval_notice
from normverk.library.prepared import PreparedLookup, TableAxis, column_axis, prepare
from normverk.model import Across, Lookup, Notice, Rule, Value

Warn = Callable[[Notice], None]


class Found(NamedTuple):
    """The rows that a look-up read, among those of `axis`."""

    value: Value
    keys: Sequence[Value]
    axis: TableAxis
    rows: list[int]
    position: float = 0.0
    # In a two-way table: the position across, and for each column that was read its value at `position`.
    across: float = 0.0
    by_column: dict[int, float] | None = None


def find_axis(rule: Rule, table: PreparedLookup, keys: Sequence[Value]) -> TableAxis:
    axis = table.axes.get(tuple(map(cells.key, keys)))
    if axis is None:
        raise messages.no_row(rule, table.lookup, keys)
    return axis


def read_row(rule: Rule, table: PreparedLookup, row: int, warn: Warn) -> Value:
    value = table.values[row]
    if value is None:
        raise messages.blank_cell(rule, table, row)
    if row in table.rows_that_warn_or_fail:
        if table.readings[row].status == "uncertain":
            warn(messages.uncertain(rule, table.readings[row]))
        if row in table.intervals:
            warn(interval_notice(rule, table.intervals[row]))
    return value


def read_position(
    rule: Rule, table: PreparedLookup, axis: TableAxis, position: float, warn: Warn
) -> tuple[Value, list[int]]:
    """The value at a position along a band or curve, and the one or two rows that give it."""
    if not axis.first <= position <= axis.last:
        raise messages.beyond_table(rule, table.lookup.title, table.lookup.of, axis, position)
    rows = axis.rows_at(position)
    value = read_row(rule, table, rows[0], warn)
    if len(rows) == 1:
        return value, rows
    read_row(rule, table, rows[1], warn)
    return table.between(rows[0], rows[1], position), rows


def look_up(rule: Rule, lookup: Lookup, run: Callable[[str], Any], warn: Warn) -> Found:
    """`run` gives a formula's single value, which validation has shown to be of the right type."""
    table = prepare(lookup, rule.type)
    keys = list(map(run, lookup.match.values())) if lookup.match else ()
    axis = find_axis(rule, table, keys) if keys else table.axes[()]
    if not lookup.of:
        return Found(read_row(rule, table, axis.rows[0], warn), keys, axis, axis.rows)
    position = run(lookup.of)
    if lookup.across:
        start = Found(0.0, keys, axis, [], position, run(lookup.across.of))
        return _read_grid(rule, lookup, lookup.across, start, warn)
    value, rows = read_position(rule, table, axis, position, warn)
    return Found(value, keys, axis, rows, position)


def _read_grid(rule: Rule, lookup: Lookup, across: Across, sought: Found, warn: Warn) -> Found:
    """Interpolate down the one or two columns at the position across, and then between them."""
    columns = column_axis(across)
    if not columns.first <= sought.across <= columns.last:
        raise messages.beyond_table(rule, lookup.title, across.of, columns, sought.across)
    by_column: dict[int, float] = {}
    for column in columns.rows_at(sought.across):
        table = prepare(lookup.one_way[column], rule.type)
        value, rows = read_position(rule, table, sought.axis, sought.position, warn)
        by_column[column] = cast("float", value)
    first, last = min(by_column), max(by_column)
    value = by_column[first]
    if last != first:
        x0, x1 = across.points[first], across.points[last]
        value += (by_column[last] - value) / (x1 - x0) * (sought.across - x0)
    return sought._replace(value=value, rows=rows, by_column=by_column)
