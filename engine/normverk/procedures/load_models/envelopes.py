"""The plot of an envelope along a beam. Moments are drawn on the side in tension."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from functools import partial
from typing import Literal

from normverk.document.blocks import Figure
from normverk.document.plots import Mark, Series, line_plot
from normverk.procedures.load_models.words import effect, metres

Plotted = Literal["moment", "shear", "deflection"]

ALONG = "Distance from the left end [m]"
AXES = {"moment": "Moment [kN·m]", "shear": "Shear [kN]", "deflection": "Deflection [mm]"}
SUBJECTS = {
    "moment": "the bending moment. Sagging is drawn downwards.",
    "shear": "the shear force.",
    "deflection": "the deflection.",
}


def envelope_figure(
    kind: Plotted, curves: Mapping[str, list[float]], supports: Sequence[float], peaks: Sequence[tuple[float, float]]
) -> Figure:
    """`curves` has `x`, and the largest and smallest values as `moment_max` and so on."""
    ends = (("max", "Largest"), ("min", "Smallest"))
    series = [Series(curves["x"], curves[f"{kind}_{end}"], label, filled=True) for end, label in ends]
    marks = [Mark(x, y, f"{effect(y)} at {metres(x)} m".replace("-", "−")) for x, y in peaks if y]
    draw = partial(line_plot, marks=marks, x_lines=supports, y_downward=kind != "shear", size=(6.4, 2.5))
    return Figure(lambda: draw(series, ALONG, AXES[kind]), f"Envelope of {SUBJECTS[kind]}")
