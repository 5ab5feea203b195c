"""Settle whether `1,500` and `1.500` have a decimal mark or a thousands separator, by the rest of the column."""

from __future__ import annotations

import re
from collections.abc import Collection
from functools import cached_property
from typing import Any

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from normverk.errors import InvalidInput, quoted
from normverk.tabular.source import Cells, Source, as_texts, text_bytes

_SPACE = "[ \u00a0\u202f\u2009]"
_SIGN = "^[\\s\u00a0]*[-+\u2212\u2013]?"
# What may follow a number: nothing, an exponent or a unit.
_END = "[\\s\u00a0]*($|[^\\d.,\\s\u00a0])"
_UNDECIDED = re.compile(rf"(?:^|[^\d.,])(?<!\d{_SPACE})([1-9]\d{{0,2}})([.,])(\d{{3}})(?![\d.,]|[eE][-+]?\d)")


def _proof(mark: str, other: str) -> str:
    """Numbers that can be read only with this decimal mark."""
    forms = [
        rf"\d*[{mark}](\d{{1,2}}|\d{{4,}})",
        rf"(0?|\d{{4,}}|\d{{1,3}}({_SPACE}\d{{3}})+)[{mark}]\d+",
        rf"\d{{1,3}}([{other}]\d{{3}})+([{mark}]\d+|[{other}]\d{{3}})",
    ]
    return f"{_SIGN}({'|'.join(forms)}){_END}"


_PROOFS = {".": _proof(".", ","), ",": _proof(",", ".")}


def read_decimal_option(decimal: str | None) -> str | None:
    marks = {None: None, ".": ".", "point": ".", ",": ",", "comma": ","}
    if decimal not in list(marks):
        raise InvalidInput(f"The decimal mark is comma or point, not {quoted(decimal)}.")
    return marks[decimal]


def _marks_shown(cells: Cells, sought: Collection[str] = ".,") -> set[str]:
    """Those of the sought decimal marks that some text cell proves."""
    if isinstance(cells, list):
        cells = pa.array([cell.encode(errors="replace") for cell in cells if isinstance(cell, str)], pa.string())
    if isinstance(cells, pa.DictionaryArray):
        cells = cells.dictionary.take(cells.indices.unique())
    texts = as_texts(cells)
    characters = b"" if texts is None else text_bytes(texts).tobytes()

    def is_proved(mark: str) -> bool:
        # Without the mark itself, only 1.200.000 is proof, and counting rules that out far quicker than matching.
        other = "," if mark == "." else "."
        if mark.encode() not in characters and not (
            other.encode() in characters and pc.max(pc.count_substring(texts, other)).as_py() > 1
        ):
            return False
        return bool(pc.any(pc.match_substring_regex(texts, _PROOFS[mark])).as_py())

    return set(filter(is_proved, sought))


def has_three_decimals(texts: Any, mark: str) -> bool:
    """Whether any of these trimmed numbers has three digits after the mark. No other can be read in two ways."""
    ends = np.frombuffer(texts.buffers()[1], np.int32, len(texts) + 1, 4 * texts.offset)
    characters = np.frombuffer(text_bytes(texts), np.uint8)
    places = ends[1:][np.diff(ends) > 4] - (ends[0] + 4)
    return bool((characters.take(places) == ord(mark)).any())


class Marks:
    """The decimal marks of a table's numeric columns. The whole table is read for them only if a cell needs it."""

    def __init__(self, source: Source, positions: Collection[int], option: str | None) -> None:
        self.source = source
        self.positions = positions
        self.option = read_decimal_option(option)

    @cached_property
    def _shown(self) -> dict[int, set[str]]:
        found: dict[int, set[str]] = {position: set() for position in self.positions}
        for chunk in self.source.chunks():
            for position, shown in found.items():
                shown |= _marks_shown(chunk.columns[position], set(".,") - shown)
        return found

    def for_output(self) -> str | None:
        """The mark that the table's first rows with any use; None if they disagree, or if none has any."""
        if self.option:
            return self.option
        for chunk in self.source.chunks() if self.positions else ():
            if shown := {mark for position in self.positions for mark in _marks_shown(chunk.columns[position])}:
                return shown.pop() if len(shown) == 1 else None
        return None

    def of_column(self, position: int) -> str | None:
        """The mark that settles a column, if any."""
        shown = {self.option} if self.option else self._shown[position]
        return next(iter(shown)) if len(shown) == 1 else None

    def is_decimal(self, separator: str, position: int) -> bool:
        """Whether a lone point or comma is a decimal mark in this column. A point may go by the table."""
        if mark := self.of_column(position):
            return mark == separator
        of_table = set().union(*self._shown.values())
        # Semicolons, tabs and workbooks are as usual where the point groups thousands.
        has_points = self.source.delimiter == "," or not (self.source.delimiter or self.source.sheet)
        return separator == "." and (of_table == {"."} if of_table else has_points)

    def settle(self, position: int, text: str) -> str | None:
        """The mark to read a cell with. One that could be read both ways, and that nothing settles, is refused."""
        match = _UNDECIDED.search(text)
        if not match:
            return None
        if mark := self.of_column(position):
            return mark
        whole, separator, rest = match.groups()
        if self.is_decimal(separator, position):
            return separator
        raise InvalidInput(
            f"{quoted(text)} could be {whole}.{rest} or {whole}{rest}, and the rest of its column does not settle it. "
            "Give --decimal comma or --decimal point."
        )
