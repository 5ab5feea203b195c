"""Read a range of spans, such as `10..60`."""

from __future__ import annotations

import math

from normverk.errors import InvalidInput, LimitExceeded, quoted
from normverk.library.values import is_blank
from normverk.model import TOLERANCE, Bounds
from normverk.numbers import split_unit
from normverk.procedures.figures import read_number
from normverk.procedures.load_models.spans import read_numbers, read_spans

MAX_BRIDGES = 100
_DEFAULT_STEPS = 25


def read_range(typed: str, step: object = None, proportions: object = None) -> list[tuple[float, ...]]:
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
    shape = read_numbers("proportions", proportions, "", Bounds(above=0)) or (1.0,)
    lengths = [first + count * stride for count in range(max(math.ceil(steps), 1))] + [last]
    return [read_spans([round(length * (part / max(shape)), 9) for part in shape]) for length in lengths]


def _round_step(least: float) -> float:
    power = 10.0 ** math.floor(math.log10(least))
    return next(power * digit for digit in (1, 2, 5, 10) if power * digit >= least * (1 - TOLERANCE))


def _length(name: str, typed: object, unit: str = "") -> float:
    return read_number(name, typed, "m", Bounds(above=0), typed_in=unit)
