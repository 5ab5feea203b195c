"""Run a case with its parts under other editions or codes, while it keeps the names that it was written with."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping
from contextlib import suppress
from dataclasses import replace
from typing import TypeAlias

from normverk.audit.case import Case
from normverk.audit.case_parts import located
from normverk.audit.codes import CaseCodes, knows
from normverk.audit.item_inputs import ItemInputs, classified, is_derived
from normverk.audit.parts import CodeChoice, Given, Item
from normverk.audit.runner import ItemRun
from normverk.authoring.jobs.crossing import CodeCrossing, Crossing
from normverk.authoring.jobs.item_answers import ItemAnswers
from normverk.errors import InvalidInput, NormverkError
from normverk.library.history import Selection
from normverk.library.rulebook import Rulebook
from normverk.model import Json, Notice, Place, Quantity
from normverk.procedures.outcome import Outcome

# A fresh crossing for what a part of the case was written under.
Cross: TypeAlias = Callable[[Selection], Crossing]

_ADDED = Place("The added inputs")


class CrossedCase:
    """`own` are the codes that the case was written under."""

    def __init__(self, case: Case, own: CaseCodes, cross: Cross) -> None:
        self.case, self.own, self.cross = case, own, cross

    def answers(self, item: Item, further: Iterable[str] = ()) -> ItemAnswers:
        """`further` are rules of the item's code to evaluate besides its results."""
        try:
            run = _CrossedRun(self, item)
        except NormverkError as error:
            return ItemAnswers(failure=error)
        found = ItemAnswers(run.answers(), crossings=run.in_order)
        for name in further:
            try:
                found.results[name] = run.value(name)
            except NormverkError as error:
                found.results[name] = error
        found.calculations += run.calculations
        for name in found.results:
            with suppress(NormverkError):
                if name not in item.formulas and (used := run.in_order[0].rule(name)) != name:
                    found.successors[name] = used
            found.warnings[name] = run.warnings_of(found.successors.get(name, name))
        return found


class _CrossedRun(ItemRun):
    """`in_order` are its crossings, starting with that of the item itself."""

    def __init__(self, crossed: CrossedCase, item: Item) -> None:
        own = crossed.own
        self.crossings: dict[Selection, Crossing] = {}
        self.carried: dict[tuple[Selection, str], dict[str, Given]] = {}
        self._allows_arithmetic = own.allows_arithmetic
        by_own = {each: crossed.cross(each) for each in (own.of(item), *own.selections.values())}
        self._books = [book for each in by_own.values() for book in (each.source, each.target.book)]
        parts = {"": own.of(item)} | {name: own.of(item, each.choice) for name, each in item.analyses.items()}
        in_use = dict.fromkeys([*parts.values(), *(own.of(item, each.choice) for each in item.formulas.values())])
        self.in_order = [by_own[each] for each in in_use]
        inputs = {(each, ""): self._carry(item, item.inputs, by_own[each]) for each in in_use}
        for name, analysis in item.analyses.items():
            inputs[parts[name], name] = self._carry(item, item.inputs | analysis.inputs, by_own[parts[name]])
        # Only now does each crossing know what it has held back.
        targets = {each: crossing.selection() for each, crossing in by_own.items()}
        self.crossings = {targets[each]: crossing for each, crossing in by_own.items()}
        self.carried = {(targets[each], analysis): given for (each, analysis), given in inputs.items()}
        self._homes = {targets[each]: each for each in by_own}
        chosen = {choice: targets[each] for choice, each in own.selections.items()}
        super().__init__(
            item, CaseCodes(replace(crossed.case, items=(item,)), lambda *choice: chosen[CodeChoice(*choice)])
        )
        self.inputs = _CarriedInputs(self)

    def value(self, name: str, selection: Selection | None = None, settings: Json | None = None) -> Quantity:
        selection = selection or self.selection
        crossing = self.crossings.get(selection)
        if not isinstance(crossing, CodeCrossing) or name in self.item.formulas:
            return super().value(name, selection, settings)
        if name in crossing.source.inputs and (name in self.item.inputs or name not in crossing.succession.inputs):
            # To an own formula, an input is a fact of the job, whether or not the new code reads it.
            return super().value(name, self._homes[selection])
        moved = [crossing.given(key, typed) for key, typed in (settings or {}).items()]
        if None in moved:
            raise InvalidInput(f"A formula sets an input of {name} that {selection.book.code.id} does not take.")
        used = crossing.succession.inputs.get(name) or crossing.rule(name)
        return super().value(used, selection, dict(filter(None, moved)) or None)

    def outcome(self, name: str) -> Outcome[Json]:
        analysis = self.item.analyses[name]
        crossing = self.crossings[self.codes.of(self.item, analysis.choice)]
        if name not in self.outcomes and isinstance(crossing, CodeCrossing):
            request = {key: _with_successors(part, crossing) for key, part in analysis.request.items()}
            self.item = self.item._replace(analyses=self.item.analyses | {name: analysis._replace(request=request)})
            try:
                return super().outcome(name)
            finally:
                self.item = self.item._replace(analyses=self.item.analyses | {name: analysis})
        return super().outcome(name)

    def warnings_of(self, name: str) -> list[Notice]:
        """An analysis or an own formula may rest on any of the item's calculations."""
        own = [each for each in self.calculations if name in each.asked and not each.analysis]
        return list(dict.fromkeys(warning for each in own for warning in each.warnings)) if own else self.warnings

    def _carry(self, item: Item, inputs: Mapping[str, Given], crossing: Crossing) -> dict[str, Given]:
        target = crossing.target.book
        carried = {name: Given(value, place=_ADDED) for name, value in crossing.added.items()}
        for name, given in inputs.items():
            if not (knows(crossing.source, name) or knows(target, name)) and any(
                knows(book, name) for book in self._books
            ):
                continue
            with located(given.place, item.name):
                if knows(crossing.source, name):
                    given = self._classified(name, given, crossing.source)
                if pair := crossing.given(name, None if is_derived(given) else given.typed):
                    moved = given if is_derived(given) else given._replace(typed=pair[1])
                    carried[pair[0]] = self._classified(pair[0], moved, target)
        return carried

    def _classified(self, name: str, given: Given, book: Rulebook) -> Given:
        return classified(name, given, book, allows_arithmetic=self._allows_arithmetic)


class _CarriedInputs(ItemInputs):
    def __init__(self, run: _CrossedRun) -> None:
        super().__init__(run)
        self.carried = run.carried

    def of(self, selection: Selection, analysis: str = "") -> dict[str, Given]:
        if (selection, analysis) not in self.carried:
            inputs = self.item.inputs.items()
            self.carried[selection, analysis] = {
                name: classified(name, given, selection.book, allows_arithmetic=self.codes.allows_arithmetic)
                for name, given in inputs
                if knows(selection.book, name)
            }
        return self.carried[selection, analysis]


def _with_successors(part: object, crossing: Crossing) -> object:
    """A request names rules, such as its load model. What it takes with `from` keeps its old name."""
    if isinstance(part, dict):
        return {key: each if key == "from" else _with_successors(each, crossing) for key, each in part.items()}
    if isinstance(part, list):
        return [_with_successors(each, crossing) for each in part]
    return crossing.rule(part) if isinstance(part, str) else part
