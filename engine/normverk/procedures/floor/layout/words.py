"""A survey's loads and answers in words, for the terminal, the sheet and the plan alike."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple

from normverk.document import text
from normverk.document.figures import amount
from normverk.model import Json
from normverk.numbers import rounded

_QUANTITY_WORDS = {"per_day": "{} times a day", "days_per_year": "{} days a year", "per_year": "{} times a year"}


def counted(number: int, noun: str) -> str:
    return f"{number} {noun}{'' if number == 1 else 's'}"


def rounded_down(number: float) -> float:
    """To the centimetre, for a limit that is posted."""
    return math.floor(number * 100 + 1e-9) / 100


def whole(number: float) -> str:
    return f"{round(number):,}".replace(",", "\u00a0") if number >= 10 else rounded(number, 2)


class Words(NamedTuple):
    quantity: Callable[[float, str], str]

    def size(self, load: Json) -> str:
        return ("2 × " if load["shape"] == "pair" else "") + self.quantity(load["value"], load["unit"])

    def load(self, load: Json) -> str:
        sizes = [(load[key], word) for key, word in (("apart", "apart"), ("width", "wide"), ("length", "long"))]
        return ", ".join([self.size(load), *(f"{self.quantity(size, 'm')} {word}" for size, word in sizes if size)])

    def place(self, extent: Sequence[float]) -> str:
        x, y = (" to ".join(dict.fromkeys(rounded(end, 5) for end in ends)) for ends in (extent[:2], extent[2:]))
        return ", ".join(each.replace(" ", "\u00a0") for each in (f"x {x}", f"y {y}"))

    def chosen(self, area: Json) -> list[str]:
        """q and P, as far as `area` has such keys."""
        return [
            f"{key} not chosen" if area[key] is None else f"{key}\u00a0=\u00a0{self.quantity(area[key], unit)}"
            for key, unit in (("q", "kN/m^2"), ("P", "kN"))
            if key in area
        ]

    def stack(self, stack: Json, mark: str = "") -> str:
        height = f"{stack['name']} up to {self.quantity(rounded_down(stack['height']), 'm')}"
        if stack["reduced_height"] is None:
            return height
        reduced = self.quantity(rounded_down(stack["reduced_height"]), "m")
        return f"{height} ({mark}{reduced} where long-term loads act too)"

    def cycles(self, cycles: Json) -> str:
        if cycles["cycles"] is None:
            return "load cycles unknown, as no service life is given"
        return f"{whole(cycles['cycles'])} load cycles in {rounded(cycles['service_life'])} years"

    def entry(self, entry: Json) -> str:
        """Without its rows."""
        figures = ["None"] if entry.get("none") else []
        if line_load := entry.get("line_load"):
            figures.append(f"{self.quantity(line_load, 'kN/m')} in all")
        if load := entry.get("load"):
            figures += [self.load(load), *([f"at {self.place(load['place'])}"] if load["place"] else [])]
        if stack := entry.get("stack"):
            figures.append(f"{self.quantity(stack['load'], 'kN/m^2')} when {self.quantity(stack['height'], 'm')} high")
        for each in entry.get("quantities", ()):
            words = _QUANTITY_WORDS.get(each["name"], each["name"].replace("_", " ") + " {}")
            plural = "s" if each["unit"] == "year" and each["value"] != 1 else ""
            figures.append(words.format(self.quantity(each["value"], each["unit"]) + plural))
        said = ". ".join(filter(None, [", ".join(figures), entry.get("remark")]))
        return ": ".join(filter(None, [entry.get("name"), said]))

    def deciding(self, row: Json, key: str) -> str:
        if key == "least_q_with_P" and not row[key]:
            return f"{self.quantity(0, 'kN/m^2')}, as P alone is enough"
        return f"{self.quantity(row[key], 'kN/m^2')} ({where(row)})"


def where(row: Json) -> str:
    company = "" if row["alone"] else " and the loads that act with it"
    return f"{row['load']}{company}, {row['effect']} in the {row['member']}"


def verdict(area: Json) -> tuple[bool | None, str]:
    """Whether q and P are known to cover the free loads, and a sentence that says so."""
    cover = area["cover"]
    if area["lacking"]:
        return None, f"No verdict until these are given: {', '.join(area['lacking'])}."
    if cover["covered"] is None:
        return None, "No free load is given" + (" so far." if area["open"] else ", so q and P have nothing to cover.")
    row = cover["utilisation"] or cover["least_q"]
    used = (
        "" if row["utilisation"] is None else f", utilisation {text.quantity(row['utilisation'], check=True, digits=3)}"
    )
    governing = f"Governing: {where(row)}{used}."
    if not cover["covered"]:
        return False, f"q and P do not cover every free load. {governing}"
    if area["open"]:
        return None, f"q and P cover the free loads given so far, but questions are open. {governing}"
    return True, f"q and P cover every free load. {governing}"


def left_out(area: Json) -> Iterator[str]:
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


PLAIN = Words(text.quantity)
TYPESET = Words(amount)
