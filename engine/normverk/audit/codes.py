"""The codes and editions that the parts of a case are worked under."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping
from typing import TypeAlias

from normverk.audit.case import Case
from normverk.audit.case_parts import located
from normverk.audit.parts import CodeChoice, Item
from normverk.dates import DateLike
from normverk.errors import NotInForce
from normverk.library.catalogue import Catalogue
from normverk.library.history import History, Selection
from normverk.library.rulebook import Rulebook
from normverk.model import Place

# From a code's id, a date and an edition's id.
Choose: TypeAlias = Callable[[str, str | None, str | None], Selection]


class LibraryChooser:
    """Chooses from a library as it stood on the day `known_on`, and keeps the `histories` that it chose from."""

    def __init__(self, catalogue: Catalogue, known_on: DateLike | None = None) -> None:
        self.catalogue = catalogue
        self.known_on = known_on
        self.histories: dict[str, History] = {}

    def history(self, code: str) -> History:
        if code not in self.histories:
            self.catalogue.load(code)
            self.histories[code] = self.catalogue.history(code).as_known_on(self.known_on)
        return self.histories[code]

    def __call__(self, code: str, on: str | None, edition: str | None) -> Selection:
        return self.history(code).select(on, edition)


class CaseCodes:
    """A selection for each choice in a case. It serves any number of runs with other inputs."""

    def __init__(self, case: Case, choose: Choose) -> None:
        self.choice = case.choice
        self.allows_arithmetic = case.format > 1
        with located(case.place.at("edition" if case.on is None else "on")):
            self.main = choose(case.code, self.choice.on, self.choice.edition)
        self.selections = {self.choice: self.main}
        for item in case.items:
            for stated, outer, place in self._choices(item):
                if (choice := stated.within(outer)) not in self.selections:
                    with located(place, item.name):
                        self.selections[choice] = _chosen(choice, choose, has_own_date=bool(stated.on))

    def of(self, item: Item, part: CodeChoice | None = None) -> Selection:
        """That of an item, or of one of its analyses or formulas."""
        if len(self.selections) == 1:
            return self.main
        choice = item.choice.within(self.choice)
        return self.selections[part.within(choice) if part else choice]

    @property
    def books(self) -> list[Rulebook]:
        return list(dict.fromkeys(each.book for each in self.selections.values()))

    def meant_for(self, book: Rulebook, inputs: Mapping[str, object]) -> list[str]:
        """The names, without those that only another of the case's codes knows."""
        if len(self.selections) == 1:
            return list(inputs)
        return [name for name in inputs if knows(book, name) or not any(knows(other, name) for other in self.books)]

    def _choices(self, item: Item) -> Iterator[tuple[CodeChoice, CodeChoice, Place]]:
        yield item.choice, self.choice, item.place
        outer = item.choice.within(self.choice)
        yield from ((each.choice, outer, each.place) for each in item.analyses.values())
        yield from ((each.choice, outer, each.place) for each in item.formulas.values())


def knows(book: Rulebook, name: str) -> bool:
    return name in book.inputs or name in book.rules


def _chosen(choice: CodeChoice, choose: Choose, *, has_own_date: bool) -> Selection:
    """A code that came after the case's date is asked as it is without a date."""
    try:
        return choose(str(choice.code), choice.on, choice.edition)
    except NotInForce:
        if has_own_date or not choice.on:
            raise
        return choose(str(choice.code), None, None)
