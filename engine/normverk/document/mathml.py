"""Formulas as MathML, from the syntax tree that was evaluated.

Browsers do not break a line inside `<math>`. So a formula becomes a row of pieces, each a `<math>` of its own and
narrow enough for a page, and what is too wide for a fraction bar or a root sign is written in line.
"""

from __future__ import annotations

import ast
import math
import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from functools import lru_cache
from typing import NamedTuple

from markupsafe import Markup, escape

from normverk.document.figures import figures
from normverk.document.text import without_controls
from normverk.formulas.printing import (
    ATOM,
    COMPARISON,
    CONDITIONAL,
    OPERATOR_FORMS,
    OR,
    POWER,
    PRODUCT,
    SIGN,
    SUM,
    printed,
)
from normverk.formulas.syntax import callee, parse
from normverk.numbers import Shown, exact, readable
from normverk.units import pretty

# Widths are estimates, in em.
WIDEST_PIECE = 30.0

_SIGNS = {"*": "·", "-": "−", "<=": "≤", ">=": "≥", "==": "=", "!=": "≠", "in": "∈", "not in": "∉"}
_SPACES = {",": ' lspace="0" rspace="0.35em"'} | dict.fromkeys("·/", ' lspace="0.17em" rspace="0.17em"')
_FENCES = {"abs": "||", "floor": "⌊⌋", "ceil": "⌈⌉"}
_ROOTS = {"sqrt": 2, "cbrt": 3}
_GREEK_NAMES = "alpha beta gamma delta epsilon zeta eta theta kappa lambda mu nu xi rho sigma tau phi chi psi omega"
_GREEK = dict(zip(_GREEK_NAMES.split(), "αβγδεζηθκλμνξρστφχψω", strict=True))
_GREEK |= {name.capitalize(): letter.upper() for name, letter in _GREEK.items()}


class Piece(NamedTuple):
    markup: str
    width: float
    tall: bool = False


Pieces = list[Piece]


def formula(
    text: str, symbols: Mapping[str, str] | None = None, values: Mapping[str, Shown] | None = None, digits: int = 4
) -> Markup:
    """A formula that wraps like text. Names show as their `symbols`, or as numbers where `values` has them."""
    return typeset(formula_pieces(text, symbols, values, digits))


@lru_cache(maxsize=4096)
def symbol(text: str) -> Markup:
    """A symbol such as `σ_k` or `T_e,min`."""
    return typeset([symbol_piece(text)] if text else [])


def formula_pieces(
    text: str,
    symbols: Mapping[str, str] | None = None,
    values: Mapping[str, Shown] | None = None,
    digits: int = 4,
    units: Mapping[str, str] | None = None,
) -> Pieces:
    # Two names with one symbol could not be told apart, so both show as names.
    parsed = parse(text)
    names = {name: each for name in parsed.names if (each := (symbols or {}).get(name))}
    uses = list(names.values())
    distinct = {name: each for name, each in names.items() if uses.count(each) == 1}
    return _Typesetter(distinct, values or {}, units or {}, digits).part(parsed.tree)


def typeset(pieces: Iterable[Piece]) -> Markup:
    # The <mrow>s keep a sign at the end of a piece spaced as one between two terms.
    maths = (f'<math displaystyle="true"><mrow></mrow>{piece.markup}<mrow></mrow></math>' for piece in pieces)
    return Markup("<wbr>".join(maths))


def width(pieces: Iterable[Piece]) -> float:
    return sum(piece.width for piece in pieces)


@lru_cache(maxsize=4096)
def _token(tag: str, text: str, attributes: str = "", letter: float = 0.58) -> Piece:
    return Piece(f"<{tag}{attributes}>{escape(without_controls(text))}</{tag}>", letter * len(text))


def _joined(*pieces: Piece) -> Piece:
    if len(pieces) == 1:
        return pieces[0]
    markups, widths, talls = zip(*pieces, strict=True) if pieces else ((), (), ())
    return Piece("".join(markups), sum(widths), any(talls))


def _row(pieces: Pieces) -> str:
    return f"<mrow>{_joined(*pieces).markup}</mrow>"


@lru_cache(maxsize=4096)
def _sign(text: str) -> Piece:
    if text.isalpha():
        return Piece(f'<mo class="word" lspace="0.45em" rspace="0.45em">{text}</mo>', 0.55 * len(text) + 0.9)
    space = _SPACES.get(text, "")
    return Piece(f"<mo{space}>{escape(text)}</mo>", 0.7 if space else 1.3)


@lru_cache(maxsize=64)
def _fence(text: str, form: str, *, stretchy: bool = False) -> Piece:
    return Piece(f'<mo form="{form}" stretchy="{str(stretchy).lower()}" lspace="0" rspace="0">{text}</mo>', 0.45)


def _before(piece: Piece, pieces: Pieces) -> Pieces:
    fits = piece.width + pieces[0].width <= WIDEST_PIECE + 4
    return [_joined(piece, pieces[0]), *pieces[1:]] if fits else [piece, *pieces]


