"""What a job gave before: as its record says, or as its case file runs in its own edition."""

from __future__ import annotations

import json
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import lru_cache

from normverk.audit.case import Case
from normverk.audit.runner import located, select_edition
from normverk.audit.wording import restore_wording
from normverk.authoring.jobs.crossing import Crossing
from normverk.authoring.jobs.item_answers import Answer, ItemAnswers, answer_item
from normverk.authoring.jobs.target import Target
from normverk.library.history import Selection
from normverk.library.rulebook import Rulebook
from normverk.model import Json, Quantity


@dataclass
class ItemBefore:
    """`steps` are the rules that it evaluated or overrode, and `used` their names with those of the inputs."""

    results: dict[str, Answer] = field(default_factory=dict)
    steps: dict[str, Quantity] = field(default_factory=dict)
    used: set[str] = field(default_factory=set)
    warning_kinds: set[str] = field(default_factory=set)


@dataclass
class Before:
    """`wording` is what the job was worked out with. That of a record holds only what it may use."""

    wording: Rulebook
    items: dict[str, ItemBefore]
    remarks: list[str] = field(default_factory=list)


def recorded_wording(wording: Json) -> Rulebook:
    return _restored(json.dumps(wording))


@lru_cache(maxsize=256)
def _restored(wording: str) -> Rulebook:
    """An office's records share a few wordings, and restoring one checks it as if it were a rule file."""
    return restore_wording(json.loads(wording))


def as_recorded(record: Json, case: Case) -> Before:
    items = {item.name: ItemBefore() for item in case.items}
    for name, result in record["results"].items():
        item = result.get("item", "")
        items[item].results[name.removeprefix(f"{item}: " if item else "")] = _quantity(result, "passed" in result)
    for step in record["trace"]:
        before = items[step.get("item", "")]
        before.used.add(step["name"])
        if step["kind"] in {"rule", "override"} and step.get("method") != "procedure" and "context" not in step:
            before.steps[step["name"]] = _quantity(step, step.get("check", False))
    for warning in record["warnings"]:
        items[warning.get("item", "")].warning_kinds.add(warning["kind"])
    return Before(recorded_wording(record["wording"]), items)


def as_it_runs(case: Case, target: Target) -> Before:
    """Raises the error of a case whose inputs or analyses fail."""
    with located(case.place.at("code")):
        history = target.catalogue.history(case.code).as_known_on(case.known_on)
    selection, remarks = select_edition(case, history), []
    if selection.by_default and not case.known_on and (earlier := target.edition_before(case.code)):
        selection = Selection((earlier,), "")
        remarks.append(f"It names no date or edition, so it is taken to have been run under {earlier.edition.id}.")
    crossing = Crossing(selection.book, selection, target.other_code())
    items = {}
    for item in case.items:
        if (answers := answer_item(item, crossing)).failure:
            raise answers.failure
        items[item.name] = as_before(answers)
    used = {name for item in items.values() for name in item.used}
    return Before(selection.book, items, remarks + list(_corrections(selection.book, used)))


def as_before(answers: ItemAnswers) -> ItemBefore:
    before = ItemBefore(answers.results)
    before.warning_kinds = {warning.kind for warnings in answers.warnings.values() for warning in warnings}
    for step in (step for calculation in answers.calculations for step in calculation.steps()):
        before.used.add(step.name)
        if step.kind in {"rule", "override"} and step.method != "procedure" and not step.context:
            before.steps[step.name] = _quantity(vars(step), step.check)
    return before


def _corrections(book: Rulebook, used: set[str]) -> Iterator[str]:
    for correction in book.edition.corrections:
        if names := sorted(
            name for name in used if name in book.rules and book.rules[name].origin.edition == correction.id
        ):
            yield (
                f"It runs with {', '.join(names)} as corrected by {correction.id}. "
                f"If it was run before {correction.issued}, only its record shows what it gave."
            )


def _quantity(data: Json, check: bool) -> Quantity:
    value = data["value"]
    return Quantity(tuple(value) if isinstance(value, list) else value, data["unit"], data.get("title", ""), check)
