"""A small table as plain rows, from the same reader as a batch run."""

from __future__ import annotations

import os
import re
from collections.abc import Collection
from decimal import Decimal
from typing import TYPE_CHECKING, NamedTuple

from normverk.errors import InvalidInput, LimitExceeded, quoted
from normverk.files import PathLike
from normverk.numbers import exact, parse_number, split_unit
from normverk.tabular.arrow_cells import as_list
from normverk.tabular.cell_values import Uncalculated, as_shown, cell_text, is_blank, tidy
from normverk.tabular.column_marks import Marks
from normverk.tabular.headers import Head, folded, is_unit, name_and_unit
from normverk.tabular.opening import open_table
from normverk.tabular.source import Source

if TYPE_CHECKING:
    import pandas as pd

MAX_RECORDS = 100_000

PlainCell = float | str | None


class Records(NamedTuple):
    """`units` has only the columns that state one. A cell is a float in a numeric column, else text; None is blank.

    `name` is the table's, and `places` name each row, for messages. `notes` are what the user should be warned of.
    """

    columns: list[str]
    units: dict[str, str]
    rows: list[dict[str, PlainCell]]
    lines: list[int]
    name: str
    places: list[str]
    notes: list[str]


def read_records(
    table: PathLike | pd.DataFrame,
    *,
    expected: Collection[str] = (),
    sheet: str | None = None,
    decimal: str | None = None,
) -> Records:
    """`expected` are header names that help find the header row and the sheet, and that keep their spelling."""
    source = open_table(table, expected, sheet) if isinstance(table, str | os.PathLike) else _framed(table, expected)
    lines, cells = _all_cells(source)
    numeric = [position for position, column in enumerate(cells) if all(map(_is_number, column))]
    marks = Marks(source, numeric, decimal)
    columns: dict[str, list[PlainCell]] = {}
    units = {}
    for position, (head, column) in enumerate(zip(source.heads, cells, strict=True)):
        if not head.name and all(cell is None for cell in column):
            continue
        name, unit = _named(head, position, expected)
        if name in columns:
            raise InvalidInput(f"{source.name} has two columns named {quoted(name)}. Rename or remove one.")
        if unit:
            units[name] = unit
        columns[name] = _numbers(marks, position, column, lines) if position in numeric else list(map(_text, column))
    rows = [dict(zip(columns, row, strict=True)) for row in zip(*columns.values(), strict=True)]
    return Records(list(columns), units, rows, lines, source.name, list(map(source.place, lines)), source.notes())


def _framed(frame: pd.DataFrame, expected: Collection[str]) -> Source:
    from normverk.tabular.frame_source import FrameSource  # a file needs no pandas

    # A row number with a name of its own must not pass for a column of values.
    wanted = set(map(folded, expected))
    is_read = not wanted or any(folded(str(name)) in wanted for name in frame.index.names)
    return FrameSource(frame if is_read else frame.reset_index(drop=True))


def _all_cells(source: Source) -> tuple[list[int], list[list[object]]]:
    cells: list[list[object]] = [[] for _ in source.heads]
    lines: list[int] = []
    for chunk in source.chunks():
        for row, fault in chunk.faults.items():
            raise InvalidInput(f"{source.place(chunk.lines[row])}: {fault}")
        lines += chunk.lines
        if len(lines) > MAX_RECORDS:
            raise LimitExceeded(f"{source.name} has more than {MAX_RECORDS:,} rows. Split it.")
        for position, column in enumerate(cells):
            column += map(_plain, as_list(chunk.columns[position]))
    for head, column in zip(source.heads, cells, strict=True):
        for line, cell in zip(lines, column, strict=True):
            if isinstance(cell, Uncalculated):
                raise InvalidInput(f"{source.place(line)}: {head.name}: {cell.refusal}")
    return lines, cells


def _plain(cell: object) -> object:
    if hasattr(cell, "magnitude") and hasattr(cell, "units"):  # a Pint quantity
        return f"{float(cell.magnitude):.16e} {cell.units:~C}"
    return None if is_blank(cell) else as_shown(cell)


def _named(head: Head, position: int, expected: Collection[str]) -> tuple[str, str]:
    name, unit = name_and_unit(head.text)
    spelled = [each for each in expected if folded(each) == folded(name)]
    return (spelled[0] if spelled and name not in spelled else name) or f"column {position + 1}", unit


def _is_number(cell: object) -> bool:
    """A blank, or a number with or without a unit. A leading zero marks a code, which stays text."""
    if not isinstance(cell, str):
        return cell is None or (isinstance(cell, int | float | Decimal) and not isinstance(cell, bool))
    digits, unit = split_unit(cell)
    try:
        parse_number(digits, ".")
    except InvalidInput:
        return False
    return not re.match(r"0\d+$", digits) and (not unit or is_unit(unit))


def _numbers(marks: Marks, position: int, column: list[object], lines: list[int]) -> list[PlainCell]:
    """Floats; but where a cell has a unit of its own, text with the decimal mark settled."""
    source, head = marks.source, marks.source.heads[position]
    if head.unit_above:
        raise InvalidInput(
            f"{source.name}: the unit {head.unit_above} stands above the header, and may or may not cover "
            f"{quoted(head.name)}. Write each column's unit in its own header, as in '{head.name} [{head.unit_above}]'."
        )
    read: list[tuple[float | None, str]] = []
    for cell, line in zip(column, lines, strict=True):
        digits, unit = split_unit(cell) if isinstance(cell, str) else (str(cell or 0), "")
        try:
            number = parse_number(digits, marks.settle(position, digits) if isinstance(cell, str) else ".")
        except InvalidInput as error:
            raise InvalidInput(f"{source.place(line)}: {head.name}: {error}") from None
        read.append((None if cell is None else number, unit))
    if not any(unit for _, unit in read):
        return [number for number, _ in read]
    return [
        _text(cell) if number is None or _reads_as(cell, number) else f"{exact(number)} {unit}".rstrip()
        for cell, (number, unit) in zip(column, read, strict=True)
    ]


def _reads_as(cell: object, number: float) -> bool:
    try:
        return isinstance(cell, str) and parse_number(split_unit(cell)[0]) == number
    except InvalidInput:
        return False


def _text(cell: object) -> str | None:
    return None if cell is None else tidy(cell_text(cell))
