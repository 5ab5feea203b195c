"""What a job gave before: as its record says, or as its case file runs in its own editions."""

from __future__ import annotations

import json
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from functools import lru_cache
from typing import cast

from normverk.audit.case import Case
from normverk.audit.codes import CaseCodes, LibraryChooser
from normverk.audit.recorded_codes import RecordedCodes
from normverk.audit.shapes import RecordData
from normverk.authoring.jobs.crossed_run import CrossedCase
from normverk.authoring.jobs.crossing import Crossing
from normverk.authoring.jobs.item_answers import Answer, ItemAnswers
from normverk.authoring.jobs.target import Target
from normverk.evaluation.step_data import StepData
from normverk.library.bodies.constant import as_value
from normverk.library.history import Selection
from normverk.library.rulebook import Rulebook
from normverk.model import Json, Quantity

_OF_THE_CODES = ("wording", "further_wording", "timeline", "editions_held")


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


def as_recorded(record: Json, case: Case) -> Before:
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
    codes = _recorded_codes(json.dumps({key: record[key] for key in _OF_THE_CODES if key in record}))
    return Before(CaseCodes(case, codes), items)


@lru_cache(maxsize=256)
def _recorded_codes(wording: str) -> RecordedCodes:
    """An office's records share a few wordings, and restoring one checks it as if it were a rule file."""
    return RecordedCodes(cast("RecordData", json.loads(wording)))


def as_it_runs(case: Case, target: Target) -> Before:
    """Raises the error of a case whose inputs cannot be read."""
    chooser, remarks = LibraryChooser(target.catalogue, case.known_on), dict[str, None]()

    def choose(code: str, on: str | None, edition: str | None) -> Selection:
        selection = chooser(code, on, edition)
        if not (selection.by_default and not case.known_on and (earlier := target.edition_before(code))):
            return selection
        remarks[
            f"It names no date or edition of {code}, so it is taken to have been run under {earlier.edition.id}."
        ] = None
        return Selection((earlier,), "")

    codes = CaseCodes(case, choose)
    crossed = CrossedCase(case, codes, lambda own: Crossing(own.book, own, target.other_code()))
    items = {}
    for item in case.items:
        if (answers := crossed.answers(item)).failure:
            raise answers.failure
        items[item.name] = as_before(answers)
    return Before(codes, items, [*remarks, *_corrections(codes.books, items)])


def as_before(answers: ItemAnswers) -> ItemBefore:
    before = ItemBefore(answers.results)
    for calculation in answers.calculations:
        before.warning_kinds.update(warning.kind for warning in calculation.warnings)
        for step in calculation.steps():
            before.note(step.to_dict())
    return before


def _corrections(books: Iterable[Rulebook], items: Mapping[str, ItemBefore]) -> Iterator[str]:
    used = sorted({name for item in items.values() for name in item.used})
    for book in books:
        corrigenda = {each.id: each for layer in book.layers for each in layer.edition.corrections}
        for correction in corrigenda.values():
            if names := [
                name for name in used if name in book.rules and book.rules[name].origin.edition == correction.id
            ]:
                yield (
                    f"It runs with {', '.join(names)} as corrected by {correction.id}. "
                    f"If it was run before {correction.issued}, only its record shows what it gave."
                )
