"""The summary of a batch run, as `--json` prints it and its record holds it."""

from __future__ import annotations

from typing import NotRequired

from typing_extensions import TypedDict

from normverk.audit.shapes import RunData
from normverk.document.answer_data import AnswerData
from normverk.library.provenance_data import EditionsData


class RowCountData(TypedDict):
    """The rows with one kind of error or warning. The message is that of the first."""

    kind: str
    rows: int
    first_row: int
    message: str


class RuleCountData(TypedDict):
    """Only a check has `failing`."""

    title: str
    unit: str
    answered: int
    failing: NotRequired[int]


class TallyData(TypedDict):
    rows: int
    refused: int
    passed: bool
    results: dict[str, RuleCountData]
    rows_by_edition: dict[str, int]
    errors: list[RowCountData]
    warnings: list[RowCountData]


class InputColumnData(TypedDict):
    header: str
    unit: str


class SummaryData(TallyData):
    sheet: str | None
    columns: dict[str, InputColumnData]
    notes: list[str]


class RowAnswerData(AnswerData):
    """`row` says which row it is, and where it stands."""

    row: str


class RowRunData(RunData):
    """One row of a whole case."""

    row: str


class RowErrorData(TypedDict):
    row: str
    error: dict[str, object]


class CaseData(TypedDict):
    """The case that was run. `values` are those that no column gave, or that fill blank cells."""

    file: str
    title: str
    caveat: str
    values: dict[str, str]


class BatchData(EditionsData, SummaryData):
    """With a date column there is no one `edition`, and `editions` are those that some row has."""

    edition: str | None
    input: str
    output: str
    record: str
    case: NotRequired[CaseData]


class ExplainedBatchData(BatchData):
    """With `--explain-row`."""

    explained: RowAnswerData | RowRunData | RowErrorData
