"""The rules that one load model names, read for one beam."""

from __future__ import annotations

from functools import lru_cache

import numpy as np

from normverk.errors import InvalidInput, NormverkError
from normverk.evaluation.arrays import GivenColumn
from normverk.evaluation.calculation import Calculation, read_inputs
from normverk.evaluation.columns import evaluate_column
from normverk.library.rulebook import Rulebook
from normverk.model import Quantity
from normverk.procedures.load_models.definition import PROCEDURE, ModelDefinition, check
from normverk.procedures.load_models.spans import spans_as_input
from normverk.procedures.rules import ProcedureRules, Reference, Settings
from normverk.procedures.statics.cubics import Floats
from normverk.units import conversion, convert

MAX_VALUE = 1e9
# In m. A larger figure across a deck is likely to be in cm or mm.
WIDEST_DECK = 100
# About how well the width of a carriageway is known, in m.
_WIDTH_DOUBT = 0.1
_FEW = 2


class ModelRules(ProcedureRules[ModelDefinition]):
    """A rule that uses the list input `spans` gets the beam's."""

    def __init__(self, calculation: Calculation, model: str, spans: tuple[float, ...]) -> None:
        super().__init__(calculation, model, PROCEDURE, check)
        self.spans = spans
        self._given = frozenset(calculation.given)
        beam = spans_as_input(self.book, spans)
        self._beam = {} if tuple(beam.get("spans", ())) == calculation.given.get("spans") else beam

    def ask(self, rule: str, settings: Settings | None = None) -> Quantity:
        if self._beam and self.uses(rule, "spans"):
            settings = {**self._beam, **(settings or {})}
        return super().ask(rule, settings)

    def numbers(self, rule: str, unit: str, settings: Settings | None = None) -> list[float]:
        numbers = super().numbers(rule, unit, settings)
        if not all(0 <= number <= MAX_VALUE for number in numbers):
            raise InvalidInput(f"{self.rule.cited}: {rule} must be from 0 to {MAX_VALUE:g} {unit}".rstrip() + ".")
        return numbers

    def uses(self, rule: str, name: str) -> bool:
        return any(_may_use(book, rule, name, self._given) for book in self.calculation.selection.books)

    def tried_over(self, rule: str, unit: str, name: str, lengths: Floats) -> Floats:
        """A rule's number for each of many lengths in m, which go to the input `name`. It leaves no steps."""
        declared, own = self.book.declaration(name), self.book.rules[rule]
        values = lengths * conversion("m", declared.unit)[0]
        if len(lengths) > _FEW and len(self.calculation.selection.books) == 1 and declared.type == "number":
            fixed = self.calculation.given | read_inputs(self.book, self._beam | {name: float(values.min())})
            read_inputs(self.book, {name: float(values.max())})
            given = {key: GivenColumn(value) for key, value in fixed.items()} | {name: GivenColumn(values)}
            column, ledger = evaluate_column(self.book, own, given, len(lengths))
            self.calculation.mark_read(*ledger.read - {name, *self._beam})
            if not ledger.errors:
                numbers = np.asarray(column, dtype=float) * conversion(own.unit, unit)[0]
                if numbers.min() >= 0 and numbers.max() <= MAX_VALUE:
                    return np.broadcast_to(numbers, lengths.shape)
        # One at a time, which also words what is wrong.
        trial = self.on_trial()
        return np.array([trial.number(rule, unit, self.in_own_unit(name, length)) for length in lengths.tolist()])

    def optional(self, reference: Reference | None, unit: str) -> float | None:
        return self.number(reference["rule"], unit) if reference else None

    def applies(self, when: Reference | None) -> bool:
        return when is None or self.holds(when["rule"])

    def in_own_unit(self, name: str, metres: float) -> Settings:
        """A length as the setting of an input."""
        return {name: convert(metres, "m", self.book.declaration(name).unit)}

    @property
    def lanes(self) -> float | None:
        """How many are loaded, where the model states it."""
        return self.optional(self.definition.get("lanes"), "")

    @property
    def width(self) -> float | None:
        """That of the carriageway in m, where it is given."""
        name = self.definition.get("width_input", "")
        given = self.calculation.given.get(name)
        return convert(given, self.book.declaration(name).unit, "m") if isinstance(given, float) else None

    @property
    def loads_whole_deck(self) -> bool | None:
        """False where it loads only some of the lanes, and None where the model does not say."""
        stated = self.definition.get("whole_deck")
        return self.on_trial().holds(stated["rule"]) if isinstance(stated, dict) else stated

    def warn_of_width(self) -> None:
        width, lanes = self.width, self.definition.get("lanes")
        if width is None or lanes is None:
            return
        name, trial = self.definition["width_input"], self.on_trial()
        if width > WIDEST_DECK:
            self.warn("range", f"{name} is {width:g} m. If you meant cm or mm, write that unit after the number.")
            return
        narrower, wider = (round(width + doubt, 9) for doubt in (-_WIDTH_DOUBT, _WIDTH_DOUBT))
        try:
            fewer, more = (trial.number(lanes["rule"], "", self.in_own_unit(name, each)) for each in (narrower, wider))
        except NormverkError:  # the code has no lanes for one of these widths
            return
        if fewer != more:
            self.warn(
                "lanes",
                f"{name} = {width:g} m lies at a step in the number of lanes: {self.name} loads {fewer:g} at "
                f"{narrower:g} m and {more:g} at {wider:g} m. The effects jump there, so make sure of the width.",
            )


@lru_cache(maxsize=256)
def _may_use(book: Rulebook, rule: str, name: str, given: frozenset[str]) -> bool:
    return name in book.closure([rule], given)
