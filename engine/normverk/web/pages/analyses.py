"""The forms for beams, combinations and sections. Each writes a case file, and shows what that gives."""

from __future__ import annotations

import re
from typing import NamedTuple

from fastapi import APIRouter, Request, Response

from normverk.api.library import Library
from normverk.authoring.yaml_writer import yaml_text
from normverk.errors import MissingInput, NormverkError, UnknownName
from normverk.web.downloads import CASE
from normverk.web.live import CurrentLibrary, readable_books
from normverk.web.query import HEADING, INPUT, REASON, SELECTION, Query, read_form, under
from normverk.web.rendering import page
from normverk.web.views.advice import in_page_words
from normverk.web.views.analysis_form import AnalysisForm
from normverk.web.views.beam_form import BeamForm
from normverk.web.views.case_run import CaseAnswer, answer_case
from normverk.web.views.combine_form import CombineForm
from normverk.web.views.draft import Draft
from normverk.web.views.forms import Form
from normverk.web.views.section_form import SectionForm
from normverk.web.views.typed_case import typed_case

_SHARED = ("code", *SELECTION, *HEADING, INPUT, REASON, "calculate")

router = APIRouter()


class _Outcome(NamedTuple):
    """`faulty` are the analysis's own fields that `error` concerns."""

    case: str = ""
    answer: CaseAnswer | None = None
    error: NormverkError | None = None
    faulty: tuple[str, ...] = ()


@router.get("/beam")
def beam(request: Request, library: CurrentLibrary) -> Response:
    return _form_page(request, library, BeamForm)


@router.get("/combine")
def combine(request: Request, library: CurrentLibrary) -> Response:
    return _form_page(request, library, CombineForm)


@router.get("/section")
def section(request: Request, library: CurrentLibrary) -> Response:
    return _form_page(request, library, SectionForm)


def _form_page(request: Request, library: Library, kind: type[AnalysisForm]) -> Response:
    # Which parameters there are depends on the code and the rows, so they are checked once the form is known.
    query = read_form(request, *request.query_params)
    codes = [book.code for book in readable_books(library) if kind.suits(book)]
    if "code" not in query and len(codes) != 1:
        return page("analysis_start.html", kind=kind, codes=codes)
    code_id, error = query.get("code") or codes[0].id, None
    try:
        code = library.code(code_id, *map(query.get, SELECTION))
    except NormverkError as raised:
        # A wrong date must not cost all else that was typed.
        code, error = library.code(code_id), raised
    book = code.selection.book
    if not kind.suits(book):
        error = error or UnknownName(f"Edition {book.edition.id} of {code_id} has no rules for this analysis.")
    analysis = kind(book, query)
    read_form(request, *_SHARED, *analysis.parameters(), *(["shape"] if kind.variants else []))
    form = Form(book, analysis.rules(), under(query, INPUT), INPUT, analysis.own_inputs())
    outcome = _Outcome(error=error)
    if "calculate" in query and form.is_valid and not error:
        outcome = _outcome(library, analysis, form, query)
    reasons = under(query, REASON)
    shown = {"analysis": analysis, "code": code, "codes": codes, "form": form, "query": query, "reasons": reasons}
    return page("analysis.html", 200, **shown, **outcome._asdict())


def _outcome(library: Library, analysis: AnalysisForm, form: Form, query: Query) -> _Outcome:
    text = ""
    try:
        asked = {"format": 2, "analyses": {analysis.kind: {analysis.kind: analysis.request()}}}
        text = yaml_text(typed_case(form, analysis.title, query) | asked)
        return _Outcome(text, answer_case(library, Draft(CASE, text), {}))
    except NormverkError as raised:
        # The user has not seen the case file, so its lines would tell nothing.
        message = re.sub(rf"(?m)^{re.escape(CASE)}(:\d+)?: ", "", raised.message)
        error = type(raised)(in_page_words(message), raised.names)
    own = tuple(name for name in error.names if name in analysis.parameters())
    declared = [name for name in error.names if name in form.book.inputs or name in form.book.rules]
    if own or not declared or analysis.own_inputs() & {*declared}:
        return _Outcome(text, error=error, faulty=own)
    form.blame(error)
    # A message of several lines may say more than the fields can.
    return _Outcome(text, error=error if isinstance(error, MissingInput) and "\n" in error.message else None)
