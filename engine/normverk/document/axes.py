"""The range and the ticks of a plot's axis."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import NamedTuple

from normverk.document.figures import amount

# Beyond this, the arithmetic of a plot would overflow.
_LARGEST = 1e150


class Axis(NamedTuple):
    """On a logarithmic axis, `low` and `high` are exponents of ten."""

    low: float
    high: float
    ticks: list[tuple[float, str]]
    log: bool = False

    def holds(self, value: float) -> bool:
        return abs(value) < _LARGEST and (value > 0 or not self.log)

    def share(self, value: float) -> float:
        """How far along the axis a value lies, from 0 to 1."""
        return ((math.log10(value) if self.log else value) - self.low) / (self.high - self.low)


def linear_axis(values: Sequence[float], room: float, margin: float) -> Axis:
    """`room` is the number of ticks that fit, and `margin` the share that is added at each end."""
    low, high = _widened([value for value in values if abs(value) < _LARGEST], margin)
    least = (high - low) / max(room, 2.5)
    power = 10.0 ** math.floor(math.log10(least))
    step = next(size * power for size in (1, 2, 2.5, 5, 10, 20) if size * power >= least)
    ticks = [number * step for number in range(math.ceil(low / step), math.floor(high / step) + 1)]
    return Axis(low, high, _labelled(ticks))


def log_axis(values: Sequence[float], room: float, margin: float) -> Axis:
    low, high = _widened([math.log10(value) for value in values if 0 < value < _LARGEST], margin)
    ticks: list[float] = []
    for sizes in (range(1, 10), (1, 2, 5), (1,)):
        every = (size * 10.0**power for power in range(math.floor(low), math.ceil(high)) for size in sizes)
        ticks = [tick for tick in every if tick and low <= math.log10(tick) <= high]
        if len(ticks) <= room + 1:
            break
    return Axis(low, high, _labelled(ticks[:: math.ceil(len(ticks) / (max(room, 2) + 1)) or 1]), log=True)


def _widened(values: Sequence[float], margin: float) -> tuple[float, float]:
    low, high = min(values, default=0.0), max(values, default=1.0)
    if high - low <= max(1e-5 * abs(high), 1 / _LARGEST):
        room = max(abs(high) * 0.1, 1 / _LARGEST) if high else 1.0
        return low - room, high + room
    return low - margin * (high - low), high + margin * (high - low)


def _labelled(ticks: Sequence[float]) -> list[tuple[float, str]]:
    return [(tick, amount(tick, digits=7)) for tick in ticks]
