"""What a step shows as mathematics: its formula, the numbers put in, and its look-up."""

from __future__ import annotations

import ast
import copy
import math
from itertools import pairwise
from typing import Any, NamedTuple

from markupsafe import Markup

from normverk.document import mathml
from normverk.document.figures import amount, figures
from normverk.document.plots import Mark, Series, line_plot
from normverk.errors import NormverkError, OutOfRange
from normverk.formulas.evaluator import Evaluator
from normverk.formulas.printing import printed
from normverk.formulas.syntax import callee, is_rule_call, parse
from normverk.model import TOLERANCE, Json
from normverk.numbers import readable
from normverk.units import pretty

# An equation up to this wide, in em, stands on one line.
_ONE_LINE = 37
_ALL_FIGURES = 17
_FUNCTION_NOTES = {
    "ramp": "ramp(x, x₀, y₀, x₁, y₁) is y₀ up to x₀, y₁ from x₁, and linear between.",
    "clamp": "clamp(x, a, b) is x, but at least a and at most b.",
    "item": "item(list, n) is item number n, counted from 1.",
    "lowest_mean": "lowest_mean(list, n) is the lowest mean of n items in a row.",
}
_INTERPOLATIONS = {
    "linear": "y0 + (y1 - y0) * ((x - x0) / (x1 - x0))",
    "log_log": "y0 * (x / x0) ** (ln(y1 / y0) / ln(x1 / x0))",
}


class Equation(NamedTuple):
    """`forms` lead from the symbol to the result: the formula, and then its numbers."""

    symbol: Markup
    forms: list[Markup]
    layout: str  # line, stacked, or statement for a yes or no


def expressions_of(step: Json) -> list[Json]:
    table = step.get("table", {})
    found = [*step.get("limits", ()), *step.get("conditions", ()), step.get("formula")]
    return [each for each in (*found, *table.get("keys", ()), table.get("position")) if each]


def values_of(expression: Json) -> Json:
    return {name: operand["value"] for name, operand in expression["operands"].items() if "value" in operand}


def equation(step: Json) -> Equation:
    check = step.get("check", False)
    forms = forms_of(step["formula"], check) if "formula" in step else _interpolation(step.get("table", {}))
    ends = (mathml.value_pieces(step["value"], check=check), [mathml.symbol_piece(step.get("symbol", ""))])
    forms = [form for form in forms if form not in ends]
    size = sum(mathml.width(form) + 1.5 for form in forms) + 0.6 * len(amount(step["value"], step["unit"]))
    # On one line, `a if b else 1 = 2` would read wrongly.
    chooses = "formula" in step and isinstance(parse(step["formula"]["formula"]).tree, ast.IfExp)
    layout = "stacked" if forms and (chooses or size + 3 + 6 * check > _ONE_LINE) else "line"
    layout = "statement" if forms and isinstance(step["value"], bool) else layout
    return Equation(mathml.symbol(step.get("symbol", "")), list(map(mathml.typeset, forms)), layout)


def function_notes(step: Json) -> list[str]:
    """What a step's functions mean, where a checker cannot be expected to know."""
    nodes = (node for each in expressions_of(step) for node in ast.walk(parse(each["formula"]).tree))
    called = {callee(node) for node in nodes if isinstance(node, ast.Call)}
    return [note for name, note in _FUNCTION_NOTES.items() if name in called]


def symbols(expression: Json) -> dict[str, str]:
    return {name.partition("(")[0]: operand["symbol"] for name, operand in expression["operands"].items()}


def unsubstituted(expression: Json) -> Json:
    """The values that decide a formula without showing among its numbers. They are stated above the step."""
    tree, values = parse(expression["formula"]).tree, values_of(expression)
    tests = [node.test for node in ast.walk(tree) if isinstance(node, ast.IfExp)]
    tested = {printed(node) for test in tests for node in ast.walk(test) if isinstance(node, ast.Name | ast.Call)}
    return {name: value for name, value in values.items() if name in tested or _is_word(value, tree)}


def _is_word(value: Any, tree: ast.expr) -> bool:
    """`"sea" = "sea"` tells nothing, but `yes and no` does."""
    return isinstance(value, str if isinstance(tree, ast.BoolOp) else str | bool)


def forms_of(expression: Json, check: bool = False) -> list[mathml.Pieces]:
    """The formula, and the numbers of the branches taken; the formula alone where they are the same."""
    text, values = expression["formula"], values_of(expression)
    tree = parse(text).tree
    numbers = {name: value for name, value in values.items() if not _is_word(value, tree)}
    taken = printed(_BranchesTaken(values).visit(copy.deepcopy(tree)))
    general = mathml.formula_pieces(text, symbols(expression))
    substituted = mathml.formula_pieces(taken, symbols(expression), numbers, figures_needed(text, values, check))
    return [general] if general == substituted else [general, substituted]


