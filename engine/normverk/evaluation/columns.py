"""Evaluate a rule for many rows at once. Each row gets the value, warnings and error that it would get alone.

A row that fails is noted in the ledger and goes on with a harmless value, so columns are always finite.
An error that is raised fails all rows of the scope that raised it.
"""

from __future__ import annotations

import ast
from collections.abc import Callable, Mapping, Sequence
from typing import Any, Self

import numpy as np

from normverk.errors import MissingInput, NormverkError
from normverk.evaluation import messages
from normverk.evaluation.arrays import Coded, Given, Mask, Rows, distinct, is_column, merge, spread, take
from normverk.evaluation.needs import Needs
from normverk.evaluation.scope import Scope, find_axis
from normverk.formulas.operations import Operation
from normverk.library.prepared import Axis, PreparedLookup, prepare
from normverk.library.rulebook import Rulebook
from normverk.model import Lookup, Notice, Rule

_SHORT_TABLE = 32


class Ledger:
    """`failed[i]` is the position in `errors` of row i's first error, or -1. A notice's rows are None for all."""

    def __init__(self, size: int) -> None:
        self.size = size
        self.errors: list[NormverkError] = []
        self.failed: Rows | None = None
        self.notices: list[tuple[Rows | None, Notice]] = []

    def fail(self, rows: Rows, errors: Sequence[NormverkError], codes: Rows | int = 0) -> None:
        if self.failed is None:
            self.failed = np.full(self.size, -1, np.intp)
        earlier = self.failed[rows]
        self.failed[rows] = np.where(earlier < 0, len(self.errors) + codes, earlier)
        self.errors += errors

    def succeeded(self) -> Mask:
        return np.ones(self.size, bool) if self.failed is None else self.failed < 0


def detached(error: NormverkError) -> NormverkError:
    """An error that is kept must not keep the frames that raised it, and their columns, alive."""
    error.__context__ = None
    return error.with_traceback(None)


class _AllFailedError(NormverkError):
    """Every row of the scope already has its error in the ledger."""


