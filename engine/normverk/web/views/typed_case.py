"""What was typed into a form, as the keys of a case file."""

from __future__ import annotations

import json
import re

from normverk.web.query import HEADING, REASON, SELECTION, Query, under
from normverk.web.views.forms import Form

_PLAIN_NUMBER = re.compile(r"-?(0|[1-9]\d{0,14})(\.\d{0,14}[1-9])?", re.ASCII)


def typed_case(form: Form, title: str, query: Query) -> dict[str, object]:
    """All of a case but what it asks for."""
    reasons = under(query, REASON)
    inputs: dict[str, object] = {}
    overrides: dict[str, object] = {}
    for name, typed in form.given.items():
        read = form.fields[name].value if name in form.fields else None
        value = _as_read(typed, read)
        if name in form.book.rules:
            overrides[name] = {"value": value} | ({"reason": reasons[name]} if name in reasons else {})
        else:
            inputs[name] = value
    heading = {"format": 1, "title": title, **_picked(query, HEADING), "code": form.book.code.id}
    parts = {"inputs": inputs, "overrides": overrides}
    return {**heading, **_picked(query, SELECTION), **{key: part for key, part in parts.items() if part}}


def as_written(typed: str) -> object:
    """A plain number as such; anything else as it was typed, with its unit."""
    return json.loads(typed) if _PLAIN_NUMBER.fullmatch(typed) else typed


def _as_read(typed: str, value: object) -> object:
    if isinstance(value, bool):
        return value
    return as_written(typed) if isinstance(value, float) else typed


def _picked(query: Query, keys: tuple[str, ...]) -> Query:
    return {key: query[key] for key in keys if key in query}
