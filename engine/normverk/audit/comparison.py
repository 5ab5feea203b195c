"""Hold what a record says against what is computed now."""

from __future__ import annotations

import math
import re
from collections.abc import Iterable, Iterator, Mapping

from normverk.audit.change import NEAR_ZERO, RELATIVE, is_number, same_value
from normverk.errors import quoted
from normverk.formulas.printing import SUBSTITUTED_DIGITS
from normverk.numbers import exact

# A difference between machines can tip the last figure of a number that is shown rounded.
ROUNDED = 10.0 ** (1 - SUBSTITUTED_DIGITS)

_NUMBER = re.compile(r"(\d+(?:\.\d+)?(?:e[-+]?\d+)?)")
_FACT = re.compile(r"[a-z]\w*\.[a-z]\w*|\d+(?:[.:]\d+)*")
# Text that the engine composes. All other text comes from the case or the rules, and must match to the letter.
_COMPOSED = frozenset({"message", "assumptions", "edition_reason"})
# What an entry of format 1 may lack. object other key that is missing from an older record came with a later release.
_OPTIONAL = frozenset(
    {"item", "analysis", "passed", "typed", "symbol", "from", "source", "reason", "code", "edition", "clause", "force"}
    | {"check", "method", "formula", "conditions", "limits", "table", "readings", "notes", "assumptions", "context"}
    | {"title", "value", "unit", "holds", "position", "curve", "rows", "keys", "operands", "used", "takes", "show"}
)


class RecordComparison:
    """For a record from another build of the engine, composed text need only have the same substance.

    That is its names and numbers, and any of `quotes`: the rules' own reasons.
    """

    def __init__(self, *, same_engine: bool, quotes: Iterable[str] = ()) -> None:
        self.quotes = {quote.strip() for quote in quotes}
        self.same_engine = same_engine
        self.reworded: list[str] = []

    def differences(self, recorded: Mapping[str, object], computed: Mapping[str, object]) -> list[str]:
        return [line for key, new in computed.items() for line in self._between(recorded.get(key), new, (key,), key)]

    def _between(self, old: object, new: object, keys: tuple[str, ...], label: str, scale: float = 1) -> Iterator[str]:
        if isinstance(old, dict) and isinstance(new, dict):
            yield from self._mappings(old, new, keys, label)
        elif isinstance(old, list) and isinstance(new, list):
            yield from self._lists(old, new, keys, label)
        elif isinstance(old, str) and isinstance(new, str) and self._same_text(old, new, keys):
            return
        elif not same_value(old, new, RELATIVE * scale if "details" in keys else NEAR_ZERO):
            yield f"{label}: the record has {_shown(old)}, but it recomputes to {_shown(new)}."

    def _mappings(
        self, old: dict[str, object], new: dict[str, object], keys: tuple[str, ...], label: str
    ) -> Iterator[str]:
        lenient = not self.same_engine and keys != ("results",) and keys[-1] != "operands"
        for key in old | new:
            if key in old and key in new:
                yield from self._between(old[key], new[key], (*keys, key), f"{label}, {key}")
            elif key in old and not (lenient and "details" in keys):
                yield f"{label}: the record has {key}, which does not recompute."
            elif key in new and not (lenient and ("details" in keys or key not in _OPTIONAL)):
                yield f"{label}: the record lacks {key}."

    def _lists(self, old: list[object], new: list[object], keys: tuple[str, ...], label: str) -> Iterator[str]:
        if len(old) != len(new):
            named = [[_name(each) for each in side] for side in (old, new)]
            lacking = next((name for name in named[1] if named[0].count(name) < named[1].count(name) and name), "")
            hint = f" It lacks {lacking}." if lacking else ""
            yield f"{label}: the record has {len(old)}, but {len(new)} recompute.{hint}"
            return
        scale = max((abs(each) for each in new if is_number(each)), default=1)
        for position, (before, now) in enumerate(zip(old, new, strict=True), 1):
            yield from self._between(before, now, keys, f"{label}, {_name(now) or position}", max(scale, 1))

    def _same_text(self, old: str, new: str, keys: tuple[str, ...]) -> bool:
        if old == new or _same_but_for_last_digits(old, new, ROUNDED if keys[-1] == "substituted" else RELATIVE):
            return True
        if self.same_engine:
            return False
        is_sentence = "details" in keys and " " in old and " " in new
        is_heading = keys[0] in {"analyses", "results"} and keys[-1] == "title"
        if (keys[-1] in _COMPOSED or is_sentence or is_heading) and self._same_substance(old, new):
            self.reworded.append(new)
            return True
        return False

    def _same_substance(self, old: str, new: str) -> bool:
        before, now = set(_FACT.findall(old)), set(_FACT.findall(new))
        same_facts = (before <= now or now <= before) and (before or not now)
        return bool(same_facts) and all(quote in old for quote in self.quotes if quote in new)


def _same_but_for_last_digits(old: str, new: str, tolerance: float) -> bool:
    """Numbers stand in text too: rounded in a formula, and in full where a result feeds a later input."""
    before, now = _NUMBER.split(old), _NUMBER.split(new)
    numbers = zip(before[1::2], now[1::2], strict=False)
    return before[::2] == now[::2] and all(
        a == b or (max(len(a), len(b)) >= 5 and math.isclose(float(a), float(b), rel_tol=tolerance)) for a, b in numbers
    )


def _name(entry: object) -> str:
    if not isinstance(entry, dict):
        return ""
    name = entry.get("name") or (f"the {entry.get('kind')} warning" if "message" in entry else "")
    return f"{name} of {entry['item']}" if name and "item" in entry else str(name)


def _shown(value: object) -> str:
    return exact(value) if is_number(value) else "nothing" if value is None else quoted(value)
