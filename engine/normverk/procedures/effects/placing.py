"""Place every alternative of a load model at its worst on influence lines, and keep the worst of them."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from normverk.procedures.beams import (
    AdverseParts,
    AxlePlacing,
    Coverage,
    Lines,
    adverse_parts,
    worst_astride,
    worst_axles,
    worst_coverage,
)
from normverk.procedures.beams.cubics import first_largest
from normverk.procedures.effects.loads import Alternative


class Placement(NamedTuple):
    """The loads that give the largest effect on one line. `axles` are the position and load of each on the beam."""

    alternative: Alternative
    from_axles: float
    from_distributed: float
    axles: list[tuple[float, float]]
    loaded: list[tuple[float, float]]
    loaded_length: float


class _Trial(NamedTuple):
    alternative: Alternative
    axles: AxlePlacing
    cover: Coverage


class Placings:
    """`effects` holds the largest effect on each line."""

    def __init__(self, lines: Lines, alternatives: list[Alternative]) -> None:
        self._length = float(lines.supports[-1])
        needs_parts = any(each.distributed for each in alternatives)
        self._parts = adverse_parts(lines) if needs_parts else AdverseParts(*np.zeros((3, len(lines), 1)))
        self._trials = [trial for each in alternatives for trial in self._try(lines, each)]
        effects = np.column_stack([trial.axles.effect + trial.cover.effect for trial in self._trials])
        self._worst = first_largest(effects)
        self.effects = effects[np.arange(len(lines)), self._worst]

    def placement(self, row: int) -> Placement:
        alternative, axles, cover = self._trials[self._worst[row]]
        loads = alternative.axles.loads if alternative.axles else []
        standing = sorted(
            (position, load)
            for position, load in zip(axles.positions[row].tolist(), loads, strict=True)
            if -1e-9 <= position <= self._length + 1e-9 and load
        )
        loaded = [
            (start, end)
            for start, end, area in zip(*(each[row].tolist() for each in self._parts), strict=True)
            if area > 0 and cover.effect[row] > 0 and cover.start[row] <= start and end <= cover.end[row]
        ]
        effects = float(axles.effect[row]), float(cover.effect[row])
        return Placement(alternative, *effects, standing, loaded, float(cover.length[row]) if loaded else 0)

    def _try(self, lines: Lines, alternative: Alternative) -> list[_Trial]:
        axles = alternative.axles
        if axles is None:
            none = AxlePlacing(np.zeros(len(lines)), np.zeros((len(lines), 0)))
            return [_Trial(alternative, none, self._cover(alternative))]
        if alternative.supports is None:
            placing = worst_axles(lines, axles.loads, axles.spacings, shortened=axles.shortened)
            return [_Trial(alternative, placing, self._cover(alternative))]
        return [
            _Trial(
                alternative,
                worst_astride(lines, axles.loads[0], support, axles.min_distance or 0),
                self._cover(alternative, (lines.supports[support - 1], lines.supports[support + 1])),
            )
            for support in alternative.supports
        ]

    def _cover(self, alternative: Alternative, including: tuple[float, float] | None = None) -> Coverage:
        load = alternative.distributed
        if load is None:
            return Coverage(*np.zeros((4, len(self._parts.areas))))
        intensity = load if load.constant is None else load.constant
        return worst_coverage(self._parts, intensity, including=including, max_length=alternative.max_length)
