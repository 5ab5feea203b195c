"""The combination that gives the largest value of each of many effects, found exactly and without trying every subset.

Groups alone leave the actions independent: each group gives its worst member, and the family that gains most leads.
That answer bounds any answer that also heeds the exclusions, so the search branches only on an exclusion that it
breaks, and drops a branch that cannot beat the best so far. The work grows with the exclusions, not with the subsets.
Where nothing leads, the exclusions of one place do not bear on those of another, so each place is searched by itself.

Every array has a column for each effect, and a branch takes along only the columns that need it.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple, TypeAlias

import numpy as np
from numpy.typing import NDArray

from normverk.errors import LimitExceeded
from normverk.procedures.combine.expressions import Conflict, Expression, Role
from normverk.procedures.combine.grouping import Grouping, Rows

MAX_STEPS = 5_000_000

Floats: TypeAlias = NDArray[np.float64]
Positions: TypeAlias = NDArray[np.intp]
Flags: TypeAlias = NDArray[np.bool_]
# The worst roles for some effects, without some rows, if the conflicts at hand are ignored.
_Bound: TypeAlias = Callable[[Floats, frozenset[int]], Positions]

ROLES: tuple[Role, ...] = ("unfavourable", "favourable", "leading", "variable", "accidental")
ABSENT = -1
_UNFAVOURABLE, _FAVOURABLE, _LEADING, _VARIABLE, _ACCIDENTAL = range(len(ROLES))


class Governing(NamedTuple):
    """For each effect: the factor and role of each row, the expression's position, and a row that leads, or -1.

    A role is a position in `ROLES`, or `ABSENT`.
    """

    factors: Floats
    expression: Positions
    leading: Positions
    roles: Positions


class ExtremeSearch:
    def __init__(self, grouping: Grouping, expressions: Sequence[Expression]) -> None:
        self.sums = _Sums(grouping)
        self.searches = [_ExpressionSearch(self.sums, expression) for expression in expressions]

    def largest(self, effects: Floats) -> Governing:
        """Of equal values, that of the first expression."""
        roles, factors = self.searches[0].largest(effects)
        expression = np.zeros(effects.shape[1], np.intp)
        for position, search in enumerate(self.searches[1:], 1):
            other_roles, other_factors = search.largest(effects)
            better = ((other_factors - factors) * effects).sum(0) > 0
            roles, factors = np.where(better, other_roles, roles), np.where(better, other_factors, factors)
            expression[better] = position
        leads = roles == _LEADING
        return Governing(factors, expression, np.where(leads.any(0), leads.argmax(0), -1), roles)


class _Sums:
    """A grouping as matrices that add up the rows of each part, action, slot and family."""

    def __init__(self, grouping: Grouping) -> None:
        rows, actions = range(len(grouping.loads)), range(len(grouping.actions))
        self.grouping = grouping
        self.owner = np.array([grouping.owner[row] for row in rows], np.intp)
        self.standing = np.array([[load.standing] for load in grouping.loads])
        self.by_part = _adding([grouping.part[row] for row in rows], len(rows))
        self.by_action = _adding([action.rows for action in grouping.actions], len(rows))
        self.by_slot = _adding([grouping.slot[position] for position in actions], len(actions))
        self.by_family = _adding(grouping.families, len(actions))
        groups = [slot for slot in grouping.slots if len(slot) > 1]
        self.standing_groups = [np.array(slot) for slot in groups if grouping.actions[slot[0]].standing]
        self.optional_groups = [np.array(slot) for slot in groups if not grouping.actions[slot[0]].standing]
        shared = ([each for each in slot if each in family] for slot in groups for family in grouping.families)
        self.groups_in_a_family = [np.array(each) for each in shared if len(each) > 1]


class _Conflicts:
    """Some conflicts, with a matrix for each side."""

    def __init__(self, sums: _Sums, conflicts: Sequence[Conflict]) -> None:
        self.sums = sums
        self.conflicts = conflicts
        self.left = _adding([tuple(each.left) for each in conflicts], len(sums.owner))
        self.right = _adding([tuple(each.right) for each in conflicts], len(sums.owner))

    def broken(self, roles: Positions, promising: Flags) -> Iterator[tuple[Conflict, Flags]]:
        """Each conflict, with those of the `promising` columns that break it. The caller may strike columns off."""
        if not self.conflicts:
            return
        acting = (roles != ABSENT).astype(float)
        on_both_sides = (self.left @ acting > 0) & (self.right @ acting > 0) & promising
        for position in np.flatnonzero(on_both_sides.any(1)).tolist():
            involved = self.sums.by_action * (self.left[position] + self.right[position])
            broken = on_both_sides[position] & promising & ((involved @ acting > 0).sum(0) > 1)
            if broken.any():
                yield self.conflicts[position], broken

    def ways_to_heed(self, conflict: Conflict, barred: frozenset[int]) -> Iterator[frozenset[int]]:
        """What to bar: either side, or all but one of the actions that are on both."""
        grouping = self.sums.grouping
        yield conflict.left
        yield conflict.right
        left, right = ({grouping.owner[row] for row in side - barred} for side in (conflict.left, conflict.right))
        for position in sorted(left & right, reverse=True):
            yield (conflict.left | conflict.right).difference(grouping.actions[position].rows)


class _ExpressionSearch:
    def __init__(self, sums: _Sums, expression: Expression) -> None:
        self.sums = sums
        # A last column of zeros is the factor of ABSENT.
        self.factors = np.array(
            [[*(own[role].value if role in own else 0.0 for role in ROLES), 0.0] for own in expression.factors]
        )
        self.plain_role = np.array([[_ACCIDENTAL if "accidental" in own else _VARIABLE] for own in expression.factors])
        self.can_lead = bool(self.factors[:, _LEADING].any())
        self.rows = np.arange(len(self.factors))[:, None]
        local = [] if self.can_lead else [each for each in expression.conflicts if each.local]
        self.general = _Conflicts(sums, [each for each in expression.conflicts if self.can_lead or not each.local])
        self.places = [(sorted(rows), _Conflicts(sums, own)) for rows, own in _independent(local, sums.grouping)]
        self.steps = 0

    def largest(self, effects: Floats) -> tuple[Positions, Floats]:
        self.steps = 0
        optional = self._heeding(self.general, self._heeding_places, effects, frozenset())
        roles = np.where(self.sums.standing, self._standing_roles(effects), optional)
        return roles, self.factors[self.rows, roles]

    def _standing_roles(self, effects: Floats) -> Positions:
        """The sign decides, and not the larger product: a reduced factor can be below the favourable one."""
        roles = np.where(self.sums.by_part @ effects > 0, _UNFAVOURABLE, _FAVOURABLE)
        if not self.sums.standing_groups:
            return roles
        gains = self.sums.by_action @ (self.factors[self.rows, roles] * effects)
        return np.where(_is_best(gains, self.sums.standing_groups)[self.sums.owner], roles, ABSENT)

    def _heeding_places(self, effects: Floats, barred: frozenset[int]) -> Positions:
        roles = self._ignoring_conflicts(effects, barred)
        for rows, conflicts in self.places:
            own = np.zeros(effects.shape)
            own[rows] = effects[rows]
            roles[rows] = self._heeding(conflicts, self._ignoring_conflicts, own, barred)[rows]
        return roles

    def _heeding(self, conflicts: _Conflicts, bound: _Bound, effects: Floats, barred: frozenset[int]) -> Positions:
        best = np.full(effects.shape, ABSENT)
        best_total = np.zeros(effects.shape[1])
        pending: list[tuple[frozenset[int], Positions]] = [(barred, np.arange(effects.shape[1]))]
        while pending:
            self.steps += len(self.sums.by_action)
            if self.steps > MAX_STEPS:
                raise LimitExceeded("Too many of these actions exclude one another. Combine fewer of them at a time.")
            barred, columns = pending.pop()
            own = effects[:, columns]
            roles = bound(own, barred)
            totals = (self.factors[self.rows, roles] * own).sum(0)
            promising = totals > best_total[columns]
            for conflict, broken in conflicts.broken(roles, promising):
                pending += [(barred | more, columns[broken]) for more in conflicts.ways_to_heed(conflict, barred)]
                promising &= ~broken
            best[:, columns[promising]] = roles[:, promising]
            best_total[columns[promising]] = totals[promising]
        return best

    def _gains(self, role: Positions | int, effects: Floats, barred: frozenset[int]) -> tuple[Flags, Floats]:
        """The rows that would take part in a role, and what each action would then add."""
        factored = self.factors[self.rows, role] * effects
        taken = self.sums.by_part @ factored >= 0
        taken[list(barred)] = False
        return taken, self.sums.by_action @ (factored * taken)

    def _ignoring_conflicts(self, effects: Floats, barred: frozenset[int]) -> Positions:
        sums = self.sums
        taken, gains = self._gains(self.plain_role, effects, barred)
        acts = (gains > 0) & _is_best(gains, sums.optional_groups)
        if not self.can_lead:
            return np.where(acts[sums.owner] & taken, self.plain_role, ABSENT)
        taken_leading, gains_leading = self._gains(_LEADING, effects, barred)
        leads = self._leaders(gains_leading, sums.by_slot @ (gains * acts))
        acts &= sums.by_slot @ leads == 0
        roles = np.where(acts[sums.owner] & taken, self.plain_role, ABSENT)
        return np.where(leads[sums.owner] & taken_leading, _LEADING, roles)

    def _leaders(self, gains: Floats, displaced: Floats) -> Flags:
        """The actions of the family that adds most by leading. `displaced` is what each one's slot gives without."""
        by_family = self.sums.by_family
        able = (gains > 0) & (gains >= displaced) & _is_best(gains, self.sums.groups_in_a_family)
        added = np.where(by_family @ able > 0, by_family @ ((gains - displaced) * able), -1.0)
        leaders: Flags = able & (by_family[added.argmax(0)].T > 0)
        return leaders


def _independent(conflicts: Sequence[Conflict], grouping: Grouping) -> list[tuple[set[int], list[Conflict]]]:
    """The conflicts in sets that share no row, source or group, each with the rows that it bears on."""
    found: list[tuple[set[int], list[Conflict]]] = []
    for conflict in conflicts:
        actions = {each for row in conflict.left | conflict.right for each in grouping.slot[grouping.owner[row]]}
        rows, joined = {row for each in actions for row in grouping.actions[each].rows}, [conflict]
        for linked in [each for each in found if not rows.isdisjoint(each[0])]:
            found.remove(linked)
            rows, joined = rows | linked[0], linked[1] + joined
        found.append((rows, joined))
    return found


def _adding(sets: Sequence[Rows], size: int) -> Floats:
    """A row for each set, with 1 at the positions of its members."""
    matrix = np.zeros((len(sets), size))
    matrix[[n for n, members in enumerate(sets) for _ in members], [each for members in sets for each in members]] = 1
    return matrix


def _is_best(gains: Floats, groups: Sequence[Positions]) -> Flags:
    """False for all but the first of the largest in each group."""
    best = np.ones(gains.shape, bool)
    for group in groups:
        best[group] = np.arange(len(group))[:, None] == gains[group].argmax(0)
    return best
