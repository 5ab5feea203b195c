"""Evaluate rules for one set of inputs. `column_scope.ColumnScope` reuses this logic for many rows at once."""

from __future__ import annotations

import ast
from collections.abc import Callable, Mapping
from functools import lru_cache
from typing import Self, cast

from normverk.errors import InvalidInput, LimitExceeded, MissingInput, NormverkError, OutOfRange
from normverk.evaluation import messages
from normverk.evaluation.base_case import NO_BASE_CASES, BaseCases
from normverk.evaluation.table_reading import Found, look_up
from normverk.evaluation.utilisations import UNMASKED, lowest_utilisation, sound_verdict
from normverk.formulas.evaluator import Evaluator, Many
from normverk.formulas.printing import printed
from normverk.formulas.syntax import callee, certain_names, parse
from normverk.library.rulebook import Rulebook
from normverk.library.values import read_value
from normverk.model import TOLERANCE, Caution, Limit, Lookup, Notice, Rule, RuleCase, Value

MAX_RULE_CALLS = 20_000
# Nested conditions that lack an input could otherwise double the work at each level.
_MOST_RETRIES = 300

_printed_call = lru_cache(maxsize=4096)(printed)


class Scope(Evaluator[Many]):
    """Records its work as it goes: `values` in order, the case `chosen`, the rows `found`, and the rule `calls`.

    `bound` names what a rule call or a procedure set: it is given, but not by the user. `read` collects what the
    user gave that has had a say.
    """

    def __init__(
        self, book: Rulebook, given: Mapping[str, Value], bound: tuple[str, ...] = (), caller: Self | None = None
    ) -> None:
        self.book = book
        self.given = given
        self.given_names = set(given)
        self.bound = bound
        # The rule being worked out.
        self.rule: Rule | None = None
        self.base_cases: BaseCases = caller.base_cases if caller else NO_BASE_CASES
        self.values: dict[str, Value | Many] = {}
        self.chosen: dict[str, RuleCase] = {}
        self.found: dict[str, Found] = {}
        self.calls: dict[str, Scope[Many]] = {}
        self.notices: list[Notice] = caller.notices if caller else []
        self.read: set[str] = caller.read if caller else set()
        # The rule calls and the retries of conditions, in the evaluation as a whole.
        self.spent: list[int] = caller.spent if caller else [0, 0]

    def value_of(self, name: str) -> Value | Many:
        if name in self.values:
            return self.values[name]
        value: Value | Many
        if name in self.given:
            value = self.given[name]
            if name not in self.bound:
                self.read.add(name)
                if "." in name:
                    self.warn(messages.overridden(self.book.rules[name]))
        elif (base := self.base_cases[name]) and base.asked.isdisjoint(self.given_names):
            value = base.copied_to(self)
        else:
            value = self.derive(name)
        self.values[name] = value
        return value

    __getitem__ = value_of

    def is_given(self, name: str) -> bool | Many:
        if name not in self.bound:
            self.read.add(name)
        return name in self.given

    def derive(self, name: str) -> Value | Many:
        """An input's default, or a rule's value."""
        rule = self.book.rules.get(name)
        if rule is None:
            return self._default(name)
        outer, self.rule = self.rule, rule
        try:
            if (body := rule.plain_body) and not self.book.doubts:
                value = body.evaluate(self, rule)
            else:
                if rule.is_guarded or self.book.doubts:
                    self.enter(rule)
                value = self._first_case(rule, 0)
            span = rule.ordinary_span
            if span and not (type(value) is float and span[0] <= value <= span[1]):
                value = self.vetted(rule, value)
            if rule.cautions:
                self.leave(rule, value)
            return value
        finally:
            self.rule = outer

    def _default(self, name: str) -> Value:
        declared = self.book.inputs[name]
        if declared.default is None:
            raise MissingInput(name, [name])
        if declared.assumed:
            self.warn(messages.assumed(declared, declared.default))
        return declared.default

    def vetted(self, rule: Rule, value: Value | Many) -> Value | Many:
        """A computed value that may be beyond the rule's bounds, or be a negative utilisation."""
        within_rule_bounds(rule, cast("Value", value))
        if rule.check and isinstance(value, float) and value < -TOLERANCE:
            self.warn(messages.negative_utilisation(rule))
        return value

    def enter(self, rule: Rule) -> None:
        """What comes before a rule's body: its validity limits and its warnings."""
        for limit in rule.valid:
            self.heed(rule, limit)
        if rule.reading.status == "uncertain":
            self.warn(messages.uncertain(rule, rule.reading))
        for doubt in self.book.doubts.get(rule.name, ()):
            self.warn(messages.cautioned(rule, doubt))

    def leave(self, rule: Rule, value: Value | Many) -> None:
        """What comes after a rule's body: its cautions, which may name its value."""
        self.values[rule.name] = value
        try:
            for caution in rule.cautions:
                self.heed(rule, caution)
        finally:
            del self.values[rule.name]  # so that it stands after what the cautions used

    def heed(self, rule: Rule, guard: Limit | Caution) -> Value | Many:
        """React to a limit that is broken or a caution that holds, unless an optional input of its is not given."""
        if (base := self.base_cases[rule, guard]) and base.asked.isdisjoint(self.given_names):
            return base.copied_to(self)
        needed = optional_inputs(self.book, guard)
        if needed and not all(map(self.is_given, needed)):
            return False
        return self.run(guard.when) == isinstance(guard, Caution) and self.react(rule, guard)

    def react(self, rule: Rule, guard: Limit | Caution) -> Value | Many:
        if isinstance(guard, Caution):
            self.warn(messages.cautioned(rule, guard))
            return True
        names = certain_names(parse(guard.when).tree)

        def broken(*found: Value) -> Value:
            raise messages.broken_limit(rule, guard, names, found)

        return self.per_row(broken, *map(self.value_of, names))

    def _first_case(self, rule: Rule, start: int) -> Value | Many:
        for case in rule.cases[start:]:
            start += 1
            if not case.when:
                return self._take_case(rule, case)
            base = self.base_cases[case]
            holds = base.copied_to(self) if base and base.asked.isdisjoint(self.given_names) else self.run(case.when)
            if holds is True:
                return self._take_case(rule, case)
            if holds is not False:
                return self._split_cases(holds, rule, case, start)
        raise messages.no_case(rule)

    def _split_cases(self, holds: Value | Many, rule: Rule, case: RuleCase, following: int) -> Value | Many:
        return self.split(holds, lambda s: s._take_case(rule, case), lambda s: s._first_case(rule, following))

    def _take_case(self, rule: Rule, case: RuleCase) -> Value | Many:
        self.chosen[rule.name] = case
        if case.reading.status == "uncertain":
            self.warn(messages.uncertain(rule, case.reading))
        value = case.body.evaluate(self, rule)
        return self._unmasked(rule, case, value) if rule.check else value

    def _unmasked(self, rule: Rule, case: RuleCase, value: Value | Many) -> Value | Many:
        """A check's value, but one that does not pass where it rests on a negative utilisation."""
        if not (formula := case.body.formula):
            return value
        if rule.type != "boolean":
            lowest = lowest_utilisation(self.book, formula)
            return self.apply(lowest, UNMASKED, value, self.run(lowest)) if lowest else value
        if not (sound := sound_verdict(self.book, formula)):
            return value

        def refuted(part: Self) -> Value:
            part.warn(messages.negative_utilisation(rule))
            return False

        return self.split(value, lambda part: part.split(part.run(sound), lambda _: True, refuted), lambda _: False)

    def look_up(self, rule: Rule, lookup: Lookup) -> Value | Many:
        found = self.found[rule.name] = look_up(rule, lookup, self)
        return found.value

    def mark(self) -> tuple[int, int]:
        return len(self.values), len(self.notices)

    def take_back(self, mark: tuple[int, int]) -> None:
        done, warned = mark
        for name in list(self.values)[done:]:
            del self.values[name]
        del self.notices[warned:]

    def may_try_again(self) -> bool:
        self.spent[1] += 1
        return self.spent[1] <= _MOST_RETRIES

    def call_rule(self, node: ast.Call) -> Value | Many:
        key = _printed_call(node)
        if key not in self.values:
            inner = self.called_scope(node)
            self.values[key], self.calls[key] = inner.value_of(callee(node)), inner
        return self.values[key]

    def called_scope(self, node: ast.Call) -> Self:
        self.spent[0] += 1
        if self.spent[0] > MAX_RULE_CALLS:
            raise LimitExceeded(f"{callee(node)} is called more than {MAX_RULE_CALLS:,} times. Simplify the rules.")
        return self.rebound(
            {str(each.arg): self.as_setting(str(each.arg), self.run(each.value)) for each in node.keywords}
        )

    def as_setting(self, name: str, value: Value | Many) -> Value | Many:
        """A value that a rule call sets, once it is known to be one that the name can take."""
        try:
            return read_value(self.book.declaration(name), value)
        except InvalidInput as error:
            raise OutOfRange(f"{self._cited()} calls a rule with a value that it cannot take. {error}") from None

    def rebound(self, settings: Mapping[str, Value | Many]) -> Self:
        bound = tuple(dict.fromkeys((*self.bound, *settings)))
        return type(self)(self.book, {**self.given, **cast("Mapping[str, Value]", settings)}, bound, self)

    def undefined(self, node: ast.expr) -> NormverkError:
        return OutOfRange(f"{self._cited()}: {printed(node)} has no finite real value for these inputs.")

    def _cited(self) -> str:
        return self.rule.cited if self.rule else "The formula"

    def warn(self, notice: Notice) -> None:
        self.notices.append(notice)

    def per_row(self, function: Callable[..., Value], *arguments: Value | Many) -> Value | Many:
        """Apply a function of single values, which may raise."""
        return function(*arguments)

    def probe(self, test: Callable[[Self], Value | Many]) -> list[tuple[bool | None, Self]]:
        """Where a condition holds, where it does not, and (None) where it cannot be evaluated."""
        try:
            return [(bool(test(self)), self)]
        except NormverkError:
            return [(None, self)]


@lru_cache(maxsize=20_000)
def optional_inputs(book: Rulebook, guard: Limit | Caution) -> tuple[str, ...]:
    """The inputs without which a limit or caution is skipped. A caution may ask `given()` for itself."""
    formula = parse(guard.when)
    tested = formula.tested if isinstance(guard, Caution) else ()
    named = (book.inputs[name] for name in formula.names if name in book.inputs and name not in tested)
    return tuple(each.name for each in named if each.optional and each.default is None)


def within_rule_bounds(rule: Rule, value: Value) -> Value:
    least, most = rule.bounds.span()
    for number in value if isinstance(value, tuple) else [value]:
        if isinstance(number, float) and not least <= number <= most:
            raise messages.beyond_bounds(rule, number)
    return value
