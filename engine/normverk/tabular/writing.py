"""Write a table, with any columns added to it, as CSV, TSV, xlsx or Parquet."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import BinaryIO, Literal

from normverk.errors import InvalidInput
from normverk.files import PathLike, whole_file
from normverk.tabular.cell_values import GENERAL
from normverk.tabular.headers import Head
from normverk.tabular.source import HeldSource
from normverk.tabular.writers.writer import Output, Writer

FileKind = Literal["csv", "tsv", "xlsx", "parquet"]

_KINDS: dict[str, FileKind] = {
    ".csv": "csv",
    ".txt": "csv",
    ".tsv": "tsv",
    ".xlsx": "xlsx",
    ".parquet": "parquet",
    ".pq": "parquet",
}


def output_format(path: Path) -> FileKind:
    if path.suffix.lower() not in _KINDS:
        raise InvalidInput(f"The name {path} does not tell what to write. End it in .csv, .tsv, .xlsx or .parquet.")
    return _KINDS[path.suffix.lower()]


def write_table(
    path: PathLike,
    header: Sequence[str],
    rows: Sequence[Sequence[object]],
    *,
    sheet: str = "",
    frozen_columns: int = 0,
) -> None:
    """Write plain rows, whole or not at all, in the format that the file's name tells."""
    kind, table = output_format(Path(path)), _Listed(header, rows, sheet)
    with whole_file(path) as scratch, table_writer(scratch, kind, Output(table, {}, ".", frozen_columns)) as writer:
        for chunk in table.chunks():
            writer.write(chunk, ())


@contextmanager
def table_writer(path: Path, kind: FileKind, output: Output) -> Iterator[Writer]:
    with path.open("wb") as file:
        writer, finished = _writer(file, kind, output), False
        try:
            yield writer
            finished = True
        finally:
            writer.close(finished=finished)


def _writer(file: BinaryIO, kind: FileKind, output: Output) -> Writer:
    # Each writer is imported only for its own kind of file, since start-up is much of a small run.
    if kind == "xlsx":
        from normverk.tabular.writers.to_workbook import WorkbookWriter

        return WorkbookWriter(file, output)
    if kind == "parquet":
        from normverk.tabular.writers.to_parquet import ParquetWriter

        return ParquetWriter(file, output)
    from normverk.tabular.writers.to_text import DelimitedWriter

    return DelimitedWriter(file, output, "\t" if kind == "tsv" else output.source.delimiter or ",")


class _Listed(HeldSource):
    def __init__(self, header: Sequence[str], rows: Sequence[Sequence[object]], sheet: str) -> None:
        self.name, self.sheet, self.size, self.is_plain_utf8 = "The table", sheet, len(rows), True
        self.heads = [Head(name, name) for name in header]
        self.lines = list(range(2, len(rows) + 2))
        self.columns = [[row[position] for row in rows] for position in range(len(header))]
        self.formats = [[GENERAL] * len(rows)] * len(header)
