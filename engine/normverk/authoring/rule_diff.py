"""How one rule, input or table differs between two editions, in meaning."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from itertools import zip_longest
from typing import Any

from normverk.formulas.printing import canonical
from normverk.library.meaning import prose, rule_meaning, table_meaning
from normverk.model import Input, Json, Lookup, Reading, Rule
from normverk.numbers import exact, readable


def differences(old: Json, new: Json) -> list[Json]:
    """`{what, old, new}` for each key whose text differs."""
    pairs = ((key, old.get(key, ""), new.get(key, "")) for key in old | new)
    return [{"what": key, "old": before, "new": after} for key, before, after in pairs if before != after]


def reading_text(reading: Reading) -> str:
    return prose(f"{reading.status}: {reading.reason}") if reading.reason else reading.status


def _bounds_text(declared: Input | Rule) -> str:
    return ", ".join(f"{key} {exact(bound)}" for key, bound in declared.bounds._asdict().items() if bound is not None)


def input_differences(old: Input, new: Input) -> list[Json]:
    def facts(declared: Input, other: Input) -> Json:
        return {
            "type": declared.type,
            "unit": declared.unit,
            "bounds": _bounds_text(declared),
            "default": "" if declared.default is None else readable(declared.default, 15),
            "optional": readable(declared.optional),
            "choices": ", ".join(sorted(declared.choices.keys() - other.choices.keys())),
            "other names": ", ".join(
                f"{a} for {b}" for a, b in sorted(declared.aliases.items() - other.aliases.items())
            ),
        }

    return differences(facts(old, new), facts(new, old))


def wording(rule: Rule) -> list[Json]:
    """Each case as `{when, formula, text}`; `formula` is blank unless the body is one."""
    return [
        {
            "when": case.when and canonical(case.when),
            "formula": case.body.formula and canonical(case.body.formula),
            "text": case.body.summary(rule),
        }
        for case in rule.cases
    ]


def wording_lines(cases: list[Json]) -> list[str]:
    if len(cases) == 1 and not cases[0]["when"]:
        return [cases[0]["text"]]
    return [f"{'when ' + case['when'] if case['when'] else 'otherwise'}: {case['text']}" for case in cases]


def _leaves(data: Any, path: str) -> Iterator[tuple[str, str]]:
    """A definition's values by path. A list's item goes by its id or name where that is unique."""
    if data in ({}, []):
        yield path, "empty"
    elif isinstance(data, dict):
        for key, value in data.items():
            yield from _leaves(value, f"{path}.{key}")
    elif isinstance(data, list):
        labels = [str(item.get("id", item.get("name", ""))) if isinstance(item, dict) else "" for item in data]
        if not all(labels) or len(set(labels)) < len(labels):
            labels = [str(position) for position in range(1, len(data) + 1)]
        else:
            yield f"{path} order", ", ".join(labels)
        for label, item in zip(labels, data, strict=True):
            yield from _leaves(item, f"{path}[{label}]")
    else:
        yield path, prose(data) if isinstance(data, str) else "" if data is None else readable(data, 15)


def _facts(rule: Rule) -> Json:
    readings = [reading_text(rule.reading)]
    readings += [
        f"{'when ' + canonical(case.when) if case.when else 'otherwise'}: {reading_text(case.reading)}"
        for case in rule.cases
        if case.reading.reason
    ]
    return {
        "formula": "\n".join(wording_lines(wording(rule))),
        "unit": rule.unit,
        "type": rule.type,
        "check": readable(rule.check),
        "procedure": rule.procedure,
        "validity": "\n".join(sorted(f"{canonical(limit.when)}: {prose(limit.reason)}" for limit in rule.valid)),
        "force": rule.force,
        "reading": "\n".join(readings),
        "bounds": _bounds_text(rule),
        "note": prose(" ".join([rule.note, *(case.note for case in rule.cases)])),
    } | dict(_leaves(rule.definition, "definition") if rule.procedure else ())


def rule_differences(old: Rule, new: Rule) -> list[Json]:
    """Both must be held. Table cells are only mentioned; `table_difference` lists them."""
    before, after = rule_meaning(old), rule_meaning(new)
    found = differences(_facts(old), _facts(new))
    if before["cases"] == after["cases"]:  # a renamed table or column
        found = [each for each in found if each["what"] != "formula"]
    if old.origin.code == new.origin.code:
        found += differences({"clause": old.origin.clause}, {"clause": new.origin.clause})
    rows = [[case["lookup"]["rows"] for case in side["cases"] if "lookup" in case] for side in (before, after)]
    if any(one != other for one, other in zip(*rows, strict=False)):
        found.append({"what": "table", "old": "", "new": "cells that it reads have changed"})
    return found


def paired_lookups(old: list[Lookup], new: list[Lookup]) -> list[tuple[Lookup, Lookup]]:
    """Each table with its other self: by name, then in order. One without a partner is paired with no rows."""
    before, after = ({lookup.table.name: lookup for lookup in side} for side in (old, new))
    gone, come = ([own[name] for name in own if name not in other] for own, other in ((before, after), (after, before)))
    pairs = [(before[name], after[name]) for name in after if name in before]
    return pairs + [(one or _emptied(other), other or _emptied(one)) for one, other in zip_longest(gone, come)]


def _emptied(lookup: Lookup) -> Lookup:
    return replace(lookup, table=lookup.table._replace(rows=()))


def table_difference(old: Lookup, new: Lookup) -> Json | None:
    """The rows that differ, as `{old, new}` cells under all columns of both tables; None for a row that one lacks.

    `whole` names the side that alone has the table, if only one does.
    """
    before, after = table_meaning(old.table), table_meaning(new.table)
    units = after["units"] | before["units"] | after["units"]
    rows = [[tuple(row.get(name, "") for name in units) for row in table["rows"]] for table in (before, after)]
    shared = set(rows[0]) & set(rows[1])
    removed, added = ([row for row in side if row not in shared] for side in rows)
    pairs: list[tuple[Any, Any]] = []
    # Rows are paired by their keys and position first; then, as when a limit moves, by their keys and result.
    for names in ([*new.match, *new.columns], [*new.match, new.result] if new.columns else None):
        positions = [list(units).index(name) for name in names or ()]
        waiting = {tuple(row[n] for n in positions): row for row in added} if names else {}
        for row in list(removed):
            if partner := waiting.pop(tuple(row[n] for n in positions), None):
                pairs.append((row, partner))
                removed.remove(row)
                added.remove(partner)
    pairs += [(row, None) for row in removed] + [(None, row) for row in added]
    order = {row: position for side in rows for position, row in enumerate(side)}
    unit_changes = differences(
        *({f"unit of {name}": unit for name, unit in each["units"].items()} for each in (before, after))
    )
    if not pairs and not unit_changes:
        return None
    return {
        "name": new.table.name,
        "title": new.title,
        "columns": [{"name": name, "unit": unit} for name, unit in units.items()],
        "whole": "new" if not old.table.rows else "old" if not new.table.rows else None,
        "differences": unit_changes,
        "rows": [
            {"old": one and list(one), "new": other and list(other)}
            for one, other in sorted(pairs, key=lambda pair: order[pair[1] or pair[0]])
        ],
    }
