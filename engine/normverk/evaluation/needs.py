"""After a missing input stopped an evaluation, find all the others that are known to be needed."""

from __future__ import annotations

import ast
from collections.abc import Callable, Iterator
from functools import lru_cache
from operator import methodcaller
from typing import Any, Generic, TypeVar

from normverk.evaluation.scope import Scope, optional_inputs
from normverk.formulas.syntax import callee, certain_names, is_rule_call, links_of, operands, parse
from normverk.library.rulebook import Rulebook
from normverk.model import Rule, RuleCase, Value

S = TypeVar("S", bound=Scope[Any])


class Needs(Generic[S]):
    """Walks the branches that the given inputs decide. Where they do not, only what every branch needs counts."""

    def __init__(self, lacks: Callable[[S, str], None]) -> None:
        self.lacks = lacks
        self.seen: set[tuple[S, str]] = set()

    def name(self, scope: S, name: str) -> None:
        if (scope, name) in self.seen:
            return
        self.seen.add((scope, name))
        if all(scope.is_given(each) is True for each in scope.book.required_inputs((name,))):
            return
        for given, part in scope.probe(lambda s: s.is_given(name)):
            if given:
                continue
            if rule := scope.book.rules.get(name):
                self._rule(part, rule)
            elif scope.book.inputs[name].default is None:
                self.lacks(part, name)

    def _rule(self, scope: S, rule: Rule) -> None:
        scope.rule = rule
        for guard in rule.valid + rule.cautions:
            parts = [scope]
            for name in optional_inputs(scope.book, guard):
                parts = [
                    given for part in parts for holds, given in part.probe(methodcaller("is_given", name)) if holds
                ]
            for part in parts:
                self._node(part, parse(guard.when).tree)
        self._cases(scope, rule.cases)

    def _cases(self, scope: S, cases: tuple[RuleCase, ...]) -> None:
        if not cases:
            return
        for holds, part in self._decide(scope, parse(cases[0].when).tree) if cases[0].when else [(True, scope)]:
            if holds:
                for formula in cases[0].body.formulas:
                    self._node(part, parse(formula).tree)
            elif holds is None:
                answers = [case for case in cases if case.body.answers]
                self._common(part, [[parse(formula).tree for formula in case.body.formulas] for case in answers])
            else:
                self._cases(part, cases[1:])

    def _decide(self, scope: S, condition: ast.expr) -> Iterator[tuple[bool | None, S]]:
        self._node(scope, condition)
        yield from scope.probe(lambda s: s.run(condition))

    def _common(self, scope: S, branches: list[list[ast.expr]]) -> None:
        certain = [{name for node in nodes for name in certain_names(node)} for nodes in branches]
        for name in sorted(set.intersection(*certain)) if certain else ():
            self.name(scope, name)

    def _node(self, scope: S, node: ast.expr) -> None:
        match node:
            case ast.Name(name):
                self.name(scope, name)
            case ast.IfExp():
                self._choice(scope, node)
            case ast.BoolOp(op, [first, *rest]) if rest:
                # A later term may decide it, whatever the first lacks.
                for decided, part in scope.probe(lambda s: s.run(node)):
                    if decided is None:
                        self._terms(part, first, ast.BoolOp(op, rest), goes_on=isinstance(op, ast.And))
            case ast.Compare(ops=[_, _, *_]):
                self._terms(scope, *links_of(node), goes_on=True)
            case ast.Call(ast.Name("given")):
                pass
            case _:
                for child in operands(node):
                    self._node(scope, child)
                if isinstance(node, ast.Call) and is_rule_call(node):
                    self._call(scope, node)

    def _choice(self, scope: S, node: ast.IfExp) -> None:
        for holds, part in self._decide(scope, node.test):
            if holds is None:
                self._common(part, [[node.body], [node.orelse]])
            else:
                self._node(part, node.body if holds else node.orelse)

    def _terms(self, scope: S, first: ast.expr, rest: ast.expr, *, goes_on: bool) -> None:
        for holds, part in self._decide(scope, first):
            if holds is goes_on:
                self._node(part, rest)

    def _call(self, scope: S, node: ast.Call) -> None:
        for callable_here, part in scope.probe(lambda s: bool(s.called_scope(node))):
            if callable_here:
                self.name(part.called_scope(node), callee(node))


class _ValueNeededError(Exception):
    """The walk came to a branch that depends on what an input's value is."""


class _WithoutValues(Scope):
    def value_of(self, name: str) -> Value:
        if name in self.given:
            raise _ValueNeededError
        return super().value_of(name)

    __getitem__ = value_of


class _NeedsWithoutValues(Needs[Scope]):
    def _node(self, scope: Scope, node: ast.expr) -> None:
        """A branch that depends on a value does not matter where none of its parts lacks anything."""
        try:
            super()._node(scope, node)
        except _ValueNeededError:
            if not isinstance(node, ast.BoolOp | ast.Compare | ast.IfExp):
                raise
            lacking: set[str] = set()
            walk = Needs[Scope](lambda _, name: lacking.add(name))
            for part in operands(node):
                walk._node(scope, part)
            if lacking:
                raise


@lru_cache(maxsize=1024)
def needed_whatever_the_values(book: Rulebook, rule: str, given: frozenset[str]) -> frozenset[str] | None:
    """The inputs that a rule lacks when just these are given; None if that depends on their values."""
    names: set[str] = set()
    try:
        scope = _WithoutValues(book, dict.fromkeys(given, 0.0))
        _NeedsWithoutValues(lambda _, name: names.add(name)).name(scope, rule)
    except _ValueNeededError:
        return None
    return frozenset(names)
