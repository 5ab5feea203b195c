"""Turn a load model's definition into loads in kN and m, with every factor applied."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

from normverk.errors import InvalidInput, LimitExceeded, OutOfRange
from normverk.library.rulebook import definition_references
from normverk.procedures.load_models.definition import (
    UNITS,
    AlternativeDefinition,
    AstrideDefinition,
    AxlesDefinition,
    DistributedDefinition,
    ScaledDefinition,
)
from normverk.procedures.load_models.rules import ModelRules
from normverk.procedures.load_models.spans import LONGEST, SHORTEST
from normverk.procedures.statics.cubics import Floats

MAX_AXLES = 60
MAX_AXLES_TIMES_SPANS = 600


@dataclass(frozen=True)
class Scaling:
    """`impact` is in %, and `factor` the product of all other factors."""

    impact: float
    factor: float

    def __call__(self, load: float) -> float:
        return load * self.factor * (1 + self.impact / 100)


@dataclass(frozen=True)
class Axles:
    """With `min_distance`, the one axle stands twice, astride an inner support."""

    loads: list[float]
    spacings: list[float]
    scaling: Scaling
    shortened: bool = False
    min_distance: float | None = None


class Distributed:
    """A line load. `constant` is None where it depends on the loaded length. `max_extent` limits what it covers."""

    def __init__(self, rules: ModelRules, part: DistributedDefinition) -> None:
        self._rules = rules
        self._rule, self._input = part["intensity"]["rule"], _length_input(rules, part)
        self._traced: set[float] = set()
        self.scaling = _scaling(rules, part)
        self.constant = None if self._input else self.scaling(rules.number(self._rule, UNITS["intensity"]))
        self.max_extent = rules.optional(part.get("max_extent"), UNITS["max_extent"])
        if self.max_extent is not None and self.max_extent < SHORTEST:
            raise InvalidInput(f"{part['max_extent']['rule']}: The extent must be at least {SHORTEST:g} m.")

    def tried_at(self, lengths: Floats) -> Floats:
        """The intensity for each loaded length, which leaves no step."""
        return self._rules.tried_over(self._rule, UNITS["intensity"], self._input, lengths) * self.scaling(1)

    def trace_at(self, length: float) -> None:
        """Put the intensity for a length that governs among the steps."""
        if self.constant is None and length not in self._traced:
            self._traced.add(length)
            self._rules.ask(self._rule, self._rules.in_own_unit(self._input, length))


@dataclass(frozen=True)
class Alternative:
    """`supports` are those that its axles may stand astride; None if they are a vehicle."""

    title: str
    axles: Axles | None
    distributed: Distributed | None
    supports: list[int] | None = None
    max_length: float = math.inf


def read_alternatives(rules: ModelRules) -> list[Alternative]:
    """Those that apply to these inputs and this beam."""
    parts = [
        _without_idle_spacings(rules, part)
        for part in rules.definition["alternatives"]
        if "astride_support" not in part or len(rules.spans) > 1
    ]
    # An input that a condition lacks must not hide that the source lacks the axles.
    _require(rules, [{"title": "", "when": part["when"]} if "when" in part else part for part in parts])
    if any("when" in part for part in parts):
        parts = [part for part in parts if rules.applies(part.get("when"))]
        _require(rules, parts)
    alternatives = [each for each in (_alternative(rules, part) for part in parts) if each.supports != []]
    if not alternatives:
        raise OutOfRange(f"{rules.rule.cited} has no alternative that applies to this beam and these inputs.")
    rules.warn_of_width()
    return alternatives


def _require(rules: ModelRules, parts: Sequence[AlternativeDefinition]) -> None:
    """All that the parts name, but for intensities that wait for a loaded length."""
    loads = [part["distributed"] for part in parts if "distributed" in part]
    varying = {load["intensity"]["rule"] for load in loads if _length_input(rules, load)}
    whole = {key: rules.definition.get(key) for key in ("lanes", "factors")} | {"alternatives": list(parts)}
    rules.require(rule for rule in definition_references(whole) if rule not in varying)


def _without_idle_spacings(rules: ModelRules, part: AlternativeDefinition) -> AlternativeDefinition:
    """A user who gives a list of one axle has no spacings to give."""
    if "axles" not in part or "spacings" not in part["axles"]:
        return part
    axles, given = part["axles"].copy(), rules.calculation.given
    loads, spacings = given.get(axles["loads"]["rule"]), axles.pop("spacings")
    if isinstance(loads, tuple) and len(loads) == 1 and spacings["rule"] not in given:
        return {**part, "axles": axles}
    return part


def _alternative(rules: ModelRules, part: AlternativeDefinition) -> Alternative:
    astride = part.get("astride_support")
    axles = _axles(rules, part["axles"], astride) if "axles" in part else None
    distributed = Distributed(rules, part["distributed"]) if "distributed" in part else None
    if not astride:
        return Alternative(part["title"], axles, distributed)
    limit = rules.optional(astride.get("max_length"), UNITS["max_length"])
    limit = math.inf if limit is None else round(limit, 9)
    supports = [n for n in range(1, len(rules.spans)) if round(rules.spans[n - 1] + rules.spans[n], 9) <= limit]
    return Alternative(part["title"], axles, distributed, supports, limit)


def _axles(rules: ModelRules, part: AxlesDefinition, astride: AstrideDefinition | None) -> Axles:
    load_rule = part["loads"]["rule"]
    loads = rules.numbers(load_rule, UNITS["loads"])
    spacings = rules.numbers(part["spacings"]["rule"], UNITS["spacings"]) if "spacings" in part else []
    if rules.book.rules[load_rule].type != "list":
        loads *= len(spacings) + 1
    _refuse_odd_vehicle(rules, part, len(loads), spacings)
    if astride and len(loads) > 1:
        raise InvalidInput(f"{rules.rule.cited}: {load_rule} must be one axle, which is placed twice.")
    scaling = _scaling(rules, part)
    loads = [scaling(load) for load in loads]
    if astride:
        distance = rules.number(astride["min_distance"]["rule"], UNITS["min_distance"])
        return Axles(loads * 2, [], scaling, min_distance=distance)
    return Axles(loads, spacings, scaling, part.get("shortened", False))


def _refuse_odd_vehicle(rules: ModelRules, part: AxlesDefinition, axles: int, spacings: list[float]) -> None:
    spacing_rule = part["spacings"]["rule"] if "spacings" in part else ""
    for count in (rules.optional(part.get("count"), UNITS["count"]), axles):
        if count not in (None, len(spacings) + 1):
            given = f"{spacing_rule} has {len(spacings)}" if spacing_rule else "the model has no spacings"
            raise InvalidInput(
                f"{rules.rule.cited}: The number of axles is {count:g}, so the number of distances between them "
                f"must be {(count or 0) - 1:g}, but {given}."
            )
    if not all(SHORTEST <= spacing <= LONGEST for spacing in spacings):
        raise InvalidInput(f"{spacing_rule}: Each distance must be from {SHORTEST:g} to {LONGEST:,g} m.")
    if axles > MAX_AXLES or axles * len(rules.spans) > MAX_AXLES_TIMES_SPANS:
        raise LimitExceeded(
            f"{rules.rule.cited} has {axles} axles on {len(rules.spans)} spans. The limit is {MAX_AXLES} axles, "
            f"and {MAX_AXLES_TIMES_SPANS} for axles times spans."
        )


def _scaling(rules: ModelRules, part: ScaledDefinition) -> Scaling:
    factors = [*rules.definition.get("factors", ()), *part.get("factors", ())]
    factor = math.prod((rules.number(each["rule"], UNITS["factors"]) for each in factors), start=1.0)
    return Scaling(rules.optional(part.get("impact"), UNITS["impact"]) or 0.0, factor)


def _length_input(rules: ModelRules, part: DistributedDefinition) -> str:
    """The input that takes the loaded length; blank where the intensity does not use one, as when it is overridden."""
    name = part.get("length_input", "")
    return name if name and rules.uses(part["intensity"]["rule"], name) else ""
