"""The loads on a beam, each able to take its worst place on influence lines."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import NamedTuple, Protocol, TypeAlias

import numpy as np

from normverk.procedures.combine.loads import Load
from normverk.procedures.load_models.placing import Ground
from normverk.procedures.statics.axles import Vehicle, worst_axles
from normverk.procedures.statics.cubics import Floats
from normverk.procedures.statics.solver import Deformed, SolvedBeam

# A line load's start, end and intensity.
Patch: TypeAlias = tuple[float, float, float]


class Stance(NamedTuple):
    """What one row puts on the beam. Each of `points` is a position and a load."""

    points: Sequence[tuple[float, float]] = ()
    patches: Sequence[Patch] = ()
    deformed: Deformed | None = None
    alternative: str = ""
    loaded_length: float = 0.0


class Placed(NamedTuple):
    """`effects` are (rows, sides). `stances` says what each row puts on the beam for one side.

    `trace` puts the rules that hold for one side among the steps. A load whose rows compete for the worst place has
    `weighed`, which places it anew for the rows' factors on each side.
    """

    effects: Floats
    stances: Callable[[int], list[Stance]]
    trace: Callable[[int], None] | None = None
    weighed: Callable[[Floats], Placed] | None = None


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
    patches: Sequence[Patch]
    movable = False

    def place(self, ground: Ground) -> Placed:
        starts, ends, intensities = np.array(self.patches).T
        effects = ground.lines.areas(starts, ends) @ intensities
        return Placed(_both_sides(effects), lambda _: [Stance(patches=self.patches)])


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
    """Its first row covers the adverse parts of the patches, which have one sign. A second row covers the rest."""

    rows: Sequence[Load]
    patches: Sequence[Patch]
    movable = True

    def place(self, ground: Ground) -> Placed:
        # An upward load is adverse where the line has the other sign.
        order = -1 if self.patches[0][2] < 0 else 1
        sizes = np.sum(
            [abs(intensity) * _adverse_areas(ground, start, end) for start, end, intensity in self.patches], 0
        )
        adverse = sizes.reshape(2, -1)[::order]
        effects = np.array([adverse.ravel(), -adverse[::-1].ravel()])

        def stances(side: int) -> list[Stance]:
            sides = [side, other_side(side, ground)][::order]
            return [Stance(patches=self._within(ground.adverse(each))) for each in sides[: len(self.rows)]]

        return Placed(effects[: len(self.rows)], stances)

    def _within(self, parts: list[tuple[float, float]]) -> list[Patch]:
        shared = ((max(a, start), min(b, end), load) for start, end, load in self.patches for a, b in parts)
        return [patch for patch in shared if patch[0] < patch[1]]


def _adverse_areas(ground: Ground, start: float, end: float) -> Floats:
    """Of each side, from `start` to `end`."""
    parts, lines = ground.parts, ground.lines
    if start <= 0 and end >= lines.nodes[-1]:
        areas = parts.areas
    else:
        starts, ends = np.clip([parts.starts, parts.ends], start, end).reshape(2, 2, len(lines), -1)
        areas = np.abs(np.concatenate([lines.areas(starts[sign], ends[sign]) for sign in (0, 1)]))
    found: Floats = areas.sum(axis=1)
    return found
