"""Codes, clauses and rules described as plain data, for `list`, `show` and their pages."""

from __future__ import annotations

from normverk.authoring.description_data import (
    ClauseData,
    CodeData,
    CodeListing,
    DatedData,
    EditionData,
    InputData,
    OriginData,
    RuleCaseData,
    RuleData,
    ShownData,
)
from normverk.authoring.search import find_clauses
from normverk.authoring.states import clause_states, rule_states
from normverk.dates import Window
from normverk.errors import ERROR_KINDS, UnknownName, quoted, suggestion
from normverk.evaluation.step_data import ReadingData
from normverk.formulas.printing import canonical
from normverk.library.history import History, Selection
from normverk.library.provenance import corrections_in, describe_selection
from normverk.library.publication import Clause
from normverk.library.rulebook import Rulebook
from normverk.library.standing import layers_caveat
from normverk.model import Input, Origin, Reading, Rule, RuleCase, plain


def describe_code(history: History) -> CodeData:
    code = history.code
    return {
        "id": code.id,
        "title": code.title,
        "issuer": code.issuer,
        "country": code.country,
        "original_title": code.original_title,
        "description": code.description,
        "replaces": list(code.replaces),
        "extends": code.extends,
        "historical": code.historical,
        "numbering": code.numbering,
        "withdrawn": _date(code.withdrawn),
        "superseded_by": code.superseded_by,
        "known_current": _date(code.known_current),
        "caveat": layers_caveat([code]),
        "editions": [_describe_edition(book) for book in history.books],
    }


def _describe_edition(book: Rulebook) -> EditionData:
    edition = book.edition
    return {
        "id": edition.id,
        "title": edition.title,
        "in_force": edition.in_force.text,
        "complete": edition.complete,
        "description": edition.description,
        "issued": _date(edition.issued),
        "transition_until": _date(edition.transition_until),
        "corrections": [each for each in corrections_in(book) if each["code"] == book.code.id],
    }


def _date(window: Window | None) -> str | None:
    return window.text if window else None


def _origin(origin: Origin) -> OriginData:
    return {"code": origin.code, "edition": origin.edition, "clause": origin.clause}


def _reading(reading: Reading) -> ReadingData:
    return {"status": reading.status, "reason": reading.reason}


def _dated(selection: Selection) -> DatedData:
    return {**describe_selection(selection), "warnings": [notice.to_dict() for notice in selection.notices]}


def describe_clause(clause: Clause) -> ClauseData:
    return {
        **_origin(clause.origin),
        "title": clause.title,
        "summary": clause.summary,
        "advice": clause.advice,
        "force": clause.force,
        "settles": list(clause.settles),
        "page": clause.page,
        "reading": _reading(clause.reading),
        "rules": list(clause.rules),
        "original_title": clause.original_title,
        "terms": list(clause.terms),
    }


def list_clauses(selection: Selection, search: str = "") -> CodeListing:
    book = selection.book
    clauses = [hit.clause for hit in find_clauses([book], search)]
    return {
        **_dated(selection),
        "clauses": [describe_clause(clause) for clause in clauses],
        "rule_titles": {name: book.rules[name].title for clause in clauses for name in clause.rules},
        "absent": [
            {"clause": number, "kind": each.kind, "message": each.message, "title": each.title}
            for number, each in book.absent.items()
            if not search
        ],
    }


def describe_input(declared: Input) -> InputData:
    return {
        "name": declared.name,
        "title": declared.title,
        "type": declared.type,
        "unit": declared.unit,
        "symbol": declared.symbol,
        "note": declared.note,
        "bounds": {key: bound for key, bound in declared.bounds._asdict().items() if bound is not None},
        "choices": dict(declared.choices),
        "default": plain(declared.default),
        "optional": declared.optional,
        "assumed": declared.assumed,
    }


def _describe_case(case: RuleCase) -> RuleCaseData:
    when = case.when and canonical(case.when)
    return {
        "when": when,
        "kind": case.body.kind,
        "content": case.body.describe(),
        "reading": _reading(case.reading),
        "note": case.note,
        "caveat": case.caveat,
    }


def describe_rule(history: History, book: Rulebook, rule: Rule) -> RuleData:
    names = [rule.name, *(other for other, name in book.renamed.items() if name == rule.name)]
    return {
        **_origin(rule.origin),
        "name": rule.name,
        "title": rule.title,
        "type": rule.type,
        "unit": rule.unit,
        "symbol": rule.symbol,
        "note": rule.note,
        "force": rule.force,
        "check": rule.check,
        "empirical": rule.empirical,
        "held": rule.held,
        "procedure": rule.procedure,
        "reading": _reading(rule.reading),
        "valid": [{"when": limit.when, "reason": limit.reason} for limit in rule.valid],
        "cautions": [{"when": each.when, "kind": each.kind, "message": each.message} for each in rule.cautions],
        "caveat": rule.caveat,
        "doubts": [doubt.message for doubt in book.doubts.get(rule.name, ())],
        "cases": [_describe_case(case) for case in rule.cases],
        "inputs": [describe_input(book.inputs[name]) for name in book.open_inputs(rule.name)],
        "uses": [name for name in book.uses(rule.name) if name in book.rules],
        "used_by": [user for name in names for user in book.used_by(name) if user not in book.renamed],
        "examples": rule.data.get("examples", []),
        "history": rule_states(history, rule.name),
        "other_names": names[1:],
        "succeeds": rule.data.get("succeeds", ""),
    }


def describe(history: History, selection: Selection, name: str) -> ShownData:
    """A rule or a clause, also by the name or number that it has in another edition."""
    book = selection.book
    if name in book.rules:
        selection.require_agreement(name)
        rule = book.rules[book.renamed.get(name, name)]
        return {**_dated(selection), "rule": describe_rule(history, book, rule)}
    number = _clause_number(history, book, name)
    selection.require_same_clause(number)
    if absence := book.absent.get(number):
        raise ERROR_KINDS[absence.kind](f"{book.code.id} clause {number} ({absence.title}): {absence.message}")
    clause = book.clauses[number]
    return {
        **_dated(selection),
        "clause": {**describe_clause(clause), "history": clause_states(history, number, book)},
        "rules": [describe_rule(history, book, book.rules[each]) for each in clause.rules],
    }


def _clause_number(history: History, book: Rulebook, name: str) -> str:
    elsewhere = (history.clause_number(name, other, book) for other in reversed(history.books) if name in other.clauses)
    if number := next((each for each in (name, *elsewhere) if each in book.clauses or each in book.absent), None):
        return number
    if layer := next((layer for layer in book.layers if name in layer.clauses), None):
        command = f"normverk show {layer.code.id} {name} --edition {layer.edition.id}"
        raise UnknownName(f"Clause {name} belongs to {layer.code.id}, which {book.code.id} extends. See '{command}'.")
    if name in book.inputs:
        users = ", ".join(book.used_by(name)[:5]) or "no rule of this edition"
        raise UnknownName(f"{name} is an input, and shows with a rule that uses it: {users}.")
    hint = suggestion(name, [*book.clauses, *book.rules]) or f" 'normverk list {book.code.id}' shows them all."
    raise UnknownName(f"{book.code.id} has no clause or rule {quoted(name)}.{hint}")
