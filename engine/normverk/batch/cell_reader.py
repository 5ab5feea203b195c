"""Read a column of cells as an input. Plain valid numbers are read at once; `read_value` gets each other cell once."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import NamedTuple

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc
from numpy.typing import NDArray

from normverk.batch.column_matching import Binding, Matching
from normverk.errors import InvalidInput, NormverkError
from normverk.evaluation.arrays import Coded, GivenColumn, Mask, Rows, spread
from normverk.evaluation.columns import detached
from normverk.library.values import read_value
from normverk.model import Input, Rule, Value
from normverk.tabular.arrow_cells import Cells, as_list, as_texts, picked, text_bytes, widened
from normverk.tabular.cell_values import Uncalculated, as_shown, is_blank
from normverk.tabular.column_marks import Marks, has_three_decimals
from normverk.tabular.source import Source
from normverk.units import conversion, convert

CellOutcome = Value | NormverkError
Floats = NDArray[np.float64]

_MOST_REMEMBERED = 50_000
# Below this, sorting is quicker than handing the cells to Arrow.
_FEW_CELLS = 10_000
_LARGEST = float(np.finfo(float).max)
_POWERS_OF_TEN = np.array([float(10**power) for power in range(23)])


class ReadColumn(NamedTuple):
    """`given` is None if no cell gave a value. `errors` has None for a row that is blank or valid.

    If most rows are plainly valid, `errors` covers only the `doubted` ones.
    """

    given: GivenColumn | None
    errors: Coded | None = None
    doubted: Rows | None = None


class CellReader:
    """One chunk of one column, as one input. `known` holds what cells of earlier chunks came to."""

    def __init__(
        self, declared: Input | Rule, binding: Binding, marks: Marks, cells: Cells, known: dict[object, CellOutcome]
    ) -> None:
        self.declared, self.binding, self.marks, self.cells, self.known = declared, binding, marks, cells, known
        if len(known) > _MOST_REMEMBERED:
            known.clear()

    def read(self) -> ReadColumn:
        numbers = self._plain_numbers() if self.declared.type in {"number", "integer"} else None
        if numbers is None:
            return self._each_distinct(self.cells)
        numbers = converted(numbers, self.binding.unit or self.declared.unit, self.declared.unit)
        valid = self._valid(numbers)
        if valid is None:
            return ReadColumn(GivenColumn(numbers))
        others = np.flatnonzero(~valid)
        given, errors, _ = self._each_distinct(picked(self.cells, others))
        if given:
            numbers = numbers.copy()
            numbers[others], valid[others] = given.column, given.present
        return ReadColumn(GivenColumn(numbers, valid), errors, others)

    def cell(self, cell: object) -> CellOutcome | None:
        """The value, the error, or None for a blank."""
        if type(cell) is float and (known := self.known.get(cell)) is not None:
            return known
        if is_blank(cell):
            return None
        name, decimal = self.declared.name, None
        if isinstance(cell, Uncalculated):
            return InvalidInput(f"{name}: {cell.refusal}", [name])
        if isinstance(cell, str) and self.declared.type in {"number", "integer", "list"}:
            try:
                decimal = self.marks.settle(self.binding.position, cell)
            except InvalidInput as error:
                return InvalidInput(f"{name}: {error}", [name])
        if not isinstance(cell, str | float | int):
            return self._value(cell, decimal)
        if (key := cell if type(cell) is float else (type(cell), as_shown(cell), decimal)) not in self.known:
            self.known[key] = self._value(cell, decimal)
        return self.known[key]

    def _value(self, cell: object, decimal: str | None) -> CellOutcome:
        try:
            return read_value(self.declared, as_shown(cell), unit=self.binding.unit, decimal=decimal)
        except NormverkError as error:
            return detached(error)

    def _plain_numbers(self) -> Floats | None:
        """Floats, with NaN for each cell that needs a closer look; None if all do."""
        cells = widened(self.cells)
        if isinstance(cells, np.ndarray):
            return cells.astype(float, copy=False)
        if isinstance(cells, list):
            return np.array([cell if _is_plain(cell) else np.nan for cell in cells], float)
        if pa.types.is_integer(cells.type) or pa.types.is_floating(cells.type):
            return np.asarray(cells.to_numpy(zero_copy_only=False), float)
        texts = as_texts(cells)
        return None if texts is None else self._parsed(texts)

    def _parsed(self, texts: pa.Array) -> Floats:
        characters = text_bytes(texts).tobytes()
        found = [mark for mark in ".," if mark.encode() in characters]
        if pc.min(lengths := pc.binary_length(texts)).as_py() == 0:
            texts = pc.if_else(pc.equal(lengths, 0), None, texts)
        if len(found) < 2 and self._safe_marks(texts, found) == (mark := "".join(found)):
            try:
                # Arrow is slow to refuse many cells, so a few are tried first.
                _floats(texts[:16], mark)
                return _floats(texts, mark)
            except pa.ArrowInvalid:
                pass
        texts = pc.ascii_trim_whitespace(texts)
        marks = self._safe_marks(texts, found)
        fraction = rf"([{marks}]\d{{1,30}})?" if marks else ""
        return _floats(pc.if_else(pc.match_substring_regex(texts, rf"^-?\d{{1,30}}{fraction}$"), texts, None), marks)

    def _safe_marks(self, texts: pa.Array, found: list[str]) -> str:
        """The marks that are decimal marks in every plain number here."""
        position = self.binding.position
        return "".join(
            mark for mark in found if not has_three_decimals(texts, mark) or self.marks.is_decimal(mark, position)
        )

    def _valid(self, numbers: Floats) -> Mask | None:
        """None if every number is valid."""
        declared = self.declared
        low, high, above = declared.bounds
        least = max(-_LARGEST if low is None else low, -_LARGEST if above is None else np.nextafter(above, np.inf))
        most = _LARGEST if high is None else high
        if declared.type == "number" and numbers.min() >= least and numbers.max() <= most:
            return None
        valid: Mask = (numbers >= least) & (numbers <= most)
        if declared.type == "integer":
            valid &= numbers == np.floor(numbers)
            if isinstance(declared, Input) and declared.choices:
                valid &= np.isin(numbers, [float(choice) for choice in declared.choices])
        return None if valid.all() else valid

    def _each_distinct(self, cells: Cells) -> ReadColumn:
        coded = distinct_cells(cells)
        outcomes = list(map(self.cell, coded.values))
        is_value = [outcome is not None and not isinstance(outcome, NormverkError) for outcome in outcomes]
        errors = [outcome if isinstance(outcome, NormverkError) else None for outcome in outcomes]
        given = None
        if any(is_value):
            filler = outcomes[is_value.index(True)]
            column = spread([each if ok else filler for each, ok in zip(outcomes, is_value, strict=True)], coded.codes)
            given = GivenColumn(column, all(is_value) or np.array(is_value).take(coded.codes))
        return ReadColumn(given, Coded(coded.codes, errors) if any(errors) else None)


def column_marks(
    source: Source, matching: Matching, declared: Mapping[str, Input | Rule], decimal: str | None
) -> Marks:
    """The decimal marks of the columns that are read as numbers."""
    numeric = [each for each in matching.bindings if declared[each.name].type in {"number", "integer", "list"}]
    lists = {each.position for each in numeric if declared[each.name].type == "list"}
    return Marks(source, {each.position for each in numeric}, decimal, lists)


def _is_plain(cell: object) -> bool:
    return type(cell) is float or (type(cell) is int and abs(cell) < 2**63)


def _floats(texts: pa.Array, marks: str) -> Floats:
    pointed = pc.replace_substring(texts, ",", ".") if "," in marks else texts
    return np.asarray(pointed.cast(pa.float64()).to_numpy(zero_copy_only=False))


def converted(numbers: Floats, source: str, target: str) -> Floats:
    """`units.convert` on an array, to the last bit."""
    factor, offset = conversion(source, target)
    if (factor, offset) == (1.0, 0.0):
        return numbers
    with np.errstate(all="ignore"):
        raw = numbers * factor + offset
        digits = np.nan_to_num(14 - np.floor(np.log10(np.abs(raw))), posinf=0, neginf=0)
        scale = _POWERS_OF_TEN.take(digits.astype(np.intp), mode="clip")
        scaled = raw * scale
        whole = np.rint(scaled)
        is_sure = (np.abs(scaled - whole) != 0.5) & (np.abs(scaled) >= 1e14) & (np.abs(scaled) < 1e15)
        result: Floats = whole / scale
    if len(doubtful := np.flatnonzero(~is_sure & np.isfinite(raw) & (raw != 0))):
        result[doubtful] = [convert(number, source, target) for number in numbers.take(doubtful).tolist()]
    return result


def distinct_cells(cells: Cells) -> Coded:
    """Each different cell once, as a Python value; None is a null."""
    if isinstance(cells, np.ndarray) and cells.dtype == float and len(cells) < _FEW_CELLS:
        is_null = np.isnan(cells)
        numbers, codes = np.unique(cells[~is_null], return_inverse=True)
        places = np.full(len(cells), len(numbers))
        places[~is_null] = codes
        return Coded(places, [*numbers.tolist(), None])
    if isinstance(cells, np.ndarray):
        cells = pa.array(cells, from_pandas=True)
    if isinstance(cells, list):
        return _distinct_objects(cells)
    try:
        encoded = cells if isinstance(cells, pa.DictionaryArray) else cells.dictionary_encode()
    except pa.ArrowNotImplementedError:
        return _distinct_objects(as_list(cells))
    values, codes = as_list(encoded.dictionary), encoded.indices
    if codes.null_count:
        values, codes = [*values, None], codes.cast(pa.int64()).fill_null(len(values))
    return Coded(codes.to_numpy().astype(np.intp), values)


def _distinct_objects(cells: Sequence[object]) -> Coded:
    positions: dict[object, int] = {}
    values: list[object] = []
    codes = []
    for cell in cells:
        # True equals 1, and a list has no hash.
        key = (type(cell), as_shown(cell)) if cell is None or isinstance(cell, str | int | float) else id(cell)
        if key not in positions:
            positions[key] = len(values)
            values.append(cell)
        codes.append(positions[key])
    return Coded(np.array(codes, np.intp), values)
