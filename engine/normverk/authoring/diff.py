"""Compare two rulebooks in meaning: two editions of a code, or a code and the one that it extends."""

from __future__ import annotations

from normverk.authoring.rule_diff import (
    differences,
    input_differences,
    paired_lookups,
    reading_text,
    rule_differences,
    table_difference,
    wording,
)
from normverk.library.editions import clause_order
from normverk.library.meaning import meaning_digest, prose
from normverk.library.publication import Clause
from normverk.library.rulebook import Rulebook
from normverk.model import Json, Rule, Table

ClauseKey = tuple[str, str]


def compare(old: Rulebook, new: Rulebook) -> Json:
    """`clauses` holds only those that differ, and `affected` the rules that change through something that they use."""
    inputs: list[Json] = [
        {"name": name, "differences": found}
        for name, declared in new.inputs.items()
        if name in old.inputs and (found := input_differences(old.inputs[name], declared))
    ]
    details: dict[ClauseKey, list[Json]] = {}
    for name in new.rules | old.rules:
        if detail := _rule_detail(old.rules.get(name), new.rules.get(name)):
            rule = new.rules.get(name)
            home = rule if rule and (rule.held or old.code.id != new.code.id) else old.rules[name]
            # A national choice that is dropped belongs to the clause that had it, and not to the base.
            if (
                rule
                and name in old.rules
                and old.rules[name].origin.code == old.code.id == new.code.id != home.origin.code
            ):
                home = old.rules[name]
            details.setdefault((home.origin.code, home.origin.clause), []).append(detail)
    changed = {detail["name"] for found in details.values() for detail in found}
    affected = _affected(old, new, changed, {each["name"] for each in inputs})
    before, after = _clauses(old), _clauses(new)
    keys = sorted(
        before | after | details, key=lambda key: (key[0] != new.code.id, key[0], clause_order(key[1], new.code))
    )
    entries = (_clause_entry(old, new, key, before.get(key), after.get(key), details.get(key, [])) for key in keys)
    clauses = [entry for entry in entries if entry]
    for entry in clauses:
        entry["rules"] += [
            each["name"] for each in affected if (each["code"], each["clause"]) == (entry["code"], entry["clause"])
        ]
    unheld = [
        clause
        for clause, absence in new.absent.items()
        if old is not new and absence.kind == "not_in_source" and clause in old.absent
    ]
    return {
        "code": new.code.id,
        "code_title": new.code.title,
        "old": _side(old),
        "new": _side(new),
        "clauses": clauses,
        "inputs": inputs,
        "affected": affected,
        "not_compared": unheld,
    }


def _side(book: Rulebook) -> Json:
    return {"code": book.code.id, "edition": book.edition.id, "in_force": book.edition.in_force.text}


def _clauses(book: Rulebook) -> dict[ClauseKey, Clause]:
    return {(layer.code.id, key): clause for layer in book.layers for key, clause in layer.clauses.items()}


def _is_unheld(rule: Rule | None) -> bool:
    return bool(rule and rule.absence == "missing")


def _rule_detail(old: Rule | None, new: Rule | None) -> Json | None:
    before, after = (rule if rule and rule.held else None for rule in (old, new))
    rule = after or before
    if not rule or before is after:
        return None
    found = rule_differences(before, after) if before and after else []
    if before and after:
        change = "changed" if found else ""
    else:
        change = "not_held" if _is_unheld(old) or _is_unheld(new) else "added" if after else "repealed"
    if not change:
        return None
    return {
        "name": rule.name,
        "title": rule.title,
        "unit": rule.unit,
        "change": change,
        "old": before and wording(before),
        "new": after and wording(after),
        "differences": found,
    }


def _affected(old: Rulebook, new: Rulebook, rules: set[str], inputs: set[str]) -> list[Json]:
    """A reworded note changes no answer, so only what differs in meaning is a cause."""
    causes = inputs | {
        name
        for name in rules
        if name not in old.rules
        or name not in new.rules
        or meaning_digest(old.rules[name]) != meaning_digest(new.rules[name])
    }
    return [
        {"name": name, "title": rule.title, "code": rule.origin.code, "clause": rule.origin.clause, "through": through}
        for name, rule in new.rules.items()
        if name not in rules and (through := [used for used in new.closure([name]) if used in causes])
    ]


def _clause_facts(clause: Clause) -> Json:
    texts = {"title": clause.title, "summary": clause.summary, "advice": clause.advice, "force": clause.force}
    texts |= {"settles": ", ".join(sorted(clause.settles)), "reading": reading_text(clause.reading)}
    return {key: prose(text) for key, text in texts.items()}


def _tables(old: Rulebook, new: Rulebook, names: list[str]) -> list[Json]:
    """The table of a wording that is not held is unknown, and one that another rule read before is not new."""
    tables = {}
    for name in names:
        rules = [book.rules.get(name) for book in (old, new)]
        if any(map(_is_unheld, rules)):
            continue
        for before, after in paired_lookups(*(rule.lookups if rule else [] for rule in rules)):
            is_old = not before.table.rows and _reads(old, after.table)
            stays = not after.table.rows and _reads(new, before.table)
            if not (is_old or stays or before.table is after.table or after.table.name in tables):
                tables[after.table.name] = table_difference(before, after)
    return [table for table in tables.values() if table]


def _reads(book: Rulebook, table: Table) -> bool:
    return any(lookup.table.rows == table.rows for rule in book.rules.values() for lookup in rule.lookups)


def _clause_entry(
    old: Rulebook, new: Rulebook, key: ClauseKey, before: Clause | None, after: Clause | None, details: list[Json]
) -> Json | None:
    found = differences(_clause_facts(before), _clause_facts(after)) if before and after else []
    names = [*(after.rules if after and after is not before else ()), *(detail["name"] for detail in details)]
    tables = _tables(old, new, list(dict.fromkeys(names)))
    absences = [layer.absent.get(key[1]) for layer in (*old.layers, *new.layers) if layer.code.id == key[0]]
    absence = next(filter(None, absences), None)
    if before and after:
        change = "reworded" if found or details or tables else ""
    elif absence and absence.kind == "not_in_source":
        change = "not_held"
    elif old.code.id != new.code.id:
        change = "chosen" if after else "not_in_force"
    else:
        change = "added" if after else "repealed"
    if not change:
        return None
    clause = after or before
    return {
        "clause": key[1],
        "code": key[0],
        "title": clause.title if clause else absence.title if absence else "",
        "change": change,
        "rules": [detail["name"] for detail in details],
        "settles": list(clause.settles) if clause else [],
        "old": before and _clause_facts(before),
        "new": after and _clause_facts(after),
        "differences": found,
        "details": details,
        "tables": tables,
    }
