"""What a code spares an action, by whether it leads or accompanies."""

from __future__ import annotations

from collections.abc import Collection
from dataclasses import replace
from itertools import combinations

from normverk.procedures.combine.categories import Categories
from normverk.procedures.combine.definition import Relief
from normverk.procedures.combine.expressions import Conflict, Expression, Factor, Role
from normverk.procedures.combine.grouping import Grouping


def relieved(expression: Expression, categories: Categories, grouping: Grouping) -> list[Expression]:
    """The expression with the code's reliefs. One in which nothing leads has no action to tell from the rest."""
    found = [expression]
    for relief in categories.definition.get("reliefs", ()):
        if rows := _rows(expression, relief["of"], categories, grouping):
            shares = {row: categories.number(relief["accompanying"]["rule"], grouping.loads[row]) for row in rows}
            conflicts = _conflicts(expression, relief, categories, grouping)
            found = [part for each in found for part in _split(_reduced(each, shares), rows, conflicts)]
    return found


def _rows(
    expression: Expression, wanted: Collection[str], categories: Categories, grouping: Grouping
) -> frozenset[int]:
    able = (row for row, own in enumerate(expression.factors) if "leading" in own)
    return frozenset(row for row in able if categories.of(grouping.loads[row]) in wanted)


def _conflicts(expression: Expression, relief: Relief, categories: Categories, grouping: Grouping) -> list[Conflict]:
    """A part acts as a whole, so each side takes in the whole parts of its rows."""
    sides = [
        frozenset(each for row in _rows(expression, side, categories, grouping) for each in grouping.part[row])
        for side in relief.get("leads_with_one_of", ())
    ]
    return [Conflict(left, right, relief["reason"]) for left, right in combinations(sides, 2) if left and right]


def _reduced(expression: Expression, shares: dict[int, float]) -> Expression:
    factors = [dict(own) for own in expression.factors]
    for row, share in shares.items():
        if "variable" in factors[row]:
            factors[row]["variable"] = Factor.of((*factors[row]["variable"].terms, share))
    return replace(expression, factors=factors)


def _split(expression: Expression, rows: frozenset[int], conflicts: list[Conflict]) -> list[Expression]:
    """In one, the rows may lead and the conflicts hold. In the other, they only accompany."""
    if not conflicts:
        return [expression]
    factors: list[dict[Role, Factor]] = [dict(own) for own in expression.factors]
    for row in rows:
        factors[row]["leading"] = factors[row].get("variable", factors[row]["leading"])
    return [
        replace(expression, conflicts=[*expression.conflicts, *conflicts]),
        replace(expression, factors=factors, never_leading=expression.never_leading | rows),
    ]
