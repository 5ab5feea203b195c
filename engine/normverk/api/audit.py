"""Run a case file into a record and a calculation sheet, replay a record, and make its sheet again."""

from __future__ import annotations

import json
import os
from collections.abc import Mapping
from copy import deepcopy
from functools import cached_property
from pathlib import Path
from typing import cast

from normverk.api.library import Library, load
from normverk.audit.case import Case, read_case
from normverk.audit.case_parts import located
from normverk.audit.case_replay import RecordedCase
from normverk.audit.codes import LibraryChooser
from normverk.audit.findings import findings
from normverk.audit.issuing import files_of, issue, with_outputs_checked
from normverk.audit.layout.run_text import run_blocks
from normverk.audit.layout.sheet import run_notebook_html
from normverk.audit.outputs import PDF, refuse_existing, write_together
from normverk.audit.outputs import RECORD as RECORD
from normverk.audit.outputs import SHEET as SHEET
from normverk.audit.pdf import find_browser, printed_pdf
from normverk.audit.record import case_record, checked_record, read_record, record_text
from normverk.audit.replay import replay_record
from normverk.audit.runner import run_items
from normverk.audit.shapes import RecordData, RunData
from normverk.audit.verdict import Replay
from normverk.dates import DateLike
from normverk.document.terminal import as_text
from normverk.errors import InvalidInput
from normverk.files import PathLike
from normverk.memory import without_garbage_collection
from normverk.model import Json, Notice, Quantity


class Run:
    """An evaluated case. Results are named `rule` or `analysis.result`, after `Item: ` where the case has items."""

    def __init__(self, case: Case, library: Library) -> None:
        with located(case.place.at("code")):
            library.catalogue.load(case.code)
        self._case = case
        self._choose = LibraryChooser(library.catalogue, case.known_on)
        with located(case.place.at("known_on")):
            self._choose.history(case.code)
        self._runs = run_items(case, self._choose)
        self.answer = findings(case, self._runs)
        self.written: list[Path] = []

    def __getitem__(self, name: str) -> Quantity:
        return self.results[name]

    @property
    def results(self) -> dict[str, Quantity]:
        return {
            f"{run.item.name}: {name}" if run.item.name else name: result
            for run in self._runs
            for name, result in (run.analysis_results | run.results).items()
        }

    @property
    def warnings(self) -> list[Notice]:
        return list(dict.fromkeys(Notice(each["kind"], each["message"]) for each in self.answer["warnings"]))

    @property
    def passed(self) -> bool | None:
        """Whether every check among the results passes; None if there is none."""
        return self.answer["passed"]

    @cached_property
    def _issued(self) -> tuple[RecordData, dict[str, str]]:
        with without_garbage_collection():
            return issue(case_record(self._case, self._choose.histories, self._runs, self.answer))

    @cached_property
    def record(self) -> RecordData:
        """A copy, which the caller may change."""
        return cast("RecordData", json.loads(json.dumps(self._issued[0])))

    def to_dict(self) -> RunData:
        return deepcopy(self.answer)

    def explain(self) -> str:
        """Every step as text, and then the results."""
        return as_text(run_blocks(self.answer, steps=True))

    def sheet(self) -> str:
        """The calculation sheet, as one HTML page."""
        return self._issued[1][SHEET]

    def write(self, folder: PathLike, *, force: bool = False, pdf: bool = False) -> list[Path]:
        """The record, the sheet and any drawings: all of them or none. `pdf` needs Chromium, Chrome or Edge."""
        files = _with_pdf(self._issued[1], pdf=pdf) | {RECORD: record_text(self._issued[0])}
        self.written = write_together(folder, files, force=force)
        return self.written

    def _repr_html_(self) -> str:
        return run_notebook_html(self._issued[0])

    def __repr__(self) -> str:
        return f"<Run of {self._case.code} {self.answer['edition']}, {len(self.answer['results'])} result(s)>"


def run_case(
    case: PathLike | Mapping[str, object],
    library: Library | None = None,
    out: PathLike | None = None,
    force: bool = False,
    *,
    on: DateLike | None = None,
    edition: str | None = None,
    known_on: DateLike | None = None,
    pdf: bool = False,
) -> Run:
    """Evaluate a case file, or a mapping of the same keys. `on`, `edition` and `known_on` go before the case's own.

    Nothing is written without `out`, and nothing there is replaced without `force`.
    """
    if out is not None:
        refuse_existing(out, (RECORD, SHEET), force=force)
    if pdf:
        if out is None:
            raise InvalidInput("--pdf goes with --out. Without a folder, nothing is written.")
        find_browser()
    run = Run(read_case(case).asking(on, edition).as_known_on(known_on), library or load())
    if out is not None:
        run.write(out, force=force, pdf=pdf)
    return run


def replay(record: PathLike | Mapping[str, object], library: Library | None = None) -> Replay:
    """Check a record, given as its file, the folder that holds it, or its content; and the sheet beside its file."""
    catalogue = (library or load()).catalogue
    content, path = _opened(record)
    if content["kind"] == "batch":
        from normverk.batch.record_replay import RecordedBatch  # it brings NumPy and Arrow with it

        return replay_record(RecordedBatch(content, path or Path(RECORD)), catalogue)
    of_case = cast("RecordData", content)
    found = replay_record(RecordedCase(of_case), catalogue)
    # A record under another name may lie beside the sheet of another run.
    is_beside_sheet = path is not None and (path.name == RECORD or not os.path.lexists(path.with_name(RECORD)))
    return with_outputs_checked(found, of_case, path.parent) if path and is_beside_sheet else found


def sheet(
    record: PathLike | Mapping[str, object], out: PathLike, *, pdf: bool = False, force: bool = False
) -> list[Path]:
    """Write the sheet and drawings of a record again, from the record alone. It must be intact, and recompute."""
    content, path = _opened(record)
    if content["kind"] != "case":
        raise InvalidInput("This is the record of a batch, which has no sheet.")
    of_case = cast("RecordData", content)
    refuse_existing(out, [SHEET], force=force)
    beside = Path(out) / RECORD
    if os.path.lexists(beside) and read_record(beside).get("digest") != of_case["digest"]:
        raise InvalidInput(f"{beside} is another run's record. Write to another folder.")
    found = replay_record(RecordedCase(of_case), None)
    if not (found.intact and found.recomputes):
        cause = [*found.intact_remarks, *found.recompute_remarks][0]
        raise InvalidInput(f"No sheet is made of {path or 'the record'}, as it does not replay. {cause}")
    return write_together(out, _with_pdf(files_of(of_case), pdf=pdf), force=force)


def _with_pdf(files: Mapping[str, str], *, pdf: bool) -> dict[str, str | bytes]:
    return {**files, PDF: printed_pdf(files[SHEET])} if pdf else dict(files)


def _opened(record: PathLike | Mapping[str, object]) -> tuple[Json, Path | None]:
    if isinstance(record, Mapping):
        return checked_record(dict(record), "The record"), None
    # Path.is_dir would take a blank for the working folder, and raises for a name that cannot be looked up.
    path = Path(record) / RECORD if os.path.isdir(record) else Path(record)  # noqa: PTH112
    return read_record(path), path
