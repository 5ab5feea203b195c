"""A run from one file to another, a chunk at a time, so that memory does not grow with the table."""

from __future__ import annotations

from collections.abc import Callable
from contextlib import ExitStack, closing
from pathlib import Path

from normverk.audit.record import record_text
from normverk.batch.arrow import added_arrays, added_types
from normverk.batch.column_matching import expected_headers
from normverk.batch.recorded_files import file_digest, file_entry, record_path
from normverk.batch.request import TableRequest
from normverk.batch.rows import RowEvaluator, possible_books
from normverk.batch.summary import BatchData, InputColumnData, SummaryData
from normverk.batch.table_evaluator import TableEvaluator
from normverk.batch.tally import Tally
from normverk.errors import InvalidInput
from normverk.files import PathLike, Progress, exclusive, whole_file
from normverk.library.history import History, Selection
from normverk.library.provenance import corrections_in, describe_selection
from normverk.model import Json
from normverk.tabular.cell_values import tidy
from normverk.tabular.decimal_marks import usual_mark
from normverk.tabular.opening import open_table
from normverk.tabular.writers.writer import Output
from normverk.tabular.writing import FileKind, output_format, table_writer


def open_rows(
    history: History, selection: Selection, path: PathLike, request: TableRequest, progress: Progress | None = None
) -> RowEvaluator:
    expected = expected_headers(possible_books(history, selection, request), request)
    return RowEvaluator(history, selection, open_table(path, expected, request.sheet, progress), request)


class FileRun:
    """The two files of a run. Make it before the input is opened, so that a change to that is noticed."""

    def __init__(self, file: PathLike, out: PathLike) -> None:
        self.input, self.output = Path(file), Path(out)
        self._kind, self._digest = output_format(self.output), file_digest(self.input)
        _require_room(self.output, self.input)
        self._state = _state(self.input)

    def write(
        self, evaluator: TableEvaluator, make_record: Callable[[Json, Json], Json], progress: Progress | None = None
    ) -> tuple[SummaryData, Json]:
        """Write the output and its record, which `make_record` makes of the files' entries and the summary."""
        out = self.output
        # The record takes its place last: an output that cannot be replaced, as when open in Excel, keeps its own.
        with ExitStack() as lock, ExitStack() as last, whole_file(out) as scratch:
            summary = write_rows(evaluator, scratch, self._kind, progress)
            if _state(self.input) != self._state:
                raise InvalidInput(f"{self.input} changed while it was read. Run again.")
            files = {
                "input": file_entry(self.input, self._digest, out.parent),
                "output": file_entry(out, file_digest(scratch), out.parent),
            }
            record = make_record(files, dict(summary))
            last.enter_context(whole_file(record_path(out))).write_bytes(record_text(record).encode())
            lock.enter_context(exclusive(out))
        return summary, record

    def described(
        self, history: History, chosen: Selection, date_column: str | None, summary: SummaryData
    ) -> BatchData:
        selection = describe_selection(chosen)
        described: BatchData = {
            **selection,
            "edition": selection["edition"],
            "input": str(self.input),
            "output": str(self.output),
            "record": str(record_path(self.output)),
            **summary,  # type: ignore[typeddict-item]  # only the run of a case adds `case`
        }
        if date_column is not None:
            used = [book for book in history.books if book.edition.id in summary["rows_by_edition"]]
            described["edition"], described["layers"] = None, []
            described["editions"] = [book.edition.id for book in used]
            described["edition_reason"] = f"Each row's edition follows from its {date_column}."
            described.pop("corrections", None)
            if corrections := [each for book in used for each in corrections_in(book)]:
                described["corrections"] = list({(each["code"], each["id"]): each for each in corrections}.values())
        return described


def _state(file: Path) -> tuple[int, int]:
    return file.stat().st_mtime_ns, file.stat().st_size


def _require_room(out: Path, file: Path) -> None:
    for path in (out, record_path(out)):
        try:
            is_input, is_folder = path.exists() and path.samefile(file), path.is_dir()
        except OSError as error:
            raise InvalidInput(f"Cannot write {path}: {error.strerror}.") from None
        if is_input or is_folder:
            what = "the input, which the record needs as it is" if is_input else "a folder"
            raise InvalidInput(f"{path} is {what}. Name another file for the output.")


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
