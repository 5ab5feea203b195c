"""Read the sheet of a workbook that has the columns."""

from __future__ import annotations

import zipfile
from bisect import bisect_left, bisect_right
from collections.abc import Collection, Iterator
from contextlib import closing, contextmanager
from itertools import takewhile, zip_longest
from pathlib import Path

from normverk import remedies
from normverk.errors import InvalidInput, LimitExceeded, NormverkError, quoted
from normverk.files import Progress
from normverk.memory import without_garbage_collection
from normverk.tabular.cell_values import GENERAL, Uncalculated
from normverk.tabular.headers import ROWS_SEARCHED, Header, find_header, folded, is_empty, read_head
from normverk.tabular.source import HeldSource
from normverk.tabular.workbooks.sheets import (
    MAX_CELLS,
    ROWS_BETWEEN_REPORTS,
    MergedRows,
    SheetRow,
    Worksheet,
    too_many_cells_in,
)

MAX_UNPACKED_BYTES = 1_000_000_000


class Workbook(HeldSource):
    """The whole sheet is held in memory. A formula gives its saved value, or is `Uncalculated`."""

    def __init__(self, path: Path, expected: Collection[str], sheet: str | None, progress: Progress | None) -> None:
        self.name = str(path)
        try:
            with without_garbage_collection(), _sheets(path, progress) as sheets:
                chosen, header = self._choose(sheets, expected, sheet)
                self.sheet, self.epoch = chosen.title, chosen.epoch
                self._hold(self._read(chosen, progress), header)
        except NormverkError:
            raise
        except Exception as error:  # A damaged workbook raises many kinds, from zipfile, the XML parser and xlrd.
            raise InvalidInput(
                f"{path} is not a readable xlsx, ods or xls workbook ({str(error) or 'a part is missing'}). "
                "Save it again as xlsx, without a password."
            ) from None
        self._fill_merged(chosen.merged)
        self._first_stale = chosen.first_stale

    def notes(self) -> list[str]:
        stale = (
            f"{self.place(self._first_stale)} is the first row with a formula whose saved value may be out of date: "
            "the workbook asks to be calculated anew. Open and save it in a spreadsheet program to be sure."
        )
        return [stale] if self._first_stale else []

    def _choose(
        self, sheets: list[Worksheet], expected: Collection[str], asked: str | None
    ) -> tuple[Worksheet, Header]:
        found = []
        for each in sheets if asked is None else self._named(sheets, asked):
            top = _top_rows(each)
            if header := find_header(top, expected):
                has_rows = not all(map(is_empty, top[header.body :]))
                found.append(((header.matches, has_rows, each.is_visible), each, header))
        if not found:
            raise InvalidInput(f"{self.name} has no header row: the sheet is empty.")
        best = max(score for score, _, _ in found)
        equal = [(each, header) for score, each, header in found if score == best]
        if len(equal) > 1 and best[0]:
            names = " and ".join(quoted(each.title) for each, _ in equal)
            raise InvalidInput(f"In {self.name}, the sheets {names} have the columns. {remedies.CHOOSE_SHEET}")
        return equal[0]

    def _named(self, sheets: list[Worksheet], asked: str) -> list[Worksheet]:
        named = (
            [each for each in sheets if each.title == asked]
            or [each for each in sheets if folded(each.title) == folded(asked)]
            or [each for number, each in enumerate(sheets, 1) if str(number) == asked]
        )
        if not named:
            titles = ", ".join(quoted(each.title) for each in sheets)
            raise InvalidInput(f"{self.name} has no sheet {quoted(asked)}. It has {titles}.")
        return named

    def _read(self, sheet: Worksheet, progress: Progress | None) -> list[SheetRow]:
        rows, cells = [], 0
        for row in sheet.rows(sheet):
            rows.append(row)
            if (cells := cells + len(row.values) + 1) > MAX_CELLS:
                raise too_many_cells_in(self.name)
            if progress and sheet.is_streamed and len(rows) % ROWS_BETWEEN_REPORTS == 0:
                progress("Reading", row.line, sheet.stated_rows)
        return rows

    def _hold(self, rows: list[SheetRow], header: Header) -> None:
        self._require_calculated(rows, header)
        body = [row for row in rows if row.line > header.body and not is_empty(row.values)]
        for row in body:
            while row.values[-1] is None:
                row.values.pop()
            del row.formats[len(row.values) :]
        named = max((n + 1 for n, head in enumerate(header.heads) if head.text), default=0)
        width = max([named, *(len(row.values) for row in body)])
        if width * len(body) > MAX_CELLS:
            raise too_many_cells_in(self.name)
        self.heads = (header.heads + [read_head("")] * width)[:width]
        self.lines = [row.line for row in body]
        self.size = max(self.lines, default=0)
        # A first row of full width gives every column, also one that holds nothing.
        columns = zip_longest(self.heads, *(row.values for row in body))
        formats = zip_longest([GENERAL] * width, *(row.formats for row in body), fillvalue=GENERAL)
        self.columns, self.formats = [list(each[1:]) for each in columns], [list(each[1:]) for each in formats]

    def _require_calculated(self, rows: list[SheetRow], header: Header) -> None:
        """A header that has no value would leave its column, or its unit, unread in silence."""
        for row in takewhile(lambda row: row.line <= header.body, rows):
            for cell in row.values if row.line > header.start else ():
                if isinstance(cell, Uncalculated):
                    raise InvalidInput(f"{self.place(row.line)}: {cell.refusal}")

    def _fill_merged(self, ranges: list[MergedRows]) -> None:
        """A cell that is merged over several rows holds for them all, though only the first stores it."""
        for column, first_line, last_line in ranges:
            start, stop = bisect_left(self.lines, first_line), bisect_right(self.lines, last_line)
            if self.lines[start:stop][:1] == [first_line] and column < len(self.heads):
                self.columns[column][start:stop] = [self.columns[column][start]] * (stop - start)
                self.formats[column][start:stop] = [self.formats[column][start]] * (stop - start)


def _top_rows(sheet: Worksheet) -> list[list[object]]:
    """The rows that may hold the header, with the empty ones."""
    with closing(sheet.rows(sheet)) as rows:
        by_line = {row.line: row.values for row in takewhile(lambda row: row.line <= ROWS_SEARCHED, rows)}
    width = max(map(len, by_line.values()), default=0)
    lines = range(1, max(by_line, default=0) + 1)
    return [[*(values := by_line.get(line, [])), *[None] * (width - len(values))] for line in lines]


@contextmanager
def _sheets(path: Path, progress: Progress | None) -> Iterator[list[Worksheet]]:
    # Each reader is imported only for its own kind of file, since start-up is much of a small run.
    with path.open("rb") as file:
        if file.read(2) != b"PK":
            from normverk.tabular.workbooks.xls import XlsBook

            yield list(XlsBook(path.read_bytes()).sheets())
            return
    with zipfile.ZipFile(path) as archive:
        if sum(member.file_size for member in archive.infolist()) > MAX_UNPACKED_BYTES:
            raise LimitExceeded(f"{path} unpacks to more than {MAX_UNPACKED_BYTES / 1e9:g} GB. Save it as CSV.")
        if "content.xml" in archive.namelist():
            from normverk.tabular.workbooks.ods import OdsBook

            yield list(OdsBook(archive).sheets(progress))
        else:
            from normverk.tabular.workbooks.xlsx import XlsxBook

            yield list(XlsxBook(archive).sheets())
