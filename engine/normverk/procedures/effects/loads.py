"""Turn a load model's definition into loads in kN and m, with every factor applied."""

from __future__ import annotations

import math
from collections.abc import Iterable
from dataclasses import dataclass

from normverk.errors import InvalidInput, LimitExceeded, MissingInput, NotInSource, OutOfRange
from normverk.evaluation.calculation import Calculation
from normverk.library.rulebook import definition_references
from normverk.model import Json, Quantity
from normverk.procedures.effects.definition import UNITS, check
from normverk.procedures.effects.geometry import LONGEST, SHORTEST, spans_as_input
from normverk.procedures.inspection import sound_definition
from normverk.units import convert

MAX_AXLES = 60
MAX_AXLES_TIMES_SPANS = 240
MAX_VALUE = 1e9


class ModelRules:
    """The rules that one load model names, read for one beam."""

    def __init__(self, calculation: Calculation, model: str, spans: tuple[float, ...]) -> None:
        self.calculation = calculation
        self.definition = sound_definition(calculation, model, "load_model", check)
        self.model = calculation.book.rules[model]
        self.spans = spans
        beam = spans_as_input(calculation.book, spans)
        self._beam = {} if tuple(beam.get("spans", ())) == calculation.given.get("spans") else beam

    def uses(self, rule: str, name: str) -> bool:
        return name in self.calculation.book.closure([rule], self.calculation.given)

    def evaluate(self, rule: str, settings: Json | None = None, *, traced: bool = True) -> Quantity:
        beam = self._beam if self._beam and self.uses(rule, "spans") else {}
        return self.calculation.evaluate(rule, beam | (settings or {}), traced=traced)

    def numbers(self, rule: str, unit: str, settings: Json | None = None, *, traced: bool = True) -> list[float]:
        found = self.evaluate(rule, settings, traced=traced)
        values = found.value if isinstance(found.value, tuple) else [found.value]
        numbers = [float(convert(float(value), found.unit, unit)) for value in values]
        if not all(0 <= number <= MAX_VALUE for number in numbers):
            raise InvalidInput(f"{self.model.cited}: {rule} must be from 0 to {MAX_VALUE:g} {unit}".rstrip() + ".")
        return numbers

    def number(self, rule: str, unit: str, settings: Json | None = None, *, traced: bool = True) -> float:
        return self.numbers(rule, unit, settings, traced=traced)[0]

    def optional(self, part: Json, key: str) -> float | None:
        return self.number(part[key]["rule"], UNITS[key]) if key in part else None

    def holds(self, part: Json) -> bool:
        return "when" not in part or bool(self.evaluate(part["when"]["rule"]).value)

    def require(self, rules: Iterable[str]) -> None:
        """Evaluate the rules, so that one error names all that the user has yet to give."""
        lacking: list[MissingInput | NotInSource] = []
        for rule in dict.fromkeys(rules):
            try:
                self.evaluate(rule)
            except (MissingInput, NotInSource) as error:
                if not error.names or set(error.names) - {name for each in lacking for name in each.names}:
                    lacking.append(error)
        if lacking:
            kind = NotInSource if any(isinstance(error, NotInSource) for error in lacking) else MissingInput
            message = "\n".join(dict.fromkeys(error.message for error in lacking))
            raise kind(message, sorted({name for error in lacking for name in error.names}))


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
    """A line load. `constant` is None where it depends on the loaded length."""

    def __init__(self, rules: ModelRules, part: Json) -> None:
        self._rules, self._rule, self._input = rules, part["intensity"]["rule"], _length_input(rules, part)
        self._tried: dict[float, float] = {}
        self.scaling = _scaling(rules, part)
        self.constant = None if self._input else self.scaling(rules.number(self._rule, UNITS["intensity"]))

    def __call__(self, length: float) -> float:
        if length not in self._tried:
            self._tried[length] = self.at(length, traced=False)
        return self._tried[length]

    def at(self, length: float, *, traced: bool) -> float:
        if self.constant is not None:
            return self.constant
        setting = {self._input: convert(length, "m", self._rules.calculation.book.inputs[self._input].unit)}
        return self.scaling(self._rules.number(self._rule, UNITS["intensity"], setting, traced=traced))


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
    _require(rules, [{"when": part["when"]} if "when" in part else part for part in parts])
    parts = [part for part in parts if rules.holds(part)]
    _require(rules, parts)
    alternatives = [each for each in (_alternative(rules, part) for part in parts) if each.supports != []]
    if not alternatives:
        raise OutOfRange(f"{rules.model.cited} has no alternative that applies to this beam and these inputs.")
    return alternatives


