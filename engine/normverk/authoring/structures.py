"""Evaluate structures on both sides of a diff: the items of case files and records, and the rows of tables."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import cast

from normverk.audit.case import Case
from normverk.authoring.diff_data import SIDES, AnswerOrErrorData, CaseRowData
from normverk.authoring.jobs.crossing import CodeCrossing, Crossing, knows, unit_trap
from normverk.authoring.jobs.item_answers import ItemAnswers, answer_item, answer_rules, movement
from normverk.authoring.jobs.job_impact import error_data
from normverk.authoring.jobs.stored import JOB_SUFFIXES, Found, Job, JobSource, NotAJob, find_jobs, read_job
from normverk.authoring.succession import Succession
from normverk.batch.cases import RowCase, read_cases
from normverk.errors import InvalidInput, NormverkError, UnknownName
from normverk.library.history import Selection
from normverk.library.rulebook import Rulebook
from normverk.model import Notice, Quantity


@dataclass(frozen=True)
class TableReading:
    """How to read a table, as in a batch run."""

    columns: Mapping[str, str] | None = None
    sheet: str | None = None
    decimal: str | None = None
    inputs: Mapping[str, object] | None = None


class Structures:
    """`rules` are those that the user asked for, if any. Without them, a table's row gets those that `changed`."""

    def __init__(
        self,
        books: tuple[Rulebook, Rulebook],
        succession: Succession | None,
        rules: Sequence[str],
        changed: Sequence[str],
        added: Mapping[str, object],
    ) -> None:
        self.books, self.succession, self.rules, self.changed, self.added = books, succession, rules, changed, added
        self.warnings: list[Notice] = []
        for name in rules:
            if name not in books[0].rules:
                books[0 if succession else 1].rule(name)
        for name in added:
            if not knows(books[0], name):
                books[1].declaration(name)

    def rows(self, sources: Sequence[JobSource], reading: TableReading) -> list[CaseRowData]:
        """Largest change first. With several files, each label starts with its file."""
        files, rows = find_jobs(sources), []
        for found in files:
            prefix = f"{found.name}: " if files[1:] else ""
            rows += [row | {"case": prefix + row["case"]} for row in self._of_file(found, reading)]
        return sorted(rows, key=_rank)

    def _of_file(self, found: Found, reading: TableReading) -> Iterator[CaseRowData]:
        if found.path and found.path.suffix.lower() not in JOB_SUFFIXES:
            return self._of_table(found.path, self.rules, reading)
        try:
            job = read_job(found)
        except NotAJob:
            if found.is_named:
                raise
            return iter(())
        return self._of_case(job.case) if job.case else self._of_batch(job)

    def _crossings(self) -> tuple[Crossing, Crossing]:
        old, new = (Selection((book,), "") for book in self.books)
        if self.succession:
            return Crossing(old.book, old, new.book), CodeCrossing(self.succession, new, self.added)
        return Crossing(old.book, old, new.book, self.added), Crossing(new.book, new, old.book, self.added)

    def _of_case(self, case: Case) -> Iterator[CaseRowData]:
        codes = [book.code.id for book in self.books[: 1 if self.succession else 2]]
        if case.code not in codes:
            raise InvalidInput(f"{case.place.at('code')}: The case is for {case.code}, not for {codes[-1]}.")
        for item in case.items:
            label = item.name or case.data.get("title") or Path(case.place.file).stem
            asked = item._replace(results=dict.fromkeys(self.rules, case.place)) if self.rules else item
            crossings = self._crossings()
            typed = {name: given.typed for name, given in item.inputs.items() if not given.origin}
            trap = None if self.succession else unit_trap(*self.books, typed)
            sides = [ItemAnswers(failure=trap) if trap else answer_item(asked, each) for each in crossings]
            names = list(dict.fromkeys([*sides[0].results, *sides[1].results, *asked.results]))
            yield from self._rows(label, names or [""], sides, crossings[1])

    def _of_batch(self, job: Job) -> Iterator[CaseRowData]:
        if not (job.record and job.path):
            raise InvalidInput(f"{job.name} is the record of a batch, and holds no rows. Give its table.")
        request, table = job.record["request"], job.path.parent / job.record["input"]["path"]
        reading = TableReading(request["columns"], request["sheet"], request["decimal"], request["inputs"])
        return self._of_table(table, self.rules or request["rules"], reading)

    def _of_table(self, path: Path, rules: Sequence[str], reading: TableReading) -> Iterator[CaseRowData]:
        if not (rules or self.changed):
            raise InvalidInput("No rule differs, so there is nothing to evaluate for the table. Name one with --rule.")
        wanted = list(rules or self.changed)
        successors = [self.succession.rules.get(name, name) for name in wanted] if self.succession else []
        table = read_cases(path, self.books, list(dict.fromkeys(wanted + successors)), **vars(reading))
        self.warnings += table.warnings
        reach = {name: {used for book in self.books for used in book.closure([name])} - {name} for name in wanted}
        for case in table.cases:
            yield from self._of_row(case, rules, reach)

    def _of_row(self, case: RowCase, rules: Sequence[str], reach: Mapping[str, set[str]]) -> list[CaseRowData]:
        crossings = self._crossings()
        try:
            inputs = self._row_inputs(case)
        except NormverkError as error:
            return self._rows(case.label, rules or [""], [ItemAnswers(failure=error)] * 2, crossings[1])
        names = rules or [name for name, used in reach.items() if not used.isdisjoint(inputs)]
        unanswered = InvalidInput("None of the changed rules uses an input that is given here.")
        fault = (None if self.succession else unit_trap(*self.books, inputs)) or (None if names else unanswered)
        sides = [ItemAnswers(failure=fault) if fault else answer_rules(inputs, names, each) for each in crossings]
        found = self._rows(case.label, names or [""], sides, crossings[1])
        return found if rules else [row for row in found if not _lacks_inputs(row)] or found[:1]

    def _row_inputs(self, case: RowCase) -> dict[str, object]:
        before, after = map(case.inputs, self.books)
        if self.succession:
            return {**{name: value for name, value in after.items() if not knows(self.books[0], name)}, **before}
        # A cell that reads differently in the two editions has a unit, which must stay with it.
        converted = (name for name, value in after.items() if before.get(name, value) != value)
        with_units = {name: Quantity(after[name], self.books[1].declaration(name).unit).typed for name in converted}
        return {**before, **after, **with_units}

    def _rows(
        self, label: str, names: Sequence[str], sides: Sequence[ItemAnswers], to_new: Crossing
    ) -> list[CaseRowData]:
        if isinstance(to_new, CodeCrossing):
            self.warnings += (
                Notice("held_back", f"{name} is not carried over. {why}") for name, why in to_new.held_back.items()
            )
        rows = []
        for name in names:
            old, new = (side.answer(name) for side in sides)
            if isinstance(old, UnknownName) and isinstance(new, UnknownName):
                raise new
            found = movement(old, new)
            row: CaseRowData = {
                "case": label,
                "rule": name,
                "old": _described(sides[0], name),
                "new": _described(sides[1], name),
                "percent": found.percent,
                "flips": found.flips,
                "changed": found.changed,
            }
            if name in sides[1].successors:
                row["successor"] = sides[1].successors[name]
            rows.append(row)
        return rows


def _described(side: ItemAnswers, name: str) -> AnswerOrErrorData:
    answer = side.answer(name)
    if isinstance(answer, NormverkError):
        return {"error": error_data(answer)}
    warnings = [each.to_dict() for each in side.warnings[name]]
    return cast("AnswerOrErrorData", {**answer.to_dict(), "warnings": warnings})


def _lacks_inputs(row: CaseRowData) -> bool:
    kinds = [row[side]["error"]["kind"] for side in SIDES if "error" in row[side]]
    return "missing_input" in kinds and len(kinds) == 2


def _rank(row: CaseRowData) -> tuple[int, float]:
    """A change from zero, or of text, has no per cent and comes first; rows without two answers come last."""
    if "error" in row["old"] or "error" in row["new"]:
        return 1 if row["changed"] else 2, 0.0
    if row["percent"] is None:
        return 0, -math.inf if row["changed"] else 0.0
    return 0, -round(abs(row["percent"]), 9)
