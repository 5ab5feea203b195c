"""The effects of a load model on a beam, and the comparison of two models."""

from __future__ import annotations

import json
from collections.abc import Mapping
from typing import TYPE_CHECKING, Any

from normverk.api.code import Code
from normverk.api.result import Results
from normverk.errors import InvalidInput, NormverkError, UnknownName, quoted, suggestion
from normverk.evaluation.calculation import Calculation
from normverk.model import Json, Notice
from normverk.procedures.effects import comparison, geometry, run
from normverk.procedures.effects.layout import ratios, words
from normverk.procedures.outcome import Outcome

if TYPE_CHECKING:
    from markupsafe import Markup


class Effects(Results):
    """Results such as `moment_max`. `details` has the loads, the governing positions and the envelopes."""

    def __init__(self, outcome: Outcome[Json], calculation: Calculation) -> None:
        super().__init__(outcome.results, calculation)
        self.title = outcome.title
        self.details = outcome.details

    def to_dict(self) -> Json:
        return super().to_dict() | {"model": self.details["model"], "title": self.title, "details": self.details}

    def explain(self) -> str:
        return "\n".join(words.answer_lines(self.to_dict(), steps=True))

    def html(self) -> Markup:
        """A fragment with tables and plots, for a page that has the shared style sheet."""
        from normverk.procedures.effects.layout import pages

        return pages.answer_html(self.to_dict())

    def page(self) -> str:
        """A whole HTML page that needs no network."""
        from normverk.procedures.effects.layout import pages

        return pages.page(self.title, self.html())

    def _repr_html_(self) -> str:
        return _in_notebook(self.html())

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
        self.ratios = {
            name: self._each([comparison.ratio(_number(one, name), _number(other, name)) for one, other in bridges])
            for name in bridges[0][0].details["governing"]
            if name in comparison.COMPARED or name.startswith("section_")
        }

    @property
    def warnings(self) -> list[Notice]:
        found = [warning for pair in self.bridges for side in pair for warning in side.warnings]
        found += comparison.lane_warnings(*(side.details for side in self.bridges[0]))
        return list(dict.fromkeys(found))

    def to_dict(self) -> Json:
        """The first model's answer, with the second's under `against`. `warnings` are those of both."""
        first, second = (self._side([pair[side] for pair in self.bridges]) for side in (0, 1))
        return first | {
            "warnings": [warning.to_dict() for warning in self.warnings],
            "against": second,
            "range": self.is_range,
            "spans": self._each([one.details["spans"] for one, _ in self.bridges]),
            "ratios": self.ratios,
            "note": comparison.CAVEAT,
        }

    def explain(self) -> str:
        return "\n".join(ratios.text(self.to_dict(), steps=True))

    def html(self) -> Markup:
        """A fragment with the table and plots, for a page that has the shared style sheet. It writes no file."""
        from normverk.procedures.effects.layout import pages

        return pages.comparison_html(self.to_dict())

    def page(self) -> str:
        """A whole HTML page that needs no network."""
        from normverk.procedures.effects.layout import pages

        return pages.page("Load effects compared", self.html())

    def _repr_html_(self) -> str:
        return _in_notebook(self.html())

    def __repr__(self) -> str:
        return "\n".join(ratios.text(self.to_dict()))

    def _each(self, values: list[Any]) -> Any:
        return values if self.is_range else values[0]

    def _side(self, bridges: list[Effects]) -> Json:
        answer = bridges[0].to_dict()
        if not self.is_range:
            return answer
        kept = {key: answer["details"][key] for key in ("model", "origin", "note", "lanes")}
        return answer | {
            "results": {
                name: answer["results"][name] | {"value": [each[name].value for each in bridges]}
                for name in self.ratios
            },
            "warnings": [w.to_dict() for w in dict.fromkeys(w for each in bridges for w in each.warnings)],
            "trace": _merged_trace(bridges),
            "details": kept,
        }


