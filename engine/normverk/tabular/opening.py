"""Open a user's table by what the file holds, whatever its name."""

from __future__ import annotations

from collections.abc import Collection
from pathlib import Path

from normverk import remedies
from normverk.errors import InvalidInput
from normverk.files import PathLike, Progress, open_ordinary
from normverk.tabular.source import Source


def open_table(
    path: PathLike, expected: Collection[str] = (), sheet: str | None = None, progress: Progress | None = None
) -> Source:
    """`expected` are header names that help find the sheet, the header row and the delimiter."""
    path = Path(path)
    try:
        with open_ordinary(path) as file:
            start = file.read(4)
        # Each reader is imported only for its own kind of file, since start-up is much of a small run.
        if start in {b"PK\x03\x04", b"\xd0\xcf\x11\xe0"}:
            from normverk.tabular.workbooks.workbook import Workbook

            return Workbook(path, expected, None if sheet is None else str(sheet), progress)
        if sheet is not None:
            raise InvalidInput(f"{path} is not a workbook, so it has no sheets. {remedies.LEAVE_OUT_SHEET}")
        if start == b"PAR1":
            from normverk.tabular.parquet import Parquet

            return Parquet(path)
        from normverk.tabular.delimited import Delimited

        return Delimited(path, expected)
    except OSError as error:
        raise InvalidInput(f"Cannot read {path}: {error.strerror or error}.") from None
