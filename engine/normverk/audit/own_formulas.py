"""Work out one of the engineer's own formulas, converting units, and word it as a step."""

from __future__ import annotations

import ast
import copy
from collections.abc import Callable, Mapping
from typing import Protocol, Self

from normverk.audit.measures import Measure, Term, operate, term_of, unit_of, usual_unit, value_in
from normverk.audit.own_text import read_formula, with_literals
from normverk.audit.parts import Own
from normverk.document.text import quantity
from normverk.errors import InvalidInput, MissingInput, NormverkError, OutOfRange
from normverk.evaluation.step_data import ExpressionData, OperandData, StepData
from normverk.evaluation.utilisations import UtilisationSearch
from normverk.formulas.evaluator import Evaluator
from normverk.formulas.operations import Operation
from normverk.formulas.printing import printed, shown_value
from normverk.formulas.syntax import callee, is_rule_call
from normverk.model import TOLERANCE, Notice, Quantity, Value, plain
from normverk.units import signature


class Names(Protocol):
    """What the names in a formula stand for."""

    def quantity(self, name: str, settings: Mapping[str, Quantity] | None = None) -> Quantity: ...

    def symbol(self, name: str) -> str: ...

    def is_given(self, name: str) -> bool: ...


class OwnWorking(Evaluator[Measure]):
    """`result` is the value of `own.formula`. Its `step` is worded only when it is asked for."""

    def __init__(
        self, name: str, own: Own, names: Names, *, is_input: bool = False, known: Mapping[str, Quantity] | None = None
    ) -> None:
        self.name, self.own, self.names, self.is_input = name, own, names, is_input
        self.formula = read_formula(own.formula)
        self.operands: dict[str, Quantity] = {**self.formula.literals, **(known or {})}
        self.result = self._finished(self.run(self.formula.parsed.tree))
        if self.result.passed and self._hides_a_negative_utilisation():
            advice = "Check the signs of the loads, and that each capacity is above zero."
            raise OutOfRange(f"The check {name} rests on a negative utilisation, so it cannot pass. {advice}", [name])

    @property
    def warnings(self) -> list[Notice]:
        """A hogging moment is below any capacity, so a check that passes by a sign alone must say so."""
        if not self.result.passed:
            return []
        written = self.formula.literals
        signed = {key: each for key, each in self.operands.items() if key not in written and _has_direction(each)}
        negative = {key: each for key, each in signed.items() if _is_negative(each.value)}
        # Against a negative limit, the sign is meant.
        with_units = [key for key, each in signed.items() if each.unit]
        if not negative or (len(with_units) > 1 and negative.keys() >= set(with_units)):
            return []
        sizes = self.operands | {key: _size(each) for key, each in negative.items()}
        try:
            if OwnWorking(self.name, self.own, _NoFurtherNames(self.names), known=sizes).result.passed:
                return []
        except NormverkError:
            return []
        stated = " and ".join(
            f"{key} is negative ({quantity(each.value, each.unit)})" for key, each in negative.items()
        )
        advice = "If the size is what counts, write abs()."
        return [Notice("doubtful", f"The check {self.name} passes only because {stated}. {advice}")]

    def _hides_a_negative_utilisation(self) -> bool:
        checks = [key for key, found in self.operands.items() if found.check and not isinstance(found.value, bool)]
        search, tree = UtilisationSearch({}, checks), self.formula.parsed.tree
        if isinstance(self.result.value, bool):
            return not self.run(search.sound(tree))
        lowest = search.lowest(tree, is_utilisation=True)
        return lowest is not None and bool(self.run(ast.Compare(lowest, [ast.Lt()], [ast.Constant(-TOLERANCE)])))

    def run(self, formula: str | ast.expr) -> Term:
        assert not isinstance(formula, str)
        return self.run_stepwise(formula)

    def value_of(self, name: str) -> Term:
        if name not in self.operands:
            self.operands[name] = self.names.quantity(name)
        return term_of(self.operands[name])

    def is_given(self, name: str) -> bool:
        return self.names.is_given(name)

    def call_rule(self, node: ast.Call) -> Term:
        if (key := printed(node)) not in self.operands:
            terms = {str(each.arg): self.run(each.value) for each in node.keywords}
            settings = {name: Quantity(value_in(term, unit_of(term)), unit_of(term)) for name, term in terms.items()}
            self.operands[key] = self.names.quantity(callee(node), settings)
        return term_of(self.operands[key])

    def undefined(self, node: ast.expr) -> NormverkError:
        return OutOfRange(f"In {self.name}, {self._text(node)} has no finite result: {self._with_numbers(node)}.")

    def apply(self, node: ast.expr, operation: Operation, *arguments: Term) -> Term:
        try:
            return operate(node, operation, arguments)
        except InvalidInput as error:
            raise InvalidInput(f"In {self.name}, {self._text(node)} cannot be worked out. {error}") from None
        except (ArithmeticError, ValueError):
            raise self.undefined(node) from None

    def split(self, condition: Term, then: Callable[[Self], Term], otherwise: Callable[[Self], Term]) -> Term:
        return then(self) if self._yes_or_no(condition) else otherwise(self)

    def connect(self, terms: list[ast.expr], deciding: bool) -> Term:
        is_decided = any(self._yes_or_no(self.run(term)) == deciding for term in terms)
        return is_decided == deciding

    def _yes_or_no(self, term: Term) -> bool:
        if not isinstance(term, bool):
            raise InvalidInput(f"In {self.name}, a condition must be yes or no, such as a comparison.")
        return term

    def _finished(self, term: Term) -> Quantity:
        name, own, found = self.name, self.own, unit_of(term)
        unit = usual_unit(found) if own.unit is None else own.unit
        if own.check and (unit or isinstance(term, str | tuple)):
            what = f"is in {unit}" if unit else "is neither"
            raise InvalidInput(f"The check {name} {what}. A check is a comparison, or a ratio without a unit.", [name])
        if unit and isinstance(term, bool | str):
            raise InvalidInput(f"{name} is no number, so it cannot be in {unit}.", [name])
        # Plain numbers are in the stated unit, as they are in an input. But an own 1 / 4 is 25 %.
        is_plain = not self.operands and not found and (self.is_input or bool(signature(unit).dimensions))
        if is_plain and unit == "deg" and "/" in own.formula:
            advice = f"Write atan({own.formula}) for a slope, or else give the unit."
            raise InvalidInput(f"{name} is an angle, but {own.formula} may be a slope. {advice}", [name])
        try:
            return Quantity(value_in(term, "" if is_plain else unit), unit, own.title, own.check)
        except InvalidInput:
            stated = f"in {unit}" if unit else "a pure number"
            message = f"{name} is to be {stated}, but its formula gives {found or 'a pure number'}."
            raise InvalidInput(message, [name]) from None

    def step(self) -> StepData:
        own, result = self.own, self.result
        step: StepData = {
            "name": self.name,
            "kind": "rule",
            "title": own.title,
            "value": plain(result.value),
            "unit": result.unit,
            "own": True,
            "method": "formula",
            "formula": self._expression(),
        }
        if own.symbol:
            step["symbol"] = own.symbol
        if own.check:
            step["check"] = True
        if notes := [text for text in (own.note, own.source and f"Source: {own.source}") if text]:
            step["notes"] = notes
        return step

    def _expression(self) -> ExpressionData:
        tree, literals = self.formula.parsed.tree, self.formula.literals
        operands: dict[str, OperandData] = {name: {"symbol": self.names.symbol(name)} for name in self.formula.names}
        for key, found in self.operands.items():
            symbol = "" if key in literals else self.names.symbol(key.partition("(")[0])
            operands[key] = {"symbol": symbol, "value": plain(found.value), "unit": found.unit}
        taken = _Branches(self).visit(copy.deepcopy(tree)) if " if " in self.formula.text else tree
        return {
            "formula": printed(tree),
            "written": self._text(tree),
            "taken": printed(taken),
            "literals": list(literals),
            "substituted": self._with_numbers(taken),
            "operands": operands,
        }

    def _text(self, node: ast.expr) -> str:
        return with_literals(printed(node), self.formula.literals)

    def _with_numbers(self, node: ast.expr) -> str:
        return printed(_Numbers(self.operands).visit(copy.deepcopy(node)))


