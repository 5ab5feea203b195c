"""Find a value that reproduces itself, or the step in the rules that leaves none."""

from __future__ import annotations

from collections.abc import Callable
from typing import NamedTuple

from normverk.errors import LimitExceeded

# Changes that shrink more slowly than this, over two rounds, are going round a step.
_PROGRESS = 0.7


class Settled(NamedTuple):
    """One value, or the two that lie on either side of a step."""

    values: tuple[float, ...]
    iterations: int


def settle(improved: Callable[[float], float], start: float, *, tolerance: float, limit: int) -> Settled:
    """Each value gives the next. If they swing without closing in, the interval between them is halved instead."""
    value, halving = start, False
    latest: dict[bool, float] = {}  # the latest value that was too low (True), and too high
    changes: list[float] = []
    for iteration in range(1, limit + 1):
        change = improved(value) - value
        if abs(change) <= tolerance:
            return Settled((value,), iteration)
        latest[change > 0] = value
        changes.append(abs(change))
        halving |= len(latest) == 2 and iteration > 4 and changes[-1] > _PROGRESS * changes[-3]
        if halving and abs(latest[True] - latest[False]) <= tolerance:
            is_step = abs(change) > 1000 * tolerance
            return Settled(tuple(latest.values()) if is_step else (value,), iteration)
        value = sum(latest.values()) / 2 if halving else value + change
    raise LimitExceeded(f"The effective section did not converge with max_iterations at {limit}. No result is given.")
