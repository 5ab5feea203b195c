"""The one way from a procedure to a code's rules, so that the trace, the warnings and the record miss nothing."""

from __future__ import annotations

import copy
from collections.abc import Callable, Iterable, Mapping
from typing import Generic, Self, TypeVar, cast

from typing_extensions import TypedDict

from normverk.errors import InvalidInput, MissingInput, NormverkError, NotInSource
from normverk.evaluation.calculation import Calculation
from normverk.model import Quantity, Rule
from normverk.procedures.inspection import Inspection, sound_definition
from normverk.units import convert

Definition = TypeVar("Definition")
# Inputs for one evaluation alone.
Settings = Mapping[str, object]


class Reference(TypedDict):
    """How a definition names a rule."""

    rule: str


class ProcedureRules(Generic[Definition]):
    """One checked definition, and the answers of the rules that it names. A procedure may subclass it."""

    def __init__(self, calculation: Calculation, name: str, kind: str, check: Callable[[Inspection], None]) -> None:
        self.calculation = calculation
        self.book = calculation.book
        self.name = name
        self.definition = cast("Definition", sound_definition(calculation, name, kind, check))
        self.traced = True
        self._answers: dict[str, Quantity] = {}

    @property
    def rule(self) -> Rule:
        """The rule that holds the definition."""
        return self.book.rules[self.name]

    def on_trial(self) -> Self:
        """The same rules, leaving no steps or warnings."""
        trial = copy.copy(self)
        trial.traced = False
        return trial

    def ask(self, rule: str, settings: Settings | None = None) -> Quantity:
        """The same question is evaluated once."""
        key = repr((rule, settings, self.traced))
        if key not in self._answers:
            self._answers[key] = self.calculation.evaluate(rule, settings, traced=self.traced)
        return self._answers[key]

    def numbers(self, rule: str, unit: str, settings: Settings | None = None) -> list[float]:
        """A number or a list, in the unit that the procedure works in."""
        found = self.ask(rule, settings)
        if isinstance(found.value, bool | str):
            raise InvalidInput(f"{self.book.rules[rule].cited} must give a number here.")
        values = found.value if isinstance(found.value, tuple) else [found.value]
        return [float(convert(float(value), found.unit, unit)) for value in values]

    def number(self, rule: str, unit: str, settings: Settings | None = None) -> float:
        return self.numbers(rule, unit, settings)[0]

    def holds(self, rule: str, settings: Settings | None = None) -> bool:
        """The verdict of a check, or the value of a yes/no rule."""
        found = self.ask(rule, settings)
        return bool(found.passed if found.check else found.value)

    def uses(self, rule: str, name: str) -> bool:
        """Whether a rule may depend on an input or on another rule, in any edition that may apply."""
        return any(name in book.closure([rule], self.calculation.given) for book in self.calculation.selection.books)

    def require(self, rules: Iterable[str]) -> None:
        """Evaluate the rules, so that one error names all that the user has yet to give."""
        lacking: list[NormverkError] = []
        for rule in dict.fromkeys(rules):
            try:
                self.ask(rule)
            except (MissingInput, NotInSource) as error:
                if not error.names or set(error.names) - {name for each in lacking for name in each.names}:
                    lacking.append(error)
        if lacking:
            kind = NotInSource if any(isinstance(error, NotInSource) for error in lacking) else MissingInput
            message = "\n".join(dict.fromkeys(error.message for error in lacking))
            raise kind(message, sorted({name for error in lacking for name in error.names}))

    def warn(self, kind: str, message: str) -> None:
        if self.traced:
            self.calculation.warn(kind, message)


def only_definition(calculation: Calculation, kind: str, key: str, absent: NormverkError) -> str:
    """The name of the code's one definition of a kind. Where it has several, the request must choose by `key`."""
    rules = [rule for rule in calculation.procedures(kind) if rule.name not in calculation.book.renamed]
    names = [rule.name for rule in rules if rule.held] or [rule.name for rule in rules[:1]]
    if not names:
        raise absent
    if len(names) > 1:
        code = calculation.book.code.id
        raise InvalidInput(f"{code} has several {kind} procedures. Set '{key}' to one of {', '.join(names)}.")
    return names[0]
