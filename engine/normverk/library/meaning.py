"""What a rule, input or table means, apart from layout, comments, titles and examples, and digests of that."""

from __future__ import annotations

import hashlib
import json
from collections.abc import Collection, Iterable
from functools import lru_cache

from normverk.library.field_meaning import meaning_of
from normverk.library.field_meaning import prose as prose
from normverk.library.rulebook import Rulebook
from normverk.model import Input, Json, PrintedTable, Rule

_SEQUENCES = (list, tuple)
_AS_THEY_ARE = frozenset({str, int, bool})


def digest(data: object) -> str:
    """SHA-256 of JSON data, whatever its key order, and whether a number is written 2 or 2.0."""
    text = json.dumps(_uniform(data), sort_keys=True, separators=(",", ":"), allow_nan=False)
    return hashlib.sha256(text.encode()).hexdigest()


def _uniform(data: object) -> object:
    if isinstance(data, dict):
        return {key: value if type(value) in _AS_THEY_ARE else _uniform(value) for key, value in data.items()}
    if isinstance(data, _SEQUENCES):
        return [item if type(item) in _AS_THEY_ARE else _uniform(item) for item in data]
    return int(data) if isinstance(data, float) and data.is_integer() else data


def table_meaning(table: PrintedTable) -> Json:
    """Rows by column name, so that the order of columns does not count."""
    names = [column.name for column in table.columns]
    return {"units": dict(table.columns), "rows": [dict(zip(names, row, strict=True)) for row in table.rows]}


def input_meaning(declared: Input) -> Json:
    """The titles of its choices do not count."""
    return meaning_of(declared) | {"choices": sorted(declared.choices)}


def rule_meaning(rule: Rule) -> Json:
    return meaning_of(rule) if rule.held else {"absent": rule.absence}


@lru_cache(maxsize=20_000)
def meaning_digest(declared: Input | Rule) -> str:
    return digest(rule_meaning(declared) if isinstance(declared, Rule) else input_meaning(declared))


def closure_digests(book: Rulebook, names: Iterable[str], overridden: Collection[str] = ()) -> dict[str, str]:
    """The digest of each rule and input that the names may use. Equal digests give equal answers."""
    digests = {}
    for name in book.closure(names, overridden):
        declared = book.declaration(name)
        is_override = name in overridden and isinstance(declared, Rule)
        digests[name] = digest([declared.type, declared.unit]) if is_override else meaning_digest(declared)
    return digests
