"""Read CSV and TSV of any size, in any usual encoding and dialect."""

from __future__ import annotations

import codecs
import csv
import os
import re
from collections import deque
from collections.abc import Collection, Iterator
from contextlib import suppress
from itertools import chain, islice
from pathlib import Path

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc
import pyarrow.csv

from normverk.errors import InvalidInput, LimitExceeded
from normverk.files import could_be_western, possible_encodings
from normverk.tabular.arrow_cells import picked, text_bytes
from normverk.tabular.dialect import declared_delimiter, likely_delimiters, too_many_cells
from normverk.tabular.headers import ROWS_SEARCHED, Header, find_header, is_empty
from normverk.tabular.source import CHUNK_ROWS, Chunk, Source

MAX_CELL_CHARACTERS = 10_000_000

# A cell with line breaks that is longer than this has likely swallowed rows.
_LONG_CELL = 131_072
# Many registers export these under the name .xls.
_MARKUP = re.compile(r"\s*<(\?xml|!doctype|html|table|meta|head)\b", re.IGNORECASE)
_END_OF_FILE = "\0"
_BLOCK_BYTES = 1 << 20


class Delimited(Source):
    """Arrow reads a large file for as long as it can. Python's reader takes the rest, and all of a small one."""

    def __init__(self, path: Path, expected: Collection[str]) -> None:
        self.path, self.name = path, str(path)
        self._first_short = 0
        self._scan()
        with path.open(encoding=self.encoding, newline="") as file:
            lines = list(islice(file, 2 * ROWS_SEARCHED))
        if _MARKUP.match("".join(lines[:5])):
            raise InvalidInput(f"{path} is a web page or XML. Open it in a spreadsheet program, and save it as xlsx.")
        if declared := declared_delimiter("".join(lines[:1])):
            lines[0] = "\n"
        # The limit is the whole process's, so it is only ever raised.
        csv.field_size_limit(max(csv.field_size_limit(), MAX_CELL_CHARACTERS))
        trials = [trial for each in declared or likely_delimiters(lines) if (trial := _try(lines, each, expected))]
        if not trials:
            raise InvalidInput(f"{path} has no header row. The file is empty, or it is not a table.")
        _, self.delimiter, header, widths = max(trials, key=lambda trial: trial[0])
        self.heads, self._body = header.heads, header.body
        # An unquoted decimal comma also makes a row too long, so a blank extra cell is no proof of a stray comma.
        self._spare_cells = min(widths, default=0) - len(self.heads) if self.delimiter == "," else 1000

    def notes(self) -> list[str]:
        short = (
            f"{self.place(self._first_short)} is the first row with fewer cells than the header. "
            "The last columns of such a row are read as blank: check that no cell is left out before them."
        )
        return [short] if self._first_short else []

    def _scan(self) -> None:
        """The encoding can show anywhere in the file, so all of it is looked at."""
        with self.path.open("rb") as file:
            start = file.read(4)
        lines = []
        for self.encoding in possible_encodings(start):
            try:
                self._count()
            except UnicodeDecodeError as error:
                lines.append(self.size + error.object.count(b"\n", 0, error.start) + 1)
            except UnicodeError:
                pass
            else:
                self.is_plain_utf8 = self.encoding == "utf-8"
                return
        place = self.place(lines[0]) if lines else self.name
        raise InvalidInput(
            f"{place} is not wholly text in UTF-8, UTF-16 or Windows-1252. Save it as CSV in UTF-8, or as xlsx."
        )

    def _count(self) -> None:
        decoder = codecs.getincrementaldecoder(self.encoding)()
        self.size = self._quotes = 0
        with self.path.open("rb") as file:
            while block := file.read(_BLOCK_BYTES):
                text = decoder.decode(block)
                if "\0" in text:
                    raise UnicodeDecodeError(self.encoding, block, start := max(block.find(b"\0"), 0), start + 1, "NUL")
                if self.encoding == "cp1252" and not could_be_western(block):
                    raise UnicodeError
                octets = np.frombuffer(block, np.uint8)
                self.size += int(np.count_nonzero(octets == ord("\n")))
                self._quotes += text.count('"') if '"' in text else 0
        decoder.decode(b"", final=True)

    def chunks(self) -> Iterator[Chunk]:
        done = self._body
        # Arrow lets a quote that never closes swallow the rows after it.
        if self.path.stat().st_size > _BLOCK_BYTES and self._quotes % 2 == 0:
            with suppress(pa.ArrowInvalid):
                for chunk in self._arrow_chunks():
                    done += len(chunk.lines)
                    if len((chunk := _without_empty_rows(chunk)).lines):
                        yield chunk
                return
        rows = ((line, row) for line, row in islice(self._rows(), done, None) if "".join(row).strip())
        while part := list(islice(rows, CHUNK_ROWS)):
            yield self._chunk(part)

    def _rows(self) -> Iterator[tuple[int, list[str]]]:
        with self.path.open(encoding=self.encoding, newline="") as file:
            # Only a quote that is still open takes this last line into its cell.
            reader = csv.reader(chain(file, [_END_OF_FILE]), delimiter=self.delimiter)
            line = 1
            try:
                for row in reader:
                    if row == [_END_OF_FILE]:
                        return
                    if reader.line_num > line:
                        self._require_closed_quotes(row, line)
                    yield line, row
                    line = reader.line_num + 1
            except csv.Error:
                if reader.line_num > line:
                    raise self._open_quote(line) from None
                raise LimitExceeded(
                    f"{self.place(line)}: A cell has more than {MAX_CELL_CHARACTERS:,} characters. "
                    "Shorten it, or remove its column."
                ) from None

    def _require_closed_quotes(self, row: list[str], line: int) -> None:
        """A cell with line breaks is fine, unless what follows a break looks like a row of the table."""
        width = len(self.heads)
        if row[-1].endswith(_END_OF_FILE):
            row[-1] = row[-1].removesuffix(_END_OF_FILE)
            if len(row[-1].strip().splitlines()) > 1:
                raise self._open_quote(line)
        for cell in row:
            later = cell.splitlines()[1:]
            looks_like_rows = later and all(part.count(self.delimiter) >= width - 1 for part in later[:-1] or later)
            is_suspect = looks_like_rows or (later and len(cell) > _LONG_CELL)
            is_open = is_suspect and (self._quotes % 2 or len(row) != width)
            if (is_open or (later and self._is_ditto(cell))) and line > self._body:
                raise self._open_quote(line)

    def _is_ditto(self, cell: str) -> bool:
        """Two quotes that each stand alone in a cell, as ditto marks do, make one cell of the rows between them."""
        is_alone = cell[0] in f"\r\n{self.delimiter}" and cell[-1] in f"\r\n{self.delimiter}"
        return is_alone and cell.count(self.delimiter) >= max(len(self.heads) - 1, 1)

    def _has_ditto(self, column: pa.Array) -> bool:
        if b"\n" not in text_bytes(column).tobytes():
            return False
        return any(map(self._is_ditto, column.filter(pc.match_substring(column, "\n")).to_pylist()))

    def _open_quote(self, line: int) -> InvalidInput:
        return InvalidInput(
            f'{self.place(line)}: A cell starts with a quote (") that does not close. Close or drop it.'
        )

    def _chunk(self, part: list[tuple[int, list[str]]]) -> Chunk:
        width, faults = len(self.heads), {}
        for number, (line, row) in enumerate(part):
            if len(row) <= width:
                if len(row) < width and not self._first_short and not is_empty(row):
                    self._first_short = line
                row += [""] * (width - len(row))
            elif is_empty(row) or (is_empty(row[width:]) and len(row) - width <= self._spare_cells):
                del row[width:]
            else:
                faults[number] = too_many_cells(len(row), width, self.delimiter)
                row[width - 1 :] = [self.delimiter.join(row[width - 1 :])]
        columns = [pa.array(cells, pa.string()) for cells in zip(*(row for _, row in part), strict=True)]
        return Chunk(columns, [line for line, _ in part], faults)

    def _arrow_chunks(self) -> Iterator[Chunk]:
        """Arrow sets aside rows with too few or too many cells, and they are put back in their places.

        Lines are counted as a spreadsheet counts rows: a line break within a cell adds none.
        """
        first, aside = self._body + 1, deque[tuple[int, list[str]]]()
        for batch in self._batches(aside):
            if self._quotes and any(map(self._has_ditto, batch.columns)):
                raise pa.ArrowInvalid  # Python's reader finds the line.
            odd: list[tuple[int, list[str]]] = []
            while aside and aside[0][0] <= first + len(batch) + len(odd):
                odd.append(aside.popleft())
            lines = range(first, first + len(batch) + len(odd))
            yield self._with_rows(batch.columns, lines, odd) if odd else Chunk(batch.columns, lines)
            first = lines.stop
        if aside:
            yield self._chunk(list(aside))

    def _with_rows(self, columns: list[pa.Array], lines: range, odd: list[tuple[int, list[str]]]) -> Chunk:
        extra = self._chunk(odd)
        is_odd = np.isin(np.arange(lines.start, lines.stop), extra.lines)
        order = np.where(is_odd, len(columns[0]) + np.cumsum(is_odd), np.cumsum(~is_odd)) - 1
        joined = [pa.concat_arrays(list(pair)).take(order) for pair in zip(columns, extra.columns, strict=True)]
        return Chunk(joined, lines, {extra.lines[row] - lines.start: fault for row, fault in extra.faults.items()})

    def _batches(self, aside: deque[tuple[int, list[str]]]) -> Iterator[pa.RecordBatch]:
        def set_aside(row: pyarrow.csv.InvalidRow) -> str:
            # A line break may mean an open quote, which Python's reader looks into.
            if (
                row.number is None
                or len(aside) > CHUNK_ROWS
                or re.search(r"[\r\n]", row.text)
                or len(row.text) > 100_000
            ):
                return "error"
            cells = next(csv.reader([row.text], delimiter=self.delimiter))
            aside.append((row.number - reader.line_num + self._body, cells))
            return "skip"

        names = [str(number) for number in range(len(self.heads))]
        with self.path.open(encoding=self.encoding, newline="") as file:
            reader = csv.reader(file, delimiter=self.delimiter)
            list(islice(reader, self._body))
        reading = pyarrow.csv.ReadOptions(
            use_threads=False,
            block_size=2 * _BLOCK_BYTES,
            skip_rows=reader.line_num,
            column_names=names,
            encoding="utf8" if self.encoding.startswith("utf-8") else self.encoding,
        )
        parsing = pyarrow.csv.ParseOptions(
            delimiter=self.delimiter,
            newlines_in_values=self._quotes > 0,
            ignore_empty_lines=False,
            invalid_row_handler=set_aside,
        )
        as_text = pyarrow.csv.ConvertOptions(column_types=dict.fromkeys(names, pa.string()), check_utf8=False)
        # An open file, since Arrow would go by a path's ending to unpack it.
        with pa.OSFile(os.fsencode(self.path)) as raw, pyarrow.csv.open_csv(raw, reading, parsing, as_text) as batches:
            yield from batches


