"""What the rules, inputs and conditions of a section procedure must be, in N and mm."""

from __future__ import annotations

from typing import Literal

from typing_extensions import TypedDict

from normverk.library.values import read_value
from normverk.procedures.inspection import Inspection
from normverk.procedures.rules import Reference

STRESS = "N/mm^2"

EdgeSupport = Literal["between_webs", "intermediate", "edge_stiffener", "lip", "free_edge"]
FlatParts = Literal["stiffened", "unstiffened", "mixed"]
PlateCondition = Literal[EdgeSupport, FlatParts, "angle", "not_angle"]


class SectionDefinition(TypedDict):
    """The rule for each question, the input for each quantity, and the inputs that describe each condition."""

    rules: dict[str, Reference]
    inputs: dict[str, str]
    conditions: dict[PlateCondition, dict[str, str | float | bool]]


INPUT_UNITS = {
    **dict.fromkeys(("width", "thickness", "web_height", "developed_width"), "mm"),
    **dict.fromkeys(("stress", "other_stress", "unstiffened_stress"), STRESS),
    **dict.fromkeys(("area", "effective_area"), "mm^2"),
    "section_modulus": "mm^3",
    "flange_inertia": "mm^4",
    "stiffeners": "",
}
# The other questions are answered with yes or no.
ANSWER_UNITS = {
    **dict.fromkeys(("uniform_width", "first_width", "second_width"), "mm"),
    **dict.fromkeys(("thickness", "equivalent_thickness", "lip_depth", "corner_radius", "largest_radius"), "mm"),
    **dict.fromkeys(("yield_stress", "unstiffened_stress", "form_factor_stress"), STRESS),
    **dict.fromkeys(("edge_inertia", "intermediate_inertia"), "mm^4"),
    **dict.fromkeys(("allowable_moment", "unstiffened_moment"), "N*mm"),
    **dict.fromkeys(("intermediate_count", "stiffener_factor", "form_factor"), ""),
}


def check(found: Inspection) -> None:
    for question in found.data["rules"]:
        if question in ANSWER_UNITS:
            found.number(("rules", question), ANSWER_UNITS[question])
        else:
            found.yes_or_no(("rules", question), or_check=True)
    rules = [found.named(("rules", question)) for question in found.data["rules"]]
    found.handed_over({("inputs", quantity): unit for quantity, unit in INPUT_UNITS.items()}, rules)
    for condition, settings in found.data["conditions"].items():
        for name, value in settings.items():
            if declared := found.input(("conditions", condition), name):
                with found.reporting(("conditions", condition, name)):
                    read_value(declared, value)
