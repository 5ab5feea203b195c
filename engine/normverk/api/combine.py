"""Load combinations, from a file, a DataFrame or rows."""

from __future__ import annotations

import os
from collections.abc import Iterable, Mapping
from typing import TYPE_CHECKING, cast

from normverk.api.code import Code
from normverk.api.result import Results
from normverk.document import terminal
from normverk.document.answer import closing_blocks, working_blocks
from normverk.document.answer_data import AnswerData
from normverk.document.blocks import Block
from normverk.errors import InvalidInput, quoted
from normverk.evaluation.calculation import Calculation
from normverk.files import PathLike
from normverk.procedures.combine import PROCEDURE
from normverk.procedures.combine.actions import COLUMNS, ActionTable, read_actions
from normverk.procedures.combine.design import DesignValues
from normverk.procedures.combine.shapes import CombineDetails, EffectData
from normverk.tabular.decimal_marks import read_decimal_option

if TYPE_CHECKING:
    import pandas as pd

_FIRST_COLUMNS = ("combination", "expression", "leading")


class CombinedData(AnswerData, CombineDetails):
    """The answer as `--json` prints it."""


class Combined(Results):
    """The results are `<column>_max` and `<column>_min`, and `effects` says how each came about."""

    def __init__(self, design: DesignValues, calculation: Calculation) -> None:
        self._design = design
        self.outcome = design.outcome()
        super().__init__(self.outcome.results, calculation)

    @property
    def effects(self) -> dict[str, EffectData]:
        """For each effect column its `unit`, `max` and `min`."""
        return self.outcome.details["effects"]

    def to_dict(self) -> CombinedData:
        return {**super().to_dict(), **self.outcome.details}

    def text(self, *, steps: bool = False) -> str:
        """Each extreme with its factors, after the steps if they are asked for."""
        return terminal.as_text(self.blocks(steps=steps))

    def blocks(self, *, steps: bool = False) -> list[Block]:
        answer = self.to_dict()
        return [
            *(working_blocks(answer["trace"], self.code) if steps else ()),
            *PROCEDURE.layout(self.outcome.to_dict()),
            *closing_blocks(answer, answer["warnings"], answer["trace"], steps=steps),
        ]

    def _blocks(self, *, steps: bool) -> list[Block]:
        return self.blocks(steps=steps)

    def factors(self, *, governing: bool = False) -> pd.DataFrame:
        """A row for each distinct combination, or for each that gives an extreme, with a column for each action."""
        import pandas as pd

        return pd.DataFrame(self._factor_rows(governing), columns=self._factor_header())

    def write_factors(self, path: PathLike, *, governing: bool = False) -> int:
        """Write `factors` in the format that the name ends in, such as .csv or .xlsx. Returns the number of rows."""
        from normverk.tabular.writing import write_table

        header, rows = self._factor_header(), self._factor_rows(governing)
        write_table(path, header, rows, sheet="Factors", frozen_columns=len(_FIRST_COLUMNS))
        return len(rows)

    def _factor_header(self) -> list[str]:
        loads = self._design.table.loads
        for load in loads:
            if load.name in _FIRST_COLUMNS:
                raise InvalidInput(f"{load.where}: A table of factors has a column of that name. Rename the action.")
        return [*_FIRST_COLUMNS, *(load.name for load in loads)]

    def _factor_rows(self, governing: bool) -> list[list[str | float]]:
        return [
            [number, each.expression.name, each.leading or "", *each.factors]
            for number, each in enumerate(self._design.combinations(governing=governing), 1)
        ]


def combine(
    code: Code,
    actions: PathLike | pd.DataFrame | Iterable[Mapping[str, object]],
    set: str | None = None,
    inputs: Mapping[str, object] | None = None,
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
    design = DesignValues(calculation, set, _action_table(actions, sheet, decimal, calculation))
    calculation.warn_of_unused()
    return Combined(design, calculation)


def _action_table(actions: object, sheet: str | None, decimal: str | None, calculation: Calculation) -> ActionTable:
    mark = None if decimal is None else read_decimal_option(decimal)
    if not isinstance(actions, str | os.PathLike) and not hasattr(actions, "isna"):
        return read_actions(_mappings(actions), decimal=mark)
    from normverk.tabular.plain_rows import read_records  # rows that are given as such need no PyArrow

    records = read_records(cast("PathLike | pd.DataFrame", actions), expected=COLUMNS, sheet=sheet, decimal=decimal)
    for note in records.notes:
        calculation.warn("column", note)
    keys = {name: f"{name} [{records.units[name]}]" if name in records.units else name for name in records.columns}
    rows = [{keys[name]: cell for name, cell in row.items()} for row in records.rows]
    return read_actions(rows, records.places, mark, records.name)


def _mappings(actions: object) -> list[dict[str, object]]:
    """Plain rows. NaN is how the rows taken from a DataFrame say blank."""
    rows = list(actions) if isinstance(actions, Iterable) else None
    if rows is None or not all(isinstance(row, Mapping) for row in rows):
        raise InvalidInput("Give the actions as a path, a DataFrame, or a list with a mapping for each row.")
    return [
        {key: None if isinstance(cell, float) and cell != cell else cell for key, cell in row.items()} for row in rows
    ]
