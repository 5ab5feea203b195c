"""The edition or the code that stored jobs are set against."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping
from contextlib import suppress
from functools import partial
from itertools import pairwise, takewhile
from pathlib import Path

from normverk import remedies
from normverk.authoring.jobs.crossed_run import Cross
from normverk.authoring.jobs.crossing import CodeCrossing, Crossing
from normverk.authoring.jobs.wordings import Wordings
from normverk.authoring.succession import Succession
from normverk.dates import DateLike, Window, parse_window, today
from normverk.errors import InvalidInput, NotInForce, UnknownName
from normverk.files import bundled_root
from normverk.library.catalogue import Catalogue
from normverk.library.history import History, Selection
from normverk.library.publication import Edition
from normverk.library.rulebook import Rulebook


class NotConcerned(UnknownName):
    """A job in a code that the question is not about."""


class Target:
    """With none of `on`, `edition` and `against`, it is each code's newest edition."""

    def __init__(
        self,
        catalogue: Catalogue,
        *,
        on: DateLike | None = None,
        edition: str | None = None,
        against: str | None = None,
        known_on: DateLike | None = None,
    ) -> None:
        if sum(each is not None for each in (on, edition, against)) > 1:
            raise InvalidInput(remedies.CHOOSE_ONE_TARGET)
        self.catalogue, self.against = catalogue, against
        self.on, self.known_on = (None if each is None else parse_window(each) for each in (on, known_on))
        self.edition = None if edition is None else str(edition)
        self.selections: dict[str, Selection] = {}
        self.wordings = Wordings()
        self._histories: dict[tuple[str, Window | None], History] = {}
        self._successions: dict[Rulebook, Succession] = {}
        if against is not None:
            self.selection(against)

    def selection(self, code: str) -> Selection:
        """Raises `NotConcerned` if the code lacks the edition."""
        if code not in self.selections:
            history = self.history(code, self.known_on)
            try:
                self.selections[code] = history.select(self.on, self.edition)
            except UnknownName as error:
                raise NotConcerned(error.message) from None
        return self.selections[code]

    @property
    def is_newest(self) -> bool:
        return self.on is None and self.edition is None and self.against is None

    def other_code(self) -> Rulebook | None:
        return None if self.against is None else self.selection(self.against).book

    def crossings(self, own: Iterable[Selection], added: Mapping[str, object]) -> Cross:
        """For a job with parts under `own`. One that is not concerned stays; raises the reason if all are such."""
        crosses: dict[Selection, Callable[[], Crossing]] = {}
        reasons = []
        for selection in own:
            try:
                crosses[selection] = self._crossing(selection.book, added)
            except (NotConcerned, NotInForce) as reason:
                reasons.append(reason)
        if not crosses:
            raise reasons[0]
        return lambda each: crosses[each]() if each in crosses else Crossing(each.book, each, added=added)

    def _crossing(self, old: Rulebook, added: Mapping[str, object]) -> Callable[[], Crossing]:
        if self.against is None:
            return partial(Crossing, old, self.selection(old.code.id), added=added)
        selection = self.selection(self.against)
        if old.code.id == self.against:
            raise NotConcerned(f"It is under {self.against} already.")
        whole = self.whole_book(old)
        succession = self._successions.setdefault(whole, Succession(whole, selection.book))
        if not succession.rules:
            raise NotConcerned(f"No rule of {self.against} succeeds one of {old.code.id}.")
        return partial(CodeCrossing, succession, selection, added)

    def whole_book(self, wording: Rulebook) -> Rulebook:
        """A record holds only part of its edition, and nothing of the layers under it."""
        history = self.history(wording.code.id, self.known_on)
        with suppress(UnknownName):
            return history.book(wording.edition.id)
        return history.books[-1]

    def editions_before(self, code: str) -> list[Rulebook]:
        """Those before each amendment that an undated job may not have seen, latest first."""
        if self.against is not None:
            return []
        try:
            books, book = self.history(code, self.known_on).books, self.selection(code).book
        except (NotConcerned, NotInForce):
            return []
        steps = reversed(list(pairwise(books[: books.index(book) + 1])))
        return [earlier for earlier, _ in takewhile(lambda step: is_recent(step[1].edition), steps)]

    def history(self, code: str, known_on: Window | None) -> History:
        if (code, known_on) not in self._histories:
            self._histories[code, known_on] = self.catalogue.history(code).as_known_on(known_on)
        return self._histories[code, known_on]

    def own_editions(self, own: Iterable[Selection], added: Mapping[str, object]) -> Cross | None:
        """To a job's editions as they read today, where the newest could hide that these were corrected."""
        if not self.is_newest:
            return None
        books = {each: self.whole_book(each.book) for each in own}
        if not any(self._has_corrigenda(book) for book in books.values()):
            return None
        return lambda each: Crossing(each.book, Selection((books[each],), ""), added=added)

    def _has_corrigenda(self, book: Rulebook) -> bool:
        histories = (self.history(layer.code.id, self.known_on) for layer in book.layers)
        return any(each.edition.corrections for history in histories for each in history.books)


def is_recent(edition: Edition) -> bool:
    """The user's own, or not yet in force."""
    is_bundled = Path(edition.place.file).is_relative_to(bundled_root())
    return not is_bundled or edition.in_force.earliest > today().latest