class ColumnScope(Scope):
    """`rows` are this scope's among the ledger's (None for all), and `pick` the same among its parent's."""

    def __init__(self, book: Rulebook, given: Mapping[str, Given], ledger: Ledger) -> None:
        super().__init__(book, given)
        self.ledger = ledger
        self.size = ledger.size
        self.rows: Rows | None = None
        self.parent: ColumnScope | None = None
        self.pick: Rows | None = None
        self.narrowed: dict[str, Given] = {}

    def _derived(self) -> Self:
        scope = object.__new__(type(self))
        scope.__dict__.update(self.__dict__, values={}, calls={}, narrowed={}, parent=None, pick=None)
        return scope

    def _absolute(self, pick: Rows | None = None) -> Rows:
        if self.rows is None:
            return np.arange(self.size) if pick is None else pick
        return self.rows if pick is None else self.rows.take(pick)

    def narrow(self, pick: Rows) -> Self:
        scope = self._derived()
        scope.parent, scope.pick, scope.rows, scope.size = self, pick, self._absolute(pick), len(pick)
        return scope

    def _given(self, name: str) -> Given:
        if self.parent is None or self.pick is None:
            found: Given = self.given[name]
            return found
        if name not in self.narrowed:
            self.narrowed[name] = self.parent._given(name).take(self.pick)
        return self.narrowed[name]

    def _inherited(self, name: str) -> Any:
        if self.parent is None or self.pick is None:
            return None
        found = self.parent.values.get(name)
        return take(self.parent._inherited(name) if found is None else found, self.pick)

    def is_given(self, name: str) -> Any:
        return name in self.given and self._given(name).present

    def resolve(self, name: str) -> Any:
        if (inherited := self._inherited(name)) is not None:
            return inherited
        return self.split(
            self.is_given(name), lambda s: s.take_given(name, s._given(name).column), lambda s: s.derive(name)
        )

    def rebound(self, settings: dict[str, Any]) -> Self:
        scope = self._derived()
        scope.given = {name: self._given(name) for name in self.given} | {
            name: Given(v) for name, v in settings.items()
        }
        scope.bound = (*self.bound, *settings)
        return scope

    def within_bounds(self, name: str, value: Any) -> Any:
        declared = self.book.declaration(name)
        if isinstance(value, np.ndarray) and declared.type == "number":
            low, high, above = declared.bounds
            least, most = value.min(), value.max()
            if (low is None or least >= low) and (high is None or most <= high) and (above is None or least > above):
                return value
        return self.per_row(lambda single: Scope.within_bounds(self, name, single), value)

    def warn(self, notice: Notice) -> None:
        self.ledger.notices.append((self.rows, notice))

    def split(self, condition: Any, then: Callable[[Self], Any], otherwise: Callable[[Self], Any]) -> Any:
        if not isinstance(condition, np.ndarray):
            return then(self) if condition else otherwise(self)
        count = np.count_nonzero(condition)
        if count in (0, self.size):
            return then(self) if count else otherwise(self)
        return self._each([(np.flatnonzero(condition), then), (np.flatnonzero(~condition), otherwise)])

    def _each(self, branches: Sequence[tuple[Rows, Callable[[Self], Any]]]) -> Any:
        parts = []
        for pick, branch in branches:
            try:
                parts.append((pick, branch(self.narrow(pick))))
            except NormverkError as error:
                self.ledger.fail(self._absolute(pick), [detached(error)])
        if not parts:
            raise _AllFailedError("")
        return parts[0][1] if len(parts) == 1 and not is_column(parts[0][1]) else merge(self.size, parts)

    def per_row(self, function: Callable[..., Any], *arguments: Any) -> Any:
        if not any(map(is_column, arguments)):
            return function(*arguments)
        combinations, codes = distinct(arguments)
        results: list[Any] = []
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
                self.ledger.fail(self._absolute(pick), errors, found.take(pick))
            if len(pick) == self.size:
                raise _AllFailedError("")
            harmless = next(result for result in results if result is not None)
            results = [harmless if result is None else result for result in results]
        return spread(results, codes)

    def apply(self, node: ast.expr, operation: Operation, *arguments: Any) -> Any:
        kinds = set(map(type, arguments))
        if np.ndarray not in kinds or Coded in kinds or operation.column is None:
            return self.per_row(lambda *single: Scope.apply(self, node, operation, *single), *arguments)
        try:
            return operation.column(np, *arguments)
        except FloatingPointError:
            with np.errstate(all="ignore"):
                result = operation.column(np, *arguments)
        if len(pick := np.flatnonzero(~np.isfinite(result))):
            self.ledger.fail(self._absolute(pick), [self.undefined(node)])
            result[pick] = 1.0
        return result

    def look_up(self, rule: Rule, lookup: Lookup) -> Any:
        table = prepare(lookup, rule.type)
        keys = [self.run(formula) for formula in lookup.match.values()]
        if not any(map(is_column, keys)):
            return self.read_axis(rule, table, find_axis(rule, table, keys))
        if not lookup.of:
            rows = self.per_row(lambda *key: float(find_axis(rule, table, list(key)).rows[0]), *keys)
            return self._read_rows(rule, table, rows.astype(np.intp))
        axes = {axis.rows[0]: axis for axis in table.axes.values()}
        firsts = self.per_row(lambda *key: float(find_axis(rule, table, list(key)).rows[0]), *keys)

        def along(axis: Axis) -> Callable[[Self], Any]:
            return lambda scope: scope.read_axis(rule, table, axis)

        return self._each([(np.flatnonzero(firsts == first), along(axes[int(first)])) for first in np.unique(firsts)])

    def read_position(self, rule: Rule, table: PreparedLookup, axis: Axis, position: Any) -> Any:
        if not isinstance(position, np.ndarray):
            return super().read_position(rule, table, axis, position)
        if position.min() < axis.first or position.max() > axis.last:
            outside = np.flatnonzero((position < axis.first) | (position > axis.last))
            found, codes = np.unique(position.take(outside), return_inverse=True)
            errors = [messages.beyond_table(rule, table.lookup, axis, each) for each in found.tolist()]
            self.ledger.fail(self._absolute(outside), errors, codes)
        rows, index = np.array(axis.rows), _last_at_or_below(axis.starts, position)
        if table.lookup.method == "band":
            return self._read_rows(rule, table, rows.take(index))
        is_between = position > np.take([*axis.ends[:-1], np.inf], index)
        if not table.remarkable.isdisjoint(axis.rows):
            self._read_rows(rule, table, rows.take(index))
            self._read_rows(rule, table, rows.take(index + is_between))
        return _interpolated(table, axis, position, index, is_between)

    def _read_rows(self, rule: Rule, table: PreparedLookup, rows: Rows) -> Any:
        if table.remarkable:
            counts = np.bincount(rows, minlength=len(table.values))
            for row in (row for row in table.remarkable if counts[row]):
                scope = self.narrow(np.flatnonzero(rows == row))
                try:
                    scope.read_row(rule, table, row)
                except NormverkError as error:
                    self.ledger.fail(scope._absolute(), [detached(error)])
        harmless = {"text": "", "boolean": False}.get(rule.type, 1.0)
        return spread([harmless if value is None else value for value in table.values], rows)

    def probe(self, test: Callable[[Self], Any]) -> list[tuple[bool | None, Self]]:
        trial = self.rebound({})
        trial.ledger, trial.rows = Ledger(self.size), None
        try:
            holds = np.broadcast_to(test(trial), self.size)
        except NormverkError:
            return [(None, self)]
        known = trial.ledger.succeeded()
        masks: list[tuple[bool | None, Mask]] = [(True, known & holds), (False, known & ~holds), (None, ~known)]
        return [
            (truth, self if mask.all() else self.narrow(np.flatnonzero(mask))) for truth, mask in masks if mask.any()
        ]


