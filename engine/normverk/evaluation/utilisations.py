"""Find the utilisations inside a check, since `max()` or a sum would hide one that is negative."""

from __future__ import annotations

import ast
from collections.abc import Collection, Mapping
from functools import lru_cache
from typing import NamedTuple

from normverk.formulas.operations import Operation
from normverk.formulas.printing import printed
from normverk.formulas.syntax import callee, is_rule_call, operands, parse
from normverk.library.rulebook import Rulebook
from normverk.model import TOLERANCE, Rule, passes

# How many rules that are no checks are looked through. Each may multiply the work.
_DEPTH = 3
_ZERO = ast.Constant(0.0)

# Of a check's value and its lowest utilisation: the negative one, where the check would otherwise pass.
UNMASKED = Operation(
    lambda value, lowest: lowest if lowest < -TOLERANCE and passes(value) else value,
    lambda np, value, lowest: np.where((lowest < -TOLERANCE) & passes(value), lowest, value),
)


@lru_cache(maxsize=4096)
def lowest_utilisation(book: Rulebook, formula: str) -> ast.expr | None:
    """For a check that gives a number: a tree that is negative where a utilisation in it is. None if it has none."""
    return UtilisationSearch(book.rules).lowest(parse(formula).tree, is_utilisation=True)


@lru_cache(maxsize=4096)
def sound_verdict(book: Rulebook, formula: str) -> ast.expr | None:
    """For a check that gives yes or no: its tree, in which no part holds by a negative utilisation."""
    tree = parse(formula).tree
    sound = UtilisationSearch(book.rules).sound(tree)
    return None if ast.dump(sound) == ast.dump(tree) else sound


class UtilisationSearch(NamedTuple):
    """The trees that it builds take the branches that the formula takes, so they ask for no other input.

    `others` are the names and printed rule calls that are utilisations, besides the checks among `rules`.
    """

    rules: Mapping[str, Rule]
    others: Collection[str] = ()
    depth: int = _DEPTH

    def sound(self, node: ast.expr) -> ast.expr:
        if isinstance(node, ast.BoolOp):
            return ast.BoolOp(node.op, list(map(self.sound, node.values)))
        if isinstance(node, ast.IfExp):
            return ast.IfExp(node.test, self.sound(node.body), self.sound(node.orelse))
        if lowest := self.lowest(node):
            return ast.BoolOp(ast.And(), [node, ast.Compare(lowest, [ast.GtE()], [ast.Constant(-TOLERANCE)])])
        return node

    def lowest(self, node: ast.expr, *, is_utilisation: bool = False) -> ast.expr | None:
        """With `is_utilisation`, the node is a utilisation itself, and so is each part of a `max()` that it is."""
        match node:
            case ast.Name() | ast.Call() if self.others and printed(node) in self.others:
                return node
            case ast.Name(name):
                return self._of_rule(node, self.rules.get(name), is_utilisation)
            case ast.IfExp(test, body, orelse):
                return _either(test, *(self.lowest(each, is_utilisation=is_utilisation) for each in (body, orelse)))
            case ast.BoolOp() | ast.Call(ast.Name("given" | "abs")):
                return None
            case ast.Call() if is_rule_call(node):
                return node if _is_utilisation(self.rules.get(callee(node))) else None
            case ast.Call(ast.Name("max"), [_, _, *_] as parts) if is_utilisation:
                return _least([*_signed(parts), *(self.lowest(part, is_utilisation=True) for part in parts)])
            case ast.Compare(left, [op, *_], [right, *_]):
                is_limit = (
                    _is_one(right) and isinstance(op, ast.Lt | ast.LtE) and any(map(self._is_ratio, ast.walk(left)))
                )
                return _least([self.lowest(left, is_utilisation=is_limit), self.lowest(right)])
        inherits = is_utilisation and _keeps_utilisations(node)
        return _least([self.lowest(part, is_utilisation=inherits) for part in operands(node)])

    def _is_ratio(self, node: ast.AST) -> bool:
        """Without one, the 1 that a value is compared with may be a length or any other limit."""
        rule = self.rules.get(node.id) if isinstance(node, ast.Name) else None
        return isinstance(node, ast.Div) or (rule is not None and not rule.unit)

    def _of_rule(self, node: ast.Name, rule: Rule | None, is_utilisation: bool) -> ast.expr | None:
        if _is_utilisation(rule):
            return node
        if not rule or rule.unit or rule.type != "number" or not self.depth:
            return None
        inner, found = self._replace(depth=self.depth - 1), None
        for case in reversed(rule.cases):
            formula = case.body.formula
            own = inner.lowest(parse(formula).tree, is_utilisation=is_utilisation) if formula else None
            found = _either(parse(case.when).tree, own, found) if case.when else own
        return _either(ast.Call(ast.Name("given"), [node], []), None, found)


def _is_utilisation(rule: Rule | None) -> bool:
    return rule is not None and rule.check and rule.type != "boolean"


def _is_one(node: ast.expr) -> bool:
    return isinstance(node, ast.Constant) and node.value == 1


def _keeps_utilisations(node: ast.expr) -> bool:
    """Whether its parts are utilisations if it is one: those of a sum, and one that a number scales."""
    match node:
        case ast.BinOp(op=ast.Add()) | ast.BinOp(ast.Constant(), ast.Mult()):
            return True
    return isinstance(node, ast.BinOp) and isinstance(node.right, ast.Constant) and not isinstance(node.op, ast.Sub)


def _signed(parts: list[ast.expr]) -> list[ast.expr]:
    """What may not be negative in a `max()`. A floor or a minus allows for a load's sign, but not a capacity's."""
    has_minus = any(isinstance(node, ast.USub | ast.Sub) for part in parts for node in ast.walk(part))
    if not has_minus and not any(isinstance(part, ast.Constant) for part in parts):
        return parts
    ratios = (part for part in parts if isinstance(part, ast.BinOp) and isinstance(part.op, ast.Div))
    return [ast.IfExp(ast.Compare(ratio.right, [ast.Lt()], [_ZERO]), ratio, _ZERO) for ratio in ratios]


def _either(test: ast.expr, then: ast.expr | None, otherwise: ast.expr | None) -> ast.expr | None:
    return ast.IfExp(test, then or _ZERO, otherwise or _ZERO) if then or otherwise else None


def _least(parts: list[ast.expr | None]) -> ast.expr | None:
    found = list(dict.fromkeys(part for part in parts if part))
    return ast.Call(ast.Name("min"), found, []) if len(found) > 1 else next(iter(found), None)
