"""Where along an input a rule is worth sampling."""

from __future__ import annotations

import ast
import math
from collections.abc import Iterator
from contextlib import suppress

from normverk.errors import NormverkError
from normverk.evaluation.scope import Scope
from normverk.formulas.syntax import callee, operands, parse
from normverk.library.prepared import prepare
from normverk.library.rulebook import Rulebook, formulas_of
from normverk.model import Input, Lookup, Rule

_SAMPLES = 120


def rules_under(book: Rulebook, name: str) -> list[Rule]:
    """The rule, and then all that it may use."""
    return [book.rules[used] for used in book.closure([name]) if used in book.rules]


def worked_examples(rule: Rule) -> list[dict[str, object]]:
    """What is given in each example that has an answer."""
    return [example.get("given", {}) for example in rule.data.get("examples", ()) if "expect" in example]


def landmarks(book: Rulebook, name: str, along: str) -> Iterator[float]:
    """Values of the input at which something happens: limits, table rows and the examples' own values."""
    for rule in rules_under(book, name):
        values = (given.get(along) for given in worked_examples(rule))
        yield from (float(value) for value in values if isinstance(value, int | float))
        for lookup in rule.lookups:
            yield from filter(math.isfinite, _table_points(lookup, rule, along))
        for formula in formulas_of(rule):
            yield from _thresholds(book, rule, parse(formula).tree, along)


def positions(declared: Input | Rule, points: list[float]) -> list[float]:
    """Even steps over the landmarks and a margin, within the bounds."""
    least, most, above = declared.bounds
    floor = max((bound for bound in (least, above) if bound is not None), default=-math.inf)
    ceiling = math.inf if most is None else most
    inside = sorted(point for point in set(points) if floor <= point <= ceiling) or [min(max(floor, 0.0), ceiling)]
    margin = 0.25 * (inside[-1] - inside[0]) or abs(inside[0]) or 10.0
    low, high = max(inside[0] - margin, floor), min(inside[-1] + margin, ceiling)
    even = [low + (high - low) * step / _SAMPLES for step in range(_SAMPLES + 1)]
    if declared.type == "integer":
        return sorted({float(round(position)) for position in even})
    # A point on each side of a landmark keeps a jump upright.
    close = [point + side * 1e-6 * (high - low) for point in inside[:_SAMPLES] for side in (-1, 0, 1)]
    return sorted(position for position in {*even, *close} if low <= position <= high)


def _table_points(lookup: Lookup, rule: Rule, along: str) -> Iterator[float]:
    if lookup.of.strip() == along:
        table = prepare(lookup.one_way[0], rule.type)
        yield from [edge.value for edge in table.lows + table.highs] if lookup.method == "band" else table.positions
    if lookup.across and lookup.across.of.strip() == along:
        yield from lookup.across.points


def _thresholds(book: Rulebook, rule: Rule, tree: ast.expr, along: str) -> Iterator[float]:
    for parts in map(_compared_parts, ast.walk(tree)):
        if any(isinstance(part, ast.Name) and part.id == along for part in parts):
            for part in parts:
                scope = Scope(book, {})
                scope.rule = rule
                with suppress(NormverkError):
                    if type(value := scope.run(part)) is float:
                        yield value


def _compared_parts(node: ast.AST) -> list[ast.expr]:
    if isinstance(node, ast.Call) and callee(node) == "ramp":
        return [part for position, part in enumerate(operands(node)) if position in (0, 1, 3)]
    if isinstance(node, ast.Compare) or (isinstance(node, ast.Call) and callee(node) in {"min", "max", "clamp"}):
        return list(operands(node))
    return []
