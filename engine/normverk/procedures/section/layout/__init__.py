"""A section analysis as text, and as a part of a sheet."""

from __future__ import annotations

from markupsafe import Markup

from normverk.document.jinja import render
from normverk.document.text import aligned, quantity
from normverk.model import Json
from normverk.numbers import readable
from normverk.procedures.section.layout.drawing import drawing

_HEADINGS = {
    "positive": "Positive bending, with the top compressed",
    "negative": "Negative bending, with the bottom compressed",
    "compression": "Uniform compression",
}
_SUPPORTS = {
    "between_webs": "both edges",
    "intermediate": "beside a groove",
    "edge_stiffener": "edge stiffener",
    "lip": "lip",
    "free_edge": "free edge",
    "tension": "in tension",
}


def text(outcome: Json) -> list[str]:
    details = outcome["details"]
    rows = [
        [name, f"= {quantity(result['value'], result['unit'])}", result["title"]]
        for name, result in outcome["results"].items()
    ]
    lines = [f"{outcome['title']}. {_scope(details)}", *aligned(rows)]
    for name, loading in details["loadings"].items():
        lines.append(f"{_HEADINGS[name]}: {' '.join([*_findings(loading), *loading['remarks']])}")
    return lines


def html(outcome: Json) -> Markup:
    details = outcome["details"]
    loadings = [
        {
            "heading": _HEADINGS[name],
            "drawing": drawing(details, _HEADINGS[name], loading, compressed_side=name),
            "findings": _findings(loading),
            "remarks": loading["remarks"],
            "ineffective": loading["ineffective"],
            "reduced": loading["reduced"],
            "parts": [part | {"support": _SUPPORTS[part["support"]]} for part in loading["parts"]],
        }
        for name, loading in details["loadings"].items()
    ]
    gross = drawing(details, outcome["title"])
    return render("section.html", details=details, scope=_scope(details), gross=gross, loadings=loadings)


def _scope(details: Json) -> str:
    scope = f"The design thickness is {readable(details['thickness'])} mm."
    if details["strip_width"]:
        scope += f" Results are for a strip {readable(details['strip_width'])} mm wide."
    return scope


def _findings(loading: Json) -> list[str]:
    reduced = dict.fromkeys(str(part["number"]) for part in loading["parts"] if part["effective_width"] < part["width"])
    if reduced:
        which = f"Part {', '.join(reduced)} is" if len(reduced) == 1 else f"Parts {', '.join(reduced)} are"
        findings = [f"{which} partly ineffective."]
    else:
        findings = ["No width is reduced."]
    if "iterations" in loading:
        count = loading["iterations"]
        findings.append(f"The neutral axis settled in {count} iteration{'s' * (count > 1)}.")
    if loading.get("limiting_part"):
        findings.append(f"The allowable stress of part {loading['limiting_part']} limits the moment.")
    return findings
