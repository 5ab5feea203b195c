r"""The heading of a two-way table: a corner cell such as `z [m] \ x [km]`, and a number over each column."""

from __future__ import annotations

import re
from collections.abc import Collection
from itertools import pairwise

from normverk.errors import InvalidInput, InvalidRules
from normverk.model import Across, Column, PrintedTable
from normverk.numbers import parse_number
from normverk.units import normalised

_REMARKS = ("note", "reading")
_HALF = r"\s*([^[]*?)\s*(?:\[(.*)\])?\s*"
_MAY_BE_THOUSANDS = r"[-+]?([1-9]\d{0,2})[.,](\d{3})"


def grid_layout(
    table: PrintedTable, keys: Collection[str], of: str, hold_below: bool, hold_above: bool
) -> tuple[str, Across]:
    """The name of the corner's column, and the columns after it. `keys` are the columns that `match` reads."""
    columns = [column for column in table.columns if column.name not in (*keys, *_REMARKS)]
    if len(columns) < 3:
        raise InvalidRules(f"{table.name} needs a corner cell and at least two columns of values to be a grid.")
    corner, *rest = columns
    halves = [re.fullmatch(_HALF, half) for half in _heading(corner).split("\\")]
    named = [Column(half[1], normalised(half[2] or "")) for half in halves if half]
    if len(halves) != 2 or len(named) != 2:
        raise InvalidRules(
            f"The corner of {table.name} is '{_heading(corner)}'. "
            "Write what runs down, a backslash, and what runs across, as in z [m] \\ x [km]."
        )
    points = tuple(_point(table, column) for column in rest)
    for before, point in pairwise(points):
        if point <= before:
            raise InvalidRules(f"The columns of {table.name} must rise, but {point:g} follows {before:g}.")
    if table.rows and (empty := [column.name for column in rest if not any(table.cells(column.name))]):
        raise InvalidRules(f"The column {empty[0]} of {table.name} is empty. Has a decimal comma split a heading?")
    headings = tuple(column.name for column in rest)
    return corner.name, Across(of, points, hold_below, hold_above, headings, down=named[0], along=named[1])


def _heading(column: Column) -> str:
    return f"{column.name} [{column.unit}]" if column.unit else column.name


def _point(table: PrintedTable, column: Column) -> float:
    where = f"The heading '{_heading(column)}' in {table.name}"
    if match := re.fullmatch(_MAY_BE_THOUSANDS, column.name):
        raise InvalidRules(f"{where} could be {match[1]}.{match[2]}0 or {match[1]}{match[2]}. Write one of these.")
    try:
        return parse_number(_heading(column))
    except InvalidInput:
        raise InvalidRules(f"{where} is not a number. In a grid, the unit stands in the corner cell.") from None
