"""Evaluate a table again, and hold the answers against those in an output file."""

from __future__ import annotations

import json
import re
from collections.abc import Collection, Iterator, Sequence
from pathlib import Path
from typing import Any

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from normverk.audit.change import MovedData, moved_results, same_value
from normverk.batch.arrow import added_arrays, added_types
from normverk.batch.chunk_answers import SEPARATOR
from normverk.batch.table_evaluator import ResultKind, TableEvaluator
from normverk.batch.tally import Tally
from normverk.errors import InvalidInput, quoted
from normverk.model import Json, Quantity
from normverk.tabular.arrow_cells import column_texts
from normverk.tabular.opening import open_table
from normverk.tabular.source import Source

_MOST_SHOWN = 5
_KIND = re.compile(rf"(?:^|{re.escape(SEPARATOR)})([a-z_]+): ")


class Differences:
    """`rows` counts the rows that differ. `lines` and `moved` describe the first few.

    `rewarned` counts those whose warnings alone have changed, where that is allowed.
    """

    def __init__(self, tally: Tally) -> None:
        self.tally = tally
        self.rows = 0
        self.lines: list[str] = []
        self.moved: list[MovedData] = []
        self.rewarned = 0

    def row_remarks(self) -> list[str]:
        return [f"The answer differs in {self.rows:,} of {self.tally.rows:,} rows.", *self.lines] if self.rows else []

    def warning_remarks(self) -> list[str]:
        return [f"The warnings are others in {self.rewarned:,} of {self.tally.rows:,} rows."] if self.rewarned else []

    def remarks(self, summary: Json) -> list[str]:
        """With the counts of a recorded summary that do not come out again."""

        def counts(described: Json) -> Json:
            results = {name: (each["answered"], each.get("failing")) for name, each in described["results"].items()}
            errors = {each["kind"]: each["rows"] for each in described["errors"]}
            plain = {key: described[key] for key in ("rows", "refused", "passed", "rows_by_edition")}
            return plain | {"results": results, "errors": errors}

        old, new = counts(summary), counts(dict(self.tally.to_dict()))
        moved = [
            f"{each['name']}: the output has {each['recorded']}, but it recomputes to {each['today']}."
            for each in self.moved
        ]
        counted = [
            f"The summary's {key}: {old[key]} is recorded, but {new[key]} recomputes."
            for key in new
            if old[key] != new[key]
        ]
        return self.row_remarks() + moved + counted

    def note(self, row: int, name: str, rule: ResultKind | None, old: Any, new: Any) -> None:
        if len(self.lines) + len(self.moved) >= _MOST_SHOWN:
            return
        label = f"Row {row}, {name}"
        if rule and old is not None and new is not None:
            self.moved += moved_results(*({label: Quantity(value, rule.unit).to_dict()} for value in (old, new)))
        else:
            before, now = (quoted(value) if value else "nothing" if value != 0 else "0" for value in (old, new))
            self.lines.append(f"{label}: the output has {before}, but now it is {now}.")


def compare_output(evaluator: TableEvaluator, path: Path, *, free_kinds: Collection[str] | None = ()) -> Differences:
    """Numbers may differ in their last digits, as between machines, and messages in all but their kind.

    Warnings of the `free_kinds` may come and go; None frees them all.
    """
    names = list(added_types(evaluator.results))
    written = _Written(open_table(path, names), names)
    found = Differences(Tally(evaluator.results))
    for _, answers in evaluator.answered():
        differing = set()
        computed = (column_texts(array).fill_null("") for array in added_arrays(evaluator.results, answers))
        for name, old, new in zip(names, written.take(answers.size), computed, strict=True):
            rule = evaluator.results.get(name)
            old = pc.replace_substring(old, ",", ".") if rule and rule.type in {"number", "integer"} else old
            for row, before, now in _unequal(old, new):
                before, now = _meaning(name, rule, before), _meaning(name, rule, now)
                if same_value(before, now):
                    continue
                if name == "warnings" and not rule and _only_free_kinds_differ(before, now, free_kinds):
                    found.rewarned += 1
                else:
                    differing.add(row)
                    found.note(found.tally.rows + row + 1, name, rule, before, now)
        found.rows += len(differing)
        found.tally.add(answers)
    written.require_end()
    return found


def _only_free_kinds_differ(before: str, now: str, free_kinds: Collection[str] | None) -> bool:
    return free_kinds is None or set(before.split(", ")) ^ set(now.split(", ")) <= {*free_kinds, ""}


def _unequal(old: Any, new: Any) -> Iterator[tuple[int, str, str]]:
    rows = np.flatnonzero(pc.not_equal(old, new).to_numpy(zero_copy_only=False))
    return zip(rows.tolist(), old.take(rows).to_pylist(), new.take(rows).to_pylist(), strict=True)


def _meaning(name: str, rule: ResultKind | None, text: str) -> Any:
    if not rule:
        # A hint about a header depends on names of the code that a record does not hold.
        return text if name == "edition" else ", ".join(sorted(set(_KIND.findall(text)) - {"column"}))
    if rule.type == "text" or not text:
        return text.removeprefix("'") or None
    try:
        return json.loads(text, parse_int=float, parse_constant=str)
    except (ValueError, RecursionError):
        return text


class _Written:
    """The added columns of an output file, as text, in runs of any length."""

    def __init__(self, source: Source, names: Sequence[str]) -> None:
        self.name, self.width = source.name, len(names)
        if [head.text for head in source.heads[-len(names) :]] != list(names):
            raise InvalidInput(f"{source.name} does not end with the columns {', '.join(names)}.")
        self._chunks = source.chunks()
        self._waiting = [pa.array([], pa.string())] * len(names)

    def take(self, size: int) -> list[Any]:
        while len(self._waiting[0]) < size:
            chunk = next(self._chunks, None)
            if chunk is None:
                raise InvalidInput(f"{self.name} has fewer rows than the input.")
            more = (column_texts(cells).fill_null("") for cells in chunk.columns[-self.width :])
            self._waiting = [pa.concat_arrays(list(pair)) for pair in zip(self._waiting, more, strict=True)]
        taken = [texts[:size] for texts in self._waiting]
        self._waiting = [texts[size:] for texts in self._waiting]
        return taken

    def require_end(self) -> None:
        if len(self._waiting[0]) or next(self._chunks, None):
            raise InvalidInput(f"{self.name} has more rows than the input.")
