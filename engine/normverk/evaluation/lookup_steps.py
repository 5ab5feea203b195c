"""A look-up in a trace: what was sought, and the cells that were read."""

from __future__ import annotations

from functools import lru_cache
from typing import TYPE_CHECKING

from normverk.evaluation.substitution import Expressions
from normverk.evaluation.table_reading import Found
from normverk.library.prepared import prepare
from normverk.model import Across, Column, Lookup, Reading, Rule, Value, plain
from normverk.numbers import exact

if TYPE_CHECKING:
    from normverk.evaluation.step_data import GridData, KeyData, LookupData


def lookup_data(lookup: Lookup, rule: Rule, found: Found, expressions: Expressions) -> LookupData:
    def sought(column: str, formula: str, value: Value) -> KeyData:
        return {**expressions.of(formula), "column": column, "value": plain(value)}

    across, read = lookup.across, tuple(found.by_column or [0])
    columns, cells = _shown(lookup, read)
    data: LookupData = {
        "name": lookup.table.name,
        "title": lookup.title,
        "method": lookup.method,
        "result": "" if across else lookup.result,
        "keys": list(map(sought, lookup.match, lookup.match.values(), found.keys)),
        "columns": [{"name": name, "unit": unit} for name, unit in columns],
        "rows": [list(cells[row]) for row in found.rows],
    }
    if lookup.of:
        data["position"] = sought(across.down.name if across else lookup.columns[0], lookup.of, found.position)
    if across:
        data["across"] = sought(across.along.name, across.of, found.across)
        data["grid"] = _grid(lookup, across, rule, found)
    elif found.axis.points:
        table = prepare(lookup, rule.type)
        positions, numbers = table.positions, table.numbers
        data["curve"] = [[positions[row], numbers[row]] for row in found.axis.rows]
    return data


def row_remarks(lookup: Lookup, rule: Rule, found: Found) -> tuple[list[Reading], list[str]]:
    """The readings and notes of the rows that were read."""
    table, readings, notes = prepare(lookup, rule.type), [], []
    for row in found.rows:
        if table.readings[row].status != "printed":
            readings.append(table.readings[row])
        if table.notes[row]:
            notes.append(table.notes[row])
    return readings, notes


@lru_cache(maxsize=4096)
def _shown(lookup: Lookup, read: tuple[int, ...]) -> tuple[list[Column], list[tuple[str, ...]]]:
    """The columns that say where a value stands, with those of `results` that were read; and all their rows."""
    names = {*lookup.match, *lookup.columns, *(lookup.results[column] for column in read)}
    columns = [column for column in lookup.table.columns if column.name in names]
    cells = list(zip(*(lookup.table.cells(column.name) for column in columns), strict=True))
    if across := lookup.across:
        name, unit = across.along
        titles = {lookup.columns[0]: across.down}
        titles |= {across.headings[n]: Column(f"{name} = {exact(across.points[n])}", unit) for n in read}
        columns = [titles.get(column.name, column) for column in columns]
    return columns, cells


def _grid(lookup: Lookup, across: Across, rule: Rule, found: Found) -> GridData:
    by_column = found.by_column or {}
    tables = [prepare(lookup.one_way[column], rule.type) for column in by_column]
    return {
        "unit": across.along.unit,
        "rows": [tables[0].positions[row] for row in found.rows],
        "columns": [across.points[column] for column in by_column],
        "values": [[table.numbers[row] or 0.0 for row in found.rows] for table in tables],
        "between": list(by_column.values()),
    }
