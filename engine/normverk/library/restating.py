"""In format 2, a rule under `change: amend` names only the keys that change."""

from __future__ import annotations

from normverk.errors import InvalidRules, quoted, suggestion
from normverk.model import Json

_BODIES = ("value", "formula", "interval", "lookup", "cases", "missing", "procedure")
# An example belongs to the edition that states it, and `was` to the one that renames.
_NOT_KEPT = ("examples", "was")


def lasting_keys(written: Json) -> Json:
    return {key: value for key, value in written.items() if key not in _NOT_KEPT}


def restated(earlier: Json, changes: Json) -> Json:
    """The whole rule. A null removes a key, and a body takes the place of the earlier one, whatever its kind."""
    kept = lasting_keys(earlier)
    for key in changes.keys() - {*earlier, *_NOT_KEPT}:
        if changes[key] is None and (hint := suggestion(key, kept)) and key not in (*_BODIES, "valid"):
            raise InvalidRules(f"It has no key {quoted(key)} to remove.{hint}")
    if any(changes.get(body) is not None for body in _BODIES if body not in kept):
        kept = {key: value for key, value in kept.items() if key not in (*_BODIES, "definition")}
    return {key: value for key, value in (kept | changes).items() if value is not None}


def as_whole_rule(changes: Json) -> Json:
    """Changes in a form that the schema of a whole rule can check. A definition waits until its procedure is known."""
    paired = {"procedure", "definition"}
    named = {key for key, value in changes.items() if value is not None}
    waiting = set() if paired <= named else paired
    return {"title": "?"} | {key: value for key, value in changes.items() if key in named - waiting}
