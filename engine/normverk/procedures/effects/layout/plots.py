"""Plots of envelopes, influence lines and comparisons. Moments are drawn on the side in tension."""

from __future__ import annotations

from typing import NamedTuple

from markupsafe import Markup

from normverk.document.plots import Mark, Series, line_plot
from normverk.model import Json
from normverk.procedures.effects.layout.ratios import name_of, range_label, shown_effects, sides
from normverk.procedures.effects.layout.words import effect, metres
from normverk.units import pretty

_ALONG = "Distance from the left end [m]"
_AXES = {"moment": "Moment [kN·m]", "shear": "Shear [kN]"}
_SIZE = (6.4, 2.5)
_MOMENT_SIDE = "Sagging is drawn downwards."


class Figure(NamedTuple):
    svg: Markup
    caption: str


def outcome_figures(outcome: Json) -> list[Figure]:
    details = outcome["details"]
    lines = [_influence(outcome, name) for name in ("moment_max", "moment_min") if name in details["influence_lines"]]
    return [
        Figure(_envelope(outcome, "moment"), f"Envelope of the bending moment. {_MOMENT_SIDE}"),
        Figure(_envelope(outcome, "shear"), "Envelope of the shear force."),
        *lines,
    ]


def comparison_figures(comparison: Json) -> list[Figure]:
    if comparison["range"]:
        return _over_the_range(comparison)
    return [
        Figure(_both_envelopes(comparison, "moment"), f"Envelopes of the bending moment. {_MOMENT_SIDE}"),
        Figure(_both_envelopes(comparison, "shear"), "Envelopes of the shear force."),
    ]


def _mark(x: float, y: float) -> Mark:
    return Mark(x, y, f"{effect(y)} at {metres(x)} m".replace("-", "−"))


def _envelope(outcome: Json, kind: str) -> Markup:
    details, curves = outcome["details"], outcome["details"]["envelopes"]
    series = [
        Series(curves["x"], curves[f"{kind}_{end}"], label, filled=True)
        for end, label in (("max", "Largest"), ("min", "Smallest"))
    ]
    marks = []
    for name in ("moment_max", "moment_min") if kind == "moment" else ("shear_max",):
        value, governing = outcome["results"][name]["value"], details["governing"][name]
        if value:
            marks.append(_mark(governing["position"], governing["sign"] * abs(value)))
    return line_plot(
        series, _ALONG, _AXES[kind], marks=marks, x_lines=details["supports"], y_downward=kind == "moment", size=_SIZE
    )


def _influence(outcome: Json, name: str) -> Figure:
    details = outcome["details"]
    line, governing = details["influence_lines"][name], details["governing"][name]
    series = [Series(line["x"], line["y"], "Influence line")]
    if governing["loaded"]:
        under = [
            y if any(start <= x <= end for start, end in governing["loaded"]) else None
            for x, y in zip(line["x"], line["y"], strict=True)
        ]
        series.append(Series(line["x"], under, "Under the distributed load", filled=True))
    ordinates = dict(zip(line["x"], line["y"], strict=True))
    marks = [
        Mark(axle["position"], ordinates[min(ordinates, key=lambda x: abs(x - axle["position"]))])
        for axle in governing["axles"]
    ]
    svg = line_plot(
        series, _ALONG, "Ordinate [m]", marks=marks, x_lines=details["supports"], y_downward=True, size=(6.4, 2.1)
    )
    dots = " Dots are axles." if marks else ""
    what = outcome["results"][name]["title"].lower()
    return Figure(svg, f"Where the loads stand for the {what}, at {metres(governing['position'])} m.{dots}")


def _both_envelopes(comparison: Json, kind: str) -> Markup:
    series = []
    for letter, side in sides(comparison):
        curves = side["details"]["envelopes"]
        x, y = [*curves["x"], 0, *curves["x"]], [*curves[f"{kind}_max"], None, *curves[f"{kind}_min"]]
        series.append(Series(x, y, f"{letter}: {name_of(side)}"))
    supports = comparison["details"]["supports"]
    return line_plot(series, _ALONG, _AXES[kind], x_lines=supports, y_downward=kind == "moment")


def _over_the_range(comparison: Json) -> list[Figure]:
    x, label, results = [max(spans) for spans in comparison["spans"]], range_label(comparison), comparison["results"]
    # A simple span's reaction is its shear.
    names = [name for name in shown_effects(comparison) if name != "reaction_max" or len(comparison["spans"][0]) > 1]
    ratios = [Series(x, comparison["ratios"][name], results[name]["title"], dots=True) for name in names]
    caption = f"{name_of(comparison)} over {name_of(comparison['against'])}. Under 1, A gives the smaller effect."
    figures = [Figure(line_plot(ratios, label, "Ratio A/B"), caption)]
    for name in (name for name in names if name.startswith("moment")):
        series = [
            Series(x, side["results"][name]["value"], f"{letter}: {name_of(side)}", dots=True)
            for letter, side in sides(comparison)
        ]
        svg = line_plot(series, label, f"Moment [{pretty(results[name]['unit'])}]", size=_SIZE)
        figures.append(Figure(svg, f"{results[name]['title']}."))
    return figures
