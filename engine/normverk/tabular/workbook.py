"""Read the sheet of an xlsx workbook that has the columns."""

from __future__ import annotations

import re
import warnings
import zipfile
from bisect import bisect_left, bisect_right
from collections.abc import Callable, Collection, Iterator
from contextlib import ExitStack, closing
from functools import lru_cache
from itertools import islice
from pathlib import Path
from typing import Any

import openpyxl
from openpyxl.utils import column_index_from_string
from openpyxl.utils.escape import unescape

from normverk.errors import InvalidInput, LimitExceeded, NormverkError, quoted
from normverk.tabular.headers import ROWS_SEARCHED, Header, find_header, folded, is_empty, read_head, usual_unit
from normverk.tabular.source import Chunk, Source, WithUnit

MAX_UNPACKED_BYTES = 1_000_000_000
MAX_CELLS = 30_000_000

_CHUNK_ROWS = 4096
_FORMULA_WITHOUT_VALUE = re.compile(rb"</f>(<v ?/>|<v></v>)?</c>")
# In a number format: quoted, escaped and currency text, which shows; then padding and colours, which do not.
_LITERAL = re.compile(r'"([^"]*)"|\\(.)|\[\$([^]-]*)[^]]*\]|[_*].|\[[^]]*\]')
_MERGED = re.compile(rb'mergeCell ref="([A-Z]+)(\d+):[A-Z]+(\d+)"')


class Workbook(Source):
    """The whole sheet is held in memory. A formula gives its saved value, or its own text if none was saved."""

    def __init__(
        self, path: Path, expected: Collection[str], sheet: str | None, progress: Callable[[int, int], None] | None
    ) -> None:
        self.name = str(path)
        try:
            with warnings.catch_warnings(action="ignore"), ExitStack() as stack:
                self._read(stack, path, expected, sheet, progress)
        except NormverkError:
            raise
        except Exception as error:  # A damaged workbook raises many kinds, from zipfile, the XML parser and openpyxl.
            raise InvalidInput(f"{path} is not a readable xlsx workbook ({error}). Save it again as xlsx.") from None

    def _read(
        self,
        stack: ExitStack,
        path: Path,
        expected: Collection[str],
        sheet: str | None,
        progress: Callable[[int, int], None] | None,
    ) -> None:
        def opened(*, values: bool) -> Any:
            file = stack.enter_context(path.open("rb"))
            return stack.enter_context(closing(openpyxl.load_workbook(file, read_only=True, data_only=values)))

        lacks_values = _lacks_values(path)
        book = opened(values=True)
        stated_rows = {each.title: each.max_row or 0 for each in book.worksheets}
        chosen, header = self._choose(book.worksheets, expected, sheet)
        self.sheet = chosen.title
        formulas = _rows(opened(values=False)[chosen.title]) if lacks_values else None
        self._body: list[tuple[int, list[Any], list[str]]] = []
        cells = 0
        for self.size, row in enumerate(_rows(chosen), 1):
            values = [_value(cell) for cell in row]
            if formulas:
                values = [_or_formula(*each) for each in zip(values, row, next(formulas), strict=True)]
            while values and values[-1] is None:
                values.pop()
            if self.size > header.body and not is_empty(values):
                self._body.append((self.size, values, [cell.number_format or "General" for cell in row[: len(values)]]))
            if (cells := cells + len(row) + 1) > MAX_CELLS:
                raise LimitExceeded(f"{path} has more than {MAX_CELLS:,} cells. Save it as CSV or Parquet.")
            if progress and self.size % _CHUNK_ROWS == 0:
                progress(self.size, stated_rows[chosen.title])
        self._fill_merged(_merged_ranges(path, chosen))
        named = max((n + 1 for n, head in enumerate(header.heads) if head.text), default=0)
        width = max([named, *(len(values) for _, values, _ in self._body)])
        self.heads = (header.heads + [read_head("")] * width)[:width]

    def _fill_merged(self, ranges: list[tuple[int, int, int]]) -> None:
        """A cell that is merged over several rows holds for them all, though only the first stores it."""
        lines = [line for line, _, _ in self._body]
        for column, first, last in ranges:
            rows = self._body[bisect_left(lines, first) : bisect_right(lines, last)]
            if rows and rows[0][0] == first and column < len(rows[0][1]):
                for _, values, formats in rows[1:]:
                    values += [None] * (column + 1 - len(values))
                    formats += ["General"] * (column + 1 - len(formats))
                    values[column], formats[column] = rows[0][1][column], rows[0][2][column]

    def _choose(self, sheets: list[Any], expected: Collection[str], asked: str | None) -> tuple[Any, Header]:
        titles = ", ".join(quoted(each.title) for each in sheets)
        if asked is not None:
            named = [each for each in sheets if each.title == asked]
            named = named or [each for each in sheets if folded(each.title) == folded(asked)]
            sheets = named or [each for number, each in enumerate(sheets, 1) if str(number) == asked]
            if not sheets:
                raise InvalidInput(f"{self.name} has no sheet {quoted(asked)}. It has {titles}.")
        found = []
        for each in sheets:
            top = [[_value(cell) for cell in row] for row in islice(_rows(each), ROWS_SEARCHED)]
            if header := find_header(top, expected):
                has_rows = not all(map(is_empty, top[header.body :]))
                found.append(((header.matches, has_rows, each.sheet_state == "visible"), each, header))
        if not found:
            raise InvalidInput(f"{self.name} has no header row: the sheet is empty.")
        best = max(score for score, _, _ in found)
        equal = [(each, header) for score, each, header in found if score == best]
        if len(equal) > 1 and best[0]:
            names = " and ".join(quoted(each.title) for each, _ in equal)
            raise InvalidInput(f"In {self.name}, the sheets {names} have the columns. Choose one with --sheet.")
        return equal[0]

    def chunks(self) -> Iterator[Chunk]:
        for start in range(0, len(self._body), _CHUNK_ROWS):
            lines, values, formats = zip(*self._body[start : start + _CHUNK_ROWS], strict=True)
            yield Chunk(self._columns(values, None), lines, {}, self._columns(formats, "General"))

    def _columns(self, rows: tuple[list[Any], ...], filler: Any) -> list[list[Any]]:
        return [[row[n] if n < len(row) else filler for row in rows] for n in range(len(self.heads))]


