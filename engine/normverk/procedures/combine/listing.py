"""Every distinct combination of a set, for a program that works out the effects itself."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from itertools import product

from normverk.errors import LimitExceeded
from normverk.procedures.combine.actions import ActionTable
from normverk.procedures.combine.expressions import LEADING, Combination, Expression

MAX_COMBINATIONS = 10_000
MAX_TRIED = 20 * MAX_COMBINATIONS

Part = tuple[int, str]


def distinct(table: ActionTable, combinations: Iterable[Combination]) -> list[Combination]:
    """The first combination with each row of factors."""
    found: dict[tuple[float, ...], Combination] = {}
    for tried, combination in enumerate(combinations):
        factors = tuple(combination.factors(table).values())
        if any(factors):
            found.setdefault(factors, combination)
        if len(found) > MAX_COMBINATIONS or tried > MAX_TRIED:
            raise LimitExceeded(
                f"These actions give more than {MAX_COMBINATIONS:,} combinations, the limit of a table of factors. "
                "Join rows with 'source', set alternatives apart with 'group', or ask for the governing ones alone."
            )
    return list(found.values())


def all_combinations(table: ActionTable, expressions: Sequence[Expression]) -> Iterator[Combination]:
    """No effect is looked at, so any action may be favourable or not."""
    for expression in expressions:
        standing = [_parts(expression, slot) for slot in table.slots if table.actions[slot[0]].standing]
        optional = [slot for slot in table.slots if not table.actions[slot[0]].standing]
        for chosen in _optional_choices(table, expression, optional):
            for parts in product(*standing):
                yield Combination(expression, dict(parts) | chosen)


def _parts(expression: Expression, slot: list[int]) -> list[Part]:
    """The ways in which a slot takes part without leading, each with other factors."""
    parts: dict[tuple[int, tuple[float, ...]], Part] = {}
    for position in slot:
        for role, factors in expression.roles[position].items():
            if role != LEADING:
                parts.setdefault((position, tuple(factor.value for factor in factors)), (position, role))
    return list(parts.values())


def _optional_choices(table: ActionTable, expression: Expression, slots: list[list[int]]) -> Iterator[dict[int, str]]:
    def acts(position: int, role: str) -> bool:
        return any(factor.value for factor in expression.roles[position][role])

    parts = [[part for part in _parts(expression, slot) if acts(*part)] for slot in slots]
    leaders = [
        (n, position) for n, slot in enumerate(slots) for position in slot if LEADING in expression.roles[position]
    ]
    # Where an action can lead, the others accompany only with it.
    unled = [[part for part in own if not leaders or table.actions[part[0]].kind != "variable"] for own in parts]
    yield from _subsets(expression, {}, unled)
    for n, position in leaders:
        yield from _subsets(expression, {position: LEADING}, parts[:n] + parts[n + 1 :])


def _subsets(expression: Expression, first: dict[int, str], slots: list[list[Part]]) -> Iterator[dict[int, str]]:
    """`first` with at most one part of each slot, in every way that breaks no exclusion."""
    pending = [(first, 0)]
    while pending:
        chosen, start = pending.pop()
        yield chosen
        for n in reversed(range(start, len(slots))):
            for position, role in reversed(slots[n]):
                wider = chosen | {position: role}
                if not any(conflict.is_broken_by(wider) for conflict in expression.conflicts):
                    pending.append((wider, n + 1))
