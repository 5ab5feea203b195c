"""A formula in a trace: as written, with numbers in place of its names, and with its operands."""

from __future__ import annotations

import ast
from collections.abc import Iterator, Mapping
from functools import lru_cache
from typing import TYPE_CHECKING, NamedTuple

from normverk.formulas.printing import printed, shown_value, template
from normverk.formulas.syntax import callee, is_rule_call, operands, parse
from normverk.library.rulebook import Rulebook
from normverk.model import Value, plain

if TYPE_CHECKING:
    from normverk.evaluation.step_data import ExpressionData, OperandData


class _Wording(NamedTuple):
    """What is the same each time. `template` has a gap for each operand, or is None if one holds others."""

    text: str
    symbols: list[tuple[str, str]]
    template: str | None


def symbols_of(book: Rulebook, formula: str) -> dict[str, str]:
    """The symbol of each name in a formula; blank where it has none."""
    return {name: book.declaration(name).symbol for name in parse(formula).names}


def _leaves(node: ast.expr) -> Iterator[ast.expr]:
    if isinstance(node, ast.Name) or is_rule_call(node):
        yield node
    for child in operands(node):
        yield from _leaves(child)


@lru_cache(maxsize=20_000)
def _wording(book: Rulebook, formula: str) -> _Wording:
    tree, by_name = parse(formula).tree, symbols_of(book, formula)
    leaves = list(_leaves(tree))
    symbols = {printed(leaf): by_name[callee(leaf) if isinstance(leaf, ast.Call) else printed(leaf)] for leaf in leaves}
    gaps = None if any(map(is_rule_call, leaves)) else template(tree, list(symbols))
    return _Wording(printed(tree), list(symbols.items()), gaps)


class Expressions:
    """Words the formulas of one scope, from its values."""

    def __init__(self, book: Rulebook, values: Mapping[str, Value]) -> None:
        self.book = book
        self.values = values
        self.shown: dict[str, str] = {}

    def of(self, formula: str) -> ExpressionData:
        text, symbols, gaps = _wording(self.book, formula)
        found: dict[str, OperandData] = {}
        values, shown = self.values, self.shown
        for name, symbol in symbols:
            if name not in values:
                found[name], shown[name] = {"symbol": symbol}, name
                continue
            value = values[name]
            found[name] = {"symbol": symbol, "value": plain(value)}
            if name not in shown:
                shown[name] = shown_value(value)
        substituted = printed(parse(formula).tree, values) if gaps is None else gaps % shown
        return {"formula": text, "substituted": substituted, "operands": found}
