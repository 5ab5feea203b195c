"""Run a request, and describe what was found as results and plain JSON."""

from __future__ import annotations

import math
from collections.abc import Iterable
from typing import NamedTuple

import numpy as np

from normverk.evaluation.calculation import Calculation
from normverk.model import Json, Quantity
from normverk.procedures.beams import Beam, Lines
from normverk.procedures.effects.extremes import Extreme, envelopes, extremes, worst
from normverk.procedures.effects.geometry import read_sections, read_spans
from normverk.procedures.effects.loads import Alternative, ModelRules, read_alternatives
from normverk.procedures.outcome import Outcome
from normverk.units import convert

_MOMENT, _FORCE = "kN*m", "kN"
_DRAWN = ("moment_max", "moment_min")


class _Found(NamedTuple):
    title: str
    unit: str
    extreme: Extreme
    as_magnitude: bool = False

    @property
    def values(self) -> list[float]:
        """The whole effect, the axles' share and the distributed load's."""
        sign, placement = 1 if self.as_magnitude else self.extreme.sign, self.extreme.placement
        return _tidy(sign * each for each in (self.extreme.size, placement.from_axles, placement.from_distributed))


def run(calculation: Calculation, request: Json) -> Outcome[Json]:
    spans = read_spans(request["spans"] if "spans" in request else _spans_of_inputs(calculation))
    sections = read_sections(request.get("at"), spans)
    rules = ModelRules(calculation, request["model"], spans)
    alternatives, beam = read_alternatives(rules), Beam(spans)
    moment, shear = envelopes(beam, alternatives)
    found = {
        "moment_max": _Found("Largest sagging moment", _MOMENT, moment.largest),
        "moment_min": _Found("Largest hogging moment", _MOMENT, moment.smallest),
        "shear_max": _Found("Largest shear, of either sign", _FORCE, worst([shear.largest, shear.smallest]), True),
    }
    found |= _reactions(beam, alternatives) | _sections(beam, alternatives, sections)
    details = {
        "model": rules.model.name,
        "origin": rules.model.origin._asdict(),
        "note": rules.model.note,
        "spans": list(spans),
        "supports": _tidy(beam.supports),
        "sections": list(sections),
        "lanes": rules.optional(rules.definition, "lanes"),
        "alternatives": [_describe_loads(each) for each in alternatives],
        "governing": {name: _describe_placement(each) for name, each in found.items()},
        "envelopes": {
            "x": _tidy(moment.x),
            "moment_max": _tidy(moment.upper, 3),
            "moment_min": _tidy(moment.lower, 3),
            "shear_max": _tidy(shear.upper, 3),
            "shear_min": _tidy(shear.lower, 3),
        },
        "influence_lines": {name: _describe_line(found[name].extreme) for name in _DRAWN if found[name].extreme.size},
    }
    return Outcome("effects", rules.model.title, _results(found, with_shares=request.get("shares", False)), details)


def _spans_of_inputs(calculation: Calculation) -> list[float] | None:
    given = calculation.given.get("spans")
    if not isinstance(given, tuple):
        return None
    return [convert(span, calculation.book.inputs["spans"].unit, "m") for span in given]


def _reactions(beam: Beam, alternatives: list[Alternative]) -> dict[str, _Found]:
    pairs = [
        [each._replace(position=support) for each in pair]
        for pair, support in zip(extremes(beam.reaction_lines(), alternatives), beam.supports.tolist(), strict=True)
    ]
    found = {
        "reaction_max": _Found("Largest reaction", _FORCE, worst([pair[0] for pair in pairs])),
        "reaction_min": _Found("Smallest reaction", _FORCE, worst([pair[1] for pair in pairs])),
    }
    for number, (largest, smallest) in enumerate(pairs, 1):
        found[f"reaction_{number}_max"] = _Found(f"Largest reaction at support {number}", _FORCE, largest)
        found[f"reaction_{number}_min"] = _Found(f"Smallest reaction at support {number}", _FORCE, smallest)
    return found


