"""A code through its editions, and the choice among them for a date."""

from __future__ import annotations

from collections.abc import Collection
from typing import NamedTuple

from normverk.dates import DateLike, Window, parse_window
from normverk.errors import AmbiguousDate, InvalidInput, NotInForce, UnknownName, quoted
from normverk.library.folders import folder_name
from normverk.library.meaning import closure_digests
from normverk.library.publication import Clause, CodeInfo
from normverk.library.rulebook import Rulebook
from normverk.model import Notice


class Selection:
    """The editions that may apply to a question, oldest first, and why."""

    def __init__(
        self, books: tuple[Rulebook, ...], reason: str, asked: Window | None = None, notices: tuple[Notice, ...] = ()
    ) -> None:
        self.books = books
        self.book = books[0]
        self.reason = reason
        self.asked = asked
        self.notices = notices
        self._agreed: set[tuple[str, frozenset[str]]] = set()

    def require_agreement(self, name: str, given: Collection[str] = ()) -> None:
        """Raise `AmbiguousDate` unless every edition that may apply has the same wording for the rule."""
        if len(self.books) == 1 or (key := (name, frozenset(each for each in given if "." in each))) in self._agreed:
            return
        first, *others = (closure_digests(book, [name], key[1]) for book in self.books)
        if differing := [each for each in first if any(other.get(each) != first[each] for other in others)]:
            raise self._ambiguous(", ".join(differing[:3]))
        self._agreed.add(key)

    def require_same_clause(self, clause_id: str) -> None:
        held = {book.clauses[clause_id].origin if clause_id in book.clauses else None for book in self.books}
        if len(held) > 1:
            raise self._ambiguous(f"clause {clause_id}")

    def _ambiguous(self, what: str) -> AmbiguousDate:
        editions = " or ".join(f"{book.edition.id} (from {book.edition.in_force})" for book in self.books)
        return AmbiguousDate(
            f"On {self.asked}, {self.book.code.id} may be in edition {editions}, and they differ in {what}. "
            "Name the edition, or give a closer date."
        )


class History(NamedTuple):
    """`entries` holds, for each of `books`, the clauses that its edition itself states."""

    code: CodeInfo
    books: tuple[Rulebook, ...]
    entries: tuple[dict[str, Clause], ...] = ()

    def book(self, edition: str) -> Rulebook:
        for book in self.books:
            if folder_name(book.edition.id) == folder_name(str(edition)):
                return book
        known = ", ".join(book.edition.id for book in self.books)
        raise UnknownName(f"{self.code.id} has no edition {quoted(edition)}. It has {known}.")

    def select(self, on: DateLike | None = None, edition: str | None = None) -> Selection:
        if on is not None and edition is not None:
            raise InvalidInput("Give a date or an edition, not both.")
        if edition is not None:
            return Selection((self.book(edition),), "It was asked for by name.")
        if on is None:
            return Selection(self.books[-1:], "No date was given, so the newest held is used.")
        return self._on(parse_window(on))

    def _on(self, asked: Window) -> Selection:
        # An edition starts no sooner than those before it, and no later than those after it.
        windows = [book.edition.in_force for book in self.books]
        soonest = [max(window.earliest for window in windows[: n + 1]) for n in range(len(windows))]
        surely = [min(window.latest for window in windows[n:]) for n in range(len(windows))]
        books = tuple(
            book
            for n, book in enumerate(self.books)
            if soonest[n] <= asked.latest and (n + 1 == len(windows) or surely[n + 1] > asked.earliest)
        )
        first = f"first edition, {self.books[0].edition.id}, is in force from {windows[0]}"
        if not books:
            raise NotInForce(f"{self.code.id} was not in force on {asked}: its {first}.")
        early = Notice("date", f"{self.code.id} may not yet have been in force on {asked}: its {first}.")
        reason = f"It is the latest held that was in force on {asked}."
        if len(books) > 1:
            ids = " or ".join(book.edition.id for book in books)
            reason = f"On {asked}, {ids} may apply; an answer is given only where their wording is the same."
        return Selection(books, reason, asked, (early,) if asked.earliest < surely[0] else ())
