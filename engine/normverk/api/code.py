"""A code as it read on a date, or in an edition."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from typing import TYPE_CHECKING, Any

from normverk.api.result import Result, Results
from normverk.evaluation.calculation import Calculation
from normverk.library.history import History, Selection

# What only some methods need is imported in them, so that one evaluation starts quickly.
if TYPE_CHECKING:
    import pandas as pd

    from normverk.authoring.description_data import CodeListing, ShownData


class Code:
    """Holds all of its rules, so it can be sent to a process that lacks the files."""

    def __init__(self, history: History, selection: Selection) -> None:
        self.history = history
        self.selection = selection

    def __repr__(self) -> str:
        return f"<Code {self.id}, edition {' or '.join(self.editions)}>"

    @property
    def id(self) -> str:
        return self.history.code.id

    @property
    def edition(self) -> str:
        """The oldest of `editions`."""
        return self.selection.book.edition.id

    @property
    def editions(self) -> list[str]:
        """The editions that may apply; more than one when the date does not decide."""
        return [book.edition.id for book in self.selection.books]

    def evaluate(self, rule: str, inputs: Mapping[str, object] | None = None) -> Result:
        calculation = Calculation(self.selection, inputs)
        calculation.warn_of_unused()
        return Result(rule, calculation.evaluate(rule), calculation)

    def evaluate_many(self, rules: Iterable[str], inputs: Mapping[str, object] | None = None) -> Results:
        """Several rules over the same inputs, with one trace."""
        calculation = Calculation(self.selection, inputs)
        calculation.warn_of_unused()
        return Results(calculation.evaluate_all([rules] if isinstance(rules, str) else rules), calculation)

    def evaluate_frame(self, rules: str | Iterable[str], frame: pd.DataFrame, **options: Any) -> pd.DataFrame:
        """A column a rule, and `edition`, `warnings` and `error`. `normverk.evaluate_frame` lists the options."""
        from normverk.api.batch import evaluate_frame

        return evaluate_frame(self, rules, frame, **options)

    def listing(self, search: str = "") -> CodeListing:
        """The clauses that hold every word of `search`, with the names of their rules."""
        from normverk.authoring.descriptions import list_clauses

        return list_clauses(self.selection, search)

    def show(self, name: str) -> ShownData:
        """A clause or a rule, with its inputs, wording, readings and history."""
        from normverk.authoring.descriptions import describe

        return describe(self.history, self.selection, name)