def _sections(beam: Beam, alternatives: list[Alternative], sections: tuple[float, ...]) -> dict[str, _Found]:
    found = {}
    for number, x in enumerate(sections, 1):
        # Over a support, the shear differs on its two sides.
        shears = [beam.shear_lines(*beam.locate(x, side)) for side in ("left", "right")]
        moment, *sides = extremes(Lines.joined([beam.moment_lines(*beam.locate(x)), *shears]), alternatives)
        for end, (suffix, word) in enumerate([("max", "Largest"), ("min", "Smallest")]):
            found[f"section_{number}_moment_{suffix}"] = _Found(f"{word} moment at {x:g} m", _MOMENT, moment[end])
        for end, (suffix, word) in enumerate([("max", "Largest"), ("min", "Smallest")]):
            shear = worst([side[end] for side in sides])
            found[f"section_{number}_shear_{suffix}"] = _Found(f"{word} shear at {x:g} m", _FORCE, shear)
    return found


def _results(found: dict[str, _Found], *, with_shares: bool) -> dict[str, Quantity]:
    """A combination may give the two shares of an effect different factors."""
    results = {}
    for name, each in found.items():
        whole, axles, distributed = each.values
        results[name] = Quantity(whole, each.unit, each.title)
        if with_shares:
            results[f"{name}_axles"] = Quantity(axles, each.unit, f"{each.title}: the axles' share")
            results[f"{name}_distributed"] = Quantity(distributed, each.unit, f"{each.title}: the distributed share")
    return results


def _describe_loads(alternative: Alternative) -> Json:
    described: Json = {"title": alternative.title, "axles": None, "distributed": None}
    if axles := alternative.axles:
        described["axles"] = {
            "loads": _tidy(axles.loads),
            "spacings": axles.spacings,
            "impact": axles.scaling.impact,
            "factor": axles.scaling.factor,
            "shortened": axles.shortened,
            "min_distance": axles.min_distance,
        }
    if load := alternative.distributed:
        described["distributed"] = {
            "intensity": load.constant and _rounded(load.constant),
            "impact": load.scaling.impact,
            "factor": load.scaling.factor,
            "max_length": alternative.max_length if math.isfinite(alternative.max_length) else None,
        }
    return described


def _describe_placement(found: _Found) -> Json:
    """This also puts the intensity at the governing length into the trace."""
    extreme, placement = found.extreme, found.extreme.placement
    load = placement.alternative.distributed
    return {
        "position": _rounded(extreme.position),
        "sign": extreme.sign,
        "alternative": placement.alternative.title if extreme.size else None,
        "from_axles": found.values[1],
        "from_distributed": found.values[2],
        "axles": [dict(zip(("position", "load"), _tidy(axle), strict=True)) for axle in placement.axles],
        "loaded": [_tidy(part) for part in placement.loaded],
        "loaded_length": _rounded(placement.loaded_length),
        "intensity": _rounded(load.at(placement.loaded_length, traced=True)) if load and placement.loaded else 0,
    }


def _describe_line(extreme: Extreme) -> Json:
    line, placement = extreme.line, extreme.placement
    marked = [*(position for position, _ in placement.axles), *(end for part in placement.loaded for end in part)]
    steps = np.linspace(line.breaks[0, :-1], line.breaks[0, 1:], 17).ravel()
    x = sorted(set(_tidy([*steps, *marked])))
    return {"x": x, "y": _tidy(line.at(x)[0], 5)}


def _tidy(numbers: Iterable[float], decimals: int = 6) -> list[float]:
    """Noise goes first, or it would round an exact half differently when a record is replayed on another machine."""
    tidied: list[float] = (np.fromiter(numbers, float).round(8).round(decimals) + 0.0).tolist()
    return tidied


def _rounded(number: float) -> float:
    return _tidy([number])[0]
