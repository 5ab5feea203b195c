"""An uploaded table's columns, matched to the inputs of some rules."""

from __future__ import annotations

import re
from itertools import islice
from pathlib import Path
from typing import NamedTuple

from normverk.batch.matching import reachable
from normverk.batch.request import TableOptions
from normverk.errors import InvalidInput
from normverk.library.history import History
from normverk.tabular.arrow_cells import column_texts
from normverk.tabular.cell_values import tidy
from normverk.tabular.headers import Head, folded, spellings
from normverk.tabular.opening import open_table
from normverk.web.query import INPUT, Query, under
from normverk.web.views.forms import Field, Form

COLUMN, UNIT = "column.", "unit."
OPTIONS = ("date_column", "sheet", "decimal", "date_order")

_PREVIEW_ROWS = 6
# The engine's advice names options of the command line, which are fields here.
_ADVICE = {
    r"^--column NAME=HEADER .*": "Choose a column for each input that is lacking, or give it a value for all rows.",
    r'give --column (\S+?)=".*?"\.': r"choose that column for \1.",
    r'State the unit, as in --column .*?\]"\.': "State its unit beside the column.",
    r"(with|as in) --column\b": "under Column",
    r"with --sheet\b": "under Sheet",
    r"Leave out --sheet\b": "Leave Sheet blank",
    r"--decimal\b": "the decimal mark",
    r"--date-order\b": "the order in dates",
}


class Preview(NamedTuple):
    heads: list[Head]
    rows: list[tuple[str, ...]]

    @property
    def columns(self) -> dict[str, str]:
        return {tidy(head.text): tidy(head.text) for head in self.heads if head.text}


def preview(path: Path, expected: list[str], sheet: str | None = None) -> Preview:
    source = open_table(path, expected, sheet)
    chunk = next(source.chunks(), None)
    columns = (
        [column_texts(cells[:_PREVIEW_ROWS]).fill_null("").to_pylist() for cells in chunk.columns] if chunk else []
    )
    return Preview(source.heads, list(islice(zip(*columns, strict=True), _PREVIEW_ROWS)))


def in_page_words(message: str) -> str:
    for advice, words in _ADVICE.items():
        message = re.sub(advice, words, message)
    return message


class ColumnForm:
    """For each input, its column, that column's unit, and a value for all rows."""

    def __init__(self, history: History, rules: list[str], query: Query) -> None:
        self.query = query
        # A row's date may choose any edition, so the form has the inputs of them all.
        declared = reachable(history.books, rules)
        self.fields: dict[str, Field] = {}
        for book in reversed(history.books):
            given = {name: typed for name, typed in under(query, INPUT).items() if name in declared}
            form = Form(book, [rule for rule in rules if rule in book.rules], given, INPUT)
            self.fields |= {name: field for name, field in form.fields.items() if name not in self.fields}

    @property
    def inputs(self) -> list[Field]:
        return [field for field in self.fields.values() if not field.is_rule or field.lacking]

    @property
    def overrides(self) -> list[Field]:
        return [field for field in self.fields.values() if field.is_rule and not field.lacking]

    @property
    def expected(self) -> list[str]:
        return [*self.fields, *under(self.query, COLUMN).values(), *filter(None, [self.query.get("date_column")])]

    def by_name(self, field: Field, table: Preview) -> str:
        """The column that feeds an input unless another is chosen."""
        chosen = under(self.query, COLUMN).values()
        named = (tidy(head.text) for head in table.heads if folded(field.declared.name) in spellings(head))
        return " or ".join(text for text in named if text not in chosen)

    def is_set(self, field: Field, table: Preview) -> bool:
        return bool(field.typed or COLUMN + field.declared.name in self.query or self.by_name(field, table))

    def options(self, table: Preview) -> TableOptions:
        columns = {}
        for name, field in self.fields.items():
            header, unit = self.query.get(COLUMN + name, ""), self.query.get(UNIT + name)
            if unit and not (header := header or self.by_name(field, table)):
                raise InvalidInput(f"{field.declared.title} has a column's unit, but no column. Choose one.")
            if header:
                bare = next((head.name for head in table.heads if tidy(head.text) == header), header)
                columns[name] = f"{bare} [{unit}]" if unit else header
        return {
            "inputs": {name: field.typed for name, field in self.fields.items() if field.typed},
            "columns": columns,
            "date_column": self.query.get("date_column"),
            "sheet": self.query.get("sheet"),
            "decimal": self.query.get("decimal"),
            "date_order": self.query.get("date_order"),
        }
