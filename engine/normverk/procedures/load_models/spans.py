"""Read spans and sections as users give them, in metres."""

from __future__ import annotations

from normverk.errors import InvalidInput, LimitExceeded, MissingInput
from normverk.evaluation.calculation import Calculation
from normverk.library.rulebook import Rulebook
from normverk.library.values import is_blank, read_value
from normverk.model import TOLERANCE, Bounds, Input
from normverk.numbers import exact
from normverk.units import convert

MAX_SPANS = 20
MAX_SECTIONS = 20
SHORTEST, LONGEST = 0.01, 10_000.0
_ANY = Bounds()


def read_spans(typed: object) -> tuple[float, ...]:
    if is_range(typed):
        raise InvalidInput("spans: A range is for a comparison of two load models. Name one to compare against.")
    spans = read_numbers("spans", typed, "m", Bounds(above=0))
    if not spans:
        raise MissingInput("Load effects need spans, in m. Give them like spans=20 or spans=20+30+20.", ["spans"])
    if len(spans) > MAX_SPANS:
        raise LimitExceeded(f"The beam has {len(spans)} spans; the limit is {MAX_SPANS}.", ["spans"])
    if min(spans) < SHORTEST or max(spans) > LONGEST:
        raise LimitExceeded(f"spans: Each must be from {SHORTEST:g} to {LONGEST:,g} m.", ["spans"])
    return spans


def read_sections(typed: object, length: float) -> tuple[float, ...]:
    sections = read_numbers("at", typed, "m", Bounds(min=0))
    if len(sections) > MAX_SECTIONS:
        raise LimitExceeded(f"at names {len(sections)} sections; the limit is {MAX_SECTIONS}.", ["at"])
    if sections and max(sections) > length * (1 + TOLERANCE):
        raise InvalidInput(f"at: {exact(max(sections))} m is beyond the beam, which is {length:g} m long.", ["at"])
    return sections


def spans_as_input(book: Rulebook, spans: tuple[float, ...]) -> dict[str, list[float]]:
    """The spans as the code's own input, where it has one: a dynamic allowance may depend on them."""
    declared = book.inputs.get("spans")
    if declared is None or declared.type != "list":
        return {}
    return {"spans": [convert(span, "m", declared.unit) for span in spans]}


def spans_of(calculation: Calculation, typed: object) -> tuple[float, ...]:
    """Those of a request, or else the code's input `spans`."""
    given = calculation.given.get("spans")
    if typed is None and isinstance(given, tuple):
        calculation.mark_read("spans")
        typed = [convert(span, calculation.book.inputs["spans"].unit, "m") for span in given]
    return read_spans(typed)


def is_range(typed: object) -> bool:
    return isinstance(typed, str) and ".." in typed


def read_numbers(name: str, typed: object, unit: str, bounds: Bounds = _ANY) -> tuple[float, ...]:
    """A list, of which a blank or an empty one has no items."""
    if is_blank(typed) or (isinstance(typed, list | tuple) and not typed):
        return ()
    numbers = read_value(Input(name, name, "list", unit, bounds=bounds), typed)
    assert isinstance(numbers, tuple)
    return numbers
