"""A whole beam under all its loads."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

from markupsafe import Markup

from normverk.api.code import Code
from normverk.api.effects import Inputs, calculation_on_beam, checked_inputs
from normverk.api.result import Result, Results
from normverk.document.answer import closing_blocks, working_blocks
from normverk.document.answer_data import AnswerData
from normverk.document.blocks import Block
from normverk.document.html import fragment
from normverk.document.page import page
from normverk.evaluation.calculation import Calculation
from normverk.model import Quantity
from normverk.procedures.beam.layout import outcome_blocks
from normverk.procedures.beam.shapes import BeamDetails
from normverk.procedures.load_models.spans import read_spans
from normverk.procedures.outcome import Outcome
from normverk.procedures.registry import run_analysis
from normverk.units import quantity_unit

_MAIN = ("moment_max", "moment_min", "shear_max", "reaction_max", "deflection_max")


class BeamAnswer(AnswerData):
    title: str
    details: BeamDetails


class BeamEffects(Results):
    """Results such as `moment_max`. `details` has the envelopes, and how each extreme comes about."""

    def __init__(self, outcome: Outcome[BeamDetails], calculation: Calculation) -> None:
        super().__init__(outcome.results, calculation)
        self.title = outcome.title
        self._outcome = outcome

    @property
    def details(self) -> BeamDetails:
        return self._outcome.details

    def to_dict(self) -> BeamAnswer:
        return {**super().to_dict(), "title": self.title, "details": self.details}

    def html(self) -> Markup:
        """A fragment with the drawing, tables and envelopes, for a page that has the shared style sheet."""
        return fragment(self._blocks(steps=False), 3)

    def page(self) -> str:
        """A whole HTML page that needs no network."""
        return page(self.title, self._blocks(steps=False))

    def _blocks(self, *, steps: bool) -> list[Block]:
        answer = super().to_dict()
        return [
            *(working_blocks(answer["trace"], self.code) if steps else ()),
            *outcome_blocks(self._outcome.to_dict()),
            *closing_blocks(answer, answer["warnings"], answer["trace"], steps=steps),
        ]

    def __repr__(self) -> str:
        return repr(Results({name: self.results[name] for name in _MAIN if name in self.results}, self.calculation))


def beam(
    code: Code, spans: object, loads: Sequence[Mapping[str, object]], inputs: Inputs | None = None, **request: object
) -> BeamEffects:
    """The extreme effects of all loads together, in kN, kN*m and mm.

    `spans` and `loads` are those of a case file's `beam` analysis, and so are the further keywords: `overhangs`,
    `hinges`, `depths`, `stiffness`, `girders`, `girder`, `set`, `at` and `concurrent`. `inputs` go to the code's rules.
    """
    lengths = read_spans(spans)
    calculation = calculation_on_beam(code, checked_inputs(code, inputs), lengths)
    calculation.warn_of_unused()
    given = {key: value for key, value in request.items() if value is not None}
    outcome = run_analysis(calculation, "beam", _as_in_a_file({**given, "spans": lengths, "loads": loads}))
    return BeamEffects(outcome, calculation)


def _as_in_a_file(value: object) -> object:
    """Tuples and arrays become lists, and a result or a Pint quantity becomes text with its unit."""
    if isinstance(value, str | int | float | None):
        return value
    if isinstance(value, Mapping):
        return {key: _as_in_a_file(each) for key, each in value.items()}
    if isinstance(value, Result):
        return value[value.rule].typed
    if isinstance(value, Quantity):
        return value.typed
    if hasattr(value, "magnitude") and hasattr(value, "unit_items"):
        return f"{value.magnitude} {quantity_unit(value.unit_items())}"
    if hasattr(value, "tolist"):
        return _as_in_a_file(value.tolist())
    return [_as_in_a_file(each) for each in value] if isinstance(value, Sequence) else value
