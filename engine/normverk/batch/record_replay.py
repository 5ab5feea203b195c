"""Replay the record of a run over a table, of rules or of a whole case."""

from __future__ import annotations

from collections.abc import Callable, Collection, Mapping
from dataclasses import replace
from functools import partial
from pathlib import Path

from normverk.audit.corrections import LATER_WARNINGS
from normverk.audit.seal import engine_digest, seal_faults
from normverk.audit.verdict import Replay, correction_remarks, lacking
from normverk.audit.wording import changed_clauses, digest_faults, restore_wording
from normverk.batch.case_record import CASE_BATCH_FORMAT, recorded_case_rows
from normverk.batch.recorded_files import recorded_files
from normverk.batch.rules_record import recorded_rows, rules_faults
from normverk.batch.verification import Differences, compare_output
from normverk.errors import InvalidInput, NormverkError
from normverk.library.catalogue import Catalogue
from normverk.library.history import History
from normverk.library.rulebook import Rulebook
from normverk.library.schemas import schema_faults
from normverk.library.timeline import TimelineData, bare_timeline, describe_timeline, restore_history
from normverk.model import Json, Place

_MOST_REMARKS = 10


def replay_batch(record: Json, path: Path, catalogue: Catalogue) -> Replay:
    """The input and the output are found from the record's folder."""
    if broken := schema_faults(
        record, "case-batch-record" if _is_of_case(record) else "batch-record", Place(str(path))
    ):
        lines = (f"{path}, at /{'/'.join(map(str, at))}: {fault.message}" for at, fault in broken[:5])
        raise InvalidInput("\n".join(dict.fromkeys(lines)))
    files, file_faults = recorded_files(record, path.parent)
    faults, books = seal_faults(record) + file_faults, []
    try:
        books = [restore_wording(wording) for wording in record["wording"]]
        faults += [fault for pair in zip(record["wording"], books, strict=True) for fault in digest_faults(*pair)]
        faults += [] if _is_of_case(record) else rules_faults(record, books)
        differences = _compare(record, partial(_recorded_history, record, books), files, _free_kinds(record))
        remarks, notes = differences.remarks(record["summary"]), differences.warning_remarks()
    except NormverkError as error:
        remarks, notes = error.message.splitlines()[:_MOST_REMARKS], []
    found = Replay(not faults, not remarks, None, list(dict.fromkeys(faults)), remarks + notes)
    try:
        return _with_today(found, record, books, None if file_faults else files, catalogue)
    except NormverkError as error:
        return replace(found, same_today=False, today_remarks=error.message.splitlines()[:_MOST_REMARKS])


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


def _with_today(
    found: Replay, record: Json, books: list[Rulebook], files: Mapping[str, Path] | None, catalogue: Catalogue
) -> Replay:
    timelines = _timelines(record)
    if unheld := [code for code in timelines if code not in catalogue.ids()]:
        return lacking(found, f"the code {unheld[0]}")
    today = {(code, book.edition.id): book for code in timelines for book in catalogue.history(code).books}
    for book in books:
        if not (now := today.get((book.code.id, book.edition.id))):
            return lacking(found, f"edition {book.edition.id} of {book.code.id}")
        fresh = [change for change in changed_clauses(book, now) if change not in found.changes]
        found = replace(found, changes=[*found.changes, *fresh])
    if not files:
        return replace(found, today_remarks=["That cannot be told without the input and the output as they were."])
    if found.intact and found.recomputes and not found.changes and _has_same_editions(timelines, catalogue):
        return replace(found, same_today=True)
    differences = _compare(record, catalogue.history, files, None)
    remarks = differences.row_remarks() + differences.warning_remarks()
    if differences.rows:
        remarks += correction_remarks(found.changes, " or ".join(book.edition.id for book in books))
    return replace(found, same_today=not differences.rows, today_remarks=remarks, moved=differences.moved)


def _has_same_editions(timelines: Mapping[str, TimelineData], catalogue: Catalogue) -> bool:
    return all(_starts(each) == _starts(describe_timeline(catalogue.history(code))) for code, each in timelines.items())
