"""Plots of a load model's envelopes and influence lines."""

from __future__ import annotations

from functools import partial

from normverk.document.blocks import Block, Figure
from normverk.document.plots import Mark, Series, line_plot
from normverk.procedures.effects.shapes import EffectsDetails
from normverk.procedures.load_models.envelopes import ALONG, envelope_figure
from normverk.procedures.load_models.words import metres, value_of
from normverk.procedures.outcome import OutcomeData


def outcome_figures(outcome: OutcomeData[EffectsDetails]) -> list[Block]:
    details = outcome["details"]

    def peaks(*names: str) -> list[tuple[float, float]]:
        found = [(details["governing"][name], value_of(outcome["results"][name])) for name in names]
        return [(governing["position"], governing["sign"] * abs(value)) for governing, value in found]

    return [
        envelope_figure("moment", details["envelopes"], details["supports"], peaks("moment_max", "moment_min")),
        envelope_figure("shear", details["envelopes"], details["supports"], peaks("shear_max")),
        *(_influence(outcome, name) for name in ("moment_max", "moment_min") if name in details["influence_lines"]),
    ]


def _influence(outcome: OutcomeData[EffectsDetails], name: str) -> Figure:
    details = outcome["details"]
    line, governing = details["influence_lines"][name], details["governing"][name]
    ordinates = dict(zip(line["x"], line["y"], strict=True))
    series = [Series(line["x"], line["y"], "Influence line")]
    if loaded := governing["loaded"]:
        under = [y if any(start <= x <= end for start, end in loaded) else None for x, y in ordinates.items()]
        series.append(Series(line["x"], under, "Under the distributed load", filled=True))
    marks = [
        Mark(axle["position"], ordinates[min(ordinates, key=lambda x: abs(x - axle["position"]))])
        for axle in governing["axles"]
    ]
    draw = partial(line_plot, marks=marks, x_lines=details["supports"], y_downward=True, size=(6.4, 2.1))
    what, dots = outcome["results"][name]["title"].lower(), " Dots are axles." if marks else ""
    caption = f"Where the loads stand for the {what}, at {metres(governing['position'])} m.{dots}"
    return Figure(lambda: draw(series, ALONG, "Ordinate [m]"), caption)
