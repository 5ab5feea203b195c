"""Codes, clauses and rules described as plain JSON, for `list`, `show` and their pages."""

from __future__ import annotations

from normverk.errors import ERROR_KINDS, UnknownName, quoted, suggestion
from normverk.formulas.printing import canonical
from normverk.library.history import History, Selection
from normverk.library.meaning import meaning_digest
from normverk.library.provenance import describe_selection
from normverk.library.publication import Clause
from normverk.library.rulebook import Rulebook
from normverk.model import Case, Input, Json, Rule, plain


def describe_code(history: History) -> Json:
    editions = [
        {"id": each.id, "title": each.title, "in_force": each.in_force.text, "complete": each.complete}
        | {"description": each.description}
        for each in (book.edition for book in history.books)
    ]
    return history.code._asdict() | {
        "replaces": list(history.code.replaces),
        "editions": editions,
        "withdrawn": str(history.code.withdrawn or ""),
        "known_current": str(history.code.known_current or ""),
    }


def describe_clause(clause: Clause) -> Json:
    return clause.origin._asdict() | {
        "title": clause.title,
        "summary": clause.summary,
        "advice": clause.advice,
        "force": clause.force,
        "settles": list(clause.settles),
        "page": clause.page,
        "reading": clause.reading._asdict(),
        "rules": list(clause.rules),
    }


def matching_clauses(book: Rulebook, search: str = "") -> list[Clause]:
    """The clauses that hold every word, in their own text or in a rule's name or title."""

    def text(clause: Clause) -> str:
        rules = [part for name in clause.rules for part in (name, book.rules[name].title)]
        return " ".join([clause.id, clause.title, clause.summary, clause.advice, *clause.settles, *rules]).casefold()

    words = search.casefold().split()
    return [clause for clause in book.clauses.values() if all(word in text(clause) for word in words)]


def describe_input(declared: Input) -> Json:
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
    }


def _describe_case(case: Case) -> Json:
    content = plain(case.content)
    if case.kind == "formula":
        content = canonical(case.content)
    elif case.kind == "interval":
        content = case.content._asdict()
    elif case.kind == "lookup":
        content = vars(case.content) | {"columns": list(case.content.columns)}
        content["table"] = {"name": case.content.table.name} | case.content.table.to_dict()
    when = case.when and canonical(case.when)
    return {"when": when, "kind": case.kind, "content": content, "reading": case.reading._asdict(), "note": case.note}


def describe_rule(history: History, book: Rulebook, rule: Rule) -> Json:
    return rule.origin._asdict() | {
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
        "reading": rule.reading._asdict(),
        "valid": [limit._asdict() for limit in rule.valid],
        "cases": [_describe_case(case) for case in rule.cases],
        "inputs": [describe_input(book.inputs[name]) for name in book.open_inputs(rule.name)],
        "uses": [name for name in book.uses(rule.name) if name in book.rules],
        "used_by": book.used_by(rule.name),
        "examples": rule.data.get("examples", []),
        "history": _rule_history(history, rule.name),
    }


def _rule_history(history: History, name: str) -> list[Json]:
    states: list[Json] = []
    before = None
    for book in history.books:
        rule = book.rules.get(name)
        if not rule or not rule.held:
            state = "wording not held" if rule and rule.cases[0].kind == "missing" else "not in force"
        elif not before or not before.held:
            state = "first held" if states and states[-1]["state"] == "wording not held" else "added"
        else:
            state = "unchanged" if meaning_digest(rule) == meaning_digest(before) else "changed"
        states.append({"edition": book.edition.id, "in_force": book.edition.in_force.text, "state": state})
        before = rule
    return states


def _clause_history(history: History, clause_id: str) -> list[Json]:
    done = {"add": "added", "replace": "replaced", "amend": "amended", "repeal": "repealed"}
    states = []
    for book, entries in zip(history.books, history.entries, strict=True):
        if clause_id in entries:
            state = done[entries[clause_id].change]
        elif absence := book.absent.get(clause_id):
            state = "wording not held" if absence.kind == "not_in_source" else "not in force"
        else:
            state = "unchanged"
        states.append({"edition": book.edition.id, "in_force": book.edition.in_force.text, "state": state})
    return states


def describe(history: History, selection: Selection, name: str) -> Json:
    """A rule, under `rule`; or a clause, under `clause`, with its `rules`."""
    book = selection.book
    if name in book.rules:
        selection.require_agreement(name)
        return dict(describe_selection(selection)) | {"rule": describe_rule(history, book, book.rules[name])}
    if name not in book.clauses and name not in book.absent:
        if layer := next((layer for layer in book.layers if name in layer.clauses), None):
            command = f"normverk show {layer.code.id} {name} --edition {layer.edition.id}"
            raise UnknownName(
                f"Clause {name} belongs to {layer.code.id}, which {book.code.id} extends. See '{command}'."
            )
        if name in book.inputs:
            users = ", ".join(book.used_by(name)[:5]) or "no rule of this edition"
            raise UnknownName(f"{name} is an input, and shows with a rule that uses it: {users}.")
        hint = suggestion(name, [*book.clauses, *book.rules]) or f" 'normverk list {book.code.id}' shows them all."
        raise UnknownName(f"{book.code.id} has no clause or rule {quoted(name)}.{hint}")
    selection.require_same_clause(name)
    if absence := book.absent.get(name):
        raise ERROR_KINDS[absence.kind](f"{book.code.id} clause {name} ({absence.title}): {absence.message}")
    clause = book.clauses[name]
    return dict(describe_selection(selection)) | {
        "clause": describe_clause(clause) | {"history": _clause_history(history, name)},
        "rules": [describe_rule(history, book, book.rules[each]) for each in clause.rules],
    }
