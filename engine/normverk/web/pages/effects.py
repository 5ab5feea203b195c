"""The effects of a load model on a bridge, and their ratio to those of another."""

from __future__ import annotations

from contextlib import suppress
from typing import NamedTuple

from fastapi import APIRouter, Request, Response
from markupsafe import Markup

from normverk.api.code import Code
from normverk.api.effects import Comparison, Effects, compare_effects, effects
from normverk.api.library import Library
from normverk.document.answer import working_blocks
from normverk.document.answer_data import AnswerData
from normverk.document.html import fragment
from normverk.errors import InvalidInput, NormverkError, quoted
from normverk.model import Rule
from normverk.procedures.effects.ranges import read_range
from normverk.procedures.load_models.definition import PROCEDURE
from normverk.procedures.load_models.spans import is_range, read_sections, read_spans
from normverk.web.links import Links
from normverk.web.live import CurrentLibrary
from normverk.web.query import BEFORE, INPUT, Query, Untidy, read_form, read_query, under
from normverk.web.rendering import page
from normverk.web.views.forms import Form, length_inputs

# The parameters of each model: its name, its date, its edition, and the prefix of its inputs.
_FIRST = ("model", "on", "edition", INPUT)
_SECOND = ("against", "against_on", "against_edition", "against.")
_BRIDGE = ("spans", "at", "step", "proportions")

router = APIRouter()


class Side:
    """One of the two models, with the form of its inputs once it is chosen."""

    def __init__(self, library: Library, query: Query, keys: tuple[str, str, str, str]) -> None:
        self.key, self.on_key, self.edition_key, prefix = keys
        self.chosen = query.get(self.key, "")
        self.given = under(query, prefix)
        self.error: NormverkError | None = None
        self.form: Form | None = None
        if not self.chosen:
            return
        code_id, _, self.model = self.chosen.partition(":")
        try:
            if not self.model:
                raise InvalidInput(f"A load model is named CODE:MODEL, not {quoted(self.chosen)}.")
            self.code: Code = library.code(code_id, query.get(self.on_key), query.get(self.edition_key))
            book = self.code.selection.book
            rule = book.rule(self.model)
            self.form = Form(book, [self.model], self.given, prefix, {"spans", *length_inputs(rule)})
        except NormverkError as error:
            self.error = error
        self.links = Links(
            code_id, {key: query[own] for key, own in (("on", keys[1]), ("edition", keys[2])) if own in query}
        )

    @property
    def is_valid(self) -> bool:
        return bool(self.form and self.form.is_valid)


class _Shown(NamedTuple):
    body: Markup = Markup()
    steps: tuple[Markup, ...] = ()
    bridge_error: NormverkError | None = None


@router.get("/effects")
def effects_page(request: Request, library: CurrentLibrary) -> Response:
    _drop_stale_inputs(request)
    query = read_form(request, *_FIRST, *_SECOND, *_BRIDGE)
    first, second = Side(library, query, _FIRST), Side(library, query, _SECOND)
    shown = _Shown()
    if first.is_valid and (second.is_valid or not second.chosen) and "spans" in query:
        shown = _outcome(first, second, query)
    models = _models(library)
    listed = {f"{code.id}:{rule.name}" for code, rules in models for rule in rules}
    sides = (first, second)
    return page("load_models.html", query=query, models=models, listed=listed, sides=sides, **shown._asdict())


def _drop_stale_inputs(request: Request) -> None:
    """What was typed for one model is not carried over to another that is chosen in its place."""
    sent = request.query_params
    changed = [keys for keys in (_FIRST, _SECOND) if sent.get(BEFORE + keys[0], "") not in {"", sent.get(keys[0])}]
    if stale := tuple(key for keys in changed for key in keys[2:]):
        query = read_query(request, *_FIRST, *_SECOND, *_BRIDGE, BEFORE)
        raise Untidy({name: value for name, value in query.items() if not name.startswith((*stale, BEFORE))})


def _models(library: Library) -> list[tuple[Code, list[Rule]]]:
    """The load models of each code that can be read."""
    found = []
    for code_id in library.codes():
        with suppress(NormverkError):
            code = library.code(code_id)
            found.append((code, [rule for rule in code.selection.book.rules.values() if rule.procedure == PROCEDURE]))
    return [(code, models) for code, models in found if models]


def _outcome(first: Side, second: Side, query: Query) -> _Shown:
    spans, at, step, proportions = map(query.get, _BRIDGE)
    try:
        if not second.chosen and (step or proportions):
            raise InvalidInput("A step and proportions go with a range of spans, in a comparison of two models.")
        ranged = second.chosen and is_range(spans)
        beam = read_range(query["spans"], step, proportions)[0] if ranged else read_spans(spans)
        at = None if ranged else at
        read_sections(at, sum(beam))
        # Each model is tried alone first, so that an error shows beside its own fields.
        alone = [_alone(side, beam, at) for side in (first, second) if side.chosen]
        if not (alone[0] and all(alone)):
            return _Shown()
        found = _compared(first, second, query) if second.chosen else alone[0]
    except NormverkError as error:
        return _Shown(bridge_error=error)
    answers: list[AnswerData] = [found.to_dict()]
    answers += [found.to_dict()["against"]] if isinstance(found, Comparison) else []
    for side, each in zip((first, second), answers, strict=False):
        assert side.form
        side.form.mark_unused(each["trace"])
    return _Shown(found.html(), tuple(fragment(working_blocks(each["trace"], each["code"]), 3) for each in answers))


def _alone(side: Side, beam: tuple[float, ...], at: str | None) -> Effects | None:
    try:
        return effects(side.code, side.model, beam, side.given, at=at)
    except NormverkError as error:
        assert side.form
        side.form.blame(error)
        return None


def _compared(first: Side, second: Side, query: Query) -> Comparison:
    spans, at, step, proportions = map(query.get, _BRIDGE)
    book = second.code.selection.book
    # Each model has its own fields here, so a blank one must not take the other's value.
    own = dict.fromkeys(name for name in first.given if name in book.inputs or name in book.rules) | second.given
    models = (first.code, first.model, second.code, second.model)
    return compare_effects(*models, spans, first.given, against_inputs=own, at=at, step=step, proportions=proportions)
