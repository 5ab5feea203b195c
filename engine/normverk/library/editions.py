"""Resolve each edition of a code into a rulebook: its own wording, its base, and what it does not have."""

from __future__ import annotations

import re
from dataclasses import replace

from normverk.errors import NormverkError
from normverk.library.amendments import Amendment, Wording
from normverk.library.history import History
from normverk.library.lineage import ordered_editions
from normverk.library.publication import Clause, CodeInfo, Edition
from normverk.library.rulebook import Absence, Rulebook
from normverk.model import Case, Fault, Json, Reading, Rule


def resolve_editions(documents: Json, base: History | None, faults: list[Fault]) -> History:
    data = {key: value for key, value in documents["code"]["data"].items() if key != "format"}
    code = CodeInfo(**data)._replace(replaces=tuple(data.get("replaces", ())))
    wordings: list[Wording] = []
    for edition, held in ordered_editions(documents["editions"], faults):
        amendment = Amendment(code.id, edition, wordings[-1] if wordings else None, faults)
        wordings.append(amendment.apply(held, partial=documents["partial"]))
    if not code.extends:
        faults += (fault for wording in wordings for fault in _baseless(wording))
    books = [
        _rulebook(code, wordings, position, base and _base_book(base, wording.edition, faults))
        for position, wording in enumerate(wordings)
    ]
    return History(code, tuple(books), tuple(wording.entries for wording in wordings))


def clause_order(clause_id: str, code: CodeInfo) -> list[tuple[int, int, str]]:
    """A sort key: 4:9 before 4:10, or with decimal numbering 2:311 before 2:32. Annexes come last."""
    parts = re.findall(r"[0-9]|[^\W0-9]+" if code.numbering == "decimal" else r"[0-9]+|[^\W0-9]+", clause_id)
    return [(0, int(part), "") if part.isdecimal() else (1, 0, part) for part in parts]


def _baseless(wording: Wording) -> list[Fault]:
    places = [entry.place.at("earlier") for entry in wording.entries.values() if entry.earlier == "base"]
    places += [wording.edition.place.at("base_edition")] if wording.edition.base_edition else []
    return [Fault(place, "This speaks of a base, but code.yaml has no 'extends'.") for place in places]


def _base_book(base: History, edition: Edition, faults: list[Fault]) -> Rulebook:
    try:
        if edition.base_edition:
            return base.book(edition.base_edition)
        books = base.books if len(base.books) == 1 else base.select(on=edition.in_force).books
        if len(books) == 1:
            return books[0]
        problem = f"{' or '.join(book.edition.id for book in books)} of {base.code.id} may apply then."
    except NormverkError as error:
        problem = error.message
    faults.append(Fault(edition.place.at("base_edition"), f"{problem} Name the one meant with 'base_edition'."))
    return base.books[-1]


def _stand_in(rule: Rule, absence: Absence) -> Rule:
    case = Case("missing" if absence.kind == "not_in_source" else "not_in_force", absence.message)
    return replace(
        rule, cases=(case,), valid=(), cautions=(), caveat="", reading=Reading(), note="", held=False, data={}
    )


def _not_yet(entry: Clause, brought: Edition, asked: Edition, *, unheld: bool) -> Absence:
    if unheld:
        message = f"The wording of this clause before edition {brought.id} is not held, so {asked.id} has no answer."
        return Absence("not_in_source", message, entry.title)
    message = f"It is not in force in edition {asked.id}: it came with {brought.id}, from {brought.in_force}."
    return Absence("not_in_force", message, entry.title)


def _rulebook(code: CodeInfo, wordings: list[Wording], position: int, base: Rulebook | None) -> Rulebook:
    own = wordings[position]
    inherited = base.rules if base else {}
    stand_ins: dict[str, Rule] = {}
    absent: dict[str, Absence] = {}
    for earlier in wordings[: position + 1]:
        ended = f"It is no longer in force: edition {earlier.edition.id} ended it, from {earlier.edition.in_force}."
        for name, rule in earlier.ended.items():
            if name not in inherited:
                stand_ins[name] = _stand_in(rule, Absence("not_in_force", ended, rule.title))
        for entry in earlier.entries.values():
            if entry.id not in own.clauses:
                absent[entry.id] = Absence("not_in_force", ended, entry.title)
    repealed = frozenset((stand_ins.keys() | (base.ended if base else set())) - own.rules.keys())
    seen = own.rules.keys() | {name for earlier in wordings[: position + 1] for name in earlier.ended}
    inputs = (base.inputs if base else {}) | own.inputs
    later_inputs = set(base.later_inputs - own.inputs.keys()) if base else set()
    for later in wordings[position + 1 :]:
        for entry in later.entries.values():
            if entry.id not in own.clauses and entry.id not in absent:
                absent[entry.id] = _not_yet(entry, later.edition, own.edition, unheld=entry.earlier == "not_held")
            unheld = entry.id in absent and absent[entry.id].kind == "not_in_source"
            falls_back = entry.earlier == "base" or (entry.change != "add" and not entry.earlier)
            for name in entry.rules:
                if name not in seen and name in later.rules and not (falls_back and name in inherited):
                    absence = _not_yet(entry, later.edition, own.edition, unheld=unheld)
                    stand_ins[name] = _stand_in(later.rules[name], absence)
                seen.add(name)
        later_inputs |= later.inputs.keys() - inputs.keys()
        inputs = later.inputs | inputs
    clauses = {key: own.clauses[key] for key in sorted(own.clauses, key=lambda key: clause_order(key, code))}
    rules = inherited | stand_ins | own.rules
    return Rulebook(code, own.edition, clauses, rules, inputs, absent, frozenset(later_inputs), base, repealed)
