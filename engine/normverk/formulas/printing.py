"""Print a syntax tree as text, with its names or with numbers in their place."""

from __future__ import annotations

import ast
import math
from collections.abc import Callable, Mapping
from functools import lru_cache

from normverk.formulas.syntax import callee, parse
from normverk.model import Value
from normverk.numbers import exact, readable, rounded

SUBSTITUTED_DIGITS = 5

CONDITIONAL, OR, AND, NOT, COMPARISON, SUM, PRODUCT, SIGN, POWER, ATOM = range(10)

# Each operator's spelling, and how tightly it binds.
OPERATOR_FORMS: dict[type[ast.AST], tuple[str, int]] = {
    ast.Or: ("or", OR),
    ast.And: ("and", AND),
    ast.Not: ("not ", NOT),
    ast.Lt: ("<", COMPARISON),
    ast.LtE: ("<=", COMPARISON),
    ast.Gt: (">", COMPARISON),
    ast.GtE: (">=", COMPARISON),
    ast.Eq: ("==", COMPARISON),
    ast.NotEq: ("!=", COMPARISON),
    ast.In: ("in", COMPARISON),
    ast.NotIn: ("not in", COMPARISON),
    ast.Add: ("+", SUM),
    ast.Sub: ("-", SUM),
    ast.Mult: ("*", PRODUCT),
    ast.Div: ("/", PRODUCT),
    ast.USub: ("-", SIGN),
    ast.UAdd: ("+", SIGN),
    ast.Pow: ("**", POWER),
}


@lru_cache(maxsize=20_000)
def canonical(formula: str) -> str:
    """One spelling for a formula, whatever its spacing, spare brackets and number forms."""
    return printed(parse(formula).tree)


def printed(node: ast.expr, values: Mapping[str, Value] | None = None) -> str:
    """`values` holds names, and rule calls by their printed form, that show as numbers."""
    if not values:
        return _Printer(None).part(node)
    return _Printer(lambda name: shown_value(values[name]) if name in values else None).part(node)


def template(node: ast.expr, names: list[str]) -> str:
    """The formula for the `%` operator, with a gap for each of the names, to be filled from a mapping."""
    marked = _Printer({name: f"\0({name})s" for name in names}.get).part(node)
    return marked.replace("%", "%%").replace("\0", "%")


def shown_value(value: Value) -> str:
    """A value as it stands in a formula in place of its name."""
    if type(value) is float and value >= 0:  # by far the most usual
        return rounded(value, SUBSTITUTED_DIGITS)
    if isinstance(value, bool):
        return str(value).lower()
    return repr(value) if isinstance(value, str) else _bracketed(readable(value, SUBSTITUTED_DIGITS))


def _bracketed(number: str) -> str:
    return f"({number})" if number[0] == "-" else number


class _Printer:
    """`shown` gives the text that stands for a name or a rule call, or None where it stays."""

    def __init__(self, shown: Callable[[str], str | None] | None) -> None:
        self.shown = shown

    def part(self, node: ast.expr, needed: int = CONDITIONAL) -> str:
        """The text, in brackets unless it binds as tightly as is needed."""
        if self.shown and isinstance(node, ast.Name | ast.Call) and (text := self.shown(printed(node))):
            return text
        text, binding = self._compound(node) or (self._atom(node), ATOM)
        return text if binding >= needed else f"({text})"

    def _atom(self, node: ast.expr) -> str:
        match node:
            case ast.Constant(float() as number):
                return "pi" if number == math.pi else _bracketed(exact(number))
            case ast.Constant(bool() | str() as value):
                return shown_value(value)
            case ast.Name(name):
                return name
            case ast.List(items):
                return f"[{', '.join(map(self.part, items))}]"
            case ast.Call(ast.Name("given"), [ast.Name(name)]):
                return f"given({name})"
            case ast.Call(_, arguments, settings):
                parts = [*map(self.part, arguments), *(f"{each.arg}={self.part(each.value)}" for each in settings)]
                return f"{callee(node)}({', '.join(parts)})"
        raise AssertionError(f"parse() lets no {type(node).__name__} through")

    def _compound(self, node: ast.expr) -> tuple[str, int] | None:
        part = self.part
        match node:
            case ast.UnaryOp(op, operand):
                sign, binding = OPERATOR_FORMS[type(op)]
                return sign + part(operand, binding + 1), binding
            case ast.BinOp(left, ast.Pow(), right):
                return f"{part(left, ATOM)} ** {part(right, ATOM)}", POWER
            case ast.BinOp(left, op, right):
                sign, binding = OPERATOR_FORMS[type(op)]
                return f"{part(left, binding)} {sign} {part(right, binding + 1)}", binding
            case ast.BoolOp(op, terms):
                word, binding = OPERATOR_FORMS[type(op)]
                return f" {word} ".join(part(term, binding + 1) for term in terms), binding
            case ast.Compare(left, ops, rights):
                pairs = zip(ops, rights, strict=True)
                links = (f" {OPERATOR_FORMS[type(op)][0]} {part(right, SUM)}" for op, right in pairs)
                return part(left, SUM) + "".join(links), COMPARISON
            case ast.IfExp(test, body, orelse):
                return f"{part(body, OR)} if {part(test, OR)} else {part(orelse)}", CONDITIONAL
        return None
