"""The codes of each country along the years, and which took the place of which."""

from __future__ import annotations

from collections.abc import Sequence
from datetime import date
from typing import NamedTuple

from normverk.library.history import History
from normverk.library.publication import CodeInfo, Edition

_COUNTRIES = {"NO": "Norway", "SE": "Sweden", "FI": "Finland", "DK": "Denmark", "IS": "Iceland", "EU": "Europe"}


class Stretch(NamedTuple):
    """A part of the time axis, in percent of its length."""

    start: float
    length: float


class Life(NamedTuple):
    """A code is `certain` to have been in force for a stretch, and perhaps for the `possible` one around that."""

    code: CodeInfo
    editions: list[tuple[Edition, float]]
    certain: Stretch
    possible: Stretch
    successors: list[CodeInfo]
    predecessors: list[CodeInfo]


class Country(NamedTuple):
    name: str
    years: list[tuple[int, float]]
    lives: list[Life]


class _Axis(NamedTuple):
    first: int
    last: int

    def at(self, day: date) -> float:
        year = day.year + (day.timetuple().tm_yday - 1) / 366
        return round(100 * (year - self.first) / (self.last - self.first), 2)

    def between(self, start: date, end: date) -> Stretch:
        return Stretch(self.at(start), round(max(self.at(end) - self.at(start), 0), 2))

    def marks(self) -> list[tuple[int, float]]:
        step = next((step for step in (5, 10, 20, 50) if self.last - self.first <= 8 * step), 1000)
        return [(year, self.at(date(year, 1, 1))) for year in range(self.first, self.last) if year % step == 0]


def countries(histories: Sequence[History], today: date) -> list[Country]:
    successors = {older.code.id: [newer.code for newer in histories if _follows(newer, older)] for older in histories}
    by_country: dict[str, list[History]] = {}
    for history in sorted(histories, key=lambda each: each.books[0].edition.in_force.earliest):
        country = history.code.country
        by_country.setdefault(_COUNTRIES.get(country, country or "No country"), []).append(history)
    found = []
    for name, own in by_country.items():
        days = [today, *(book.edition.in_force.earliest for history in own for book in history.books)]
        axis = _Axis(max(min(days).year // 5 * 5, 1), max(days).year + 2)
        lives = []
        for history in own:
            older = [each.code for each in histories if history.code in successors[each.code.id]]
            editions = [(book.edition, axis.at(book.edition.in_force.earliest)) for book in history.books]
            lives.append(Life(history.code, editions, *_span(history, axis, today), successors[history.code.id], older))
        found.append(Country(name, axis.marks(), lives))
    return sorted(found, key=lambda each: (each.name not in list(_COUNTRIES.values())[:-1], each.name))


def _follows(newer: History, older: History) -> bool:
    """It is named as the successor, or some of its rules name their counterparts in the older code."""
    own = (rule for rule in newer.books[-1].rules.values() if rule.origin.code == newer.code.id)
    named = {str(rule.data.get("succeeds", "")).partition(":")[0] for rule in own}
    return older.code.superseded_by == newer.code.id or older.code.id in named


def _span(history: History, axis: _Axis, today: date) -> tuple[Stretch, Stretch]:
    code, first, newest = history.code, history.books[0].edition.in_force, history.books[-1].edition.in_force
    if code.withdrawn:
        certain, possible = code.withdrawn.earliest, min(code.withdrawn.latest, date(axis.last - 1, 12, 31))
    else:
        certain, possible = code.known_current.latest if code.known_current else newest.earliest, today
    return axis.between(first.latest, min(certain, max(possible, newest.earliest))), axis.between(
        first.earliest, possible
    )
