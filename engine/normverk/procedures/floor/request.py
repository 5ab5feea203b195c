"""A survey as its user writes it. `schemas/analyses/floor.schema.json` describes the keys."""

from __future__ import annotations

from typing import Literal, NotRequired, TypeAlias

from typing_extensions import TypedDict

# A number, or text with a unit.
Written: TypeAlias = float | str
Coordinate: TypeAlias = Written | list[Written] | None
LoadKind: TypeAlias = Literal["permanent", "variable", "accidental"]
Duration: TypeAlias = Literal["long", "short"]


class PlaceRequest(TypedDict, total=False):
    grid: str | None
    x: Coordinate
    y: Coordinate


class StripRequest(PlaceRequest):
    q: Written


class EntryRequest(PlaceRequest, total=False):
    name: Written
    remark: Written | None
    guess: bool
    open: bool
    none: bool
    point: Written
    pair: Written
    line: Written
    area: Written
    stack: Written
    vehicle: dict[str, Written]
    machine: dict[str, Written]
    rows: list[dict[str, Written | None]]
    apart: Written
    length: Written
    width: Written
    height: Written
    fixed: bool
    kind: LoadKind
    duration: Duration
    service_life: Written
    frequency: Written
    impact_energy: Written
    torque: Written
    mass: Written
    speed: Written
    per_day: Written
    days_per_year: Written
    per_year: Written


ItemRequest: TypeAlias = EntryRequest | Written | bool | None
AnswersRequest: TypeAlias = dict[str, ItemRequest | list[ItemRequest]]
GridRequest: TypeAlias = dict[str, dict[str, Written] | None]


class AreaRequest(PlaceRequest, total=False):
    primary_span: Written | None
    primary_spacing: Written | None
    secondary_spacing: Written | None
    safety_class: Written | None
    q: Written | None
    P: Written | None
    strips: dict[str, StripRequest] | None
    answers: AnswersRequest | None


class FloorRequest(TypedDict):
    areas: dict[str, AreaRequest | None]
    method: NotRequired[str]
    title: NotRequired[Written | None]
    scale: NotRequired[int | str | None]
    grid: NotRequired[GridRequest | None]
