"""Write a table as one sheet of an xlsx workbook."""

from __future__ import annotations

import io
import math
import re
from collections.abc import Mapping, Sequence
from datetime import date, datetime, time, timedelta
from decimal import Decimal
from typing import Any, BinaryIO
from zipfile import ZIP_DEFLATED, ZipFile

from openpyxl import Workbook
from openpyxl.cell import WriteOnlyCell
from openpyxl.styles import Font
from openpyxl.utils import get_column_letter
from openpyxl.writer.excel import ExcelWriter

from normverk.batch.arrow import cell_text
from normverk.batch.writing import Writer
from normverk.errors import LimitExceeded
from normverk.tabular.headers import tidy
from normverk.tabular.source import Chunk, Source, as_list

MAX_ROWS, MAX_COLUMNS, MAX_CELL_CHARACTERS = 1_048_576, 16_384, 32_767

_WIDEST = 60
# What XML cannot hold, and what would read back as such an escape.
_UNWRITABLE = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]|_(?=x[0-9A-Fa-f]{4}_)")


class WorkbookWriter(Writer):
    def __init__(self, file: BinaryIO, source: Source, added: Mapping[str, Any]) -> None:
        super().__init__(file, source, added)
        if len(self.names) > MAX_COLUMNS:
            raise _too_large(f"{MAX_COLUMNS:,} columns")
        self._book = Workbook(write_only=True)
        self._sheet: Any = self._book.create_sheet(source.sheet or "Results")
        self._rows = 0

    def write(self, chunk: Chunk, added: Sequence[Any]) -> None:
        columns = [as_list(cells) for cells in (*chunk.columns, *added)]
        if not self._rows:
            self._start(columns)
        self._rows += len(chunk.lines)
        if self._rows > MAX_ROWS:
            raise _too_large(f"{MAX_ROWS:,} rows")
        formats = [*chunk.formats, *[["General"] * len(chunk.lines)] * (len(columns) - len(chunk.formats))]
        for row in zip(*(map(self._cell, *pair) for pair in zip(columns, formats, strict=True)), strict=True):
            self._sheet.append(row)

    def close(self, *, finished: bool) -> None:
        if not self._rows:
            self._start([[] for _ in self.names])
        # Only saving makes openpyxl remove its scratch file, and its own `save` leaves the archive open on a full disk.
        with ZipFile(self.file if finished else io.BytesIO(), "w", ZIP_DEFLATED) as archive:
            ExcelWriter(self._book, archive).save()

    def _start(self, columns: list[list[Any]]) -> None:
        for number, (name, cells) in enumerate(zip(self.names, columns, strict=True), 1):
            texts = ["0" * 11 if isinstance(cell, float) else cell_text(cell) or "" for cell in cells[:200]]
            widest = max(map(len, [tidy(name), *texts]))
            self._sheet.column_dimensions[get_column_letter(number)].width = min(widest + 3, _WIDEST)
        self._sheet.freeze_panes = "A2"
        header = [self._text_cell(_writable(name)) for name in self.names]
        for cell in header:
            cell.font = Font(name="Calibri", size=11, bold=True)
        self._sheet.append(header)
        self._rows = 1

    def _cell(self, value: Any, number_format: str) -> Any:
        if value is None or value == "":
            return None
        if not _is_native(value):
            text = _writable(cell_text(value) or "")
            if text[:1] in "=+-@#":
                return self._text_cell(text)
            value = text
        if number_format == "General":
            return value
        cell = WriteOnlyCell(self._sheet, value)
        cell.number_format = number_format
        return cell

    def _text_cell(self, text: str) -> Any:
        """openpyxl would take `=1+1` for a formula, and `#N/A` for an error. The prefix keeps it text when edited."""
        cell: Any = WriteOnlyCell(self._sheet, text)
        cell.data_type = "s"
        cell.quotePrefix = text.startswith(("=", "+", "-", "@"))
        return cell


def _is_native(value: Any) -> bool:
    """Whether a workbook holds the value without loss."""
    if isinstance(value, float):
        return math.isfinite(value)
    if isinstance(value, int | Decimal):
        return -(10**15) < value < 10**15
    if isinstance(value, datetime | time) and value.tzinfo:
        return False
    return value.year >= 1900 if isinstance(value, date) else isinstance(value, time | timedelta)


def _writable(text: str) -> str:
    text = _UNWRITABLE.sub(lambda match: f"_x{ord(match[0]):04X}_", text)
    if len(text) > MAX_CELL_CHARACTERS:
        raise _too_large(f"{MAX_CELL_CHARACTERS:,} characters in a cell")
    return text


def _too_large(what: str) -> LimitExceeded:
    return LimitExceeded(f"A workbook holds at most {what}. Write CSV or Parquet instead.")
