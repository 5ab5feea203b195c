"""Read a pandas frame as a table."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import Any

import numpy as np
import pandas as pd
import pyarrow as pa

from normverk.errors import InvalidInput
from normverk.tabular.arrow_cells import Cells
from normverk.tabular.headers import read_head
from normverk.tabular.source import Chunk, Source

# More than a file's, since the rows are in memory already, and each distinct error costs time in every chunk.
# With a third more, the allocator may hand the work's memory back and fetch it anew for each chunk.
CHUNK_ROWS = 98_304


class FrameSource(Source):
    """Only the columns that are asked for are converted. The named levels of the index count as columns."""

    def __init__(self, frame: pd.DataFrame) -> None:
        if not isinstance(frame, pd.DataFrame):
            if hasattr(frame, "map_partitions"):
                raise InvalidInput(
                    "For a Dask frame, call this on each partition, with frame.map_partitions(partial(...))."
                )
            raise InvalidInput(f"The table must be a pandas DataFrame, not a {type(frame).__name__}.")
        if frame.columns.nlevels > 1:
            raise InvalidInput("The frame has several levels of column names. Join them into one, as in 'width [mm]'.")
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

    def place(self, line: int) -> str:
        return f"Row {line + 1}"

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

    def __getitem__(self, position: int) -> Cells:  # type: ignore[override]  # no reader takes a slice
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
