"""The effects of a load model on a beam, and the comparison of two models."""

from __future__ import annotations

import json
from collections.abc import Mapping, Sequence
from typing import TypeAlias

from markupsafe import Markup

from normverk.api.code import Code
from normverk.api.result import Results
from normverk.document import terminal
from normverk.document.answer import closing_blocks, working_blocks
from normverk.document.blocks import Block
from normverk.document.html import fragment
from normverk.document.page import in_notebook, page
from normverk.errors import InvalidInput, NormverkError, UnknownName, quoted, suggestion
from normverk.evaluation.calculation import Calculation
from normverk.evaluation.step_data import StepData
from normverk.evaluation.unused import unused_warnings
from normverk.model import Notice
from normverk.procedures.effects import comparison
from normverk.procedures.effects.comparison import (
    Compared,
    ComparedAnswer,
    ComparedModel,
    ComparisonAnswer,
    EffectsAnswer,
)
from normverk.procedures.effects.extremes import ModelOnBeam
from normverk.procedures.effects.layout import outcome_blocks
from normverk.procedures.effects.layout.ratios import comparison_blocks
from normverk.procedures.effects.ranges import read_range
from normverk.procedures.effects.shapes import EffectsDetails
from normverk.procedures.load_models.description import describe_model
from normverk.procedures.load_models.spans import is_range, read_spans, spans_as_input
from normverk.procedures.load_models.words import beam_words

Inputs: TypeAlias = Mapping[str, object]


class Effects(Results):
    """Results such as `moment_max`. `details` has the loads, the governing positions and the envelopes."""

    def __init__(self, solved: ModelOnBeam) -> None:
        self.model_rules = solved.rules
        self._outcome = solved.outcome()
        self.title = self._outcome.title
        super().__init__(self._outcome.results, solved.rules.calculation)

    @property
    def details(self) -> EffectsDetails:
        return self._outcome.details

    def to_dict(self) -> EffectsAnswer:
        return {**super().to_dict(), "model": self.model_rules.name, "title": self.title, "details": self.details}

    def blocks(self, *, steps: bool = False) -> list[Block]:
        """The answer as a document, after its working if `steps` are asked for."""
        answer = super().to_dict()
        return [
            *(working_blocks(answer["trace"], self.code) if steps else ()),
            *outcome_blocks(self._outcome.to_dict()),
            *closing_blocks(answer, answer["warnings"], answer["trace"], steps=steps),
        ]

    def html(self) -> Markup:
        """A fragment with tables and plots, for a page that has the shared style sheet."""
        return fragment(self.blocks(), 3)

    def page(self) -> str:
        """A whole HTML page that needs no network."""
        return page(self.title, self.blocks())

    def _blocks(self, *, steps: bool) -> list[Block]:
        return self.blocks(steps=steps)

    def __repr__(self) -> str:
        main = {name: self.results[name] for name in comparison.COMPARED}
        return repr(Results(main, self.calculation))


class Comparison:
    """`bridges` holds the effects of both models on each bridge. `ratios` are the first's over the second's.

    Over a range of spans, each ratio is a list with an item for each bridge.
    """

    def __init__(self, bridges: list[tuple[Effects, Effects]], *, is_range: bool) -> None:
        self.bridges = bridges
        self.is_range = is_range
        names = [name for name in bridges[0][0].results if name in comparison.COMPARED or name.startswith("section_")]
        self._sides = [[pair[side] for pair in bridges] for side in (0, 1)]
        self._values = [{name: [_number(each, name) for each in side] for name in names} for side in self._sides]
        self._ratios = {name: list(map(comparison.ratio, *(side[name] for side in self._values))) for name in names}
        self.ratios: dict[str, float | list[float | None] | None] = {
            name: ratios if is_range else ratios[0] for name, ratios in self._ratios.items()
        }

    @property
    def warnings(self) -> list[Notice]:
        """Those of both models. An input is unused only where neither has read it."""
        every = [side for pair in self.bridges for side in pair]
        found = [warning for side in every for warning in side.warnings]
        found += comparison.lane_warnings(*(side.model_rules for side in self.bridges[0]))
        return list(dict.fromkeys(found + unused_warnings(side.calculation for side in every)))

    def to_dict(self) -> ComparisonAnswer:
        """The first model's answer, with the second's under `against`. `warnings` are those of both."""
        spans = [list(each.model_rules.spans) for each in self._sides[0]]
        return {
            **self._answer(0),
            "warnings": [warning.to_dict() for warning in self.warnings],
            "against": self._answer(1),
            "range": self.is_range,
            "spans": spans if self.is_range else spans[0],
            "ratios": self.ratios,
            "note": comparison.CAVEAT,
        }

    def blocks(self, *, steps: bool = False) -> list[Block]:
        """The answer as a document, after the working of both models if `steps` are asked for."""
        first, second = (
            ComparedModel(letter, self._answer(side), self._sides[side][0].details, self._values[side])
            for side, letter in enumerate("AB")
        )
        bridges = [each.model_rules.spans for each in self._sides[0]]
        warnings = [warning.to_dict() for warning in self.warnings]
        return comparison_blocks(Compared((first, second), bridges, self._ratios, self.is_range, warnings), steps=steps)

    def explain(self) -> str:
        return terminal.as_text(self.blocks(steps=True))

    def html(self) -> Markup:
        """A fragment with the table and plots, for a page that has the shared style sheet. It writes no file."""
        return fragment(self.blocks(), 3)

    def page(self) -> str:
        """A whole HTML page that needs no network."""
        return page("Load effects compared", self.blocks())

    def _repr_html_(self) -> str:
        return in_notebook(self.blocks())

    def __repr__(self) -> str:
        return terminal.as_text(self.blocks())

    def _answer(self, side: int) -> ComparedAnswer:
        bridges = self._sides[side]
        first = bridges[0]
        answer, rules = Results.to_dict(first), first.model_rules
        if not self.is_range:
            return {**answer, "model": rules.name, "title": first.title, "details": first.details}
        results = answer["results"]
        return {
            **answer,
            "results": {name: {**results[name], "value": [*values]} for name, values in self._values[side].items()},
            "warnings": [w.to_dict() for w in dict.fromkeys(w for each in bridges for w in each.warnings)],
            "trace": _merged_trace(bridges),
            "model": rules.name,
            "title": first.title,
            "details": describe_model(rules),
        }


