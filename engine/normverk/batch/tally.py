"""Count a run's rows by edition, warning, error and verdict."""

from __future__ import annotations

from collections import Counter
from collections.abc import Mapping

import numpy as np

from normverk.batch.chunk_answers import Answers, RowRemarks
from normverk.batch.summary import RowCountData, RuleCountData, TallyData
from normverk.batch.table_evaluator import ResultKind
from normverk.evaluation.arrays import Coded
from normverk.model import passes

_MOST_MESSAGES = 20
# Their messages differ from row to row, and are counted as one.
_NAMING_THE_DATE = {"date", "withdrawn", "transition"}


class Tally:
    def __init__(self, results: Mapping[str, ResultKind]) -> None:
        self.results = {name: kind for name, kind in results.items() if not kind.is_label}
        self.rows = self.refused = 0
        self.editions: Counter[str] = Counter()
        self.answered: Counter[str] = Counter()
        self.failing: Counter[str] = Counter()
        self.errors: dict[tuple[str, str], RowCountData] = {}
        self.warnings: dict[tuple[str, str], RowCountData] = {}

    def add(self, answers: Answers) -> None:
        for name, result in self.results.items():
            column, answered = answers.values(name)
            self.answered[name] += int(np.count_nonzero(np.broadcast_to(answered, answers.size)))
            if result.check and column is not None:
                values = np.asarray(column)
                fails = np.logical_not(values if result.type == "boolean" else passes(values))
                self.failing[name] += int(np.count_nonzero(np.broadcast_to(fails & answered, answers.size)))
        editions = answers.editions()
        if isinstance(editions, Coded):
            for edition, count in zip(editions.values, np.bincount(editions.codes).tolist(), strict=False):
                self.editions.update({edition: count} if edition and count else {})
        elif editions:
            self.editions[editions] += answers.size
        self.refused += self._count(answers.errors, self.errors, by_message=False)
        self._count(answers.warnings, self.warnings, by_message=True)
        self.rows += answers.size

    def _count(self, remarks: RowRemarks, counts: dict[tuple[str, str], RowCountData], *, by_message: bool) -> int:
        """Each entry keeps the message of its first row. Returns the number of rows with any remark."""
        marked = 0
        for first, count, group in remarks.counted():
            marked += count
            keys = {}
            for each in reversed(group):
                key = (each.kind, each.message if by_message and each.kind not in _NAMING_THE_DATE else "")
                keys[key if key in counts or len(counts) < _MOST_MESSAGES else (each.kind, "")] = each
            for key, each in reversed(keys.items()):
                if key not in counts:
                    counts[key] = {
                        "kind": each.kind,
                        "rows": 0,
                        "first_row": self.rows + first + 1,
                        "message": each.message,
                    }
                counts[key]["rows"] += count
        return marked

    def _result_counts(self, name: str, result: ResultKind) -> RuleCountData:
        counts: RuleCountData = {"title": result.title, "unit": result.unit, "answered": self.answered[name]}
        if result.check:
            counts["failing"] = self.failing[name]
        return counts

    def to_dict(self) -> TallyData:
        return {
            "rows": self.rows,
            "refused": self.refused,
            "passed": not self.refused and not self.failing.total(),
            "results": {name: self._result_counts(name, result) for name, result in self.results.items()},
            "rows_by_edition": dict(self.editions),
            "errors": list(self.errors.values()),
            "warnings": list(self.warnings.values()),
        }
