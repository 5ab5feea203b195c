"""A table's rows as single cases, read exactly as a batch run reads them."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from normverk.batch.cell_reader import CellReader
from normverk.batch.column_matching import Matching, expected_headers
from normverk.batch.request import make_request
from normverk.batch.rows import RowEvaluator, TableInputs
from normverk.errors import InvalidInput, LimitExceeded, NormverkError, quoted
from normverk.evaluation.calculation import Calculation
from normverk.files import PathLike
from normverk.library.rulebook import Rulebook
from normverk.model import Notice, Value
from normverk.tabular.arrow_cells import as_list
from normverk.tabular.cell_values import cell_text, tidy
from normverk.tabular.headers import folded
from normverk.tabular.opening import open_table
from normverk.tabular.source import Chunk, Source

MAX_CASES = 100_000

_LABEL_HEADERS = ("label", "case", "name", "navn", "namn", "nimi", "id")


@dataclass(frozen=True)
class RowCase:
    """`number` counts the table's rows from 1, and `line` is where the row stands in the file."""

    number: int
    line: int
    label: str
    _read: Mapping[Rulebook, dict[str, Value] | NormverkError]

    def inputs(self, book: Rulebook) -> dict[str, Value]:
        """The inputs in that edition's units. A row that cannot be read raises its error."""
        found = self._read[book]
        if isinstance(found, NormverkError):
            raise found
        return dict(found)


class RowCases(NamedTuple):
    """`columns` gives the header that each input was read from, and `warnings` concern the table as a whole."""

    cases: list[RowCase]
    columns: dict[str, str]
    warnings: list[Notice]


def read_cases(
    path: PathLike,
    books: Sequence[Rulebook],
    rules: Iterable[str],
    *,
    inputs: Mapping[str, object] | None = None,
    columns: Mapping[str, str] | None = None,
    sheet: str | None = None,
    decimal: str | None = None,
) -> RowCases:
    """A column is an input if the rules can reach it in any of the books. A book may lack some of the rules."""
    request = make_request(rules, inputs=inputs, columns=columns, sheet=sheet, decimal=decimal)
    source = open_table(path, expected_headers(books, request), sheet)
    table = TableInputs(source, tuple(books), request)
    cases: list[RowCase] = []
    for chunk in source.chunks():
        if len(cases) + len(chunk.lines) > MAX_CASES:
            raise LimitExceeded(f"{source.name} has more than {MAX_CASES:,} rows. Split it, or use 'normverk batch'.")
        cells = {book: _cells(table, book, chunk) for book in books}
        for row, label in enumerate(_labels(source, table.matching, chunk)):
            read = {book: _row_inputs(table, book, cells[book], chunk, row) for book in books}
            cases.append(RowCase(len(cases) + 1, chunk.lines[row], label or f"row {len(cases) + 1}", read))
    matching = table.matching
    headers = {each.name: tidy(source.heads[each.position].text) for each in matching.bindings}
    return RowCases(cases, headers, [*matching.notices, *(Notice("column", note) for note in matching.notes)])


def row_calculation(evaluator: RowEvaluator, number: int) -> tuple[Calculation, str]:
    """The calculation for one row, counted from 1, and words that say which row it is."""
    table = evaluator.inputs
    chunk, row = chunk_with_row(table.source, number)
    if row in chunk.faults:
        raise InvalidInput(chunk.faults[row])
    dates = evaluator.dates
    selection = dates.selection(as_list(chunk.columns[dates.position])[row]) if dates else evaluator.selection
    if isinstance(selection, NormverkError):
        raise selection
    given = _row_inputs(table, selection.book, _cells(table, selection.book, chunk), chunk, row)
    if isinstance(given, NormverkError):
        raise given
    calculation = Calculation(selection, given)
    for notice in table.matching.notices:
        calculation.warn(*notice)
    return calculation, row_title(table.source, table.matching, chunk, row, number)


def chunk_with_row(source: Source, number: int) -> tuple[Chunk, int]:
    """The chunk that holds a row, counted from 1, and the row's position in it."""
    row = number - 1
    for chunk in source.chunks():
        if 0 <= row < len(chunk.lines):
            return chunk, row
        row -= len(chunk.lines)
    raise InvalidInput(f"There is no row {quoted(number)}: {source.name} has {number - 1 - row:,} below its header.")


def row_title(source: Source, matching: Matching, chunk: Chunk, row: int, number: int) -> str:
    label = _labels(source, matching, chunk)[row]
    return f"Row {number}{label and ', '}{label} ({source.place(chunk.lines[row])})"


def _cells(table: TableInputs, book: Rulebook, chunk: Chunk) -> list[tuple[CellReader, list[object]]]:
    return [(reader, as_list(reader.cells)) for reader in table.readers(book, chunk)]


def _row_inputs(
    table: TableInputs, book: Rulebook, cells: list[tuple[CellReader, list[object]]], chunk: Chunk, row: int
) -> dict[str, Value] | NormverkError:
    if row in chunk.faults:
        return InvalidInput(chunk.faults[row])
    given = dict(table.fixed[book])
    for reader, column in cells:
        value = reader.cell(column[row])
        if isinstance(value, NormverkError):
            return value
        if value is not None:
            name = reader.declared.name
            given[name] = given[book.renamed.get(name, name)] = value
    return given


def _labels(source: Source, matching: Matching, chunk: Chunk) -> list[str]:
    """From a column named like a label, or else from the first that is no input."""
    taken = {matching.date_position, *(each.position for each in matching.bindings)}
    free = {position: folded(head.name) for position, head in enumerate(source.heads) if position not in taken}
    named = [position for header in _LABEL_HEADERS for position, name in free.items() if name == header]
    for position in [*named, *free][:1]:
        formats = chunk.formats[position] if chunk.formats else [""] * len(chunk.lines)
        return [tidy(cell_text(*each)) for each in zip(as_list(chunk.columns[position]), formats, strict=True)]
    return [""] * len(chunk.lines)
