"""Evaluate formulas and rules for many rows at once. Each row gets the value, warnings and error that it would alone.

A row that fails is noted in the ledger and goes on with a placeholder, so columns are always finite.
An error that is raised fails all rows of the scope that raised it.
"""

from __future__ import annotations

import ast
from collections.abc import Callable, Mapping, Sequence
from functools import partial
from operator import methodcaller
from typing import Self, cast

import numpy as np

from normverk.errors import NormverkError
from normverk.evaluation import messages
from normverk.evaluation.arrays import (
    PLACEHOLDER,
    Coded,
    GivenColumn,
    Mask,
    Numbers,
    Operand,
    Rows,
    RowValues,
    distinct,
    is_column,
    merge,
    replaced,
    spread,
    take,
)
from normverk.evaluation.ledger import Ledger, detached
from normverk.evaluation.scope import Scope, optional_inputs, within_rule_bounds
from normverk.formulas.operations import Operation
from normverk.formulas.syntax import parse
from normverk.library.rulebook import Rulebook
from normverk.model import TOLERANCE, Caution, Limit, Notice, Rule, RuleCase


class _AllFailedError(NormverkError):
    """Every row of the scope already has its error in the ledger."""


class ColumnScope(Scope[RowValues]):
    """`rows` are this scope's among the ledger's (None for all), and `pick` the same among its parent's."""

    def __init__(self, book: Rulebook, columns: Mapping[str, GivenColumn], ledger: Ledger) -> None:
        super().__init__(book, {})
        self.columns = columns
        self.ledger, self.read = ledger, ledger.read
        self.size = ledger.size
        self.rows: Rows | None = None
        self.parent: ColumnScope | None = None
        self.pick: Rows | None = None
        self.narrowed: dict[str, GivenColumn] = {}

    def _derived(self) -> Self:
        scope = object.__new__(type(self))
        scope.__dict__.update(self.__dict__, values={}, calls={}, narrowed={}, parent=None, pick=None)
        return scope

    def absolute(self, pick: Rows | None = None) -> Rows:
        """Some or all of this scope's rows, as the ledger numbers them."""
        if self.rows is None:
            return np.arange(self.size) if pick is None else pick
        return self.rows if pick is None else self.rows.take(pick)

    def narrow(self, pick: Rows) -> Self:
        scope = self._derived()
        scope.parent, scope.pick, scope.rows, scope.size = self, pick, self.absolute(pick), len(pick)
        return scope

    def rebound(self, settings: Mapping[str, Operand]) -> Self:
        scope = self._derived()
        scope.columns = {name: self._given(name) for name in self.columns}
        scope.columns |= {name: GivenColumn(value) for name, value in settings.items()}
        scope.bound = (*self.bound, *settings)
        return scope

    def _given(self, name: str) -> GivenColumn:
        if self.parent is None or self.pick is None:
            return self.columns[name]
        if name not in self.narrowed:
            self.narrowed[name] = self.parent._given(name).take(self.pick)
        return self.narrowed[name]

    def _inherited(self, name: str) -> Operand | None:
        if self.parent is None or self.pick is None:
            return None
        found = self.parent.values.get(name)
        found = self.parent._inherited(name) if found is None else found
        return None if found is None else take(found, self.pick)

    def value_of(self, name: str) -> Operand:
        value = self.values.get(name)
        if value is None and (value := self._inherited(name)) is None:
            present = self.is_given(name)
            if present is False:
                value = self.derive(name)
            elif present is not True and name in self.book.inputs and present.any():
                value = self._with_gaps_filled(name, present)
            else:
                value = self.split(present, methodcaller("take_given", name), methodcaller("derive", name))
        self.values[name] = value
        return value

    __getitem__ = value_of

    def _with_gaps_filled(self, name: str, present: Mask) -> Operand:
        """An input that some rows lack. That is cheaper than a `split`, as the other rows stay where they are."""
        column, absent = self._given(name).column, np.flatnonzero(~present)
        if not len(absent):
            return self.take_given(name)
        try:
            filling = self.narrow(absent).derive(name)
        except NormverkError as error:
            self.ledger.fail(self.absolute(absent), [detached(error)])
            filling = take(column, np.full(len(absent), present.argmax()))
        return replaced(column, self.size, absent, filling)

    def is_given(self, name: str) -> bool | Mask:
        if name not in self.bound:
            self.read.add(name)
        return self._present(name)

    def _present(self, name: str) -> bool | Mask:
        return name in self.columns and self._given(name).present

    def take_given(self, name: str) -> Operand:
        if "." in name and name not in self.bound:
            self.warn(messages.overridden(self.book.rules[name]))
        column: Operand = self._given(name).column
        return column

    def run(self, formula: str | ast.expr) -> Operand:
        return self.run_stepwise(parse(formula).tree if isinstance(formula, str) else formula)

    def heed(self, rule: Rule, guard: Limit | Caution, checked: int = 0) -> Operand:
        """`checked` counts the guard's optional inputs that these rows are known to have."""
        if names := optional_inputs(self.book, guard)[checked:]:
            return self.split(self.is_given(names[0]), methodcaller("heed", rule, guard, checked + 1), lambda _: True)
        react = methodcaller("react", rule, guard)
        if isinstance(guard, Caution):
            return self.split(self.run(guard.when), react, lambda _: True)
        return self.split(self.run(guard.when), lambda _: True, react)

    def warn(self, notice: Notice) -> None:
        self.ledger.notices.append((self.rows, notice))

    def as_setting(self, name: str, value: Operand) -> Operand:
        declared = self.book.declaration(name)
        if isinstance(value, np.ndarray) and declared.type == "number":
            low, high, above = declared.bounds
            least, most = value.min(), value.max()
            if (low is None or least >= low) and (high is None or most <= high) and (above is None or least > above):
                return value
        return self.per_row(partial(Scope.as_setting, self, name), value)

    def vetted(self, rule: Rule, value: Operand) -> Operand:
        if isinstance(value, Coded):
            return self.per_row(partial(within_rule_bounds, rule), value)
        if not isinstance(value, np.ndarray) or rule.ordinary_span is None:
            return super().vetted(rule, value)
        least, most = rule.ordinary_span
        if value.min() >= least and (most == np.inf or value.max() <= most):
            return value
        least, most = rule.bounds.span()
        self.fail_each((value < least) | (value > most), value, partial(messages.beyond_bounds, rule))
        if rule.check and len(negative := np.flatnonzero(value < -TOLERANCE)):
            self.narrow(negative).warn(messages.negative_utilisation(rule))
        return value

    def fail_each(self, fails: Mask, numbers: Numbers, error_for: Callable[[float], NormverkError]) -> None:
        """Fail some rows, each with the error for its own number."""
        if len(pick := np.flatnonzero(fails)):
            found = np.unique(failing := numbers.take(pick))
            self.ledger.fail(self.absolute(pick), list(map(error_for, found.tolist())), found.searchsorted(failing))

    def split(
        self, condition: Operand, then: Callable[[Self], Operand], otherwise: Callable[[Self], Operand]
    ) -> Operand:
        if not isinstance(condition, np.ndarray):
            return then(self) if condition else otherwise(self)
        count = np.count_nonzero(condition)
        if count in (0, self.size):
            return then(self) if count else otherwise(self)
        return self.each([(np.flatnonzero(condition), then), (np.flatnonzero(~condition), otherwise)])

    def _split_cases(self, holds: Operand, rule: Rule, case: RuleCase, following: int) -> Operand:
        """A case that gives a bare number needs no search for its rows: the other cases are written over it."""
        number = _bare_number(rule, case)
        if number is None or not isinstance(holds, np.ndarray) or holds.all() or not holds.any():
            return super()._split_cases(holds, rule, case, following)
        rest = np.flatnonzero(~holds)
        try:
            others = self.narrow(rest)._first_case(rule, following)
        except NormverkError as error:
            self.ledger.fail(self.absolute(rest), [detached(error)])
            return number
        if not is_column(others) and others == number:
            return number
        column = np.full(self.size, number)
        column[rest] = others
        return column

    def each(self, branches: Sequence[tuple[Rows, Callable[[Self], Operand]]]) -> Operand:
        """One column from branches, each run on its own rows."""
        parts = []
        for pick, branch in branches:
            try:
                parts.append((pick, branch(self.narrow(pick))))
            except NormverkError as error:
                self.ledger.fail(self.absolute(pick), [detached(error)])
        if not parts:
            raise _AllFailedError("")
        return parts[0][1] if len(parts) == 1 and not is_column(parts[0][1]) else merge(self.size, parts)

    def per_row(self, function: Callable[..., Operand], *arguments: Operand) -> Operand:
        if not any(map(is_column, arguments)):
            return function(*arguments)
        combinations, codes = distinct(arguments)
        results: list[Operand | None] = []
        errors: list[NormverkError] = []
        positions = np.full(len(combinations), -1, np.intp)
        for number, combination in enumerate(combinations):
            try:
                results.append(function(*combination))
            except NormverkError as error:
                results.append(None)
                positions[number] = len(errors)
                errors.append(detached(error))
        if errors:
            pick = np.flatnonzero((found := positions.take(codes)) >= 0)
            if len(pick):
                self.ledger.fail(self.absolute(pick), errors, found.take(pick))
            if len(pick) == self.size:
                raise _AllFailedError("")
            placeholder = next(result for result in results if result is not None)
            results = [placeholder if result is None else result for result in results]
        return spread(results, codes)

    def apply(self, node: ast.expr, operation: Operation, *arguments: Operand) -> Operand:
        kinds = set(map(type, arguments))
        if np.ndarray not in kinds or Coded in kinds or operation.column is None:
            return self.per_row(partial(Scope.apply, self, node, operation), *arguments)
        try:
            result: Numbers = operation.column(np, *arguments)
        except FloatingPointError:
            with np.errstate(all="ignore"):
                result = operation.column(np, *arguments)
            if len(pick := np.flatnonzero(~np.isfinite(result))):
                self.ledger.fail(self.absolute(pick), [self.undefined(node)])
                result[pick] = PLACEHOLDER
        return result

    def _trial(self, test: Callable[[Self], Operand]) -> tuple[Mask | bool, Ledger]:
        """A condition for this scope's rows, with a ledger of its own so that it leaves no errors or warnings."""
        trial = self.rebound({})
        trial.ledger, trial.rows = Ledger(self.size), None
        # A caution may name its own rule, which must not be worked out anew from within itself.
        if self.rule and (own := self.values.get(self.rule.name, self._inherited(self.rule.name))) is not None:
            trial.values[self.rule.name] = own
        try:
            return cast("Mask | bool", test(trial)), trial.ledger
        except NormverkError as error:
            trial.ledger.fail(np.arange(self.size), [detached(error)])
            return False, trial.ledger

    def probe(self, test: Callable[[Self], Operand]) -> list[tuple[bool | None, Self]]:
        holds, ledger = self._trial(test)
        if ledger.failed is None and isinstance(holds, bool):
            return [(holds, self)]
        known = ledger.succeeded()
        masks: list[tuple[bool | None, Mask]] = [
            (True, known & holds),
            (False, known & np.logical_not(holds)),
            (None, ~known),
        ]
        return [
            (truth, self if mask.all() else self.narrow(np.flatnonzero(mask))) for truth, mask in masks if mask.any()
        ]


def _bare_number(rule: Rule, case: RuleCase) -> float | None:
    """What a case gives, if that is a number and taking it warns of nothing."""
    if not case.body.formula or rule.check or case.reading.status == "uncertain":
        return None
    tree = parse(case.body.formula).tree
    return tree.value if isinstance(tree, ast.Constant) and isinstance(tree.value, float) else None
