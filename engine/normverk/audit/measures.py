"""Arithmetic on numbers that carry their units, for a case's own formulas."""

from __future__ import annotations

import ast
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import lru_cache
from typing import TypeAlias

from normverk.errors import InvalidInput
from normverk.formulas.operations import Operation, finite
from normverk.model import Quantity, Value
from normverk.units import conversion, convert, powers_of, signature

_DIFFERENCES = {"degC": "delta_degC", "K": "delta_degC", "degF": "delta_degF"}
_FORCES = ("kN", "kN/m", "kN*m", "kN*m^2")
_ROOTS = {"square_root": 1 / 2, "cube_root": 1 / 3}


@dataclass(frozen=True)
class Measure:
    """A number or a list with a unit. A pure number is a plain float."""

    value: float | tuple[float, ...]
    unit: str


Term: TypeAlias = "Measure | Value"


def term_of(quantity: Quantity) -> Term:
    value = quantity.value
    if isinstance(value, bool | str):
        return value
    return _measure(value if isinstance(value, tuple) else float(value), quantity.unit)


def unit_of(term: Term) -> str:
    return term.unit if isinstance(term, Measure) else ""


def usual_unit(unit: str) -> str:
    """kN for MPa*mm^2. Any unit without a pressure in it stays as it is."""
    if all(signature(word).dimensions != signature("Pa").dimensions for word, _ in powers_of(unit)):
        return unit
    return next((each for each in _FORCES if signature(each).dimensions == signature(unit).dimensions), unit)


def value_in(term: Term, unit: str) -> Value:
    """A plain zero fits any unit."""
    value, own = (term.value, term.unit) if isinstance(term, Measure) else (term, "")
    if isinstance(value, bool | str) or own == unit or (not own and value == 0):
        return value
    if signature(own).dimensions != signature(unit).dimensions:
        hint = "" if own and unit else " A number needs its unit, as in 2.5 m."
        raise InvalidInput(f"{own or 'A pure number'} does not go with {unit or 'a pure number'}.{hint}")
    return tuple(convert(each, own, unit) for each in value) if isinstance(value, tuple) else convert(value, own, unit)


def operate(node: ast.expr, operation: Operation, terms: Sequence[Term]) -> Term:
    """One operator or function. Raises `ArithmeticError` or `ValueError` where it has no result."""
    _require_sorts(node, operation, terms)
    function: Callable[..., Value] = operation.single
    if isinstance(node, ast.Call):
        return _called(finite(operation.single), operation.signature, terms)
    if isinstance(node, ast.BinOp) and isinstance(node.op, ast.Mult | ast.Div):
        unit, scale = _product(unit_of(terms[0]), unit_of(terms[1]), 1 if isinstance(node.op, ast.Mult) else -1)
        return _measure(_number(function(*map(_bare, terms))) * scale, unit)
    if isinstance(node, ast.BinOp) and isinstance(node.op, ast.Pow):
        exponent = _number(value_in(terms[1], ""))
        return _measure(_number(function(_bare(terms[0]), exponent)), _power(unit_of(terms[0]), exponent))
    if isinstance(node, ast.BinOp):
        return _sum(function, terms, is_difference=isinstance(node.op, ast.Sub))
    return _alike(function, terms)


def _require_sorts(node: ast.expr, operation: Operation, terms: Sequence[Term]) -> None:
    values = list(map(_bare, terms))
    if isinstance(node, ast.Compare) and isinstance(node.ops[0], ast.Eq | ast.NotEq | ast.In | ast.NotIn):
        others = values[1] if isinstance(values[1], tuple) else values[1:]
        fits = not isinstance(values[0], tuple) and all(type(each) is type(values[0]) for each in others)
        wanted = "two values of one kind"
    elif isinstance(node, ast.UnaryOp) and isinstance(node.op, ast.Not):
        fits, wanted = isinstance(values[0], bool), "yes or no"
    elif operation.signature in {"count", "of_list"}:
        fits, wanted = isinstance(values[0], tuple) and all(type(each) is float for each in values[1:]), "a list"
    else:
        is_one_list = operation.signature == "extreme" and len(values) == 1
        fits = isinstance(values[0], tuple) if is_one_list else all(type(each) is float for each in values)
        wanted = "a list, or several numbers" if is_one_list else "numbers"
    if not fits:
        raise InvalidInput(f"It takes {wanted}.")


