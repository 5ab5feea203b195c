"""A survey of a floor's loads: what is open, the equivalent load of each area, and the facts for its load plan."""

from __future__ import annotations

from collections.abc import Iterator

from normverk.errors import InvalidInput, LimitExceeded, quoted
from normverk.evaluation.calculation import Calculation
from normverk.library.values import is_blank
from normverk.model import Quantity
from normverk.numbers import exact
from normverk.procedures.figures import within
from normverk.procedures.floor.area import require_apart, survey_area
from normverk.procedures.floor.cautions import area_warnings
from normverk.procedures.floor.details import AreaData, ChecklistPartData, FloorDetails
from normverk.procedures.floor.method import FloorRules
from normverk.procedures.floor.places import Extent, read_grid
from normverk.procedures.floor.request import FloorRequest
from normverk.procedures.outcome import Outcome

MAX_AREAS = 50
MAX_LOADS = 500


def run(calculation: Calculation, request: FloorRequest) -> Outcome[FloorDetails]:
    if len(request["areas"]) > MAX_AREAS:
        raise LimitExceeded(f"The survey has {len(request['areas'])} areas; the limit is {MAX_AREAS}. Split it.")
    method = FloorRules(calculation, request.get("method"))
    grid = read_grid(request.get("grid"))
    areas: list[AreaData] = []
    for name, data in request["areas"].items():
        with within(f"Area {quoted(name)}", "areas", name):
            areas.append(survey_area(str(name), data or {}, method, grid))
        if sum(len(area["loads"]) for area in areas) > MAX_LOADS:
            raise LimitExceeded(f"The survey has more than the limit of {MAX_LOADS} loads. Split it.")
    require_apart({area["name"]: Extent(*area["place"]) for area in areas if area["place"]}, "areas")
    scales = method.scales()
    details: FloorDetails = {
        "method": method.name,
        "plan": {
            "title": "" if is_blank(request.get("title")) else str(request["title"]),
            "basis": f"{calculation.book.code.id}, edition {calculation.book.edition.id}",
            "scales": _scales(request.get("scale"), scales),
            "grid": {axis: [[name, at] for name, at in lines.items()] for axis, lines in grid.items()},
        },
        "checklist": _checklist(method),
        "areas": areas,
    }
    if "at_once" in method.definition:
        details["at_once"] = dict(method.at_once)
    for area in areas:
        for kind, message in area_warnings(area):
            method.warn(kind, f"{area['name']}: {message}")
    results = {
        f"{area['name']}.{key}": result._replace(title=f"{area['name']}: {result.title}")
        for area in areas
        for key, result in _results(area)
    }
    return Outcome("floor", method.rule.title, results, details)


def _checklist(method: FloorRules) -> list[ChecklistPartData]:
    return [
        {
            "heading": part.heading,
            "clause": part.clause,
            "source": part.source,
            "kind": part.kind,
            "questions": [{"id": each.id, "ask": each.ask, "columns": each.columns} for each in part.questions],
        }
        for part in method.parts
        if part.questions
    ]


def _scales(typed: int | str | None, allowed: list[float]) -> list[float]:
    """Those that the plan may be drawn at."""
    if is_blank(typed):
        return allowed
    chosen = [scale for scale in allowed if str(typed).replace(" ", "").removeprefix("1:") == exact(scale)]
    if not chosen:
        with within("", "scale"):
            raise InvalidInput(
                f"The scale is {' or '.join(f'1:{exact(each)}' for each in allowed)}, not {quoted(typed)}."
            )
    return chosen


def _results(area: AreaData) -> Iterator[tuple[str, Quantity]]:
    """What cannot be known yet is left out, and never given as zero."""
    cover = area["cover"]
    so_far = ", for the answers so far" if area["open"] else ""
    yield "complete", Quantity(not (area["open"] or area["lacking"]), "", "nothing is open", check=True)
    if row := cover["least_q"]:
        yield "least_q", Quantity(row["least_q"], "kN/m^2", "least q alone" + so_far)
    if (row := cover["least_q_with_P"]) and row["least_q_with_P"] is not None:
        yield "least_q_with_P", Quantity(row["least_q_with_P"], "kN/m^2", "least q with P" + so_far)
    # An open question can still overturn a pass, but not a failure.
    if cover["covered"] is False or (cover["covered"] and not area["open"]):
        yield "covered", Quantity(bool(cover["covered"]), "", "q and P cover the free loads", check=True)
    if cover["covered"] is not None and (row := cover["utilisation"] or cover["least_q"]):
        yield "governing_load", Quantity(row["load"], "", "governing load" + so_far)
