"""The tables of an edition: found, searched and plotted."""

from __future__ import annotations

import math
import re
from functools import lru_cache
from typing import NamedTuple

from markupsafe import Markup

from normverk.authoring.search import Passage, WordSearch
from normverk.authoring.word_forms import normal, unmarked
from normverk.document.plots import COLOURS, Series, line_plot
from normverk.library import cells
from normverk.library.prepared import PreparedLookup, TableAxis, prepare
from normverk.library.rulebook import Rulebook
from normverk.model import Across, Column, Lookup, Place, PrintedTable, Reading, Rule
from normverk.units import pretty

_MOST_PLOTS = 4
# A number, a band's limit, an interval or a blank.
_FIGURE = re.compile(r"([<>]?-?\d+(\.\d+)?(e[-+]?\d+)?(\.\.(-?\d+(\.\d+)?)?)?)?")
_REMARKS = ("note", "reading")


class Row(NamedTuple):
    cells: list[str]
    note: str
    reading: Reading


class TableView:
    """A table, with the rules that look it up. Notes and readings stand apart from the other columns."""

    def __init__(self, table: PrintedTable, uses: list[tuple[Rule, Lookup]]) -> None:
        self.name = table.name
        self.title = uses[0][1].title
        self.place = Place(table.file)
        self.uses = uses
        self.rules = list(dict.fromkeys(rule for rule, _ in uses))
        self.columns = [column for column in table.columns if column.name not in _REMARKS]
        shown = zip(*(table.cells(column.name) for column in self.columns), strict=True)
        self.rows = [
            Row(list(row), note, cells.reading(reading))
            for row, note, reading in zip(shown, *map(table.cells, _REMARKS), strict=True)
        ]
        self.numeric = [all(map(_FIGURE.fullmatch, table.cells(column.name))) for column in self.columns]

    def rows_with(self, search: str) -> list[Row]:
        """Those in which each typed word begins a word, with or without its diacritics."""
        starts = [re.compile(rf"(?<![^\W_]){re.escape(word)}") for word in unmarked(normal(search)).split()]
        texts = (unmarked(normal(" ".join([*row.cells, row.note]))) for row in self.rows)
        return [row for row, text in zip(self.rows, texts, strict=True) if all(each.search(text) for each in starts)]

    def shown_columns(self, rows: list[Row]) -> list[int]:
        """Without the columns of text that are blank in all these rows. A blank number means something."""
        return [at for at, numeric in enumerate(self.numeric) if numeric or not rows or any(r.cells[at] for r in rows)]

    def is_named(self, search: str) -> bool:
        texts = [self.name, self.title, *(rule.title for rule in self.rules)]
        return bool(WordSearch(search).score([Passage(text) for text in texts]))

    def plots(self) -> list[Markup]:
        return list(dict.fromkeys(plot for rule, lookup in self.uses for plot in plots_of(lookup, rule.type)))


def tables_of(book: Rulebook) -> list[TableView]:
    """Those of the code's own rules first, in the order of the clauses."""
    uses: dict[PrintedTable, list[tuple[Rule, Lookup]]] = {}
    names = dict.fromkeys(name for layer in book.layers for clause in layer.clauses.values() for name in clause.rules)
    for rule in (book.rules[name] for name in names):
        for lookup in rule.lookups:
            uses.setdefault(lookup.table, []).append((rule, lookup))
    return [TableView(table, found) for table, found in uses.items()]


class TableHit(NamedTuple):
    table: TableView
    rows: list[Row]


def found_in_tables(book: Rulebook, search: str) -> list[TableHit]:
    """The tables whose name holds every word, or that have such rows."""
    found = ((table, table.rows_with(search)) for table in tables_of(book))
    return [TableHit(table, rows) for table, rows in found if rows or table.is_named(search)]


@lru_cache(maxsize=256)
def plots_of(lookup: Lookup, type_name: str) -> list[Markup]:
    """A look-up along a number, as curves or steps with a line for each key. One by key alone has no plot."""
    if lookup.method == "key" or type_name not in {"number", "integer"}:
        return []
    series = [each for line in lookup.one_way for each in _lines(prepare(line, type_name), lookup.across)]
    series = [each for each in series if any(value is not None for value in each.y)]
    groups = [series[start : start + len(COLOURS)] for start in range(0, len(series), len(COLOURS))]
    if len(groups) > _MOST_PLOTS:
        return []
    units = dict(lookup.table.columns)
    along = Column(lookup.of if lookup.method == "band" else lookup.columns[0], units[lookup.columns[0]])
    x, y = _label(along), _label(Column(lookup.result, units[lookup.result]))
    if lookup.across:
        x, y = _label(lookup.across.down), lookup.title
    return [line_plot(group, x, y, log=lookup.method == "log_log", size=(4.2, 2.4)) for group in groups]


def _lines(table: PreparedLookup, across: Across | None) -> list[Series]:
    """One for each key. In a two-way table, they are those of one column."""
    trace = _steps if table.lookup.method == "band" else _curve
    column = [f"{across.along.name} = {table.lookup.result} {pretty(across.along.unit)}".rstrip()] if across else []
    return [trace(table, axis)._replace(label=", ".join([*key, *column])) for key, axis in table.axes.items()]


def _label(column: Column) -> str:
    name = column.name if len(column.name) <= 50 else column.name[:49] + "…"
    return f"{name} [{pretty(column.unit)}]" if column.unit else name


def _curve(table: PreparedLookup, axis: TableAxis) -> Series:
    return Series(axis.points, [table.numbers[row] for row in axis.rows], dots=True)


def _steps(table: PreparedLookup, axis: TableAxis) -> Series:
    edges = [edge.value for row in axis.rows for edge in (table.lows[row], table.highs[row])]
    finite = [edge for edge in edges if math.isfinite(edge)] or [0.0]
    # An open band is drawn a little past the last limit.
    margin = 0.2 * (finite[-1] - finite[0] or abs(finite[0]) or 1.0)
    x = [min(max(edge, finite[0] - margin), finite[-1] + margin) for edge in edges]
    return Series(x, [table.numbers[row] for row in axis.rows for _ in "ab"])
