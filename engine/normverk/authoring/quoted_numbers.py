"""The numbers that a rule rests on, and those that a summary quotes."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterator

from normverk.model import Rule

# Not a digit of a name (C2), of a clause number (5.5.2) or of a unit (m^2).
_NUMBER = re.compile(r"(?<![\w.^])\d+(?:\.\d+)?(?:[eE][+-]?\d+)?(?!\.?\d)")
_BODY_KEYS = ("value", "formula", "interval", "cases", "valid", "when", "then", "from", "to")


def numbers_of(rule: Rule) -> Counter[float]:
    """Those of its body, its limits and its tables, without their signs."""
    found = Counter(_written(rule.data))
    for table in {lookup.table for lookup in rule.lookups}:
        columns = [column.name for column in table.columns if column.name not in ("note", "reading")]
        found.update(_written([cell.replace("..", " ") for column in columns for cell in table.cells(column)]))
    return found


def _written(part: object) -> Iterator[float]:
    if isinstance(part, dict):
        yield from _written([part[key] for key in _BODY_KEYS if key in part])
    elif isinstance(part, list):
        for item in part:
            yield from _written(item)
    else:
        yield from map(float, _NUMBER.findall(str(part)))


def quoted_numbers(prose: str) -> dict[float, str]:
    """Each number with its spelling. Prose may group thousands with a space, and have a decimal comma."""
    grouped = re.findall(r"(?<![\w.])\d{1,3}(?:[ \u00a0\u202f,]\d{3})+(?!\d)", prose)
    commas = re.findall(r"(?<![\w.,])\d+,\d+", prose)
    found = {float(text.replace(",", ".")): text for text in commas}
    found |= {float(re.sub(r"\D", "", text)): text for text in grouped}
    for text in (*grouped, *commas):
        prose = prose.replace(text, " ")
    return found | {float(text): text for text in _NUMBER.findall(prose)}
