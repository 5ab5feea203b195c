"""The force method. The unknowns are the moments over the inner supports, and the turn in each hinge.

Without haunches and hinges it is the three-moment equation. It is solved once, for a unit load anywhere, and the line
of any section is then a weighted sum of those of the nodes.
"""

from __future__ import annotations

from collections.abc import Mapping
from functools import cached_property
from typing import NamedTuple

import numpy as np

from normverk.errors import InvalidInput
from normverk.procedures.statics import cubics
from normverk.procedures.statics.cubics import Floats, Indices
from normverk.procedures.statics.lines import SAME_PLACE, Effect, Lines, Sections
from normverk.procedures.statics.mesh import BeamStructure, Mesh

_MM_IN_M = 1000


class Deformed(NamedTuple):
    """The beam under an imposed deformation: moments at the nodes, reactions, and each element's deflection."""

    moments: Floats
    reactions: Floats
    deflections: Floats


class SolvedBeam:
    """Deflections and imposed deformations need the structure's stiffness."""

    def __init__(self, structure: BeamStructure) -> None:
        self.structure = structure
        self.mesh = mesh = Mesh(structure)
        self.supports = mesh.nodes[mesh.supports]
        # The moments from a unit moment over each support, and from a unit load at each node of the simple spans.
        hats = np.array([np.interp(mesh.nodes, self.supports, row) for row in np.eye(len(self.supports))])
        self._hats, self._simple = hats[1:-1], _simple_moments(mesh.nodes, self.supports, hats)
        at_hinges = self._hats[:, mesh.hinges]
        _refuse_mechanism(at_hinges, structure)
        curvatures = mesh.curvatures(self._hats)
        kinks, count = mesh.kinks(curvatures), len(self._hats)
        equations = np.zeros((count + len(mesh.hinges),) * 2)
        equations[:count] = np.concatenate([kinks @ self._hats.T, at_hinges], axis=1)
        equations[count:, :count] = at_hinges.T
        self._inverse = np.linalg.inv(equations)
        self._gaps = np.concatenate([kinks @ self._simple, self._simple[mesh.hinges]])
        bending = np.concatenate([curvatures, np.zeros((2, len(mesh.hinges), len(mesh.lengths)))], axis=1)
        redundant = -self._inverse[:count] @ mesh.curves(self._gaps, bending)
        moments = mesh.curves(self._simple) + self._hats.T @ redundant
        self._to_reactions = _reactions_by_moments(mesh)
        direct = mesh.curves(np.eye(len(mesh.nodes))[mesh.supports])
        self._basis = np.concatenate([moments, self._to_reactions @ moments + direct], axis=1)

    def lines(self, sections: Sections) -> Lines:
        mesh, rows = self.mesh, np.arange(len(sections.x))
        element, into = self._locate(sections)
        length = mesh.lengths[element]
        share = into / length
        is_moment, is_shear, is_reaction, is_deflection = sections.effects == np.arange(len(Effect))[:, None]
        per_length = is_shear / length
        weights = np.zeros((len(rows), self._basis.shape[1]))
        weights[rows, element] = is_moment * (1 - share) - per_length
        weights[rows, element + 1] = is_moment * share + per_length
        weights[rows, len(mesh.nodes) + self._support_at(sections.x)] = is_reaction
        by_element = weights @ self._basis
        # What a load within the section's own element adds, to the left and to the right of the section.
        left, right = np.zeros((2, 4, len(rows)))
        left[1], right[1] = is_moment * (1 - share) - per_length, -(is_moment * share + per_length)
        right[0] = (is_moment * into + is_shear) * (1 - share)
        if is_deflection.any():
            bent = is_deflection.nonzero()[0]
            by_element[:, bent], left[:, bent], right[:, bent] = self._deflection_lines(element[bent], into[bent])
        numbers = np.arange(len(mesh.nodes))
        beyond = numbers > element[:, None]
        pieces = by_element.reshape(4, -1).take(numbers - beyond + rows[:, None] * len(mesh.lengths), axis=1)
        pieces[:, rows, element] += left
        pieces[:, rows, element + 1] = cubics.shift(pieces[:, rows, element + 1], into) + right
        cut = np.minimum(mesh.nodes[element] + into, mesh.nodes[element + 1])
        breaks = np.empty((len(rows), len(numbers) + 1))
        breaks[:, :-1], breaks[:, -1] = mesh.nodes[numbers - beyond], mesh.nodes[-1]
        breaks[rows, element + 1] = cut
        return Lines(sections._replace(x=cut), mesh.nodes, element, breaks, pieces, any(self.structure.overhangs))

    def deformed(self, settlements: Mapping[int, float], strain_difference: float = 0.0) -> Deformed:
        """`settlements` are in m, by the support's number from 0. The strain is the bottom face's less the top's."""
        mesh, stiffness = self.mesh, self._stiffness
        sunk = np.array([settlements.get(number, 0.0) for number in range(len(self.supports))])
        slopes = np.diff(sunk) / np.diff(self.supports)
        span = self.supports[1:-1].searchsorted(mesh.nodes)
        rigid = sunk[span] + slopes[span] * (mesh.nodes - self.supports[span])
        free = mesh.curvature_by_strain(strain_difference)
        gaps = np.concatenate([self._hats @ mesh.kinks(free)[0] + np.diff(slopes), np.zeros(len(mesh.hinges))])
        over_supports, turns = np.split(-self._inverse @ gaps, [len(self._hats)])
        moments = over_supports @ self._hats
        curvatures = free + mesh.curvatures(moments[None])
        at_nodes = rigid + mesh.kinks(curvatures) @ self._simple + turns @ self._simple[mesh.hinges]
        deflections = _MM_IN_M * mesh.curves(at_nodes, curvatures)[:, 0]
        return Deformed(stiffness * moments, stiffness * self._to_reactions @ moments, deflections)

    def effects_of(self, deformed: Deformed, sections: Sections) -> Floats:
        element, into = self._locate(sections)
        shear = (deformed.moments[element + 1] - deformed.moments[element]) / self.mesh.lengths[element]
        by_effect = [
            deformed.moments[element] + shear * into,
            shear,
            deformed.reactions[self._support_at(sections.x)],
            cubics.value(deformed.deflections[:, element], into),
        ]
        found: Floats = np.array(by_effect)[sections.effects, np.arange(len(element))]
        return found

    @property
    def _stiffness(self) -> float:
        if self.structure.stiffness is None:
            raise InvalidInput("A deflection or an imposed deformation needs the beam's stiffness.", ["stiffness"])
        return self.structure.stiffness

    def _locate(self, sections: Sections) -> tuple[Indices, Floats]:
        """The element of each section, and how far into it the section lies."""
        nodes = self.mesh.nodes
        element = nodes[1:-1].searchsorted(sections.x + sections.faces * SAME_PLACE)
        return element, np.minimum(np.maximum(sections.x - nodes[element], 0), self.mesh.lengths[element])

    def _support_at(self, x: Floats) -> Indices:
        return self.supports[:-1].searchsorted(x - SAME_PLACE)

    @cached_property
    def _node_deflections(self) -> Floats:
        """A node's influence line is the beam's shape under a unit load at that node."""
        mesh = self.mesh
        over_supports, turns = np.split(-self._inverse @ self._gaps, [len(self._hats)])
        curvatures = mesh.curvatures(self._simple.T + over_supports.T @ self._hats)
        return mesh.curves(mesh.kinks(curvatures) @ self._simple + turns.T @ self._simple[mesh.hinges], curvatures)

    def _deflection_lines(self, element: Indices, into: Floats) -> tuple[Floats, Floats, Floats]:
        """The element's ends move, and it bends as a simple span under its end moments and a load within it."""
        length, flexibility = self.mesh.lengths[element], self.mesh.flexibility[:, :, element]
        rest, nothing = length - into, np.zeros_like(into)
        from_left, from_right = np.array([rest * (length**2 - rest**2), into * (length**2 - into**2)]) / (6 * length)
        by_moment = from_left * flexibility[0] + from_right * flexibility[1]
        ends = np.array([element, element + 1])
        bending = self._basis[:, ends] * by_moment[:, :, None]
        moving = self._node_deflections[:, ends] * (np.array([rest, into]) / length)[:, :, None]
        own = flexibility.sum(axis=(0, 1)) / (12 * length)
        left = own * rest * np.array([nothing, length**2 - rest**2, nothing, nothing - 1])
        right = own * into * np.array([2 * into * rest**2, 2 * rest * (rest - into), -3 * rest, nothing + 1])
        scale = _MM_IN_M / self._stiffness
        return scale * (bending + moving).sum(axis=1), scale * left, scale * right


