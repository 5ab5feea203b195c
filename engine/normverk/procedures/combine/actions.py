"""Read the user's table of actions."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

from normverk.errors import InvalidInput, LimitExceeded, quoted, suggestion
from normverk.library.values import is_blank, read_value
from normverk.model import Bounds, Input
from normverk.numbers import exact, parse_number, split_unit
from normverk.procedures.figures import read_number, within
from normverk.units import normalised, signature

MAX_ROWS = 500
MAX_EFFECTS = 100

PSI = ("psi_0", "psi_1", "psi_2")
COLUMNS = ("name", "kind", "category", *PSI, "group", "source", "note")
STANDING_KINDS = ("permanent", "prestress")
KINDS = (*STANDING_KINDS, "variable", "accidental")

_KIND = Input("kind", "", "choice", choices=dict.fromkeys(KINDS, ""))
_SPELLINGS = {column.replace("_", ""): column for column in COLUMNS} | {f"ψ{column[-1]}": column for column in PSI}
_EFFECT_BOUNDS = Bounds(-1e18, 1e18)


class Row(NamedTuple):
    """`where` names the row in a message."""

    name: str
    kind: str
    category: str
    psi: dict[str, float]
    group: str
    source: str
    effects: dict[str, float]
    where: str


class Action(NamedTuple):
    """The rows of one source, or a row on its own."""

    name: str
    kind: str
    group: str
    rows: tuple[Row, ...]

    @property
    def standing(self) -> bool:
        return self.kind in STANDING_KINDS


@dataclass(frozen=True)
class ActionTable:
    """`units` has each effect column. `slots` holds positions in `actions`: those of a group, or one on its own."""

    rows: list[Row]
    units: dict[str, str]
    actions: list[Action]
    slots: list[list[int]]
    ignored_columns: list[str]


class _Header(NamedTuple):
    column: str
    unit: str


def read_actions(
    records: Sequence[Mapping[str, Any]],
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
    actions = _actions(rows)
    ignored = dict.fromkeys(column for row in cells for column in row if column not in COLUMNS and column not in units)
    return ActionTable(rows, units, actions, _slots(actions), list(ignored))


def _header(key: str) -> _Header:
    column, bracket, unit = key.strip().rpartition("[")
    if not (bracket and unit.endswith("]")):
        column, unit = key, ""
    known = _SPELLINGS.get(re.sub(r"[\s_,-]", "", column.casefold().translate(str.maketrans("₀₁₂", "012"))))
    return _Header(known or column.strip(), normalised(unit.removesuffix("]")))


def _cells(record: Mapping[str, Any], header_units: dict[str, str]) -> dict[str, Any]:
    """A row by its plain column names. The units in its keys go into `header_units`."""
    cells: dict[str, Any] = {}
    for key, cell in record.items():
        column, unit = _header(str(key))
        if column in cells:
            raise InvalidInput(f"The column {quoted(column)} stands twice. Keep one.")
        if unit and header_units.setdefault(column, unit) != unit:
            raise InvalidInput(f"{column} is headed both [{header_units[column]}] and [{unit}]. Use one unit.")
        cells[column] = None if is_blank(cell) else cell
    return cells


def _effect_units(cells: list[dict[str, Any]], header_units: dict[str, str]) -> dict[str, str]:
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


def _own_unit(cell: Any) -> str:
    if hasattr(cell, "magnitude") and hasattr(cell, "units"):
        return f"{cell.units:~C}"
    unit = split_unit(cell)[1] if isinstance(cell, str) else ""
    try:
        signature(unit)
    except InvalidInput:  # reported with its row
        return ""
    return unit


def _holds_effects(column: str, cells: list[Any]) -> bool:
    """A misspelt `group` or `psi_0` must not pass for an effect or a remark, and so go unheeded."""
    numeric = any(map(_is_numeric, cells))
    near = suggestion(column, COLUMNS[:-1]) if len(column) > 3 else ""
    if near and (not numeric or None in cells):
        raise InvalidInput(f"The column {quoted(column)} is unknown, and does not hold an effect for each row.{near}")
    return numeric


def _is_numeric(cell: Any) -> bool:
    if not isinstance(cell, str):
        return cell is not None
    try:
        parse_number(split_unit(cell)[0], ".")
    except InvalidInput:
        return False
    return True


def _text(cell: Any) -> str:
    if cell is None:
        return ""
    return f"{cell:.15g}" if isinstance(cell, float) else " ".join(str(cell).split())


def _row(
    cells: dict[str, Any], units: dict[str, str], header_units: dict[str, str], place: str, decimal: str | None
) -> Row:
    name = _text(cells.get("name"))
    where = f"{place} ({quoted(name)})" if name else place
    with within(where):
        if not name:
            raise InvalidInput("The action has no name.")
        if cells.get("kind") is None:
            raise InvalidInput(f"The action has no kind. Write one of {', '.join(KINDS)}.")
        kind = str(read_value(_KIND, cells["kind"]))
        psi = {
            column: read_number(column, cell, "", Bounds(0, 1), typed_in=header_units.get(column, ""), decimal=decimal)
            for column in PSI
            if (cell := cells.get(column)) is not None
        }
        effects = {
            column: _effect(column, cells.get(column), unit, column in header_units, decimal)
            for column, unit in units.items()
        }
    category, group, source = (_text(cells.get(column)) for column in ("category", "group", "source"))
    # A dash is how a table says "none"; as a name it would tie unrelated rows together.
    category, group, source = (text if text.strip("-–—") else "" for text in (category, group, source))
    return Row(name, kind, category, psi, group, source, effects, where)


def _effect(column: str, cell: Any, unit: str, headed: bool, decimal: str | None) -> float:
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


def _actions(rows: list[Row]) -> list[Action]:
    named: dict[str, Row] = {}
    parts: dict[str, list[Row]] = {}
    for row in rows:
        if (first := named.setdefault(row.name, row)) is not row:
            raise InvalidInput(f"{row.where}: The name also stands at {first.where}. Give each row its own.")
        together = parts.setdefault(row.source.casefold() or f"\0{row.name}", [])
        together.append(row)
    for row in rows:
        if not row.source and (shared := parts.get(row.name.casefold())):
            raise InvalidInput(
                f"{row.where}: Its name is the source of {quoted(shared[0].name)}. "
                "Give this row that source too if they act as one, or else another name."
            )
    return [_action(together) for together in parts.values()]


def _action(rows: list[Row]) -> Action:
    first = rows[0]
    group = next((row.group for row in rows if row.group), "")
    for row in rows:
        if row.kind != first.kind:
            raise InvalidInput(
                f"{row.where}: It is {row.kind}, but {quoted(first.name)} of the same source is {first.kind}. "
                "The rows of a source are one action, of one kind."
            )
        if row.group and row.group.casefold() != group.casefold():
            raise InvalidInput(
                f"{row.where}: Its source is already in the group {quoted(group)}. "
                "The rows of a source are one action, in one group."
            )
    return Action(first.source or first.name, first.kind, group, tuple(rows))


def _slots(actions: list[Action]) -> list[list[int]]:
    slots: dict[str | int, list[int]] = {}
    for position, action in enumerate(actions):
        slot = slots.setdefault(action.group.casefold() or position, [])
        slot.append(position)
        if (first := actions[slot[0]]).standing != action.standing:
            raise InvalidInput(
                f"{action.rows[0].where}: The group {quoted(action.group)} has both {first.kind} and {action.kind} "
                "actions. A permanent action can only be an alternative to another permanent one."
            )
    return list(slots.values())
