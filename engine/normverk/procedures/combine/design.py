"""Load combinations: the largest and smallest design value of each effect, by a set that the rules define."""

from __future__ import annotations

import math
from itertools import chain

from normverk.errors import quoted
from normverk.evaluation.calculation import Calculation
from normverk.model import Json, Quantity
from normverk.procedures.combine.actions import ActionTable, read_actions
from normverk.procedures.combine.expressions import Combination
from normverk.procedures.combine.extremes import Search
from normverk.procedures.combine.listing import all_combinations, distinct
from normverk.procedures.combine.sets import CombinationSet, find_set, set_name
from normverk.procedures.figures import tidy
from normverk.procedures.outcome import Outcome

_ENDS = {"max": (1, "Largest"), "min": (-1, "Smallest")}


def run(calculation: Calculation, request: Json) -> Outcome[Json]:
    return Envelope(calculation, request["set"], read_actions(request["actions"])).outcome()


class Envelope:
    """The governing combinations of a table of actions."""

    def __init__(self, calculation: Calculation, name: str | None, table: ActionTable) -> None:
        self.table = table
        for column in table.ignored_columns:
            calculation.warn(
                "column", f"The column {quoted(column)} is unknown and holds no numbers, so it is ignored."
            )
        self.set = CombinationSet(calculation, find_set(calculation, name), table)
        search = Search(table, self.set.expressions)
        self.extremes = {
            column: {end: search.extreme(column, sign) for end, (sign, _) in _ENDS.items()} for column in table.units
        }

    def combinations(self, *, governing: bool = False) -> list[Combination]:
        """The distinct combinations of the set, or only those that give an extreme."""
        extremes = [combination for ends in self.extremes.values() for combination in ends.values()]
        every = () if governing else all_combinations(self.table, self.set.expressions)
        return distinct(self.table, chain(every, extremes))

    def outcome(self) -> Outcome[Json]:
        rule, units = self.set.rule, self.table.units
        name = set_name(rule)
        effects: Json = {
            column: {"unit": units[column]} | {end: self._described(each, column) for end, each in ends.items()}
            for column, ends in self.extremes.items()
        }
        results = {
            f"{column}_{end}": Quantity(effects[column][end]["value"], unit, f"{word} {column} in set {name}")
            for column, unit in units.items()
            for end, (_, word) in _ENDS.items()
        }
        details = {
            "set": name,
            "rule": {"name": rule.name, "note": rule.note} | rule.origin._asdict(),
            "expressions": [expression.name for expression in self.set.expressions],
            "columns": list(units),
            "actions": self._actions(),
            "exclusions": self._exclusions(),
            "effects": effects,
        }
        return Outcome("combine", rule.title, results, details)

    def _described(self, combination: Combination, column: str) -> Json:
        factors = combination.factors(self.table)
        values = {
            each: tidy(math.fsum(factors[row.name] * row.effects[each] for row in self.table.rows))
            for each in self.table.units
        }
        return {
            "value": values.pop(column),
            "expression": combination.expression.name,
            "leading": combination.leading(self.table),
            "factors": factors,
            "concurrent": values,
            "parts": {
                name: {"role": role, "terms": list(factor.terms)}
                for name, (role, factor) in combination.parts(self.table).items()
            },
        }

    def _actions(self) -> list[Json]:
        described = {}
        for position, action in enumerate(self.table.actions):
            roles = (factors for each in self.set.expressions for factors in each.roles[position].values())
            in_set = any(factor.value for factors in roles for factor in factors)
            for row in action.rows:
                described[row.name] = {
                    "name": row.name,
                    "kind": row.kind,
                    "category": self.set.category[row.name] if row.category else "",
                    "psi": row.psi,
                    "group": action.group,
                    "source": row.source and action.name,
                    "effects": row.effects,
                    "in_set": in_set,
                }
        return [described[row.name] for row in self.table.rows]

    def _exclusions(self) -> list[str]:
        """The code's reasons for keeping some of these actions apart."""
        reasons = (conflict.reason for expression in self.set.expressions for conflict in expression.conflicts)
        return list(dict.fromkeys(filter(None, reasons)))
