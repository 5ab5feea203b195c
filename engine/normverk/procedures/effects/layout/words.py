"""Load effects in words: the loads, where they stand, and the results."""

from __future__ import annotations

import re
from collections.abc import Iterable
from itertools import groupby

from normverk.document.text import aligned, edition_lines, explain, warning_lines
from normverk.model import Json
from normverk.numbers import rounded

SIGNS = "Characteristic effects of the model alone. Sagging moments and upward reactions are positive."


def effect(value: float) -> str:
    """One decimal, and more for a small effect."""
    return f"{value:.1f}" if abs(value) >= 10 else rounded(value, 3)


def metres(length: float) -> str:
    return rounded(round(length, 2), 7)


def typeset(text: str) -> str:
    """For a page: true signs, and no line break between a number and its unit."""
    text = re.sub(r"(?<=\d) x (?=\d)", " × ", re.sub(r"^-(?=\d)", "−", text))
    return re.sub(r"(?<=\d) (?=m\b|kN|%)", "\u00a0", text)


def beam_words(spans: Iterable[float]) -> str:
    lengths = [rounded(span, 5) for span in spans]
    return f"a simple span of {lengths[0]} m" if len(lengths) == 1 else f"a continuous beam of {'+'.join(lengths)} m"


def lane_words(details: Json) -> str:
    lanes = details["lanes"]
    return "" if lanes is None else f", {lanes:g} lane{'' if lanes == 1 else 's'} loaded"


def load_words(alternative: Json) -> str:
    """The loads of one alternative, as they act on the beam."""
    words = []
    if axles := alternative["axles"]:
        runs = [(len(list(run)), rounded(load, 5)) for load, run in groupby(axles["loads"])]
        text = " + ".join(f"{count} x {load}" if count > 1 else load for count, load in runs) + " kN" + _included(axles)
        if axles["min_distance"] is not None:
            text += f", astride a support and at least {metres(axles['min_distance'])} m apart"
        elif axles["spacings"]:
            text += f", spaced {'+'.join(map(metres, axles['spacings']))} m"
        words.append(text + (", or any unbroken run of them" if axles["shortened"] else ""))
    if load := alternative["distributed"]:
        varies = load["intensity"] is None
        text = "a line load set by the loaded length" if varies else f"{rounded(load['intensity'], 5)} kN/m"
        within = f" within {metres(load['max_length'])} m" if load["max_length"] else ""
        words.append(f"{text}{_included(load)}, on adverse parts{within}")
    return "; ".join(words)


def _included(load: Json) -> str:
    parts = [f"{rounded(load['impact'])} % dynamic allowance"] if load["impact"] else []
    parts += [f"the factor {rounded(load['factor'])}"] if load["factor"] != 1 else []
    return f" (with {' and '.join(parts)})" if parts else ""


def placement_words(governing: Json, details: Json) -> str:
    """Where the loads stand for one result."""
    if governing["alternative"] is None:
        return "no load"
    words = []
    if places := [metres(axle["position"]) for axle in governing["axles"]]:
        listed = f"at {', '.join(places)}" if len(places) <= 6 else f"from {places[0]} to {places[-1]}"
        words.append(f"{'axle' if len(places) == 1 else f'{len(places)} axles'} {listed} m")
    if governing["loaded"]:
        parts = ", ".join(f"{metres(start)}–{metres(end)}" for start, end in _joined(governing["loaded"]))
        words.append(f"{rounded(governing['intensity'])} kN/m on {parts} m")
    return (f"{governing['alternative']}: " if len(details["alternatives"]) > 1 else "") + "; ".join(words)


def _joined(parts: list[list[float]]) -> list[list[float]]:
    joined = [list(parts[0])]
    for start, end in parts[1:]:
        if start == joined[-1][1]:
            joined[-1][1] = end
        else:
            joined.append([start, end])
    return joined


def result_rows(outcome: Json) -> list[Json]:
    """Each result but those of single supports, with its shares and its governing position."""
    results, details = outcome["results"], outcome["details"]
    names = ["moment_max", "moment_min", "shear_max", "reaction_max", "reaction_min"]
    names += [
        f"section_{number}_{each}"
        for number in range(1, len(details["sections"]) + 1)
        for each in ("moment_max", "moment_min", "shear_max", "shear_min")
    ]
    rows = []
    for name in names:
        governing = details["governing"][name]
        is_placed = governing["alternative"] is not None or name.startswith("section_")
        rows.append(
            results[name]
            | {share: governing[f"from_{share}"] for share in ("axles", "distributed")}
            | {"name": name, "position": metres(governing["position"]) if is_placed else ""}
            | {"placement": placement_words(governing, details)}
        )
    return rows


def support_rows(outcome: Json) -> list[list[str]]:
    """Each support's number, position, and largest and smallest reaction."""
    results = outcome["results"]
    return [
        [str(number), metres(x), *(effect(results[f"reaction_{number}_{end}"]["value"]) for end in ("max", "min"))]
        for number, x in enumerate(outcome["details"]["supports"], 1)
    ]


def outcome_lines(outcome: Json) -> list[str]:
    details = outcome["details"]
    lines = [f"{details['model']}: {outcome['title']}, on {beam_words(details['spans'])}{lane_words(details)}"]
    lines += [f"  {each['title']}: {load_words(each)}" for each in details["alternatives"]]
    lines += [*(f"  Note: {note}" for note in [details["note"]] if note), ""]
    for row in result_rows(outcome):
        where = f" at {row['position']} m" if row["position"] else ""
        lines.append(f"{row['name']} = {effect(row['value'])} {row['unit']}{where}")
        lines += [f"  {row['placement']}"] if row["value"] else []
    return [*lines, "", *aligned([["Support", "x [m]", "max [kN]", "min [kN]"], *support_rows(outcome)]), "", SIGNS]


def assumptions(answer: Json) -> list[str]:
    """The unchecked assumptions of an answer's trace."""
    return list(dict.fromkeys(text for step in answer["trace"] for text in step.get("assumptions", ())))


def answer_lines(answer: Json, *, steps: bool = False) -> list[str]:
    return [
        *(explain(answer["trace"]) if steps else ()),
        *outcome_lines(answer),
        *warning_lines(answer["warnings"]),
        *(f"Unchecked assumption: {text}" for text in ([] if steps else assumptions(answer))),
        *edition_lines(answer),
    ]
