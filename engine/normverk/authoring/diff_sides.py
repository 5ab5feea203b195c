"""Choose the two editions of a diff from ids, dates and corrigenda."""

from __future__ import annotations

from datetime import timedelta
from typing import NamedTuple

from normverk.dates import DateLike, Window, parse_window
from normverk.errors import AmbiguousDate, InvalidInput, UnknownName
from normverk.library.folders import folder_name
from normverk.library.history import History
from normverk.library.publication import Edition
from normverk.library.rulebook import Rulebook


class DiffSide(NamedTuple):
    """An edition, as the library stood on `known_on` if that is given."""

    book: Rulebook
    known_on: Window | None = None


def one_side(history: History, asked: DateLike | None, known_on: DateLike | None = None) -> DiffSide:
    """A corrigendum's id gives its edition as that left it. Without `asked`, it is the newest."""
    correction = _corrigendum(history, asked)
    if (
        known_on is None
        and correction
        and correction.issued
        and correction != history.book(correction.id).edition.corrections[-1]
    ):
        known_on = correction.issued.latest
    known = history.as_known_on(known_on)
    return DiffSide(known.select().book if asked is None else _book(known, asked), known.known_on)


def two_sides(history: History, asked: list[DateLike], known_on: DateLike | None) -> list[DiffSide]:
    """One edition alone is compared with itself: before a corrigendum that is named, or as known on a day."""
    if len(asked) == 1 and known_on is not None:
        before = one_side(history, asked[0], known_on)
        return [before, DiffSide(history.book(before.book.edition.id))]
    corrections = [_corrigendum(history, each) for each in asked]
    if len(asked) == 1 and corrections[0]:
        return [_before(history, corrections[0]), one_side(history, asked[0])]
    if len(asked) != 2:
        raise InvalidInput("Name two editions or dates to compare, or use --base or --against with at most one.")
    sides = [one_side(history, each, known_on) for each in asked]
    if sides[0].book.edition.id == sides[1].book.edition.id and corrections.count(None) == 1:
        plain = corrections.index(None)
        sides[plain] = _before(history, sides[plain].book.edition.corrections[0])
    return sides


def _before(history: History, correction: Edition) -> DiffSide:
    assert correction.issued
    return one_side(history, correction.corrects, correction.issued.earliest - timedelta(days=1))


def _corrigendum(history: History, asked: DateLike | None) -> Edition | None:
    held = (each for book in history.books for each in book.edition.corrections)
    return next((each for each in held if isinstance(asked, str) and folder_name(each.id) == folder_name(asked)), None)


def _book(history: History, asked: DateLike) -> Rulebook:
    """An edition's id wins over the date that is written the same, unless that is a `Window` already."""
    if not isinstance(asked, Window):
        try:
            return history.book(str(asked))
        except UnknownName as unknown:
            try:
                asked = parse_window(asked)
            except InvalidInput as undated:
                raise UnknownName(f"{unknown} {undated}") from None
    books = history.select(on=asked).books
    if len(books) > 1:
        editions = " or ".join(book.edition.id for book in books)
        raise AmbiguousDate(f"On {asked}, {history.code.id} may be in edition {editions}. Name the edition.")
    return books[0]
