"""Read a table's rows as values for a case. What the case states itself never stands in for a row's value unseen."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import replace

from normverk import remedies
from normverk.batch.case_names import declarations, request_keys
from normverk.batch.case_values import CaseValues
from normverk.batch.case_work import CaseRow
from normverk.batch.cell_reader import CellOutcome, CellReader, column_marks
from normverk.batch.column_matching import REMARK_COLUMNS, match_columns
from normverk.batch.request import TableRequest
from normverk.batch.row_dates import RowDates
from normverk.errors import InvalidInput, MissingInput, NormverkError, UnknownName, quoted, suggestion
from normverk.library.history import History
from normverk.library.rulebook import Rulebook
from normverk.library.values import is_blank, read_value
from normverk.model import Input, Notice, PlainValue, Quantity, Rule, Value
from normverk.tabular.arrow_cells import as_list
from normverk.tabular.cell_values import as_shown, tidy
from normverk.tabular.headers import folded, spellings
from normverk.tabular.source import Chunk, Source

# A plain number this many times the case's own value, or this much smaller, is likely in another unit.
_OTHER_UNIT = 100


def replaceable(values: CaseValues, books: Sequence[Rulebook], request: TableRequest) -> dict[str, Input | Rule]:
    """All that a column may give. Raises if the request names anything else."""
    declared = declarations(values.case, books) | values.own_inputs()
    for name in (*request.inputs, *request.columns):
        values.require_replaceable(name)
        if name not in declared:
            hint = suggestion(name, declared.keys() - values.computed)
            raise UnknownName(f"The case has no own value {quoted(name)}, and uses no such input.{hint}", [name])
    for name in request.shared:
        if name not in values.stated:
            raise UnknownName(f"The case states no value {quoted(name)}.{suggestion(name, values.stated)}", [name])
    return {name: each for name, each in declared.items() if name not in values.computed}


class CaseInputs:
    """A table's columns, matched with a case's inputs and own values. `history` is that of the case's code."""

    def __init__(
        self, values: CaseValues, books: Sequence[Rulebook], history: History, source: Source, request: TableRequest
    ) -> None:
        self.values, self.source, self.request = values, source, request
        self.declared = replaceable(values, books, request)
        given = {name: typed for name, typed in request.inputs.items() if not is_blank(typed)}
        self.fixed = {name: self._typed(name, read_value(self.declared[name], each)) for name, each in given.items()}
        meant = self.fixed | dict.fromkeys(request.shared)
        open_names = {name: each for name, each in self.declared.items() if name not in request.shared}
        self.matching = match_columns(
            source.heads, books, replace(request, inputs=self.fixed), open_names, values.stated
        )
        bound = [each.name for each in self.matching.bindings]
        for name in bound:
            values.require_replaceable(name)
        self.kept = {name: _listed(typed) for name, typed in values.stated.items() if name not in {*bound, *self.fixed}}
        unmeant = {name: text for name, text in self.kept.items() if name not in meant}
        self.matching.notices.extend([*self._unread_columns(), *_same_in_every_row(unmeant)])
        position = self.matching.date_position
        if not bound and position is None:
            raise InvalidInput(self._nothing_read())
        self.dates = None if position is None else RowDates(history, source, position, request.date_order)
        self.marks = column_marks(source, self.matching, self.declared, request.decimal)
        self._known: dict[str, dict[object, CellOutcome]] = {name: {} for name in bound}
        self._samples = {each.name: self._sample(each.name) for each in self.matching.bindings if not each.unit}

    def rows(self, chunk: Chunk) -> Iterator[CaseRow]:
        readers = [
            CellReader(self.declared[each.name], each, self.marks, chunk.columns[each.position], self._known[each.name])
            for each in self.matching.bindings
        ]
        columns = [as_list(reader.cells) for reader in readers]
        dates = as_list(chunk.columns[self.dates.position]) if self.dates else [None] * len(chunk.lines)
        for number, (day, *cells) in enumerate(zip(dates, *columns, strict=True)):
            try:
                if number in chunk.faults:
                    raise InvalidInput(chunk.faults[number])
                yield self._row(self._date(day), readers, cells)
            except NormverkError as error:
                yield CaseRow({}, error=type(error)(error.message, error.names))

    def _date(self, cell: object) -> str | None:
        found = self.dates.selection(cell) if self.dates else None
        if isinstance(found, NormverkError):
            raise type(found)(found.message, found.names)
        return found.asked.text if found and found.asked else None

    def _row(self, on: str | None, readers: list[CellReader], cells: list[object]) -> CaseRow:
        values = dict(self.fixed)
        warnings = list(self.matching.notices)
        for reader, cell in zip(readers, cells, strict=True):
            name, value = reader.declared.name, reader.cell(cell)
            if isinstance(value, NormverkError):
                raise type(value)(value.message, value.names)
            if value is not None:
                values[name] = self._typed(name, value)
                warnings += self._doubts_of_unit(name, cell, value)
            elif name not in values and name in self.values.stated:
                raise MissingInput(f"{name} is blank. Fill the cell, or give {name}=VALUE for all blank cells.", [name])
        return CaseRow(values, on, None, tuple(warnings))

    def _typed(self, name: str, value: Value) -> PlainValue:
        return Quantity(value, self.declared[name].unit).typed

    def _sample(self, name: str) -> Value | None:
        """The case's own value, where a plain number could be in another unit than that."""
        declared, stated = self.declared[name], self.values.stated.get(name)
        with suppress(InvalidInput):  # A request's spans have not been read before.
            return read_value(declared, stated[0]) if stated and declared.unit else None
        return None

    def _doubts_of_unit(self, name: str, cell: object, value: Value) -> list[Notice]:
        if not (sample := self._samples.get(name)) or str(as_shown(cell))[-1:].isalpha():
            return []
        ours, theirs = _largest(sample), _largest(value)
        if not (ours and theirs) or 1 / _OTHER_UNIT < theirs / ours < _OTHER_UNIT:
            return []
        unit, own = self.declared[name].unit, self._typed(name, sample)
        message = f"{name} is read in {unit}, and is then far from the case's own {own}."
        return [Notice("column", f"{message} State the column's unit in its header.")]

    def _unread_columns(self) -> Iterator[Notice]:
        """Those named as something that the case settles itself. An earlier output has its results so."""
        heads = self.source.heads
        is_output = {head.text for head in heads} >= set(REMARK_COLUMNS)
        read = {self.matching.date_position, *(each.position for each in self.matching.bindings)}
        asked = {name for item in self.values.case.items for name in item.results} if is_output else set()
        names = sorted((self.values.computed | request_keys(self.values.case)) - asked | set(self.request.shared))
        for position, head in enumerate(heads):
            for name in () if position in read else (name for name in names if folded(name) in spellings(head)):
                yield Notice(
                    "column",
                    f"The column {quoted(tidy(head.text))} is not read: the case settles {name} itself. A column gives "
                    "an input or an own value, which the rest of the case takes with {from: NAME}.",
                )

    def _nothing_read(self) -> str:
        wanted = list(self.kept) or [name for name, each in self.declared.items() if isinstance(each, Input)]
        headers = ", ".join(tidy(head.text) for head in self.source.heads[:30])
        return (
            f"No column of {self.source.name} gives the case a value, so all rows would be alike. Its columns are "
            f"{headers}. The case takes {', '.join(wanted[:30])}. {remedies.NAME_ANY_COLUMN}"
        )


def _largest(value: Value) -> float:
    return max(abs(float(each)) for each in (value if isinstance(value, tuple) else [value]))


def _listed(stated: list[object]) -> str:
    return " or ".join(str(each).lower() if isinstance(each, bool) else str(each) for each in stated)


def _same_in_every_row(kept: Mapping[str, str]) -> list[Notice]:
    listed = "; ".join(f"{name} = {text}" for name, text in kept.items())
    remedy = remedies.NAME_COLUMN_OR_SHARE
    return (
        [Notice("column", f"No column gives these, so every row has the case's own: {listed}. {remedy}")]
        if kept
        else []
    )
