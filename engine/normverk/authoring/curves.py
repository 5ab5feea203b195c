"""Sample two editions of a rule over the one numeric input that it depends on."""

from __future__ import annotations

import ast
import math
from collections.abc import Iterator
from contextlib import suppress

from normverk.errors import NormverkError
from normverk.evaluation.calculation import Calculation
from normverk.evaluation.scope import Scope
from normverk.formulas.syntax import callee, operands, parse
from normverk.library.history import Selection
from normverk.library.prepared import prepare
from normverk.library.rulebook import Rulebook, formulas_of
from normverk.model import Input, Json, Rule

_SAMPLES = 120


def curves(old: Rulebook, new: Rulebook, name: str) -> Json | None:
    """`{input, x, old, new, defaults}` in the new edition's units, with None where an edition has no answer."""
    books = (old, new)
    if not all(name in book.rules and book.rules[name].held and book.rules[name].type == "number" for book in books):
        return None
    inputs = {used: book.inputs[used] for book in books for used in book.open_inputs(name)}
    free = [each for each in inputs.values() if each.default is None and not each.optional]
    free = free or [each for each in inputs.values() if each.type in {"number", "integer"}]
    if len(free) != 1 or free[0].type not in {"number", "integer"}:
        return None
    declared, unit = free[0], new.rules[name].unit
    x = _positions(declared, sorted({point for book in books for point in _landmarks(book, name, declared)}))
    before, after = ([_value(book, name, declared, position, unit) for position in x] for book in books)
    distinct = [len(set(side) - {None}) for side in (before, after)]
    if before == after or min(distinct) == 0 or max(distinct) == 1:
        return None
    defaults = {key: each.default for key, each in inputs.items() if each is not declared and each.default is not None}
    described = {"name": declared.name, "title": declared.title, "unit": declared.unit, "type": declared.type}
    return {"input": described, "unit": unit, "x": x, "old": before, "new": after, "defaults": defaults}


def _value(book: Rulebook, name: str, declared: Input, position: float, unit: str) -> float | None:
    inputs = {declared.name: f"{position!r} {declared.unit}"} if declared.name in book.inputs else {}
    try:
        return Calculation(Selection((book,), ""), inputs).number(name, unit)
    except NormverkError:
        return None


def _landmarks(book: Rulebook, name: str, declared: Input) -> Iterator[float]:
    """Values of the input at which something happens: limits, table rows and the examples' own values."""
    for rule in (book.rules[used] for used in book.closure([name]) if used in book.rules):
        for example in rule.data.get("examples", ()):
            if type(value := example.get("given", {}).get(declared.name)) in {int, float} and "expect" in example:
                yield float(value)
        for lookup in (each for each in rule.lookups if each.of.strip() == declared.name):
            table = prepare(lookup, rule.type)
            points = [edge.value for edge in table.lows + table.highs] if lookup.method == "band" else table.positions
            yield from filter(math.isfinite, points)
        for across in (each.across for each in rule.lookups if each.across):
            yield from across.points if across.of.strip() == declared.name else ()
        for formula in formulas_of(rule):
            yield from _thresholds(book, rule, parse(formula).tree, declared.name)


def _thresholds(book: Rulebook, rule: Rule, tree: ast.expr, name: str) -> Iterator[float]:
    for node in ast.walk(tree):
        function = callee(node) if isinstance(node, ast.Call) else ""
        if not isinstance(node, ast.Compare) and function not in {"ramp", "min", "max", "clamp"}:
            continue
        parts = [part for position, part in enumerate(operands(node)) if function != "ramp" or position in (0, 1, 3)]
        if any(isinstance(part, ast.Name) and part.id == name for part in parts):
            for part in parts:
                scope = Scope(book, {})
                scope.rule = rule
                with suppress(NormverkError):
                    if type(value := scope.run(part)) is float:
                        yield value


def _positions(declared: Input, landmarks: list[float]) -> list[float]:
    least, most, above = declared.bounds
    floor = max((bound for bound in (least, above) if bound is not None), default=-math.inf)
    ceiling = math.inf if most is None else most
    inside = [point for point in landmarks if floor <= point <= ceiling] or [min(max(floor, 0.0), ceiling)]
    margin = 0.25 * (inside[-1] - inside[0]) or abs(inside[0]) or 10.0
    low, high = max(inside[0] - margin, floor), min(inside[-1] + margin, ceiling)
    even = [low + (high - low) * step / _SAMPLES for step in range(_SAMPLES + 1)]
    if declared.type == "integer":
        return sorted({float(round(position)) for position in even})
    # A point on each side of a landmark keeps a jump upright.
    close = [point + side * 1e-6 * (high - low) for point in inside[:_SAMPLES] for side in (-1, 0, 1)]
    return sorted(position for position in {*even, *close} if low <= position <= high)
