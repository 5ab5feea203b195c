"""Evaluate a rule for many rows at once. Each row gets the value, warnings and error that it would get alone."""

from __future__ import annotations

from collections.abc import Mapping
from itertools import compress

import numpy as np

from normverk.errors import MissingInput, NormverkError
from normverk.evaluation import messages
from normverk.evaluation.arrays import Coded, GivenColumn, Mask, Operand, Rows, distinct
from normverk.evaluation.column_lookups import TableScope
from normverk.evaluation.ledger import Ledger as Ledger
from normverk.evaluation.ledger import detached as detached
from normverk.evaluation.needs import Needs, needed_whatever_the_values
from normverk.library.rulebook import Rulebook
from normverk.model import Rule


def evaluate_column(
    book: Rulebook, rule: Rule, given: Mapping[str, GivenColumn], size: int, ledger: Ledger | None = None
) -> tuple[Operand | None, Ledger]:
    """The rule's column, which means nothing in rows that failed and is None if all did, and the ledger."""
    ledger = ledger or Ledger(size)
    column = None
    with np.errstate(all="raise", under="ignore"):
        try:
            column = TableScope(book, given, ledger).value_of(rule.name)
        except NormverkError as error:
            ledger.fail(np.arange(size), [detached(error)])
        except RecursionError:
            ledger.fail(np.arange(size), [messages.too_deep(rule)])
        if any(isinstance(error, MissingInput) for error in ledger.errors):
            _name_missing_inputs(book, rule, given, ledger)
    return column, ledger


def _name_missing_inputs(book: Rulebook, rule: Rule, given: Mapping[str, GivenColumn], ledger: Ledger) -> None:
    """Replace each row's first missing input with an error that names them all."""
    assert ledger.failed is not None
    if not len(rows := ledger.lacking()):
        return
    lacking = _lacking_inputs(book, rule, given, rows)
    first = [error.names[0] if isinstance(error, MissingInput) else "" for error in ledger.errors]
    combinations, codes = distinct([Coded(ledger.failed.take(rows), first), *lacking.values()])
    used = np.flatnonzero(np.bincount(codes))
    ledger.failed[rows] = len(ledger.errors) + np.searchsorted(used, codes)
    for name, *lacked in (combinations[code] for code in used.tolist()):
        ledger.errors.append(messages.missing_inputs(book, rule, {name, *compress(lacking, lacked)}))


def _lacking_inputs(
    book: Rulebook, rule: Rule, given: Mapping[str, GivenColumn], rows: Rows
) -> Mapping[str, Mask | bool]:
    """For each input that some of the rows need and lack, which of them do."""
    present = {name: GivenColumn(None, column.present).take(rows).settled().present for name, column in given.items()}
    if all(isinstance(each, bool) for each in present.values()):
        names = needed_whatever_the_values(book, rule.name, frozenset(compress(present, present.values())))
        if names is not None:
            return dict.fromkeys(names, True)
    lacking: dict[str, Mask] = {}

    def lacks(scope: TableScope, name: str) -> None:
        lacking.setdefault(name, np.zeros(len(rows), bool))[scope.absolute()] = True

    narrowed = {name: column.take(rows).settled() for name, column in given.items()}
    Needs(lacks).name(TableScope(book, narrowed, Ledger(len(rows))), rule.name)
    return lacking
