"""Run a case for one row. This is all that a worker process needs, so it imports no reader of tables."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from typing import NamedTuple

from normverk.audit.codes import CaseCodes
from normverk.audit.parts import Item
from normverk.audit.runner import ItemRun
from normverk.batch.case_values import CaseValues, RowValues
from normverk.errors import AmbiguousDate, NormverkError
from normverk.library.history import History, Selection
from normverk.model import Notice, Quantity

_MOST_DATES = 1000


class CaseRow(NamedTuple):
    """What a row gives the case. `on` is its date, and `error` refuses it before any work."""

    values: RowValues
    on: str | None = None
    error: NormverkError | None = None
    warnings: tuple[Notice, ...] = ()


class UsedName(NamedTuple):
    code: str
    edition: str
    name: str


class RowOutcome(NamedTuple):
    """An analysis that failed has its error under its own name, and a refused row under no name.

    `editions` are by code. `used` holds only the names that its process has not told of before.
    """

    results: dict[str, Quantity]
    errors: dict[str, NormverkError]
    warnings: list[Notice]
    editions: dict[str, str]
    used: list[UsedName]


class RowRunner:
    """`histories` are those of every code in the case."""

    def __init__(self, values: CaseValues, histories: Mapping[str, History]) -> None:
        self.values, self.histories = values, histories
        self._codes: dict[str | None, CaseCodes] = {}
        self._told: set[tuple[str, str, str]] = set()

    def __call__(self, row: CaseRow) -> RowOutcome:
        try:
            codes = self.codes(row.on)
        except NormverkError as error:
            return RowOutcome({}, {"": row.error or _bare(error)}, [], {}, [])
        if row.error:
            return RowOutcome({}, {"": row.error}, [], {}, [])
        outcome = RowOutcome({}, {}, [*self.values.case.warnings, *row.warnings], _editions(codes), [])
        for item in self.values.items(row.values):
            run = ItemRun(item, codes)
            for name, answer in run.answers().items():
                if isinstance(answer, NormverkError):
                    outcome.errors[result_name(item, name)] = _bare(answer)
                else:
                    outcome.results[result_name(item, name)] = answer
            outcome.warnings.extend(_warnings(run))
            outcome.used.extend(self._newly_used(run))
        if any(isinstance(error, AmbiguousDate) for error in outcome.errors.values()):
            outcome.editions.clear()
        return outcome

    def codes(self, on: str | None) -> CaseCodes:
        if on not in self._codes:
            if len(self._codes) >= _MOST_DATES:
                self._codes.clear()
            self._codes[on] = CaseCodes(self.values.case.asking(on), self._choose)
        return self._codes[on]

    def _choose(self, code: str, on: str | None, edition: str | None) -> Selection:
        return self.histories[code].select(on, edition)

    def _newly_used(self, run: ItemRun) -> list[UsedName]:
        used = {
            (book.code.id, book.edition.id, name)
            for each in run.calculations
            for book in each.selection.books
            for name in (*each.asked, *each.named, *each.read)
        }
        fresh = used - self._told
        self._told |= fresh
        return [UsedName(*each) for each in fresh]


def result_name(item: Item, name: str) -> str:
    return f"{item.name}: {name}" if item.name else name


def _warnings(run: ItemRun) -> Iterator[Notice]:
    """A table's columns serve many rows, and not each of them every row."""
    for kind, message in run.warnings:
        if kind != "unused":
            yield Notice(kind, result_name(run.item, message))


def _editions(codes: CaseCodes) -> dict[str, str]:
    by_code: dict[str, list[str]] = {}
    for book in codes.books:
        by_code.setdefault(book.code.id, []).append(book.edition.id)
    return {code: ", ".join(ids) for code, ids in by_code.items()} | {
        codes.main.book.code.id: codes.main.book.edition.id
    }


def _bare(error: NormverkError) -> NormverkError:
    """Without its traceback, which would keep the row's whole calculation in memory."""
    return type(error)(error.message, error.names)
