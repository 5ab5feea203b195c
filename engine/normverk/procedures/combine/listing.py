"""Every distinct combination of a set, for a program that works out the effects itself."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from itertools import islice, product
from typing import TypeAlias

from normverk.errors import LimitExceeded
from normverk.procedures.combine.expressions import Combination, Expression, Role
from normverk.procedures.combine.grouping import Grouping, Rows

MAX_COMBINATIONS = 10_000
MAX_TRIED = 20 * MAX_COMBINATIONS

Roles: TypeAlias = dict[int, Role]
_PLAIN_ROLES: tuple[Role, ...] = ("variable", "accidental")


def distinct(combinations: Iterable[Combination]) -> list[Combination]:
    """The first combination with each row of factors."""
    found: dict[tuple[float, ...], Combination] = {}
    for tried, combination in enumerate(combinations):
        if any(factors := combination.factors):
            found.setdefault(factors, combination)
        if len(found) > MAX_COMBINATIONS or tried > MAX_TRIED:
            raise _too_many()
    return list(found.values())


def _too_many() -> LimitExceeded:
    return LimitExceeded(
        f"These actions give more than {MAX_COMBINATIONS:,} combinations, the limit of a table of factors. "
        "Add up rows that always act as one, set alternatives apart with 'group', or ask for the governing ones alone."
    )


def all_combinations(grouping: Grouping, expressions: Sequence[Expression]) -> Iterator[Combination]:
    """No effect is looked at, so any part of an action may be favourable or not."""
    for expression in expressions:
        listing = _Listing(grouping, expression)
        standing = [
            listing.ways(slot, ("unfavourable", "favourable"))
            for slot in grouping.slots
            if grouping.actions[slot[0]].standing
        ]
        for chosen in listing.optional_choices():
            for ways in product(*standing):
                yield Combination(grouping, expression, _merged([*ways, chosen]))


def _merged(ways: Iterable[Roles]) -> Roles:
    return {row: role for way in ways for row, role in way.items()}


class _Listing:
    def __init__(self, grouping: Grouping, expression: Expression) -> None:
        self.grouping = grouping
        self.expression = expression

    def ways(self, actions: Iterable[int], roles: Sequence[Role]) -> list[Roles]:
        """The ways in which one of some actions takes part in these roles, each with other factors."""
        found: list[Roles] = []
        for action in (self.grouping.actions[position] for position in actions):
            choices = [self._choices(part, roles, standing=action.standing) for part in action.parts]
            found += filter(None, map(_merged, islice(product(*choices), MAX_TRIED)))
            if len(found) > MAX_COMBINATIONS:
                raise _too_many()
        return found

    def _choices(self, part: Rows, roles: Sequence[Role], *, standing: bool) -> list[Roles]:
        factors = self.expression.factors
        choices: dict[tuple[float, ...], Roles] = {} if standing else {(0.0,) * len(part): {}}
        for role in roles:
            if role in factors[part[0]]:
                choices.setdefault(tuple(factors[row][role].value for row in part), dict.fromkeys(part, role))
        return list(choices.values())

    def optional_choices(self) -> Iterator[Roles]:
        slots = [slot for slot in self.grouping.slots if not self.grouping.actions[slot[0]].standing]
        can_lead = any("leading" in own for own in self.expression.factors)
        # Where an action can lead, the others accompany only with it.
        unled: tuple[Role, ...] = ("accidental",) if can_lead else _PLAIN_ROLES
        yield from self._subsets({}, [self.ways(slot, unled) for slot in slots])
        for family in self.grouping.families if can_lead else ():
            if not self.expression.never_leading.issuperset(self._rows(family)):
                yield from self._led_by(family, slots)

    def _rows(self, family: Rows) -> list[int]:
        return [row for position in family for row in self.grouping.actions[position].rows]

    def _led_by(self, family: Rows, slots: list[Rows]) -> Iterator[Roles]:
        leading = [self.ways([each for each in slot if each in family], ["leading"]) for slot in slots]
        # A member of the family accompanies it only where that can be worse than to lead.
        accompanying = [
            self.ways([each for each in slot if each not in family or self._leads_with_less(each)], _PLAIN_ROLES)
            for slot in slots
        ]
        for leaders in self._subsets({}, leading):
            taken = {self.grouping.slot[self.grouping.owner[row]] for row in leaders}
            free = [ways for slot, ways in zip(slots, accompanying, strict=True) if slot not in taken]
            if leaders or not any(leading):
                yield from self._subsets(leaders, free)

    def _leads_with_less(self, position: int) -> bool:
        factors = (self.expression.factors[row] for row in self.grouping.actions[position].rows)
        return any("variable" in own and own["leading"].value < own["variable"].value for own in factors)

    def _subsets(self, first: Roles, slots: list[list[Roles]]) -> Iterator[Roles]:
        """`first` with at most one way of each slot, in every way that breaks no exclusion."""
        pending = [(first, 0)]
        while pending:
            chosen, start = pending.pop()
            yield chosen
            for n in reversed(range(start, len(slots))):
                for way in reversed(slots[n]):
                    wider = chosen | way
                    if not any(conflict.is_broken_by(wider, self.grouping) for conflict in self.expression.conflicts):
                        pending.append((wider, n + 1))
