"""Write Parquet."""

from __future__ import annotations

from collections.abc import Sequence
from typing import BinaryIO

import pyarrow as pa
import pyarrow.parquet

from normverk.tabular.arrow_cells import Cells, column_texts
from normverk.tabular.cell_values import is_blank
from normverk.tabular.source import Chunk
from normverk.tabular.writers.writer import Output, Writer


class ParquetWriter(Writer):
    def __init__(self, file: BinaryIO, output: Output) -> None:
        super().__init__(file, output)
        own = output.source.schema()
        kinds = [*own.types, *(pa.string() if pa.types.is_dictionary(kind) else kind for kind in output.added.values())]
        names = [
            name if name and name not in self.names[:position] else f"{name} (column {position + 1})".strip()
            for position, name in enumerate(self.names)
        ]
        # The metadata lets pandas find its index and types again.
        metadata = own.metadata if names[: len(own)] == own.names else None
        self._schema = pa.schema(list(zip(names, kinds, strict=True)), metadata)
        self._writer = pyarrow.parquet.ParquetWriter(file, self._schema)

    def write(self, chunk: Chunk, added: Sequence[pa.Array]) -> None:
        own = map(_typed, chunk.columns, self._schema.types, chunk.formats or [()] * len(chunk.columns))
        plain = [column_texts(array) if isinstance(array, pa.DictionaryArray) else array for array in added]
        self._writer.write_batch(pa.RecordBatch.from_arrays([*own, *plain], schema=self._schema))

    def close(self, *, finished: bool) -> None:
        self._writer.close()


def _typed(cells: Cells, kind: pa.DataType, formats: Sequence[str]) -> pa.Array:
    if not isinstance(cells, list):
        return cells
    if kind == pa.string():
        return column_texts(cells, formats)
    return pa.array([None if is_blank(cell) else cell for cell in cells], kind)
