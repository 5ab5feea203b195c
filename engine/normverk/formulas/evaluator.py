"""Formulas run on simpleeval. An `Evaluator` says what their names mean, and the runners fit simpleeval to it."""

from __future__ import annotations

import ast
import threading
from collections.abc import Callable, Mapping
from functools import lru_cache, partial
from operator import attrgetter, methodcaller
from typing import TYPE_CHECKING, Any, Generic, Never, Self, TypeVar

from simpleeval import SimpleEval

from normverk.errors import MissingInput, NormverkError
from normverk.formulas.operations import FUNCTIONS, OPERATORS, Operation, finite
from normverk.formulas.syntax import links_of, parse
from normverk.model import Value

# What an evaluator holds besides single values: a column of many rows, or nothing.
if TYPE_CHECKING:
    import typing_extensions

    Many = typing_extensions.TypeVar("Many", default=Never)
else:
    Many = TypeVar("Many")


@lru_cache(maxsize=20_000)
def _tree_of(formula: str) -> ast.expr:
    return parse(formula).tree


class Evaluator(Generic[Many]):
    """The meaning of a formula's names. One for columns also says how to `apply` an operation and `split` its rows."""

    def value_of(self, name: str) -> Value | Many:
        raise NotImplementedError

    def is_given(self, name: str) -> bool | Many:
        raise NotImplementedError

    def call_rule(self, node: ast.Call) -> Value | Many:
        raise NotImplementedError

    def undefined(self, node: ast.expr) -> NormverkError:
        """The error for an operation that has no finite real result."""
        raise NotImplementedError

    def __getitem__(self, name: str) -> Value | Many:
        """This is simpleeval's `names`."""
        try:
            return self.value_of(name)
        except KeyError:
            raise MissingInput(name, [name]) from None

    def run(self, formula: str | ast.expr) -> Value | Many:
        """The value of a formula, or of a part of its tree."""
        tree = _tree_of(formula) if isinstance(formula, str) else formula
        if type(tree) is ast.Name:
            return self.__getitem__(tree.id)
        runner = _RUNNERS.direct
        outer = runner.names
        runner.names = self
        try:
            value: Value = runner.eval("", tree)
        except (ArithmeticError, ValueError):
            return self.run_stepwise(tree)  # to find the part at fault
        finally:
            runner.names = outer
        return value

    def run_stepwise(self, tree: ast.expr) -> Value | Many:
        """Run with each operation through `apply`, and each choice of branch through `split`."""
        runner = _RUNNERS.stepwise
        outer, runner.names = runner.names, self
        try:
            value: Value | Many = runner.eval("", tree)
        finally:
            runner.names = outer
        return value

    def apply(self, node: ast.expr, operation: Operation, *arguments: Value | Many) -> Value | Many:
        try:
            return finite(operation.single)(*arguments)
        except (ArithmeticError, ValueError):
            raise self.undefined(node) from None

    def split(
        self, condition: Value | Many, then: Callable[[Self], Value | Many], otherwise: Callable[[Self], Value | Many]
    ) -> Value | Many:
        """Run each branch only where it applies."""
        return then(self) if condition else otherwise(self)

    def connect(self, terms: list[ast.expr], deciding: bool) -> Value | Many:
        """An `or`, which one true term decides, or an `and`, which one false term does, whatever the others lack."""
        lacking = None
        for term in terms:
            mark = self.mark()
            try:
                if self.run(term) == deciding:
                    return deciding
            except MissingInput as error:
                lacking = lacking or error
                self.take_back(mark)
            except NormverkError as error:
                raise (lacking or error) from None
        if lacking:
            raise lacking
        return not deciding

    def mark(self) -> tuple[int, int]:
        """How far the work has come."""
        return 0, 0

    def take_back(self, mark: tuple[int, int]) -> None:
        """Forget the work since a mark: what a failed part worked out on its way is no part of the answer."""

    def may_try_again(self) -> bool:
        """Whether to look for a term that decides, after one that lacks an input."""
        return True


class _DirectRunner(SimpleEval):  # type: ignore[misc]
    """For single values. Adds `given()`, rule calls, and an `and` or `or` that goes on past a missing input."""

    names: Evaluator[Any]

    def __init__(self, wrap: Callable[[Operation], Callable[..., object]]) -> None:
        def table(operations: Mapping[Any, Operation]) -> dict[object, Callable[..., object]]:
            return {key: wrap(operation) for key, operation in operations.items()}

        super().__init__(operators=table(OPERATORS), functions=table(FUNCTIONS), names={})
        self.nodes[ast.List] = lambda node: tuple(map(self._eval, node.elts))
        # `parse` lets through only short literals and no way to reach an object, so neither needs inspecting.
        self.nodes[ast.Constant] = attrgetter("value")
        self._check_disallowed_items = type

    def _eval_boolop(self, node: ast.BoolOp) -> object:
        mark = self.names.mark()
        try:
            return SimpleEval._eval_boolop(self, node)
        except MissingInput:
            if not self.names.may_try_again():
                raise
        self.names.take_back(mark)
        return self.names.connect(node.values, deciding=isinstance(node.op, ast.Or))

    def _eval_call(self, node: ast.Call) -> object:
        name: str = node.func.id  # type: ignore[attr-defined]
        if name == "given":
            return self.names.is_given(node.args[0].id)  # type: ignore[attr-defined]
        function = self.functions.get(name)
        return function(*map(self._eval, node.args)) if function else self.names.call_rule(node)


class _StepwiseRunner(_DirectRunner):
    """For columns, whose rows take different branches, and to name the operation that has no result."""

    def __init__(self) -> None:
        super().__init__(lambda operation: partial(self._apply, operation))
        self.node: ast.expr = ast.Constant(0.0)

    def _apply(self, operation: Operation, *arguments: object) -> object:
        return self.names.apply(self.node, operation, *arguments)

    def _eval(self, node: ast.expr) -> object:
        outer, self.node = self.node, node
        try:
            return self.nodes[type(node)](node)
        finally:
            self.node = outer

    def _eval_boolop(self, node: ast.BoolOp) -> object:
        return self.names.connect(node.values, deciding=isinstance(node.op, ast.Or))

    def _eval_ifexp(self, node: ast.IfExp) -> object:
        then, otherwise = (methodcaller("run_stepwise", branch) for branch in (node.body, node.orelse))
        return self.names.split(self._eval(node.test), then, otherwise)

    def _eval_compare(self, node: ast.Compare) -> object:
        if len(node.ops) == 1:
            return super()._eval_compare(node)
        first, rest = links_of(node)
        return self.names.split(self._eval(first), lambda part: part.run_stepwise(rest), lambda _: False)


class _Runners(threading.local):
    """A runner takes longer to make than a rule to evaluate, so each thread keeps its own."""

    def __init__(self) -> None:
        self.direct = _DirectRunner(lambda each: finite(each.single) if each.may_overflow else each.single)
        self.stepwise = _StepwiseRunner()


_RUNNERS = _Runners()
