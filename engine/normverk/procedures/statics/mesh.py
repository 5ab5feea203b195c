"""A beam as it is built, and the elements that it is cut into."""

from __future__ import annotations

import math
from bisect import bisect_right
from dataclasses import dataclass
from functools import cached_property
from itertools import accumulate, pairwise

import numpy as np

from normverk.procedures.statics.cubics import Floats, Indices

# Within a haunch an influence line is no cubic. Elements are made so short that one fits it to this share.
_FIT = 1e-4
_MOST_LOG_TAPER = 0.25
# Points nearer than this share of the beam's length are one node.
_SAME_NODE = 1e-7

# Gauss's three points along an element, and their weights for its left and right end.
_POINTS = 0.5 + math.sqrt(0.15) * np.array([-1.0, 0.0, 1.0])
_ENDS = np.array([1 - _POINTS, _POINTS])
_WEIGHTS = np.array([5, 8, 5]) / 18
# From the curvature at those points to the ends of the straight line that turns and moves the element's ends alike.
_FITTED = np.array([[4.0, -2.0], [-2.0, 4.0]]) @ (_ENDS * _WEIGHTS)


@dataclass(frozen=True)
class BeamStructure:
    """Positions count from the beam's left end, overhang included.

    `depths` are pairs of a position and a depth, linear between them and constant beyond. The second moment of area
    goes as the cube of the depth, and `stiffness` is EI at the first depth, in kN*m^2.
    """

    spans: tuple[float, ...]
    overhangs: tuple[float, float] = (0.0, 0.0)
    hinges: tuple[float, ...] = ()
    depths: tuple[tuple[float, float], ...] = ()
    stiffness: float | None = None

    @cached_property
    def supports(self) -> list[float]:
        return list(accumulate(self.spans, initial=self.overhangs[0]))

    @property
    def length(self) -> float:
        return self.supports[-1] + self.overhangs[1]

    @cached_property
    def stretches(self) -> list[tuple[float, float]]:
        """The start and length of each overhang and span, from left to right."""
        starts, lengths = [0.0, *self.supports], [self.overhangs[0], *self.spans, self.overhangs[1]]
        return [(start, length) for start, length in zip(starts, lengths, strict=True) if length]

    def depth(self, x: Floats) -> Floats:
        positions, depths = np.array(self.depths or [(0.0, 1.0)]).T
        found: Floats = np.interp(x, positions, depths)
        return found


class Mesh:
    """Nodes at the ends, supports and hinges, and along each haunch. `supports` and `hinges` are their numbers."""

    def __init__(self, structure: BeamStructure) -> None:
        self.nodes = np.array(_nodes(structure))
        self.lengths = self.nodes[1:] - self.nodes[:-1]
        self.supports, self.hinges = self._nearest(structure.supports), self._nearest(list(structure.hinges))
        self._depths = structure.depth(self.nodes[:-1] + _POINTS[:, None] * self.lengths)
        first = structure.depths[0][1] if structure.depths else 1.0
        # The curvature at each end of each element from a unit moment at either end, for EI = 1 at the first depth.
        self.flexibility: Floats = (_FITTED[:, None] * _ENDS) @ (first / self._depths) ** 3

    def curvatures(self, moments: Floats) -> Floats:
        """From moments at the nodes, as (cases, nodes), to (2 ends, cases, elements)."""
        by_end = self.flexibility[:, :, None]
        found: Floats = by_end[:, 0] * moments[:, :-1] + by_end[:, 1] * moments[:, 1:]
        return found

    def curvature_by_strain(self, difference: float) -> Floats:
        """Where the bottom face is strained by `difference` more than the top. As `curvatures`, for one case."""
        found: Floats = (_FITTED @ (difference / self._depths))[:, None]
        return found

    def kinks(self, curvatures: Floats) -> Floats:
        """The turn at each node that moves all nodes as the curvatures do."""
        left, right = curvatures * (self.lengths / 6)
        turns = np.zeros((len(left), len(self.nodes)))
        turns[:, :-1] = 2 * left + right
        turns[:, 1:] += left + 2 * right
        return turns

    def curves(self, at_nodes: Floats, curvatures: Floats | None = None) -> Floats:
        """A cubic in each element, as (4, cases, elements). Without curvatures they are straight."""
        curves = np.zeros((4, len(at_nodes), len(self.lengths)))
        curves[0], curves[1] = at_nodes[:, :-1], (at_nodes[:, 1:] - at_nodes[:, :-1]) / self.lengths
        if curvatures is not None:
            left, right = curvatures
            curves[1] += self.lengths * (2 * left + right) / 6
            curves[2], curves[3] = -left / 2, (left - right) / (6 * self.lengths)
        return curves

    def _nearest(self, positions: list[float]) -> Indices:
        found: Indices = ((self.nodes[:-1] + self.nodes[1:]) / 2).searchsorted(positions)
        return found


def _nodes(structure: BeamStructure) -> list[float]:
    nodes = sorted({0.0, *structure.supports, structure.length})
    near = structure.length * _SAME_NODE

    def add(x: float) -> None:
        at = bisect_right(nodes, x)
        if 0 < at < len(nodes) and min(x - nodes[at - 1], nodes[at] - x) > near:
            nodes.insert(at, x)

    for hinge in structure.hinges:
        add(hinge)
    for (start, first), (end, last) in pairwise(structure.depths):
        if first != last:
            for x in (start, end, *_along_haunch(structure, (start, first), (end, last))):
                add(x)
    return nodes


def _along_haunch(structure: BeamStructure, start: tuple[float, float], end: tuple[float, float]) -> list[float]:
    """Inner nodes, at depths in a constant ratio."""
    length, ratio = end[0] - start[0], end[1] / start[1]
    beneath = [span for left, span in structure.stretches if left < end[0] and left + span > start[0]]
    taper, share = abs(math.log(ratio)), length / min(beneath, default=structure.length)
    # The error of a cubic with the right ends, from the fourth derivative of the line that it stands for.
    error = share**2 * taper * (12 * taper + 6 * share) / 32
    count = math.ceil(max(min((error / _FIT) ** 0.25, 16), taper / _MOST_LOG_TAPER))
    return [start[0] + length * (ratio ** (step / count) - 1) / (ratio - 1) for step in range(1, count)]
