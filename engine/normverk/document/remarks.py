"""The warnings and unchecked assumptions of an answer, each once."""

from __future__ import annotations

from normverk.model import Json


def remarks_of(answer: Json) -> list[Json]:
    """Each warning and unchecked assumption once, with the `items` that it concerns unless it concerns them all."""
    assumed = [
        {"kind": "unchecked", "message": text, "item": step.get("item", "")}
        for step in answer["trace"]
        for text in step.get("assumptions", ())
    ]
    items: dict[tuple[str, str, str], dict[str, None]] = {}
    for each in (*answer["warnings"], *assumed):
        items.setdefault((each["kind"], each["message"], _reason(each, answer)), {})[each.get("item", "")] = None
    count = len(answer.get("items", ()))
    return [
        {"kind": kind, "message": message, "reason": reason, "items": list(names) if len(names) < count else []}
        for (kind, message, reason), names in items.items()
    ]


def _reason(warning: Json, answer: Json) -> str:
    """The engineer's reason for the override that a warning is about."""
    if warning["kind"] != "override":
        return ""
    given = (each for each in answer.get("inputs", ()) if each.get("item") == warning.get("item"))
    words = warning["message"].split()
    return next((each["reason"] for each in given if "reason" in each and each["name"] in words), "")
