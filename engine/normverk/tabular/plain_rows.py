"""A small table as plain rows, from the same reader as a batch run."""

from __future__ import annotations

import re
from collections.abc import Collection
from datetime import date, datetime, time
from decimal import Decimal
from typing import Any, NamedTuple

from normverk.errors import InvalidInput, LimitExceeded, quoted
from normverk.files import PathLike
from normverk.library.values import is_blank
from normverk.numbers import exact, parse_number, split_unit
from normverk.tabular.headers import Head, folded, is_unit, tidy
from normverk.tabular.marks import Marks
from normverk.tabular.reading import open_table
from normverk.tabular.source import Source, as_list, as_shown

MAX_RECORDS = 100_000


class Records(NamedTuple):
    """`units` has only the columns that state one. A cell is a float in a numeric column, else text; None is blank."""

    columns: list[str]
    units: dict[str, str]
    rows: list[dict[str, float | str | None]]
    lines: list[int]


def read_records(
    path: PathLike, *, expected: Collection[str] = (), sheet: str | None = None, decimal: str | None = None
) -> Records:
    """`expected` are header names that help find the header row and the sheet, and that keep their spelling."""
    source = open_table(path, expected, sheet)
    cells: list[list[Any]] = [[] for _ in source.heads]
    lines: list[int] = []
    for chunk in source.chunks():
        for row, fault in chunk.faults.items():
            raise InvalidInput(f"{source.place(chunk.lines[row])}: {fault}")
        lines += chunk.lines
        if len(lines) > MAX_RECORDS:
            raise LimitExceeded(f"{source.name} has more than {MAX_RECORDS:,} rows. Split it.")
        for column, part in zip(cells, chunk.columns, strict=True):
            column += [None if is_blank(cell) else as_shown(cell) for cell in as_list(part)]
    numeric = [position for position, column in enumerate(cells) if _is_numeric(column)]
    marks = Marks(source, numeric, decimal)
    columns, units = {}, {}
    for position, (head, column) in enumerate(zip(source.heads, cells, strict=True)):
        if not head.name and all(cell is None for cell in column):
            continue
        name, unit = _named(head, position, expected)
        if name in columns:
            raise InvalidInput(f"{source.name} has two columns named {quoted(name)}. Rename or remove one.")
        if position in numeric and head.unit_above:
            raise InvalidInput(
                f"{source.name}: the unit {head.unit_above} stands above the header, and may or may not cover "
                f"{quoted(name)}. Write each column's unit in its own header, as in '{name} [{head.unit_above}]'."
            )
        if unit:
            units[name] = unit
        columns[name] = _numbers(source, marks, position, column, lines) if position in numeric else map(_text, column)
    rows = [dict(zip(columns, row, strict=True)) for row in zip(*columns.values(), strict=True)]
    return Records(list(columns), units, rows, lines)


def _named(head: Head, position: int, expected: Collection[str]) -> tuple[str, str]:
    """Round brackets hold a unit only if it is one: `M (left)` is a name."""
    if head.unit and tidy(head.text).endswith(")") and not is_unit(head.unit):
        head = Head(head.text, tidy(head.text))
    spelled = [name for name in expected if folded(name) == folded(head.name)]
    name = head.name if head.name in spelled or not spelled else spelled[0]
    return name or f"column {position + 1}", head.unit


def _is_numeric(column: list[Any]) -> bool:
    """Every cell is a number, with or without a unit. A leading zero marks a code, which stays text."""
    for cell in column:
        if isinstance(cell, str):
            digits, unit = split_unit(cell)
            try:
                parse_number(digits, ".")
            except InvalidInput:
                return False
            if re.match(r"0\d+$", digits) or (unit and not is_unit(unit)):
                return False
        elif cell is not None and (isinstance(cell, bool) or not isinstance(cell, int | float | Decimal)):
            return False
    return True


def _numbers(source: Source, marks: Marks, position: int, column: list[Any], lines: list[int]) -> list[Any]:
    """Floats; but where a cell has a unit of its own, text with the decimal mark settled."""
    read: list[tuple[float | None, str]] = []
    for cell, line in zip(column, lines, strict=True):
        digits, unit = split_unit(cell) if isinstance(cell, str) else (repr(float(cell or 0)), "")
        try:
            number = parse_number(digits, marks.settle(position, digits) if isinstance(cell, str) else ".")
        except InvalidInput as error:
            raise InvalidInput(f"{source.place(line)}: {source.heads[position].name}: {error}") from None
        read.append((None if cell is None else number, unit))
    if not any(unit for _, unit in read):
        return [number for number, _ in read]
    return [
        _text(cell) if number is None or _reads_as(cell, number) else f"{exact(number)} {unit}".rstrip()
        for cell, (number, unit) in zip(column, read, strict=True)
    ]


def _reads_as(cell: Any, number: float) -> bool:
    try:
        return isinstance(cell, str) and parse_number(split_unit(cell)[0]) == number
    except InvalidInput:
        return False


def _text(cell: Any) -> str | None:
    if isinstance(cell, datetime) and cell.time() == time():
        cell = cell.date()
    if isinstance(cell, date):
        return cell.isoformat()
    return None if cell is None else str(cell).lower() if isinstance(cell, bool) else tidy(cell)
