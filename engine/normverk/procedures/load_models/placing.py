"""Place every alternative of a load model at its worst on influence lines."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import cached_property
from typing import NamedTuple

import numpy as np

from normverk.procedures.load_models.loads import Alternative
from normverk.procedures.statics.axles import AxlePlacing, Vehicle, worst_astride, worst_axles
from normverk.procedures.statics.cubics import Floats, Indices, first_largest
from normverk.procedures.statics.distributed import AdverseParts, Coverage, adverse_parts, worst_coverage
from normverk.procedures.statics.extent import highest_parts, whole_coverage
from normverk.procedures.statics.lines import SAME_PLACE, Lines


class Ground:
    """Influence lines to stand on. Their adverse parts are found once, for all loads that need them."""

    def __init__(self, lines: Lines, supports: Sequence[float]) -> None:
        self.lines = lines
        self.supports = supports
        self._highest: dict[float, AdverseParts] = {}

    @cached_property
    def parts(self) -> AdverseParts:
        return adverse_parts(self.lines)

    def adverse(self, side: int) -> list[tuple[float, float]]:
        return self.parts.of(side)

    def highest(self, extent: float) -> AdverseParts:
        """The most adverse stretches that are `extent` long together."""
        if extent not in self._highest:
            self._highest[extent] = highest_parts(self.lines, extent)
        return self._highest[extent]


class Placement(NamedTuple):
    """The loads that give the largest effect on one side. `axles` are the position and load of each on the beam."""

    alternative: Alternative
    axles: list[tuple[float, float]]
    loaded: list[tuple[float, float]]
    loaded_length: float
    intensity: float


class _Trial(NamedTuple):
    alternative: Alternative
    axles: AxlePlacing | None
    cover: Coverage | None


class Placings:
    """`from_axles` and `from_distributed` hold the largest effects, as (trials, sides).

    A trial is an alternative, or one that stands astride a support at one such support.
    """

    def __init__(self, ground: Ground, alternatives: Sequence[Alternative]) -> None:
        self.ground = ground
        self._trials = [trial for each in alternatives for trial in self._try(each)]
        nothing = np.zeros(2 * len(ground.lines))
        self.from_axles: Floats = np.array([each.axles.effect if each.axles else nothing for each in self._trials])
        self.from_distributed: Floats = np.array(
            [each.cover.effect if each.cover else nothing for each in self._trials]
        )

    @property
    def effects(self) -> Floats:
        """Of the worst trial on each side."""
        found: Floats = (self.from_axles + self.from_distributed).max(axis=0)
        return found

    def worst_trials(self, axle_share: Floats | float = 1.0, distributed_share: Floats | float = 1.0) -> Indices:
        """For each side."""
        return first_largest(axle_share * self.from_axles + distributed_share * self.from_distributed, axis=0)

    def placement(self, trial: int, side: int) -> Placement:
        alternative, axles, cover = self._trials[trial]
        standing, end = [], float(self.ground.lines.nodes[-1]) + SAME_PLACE
        if axles and alternative.axles:
            placed = zip(axles.positions[side].tolist(), alternative.axles.loads, strict=True)
            standing = sorted((position, load) for position, load in placed if -SAME_PLACE <= position <= end and load)
        if not cover or not cover.effect[side] > 0:
            return Placement(alternative, standing, [], 0, 0)
        _, first, last, length, intensity = (float(each[side]) for each in cover)
        extent = alternative.distributed and alternative.distributed.max_extent
        parts = self.ground.highest(extent) if extent else self.ground.parts
        loaded = [part for part in parts.of(side) if first <= part[0] and part[1] <= last]
        return Placement(alternative, standing, loaded, length, intensity)

    def trace(self, trial: int, side: int) -> None:
        """Put the intensity that governs there among the steps."""
        alternative, _, cover = self._trials[trial]
        if alternative.distributed and cover and cover.effect[side] > 0:
            alternative.distributed.trace_at(float(cover.length[side]))

    def _try(self, alternative: Alternative) -> Iterator[_Trial]:
        axles, lines = alternative.axles, self.ground.lines
        if axles is None or alternative.supports is None:
            placing = worst_axles(lines, Vehicle(axles.loads, axles.spacings, axles.shortened)) if axles else None
            yield _Trial(alternative, placing, self._cover(alternative))
            return
        for support in alternative.supports:
            supports = self.ground.supports[support - 1 : support + 2]
            placing = worst_astride(lines, axles.loads[0], supports, axles.min_distance or 0)
            yield _Trial(alternative, placing, self._cover(alternative, (supports[0], supports[2])))

    def _cover(self, alternative: Alternative, including: tuple[float, float] | None = None) -> Coverage | None:
        load = alternative.distributed
        if load is None:
            return None
        if load.max_extent and load.constant is not None:
            return whole_coverage(self.ground.highest(load.max_extent), load.constant)
        intensity = load.tried_at if load.constant is None else load.constant
        return worst_coverage(self.ground.parts, intensity, including=including, max_length=alternative.max_length)
