"""What the rules of a floor method must be."""

from __future__ import annotations

from normverk.procedures.inspection import Inspection

# For each role, the unit of its answer, and those of the figures that it gets.
UNITS: dict[str, tuple[str, dict[str, str]]] = {
    "strip_width": ("m", {}),
    "accidental_factor": ("", {}),
    "vehicle": ("kN", {"weight": "kN", "payload": "kN", "dynamic_allowance": "%"}),
    "machine": ("kN", {"weight": "kN", "foundation": "kN"}),
    "rack": ("kN/m^2", {"weight": "kN/m", "width": "m"}),
    "stack_height": ("m", {"allowed": "kN/m^2", "load": "kN/m^2", "height": "m"}),
    "daily_cycles": ("", {"per_day": "", "days_per_year": "", "service_life": "year"}),
    "yearly_cycles": ("", {"per_year": "", "service_life": "year"}),
}


def check(found: Inspection) -> None:
    found.procedure(("checklist",), "checklist")
    found.number(("scales",), "", ["list"])
    found.yes_or_no(("accidental_required",))
    found.handed_over(
        {("accidental_required", "inputs", "safety_class"): None}, [found.named(("accidental_required",))]
    )
    for role, (unit, figures) in UNITS.items():
        found.number((role,), unit)
        found.handed_over({(role, "inputs", key): each for key, each in figures.items()}, [found.named((role,))])
