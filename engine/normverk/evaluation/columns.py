"""Evaluate a rule for many rows at once. Each row gets the value, warnings and error that it would get alone."""

from __future__ import annotations

from collections.abc import Mapping

import numpy as np

from normverk.errors import MissingInput, NormverkError
from normverk.evaluation import messages
from normverk.evaluation.arrays import Coded, Given, Mask, Operand, distinct
from normverk.evaluation.column_lookups import TableScope
from normverk.evaluation.ledger import Ledger as Ledger
from normverk.evaluation.ledger import detached as detached
from normverk.evaluation.needs import Needs
from normverk.library.rulebook import Rulebook
from normverk.model import Rule


def evaluate_column(
    book: Rulebook, rule: Rule, given: Mapping[str, Given], size: int, ledger: Ledger | None = None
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


def _name_missing_inputs(book: Rulebook, rule: Rule, given: Mapping[str, Given], ledger: Ledger) -> None:
    assert ledger.failed is not None
    first = [error.names[0] if isinstance(error, MissingInput) else "" for error in ledger.errors]
    rows = np.flatnonzero(ledger.lacking())
    if not len(rows):
        return
    lacking: dict[str, Mask] = {}

    def lacks(scope: TableScope, name: str) -> None:
        lacking.setdefault(name, np.zeros(len(rows), bool))[scope.absolute()] = True

    narrowed = {name: column.take(rows) for name, column in given.items()}
    Needs(lacks).name(TableScope(book, narrowed, Ledger(len(rows))), rule.name)
    combinations, codes = distinct([Coded(ledger.failed.take(rows), first), *lacking.values()])
    ledger.failed[rows] = len(ledger.errors) + codes
    for name, *flags in combinations:
        names = {name, *(each for each, flag in zip(lacking, flags, strict=True) if flag)} - {""}
        ledger.errors.append(messages.missing_inputs(book, rule, names))
