"""Tell in which rows it does not matter which of several editions applies."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

import numpy as np

from normverk.errors import InvalidInput
from normverk.evaluation import messages
from normverk.evaluation.arrays import Coded, GivenColumn, Mask, Operand, Rows, distinct
from normverk.evaluation.columns import Ledger, evaluate_column
from normverk.library.meaning import meaning_digest
from normverk.library.rulebook import Rulebook
from normverk.library.values import read_value
from normverk.model import TOLERANCE, Input, Notice, Rule, Value


def agreeing_rows(
    books: Sequence[Rulebook], name: str, given: Mapping[str, GivenColumn], size: int
) -> tuple[Mask, list[tuple[Rows, Notice]]]:
    """The rows for which every book gives the same value, and the warnings that only the later books raise there.

    `given` is read as the first book declares it.
    """
    first, *others = books
    if not all(_comparable(first, other, name, given) for other in others):
        return np.zeros(size, bool), []
    column, ledger = evaluate_column(first, first.rules[name], given, size)
    agrees = ledger.succeeded()
    notices: list[tuple[Rows, Notice]] = []
    for book in others:
        other, other_ledger = evaluate_column(book, book.rules[name], given, size)
        _refuse_invalid(book, first, given, other_ledger)
        if column is None or other is None:
            return np.zeros(size, bool), []
        agrees &= other_ledger.succeeded() & _same(column, other)
        for notice in dict.fromkeys(notice for _, notice in other_ledger.notices):
            rows = np.flatnonzero(_warned(other_ledger, notice) & ~_warned(ledger, notice))
            notices.append((rows, messages.in_edition(book, notice)))
    return agrees, [(rows[agrees.take(rows)], notice) for rows, notice in notices]


def _comparable(first: Rulebook, other: Rulebook, name: str, given: Mapping[str, GivenColumn]) -> bool:
    """Whether the result and the given columns have one type and unit in both."""

    def sort(book: Rulebook, name: str) -> object:
        declared = book.inputs.get(name) or book.rules.get(name)
        return declared and (declared.type, declared.unit)

    same_sorts = all(sort(first, each) == sort(other, each) for each in (name, *given))
    return same_sorts and first.rules[name].check == other.rules[name].check


def _refuse_invalid(book: Rulebook, first: Rulebook, given: Mapping[str, GivenColumn], ledger: Ledger) -> None:
    """Fail the rows with a value that is beyond this book's own bounds or choices."""
    for name, (column, present) in given.items():
        declared = book.declaration(name)
        if meaning_digest(declared) != meaning_digest(first.declaration(name)):
            values, codes = distinct([column])
            fits = np.array([_is_valid(declared, value) for (value,) in values]).take(0 if codes is None else codes)
            rows = np.flatnonzero(np.broadcast_to(present & ~fits, ledger.size))
            ledger.fail(rows, [InvalidInput(f"{name} is not valid in edition {book.edition.id}.")])


def _is_valid(declared: Input | Rule, value: Value) -> bool:
    try:
        return read_value(declared, value) == value
    except InvalidInput:
        return False


def _same(one: Operand, other: Operand) -> Mask | bool:
    if isinstance(one, Coded | str | tuple) or isinstance(other, Coded | str | tuple):
        pairs, codes = distinct([one, other])
        same = np.array([left == right for left, right in pairs])
        return bool(same[0]) if codes is None else same.take(codes)
    gap = np.abs(np.subtract(one, other, dtype=float))
    return np.asarray(gap <= TOLERANCE * np.abs(np.asarray(one, float)))


def _warned(ledger: Ledger, notice: Notice) -> Mask:
    warned = np.zeros(ledger.size, bool)
    for rows, raised in ledger.notices:
        if raised == notice:
            warned[slice(None) if rows is None else rows] = True
    return warned
