"""Evaluate rules for the rows of a pandas frame."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import Any

import numpy as np
import pandas as pd
import pyarrow as pa

from normverk.batch.matching import REMARK_COLUMNS, carried_names
from normverk.batch.request import Request
from normverk.batch.rows import RowEvaluator
from normverk.errors import InvalidInput
from normverk.evaluation.arrays import Coded
from normverk.library.history import History, Selection
from normverk.model import Rule
from normverk.tabular.headers import read_head
from normverk.tabular.source import CHUNK_ROWS, Cells, Chunk, Source


class FrameSource(Source):
    """Only the columns that are asked for are converted. The named levels of the index count as columns."""

    def __init__(self, frame: pd.DataFrame) -> None:
        self.name, self.frame, self.size = "The frame", frame, len(frame)
        names, labels = list(frame.index.names), list(frame.columns)
        self._levels = [level for level, name in enumerate(names) if name is not None and name not in labels]
        self.heads = [read_head(label) for label in (*labels, *(names[level] for level in self._levels))]
        self._whole: dict[int, Cells] = {}

    def cells(self, position: int, rows: range) -> Cells:
        if position not in self._whole:
            self._whole[position] = _cells(self._series(position))
        part = self._whole[position][rows.start : rows.stop]
        if isinstance(part, pa.ChunkedArray):
            return part.chunk(0) if part.num_chunks == 1 else part.combine_chunks()
        return part

    def _series(self, position: int) -> pd.Series[Any]:
        if (beyond := position - self.frame.shape[1]) < 0:
            return self.frame.iloc[:, position]
        return pd.Series(self.frame.index.get_level_values(self._levels[beyond]))

    def chunks(self) -> Iterator[Chunk]:
        for start in range(0, self.size, CHUNK_ROWS):
            rows = range(start, min(start + CHUNK_ROWS, self.size))
            yield Chunk(_Columns(self, rows), rows)


class _Columns(Sequence[Cells]):
    def __init__(self, source: FrameSource, rows: range) -> None:
        self.source, self.rows = source, rows

    def __len__(self) -> int:
        return len(self.source.heads)

    def __getitem__(self, position: Any) -> Cells:
        return self.source.cells(position, self.rows)


def _cells(series: pd.Series[Any]) -> Cells:
    if isinstance(series.dtype, np.dtype) and series.dtype.kind in "fiu":
        return series.to_numpy()
    is_mixed = series.dtype == object and pd.api.types.infer_dtype(series) not in {"string", "boolean", "floating"}
    if not is_mixed and not isinstance(series.dtype, pd.PeriodDtype | pd.IntervalDtype):
        try:
            return pa.array(series, from_pandas=True)
        except (pa.ArrowException, UnicodeError, TypeError):
            pass
    return [None if blank else cell for cell, blank in zip(series.tolist(), series.isna().tolist(), strict=True)]


class _Result:
    """A rule's column of the frame, filled a chunk at a time."""

    def __init__(self, rule: Rule, size: int) -> None:
        self.type = rule.type
        self.values = np.empty(size, {"number": float, "integer": float, "boolean": bool}.get(rule.type, object))
        self.answered = np.ones(size if rule.type == "boolean" else 0, bool)

    def fill(self, rows: slice, column: Any, answered: Any) -> None:
        target = self.values[rows]
        if answered is not False:
            _fill(target, column)
        if answered is not True and self.type == "boolean":
            self.answered[rows] = answered
        elif answered is not True:
            target[~np.broadcast_to(answered, len(target))] = None

    def array(self) -> Any:
        if self.type == "boolean":
            return pd.arrays.BooleanArray(self.values & self.answered, ~self.answered)
        if self.type == "integer":
            # A whole-number rule that gives a fraction keeps it, as it does in a single evaluation.
            return pd.array(self.values, "Int64") if _all_whole(self.values) else self.values
        return self.values


def _all_whole(numbers: Any) -> bool:
    return not ((np.abs(numbers - np.rint(numbers)) > 0) | (np.abs(numbers) > 2**53)).any()


def _fill(target: Any, column: Any) -> None:
    if isinstance(column, Coded):
        target[:] = np.fromiter(column.values, object, len(column.values)).take(column.codes)
    elif isinstance(column, np.ndarray):
        target[:] = column
    elif column is not None:
        target.fill(column)


def evaluate_rows(history: History, selection: Selection, frame: pd.DataFrame, request: Request) -> pd.DataFrame:
    if not isinstance(frame, pd.DataFrame):
        raise InvalidInput(f"The table must be a pandas DataFrame, not a {type(frame).__name__}.")
    if frame.columns.nlevels > 1:
        raise InvalidInput("The frame has several levels of column names. Join them into one, as in 'width [mm]'.")
    source = FrameSource(frame)
    evaluator = RowEvaluator(history, selection, source, request)
    results = {name: _Result(rule, len(frame)) for name, rule in evaluator.rules.items()}
    remarks = {name: np.empty(len(frame), object) for name in REMARK_COLUMNS}
    for chunk in source.chunks():
        rows = slice(chunk.lines[0], chunk.lines[-1] + 1)
        answers = evaluator.evaluate(chunk)
        for name, result in results.items():
            result.fill(rows, *answers.values(name))
        for column, texts in zip(remarks.values(), answers.remarks(), strict=True):
            _fill(column[rows], texts)
    added = {name: result.array() for name, result in results.items()} | remarks
    joined = frame.copy(deep=False)
    if any(label in added for label in frame.columns):
        joined.columns = pd.Index(carried_names(list(frame.columns), added))
    for name, values in added.items():
        joined[name] = pd.Series(values, index=frame.index, dtype=values.dtype, copy=False)
    return joined
