"""The edition or the code that stored jobs are set against."""

from __future__ import annotations

from pathlib import Path

from normverk.authoring.succession import Succession
from normverk.dates import DateLike, parse_window, today
from normverk.errors import InvalidInput, UnknownName
from normverk.files import bundled_root
from normverk.library.catalogue import Catalogue
from normverk.library.history import History, Selection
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
            raise InvalidInput("Give only one of --on, --edition and --against.")
        self.catalogue, self.against = catalogue, against
        self.on, self.known_on = (None if each is None else parse_window(each) for each in (on, known_on))
        self.edition = None if edition is None else str(edition)
        self.selections: dict[str, Selection] = {}
        self._histories: dict[str, History] = {}
        self._successions: dict[Rulebook, Succession] = {}
        if against is not None:
            self.selection(against)

    def selection(self, code: str) -> Selection:
        """Raises `NotConcerned` if the code lacks the edition."""
        if code not in self.selections:
            history = self._history(code)
            try:
                self.selections[code] = history.select(self.on, self.edition)
            except UnknownName as error:
                raise NotConcerned(error.message) from None
        return self.selections[code]

    def other_code(self) -> Rulebook | None:
        return None if self.against is None else self.selection(self.against).book

    def succession(self, old: Rulebook) -> Succession:
        """From a job's own book to the code `against`. Raises `NotConcerned` if nothing links them."""
        new = self.other_code()
        assert new
        if old.code.id == new.code.id:
            raise NotConcerned(f"It is under {new.code.id} already.")
        found = self._successions.setdefault(old, Succession(old, new))
        if not found.rules:
            raise NotConcerned(f"No rule of {new.code.id} succeeds one of {old.code.id}.")
        return found

    def edition_before(self, code: str) -> Rulebook | None:
        """The one before an amendment that an undated job may not have seen: not yet in force, or the user's own."""
        if self.against is not None:
            return None
        books, book = self._history(code).books, self.selection(code).book
        is_bundled = Path(book.edition.place.file).is_relative_to(bundled_root())
        is_news = not is_bundled or book.edition.in_force.earliest > today().latest
        return books[books.index(book) - 1] if is_news and book is not books[0] else None

    def _history(self, code: str) -> History:
        if code not in self._histories:
            self._histories[code] = self.catalogue.history(code).as_known_on(self.known_on)
        return self._histories[code]
