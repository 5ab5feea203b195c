"""What every writer is told, and what it does."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import BinaryIO

import pyarrow as pa

from normverk.tabular.headers import carried_names
from normverk.tabular.source import Chunk, Source


@dataclass(frozen=True)
class Output:
    """The columns of `source`, then those `added`, by their types.

    `decimal` is the mark that the source uses, which a text file keeps if its delimiter allows.
    """

    source: Source
    added: Mapping[str, pa.DataType]
    decimal: str = "."
    frozen_columns: int = 0


class Writer:
    """`notes` are what the user should know about the file."""

    def __init__(self, file: BinaryIO, output: Output) -> None:
        self.file, self.output = file, output
        self.names = [*carried_names([head.text for head in output.source.heads], output.added), *output.added]
        self.notes: list[str] = []

    def write(self, chunk: Chunk, added: Sequence[pa.Array]) -> None:
        raise NotImplementedError

    def close(self, *, finished: bool) -> None:
        """Called once, whether or not all rows were written."""