def _called(function: Callable[..., Value], kind: str, terms: Sequence[Term]) -> Term:
    first, unit = _bare(terms[0]), unit_of(terms[0])
    match kind:
        case "pure" | "to_angle":
            return _measure(function(value_in(terms[0], "")), "deg" if kind == "to_angle" else "")
        case "of_angle":
            return function(value_in(terms[0], "deg") if unit else first)
        case "square_root" | "cube_root":
            return _measure(function(first), _power(unit, _ROOTS[kind]))
        case "count":
            return function(first)
        case "of_list" | "rounded":
            return _measure(function(first, *(value_in(each, "") for each in terms[1:])), unit)
        case "ramp":
            across, up = _shared_unit([terms[0], terms[1], terms[3]]), _shared_unit([terms[2], terms[4]])
            return _measure(function(*map(value_in, terms, (across, across, up, across, up))), up)
    return _alike(function, terms)


def _alike(function: Callable[..., Value], terms: Sequence[Term]) -> Term:
    unit = _shared_unit(terms)
    return _measure(function(*(value_in(each, unit) for each in terms)), unit)


def _sum(function: Callable[..., Value], terms: Sequence[Term], *, is_difference: bool) -> Term:
    left, right = map(unit_of, terms)
    if left in _DIFFERENCES and right in _DIFFERENCES:
        if conversion(right, left)[1]:
            raise InvalidInput(f"{left} and {right} start at different zeros. Write a difference in delta_degC.")
        if is_difference:
            return _measure(function(*map(_bare, terms)), _DIFFERENCES[left])
    unit = right if right in _DIFFERENCES else _shared_unit(terms)
    return _measure(function(*(value_in(each, unit) for each in terms)), unit)


def _shared_unit(terms: Sequence[Term]) -> str:
    return next(filter(None, map(unit_of, terms)), "")


def _bare(term: Term) -> Value:
    return term.value if isinstance(term, Measure) else term


def _number(value: Value) -> float:
    assert isinstance(value, float)
    return value


def _measure(value: Value, unit: str) -> Term:
    """A unit without dimension, such as % or MPa*mm^2/kN, leaves a pure number."""
    if isinstance(value, bool | str) or not unit:
        return value
    measure = Measure(value, unit)
    return measure if signature(unit).dimensions else value_in(measure, "")


@lru_cache(maxsize=1024)
def _product(left: str, right: str, sign: int) -> tuple[str, float]:
    """The unit of a product or a quotient, and the factor that it takes to write m*mm as m^2."""
    powers: dict[str, float] = {}
    scale = 1.0
    for word, power in (*powers_of(left), *((word, sign * power) for word, power in powers_of(right))):
        size = signature(word)
        kept = next((each for each in powers if signature(each).dimensions == size.dimensions), word)
        scale *= (size.scale / signature(kept).scale) ** power
        powers[kept] = powers.get(kept, 0) + power
    return _spelled(powers), scale


def _power(unit: str, exponent: float) -> str:
    return _spelled({word: power * exponent for word, power in powers_of(unit)})


def _spelled(powers: dict[str, float]) -> str:
    def word(name: str, power: float) -> str:
        return name if power == 1 else f"{name}^{power:g}"

    powers = {name: round(power, 9) for name, power in powers.items() if name != "1"}
    above = "*".join(word(name, power) for name, power in powers.items() if power > 0)
    below = "".join(f"/{word(name, -power)}" for name, power in powers.items() if power < 0)
    return (above or "1") + below if below else above
