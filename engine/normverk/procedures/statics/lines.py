"""Influence lines: the effect at a section of a unit load at each place along the beam."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from enum import IntEnum
from functools import cached_property
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from normverk.procedures.statics import cubics
from normverk.procedures.statics.cubics import Floats, Indices

LEFT, RIGHT = -1, 1
# Positions nearer than this, in m, are the same.
SAME_PLACE = 1e-9


class Effect(IntEnum):
    MOMENT = 0
    SHEAR = 1
    REACTION = 2
    DEFLECTION = 3


class Sections(NamedTuple):
    """An effect and a position for each. `faces` says if it lies just LEFT or RIGHT of a support or a point load."""

    effects: Indices
    x: Floats
    faces: Indices

    @staticmethod
    def listed(sections: Sequence[tuple[Effect, float, int]]) -> Sections:
        effects, x, faces = np.array(sections, dtype=float).reshape(-1, 3).T
        return Sections(effects.astype(np.intp), x, faces.astype(np.intp))

    @staticmethod
    def joined(*batches: Sections) -> Sections:
        return Sections(*map(np.concatenate, zip(*batches, strict=True)))

    def only(self, rows: Indices | slice) -> Sections:
        return Sections(self.effects[rows], self.x[rows], self.faces[rows])


@dataclass(frozen=True)
class Lines:
    """One line a row. A row has a cubic piece for each element, and one more where its section cuts `elements`.

    `breaks` are the ends of the pieces, and `pieces` their cubics in the distance from each piece's start.
    """

    sections: Sections
    nodes: Floats
    elements: Indices
    breaks: Floats
    pieces: Floats
    overhanging: bool

    def __len__(self) -> int:
        return len(self.elements)

    def only(self, rows: Indices | slice) -> Lines:
        sections, pieces = self.sections.only(rows), self.pieces[:, rows]
        return replace(self, sections=sections, elements=self.elements[rows], breaks=self.breaks[rows], pieces=pieces)

    @cached_property
    def lengths(self) -> Floats:
        return self.breaks[:, 1:] - self.breaks[:, :-1]

    @cached_property
    def peaks(self) -> tuple[Floats, Floats]:
        """The four places in each piece where a line can peak, and its ordinates there."""
        places = cubics.turning_points(self.pieces, self.lengths)
        return places, cubics.value(self.pieces, places)

    def pieces_at(self, positions: Floats) -> tuple[Floats, Floats]:
        """The cubic under each position, which is zero off the beam, and its origin. Positions are (..., rows, any)."""
        number = self.nodes.searchsorted(positions, side="right") + (positions >= self.sections.x[:, None])
        number += np.arange(0, self._table.shape[1], len(self.nodes) + 2)[:, None]
        found = self._table.take(number, axis=1)
        return found[:4], found[4]

    def at(self, positions: ArrayLike) -> Floats:
        """The effect of a unit load at each position, as (rows, positions). It is zero at NaN and off the beam."""
        cut, length = self.sections.x[:, None], self.nodes[-1]
        places = np.nan_to_num(np.asarray(positions, dtype=float) + np.zeros_like(cut), nan=-1.0)
        # A load at the section lies beyond the face that is asked for.
        beyond = np.where(np.abs(places - cut) <= SAME_PLACE, self.sections.faces[:, None] == LEFT, places > cut)
        elements = self.nodes[1:-1].searchsorted(places)
        own = self.elements[:, None]
        number = np.where(beyond, np.maximum(elements, own) + 1, np.minimum(elements, own))
        rows = np.arange(len(self))[:, None]
        found = cubics.value(self.pieces[:, rows, number], places - self.breaks[rows, number])
        return np.where((places >= -SAME_PLACE) & (places <= length + SAME_PLACE), found, 0.0)

    def areas(self, starts: ArrayLike, ends: ArrayLike) -> Floats:
        """The effect of a unit distributed load on each stretch of the beam, as (rows, stretches)."""
        limits = np.array([starts, ends], dtype=float).reshape(2, -1, np.shape(starts)[-1])
        number = self.nodes[1:-1].searchsorted(limits) + (limits > self.sections.x[:, None])
        rows = np.arange(len(self))[:, None]
        within = cubics.integral(self.pieces[:, rows, number], limits - self.breaks[rows, number])
        low, high = self._areas_before[rows, number] + within
        found: Floats = high - low
        return found

    @cached_property
    def _areas_before(self) -> Floats:
        """From the left end to the start of each piece."""
        areas = cubics.integral(self.pieces, self.lengths)
        found: Floats = areas.cumsum(axis=1) - areas
        return found

    @cached_property
    def _table(self) -> Floats:
        """The coefficients and origin of all pieces, with a zero piece before and after each row."""
        table = np.zeros((5, len(self), len(self.nodes) + 2))
        table[:4, :, 1:-1], table[4, :, 1:] = self.pieces, self.breaks
        return table.reshape(5, -1)
