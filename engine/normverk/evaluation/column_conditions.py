"""`and` and `or` for many rows, where a later term may decide a row in which an earlier one lacks an input."""

from __future__ import annotations

import ast
from functools import partial
from operator import methodcaller
from typing import Self

import numpy as np

from normverk.evaluation.arrays import Mask, Operand
from normverk.evaluation.column_scope import ColumnScope
from normverk.formulas.syntax import valued_names


class ConditionScope(ColumnScope):
    """A row's error cannot be taken back from the ledger, so the terms are tried first to see which rows skip which."""

    def connect(self, terms: list[ast.expr], deciding: bool) -> Operand:
        skipped = self._skipped_terms(terms, deciding)

        def from_term(number: int, scope: Self) -> Operand:
            def run(part: Self) -> Operand:
                holds = part.run(terms[number])
                if number + 1 == len(terms):
                    return holds
                return part.split(holds, lambda _: True, rest) if deciding else part.split(holds, rest, lambda _: False)

            rest = partial(from_term, number + 1)
            return scope.split(skipped[number].take(scope.absolute()), rest, run) if number in skipped else run(scope)

        return from_term(0, self)

    def _skipped_terms(self, terms: list[ast.expr], deciding: bool) -> dict[int, Mask]:
        """For each term, the ledger's rows in which it lacks an input while a later term decides."""
        needed = (name for term in terms[:-1] for name in self.book.required_inputs(tuple(valued_names(term))))
        if all(self._present(name) is True for name in needed) or not self.may_try_again():
            return {}
        is_open, decided = np.ones(self.size, bool), np.zeros(self.size, bool)
        lacking: dict[int, Mask] = {}
        for number, term in enumerate(terms):
            if number + 1 == len(terms) and not lacking:
                return {}
            holds, ledger = self._trial(methodcaller("run", term))
            known, lacks = ledger.succeeded(), np.zeros(self.size, bool)
            lacks[ledger.lacking()] = True
            if (is_open & lacks).any():
                lacking[number] = is_open & lacks
            decided |= is_open & known & (holds == deciding)
            is_open &= lacks | (known & ~decided)
        skipped = {number: np.zeros(self.ledger.size, bool) for number in lacking}
        for number, mask in skipped.items():
            mask[self.absolute()] = lacking[number] & decided
        return skipped
