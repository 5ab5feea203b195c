"""Open a user's table by what the file holds, whatever its name."""

from __future__ import annotations

from collections.abc import Callable, Collection, Iterator
from pathlib import Path

import pyarrow as pa

from normverk.errors import InvalidInput
from normverk.files import PathLike, open_ordinary
from normverk.tabular.delimited import Delimited
from normverk.tabular.headers import read_head
from normverk.tabular.source import CHUNK_ROWS, Chunk, Source


def open_table(
    path: PathLike,
    expected: Collection[str] = (),
    sheet: str | None = None,
    progress: Callable[[int, int], None] | None = None,
) -> Source:
    """`expected` are header names that help find the sheet, the header row and the delimiter."""
    path = Path(path)
    try:
        with open_ordinary(path) as file:
            start = file.read(4)
        if start == b"PK\x03\x04":
            from normverk.tabular.workbook import Workbook

            return Workbook(path, expected, None if sheet is None else str(sheet), progress)
        if start == b"\xd0\xcf\x11\xe0":
            raise InvalidInput(f"{path} is an old xls workbook, or has a password. Save it as xlsx or CSV.")
        if sheet is not None:
            raise InvalidInput(f"{path} is not a workbook, so it has no sheets. Leave out --sheet.")
        return Parquet(path) if start == b"PAR1" else Delimited(path, expected)
    except OSError as error:
        raise InvalidInput(f"Cannot read {path}: {error.strerror or error}.") from None


class Parquet(Source):
    def __init__(self, path: Path) -> None:
        import pyarrow.parquet

        self.name = str(path)
        try:
            self._file = pyarrow.parquet.ParquetFile(pa.OSFile(str(path)))
        except (pa.ArrowException, OSError) as error:
            raise self._damaged(error) from None
        self.schema = self._file.schema_arrow
        self.heads = [read_head(name) for name in self.schema.names]
        self.size = self._file.metadata.num_rows
        self.is_plain_utf8 = True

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
