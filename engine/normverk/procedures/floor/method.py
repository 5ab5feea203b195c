"""The rules behind a floor survey, as the code's `floor` definition names them."""

from __future__ import annotations

from typing import Any

from normverk.errors import InvalidInput, InvalidRules, NotInSource
from normverk.evaluation.calculation import Calculation
from normverk.model import Json, Value
from normverk.procedures.floor.checklist import read_checklist
from normverk.procedures.floor.definition import UNITS, check
from normverk.procedures.inspection import sound_definition


class Method:
    def __init__(self, calculation: Calculation, name: str | None = None) -> None:
        self.calculation = calculation
        self.name = name or _only_method(calculation)
        self.definition = sound_definition(calculation, self.name, "floor", check)
        self.parts = read_checklist(calculation, self.definition["checklist"]["rule"])
        self.questions = {question.id: question for part in self.parts for question in part.questions}

    def number(self, role: str, **figures: float) -> float:
        """Each figure is handed over with its unit, since the rule's input may be in another."""
        unit, units = UNITS[role]
        typed = {key: f"{figure} {units[key]}" if units[key] else figure for key, figure in figures.items()}
        return self.calculation.number(self.definition[role]["rule"], unit, self._settings(role, typed))

    def positive(self, role: str) -> float:
        if (number := self.number(role)) <= 0:
            raise InvalidRules(f"{self.definition[role]['rule']} must be above 0.")
        return number

    def accidental_required(self, safety_class: Any) -> bool:
        return bool(self._value("accidental_required", {"safety_class": safety_class}))

    def scales(self) -> list[float]:
        """From the largest drawing to the smallest."""
        scales = self._value("scales", {})
        assert isinstance(scales, tuple)
        if min(scales) < 1:
            raise InvalidRules(f"{self.definition['scales']['rule']} must be a list of numbers from 1 up.")
        return sorted(scales)

    def _value(self, role: str, figures: Json) -> Value:
        return self.calculation.evaluate(self.definition[role]["rule"], self._settings(role, figures)).value

    def _settings(self, role: str, figures: Json) -> Json:
        return {self.definition[role]["inputs"][key]: value for key, value in figures.items() if value is not None}


def _only_method(calculation: Calculation) -> str:
    rules = calculation.procedures("floor")
    names = [rule.name for rule in rules if rule.held] or [rule.name for rule in rules[:1]]
    code = calculation.book.code.id
    if not names:
        raise NotInSource(f"{code} has no method for surveying the loads of a floor.")
    if len(names) > 1:
        raise InvalidInput(f"{code} has several floor methods. Name one as the method: {', '.join(names)}.")
    return names[0]
