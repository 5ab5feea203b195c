"""The dates that decided a choice of edition, as a record keeps them, so that a replay can make that choice anew."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import replace
from typing import NotRequired

from typing_extensions import TypedDict

from normverk.dates import LAST_YEAR, Window, parse_window, today
from normverk.library.history import History
from normverk.library.publication import CodeInfo, Edition
from normverk.library.rulebook import Rulebook


class EditionDates(TypedDict):
    id: str
    in_force: str
    issued: NotRequired[str | None]
    transition_until: NotRequired[str | None]
    base_edition: NotRequired[str | None]


class CodeDates(TypedDict):
    id: str
    withdrawn: str | None
    superseded_by: str
    editions: list[EditionDates]


class TimelineData(TypedDict):
    """`day` is that of the run. `codes` are the one that was asked, and then those under it."""

    day: str
    known_on: str | None
    codes: list[CodeDates]


def describe_timeline(history: History) -> TimelineData:
    return {"day": today().text, "known_on": _text(history.known_on), "codes": list(_code_dates(history))}


def bare_timeline(code_id: str, editions: Iterable[EditionDates]) -> TimelineData:
    """For a record that holds only the start of each edition. None of them counts as still to come."""
    code: CodeDates = {"id": code_id, "withdrawn": None, "superseded_by": "", "editions": list(editions)}
    return {"day": str(LAST_YEAR), "known_on": None, "codes": [code]}


def restore_history(timeline: TimelineData, wording: Callable[[str], Rulebook | None]) -> History:
    """`wording` gives the rules of an edition by its id, where the record holds them."""
    top, *below = timeline["codes"]
    base = None
    for code in reversed(below):
        base = _history(code, base, lambda _: None)
    return _history(top, base, wording)._replace(known_on=_window(timeline["known_on"]), day=_window(timeline["day"]))


def _code_dates(history: History) -> Iterator[CodeDates]:
    editions: list[EditionDates] = [
        {
            "id": book.edition.id,
            "in_force": book.edition.in_force.text,
            "issued": _text(book.edition.issued),
            "transition_until": _text(book.edition.transition_until),
            "base_edition": book.base.edition.id if book.base else None,
        }
        for book in history.books
    ]
    code = history.code
    yield {"id": code.id, "withdrawn": _text(code.withdrawn), "superseded_by": code.superseded_by, "editions": editions}
    if history.base:
        yield from _code_dates(history.base)


def _history(dates: CodeDates, base: History | None, wording: Callable[[str], Rulebook | None]) -> History:
    code = CodeInfo(dates["id"], "", withdrawn=_window(dates["withdrawn"]), superseded_by=dates["superseded_by"])
    books: list[Rulebook] = []
    for each in dates["editions"]:
        edition = _edition(each, books)
        under = base.book(each.get("base_edition") or "") if base else None
        worded = wording(edition.id) or Rulebook(code, edition, {}, {}, {})
        books.append(replace(worded, code=code, edition=edition, base=under))
    return History(code, tuple(books), base=base)


def _edition(dates: EditionDates, earlier: Sequence[Rulebook]) -> Edition:
    return Edition(
        dates["id"],
        "",
        parse_window(dates["in_force"]),
        amends=earlier[-1].edition.id if earlier else "",
        issued=_window(dates.get("issued")),
        transition_until=_window(dates.get("transition_until")),
    )


def _text(window: Window | None) -> str | None:
    return window.text if window else None


def _window(text: str | None) -> Window | None:
    return parse_window(text) if text else None
