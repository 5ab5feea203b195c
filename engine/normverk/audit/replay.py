"""Replay a record of any kind: is it intact, does it recompute from its own wording, and does today's library agree?"""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import NamedTuple, Protocol

from normverk.audit.change import MovedData
from normverk.audit.seal import seal_faults
from normverk.audit.verdict import ChangedClauseData, Replay
from normverk.audit.wording import changed_clauses
from normverk.errors import NormverkError
from normverk.library.catalogue import Catalogue
from normverk.library.rulebook import Rulebook

_MOST_REMARKS = 12
_MOST_RULES = 5


class HeldEdition(NamedTuple):
    code: str
    id: str

    @classmethod
    def of(cls, book: Rulebook) -> HeldEdition:
        return cls(book.code.id, book.edition.id)


class Restored(NamedTuple):
    """The wording inside a record, and where it does not match its digests."""

    books: list[Rulebook]
    faults: list[str]


class Agreement(NamedTuple):
    """Whether the work, done again, gives what the record says. None where that cannot be told."""

    agrees: bool | None
    remarks: Sequence[str] = ()
    moved: Sequence[MovedData] = ()


class Recorded(Protocol):
    """What differs between the kinds of record. A method may raise `NormverkError`, which answers no."""

    @property
    def record(self) -> Mapping[str, object]: ...

    def file_faults(self) -> list[str]:
        """Of the files that the record vouches for, and that the work needs."""

    def restore(self) -> Restored: ...

    def recompute(self, *, is_intact: bool) -> Agreement:
        """From the restored wording. What `moved` is put down to a corrected engine."""

    def editions(self) -> Mapping[str, Sequence[str]]:
        """The editions of each code that today's library must hold."""

    def books_today(self, catalogue: Catalogue) -> list[tuple[HeldEdition, Rulebook]]:
        """Each recorded edition, with the book that answers in its place today."""

    def answer_today(self, catalogue: Catalogue, so_far: Replay) -> Agreement: ...


def replay_record(recorded: Recorded, catalogue: Catalogue | None) -> Replay:
    """Without a catalogue, today's library is not asked."""
    faults = seal_faults(recorded.record) + recorded.file_faults()
    books: list[Rulebook] = []
    try:
        books, wording_faults = recorded.restore()
        faults += wording_faults
        again = recorded.recompute(is_intact=not faults)
    except NormverkError as error:
        again = Agreement(False, error.message.splitlines())
    found = Replay(not faults, bool(again.agrees), None, _first(faults), _first(again.remarks), corrected=again.moved)
    try:
        return _with_today(found, recorded, books, catalogue) if catalogue else found
    except NormverkError as error:
        return replace(found, same_today=False, today_remarks=_first(error.message.splitlines()))


def _first(remarks: Sequence[str]) -> list[str]:
    remarks = list(dict.fromkeys(remarks))
    more = len(remarks) - _MOST_REMARKS
    return remarks if more <= 0 else [*remarks[:_MOST_REMARKS], f"There are {more} more."]


def _with_today(found: Replay, recorded: Recorded, books: list[Rulebook], catalogue: Catalogue) -> Replay:
    if what := _not_held(recorded.editions(), catalogue):
        return replace(found, today_remarks=[f"This library lacks {what}. Name the folder that has it with --rules."])
    pairs = recorded.books_today(catalogue)
    found = replace(found, changes=_changes(books, pairs))
    try:
        today = recorded.answer_today(catalogue, found)
    except NormverkError as error:
        today = Agreement(False, [f"There is no answer today. {error}"])
    causes = [
        f"Edition {now.edition.id} applies now, and not {then.id}." for then, now in pairs if now.edition.id != then.id
    ]
    if today.agrees is False and not causes:
        causes = _corrections(found.changes, [then for then, _ in pairs])
    is_answered = today.agrees or today.moved
    remarks = [*causes, *today.remarks] if is_answered else [*today.remarks, *causes]
    return replace(found, same_today=today.agrees, today_remarks=_first(remarks), moved=today.moved)


def _not_held(editions: Mapping[str, Sequence[str]], catalogue: Catalogue) -> str:
    for code, wanted in editions.items():
        if code not in catalogue.ids():
            return f"the code {code}"
        held = [book.edition.id for book in catalogue.history(code).books]
        if lacking := [edition for edition in wanted if edition not in held]:
            return f"edition {lacking[0]} of {code}"
    return ""


def _changes(books: list[Rulebook], pairs: list[tuple[HeldEdition, Rulebook]]) -> list[ChangedClauseData]:
    recorded = {HeldEdition.of(book): book for book in books}
    changes = [change for then, now in pairs if then in recorded for change in changed_clauses(recorded[then], now)]
    return [change for position, change in enumerate(changes) if change not in changes[:position]]


def _corrections(changes: Sequence[ChangedClauseData], editions: list[HeldEdition]) -> list[str]:
    """For results that move although the same edition applies."""
    rules = list(dict.fromkeys(name for change in changes for name in change["rules"]))
    if not rules:
        return []
    more = len(rules) - _MOST_RULES
    named = ", ".join(rules[:_MOST_RULES]) + (f" and {more} more" if more > 0 else "")
    edition = " or ".join(dict.fromkeys(each.id for each in editions))
    return [f"A rule was corrected in edition {edition} after the record was made: {named}."]
