"""Add a run's answers to a pandas frame."""

from __future__ import annotations

import sys
from collections.abc import Iterable, Mapping

import numpy as np
import pandas as pd
import pyarrow as pa
from numpy.typing import NDArray
from pandas.api.extensions import ExtensionArray

from normverk.batch.chunk_answers import ResultColumn
from normverk.batch.column_matching import REMARK_COLUMNS
from normverk.batch.table_evaluator import ResultKind, TableEvaluator
from normverk.evaluation.arrays import Coded, Mask
from normverk.tabular.headers import carried_names


class _ResultColumn:
    """A result's column of the frame, filled a chunk at a time."""

    def __init__(self, kind: ResultKind, size: int) -> None:
        self.type = kind.type
        self.values = np.empty(size, {"number": float, "integer": float, "boolean": bool}.get(kind.type, object))
        self.answered = np.ones(size if kind.type == "boolean" else 0, bool)

    def fill(self, rows: slice, column: ResultColumn | None, answered: Mask | bool) -> None:
        target = self.values[rows]
        if answered is not False:
            _fill(target, column)
        if answered is not True and self.type == "boolean":
            self.answered[rows] = answered
        elif answered is not True:
            target[np.flatnonzero(~np.broadcast_to(answered, len(target)))] = None

    def array(self) -> ExtensionArray | NDArray[np.generic]:
        if self.type == "boolean":
            return pd.arrays.BooleanArray(self.values & self.answered, ~self.answered)
        if self.type == "integer":
            # A whole-number rule that gives a fraction keeps it, as it does in a single evaluation.
            return pd.array(self.values, "Int64") if _all_whole(self.values) else self.values
        return self.values


def _all_whole(numbers: NDArray[np.float64]) -> bool:
    return not ((np.abs(numbers - np.rint(numbers)) > 0) | (np.abs(numbers) > 2**53)).any()


def _fill(target: NDArray[np.generic], column: ResultColumn | None) -> None:
    if isinstance(column, Coded):
        target[:] = np.fromiter(column.values, object, len(column.values)).take(column.codes)
    elif isinstance(column, np.ndarray):
        target[:] = column
    elif column is not None:
        target.fill(column)


def _fill_texts(target: NDArray[np.generic], texts: Coded | str | None) -> None:
    """`target` holds None already, which is what most rows have in `warnings` and `error`."""
    if isinstance(texts, Coded) and texts.values[0] is None:
        rows = np.flatnonzero(texts.codes != 0)
        target[rows] = np.fromiter(texts.values, object, len(texts.values)).take(texts.codes.take(rows))
    else:
        _fill(target, texts)


def _copies_on_write() -> bool:
    """Before pandas 3, a change to a shallow copy reaches the original too, unless the user has opted out of that."""
    return int(pd.__version__.partition(".")[0]) >= 3 or pd.get_option("mode.copy_on_write") is True


def _stands_for_types(frame: pd.DataFrame) -> bool:
    """Dask takes the types of all partitions from the answer to an empty frame, or to its own two made-up rows."""
    dask = sys.modules.get("dask.dataframe")
    if dask and len(frame) == 2:
        return bool(frame.equals(dask.dispatch.meta_nonempty(frame.iloc[:0])))
    return len(frame) == 0


def _with_stated_types(sample: pd.DataFrame, added: Iterable[str], results: Mapping[str, ResultKind]) -> pd.DataFrame:
    """Text and lists are held as objects, so that a blank is None. Dask can make no Parquet schema from that type."""
    lists = pd.ArrowDtype(pa.list_(pa.float64()))
    objects = [name for name in added if sample[name].dtype == object]
    return sample.astype(
        {name: lists if name in results and results[name].type == "list" else "string" for name in objects}
    )


def with_answers(frame: pd.DataFrame, evaluator: TableEvaluator) -> pd.DataFrame:
    """`evaluator` reads that same frame."""
    results = {name: _ResultColumn(kind, len(frame)) for name, kind in evaluator.results.items()}
    remarks = {name: np.empty(len(frame), object) for name in REMARK_COLUMNS}
    for chunk, answers in evaluator.answered():
        rows = slice(chunk.lines[0], chunk.lines[-1] + 1)
        for name, result in results.items():
            result.fill(rows, *answers.values(name))
        for column, texts in zip(remarks.values(), answers.remarks(), strict=True):
            _fill_texts(column[rows], texts)
    added = {name: result.array() for name, result in results.items()} | remarks
    joined = frame.copy(deep=not _copies_on_write())
    if any(label in added for label in frame.columns):
        joined.columns = pd.Index(carried_names(list(frame.columns), added))
    for name, values in added.items():
        joined[name] = pd.Series(values, index=joined.index, dtype=values.dtype, copy=False)
    return _with_stated_types(joined, added, evaluator.results) if _stands_for_types(frame) else joined