def _after(pieces: Pieces, piece: Piece) -> Pieces:
    fits = piece.width + pieces[-1].width <= WIDEST_PIECE + 4
    return [*pieces[:-1], _joined(pieces[-1], piece)] if fits else [*pieces, piece]


def _between(sign: str, terms: Iterable[Pieces]) -> Pieces:
    *leading, last = terms
    return [*(piece for term in leading for piece in _after(term, _sign(sign))), *last]


def _fenced(inner: Pieces, fences: str = "()") -> Pieces:
    whole = _joined(*inner)
    if whole.width > (WIDEST_PIECE if whole.tall else WIDEST_PIECE / 2):
        return _after(_before(_fence(fences[0], "prefix"), inner), _fence(fences[1], "postfix"))
    row = [_fence(fences[0], "prefix", stretchy=whole.tall), whole, _fence(fences[1], "postfix", stretchy=whole.tall)]
    return [Piece(_row(row), width(row), whole.tall)]


def _raised(base: Pieces, exponent: Pieces) -> Pieces:
    """`base` is an atom or stands in brackets. A long one carries the exponent on its closing bracket."""
    if width(exponent) > WIDEST_PIECE / 2:
        return _between("^", [base, _fenced(exponent)])
    last = base[-1]
    markup = f"<msup>{_row([last])}{_row(exponent)}</msup>"
    return [*base[:-1], Piece(markup, last.width + 0.75 * width(exponent), last.tall)]


def _letters(text: str, *, lowered: bool = False) -> Piece:
    if re.fullmatch(r"[\d.]+", text):
        return _token("mn", text)
    # An italic capital Greek letter, or one with an accent, is missing from many fonts.
    upright = lowered or not re.fullmatch("[A-Za-zα-ω]", text)
    return _token("mi", text, ' mathvariant="normal"' if upright else "", 0.75 if len(text) == 1 else 0.6)


@lru_cache(maxsize=4096)
def symbol_piece(text: str) -> Piece:
    letters, _, index = text.partition("_")
    letters = _GREEK.get(letters, letters)
    if not letters or not index:
        return _letters(_GREEK.get(text, text))
    base, below = _letters(letters), _letters(index.replace("_", ","), lowered=True)
    return Piece(f"<msub>{base.markup}{below.markup}</msub>", base.width + 0.72 * below.width)


def name_pieces(name: str) -> Pieces:
    return [_token("mi", part, ' class="name" mathvariant="normal"', 0.5) for part in re.findall(".{1,48}", name)]


def _number(text: str) -> tuple[Pieces, int]:
    mantissa, _, exponent = text.removeprefix("-").partition("e")
    piece, binding = _token("mn", mantissa), ATOM
    if exponent:
        power = [_token("mn", str(int(exponent)).replace("-", "−"))]
        piece, binding = _joined(piece, _sign("·"), *_raised([_token("mn", "10")], power)), PRODUCT
    if text.startswith("-"):
        piece, binding = _joined(_fence("−", "prefix"), piece), min(binding, SUM)
    return [piece], binding


def value_pieces(value: Shown, digits: int = 4, *, check: bool = False, unit: str = "") -> Pieces:
    return _amount(value, digits, check, unit)[0]


def _amount(value: Shown, digits: int, check: bool, unit: str) -> tuple[Pieces, int]:
    return _hashable_amount(tuple(value) if isinstance(value, list) else value, digits, check, unit)


@lru_cache(maxsize=4096, typed=True)
def _hashable_amount(value: Shown, digits: int, check: bool, unit: str) -> tuple[Pieces, int]:
    """A value is set in its own step, and again in each that uses it."""
    return _with_unit(_value(value, digits, check), unit)


def _value(value: Shown, digits: int, check: bool = False) -> tuple[Pieces, int]:
    if isinstance(value, bool):
        return [_token("mtext", readable(value))], ATOM
    if isinstance(value, str):
        parts = re.findall(r".{1,30}(?: |$)|.{1,30}", f"“{' '.join(value.split())}”")
        return [_token("mtext", part.replace(" ", "\u00a0"), letter=0.55) for part in parts], ATOM
    if isinstance(value, list | tuple):
        return _fenced(_between(",", (_value(item, digits)[0] for item in value)), "[]"), ATOM
    return _number(figures(value, digits, check=check))


def _with_unit(form: tuple[Pieces, int], unit: str) -> tuple[Pieces, int]:
    if not unit:
        return form
    shown = ("" if unit == "deg" else "\u00a0") + pretty(unit)
    return _after(form[0], _token("mtext", shown, ' class="unit"', 0.48)), min(form[1], SIGN)


@lru_cache(maxsize=4096)
def _key_of(node: ast.Name | ast.Call) -> str:
    return printed(node)