def _rows(sheet: Any) -> Iterator[tuple[Any, ...]]:
    # Some programs state a wrong size, which would cut rows off.
    sheet.reset_dimensions()
    yield from sheet.iter_rows()


def _value(cell: Any) -> Any:
    value = cell.value
    if isinstance(value, str):
        return unescape(value).encode(errors="replace").decode() if "_x" in value else value
    if type(value) in {int, float} and (shown := _format_unit(cell.number_format or "")):
        return WithUnit(value, *shown)
    return value


@lru_cache(maxsize=1024)
def _format_unit(number_format: str) -> tuple[float, str] | None:
    """The scale and the unit that a format such as `0%` or `0 "cm"` shows. A comma after the digits is a thousandth."""
    codes = _LITERAL.sub("", number_format).split(";")[0]
    if "%" in codes:
        return 100, "%"
    literals = _LITERAL.sub(lambda match: "".join(filter(None, match.groups())), number_format).split(";")[0]
    unit = usual_unit(re.sub(r"^.*?(General|[0#?][0#?., ]*)", "", literals, count=1))
    commas = re.search(r"[0#?](,+)(?![,0#?])", codes)
    return (0.001 ** len(commas[1] if commas else ""), unit) if unit else None


def _or_formula(value: Any, saved: Any, written: Any) -> Any:
    """A formula that was never worked out must not pass for a blank, as one that gave empty text may."""
    if value is None and written.data_type == "f" and saved.data_type != "str":
        return str(getattr(written.value, "text", written.value))
    return value


def _lacks_values(path: Path) -> bool:
    with zipfile.ZipFile(path) as archive:
        if sum(member.file_size for member in archive.infolist()) > MAX_UNPACKED_BYTES:
            raise LimitExceeded(f"{path} unpacks to more than {MAX_UNPACKED_BYTES / 1e9:g} GB. Save it as CSV.")
        sheets = [name for name in archive.namelist() if "worksheets/" in name]
        return any(_FORMULA_WITHOUT_VALUE.search(block) for name in sheets for block in _blocks(archive, name))


def _merged_ranges(path: Path, sheet: Any) -> list[tuple[int, int, int]]:
    """Each one's first column, from 0, and its first and last row. openpyxl does not give them while it streams."""
    with zipfile.ZipFile(path) as archive:
        found = {each for block in _blocks(archive, sheet._worksheet_path) for each in _MERGED.findall(block)}
    return sorted(
        (column_index_from_string(column.decode()) - 1, int(first), int(last)) for column, first, last in found
    )


def _blocks(archive: zipfile.ZipFile, name: str) -> Iterator[bytes]:
    """A member's bytes, overlapping so that no tag is cut."""
    with archive.open(name) as member:
        tail = b""
        while block := member.read(1 << 20):
            yield tail + block
            tail = block[-100:]
