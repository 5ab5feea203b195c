"""One floor area, from its answers to its equivalent load, stack heights and load cycles."""

from __future__ import annotations

from collections import Counter
from itertools import combinations
from typing import NamedTuple

from normverk.errors import InvalidInput, quoted
from normverk.model import Bounds
from normverk.numbers import rounded
from normverk.procedures.figures import within
from normverk.procedures.floor.answers import AnswerItem, QuestionAnswer, read_answers
from normverk.procedures.floor.cover import FreeLoad, demands, describe_cover
from normverk.procedures.floor.details import AreaData, AreaLoadData, CyclesData, StackData, StripData, Treatment
from normverk.procedures.floor.members import EFFECTS, Member, beam_floor
from normverk.procedures.floor.method import FloorRules
from normverk.procedures.floor.places import Extent, GridLines, read_surface, require_inside
from normverk.procedures.floor.reading import optional
from normverk.procedures.floor.request import AreaRequest, StripRequest
from normverk.procedures.floor.surveyed_loads import Site, SurveyedLoad

FRAMING = ("primary_span", "primary_spacing", "secondary_spacing")
# The upper bound catches millimetres that were typed without their unit.
_SPAN = Bounds(min=0.1, max=200)


class Strip(NamedTuple):
    name: str
    extent: Extent
    q: float


def survey_area(name: str, data: AreaRequest, method: FloorRules, grid: GridLines) -> AreaData:
    site = Site(method, grid, read_surface(data, grid))
    framing = [optional(data, key, "m", _SPAN) for key in FRAMING]
    q, point_load = optional(data, "q", "kN/m^2"), optional(data, "P", "kN")
    strips = _strips(data.get("strips") or {}, q, site)
    with within("", "answers"):
        answers = read_answers(data.get("answers") or {}, site)
    entries = _named(answers)
    with within("", "safety_class"):
        accidental = method.accidental_required(data.get("safety_class"))
    members = _members(framing, method)
    loads, free = _loads(entries, members, accidental, method)
    found = demands(members, free, method.at_once)
    lasting = max((demand.lasting for demand in found), default=0.0)
    return {
        "name": name,
        "place": list(site.extent) if site.extent else None,
        "q": q,
        "P": point_load,
        "members": [member.to_dict() for member in members],
        "lacking": _lacking([*framing, q, point_load]),
        "open": [answer.question.id for answer in answers if answer.open],
        "guessed": [answer.question.id for answer in answers if answer.guessed],
        "uncounted": [answer.question.id for answer in answers if answer.hides_a_load],
        "in_words": [answer.question.id for answer in answers if answer.in_words],
        "answers": {answer.question.id: [entry.to_dict() for entry in answer.entries] for answer in answers},
        "loads": loads,
        "cover": describe_cover(found, q, point_load),
        "stacks": _stacks(entries, q, lasting, method),
        "strips": [_described(strip, _stacks(entries, strip.q, lasting, method)) for strip in strips],
        "cycles": _cycles(entries, method),
    }


def _lacking(figures: list[float | None]) -> list[str]:
    return [key for key, value in zip((*FRAMING, "q", "P"), figures, strict=True) if value is None]


def _described(strip: Strip, stacks: list[StackData]) -> StripData:
    return {"name": strip.name, "place": list(strip.extent), "q": strip.q, "stacks": stacks}


def require_apart(extents: dict[str, Extent], what: str) -> None:
    for (first, one), (second, other) in combinations(extents.items(), 2):
        if one.overlaps(other):
            with within("", what, second):
                raise InvalidInput(f"The {what} {quoted(first)} ({one}) and {quoted(second)} ({other}) overlap.")


def _named(answers: list[QuestionAnswer]) -> dict[str, tuple[str, AnswerItem]]:
    """Each entry with figures, and its question, under a name that no other has."""
    found = [(answer.question.id, entry) for answer in answers for entry in answer.entries if entry.has_figures]
    names = [entry.name or f"Answer {question}" for question, entry in found]
    counts, named = Counter(names), dict[str, tuple[str, AnswerItem]]()
    for name, each in zip(names, found, strict=True):
        unique, number = name, 0
        while unique in named or (unique == name and counts[name] > 1):
            number += 1
            unique = f"{name} ({number})"
        named[unique] = each
    return named


