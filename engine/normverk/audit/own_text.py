"""Read what an engineer types as an own value or formula: `4800 mm`, `[20, 30] m`, `2 * bay + 500 mm`."""

from __future__ import annotations

import ast
import keyword
import math
import re
from collections.abc import Collection, Iterator
from functools import lru_cache
from typing import NamedTuple

from normverk.audit.parts import Own
from normverk.errors import InvalidInput, InvalidRules, LimitExceeded
from normverk.formulas.syntax import Formula, callee, parse
from normverk.library.lists import list_items
from normverk.library.values import read_value
from normverk.model import Input, Quantity
from normverk.numbers import split_unit
from normverk.units import normalised, typed_unit

_WORD = r"(?:[%‰°º]|[^\W\d])[\w°]*(?:(?:\^|\*\*)-?\d+)?"
_MEASURE = re.compile(
    rf"""'[^']*'|"[^"]*"|(?<![\w.])((?>\d+\.?\d*|\.\d+)(?>[eE][+-]?\d+)?+)\s*({_WORD}(?:[*·/]{_WORD})*)"""
)
_JOINT = re.compile(r"(?<!\*)(?=[*·/](?!\*))")
_STAND_IN = "measure__"


class OwnFormula(NamedTuple):
    """In `text`, which the formula language can read, each of `literals` stands for a number with a unit."""

    text: str
    parsed: Formula
    literals: dict[str, Quantity]

    @property
    def names(self) -> list[str]:
        return [name for name in self.parsed.names if name not in self.literals]

    def refuse_ambiguity(self, names: Collection[str]) -> None:
        """In `2 m/h`, an own h would be taken for hours."""
        for literal in self.literals.values():
            if clash := next((word for word in re.findall(r"[^\W\d]+", literal.unit)[1:] if word in names), None):
                raise InvalidInput(
                    f"In {literal.typed}, {clash} may be a unit or your own {clash}. "
                    "Put spaces around the operator if it is yours, and rename yours if it is not."
                )


@lru_cache(maxsize=4096)
def read_formula(written: str) -> OwnFormula:
    literals: dict[str, Quantity] = {}

    def stand_in(match: re.Match[str]) -> str:
        if not match[1] or keyword.iskeyword(match[2]):
            return match[0]
        unit = _leading_unit(match[2])
        if not math.isfinite(float(match[1])):
            raise LimitExceeded("A number in the formula is too large.")
        if unit == match[2] and match.string[match.end() :].lstrip().startswith("**"):
            number = match[1]
            raise InvalidInput(f"Write a power as ({number} {unit}) ** 2, or a unit as {number} {unit}^2.")
        name = f"{_STAND_IN}{len(literals)}"
        literals[name] = Quantity(float(match[1]), normalised(unit))
        return name + match[2].removeprefix(unit)

    text = _MEASURE.sub(stand_in, " ".join(written.split()))
    try:
        parsed = parse(text)
    except InvalidRules as error:
        raise InvalidInput(with_literals(error.message, literals)) from None
    if parsed.doubts:
        raise InvalidInput(with_literals(parsed.doubts[0], literals))
    if any(map(_takes_radians, ast.walk(parsed.tree))):
        raise InvalidInput("sin, cos and tan take degrees, so pi has no place in them. Write 30 or 30°, or 0.52 rad.")
    if any(map(_converts_angle, ast.walk(parsed.tree))):
        raise InvalidInput("asin, acos and atan give degrees already. Leave out pi; for radians, state 'unit: rad'.")
    return OwnFormula(text, parsed, literals)


def _takes_radians(node: ast.AST) -> bool:
    if not isinstance(node, ast.Call) or callee(node) not in {"sin", "cos", "tan"}:
        return False
    return any(isinstance(part, ast.Constant) and part.value == math.pi for part in ast.walk(node))


def _converts_angle(node: ast.AST) -> bool:
    """As a spreadsheet would have it: `atan(x) * 180 / pi`."""
    factors = list(_factors(node))
    numbers = {each.value for each in factors if isinstance(each, ast.Constant)}
    has_angle = any(isinstance(each, ast.Call) and callee(each) in {"asin", "acos", "atan"} for each in factors)
    return has_angle and {180, math.pi} <= numbers


def _factors(node: ast.AST) -> Iterator[ast.AST]:
    if isinstance(node, ast.BinOp) and isinstance(node.op, ast.Mult | ast.Div):
        yield from (*_factors(node.left), *_factors(node.right))
    else:
        yield node


def with_literals(text: str, literals: dict[str, Quantity]) -> str:
    """Text about a formula, with its numbers and units in place of their stand-ins."""

    def literal(match: re.Match[str]) -> str:
        shown = str(literals[match[0]].typed) if match[0] in literals else match[0]
        return f"({shown})" if text.startswith(" **", match.end()) else shown

    return re.sub(rf"{_STAND_IN}\d+", literal, text)


def _leading_unit(text: str) -> str:
    """`kN/m` of `kN/m*span`."""
    unit, *rest = _JOINT.split(text)
    typed_unit(unit)
    for part in rest:
        try:
            unit = typed_unit(unit + part)
        except InvalidInput:
            break
    return unit


def is_arithmetic(typed: object) -> bool:
    """Whether text that is no value may be meant as a formula."""
    return isinstance(typed, str) and bool(re.search(r"[*/+(]|[\s\d]-", typed))


def is_formula(typed: object, own_names: Collection[str]) -> bool:
    """Whether text that stands bare is a formula: it is no number, and has an operator or starts with a name."""
    if not isinstance(typed, str):
        return False
    try:
        if not isinstance(own_quantity("", Own(typed)).value, str):
            return False
    except InvalidInput:
        pass
    first = re.split(r"[^\w.]", typed.strip(), maxsplit=1)[0]
    is_name = first in own_names or bool(re.fullmatch(r"[^\W\d]\w+\.[^\W\d]\w+", first))
    return is_name or is_arithmetic(typed) or bool(re.search(r"[<>=]", typed))


def own_quantity(name: str, own: Own) -> Quantity:
    """An own value, in its stated unit or else in the one that it was typed with."""
    typed = own.typed
    if isinstance(typed, bool) or (isinstance(typed, str) and not own.unit and not re.match(r"\s*[-+−.\d\[]", typed)):
        return Quantity(typed, "", own.title, own.check)
    if isinstance(typed, str) and typed.lstrip().startswith("["):
        is_list, units = True, [list_items(typed, "")[1]]
    else:
        is_list = isinstance(typed, list | tuple)
        items = typed if isinstance(typed, list | tuple) else [typed]
        units = [split_unit(each)[1] if isinstance(each, str) else "" for each in items]
    if own.unit is None and any(units) and not all(units):
        raise InvalidInput(f"{name} gives a unit for only some items. Give it for all, or once as 'unit'.", [name])
    unit = normalised(typed_unit(next(iter(units), ""))) if own.unit is None else own.unit
    value = read_value(Input(name, name, type="list" if is_list else "number", unit=unit), typed)
    return Quantity(value, unit, own.title, own.check)