def _last_at_or_below(starts: list[float], position: Any) -> Any:
    """Counting beats a binary search in a short table, since it has no branches to mispredict."""
    if len(starts) > _SHORT_TABLE:
        return np.searchsorted(starts[1:], position, side="right")
    index = np.zeros(len(position), np.uint8)
    for start in starts[1:]:
        index += (position >= start).view(np.uint8)
    return index.astype(np.intp)


def _interpolated(table: PreparedLookup, axis: Axis, position: Any, index: Rows, is_between: Mask) -> Any:
    """The arithmetic of `PreparedLookup.between`. A position on a printed point gives exactly its value."""
    xs = np.array(axis.points)
    ys = np.array([1.0 if table.values[row] is None else table.values[row] for row in axis.rows])
    if table.lookup.method == "log_log":
        rises, runs = np.append(np.log(ys[1:] / ys[:-1]), 0.0), np.append(np.log(xs[1:] / xs[:-1]), 1.0)
        along = np.log(np.where(is_between, position / xs.take(index), 1.0))
        curve = np.exp(np.log(ys).take(index) + rises.take(index) * along / runs.take(index))
        return np.where(is_between, curve, ys.take(index))
    result = position - xs.take(index)
    result *= is_between
    result *= np.append(np.diff(ys) / np.diff(xs), 0.0).take(index)
    result += ys.take(index)
    return result


def evaluate_column(
    book: Rulebook, rule: Rule, given: Mapping[str, Given], size: int, ledger: Ledger | None = None
) -> tuple[Any, Ledger]:
    """The rule's column, which means nothing in rows that failed and is None if all did, and the ledger."""
    ledger = ledger or Ledger(size)
    column = None
    with np.errstate(all="raise", under="ignore"):
        try:
            column = ColumnScope(book, given, ledger).value_of(rule.name)
        except NormverkError as error:
            ledger.fail(np.arange(size), [detached(error)])
        except RecursionError:
            ledger.fail(np.arange(size), [messages.too_deep(rule)])
        if any(isinstance(error, MissingInput) for error in ledger.errors):
            _name_missing_inputs(book, rule, given, ledger)
    return column, ledger


def _name_missing_inputs(book: Rulebook, rule: Rule, given: Mapping[str, Given], ledger: Ledger) -> None:
    assert ledger.failed is not None
    first = [error.names[0] if isinstance(error, MissingInput) else "" for error in ledger.errors]
    rows = np.flatnonzero(np.array([*map(bool, first), False]).take(ledger.failed))
    if not len(rows):
        return
    lacking: dict[str, Mask] = {}

    def lacks(scope: ColumnScope, name: str) -> None:
        lacking.setdefault(name, np.zeros(len(rows), bool))[scope._absolute()] = True

    narrowed = {name: column.take(rows) for name, column in given.items()}
    Needs(lacks).name(ColumnScope(book, narrowed, Ledger(len(rows))), rule.name)
    combinations, codes = distinct([Coded(ledger.failed.take(rows), first), *lacking.values()])
    ledger.failed[rows] = len(ledger.errors) + codes
    for name, *flags in combinations:
        names = {name, *(each for each, flag in zip(lacking, flags, strict=True) if flag)} - {""}
        ledger.errors.append(messages.missing_inputs(book, rule, names))
