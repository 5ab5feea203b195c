"""What a load model's definition holds, and what the rules that it names must be."""

from __future__ import annotations

from typing import NotRequired

from typing_extensions import TypedDict

from normverk.procedures.inspection import NUMBER, NUMBERS, Inspection, Path
from normverk.procedures.rules import Reference

PROCEDURE = "load_model"


class ScaledDefinition(TypedDict, total=False):
    impact: Reference
    factors: list[Reference]


class AxlesDefinition(ScaledDefinition):
    loads: Reference
    spacings: NotRequired[Reference]
    count: NotRequired[Reference]
    shortened: NotRequired[bool]


class DistributedDefinition(ScaledDefinition):
    intensity: Reference
    length_input: NotRequired[str]
    max_extent: NotRequired[Reference]


class AstrideDefinition(TypedDict):
    min_distance: Reference
    max_length: NotRequired[Reference]


class AlternativeDefinition(TypedDict):
    title: str
    when: NotRequired[Reference]
    axles: NotRequired[AxlesDefinition]
    distributed: NotRequired[DistributedDefinition]
    astride_support: NotRequired[AstrideDefinition]


class LanesDefinition(TypedDict):
    number_input: str
    lane_width: Reference
    axles: NotRequired[Reference]
    distributed: NotRequired[Reference]
    remaining: NotRequired[Reference]
    spread: NotRequired[bool]


class AcrossDefinition(TypedDict, total=False):
    title: str
    when: Reference
    category: str
    lanes: LanesDefinition
    eccentricity: Reference
    from_offset: bool
    count: Reference


class CategoriesDefinition(TypedDict, total=False):
    axles: str
    distributed: str


RequirementDefinition = TypedDict(
    "RequirementDefinition", {"model": str, "or": NotRequired[list[str]], "span_under": NotRequired[Reference]}
)


class ModelDefinition(TypedDict):
    alternatives: list[AlternativeDefinition]
    lanes: NotRequired[Reference]
    factors: NotRequired[list[Reference]]
    width_input: NotRequired[str]
    whole_deck: NotRequired[bool | Reference]
    hinge_inputs: NotRequired[list[str]]
    categories: NotRequired[CategoriesDefinition]
    group: NotRequired[str]
    also_required: NotRequired[list[str | RequirementDefinition]]
    on_a_girder: NotRequired[list[Reference]]
    across: NotRequired[list[AcrossDefinition]]


# The unit that each key is read in.
UNITS = {
    **dict.fromkeys(("lanes", "count", "factors"), ""),
    **dict.fromkeys(("spacings", "min_distance", "max_length", "max_extent"), "m"),
    "loads": "kN",
    "intensity": "kN/m",
    "impact": "%",
}
_MAY_BE_LISTS = {"loads", "spacings"}


def check(found: Inspection) -> None:
    _check_numbers(found, ())
    for alternative in found.items(("alternatives",)):
        found.yes_or_no((*alternative, "when"))
        axles, distributed, astride = ((*alternative, key) for key in ("axles", "distributed", "astride_support"))
        for part in (axles, distributed, astride):
            _check_numbers(found, part)
        if found.get(length := (*distributed, "length_input")) is not None:
            found.handed_over({length: "m"}, [found.named((*distributed, "intensity"))])
        if found.get(extent := (*distributed, "max_extent")) and (found.get(length) or found.get(astride)):
            found.fault(extent, "'max_extent' goes with neither 'length_input' nor 'astride_support'.")
        if found.get(astride) and found.get((*axles, "spacings")):
            found.fault(astride, "'astride_support' takes a single axle, which it places twice.")
    if found.get(("width_input",)):
        found.handed_over({("width_input",): "m"}, [])
    if isinstance(found.get(("whole_deck",)), dict):
        found.yes_or_no(("whole_deck",))
    for name in found.items(("hinge_inputs",)):
        found.input(name)
    for placing in found.items(("across",)):
        _check_across(found, placing)
    _check_other_models(found)


def _check_other_models(found: Inspection) -> None:
    for model in found.items(("on_a_girder",)):
        found.procedure(model, PROCEDURE)
    for required in found.items(("also_required",)):
        if isinstance(found.get(required), dict):
            found.number((*required, "span_under"), "m")


def _check_numbers(found: Inspection, part: Path) -> None:
    for key, unit in UNITS.items():
        for path in found.items((*part, key)) if key == "factors" else [(*part, key)]:
            found.number(path, unit, NUMBERS if key in _MAY_BE_LISTS else NUMBER)


def _check_across(found: Inspection, placing: Path) -> None:
    found.yes_or_no((*placing, "when"))
    found.number((*placing, "eccentricity"), "m")
    found.number((*placing, "count"), "")
    if not found.get(lanes := (*placing, "lanes")):
        return
    if not (found.get(("lanes",)) and found.get(("width_input",))):
        found.fault(lanes, "Placing lanes across the deck needs the model's 'lanes' and 'width_input'.")
    found.number((*lanes, "lane_width"), "m")
    axles, distributed = found.named((*lanes, "axles")), found.named((*lanes, "distributed"))
    found.handed_over({(*lanes, "number_input"): ""}, [axles, distributed])
    # These are weights, so any unit will do.
    for key, rule in (("axles", axles), ("distributed", distributed), ("remaining", distributed)):
        found.number((*lanes, key), rule.unit if rule else "")
