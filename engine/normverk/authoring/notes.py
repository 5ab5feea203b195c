"""Things in an amendment that are allowed, but are easily done by mistake."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from difflib import get_close_matches
from itertools import pairwise
from pathlib import Path

from normverk.authoring.quoted_numbers import numbers_of, quoted_numbers
from normverk.errors import suggestion
from normverk.files import bundled_root
from normverk.library.catalogue import Catalogue
from normverk.library.history import History
from normverk.library.meaning import meaning_digest, prose
from normverk.library.publication import Clause, CodeText, Edition
from normverk.library.rulebook import Rulebook
from normverk.model import MAX_FAULTS, Fault, Input, Place, PrintedTable, Rule


def amendment_notes(history: History) -> Iterator[Fault]:
    for before, after in pairwise(history.steps):
        yield from _tables_left_behind(before, after)
        if _is_users(after.edition):
            yield from _misspelt_replacements(before, after)
    for before_book, book in pairwise(history.books):
        yield from _silenced_base(before_book, book)
    for earlier, book in zip((None, *history.books), history.books, strict=False):
        yield from _near_misses(earlier, book)
        yield from _workbooks(book)


def change_notes(history: History) -> Iterator[Fault]:
    """Notes that compare meanings, and so need a code without faults."""
    for before, after in pairwise(history.steps):
        if _is_users(after.edition):
            yield from _unproved(before, after)
            yield from _stale_summaries(before, after)
            yield from _idle(history, before, after)
        if after.edition.corrects:
            yield from _errors_restated(history, before, after)


def succession_notes(history: History, catalogue: Catalogue) -> Iterator[Fault]:
    rules = [rule for book in history.books for rule in book.rules.values() if book.states(rule)]
    newest = history.books[-1]
    inputs = [
        each for name, each in newest.inputs.items() if not newest.base or each is not newest.base.inputs.get(name)
    ]
    declared: list[Input | Rule] = [*rules, *inputs]
    for stated in declared:
        code_id, _, name = stated.data.get("succeeds", "").partition(":")
        if code_id and code_id not in catalogue.ids():
            problem = f"there is no code {code_id}.{suggestion(code_id, catalogue.ids())}"
        elif code_id and (older := catalogue.load(code_id).history) and name not in (known := _names(older, stated)):
            problem = f"{code_id} has no such {type(stated).__name__.lower()}.{suggestion(name, known)}"
        else:
            continue
        yield _note(stated.place.at("succeeds"), f"{stated.name} succeeds {code_id}:{name}, but {problem}")


def _names(history: History, like: Input | Rule) -> list[str]:
    return list(history.books[-1].rules if isinstance(like, Rule) else history.books[-1].inputs)


def _note(place: Place, message: str) -> Fault:
    return Fault(place, message, "note")


def _is_users(edition: Edition) -> bool:
    """In a bundled edition, all this is meant."""
    return Path(edition.place.file).parents[3] != bundled_root()


def _stated(book: Rulebook) -> list[Rule]:
    """The rules that a user's edition or corrigendum itself states."""
    ids = [each.id for each in (book.edition, *book.edition.corrections) if _is_users(each)]
    return [rule for rule in book.rules.values() if book.states(rule) and rule.origin.edition in ids]


def _changed(before: CodeText, after: CodeText) -> Iterator[tuple[Rule, Rule]]:
    """Each rule that means something else, in its old and new wording."""
    for name, old in before.rules.items():
        new = after.rules.get(after.renamed.get(name, name))
        if new and new is not old and meaning_digest(new) != meaning_digest(old):
            yield old, new


def _unproved(before: CodeText, after: CodeText) -> Iterator[Fault]:
    for _, rule in _changed(before, after):
        can_have_one = not rule.procedure and "missing" not in rule.data
        if can_have_one and rule.origin.edition == after.edition.id and not rule.data.get("examples"):
            message = f"{rule.name} changes, and has no example. Add one, worked out by hand, to prove the typing."
            yield _note(rule.place, message)


def _stale_summaries(before: CodeText, after: CodeText) -> Iterator[Fault]:
    for old, rule in _changed(before, after):
        clause = after.clauses[rule.origin.clause]
        kept = {number for name in clause.rules if name in after.rules for number in numbers_of(after.rules[name])}
        quoted = quoted_numbers(f"{clause.summary} {clause.advice}")
        if stale := [quoted[number] for number in numbers_of(old) if number in quoted and number not in kept]:
            message = (
                f"The summary of clause {clause.id} still quotes {' and '.join(stale)}, which {rule.name} has dropped. "
                "Restate the summary."
            )
            yield _note(clause.place.at("summary"), message)


def _idle(history: History, before: CodeText, after: CodeText) -> Iterator[Fault]:
    books = [history.book(text.edition.id) for text in (before, after)]
    moves_base = books[0].base is not books[1].base
    if not moves_base and _meaning(before) == _meaning(after):
        kind = "Corrigendum" if after.edition.corrects else "Edition"
        yield _note(after.edition.place, f"{kind} {after.edition.id} changes nothing. Are its edits made, and saved?")


