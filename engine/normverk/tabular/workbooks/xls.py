"""Read the sheets of an Excel 97–2003 workbook, with xlrd."""

from __future__ import annotations

import io
import struct
from collections.abc import Generator, Iterator
from functools import partial

import xlrd
from xlrd.compdoc import CompDoc

from normverk.tabular.cell_values import GENERAL, Uncalculated
from normverk.tabular.source import MAC_EPOCH, USUAL_EPOCH
from normverk.tabular.workbooks.number_formats import BUILT_IN, shown_as
from normverk.tabular.workbooks.sheets import MergedRows, SheetRow, Worksheet

# Record types of [MS-XLS]. xlrd gives a formula's stored value, and does not tell that it is a formula's.
_FORMULA, _END, _UNCALCULATED, _SHEET, _CALCULATED_BY = 0x06, 0x0A, 0x5E, 0x85, 0x1C1


class XlsBook:
    def __init__(self, content: bytes) -> None:
        self._book = xlrd.open_workbook(file_contents=content, formatting_info=True, logfile=io.StringIO())
        self.epoch = MAC_EPOCH if self._book.datemode else USUAL_EPOCH
        own = {key: each.format_str for key, each in self._book.format_map.items() if key not in BUILT_IN}
        self._codes = [(BUILT_IN | own).get(style.format_key) or GENERAL for style in self._book.xf_list]
        self._stream = CompDoc(content, logfile=io.StringIO()).get_named_stream("Workbook") or b""

    def sheets(self) -> Iterator[Worksheet]:
        book_records = list(self._records(0))
        # A program that calculates names its engine. Any other stores 0, or empty text, as a formula's value.
        was_calculated = any(kind == _CALCULATED_BY and any(body[4:]) for kind, body in book_records)
        starts = [struct.unpack_from("<I", body)[0] for kind, body in book_records if kind == _SHEET and not body[5]]
        for number, sheet in enumerate(self._book.sheets()):
            doubted = self._doubted_formulas(starts[number], was_calculated) if starts else set()
            merged = [MergedRows(column, first + 1, last) for first, last, column, _ in sheet.merged_cells]
            rows = partial(self._rows, sheet, doubted)
            yield Worksheet(sheet.name, not sheet.visibility, rows, self.epoch, stated_rows=sheet.nrows, merged=merged)

    def _doubted_formulas(self, start: int, was_calculated: bool) -> set[tuple[int, ...]]:
        """The row and column of each formula in a sheet that may not have been calculated."""
        records = [(kind, body) for kind, body in self._records(start) if kind in {_FORMULA, _UNCALCULATED}]
        if was_calculated and all(kind == _FORMULA for kind, _ in records):
            return set()
        return {struct.unpack_from("<HH", body) for kind, body in records if kind == _FORMULA}

    def _records(self, position: int) -> Iterator[tuple[int, bytes]]:
        """Up to the end of the part that starts there."""
        while position + 4 <= len(self._stream):
            kind, size = struct.unpack_from("<HH", self._stream, position)
            if kind == _END:
                return
            yield kind, self._stream[position + 4 : position + 4 + size]
            position += 4 + size

    def _rows(
        self, sheet: xlrd.sheet.Sheet, doubted: set[tuple[int, ...]], _: Worksheet
    ) -> Generator[SheetRow, None, None]:
        for row in range(sheet.nrows):
            cells = sheet.row(row)
            codes = [self._codes[cell.xf_index] if cell.xf_index >= 0 else GENERAL for cell in cells]
            values = [
                Uncalculated("=") if not cell.value and (row, column) in doubted else self._value(cell, codes[column])
                for column, cell in enumerate(cells)
            ]
            yield SheetRow(row + 1, values, codes)

    def _value(self, cell: xlrd.sheet.Cell, code: str) -> object:
        if cell.ctype == xlrd.XL_CELL_ERROR:
            return xlrd.error_text_from_code.get(cell.value, "#N/A")
        if cell.ctype == xlrd.XL_CELL_BOOLEAN:
            return bool(cell.value)
        if isinstance(cell.value, str):
            return cell.value or None
        number = int(cell.value) if cell.value.is_integer() and abs(cell.value) < 1e15 else cell.value
        shown = shown_as(code, self.epoch)
        return shown(number) if shown else number
