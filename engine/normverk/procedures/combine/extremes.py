"""The combination that gives an extreme, found exactly and without trying every subset.

Groups alone leave the actions independent: each group gives its worst member, and the one that gains most leads.
That answer bounds any answer that also heeds the exclusions, so the search branches only on an exclusion that it
breaks, and drops a branch that cannot beat the best so far. The work grows with the exclusions, not with the subsets.
"""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence

from normverk.errors import LimitExceeded
from normverk.procedures.combine.actions import ActionTable
from normverk.procedures.combine.expressions import FAVOURABLE, LEADING, UNFAVOURABLE, Combination, Conflict, Expression

MAX_STEPS = 5_000_000

Roles = dict[int, str]
Gains = list[dict[str, float]]


class Search:
    def __init__(self, table: ActionTable, expressions: Sequence[Expression]) -> None:
        self.table = table
        self.expressions = expressions
        self.standing = [slot for slot in table.slots if table.actions[slot[0]].standing]
        self.optional = [slot for slot in table.slots if not table.actions[slot[0]].standing]
        self.steps = 0

    def extreme(self, column: str, sign: int) -> Combination:
        """The largest with `sign` 1, and the smallest with -1. Of equal ones, that of the first expression."""
        found = [self._worst(expression, column, sign) for expression in self.expressions]
        return max(found, key=lambda each: each[0])[1]

    def _worst(self, expression: Expression, column: str, sign: int) -> tuple[float, Combination]:
        gains = [
            {role: sign * expression.effect(action, position, role, column) for role in expression.roles[position]}
            for position, action in enumerate(self.table.actions)
        ]
        roles = self._standing_roles(gains, column, sign) | self._optional_roles(gains, expression.conflicts)
        return _total(gains, roles), Combination(expression, roles)

    def _standing_roles(self, gains: Gains, column: str, sign: int) -> Roles:
        """The sign decides, and not the larger product: a reduced factor can be below the favourable one."""

        def role(position: int) -> str:
            effect = math.fsum(row.effects[column] for row in self.table.actions[position].rows)
            return UNFAVOURABLE if sign * effect > 0 else FAVOURABLE

        chosen = (max(slot, key=lambda position: gains[position][role(position)]) for slot in self.standing)
        return {position: role(position) for position in chosen}

    def _optional_roles(self, gains: Gains, conflicts: list[Conflict]) -> Roles:
        best: Roles = {}
        best_total = 0.0
        pending: list[frozenset[int]] = [frozenset()]
        while pending:
            self.steps += len(gains)
            if self.steps > MAX_STEPS:
                raise LimitExceeded("Too many of these actions exclude one another. Combine fewer effects at a time.")
            barred = pending.pop()
            roles = self._ignoring_conflicts(gains, barred)
            if (total := _total(gains, roles)) <= best_total:
                continue
            if broken := next((each for each in conflicts if each.is_broken_by(roles)), None):
                pending += [barred | more for more in _ways_to_heed(broken, barred)]
            else:
                best, best_total = roles, total
        return best

    def _ignoring_conflicts(self, gains: Gains, barred: frozenset[int]) -> Roles:
        roles: Roles = {}
        leader: tuple[float, int, int] | None = None  # what it adds, which it is, and which it displaces
        for slot in self.optional:
            allowed = [position for position in slot if position not in barred]
            most, chosen, chosen_role = 0.0, -1, ""
            for position in allowed:
                for role, gain in gains[position].items():
                    if role != LEADING and gain > most:
                        most, chosen, chosen_role = gain, position, role
            if chosen_role:
                roles[chosen] = chosen_role
            for position in allowed:
                gain = gains[position].get(LEADING, 0.0)
                if gain > 0 and gain >= most and (leader is None or gain - most > leader[0]):
                    leader = gain - most, position, chosen
        if leader:
            roles.pop(leader[2], None)
            roles[leader[1]] = LEADING
        return roles


def _total(gains: Gains, roles: Roles) -> float:
    return math.fsum(gains[position][role] for position, role in roles.items())


def _ways_to_heed(conflict: Conflict, barred: frozenset[int]) -> Iterator[frozenset[int]]:
    """What to bar: either side, or all but one of the actions that are on both."""
    yield conflict.left
    yield conflict.right
    for position in sorted((conflict.left & conflict.right) - barred, reverse=True):
        yield (conflict.left | conflict.right) - {position}