def effects(code: Code, model: str, spans: Any, inputs: Mapping[str, Any] | None = None, *, at: Any = None) -> Effects:
    """The extreme effects of a load model, in kN and kN*m.

    `spans` is like 20, [20, 30, 20] or "20+30+20", in m. `at` names further sections, in m from the left end.
    """
    lengths, given = geometry.read_spans(spans), _inputs_for(code, inputs)
    calculation = Calculation(code.selection, given | geometry.spans_as_input(code.selection.book, lengths))
    return Effects(run(calculation, {"model": model, "spans": list(lengths), "at": at}), calculation)


def compare_effects(
    code: Code,
    model: str,
    against: Code,
    against_model: str,
    spans: Any,
    inputs: Mapping[str, Any] | None = None,
    *,
    against_inputs: Mapping[str, Any] | None = None,
    at: Any = None,
    step: Any = None,
    proportions: Any = None,
) -> Comparison:
    """The ratio of two models' effects on one bridge, or on each of a range such as "10..60".

    Each of `inputs` goes to every code that knows its name, and `against_inputs` to the second alone.
    A range has simple spans every `step` m. With `proportions`, such as [2, 3, 2], it is the range of the longest span.
    """
    is_range = geometry.is_range(spans)
    if is_range and at is not None:
        raise InvalidInput("at names sections of one bridge, so it does not go with a range of spans.", ["at"])
    if not is_range and (step is not None or proportions is not None):
        raise InvalidInput("A step and proportions go with a range of spans, such as spans=10..60.")
    shared, second_only = _inputs_for(code, inputs), _inputs_for(against, against_inputs)
    own, others = _shared_out(shared, code, against)
    others |= second_only
    bridges = []
    for beam in geometry.read_range(spans, step, proportions) if is_range else [geometry.read_spans(spans)]:
        try:
            bridges.append(
                (effects(code, model, beam, own, at=at), effects(against, against_model, beam, others, at=at))
            )
        except NormverkError as error:
            if not bridges:
                raise
            raise type(error)(f"On {words.beam_words(beam)}: {error}", error.names) from None
    return Comparison(bridges, is_range=is_range)


def _inputs_for(code: Code, inputs: Mapping[str, Any] | None) -> Json:
    if not isinstance(code, Code):
        raise InvalidInput(f"{quoted(code)} is not a code. Get one from normverk.load().code(...).")
    if not isinstance(inputs, Mapping | None):
        raise InvalidInput(f"Inputs are a mapping from names to values, not {quoted(inputs)}.")
    if inputs and "spans" in inputs:
        raise InvalidInput("spans is an argument of its own, the same for all rules. Take it out of the inputs.")
    return dict(inputs or {})


def _shared_out(inputs: Json, first: Code, second: Code) -> tuple[Json, Json]:
    def known(code: Code) -> Json:
        book = code.selection.book
        return {name: value for name, value in inputs.items() if name in book.inputs or name in book.rules}

    own, others = known(first), known(second)
    for name in inputs:
        if name not in own and name not in others:
            books = [code.selection.book for code in (first, second)]
            hint = suggestion(name, [each for book in books for each in (*book.inputs, *book.rules)])
            raise UnknownName(f"Neither {first.id} nor {second.id} has an input {quoted(name)}.{hint}", [str(name)])
    return own, others


def _in_notebook(fragment: Markup) -> str:
    from normverk.document.steps import in_notebook

    return in_notebook(fragment)


def _number(found: Effects, name: str) -> float:
    value: Any = found[name].value
    return float(value)


def _merged_trace(bridges: list[Effects]) -> list[Json]:
    """The steps of all bridges, each once. One that depends on the spans says which it is for."""
    steps: dict[str, Json] = {}
    for bridge in bridges:
        calculation = bridge.calculation
        for step in (each.to_dict() for each in bridge.trace if each.name != "spans"):
            if "spans" in calculation.book.closure([step["name"]], calculation.given):
                step["context"] = {"spans": bridge.details["spans"]} | step.get("context", {})
            steps.setdefault(json.dumps(step), step)
    return list(steps.values())
