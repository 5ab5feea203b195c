"""A code's set, applied to some loads: the way in for any procedure that needs design values."""

from __future__ import annotations

from collections.abc import Sequence

from normverk.errors import quoted
from normverk.evaluation.calculation import Calculation
from normverk.procedures.combine.categories import Categories
from normverk.procedures.combine.cautions import warn_of_rows
from normverk.procedures.combine.definition import PROCEDURE, SetDefinition, check
from normverk.procedures.combine.expressions import Combination
from normverk.procedures.combine.extremes import ABSENT, ROLES, ExtremeSearch, Floats, Governing
from normverk.procedures.combine.grouping import Grouping, Rows
from normverk.procedures.combine.loads import Load, checked_loads
from normverk.procedures.combine.sets import SetReader, find_set, set_name
from normverk.procedures.rules import ProcedureRules


class Combiner:
    """Reads the rules once, and then combines any number of effects. `loads` have the kinds that the code gives."""

    def __init__(self, calculation: Calculation, name: str | None, loads: Sequence[Load]) -> None:
        given = checked_loads(loads)
        self.rule = find_set(calculation, name)
        self.name = set_name(self.rule)
        self._rules = ProcedureRules[SetDefinition](calculation, self.rule.name, PROCEDURE, check)
        self.splits_sources = self._rules.definition.get("splits_sources", False)
        categories = Categories(self._rules)
        self.loads = categories.settled(given)
        self.grouping = Grouping(self.loads, categories)
        self.expressions = SetReader(categories, self.grouping).expressions()
        warn_of_rows(categories, self.grouping, self.expressions)
        self._search = ExtremeSearch(self.grouping, self.expressions)

    def largest(self, effects: Floats) -> Governing:
        """`effects` has a row for each load and a column for each effect. Negate a column to get its smallest value."""
        governing = self._search.largest(effects)
        for action in self.grouping.actions:
            for part in (part for part in action.parts if len(part) > 1):
                if action.standing:
                    self._warn_of_netting(part, effects)
                elif action.kind == "variable":
                    self._warn_of_relief(part, governing.factors * effects)
        return governing

    def _warn_of_netting(self, part: Rows, effects: Floats) -> None:
        own, first = effects[list(part)], self.loads[part[0]]
        by_sign = (expression.factors[part[0]] for expression in self.expressions)
        matters = any(each["unfavourable"].value != each["favourable"].value for each in by_sign)
        if matters and ((own > 0).any(0) & (own < 0).any(0)).any():
            self._rules.warn(
                "source",
                f"The rows of {quoted(first.source)} have opposite signs, and are netted under one factor. "
                "Unless they have one cause and vary together, give each a source of its own.",
            )

    def _warn_of_relief(self, part: Rows, factored: Floats) -> None:
        for load in (self.loads[row] for row in part if (factored[row] < 0).any()):
            self._rules.warn(
                "source",
                f"{quoted(load.name)} counts where it is favourable, as a fixed part of {quoted(load.source)}. "
                "If it can be absent while the rest acts, take it out of that source.",
            )

    def combination(self, governing: Governing, column: int) -> Combination:
        """The combination that governs one of the effects."""
        roles = {row: ROLES[role] for row, role in enumerate(governing.roles[:, column].tolist()) if role != ABSENT}
        return Combination(self.grouping, self.expressions[governing.expression[column]], roles)

    @property
    def exclusions(self) -> list[str]:
        """The code's reasons for keeping some of these loads apart."""
        reasons = (conflict.reason for expression in self.expressions for conflict in expression.conflicts)
        return list(dict.fromkeys(filter(None, reasons)))
