"""A set's expressions, worked out for one table of actions. From here on, no rule is needed."""

from __future__ import annotations

import math
from collections.abc import Collection, Mapping
from dataclasses import dataclass
from typing import NamedTuple

from normverk.procedures.combine.actions import Action, ActionTable
from normverk.procedures.figures import tidy

UNFAVOURABLE, FAVOURABLE = "unfavourable", "favourable"
LEADING, VARIABLE, ACCIDENTAL = "leading", "variable", "accidental"


class Factor(NamedTuple):
    value: float
    terms: tuple[float, ...]

    @classmethod
    def of(cls, terms: Collection[float]) -> Factor:
        return cls(tidy(math.prod(terms)), tuple(terms))


class Conflict(NamedTuple):
    """No action of one side acts with another action of the other. An action may be on both sides."""

    left: frozenset[int]
    right: frozenset[int]
    reason: str = ""

    def is_broken_by(self, acting: Collection[int]) -> bool:
        left, right = self.left.intersection(acting), self.right.intersection(acting)
        return bool(left and right) and len(left | right) > 1


@dataclass(frozen=True, eq=False)
class Expression:
    """`roles` holds, for each action, the roles that it can have, each with a factor for each of its rows."""

    name: str
    roles: list[dict[str, tuple[Factor, ...]]]
    conflicts: list[Conflict]

    def effect(self, action: Action, position: int, role: str, column: str) -> float:
        factors = self.roles[position][role]
        return math.fsum(each.value * row.effects[column] for each, row in zip(factors, action.rows, strict=True))


class Combination(NamedTuple):
    """`roles` has the role of each action that takes part, by its position."""

    expression: Expression
    roles: Mapping[int, str]

    def leading(self, table: ActionTable) -> str | None:
        return next((table.actions[position].name for position, role in self.roles.items() if role == LEADING), None)

    def parts(self, table: ActionTable) -> dict[str, tuple[str, Factor]]:
        """The role and factor of each row that takes part, by its name."""
        return {
            row.name: (role, factor)
            for position, role in sorted(self.roles.items())
            for row, factor in zip(table.actions[position].rows, self.expression.roles[position][role], strict=True)
        }

    def factors(self, table: ActionTable) -> dict[str, float]:
        """The factor of every row, in the table's order."""
        parts = self.parts(table)
        return {row.name: parts[row.name][1].value if row.name in parts else 0.0 for row in table.rows}
