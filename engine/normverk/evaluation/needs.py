"""After a missing input stopped an evaluation, find all the others that are known to be needed."""

from __future__ import annotations

import ast
from collections.abc import Callable, Iterator
from typing import Generic, TypeVar

from normverk.evaluation.scope import Scope
from normverk.formulas.syntax import callee, certain_names, is_rule_call, operands, parse
from normverk.library.rulebook import case_formulas
from normverk.model import Case, Rule

S = TypeVar("S", bound=Scope)


class Needs(Generic[S]):
    """Walks the branches that the given inputs decide. Where they do not, only what every branch needs counts."""

    def __init__(self, lacks: Callable[[S, str], None]) -> None:
        self.lacks = lacks
        self.seen: set[tuple[S, str]] = set()

    def name(self, scope: S, name: str) -> None:
        if (scope, name) in self.seen:
            return
        self.seen.add((scope, name))
        for given, part in scope.probe(lambda s: s.is_given(name)):
            if given:
                continue
            if rule := scope.book.rules.get(name):
                self._rule(part, rule)
            elif scope.book.inputs[name].default is None:
                self.lacks(part, name)

    def _rule(self, scope: S, rule: Rule) -> None:
        scope.rule = rule
        for limit in rule.valid + rule.cautions:
            for checkable, part in scope.probe(lambda s, limit=limit: s.can_check(limit)):  # type: ignore[misc]
                if checkable:
                    self._node(part, parse(limit.when).tree)
        self._cases(scope, rule.cases)

    def _cases(self, scope: S, cases: tuple[Case, ...]) -> None:
        if not cases:
            return
        for holds, part in self._decide(scope, parse(cases[0].when).tree) if cases[0].when else [(True, scope)]:
            if holds:
                for formula in case_formulas(cases[0]):
                    self._node(part, parse(formula).tree)
            elif holds is None:
                answers = [case for case in cases if case.kind not in {"refuse", "missing"}]
                self._common(part, [[parse(formula).tree for formula in case_formulas(case)] for case in answers])
            else:
                self._cases(part, cases[1:])

    def _decide(self, scope: S, condition: ast.expr) -> Iterator[tuple[bool | None, S]]:
        self._node(scope, condition)
        yield from scope.probe(lambda s: s._eval(condition))

    def _common(self, scope: S, branches: list[list[ast.expr]]) -> None:
        certain = [{name for node in nodes for name in certain_names(node)} for nodes in branches]
        for name in sorted(set.intersection(*certain)) if certain else ():
            self.name(scope, name)

    def _node(self, scope: S, node: ast.expr) -> None:
        match node:
            case ast.Name(name):
                self.name(scope, name)
            case ast.IfExp(test, body, orelse):
                for holds, part in self._decide(scope, test):
                    if holds is None:
                        self._common(part, [[body], [orelse]])
                    else:
                        self._node(part, body if holds else orelse)
            case ast.BoolOp(op, [first, *rest]) if rest:
                for holds, part in self._decide(scope, first):
                    if holds is isinstance(op, ast.And):
                        self._node(part, ast.BoolOp(op, rest))
            case ast.Compare(left, [op, *ops], [right, *rest]) if rest:
                links: list[ast.expr] = [ast.Compare(left, [op], [right]), ast.Compare(right, ops, rest)]
                self._node(scope, ast.BoolOp(ast.And(), links))
            case ast.Call(ast.Name("given")):
                pass
            case _:
                for child in operands(node):
                    self._node(scope, child)
                if isinstance(node, ast.Call) and is_rule_call(node):
                    for callable_here, part in scope.probe(lambda s: bool(s.called_scope(node))):
                        if callable_here:
                            self.name(part.called_scope(node), callee(node))
