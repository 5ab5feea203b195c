"""The one definition of whether a result has moved, and by what percentage."""

from __future__ import annotations

import math
from collections.abc import Mapping
from typing import NamedTuple, NotRequired, TypeGuard

from typing_extensions import TypedDict

from normverk.errors import NormverkError
from normverk.model import PlainValue
from normverk.model.result_data import QuantityData
from normverk.units import convert

# Machines differ in the last digits of powers, logarithms and matrix solutions.
RELATIVE = 1e-9
NEAR_ZERO = 1e-12


class Movement(NamedTuple):
    """`value` is the new one in the old one's unit, unless their units are not `comparable`."""

    moved: bool
    flips: bool
    value: PlainValue
    comparable: bool
    difference: float | None = None
    percent: float | None = None


class MovedData(TypedDict):
    """A recorded result that is not the same today. `today` is None where there is no answer any more."""

    name: str
    recorded: PlainValue
    today: PlainValue | None
    unit: str
    change: float | None
    percent: float | None
    unit_today: NotRequired[str]
    passed: NotRequired[bool | None]
    passed_today: NotRequired[bool | None]


def is_number(value: object) -> TypeGuard[float]:
    return isinstance(value, int | float) and not isinstance(value, bool)


def same_value(old: object, new: object, floor: float = NEAR_ZERO) -> bool:
    if is_number(old) and is_number(new):
        return math.isclose(old, new, rel_tol=RELATIVE, abs_tol=floor)
    if isinstance(old, list) and isinstance(new, list):
        return len(old) == len(new) and all(same_value(a, b, floor) for a, b in zip(old, new, strict=True))
    return type(old) is type(new) and bool(old == new)


def percent_change(old: float, new: float) -> float | None:
    """Positive where a value grows away from zero: -10 to -12 kN is +20 %. There is none from zero."""
    percent = 100 * (new - old) / old if old else math.inf
    return percent + 0.0 if math.isfinite(percent) else None


def movement(old: QuantityData, new: QuantityData) -> Movement:
    before, value = old["value"], new["value"]
    flips = "passed" in old and "passed" in new and old["passed"] != new["passed"]
    try:
        if is_number(value):
            value = convert(value, new["unit"], old["unit"])
        elif isinstance(value, list):
            value = [convert(each, new["unit"], old["unit"]) for each in value]
    except NormverkError:
        return Movement(True, flips, new["value"], False)
    moved = not same_value(before, value)
    if not (is_number(before) and is_number(value)):
        return Movement(moved, flips, value, True)
    if not moved:
        return Movement(False, flips, value, True, 0.0, 0.0)
    difference = value - before
    return Movement(
        True, flips, value, True, difference if math.isfinite(difference) else None, percent_change(before, value)
    )


def moved_results(recorded: Mapping[str, QuantityData], today: Mapping[str, QuantityData]) -> list[MovedData]:
    moved = []
    for name, old in recorded.items():
        entry = MovedData(name=name, recorded=old["value"], today=None, unit=old["unit"], change=None, percent=None)
        new = today.get(name)
        verdicts = old.get("passed"), new.get("passed") if new else None
        if new:
            found = movement(old, new)
            if not found.moved and verdicts[0] == verdicts[1]:
                continue
            entry.update({"today": found.value, "change": found.difference, "percent": found.percent})
            if not found.comparable:
                entry["unit_today"] = new["unit"]
        if verdicts != (None, None):
            entry["passed"], entry["passed_today"] = verdicts
        moved.append(entry)
    return moved
