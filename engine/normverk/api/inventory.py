"""Run a whole case for every row of a data frame or a file."""

from __future__ import annotations

import os
from collections.abc import Iterable, Mapping
from functools import partial
from typing import TYPE_CHECKING, Unpack, overload

from normverk.api.audit import Run
from normverk.api.batch import BatchRun
from normverk.api.library import Library, load
from normverk.audit.case import read_case
from normverk.audit.codes import LibraryChooser
from normverk.batch.case_evaluator import CaseEvaluator, PreparedCase
from normverk.batch.case_record import case_batch_record
from normverk.batch.file_run import FileRun
from normverk.batch.request import TableOptions, make_case_request
from normverk.batch.summary import RowRunData
from normverk.batch.workers import checked_workers
from normverk.dates import DateLike
from normverk.errors import InvalidInput
from normverk.files import PathLike, Progress
from normverk.tabular.opening import open_table
from normverk.tabular.source import Source

if TYPE_CHECKING:
    import pandas as pd

CaseSource = PathLike | Mapping[str, object]


class CaseOptions(TableOptions, total=False):
    library: Library | None
    on: DateLike | None
    edition: str | None
    known_on: DateLike | None
    shared: str | Iterable[str]


@overload
def run_inventory(
    case: CaseSource,
    table: PathLike,
    out: PathLike,
    *,
    workers: int | None = None,
    progress: Progress | None = None,
    **options: Unpack[CaseOptions],
) -> BatchRun: ...


@overload
def run_inventory(
    case: CaseSource,
    table: pd.DataFrame,
    *,
    workers: int | None = None,
    progress: Progress | None = None,
    **options: Unpack[CaseOptions],
) -> pd.DataFrame: ...


def run_inventory(
    case: CaseSource,
    table: PathLike | pd.DataFrame,
    out: PathLike | None = None,
    *,
    workers: int | None = None,
    progress: Progress | None = None,
    **options: Unpack[CaseOptions],
) -> BatchRun | pd.DataFrame:
    """Run a case for every row. A file is written to `out` with a record, and a frame comes back with more columns.

    `shared` names those of the case's own values that are meant for every row. `workers` is the number of processes
    for a long run; by default one for each core. The other options are those of `run_case` and `run_batch`.
    """
    is_file, workers = isinstance(table, str | os.PathLike), checked_workers(workers)
    if is_file == (out is None):
        raise InvalidInput("Name the file to write." if is_file else "A frame is returned, so leave out `out`.")
    prepared = _prepared(case, options)
    if not isinstance(table, str | os.PathLike):
        from normverk.batch.frames import with_answers  # only a frame needs pandas

        return with_answers(
            table, CaseEvaluator(prepared, _source(prepared, table), workers=workers, progress=progress)
        )
    files = FileRun(table, out or "")
    evaluator = CaseEvaluator(prepared, _source(prepared, table, progress), workers=workers, progress=progress)
    summary, record = files.write(evaluator, partial(case_batch_record, evaluator))
    main = prepared.histories[prepared.case.code]
    answer = files.described(main, prepared.codes.main, prepared.request.date_column, summary)
    # An own value's unit is written nowhere else, so the summary names it also where the header does not.
    answer["columns"] = {
        name: {**each, "unit": each["unit"] or evaluator.inputs.declared[name].unit}
        for name, each in answer["columns"].items()
    }
    answer["case"] = {
        "file": prepared.case.place.file,
        "title": prepared.case.data.get("title") or "",
        "caveat": prepared.case.data.get("caveat") or "",
        "values": evaluator.inputs.kept | {name: str(each) for name, each in evaluator.inputs.fixed.items()},
    }
    return BatchRun(answer, record)


class RowRun(Run):
    """The run of one row of a table. `row` says which it is, and where it stands."""

    row: str

    def to_dict(self) -> RowRunData:
        return {"row": self.row, **super().to_dict()}


def run_inventory_row(
    case: CaseSource, table: PathLike | pd.DataFrame, row: int, **options: Unpack[CaseOptions]
) -> RowRun:
    """One row as a run of its own, with its steps and its sheet. The first row below the header is 1."""
    options["library"] = library = options.get("library") or load()
    prepared = _prepared(case, options)
    own, which = prepared.row_case(_source(prepared, table), row)
    run = RowRun(own, library)
    run.row = which
    return run


def _prepared(source: CaseSource, options: CaseOptions) -> PreparedCase:
    rest = options.copy()
    library, on, edition = rest.pop("library", None) or load(), rest.pop("on", None), rest.pop("edition", None)
    if rest.get("date_column") is not None and (on is not None or edition is not None):
        raise InvalidInput("Give a date column, a date or an edition, but only one of them.")
    case = read_case(source).asking(on, edition).as_known_on(rest.pop("known_on", None))
    request = make_case_request(**rest)  # type: ignore[misc]  # the keys that it does not take are gone
    return PreparedCase(case, LibraryChooser(library.catalogue, case.known_on).history, request)


def _source(prepared: PreparedCase, table: PathLike | pd.DataFrame, progress: Progress | None = None) -> Source:
    if isinstance(table, str | os.PathLike):
        return open_table(table, prepared.expected_headers(), prepared.request.sheet, progress)
    from normverk.tabular.frame_source import FrameSource  # only a frame needs pandas

    return FrameSource(table)
