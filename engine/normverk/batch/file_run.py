"""A run from one file to another, a chunk at a time, so that memory does not grow with the table."""

from __future__ import annotations

from contextlib import closing
from pathlib import Path

from normverk.batch.arrow import added_arrays, added_types
from normverk.batch.evaluator import TableEvaluator
from normverk.batch.matching import expected_headers
from normverk.batch.request import TableRequest
from normverk.batch.rows import RowEvaluator, possible_books
from normverk.batch.summary import InputColumnData, SummaryData
from normverk.batch.tally import Tally
from normverk.files import PathLike, Progress
from normverk.library.history import History, Selection
from normverk.tabular.cell_values import tidy
from normverk.tabular.decimal_marks import usual_mark
from normverk.tabular.opening import open_table
from normverk.tabular.writers.writer import Output
from normverk.tabular.writing import FileKind, table_writer


def open_rows(
    history: History, selection: Selection, path: PathLike, request: TableRequest, progress: Progress | None = None
) -> RowEvaluator:
    expected = expected_headers(possible_books(history, selection, request), request)
    return RowEvaluator(history, selection, open_table(path, expected, request.sheet, progress), request)


def write_rows(evaluator: TableEvaluator, path: Path, kind: FileKind, progress: Progress | None = None) -> SummaryData:
    """Evaluate and write every row. Returns the summary."""
    source, matching, results = evaluator.source, evaluator.matching, evaluator.results
    tally = Tally(results)
    decimal = "."
    if source.delimiter not in {"", ","}:
        decimal = evaluator.marks.for_output() or usual_mark(source.delimiter)
    with (
        table_writer(path, kind, Output(source, added_types(results), decimal)) as writer,
        closing(evaluator.answered()) as rows,
    ):
        for chunk, answers in rows:
            writer.write(chunk, added_arrays(results, answers))
            tally.add(answers)
            if progress:
                progress("Evaluating", chunk.lines[-1], source.size)
    counts = tally.to_dict()
    listed = {warning["message"] for warning in counts["warnings"]}
    notes = [*source.notes(), *matching.notes, *evaluator.marks.notes, *evaluator.notes()]
    notes += [each.message for each in matching.notices if each.message not in listed]
    notes += [
        f"The table has its own column {head.text}, which is kept as '{name}'."
        for head, name in zip(source.heads, writer.names, strict=False)
        if head.text != name
    ]
    columns = {
        each.name: InputColumnData(header=tidy(source.heads[each.position].text), unit=each.unit)
        for each in matching.bindings
    }
    return {**counts, "sheet": source.sheet or None, "columns": columns, "notes": notes + writer.notes}
