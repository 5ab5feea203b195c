"""The worst cover of a distributed load: whole adverse parts of an influence line, between its zero points."""

from __future__ import annotations

from collections.abc import Callable
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from normverk.procedures.statics import cubics
from normverk.procedures.statics.cubics import Floats, Indices
from normverk.procedures.statics.lines import SAME_PLACE, Lines

_NEGLIGIBLE = 1e-10


class AdverseParts(NamedTuple):
    """Where each side is positive, from left to right: (sides, parts). One with fewer parts is filled with zeros."""

    starts: Floats
    ends: Floats
    areas: Floats

    def of(self, side: int) -> list[tuple[float, float]]:
        starts, ends, areas = (each[side].tolist() for each in self)
        return [(start, end) for start, end, area in zip(starts, ends, areas, strict=True) if area > 0]


class Coverage(NamedTuple):
    """The largest effect on each side. Every adverse part from `start` to `end` is loaded; `length` counts gaps."""

    effect: Floats
    start: Floats
    end: Floats
    length: Floats
    intensity: Floats


class _Segments(NamedTuple):
    """Stretches of all lines in one chain. Each lies from `low` to `high` within the piece of that `number`."""

    number: Indices
    curves: Floats
    low: Floats
    high: Floats


def adverse_parts(lines: Lines) -> AdverseParts:
    """A part ends wherever the line is zero, also at a support where it keeps its sign."""
    knots, ordinates = lines.peaks
    noise = _NEGLIGIBLE * np.maximum(np.abs(ordinates).max(axis=0).max(axis=1), 1)
    number, curves, low, high = _segments_of_one_sign(lines, knots, noise)
    row = number // lines.lengths.shape[1]
    at_low, at_high = cubics.value(curves, np.array([low, high]))
    noise = noise[row]
    sign = np.sign(at_low + at_high) * (np.abs(at_low + at_high) > noise)
    opens = np.abs(at_low) <= noise
    opens[0] = True
    opens[1:] |= (np.abs(at_high) <= noise)[:-1] | (row[1:] != row[:-1]) | (sign[1:] != sign[:-1])
    first = opens.nonzero()[0]
    last = np.append(first[1:], len(row)) - 1
    from_zero = cubics.integral(curves, np.array([low, high]))
    areas = np.abs(np.add.reduceat(from_zero[1] - from_zero[0], first))
    origins = lines.breaks.take(number + row)
    found = np.array([(origins + low)[first], (origins + high)[last], areas])
    # The parts are gathered side by side, and numbered within each.
    sides = (row + (sign < 0) * len(lines))[first]
    order = sides.argsort(kind="stable")
    order = order[sign[first][order] != 0]
    sides = sides[order]
    part = np.arange(len(sides)) - sides.searchsorted(sides)
    parts = np.zeros((3, 2 * len(lines), part.max(initial=0) + 1))
    parts[:, sides, part] = found[:, order]
    return AdverseParts(*parts)


def _segments_of_one_sign(lines: Lines, knots: Floats, noise: Floats) -> _Segments:
    """The pieces are cut where they turn, and then where they cross zero."""
    knots = knots.reshape(4, -1).T.copy()
    knots.sort()
    number, step = (knots[:, 1:] - knots[:, :-1] > SAME_PLACE).nonzero()
    curves, low, high = lines.pieces.reshape(4, -1).take(number, axis=1), knots[number, step], knots[number, step + 1]
    at_low, at_high = cubics.value(curves, np.array([low, high]))
    clear = np.minimum(np.abs(at_low), np.abs(at_high)) > noise[number // lines.lengths.shape[1]]
    crosses = clear & (at_low * at_high < 0)
    if not crosses.any():
        return _Segments(number, curves, low, high)
    crossing = crosses.nonzero()[0]
    roots = cubics.root_between(curves[:, crossing], low[crossing], high[crossing])
    twice, before = np.arange(len(number)).repeat(1 + crosses), crossing + np.arange(len(crossing))
    low, high = low[twice], high[twice]
    high[before] = low[before + 1] = roots
    return _Segments(number[twice], curves.take(twice, axis=1), low, high)


def worst_coverage(
    parts: AdverseParts,
    intensity: float | Callable[[Floats], Floats],
    *,
    including: tuple[float, float] | None = None,
    max_length: float = np.inf,
) -> Coverage:
    """`intensity` may depend on the loaded length, which runs from the first loaded part to the last, gaps included.

    That length also takes in the stretch `including`, and is at most `max_length`.
    """
    # Parts between the first and the last add effect and no length, so only those two need choosing.
    first, last = _pairs(parts.areas.shape[1])
    sums, opening = parts.areas.cumsum(axis=1), parts.areas[:, first]
    areas = sums[:, last] - sums[:, first] + opening
    starts, ends = parts.starts[:, first], parts.ends[:, last]
    lengths = np.maximum(ends, including[1]) - np.minimum(starts, including[0]) if including else ends - starts
    lengths = lengths.round(9)
    allowed = (opening > 0) & (ends > 0) & (lengths > 0) & (lengths <= max_length)
    if callable(intensity):
        intensities = np.zeros_like(areas)
        intensities[allowed] = intensity(lengths[allowed])
    else:
        intensities = intensity * allowed
    effects = intensities * areas
    best = np.arange(len(areas)), cubics.first_largest(effects)
    return Coverage(effects[best], starts[best], ends[best], lengths[best], intensities[best])


@lru_cache(maxsize=32)
def _pairs(count: int) -> tuple[Indices, ...]:
    return np.triu_indices(count)
