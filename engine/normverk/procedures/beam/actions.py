"""The loads on a beam, each able to take its worst place on influence lines."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import NamedTuple, Protocol

import numpy as np

from normverk.procedures.combine.loads import Load
from normverk.procedures.load_models.placing import Ground
from normverk.procedures.statics.axles import Vehicle, worst_axles
from normverk.procedures.statics.cubics import Floats
from normverk.procedures.statics.solver import Deformed, SolvedBeam


class Stance(NamedTuple):
    """What one row puts on the beam: `points` of a position and a load, and `patches` of two ends and an intensity."""

    points: Sequence[tuple[float, float]] = ()
    patches: Sequence[tuple[float, float, float]] = ()
    deformed: Deformed | None = None
    alternative: str = ""
    loaded_length: float = 0.0


class Placed(NamedTuple):
    """`effects` are (rows, sides). `stances` says what each row puts on the beam for one side.

    `trace` puts the rules that hold for one side among the steps.
    """

    effects: Floats
    stances: Callable[[int], list[Stance]]
    trace: Callable[[int], None] | None = None


class BeamLoad(Protocol):
    """`rows` are what a combination knows of it. One that is `movable` stands differently for each effect."""

    @property
    def rows(self) -> Sequence[Load]: ...

    @property
    def movable(self) -> bool: ...

    def place(self, ground: Ground) -> Placed: ...


def _both_sides(effects: Floats) -> Floats:
    return np.concatenate([effects, -effects])[None]


def other_side(side: int, ground: Ground) -> int:
    return (side + len(ground.lines)) % (2 * len(ground.lines))


@dataclass(frozen=True)
class FixedPoint:
    rows: Sequence[Load]
    x: float
    load: float
    movable = False

    def place(self, ground: Ground) -> Placed:
        return Placed(
            _both_sides(self.load * ground.lines.at([self.x])[:, 0]), lambda _: [Stance([(self.x, self.load)])]
        )


@dataclass(frozen=True)
class FixedUniform:
    rows: Sequence[Load]
    start: float
    end: float
    intensity: float
    movable = False

    def place(self, ground: Ground) -> Placed:
        effects = self.intensity * ground.lines.areas([self.start], [self.end])[:, 0]
        return Placed(_both_sides(effects), lambda _: [Stance(patches=[(self.start, self.end, self.intensity)])])


@dataclass(frozen=True)
class Imposed:
    """A settlement, or a difference in temperature."""

    rows: Sequence[Load]
    beam: SolvedBeam
    deformed: Deformed
    movable = False

    def place(self, ground: Ground) -> Placed:
        effects = self.beam.effects_of(self.deformed, ground.lines.sections)
        return Placed(_both_sides(effects), lambda _: [Stance(deformed=self.deformed)])


@dataclass(frozen=True)
class FreePoint:
    """One load, anywhere from `start` to `end`."""

    rows: Sequence[Load]
    start: float
    end: float
    load: float
    movable = True

    def place(self, ground: Ground) -> Placed:
        effects, positions = worst_axles(ground.lines, Vehicle([self.load], reach=(self.start, self.end)))

        def stances(side: int) -> list[Stance]:
            return [Stance([(float(positions[side, 0]), self.load)] if effects[side] else [])]

        return Placed(effects[None], stances)


@dataclass(frozen=True)
class FreeUniform:
    """Its first row covers the adverse parts from `start` to `end`. A second row, if it has one, covers the rest."""

    rows: Sequence[Load]
    start: float
    end: float
    intensity: float
    movable = True

    def place(self, ground: Ground) -> Placed:
        pressing = self._areas(ground).reshape(2, -1)
        # An upward load is adverse where the line has the other sign.
        adverse = abs(self.intensity) * (pressing[::-1] if self.intensity < 0 else pressing)
        effects = np.array([adverse.ravel(), -adverse[::-1].ravel()])

        def stances(side: int) -> list[Stance]:
            sides = [side, other_side(side, ground)][:: -1 if self.intensity < 0 else 1]
            return [Stance(patches=self._patches(ground, each)) for each in sides[: len(self.rows)]]

        return Placed(effects[: len(self.rows)], stances)

    def _areas(self, ground: Ground) -> Floats:
        parts, lines = ground.parts, ground.lines
        if self.start <= 0 and self.end >= lines.nodes[-1]:
            areas = parts.areas
        else:
            starts, ends = np.clip([parts.starts, parts.ends], self.start, self.end).reshape(2, 2, len(lines), -1)
            areas = np.abs(np.concatenate([lines.areas(starts[sign], ends[sign]) for sign in (0, 1)]))
        found: Floats = areas.sum(axis=1)
        return found

    def _patches(self, ground: Ground, side: int) -> list[tuple[float, float, float]]:
        within = ((max(start, self.start), min(end, self.end)) for start, end in ground.adverse(side))
        return [(start, end, self.intensity) for start, end in within if start < end]
