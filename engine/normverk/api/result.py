"""What an evaluation gives: values, with the edition, the warnings and the steps."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from normverk.document import terminal
from normverk.document.answer import answer_blocks, result_line, working_blocks
from normverk.document.blocks import Block
from normverk.errors import InvalidInput
from normverk.evaluation.calculation import Calculation
from normverk.evaluation.trace import Step
from normverk.library.provenance import describe_selection
from normverk.model import Notice, Quantity
from normverk.units import convert, typed_unit

if TYPE_CHECKING:
    from normverk.document.answer_data import AnswerData


class Results:
    """Named results of one calculation."""

    def __init__(self, results: dict[str, Quantity], calculation: Calculation) -> None:
        self.results = results
        self.calculation = calculation

    def __getitem__(self, name: str) -> Quantity:
        return self.results[name]

    @property
    def code(self) -> str:
        return self.calculation.book.code.id

    @property
    def edition(self) -> str:
        return self.calculation.book.edition.id

    @property
    def warnings(self) -> list[Notice]:
        return self.calculation.warnings

    @property
    def trace(self) -> list[Step]:
        return self.calculation.steps()

    @property
    def passed(self) -> bool | None:
        """Whether every check among the results passes; None if there is none."""
        verdicts = [result.passed for result in self.results.values() if result.check]
        return all(verdicts) if verdicts else None

    def in_unit(self, unit: str) -> Results:
        converted = {
            name: result._replace(value=_converted(name, result, unit), unit=unit)
            for name, result in self.results.items()
        }
        return Results(converted, self.calculation)

    def to_dict(self) -> AnswerData:
        return {
            **describe_selection(self.calculation.selection),
            "results": {name: result.to_dict() for name, result in self.results.items()},
            "warnings": [warning.to_dict() for warning in self.warnings],
            "trace": [step.to_dict() for step in self.trace],
        }

    def explain(self) -> str:
        """Every step as text, and then the results."""
        return terminal.as_text(self._blocks(steps=True))

    def _blocks(self, *, steps: bool) -> list[Block]:
        return answer_blocks(self.to_dict(), steps=steps)

    def _repr_html_(self) -> str:
        from normverk.document.page import in_notebook  # only a notebook needs the HTML back end

        trace = [step.to_dict() for step in self.trace]
        return in_notebook([*self._blocks(steps=False), *working_blocks(trace, self.code)])

    def __repr__(self) -> str:
        lines = "; ".join(terminal.plain(result_line(name, result.to_dict())) for name, result in self.results.items())
        return f"<{lines} ({self.code} {self.edition})>"


class Result(Results):
    """The result of one rule."""

    def __init__(self, rule: str, result: Quantity, calculation: Calculation) -> None:
        self.results = {rule: result}
        self.calculation = calculation
        self.rule = rule
        self.value: Any = result.value
        self.unit = result.unit

    def to(self, unit: str) -> Any:
        """The value as a plain number in another unit."""
        return _converted(self.rule, self.results[self.rule], unit)


def _converted(name: str, result: Quantity, unit: str) -> Any:
    if isinstance(result.value, bool | str) or result.check:
        raise InvalidInput(f"{name} is not a quantity, so it cannot be given in {unit}.")
    try:
        typed_unit(unit, result.unit)
        if isinstance(result.value, tuple):
            return tuple(convert(item, result.unit, unit) for item in result.value)
        return convert(result.value, result.unit, unit)
    except InvalidInput as error:
        raise InvalidInput(f"{name}: {error}") from None
