"""Load combinations, from a file, a DataFrame or rows."""

from __future__ import annotations

import os
from collections.abc import Iterable, Mapping
from typing import TYPE_CHECKING, Any

from normverk.api.code import Code
from normverk.api.result import Results
from normverk.document import text
from normverk.errors import InvalidInput, quoted
from normverk.evaluation.calculation import Calculation
from normverk.files import PathLike, write_whole
from normverk.model import Json
from normverk.procedures.combine import layout as report
from normverk.procedures.combine.actions import COLUMNS, ActionTable, read_actions
from normverk.procedures.combine.design import Envelope
from normverk.procedures.combine.layout.factors import HEADER, factor_file

if TYPE_CHECKING:
    import pandas as pd


class Combined(Results):
    """The results are `<column>_max` and `<column>_min`, and `effects` says how each came about."""

    def __init__(self, envelope: Envelope, calculation: Calculation) -> None:
        self._envelope = envelope
        self.outcome = envelope.outcome()
        super().__init__(self.outcome.results, calculation)

    @property
    def effects(self) -> Json:
        """For each effect column its `unit`, `max` and `min`."""
        effects: Json = self.outcome.details["effects"]
        return effects

    def to_dict(self) -> Json:
        return super().to_dict() | self.outcome.details

    def text(self, *, steps: bool = False) -> str:
        """Each extreme with its factors, after the steps if they are asked for."""
        answer = self.to_dict()
        return "\n".join(
            [
                *(text.explain(answer["trace"]) if steps else ()),
                *report.text(dict(self.outcome.to_dict())),
                *text.answer_lines(answer | {"results": {}}),
            ]
        )

    def explain(self) -> str:
        return self.text(steps=True)

    def _repr_html_(self) -> str:
        from normverk.document.steps import in_notebook

        return in_notebook(report.html(dict(self.outcome.to_dict()))) + super()._repr_html_()

    def factors(self, *, governing: bool = False) -> pd.DataFrame:
        """A row for each distinct combination, or for each that gives an extreme, with a column for each action."""
        import pandas as pd

        header, *rows = self._factor_rows(governing)
        return pd.DataFrame(rows, columns=header)

    def write_factors(self, path: PathLike, *, governing: bool = False) -> int:
        """Write `factors` as CSV, or as a workbook if the name ends in .xlsx. Returns the number of combinations."""
        rows = self._factor_rows(governing)
        write_whole(path, factor_file(rows, path))
        return len(rows) - 1

    def _factor_rows(self, governing: bool) -> list[list[Any]]:
        table = self._envelope.table
        for row in table.rows:
            if row.name in HEADER:
                raise InvalidInput(f"{row.where}: A table of factors has a column of that name. Rename the action.")
        return [[*HEADER, *(row.name for row in table.rows)]] + [
            [number, each.expression.name, each.leading(table) or "", *each.factors(table).values()]
            for number, each in enumerate(self._envelope.combinations(governing=governing), 1)
        ]


def combine(
    code: Code,
    actions: PathLike | pd.DataFrame | Iterable[Mapping[str, Any]],
    set: str | None = None,
    inputs: Mapping[str, Any] | None = None,
    *,
    sheet: str | None = None,
    decimal: str | None = None,
) -> Combined:
    """The largest and smallest design value of each effect column of `actions`, by one of the code's sets.

    `sheet` and `decimal` ("comma" or "point") settle what a file leaves open.
    """
    if not isinstance(code, Code):
        raise InvalidInput(f"{quoted(code)} is not a code. Get one from normverk.load().code(...).")
    calculation = Calculation(code.selection, inputs)
    if isinstance(actions, str | os.PathLike):
        table = _file_actions(actions, sheet, decimal)
    else:
        table = read_actions(_records(actions), decimal=_mark(decimal))
    return Combined(Envelope(calculation, set, table), calculation)


def _mark(decimal: str | None) -> str | None:
    if decimal is None:
        return None
    from normverk.tabular.marks import read_decimal_option

    return read_decimal_option(decimal)


def _file_actions(path: PathLike, sheet: str | None, decimal: str | None) -> ActionTable:
    from normverk.tabular.plain_rows import read_records

    records = read_records(path, expected=COLUMNS, sheet=sheet, decimal=decimal)
    keys = {name: f"{name} [{records.units[name]}]" if name in records.units else name for name in records.columns}
    rows = [{keys[name]: cell for name, cell in row.items()} for row in records.rows]
    return read_actions(rows, [f"{path}:{line}" for line in records.lines], _mark(decimal), str(path))


def _records(actions: Any) -> list[dict[str, Any]]:
    """Plain rows. NaN is how a DataFrame, and so the rows taken from one, says blank."""
    if hasattr(actions, "columns") and hasattr(actions, "isna"):
        frame = actions.reset_index() if actions.index.name in COLUMNS else actions
        if frame.columns.has_duplicates:
            raise InvalidInput(f"The column {quoted(frame.columns[frame.columns.duplicated()][0])} stands twice.")
        actions = frame.astype(object).where(frame.notna(), None).to_dict("records")
    rows: list[Any] = list(actions) if isinstance(actions, Iterable) else [None]
    if not all(isinstance(row, Mapping) for row in rows):
        raise InvalidInput("Give the actions as a path, a DataFrame, or a list with a mapping for each row.")
    return [
        {key: None if isinstance(cell, float) and cell != cell else cell for key, cell in row.items()} for row in rows
    ]
