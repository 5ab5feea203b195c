"""A formula as a checker works it from the page, which decides the figures and the branches to show."""

from __future__ import annotations

import ast
import copy
import math
from collections.abc import Mapping
from functools import lru_cache

from normverk.document.figures import figures
from normverk.errors import NormverkError, OutOfRange
from normverk.formulas.evaluator import Evaluator
from normverk.formulas.printing import printed
from normverk.formulas.syntax import is_rule_call, parse
from normverk.model import TOLERANCE, PlainValue, Value

Values = Mapping[str, PlainValue | Value]
_ALL_FIGURES = 17


class _Checker(Evaluator):
    def __init__(self, values: Values, digits: int) -> None:
        super().__init__()
        self.values = values
        self.digits = digits

    def value_of(self, name: str) -> Value:
        value = self.values[name]
        if isinstance(value, list | tuple):
            return tuple(map(self._rounded, value))
        return value if isinstance(value, bool | str) else self._rounded(value)

    def _rounded(self, number: float) -> float:
        return float(number if self.digits == _ALL_FIGURES else figures(number, self.digits))

    def is_given(self, name: str) -> bool:
        return name in self.values

    def call_rule(self, node: ast.Call) -> Value:
        return self.value_of(printed(node))

    def undefined(self, node: ast.expr) -> NormverkError:
        return OutOfRange(printed(node))


def _worked(formula: str, values: Values, digits: int) -> object:
    try:
        return _Checker(values, digits).run(formula)
    except (KeyError, NormverkError):
        return None


def figures_needed(formula: str, values: Values, check: bool = False) -> int:
    """The fewest significant figures, from four, with which the numbers shown lead to the result shown."""
    named = tuple((name, tuple(each) if isinstance(each, list) else each) for name, each in values.items())
    return _figures_needed(formula, named, check)


@lru_cache(maxsize=1024)
def _figures_needed(formula: str, named: tuple[tuple[str, Value], ...], check: bool) -> int:
    def agrees(found: object) -> bool:
        if not isinstance(found, float) or not isinstance(full, float):
            return found == full or isinstance(full, tuple) or full is None
        same_verdict = not check or (found > 1 + TOLERANCE) == (full > 1 + TOLERANCE)
        return same_verdict and math.isclose(found, full, rel_tol=1e-3, abs_tol=TOLERANCE)

    values = dict(named)
    numbers = [each for each in values.values() if not isinstance(each, str | bool)]
    if all(not isinstance(each, tuple) and float(f"{each:.4g}") == each for each in numbers):
        return 4  # nothing is rounded
    full = _worked(formula, values, _ALL_FIGURES)
    return next((digits for digits in range(4, 15) if agrees(_worked(formula, values, digits))), 15)


def branches_taken(formula: str, values: Values) -> str:
    """The formula with each choice between branches settled, where the values settle it."""
    return printed(_Settler(values).visit(copy.deepcopy(parse(formula).tree))) if " if " in formula else formula


class _Settler(ast.NodeTransformer):
    def __init__(self, values: Values) -> None:
        self.values = values

    def visit_Call(self, node: ast.Call) -> ast.AST:
        return node if is_rule_call(node) else self.generic_visit(node)

    def visit_IfExp(self, node: ast.IfExp) -> ast.AST:
        test = printed(node.test)
        # A step does not say what was given, and holds no values of a branch that was not reached.
        holds = None if "given(" in test else _worked(test, self.values, _ALL_FIGURES)
        if holds is None:
            return self.generic_visit(node)
        settled: ast.AST = self.visit(node.body if holds else node.orelse)
        return settled
