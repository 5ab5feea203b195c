"""The questions that the procedure puts to a code's rules, in N and mm."""

from __future__ import annotations

import copy

from normverk.errors import InvalidInput, UnknownName
from normverk.evaluation.calculation import Calculation
from normverk.model import Json, Quantity, Rule
from normverk.procedures.figures import tidy
from normverk.procedures.inspection import sound_definition
from normverk.procedures.section.definition import ANSWER_UNITS, INPUT_UNITS, check
from normverk.units import convert

_MAY_BE_ZERO = {"lip_depth", "edge_inertia", "intermediate_inertia", "intermediate_count", "stiffener_factor"}


class SectionRules:
    """A question has the name that it has in the procedure's definition, and so have conditions and quantities."""

    def __init__(self, calculation: Calculation, name: str | None) -> None:
        self.calculation = calculation
        self.name = name or _only_procedure(calculation)
        self.definition = sound_definition(calculation, self.name, "section", check)
        self.traced = True
        self._answers: dict[str, Quantity] = {}
        self.thickness = self.number("thickness")

    def on_trial(self) -> SectionRules:
        """The same rules, leaving no steps or warnings."""
        trial = copy.copy(self)
        trial.traced, trial._answers = False, {}
        return trial

    def rule(self, question: str) -> Rule:
        return self.calculation.book.rule(self.definition["rules"][question]["rule"])

    def ask(self, question: str, condition: str = "", /, **quantities: float) -> Quantity:
        settings = self._settings(condition, quantities)
        key = f"{question}{settings}"
        if key not in self._answers:
            self._answers[key] = self.calculation.evaluate(self.rule(question).name, settings, traced=self.traced)
        return self._answers[key]

    def number(self, question: str, condition: str = "", /, **quantities: float) -> float:
        found, positive = self.ask(question, condition, **quantities), question not in _MAY_BE_ZERO
        assert isinstance(found.value, int | float)
        if found.value < 0 or (positive and found.value == 0):
            least = "above 0" if positive else "of at least 0"
            raise InvalidInput(f"{self.rule(question).cited} must give a number {least} for {self.name}.")
        return convert(found.value, found.unit, ANSWER_UNITS[question])

    def holds(self, question: str, condition: str = "", /, **quantities: float) -> bool:
        """The verdict of a check, or the value of a yes/no rule."""
        found = self.ask(question, condition, **quantities)
        return bool(found.passed if found.check else found.value)

    def warn(self, kind: str, message: str) -> None:
        if self.traced:
            self.calculation.warn(kind, message)

    def _settings(self, condition: str, quantities: dict[str, float]) -> Json:
        settings = dict(self.definition["conditions"][condition]) if condition else {}
        for quantity, value in quantities.items():
            declared = self.calculation.book.declaration(self.definition["inputs"][quantity])
            settings[declared.name] = tidy(convert(value, INPUT_UNITS[quantity], declared.unit))
        return settings


def _only_procedure(calculation: Calculation) -> str:
    names = [rule.name for rule in calculation.procedures("section")]
    code = calculation.book.code.id
    if not names:
        raise UnknownName(f"{code} has no rules for thin-walled sections.")
    held = [name for name in names if calculation.book.rules[name].held] or names
    if len(held) > 1:
        raise InvalidInput(f"{code} has several section procedures. Set 'procedure' to one of {', '.join(held)}.")
    return held[0]
