"""A step's formulas in their two forms: with names, and with numbers."""

from __future__ import annotations

import ast
from collections.abc import Callable, Mapping, Sequence
from functools import cache, lru_cache, partial
from typing import TYPE_CHECKING

from normverk.document import mathml
from normverk.document.blocks import Equation, Inline, Typeset
from normverk.document.checker import branches_taken, figures_needed
from normverk.formulas.printing import printed
from normverk.formulas.syntax import callee, parse
from normverk.model import PlainValue
from normverk.numbers import readable

if TYPE_CHECKING:
    from normverk.evaluation.step_data import ExpressionData, StepData

# The unit of each name.
Units = Mapping[str, str]

# An equation up to this wide, in em, stands on one line.
_ONE_LINE = 37
_LITERAL_DIGITS = 10
_MOST_FORMS = 2048
_FORMS: dict[str, list[mathml.Pieces]] = {}
_FUNCTION_NOTES = {
    "ramp": "ramp(x, x₀, y₀, x₁, y₁) is y₀ up to x₀, y₁ from x₁, and linear between.",
    "clamp": "clamp(x, a, b) is x, but at least a and at most b.",
    "item": "item(list, n) is item number n, counted from 1.",
    "lowest_mean": "lowest_mean(list, n) is the lowest mean of n items in a row.",
}


def expressions_of(step: StepData) -> list[ExpressionData]:
    found: list[ExpressionData | None] = [*step.get("limits", ()), *step.get("conditions", ()), step.get("formula")]
    if table := step.get("table"):
        found += [*table["keys"], table.get("position"), table.get("across")]
    return [each for each in found if each]


def values_of(expression: ExpressionData) -> dict[str, PlainValue]:
    return {name: operand["value"] for name, operand in expression["operands"].items() if "value" in operand}


def symbols_of(expression: ExpressionData) -> dict[str, str]:
    return {name.partition("(")[0]: operand["symbol"] for name, operand in expression["operands"].items()}


def symbol(text: str) -> Inline:
    return Typeset(text, partial(mathml.symbol, text)) if text else ""


@lru_cache(maxsize=4096)
def functions_in(formula: str) -> frozenset[str]:
    return frozenset(callee(node) for node in ast.walk(parse(formula).tree) if isinstance(node, ast.Call))


def function_notes(step: StepData) -> list[str]:
    """What a step's functions mean, where a checker cannot be expected to know."""
    called = {name for each in expressions_of(step) for name in functions_in(each["formula"])}
    return [note for name, note in _FUNCTION_NOTES.items() if name in called]


@lru_cache(maxsize=4096)
def _tested_names(formula: str) -> frozenset[str]:
    tests = [node.test for node in ast.walk(parse(formula).tree) if isinstance(node, ast.IfExp)]
    return frozenset(
        printed(node) for test in tests for node in ast.walk(test) if isinstance(node, ast.Name | ast.Call)
    )


def unsubstituted(expression: ExpressionData) -> dict[str, PlainValue]:
    """The values that decide a formula without showing among its numbers. They are stated above the step."""
    formula = expression["formula"]
    tested = _tested_names(formula)
    return {name: value for name, value in values_of(expression).items() if name in tested or _is_word(value, formula)}


def _is_word(value: PlainValue, formula: str) -> bool:
    """`"sea" = "sea"` tells nothing, but `yes and no` does."""
    return isinstance(value, str if isinstance(parse(formula).tree, ast.BoolOp) else str | bool)


@lru_cache(maxsize=4096)
def _with_names(formula: str, symbols: tuple[tuple[str, str], ...]) -> mathml.Pieces:
    return mathml.formula_pieces(formula, dict(symbols))


def forms_of(expression: ExpressionData, units: Units, check: bool = False) -> list[mathml.Pieces]:
    """The formula, and the numbers of the branches taken; the formula alone where they are the same."""
    # The items of a case repeat many of each other's steps.
    key = repr((expression, [units.get(name.partition("(")[0]) for name in expression["operands"]], check))
    if (forms := _FORMS.get(key)) is None:
        if len(_FORMS) > _MOST_FORMS:
            _FORMS.clear()
        forms = _FORMS[key] = _forms(expression, units, check)
    return forms


def _forms(expression: ExpressionData, units: Units, check: bool) -> list[mathml.Pieces]:
    formula, values, symbols = expression["formula"], values_of(expression), symbols_of(expression)
    numbers = {name: value for name, value in values.items() if not _is_word(value, formula)}
    if literals := {name: values[name] for name in expression.get("literals", ())}:
        general = mathml.formula_pieces(formula, symbols, literals, _LITERAL_DIGITS, units)
    else:
        general = _with_names(formula, tuple(symbols.items()))
    taken = expression.get("taken") or branches_taken(formula, values)
    digits = figures_needed(formula, values, check)
    substituted = mathml.formula_pieces(taken, symbols, numbers, digits, units)
    return [general] if general == substituted else [general, substituted]


def _texts(expression: ExpressionData) -> tuple[str, str]:
    return expression.get("written", expression["formula"]), expression["substituted"]


def with_numbers(expression: ExpressionData, units: Units, *, on_page: bool = True) -> Inline:
    """`a < b, here 1 < 2`. A page leaves the numbers out unless `on_page`."""

    def markup() -> str:
        forms = forms_of(expression, units)[: 2 if on_page else 1]
        return '<span class="word">, here </span>'.join(map(mathml.typeset, forms))

    return Typeset(", here ".join(dict.fromkeys(_texts(expression))), markup)


def formula_equation(step: StepData, formula: ExpressionData, units: Units, result: Inline) -> Equation:
    check, value = step.get("check", False), step["value"]

    def forms() -> list[mathml.Pieces]:
        ends = [mathml.value_pieces(value, check=check, unit=unit) for unit in ("", step["unit"])]
        ends.append([mathml.symbol_piece(step.get("symbol", ""))])
        return [form for form in forms_of(formula, units, check) if form not in ends]

    texts = ["" if text == readable(value, 5) else text for text in _texts(formula)]
    # On one line, `a if b else 1 = 2` would read wrongly.
    return equation(step, texts, forms, result, stacked=isinstance(parse(formula["formula"]).tree, ast.IfExp))


def equation(
    step: StepData,
    texts: Sequence[str],
    typeset: Callable[[], list[mathml.Pieces]],
    result: Inline,
    *,
    stacked: bool = False,
) -> Equation:
    """From the step's symbol to its `result`, through `texts` on a terminal and as many typeset forms or fewer."""
    forms = cache(typeset)

    def markup(position: int) -> str:
        return mathml.typeset(forms()[position]) if position < len(forms()) else ""

    def fits_line() -> bool:
        result_width = 0.6 * (len(readable(step["value"])) + len(step["unit"])) + 6 * step.get("check", False)
        width = sum(mathml.width(form) + 1.5 for form in forms()) + result_width + 3
        return not forms() or (not stacked and width <= _ONE_LINE)

    shown = [Typeset(text, partial(markup, position)) for position, text in enumerate(texts)]
    return Equation(symbol(step.get("symbol", "")), [*shown, result], fits_line)