def _require(rules: ModelRules, parts: list[Json]) -> None:
    """All that the parts name, but for intensities that wait for a loaded length."""
    loads = [part["distributed"] for part in parts if "distributed" in part]
    varying = {load["intensity"]["rule"] for load in loads if _length_input(rules, load)}
    named = definition_references(rules.definition | {"alternatives": parts})
    rules.require(rule for rule in named if rule not in varying)


def _without_idle_spacings(rules: ModelRules, part: Json) -> Json:
    """A user who gives a list of one axle has no spacings to give."""
    axles, given = part.get("axles", {}), rules.calculation.given
    loads = given.get(axles["loads"]["rule"]) if "spacings" in axles else None
    if isinstance(loads, tuple) and len(loads) == 1 and axles["spacings"]["rule"] not in given:
        return part | {"axles": {key: value for key, value in axles.items() if key != "spacings"}}
    return part


def _alternative(rules: ModelRules, part: Json) -> Alternative:
    astride = part.get("astride_support")
    axles = _axles(rules, part["axles"], astride) if "axles" in part else None
    distributed = Distributed(rules, part["distributed"]) if "distributed" in part else None
    if not astride:
        return Alternative(part["title"], axles, distributed)
    limit = rules.optional(astride, "max_length")
    limit = math.inf if limit is None else round(limit, 9)
    supports = [n for n in range(1, len(rules.spans)) if round(rules.spans[n - 1] + rules.spans[n], 9) <= limit]
    return Alternative(part["title"], axles, distributed, supports, limit)


def _axles(rules: ModelRules, part: Json, astride: Json | None) -> Axles:
    load_rule, spacing_rule = part["loads"]["rule"], part.get("spacings", {}).get("rule")
    loads = rules.numbers(load_rule, UNITS["loads"])
    spacings = rules.numbers(spacing_rule, UNITS["spacings"]) if spacing_rule else []
    if rules.calculation.book.rules[load_rule].type != "list":
        loads *= len(spacings) + 1
    stated = rules.optional(part, "count")
    for count in [len(loads)] if stated is None else [stated, len(loads)]:
        if count != len(spacings) + 1:
            given = f"{spacing_rule} has {len(spacings)}" if spacing_rule else "the model has no spacings"
            raise InvalidInput(
                f"{rules.model.cited}: The number of axles is {count:g}, so the number of distances between them "
                f"must be {count - 1:g}, but {given}."
            )
    if not all(SHORTEST <= spacing <= LONGEST for spacing in spacings):
        raise InvalidInput(f"{spacing_rule}: Each distance must be from {SHORTEST:g} to {LONGEST:,g} m.")
    if len(loads) > MAX_AXLES or len(loads) * len(rules.spans) > MAX_AXLES_TIMES_SPANS:
        raise LimitExceeded(
            f"{rules.model.cited} has {len(loads)} axles on {len(rules.spans)} spans. The limit is {MAX_AXLES} axles, "
            f"and {MAX_AXLES_TIMES_SPANS} for axles times spans."
        )
    if astride and len(loads) > 1:
        raise InvalidInput(f"{rules.model.cited}: {load_rule} must be one axle, which is placed twice.")
    scaling = _scaling(rules, part)
    loads = [scaling(load) for load in loads]
    if astride:
        return Axles(loads * 2, [], scaling, min_distance=rules.optional(astride, "min_distance"))
    return Axles(loads, spacings, scaling, part.get("shortened", False))


def _scaling(rules: ModelRules, part: Json) -> Scaling:
    factors = [*rules.definition.get("factors", ()), *part.get("factors", ())]
    factor = math.prod((rules.number(each["rule"], UNITS["factors"]) for each in factors), start=1.0)
    return Scaling(rules.optional(part, "impact") or 0.0, factor)


def _length_input(rules: ModelRules, part: Json) -> str:
    """The input that takes the loaded length; blank where the intensity does not use one, as when it is overridden."""
    name: str = part.get("length_input", "")
    return name if name and rules.uses(part["intensity"]["rule"], name) else ""
