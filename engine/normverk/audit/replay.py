"""Replay a record: is it intact, does it recompute from its own wording, and does today's library agree?"""

from __future__ import annotations

from collections import Counter
from dataclasses import replace
from pathlib import Path

from normverk.audit.attachments import Attachments
from normverk.audit.case import Case, build_case
from normverk.audit.comparison import Comparison, moved_results
from normverk.audit.runner import findings, run_items
from normverk.audit.seal import engine_digest, seal_faults
from normverk.audit.verdict import Replay, lacking
from normverk.audit.wording import changed_clauses, digest_faults, restore_wording
from normverk.errors import NormverkError
from normverk.library.catalogue import Catalogue
from normverk.library.history import Selection
from normverk.library.rulebook import Rulebook
from normverk.library.timeline import bare_timeline, restore_history
from normverk.model import Json, Place

_MOST_REMARKS = 10


def replay_record(record: Json, path: Path | None, catalogue: Catalogue) -> Replay:
    """`record` has been through `record.checked_record`."""
    if record["kind"] == "batch":
        from normverk.batch.record import replay_batch

        return replay_batch(record, path or Path("record.json"), catalogue)
    faults, book, case = seal_faults(record), None, None
    try:
        case = build_case(record["case"], Place("The recorded case"), Attachments(rows=record["files"]))
        book = restore_wording(record["wording"])
        faults += digest_faults(record["wording"], book)
        recomputes, remarks = _recompute(record, case, book)
    except NormverkError as error:
        recomputes, remarks = False, error.message.splitlines()
    found = Replay(not faults, recomputes, None, _first(faults), _first(remarks))
    if case is None:
        return replace(found, today_remarks=["The recorded case cannot be read."])
    return _with_today(found, record, case, book, catalogue)


def _first(remarks: list[str]) -> list[str]:
    more = len(remarks) - _MOST_REMARKS
    return remarks if more <= 0 else [*remarks[:_MOST_REMARKS], f"There are {more} more."]


def _recompute(record: Json, case: Case, book: Rulebook) -> tuple[bool, list[str]]:
    # The editions are chosen among anew, so that the choice and its warning are recomputed too.
    timeline = record.get("timeline") or bare_timeline(book.code.id, record["editions_held"])
    history = restore_history(timeline, lambda _: book)
    selection = history.select(case.on, case.edition)
    computed = _choice(case, selection) | findings(run_items(case, selection))
    quotes = [reading["reason"] for step in computed["trace"] for reading in step.get("readings", ())]
    comparison = Comparison(same_engine=record["engine_digest"] == engine_digest(), quotes=quotes)
    differences = comparison.differences(record, computed)
    worded = {"code": book.code.id, "edition": book.edition.id}
    differences += comparison.differences(record, worded) + comparison.differences(record["layers"][0], worded)
    reworded = [f"Another build made the record, in other words. This one says: {text}" for text in comparison.reworded]
    added = [f"Another build made the record. This one also warns: {text}" for text in comparison.added]
    return not differences, list(dict.fromkeys(differences + reworded + added))


def _choice(case: Case, selection: Selection) -> Json:
    return {
        "code": case.code,
        "edition": selection.book.edition.id,
        "editions": [book.edition.id for book in selection.books],
        "on": selection.asked and selection.asked.text,
        "edition_reason": selection.reason,
    }


def _with_today(found: Replay, record: Json, case: Case, book: Rulebook | None, catalogue: Catalogue) -> Replay:
    if case.code not in catalogue.ids():
        return lacking(found, f"the code {case.code}")
    try:
        history = catalogue.history(case.code)
        if record["edition"] not in [each.edition.id for each in history.books]:
            return lacking(found, f"edition {record['edition']} of {case.code}")
        # Without the case's `known_on`, since a correction made after that day is what must be noticed.
        selection = history.select(case.on, case.edition)
    except NormverkError as error:
        return replace(found, same_today=False, today_remarks=error.message.splitlines())
    edition = selection.book.edition.id
    remarks = [] if edition == record["edition"] else [f"Edition {edition} applies now, and not {record['edition']}."]
    found = replace(found, changes=changed_clauses(book, selection.book) if book else [])
    try:
        today = findings(run_items(case, selection))
    except NormverkError as error:
        return replace(found, same_today=False, today_remarks=[*remarks, f"There is no answer today. {error}"])
    moved, warned = moved_results(record["results"], today["results"]), _warning_changes(record, today)
    return replace(found, same_today=not moved and not warned, today_remarks=_first(remarks + warned), moved=moved)


def _warning_changes(record: Json, today: Json) -> list[str]:
    """Warnings are counted by kind, since their wording may change."""

    def beyond(these: list[Json], those: list[Json]) -> list[str]:
        extra = Counter(map(sort, these)) - Counter(map(sort, those))
        return list(dict.fromkeys(each["message"] for each in these if sort(each) in extra and each not in those))

    def sort(warning: Json) -> tuple[str, str]:
        return warning.get("item", ""), warning["kind"]

    old, new = record["warnings"], today["warnings"]
    return [f"New warning: {text}" for text in beyond(new, old)] + [
        f"No longer warns: {text}" for text in beyond(old, new)
    ]
