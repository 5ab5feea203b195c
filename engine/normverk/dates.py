"""Dates that may be known only as a month, a year or a window. A day is never invented."""

from __future__ import annotations

import re
from collections.abc import Mapping
from datetime import date, datetime, timedelta
from typing import NamedTuple

from normverk.errors import InvalidInput, quoted

# Registers write 0 or 9999 for "unknown"; neither may resolve to an edition.
FIRST_YEAR, LAST_YEAR = 1000, 2999

_ISO = re.compile(r"(\d{4})(?:-(\d\d?)(?:-(\d\d?)(?:[T ]\d\d:\d\d(?::[\d.]+)?)?)?)?", re.ASCII)
_DOTTED = r"(?a)(\d\d?)\.(\d\d?)\.(\d{4})"


class Window(NamedTuple):
    """Some day from `earliest` to `latest`. `text` reads back to the same window."""

    earliest: date
    latest: date
    text: str

    def __str__(self) -> str:
        return self.text

    @property
    def in_words(self) -> str:
        """As it reads after a verb: on a day, in a month or year, or at some time within a span."""
        if ".." in self.text:
            return f"at some time from {self.text.replace('..', ' to ')}"
        return f"{'on' if self.earliest == self.latest else 'in'} {self.text}"


DateLike = str | int | date | Window | Mapping[str, object]


def parse_window(typed: object) -> Window:
    """Read a day, month, year, `1995..2001` or `{earliest, latest}`."""
    if isinstance(typed, Window):
        return typed
    if isinstance(typed, Mapping) and set(typed) == {"earliest", "latest"}:
        return _between(typed["earliest"], typed["latest"])
    if isinstance(typed, str) and typed.count("..") == 1:
        return _between(*typed.split(".."))
    return _single(typed)


def today() -> Window:
    day = date.today()
    return Window(day, day, day.isoformat())


def _between(earliest: object, latest: object) -> Window:
    first, last = _single(earliest), _single(latest)
    if first.earliest > last.latest:
        raise InvalidInput(f"The window {first}..{last} ends before it starts. Put the earliest date first.")
    return Window(first.earliest, last.latest, f"{first}..{last}")


def _single(typed: object) -> Window:
    if isinstance(typed, datetime):
        typed = typed.date()
    text = str(typed).strip()
    if match := _ISO.fullmatch(text):
        year, month, day = match.groups()
    elif match := re.fullmatch(_DOTTED, text):
        day, month, year = match.groups()
    else:
        raise InvalidInput(f"{quoted(typed)} is not a date. Write 2003-06-01, 2003-06, 2003 or 1995..2001.")
    if not FIRST_YEAR <= int(year) <= LAST_YEAR:
        raise InvalidInput(f"{quoted(typed)} is not a real date: the year must be from {FIRST_YEAR} to {LAST_YEAR}.")
    try:
        first = date(int(year), int(month or 1), int(day or 1))
    except ValueError as error:
        raise InvalidInput(f"{quoted(typed)} is not a date that exists: {error}.") from None
    if day:
        return Window(first, first, first.isoformat())
    if month:
        last = (first + timedelta(days=31)).replace(day=1) - timedelta(days=1)
        return Window(first, last, first.isoformat()[:7])
    return Window(first, first.replace(month=12, day=31), year)
