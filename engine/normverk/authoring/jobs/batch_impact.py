"""What the target makes of a batch run. Its rows may be millions, so its wording is compared first."""

from __future__ import annotations

import shlex
from pathlib import Path

from normverk.audit.wording import restore_wording
from normverk.authoring.diff_data import AnswerOrErrorData, CaseRowData
from normverk.authoring.impact_data import JobData, MovedResultData
from normverk.authoring.jobs.causes import causes_of, differing_rules, input_remarks
from normverk.authoring.jobs.crossed_run import Cross
from normverk.authoring.jobs.entries import blank_entry, editions_of, flips, in_own_edition, moved_result
from normverk.authoring.jobs.item_answers import Answer
from normverk.authoring.jobs.structures import Structures, TableReading
from normverk.authoring.jobs.target import Target
from normverk.batch.recorded_files import recorded_files
from normverk.errors import NormverkError
from normverk.library.bodies.constant import as_value
from normverk.library.history import Selection
from normverk.library.rulebook import Rulebook
from normverk.model import Json, Quantity

_MOST_ROWS = 2000
_LARGEST_LISTED = 10


def batch_impact(file: str, record: Json, path: Path | None, target: Target) -> JobData:
    """A record without a `path` has no table beside it."""
    own = [Selection((restore_wording(wording),), "") for wording in record["wording"]]

    def compared(cross: Cross) -> JobData:
        moves = [(each.book, cross(each).target.book) for each in own]
        entry = _by_wording(file, record, moves, is_other_code=target.against is not None)
        rows = _rows(record, path, moves[0], target) if entry["causes"] and path and not moves[1:] else []
        if rows:
            _tell_rows(entry, rows)
        elif entry["changed"]:
            entry["remarks"] += [f"Its rows may move, but were not evaluated. {_advice(file, record, *moves[0])}"]
        return entry

    newest = compared(target.crossings(own, {}))
    if newest["changed"] or not (to_own := target.own_editions(own, {})):
        return newest
    return in_own_edition(compared(to_own), newest)


def _by_wording(file: str, record: Json, moves: list[tuple[Rulebook, Rulebook]], *, is_other_code: bool) -> JobData:
    """One that is not of a case file names its rules."""
    entry, rules = blank_entry(file), record["request"].get("rules")
    entry["kind"], entry["title"] = "batch", f"A batch run of {record['input']['path'].rpartition('/')[2]}"
    entry["old"], entry["new"] = map(editions_of, zip(*moves, strict=True))
    for old, new in () if is_other_code else moves:
        found = causes_of(old, new, differing_rules(old, new, old.closure(rules or old.rules)))
        entry["causes"] += [cause for cause in found if cause not in entry["causes"]]
    if not (is_other_code or rules or entry["causes"]):
        entry["remarks"] = input_remarks(moves)
    entry["changed"] = is_other_code or bool(entry["causes"] or entry["remarks"])
    return entry


def _advice(file: str, record: Json, old: Rulebook, new: Rulebook) -> str:
    if (old.code.id, old.edition.id) == (new.code.id, new.edition.id):
        words = ["replay", file]
    elif "rules" in record["request"]:
        to_new = [new.edition.id] if old.code.id == new.code.id else ["--against", new.code.id]
        words = ["diff", old.code.id, old.edition.id, *to_new, "--cases", file]
    else:
        return f"To see them, run the batch again under {new.code.id} {new.edition.id}."
    return f"To list them, with the same rule folders: {shlex.join(['normverk', *words])}"


def _rows(record: Json, path: Path, books: tuple[Rulebook, Rulebook], target: Target) -> list[CaseRowData]:
    """Empty unless the table is small and as it was, and answers as many rows as the record says."""
    request, summary = record["request"], record["summary"]
    if "rules" not in request or summary["rows"] > _MOST_ROWS:
        return []
    files, faults = recorded_files(record, path.parent)
    reading = TableReading(request["columns"], request["sheet"], request["decimal"], request["inputs"])
    try:
        structures = Structures(books, None, request["rules"], [], {})
        rows = [] if faults else structures.rows([files["input"]], reading, target.catalogue)
    except NormverkError:
        return []
    answered = sum(each["answered"] for each in summary["results"].values())
    return rows if answered == sum("error" not in row["old"] for row in rows) else []


def _tell_rows(entry: JobData, rows: list[CaseRowData]) -> None:
    """Every verdict that flips and every answer that is lost, and the largest of the other changes."""
    moved = [_moved(row) for row in rows if row["changed"]]
    entry["results"] = [
        each for rank, each in enumerate(moved) if rank < _LARGEST_LISTED or flips(each) or "error" in each
    ]
    entry["flips"] = [each["name"] for each in moved if flips(each)]
    entry["error"] = next((each["error"] for each in moved if "error" in each), None)
    entry["changed"], entry["causes"] = bool(moved), entry["causes"] if moved else []
    if len(moved) > len(entry["results"]):
        entry["remarks"] = [f"{len(moved) - len(entry['results']):,} more of its answers move, by less."]


def _moved(row: CaseRowData) -> MovedResultData:
    moved = moved_result(f"{row['case']}: {row['rule']}", _answer(row["old"]), _answer(row["new"]))
    if "error" in row["new"]:
        moved["error"] = row["new"]["error"]
    return moved


def _answer(side: AnswerOrErrorData) -> Answer:
    if "error" in side:
        return NormverkError(side["error"]["message"])
    return Quantity(as_value(side["value"]), side["unit"], side["title"], "passed" in side)
