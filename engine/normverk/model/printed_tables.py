"""A printed table, and the way a rule reads it."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Literal, NamedTuple

from normverk.model.field_marks import FORMULA, MEANT_OTHERWISE, PRESENTATION
from normverk.model.notices import Place
from normverk.model.plain_data import Json

Method = Literal["key", "band", "linear", "log_log", "grid"]


class Column(NamedTuple):
    """The heading of a table's column."""

    name: str
    unit: str


class PrintedTable(NamedTuple):
    """A printed table. Cells are trimmed text, with numbers in one spelling (a decimal point, no trailing zeros)."""

    name: str
    columns: tuple[Column, ...]
    rows: tuple[tuple[str, ...], ...]
    file: str = ""
    lines: tuple[int, ...] = ()

    def cells(self, column: str) -> list[str]:
        """One column's cells; all blank if the table has no such column."""
        names = [each.name for each in self.columns]
        if column not in names:
            return [""] * len(self.rows)
        position = names.index(column)
        return [row[position] for row in self.rows]

    def place(self, row: int) -> Place:
        return Place(self.file, self.lines[row] if self.lines else 0)

    def to_dict(self) -> Json:
        return {"columns": [column._asdict() for column in self.columns], "rows": [list(row) for row in self.rows]}


@dataclass(frozen=True)
class Across:
    """The second direction of a two-way table. `headings` are the columns that stand at the numbers `points`."""

    of: str = field(metadata=FORMULA)
    points: tuple[float, ...]
    hold_below: bool
    hold_above: bool
    headings: tuple[str, ...] = field(metadata=PRESENTATION)
    # The two halves of the corner cell: what runs down the rows, and what runs across.
    down: Column = field(metadata=PRESENTATION)
    along: Column = field(metadata=PRESENTATION)


@dataclass(frozen=True, eq=False, repr=False)
class Lookup:
    """Finds the rows that `match`, and among them the position `of` along `columns`.

    In a two-way table, `result` is the first of the columns that `across` names.
    """

    table: PrintedTable = field(metadata=MEANT_OTHERWISE)
    result: str = field(metadata=MEANT_OTHERWISE)
    title: str = field(metadata=PRESENTATION)
    match: Mapping[str, str] = field(metadata=MEANT_OTHERWISE)
    method: Method
    of: str = field(metadata=FORMULA)
    columns: tuple[str, ...] = field(metadata=MEANT_OTHERWISE)
    hold_below: bool = field(metadata=MEANT_OTHERWISE)
    hold_above: bool = field(metadata=MEANT_OTHERWISE)
    take: str
    across: Across | None = None

    @property
    def results(self) -> tuple[str, ...]:
        """The columns that hold values."""
        return self.across.headings if self.across else (self.result,)

    @cached_property
    def one_way(self) -> "tuple[Lookup, ...]":
        """A look-up down each of `results`."""
        if not self.across:
            return (self,)
        return tuple(replace(self, result=heading, method="linear", across=None) for heading in self.results)
