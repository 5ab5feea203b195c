"""Evaluate rules for every row of a data frame or a file."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from contextlib import ExitStack
from pathlib import Path
from typing import TYPE_CHECKING, Unpack

from normverk.api.code import Code
from normverk.api.result import Results
from normverk.audit.record import record_text
from normverk.batch.cases import row_calculation
from normverk.batch.file_run import open_rows, write_rows
from normverk.batch.layout import batch_blocks
from normverk.batch.record import batch_record, file_digest, file_entry, record_path
from normverk.batch.request import TableOptions, make_request
from normverk.batch.rows import RowEvaluator
from normverk.batch.summary import BatchData, RowAnswerData, SummaryData
from normverk.document.terminal import as_text
from normverk.errors import InvalidInput
from normverk.files import PathLike, Progress, exclusive, whole_file
from normverk.library.provenance import corrections_in, describe_selection
from normverk.model import Json
from normverk.tabular.writing import output_format

if TYPE_CHECKING:
    import pandas as pd


def evaluate_frame(
    code: Code,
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
    code: Code,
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
    request, file, out = make_request(rules, **options), Path(file), Path(out)
    kind, before = output_format(out), file_digest(file)
    _require_room(out, file)
    state = file.stat()
    evaluator = open_rows(code.history, code.selection, file, request, progress)
    # The record takes its place last: an output that cannot be replaced, as when open in Excel, keeps its own record.
    with ExitStack() as lock, ExitStack() as last, whole_file(out) as scratch:
        summary = write_rows(evaluator, scratch, kind, progress)
        if (file.stat().st_mtime_ns, file.stat().st_size) != (state.st_mtime_ns, state.st_size):
            raise InvalidInput(f"{file} changed while it was read. Run again.")
        files = {
            "input": file_entry(file, before, out.parent),
            "output": file_entry(out, file_digest(scratch), out.parent),
        }
        record = batch_record(code.history, evaluator, files, dict(summary))
        last.enter_context(whole_file(record_path(out))).write_bytes(record_text(record).encode())
        lock.enter_context(exclusive(out))
    return BatchRun(_described(code, request.date_column, summary, file, out), record)


def _described(code: Code, date_column: str | None, summary: SummaryData, file: Path, out: Path) -> BatchData:
    selection = describe_selection(code.selection)
    described: BatchData = {
        **selection,
        "edition": selection["edition"],
        "input": str(file),
        "output": str(out),
        "record": str(record_path(out)),
        **summary,
    }
    if date_column is not None:
        used = [book for book in code.history.books if book.edition.id in summary["rows_by_edition"]]
        described["edition"], described["layers"] = None, []
        described["editions"] = [book.edition.id for book in used]
        described["edition_reason"] = f"Each row's edition follows from its {date_column}."
        described.pop("corrections", None)
        if corrections := [each for book in used for each in corrections_in(book)]:
            described["corrections"] = list({(each["code"], each["id"]): each for each in corrections}.values())
    return described


def _require_room(out: Path, file: Path) -> None:
    for path in (out, record_path(out)):
        try:
            is_input, is_folder = path.exists() and path.samefile(file), path.is_dir()
        except OSError as error:
            raise InvalidInput(f"Cannot write {path}: {error.strerror}.") from None
        if is_input or is_folder:
            what = "the input, which the record needs as it is" if is_input else "a folder"
            raise InvalidInput(f"{path} is {what}. Name another file for the output.")


class RowResults(Results):
    """The results of one row of a table. `row` says which it is, and where it stands."""

    row: str

    def to_dict(self) -> RowAnswerData:
        return {"row": self.row, **super().to_dict()}


def explain_row(
    code: Code, rules: str | Iterable[str], file: PathLike, row: int, **options: Unpack[TableOptions]
) -> RowResults:
    """One row's results, with their steps. The first row below the header is 1. The options are `run_batch`'s."""
    request = make_request(rules, **options)
    calculation, which = row_calculation(open_rows(code.history, code.selection, file, request), row)
    results = RowResults(calculation.evaluate_all(request.rules), calculation)
    results.row = which
    return results
