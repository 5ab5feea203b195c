"""A table of factors as a file for an analysis program."""

from __future__ import annotations

import csv
import io
from pathlib import Path
from typing import Any

from normverk.document.text import harmless
from normverk.errors import InvalidInput
from normverk.files import PathLike
from normverk.numbers import exact

HEADER = ("combination", "expression", "leading")


def factor_file(rows: list[list[Any]], path: PathLike) -> bytes:
    """The content for a file of this name."""
    writers = {".csv": _csv, ".xlsx": _workbook}
    if (suffix := Path(path).suffix.lower()) not in writers:
        raise InvalidInput(f"Cannot write factors to {path}. End the name with .csv or .xlsx.")
    return writers[suffix](rows)


def _csv(rows: list[list[Any]]) -> bytes:
    content = io.StringIO()
    csv.writer(content).writerows([_as_text(cell) for cell in row] for row in rows)
    return content.getvalue().encode()


def _as_text(cell: Any) -> str:
    if not isinstance(cell, str):
        return exact(cell)
    # A spreadsheet would run such a name as a formula.
    return harmless(f"'{cell}" if cell.startswith(("=", "+", "-", "@")) else cell)


def _workbook(rows: list[list[Any]]) -> bytes:
    from openpyxl import Workbook
    from openpyxl.cell import WriteOnlyCell

    book = Workbook(write_only=True)
    sheet = book.create_sheet("Factors")
    sheet.freeze_panes = "D2"

    def text_cell(value: str) -> Any:
        cell = WriteOnlyCell(sheet, harmless(value))
        cell.data_type = "s"
        return cell

    for row in rows:
        sheet.append([text_cell(value) if isinstance(value, str) else value for value in row])
    content = io.BytesIO()
    book.save(content)
    return content.getvalue()