def _has_direction(found: Quantity) -> bool:
    return signature(found.unit).dimensions != signature("K").dimensions


def _is_negative(value: Value) -> bool:
    return isinstance(value, int | float) and value < 0


def _size(found: Quantity) -> Quantity:
    assert isinstance(found.value, int | float)
    return Quantity(abs(found.value), found.unit)


class _NoFurtherNames:
    """A trial must leave no steps of its own."""

    def __init__(self, names: Names) -> None:
        self._names = names

    def symbol(self, name: str) -> str:
        return self._names.symbol(name)

    def is_given(self, name: str) -> bool:
        return self._names.is_given(name)

    def quantity(self, name: str, settings: Mapping[str, Quantity] | None = None) -> Quantity:
        raise MissingInput(f"{name} was not reached.")


class _Branches(ast.NodeTransformer):
    """Keeps the branches that were taken, which numbers without their units could not tell."""

    def __init__(self, working: OwnWorking) -> None:
        self.working = working

    def visit_Call(self, node: ast.Call) -> ast.AST:
        return node if is_rule_call(node) else self.generic_visit(node)

    def visit_BoolOp(self, node: ast.BoolOp) -> ast.AST:
        return node  # a term that was not reached must not be worked out now

    def visit_Compare(self, node: ast.Compare) -> ast.AST:
        return node if len(node.ops) > 1 else self.generic_visit(node)

    def visit_IfExp(self, node: ast.IfExp) -> ast.AST:
        taken: ast.AST = self.visit(node.body if self.working.run(node.test) else node.orelse)
        return taken


class _Numbers(ast.NodeTransformer):
    """Puts each value, with its unit, in place of its name."""

    def __init__(self, operands: Mapping[str, Quantity]) -> None:
        self.operands = operands

    def visit_Name(self, node: ast.Name | ast.Call) -> ast.AST:
        found = self.operands.get(printed(node))
        return node if found is None else ast.Name(f"{shown_value(found.value)} {found.unit}".rstrip())

    def visit_Call(self, node: ast.Call) -> ast.AST:
        if is_rule_call(node) or callee(node) == "given":
            return self.visit_Name(node)
        return ast.Call(node.func, list(map(self.visit, node.args)), [])

    def visit_BinOp(self, node: ast.BinOp) -> ast.AST:
        left, right = self.visit(node.left), self.visit(node.right)
        if isinstance(node.op, ast.Pow):
            left = _bracketed(left)
        return ast.BinOp(left, node.op, _bracketed(right) if isinstance(node.op, ast.Div) else right)


def _bracketed(node: ast.expr) -> ast.expr:
    """6 m ** 2 would read as six square metres."""
    return ast.Name(f"({node.id})") if isinstance(node, ast.Name) and " " in node.id else node