def _interpolation(table: Json) -> list[mathml.Pieces]:
    if "curve" not in table or len(table["rows"]) < 2:
        return []
    x, formula = table["position"]["value"], _INTERPOLATIONS[table["method"]]
    (x0, y0), (x1, y1) = next(pair for pair in pairwise(table["curve"]) if x <= pair[1][0])
    values = {"x": x, "x0": x0, "y0": y0, "x1": x1, "y1": y1}
    return [mathml.formula_pieces(formula, {}, values, figures_needed(formula, values))]


def lookup_keys(table: Json) -> list[tuple[list[Markup], str]]:
    """For each key of a look-up: its formula, its numbers and its value, and then its unit."""
    units = {column["name"]: column["unit"] for column in table["columns"]}
    keys = []
    for key in (*table["keys"], *filter(None, [table.get("position")])):
        value = mathml.value_pieces(key["value"], _position_figures(key["value"], table))
        forms = forms_of(key)[: 1 if key["formula"] in key["operands"] else 2]
        chain = [mathml.typeset(form) for form in (*(form for form in forms if form != value), value)]
        keys.append((chain, amount("", units[key["column"]])))
    return keys


def _position_figures(value: Any, table: Json) -> int:
    """Enough that a value just past a band's limit does not read as the limit."""
    limits = {cell.lstrip("<>") for row in table["rows"] for cell in row}
    return next((digits for digits in range(4, 12) if readable(value, digits) not in limits), 12)


def lookup_plot(step: Json) -> Markup:
    table = step["table"]
    units = {column["name"]: pretty(column["unit"]) for column in table["columns"]}
    x, y = (
        f"{name} [{units[name]}]" if units[name] else name for name in (table["position"]["column"], table["result"])
    )
    at, curve = table["position"]["value"], table["curve"]
    # Beyond its ends, a table that gives a value at all holds the end value.
    held = [[at, step["value"]]]
    line = (held if at < curve[0][0] else []) + curve + (held if at > curve[-1][0] else [])
    series = Series([point[0] for point in line], [point[1] for point in line], dots=True)
    log = table["method"] == "log_log" and at > 0
    return line_plot([series], x, y, marks=[Mark(at, step["value"])], x_lines=[at], log=log, size=(2.7, 1.35))


class _BranchesTaken(ast.NodeTransformer):
    def __init__(self, values: Json) -> None:
        self.values = values

    def visit_Call(self, node: ast.Call) -> ast.AST:
        return node if is_rule_call(node) else self.generic_visit(node)

    def visit_IfExp(self, node: ast.IfExp) -> Any:
        test = printed(node.test)
        # A step does not say what was given, and holds no values of a branch that was not reached.
        holds = None if "given(" in test else _from_the_page(test, self.values, _ALL_FIGURES)
        return self.generic_visit(node) if holds is None else self.visit(node.body if holds else node.orelse)


class _FromThePage(Evaluator):
    """Evaluates a formula as a checker does, from rounded numbers."""

    def __init__(self, values: Json, digits: int) -> None:
        self.values = values
        self.digits = digits

    def value_of(self, name: str) -> Any:
        value = self.values[name]
        if isinstance(value, list):
            return tuple(float(figures(item, self.digits)) for item in value)
        return value if isinstance(value, bool | str) else float(figures(value, self.digits))

    def is_given(self, name: str) -> Any:
        return name in self.values

    def call_rule(self, node: ast.Call) -> Any:
        return self.value_of(printed(node))

    def undefined(self, node: ast.expr) -> NormverkError:
        return OutOfRange(printed(node))


def _from_the_page(formula: str, values: Json, digits: int) -> Any:
    try:
        return _FromThePage(values, digits).run(formula)
    except (KeyError, NormverkError):
        return None


def figures_needed(formula: str, values: Json, check: bool = False) -> int:
    """The fewest significant figures, from four, with which the numbers shown lead to the result shown."""

    def agrees(found: Any) -> bool:
        if not isinstance(found, float) or not isinstance(full, float):
            return bool(found == full) or isinstance(full, tuple) or full is None
        same_verdict = not check or (found > 1 + TOLERANCE) == (full > 1 + TOLERANCE)
        return same_verdict and math.isclose(found, full, rel_tol=1e-3, abs_tol=TOLERANCE)

    full = _from_the_page(formula, values, _ALL_FIGURES)
    return next((digits for digits in range(4, 15) if agrees(_from_the_page(formula, values, digits))), 15)
