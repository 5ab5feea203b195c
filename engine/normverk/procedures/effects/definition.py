"""What the rules of a load model must be."""

from __future__ import annotations

from normverk.procedures.inspection import NUMBER, NUMBERS, Inspection, Path

# The unit that the procedure reads each key in.
UNITS = {
    **dict.fromkeys(("lanes", "count", "factors"), ""),
    **dict.fromkeys(("spacings", "min_distance", "max_length"), "m"),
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
        if found.get(astride) and found.get((*axles, "spacings")):
            found.fault(astride, "'astride_support' takes a single axle, which it places twice.")


def _check_numbers(found: Inspection, part: Path) -> None:
    for key, unit in UNITS.items():
        for path in found.items((*part, key)) if key == "factors" else [(*part, key)]:
            found.number(path, unit, NUMBERS if key in _MAY_BE_LISTS else NUMBER)
