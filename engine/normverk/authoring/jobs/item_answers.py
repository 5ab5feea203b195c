"""Answer one item of a case on the other side of a crossing, each result with its value or its own error."""

from __future__ import annotations

import math
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from typing import NamedTuple, TypeAlias

from normverk.audit.case import Given, Item
from normverk.audit.runner import ItemRun
from normverk.authoring.jobs.crossing import Crossing
from normverk.errors import InvalidInput, NormverkError, NotInForce
from normverk.evaluation.calculation import Calculation
from normverk.model import TOLERANCE, Notice, Place, Quantity
from normverk.units import convert

Answer: TypeAlias = Quantity | NormverkError


@dataclass
class ItemAnswers:
    """Results go by the names that the case gives them. `failure` stands for each one that was never reached."""

    results: dict[str, Answer] = field(default_factory=dict)
    warnings: dict[str, list[Notice]] = field(default_factory=dict)
    successors: dict[str, str] = field(default_factory=dict)
    calculations: list[Calculation] = field(default_factory=list)
    failure: NormverkError | None = None

    def answer(self, name: str) -> Answer:
        found = self.results.get(name, self.failure)
        return NotInForce(f"The analysis gives no {name} here.") if found is None else found


class Movement(NamedTuple):
    """`new` is in the old answer's unit, if it has that dimension."""

    changed: bool
    flips: bool = False
    percent: float | None = None
    new: Quantity | None = None


def movement(old: Answer, new: Answer) -> Movement:
    if isinstance(old, NormverkError) or isinstance(new, NormverkError):
        kept = new if isinstance(new, Quantity) else None
        return Movement(isinstance(old, Quantity) != isinstance(new, Quantity), new=kept)
    flips = {old.passed, new.passed} == {True, False}
    if isinstance(old.value, bool | str | tuple) or isinstance(new.value, bool | str | tuple):
        return Movement(flips or old.typed != new.typed, flips, None, new)
    try:
        value = convert(new.value, new.unit, old.unit)
    except InvalidInput:  # the dimension changed
        return Movement(True, flips, None, new)
    converted = new._replace(value=value, unit=old.unit)
    if math.isclose(old.value, value, rel_tol=TOLERANCE, abs_tol=1e-12):
        return Movement(flips, flips, 0.0, converted)
    percent = 100 * (value - old.value) / old.value if old.value else math.inf
    return Movement(True, flips, percent if math.isfinite(percent) else None, converted)


def answer_rules(inputs: Mapping[str, object], names: Iterable[str], crossing: Crossing) -> ItemAnswers:
    """For a structure that is only inputs, such as a row of a table."""
    found = ItemAnswers()
    try:
        _evaluate(found, crossing.inputs(inputs), names, crossing)
    except NormverkError as error:
        found.failure = error
    return found


def answer_item(item: Item, crossing: Crossing, further: Iterable[str] = ()) -> ItemAnswers:
    """`further` are rules to evaluate besides its own results."""
    found = ItemAnswers()
    try:
        run = ItemRun(_carried(item, crossing), crossing.selection)
    except NormverkError as error:
        found.failure = error
        if item.analyses and not any(given.origin for given in item.inputs.values()):
            found = answer_item(item._replace(analyses={}), crossing, further)
            found.failure = found.failure or error
        return found
    found.calculations += run.calculations.values()
    warnings = [warning for each in found.calculations for warning in each.warnings]
    for name, result in run.analysis_results.items():
        found.results[name], found.warnings[name] = result, warnings
    _evaluate(found, run.inputs, [*item.results, *further], crossing)
    return found


def _evaluate(found: ItemAnswers, inputs: Mapping[str, object], names: Iterable[str], crossing: Crossing) -> None:
    for name in dict.fromkeys(names):
        calculation = Calculation(crossing.selection, inputs)
        try:
            if (used := crossing.rule(name)) != name:
                found.successors[name] = used
            found.calculations.append(calculation)
            found.results[name] = calculation.evaluate(used)
            found.warnings[name] = calculation.warnings
        except NormverkError as error:
            found.results[name] = error


def _carried(item: Item, crossing: Crossing) -> Item:
    def inputs(given: Mapping[str, Given]) -> dict[str, Given]:
        moved = ((crossing.given(name, each.typed), each) for name, each in given.items())
        return {pair[0]: each._replace(typed=pair[1]) for pair, each in moved if pair}

    def request(part: object) -> object:
        if isinstance(part, dict):
            return {key: request(each) for key, each in part.items()}
        if isinstance(part, list):
            return [request(each) for each in part]
        return crossing.rule(part) if isinstance(part, str) else part

    analyses = {
        name: each._replace(
            inputs=inputs(each.inputs), request={key: request(part) for key, part in each.request.items()}
        )
        for name, each in item.analyses.items()
    }
    added = {name: Given(value, "", "", "", Place("The added inputs")) for name, value in crossing.added.items()}
    return item._replace(inputs=added | inputs(item.inputs), analyses=analyses, results={})
