"""Replay a case's record: is it intact, does it recompute from its own wording, and does today's library agree?"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

from normverk.audit.case import Case
from normverk.audit.change import MovedData, moved_results
from normverk.audit.codes import CaseCodes, LibraryChooser
from normverk.audit.comparison import Comparison
from normverk.audit.corrections import (
    ENGINE_CORRECTED,
    agrees_with_itself,
    comparable_warnings,
    corrected_results,
    warning_remarks,
)
from normverk.audit.findings import findings
from normverk.audit.record import recorded_case
from normverk.audit.recorded_codes import RecordedCodes
from normverk.audit.runner import ItemRun
from normverk.audit.seal import engine_digest, seal_faults
from normverk.audit.shapes import RecordData, RunData
from normverk.audit.verdict import ClauseChangeData, Replay, correction_remarks, lacking
from normverk.audit.wording import changed_clauses
from normverk.errors import NormverkError
from normverk.library.catalogue import Catalogue
from normverk.library.rulebook import Rulebook
from normverk.model import Json

_MOST_REMARKS = 10
# What a wording does not hold, and only the digest covers.
_NOT_RECOMPUTED = frozenset({"code_title", "layers", "caveat", "corrections", "known_on"})


class _Recomputed(NamedTuple):
    agrees: bool
    remarks: list[str]
    corrected: Sequence[MovedData] = ()


def replay_case(record: RecordData, catalogue: Catalogue | None) -> Replay:
    """`record` has been through `record.checked_record`. Without a catalogue, today's library is not asked."""
    faults, books, case = seal_faults(record), [], None
    try:
        case = recorded_case(record)
        codes = RecordedCodes(record)
        books, faults = codes.books, faults + codes.faults
        again = _recompute(record, case, codes, is_intact=not faults)
    except NormverkError as error:
        again = _Recomputed(False, error.message.splitlines())
    found = Replay(not faults, again.agrees, None, _first(faults), _first(again.remarks), corrected=again.corrected)
    if case is None:
        return replace(found, today_remarks=["The recorded case cannot be read."])
    return _with_today(found, record, case, books, catalogue) if catalogue else found


def _first(remarks: list[str]) -> list[str]:
    remarks = list(dict.fromkeys(remarks))
    more = len(remarks) - _MOST_REMARKS
    return remarks if more <= 0 else [*remarks[:_MOST_REMARKS], f"There are {more} more."]


def _recompute(record: RecordData, case: Case, recorded: RecordedCodes, *, is_intact: bool) -> _Recomputed:
    same_engine = record["engine_digest"] == engine_digest()
    may_be_corrected = is_intact and not same_engine
    codes = CaseCodes(case, recorded)
    try:
        runs = [ItemRun(item, codes).evaluate() for item in case.items]
    except NormverkError as error:
        if not (may_be_corrected and _may_be_refused_anew(record, error)):
            raise
        remark = ENGINE_CORRECTED.format("gives no answer")
        return _Recomputed(False, [remark, *error.message.splitlines()], moved_results(record["results"], {}))
    computed = findings(case, runs)
    if may_be_corrected and (corrected := corrected_results(record, computed)):
        remarks = warning_remarks(record["warnings"], computed["warnings"])
        return _Recomputed(False, [ENGINE_CORRECTED.format("gives other values"), *remarks], corrected)
    old, new, remarks = _compared(record), _compared(computed), []
    if not same_engine:
        own = {warning.message for run in runs for each in run.calculations for warning in each.by_procedure}
        old["warnings"], new["warnings"] = comparable_warnings(record, computed, own)
        remarks = warning_remarks(record["warnings"], computed["warnings"])
    quotes = [reading["reason"] for step in computed["trace"] for reading in step.get("readings", ())]
    comparison = Comparison(same_engine=same_engine, quotes=quotes)
    worded = {"code": recorded.books[0].code.id, "edition": recorded.books[0].edition.id}
    differences = comparison.differences(old, new)
    differences += comparison.differences(old, worded) + comparison.differences(record["layers"][0], worded)
    remarks += [f"Another build made the record, in other words. This one says: {text}" for text in comparison.reworded]
    return _Recomputed(not differences, differences + remarks)


def _may_be_refused_anew(record: RecordData, error: NormverkError) -> bool:
    """A later engine may refuse a procedure's request, or a value beyond its bounds."""
    return agrees_with_itself(record) and (bool(record["analyses"]) or error.kind == "out_of_range")


def _compared(run: RunData) -> Json:
    def recomputed(entry: Json) -> Json:
        return {key: value for key, value in entry.items() if key not in _NOT_RECOMPUTED}

    others = [recomputed(dict(each)) for each in run.get("other_codes", ())]
    return recomputed(dict(run)) | {"other_codes": others, "case_caveat": run.get("case_caveat")}


def _with_today(found: Replay, record: RecordData, case: Case, books: list[Rulebook], catalogue: Catalogue) -> Replay:
    # Without the case's `known_on`, since a correction made after that day is what must be noticed.
    choose = LibraryChooser(catalogue)
    recorded = [(each["code"], each["edition"]) for each in (record, *record.get("other_codes", ()))]
    try:
        if what := _not_held(recorded, choose):
            return lacking(found, what)
        codes = CaseCodes(case, choose)
    except NormverkError as error:
        return replace(found, same_today=False, today_remarks=error.message.splitlines())
    pairs = list(zip(recorded, (each.book for each in codes.selections.values()), strict=False))
    remarks = [
        f"Edition {now.edition.id} applies now, and not {edition}."
        for (_, edition), now in pairs
        if now.edition.id != edition
    ]
    changes = _changes({(book.code.id, book.edition.id): book for book in books}, pairs)
    found = replace(found, changes=changes)
    causes = remarks or correction_remarks(changes, " or ".join(dict.fromkeys(edition for _, edition in recorded)))
    try:
        today = findings(case, [ItemRun(item, codes).evaluate() for item in case.items])
    except NormverkError as error:
        return replace(found, same_today=False, today_remarks=[f"There is no answer today. {error}", *causes])
    moved = moved_results(record["results"], today["results"])
    remarks = (causes if moved else remarks) + warning_remarks(record["warnings"], today["warnings"])
    return replace(found, same_today=not moved, today_remarks=_first(remarks), moved=moved)


def _not_held(editions: list[tuple[str, str]], choose: LibraryChooser) -> str:
    for code, edition in editions:
        if code not in choose.catalogue.ids():
            return f"the code {code}"
        if edition not in [each.edition.id for each in choose.history(code).books]:
            return f"edition {edition} of {code}"
    return ""


def _changes(
    recorded: dict[tuple[str, str], Rulebook], pairs: list[tuple[tuple[str, str], Rulebook]]
) -> list[ClauseChangeData]:
    changes = [change for key, now in pairs if key in recorded for change in changed_clauses(recorded[key], now)]
    return [change for position, change in enumerate(changes) if change not in changes[:position]]
