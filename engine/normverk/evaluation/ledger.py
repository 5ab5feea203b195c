"""The errors and warnings of many rows."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

from normverk.errors import MissingInput, NormverkError
from normverk.evaluation.arrays import Mask, Rows
from normverk.model import Notice


class Ledger:
    """`failed[i]` is the position in `errors` of row i's first error, or -1. A notice's rows are None for all."""

    def __init__(self, size: int) -> None:
        self.size = size
        self.errors: list[NormverkError] = []
        self.failed: NDArray[np.int32] | None = None
        self.notices: list[tuple[Rows | None, Notice]] = []
        # The names that were asked for in any row.
        self.read: set[str] = set()

    def fail(self, rows: Rows, errors: Sequence[NormverkError], codes: Rows | int = 0) -> None:
        if self.failed is None:
            self.failed = np.full(self.size, -1, np.int32)
        earlier = self.failed.take(rows)
        self.failed[rows] = np.where(earlier < 0, len(self.errors) + codes, earlier)
        self.errors += errors

    def succeeded(self) -> Mask:
        return np.ones(self.size, bool) if self.failed is None else self.failed < 0

    def lacking(self) -> Rows:
        """The rows that a missing input stopped."""
        if self.failed is None:
            return np.empty(0, np.intp)
        rows = np.flatnonzero(self.failed >= 0)
        is_missing = np.array([isinstance(error, MissingInput) for error in self.errors], bool)
        return rows.compress(is_missing.take(self.failed.take(rows)))


def detached(error: NormverkError) -> NormverkError:
    """An error that is kept must not keep the frames that raised it, and their columns, alive."""
    error.__context__ = None
    return error.with_traceback(None)
