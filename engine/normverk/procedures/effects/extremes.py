"""Envelopes along the beam, and the sections where they peak."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from normverk.procedures.beams import Beam, Lines
from normverk.procedures.beams.cubics import Floats, Indices, first_largest
from normverk.procedures.effects.loads import Alternative
from normverk.procedures.effects.placing import Placement, Placings

STEPS_PER_SPAN = 40
# Each round looks eight times closer, around every section within this share of the best so far.
# The shares are some ten times what a peak can lose between the steps of the round before.
_ROUNDS = (1e-2, 2e-4)
_CLOSER = 8
_TICKS = STEPS_PER_SPAN * _CLOSER ** len(_ROUNDS)


class Extreme(NamedTuple):
    """`sign` is 1 for a largest effect and -1 for a smallest. `line` is the influence line, with its true sign."""

    sign: int
    position: float
    placement: Placement
    line: Lines

    @property
    def size(self) -> float:
        return self.placement.from_axles + self.placement.from_distributed


class Envelope(NamedTuple):
    """An inner support stands twice in `x`, as the end of one span and the start of the next."""

    x: Floats
    upper: Floats
    lower: Floats
    largest: Extreme
    smallest: Extreme


def envelopes(beam: Beam, alternatives: list[Alternative]) -> tuple[Envelope, Envelope]:
    """Of the moment and of the shear. Their four sides are placed as one batch, which is quicker."""
    sides = [(make_lines, sign) for make_lines in (beam.moment_lines, beam.shear_lines) for sign in (1, -1)]

    def place(sections: list[Indices]) -> tuple[Lines, Placings, list[Indices]]:
        batches = []
        for (make_lines, sign), each in zip(sides, sections, strict=True):
            batch = make_lines(each // (_TICKS + 1), each % (_TICKS + 1) / _TICKS)
            batches.append(batch if sign > 0 else -batch)
        lines = Lines.joined(batches)
        rows = np.split(np.arange(len(lines)), np.cumsum([len(batch) for batch in batches[:-1]]))
        return lines, Placings(lines, alternatives), rows

    # A section is one whole number, for its span and its tick, so that it is the same section in every round.
    step = _TICKS // STEPS_PER_SPAN
    grid = (np.arange(len(beam.spans))[:, None] * (_TICKS + 1) + np.arange(0, _TICKS + 1, step)).ravel()
    sections = [grid] * len(sides)
    lines, placings, rows = place(sections)
    x, curves = lines.cut[rows[0]], [placings.effects[each] for each in rows]
    for share in _ROUNDS:
        step //= _CLOSER
        sections = [
            _around_the_best(tried, placings.effects[each], share, step)
            for tried, each in zip(sections, rows, strict=True)
        ]
        lines, placings, rows = place(sections)
    peaks = [
        _extreme(lines, placings, int(each[first_largest(placings.effects[each])]), sign)
        for each, (_, sign) in zip(rows, sides, strict=True)
    ]
    return Envelope(x, curves[0], -curves[1], *peaks[:2]), Envelope(x, curves[2], -curves[3], *peaks[2:])


def extremes(lines: Lines, alternatives: list[Alternative]) -> list[tuple[Extreme, Extreme]]:
    """The largest and the smallest effect on each line."""
    both = Lines.joined([lines, -lines])
    placings = Placings(both, alternatives)
    return [
        (_extreme(both, placings, row, 1), _extreme(both, placings, len(lines) + row, -1)) for row in range(len(lines))
    ]


def worst(candidates: list[Extreme]) -> Extreme:
    return candidates[first_largest(np.array([each.size for each in candidates]))]


def _extreme(lines: Lines, placings: Placings, row: int, sign: int) -> Extreme:
    line = lines[row : row + 1]
    return Extreme(sign, float(lines.cut[row]), placings.placement(row), line if sign > 0 else -line)


def _around_the_best(sections: Indices, effects: Floats, share: float, step: int) -> Indices:
    if effects.max() <= 0:
        return sections[:1]
    span, tick = np.divmod(sections[effects >= effects.max() * (1 - share), None], _TICKS + 1)
    return np.unique(span * (_TICKS + 1) + np.clip(tick + step * np.arange(1 - _CLOSER, _CLOSER), 0, _TICKS))
