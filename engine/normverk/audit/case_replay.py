"""What replay needs of the record of a case."""

from __future__ import annotations

from normverk.audit.case import Case
from normverk.audit.change import moved_results
from normverk.audit.codes import CaseCodes, LibraryChooser
from normverk.audit.comparison import RecordComparison
from normverk.audit.corrections import (
    ENGINE_CORRECTED,
    agrees_with_itself,
    comparable_warnings,
    corrected_results,
    inputs_with_units,
    warning_remarks,
)
from normverk.audit.findings import findings
from normverk.audit.record import recorded_case
from normverk.audit.recorded_codes import RecordedCodes
from normverk.audit.replay import Agreement, HeldEdition, Restored
from normverk.audit.runner import ItemRun
from normverk.audit.seal import engine_digest
from normverk.audit.shapes import RecordData, RunData
from normverk.audit.verdict import Replay
from normverk.errors import NormverkError
from normverk.library.catalogue import Catalogue
from normverk.library.rulebook import Rulebook
from normverk.model import Json

# What a wording does not hold, and only the digest covers.
_NOT_RECOMPUTED = frozenset({"code_title", "layers", "caveat", "corrections", "known_on"})


class RecordedCase:
    """`record` has been through `record.checked_record`."""

    def __init__(self, record: RecordData) -> None:
        self.record = record
        self._case: Case | None = None
        self._editions = [
            HeldEdition(each["code"], each["edition"]) for each in (record, *record.get("other_codes", ()))
        ]

    def file_faults(self) -> list[str]:
        return []  # the record holds its files

    def restore(self) -> Restored:
        self._case = recorded_case(self.record)
        self._codes = RecordedCodes(self.record)
        return Restored(self._codes.books, self._codes.faults)

    def recompute(self, *, is_intact: bool) -> Agreement:
        assert self._case
        return _recompute(self.record, self._case, self._codes, is_intact=is_intact)

    def editions(self) -> dict[str, list[str]]:
        return {code: [each.id for each in self._editions if each.code == code] for code, _ in self._editions}

    def books_today(self, catalogue: Catalogue) -> list[tuple[HeldEdition, Rulebook]]:
        selections = _codes_today(self._case, catalogue).selections.values() if self._case else ()
        return list(zip(self._editions, (each.book for each in selections), strict=False))

    def answer_today(self, catalogue: Catalogue, so_far: Replay) -> Agreement:
        if not (case := self._case):
            return Agreement(None, ["The recorded case cannot be read."])
        codes = _codes_today(case, catalogue)
        today = findings(case, [ItemRun(item, codes).evaluate() for item in case.items])
        moved = moved_results(self.record["results"], today["results"])
        return Agreement(not moved, warning_remarks(self.record["warnings"], today["warnings"]), moved)


def _codes_today(case: Case, catalogue: Catalogue) -> CaseCodes:
    # Without the case's `known_on`, since a correction made after that day is what must be noticed.
    return CaseCodes(case, LibraryChooser(catalogue))


def _recompute(record: RecordData, case: Case, recorded: RecordedCodes, *, is_intact: bool) -> Agreement:
    same_engine = record["engine_digest"] == engine_digest()
    may_be_corrected = is_intact and not same_engine
    codes = CaseCodes(case, recorded)
    try:
        runs = [ItemRun(item, codes).evaluate() for item in case.items]
    except NormverkError as error:
        if not (may_be_corrected and _may_be_refused_anew(record, error)):
            raise
        remark = ENGINE_CORRECTED.format("gives no answer")
        return Agreement(False, [remark, *error.message.splitlines()], moved_results(record["results"], {}))
    computed = findings(case, runs)
    if may_be_corrected and (corrected := corrected_results(record, computed)):
        remarks = warning_remarks(record["warnings"], computed["warnings"])
        return Agreement(False, [ENGINE_CORRECTED.format("gives other values"), *remarks], corrected)
    old, new, remarks = _compared(record), _compared(computed), []
    if not same_engine:
        own = {warning.message for run in runs for each in run.calculations for warning in each.by_procedure}
        old["warnings"], new["warnings"] = comparable_warnings(record, computed, own)
        remarks = warning_remarks(record["warnings"], computed["warnings"])
    quotes = [reading["reason"] for step in computed["trace"] for reading in step.get("readings", ())]
    comparison = RecordComparison(same_engine=same_engine, quotes=quotes)
    worded = {"code": recorded.books[0].code.id, "edition": recorded.books[0].edition.id}
    differences = comparison.differences(old, new)
    differences += comparison.differences(old, worded) + comparison.differences(record["layers"][0], worded)
    remarks += [f"Another build made the record, in other words. This one says: {text}" for text in comparison.reworded]
    return Agreement(not differences, differences + remarks)


def _may_be_refused_anew(record: RecordData, error: NormverkError) -> bool:
    """A later engine may refuse a procedure's request, a value beyond its bounds, or an unclear unit."""
    may_be_a_unit = error.kind == "invalid_input" and bool(inputs_with_units(record))
    return agrees_with_itself(record) and (bool(record["analyses"]) or error.kind == "out_of_range" or may_be_a_unit)


def _compared(run: RunData) -> Json:
    def recomputed(entry: Json) -> Json:
        return {key: value for key, value in entry.items() if key not in _NOT_RECOMPUTED}

    others = [recomputed(dict(each)) for each in run.get("other_codes", ())]
    return recomputed(dict(run)) | {"other_codes": others, "case_caveat": run.get("case_caveat")}
