"""What a rule, input or table means, apart from layout, comments, titles and examples, and digests of that."""

from __future__ import annotations

import hashlib
import json
from collections.abc import Collection, Iterable
from functools import lru_cache
from typing import Any

from normverk.formulas.printing import canonical
from normverk.library.rulebook import Rulebook
from normverk.model import Case, Input, Json, Lookup, Reading, Rule, Table, plain


def digest(data: Any) -> str:
    """SHA-256 of JSON data, whatever its key order, and whether a number is written 2 or 2.0."""
    text = json.dumps(_uniform(data), sort_keys=True, separators=(",", ":"), allow_nan=False)
    return hashlib.sha256(text.encode()).hexdigest()


def _uniform(data: Any) -> Any:
    if isinstance(data, dict):
        return {key: _uniform(value) for key, value in data.items()}
    if isinstance(data, list | tuple):
        return [_uniform(item) for item in data]
    return int(data) if isinstance(data, float) and data.is_integer() else data


def prose(text: str) -> str:
    return " ".join(text.split())


def table_meaning(table: Table) -> Json:
    """Rows by column name, so that the order of columns does not count."""
    names = [column.name for column in table.columns]
    return {"units": dict(table.columns), "rows": [dict(zip(names, row, strict=True)) for row in table.rows]}


def input_meaning(declared: Input) -> Json:
    return {
        "type": declared.type,
        "unit": declared.unit,
        "bounds": declared.bounds._asdict(),
        "choices": sorted(declared.choices),
        "aliases": dict(declared.aliases),
        "default": plain(declared.default),
        "optional": declared.optional,
    } | _present(assumed=prose(declared.assumed))


def rule_meaning(rule: Rule) -> Json:
    if not rule.held:
        return {"absent": rule.cases[0].kind}
    return {
        "type": rule.type,
        "unit": rule.unit,
        "force": rule.force,
        "check": rule.check,
        "procedure": rule.procedure,
        "bounds": rule.bounds._asdict(),
        "reading": _reading(rule.reading),
        "valid": [{"when": canonical(limit.when), "reason": prose(limit.reason)} for limit in rule.valid],
        "cases": [_case(case) for case in rule.cases],
    } | _present(
        cautions=[[canonical(each.when), each.kind, prose(each.message)] for each in rule.cautions],
        caveat=prose(rule.caveat),
    )


def _present(**parts: object) -> Json:
    return {key: part for key, part in parts.items() if part}


def _reading(reading: Reading) -> Json:
    return {"status": reading.status, "reason": prose(reading.reason)}


def _case(case: Case) -> Json:
    content = case.content
    if case.kind == "formula":
        content = canonical(content)
    elif case.kind == "lookup":
        content = _lookup(content)
    elif isinstance(content, str):
        content = prose(content)
    meaning = {"when": case.when and canonical(case.when), "reading": _reading(case.reading), case.kind: plain(content)}
    return meaning | _present(caveat=prose(case.caveat))


def _lookup(lookup: Lookup) -> Json:
    """Only the columns that it reads count, and the order of rows only where the method depends on it."""
    read = [*lookup.match, *lookup.columns, lookup.result, "reading"]
    rows = list(zip(*map(lookup.table.cells, read), strict=True))
    return {
        "method": lookup.method,
        "match": [canonical(formula) for formula in lookup.match.values()],
        "of": lookup.of and canonical(lookup.of),
        "hold": [lookup.hold_below, lookup.hold_above],
        "take": lookup.take,
        "rows": sorted(rows, key=lambda row: row[: len(lookup.match)]),
    }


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
