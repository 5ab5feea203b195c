"""A code through its editions, and the choice among them for a date."""

from __future__ import annotations

from collections.abc import Callable, Collection, Iterator
from typing import NamedTuple

from normverk.dates import DateLike, Window, parse_window, today
from normverk.errors import AmbiguousDate, InvalidInput, NotInForce, UnknownName, quoted
from normverk.library.folders import folder_name
from normverk.library.meaning import closure_digests
from normverk.library.publication import Clause, CodeInfo, CodeText
from normverk.library.rulebook import Rulebook
from normverk.library.standing import future_notices, transition_notices, withdrawal_notices
from normverk.model import Notice


class Selection:
    """The editions that may apply to a question, oldest first, and why.

    `by_default` says that neither a date nor an edition was given, and `by_name` that an edition was.
    """

    by_default = False
    by_name = False
    known_on: Window | None = None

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
    """`entries` holds, for each of `books`, the clauses that its edition itself states.

    `steps` is the text after each edition and each corrigendum, in the order in which they apply. `rewind` gives the
    history without what was issued after a date; a code with no such dates has none. `day` stands in for
    today, in a replay.
    """

    code: CodeInfo
    books: tuple[Rulebook, ...]
    entries: tuple[dict[str, Clause], ...] = ()
    steps: tuple[CodeText, ...] = ()
    base: History | None = None
    rewind: Callable[[Window], History] | None = None
    known_on: Window | None = None
    day: Window | None = None

    def book(self, edition: str) -> Rulebook:
        """A corrigendum's id gives the edition that it corrects."""
        for book in self.books:
            if folder_name(str(edition)) in map(folder_name, book.edition.ids):
                return book
        known = ", ".join(book.edition.id for book in self.books)
        when = f", as it was known on {self.known_on}," if self.known_on else ""
        raise UnknownName(f"{self.code.id}{when} has no edition {quoted(edition)}. It has {known}.")

    def as_known_on(self, known_on: DateLike | None) -> History:
        """The code as the library held it on a date: without the corrigenda and editions issued later."""
        if known_on is None:
            return self
        day = parse_window(known_on)
        return (self.rewind(day) if self.rewind else self)._replace(known_on=day)

    def clause_number(self, number: str, source: Rulebook, target: Rulebook) -> str:
        """The number that a clause of `source` has in `target`; blank if that number is another clause's there."""
        ids = [step.edition.id for step in self.steps]
        start, end = (ids.index(book.edition.ids[-1]) + 1 for book in (source, target))
        moves = [step.renumbered for step in self.steps[start:end]]
        moves += [{new: old for old, new in step.renumbered.items()} for step in reversed(self.steps[end:start])]
        for move in moves:
            number = move.get(number, "" if number in move.values() else number)
        return number

    def in_force_on(self, asked: Window) -> tuple[Rulebook, ...]:
        """The editions that may be the latest in force on a date."""
        # An edition starts no sooner than those before it, and no later than those after it.
        windows = [book.edition.in_force for book in self.books]
        soonest = [max(window.earliest for window in windows[: n + 1]) for n in range(len(windows))]
        surely = [min(window.latest for window in windows[n:]) for n in range(len(windows))]
        books = tuple(
            book
            for n, book in enumerate(self.books)
            if soonest[n] <= asked.latest and (n + 1 == len(windows) or surely[n + 1] > asked.earliest)
        )
        if not books:
            raise NotInForce(f"{self.code.id} was not in force on {asked}: {self._start()}.")
        return books

    def select(self, on: DateLike | None = None, edition: str | None = None) -> Selection:
        """The editions for a date, a name, both (in a transition period) or neither."""
        if on is None:
            selection = self._newest() if edition is None else self._named(self.book(edition))
        elif edition is None:
            selection = self._on(parse_window(on))
        else:
            selection = self._in_transition(parse_window(on), self.book(edition))
        selection.by_default, selection.by_name = on is None and edition is None, edition is not None
        selection.known_on = self.known_on
        return selection

    def _today(self) -> Window:
        return self.known_on or self.day or today()

    def _start(self) -> str:
        first = self.books[0].edition
        return f"its first edition, {first.id}, is in force from {first.in_force}"

    def _newest(self) -> Selection:
        day, books, reason = self._today(), self.books, "No date was given, so the newest held is used."
        if self.known_on:
            # Without a day of issue, an edition is known to exist only once it is in force.
            issued = [book for book in books if book.edition.issued or book.edition.in_force.earliest <= day.latest]
            books = books[: books.index(issued[-1]) + 1] if issued else self.in_force_on(day)
            reason = f"No date was given, so the newest known on {day} is used."
        future = future_notices(self.code, [book.edition for book in books], day)
        return Selection(books[-1:], reason, None, (*future, *self._outdated_bases(books[-1], day)))

    def _named(self, book: Rulebook) -> Selection:
        outdated = self._outdated_bases(book, self._today()) if book is self.books[-1] else ()
        return Selection((book,), "It was asked for by name.", None, tuple(outdated))

    def _on(self, asked: Window) -> Selection:
        books = self.in_force_on(asked)
        outdated = list(self._outdated_bases(books[-1], asked))
        reason = f"It is the latest held that was in force on {asked}."
        if len(books) > 1:
            ids = " or ".join(book.edition.id for book in books)
            reason = f"On {asked}, {ids} may apply; an answer is given only where they give the same."
        elif self.code.withdrawn and asked.earliest >= self.code.withdrawn.latest:
            reason = f"It is the last held, though the code was withdrawn by {asked}."
        elif outdated:
            reason = f"It was in force on {asked}, but stays on an older edition of what it extends."
        return Selection(books, reason, asked, (*self._date_notices(books[-1], asked), *outdated))

    def _in_transition(self, asked: Window, book: Rulebook) -> Selection:
        position = self.books.index(book)
        following = self.books[position + 1].edition if position + 1 < len(self.books) else None
        until = following.transition_until if following else None
        if not (until or book.edition.transition_until):
            raise InvalidInput("Give a date or an edition, not both. They go together only in a transition period.")
        is_extended = until is not None and asked.latest <= until.latest
        if asked.latest < book.edition.in_force.earliest:
            raise NotInForce(
                f"Edition {book.edition.id} was not in force on {asked}, but from {book.edition.in_force}."
            )
        if not is_extended and self.in_force_on(asked)[-1] is not book:
            end = f"up to {until}" if until else "until the next came into force"
            raise NotInForce(f"Edition {book.edition.id} of {self.code.id} could be used {end}, and not on {asked}.")
        notices = (*self._date_notices(book, asked), *self._outdated_bases(book, asked))
        return Selection((book,), f"It was asked for by name, and may be used on {asked}.", asked, notices)

    def _date_notices(self, book: Rulebook, asked: Window) -> Iterator[Notice]:
        editions = [each.edition for each in self.books]
        if asked.earliest < min(edition.in_force.latest for edition in editions):
            yield Notice("date", f"{self.code.id} may not yet have been in force on {asked}: {self._start()}.")
        if self.known_on and not book.edition.issued and book.edition.in_force.earliest > self.known_on.latest:
            message = f"Edition {book.edition.id} has no day of issue, so it may have been unknown on {self.known_on}."
            yield Notice("date", message)
        yield from withdrawal_notices((layer.code for layer in book.layers), asked)
        yield from transition_notices(self.code, editions, asked)

    def _outdated_bases(self, book: Rulebook, day: Window) -> Iterator[Notice]:
        """A layer stays on one edition of the code under it, whatever comes later."""
        if not (self.base and book.base):
            return
        later = self.base.books[self.base.books.index(book.base) + 1 :]
        if newer := [each.edition for each in later if each.edition.in_force.earliest <= day.latest]:
            message = (
                f"{self.code.id} {book.edition.id} lies on edition {book.base.edition.id} of {self.base.code.id}, but "
                f"{newer[-1].id} is in force from {newer[-1].in_force}. Its changes are not in this answer. "
                f"To take them in, give {self.code.id} an edition with that 'base_edition'."
            )
            yield Notice("date", message)
        yield from self.base._outdated_bases(book.base, day)
