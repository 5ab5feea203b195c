"""Answers as Arrow arrays, and any cells as text."""

from __future__ import annotations

import math
import re
from collections.abc import Mapping, Sequence
from datetime import date, datetime, time
from typing import Any

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from normverk.batch.answers import Answers
from normverk.batch.matching import REMARK_COLUMNS
from normverk.evaluation.arrays import Coded
from normverk.model import Rule
from normverk.numbers import exact
from normverk.tabular.source import Cells, WithUnit, as_list, as_texts

_TEXT = pa.dictionary(pa.int32(), pa.string())
_TYPES = {"number": pa.float64(), "integer": pa.float64(), "boolean": pa.bool_(), "list": pa.list_(pa.float64())}


def added_types(rules: Mapping[str, Rule]) -> dict[str, Any]:
    """The columns that a run adds. Text is a dictionary, since most rows repeat one of a few."""
    return {name: _TYPES.get(rule.type, _TEXT) for name, rule in rules.items()} | dict.fromkeys(REMARK_COLUMNS, _TEXT)


def added_arrays(rules: Mapping[str, Rule], answers: Answers) -> list[Any]:
    columns = [*map(answers.values, rules), *((texts, True) for texts in answers.remarks())]
    kinds = added_types(rules).values()
    return [_array(*column, kind, answers.size) for column, kind in zip(columns, kinds, strict=True)]


def _array(column: Any, answered: Any, kind: Any, size: int) -> Any:
    blank = None if isinstance(answered, bool) else ~answered
    if isinstance(column, np.ndarray):
        return pa.array(column, kind, mask=blank)
    coded = column if isinstance(column, Coded) else Coded(np.zeros(size, np.int32), [column])
    codes = pa.array(coded.codes.astype(np.int32, copy=False), mask=blank)
    if kind == _TEXT:
        return pa.DictionaryArray.from_arrays(codes, pa.array(coded.values, pa.string()))
    return pa.array(coded.values, kind).take(codes)


def cell_text(cell: Any, number_format: str = "", decimal: str = ".") -> str | None:
    """A cell as a person would type it. A workbook's format `0000` keeps its leading zeros."""
    if cell is None or isinstance(cell, str):
        return cell
    if isinstance(cell, bool):
        return str(cell).lower()
    if isinstance(cell, WithUnit):
        return f"{cell.shown:.15g} {cell.unit}".replace(".", decimal)
    if isinstance(cell, int | float):
        text = exact(cell) if isinstance(cell, float) and math.isfinite(cell) else str(cell)
        return text.zfill(len(number_format)) if has_leading_zeros(number_format) else text.replace(".", decimal)
    if isinstance(cell, datetime) and cell.time() == time() and not cell.tzinfo:
        cell = cell.date()
    if isinstance(cell, list | tuple):
        return f"[{', '.join(str(cell_text(item)) for item in cell)}]"
    return cell.isoformat() if isinstance(cell, date) else str(cell)


def has_leading_zeros(number_format: str) -> bool:
    return bool(re.fullmatch("00+", number_format))


def column_texts(cells: Cells, formats: Sequence[str] = (), decimal: str = ".") -> Any:
    """An Arrow string array, with nulls for blanks."""
    if isinstance(cells, pa.DictionaryArray):
        return column_texts(cells.dictionary, (), decimal).take(cells.indices)
    if (texts := as_texts(cells)) is not None:
        return texts
    if isinstance(cells, pa.Array) and (pa.types.is_integer(cells.type) or cells.type in (pa.float64(), pa.bool_())):
        texts = cells.cast(pa.string())
        return texts if decimal == "." else pc.replace_substring(texts, ".", decimal)
    values = as_list(cells)
    paired = zip(values, formats or [""] * len(values), strict=True)
    return pa.array([cell_text(cell, number_format, decimal) for cell, number_format in paired], pa.string())
