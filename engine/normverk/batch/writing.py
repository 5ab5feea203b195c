"""Write a table's own columns and the added ones, as CSV, TSV, xlsx or Parquet."""

from __future__ import annotations

import codecs
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from datetime import datetime
from pathlib import Path
from typing import Any, BinaryIO

import pyarrow as pa
import pyarrow.compute as pc

from normverk.batch.arrow import column_texts, has_leading_zeros
from normverk.batch.matching import carried_names
from normverk.errors import InvalidInput
from normverk.tabular.reading import Parquet
from normverk.tabular.source import Chunk, Source, WithUnit, text_bytes

FORMATS = {".csv": "csv", ".txt": "csv", ".tsv": "tsv", ".xlsx": "xlsx", ".parquet": "parquet", ".pq": "parquet"}

# What a spreadsheet program would run. A sign alone, as in -5 or "+47 22", is no formula.
_FORMULA = r"^\s*(=|[-+@].*[(|!])"


def output_format(path: Path) -> str:
    if path.suffix.lower() not in FORMATS:
        raise InvalidInput(f"The name {path} does not tell what to write. End it in .csv, .tsv, .xlsx or .parquet.")
    return FORMATS[path.suffix.lower()]


class Writer:
    """`added` are the new columns' Arrow types, and `notes` what the user should know about the file."""

    def __init__(self, file: BinaryIO, source: Source, added: Mapping[str, Any]) -> None:
        self.file, self.source, self.added = file, source, added
        self.names: list[str] = [*carried_names([head.text for head in source.heads], added), *added]
        self.notes: list[str] = []

    def write(self, chunk: Chunk, added: Sequence[Any]) -> None:
        raise NotImplementedError

    def close(self, *, finished: bool) -> None:
        """Called once, whether or not all rows were written."""


@contextmanager
def table_writer(
    path: Path, kind: str, source: Source, added: Mapping[str, Any], decimal: str | None
) -> Iterator[Writer]:
    """`decimal` is the mark that the source uses, which a text file keeps if its delimiter allows."""
    with path.open("wb") as file:
        writer: Writer
        if kind == "xlsx":
            from normverk.batch.workbook_writer import WorkbookWriter

            writer = WorkbookWriter(file, source, added)
        elif kind == "parquet":
            writer = ParquetWriter(file, source, added)
        else:
            delimiter = "\t" if kind == "tsv" else source.delimiter or ","
            keeps_comma = decimal == "," and source.delimiter and delimiter != ","
            writer = DelimitedWriter(file, source, added, delimiter, "," if keeps_comma else ".")
        finished = False
        try:
            yield writer
            finished = True
        finally:
            writer.close(finished=finished)


class DelimitedWriter(Writer):
    """Arrow's own writer quotes every text cell, and so every cell that was carried along. This quotes where needed."""

    def __init__(self, file: BinaryIO, source: Source, added: Mapping[str, Any], delimiter: str, decimal: str) -> None:
        super().__init__(file, source, added)
        self.delimiter, self.decimal = delimiter, decimal
        self._special = [delimiter, '"', "\n", "\r"]
        if not source.is_plain_utf8:
            # Excel needs the mark to read UTF-8.
            file.write(codecs.BOM_UTF8)
        file.write(delimiter.join(self._safe(pa.array(self.names, pa.string())).to_pylist()).encode() + b"\n")

    def write(self, chunk: Chunk, added: Sequence[Any]) -> None:
        formats = chunk.formats or [()] * len(chunk.columns)
        *others, last = [*map(self._cells, chunk.columns, formats), *map(self._cells, added)]
        ended = pc.binary_join_element_wise(last, "", "\n")
        self.file.write(text_bytes(pc.binary_join_element_wise(*others, ended, self.delimiter)))

    def _cells(self, cells: Any, formats: Sequence[str] = ()) -> Any:
        if isinstance(cells, pa.DictionaryArray):
            texts = self._cells(cells.dictionary).take(cells.indices)
        else:
            texts = self._safe(column_texts(cells, formats, self.decimal))
        return texts.fill_null("") if texts.null_count else texts

    def _safe(self, texts: Any) -> Any:
        characters = text_bytes(texts).tobytes()

        def has(*signs: str) -> bool:
            return any(sign.encode() in characters for sign in signs)

        if has("=") or (has(*"(|!") and has(*"-+@")):
            is_formula = pc.match_substring_regex(texts, "(?s)" + _FORMULA)
            if pc.any(is_formula).as_py():
                texts = pc.if_else(is_formula, pc.binary_join_element_wise("'", texts, ""), texts)
                self.notes = ["Text that a spreadsheet program would run as a formula has an apostrophe before it."]
        if not has(*self._special):
            return texts
        is_special = pc.match_substring_regex(texts, "|".join(f"\\x{{{ord(sign):x}}}" for sign in self._special))
        in_quotes = pc.binary_join_element_wise('"', pc.replace_substring(texts, '"', '""'), '"', "")
        return pc.if_else(is_special, in_quotes, texts)


class ParquetWriter(Writer):
    def __init__(self, file: BinaryIO, source: Source, added: Mapping[str, Any]) -> None:
        import pyarrow.parquet

        super().__init__(file, source, added)
        self._own = _own_types(source)
        kinds = [*self._own, *(pa.string() if pa.types.is_dictionary(kind) else kind for kind in added.values())]
        names = [
            name if name and name not in self.names[:position] else f"{name} (column {position + 1})".strip()
            for position, name in enumerate(self.names)
        ]
        # The metadata lets pandas find its index and types again.
        is_same = isinstance(source, Parquet) and names[: len(self._own)] == source.schema.names
        metadata = source.schema.metadata if isinstance(source, Parquet) and is_same else None
        self._schema = pa.schema(list(zip(names, kinds, strict=True)), metadata)
        self._writer = pyarrow.parquet.ParquetWriter(file, self._schema)

    def write(self, chunk: Chunk, added: Sequence[Any]) -> None:
        own = list(chunk.columns)
        for position, formats in enumerate(chunk.formats):
            kind = self._own[position]
            own[position] = (
                column_texts(own[position], formats) if kind == pa.string() else pa.array(own[position], kind)
            )
        plain = [column_texts(array) if isinstance(array, pa.DictionaryArray) else array for array in added]
        self._writer.write_batch(pa.RecordBatch.from_arrays([*own, *plain], schema=self._schema))

    def close(self, *, finished: bool) -> None:
        self._writer.close()


def _own_types(source: Source) -> list[Any]:
    """A workbook's column keeps its type if all its cells share one. Otherwise it is text, as in a text file."""
    if isinstance(source, Parquet):
        return list(source.schema.types)
    found: list[set[type]] = [set() for _ in source.heads]
    for chunk in source.chunks() if source.sheet else ():
        for kinds, cells, formats in zip(found, chunk.columns, chunk.formats, strict=True):
            kinds |= {float if isinstance(cell, float) else type(cell) for cell in cells if cell is not None}
            is_huge = any(isinstance(cell, int) and abs(cell) > 2**53 for cell in cells)
            has_unit = any(isinstance(cell, WithUnit) and cell.unit != "%" for cell in cells)
            kinds |= {str} if is_huge or has_unit or any(map(has_leading_zeros, set(formats))) else set()
    shared: list[tuple[set[type], Any]] = [
        ({int}, pa.int64()),
        ({int, float}, pa.float64()),
        ({bool}, pa.bool_()),
        ({datetime}, pa.timestamp("us")),
    ]
    return [next((kind for allowed, kind in shared if kinds and kinds <= allowed), pa.string()) for kinds in found]