def effects(code: Code, model: str, spans: object, inputs: Inputs | None = None, *, at: object = None) -> Effects:
    """The extreme effects of a load model, in kN and kN*m.

    `spans` is like 20, [20, 30, 20] or "20+30+20", in m. `at` names further sections, in m from the left end.
    """
    found = _effects(code, model, read_spans(spans), checked_inputs(code, inputs), at)
    found.calculation.warn_of_unused()
    return found


def compare_effects(
    code: Code,
    model: str,
    against: Code,
    against_model: str,
    spans: object,
    inputs: Inputs | None = None,
    *,
    against_inputs: Inputs | None = None,
    at: object = None,
    step: object = None,
    proportions: object = None,
) -> Comparison:
    """The ratio of two models' effects on one bridge, or on each of a range such as "10..60".

    Each of `inputs` goes to every code that knows its name, and `against_inputs` to the second alone.
    A range has simple spans every `step` m. With `proportions`, such as [2, 3, 2], it is the range of the longest span.
    """
    ranged = is_range(spans)
    if ranged and at is not None:
        raise InvalidInput("at names sections of one bridge, so it does not go with a range of spans.", ["at"])
    if not ranged and (step is not None or proportions is not None):
        raise InvalidInput("A step and proportions go with a range of spans, such as spans=10..60.")
    shared, second_only = checked_inputs(code, inputs), checked_inputs(against, against_inputs)
    own, others = _shared_out(shared, code, against)
    others = {**others, **second_only}
    bridges = []
    for beam in read_range(str(spans), step, proportions) if ranged else [read_spans(spans)]:
        try:
            bridges.append((_effects(code, model, beam, own, at), _effects(against, against_model, beam, others, at)))
        except NormverkError as error:
            if not bridges:
                raise
            raise type(error)(f"On {beam_words(beam)}: {error}", error.names) from None
    return Comparison(bridges, is_range=ranged)


def calculation_on_beam(code: Code, inputs: Inputs, spans: tuple[float, ...]) -> Calculation:
    """The beam's spans are also the code's input `spans`, where it has one."""
    calculation = Calculation(code.selection, {**inputs, **spans_as_input(code.selection.book, spans)})
    calculation.mark_read("spans")
    return calculation


def checked_inputs(code: Code, inputs: Inputs | None) -> Inputs:
    """The inputs of an analysis of a beam, whose spans are given apart."""
    if not isinstance(code, Code):
        raise InvalidInput(f"{quoted(code)} is not a code. Get one from normverk.load().code(...).")
    if not isinstance(inputs, Mapping | None):
        raise InvalidInput(f"Inputs are a mapping from names to values, not {quoted(inputs)}.")
    if inputs and "spans" in inputs:
        raise InvalidInput("spans is an argument of its own, the same for all rules. Take it out of the inputs.")
    return inputs or {}


def _effects(code: Code, model: str, spans: tuple[float, ...], inputs: Inputs, at: object) -> Effects:
    return Effects(ModelOnBeam(calculation_on_beam(code, inputs, spans), {"model": model, "spans": spans, "at": at}))


def _shared_out(inputs: Inputs, first: Code, second: Code) -> tuple[Inputs, Inputs]:
    def known(code: Code) -> Inputs:
        book = code.selection.book
        return {name: value for name, value in inputs.items() if name in book.inputs or name in book.rules}

    own, others = known(first), known(second)
    for name in inputs:
        if name not in own and name not in others:
            books = [code.selection.book for code in (first, second)]
            hint = suggestion(name, [each for book in books for each in (*book.inputs, *book.rules)])
            raise UnknownName(f"Neither {first.id} nor {second.id} has an input {quoted(name)}.{hint}", [str(name)])
    return own, others


def _number(found: Effects, name: str) -> float:
    value = found[name].value
    assert isinstance(value, float)
    return value


def _merged_trace(bridges: Sequence[Effects]) -> list[StepData]:
    """The steps of all bridges, each once. One that depends on the spans says which it is for."""
    steps: dict[str, StepData] = {}
    for bridge in bridges:
        for step in (each.to_dict() for each in bridge.trace if each.name != "spans"):
            if bridge.model_rules.uses(step["name"], "spans"):
                step["context"] = {"spans": list(bridge.model_rules.spans), **step.get("context", {})}
            steps.setdefault(json.dumps(step), step)
    return list(steps.values())
