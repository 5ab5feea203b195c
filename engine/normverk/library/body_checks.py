"""Verify that a rule's body fits the rule: the types and units of its formulas and of its table's columns."""

from __future__ import annotations

from dataclasses import dataclass

from normverk.errors import InvalidRules, NormverkError, suggestion
from normverk.formulas import sorts
from normverk.formulas.inference import Inference
from normverk.formulas.sorts import Sort
from normverk.library.rulebook import Rulebook
from normverk.library.table_checks import key_sort, table_faults
from normverk.model import Column, Fault, Lookup, Rule
from normverk.units import same_unit, signature


@dataclass
class BodyCheck:
    """A fault at a table's row goes into `faults`; any other is raised. With `partial`, some files were not read."""

    rule: Rule
    inference: Inference
    book: Rulebook
    faults: list[Fault]
    partial: bool

    def require_formula(self, formula: str) -> None:
        rule = self.rule
        label = f"the rule's unit ({rule.unit or 'none'})" if rule.type in {"number", "integer"} else "its 'type'"
        self.inference.require(formula, self.inference.sort_of(rule.name), label)

    def require_rule(self, name: str) -> None:
        if name not in self.book.rules and not self.partial:
            raise InvalidRules(f"There is no rule {name}.{suggestion(name, self.book.rules)}")

    def require_lookup(self, lookup: Lookup) -> None:
        for each in lookup.one_way:
            self.faults += table_faults(each, self.rule)
        units = dict(lookup.table.columns)
        if across := lookup.across:
            positions = [(lookup.of, across.down), (across.of, across.along)]
        else:
            positions = [(lookup.of, Column(name, units[name])) for name in lookup.columns]
            self._require_result_unit(lookup, units[lookup.result])
        for formula, column in positions:
            self._require_key(formula, column, sorts.declared("number", column.unit))
        for name, formula in lookup.match.items():
            wanted = key_sort(lookup.table, name, self.inference.sort(formula), self.faults)
            self._require_key(formula, Column(name, units[name]), wanted)

    def _require_result_unit(self, lookup: Lookup, unit: str) -> None:
        if not same_unit(unit, self.rule.unit):
            raise InvalidRules(
                f"The column '{lookup.result}' of {lookup.table.name} has the unit ({unit or 'none'}), "
                f"but the rule has ({self.rule.unit or 'none'}). Make them the same."
            )

    def _require_key(self, formula: str, column: Column, wanted: Sort) -> None:
        label = f"the column '{column.name}' ({column.unit or 'no unit'})"
        self.inference.require(formula, wanted, label)
        # A lone name has no constant that could carry a unit, so `empirical` does not excuse it.
        named = self.book.inputs.get(formula.strip()) or self.book.rules.get(formula.strip())
        if named and named.unit and column.unit and not is_same_unit(named.unit, column.unit):
            raise InvalidRules(f"{named.name} is in {named.unit}, unlike {label}. Make them the same.")


def is_same_unit(old: str, new: str) -> bool:
    try:
        return signature(old).dimensions == signature(new).dimensions and same_unit(old, new)
    except NormverkError:  # reported where it is declared
        return True
