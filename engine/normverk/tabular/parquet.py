"""Read a Parquet file."""

from __future__ import annotations

import os
from collections.abc import Iterator
from pathlib import Path

import pyarrow as pa
import pyarrow.parquet

from normverk.errors import InvalidInput
from normverk.tabular.headers import read_head
from normverk.tabular.source import CHUNK_ROWS, Chunk, Source


class Parquet(Source):
    def __init__(self, path: Path) -> None:
        self.name = str(path)
        try:
            self._file = pyarrow.parquet.ParquetFile(pa.OSFile(os.fsencode(path)))
        except (pa.ArrowException, OSError) as error:
            raise self._damaged(error) from None
        self.heads = [read_head(name) for name in self.schema().names]
        self.size = self._file.metadata.num_rows
        self.is_plain_utf8 = True

    def schema(self) -> pa.Schema:
        return self._file.schema_arrow

    def chunks(self) -> Iterator[Chunk]:
        line = 1
        try:
            for batch in self._file.iter_batches(CHUNK_ROWS, use_threads=False):
                yield Chunk(batch.columns, range(line, line + len(batch)))
                line += len(batch)
        except (pa.ArrowException, OSError) as error:
            raise self._damaged(error) from None

    def _damaged(self, error: Exception) -> InvalidInput:
        return InvalidInput(f"{self.name} is not a readable Parquet file: {error}")