def _try(
    lines: list[str], delimiter: str, expected: Collection[str]
) -> tuple[tuple[float, ...], str, Header, list[int]] | None:
    """How well a delimiter fits the first lines, with the header and the widths of the rows that it gives."""
    rows = []
    with suppress(csv.Error):
        for row in csv.reader(lines, delimiter=delimiter):
            rows.append(row)
    header = find_header(rows, expected)
    if not header:
        return None
    widths = [len(row) for row in rows[header.body :] if not is_empty(row)]
    regular = widths.count(len(header.heads)) / len(widths) if widths else 1
    # One column shows no delimiter. The tab then says nothing about the decimal mark, as a comma or a semicolon would.
    has_columns = len(header.heads) > 1
    return (header.matches, has_columns, regular, not has_columns and delimiter == "\t"), delimiter, header, widths


def _without_empty_rows(chunk: Chunk) -> Chunk:
    empty = np.ones(len(chunk.lines), bool)
    for column in chunk.columns:
        blank = pc.or_(pc.utf8_is_space(column), pc.equal(pc.binary_length(column), 0))
        empty &= blank.to_numpy(zero_copy_only=False)
        if not empty.any():
            return chunk
    kept = np.flatnonzero(~empty)
    faults = {int(np.searchsorted(kept, row)): fault for row, fault in chunk.faults.items() if not empty[row]}
    return Chunk([picked(column, kept) for column in chunk.columns], np.take(chunk.lines, kept).tolist(), faults)
