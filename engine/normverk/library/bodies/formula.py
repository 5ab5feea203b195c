"""`formula`, or `then` in a case: an expression of inputs and other rules."""

from __future__ import annotations

from typing import Self

from normverk.formulas.printing import canonical
from normverk.model import Body, Rule, Value
from normverk.model.declarations import BodyScope, Many_co, Verification


def as_formula(written: object) -> str:
    """YAML reads a formula such as `2` or `true` as a value."""
    return str(written).lower() if isinstance(written, bool) else str(written)


class FormulaBody(Body):
    kind = "formula"

    def __init__(self, formula: str) -> None:
        self.formula = formula
        self.formulas = (formula,)

    @classmethod
    def parse(cls, written: object, tables: object) -> Self:
        return cls(as_formula(written))

    def evaluate(self, scope: BodyScope[Many_co], rule: Rule) -> Value | Many_co:
        return scope.run(self.formula)

    def verify(self, check: Verification, rule: Rule) -> None:
        check.require_formula(self.formula)

    def describe(self) -> str:
        return canonical(self.formula)

    def summary(self, rule: Rule) -> str:
        return self.describe()
