"""The largest and smallest design value of each effect in a table of actions."""

from __future__ import annotations

import math
from itertools import chain

import numpy as np

from normverk.errors import quoted
from normverk.evaluation.calculation import Calculation
from normverk.model import Quantity
from normverk.procedures.combine.actions import ActionTable
from normverk.procedures.combine.combiner import Combiner
from normverk.procedures.combine.expressions import Combination
from normverk.procedures.combine.listing import all_combinations, distinct
from normverk.procedures.combine.shapes import ActionData, CombineDetails, EffectData, ExtremeData
from normverk.procedures.figures import tidy
from normverk.procedures.outcome import Outcome


class DesignValues:
    """`extremes` holds, for each effect, the combinations that give its largest and its smallest value."""

    def __init__(self, calculation: Calculation, name: str | None, table: ActionTable) -> None:
        self.table = table
        for column in table.ignored_columns:
            calculation.warn(
                "column", f"The column {quoted(column)} is unknown and holds no numbers, so it is ignored."
            )
        self.combiner = combiner = Combiner(calculation, name, table.loads)
        effects = np.array([list(row.values()) for row in table.effects])
        governing = combiner.largest(np.hstack([effects, -effects]))
        self.extremes = {
            column: (combiner.combination(governing, n), combiner.combination(governing, n + len(table.units)))
            for n, column in enumerate(table.units)
        }

    def combinations(self, *, governing: bool = False) -> list[Combination]:
        """The distinct combinations of the set, or only those that give an extreme."""
        every = () if governing else all_combinations(self.combiner.grouping, self.combiner.expressions)
        return distinct(chain(every, *self.extremes.values()))

    def outcome(self) -> Outcome[CombineDetails]:
        rule, name = self.combiner.rule, self.combiner.name
        effects: dict[str, EffectData] = {}
        results = {}
        for column, unit in self.table.units.items():
            largest, smallest = (self._extreme(each, column) for each in self.extremes[column])
            effects[column] = {"unit": unit, "max": largest, "min": smallest}
            results[f"{column}_max"] = Quantity(largest["value"], unit, f"Largest {column} in set {name}")
            results[f"{column}_min"] = Quantity(smallest["value"], unit, f"Smallest {column} in set {name}")
        origin = rule.origin
        details: CombineDetails = {
            "set": name,
            "rule": {
                "name": rule.name,
                "note": rule.note,
                "code": origin.code,
                "edition": origin.edition,
                "clause": origin.clause,
            },
            "expressions": list(dict.fromkeys(expression.name for expression in self.combiner.expressions)),
            "columns": list(effects),
            "actions": [self._action(row) for row in range(len(self.table.loads))],
            "exclusions": self.combiner.exclusions,
            "effects": effects,
        }
        return Outcome("combine", rule.title, results, details)

    def _extreme(self, combination: Combination, column: str) -> ExtremeData:
        names, factors = [load.name for load in self.table.loads], combination.factors
        values = {
            each: tidy(math.fsum(factor * row[each] for factor, row in zip(factors, self.table.effects, strict=True)))
            for each in self.table.units
        }
        return {
            "value": values.pop(column),
            "expression": combination.expression.name,
            "leading": combination.leading,
            "factors": dict(zip(names, factors, strict=True)),
            "concurrent": values,
            "parts": {
                names[row]: {"role": role, "terms": list(combination.expression.factors[row][role].terms)}
                for row, role in combination.roles.items()
            },
        }

    def _action(self, row: int) -> ActionData:
        load, part = self.combiner.loads[row], self.combiner.grouping.part[row]
        described: ActionData = {
            "name": load.name,
            "kind": load.kind,
            "category": load.category,
            "psi": dict(load.psi),
            "group": load.group,
            "source": load.source,
            "effects": self.table.effects[row],
            "in_set": any(expression.has_factor(each) for expression in self.combiner.expressions for each in part),
        }
        if load.place:
            described["place"] = load.place
        if load.given_kind:
            described["given_kind"] = load.given_kind
        return described
