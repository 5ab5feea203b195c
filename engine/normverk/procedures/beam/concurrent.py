"""The effects that truly act with an extreme: at the same place, under the same loads and the same factors."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

import numpy as np

from normverk.procedures.beam.actions import Stance
from normverk.procedures.beam.design import LoadedSections
from normverk.procedures.load_models.description import settled
from normverk.procedures.statics.cubics import TIE, Floats
from normverk.procedures.statics.extremes import Extreme
from normverk.procedures.statics.lines import LEFT, RIGHT, SAME_PLACE, Effect, Sections
from normverk.procedures.statics.solver import SolvedBeam

_LOOKED_AT = ((Effect.MOMENT, RIGHT), (Effect.SHEAR, LEFT), (Effect.SHEAR, RIGHT), (Effect.REACTION, RIGHT))


def concurrent_effects(
    beam: SolvedBeam,
    combined: LoadedSections,
    extremes: Mapping[str, Extreme],
    stances: Mapping[int, Sequence[Stance]] | None = None,
) -> dict[str, dict[Effect, float]]:
    """Of the shear on the two faces of a section, the larger. `stances` are those of each side, if they are at hand."""
    sides = list(dict.fromkeys(each.side for each in extremes.values()))
    places = combined.sections.x[np.array(sides) % len(combined.sections.x)].tolist()
    sections = Sections.listed([(effect, x, face) for x in places for effect, face in _LOOKED_AT])
    standing = [stances[side] if stances else combined.stances(side) for side in sides]
    effects = _effects(beam, sections, standing, combined.factors[:, sides].T)
    found = {}
    for side, x, (moment, left, right, reaction) in zip(sides, places, effects, strict=True):
        # At an end of the beam there is only one face.
        left, right = left * (x > SAME_PLACE), right * (x < beam.structure.length - SAME_PLACE)
        found[side] = {Effect.MOMENT: moment, Effect.SHEAR: right if abs(right) > abs(left) * (1 + TIE) else left}
        if any(abs(x - support) <= SAME_PLACE for support in beam.structure.supports):
            found[side][Effect.REACTION] = reaction
    return {
        name: {effect: value + 0.0 for effect, value in found[each.side].items() if effect != each.effect}
        for name, each in extremes.items()
        if each.effect != Effect.DEFLECTION
    }


def _effects(
    beam: SolvedBeam, sections: Sections, cases: Sequence[Sequence[Stance]], factors: Floats
) -> list[list[float]]:
    """`cases` and `factors` have an item for each row of each case, and each case has its own run of sections."""
    acting = [
        [(factor, stance) for factor, stance in zip(own, stances, strict=True) if factor]
        for own, stances in zip(factors.tolist(), cases, strict=True)
    ]
    points = _padded([[(x, k * load) for k, each in case for x, load in each.points] for case in acting], 2)
    patches = _padded([[(a, b, k * q) for k, each in case for a, b, q in each.patches] for case in acting], 3)
    lines = beam.lines(sections)
    effects = (lines.at(points[0]) * points[1]).sum(axis=1) + (lines.areas(*patches[:2]) * patches[2]).sum(axis=1)
    for row, stance in enumerate(cases[0]):
        if stance.deformed:
            effects += beam.effects_of(stance.deformed, sections) * factors[:, row].repeat(len(_LOOKED_AT))
    flat = settled(effects)
    return [flat[at : at + len(_LOOKED_AT)] for at in range(0, len(flat), len(_LOOKED_AT))]


def _padded(cases: Sequence[Sequence[tuple[float, ...]]], size: int) -> Floats:
    """As (size, sections, loads), filled up with zeros."""
    most = max(1, *map(len, cases))
    filled = np.array([[*case, *[(0.0,) * size] * (most - len(case))] for case in cases])
    return filled.repeat(len(_LOOKED_AT), axis=0).transpose(2, 0, 1)