def _members(framing: list[float | None], method: FloorRules) -> list[Member]:
    span, spacing, secondary_spacing = framing
    if span is None or spacing is None or secondary_spacing is None:
        return []
    return beam_floor(span, spacing, secondary_spacing, method.positive("strip_width", "m"))


def _loads(
    entries: dict[str, tuple[str, AnswerItem]], members: list[Member], accidental: bool, method: FloorRules
) -> tuple[list[AreaLoadData], list[FreeLoad]]:
    """Every load described, and those that q and P must cover."""
    described: list[AreaLoadData] = []
    free = []
    for name, (question, entry) in entries.items():
        if not (load := entry.load):
            continue
        role = _treatment(load, accidental)
        factor = method.positive("accidental_factor") if (load.kind, role) == ("accidental", "free") else 1.0
        footprint = load.footprint
        equivalents = [member.equivalent(effect, footprint) for member in members for effect in EFFECTS]
        described.append(
            {
                "name": name,
                "question": question,
                "guess": entry.guess,
                "role": role,
                "factor": factor,
                **load.to_dict(),
                "equivalent_q": equivalents,
            }
        )
        if role == "free":
            free.append(FreeLoad(name, footprint._replace(intensity=factor * load.value), load.duration))
    return described, free


def _treatment(load: SurveyedLoad, accidental_required: bool) -> Treatment:
    if load.kind == "accidental" and not accidental_required:
        return "waived"
    return "fixed" if load.fixed else "free"


def _strips(typed: dict[str, StripRequest], q: float | None, site: Site) -> list[Strip]:
    strips = []
    for name, data in typed.items():
        with within(f"Strip {quoted(name)}", "strips", name):
            extent, own = read_surface(data, site.grid), optional(data, "q", "kN/m^2")
            if extent is None or own is None:
                raise InvalidInput("It needs a q, and a place: grid, or x and y.")
            require_inside(extent, site.extent)
            if q is not None and own < q:
                raise InvalidInput(f"Its q is below the area's {rounded(q)} kN/m^2. Make it an area of its own.")
        strips.append(Strip(name, extent, own))
    require_apart({strip.name: strip.extent for strip in strips}, "strips")
    return strips


def _stacks(
    entries: dict[str, tuple[str, AnswerItem]], q: float | None, lasting: float, method: FloorRules
) -> list[StackData]:
    stacks: list[StackData] = []
    for name, (_, entry) in entries.items():
        if entry.stack and q is not None:
            goods = {"load": entry.stack[0], "height": entry.stack[1]}
            height, reduced = (
                method.compute("stack_height", allowed=allowed, **goods) for allowed in (q, max(q - lasting, 0.0))
            )
            stacks.append({"name": name, "height": height, "reduced_height": reduced if lasting else None})
    return stacks


def _cycles(entries: dict[str, tuple[str, AnswerItem]], method: FloorRules) -> list[CyclesData]:
    """An entry's own service life comes before the area's, which is the longest that stands alone."""
    often = {name: each for name, each in entries.items() if {"per_day", "per_year"} & each[1].quantities.keys()}
    lives = [entry.quantities.get("service_life", 0) for name, (_, entry) in entries.items() if name not in often]
    cycles: list[CyclesData] = []
    for name, (question, entry) in often.items():
        figures = {key: entry.quantities[key] for key in entry.quantities if "per_" in key}
        life, count = entry.quantities.get("service_life") or max(lives, default=0) or None, None
        if life:
            with within(f"Question {question}", "answers", question):
                count = method.compute(
                    "daily_cycles" if "per_day" in figures else "yearly_cycles", service_life=life, **figures
                )
        described: CyclesData = {"name": name, "service_life": life, "cycles": count}
        if "per_day" in figures:
            described |= {"per_day": figures["per_day"], "days_per_year": figures["days_per_year"]}
        else:
            described["per_year"] = figures["per_year"]
        cycles.append(described)
    return cycles
