"""What the target makes of one case, from its record or its file."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from itertools import islice

from normverk.audit.case import Case
from normverk.audit.item_inputs import is_derived
from normverk.audit.parts import Item
from normverk.authoring.diff_data import NeededInputData
from normverk.authoring.impact_data import JobData, MovedResultData
from normverk.authoring.jobs.before import Before, ItemBefore, as_before, as_it_may_have_run, as_recorded
from normverk.authoring.jobs.causes import causes_of, differing_rules, input_remarks
from normverk.authoring.jobs.crossed_run import Cross, CrossedCase
from normverk.authoring.jobs.crossing import CodeCrossing, Crossing
from normverk.authoring.jobs.entries import (
    blank_entry,
    editions_of,
    flips,
    in_own_edition,
    moved_result,
    starts_failing,
)
from normverk.authoring.jobs.item_answers import Answer, ItemAnswers, error_data, result_names, shift
from normverk.authoring.jobs.target import Target
from normverk.authoring.rule_facts import needed_inputs
from normverk.document.text import quantity
from normverk.errors import MissingInput, NormverkError
from normverk.library.rulebook import Rulebook
from normverk.model import Json, Notice, Quantity


def case_impact(file: str, case: Case, record: Json | None, target: Target, added: Mapping[str, object]) -> JobData:
    """`added` are inputs for the new side, where the job lacks them."""

    def compared(before: Before, cross: Cross | None = None) -> JobData:
        entry = blank_entry(file)
        entry["kind"], entry["title"] = "record" if record else "case", str(case.data.get("title") or "")
        entry["remarks"] = [*before.remarks, *filter(None, [case.data.get("caveat")])]
        crossed = CrossedCase(case, before.codes, cross or target.crossings(before.codes.selections.values(), added))
        _Findings(entry, before, crossed, is_other_code=target.against is not None).gather()
        return entry

    possible = [as_recorded(record, case, target)] if record else as_it_may_have_run(case, target)
    likeliest, *others = islice(possible, 1 if target.against else None)
    newest = max(map(compared, (likeliest, *others)), key=_gravity)
    if newest["changed"] or not (to_own := target.own_editions(likeliest.codes.selections.values(), added)):
        return newest
    return in_own_edition(compared(likeliest, to_own), newest)


def _gravity(entry: JobData) -> tuple[bool, bool]:
    return starts_failing(entry), entry["changed"]


class _Findings:
    """Gathers what a case's items show into its entry."""

    def __init__(self, entry: JobData, before: Before, crossed: CrossedCase, *, is_other_code: bool) -> None:
        self.entry, self.before, self.crossed, self.is_other_code = entry, before, crossed, is_other_code
        self.crossings = {each: crossed.cross(each) for each in before.codes.selections.values()}
        self.lost: list[NormverkError] = []
        self.needs: dict[str, NeededInputData] = {}
        self.differing: dict[tuple[Rulebook, Rulebook], list[str]] = {}
        self.warnings: dict[Notice, None] = {}
        self.unread: dict[str, bool] = {}
        self.held_back: dict[str, str] = {}
        self.defaults: dict[str, str] = {}
        self.steps: list[MovedResultData] = []

    def gather(self) -> None:
        for item in self.crossed.case.items:
            self._add(item)
        self._sum_up()
        if self.is_other_code:
            self._sum_up_other_code()
        elif self.entry["changed"] and not (self.entry["causes"] or self.entry["error"]):
            self._explain_without_clause()

    def _add(self, item: Item) -> None:
        before, crossing = self.before.items[item.name], self.crossings[self.before.codes.of(item)]
        steps = {}
        if isinstance(crossing, CodeCrossing):
            linked = crossing.succession.rules.keys() - before.results.keys()
            steps = {name: each for name, each in before.steps_in(crossing.source).items() if name in linked}
        after = self.crossed.answers(item, steps)
        self.steps += (self._compared(item, name, old, after) for name, old in steps.items())
        names = [name for name in result_names(before.results, after.results) if name not in steps]
        moved = self._add_results(item, before, after, names)
        if self.is_other_code:
            self._note_inputs(after)
            self._note_assumptions(after)
        elif moved:
            self._note_causes(item, before, after, moved)
        warnings = (each for calculation in after.calculations for each in calculation.warnings)
        self.warnings |= dict.fromkeys(
            each for each in warnings if self.is_other_code or each.kind not in before.warning_kinds
        )

    def _sum_up(self) -> None:
        entry, crossings = self.entry, self.crossings.values()
        entry["old"] = editions_of(each.book for each in self.crossings)
        entry["new"] = editions_of(each.target.book for each in crossings)
        entry["changed"], entry["needs"] = any(each["changed"] for each in entry["results"]), list(self.needs.values())
        entry["causes"] = [cause for books, names in self.differing.items() for cause in causes_of(*books, names)]
        # What is said of the editions that were asked for is said once for all jobs.
        general = {notice for each in crossings for notice in each.target.notices}
        entry["warnings"] = [each.to_dict() for each in self.warnings if each not in general]
        entry["error"] = error_data(_chief(self.lost)) if self.lost else None

    def _explain_without_clause(self) -> None:
        crossings = self.crossings.values()
        used = {name for item in self.before.items.values() for name in item.used}
        has_added = any(each.added for each in crossings)
        cause = "The added inputs cause it" if has_added else "This release of normverk computes it otherwise"
        inputs = input_remarks(((each.source, each.target.book) for each in crossings), used)
        self.entry["remarks"] += inputs or [f"No clause that it uses reads otherwise. {cause}."]

    def _sum_up_other_code(self) -> None:
        entry = self.entry
        defaults = ", ".join(f"{name} = {value}" for name, value in self.defaults.items())
        entry["remarks"] += [f"Defaults used: {defaults}."] if defaults else []
        entry["steps"] = self.steps
        entry["no_longer_read"] = [name for name, is_unread in self.unread.items() if is_unread]
        entry["held_back"] = [{"name": name, "reason": reason} for name, reason in self.held_back.items()]

    def _add_results(self, item: Item, before: ItemBefore, after: ItemAnswers, names: Iterable[str]) -> list[str]:
        """Gives the names of those that changed."""
        moved, old_side = [], ItemAnswers(before.results)
        for name in names:
            if name not in before.results and self.entry["kind"] == "record":
                continue  # A later release gives an analysis more results, which is no change to the job.
            row = self._compared(item, name, old_side.answer(name), after)
            if isinstance(new := after.answer(name), NormverkError):
                self.lost.append(new)
            if row["changed"] or self.is_other_code:
                self.entry["results"].append(row)
            if flips(row):
                self.entry["flips"].append(row["name"])
            moved += [name] * row["changed"]
        return moved

    def _compared(self, item: Item, name: str, old: Answer, after: ItemAnswers) -> MovedResultData:
        new = after.answer(name)
        lacking = new.names if isinstance(new, MissingInput) else ()
        for crossing in reversed(after.crossings):
            self.needs |= {each["name"]: each for each in needed_inputs(crossing.target.book, lacking)}
        row = moved_result(f"{item.name}: {name}" if item.name else name, old, new)
        if name in after.successors:
            row["successor"] = after.successors[name]
        return row

    def _note_causes(self, item: Item, before: ItemBefore, after: ItemAnswers, moved: list[str]) -> None:
        answers = [*map(after.answer, moved), *map(before.results.get, moved)]
        is_lost = not all(isinstance(each, Quantity) for each in answers)
        now: ItemBefore | None = None
        for crossing in after.crossings or self.crossings.values():
            old, new = crossing.source, crossing.target.book
            given = [name for name in item.inputs if name in old.rules or not is_lost]
            found = differing_rules(
                old, new, _bearing_on(moved, item, before, after, crossing), given, or_refuse=is_lost
            )
            if found[1:] and not item.analyses:
                # One that is reworded, and still gives this job the same, is no cause.
                now = now or as_before(after)
                was, steps = before.steps_in(old), now.steps_in(new)
                same = {name for name in was.keys() & steps if not shift(was[name], steps[name]).changed}
                found = [name for name in found if name not in same] or found
            self.differing.setdefault((old, new), []).extend(found)

    def _note_assumptions(self, after: ItemAnswers) -> None:
        """The job's author has seen neither the defaults nor the caveats of the new code."""
        steps = [step for calculation in after.calculations for step in calculation.steps()]
        self.defaults |= {step.name: quantity(step.value, step.unit) for step in steps if step.kind == "default"}
        caveats = (f"{step.name}: {text}" for step in steps for text in step.caveats)
        self.entry["remarks"] = list(dict.fromkeys([*self.entry["remarks"], *caveats]))

    def _note_inputs(self, after: ItemAnswers) -> None:
        """While an answer lacks an input, what it will read is not known, so all that it may read counts."""
        read = {name for each in after.calculations for name in (*each.read, *each.named)}
        waiting = [name for name, each in after.results.items() if isinstance(each, MissingInput)]
        for crossing in after.crossings:
            if isinstance(crossing, CodeCrossing):
                book, successors = crossing.target.book, crossing.succession.rules
                is_open = any(name not in successors for name in waiting)
                may_read = book.inputs if is_open else book.closure(successors[name] for name in waiting)
                unread = crossing.no_longer_read([*read, *may_read])
                self.unread |= {name: self.unread.get(name, True) and name in unread for name in crossing.carried}
                self.held_back |= crossing.held_back


def _chief(errors: list[NormverkError]) -> NormverkError:
    """All the inputs that are lacking, if any are, since those the user can give."""
    lacking = [error for error in errors if isinstance(error, MissingInput)]
    message = "\n".join(dict.fromkeys(error.message for error in lacking))
    return (
        MissingInput(message, dict.fromkeys(name for each in lacking for name in each.names)) if lacking else errors[0]
    )


def _bearing_on(moved: list[str], item: Item, before: ItemBefore, after: ItemAnswers, crossing: Crossing) -> list[str]:
    """The rules that the results read. An analysis leaves no steps of its trials, so all that it may use counts."""
    book, given = crossing.source, item.inputs
    if item.analyses:
        return book.closure(
            [*sorted(before.used), *(name for each in after.calculations for name in each.asked)], given
        )
    is_gained = any(isinstance(before.results.get(name), NormverkError) for name in moved)
    if item.formulas or any(map(is_derived, item.inputs.values())):
        moved = [*moved, *sorted(before.used), *(name for each in after.calculations for name in each.asked)]
    return [name for name in book.closure(moved, given) if is_gained or name in before.used]
