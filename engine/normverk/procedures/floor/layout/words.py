"""A survey's loads and answers in words, for the terminal, the sheet and the plan alike."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence

from normverk.document.blocks import Amount, Inline, Span, Typeset, joined
from normverk.document.figures import amount
from normverk.document.html import inline
from normverk.numbers import rounded
from normverk.procedures.floor.details import (
    AnswerItemData,
    AreaData,
    CoverFigure,
    CyclesData,
    DemandData,
    ListedFigure,
    StackData,
    SurveyedLoadData,
)

_QUANTITY_WORDS = {"per_day": " times a day", "days_per_year": " days a year", "per_year": " times a year"}


def lettering(text: Inline) -> str:
    """The words as they stand in a drawing."""
    if isinstance(text, str):
        return text
    if isinstance(text, Amount):
        return amount(text.value, text.unit, text.check, text.digits)
    if isinstance(text, Span):
        return text.text
    if isinstance(text, Typeset):
        return text.text.replace(" ", "\u00a0")
    return "".join(map(lettering, text))


def _unbroken(text: str) -> Typeset:
    return Typeset(text, lambda: inline(text.replace(" ", "\u00a0")))


def counted(number: int, noun: str) -> str:
    return f"{number} {noun}{'' if number == 1 else 's'}"


def posted_height(height: float) -> Amount:
    """Rounded down to the centimetre, since it is a limit."""
    return Amount(math.floor(height * 100 + 1e-9) / 100, "m")


def load_size(load: SurveyedLoadData) -> Inline:
    return ["2 × " if load["shape"] == "pair" else "", Amount(load["value"], load["unit"])]


def load_words(load: SurveyedLoadData) -> Inline:
    sizes = (load["apart"], " apart"), (load["width"], " wide"), (load["length"], " long")
    return joined(", ", [load_size(load), *([Amount(size, "m"), word] for size, word in sizes if size)])


def place_words(extent: Sequence[float]) -> Inline:
    x, y = (" to ".join(dict.fromkeys(rounded(end, 5) for end in ends)) for ends in (extent[:2], extent[2:]))
    return [_unbroken(f"x {x}"), ", ", _unbroken(f"y {y}")]


def chosen(**figures: float | None) -> list[Inline]:
    """q, P or both."""
    units = {"q": "kN/m^2", "P": "kN"}
    return [
        f"{key} not chosen" if value is None else [_unbroken(f"{key} = "), Amount(value, units[key])]
        for key, value in figures.items()
    ]


def stack_words(stack: StackData, mark: str = "") -> Inline:
    height: Inline = [f"{stack['name']} up to ", posted_height(stack["height"])]
    if stack["reduced_height"] is None:
        return height
    return [height, f" ({mark}", posted_height(stack["reduced_height"]), " where long-term loads act too)"]


def cycle_words(cycles: CyclesData) -> Inline:
    count, life = cycles["cycles"], cycles["service_life"]
    if count is None or life is None:
        return "load cycles unknown, as no service life is given"
    whole = f"{round(count):,}".replace(",", " ") if count >= 10 else rounded(count, 2)
    return [_unbroken(whole), f" load cycles in {rounded(life)} years"]


def item_words(item: AnswerItemData) -> Inline:
    """Without its rows."""
    figures: list[Inline] = ["None"] if item.get("none") else []
    if line_load := item.get("line_load"):
        figures.append([Amount(line_load, "kN/m"), " in all"])
    if load := item.get("load"):
        figures += [load_words(load), ["at ", place_words(load["place"])] if load["place"] else ""]
    if stack := item.get("stack"):
        figures.append([Amount(stack["load"], "kN/m^2"), " when ", Amount(stack["height"], "m"), " high"])
    figures += map(_listed, item.get("quantities", ()))
    return joined(": ", [item.get("name", ""), joined(". ", [joined(", ", figures), item.get("remark", "")])])


def _listed(figure: ListedFigure) -> Inline:
    value = Amount(figure["value"], figure["unit"])
    if figure["name"] in _QUANTITY_WORDS:
        return [value, _QUANTITY_WORDS[figure["name"]]]
    plural = "s" if figure["unit"] == "year" and figure["value"] != 1 else ""
    return [figure["name"].replace("_", " "), " ", value, plural]


def least_words(row: DemandData, key: CoverFigure) -> Inline:
    least = Amount(row[key] or 0, "kN/m^2")
    return [least, ", as P alone is enough" if key == "least_q_with_P" and not row[key] else f" ({_where(row)})"]


def _where(row: DemandData) -> str:
    company = "" if row["alone"] else " and the loads that act with it"
    return f"{row['load']}{company}, {row['effect']} in the {row['member']}"


def verdict_words(area: AreaData) -> Inline:
    """Whether q and P are known to cover the free loads."""
    cover = area["cover"]
    if area["lacking"]:
        return f"No verdict until these are given: {', '.join(area['lacking'])}."
    row = cover["utilisation"] or cover["least_q"]
    if cover["covered"] is None or row is None:
        return "No free load is given" + (" so far." if area["open"] else ", so q and P have nothing to cover.")
    used = row["utilisation"]
    utilisation: Inline = "" if used is None else [", utilisation ", Amount(used, check=True, digits=3)]
    governing: Inline = [f" Governing: {_where(row)}", utilisation, "."]
    if not cover["covered"]:
        return [Span("FAILS: q and P do not cover every free load.", "fail"), governing]
    if area["open"]:
        return ["q and P cover the free loads given so far, but questions are open.", governing]
    return [Span("q and P cover every free load.", "pass"), governing]


def left_out(area: AreaData) -> Iterator[str]:
    """What the verdict does not speak for, a sentence for each kind."""
    roles = {role: [load["name"] for load in area["loads"] if load["role"] == role] for role in ("fixed", "waived")}
    for title, names in (
        ("To be designed for in addition to q and P", roles["fixed"]),
        ("Not designed for in this safety class", roles["waived"]),
        ("Allowed only up to the stack height", [stack["name"] for stack in area["stacks"]]),
        ("Answered in words, which add no load", area["in_words"]),
    ):
        if names:
            yield f"{title}: {', '.join(names)}."
