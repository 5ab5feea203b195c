"""The comparison of two load models, as tables and text. The first model is A, and the one it is set against B."""

from __future__ import annotations

from typing import Any

from normverk.document.text import aligned, edition_lines, explain, quantity, warning_lines
from normverk.model import Json
from normverk.numbers import rounded
from normverk.procedures.effects.layout.words import assumptions, beam_words, effect, lane_words, load_words


def sides(comparison: Json) -> list[tuple[str, Json]]:
    return [("A", comparison), ("B", comparison["against"])]


def name_of(side: Json) -> str:
    return f"{side['code']} {side['model']}"


def given_words(side: Json) -> str:
    """The inputs that this model did use: one that only the other code knows has no effect here."""
    used = {
        step["name"]: quantity(step["value"], step["unit"], digits=7) + (" (default)" * (step["kind"] == "default"))
        for step in side["trace"]
        if step["kind"] != "rule" and step["name"] != "spans"
    }
    return ", ".join(f"{name} = {value}" for name, value in used.items())


def subject(comparison: Json) -> str:
    spans = comparison["spans"]
    if not comparison["range"]:
        return beam_words(spans)
    if len(spans[0]) == 1:
        return f"simple spans from {rounded(spans[0][0], 5)} to {rounded(spans[-1][0], 5)} m"
    first, last = ("+".join(rounded(span, 5) for span in beam) for beam in (spans[0], spans[-1]))
    return f"continuous beams from {first} to {last} m"


def shown_effects(comparison: Json) -> list[str]:
    """Those that either model has on any bridge."""

    def occurs(side: Json, name: str) -> bool:
        value = side["results"][name]["value"]
        return any(value) if comparison["range"] else bool(value)

    return [name for name in comparison["ratios"] if any(occurs(side, name) for _, side in sides(comparison))]


def bridge_rows(comparison: Json) -> list[list[str]]:
    """For one bridge, a row for each effect: its name, unit, A, B and their ratio."""
    return [
        [name, comparison["results"][name]["unit"], *_cells(*_values(comparison, name))]
        for name in shown_effects(comparison)
    ]


def range_rows(comparison: Json) -> list[list[str]]:
    """For a range, a row for each bridge: its longest span, and then A, B and their ratio for each effect."""
    columns = [list(zip(*_values(comparison, name), strict=True)) for name in shown_effects(comparison)]
    return [
        [rounded(max(spans), 5), *(cell for column in columns for cell in _cells(*column[row]))]
        for row, spans in enumerate(comparison["spans"])
    ]


def range_label(comparison: Json) -> str:
    return "Span [m]" if len(comparison["spans"][0]) == 1 else "Longest span [m]"


def closing_lines(comparison: Json) -> list[str]:
    """Both editions, and then the caveat on historical codes, once."""
    first, second = (edition_lines(side) for _, side in sides(comparison))
    return list(dict.fromkeys([first[0], second[0], *first[1:], *second[1:]]))


def text(comparison: Json, *, steps: bool = False) -> list[str]:
    lines = []
    for letter, side in sides(comparison) if steps else ():
        lines += [f"Steps of {letter}, {name_of(side)}", "", *explain(side["trace"])]
    for letter, side in sides(comparison):
        details = side["details"]
        lines.append(f"{letter}: {name_of(side)}: {side['title']}{lane_words(details)}")
        lines += [f"   {each['title']}: {load_words(each)}" for each in details.get("alternatives", ())]
        lines += [f"   With {words}" for words in [given_words(side)] if words]
        lines += [f"   Note: {note}" for note in [details["note"]] if note]
    lines += ["", f"On {subject(comparison)}:"]
    if comparison["range"]:
        names = shown_effects(comparison)
        units = [comparison["results"][name]["unit"] for name in names]
        header = [cell for unit in units for cell in (f"A [{unit}]", f"B [{unit}]", "A/B")]
        above = ["", *(cell for name in names for cell in (name, "", ""))]
        lines += aligned([above, [range_label(comparison), *header], *range_rows(comparison)])
    else:
        lines += aligned([["Effect", "Unit", "A", "B", "Ratio A/B"], *bridge_rows(comparison)])
    assumed = [] if steps else [text for _, side in sides(comparison) for text in assumptions(side)]
    return [
        *lines,
        "",
        comparison["note"],
        *warning_lines(comparison["warnings"]),
        *(f"Unchecked assumption: {text}" for text in dict.fromkeys(assumed)),
        *closing_lines(comparison),
    ]


def _values(comparison: Json, name: str) -> list[Any]:
    return [*(side["results"][name]["value"] for _, side in sides(comparison)), comparison["ratios"][name]]


def _cells(first: float, second: float, ratio: float | None) -> list[str]:
    return [effect(first), effect(second), "–" if ratio is None else f"{ratio:.3f}"]
