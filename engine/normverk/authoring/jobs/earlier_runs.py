"""The wordings that a case file may have been run under, since only a record says when it was run."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import suppress
from datetime import timedelta
from typing import NamedTuple

from normverk.authoring.jobs.target import Target
from normverk.dates import Window, parse_window
from normverk.errors import NormverkError
from normverk.library.history import History, Selection
from normverk.library.publication import Edition
from normverk.library.rulebook import Rulebook


class EarlierRun(NamedTuple):
    """`remark` tells the reader what was assumed."""

    selection: Selection
    remark: str = ""


def earlier_runs(target: Target, history: History, today: Selection) -> list[EarlierRun]:
    """The likeliest first. `today` is what the case chooses from `history`."""
    code = history.code.id
    books = target.editions_before(code) if today.by_default else []
    undated = f"It names no date or edition of {code}, so it is taken to have been run under"
    runs = [EarlierRun(Selection((book,), ""), f"{undated} {book.edition.id}.") for book in books]
    runs = runs or [EarlierRun(today)]
    for selection in dict.fromkeys([*(each.selection for each in runs), today]):
        runs += _uncorrected(target, history, selection)
    return runs


def corrigenda_of(history: History, book: Rulebook) -> Iterator[Edition]:
    """Those that may bear on an edition: its own, those of the editions before, and those of the codes under it."""
    for each in history.books:
        yield from each.edition.corrections
        if each.edition.id == book.edition.id:
            break
    if history.base and book.base:
        yield from corrigenda_of(history.base, book.base)


def _uncorrected(target: Target, history: History, selection: Selection) -> Iterator[EarlierRun]:
    """A job is taken to know what was issued before its own date, or before its edition came into force."""
    edition = selection.books[-1].edition
    start: Window = selection.asked or edition.in_force
    issued = {each.issued.earliest: each.id for each in corrigenda_of(history, selection.books[-1]) if each.issued}
    for day in sorted(issued, reverse=True):
        if day < start.earliest and (selection.asked or issued[day] not in edition.ids):
            continue
        eve = parse_window(day - timedelta(days=1))
        with suppress(NormverkError):  # The edition itself was not known then.
            known = target.history(history.code.id, eve)
            books = tuple(known.book(each.edition.id) for each in selection.books)
            remark = (
                f"It is taken to have been run under {history.code.id} {edition.id} before the corrigendum "
                f"{issued[day]}. If it was run later, state the day of the run as 'known_on' in the case."
            )
            yield EarlierRun(Selection(books, "", selection.asked), remark)
