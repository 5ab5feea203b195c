"""The record of a batch run, and its replay."""

from __future__ import annotations

from collections.abc import Collection
from dataclasses import replace
from pathlib import Path
from typing import Any

from normverk.audit.corrections import LATER_WARNINGS
from normverk.audit.seal import engine_digest, seal_faults, sealed
from normverk.audit.verdict import Replay, correction_remarks, lacking
from normverk.audit.wording import changed_clauses, digest_faults, embed_wording, restore_wording
from normverk.batch.file_run import open_rows
from normverk.batch.recorded_files import recorded_files
from normverk.batch.request import TableRequest, make_request
from normverk.batch.rows import RowEvaluator
from normverk.batch.verification import Differences, compare_output
from normverk.errors import InvalidInput, NormverkError
from normverk.library.catalogue import Catalogue
from normverk.library.history import History
from normverk.library.meaning import closure_digests, digest
from normverk.library.rulebook import Rulebook
from normverk.library.schemas import schema_faults
from normverk.library.timeline import bare_timeline, describe_timeline, restore_history
from normverk.model import Json, Place


def batch_record(history: History, evaluator: RowEvaluator, files: Json, summary: Json) -> Json:
    """`files` holds the `file_entry` of `input` and of `output`."""
    request, selection, books = evaluator.inputs.request, evaluator.selection, evaluator.inputs.books
    is_named = selection.by_name
    asked = {
        "rules": list(request.rules),
        "inputs": {name: _typed(value, evaluator, name) for name, value in request.inputs.items()},
        "columns": dict(request.columns),
        "date_column": request.date_column,
        "sheet": evaluator.inputs.source.sheet or None,
        "decimal": request.decimal,
        "date_order": request.date_order,
    }
    body = {
        "code": history.code.id,
        "on": selection.asked and selection.asked.text,
        "edition": selection.book.edition.id if is_named else None,
        "request": asked,
        **files,
        "rules_sha256": _rules_digest(books, request),
        "summary": summary,
        "editions_held": [{"id": book.edition.id, "in_force": book.edition.in_force.text} for book in history.books],
        "timeline": describe_timeline(history),
        "wording": [embed_wording(book, _names(request)) for book in books],
    }
    return sealed("batch", body)


def _typed(value: Any, evaluator: RowEvaluator, name: str) -> Any:
    """An input as JSON. Anything but plain text, a number or yes/no is kept as it was read."""
    if value is None or type(value) in {str, int, float, bool}:
        return value
    book = evaluator.inputs.books[-1]
    read, unit = evaluator.inputs.fixed[book].get(name), book.declaration(name).unit
    if isinstance(read, tuple):
        return [f"{item!r} {unit}".rstrip() for item in read]
    return f"{read!r} {unit}" if unit else read


def _names(request: TableRequest) -> list[str]:
    return [*request.rules, *request.inputs, *request.columns]


def _rules_digest(books: tuple[Rulebook, ...] | list[Rulebook], request: TableRequest) -> str:
    return digest({book.edition.id: closure_digests(book, _names(request)) for book in books})


def replay_batch(record: Json, path: Path, catalogue: Catalogue) -> Replay:
    """The input and the output are found from the record's folder."""
    if broken := schema_faults(record, "batch-record", Place(str(path))):
        lines = (f"{path}, at /{'/'.join(map(str, at))}: {fault.message}" for at, fault in broken[:5])
        raise InvalidInput("\n".join(dict.fromkeys(lines)))
    files, file_faults = recorded_files(record, path.parent)
    faults, books = seal_faults(record) + file_faults, []
    try:
        request = make_request(**record["request"])
        books = [restore_wording(wording) for wording in record["wording"]]
        faults += [fault for pair in zip(record["wording"], books, strict=True) for fault in digest_faults(*pair)]
        if _rules_digest(books, request) != record["rules_sha256"]:
            faults.append("The wording of the rules does not match its SHA-256.")
        free_kinds = () if record["engine_digest"] == engine_digest() else LATER_WARNINGS
        differences = _compare(record, _recorded_history(record, books), files, free_kinds)
        remarks, notes = differences.remarks(record["summary"]), differences.warning_remarks()
    except NormverkError as error:
        remarks, notes = error.message.splitlines()[:10], []
    found = Replay(not faults, not remarks, None, list(dict.fromkeys(faults)), remarks + notes)
    return _with_today(found, record, books, None if file_faults else files, catalogue)


def _recorded_history(record: Json, books: list[Rulebook]) -> History:
    """Every edition, so that the choice among them is made anew. One that could not apply has no wording."""
    timeline = record.get("timeline") or bare_timeline(record["code"], record["editions_held"])
    return restore_history(timeline, {book.edition.id: book for book in books}.get)


def _compare(record: Json, history: History, files: dict[str, Path], free_kinds: Collection[str] | None) -> Differences:
    selection = history.select(record["on"], record["edition"])
    return compare_output(
        open_rows(history, selection, files["input"], make_request(**record["request"])),
        files["output"],
        free_kinds=free_kinds,
    )


def _with_today(
    found: Replay, record: Json, books: list[Rulebook], files: dict[str, Path] | None, catalogue: Catalogue
) -> Replay:
    if record["code"] not in catalogue.ids():
        return lacking(found, f"the code {record['code']}")
    try:
        history = catalogue.history(record["code"])
        today = {book.edition.id: book for book in history.books}
        for book in books:
            if book.edition.id not in today:
                return lacking(found, f"edition {book.edition.id} of {record['code']}")
        changes = [change for book in books for change in changed_clauses(book, today[book.edition.id])]
        found = replace(found, changes=[change for n, change in enumerate(changes) if change not in changes[:n]])
        if not files:
            return replace(found, today_remarks=["That cannot be told without the input and the output as they were."])
        held = [{"id": book.edition.id, "in_force": book.edition.in_force.text} for book in history.books]
        if found.intact and found.recomputes and not changes and held == record["editions_held"]:
            return replace(found, same_today=True)
        differences = _compare(record, history, files, None)
    except NormverkError as error:
        return replace(found, same_today=False, today_remarks=error.message.splitlines()[:10])
    remarks = differences.row_remarks() + differences.warning_remarks()
    remarks += (
        correction_remarks(found.changes, " or ".join(book.edition.id for book in books)) if differences.rows else []
    )
    return replace(found, same_today=not differences.rows, today_remarks=remarks, moved=differences.moved)
