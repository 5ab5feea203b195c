"""What each edition did to a clause or a rule, followed through new numbers and names."""

from __future__ import annotations

from itertools import pairwise

from normverk.authoring.description_data import StateData
from normverk.library.history import History
from normverk.library.meaning import meaning_digest
from normverk.library.publication import Clause, CodeText
from normverk.library.rulebook import Rulebook
from normverk.model import Rule

_DONE = {"add": "added", "replace": "replaced", "amend": "amended", "repeal": "repealed"}
_NOT_HELD, _NOT_IN_FORCE = "wording not held", "not in force"


def rule_states(history: History, name: str) -> list[StateData]:
    states: list[StateData] = []
    rules = [book.rules.get(book.renamed.get(name, name)) for book in history.books]
    for book, (before, rule) in zip(history.books, pairwise([None, *rules]), strict=True):
        used = rule.name if rule and rule.held else name
        corrected = [step.edition.id for step in history.steps if rule and _corrects(step, book, rule)]
        states.append(_state(book, _rule_state(before, rule), used if used != name else "", corrected))
    return states


def _corrects(step: CodeText, book: Rulebook, rule: Rule) -> bool:
    stated = step.rules.get(rule.name)
    return step.edition.corrects == book.edition.id and stated is not None and stated.origin.edition == step.edition.id


def _is_unheld(rule: Rule | None) -> bool:
    return rule is not None and rule.absence == "missing"


def _rule_state(before: Rule | None, rule: Rule | None) -> str:
    if not rule or not rule.held:
        return _NOT_HELD if _is_unheld(rule) else _NOT_IN_FORCE
    if not before or not before.held:
        return "first held" if _is_unheld(before) else "added"
    is_changed = meaning_digest(rule) != meaning_digest(before)
    if rule.name != before.name:
        return "renamed and changed" if is_changed else "renamed"
    return "changed" if is_changed else "unchanged"


def clause_states(history: History, number: str, asked: Rulebook) -> list[StateData]:
    states = []
    for book, entries in zip(history.books, history.entries, strict=True):
        there = history.clause_number(number, asked, book)
        corrected = [
            step.edition.id
            for step in history.steps
            if step.edition.corrects == book.edition.id and there in step.entries
        ]
        state = _clause_state(book, entries.get(there), there)
        states.append(_state(book, state, there if there != number else "", corrected))
    return states


def _clause_state(book: Rulebook, entry: Clause | None, number: str) -> str:
    if entry:
        return "renumbered" if entry.was else _DONE[entry.change]
    if number in book.clauses:
        return "unchanged"
    return _NOT_HELD if number in book.absent and book.absent[number].kind == "not_in_source" else _NOT_IN_FORCE


def _state(book: Rulebook, state: str, other_name: str, corrected_by: list[str]) -> StateData:
    described: StateData = {"edition": book.edition.id, "in_force": book.edition.in_force.text, "state": state}
    if other_name:
        described["name"] = other_name
    if corrected_by:
        described["corrected_by"] = corrected_by
    return described
