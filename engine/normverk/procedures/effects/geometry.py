"""Read spans, sections and ranges of spans as users give them, in metres."""

from __future__ import annotations

import math
from typing import Any

from normverk.errors import InvalidInput, LimitExceeded, MissingInput, quoted
from normverk.library.rulebook import Rulebook
from normverk.library.values import is_blank, read_value
from normverk.model import TOLERANCE, Bounds, Input, Json
from normverk.numbers import exact, split_unit
from normverk.procedures.figures import read_number
from normverk.units import convert

MAX_SPANS = 20
MAX_SECTIONS = 20
MAX_BRIDGES = 100
SHORTEST, LONGEST = 0.01, 10_000.0

_DEFAULT_STEPS = 25


def read_spans(typed: Any) -> tuple[float, ...]:
    if is_blank(typed):
        raise MissingInput("Load effects need spans, in m. Give them like spans=20 or spans=20+30+20.", ["spans"])
    if is_range(typed):
        raise InvalidInput("spans: A range is for a comparison of two load models. Name one to compare against.")
    spans = _numbers("spans", typed, "m", Bounds(above=0))
    if len(spans) > MAX_SPANS:
        raise LimitExceeded(f"The beam has {len(spans)} spans; the limit is {MAX_SPANS}.", ["spans"])
    if min(spans) < SHORTEST or max(spans) > LONGEST:
        raise LimitExceeded(f"spans: Each must be from {SHORTEST:g} to {LONGEST:,g} m.", ["spans"])
    return spans


def read_sections(typed: Any, spans: tuple[float, ...]) -> tuple[float, ...]:
    sections = (
        ()
        if is_blank(typed) or (isinstance(typed, list | tuple) and not typed)
        else _numbers("at", typed, "m", Bounds(min=0))
    )
    if len(sections) > MAX_SECTIONS:
        raise LimitExceeded(f"at names {len(sections)} sections; the limit is {MAX_SECTIONS}.", ["at"])
    if sections and max(sections) > sum(spans) * (1 + TOLERANCE):
        raise InvalidInput(f"at: {exact(max(sections))} m is beyond the beam, which is {sum(spans):g} m long.", ["at"])
    return sections


def spans_as_input(book: Rulebook, spans: tuple[float, ...]) -> Json:
    """The spans as the code's own input, where it has one: a dynamic allowance may depend on them."""
    declared = book.inputs.get("spans")
    if declared is None or declared.type != "list":
        return {}
    return {"spans": [convert(span, "m", declared.unit) for span in spans]}


def is_range(typed: Any) -> bool:
    return isinstance(typed, str) and ".." in typed


def read_range(typed: str, step: Any = None, proportions: Any = None) -> list[tuple[float, ...]]:
    """The bridges of `10..60`, whose longest span runs over the range, both ends included."""
    start, _, end = typed.partition("..")
    if is_blank(start) or is_blank(end) or end.startswith(".") or ".." in end or "+" in typed:
        raise InvalidInput(f"spans: {quoted(typed)} is not a range. Write it like 10..60.", ["spans"])
    last = _length("spans", end)
    first = _length("spans", start, unit=split_unit(end)[1])
    if first >= last:
        raise InvalidInput(f"spans: The range {quoted(typed)} must rise. Write it like 10..60.", ["spans"])
    read_spans([first, last])
    stride = _round_step((last - first) / _DEFAULT_STEPS) if is_blank(step) else _length("step", step)
    steps = (last - first) / stride - 1e-9
    if steps > MAX_BRIDGES - 1:
        raise LimitExceeded(f"The range has more than the limit of {MAX_BRIDGES} bridges. Take a longer step.")
    shape = (1.0,) if is_blank(proportions) else _numbers("proportions", proportions, "", Bounds(above=0))
    lengths = [first + count * stride for count in range(max(math.ceil(steps), 1))] + [last]
    return [read_spans([round(length * (part / max(shape)), 9) for part in shape]) for length in lengths]


def _round_step(least: float) -> float:
    power = 10.0 ** math.floor(math.log10(least))
    return next(power * digit for digit in (1, 2, 5, 10) if power * digit >= least * (1 - TOLERANCE))


def _length(name: str, typed: Any, unit: str = "") -> float:
    return read_number(name, typed, "m", Bounds(above=0), typed_in=unit)


def _numbers(name: str, typed: Any, unit: str, bounds: Bounds) -> tuple[float, ...]:
    numbers: Any = read_value(Input(name, name, "list", unit, bounds=bounds), typed)
    return tuple(numbers)
