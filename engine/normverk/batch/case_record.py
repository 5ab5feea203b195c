"""The record of a case that was run for every row of a table."""

from __future__ import annotations

import json
from collections.abc import Callable
from pathlib import Path
from typing import cast

from normverk.audit.record import recorded_case
from normverk.audit.seal import sealed
from normverk.audit.shapes import RecordData
from normverk.audit.wording import embed_wording
from normverk.batch.case_evaluator import CaseEvaluator, PreparedCase
from normverk.batch.case_names import names_in
from normverk.batch.request import make_case_request
from normverk.batch.table_evaluator import ResultKind
from normverk.library.history import History
from normverk.library.timeline import describe_timeline
from normverk.model import Json
from normverk.tabular.opening import open_table

CASE_BATCH_FORMAT = 2


def case_batch_record(evaluator: CaseEvaluator, files: Json, summary: Json) -> Json:
    """`files` holds the `file_entry` of `input` and of `output`."""
    prepared = evaluator.prepared
    case, request = prepared.case, prepared.request
    body = {
        "code": case.code,
        "case": case.data,
        "files": case.files,
        "figures": case.figures,
        "reading_warnings": [each.to_dict() for each in case.warnings],
        "request": {
            "inputs": evaluator.inputs.fixed,
            "columns": dict(request.columns),
            "shared": request.shared,
            "date_column": request.date_column,
            "sheet": evaluator.source.sheet or None,
            "decimal": request.decimal,
            "date_order": request.date_order,
        },
        **files,
        "results": [{"name": name, **kind._asdict()} for name, kind in evaluator.results.items()],
        "summary": summary,
        "timelines": {code: describe_timeline(history) for code, history in prepared.histories.items()},
        "wording": [embed_wording(book, [*names_in(case, book), *evaluator.used_in(book)]) for book in prepared.books],
    }
    return sealed("batch", json.loads(json.dumps(body)), CASE_BATCH_FORMAT)


def recorded_case_rows(record: Json, history_of: Callable[[str], History], table: Path) -> CaseEvaluator:
    """The run that a record asked for, with the columns that it had."""
    case = recorded_case(cast("RecordData", record))
    prepared = PreparedCase(case, history_of, make_case_request(**record["request"]))
    source = open_table(table, prepared.expected_headers(), prepared.request.sheet)
    results = {each["name"]: ResultKind(*(each[key] for key in ResultKind._fields)) for each in record["results"]}
    return CaseEvaluator(prepared, source, results=results)
