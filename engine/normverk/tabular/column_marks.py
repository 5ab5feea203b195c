"""Settle the decimal mark of a cell in a user's table, by the rest of its column."""

from __future__ import annotations

import re
from collections.abc import Collection
from functools import cached_property

import numpy as np
import pyarrow as pa

from normverk import remedies
from normverk.errors import InvalidInput, quoted
from normverk.tabular.arrow_cells import Cells, as_list, as_texts, text_bytes, text_offsets
from normverk.tabular.decimal_marks import PROOFS, marks_proved, read_decimal_option, undecided
from normverk.tabular.source import Source

# With three digits after the comma, the doubt is about thousands.
_TWO_ITEMS = re.compile(r"\s*([1-9]\d*),([1-9](?:\d{3,}|\d)?)\s*(?:[^\W\d_xX][^\d+;]*)?")


class Marks:
    """The decimal marks of a table's numeric columns. The whole table is read for them only if a cell needs it.

    `lists` are those of the `positions` whose cells are lists, where `20,30` may be two items.
    """

    def __init__(
        self, source: Source, positions: Collection[int], option: str | None, lists: Collection[int] = ()
    ) -> None:
        self.source, self.positions, self.lists = source, positions, lists
        self.option = read_decimal_option(option)
        self.notes: list[str] = []

    @cached_property
    def _shown(self) -> dict[int, set[str]]:
        found: dict[int, set[str]] = {position: set() for position in self.positions}
        for chunk in self.source.chunks():
            for position, shown in found.items():
                shown |= self._proved(position, chunk.columns[position], set(".,") - shown)
        return found

    @cached_property
    def _shown_anywhere(self) -> set[str]:
        return set().union(*self._shown.values())

    def _proved(self, position: int, cells: Cells, sought: Collection[str] = ".,") -> set[str]:
        if position in self.lists and self.source.delimiter in {"", ","}:
            cells = [cell for cell in as_list(cells) if isinstance(cell, str) and not _reads_well_as_two(cell)]
        if isinstance(cells, list):
            return marks_proved(cell for cell in cells if isinstance(cell, str))
        if isinstance(cells, pa.DictionaryArray):
            cells = cells.dictionary.take(cells.indices.unique())
        texts = as_texts(cells)
        return set() if texts is None else {mark for mark in sought if _is_proved(texts, mark)}

    def for_output(self) -> str | None:
        """The mark that the table's first rows with any use; None if they disagree, or if none has any."""
        if self.option:
            return self.option
        for chunk in self.source.chunks() if self.positions else ():
            if shown := {mark for at in self.positions for mark in self._proved(at, chunk.columns[at])}:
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
        # Semicolons, tabs and workbooks are as usual where the point groups thousands.
        has_points = self.source.delimiter == "," or not (self.source.delimiter or self.source.sheet)
        return separator == "." and (self._shown_anywhere == {"."} if self._shown_anywhere else has_points)

    def settle(self, position: int, text: str) -> str | None:
        """The mark to read a cell with. One that could be read both ways, and that nothing settles, is refused."""
        if position in self.lists:
            self._require_one_item(position, text)
        if not (parts := undecided(text)):
            return None
        if mark := self.of_column(position):
            return mark
        whole, separator, rest = parts
        if self.is_decimal(separator, position):
            return separator
        small = f"{whole}.{rest}".removesuffix(".000")
        raise InvalidInput(
            f"{quoted(text)} could be {small} or {whole}{rest}, and the rest of its column does not settle it. "
            f"{remedies.CHOOSE_DECIMAL_MARK}"
        )

    def _require_one_item(self, position: int, text: str) -> None:
        match = _TWO_ITEMS.fullmatch(text)
        if self.option == "." and not match and "[" not in text and re.search(r"\d,(?!\d{3}\b)\d", text):
            raise InvalidInput(f"{quoted(text)} has a comma, but the decimal mark is a point. Write it like 20+30+20.")
        if not match or self.option == ",":
            return
        number, items = f"{match[1]}.{match[2]}", f"{match[1]}+{match[2]}"
        if self.option or (self._shown[position] or self._shown_anywhere) != {","}:
            option = "" if self.option else f", or {remedies.CHOOSE_DECIMAL_COMMA}"
            raise InvalidInput(f"{quoted(text)} could be one number or two. Write {number} or {items}{option}.")
        if _reads_well_as_two(text) and not self.notes:
            name = self.source.heads[position].name
            self.notes.append(f"{name}: {quoted(text)} is read as {number}. Two items are {items}.")


def _reads_well_as_two(text: str) -> bool:
    """As `20,30` does, while `20,5` is far more often one number."""
    match = _TWO_ITEMS.fullmatch(text)
    return bool(match and len(match[2]) > 1)


def _is_proved(texts: pa.Array, mark: str) -> bool:
    import pyarrow.compute as pc

    # Without the mark itself, only 1.200.000 is proof, and counting rules that out far quicker than matching.
    characters, other = text_bytes(texts).tobytes(), "," if mark == "." else "."
    if mark.encode() not in characters and not (
        other.encode() in characters and pc.max(pc.count_substring(texts, other)).as_py() > 1
    ):
        return False
    return bool(pc.any(pc.match_substring_regex(texts, PROOFS[mark])).as_py())


def has_three_decimals(texts: pa.Array, mark: str) -> bool:
    """Whether any of these trimmed numbers has three digits after the mark. No other can be read in two ways."""
    ends = text_offsets(texts)
    characters = np.frombuffer(text_bytes(texts), np.uint8)
    places = ends[1:][np.diff(ends) > 4] - (ends[0] + 4)
    return bool((characters.take(places) == ord(mark)).any())
