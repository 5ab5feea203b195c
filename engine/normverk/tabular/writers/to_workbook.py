"""Write a table as one sheet of an xlsx workbook.

The sheet's XML is put together a column at a time, which is several times quicker than a library's call for each cell.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from contextlib import suppress
from datetime import date, datetime, time, timedelta
from decimal import Decimal
from itertools import repeat
from typing import BinaryIO
from zipfile import ZIP_DEFLATED, ZipFile

import pyarrow as pa

from normverk.errors import LimitExceeded, quoted
from normverk.tabular.arrow_cells import as_list
from normverk.tabular.cell_values import GENERAL, cell_text, tidy
from normverk.tabular.source import MAC_EPOCH, USUAL_EPOCH, Chunk
from normverk.tabular.workbooks.number_formats import day_number, shows_time
from normverk.tabular.writers.workbook_parts import SHEET_END, SHEET_PART, CellStyle, column_letters, parts, sheet_start
from normverk.tabular.writers.writer import Output, Writer

MAX_ROWS, MAX_COLUMNS, MAX_CELL_CHARACTERS = 1_048_576, 16_384, 32_767

_WIDEST = 60
_ROWS_AT_ONCE = 4096
# Excel keeps 15 digits, so a longer whole number is written as text.
_MOST_DIGITS = 10**15
_TIME_FORMATS = {datetime: "yyyy-mm-dd h:mm:ss", date: "yyyy-mm-dd", time: "h:mm:ss", timedelta: "[h]:mm:ss"}


class WorkbookWriter(Writer):
    def __init__(self, file: BinaryIO, output: Output) -> None:
        super().__init__(file, output)
        if len(self.names) > MAX_COLUMNS:
            raise _too_large(f"{MAX_COLUMNS:,} columns")
        if output.source.has_more_rows_than(MAX_ROWS - 1):
            raise _too_large(f"{MAX_ROWS:,} rows, and {output.source.name} has more, with its header")
        # Dates that the source holds as plain day numbers keep their meaning only in its own epoch.
        self._epoch = MAC_EPOCH if output.source.epoch == MAC_EPOCH else USUAL_EPOCH
        self._texts: dict[str, int] = {}
        self._text_cells: dict[tuple[str, str], str] = {}
        self._styles = {CellStyle(): 0}
        self._archive = ZipFile(file, "w", ZIP_DEFLATED, compresslevel=1)
        self._sheet = self._archive.open(SHEET_PART, "w", force_zip64=output.source.size * len(self.names) > 3e7)
        self._rows = 0

    def write(self, chunk: Chunk, added: Sequence[pa.Array]) -> None:
        columns = [as_list(cells) for cells in (*chunk.columns, *added)]
        if not self._rows:
            self._start(columns)
        formats = [*chunk.formats, *[[GENERAL] * len(chunk.lines)] * (len(columns) - len(chunk.formats))]
        for start in range(0, len(chunk.lines), _ROWS_AT_ONCE):
            rows = slice(start, start + _ROWS_AT_ONCE)
            self._append([self._column(cells[rows], own[rows]) for cells, own in zip(columns, formats, strict=True)])

    def close(self, *, finished: bool) -> None:
        if not finished:
            # The error that stopped the run is the one to tell, and a full disk would raise another here.
            for stream in (self._sheet, self._archive):
                with suppress(OSError):
                    stream.close()
            return
        with self._archive:
            with self._sheet:
                if not self._rows:
                    self._start([[] for _ in self.names])
                self._sheet.write(SHEET_END.encode())
            title = self.output.source.sheet or "Results"
            for name, content in parts(title, self._texts, self._styles, is_1904=self._epoch == MAC_EPOCH).items():
                self._archive.writestr(name, content.encode(errors="replace"))

    def _start(self, columns: list[list[object]]) -> None:
        widths = []
        for name, cells in zip(self.names, columns, strict=True):
            texts = ["0" * 11 if isinstance(cell, float) else cell_text(cell) or "" for cell in cells[:200]]
            widths.append(min(max(map(len, [tidy(name), *texts])) + 3, _WIDEST))
        self._sheet.write(sheet_start(widths, self.output.frozen_columns).encode())
        self._append([[self._text(name, GENERAL, bold=True) if name else ""] for name in self.names])

    def _append(self, columns: list[list[str]]) -> None:
        """Each cell is its XML after the address, or nothing if it is blank."""
        numbers = [str(self._rows + row + 1) for row in range(len(columns[0]))]
        placed = [
            [f'<c r="{letters}{row}"{cell}' if cell else "" for row, cell in zip(numbers, cells, strict=True)]
            for letters, cells in zip(map(column_letters, range(len(columns))), columns, strict=True)
        ]
        rows = zip([f'<row r="{row}">' for row in numbers], *placed, repeat("</row>"))
        self._sheet.write("".join(map("".join, rows)).encode())
        self._rows += len(numbers)

    def _column(self, cells: list[object], formats: Sequence[str]) -> list[str]:
        styles = {each: self._style(CellStyle(each)) for each in dict.fromkeys(formats)}
        return [
            f"{styles[number_format]}><v>{cell}</v></c>"
            if (type(cell) is float or type(cell) is int) and -_MOST_DIGITS < cell < _MOST_DIGITS
            else self._cell(cell, number_format)
            for cell, number_format in zip(cells, formats, strict=True)
        ]

    def _cell(self, value: object, number_format: str) -> str:
        if value is None:
            return ""
        if isinstance(value, str):
            return self._text_cells.get((value, number_format)) or (value and self._text(value, number_format))
        if isinstance(value, bool):
            return f'{self._style(CellStyle(number_format))} t="b"><v>{value:d}</v></c>'
        if isinstance(value, date | time | timedelta) and (days := day_number(value, self._epoch)) is not None:
            if not shows_time(number_format):
                number_format = next(each for kind, each in _TIME_FORMATS.items() if isinstance(value, kind))
            value = days
        elif isinstance(value, Decimal) and value.is_finite() and abs(value) < _MOST_DIGITS:
            value = float(value)
        if isinstance(value, float) and math.isfinite(value):
            return f"{self._style(CellStyle(number_format))}><v>{float(value)}</v></c>"
        return self._cell(cell_text(value), number_format)

    def _text(self, text: str, number_format: str, *, bold: bool = False) -> str:
        if len(text) > MAX_CELL_CHARACTERS:
            raise _too_large(f"{MAX_CELL_CHARACTERS:,} characters in a cell, and {quoted(text)} has {len(text):,}")
        style = self._style(CellStyle(number_format, bold, stays_text=text[0] in "=+-@"))
        cell = f'{style} t="s"><v>{self._texts.setdefault(text, len(self._texts))}</v></c>'
        if not bold:
            self._text_cells[text, number_format] = cell
        return cell

    def _style(self, style: CellStyle) -> str:
        number = self._styles.setdefault(style, len(self._styles))
        return f' s="{number}"' if number else ""


def _too_large(what: str) -> LimitExceeded:
    return LimitExceeded(f"A workbook holds at most {what}. Write CSV or Parquet instead.")
