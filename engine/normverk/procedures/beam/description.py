"""What an analysis of a beam found, as plain values for the record and the sheet."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

import numpy as np

from normverk.procedures.beam.actions import Stance
from normverk.procedures.beam.concurrent import concurrent_effects
from normverk.procedures.beam.design import Design, LoadedSections
from normverk.procedures.beam.shapes import BeamDetails, BeamExtremeData, CombinationData, SetData, StandingData
from normverk.procedures.load_models.across import CrossSection
from normverk.procedures.load_models.description import settled
from normverk.procedures.statics.extremes import Extreme
from normverk.procedures.statics.lines import LEFT, RIGHT, SAME_PLACE, Effect, Sections
from normverk.procedures.statics.peaks import along


class _Catalogue:
    """The distinct combinations that govern somewhere, numbered as they turn up."""

    def __init__(self, design: Design) -> None:
        self._combiner = design.combiner
        self._numbers: dict[tuple[float, ...], int] = {}
        self.listed: list[CombinationData] = []

    def numbers(self, combined: LoadedSections, sides: Sequence[int]) -> list[int]:
        governing = combined.governing
        told_apart = np.vstack([combined.factors, governing.expression]) if governing else combined.factors
        keys = [tuple(column) for column in told_apart[:, sides].T.tolist()]
        for key, side in zip(keys, sides, strict=True):
            if key not in self._numbers:
                self._numbers[key] = len(self.listed)
                self.listed.append(self._described(combined, side))
        return [self._numbers[key] for key in keys]

    def _described(self, combined: LoadedSections, side: int) -> CombinationData:
        factors = combined.factors[:, side].tolist()
        if not (self._combiner and combined.governing):
            return {"expression": "", "leading": None, "factors": factors}
        combination = self._combiner.combination(combined.governing, side)
        return {"expression": combination.expression.name, "leading": combination.leading, "factors": factors}


def describe(
    design: Design,
    section: CrossSection | None,
    at: Sequence[float],
    combined: LoadedSections,
    extremes: Mapping[str, Extreme],
) -> BeamDetails:
    structure, catalogue = design.beam.structure, _Catalogue(design)
    governing = _governing(design, combined, extremes, catalogue)
    envelopes, governed_by = _envelopes(design, catalogue)
    return {
        "spans": list(structure.spans),
        "overhangs": list(structure.overhangs),
        "supports": settled(structure.supports),
        "hinges": list(structure.hinges),
        "depths": [list(each) for each in structure.depths],
        "stiffness": structure.stiffness,
        "girders": list(section.girders) if section else [],
        "girder": section.number + 1 if section else None,
        "sections": list(at),
        "set": _set(design),
        "loads": design.loading.own,
        "traffic": [each for traffic in design.loading.traffic for each in traffic.describe()],
        "rows": [{"name": x.name, "kind": x.kind, "category": x.category, "group": x.group} for x in design.rows],
        "combinations": catalogue.listed,
        "governing": governing,
        "envelopes": envelopes,
        "governed_by": governed_by,
    }


def _set(design: Design) -> SetData | None:
    if not (combiner := design.combiner):
        return None
    rule = combiner.rule
    clause = f"{rule.origin.code} clause {rule.origin.clause}"
    return {
        "name": combiner.name,
        "title": rule.title,
        "clause": clause,
        "note": rule.note,
        "exclusions": combiner.exclusions,
    }


def _governing(
    design: Design, combined: LoadedSections, extremes: Mapping[str, Extreme], catalogue: _Catalogue
) -> dict[str, BeamExtremeData]:
    sides = [each.side for each in extremes.values()]
    stances = {side: combined.stances(side) for side in dict.fromkeys(sides)}
    concurrent = concurrent_effects(design.beam, combined, extremes, stances)
    movable = [action.movable for action in design.loading.actions for _ in action.rows]
    positions = settled(combined.sections.x[np.array(sides) % len(combined.sections.x)])
    signs = np.array([[each.shown_sign] for each in extremes.values()])
    effects, count = settled((signs * combined.unfactored[:, sides].T).ravel()), len(design.rows)
    numbers = catalogue.numbers(combined, sides)
    found: dict[str, BeamExtremeData] = {}
    for at, (name, extreme) in enumerate(extremes.items()):
        rows = zip(design.rows, stances[extreme.side], movable, catalogue.listed[numbers[at]]["factors"], strict=True)
        acting = [(row.name, stance) for row, stance, moves, factor in rows if moves and factor and not row.standing]
        found[name] = {
            "position": positions[at],
            "sign": extreme.sign,
            "combination": numbers[at],
            "effects": effects[at * count : (at + 1) * count],
            "standing": [each for row, stance in acting for each in _standing(row, stance)],
            "concurrent": {effect.name.lower(): value for effect, value in concurrent.get(name, {}).items()},
        }
    return found


def _standing(name: str, stance: Stance) -> list[StandingData]:
    """An item for the axles, or one for each intensity."""
    found: list[StandingData] = []
    blank: StandingData = {
        "name": name,
        "alternative": stance.alternative or None,
        "axles": [],
        "loaded": [],
        "loaded_length": 0.0,
        "intensity": 0.0,
    }
    if stance.points:
        found.append({**blank, "axles": [{"position": _fine(x), "load": _fine(load)} for x, load in stance.points]})
    for intensity in dict.fromkeys(patch[2] for patch in stance.patches):
        loaded = [[_fine(start), _fine(end)] for start, end, own in stance.patches if own == intensity]
        length = _fine(stance.loaded_length) if intensity > 0 else 0.0
        found.append({**blank, "loaded": loaded, "loaded_length": length, "intensity": _fine(intensity)})
    return found


def _fine(number: float) -> float:
    """As `settled`, and quicker for a single number."""
    return round(round(number * 1e8) / 100) / 1e6


def _envelopes(design: Design, catalogue: _Catalogue) -> tuple[dict[str, list[float]], dict[str, list[int]]]:
    structure = design.beam.structure
    inner = [(Effect.MOMENT, x, face) for x in design.loading.corners for face in (LEFT, RIGHT)]
    places = Sections.joined(along(structure, Effect.MOMENT), Sections.listed(inner))
    places = places.only((places.x + places.faces * SAME_PLACE).argsort(kind="stable"))
    effects = [Effect.MOMENT, Effect.SHEAR, *([Effect.DEFLECTION] if structure.stiffness else [])]
    combined = design.combine(
        Sections.joined(*(places._replace(effects=places.effects * 0 + each) for each in effects))
    )
    sides = np.arange(len(combined.effects)).reshape(2, len(effects), -1)
    envelopes, governed_by = {"x": settled(places.x)}, {}
    for at, effect in enumerate(effects):
        for sign, end, own in ((1, "max", sides[0, at]), (-1, "min", sides[1, at])):
            name = f"{effect.name.lower()}_{end}"
            envelopes[name] = settled(sign * combined.effects[own], 3)
            governed_by[name] = catalogue.numbers(combined, own.tolist())
    return envelopes, governed_by
