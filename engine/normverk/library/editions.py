"""Resolve each edition of a code into a rulebook: its own wording, its base, and what it does not have."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import replace
from typing import TYPE_CHECKING

from normverk.errors import NormverkError
from normverk.library.additions import known_rules, outdated_rules, with_later_choices, with_unsplit_choices
from normverk.library.amendments import Amendment
from normverk.library.build import absent_case
from normverk.library.guards import guard_doubts, guards_of, left_out
from normverk.library.history import History
from normverk.library.publication import Clause, CodeInfo, CodeText, Edition
from normverk.library.renaming import names_in_use, naming_faults, under_other_name
from normverk.library.rulebook import Absence, Rulebook
from normverk.model import Doubt, Fault, Reading, Rule

if TYPE_CHECKING:
    from normverk.library.document_data import CodeDocuments


def resolve_editions(
    code: CodeInfo, editions: Sequence[Edition], documents: CodeDocuments, base: History | None, faults: list[Fault]
) -> History:
    files = {held["edition"]["data"]["id"]: held for held in documents["editions"]}
    steps: list[CodeText] = []
    texts: list[CodeText] = []
    for edition in editions:
        for each in (edition, *edition.corrections):
            amendment = Amendment(code, each, steps[-1] if steps else None, faults)
            steps.append(amendment.apply(files[each.id], partial=documents["partial"]))
        texts.append(_corrected(steps[-len(edition.ids) :]))
    if not code.extends:
        faults += (fault for text in steps for fault in _baseless(text))
    books = [
        _rulebook(code, texts, position, base and _base_book(base, text.edition, faults), faults)
        for position, text in enumerate(texts)
    ]
    for position, book in enumerate(books):
        _reconcile(book, [*books[:position], *filter(None, [book.base])])
    return History(code, tuple(books), tuple(text.entries for text in texts), tuple(steps), base)


def _reconcile(book: Rulebook, earlier: list[Rulebook]) -> None:
    """Fit what the transcription gained later to an edition that was written without it."""
    book.inputs.update({each.name: each for each in with_later_choices(book, earlier)})
    book.inputs.update({each.name: each for each in with_unsplit_choices(book, earlier)})
    for rule, used in outdated_rules(book, earlier):
        message = f"It was written for another {used} than edition {book.edition.id} has. State it in that edition."
        book.rules[rule.name] = _stand_in(rule, Absence("not_in_force", message, rule.title))


def _corrected(steps: list[CodeText]) -> CodeText:
    """An edition as it should have read: its own text, and then its corrigenda."""
    text, *corrigenda = steps
    for step in corrigenda:
        entries = {step.renumbered.get(key, key): entry for key, entry in text.entries.items()}
        for key, entry in step.entries.items():
            first = entries.get(key) if entry.change != "repeal" else None
            entries[key] = entry._replace(change=first.change, earlier=first.earlier) if first else entry
        ended = {name: rule for name, rule in (text.ended | step.ended).items() if name not in step.rules}
        text = replace(step, edition=text.edition, entries=entries, ended=ended, renamed=text.renamed | step.renamed)
    return text


def clause_order(clause_id: str, code: CodeInfo) -> list[tuple[int, int, str]]:
    """A sort key: 4:9 before 4:10, or with decimal numbering 2:311 before 2:32. Annexes come last."""
    parts = re.findall(r"[0-9]|[^\W0-9]+" if code.numbering == "decimal" else r"[0-9]+|[^\W0-9]+", clause_id)
    return [(0, int(part), "") if part.isdecimal() else (1, 0, part) for part in parts]


def _baseless(text: CodeText) -> list[Fault]:
    places = [entry.place.at("earlier") for entry in text.entries.values() if entry.earlier == "base"]
    places += [text.edition.place.at("base_edition")] if text.edition.base_edition else []
    return [Fault(place, "This speaks of a base, but code.yaml has no 'extends'.") for place in places]


def _base_book(base: History, edition: Edition, faults: list[Fault]) -> Rulebook:
    try:
        if edition.base_edition:
            return base.book(edition.base_edition)
        books = base.books if len(base.books) == 1 else base.in_force_on(edition.in_force)
        if len(books) == 1:
            return books[0]
        problem = f"{' or '.join(book.edition.id for book in books)} of {base.code.id} may apply then."
    except NormverkError as error:
        problem = error.message
    faults.append(Fault(edition.place.at("base_edition"), f"{problem} Name the one meant with 'base_edition'."))
    return base.books[-1]


def _stand_in(rule: Rule, absence: Absence) -> Rule:
    case = absent_case(absence.kind, absence.message)
    return replace(
        rule, cases=(case,), valid=(), cautions=(), caveat="", reading=Reading(), note="", held=False, data={}
    )


def _not_yet(entry: Clause, brought: Edition, asked: Edition, *, unheld: bool) -> Absence:
    if unheld:
        message = f"The wording of this clause before edition {brought.id} is not held, so {asked.id} has no answer."
        return Absence("not_in_source", message, entry.title)
    message = f"It is not in force in edition {asked.id}: it came with {brought.id}, from {brought.in_force}."
    return Absence("not_in_force", message, entry.title)


def _rulebook(
    code: CodeInfo, texts: list[CodeText], position: int, base: Rulebook | None, faults: list[Fault]
) -> Rulebook:
    own, inherited = texts[position], base.rules if base else {}
    gaps = _Gaps(own, inherited)
    for earlier in texts[: position + 1]:
        gaps.add_ended(earlier)
    ended = (gaps.stand_ins.keys() | (base.ended if base else set())) - own.rules.keys()
    inputs = (base.inputs if base else {}) | own.inputs
    later_inputs = set(base.later_inputs - own.inputs.keys()) if base else set()
    for later in texts[position + 1 :]:
        gaps.add_coming(later)
        later_inputs |= later.inputs.keys() - inputs.keys()
        inputs = later.inputs | inputs
    rules = inherited | gaps.stand_ins | own.rules
    in_use = (base.renamed if base else {}) | names_in_use(texts, position)
    faults += naming_faults(rules, in_use)
    rules |= {other: under_other_name(other, rules[name]) for other, name in in_use.items() if name in rules}
    return Rulebook(
        code,
        own.edition,
        {key: own.clauses[key] for key in sorted(own.clauses, key=lambda key: clause_order(key, code))},
        rules,
        inputs,
        absent=gaps.absent,
        later_inputs=frozenset(later_inputs),
        base=base,
        ended=frozenset(ended | {other for other, name in in_use.items() if name in ended}),
        doubts=_doubts(own, base, rules),
    )


def _doubts(own: CodeText, base: Rulebook | None, rules: dict[str, Rule]) -> dict[str, list[Doubt]]:
    doubts = {name: list(each) for name, each in base.doubts.items() if rules[name] is base.rules[name]} if base else {}
    known = known_rules(base, own.edition) if base else set()
    for name, rule in own.rules.items():
        lost = own.lost_guards.get(name, [])
        if base and name in known and not lost and name not in own.clauses[rule.origin.clause].lifts:
            # A layer's own value need not have the limits of the formula under it, but a check stays a check.
            lost = left_out([each for each in guards_of(base.rules[name]) if each.key == "check"], rule, rule.data)
        if lost:
            doubts[name] = guard_doubts(rule, lost)
    return doubts


class _Gaps:
    """What one edition lacks of the others: a reason for each clause, and a stand-in for each rule."""

    def __init__(self, own: CodeText, inherited: dict[str, Rule]) -> None:
        self.own = own
        self.inherited = inherited
        self.stand_ins: dict[str, Rule] = {}
        self.absent: dict[str, Absence] = {}
        self.seen = set(own.rules)
        # The numbers that this edition's clauses have in the later one at hand.
        self.numbers = {number: number for number in own.clauses}

    def add_ended(self, earlier: CodeText) -> None:
        message = f"It is no longer in force: edition {earlier.edition.id} ended it, from {earlier.edition.in_force}."
        self.seen |= earlier.ended.keys()
        for name, rule in earlier.ended.items():
            if name not in self.inherited:
                self.stand_ins[name] = _stand_in(rule, Absence("not_in_force", message, rule.title))
        for number, entry in earlier.entries.items():
            self.absent.pop(entry.was, None)
            if number not in self.own.clauses:
                self.absent[number] = Absence("not_in_force", message, entry.title)

    def add_coming(self, later: CodeText) -> None:
        moved = {entry.was: number for number, entry in later.entries.items() if entry.was}
        self.numbers = {own: moved.get(number, number) for own, number in self.numbers.items()}
        known = {*self.numbers, *self.numbers.values()}
        for number, entry in later.entries.items():
            if number not in known and number not in self.absent:
                unheld = entry.earlier == "not_held" or self._is_unheld(entry.was)
                self.absent[number] = _not_yet(entry, later.edition, self.own.edition, unheld=unheld)
            self._add_coming_rules(later, entry, unheld=self._is_unheld(number))

    def _is_unheld(self, number: str) -> bool:
        return number in self.absent and self.absent[number].kind == "not_in_source"

    def _add_coming_rules(self, later: CodeText, entry: Clause, *, unheld: bool) -> None:
        falls_back = entry.earlier == "base" or (entry.change != "add" and not entry.earlier)
        for name in entry.rules:
            if name not in self.seen and name in later.rules and not (falls_back and name in self.inherited):
                absence = _not_yet(entry, later.edition, self.own.edition, unheld=unheld)
                self.stand_ins[name] = _stand_in(later.rules[name], absence)
            self.seen.add(name)
