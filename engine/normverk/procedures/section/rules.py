"""The questions that the procedure puts to a code's rules, in N and mm."""

from __future__ import annotations

from normverk.errors import InvalidInput, UnknownName
from normverk.evaluation.calculation import Calculation
from normverk.model import Rule
from normverk.procedures.figures import tidy
from normverk.procedures.rules import ProcedureRules, Settings, only_definition
from normverk.procedures.section.definition import ANSWER_UNITS, INPUT_UNITS, PlateCondition, SectionDefinition, check
from normverk.units import convert

_MAY_BE_ZERO = {
    *("lip_depth", "edge_inertia", "intermediate_inertia", "intermediate_count", "stiffener_factor"),
    *("corner_radius", "largest_radius"),
}


class SectionRules(ProcedureRules[SectionDefinition]):
    """A question has the name that it has in the procedure's definition, and so have conditions and quantities."""

    def __init__(self, calculation: Calculation, name: str | None) -> None:
        absent = UnknownName(f"{calculation.book.code.id} has no rules for thin-walled sections.")
        super().__init__(
            calculation, name or only_definition(calculation, "section", "procedure", absent), "section", check
        )
        self.thickness = self.figure("thickness")

    def answers(self, question: str) -> bool:
        """Whether the definition names a rule for a question that it may leave out."""
        return question in self.definition["rules"]

    def rule_for(self, question: str) -> Rule:
        return self.book.rule(self.definition["rules"][question]["rule"])

    def figure(self, question: str, condition: PlateCondition | None = None, /, **quantities: float) -> float:
        rule, positive = self.rule_for(question), question not in _MAY_BE_ZERO
        found = self.number(rule.name, ANSWER_UNITS[question], self._settings(condition, quantities))
        if found < 0 or (positive and found == 0):
            least = "above 0" if positive else "of at least 0"
            raise InvalidInput(f"{rule.cited} must give a number {least} for {self.name}.")
        return found

    def affirms(self, question: str, condition: PlateCondition | None = None, /, **quantities: float) -> bool:
        return self.holds(self.rule_for(question).name, self._settings(condition, quantities))

    def _settings(self, condition: PlateCondition | None, quantities: dict[str, float]) -> Settings:
        settings = dict(self.definition["conditions"][condition]) if condition else {}
        for quantity, value in quantities.items():
            declared = self.book.declaration(self.definition["inputs"][quantity])
            settings[declared.name] = tidy(convert(value, INPUT_UNITS[quantity], declared.unit))
        return settings
