"""What separates the cells of a text file."""

from __future__ import annotations

import csv
import io
import re
import unicodedata
from collections.abc import Sequence
from typing import NamedTuple

from normverk.files import decode


class TextRow(NamedTuple):
    """Trailing blanks count in the `width`, and are left out of the `cells`."""

    line: int
    cells: list[str]
    width: int


def declared_delimiter(first_line: str) -> str | None:
    """Excel's `sep=;`."""
    declared = re.fullmatch(r'"?sep=(.)"?\s*', first_line, re.IGNORECASE)
    return declared[1] if declared else None


def likely_delimiters(lines: Sequence[str]) -> list[str]:
    """The likeliest first. Decimal commas may be many, so it is the first of `;`, tab and `,` on nearly every line."""
    bare = [re.sub(r'"[^"]*"', "", line) for line in lines if line.strip(" \t;,")]
    usual = [mark for mark in ";\t," if sum(mark in line for line in bare) > max(len(bare) - 3, len(bare) / 2)]
    return list(dict.fromkeys([*usual, max(";\t,", key="".join(bare[:3]).count), *"\t;,|"]))


def too_many_cells(cells: int, columns: int, delimiter: str) -> str:
    hint = " A decimal comma needs quotes, or semicolons between cells." if delimiter == "," else ""
    return f"The row has {cells} cells for {columns} columns.{hint}"


def text_rows(content: bytes) -> tuple[str, list[TextRow]]:
    """The delimiter of a small file, and its rows that hold anything. It is strict, and raises `csv.Error`."""
    text = unicodedata.normalize("NFC", decode(content))
    delimiter = likely_delimiters(text.splitlines())[0]
    reader = csv.reader(io.StringIO(text, newline=None), delimiter=delimiter, skipinitialspace=True, strict=True)
    rows = []
    for raw in reader:
        cells = [" ".join(cell.split()) for cell in raw]
        while cells and not cells[-1]:
            cells.pop()
        if cells:
            rows.append(TextRow(reader.line_num, cells, len(raw)))
    return delimiter, rows
