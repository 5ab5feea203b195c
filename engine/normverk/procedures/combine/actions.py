"""Read the user's table of actions."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import lru_cache

from normverk.errors import InvalidInput, LimitExceeded, quoted, suggestion
from normverk.library.values import is_blank, read_value
from normverk.model import Bounds, Input
from normverk.numbers import exact, parse_number, split_unit
from normverk.procedures.combine.loads import KINDS, PSI, Load
from normverk.procedures.figures import read_number, within
from normverk.tabular.headers import name_and_unit
from normverk.units import normalised, signature

MAX_ROWS = 500
MAX_EFFECTS = 100

COLUMNS = ("name", "kind", "category", *PSI, "group", "source", "place", "note")

_KIND = Input("kind", "", "choice", choices=dict.fromkeys(KINDS, ""))
_SPELLINGS = {column.replace("_", ""): column for column in COLUMNS} | {f"ψ{column[-1]}": column for column in PSI}
_EFFECT_BOUNDS = Bounds(-1e18, 1e18)


@dataclass(frozen=True)
class ActionTable:
    """`effects` holds those of each load, and `units` that of each effect."""

    loads: list[Load]
    effects: list[dict[str, float]]
    units: dict[str, str]
    ignored_columns: list[str]


def read_actions(
    records: Sequence[Mapping[str, object]],
    places: Sequence[str] | None = None,
    decimal: str | None = None,
    file: str = "actions",
) -> ActionTable:
    """`places` says where each record stands in `file`, and `decimal` is the mark of numbers given as text."""
    places = places or [f"Row {number}" for number in range(1, len(records) + 1)]
    header_units: dict[str, str] = {}
    with within(file):
        if not records:
            raise InvalidInput("There is nothing to combine. Give a row for each action: its name, kind and effects.")
        if len(records) > MAX_ROWS:
            raise LimitExceeded(f"There are {len(records):,} rows; the limit is {MAX_ROWS}.")
        cells = [_cells(record, header_units) for record in records]
        units = _effect_units(cells, header_units)
    rows = [_row(each, units, header_units, place, decimal) for each, place in zip(cells, places, strict=True)]
    ignored = dict.fromkeys(column for row in cells for column in row if column not in COLUMNS and column not in units)
    return ActionTable([load for load, _ in rows], [effects for _, effects in rows], units, list(ignored))


@lru_cache(maxsize=256)
def _header(key: str) -> tuple[str, str]:
    column, unit = name_and_unit(key)
    known = _SPELLINGS.get(re.sub(r"[\s_,-]", "", column.casefold().translate(str.maketrans("₀₁₂", "012"))))
    return known or column.strip(), normalised(unit)


def _cells(record: Mapping[str, object], header_units: dict[str, str]) -> dict[str, object]:
    """A row by its plain column names. The units in its keys go into `header_units`."""
    cells: dict[str, object] = {}
    for key, cell in record.items():
        column, unit = _header(str(key))
        if column in cells:
            raise InvalidInput(f"The column {quoted(column)} stands twice. Keep one.")
        if unit and header_units.setdefault(column, unit) != unit:
            raise InvalidInput(f"{column} is headed both [{header_units[column]}] and [{unit}]. Use one unit.")
        cells[column] = None if is_blank(cell) else cell
    return cells


def _effect_units(cells: list[dict[str, object]], header_units: dict[str, str]) -> dict[str, str]:
    columns = dict.fromkeys(column for row in cells for column in row)
    for required in ("name", "kind"):
        if required not in columns:
            raise InvalidInput(f"There is no column '{required}' among {quoted(', '.join(columns))}.")
    others = [column for column in columns if column not in COLUMNS]
    if len(others) > MAX_EFFECTS:
        raise LimitExceeded(f"There are {len(others):,} columns of effects; the limit is {MAX_EFFECTS}.")
    effects = [column for column in others if _holds_effects(column, [row.get(column) for row in cells])]
    if not effects:
        raise InvalidInput(
            "There is no column of effects that holds numbers. Add one, such as 'effect', or 'M' and 'V'."
        )
    units = {}
    for column in effects:
        own = [_own_unit(row.get(column)) for row in cells]
        units[column] = header_units.get(column) or normalised(next(filter(None, own), ""))
    return units


def _own_unit(cell: object) -> str:
    if hasattr(cell, "magnitude") and hasattr(cell, "units"):
        return f"{cell.units:~C}"
    unit = split_unit(cell)[1] if isinstance(cell, str) else ""
    try:
        signature(unit)
    except InvalidInput:  # reported with its row
        return ""
    return unit


def _holds_effects(column: str, cells: list[object]) -> bool:
    """A misspelt `group` or `psi_0` must not pass for an effect or a remark, and so go unheeded."""
    numeric = any(map(_is_numeric, cells))
    near = suggestion(column, COLUMNS[:-2]) if len(column) > 3 else ""
    if near and (not numeric or None in cells):
        raise InvalidInput(f"The column {quoted(column)} is unknown, and does not hold an effect for each row.{near}")
    return numeric


def _is_numeric(cell: object) -> bool:
    if not isinstance(cell, str):
        return cell is not None
    try:
        parse_number(split_unit(cell)[0], ".")
    except InvalidInput:
        return False
    return True


def _text(cell: object) -> str:
    if cell is None:
        return ""
    return f"{cell:.15g}" if isinstance(cell, float) else " ".join(str(cell).split())


def _row(
    cells: dict[str, object], units: dict[str, str], header_units: dict[str, str], place: str, decimal: str | None
) -> tuple[Load, dict[str, float]]:
    name = _text(cells.get("name"))
    where = f"{place} ({quoted(name)})" if name else place
    with within(where):
        if not name:
            raise InvalidInput("The action has no name.")
        if cells.get("kind") is None:
            raise InvalidInput(f"The action has no kind. Write one of {', '.join(KINDS)}.")
        kind = KINDS[KINDS.index(read_value(_KIND, cells["kind"]))]
        psi = {
            column: read_number(column, cell, "", Bounds(0, 1), typed_in=header_units.get(column, ""), decimal=decimal)
            for column in PSI
            if (cell := cells.get(column)) is not None
        }
        effects = {
            column: _effect(column, cells.get(column), unit, column in header_units, decimal)
            for column, unit in units.items()
        }
    labels = (_text(cells.get(column)) for column in ("category", "group", "source", "place"))
    # A dash is how a table says "none"; as a name it would tie unrelated rows together.
    category, group, source, surface = (text if text.strip("-–—") else "" for text in labels)
    return Load(name, kind, category, psi, group=group, source=source, place=surface, where=where), effects


def _effect(column: str, cell: object, unit: str, headed: bool, decimal: str | None) -> float:
    if cell is None:
        raise InvalidInput(f"{column} is blank. Write 0 if the action has no such effect.")
    signature(unit)
    number = read_number(column, cell, unit, _EFFECT_BOUNDS, decimal=decimal)
    if number and unit and not headed and not _own_unit(cell):
        raise InvalidInput(
            f"{column} is {exact(number)} without a unit, but another row gives it in {unit}. "
            f"Write the unit in each row, or name the column '{column} [{unit}]'."
        )
    return number
