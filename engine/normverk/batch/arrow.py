"""Answers as Arrow arrays."""

from __future__ import annotations

from collections.abc import Mapping

import numpy as np
import pyarrow as pa

from normverk.batch.chunk_answers import Answers
from normverk.batch.column_matching import REMARK_COLUMNS
from normverk.batch.table_evaluator import ResultKind
from normverk.evaluation.arrays import Coded, Mask
from normverk.tabular.arrow_cells import number_array, text_array

_TEXT = pa.dictionary(pa.int32(), pa.string())
_TYPES = {"number": pa.float64(), "integer": pa.float64(), "boolean": pa.bool_(), "list": pa.list_(pa.float64())}


def added_types(results: Mapping[str, ResultKind]) -> dict[str, pa.DataType]:
    """The columns that a run adds. Text is a dictionary, since most rows repeat one of a few."""
    return {name: _TYPES.get(kind.type, _TEXT) for name, kind in results.items()} | dict.fromkeys(REMARK_COLUMNS, _TEXT)


def added_arrays(results: Mapping[str, ResultKind], answers: Answers) -> list[pa.Array]:
    columns = [*map(answers.values, results), *((texts, True) for texts in answers.remarks())]
    kinds = added_types(results).values()
    return [_array(*column, kind, answers.size) for column, kind in zip(columns, kinds, strict=True)]


def _array(column: object, answered: Mask | bool, kind: pa.DataType, size: int) -> pa.Array:
    present = None if isinstance(answered, bool) else answered
    if isinstance(column, np.ndarray):
        return number_array(column.astype(bool if kind == pa.bool_() else float, copy=False), present)
    coded = column if isinstance(column, Coded) else Coded(np.zeros(size, np.int32), [column])
    codes = number_array(coded.codes.astype(np.int32, copy=False), present)
    if kind == _TEXT:
        return pa.DictionaryArray.from_arrays(codes, text_array(coded.values))
    return pa.array(coded.values, kind).take(codes)
