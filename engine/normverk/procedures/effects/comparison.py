"""The ratio between the effects of two load models."""

from __future__ import annotations

from normverk.model import Json, Notice

COMPARED = ("moment_max", "moment_min", "shear_max", "reaction_max")

CAVEAT = (
    "These are characteristic effects, without partial factors. Codes differ in their safety formats, such as "
    "allowable stresses against partial factors, so a ratio is no verdict on the bridge's capacity."
)


def ratio(effect: float, against: float) -> float | None:
    """None where there is nothing to divide by, as for the hogging moment of a simple span."""
    return effect / against + 0.0 if against else None


def lane_warnings(first: Json, second: Json) -> list[Notice]:
    """Each argument has the `model` and the `lanes` that it loads, if it states them."""
    if None in (first["lanes"], second["lanes"]) or first["lanes"] == second["lanes"]:
        return []
    counts = f"{first['model']} loads {first['lanes']:g} and {second['model']} loads {second['lanes']:g}"
    return [Notice("lanes", f"The models load different numbers of lanes: {counts}. The ratio includes that.")]
