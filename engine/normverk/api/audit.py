"""Run a case file into a record and a calculation sheet, and replay a record."""

from __future__ import annotations

import os
from collections.abc import Mapping
from copy import deepcopy
from functools import cached_property
from pathlib import Path
from typing import Any

from normverk.api.library import Library, load
from normverk.audit.case import Case, read_case
from normverk.audit.layout.run_text import run_lines
from normverk.audit.outputs import refuse_existing, write_together
from normverk.audit.record import case_record, checked_record, read_record, record_text
from normverk.audit.replay import replay_record
from normverk.audit.runner import findings, located, run_items, select_edition
from normverk.audit.verdict import Replay
from normverk.dates import DateLike
from normverk.files import PathLike
from normverk.library.provenance import describe_selection
from normverk.model import Json, Notice, Quantity

RECORD, SHEET = "record.json", "sheet.html"


class Run:
    """An evaluated case. Results are named `rule` or `analysis.result`, after `Item: ` where the case has items."""

    def __init__(self, case: Case, library: Library) -> None:
        with located(case.place.at("code")):
            library.catalogue.load(case.code)
        self._case = case
        history = library.catalogue.history(case.code)
        with located(case.place.at("known_on")):
            self._history = history.as_known_on(case.known_on)
        selection = select_edition(case, self._history)
        self._runs = run_items(case, selection)
        self._answer: Json = dict(describe_selection(selection)) | findings(self._runs)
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
        return list(dict.fromkeys(Notice(each["kind"], each["message"]) for each in self._answer["warnings"]))

    @property
    def passed(self) -> bool | None:
        """Whether every check among the results passes; None if there is none."""
        verdict: bool | None = self._answer["passed"]
        return verdict

    @cached_property
    def record(self) -> Json:
        return case_record(self._case, self._history, self._runs, self._answer)

    def to_dict(self) -> Json:
        return deepcopy(self._answer)

    def explain(self) -> str:
        """Every step as text, and then the results."""
        return "\n".join(run_lines(self._answer, steps=True))

    def sheet(self) -> str:
        """The calculation sheet, as one HTML page."""
        from normverk.audit.layout.sheet import sheet_html

        return sheet_html(self.record)

    def write(self, folder: PathLike, *, force: bool = False) -> list[Path]:
        """The record, the sheet and any drawings: all of them or none."""
        from normverk.audit.layout.sheet import analysis_files

        files = analysis_files(self.record, taken=(SHEET, RECORD))
        files |= {SHEET: self.sheet(), RECORD: record_text(self.record)}
        self.written = write_together(folder, files, force=force)
        return self.written

    def _repr_html_(self) -> str:
        from normverk.audit.layout.sheet import run_notebook_html

        return run_notebook_html(self.record)

    def __repr__(self) -> str:
        return f"<Run of {self._case.code} {self._answer['edition']}, {len(self._answer['results'])} result(s)>"


def run_case(
    case: PathLike | Mapping[str, Any],
    library: Library | None = None,
    out: PathLike | None = None,
    force: bool = False,
    *,
    on: DateLike | None = None,
    edition: str | None = None,
    known_on: DateLike | None = None,
) -> Run:
    """Evaluate a case file, or a mapping of the same keys. `on`, `edition` and `known_on` go before the case's own.

    Nothing is written without `out`, and nothing there is replaced without `force`.
    """
    if out is not None:
        refuse_existing(out, (RECORD, SHEET), force=force)
    run = Run(read_case(case).asking(on, edition).as_known_on(known_on), library or load())
    if out is not None:
        run.write(out, force=force)
    return run


def replay(record: PathLike | Mapping[str, Any], library: Library | None = None) -> Replay:
    """Check a record, given as its file, the folder that holds it, or its content."""
    catalogue = (library or load()).catalogue
    if isinstance(record, Mapping):
        return replay_record(checked_record(dict(record), "The record"), None, catalogue)
    # Path.is_dir would take a blank for the working folder, and raises for a name that cannot be looked up.
    path = Path(record) / RECORD if os.path.isdir(record) else Path(record)  # noqa: PTH112
    return replay_record(read_record(path), path, catalogue)
