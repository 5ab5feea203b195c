"""What a chunk of rows gave: each rule's values, and each row's edition, warnings and errors."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray

from normverk.errors import NormverkError
from normverk.evaluation.arrays import Coded, Mask, Rows, merge, take
from normverk.model import Notice, Value

SEPARATOR = " | "

RowRemark = Notice | NormverkError
# As the evaluation gives it: an array, a `Coded`, or one value that all rows share.
ResultColumn = NDArray[np.float64] | Mask | Coded | Value


class RowRemarks:
    """Each row's warnings or errors, in order and without repeats. Row i has `groups[codes[i]]`."""

    def __init__(self, size: int) -> None:
        self.size = size
        self.groups: list[tuple[RowRemark, ...]] = [()]
        # A plain number for as long as all rows have the same.
        self.codes: Any = 0

    def add(self, rows: Rows | None, remarks: Sequence[RowRemark], codes: Rows | None = None) -> None:
        """Give `rows`, or all, the remark that `codes` picks for each; without `codes`, the only one."""
        groups = self.groups
        current = self.codes if rows is None or isinstance(self.codes, int) else self.codes.take(rows)
        places: Any = 0 if codes is None else codes
        if not np.any(current):
            added: list[tuple[RowRemark, ...]] = [(remark,) for remark in remarks]
        elif isinstance(current, int):
            added = [_with(groups[current], remark) for remark in remarks]
        else:
            keys, places = _numbered(current * len(remarks) + places)
            added = [_with(groups[key // len(remarks)], remarks[key % len(remarks)]) for key in keys.tolist()]
        if rows is None:
            self.codes = places + len(groups)
        else:
            self.codes = np.full(self.size, self.codes) if isinstance(self.codes, int) else self.codes
            self.codes[rows] = places + len(groups)
        groups += added

    def set_each(self, remarks: Sequence[Sequence[RowRemark]]) -> None:
        """Give every row its own, in place of what it had."""
        places: dict[tuple[RowRemark, ...], int] = {(): 0}
        self.codes = np.array([places.setdefault(tuple(dict.fromkeys(each)), len(places)) for each in remarks])
        self.groups = list(places)

    def texts(self) -> Coded | str | None:
        """`kind: message` for each row; None where there is nothing to say."""
        if isinstance(self.codes, int):
            return _joined(self.groups[self.codes])
        return Coded(self.codes, [_joined(group) for group in self.groups])

    def counted(self) -> list[tuple[int, int, tuple[RowRemark, ...]]]:
        """For each group that some rows have: the first of them, how many they are, and the group."""
        if isinstance(self.codes, int):
            return [(0, self.size, self.groups[self.codes])] if self.codes else []
        rows = np.flatnonzero(self.codes)
        codes, firsts, counts = np.unique(self.codes.take(rows), return_index=True, return_counts=True)
        found = zip(rows.take(firsts).tolist(), counts.tolist(), codes.tolist(), strict=True)
        return [(first, count, self.groups[code]) for first, count, code in sorted(found)]


def _with(group: tuple[RowRemark, ...], remark: RowRemark) -> tuple[RowRemark, ...]:
    return group if remark in group else (*group, remark)


def _numbered(keys: Rows) -> tuple[Rows, Rows]:
    """`np.unique` with its inverse, without sorting where the keys are small."""
    if not len(keys) or keys.max() > 4 * len(keys):
        return np.unique(keys, return_inverse=True)
    used = np.bincount(keys) > 0
    return np.flatnonzero(used), (np.cumsum(used) - 1).take(keys)


def _joined(group: tuple[RowRemark, ...]) -> str | None:
    if len(group) == 1:
        return f"{group[0].kind}: {group[0].message}"
    return SEPARATOR.join(dict.fromkeys(f"{each.kind}: {each.message}" for each in group)) or None


class Answers:
    def __init__(self, size: int, rules: Iterable[str]) -> None:
        self.size = size
        self.warnings = RowRemarks(size)
        self.errors = RowRemarks(size)
        self._editions: list[tuple[Rows | None, ResultColumn]] = []
        self._values: dict[str, list[tuple[Rows | None, ResultColumn]]] = {rule: [] for rule in rules}
        self._whole: dict[str, tuple[ResultColumn, Mask]] = {}

    def give(self, rule: str, rows: Rows | None, column: ResultColumn, is_good: Mask | None) -> None:
        """The column of `rows`, which means something only where `is_good`. None is all."""
        if is_good is not None and rows is None and isinstance(column, np.ndarray):
            self._whole[rule] = column, is_good
        elif is_good is not None:
            good = np.flatnonzero(is_good)
            self._values[rule].append((good if rows is None else rows.take(good), take(column, good)))
        else:
            self._values[rule].append((rows, column))

    def give_edition(self, rows: Rows | None, edition: str) -> None:
        self._editions.append((rows, edition))

    def values(self, rule: str) -> tuple[ResultColumn | None, Mask | bool]:
        """The rule's column, and the rows in which it means something."""
        return self._whole.get(rule) or self._merged(self._values[rule])

    def remarks(self) -> tuple[Coded | str | None, ...]:
        """The texts for `edition`, `warnings` and `error`."""
        return self.editions(), self.warnings.texts(), self.errors.texts()

    def editions(self) -> Coded | str | None:
        column, answered = self._merged(self._editions)
        if isinstance(answered, bool):
            return str(column) if answered else None
        return Coded(np.where(answered, column.codes, len(column.values)), [*column.values, None])

    def _merged(self, parts: list[tuple[Any, Any]]) -> tuple[Any, Mask | bool]:
        if not parts or parts[0][0] is None:
            return (parts[0][1], True) if parts else (None, False)
        answered = np.zeros(self.size, bool)
        for rows, _ in parts:
            answered[rows] = True
        return merge(self.size, parts), answered
