"""Move one load model over a beam of constant stiffness, and describe what it gives."""

from __future__ import annotations

import numpy as np

from normverk.evaluation.calculation import Calculation
from normverk.model import Quantity
from normverk.procedures.effects.shapes import EffectsDetails, EffectsRequest, GoverningData, LineData
from normverk.procedures.load_models.description import (
    describe_alternative,
    describe_model,
    describe_placement,
    settled,
)
from normverk.procedures.load_models.loads import read_alternatives
from normverk.procedures.load_models.placing import Ground, Placings
from normverk.procedures.load_models.rules import ModelRules
from normverk.procedures.load_models.spans import read_sections, spans_of
from normverk.procedures.outcome import Outcome
from normverk.procedures.statics.extremes import UNITS, Extreme, Reported, main_searches
from normverk.procedures.statics.lines import Effect, Sections
from normverk.procedures.statics.mesh import BeamStructure
from normverk.procedures.statics.peaks import along, find_peaks
from normverk.procedures.statics.solver import SolvedBeam

_DRAWN = ("moment_max", "moment_min")


def run(calculation: Calculation, request: EffectsRequest) -> Outcome[EffectsDetails]:
    return ModelOnBeam(calculation, request).outcome()


class ModelOnBeam:
    def __init__(self, calculation: Calculation, request: EffectsRequest) -> None:
        self._with_shares = request.get("shares", False)
        self.structure = structure = BeamStructure(spans_of(calculation, request.get("spans")))
        self._reported = Reported(structure, read_sections(request.get("at"), structure.length))
        self.rules = ModelRules(calculation, request["model"], structure.spans)
        self._alternatives, self._beam = read_alternatives(self.rules), SolvedBeam(structure)
        self._placings, main = find_peaks(structure, self._place, main_searches(structure), self._reported.sections)
        self._extremes = self._reported.extremes(self._placings.effects, main)
        sides = [each.side for each in self._extremes.values()]
        trials = self._placings.worst_trials()[sides]
        self._trials = dict(zip(self._extremes, trials.tolist(), strict=True))
        for trial, side in zip(self._trials.values(), sides, strict=True):
            self._placings.trace(trial, side)
        signs = np.array([each.shown_sign for each in self._extremes.values()])
        axles, distributed = self._placings.from_axles[trials, sides], self._placings.from_distributed[trials, sides]
        figures = [settled(signs * each) for each in (axles + distributed, axles, distributed)]
        # The whole effect, the axles' share and the distributed load's.
        self._values = dict(zip(self._extremes, zip(*figures, strict=True), strict=True))

    def outcome(self) -> Outcome[EffectsDetails]:
        results = {}
        for name, (title, effect, *_) in self._extremes.items():
            (whole, axles, distributed), unit = self._values[name], UNITS[effect]
            results[name] = Quantity(whole, unit, title)
            # A combination may give the two shares of an effect different factors.
            if self._with_shares:
                results[f"{name}_axles"] = Quantity(axles, unit, f"{title}: the axles' share")
                results[f"{name}_distributed"] = Quantity(distributed, unit, f"{title}: the distributed share")
        return Outcome("effects", self.rules.rule.title, results, self._details)

    def _place(self, sections: Sections) -> Placings:
        return Placings(Ground(self._beam.lines(sections), self.structure.supports), self._alternatives)

    def _details(self) -> EffectsDetails:
        governing = {name: self._governing(name, each) for name, each in self._extremes.items()}
        return {
            **describe_model(self.rules),
            "spans": list(self.structure.spans),
            "supports": settled(self.structure.supports),
            "sections": list(self._reported.at),
            "alternatives": [describe_alternative(each) for each in self._alternatives],
            "governing": governing,
            "envelopes": self._envelopes(),
            "influence_lines": {
                name: self._line(self._extremes[name], governing[name]) for name in _DRAWN if self._values[name][0]
            },
        }

    def _governing(self, name: str, extreme: Extreme) -> GoverningData:
        x = self._placings.ground.lines.sections.x
        return {
            "position": settled([x[extreme.side % len(x)]])[0],
            "sign": extreme.sign,
            "from_axles": self._values[name][1],
            "from_distributed": self._values[name][2],
            **describe_placement(self._placings.placement(self._trials[name], extreme.side)),
        }

    def _envelopes(self) -> dict[str, list[float]]:
        moments, shears = along(self.structure, Effect.MOMENT), along(self.structure, Effect.SHEAR)
        largest, smallest = self._place(Sections.joined(moments, shears)).effects.reshape(2, 2, -1)
        return {
            "x": settled(moments.x),
            "moment_max": settled(largest[0], 3),
            "moment_min": settled(-smallest[0], 3),
            "shear_max": settled(largest[1], 3),
            "shear_min": settled(-smallest[1], 3),
        }

    def _line(self, extreme: Extreme, governing: GoverningData) -> LineData:
        lines = self._placings.ground.lines
        line = lines.only(np.array([extreme.side % len(lines)]))
        marked = [
            *(axle["position"] for axle in governing["axles"]),
            *(x for part in governing["loaded"] for x in part),
        ]
        steps = np.linspace(line.breaks[0, :-1], line.breaks[0, 1:], 17).ravel()
        x = sorted(set(settled([*steps, *marked])))
        return {"x": x, "y": settled(line.at(x)[0], 5)}