def _simple_moments(nodes: Floats, supports: Floats, hats: Floats) -> Floats:
    """The moment at each node (row) from a unit load at each node (column), with a hinge over each inner support."""
    span = supports[1:-1].searchsorted(nodes)[:, None]
    start, end, x = supports[span], supports[span + 1], nodes[:, None]
    within = np.maximum(np.minimum(x, nodes) - start, 0) * np.maximum(end - np.maximum(x, nodes), 0) / (end - start)
    on_left = np.maximum(np.minimum(x, supports[0]) - nodes, 0) * hats[0][:, None]
    on_right = np.maximum(nodes - np.maximum(x, supports[-1]), 0) * hats[-1][:, None]
    found: Floats = within - on_left - on_right
    return found


def _reactions_by_moments(mesh: Mesh) -> Floats:
    """The step in the shear at each support, from the moments at the nodes."""
    unit = np.eye(len(mesh.nodes))
    shears = np.zeros((len(unit) + 1, len(unit)))
    shears[1:-1] = (unit[1:] - unit[:-1]) / mesh.lengths[:, None]
    found: Floats = shears[mesh.supports + 1] - shears[mesh.supports]
    return found


def _refuse_mechanism(at_hinges: Floats, structure: BeamStructure) -> None:
    """Each hinge must have a moment over some support to release, which no other hinge has used up."""
    supports, hinges = at_hinges.shape
    for count in range(1, hinges + 1):
        if not supports or np.linalg.matrix_rank(at_hinges[:, :count], tol=1e-6) < count:
            raise InvalidInput(
                f"The hinge at {structure.hinges[count - 1]:g} m makes the beam a mechanism, which can carry no load. "
                "Each hinge needs an inner support of its own, at an end of its span. An overhang can have none.",
                ["hinges"],
            )
