"""Write CSV or TSV."""

from __future__ import annotations

import codecs
from collections.abc import Sequence
from typing import BinaryIO

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from normverk.tabular.arrow_cells import Cells, column_texts, number_array, text_array, text_bytes, text_offsets
from normverk.tabular.source import Chunk
from normverk.tabular.writers.writer import Output, Writer

_STARTS_WITH_SIGN = r"^\s*[-+=@]"
# A spreadsheet runs whatever else starts with a sign. Here a space groups thousands, so "+47 22 33" is no number.
_NUMBER_OR_DASH = r"^\s*(-|[-+]((\d{1,3}([ \x{a0}\x{202f}.,]\d{3})+|\d+)([.,]\d*)?|[.,]\d+)([eE][-+]?\d+)?( ?%)?)\s*$"
_MAY_LEAD_FORMULA = np.isin(np.arange(256), list(b"-+=@ \t\r\n\f"))


class DelimitedWriter(Writer):
    """Arrow's own writer quotes every text cell, and so every cell that was carried along. This quotes where needed."""

    def __init__(self, file: BinaryIO, output: Output, delimiter: str) -> None:
        super().__init__(file, output)
        self.delimiter, self.decimal = delimiter, "." if delimiter == "," else output.decimal
        self._special = [delimiter, '"', "\n", "\r"]
        if not output.source.is_plain_utf8:
            # Excel needs the mark to read UTF-8.
            file.write(codecs.BOM_UTF8)
        file.write(delimiter.join(self._cells(text_array(self.names)).to_pylist()).encode() + b"\n")

    def write(self, chunk: Chunk, added: Sequence[pa.Array]) -> None:
        formats = chunk.formats or [()] * len(chunk.columns)
        *others, last = [*map(self._cells, chunk.columns, formats), *map(self._cells, added)]
        ended = pc.binary_join_element_wise(last, "", "\n")
        self.file.write(text_bytes(pc.binary_join_element_wise(*others, ended, self.delimiter)))

    def _cells(self, cells: Cells, formats: Sequence[str] = ()) -> pa.Array:
        if isinstance(cells, pa.DictionaryArray):
            texts = self._cells(cells.dictionary).take(cells.indices)
        else:
            texts = column_texts(cells, formats, self.decimal)
            is_numeric = not isinstance(cells, list | np.ndarray) and pa.types.is_floating(cells.type)
            texts = self._quoted(texts if is_numeric else self._kept_as_text(texts))
        return texts.fill_null("") if texts.null_count else texts

    def _kept_as_text(self, texts: pa.Array) -> pa.Array:
        characters, starts = np.frombuffer(text_bytes(texts), np.uint8), text_offsets(texts)
        if not len(characters):
            return texts
        may_lead = _MAY_LEAD_FORMULA.take(characters.take(starts[:-1] - starts[0], mode="clip"))
        if not may_lead.any() or not pc.any(_is_formula(texts.filter(number_array(may_lead)))).as_py():
            return texts
        self.notes = ["Text that a spreadsheet program would run as a formula has an apostrophe before it."]
        return pc.if_else(_is_formula(texts), pc.binary_join_element_wise("'", texts, ""), texts)

    def _quoted(self, texts: pa.Array) -> pa.Array:
        characters = text_bytes(texts).tobytes()
        if not any(sign.encode() in characters for sign in self._special):
            return texts
        is_special = pc.match_substring_regex(texts, "|".join(f"\\x{{{ord(sign):x}}}" for sign in self._special))
        in_quotes = pc.binary_join_element_wise('"', pc.replace_substring(texts, '"', '""'), '"', "")
        return pc.if_else(is_special, in_quotes, texts)


def _is_formula(texts: pa.Array) -> pa.Array:
    return pc.and_not(*(pc.match_substring_regex(texts, each) for each in (_STARTS_WITH_SIGN, _NUMBER_OR_DASH)))
