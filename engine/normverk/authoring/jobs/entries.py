"""The parts of a job's entry in an impact report."""

from __future__ import annotations

from collections.abc import Iterable

from normverk.authoring.impact_data import JobData, MovedResultData
from normverk.authoring.jobs.item_answers import Answer, error_data, shift
from normverk.errors import NormverkError
from normverk.library.provenance_data import LayerData
from normverk.library.rulebook import Rulebook
from normverk.model import Quantity, plain


def blank_entry(file: str) -> JobData:
    return {
        "file": file,
        "kind": "unread",
        "title": "",
        "old": [],
        "new": [],
        "changed": False,
        "results": [],
        "flips": [],
        "error": None,
        "needs": [],
        "causes": [],
        "warnings": [],
        "remarks": [],
    }


def editions_of(books: Iterable[Rulebook]) -> list[LayerData]:
    named = dict.fromkeys((book.code.id, book.edition.id) for book in books)
    return [{"code": code, "edition": edition} for code, edition in named]


def flips(result: MovedResultData) -> bool:
    return {result.get("old_passed"), result.get("new_passed")} == {True, False}


def starts_failing(entry: JobData) -> bool:
    return any(each["name"] in entry["flips"] and each.get("new_passed") is False for each in entry["results"])


def in_own_edition(corrected: JobData, newest: JobData) -> JobData:
    """For a job that the newest edition leaves as it was, although a corrigendum to its own may move it."""
    if not corrected["changed"]:
        return newest
    corrected["remarks"].append("The newest edition gives what it gave, but its own has been corrected.")
    return corrected


def moved_result(name: str, old: Answer, new: Answer) -> MovedResultData:
    found = shift(old, new)
    before, after = old if isinstance(old, Quantity) else None, found.new
    units = [each.unit for each in (before, after) if each] or [""]
    row: MovedResultData = {
        "name": name,
        "old": plain(before.value) if before else None,
        "new": plain(after.value) if after else None,
        "percent": found.percent,
        "unit": units[0],
        "changed": found.changed,
    }
    if units[-1] != units[0]:
        row["new_unit"] = units[-1]
    if before and before.passed is not None:
        row["old_passed"] = before.passed
    if after and after.passed is not None:
        row["new_passed"] = after.passed
    if isinstance(new, NormverkError):
        row["error"] = error_data(new)
    return row
