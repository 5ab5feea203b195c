"""The answers of one structure on one side, each a value or its own error, and how they move between two sides."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from typing import NamedTuple, TypeAlias, cast

from normverk.audit.case_calculation import CaseCalculation
from normverk.audit.change import movement
from normverk.authoring.diff_data import ErrorData
from normverk.authoring.jobs.crossing import Crossing
from normverk.errors import NormverkError, NotInForce
from normverk.evaluation.calculation import Calculation
from normverk.library.bodies.constant import as_value
from normverk.model import Notice, Quantity

Answer: TypeAlias = Quantity | NormverkError


@dataclass
class ItemAnswers:
    """Results go by the names that the case gives them, and an analysis that failed by its own.

    `failure` stands for all of them, where the inputs could not be read.
    """

    results: dict[str, Answer] = field(default_factory=dict)
    warnings: dict[str, list[Notice]] = field(default_factory=dict)
    successors: dict[str, str] = field(default_factory=dict)
    calculations: list[CaseCalculation] = field(default_factory=list)
    crossings: list[Crossing] = field(default_factory=list)
    failure: NormverkError | None = None

    def answer(self, name: str) -> Answer:
        found = self.results.get(name) or self.results.get(name.partition(".")[0]) or self.failure
        return found or NotInForce(f"The analysis gives no {name} here.")


def result_names(*sides: Iterable[str]) -> list[str]:
    """Those of either side. An analysis that failed on one is told by the results that it has on the other."""
    names = dict.fromkeys(name for side in sides for name in side)
    owners = {name.partition(".")[0] for name in names if "." in name}
    return [name for name in names if name not in owners or all(name in side for side in sides)]


class Shift(NamedTuple):
    """`new` is in the old answer's unit, if it has that dimension."""

    changed: bool
    flips: bool = False
    percent: float | None = None
    new: Quantity | None = None


def shift(old: Answer, new: Answer) -> Shift:
    """To gain or lose an answer is a change too."""
    if isinstance(new, NormverkError):
        return Shift(isinstance(old, Quantity))
    if isinstance(old, NormverkError):
        return Shift(True, new=new)
    found = movement(old.to_dict(), new.to_dict())
    converted = new._replace(value=as_value(found.value), unit=old.unit) if found.comparable else new
    return Shift(found.moved or found.flips, found.flips, found.percent, converted)


def error_data(error: NormverkError) -> ErrorData:
    return cast("ErrorData", error.to_dict())


def answer_rules(inputs: Mapping[str, object], names: Iterable[str], crossing: Crossing) -> ItemAnswers:
    """For a structure that is only inputs, such as a row of a table."""
    found = ItemAnswers(crossings=[crossing])
    try:
        carried, selection = crossing.inputs(inputs), crossing.selection()
        calculations = {name: Calculation(selection, carried) for name in names}
    except NormverkError as error:
        return ItemAnswers(failure=error)
    for name, calculation in calculations.items():
        try:
            if (used := crossing.rule(name)) != name:
                found.successors[name] = used
            found.results[name] = calculation.evaluate(used)
            found.warnings[name] = calculation.warnings
        except NormverkError as error:
            found.results[name] = error
    return found
