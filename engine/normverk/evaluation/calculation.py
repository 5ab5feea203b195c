"""One calculation: a user's inputs, and every rule that was evaluated for them."""

from __future__ import annotations

import json
from collections.abc import Iterable, Mapping
from typing import Any

from normverk.errors import InvalidInput, MissingInput, UnknownName, quoted, suggestion
from normverk.evaluation import messages
from normverk.evaluation.needs import Needs
from normverk.evaluation.scope import Scope
from normverk.evaluation.trace import Step, steps_of
from normverk.library.history import Selection
from normverk.library.rulebook import Rulebook
from normverk.library.values import is_blank, read_value
from normverk.model import Json, Notice, Quantity, Rule, Value
from normverk.units import convert


def read_inputs(book: Rulebook, typed: Mapping[str, Any]) -> dict[str, Value]:
    """Every input in its declared type and unit. A blank one is not given."""
    if not isinstance(typed, dict | Mapping):
        raise InvalidInput(f"Inputs are a mapping from names to values, not {quoted(typed)}.")
    given = {}
    for name, value in typed.items():
        declared = book.inputs.get(name) or book.declaration(name)
        if type(value) is float or not is_blank(value):
            given[name] = given[book.renamed.get(name, name)] = read_value(declared, value)
    return given


class Calculation:
    """Procedures reach rules only through this, so that the trace, warnings and record miss nothing."""

    def __init__(self, selection: Selection, inputs: Mapping[str, Any] | None = None) -> None:
        self.selection = selection
        self.book = selection.book
        self.given = read_inputs(self.book, {} if inputs is None else inputs)
        self.typed = dict(inputs or {})
        self.asked: dict[str, None] = {}
        self._scope = Scope(self.book, self.given)
        self._traced = [self._scope]
        self._notices = list(selection.notices)

    def evaluate(self, name: str, settings: Mapping[str, Any] | None = None, *, traced: bool = True) -> Quantity:
        """`settings` are inputs for this evaluation alone. An untraced one, a trial, leaves no steps or warnings."""
        rule = self.book.rule(name)
        if rule.procedure:
            raise InvalidInput(f"{rule.cited} is data for the {rule.procedure} procedure, and has no single value.")
        scope = self._scope
        if settings or not traced:
            read = read_inputs(self.book, settings or {})
            scope = Scope(self.book, self.given | read, tuple(read))
        self._ask(name, scope)
        done, warned = len(scope.values), len(scope.notices)
        try:
            value = self._value(scope, rule)
        except Exception:
            # What a failed rule worked out on its way is no part of the calculation.
            for key in list(scope.values)[done:]:
                del scope.values[key]
            del scope.notices[warned:]
            raise
        if traced:
            self._notices += scope.notices[warned:]
            if scope is not self._scope:
                self._traced.append(scope)
        if rule.type == "integer" and value.is_integer():
            value = int(value)
        return Quantity(value, rule.unit, rule.title, rule.check)

    def evaluate_all(self, names: Iterable[str]) -> dict[str, Quantity]:
        """Several rules. If inputs are missing, the error names those of them all."""
        results, lacking = {}, []
        for name in names:
            try:
                results[name] = self.evaluate(name)
            except MissingInput as error:
                lacking.append(error)
        if lacking:
            needed = sorted({name for error in lacking for name in error.names})
            raise MissingInput("\n".join(error.message for error in lacking), needed)
        return results

    def number(self, name: str, unit: str, settings: Mapping[str, Any] | None = None, *, traced: bool = True) -> float:
        """A rule's value in the unit that a procedure works in."""
        found = self.evaluate(name, settings, traced=traced)
        if isinstance(found.value, bool | str | tuple):
            raise InvalidInput(f"{self.book.rules[name].cited} must give a number here.")
        return convert(found.value, found.unit, unit)

    def definition(self, name: str, procedure: str) -> Json:
        """The data of a procedure's rule, once it is known to be in force and valid for these inputs."""
        known = [rule.name for rule in self.procedures(procedure)]
        if name not in known:
            hint = suggestion(name, known) or f" It has {', '.join(known) or 'none'}."
            raise UnknownName(f"{self.book.code.id} has no {procedure.replace('_', ' ')} {quoted(name)}.{hint}")
        rule, scope = self.book.rules[name], Scope(self.book, self.given)
        self._ask(name, scope)
        if not rule.held:
            raise messages.no_answer(rule, rule.cases[0])
        scope.rule = rule
        try:
            scope.enter(rule)
        except MissingInput as error:
            raise messages.missing_inputs(self.book, rule, error.names) from None
        scope.values[name] = rule.title
        self._traced.append(scope)
        self._notices += scope.notices
        definition: Json = rule.cases[0].content
        return definition

    def procedures(self, procedure: str) -> list[Rule]:
        """The rules that hold data for a procedure, those of other editions too."""
        return [rule for rule in self.book.rules.values() if rule.procedure == procedure]

    def warn(self, kind: str, message: str) -> None:
        self._notices.append(Notice(kind, message))

    @property
    def warnings(self) -> list[Notice]:
        return list(dict.fromkeys(self._notices))

    def steps(self) -> list[Step]:
        """Each step once, after those that it uses."""
        steps: dict[str, Step] = {}
        for scope in self._traced:
            for step in steps_of(scope, self.typed):
                steps.setdefault(json.dumps([step.name, step.context, step.value]), step)
        return list(steps.values())

    def _ask(self, name: str, scope: Scope) -> None:
        self.selection.require_agreement(name, scope.given)
        self.asked[name] = None

    def _value(self, scope: Scope, rule: Rule) -> Any:
        scope.call_count[0] = 0
        try:
            try:
                return scope.value_of(rule.name)
            except MissingInput as error:
                names = set(error.names)
                Needs[Scope](lambda _, name: names.add(name)).name(Scope(self.book, scope.given), rule.name)
                raise messages.missing_inputs(self.book, rule, names) from None
        except RecursionError:
            raise messages.too_deep(rule) from None
