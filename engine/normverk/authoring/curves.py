"""Sample an old and a new rule along an input that they share, with the others held as in their examples."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass
from itertools import islice
from typing import NamedTuple

from normverk.authoring.landmarks import landmarks, positions, rules_under, worked_examples
from normverk.authoring.rule_facts import is_required
from normverk.errors import MissingInput, NormverkError
from normverk.evaluation.calculation import Calculation, read_inputs
from normverk.library.bodies.constant import as_value
from normverk.library.history import Selection
from normverk.library.rulebook import Rulebook
from normverk.model import Input, Quantity, Rule
from normverk.units import convert

_NUMERIC = {"number", "integer"}
_MOST_EXAMPLES = 6

Held = dict[str, Quantity]


class Curves(NamedTuple):
    """In the new side's units, with None where a side has no answer. `held` is what each side took besides."""

    along: Input | Rule
    unit: str
    x: list[float]
    old: list[float | None]
    new: list[float | None]
    held: tuple[Held, Held]


@dataclass(frozen=True)
class Subject:
    """A rule in one book."""

    book: Rulebook
    name: str

    def calculation(self, held: Held) -> Calculation:
        return Calculation(Selection((self.book,), ""), {name: each.typed for name, each in held.items()})

    def value(self, held: Held, unit: str) -> float | None:
        try:
            return self.calculation(held).number(self.name, unit)
        except NormverkError:
            return None

    def examples(self) -> Iterator[Held]:
        """What its own examples give, and then those of the rules under it."""
        for given in (each for rule in rules_under(self.book, self.name) for each in worked_examples(rule)):
            with suppress(NormverkError):
                values = read_inputs(self.book, given)
                yield {name: Quantity(values[name], self.book.declaration(name).unit) for name in given}

    def lacks(self, held: Held) -> tuple[str, ...]:
        try:
            self.calculation(held).evaluate(self.name)
        except MissingInput as error:
            return error.names
        return ()

    def taken(self, held: Held) -> Held:
        """The given values and the defaults that have a say."""
        calculation = self.calculation(held)
        calculation.evaluate(self.name)
        steps = (step for step in calculation.steps() if step.kind != "rule" and not step.context)
        return {step.name: Quantity(as_value(step.value), step.unit) for step in steps}


class CurveSampler:
    """`link` gives the new name of an old input or override; blank if it has none."""

    def __init__(self, old: Subject, new: Subject, link: Callable[[str], str]) -> None:
        self.old, self.new = old, new
        self.forwards = {name: used for name in old.book.closure([old.name]) if (used := link(name))}
        self.backwards = {used: name for name, used in self.forwards.items()}

    def along_only_input(self) -> list[Curves]:
        """Where the two have one numeric input without a default, or only one numeric input at all."""
        inputs = {name: side.book.inputs[name] for side in self._sides for name in side.book.open_inputs(side.name)}
        free = [each for each in inputs.values() if is_required(each)]
        free = free or [each for each in inputs.values() if each.type in _NUMERIC]
        if len(free) != 1 or free[0].type not in _NUMERIC or not self._are_numbers():
            return []
        defaults = {
            name: Quantity(each.default, each.unit) for name, each in inputs.items() if each.default is not None
        }
        defaults.pop(free[0].name, None)
        found = self._sampled(free[0], free[0].name, ({}, {}))
        return [found._replace(held=(defaults, defaults))] if found else []

    def along_shared_inputs(self) -> Iterator[Curves]:
        """Along each numeric input that both read, around an example that both can answer."""
        if not self._are_numbers() or not (held := self._common_example()):
            return
        for before, after in self.forwards.items():
            if before in held[0] and after in held[1] and self.new.book.declaration(after).type in _NUMERIC:
                others = _without(held[0], before), _without(held[1], after)
                if found := self._sampled(self.new.book.declaration(after), before, others):
                    yield found

    @property
    def _sides(self) -> tuple[Subject, Subject]:
        return self.old, self.new

    def _are_numbers(self) -> bool:
        rules = (side.book.rules.get(side.name) for side in self._sides)
        return all(rule and rule.held and rule.type in _NUMERIC for rule in rules)

    def _common_example(self) -> tuple[Held, Held] | None:
        of_old = [(given, _renamed(given, self.forwards)) for given in self.old.examples()]
        of_new = [(_renamed(given, self.backwards), given) for given in self.new.examples()]
        starts = [*islice(of_new, _MOST_EXAMPLES), *islice(of_old, _MOST_EXAMPLES)]
        spare = [{name: each for pair in reversed(of_new + of_old) for name, each in pair[n].items()} for n in (0, 1)]
        for before, after in starts:
            with suppress(NormverkError):
                before = _completed(self.old, before, spare[0])
                after = _completed(self.new, after | _renamed(before, self.forwards), spare[1])
                return self.old.taken(before | _renamed(after, self.backwards)), self.new.taken(after)
        return None

    def _sampled(self, along: Input | Rule, old_name: str, held: tuple[Held, Held]) -> Curves | None:
        names, unit = (old_name, along.name), self.new.book.rules[self.new.name].unit
        points: list[float] = []
        for side, name in zip(self._sides, names, strict=True):
            with suppress(NormverkError):
                own_unit = side.book.declaration(name).unit
                points += (convert(point, own_unit, along.unit) for point in landmarks(side.book, side.name, name))
        x = positions(along, points)

        def values(side: Subject, name: str, others: Held) -> list[float | None]:
            is_known = name in side.book.inputs or name in side.book.rules
            return [side.value(others | {name: Quantity(at, along.unit)} if is_known else others, unit) for at in x]

        before, after = map(values, self._sides, names, held)
        distinct = [len(set(side) - {None}) for side in (before, after)]
        return Curves(along, unit, x, before, after, held) if min(distinct) and max(distinct) > 1 else None


def _without(held: Held, name: str) -> Held:
    return {other: each for other, each in held.items() if other != name}


def _renamed(held: Held, names: Mapping[str, str]) -> Held:
    return {names[name]: each for name, each in held.items() if name in names}


def _completed(subject: Subject, held: Held, spare: Held) -> Held:
    """With what it lacks taken from other examples."""
    while found := {name: spare[name] for name in subject.lacks(held) if name in spare and name not in held}:
        held = held | found
    return held
