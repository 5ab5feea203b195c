"""The rules behind a floor survey, as the code's `floor` definition names them."""

from __future__ import annotations

from collections.abc import Mapping
from functools import cached_property
from typing import Literal

from normverk.errors import InvalidInput, InvalidRules, NotInSource
from normverk.evaluation.calculation import Calculation
from normverk.procedures.floor.checklist import read_checklist
from normverk.procedures.floor.definition import UNITS, UNSTATED_AT_ONCE, FloorDefinition, Formula, check
from normverk.procedures.floor.request import Duration, Written
from normverk.procedures.rules import ProcedureRules, Settings, only_definition


class FloorRules(ProcedureRules[FloorDefinition]):
    def __init__(self, calculation: Calculation, name: str | None = None) -> None:
        absent = NotInSource(f"{calculation.book.code.id} has no method for surveying the loads of a floor.")
        super().__init__(calculation, name or only_definition(calculation, "floor", "method", absent), "floor", check)
        self.parts = read_checklist(calculation, self.definition["checklist"]["rule"])
        self.questions = {question.id: question for part in self.parts for question in part.questions}

    def compute(self, formula: Formula, **figures: float) -> float:
        """Each figure is handed over with its unit, since the rule's input may be in another."""
        unit, units = UNITS[formula]
        call = self.definition[formula]
        settings: Settings = {
            call["inputs"][key]: f"{figure} {units[key]}" if units[key] else figure for key, figure in figures.items()
        }
        return self.number(call["rule"], unit, settings)

    def positive(self, key: Literal["strip_width", "accidental_factor"], unit: str = "") -> float:
        rule = self.definition[key]["rule"]
        if (number := self.number(rule, unit)) <= 0:
            raise InvalidRules(f"{rule} must be above 0.")
        return number

    def accidental_required(self, safety_class: Written | None) -> bool:
        call = self.definition["accidental_required"]
        return self.holds(call["rule"], {} if safety_class is None else {call["inputs"]["safety_class"]: safety_class})

    def scales(self) -> list[float]:
        """From the largest drawing to the smallest."""
        rule = self.definition["scales"]["rule"]
        if min(scales := self.numbers(rule, "")) < 1:
            raise InvalidRules(f"{rule} must be a list of numbers from 1 up.")
        return sorted(scales)

    @cached_property
    def at_once(self) -> Mapping[Duration, int | None]:
        """How many loads of each duration act together. None is all of them."""
        if "at_once" not in self.definition:
            return UNSTATED_AT_ONCE
        counts = self.definition["at_once"].items()
        return {duration: None if count == "all" else self._count(count["rule"]) for duration, count in counts}

    def _count(self, rule: str) -> int:
        if (count := self.number(rule, "")) < 1 or not count.is_integer():
            raise InvalidInput(f"{rule} must be a whole number from 1 up.", [rule])
        return int(count)
