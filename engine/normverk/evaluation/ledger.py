"""The errors and warnings of many rows."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from normverk.errors import MissingInput, NormverkError
from normverk.evaluation.arrays import Mask, Rows
from normverk.model import Notice


class Ledger:
    """`failed[i]` is the position in `errors` of row i's first error, or -1. A notice's rows are None for all."""

    def __init__(self, size: int) -> None:
        self.size = size
        self.errors: list[NormverkError] = []
        self.failed: Rows | None = None
        self.notices: list[tuple[Rows | None, Notice]] = []

    def fail(self, rows: Rows, errors: Sequence[NormverkError], codes: Rows | int = 0) -> None:
        if self.failed is None:
            self.failed = np.full(self.size, -1, np.intp)
        earlier = self.failed[rows]
        self.failed[rows] = np.where(earlier < 0, len(self.errors) + codes, earlier)
        self.errors += errors

    def succeeded(self) -> Mask:
        return np.ones(self.size, bool) if self.failed is None else self.failed < 0

    def lacking(self) -> Mask:
        """The rows that a missing input stopped."""
        if self.failed is None:
            return np.zeros(self.size, bool)
        return np.array([*(isinstance(error, MissingInput) for error in self.errors), False]).take(self.failed)


def detached(error: NormverkError) -> NormverkError:
    """An error that is kept must not keep the frames that raised it, and their columns, alive."""
    error.__context__ = None
    return error.with_traceback(None)
