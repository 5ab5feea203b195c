"""An uploaded table's columns, matched to the inputs of some rules or of a case."""

from __future__ import annotations

import re
from collections.abc import Collection
from itertools import islice
from pathlib import Path
from typing import NamedTuple

from normverk.batch.request import TableOptions
from normverk.errors import InvalidInput
from normverk.numbers import readable
from normverk.tabular.arrow_cells import column_texts
from normverk.tabular.cell_values import tidy
from normverk.tabular.headers import Head, folded, spellings
from normverk.tabular.opening import open_table
from normverk.web.query import Query, under
from normverk.web.views.forms import Field

COLUMN, UNIT = "column.", "unit."
# In place of a column: the value that the case states is meant for every row.
OWN = "(own)"
OPTIONS = ("date_column", "sheet", "decimal", "date_order")

_PREVIEW_ROWS = 6
_PREVIEW_DIGITS = 6
_LONG_NUMBER = re.compile(r"-?\d+[.,]\d{7,}")


class Preview(NamedTuple):
    heads: list[Head]
    rows: list[tuple[str, ...]]

    @property
    def columns(self) -> dict[str, str]:
        return {tidy(head.text): tidy(head.text) for head in self.heads if head.text}

    def rounded(self, results: Collection[str]) -> Preview:
        """With the numbers of these columns as short as people read them."""
        shortened = [_short if head.text in results else str for head in self.heads]
        rows = [tuple(shorten(cell) for shorten, cell in zip(shortened, row, strict=True)) for row in self.rows]
        return Preview(self.heads, rows)


def _short(cell: str) -> str:
    if not _LONG_NUMBER.fullmatch(cell):
        return cell
    # Any column may be a utilisation, and one just above 1 must not read as 1.
    short = readable(float(cell.replace(",", ".")), _PREVIEW_DIGITS, check=True)
    return short.replace(".", ",") if "," in cell else short


def preview(path: Path, expected: list[str], sheet: str | None = None) -> Preview:
    source = open_table(path, expected, sheet)
    chunk = next(source.chunks(), None)
    columns = (
        [column_texts(cells[:_PREVIEW_ROWS]).fill_null("").to_pylist() for cells in chunk.columns] if chunk else []
    )
    return Preview(source.heads, list(islice(zip(*columns, strict=True), _PREVIEW_ROWS)))


class ColumnForm:
    """For each input, its column, that column's unit, and a value for all rows. `stated` are a case's own values."""

    def __init__(self, fields: dict[str, Field], query: Query, stated: Query | None = None) -> None:
        self.fields, self.query, self.stated = fields, query, stated or {}
        chosen = {name: header for name, header in under(query, COLUMN).items() if name in fields}
        self.shared = [name for name, header in chosen.items() if header == OWN]
        self.chosen = {name: header for name, header in chosen.items() if header != OWN}

    def divided(self, table: Preview) -> tuple[list[Field], list[Field]]:
        """The fields that are in use or likely to be needed, and the others."""
        likely = {name for name, field in self.fields.items() if not field.is_rule or field.lacking}
        likely -= {name for name, field in self.fields.items() if field.only_warns}
        first = {name for name, field in self.fields.items() if self.is_set(field, table)} | set(self.stated or likely)
        shown = [field for name, field in self.fields.items() if name in first]
        return shown, [field for name, field in self.fields.items() if name not in first]

    def choices(self, field: Field, table: Preview) -> dict[str, str]:
        own = self.stated.get(field.declared.name)
        return ({OWN: f"The case's own: {own}"} if own else {}) | table.columns

    @property
    def expected(self) -> list[str]:
        return [*self.fields, *self.chosen.values(), *filter(None, [self.query.get("date_column")])]

    def by_name(self, field: Field, table: Preview) -> str:
        """The column that feeds an input unless another is chosen."""
        named = (tidy(head.text) for head in table.heads if folded(field.declared.name) in spellings(head))
        return " or ".join(text for text in named if text not in self.chosen.values())

    def is_set(self, field: Field, table: Preview) -> bool:
        return bool(field.typed or COLUMN + field.declared.name in self.query or self.by_name(field, table))

    def options(self, table: Preview) -> TableOptions:
        columns = {}
        for name, field in self.fields.items():
            header, unit = self.chosen.get(name, ""), self.query.get(UNIT + name)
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
