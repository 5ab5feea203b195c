"""Evaluate rules for one set of inputs. `columns.ColumnScope` reuses this logic for many rows at once."""

from __future__ import annotations

import ast
from collections.abc import Callable, Mapping
from functools import lru_cache
from typing import Any, Self

from normverk.errors import InvalidInput, LimitExceeded, MissingInput, NormverkError, OutOfRange
from normverk.evaluation import messages
from normverk.formulas.evaluator import Evaluator
from normverk.formulas.printing import printed
from normverk.formulas.syntax import callee, certain_names, parse
from normverk.library import cells
from normverk.library.prepared import Axis, PreparedLookup, prepare
from normverk.library.rulebook import Rulebook
from normverk.library.values import read_value
from normverk.model import Case, Caution, Limit, Lookup, Notice, Rule

MAX_RULE_CALLS = 20_000

_printed_call = lru_cache(maxsize=4096)(printed)


class Scope(Evaluator):
    """`values` holds all that was worked out, in order; the trace is made from it afterwards.

    `bound` names what a rule call or a procedure set: it is given, but not by the user.
    """

    # The rule being worked out; None until the first is entered.
    rule: Any = None

    def __init__(
        self, book: Rulebook, given: Mapping[str, Any], bound: tuple[str, ...] = (), caller: Scope | None = None
    ) -> None:
        self.book = book
        self.given = given
        self.bound = bound
        self.values: dict[str, Any] = {}
        self.calls: dict[str, Scope] = {}
        self.notices: list[Notice] = caller.notices if caller else []
        self.read: set[str] = caller.read if caller else set()
        self.call_count: list[int] = caller.call_count if caller else [0]

    def value_of(self, name: str) -> Any:
        value = self.values.get(name)
        if value is None:
            value = self.values[name] = self.resolve(name)
        return value

    def is_given(self, name: str) -> Any:
        if name not in self.bound:
            self.read.add(name)
        return name in self.given

    def resolve(self, name: str) -> Any:
        value = self.given.get(name)
        if value is None:
            return self.derive(name)
        if name not in self.bound:
            self.read.add(name)
        return self.take_given(name, value) if "." in name else value

    def take_given(self, name: str, value: Any) -> Any:
        if "." in name and name not in self.bound:
            self.warn(messages.overridden(self.book.rules[name]))
        return value

    def derive(self, name: str) -> Any:
        """An input's default, or a rule's value."""
        rule = self.book.rules.get(name)
        if rule is None:
            declared = self.book.inputs[name]
            if declared.default is None:
                raise MissingInput(name, [name])
            if declared.assumed:
                self.warn(messages.assumed(declared, declared.default))
            return declared.default
        outer, self.rule = self.rule or rule, rule
        try:
            self.enter(rule)
            first = rule.cases[0]
            return self._first_case(rule, 0) if first.when else self._body(rule, first)
        finally:
            self.rule = outer

    def enter(self, rule: Rule) -> None:
        """What comes before a rule's body: its validity limits and its warnings."""
        for limit in rule.valid:
            self._require(rule, limit)
        if rule.reading.status == "uncertain":
            self.warn(messages.uncertain(rule, rule.reading))
        for caution in rule.cautions:
            self._heed(rule, caution)
        for doubt in self.book.doubts.get(rule.name, ()):
            self.warn(messages.cautioned(rule, doubt))

    def _heed(self, rule: Rule, caution: Caution) -> None:
        def warn(scope: Self) -> bool:
            scope.warn(messages.cautioned(rule, caution))
            return True

        self.split(self.can_check(caution), lambda s: s.split(s.run(caution.when), warn, _passes), _passes)

    def optional_inputs(self, limit: Limit | Caution) -> list[str]:
        """The inputs without which a limit or caution is skipped. A caution may ask `given()` for itself."""
        inputs, formula = self.book.inputs, parse(limit.when)
        tested = formula.tested if isinstance(limit, Caution) else ()
        named = (inputs[name] for name in formula.names if name in inputs and name not in tested)
        return [each.name for each in named if each.optional and each.default is None]

    def can_check(self, limit: Limit | Caution) -> Any:
        checkable: Any = True
        for name in self.optional_inputs(limit):
            checkable = checkable & self.is_given(name)
        return checkable

    def _require(self, rule: Rule, limit: Limit) -> None:
        def refuse(scope: Self) -> Any:
            names = certain_names(parse(limit.when).tree)
            values = [scope.value_of(name) for name in names]
            return scope.per_row(lambda *found: _raise(messages.broken_limit(rule, limit, names, found)), *values)

        self.split(self.can_check(limit), lambda s: s.split(s.run(limit.when), _passes, refuse), _passes)

    def _first_case(self, rule: Rule, start: int) -> Any:
        for case in rule.cases[start:]:
            start += 1
            holds = self.run(case.when) if case.when else True
            if holds is True:
                return self._body(rule, case)
            if holds is not False:
                return self._split_cases(holds, rule, case, start)
        raise messages.no_case(rule)

    def _split_cases(self, holds: Any, rule: Rule, case: Case, following: int) -> Any:
        return self.split(holds, lambda s: s._body(rule, case), lambda s: s._first_case(rule, following))

    def _body(self, rule: Rule, case: Case) -> Any:
        if case.reading.status == "uncertain":
            self.warn(messages.uncertain(rule, case.reading))
        kind = case.kind
        if kind == "formula":
            return self.run(case.content)
        if kind == "value":
            return case.content
        if kind == "lookup":
            return self.look_up(rule, case.content)
        if kind == "interval":
            self.warn(messages.printed_interval(rule, case.content))
            return case.content.value
        raise messages.no_answer(rule, case)

    def look_up(self, rule: Rule, lookup: Lookup) -> Any:
        table = prepare(lookup, rule.type)
        axis = find_axis(rule, table, list(map(self.run, lookup.match.values()))) if lookup.match else table.axes[()]
        return self.read_axis(rule, table, axis)

    def read_axis(self, rule: Rule, table: PreparedLookup, axis: Axis) -> Any:
        if not table.lookup.of:
            return self.read_row(rule, table, axis.rows[0])
        return self.read_position(rule, table, axis, self.run(table.lookup.of))

    def read_position(self, rule: Rule, table: PreparedLookup, axis: Axis, position: float) -> Any:
        if not axis.first <= position <= axis.last:
            raise messages.beyond_table(rule, table.lookup, axis, position)
        rows = table.rows_at(axis, position)
        value = self.read_row(rule, table, rows[0])
        if len(rows) == 1:
            return value
        self.read_row(rule, table, rows[1])
        return table.between(rows[0], rows[1], position)

    def read_row(self, rule: Rule, table: PreparedLookup, row: int) -> Any:
        if row in table.remarkable:
            if table.values[row] is None:
                raise messages.blank_cell(rule, table, row)
            if table.readings[row].status == "uncertain":
                self.warn(messages.uncertain(rule, table.readings[row]))
            if row in table.intervals:
                self.warn(messages.printed_interval(rule, table.intervals[row]))
        return table.values[row]

    def call_rule(self, node: ast.Call) -> Any:
        key = _printed_call(node)
        if key not in self.values:
            inner = self.called_scope(node)
            self.values[key], self.calls[key] = inner.value_of(callee(node)), inner
        return self.values[key]

    def called_scope(self, node: ast.Call) -> Self:
        self.call_count[0] += 1
        if self.call_count[0] > MAX_RULE_CALLS:
            raise LimitExceeded(f"{callee(node)} is called more than {MAX_RULE_CALLS:,} times. Simplify the rules.")
        return self.rebound(
            {str(each.arg): self.within_bounds(str(each.arg), self._eval(each.value)) for each in node.keywords}
        )

    def within_bounds(self, name: str, value: Any) -> Any:
        try:
            return read_value(self.book.declaration(name), value)
        except InvalidInput as error:
            raise messages.beyond_bounds(self.rule, error) from None

    def rebound(self, settings: dict[str, Any]) -> Self:
        bound = tuple(dict.fromkeys((*self.bound, *settings)))
        return type(self)(self.book, {**self.given, **settings}, bound, self)

    def undefined(self, node: ast.expr) -> NormverkError:
        return OutOfRange(f"{self.rule.cited}: {printed(node)} has no finite real value for these inputs.")

    def warn(self, notice: Notice) -> None:
        self.notices.append(notice)

    def per_row(self, function: Callable[..., Any], *arguments: Any) -> Any:
        """Apply a function of single values, which may raise."""
        return function(*arguments)

    def probe(self, test: Callable[[Self], Any]) -> list[tuple[bool | None, Self]]:
        """Where a condition holds, where it does not, and (None) where it cannot be evaluated."""
        try:
            return [(bool(test(self)), self)]
        except NormverkError:
            return [(None, self)]


def find_axis(rule: Rule, table: PreparedLookup, keys: list[Any]) -> Axis:
    axis = table.axes.get(tuple(map(cells.key, keys)))
    if axis is None:
        raise messages.no_row(rule, table.lookup, keys)
    return axis


def _passes(scope: Scope) -> bool:
    return True


def _raise(error: NormverkError) -> Any:
    raise error
