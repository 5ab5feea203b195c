"""What writing, summing up and replaying need of a run, whether it evaluates rules or a whole case."""

from __future__ import annotations

from collections.abc import Generator
from typing import NamedTuple, Protocol

from normverk.batch.chunk_answers import Answers
from normverk.batch.column_matching import Matching
from normverk.tabular.column_marks import Marks
from normverk.tabular.source import Chunk, Source


class ResultKind(NamedTuple):
    """What a result's column holds. `type` is a rule's. A label says something of the results, and is not counted."""

    title: str
    unit: str
    type: str
    check: bool
    is_label: bool = False


class TableEvaluator(Protocol):
    source: Source
    matching: Matching
    marks: Marks
    results: dict[str, ResultKind]

    def answered(self) -> Generator[tuple[Chunk, Answers]]:
        """All rows in order, some at a time. Close it if it is left before its end."""

    def notes(self) -> list[str]:
        """What limits the results. It is whole once all rows are answered."""
