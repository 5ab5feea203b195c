"""The load that an answer describes: its shape, its place, and how long it lasts."""

from __future__ import annotations

import math
from collections.abc import Mapping
from typing import Literal, NamedTuple

from normverk.errors import InvalidInput, UnknownName, quoted, suggestion
from normverk.library.values import is_blank
from normverk.procedures.figures import within
from normverk.procedures.floor.checklist import Question
from normverk.procedures.floor.definition import ChecklistColumn
from normverk.procedures.floor.details import LoadShape, SurveyedLoadData, TableRow
from normverk.procedures.floor.members import POINT, Footprint, Spread
from normverk.procedures.floor.method import FloorRules
from normverk.procedures.floor.places import SLACK, Extent, GridLines, read_extent, require_inside
from normverk.procedures.floor.reading import ANY, SIZE, figure, optional
from normverk.procedures.floor.request import Duration, EntryRequest, LoadKind, Written

UNITS: dict[LoadShape, str] = {"point": "kN", "pair": "kN", "line": "kN/m", "area": "kN/m^2"}
# The sizes that each way of writing a load needs, and those that it may have.
SIZES: dict[str, tuple[tuple[str, ...], tuple[str, ...]]] = {
    "point": ((), ()),
    "vehicle": ((), ()),
    "machine": ((), ()),
    "pair": (("apart",), ()),
    "line": ((), ("length",)),
    "area": ((), ("width", "length")),
    "rows": (("width",), ("length",)),
}
LOAD_KEYS = ("apart", "length", "width", "grid", "x", "y", "fixed", "kind", "duration")
_DURATIONS: dict[LoadKind, Duration] = {"permanent": "long", "accidental": "short"}


class SurveyedLoad(NamedTuple):
    """A size of None is without end. A fixed load is designed for at its place, and q and P need not cover it."""

    shape: LoadShape
    value: float
    apart: float | None
    length: float | None
    width: float | None
    kind: LoadKind
    duration: Duration
    place: Extent | None
    fixed: bool

    @property
    def footprint(self) -> Footprint:
        length, width = (Spread("even", size or math.inf) for size in (self.length, self.width))
        first = {"point": POINT, "pair": Spread("pair", self.apart or 0)}.get(self.shape, length)
        return Footprint(self.value, first, width if self.shape == "area" else POINT)

    def to_dict(self) -> SurveyedLoadData:
        return {
            "shape": self.shape,
            "value": self.value,
            "apart": self.apart,
            "length": self.length,
            "width": self.width,
            "kind": self.kind,
            "duration": self.duration,
            "place": list(self.place) if self.place else None,
            "fixed": self.fixed,
            "unit": UNITS[self.shape],
        }


class Site(NamedTuple):
    """What the answers of one area are read against."""

    method: FloorRules
    grid: GridLines
    extent: Extent | None


def read_rows(entry: EntryRequest, question: Question) -> list[TableRow]:
    if "rows" in entry and not question.columns:
        raise InvalidInput("This question has no table, so its answer cannot have rows.")
    columns = {column["key"]: column for column in question.columns}
    rows = []
    for position, typed in enumerate(entry.get("rows", ())):
        with within(f"Row {position + 1}", "rows", position):
            for key in sorted(typed.keys() - columns.keys()):
                hint = suggestion(key, columns) or f" It has {', '.join(columns)}."
                raise UnknownName(f"The table has no column {quoted(key)}.{hint}")
            rows.append({key: _cell(typed, column) for key, column in columns.items()})
    return rows


def _cell(row: Mapping[str, Written | None], column: ChecklistColumn) -> float | str | None:
    key, unit, role = column["key"], column.get("unit", ""), column.get("role")
    if is_blank(row.get(key)):
        if role == "line_load":
            raise InvalidInput(f"It lacks {key}, and a blank is not read as no load.")
        return 1.0 if role == "count" else None
    if role:
        return figure(key, row[key], unit)
    return figure(key, row[key], unit, ANY) if "unit" in column else str(row[key])


def line_load_of(rows: list[TableRow], question: Question) -> float | None:
    """In kN/m. None if the table holds no load."""
    roles: dict[str | None, ChecklistColumn] = {column.get("role"): column for column in question.columns}
    if not rows or "line_load" not in roles:
        return None
    load = roles["line_load"]
    keys = [roles[role]["key"] for role in ("line_load", "count") if role in roles]
    total = sum(math.prod(float(row[key] or 0) for key in keys) for row in rows)
    return figure(load["key"], f"{total} {load.get('unit', '')}", "kN/m")