@dataclass
class _Typesetter:
    symbols: Mapping[str, str]
    values: Mapping[str, Shown]
    units: Mapping[str, str]
    digits: int
    fractions: bool = True

    def part(self, node: ast.expr, needed: int = CONDITIONAL) -> Pieces:
        pieces, binding = self._form(node)
        return pieces if binding >= needed else _fenced(pieces)

    def _name(self, name: str) -> Pieces:
        return [symbol_piece(self.symbols[name])] if name in self.symbols else name_pieces(name)

    def _form(self, node: ast.expr) -> tuple[Pieces, int]:
        if isinstance(node, ast.Name | ast.Call) and self.values and (key := _key_of(node)) in self.values:
            return _amount(self.values[key], self.digits, False, self.units.get(key.partition("(")[0], ""))
        match node:
            case ast.Constant(float() as number):
                return ([_letters("π")], ATOM) if number == math.pi else _number(exact(number))
            case ast.Constant(bool() | str() as value):
                return _value(value, self.digits)
            case ast.Name(name):
                return self._name(name), ATOM
            case ast.List(items):
                return _fenced(_between(",", map(self.part, items)), "{}"), ATOM
            case ast.UnaryOp(ast.Not(), ast.Call(ast.Name("given"), [ast.Name(name)])):
                return self._stated(name, "is not given"), COMPARISON
            case ast.UnaryOp(ast.Not(), operand):
                word = Piece('<mo class="word" lspace="0" rspace="0.35em">not</mo>', 2)
                return _before(word, self.part(operand, SIGN)), OPERATOR_FORMS[ast.Not][1]
            case ast.UnaryOp(op, operand):
                # It binds like a sum, so that it gets brackets after any other sign.
                return _before(
                    _fence("−" if isinstance(op, ast.USub) else "+", "prefix"), self.part(operand, SIGN)
                ), SUM
            case ast.BinOp():
                return self._arithmetic(node)
            case ast.BoolOp(op, terms):
                joint, binding = OPERATOR_FORMS[type(op)]
                return _between(joint, (self.part(term, OR + 2) for term in terms)), binding
            case ast.Compare(left, ops, rights):
                pieces = self.part(left, SUM)
                for relation, right in zip(ops, rights, strict=True):
                    sign = OPERATOR_FORMS[type(relation)][0]
                    pieces = _between(_SIGNS.get(sign, sign), [pieces, self.part(right, SUM)])
                return pieces, COMPARISON
            case ast.IfExp(test, body, orelse):
                taken = _between("if", [self.part(body, OR), self.part(test, OR)])
                return _between("else", [taken, self.part(orelse)]), CONDITIONAL
            case ast.Call():
                return self._call(node)
        raise AssertionError(f"parse() lets no {type(node).__name__} through")

    def _stated(self, name: str, words: str) -> Pieces:
        return _after(self._name(name), _token("mtext", words.replace(" ", "\u00a0"), ' class="after"', 0.5))

    def _arithmetic(self, node: ast.BinOp) -> tuple[Pieces, int]:
        if isinstance(node.op, ast.Pow):
            # A fraction in an exponent would be too small to read.
            exponent = replace(self, fractions=False).part(node.right)
            return _raised(self.part(node.left, ATOM), exponent), POWER
        match node:
            case ast.BinOp(ast.BinOp(top, ast.Div(), first), ast.Div(), second):
                # Two bars of one length would not show which division comes first.
                return self._arithmetic(ast.BinOp(top, ast.Div(), ast.BinOp(first, ast.Mult(), second)))
        sign, binding = OPERATOR_FORMS[type(node.op)]
        (left, left_binding), (right, right_binding) = self._form(node.left), self._form(node.right)
        if sign == "/" and self.fractions and (wider := max(width(left), width(right))) <= WIDEST_PIECE:
            return [Piece(f"<mfrac>{_row(left)}{_row(right)}</mfrac>", wider + 0.4, True)], SIGN
        left = left if left_binding >= binding else _fenced(left)
        right = right if right_binding > binding else _fenced(right)
        return _between(_SIGNS.get(sign, sign), [left, right]), binding

    def _call(self, node: ast.Call) -> tuple[Pieces, int]:
        name = callee(node)
        if name == "given":
            return self._stated(printed(node.args[0]), "is given"), COMPARISON
        if node.keywords:
            settings = (
                _between("=", [self._name(str(each.arg)), self.part(each.value, SUM)]) for each in node.keywords
            )
            *head, last = self._name(name)
            return [*head, *_before(last, _fenced(_between(",", settings)))], POWER
        inner = _between(",", (self.part(each, OR if node.args[1:] else CONDITIONAL) for each in node.args))
        if name in _FENCES:
            return _fenced(inner, _FENCES[name]), ATOM
        if name in _ROOTS and width(inner) <= WIDEST_PIECE - 1.5:
            row = _row(inner)
            markup = f"<msqrt>{row}</msqrt>" if name == "sqrt" else f"<mroot>{row}<mn>{_ROOTS[name]}</mn></mroot>"
            return [Piece(markup, width(inner) + 1.5, _joined(*inner).tall)], POWER
        return _before(_token("mi", name), _fenced(inner)), POWER
