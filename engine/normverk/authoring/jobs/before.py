"""What a job gave before: as its record says, or as its case file runs in its own editions."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass, field
from typing import TypeAlias

from normverk.audit.case import Case
from normverk.audit.codes import CaseCodes
from normverk.authoring.jobs.crossed_run import CrossedCase
from normverk.authoring.jobs.crossing import Crossing
from normverk.authoring.jobs.earlier_runs import EarlierRun, earlier_runs
from normverk.authoring.jobs.item_answers import Answer, ItemAnswers
from normverk.authoring.jobs.target import Target, is_recent
from normverk.authoring.rule_diff import computes_otherwise, rule_in_use
from normverk.dates import parse_window
from normverk.errors import NormverkError, NotInForce
from normverk.evaluation.step_data import StepData
from normverk.library.bodies.constant import as_value
from normverk.library.history import Selection
from normverk.library.rulebook import Rulebook
from normverk.model import Json, Quantity

# A code, a date and an edition, as a case names them.
Choice: TypeAlias = tuple[str, str | None, str | None]


@dataclass
class ItemBefore:
    """`used` are the rules and inputs that it read, and `steps` the values of those rules, by code and name."""

    results: dict[str, Answer] = field(default_factory=dict)
    steps: dict[tuple[str, str], Quantity] = field(default_factory=dict)
    used: set[str] = field(default_factory=set)
    warning_kinds: set[str] = field(default_factory=set)

    def note(self, step: StepData) -> None:
        self.used.add(step["name"])
        if "code" in step and step.get("method") != "procedure" and "context" not in step:
            value = Quantity(as_value(step["value"]), step["unit"], step["title"], step.get("check", False))
            self.steps[step["code"], step["name"]] = value

    def steps_in(self, book: Rulebook) -> dict[str, Quantity]:
        steps = self.steps.items()
        return {
            name: each for (code, name), each in steps if name in book.rules and book.rules[name].origin.code == code
        }


@dataclass
class Before:
    """`codes` are what the job was worked out with. Those of a record hold only the wording that it may use."""

    codes: CaseCodes
    items: dict[str, ItemBefore]
    remarks: list[str] = field(default_factory=list)


def as_recorded(record: Json, case: Case, target: Target) -> Before:
    items = {item.name: ItemBefore() for item in case.items}
    for name, result in record["results"].items():
        item = result.get("item", "")
        value = Quantity(as_value(result["value"]), result["unit"], result["title"], "passed" in result)
        items[item].results[name.removeprefix(f"{item}: " if item else "")] = value
    for step in record["trace"]:
        items[step.get("item", "")].note(step)
    for warning in record["warnings"]:
        for before in [items[warning["item"]]] if "item" in warning else items.values():
            before.warning_kinds.add(warning["kind"])
    return Before(CaseCodes(case, target.wordings.codes_of(record)), items)


def as_it_may_have_run(case: Case, target: Target) -> Iterator[Before]:
    """The likeliest first. Raises the error of a case whose inputs cannot be read in that one."""
    known_on = parse_window(case.known_on) if case.known_on else target.known_on
    runs: dict[Choice, list[EarlierRun]] = {}

    def choose(code: str, on: str | None, edition: str | None) -> Selection:
        target.catalogue.load(code)
        history = target.history(code, known_on)
        today = history.select(on, edition)
        runs[code, on, edition] = [EarlierRun(today)] if case.known_on else earlier_runs(target, history, today)
        return today

    CaseCodes(case, choose)
    yield _as_run(case, target, {choice: each[0] for choice, each in runs.items()})
    for back in range(1, max(map(len, runs.values()))):
        with suppress(NormverkError):  # It cannot have been run under a wording that does not answer it.
            before = _as_run(case, target, {choice: each[: back + 1][-1] for choice, each in runs.items()})
            if all(isinstance(each, Quantity) for item in before.items.values() for each in item.results.values()):
                yield before


def _as_run(case: Case, target: Target, runs: Mapping[Choice, EarlierRun]) -> Before:
    def choose(code: str, on: str | None, edition: str | None) -> Selection:
        if (code, on, edition) not in runs:
            raise NotInForce(f"{code} was not in force on {on}.")
        return runs[code, on, edition].selection

    codes = CaseCodes(case, choose)
    crossed = CrossedCase(case, codes, lambda own: Crossing(own.book, own, target.other_code()))
    items = {}
    for item in case.items:
        if (answers := crossed.answers(item)).failure:
            raise answers.failure
        items[item.name] = as_before(answers)
    used = sorted({name for item in items.values() for name in item.used})
    remarks = [*(each.remark for each in runs.values() if each.remark), *_corrections(codes.books, used)]
    if target.is_newest and not case.known_on:
        remarks += (text for each in runs.values() for text in _amendments(each.selection, used, target))
    return Before(codes, items, list(dict.fromkeys(remarks)))


def as_before(answers: ItemAnswers) -> ItemBefore:
    before = ItemBefore(answers.results)
    for calculation in answers.calculations:
        before.warning_kinds.update(warning.kind for warning in calculation.warnings)
        for step in calculation.steps():
            before.note(step.to_dict())
    return before


def _corrections(books: Iterable[Rulebook], used: list[str]) -> Iterator[str]:
    for book in books:
        corrigenda = {each.id: each for layer in book.layers for each in layer.edition.corrections}
        for correction in corrigenda.values():
            if names := [
                name for name in used if name in book.rules and book.rules[name].origin.edition == correction.id
            ]:
                yield (
                    f"It runs with {', '.join(names)} as corrected by {correction.id} of {correction.issued}. "
                    "If it was run without that, only its record shows what it gave."
                )


def _amendments(selection: Selection, used: list[str], target: Target) -> Iterator[str]:
    """A case that runs under the newest edition is compared with itself, though it may be older than that edition."""
    book = selection.book
    *earlier_books, newest = target.history(book.code.id, target.known_on).books
    is_by_date = selection.asked and not selection.by_name and is_recent(book.edition)
    if book is not newest or not (selection.by_default or is_by_date):
        return
    for earlier in reversed(earlier_books):
        held = (name for name in used if (rule := rule_in_use(earlier, name)) and rule.held)
        if names := [name for name in held if computes_otherwise(earlier, book, name, or_refuses=False)]:
            yield (
                f"It runs under {book.code.id} {book.edition.id} already. Edition {earlier.edition.id} differs in "
                f"{', '.join(names)}: if it was run under that, only its record shows what it gave."
            )
            return
