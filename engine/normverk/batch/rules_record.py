"""The record of rules that were evaluated for every row of a table."""

from __future__ import annotations

from pathlib import Path

from normverk.audit.seal import sealed
from normverk.audit.wording import embed_wording
from normverk.batch.file_run import open_rows
from normverk.batch.request import TableRequest, make_request
from normverk.batch.rows import RowEvaluator
from normverk.library.history import History
from normverk.library.meaning import closure_digests, digest
from normverk.library.rulebook import Rulebook
from normverk.library.timeline import describe_timeline
from normverk.model import Json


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


def _typed(value: object, evaluator: RowEvaluator, name: str) -> object:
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


def recorded_rows(record: Json, history: History, table: Path) -> RowEvaluator:
    """The run that a record asked for, under some history of its code."""
    selection = history.select(record["on"], record["edition"])
    return open_rows(history, selection, table, make_request(**record["request"]))


def rules_faults(record: Json, books: list[Rulebook]) -> list[str]:
    is_same = _rules_digest(books, make_request(**record["request"])) == record["rules_sha256"]
    return [] if is_same else ["The wording of the rules does not match its SHA-256."]
