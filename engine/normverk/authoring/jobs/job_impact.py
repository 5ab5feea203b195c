"""What the target makes of one job."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from contextlib import suppress
from typing import cast

from normverk.audit.case import Case, Item
from normverk.authoring.diff_data import ErrorData
from normverk.authoring.impact_data import JobData, MovedData
from normverk.authoring.jobs.before import Before, ItemBefore, as_before, as_it_runs, as_recorded, recorded_wording
from normverk.authoring.jobs.causes import causes_of, differing_rules
from normverk.authoring.jobs.crossing import CodeCrossing, Crossing
from normverk.authoring.jobs.item_answers import Answer, ItemAnswers, answer_item, movement
from normverk.authoring.jobs.stored import Job
from normverk.authoring.jobs.target import Target
from normverk.authoring.rule_facts import needed_inputs
from normverk.errors import MissingInput, NormverkError, UnknownName
from normverk.library.provenance import LayerData
from normverk.library.rulebook import Rulebook
from normverk.model import Json, Quantity, plain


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


def error_data(error: NormverkError) -> ErrorData:
    return cast("ErrorData", error.to_dict())


def job_impact(job: Job, target: Target, added: Mapping[str, object]) -> JobData:
    """`added` are inputs for the new side, where the job lacks them."""
    entry = blank_entry(job.name)
    if job.case is None:
        assert job.record
        return _batch_impact(entry, job.record, target)
    before = as_recorded(job.record, job.case) if job.record else as_it_runs(job.case, target)
    entry["kind"], entry["title"] = "record" if job.record else "case", str(job.case.data.get("title") or "")
    entry["old"], entry["remarks"] = [_layer(before.wording)], before.remarks
    comparison = _CaseImpact(entry, job.case, before, target, added)
    for item in job.case.items:
        comparison.add(item)
    return comparison.finished()


def _layer(book: Rulebook) -> LayerData:
    return {"code": book.code.id, "edition": book.edition.id}


def _whole_book(wording: Rulebook, target: Target) -> Rulebook:
    """A record holds only part of its edition, and nothing of the layers under it."""
    history = target.catalogue.history(wording.code.id)
    with suppress(UnknownName):
        return history.book(wording.edition.id)
    return history.books[-1]


def _batch_impact(entry: JobData, record: Json, target: Target) -> JobData:
    """Its rows may be millions, so only the wording is compared."""
    entry["kind"], entry["title"] = "batch", f"A batch run of {record['input']['path']}"
    books = [recorded_wording(wording) for wording in record["wording"]]
    entry["old"] = list(map(_layer, books))
    if target.against is not None:
        new = target.succession(_whole_book(books[-1], target)).new
        entry["changed"], asked = True, f"{books[-1].edition.id} --against {new.code.id}"
    else:
        new = target.selection(record["code"]).book
        for book in books:
            found = causes_of(book, new, differing_rules(book, new, book.closure(record["request"]["rules"])))
            entry["causes"] += [cause for cause in found if cause not in entry["causes"]]
        entry["changed"], asked = bool(entry["causes"]), f"{books[0].edition.id} {new.edition.id}"
    entry["new"] = [_layer(new)]
    if entry["changed"]:
        command = f"normverk diff {record['code']} {asked} --cases {entry['file']}"
        entry["remarks"] = [f"Its rows may move, but were not evaluated. '{command}' lists them."]
    return entry


class _CaseImpact:
    """Gathers the findings of a case's items into its entry."""

    def __init__(self, entry: JobData, case: Case, before: Before, target: Target, added: Mapping[str, object]) -> None:
        self.entry, self.before, self.added = entry, before, added
        self.succession = None if target.against is None else target.succession(_whole_book(before.wording, target))
        self.selection = target.selection(target.against or case.code)
        self.lost: list[NormverkError] = []
        self.lacking: dict[str, None] = {}
        self.differing: list[str] = []
        self.unread: dict[str, bool] = {}
        self.held_back: dict[str, str] = {}
        self.steps: list[MovedData] = []

    def add(self, item: Item) -> None:
        before = self.before.items[item.name]
        if self.succession:
            crossing = CodeCrossing(self.succession, self.selection, self.added)
            steps = [name for name in before.steps if name in self.succession.rules and name not in before.results]
            after = answer_item(item, crossing, steps)
            self.steps += (self._compared(item, name, before.steps[name], after) for name in steps)
            self._note_inputs(crossing, after)
        else:
            steps, after = [], answer_item(item, Crossing(self.before.wording, self.selection, added=self.added))
        self._add_results(item, before, after, [name for name in before.results | after.results if name not in steps])
        warnings = (each for found in after.warnings.values() for each in found if each not in self.selection.notices)
        fresh = [each.to_dict() for each in warnings if self.succession or each.kind not in before.warning_kinds]
        self.entry["warnings"] += [
            each for n, each in enumerate(fresh) if each not in self.entry["warnings"] + fresh[:n]
        ]

    def finished(self) -> JobData:
        entry, book = self.entry, self.selection.book
        entry["new"], entry["changed"] = [_layer(book)], any(each["changed"] for each in entry["results"])
        entry["needs"] = needed_inputs(book, self.lacking)
        if self.lost:
            lacking = [error for error in self.lost if isinstance(error, MissingInput)]
            message = "\n".join(dict.fromkeys(error.message for error in lacking))
            entry["error"] = error_data(MissingInput(message, self.lacking) if lacking else self.lost[0])
        if self.succession:
            entry["steps"] = self.steps
            entry["no_longer_read"] = [name for name, is_unread in self.unread.items() if is_unread]
            entry["held_back"] = [{"name": name, "reason": reason} for name, reason in self.held_back.items()]
        elif entry["changed"]:
            entry["causes"] = causes_of(self.before.wording, book, self.differing)
            if not self.differing and not self.lost:
                cause = "The added inputs cause it" if self.added else "This release of normverk computes it otherwise"
                entry["remarks"].append(f"No clause that it uses reads otherwise. {cause}.")
        return entry

    def _add_results(self, item: Item, before: ItemBefore, after: ItemAnswers, names: Iterable[str]) -> None:
        moved = []
        for name in names:
            old, new = before.results.get(name), after.answer(name)
            if old is None and self.entry["kind"] == "record":
                continue  # A later release gives an analysis more results, which is no change to the job.
            row = self._compared(item, name, UnknownName("") if old is None else old, after)
            if isinstance(new, NormverkError):
                self.lost.append(new)
            if row["changed"] or self.succession:
                self.entry["results"].append(row)
                moved.append(name)
            if {row.get("old_passed"), row.get("new_passed")} == {True, False}:
                self.entry["flips"].append(row["name"])
        if moved and not self.succession:
            self.differing += self._differing(item, before, after, moved)

    def _differing(self, item: Item, before: ItemBefore, after: ItemAnswers, moved: list[str]) -> list[str]:
        """An analysis leaves no steps of its trials, so for one, all that it may use counts."""
        old = self.before.wording
        is_lost = any(isinstance(after.answer(name), NormverkError) for name in moved)
        given = [name for name in item.inputs if name in old.rules or not is_lost]
        if item.analyses:
            asked = [name for each in after.calculations for name in each.asked]
            used = old.closure([*before.used, *asked], given)
        else:
            is_gained = any(isinstance(before.results[name], NormverkError) for name in moved)
            used = [name for name in old.closure(moved, given) if is_gained or name in before.used]
        found = differing_rules(old, self.selection.book, used, given)
        if item.analyses or len(found) < 2:
            return found
        # One that is reworded, and still gives this job the same, is no cause.
        now = as_before(after).steps
        same = {name for name in now.keys() & before.steps if not movement(before.steps[name], now[name]).changed}
        return [name for name in found if name not in same] or found

    def _compared(self, item: Item, name: str, old: Answer, after: ItemAnswers) -> MovedData:
        new = after.answer(name)
        if isinstance(new, MissingInput):
            self.lacking |= dict.fromkeys(new.names)
        row = _moved(f"{item.name}: {name}" if item.name else name, old, new)
        if name in after.successors:
            row["successor"] = after.successors[name]
        return row

    def _note_inputs(self, crossing: CodeCrossing, after: ItemAnswers) -> None:
        """While an answer lacks an input, what it will read is not known, so all that it may read counts."""
        read = {name for each in after.calculations for name in each.read}
        waiting = [
            after.successors.get(name, name)
            for name, each in after.results.items()
            if isinstance(each, NormverkError) and name in crossing.succession.rules
        ]
        book = self.selection.book
        unread = crossing.no_longer_read([*read, *(book.inputs if after.failure else book.closure(waiting))])
        for name in crossing.carried:
            self.unread[name] = self.unread.get(name, True) and name in unread
        self.held_back |= crossing.held_back


def _moved(name: str, old: Answer, new: Answer) -> MovedData:
    found = movement(old, new)
    before, after = old if isinstance(old, Quantity) else None, found.new
    units = [each.unit for each in (before, after) if each] or [""]
    row: MovedData = {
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