def read_load(entry: EntryRequest, question: Question, line_load: float | None, site: Site) -> SurveyedLoad | None:
    """`line_load` is that of the entry's rows."""
    forms = [form for form in SIZES if form in entry and (form != "rows" or line_load is not None)]
    if len(forms) > 1:
        raise InvalidInput(f"It has both {forms[0]} and {forms[1]}. Give each load an item of its own, in a list.")
    if not forms:
        if stray := [key for key in LOAD_KEYS if key in entry]:
            raise InvalidInput(f"It has {stray[0]}, which goes with a load, but none of {', '.join(SIZES)}.")
        return None
    form = forms[0]
    apart, length, width = _sizes(entry, form)
    shape, value = _shape_and_value(entry, form, line_load, site.method)
    kind = entry.get("kind", question.kind or "variable")
    place = read_extent(entry, site.grid)
    if entry.get("fixed") and not place:
        raise InvalidInput("A fixed load needs a place: grid, or x and y.")
    load = SurveyedLoad(
        shape=shape,
        value=value,
        apart=apart,
        length=length,
        width=width,
        kind=kind,
        duration=_duration(entry, kind, question),
        place=place,
        # The place of a free load is where it moves, which must not excuse q and P from covering it.
        fixed=entry.get("fixed", place is not None and form != "vehicle" and not question.free),
    )
    return _placed(load, site)


def _sizes(entry: EntryRequest, form: str) -> list[float | None]:
    """Its `apart`, `length` and `width`."""
    needed, allowed = SIZES[form]
    sizes = {key: optional(entry, key, "m", SIZE) for key in LOAD_KEYS[:3]}
    for key, size in sizes.items():
        if size is None and key in needed:
            raise InvalidInput(f"With {form}, give {key} too, in m.")
        if size is not None and key not in needed + allowed:
            raise InvalidInput(f"{key} does not go with {form}.")
    return list(sizes.values())


def _shape_and_value(
    entry: EntryRequest, form: str, line_load: float | None, method: FloorRules
) -> tuple[LoadShape, float]:
    for shape, unit in UNITS.items():
        if shape == form:
            return shape, figure(shape, entry[shape], unit)
    if form == "rows":
        return "area", method.compute("rack", weight=line_load or 0.0, width=figure("width", entry["width"], "m"))
    if form == "vehicle":
        return "point", _by_rule("vehicle", entry["vehicle"], method)
    return "point", _by_rule("machine", entry["machine"], method)


def _by_rule(form: Literal["vehicle", "machine"], parts: Mapping[str, Written], method: FloorRules) -> float:
    with within("", form):
        units = {key: "%" if key == "dynamic_allowance" else "kN" for key in parts}
        figures = {key: figure(key, parts[key], unit) for key, unit in units.items()}
        if not isinstance(parts.get("dynamic_allowance"), str) and 0 < figures.get("dynamic_allowance", 0) < 2:
            raise InvalidInput("dynamic_allowance is in per cent, and this looks like a factor. Write it with %.")
        return method.compute(form, **figures)


def _duration(entry: EntryRequest, kind: LoadKind, question: Question) -> Duration:
    by_kind = _DURATIONS.get(kind)
    if by_kind and entry.get("duration", by_kind) != by_kind:
        raise InvalidInput(f"The duration of {kind} loads is {by_kind}. Remove it, or give kind: variable.")
    return by_kind or entry.get("duration") or question.duration or "short"


def _placed(load: SurveyedLoad, site: Site) -> SurveyedLoad:
    """A load with a place fills it, unless it has sizes of its own."""
    if not (place := load.place):
        return load
    if load.shape == "area" and load.width and place.sides[0] == 0 < place.sides[1]:
        load = load._replace(place=(place := place.widened(load.width)))
    require_inside(place, site.extent)
    short, long = place.sides
    if load.shape == "line":
        load = load._replace(length=load.length or long)
    elif load.shape == "area":
        load = load._replace(length=load.length or long, width=load.width or short)
    across, along = sorted([load.width or 0, load.length or load.apart or 0])
    if across > short + SLACK or along > long + SLACK or 0 in (load.length, load.width):
        raise InvalidInput(
            f"It does not fit in its place ({place}). Give the whole range that it takes up or moves in."
        )
    return load
