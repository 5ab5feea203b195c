"""Evaluate structures on both sides of a diff: the items of case files and records, and the rows of tables."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from typing import cast

from normverk.audit.case import Case
from normverk.audit.codes import CaseCodes, LibraryChooser, knows
from normverk.authoring.diff_data import SIDES, AnswerOrErrorData, CaseRowData
from normverk.authoring.jobs.crossed_run import CrossedCase
from normverk.authoring.jobs.crossing import CodeCrossing, Crossing, unit_trap
from normverk.authoring.jobs.item_answers import ItemAnswers, answer_rules, error_data, result_names, shift
from normverk.authoring.jobs.stored import JOB_SUFFIXES, FoundJob, Job, JobSource, NotAJob, find_jobs, read_job
from normverk.authoring.succession import Succession
from normverk.batch.cases import RowCase, read_cases
from normverk.batch.recorded_files import recorded_files
from normverk.errors import InvalidInput, NormverkError, UnknownName
from normverk.library.catalogue import Catalogue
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

    def rows(self, sources: Sequence[JobSource], reading: TableReading, catalogue: Catalogue) -> list[CaseRowData]:
        """Largest change first. With several files, each label starts with its file."""
        files, rows = find_jobs(sources), []
        for found in files:
            prefix = f"{found.name}: " if files[1:] else ""
            rows += [row | {"case": prefix + row["case"]} for row in self._of_file(found, reading, catalogue)]
        return sorted(rows, key=_rank)

    def _of_file(self, found: FoundJob, reading: TableReading, catalogue: Catalogue) -> Iterator[CaseRowData]:
        if found.path and found.path.suffix.lower() not in JOB_SUFFIXES:
            return self._of_table(found.path, self.rules, reading)
        try:
            job = read_job(found)
        except NotAJob:
            if found.is_named:
                raise
            return iter(())
        return self._of_case(job.case, catalogue) if job.case else self._of_batch(job)

    def _crossing(self, side: int) -> Crossing:
        book, other = self.books[side], self.books[1 - side]
        if not self.succession:
            return Crossing(book, Selection((book,), ""), other, self.added)
        if side == 0:
            return Crossing(book, Selection((book,), ""), other)
        return CodeCrossing(self.succession, Selection((book,), ""), self.added)

    def _of_case(self, case: Case, catalogue: Catalogue) -> Iterator[CaseRowData]:
        """A part under some other code stays as the case has it."""
        codes = [book.code.id for book in self.books[: 1 if self.succession else 2]]
        compared, chooser = Selection(self.books[:1], ""), LibraryChooser(catalogue, case.known_on)
        own = CaseCodes(case, lambda code, on, edition: compared if code in codes else chooser(code, on, edition))
        if compared not in own.selections.values():
            raise InvalidInput(f"{case.place.at('code')}: The case is for {case.code}, not for {codes[-1]}.")

        def cross(side: int, part: Selection) -> Crossing:
            return self._crossing(side) if part is compared else Crossing(part.book, part, added=self.added)

        crossed = [CrossedCase(case, own, partial(cross, side)) for side in (0, 1)]
        for item in case.items:
            label = item.name or case.data.get("title") or Path(case.place.file).stem
            if self.rules and own.of(item) is compared:
                item = item._replace(results=dict.fromkeys(self.rules, case.place))
            trap = self._unit_trap({name: given.typed for name, given in item.inputs.items()})
            sides = [ItemAnswers(failure=trap) if trap else each.answers(item) for each in crossed]
            yield from self._rows(label, result_names(*(each.results for each in sides)) or list(item.results), sides)

    def _unit_trap(self, inputs: Mapping[str, object]) -> InvalidInput | None:
        return None if self.succession else unit_trap(*self.books, inputs)

    def _of_batch(self, job: Job) -> Iterator[CaseRowData]:
        if not (job.record and job.path and "rules" in job.record["request"]):
            raise InvalidInput(f"{job.name} is the record of a batch, and holds no rows. Give its table or its case.")
        request, (files, faults) = job.record["request"], recorded_files(job.record, job.path.parent)
        self.warnings += (Notice("doubtful", fault) for fault in faults)
        reading = TableReading(request["columns"], request["sheet"], request["decimal"], request["inputs"])
        return self._of_table(files["input"], self.rules or request["rules"], reading)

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
        try:
            inputs = self._row_inputs(case)
        except NormverkError as error:
            return self._rows(case.label, rules, [ItemAnswers(failure=error)] * 2)
        names = rules or [name for name, used in reach.items() if not used.isdisjoint(inputs)]
        unanswered = None if names else InvalidInput("None of the changed rules uses an input that is given here.")
        if fault := self._unit_trap(inputs) or unanswered:
            return self._rows(case.label, names, [ItemAnswers(failure=fault)] * 2)
        found = self._rows(case.label, names, [answer_rules(inputs, names, self._crossing(side)) for side in (0, 1)])
        return found if rules else [row for row in found if not _lacks_inputs(row)] or found[:1]

    def _row_inputs(self, case: RowCase) -> dict[str, object]:
        before, after = map(case.inputs, self.books)
        if self.succession:
            return {**{name: value for name, value in after.items() if not knows(self.books[0], name)}, **before}
        # A cell that reads differently in the two editions has a unit, which must stay with it.
        converted = (name for name, value in after.items() if before.get(name, value) != value)
        with_units = {name: Quantity(after[name], self.books[1].declaration(name).unit).typed for name in converted}
        return {**before, **after, **with_units}

    def _rows(self, label: str, names: Sequence[str], sides: Sequence[ItemAnswers]) -> list[CaseRowData]:
        for crossing in sides[1].crossings:
            held_back = crossing.held_back.items() if isinstance(crossing, CodeCrossing) else ()
            self.warnings += (Notice("held_back", f"{name} is not carried over. {why}") for name, why in held_back)
        rows = []
        for name in names or [""]:
            old, new = (side.answer(name) for side in sides)
            if isinstance(old, UnknownName) and isinstance(new, UnknownName):
                raise new
            found = shift(old, new)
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
