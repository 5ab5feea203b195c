"""Evaluate rules for every row of a data frame or a file."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Unpack

from normverk.api.handles import CodeLike
from normverk.api.result import Results
from normverk.batch.cases import row_calculation
from normverk.batch.file_run import FileRun, open_rows
from normverk.batch.layout import batch_blocks
from normverk.batch.request import TableOptions, make_request
from normverk.batch.rows import RowEvaluator
from normverk.batch.rules_record import batch_record
from normverk.batch.summary import BatchData, RowAnswerData
from normverk.document.terminal import as_text
from normverk.files import PathLike, Progress
from normverk.model import Json

if TYPE_CHECKING:
    import pandas as pd


def evaluate_frame(
    code: CodeLike,
    rules: str | Iterable[str],
    frame: pd.DataFrame,
    *,
    inputs: Mapping[str, object] | None = None,
    columns: Mapping[str, str] | None = None,
    date_column: str | None = None,
    decimal: str | None = None,
    date_order: str | None = None,
) -> pd.DataFrame:
    """The frame with a column for each rule, then `edition`, `warnings` and `error`, which are None where blank.

    `inputs` hold for every row. `columns` give the header for an input whose column has another name, and
    `date_column` the one that picks each row's edition. `decimal` ("comma" or "point") and `date_order` ("dmy" or
    "mdy") settle text that its column leaves ambiguous.
    """
    from normverk.batch.frames import with_answers
    from normverk.tabular.frame_source import FrameSource

    request = make_request(
        rules, inputs=inputs, columns=columns, date_column=date_column, decimal=decimal, date_order=date_order
    )
    return with_answers(frame, RowEvaluator(code.history, code.selection, FrameSource(frame), request))


class BatchRun:
    """What a run found. `refused` counts the rows with an error; `passed` is false too if a check fails in a row."""

    def __init__(self, answer: BatchData, record: Json) -> None:
        self._answer = answer
        self.record = record
        self.rows: int = answer["rows"]
        self.refused: int = answer["refused"]
        self.passed: bool = answer["passed"]
        self.output = Path(answer["output"])
        self.record_path = Path(answer["record"])

    def to_dict(self) -> BatchData:
        return self._answer.copy()

    def __str__(self) -> str:
        return as_text(batch_blocks(self._answer))

    def _repr_html_(self) -> str:
        from normverk.document.page import in_notebook  # only a notebook needs the HTML back end

        return in_notebook(list(batch_blocks(self._answer)))

    def __repr__(self) -> str:
        return f"<BatchRun of {self._answer['code']}: {self.rows} row(s), {self.refused} refused>"


def run_batch(
    code: CodeLike,
    rules: str | Iterable[str],
    file: PathLike,
    out: PathLike,
    *,
    progress: Progress | None = None,
    **options: Unpack[TableOptions],
) -> BatchRun:
    """Evaluate a CSV, TSV, xlsx, ods, xls or Parquet file into `out`, and write the run's record beside that.

    The options are those of `evaluate_frame`, and `sheet`. `progress(stage, done, total)` is called now and then.
    """
    request = make_request(rules, **options)
    files = FileRun(file, out)
    evaluator = open_rows(code.history, code.selection, files.input, request, progress)
    summary, record = files.write(evaluator, partial(batch_record, code.history, evaluator), progress)
    return BatchRun(files.described(code.history, code.selection, request.date_column, summary), record)


class RowResults(Results):
    """The results of one row of a table. `row` says which it is, and where it stands."""

    row: str

    def to_dict(self) -> RowAnswerData:
        return {"row": self.row, **super().to_dict()}


def explain_row(
    code: CodeLike, rules: str | Iterable[str], file: PathLike, row: int, **options: Unpack[TableOptions]
) -> RowResults:
    """One row's results, with their steps. The first row below the header is 1. The options are `run_batch`'s."""
    request = make_request(rules, **options)
    calculation, which = row_calculation(open_rows(code.history, code.selection, file, request), row)
    results = RowResults(calculation.evaluate_all(request.rules), calculation)
    results.row = which
    return results
