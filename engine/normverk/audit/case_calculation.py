"""A calculation within a case, which notes what the record and its replay need to know."""

from __future__ import annotations

from collections.abc import Iterable, Mapping

from normverk.document.expressions import expressions_of
from normverk.errors import MissingInput
from normverk.evaluation.calculation import Calculation
from normverk.formulas.syntax import parse
from normverk.library.history import Selection
from normverk.model import Notice, Quantity


class CaseCalculation(Calculation):
    """`analysis` names the one that it serves, if any.

    `named` holds what a procedure or an own formula set or read itself, and `by_procedure` the warnings that come
    from the engine and not from the wording of a rule.
    """

    def __init__(self, selection: Selection, inputs: Mapping[str, object], analysis: str = "") -> None:
        super().__init__(selection, inputs)
        self.analysis = analysis
        self.named: set[str] = set()
        self.by_procedure: set[Notice] = set()

    def evaluate(self, name: str, settings: Mapping[str, object] | None = None, *, traced: bool = True) -> Quantity:
        self.named.update(settings or ())
        return super().evaluate(name, settings, traced=traced)

    def warn(self, kind: str, message: str) -> None:
        super().warn(kind, message)
        self.by_procedure.add(Notice(kind, message))

    def input_value(self, name: str) -> Quantity:
        """An input as a rule would read it: given, or else its default with any warning."""
        declared = self.book.inputs[name]
        self.named.add(name)
        try:
            value = self._scope.value_of(name)
        except MissingInput:
            raise MissingInput(f"{name} ({declared.title}) is not given. Add it under 'inputs'.", [name]) from None
        self._notices += self._scope.notices
        return Quantity(value, declared.unit, declared.title)

    def may_use(self, names: Iterable[str]) -> list[str]:
        """Those of the names that what was asked may depend on, on any branch."""
        reached = set(self.book.closure([*self.asked, *self.named], self.given))
        return [name for name in names if name in reached]

    def has_used(self) -> set[str]:
        """The names that have a step, or that a step's given() asks for."""
        steps = [step.to_dict() for step in self.steps()]
        tested = (name for step in steps for each in expressions_of(step) for name in parse(each["formula"]).tested)
        return {*(step["name"] for step in steps), *tested}
