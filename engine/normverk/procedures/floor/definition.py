"""What the rules of a floor method must be."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Literal, NotRequired, TypeAlias

from typing_extensions import TypedDict

from normverk.procedures.floor.request import Duration, LoadKind
from normverk.procedures.inspection import Inspection
from normverk.procedures.rules import Reference

Formula: TypeAlias = Literal["vehicle", "machine", "rack", "stack_height", "daily_cycles", "yearly_cycles"]


class RuleCall(Reference):
    """`inputs` names the rule's input for each figure that the procedure hands over."""

    inputs: dict[str, str]


class FloorDefinition(TypedDict):
    checklist: Reference
    strip_width: Reference
    accidental_factor: Reference
    scales: Reference
    at_once: NotRequired[dict[Duration, Reference | Literal["all"]]]
    accidental_required: RuleCall
    vehicle: RuleCall
    machine: RuleCall
    rack: RuleCall
    stack_height: RuleCall
    daily_cycles: RuleCall
    yearly_cycles: RuleCall


class ChecklistColumn(TypedDict):
    key: str
    title: str
    unit: NotRequired[str]
    role: NotRequired[Literal["count", "line_load"]]


class ChecklistTable(TypedDict):
    columns: list[ChecklistColumn]


class QuestionDefinition(TypedDict):
    id: str
    ask: str
    guidance: NotRequired[str]
    example: NotRequired[str]
    duration: NotRequired[Duration]
    table: NotRequired[ChecklistTable]


class ChecklistDefinition(TypedDict, total=False):
    guidance: str
    source: str
    kind: LoadKind
    free: bool
    parts: list[Reference]
    questions: list[QuestionDefinition]


# What a definition without `at_once` means.
UNSTATED_AT_ONCE: Mapping[Duration, int | None] = {"long": None, "short": 1}
# For each formula, the unit of its answer, and those of the figures that it gets.
UNITS: dict[Formula, tuple[str, dict[str, str]]] = {
    "vehicle": ("kN", {"weight": "kN", "payload": "kN", "dynamic_allowance": "%"}),
    "machine": ("kN", {"weight": "kN", "foundation": "kN"}),
    "rack": ("kN/m^2", {"weight": "kN/m", "width": "m"}),
    "stack_height": ("m", {"allowed": "kN/m^2", "load": "kN/m^2", "height": "m"}),
    "daily_cycles": ("", {"per_day": "", "days_per_year": "", "service_life": "year"}),
    "yearly_cycles": ("", {"per_year": "", "service_life": "year"}),
}


def check(found: Inspection) -> None:
    found.procedure(("checklist",), "checklist")
    found.number(("strip_width",), "m")
    found.number(("accidental_factor",), "")
    for duration in UNSTATED_AT_ONCE:
        if isinstance(found.get(("at_once", duration)), dict):
            found.number(("at_once", duration), "")
    found.number(("scales",), "", ["list"])
    found.yes_or_no(("accidental_required",))
    found.handed_over(
        {("accidental_required", "inputs", "safety_class"): None}, [found.named(("accidental_required",))]
    )
    for role, (unit, figures) in UNITS.items():
        found.number((role,), unit)
        found.handed_over({(role, "inputs", key): each for key, each in figures.items()}, [found.named((role,))])
