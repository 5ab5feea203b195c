"""A floor survey as text, as a part of the sheet, and as a load plan in a file of its own."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from markupsafe import Markup

from normverk.document.jinja import render
from normverk.document.text import aligned
from normverk.model import Json
from normverk.numbers import rounded
from normverk.procedures.floor.layout.plan import COLUMN_WIDTH, PAPER_MARGIN, best_drawing, has_plan
from normverk.procedures.floor.layout.words import PLAIN, TYPESET, counted, left_out, verdict

PLAN_FILE = "load-plan.svg"
# The height that an upright A4 page of the sheet has for a drawing.
_COLUMN_HEIGHT = 252
_ROLES = {"fixed": "at its place", "free": "by q and P", "waived": "not in this safety class"}


def text(outcome: Json) -> list[str]:
    details = outcome["details"]
    asks = {question["id"]: question["ask"] for part in details["checklist"] for question in part["questions"]}
    lines = []
    for area in details["areas"]:
        lines += [f"{area['name']}: {_progress(area)}", *("  " + line for line in _area_lines(area, asks)), ""]
    return [line.replace("\u00a0", " ") for line in lines[:-1]]


def html(outcome: Json) -> Markup:
    details = outcome["details"]
    plan = best_drawing(details, ["A4"], COLUMN_WIDTH) if has_plan(details) else None
    own_page = plan is not None and (plan.width > COLUMN_WIDTH or plan.height > _COLUMN_HEIGHT)
    helpers = {
        "words": TYPESET,
        "verdict": _full_verdict,
        "progress": _progress,
        "treatment": _treatment,
        "stacks": _stacks,
    }
    return render("floor.html", **details | {"plan": plan}, own_page=own_page, margin=PAPER_MARGIN, **helpers)


def files(outcome: Any) -> dict[str, str]:
    """The load plan, if any area has a place."""
    details = outcome["details"]
    return {PLAN_FILE: best_drawing(details, ["A4", "A3"]).document()} if has_plan(details) else {}


def _progress(area: Json) -> str:
    total, still_open, guessed = (len(area[key]) for key in ("answers", "open", "guessed"))
    return f"{total - still_open} of {counted(total, 'question')} answered, {guessed} guessed, {still_open} open"


def _full_verdict(area: Json) -> tuple[bool | None, Markup]:
    passed, sentence = verdict(area)
    reservations = (Markup('<br><span class="muted">{}</span>').format(each) for each in left_out(area))
    return passed, Markup().join([sentence, *reservations])


def _treatment(load: Json) -> str:
    return _ROLES[load["role"]] + ("" if load["factor"] == 1 else f", times {rounded(load['factor'])}")


def _stacks(area: Json) -> list[tuple[str, Json]]:
    """Each stack with where it stands."""
    places = [("anywhere", area), *((f"on {strip['name']}", strip) for strip in area["strips"])]
    return [(where, stack) for where, place in places for stack in place["stacks"]]


def _area_lines(area: Json, asks: dict[str, str]) -> Iterator[str]:
    rows = [["Open", key, _shortened(asks[key])] for key in area["open"]]
    for key in area["guessed"]:
        rows += (["Guess", key, _shortened(PLAIN.entry(each))] for each in area["answers"][key] if each.get("guess"))
    yield from aligned(rows)
    if area["loads"]:
        members = [member["name"] for member in area["members"]]
        yield "Equal q in kN/m^2, for moment / shear:" if members else "Loads:"
        yield from aligned([["Load", "Size", *members, "Designed for"], *map(_load_row, area["loads"])], "  ")
    cover = area["cover"]
    for key, title in (("least_q", "Least q alone"), ("least_q_with_P", "Least q with P")):
        if cover[key]:
            yield f"{title}{', so far' if area['open'] else ''}: {PLAIN.deciding(cover[key], key)}"
    passed, sentence = verdict(area)
    chosen = "" if area["q"] is area["P"] is None else f"Chosen: {', '.join(PLAIN.chosen(area))}. "
    yield f"{chosen}{'FAILS: ' if passed is False else ''}{sentence}"
    yield from left_out(area)
    yield from (f"Stack {where}: {PLAIN.stack(stack)}" for where, stack in _stacks(area))
    yield from (f"{cycles['name']}: {PLAIN.cycles(cycles)}" for cycles in area["cycles"])


def _load_row(load: Json) -> list[str]:
    figures = [rounded(each, 3) for each in load["equivalent_q"]]
    pairs = map(" / ".join, zip(figures[::2], figures[1::2], strict=True))
    return [load["name"], PLAIN.size(load).replace("×", "x"), *pairs, _treatment(load)]


def _shortened(words: str, width: int = 96) -> str:
    words = " ".join(words.split())
    return words if len(words) <= width else words[: width - 4].rsplit(" ", 1)[0] + " ..."
