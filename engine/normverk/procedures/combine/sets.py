"""Find a set of combinations among the rules, and work out its factors for a table of actions."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from normverk.errors import MissingInput, NotInSource, OutOfRange, UnknownName, quoted, suggestion
from normverk.evaluation.calculation import Calculation
from normverk.model import Json, Rule
from normverk.procedures.combine.actions import Action, ActionTable, Row
from normverk.procedures.combine.categories import Categories, holds
from normverk.procedures.combine.definition import PROCEDURE, TOPIC, check
from normverk.procedures.combine.expressions import ACCIDENTAL, LEADING, VARIABLE, Conflict, Expression, Factor
from normverk.procedures.figures import within
from normverk.procedures.inspection import sound_definition


def set_name(rule: Rule) -> str:
    name = rule.name.removeprefix(TOPIC)
    return name.upper() if len(name) == 1 else name.replace("_", "-")


def find_set(calculation: Calculation, typed: str | None) -> Rule:
    sets = {set_name(rule): rule for rule in calculation.procedures(PROCEDURE) if rule.name.startswith(TOPIC)}
    code, listed = calculation.book.code.id, ", ".join(sorted(sets))
    if not sets:
        raise UnknownName(f"{code} has no sets of combinations.")
    if not typed:
        raise MissingInput(f"Name a set of combinations. {code} has {listed}.", ["set"])
    wanted = "_".join(str(typed).casefold().replace("-", " ").split()).removeprefix(TOPIC)
    for rule in sets.values():
        if rule.name == TOPIC + wanted:
            return rule
    raise UnknownName(f"{code} has no set {quoted(typed)}.{suggestion(typed, sets)} It has {listed}.")


class CombinationSet:
    def __init__(self, calculation: Calculation, rule: Rule, table: ActionTable) -> None:
        self.calculation = calculation
        self.rule = rule
        self.table = table
        definition = sound_definition(calculation, rule.name, PROCEDURE, check)
        self.categories = Categories(calculation, definition.get("categories"))
        self.category: dict[str, str] = {}
        for row in table.rows:
            with within(row.where):
                self.category[row.name] = self.categories.of(row)
        self._lacking: list[tuple[Row, MissingInput]] = []
        self.expressions = [self._expression(data) for data in definition["expressions"] if self._applies(data)]
        if self._lacking:
            raise self._missing_inputs()
        if not self.expressions:
            raise OutOfRange(f"{rule.cited} has no expression for these inputs.")
        optional = [action for action in table.actions if not action.standing]
        self.categories.warn_of_unplaced_rows(optional)
        self.categories.warn_of_unexcluded_rows([action for action in table.actions if action.standing])
        self.categories.warn_of_split_actions(optional)

    def _applies(self, data: Json) -> bool:
        if "when" in data and not holds(self.calculation, data["when"]):
            return False
        return not ("unless" in data and holds(self.calculation, data["unless"]))

    def _expression(self, data: Json) -> Expression:
        actions = self.table.actions
        roles = [
            {
                role: tuple(self._factor(factor, row) for row in action.rows)
                for role, factor in self._roles(data, action)
            }
            for action in actions
        ]
        acting = [
            {
                self.category[row.name]
                for factors in own.values()
                for row, factor in zip(action.rows, factors, strict=True)
                if factor.value and not action.standing
            }
            for action, own in zip(actions, roles, strict=True)
        ]
        accidents = frozenset(position for position, own in enumerate(roles) if ACCIDENTAL in own)
        conflicts = [*self.categories.conflicts(actions, acting), Conflict(accidents, accidents)]
        return Expression(data["name"], roles, conflicts)

    def _roles(self, data: Json, action: Action) -> Iterator[tuple[str, Any]]:
        """Each role that an action can have in an expression, with its factor as the definition writes it."""
        if action.standing:
            if action.kind not in data:
                raise NotInSource(
                    f"{action.rows[0].where}: {self.rule.cited} has no factor for {action.kind}. "
                    "If it is to count as a permanent action, give it that kind."
                )
            yield from data[action.kind].items()
        elif action.kind == "accidental":
            if ACCIDENTAL in data:
                yield ACCIDENTAL, data[ACCIDENTAL]
        else:
            if LEADING in data:
                yield LEADING, data[LEADING]
            # An action that no other can lead needs no ψ factor to accompany it.
            if LEADING not in data or any(_can_lead(other, action) for other in self.table.actions):
                yield VARIABLE, data[VARIABLE]

    def _factor(self, factor: Any, row: Row) -> Factor:
        terms: list[float] = []
        lacking = []
        for term in factor if isinstance(factor, list) else [factor]:
            with within(row.where):
                try:
                    terms.append(self._term(term, row))
                except MissingInput as error:
                    lacking.append((row, error))
        if 0 not in terms:
            self._lacking += lacking
        return Factor.of(terms)

    def _term(self, term: Any, row: Row) -> float:
        if isinstance(term, dict):
            return self.categories.number(term["rule"], row)
        return self.categories.psi(term, row) if isinstance(term, str) else float(term)

    def _missing_inputs(self) -> MissingInput:
        """Each thing that is lacking, once. What a row lacks names the first such row."""
        lines: dict[str, str] = {}
        inputs = self.calculation.book.inputs
        for row, error in self._lacking:
            of_row = not all(name in inputs for name in error.names)
            lines.setdefault(error.message, f"{row.where}: {error}" if of_row else error.message)
        names = sorted({name for _, error in self._lacking for name in error.names})
        return MissingInput("\n".join(lines.values()), names)


def _can_lead(other: Action, action: Action) -> bool:
    same_group = bool(action.group) and other.group.casefold() == action.group.casefold()
    return other is not action and other.kind == "variable" and not same_group
