"""Read a rule table from CSV, however a spreadsheet program saved it."""

from __future__ import annotations

import csv
import re

from normverk.errors import InvalidInput, NormverkError
from normverk.library.cells import STATUSES
from normverk.model import MAX_FAULTS, Column, Fault, Place, PrintedTable
from normverk.numbers import exact, parse_number
from normverk.tabular.decimal_marks import is_undecided, shared_mark
from normverk.tabular.dialect import TextRow, text_rows, too_many_cells
from normverk.tabular.headers import exact_head

MAX_COLUMNS = 200
MAX_CELLS = 200_000

_RESERVED = ("note", "reading")
_DIGITS = r"[-+\u2212]?(?!0\d)\d(?:[\d,\s]|\.(?!\.))*(?:[eE][-+]?\d+)?"
# A number, a band's limit or an interval. A leading zero marks a code, which stays text.
_NUMERIC = re.compile(rf"([<>]?)\s*({_DIGITS})(?:(\.\.)\s*({_DIGITS})?)?")
_SPLIT = re.compile(r"\d,\d+(,|$)")


def read_table(content: bytes, name: str, file: str, faults: list[Fault]) -> PrintedTable | None:
    """The table, or None with the reasons added to `faults`."""
    before = len(faults)
    try:
        delimiter, records = text_rows(content)
    except (NormverkError, csv.Error) as error:
        faults.append(Fault(Place(file, 1), f"This is not a readable CSV file: {error}"))
        return None
    if len(records := _from_header(records)) < 2:
        faults.append(Fault(Place(file, 1), "A table needs a header and at least one row."))
        return None
    header, *body = records
    if len(header.cells) > MAX_COLUMNS or len(header.cells) * len(body) > MAX_CELLS:
        message = f"A table has at most {MAX_COLUMNS} columns and {MAX_CELLS:,} cells. Split it."
        faults.append(Fault(Place(file, header.line), message, "limit"))
        return None
    columns = tuple(map(_column, header.cells))
    names = [column.name for column in columns]
    if "" in names or len(set(names)) < len(names):
        faults.append(Fault(Place(file, header.line), "The first row must give each column a name of its own."))
    decimal = shared_mark(_numbers(body), delimiter)
    rows = []
    for row in body:
        if len(faults) - before >= MAX_FAULTS:
            break
        if _is_too_wide(row, header, delimiter):
            faults.append(Fault(Place(file, row.line), too_many_cells(row.width, len(columns), delimiter)))
        elif problem := _misplaced(names, row.cells):
            faults.append(Fault(Place(file, row.line), problem))
        try:
            rows.append(tuple(_cell(cell, decimal) for cell in row.cells) + ("",) * (len(columns) - len(row.cells)))
        except InvalidInput as error:
            faults.append(Fault(Place(file, row.line), error.message))
    return (
        PrintedTable(name, columns, tuple(rows), file, tuple(row.line for row in body))
        if len(faults) == before
        else None
    )


def _column(heading: str) -> Column:
    if re.search(r"\]\s*\\", heading):  # the corner of a two-way table, with a unit on each side
        return Column(heading, "")
    head = exact_head(heading)
    return Column(head.name.lower() if head.name.lower() in _RESERVED else head.name, head.unit)


def _is_too_wide(row: TextRow, header: TextRow, delimiter: str) -> bool:
    """A split number pushes the rest of its row along, and what falls off the end may be only a blank."""
    is_split = delimiter == "," and row.width > header.width and _SPLIT.search(",".join(row.cells))
    return len(row.cells) > len(header.cells) or bool(is_split)


def _misplaced(names: list[str], cells: list[str]) -> str:
    for name, cell in zip(names, cells, strict=False):
        if name == "note" and cell.isdecimal():
            return "The note is a bare number. Has a decimal comma split a cell?"
        if name != "reading" and ":" in cell and cell.partition(":")[0] in STATUSES:
            return f"A reading stands in the column '{name}', where it has no effect. Put it in one named 'reading'."
    return ""


def _from_header(rows: list[TextRow]) -> list[TextRow]:
    """A lone cell above a wider header is a title, or a spreadsheet's "sep=" line."""
    return rows[next((position for position, row in enumerate(rows) if len(row.cells) > 1), 0) :]


def _numbers(rows: list[TextRow]) -> list[str]:
    matches = filter(None, (_NUMERIC.fullmatch(cell) for row in rows for cell in row.cells))
    return [part.strip() for match in matches for part in (match[2], match[4]) if part]


def _cell(text: str, decimal: str | None) -> str:
    if text.lower() in {"true", "false"}:
        return text.lower()
    match = _NUMERIC.fullmatch(text)
    if not match:
        return text
    sign, low, dots, high = (part or "" for part in match.groups())
    for number in (low.strip(), high.strip()):
        # A lone separator that is not the table's decimal mark may be a slip, so it is never read as thousands.
        if is_undecided(number) and (decimal is None or decimal not in number):
            whole, fraction = re.split("[.,]", number)
            decimals = f"{whole}{decimal or '.'}{fraction}0"
            raise InvalidInput(f"'{number}' could be {decimals} or {whole}{fraction}. Write one of these.")
    try:
        return sign + exact(parse_number(low, decimal)) + dots + (exact(parse_number(high, decimal)) if high else "")
    except InvalidInput:
        return text
