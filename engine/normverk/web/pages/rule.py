"""A rule's page, with its form, result and steps; and the case file, sheet and record of that calculation."""

from __future__ import annotations

import json
from collections.abc import Callable
from dataclasses import replace
from functools import lru_cache
from typing import NamedTuple

from fastapi import APIRouter, Request, Response
from markupsafe import Markup

from normverk.api.audit import RECORD, SHEET, Run, run_case
from normverk.api.code import Code
from normverk.api.library import Library
from normverk.audit.record import record_text
from normverk.authoring.states import rule_states
from normverk.authoring.yaml_writer import yaml_text
from normverk.document.answer import remark_blocks, remarks_of
from normverk.document.html import fragment
from normverk.document.inputs import InputRow, inputs_table, is_input
from normverk.document.working import Working
from normverk.errors import NormverkError, UnknownName, quoted
from normverk.model import Rule
from normverk.model.result_data import QuantityData
from normverk.web.downloads import ARCHIVE, CASE, zipped
from normverk.web.live import CurrentLibrary
from normverk.web.query import HEADING, INPUT, REASON, SELECTION, Query, Untidy, read_form, read_query, under
from normverk.web.rendering import Reader
from normverk.web.views.forms import Form
from normverk.web.views.rule_wording import Wording
from normverk.web.views.typed_case import typed_case

_MEDIA_TYPES = {CASE: "application/yaml", SHEET: "text/html", RECORD: "application/json", ARCHIVE: "application/zip"}
_PARAMETERS = (*SELECTION, *HEADING, INPUT, REASON, "unit", "calculate")

router = APIRouter()


class _Answer(NamedTuple):
    result: QuantityData | None = None
    remarks: Markup = Markup()
    inputs: Markup = Markup()
    steps: Markup = Markup()
    unit_error: str = ""


@router.get("/codes/{code_id}/rules/{name}")
def rule_page(request: Request, library: CurrentLibrary, code_id: str, name: str) -> Response:
    query = read_form(request, *_PARAMETERS)
    given = under(query, INPUT)
    # The button's own parameter only tells a form that was sent empty from one that is new.
    if given and query.pop("calculate", ""):
        raise Untidy(query)
    reader = Reader(request, library, code_id, query)
    code = reader.code()
    book = code.selection.book
    rule = book.rule(name)
    history = rule_states(code.history, name)
    code.selection.require_agreement(name)
    has_values = rule.held and not rule.procedure and len(rule.gaps) < len(rule.cases)
    form = Form(book, [name], given, INPUT) if has_values else None
    return reader.page(
        "rule.html",
        rule=rule,
        history=history,
        wording=Wording(book, reader.links, library),
        form=form,
        sent=bool(given or "calculate" in query),
        reasons=under(query, REASON),
        **_answer(code, rule, form, query)._asdict(),
    )


def _answer(code: Code, rule: Rule, form: Form | None, query: Query) -> _Answer:
    if not form or not form.is_valid:
        return _Answer()
    try:
        results = code.evaluate_many([rule.name], form.given)
    except NormverkError as error:
        form.blame(error)
        return _Answer()
    try:
        answer = (results.in_unit(query["unit"]) if "unit" in query else results).to_dict()
    except NormverkError as error:
        return _Answer(unit_error=error.message.removeprefix(f"{rule.name}: "))
    form.mark_unused(answer["trace"])
    reasons, trace = under(query, REASON), answer["trace"]
    overrides = {step["name"]: replace(InputRow.of(step), reason=reasons.get(step["name"], "")) for step in trace}
    return _Answer(
        answer["results"][rule.name],
        remarks=fragment(remark_blocks(remarks_of(answer["warnings"], trace, reasons))),
        inputs=fragment([inputs_table(InputRow.of(step) for step in trace if is_input(step))]),
        steps=fragment(Working(code.id).steps(trace, overrides)),
    )


@router.get("/codes/{code_id}/rules/{name}/{file}")
def download(request: Request, library: CurrentLibrary, code_id: str, name: str, file: str) -> Response:
    if file not in _MEDIA_TYPES:
        raise UnknownName(f"A calculation has no file {quoted(file)}. It has {', '.join(_MEDIA_TYPES)}.")
    query = read_query(request, *_PARAMETERS)
    book = library.code(code_id, *map(query.get, SELECTION)).selection.book
    form = Form(book, [name], under(query, INPUT), INPUT)
    case = typed_case(form, book.rule(name).title, query) | {"results": [name]}
    run = _run(library, json.dumps(case))
    writers: dict[str, Callable[[], str]] = {
        CASE: lambda: yaml_text(case),
        SHEET: run.sheet,
        RECORD: lambda: record_text(run.record),
    }
    files = {each: write().encode(errors="replace") for each, write in writers.items() if file in (each, ARCHIVE)}
    headers = {"content-disposition": f'attachment; filename="{file}"'}
    return Response(files.get(file) or zipped(files), headers=headers, media_type=_MEDIA_TYPES[file])


@lru_cache(maxsize=64)
def _run(library: Library, case: str) -> Run:
    """A sheet quotes its record's digest, which covers the time. So both downloads must come from one run."""
    return run_case(json.loads(case), library)
