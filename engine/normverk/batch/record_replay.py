"""What replay needs of the record of a run over a table, of rules or of a whole case."""

from __future__ import annotations

from collections.abc import Callable, Collection, Mapping
from functools import partial
from pathlib import Path

from normverk.audit.corrections import ENGINE_CORRECTED, LATER_WARNINGS
from normverk.audit.record import require_shape
from normverk.audit.replay import Agreement, HeldEdition, Restored
from normverk.audit.seal import engine_digest
from normverk.audit.verdict import Replay
from normverk.audit.wording import digest_faults, restore_wording
from normverk.batch.case_record import CASE_BATCH_FORMAT, recorded_case_rows
from normverk.batch.recorded_files import recorded_files
from normverk.batch.rules_record import recorded_rows, rules_faults
from normverk.batch.verification import Differences, compare_output
from normverk.errors import InvalidInput
from normverk.library.catalogue import Catalogue
from normverk.library.history import History
from normverk.library.rulebook import Rulebook
from normverk.library.timeline import TimelineData, bare_timeline, describe_timeline, restore_history
from normverk.model import Json


class RecordedBatch:
    """The input and the output are found from the folder of the record's `path`."""

    def __init__(self, record: Json, path: Path) -> None:
        schema = "case-batch-record" if _is_of_case(record) else "batch-record"
        require_shape(record, schema, str(path))
        self.record = record
        self._files, self._file_faults = recorded_files(record, path.parent)
        self._books: list[Rulebook] = []

    def file_faults(self) -> list[str]:
        return self._file_faults

    def restore(self) -> Restored:
        wordings = self.record["wording"]
        self._books = books = [restore_wording(wording) for wording in wordings]
        faults = [fault for pair in zip(wordings, books, strict=True) for fault in digest_faults(*pair)]
        return Restored(books, faults if _is_of_case(self.record) else faults + rules_faults(self.record, books))

    def recompute(self, *, is_intact: bool) -> Agreement:
        record = self.record
        found = _compare(record, partial(_recorded_history, record, self._books), self._files, _free_kinds(record))
        if found.rows and is_intact and record["engine_digest"] != engine_digest():
            return Agreement(False, [ENGINE_CORRECTED.format("gives other answers"), *found.row_remarks()], found.moved)
        remarks = found.remarks(record["summary"])
        return Agreement(not remarks, remarks + found.warning_remarks())

    def editions(self) -> dict[str, list[str]]:
        books = self._books
        return {code: [each.edition.id for each in books if each.code.id == code] for code in _timelines(self.record)}

    def books_today(self, catalogue: Catalogue) -> list[tuple[HeldEdition, Rulebook]]:
        recorded = set(map(HeldEdition.of, self._books))
        books = (book for code in _timelines(self.record) for book in catalogue.history(code).books)
        return [(HeldEdition.of(book), book) for book in books if HeldEdition.of(book) in recorded]

    def answer_today(self, catalogue: Catalogue, so_far: Replay) -> Agreement:
        if self._file_faults:
            return Agreement(None, ["That cannot be told without the input and the output as they were."])
        is_unchanged = so_far.intact and so_far.recomputes and not so_far.changes
        if is_unchanged and _has_same_editions(_timelines(self.record), catalogue):
            return Agreement(True)
        found = _compare(self.record, catalogue.history, self._files, None)
        return Agreement(not found.rows, found.row_remarks() + found.warning_remarks(), found.moved)


def _is_of_case(record: Json) -> bool:
    return bool(record["format"] == CASE_BATCH_FORMAT)


def _free_kinds(record: Json) -> Collection[str] | None:
    """The warnings that another build may add or drop. A procedure's are the engine's own, whatever their kind."""
    if record["engine_digest"] == engine_digest():
        return ()
    return None if _is_of_case(record) else LATER_WARNINGS


def _timelines(record: Json) -> Mapping[str, TimelineData]:
    if _is_of_case(record):
        return dict(record["timelines"])
    return {record["code"]: record.get("timeline") or bare_timeline(record["code"], record["editions_held"])}


def _recorded_history(record: Json, books: list[Rulebook], code: str) -> History:
    """Every edition, so that the choice among them is made anew. One that could not apply has no wording."""
    if code not in (timelines := _timelines(record)):
        raise InvalidInput(f"The record does not hold the code {code}.")
    return restore_history(timelines[code], {book.edition.id: book for book in books if book.code.id == code}.get)


def _compare(
    record: Json, history_of: Callable[[str], History], files: Mapping[str, Path], free_kinds: Collection[str] | None
) -> Differences:
    if _is_of_case(record):
        return compare_output(
            recorded_case_rows(record, history_of, files["input"]), files["output"], free_kinds=free_kinds
        )
    rows = recorded_rows(record, history_of(record["code"]), files["input"])
    return compare_output(rows, files["output"], free_kinds=free_kinds)


def _starts(timeline: TimelineData) -> list[tuple[str, str]]:
    return [(each["id"], each["in_force"]) for each in timeline["codes"][0]["editions"]]


def _has_same_editions(timelines: Mapping[str, TimelineData], catalogue: Catalogue) -> bool:
    return all(_starts(each) == _starts(describe_timeline(catalogue.history(code))) for code, each in timelines.items())
