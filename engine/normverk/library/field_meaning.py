"""The meaning of a rule's parts, taken from all their fields, so that one which is added cannot be forgotten."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import fields, is_dataclass
from typing import TYPE_CHECKING

from normverk.formulas.printing import canonical
from normverk.model import Body, Bounds, Json, Limit, Reading

if TYPE_CHECKING:
    from _typeshed import DataclassInstance

# Stored digests were made with these fields even at their defaults. Any other counts only once it is set, so that
# adding it changes no digest. This never grows.
_IN_EVERY_DIGEST = frozenset(
    [
        "type",
        "unit",
        "force",
        "check",
        "procedure",
        "bounds",
        "reading",
        "valid",
        "when",
        "aliases",
        "default",
        "optional",
    ]
)


def prose(text: str) -> str:
    return " ".join(text.split())


def meaning_of(part: DataclassInstance) -> Json:
    """Every field that `model.field_marks` does not leave out. A body stands under its kind."""
    meaning: Json = {}
    for each in fields(part):
        value, mark = getattr(part, each.name), each.metadata.get("meaning")
        if isinstance(value, Body):
            meaning[value.kind] = value.meaning()
        elif mark != "none" and (each.name in _IN_EVERY_DIGEST or value != each.default):
            meaning[each.name] = _text(value, mark) if isinstance(value, str) else _meant(value)
    return meaning


def _text(text: str, mark: str | None) -> str:
    if mark == "formula":
        return text and canonical(text)
    return prose(text) if mark == "prose" else text


def _meant(value: object) -> object:
    match value:
        case Reading(status, reason):
            return {"status": status, "reason": prose(reason)}
        case Limit(when, reason):
            return {"when": canonical(when), "reason": prose(reason)}
        case Bounds():
            return value._asdict()
        case tuple():
            return list(map(_meant, value))
        case Mapping():
            return dict(value)
    return meaning_of(value) if is_dataclass(value) and not isinstance(value, type) else value
