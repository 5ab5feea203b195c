"""Find the faults of a table as a look-up reads it: cells, order, gaps and overlaps."""

from __future__ import annotations

from itertools import pairwise

from normverk.errors import InvalidRules, suggestion
from normverk.formulas import sorts
from normverk.formulas.sorts import Sort
from normverk.library import cells
from normverk.library.prepared import PreparedLookup, row_groups
from normverk.model import MAX_FAULTS, Fault, Lookup, PrintedTable, Rule


def table_faults(lookup: Lookup, rule: Rule) -> list[Fault]:
    table = lookup.table
    if rule.type == "list" or (lookup.method in {"linear", "log_log"} and rule.type != "number"):
        return [Fault(rule.place, f"{rule.name}: This look-up cannot give a value of type {rule.type}.")]
    faults = []
    for row, cell in enumerate(zip(*map(table.cells, (lookup.result, "reading", *lookup.columns)), strict=True)):
        try:
            cells.result(cell[0], rule.type, lookup.take)
            cells.reading(cell[1])
            for limit, excluding in zip(cell[2:], "><", strict=False):
                cells.edge(limit, excluding) if lookup.method == "band" else cells.number(limit)
        except InvalidRules as error:
            faults.append(Fault(table.place(row), error.message))
    if faults:
        return faults[:MAX_FAULTS]
    check = {"key": _key_faults, "band": _band_faults}.get(lookup.method, _curve_faults)
    prepared = PreparedLookup(lookup, rule.type)
    return [
        Fault(table.place(row), message)
        for rows in row_groups(lookup).values()
        for row, message in check(prepared, rows)
    ][:MAX_FAULTS]


def key_sort(table: PrintedTable, column: str, found: Sort, faults: list[Fault]) -> Sort:
    """What a key column holds, given what it is matched with. A cell that nothing can match is a fault."""
    for row, cell in enumerate(table.cells(column)):
        if len(faults) >= MAX_FAULTS:
            break
        try:
            if found.type == "text" and found.texts and cell not in found.texts:
                hint = suggestion(cell, found.texts)
                raise InvalidRules(f"'{cell}' in the column '{column}' is not among the choices that it matches.{hint}")
            if found.type == "number":
                cells.number(cell)
            elif found.type == "boolean":
                cells.result(cell or "?", "boolean", "")
        except InvalidRules as error:
            faults.append(Fault(table.place(row), error.message))
    return sorts.declared("text" if found.type == "list" else found.type, dict(table.columns)[column])


def _key_faults(prepared: PreparedLookup, rows: list[int]) -> list[tuple[int, str]]:
    first = prepared.lookup.table.place(rows[0]).line
    return [(row, f"This row has the same key as line {first}. Keep one.") for row in rows[1:]]


def _band_faults(prepared: PreparedLookup, rows: list[int]) -> list[tuple[int, str]]:
    lows, highs = prepared.lows, prepared.highs
    found = [
        (row, "The band is empty: its lower limit must be below its upper limit.")
        for row in rows
        if lows[row].value > highs[row].value
        or (lows[row].value == highs[row].value and not (lows[row].included and highs[row].included))
    ]
    for before, row in pairwise(rows):
        end, start = highs[before], lows[row]
        if start.value < lows[before].value:
            found.append((row, "The bands are out of order. List them from the lowest to the highest."))
        elif start.value < end.value:
            found.append((row, f"The band overlaps the one before, which runs to {end.value:g}."))
        elif start.value > end.value:
            message = (
                f"There is a gap from {end.value:g} to {start.value:g}. If the source is silent there, add a blank row."
            )
            found.append((row, message))
        elif start.included == end.included:
            problem = "The bands overlap" if start.included else "There is a gap"
            found.append(
                (row, f"{problem} at {end.value:g}. Write >{end.value:g} or <{end.value:g} in exactly one band.")
            )
    return found


def _curve_faults(prepared: PreparedLookup, rows: list[int]) -> list[tuple[int, str]]:
    positions, values = prepared.positions, prepared.numbers
    found = [
        (row, f"The rows are out of order: {positions[row]:g} follows {positions[before]:g}, and the values must rise.")
        for before, row in pairwise(rows)
        if positions[row] <= positions[before]
    ]
    if len(rows) < 2:
        found.append((rows[0], "Interpolation needs at least two rows."))
    if prepared.lookup.method == "log_log":
        unfit = [row for row in rows if positions[row] <= 0 or ((value := values[row]) is not None and value <= 0)]
        found += [(row, "Log-log interpolation needs values above zero.") for row in unfit]
    return found