def _meaning(text: CodeText) -> tuple[dict[str, str], dict[str, tuple[object, ...]]]:
    def words(clause: Clause) -> tuple[object, ...]:
        return clause.title, prose(clause.summary), prose(clause.advice), clause.force, clause.reading, *clause.rules

    digests = {name: meaning_digest(declared) for name, declared in (text.rules | text.inputs).items()}
    return digests, {number: words(clause) for number, clause in text.clauses.items()}


def _errors_restated(history: History, before: CodeText, corrigendum: CodeText) -> Iterator[Fault]:
    """A corrigendum does not reach an edition that has restated the rule, and that may have copied the error."""
    later_books = history.books[history.books.index(history.book(corrigendum.edition.id)) + 1 :]
    for wrong, right in _changed(before, corrigendum):
        for book in later_books:
            rule = book.rules.get(book.renamed.get(right.name, right.name))
            if rule and book.states(rule) and _repeats(rule, wrong, right):
                message = (
                    f"{rule.name}: Edition {book.edition.id} restates the value that corrigendum "
                    f"{corrigendum.edition.id} corrects in {corrigendum.edition.corrects}. If it is wrong there too, "
                    f"add a corrigendum with --corrects {book.edition.id}."
                )
                yield _note(rule.place, message)


def _repeats(rule: Rule, wrong: Rule, right: Rule) -> bool:
    """Whether it has the numbers that the correction took out, and lacks those that it put in."""
    found, corrected = numbers_of(rule), numbers_of(right)
    taken_out, put_in = numbers_of(wrong) - corrected, corrected - numbers_of(wrong)
    has_wrong = any(found[number] > corrected[number] for number in taken_out)
    lacks_right = not put_in or any(found[number] < corrected[number] for number in put_in)
    return meaning_digest(rule) == meaning_digest(wrong) or (has_wrong and lacks_right)


def _silenced_base(before: Rulebook, book: Rulebook) -> Iterator[Fault]:
    for rule in _stated(book):
        was, under = before.rules.get(rule.name), before.base and before.base.rules.get(rule.name)
        if was and not was.held and under and under.held and not book.clauses[rule.origin.clause].earlier:
            message = (
                f"{rule.name} now has no answer in edition {before.edition.id}. If that of {under.origin.code} "
                f"applied until {book.edition.id}, say 'earlier: base' in clause {rule.origin.clause}."
            )
            yield _note(rule.place, message)


def _look_alike(name: str, others: Iterable[str], cutoff: float) -> str:
    """A name that this may be a misspelling of. One that differs only in its digits is another of a series."""
    near = get_close_matches(name, others, n=1, cutoff=cutoff)
    return near[0] if near and re.sub(r"\d", "", near[0]) != re.sub(r"\d", "", name) else ""


def _near_misses(before: Rulebook | None, book: Rulebook) -> Iterator[Fault]:
    """A misspelt name makes a new rule, and leaves the one that was meant as it was."""
    older = {name for each in (before, book.base) if each for name, rule in each.rules.items() if rule.held}
    stated = _stated(book)
    untouched = {name for name, rule in book.rules.items() if rule.held} - {rule.name for rule in stated}
    for rule in [rule for rule in stated if rule.name not in older][:MAX_FAULTS]:
        if near := _look_alike(rule.name, untouched - book.renamed.keys(), 0.92):
            yield _note(rule.place, f"{rule.name} is a new rule, and {near} stays as it was. Is the name misspelt?")


def _misspelt_replacements(before: CodeText, after: CodeText) -> Iterator[Fault]:
    """Under `replace`, a misspelt name also ends the rule that was meant."""
    fresh = [rule for name, rule in after.rules.items() if name not in before.rules and "was" not in rule.data]
    for rule in fresh[:MAX_FAULTS]:
        if near := _look_alike(rule.name, after.ended, 0.85):
            message = (
                f"{rule.name} is a new rule, and {near} ends here. Is the name misspelt? "
                f"If the rule is renamed, say 'was: {near}'."
            )
            yield _note(rule.place, message)


def _workbooks(book: Rulebook) -> Iterator[Fault]:
    for file in dict.fromkeys(lookup.table.file for rule in _stated(book) for lookup in rule.lookups):
        for workbook in (Path(file).with_suffix(suffix) for suffix in (".xlsx", ".xls", ".ods")):
            if workbook.is_file():
                yield _note(Place(str(workbook), 1), f"This is not read. Save its edits in {Path(file).name}.")


def _tables(text: CodeText) -> list[tuple[Rule, PrintedTable]]:
    return [(rule, lookup.table) for rule in text.rules.values() for lookup in rule.lookups]


def _tables_left_behind(before: CodeText, after: CodeText) -> Iterator[Fault]:
    """A rule keeps the table that it was stated with, even if a later edition has one of the same name."""
    older = {table.file for _, table in _tables(before)}
    fresh = {table.name: table for _, table in _tables(after) if table.file not in older}
    for rule, table in _tables(after):
        if table.file in older and table.name in fresh and table.rows != fresh[table.name].rows:
            message = (
                f"{rule.name} still reads the earlier copy of this table. "
                f"If it should read this one, amend clause {rule.origin.clause}."
            )
            yield _note(Place(fresh[table.name].file, 1), message)
