"""A set's expressions, worked out for some loads. From here on, no rule is needed."""

from __future__ import annotations

import math
from collections.abc import Collection, Mapping
from dataclasses import dataclass
from typing import Literal, NamedTuple, TypeAlias

from normverk.procedures.combine.grouping import Grouping
from normverk.procedures.figures import tidy

Role: TypeAlias = Literal["unfavourable", "favourable", "leading", "variable", "accidental"]


class Factor(NamedTuple):
    value: float
    terms: tuple[float, ...]

    @classmethod
    def of(cls, terms: Collection[float]) -> Factor:
        return cls(tidy(math.prod(terms)), tuple(terms))


class Conflict(NamedTuple):
    """No row of one side acts with a row of the other, unless both are of one action. A row may be on both sides.

    A `local` one concerns the rows of one place.
    """

    left: frozenset[int]
    right: frozenset[int]
    reason: str = ""
    local: bool = False

    def is_broken_by(self, acting: Collection[int], grouping: Grouping) -> bool:
        left, right = self.left.intersection(acting), self.right.intersection(acting)
        return bool(left and right) and len({grouping.owner[row] for row in left | right}) > 1


@dataclass(frozen=True, eq=False)
class Expression:
    """`factors` holds, for each row, the factor of each role that it can have."""

    name: str
    factors: list[dict[Role, Factor]]
    conflicts: list[Conflict]
    never_leading: frozenset[int] = frozenset()

    def has_factor(self, row: int) -> bool:
        return any(factor.value for factor in self.factors[row].values())


class Combination(NamedTuple):
    """`roles` has the role of each row that takes part."""

    grouping: Grouping
    expression: Expression
    roles: Mapping[int, Role]

    @property
    def leading(self) -> str | None:
        owners = sorted({self.grouping.owner[row] for row, role in self.roles.items() if role == "leading"})
        return " + ".join(self.grouping.actions[position].name for position in owners) or None

    @property
    def factors(self) -> tuple[float, ...]:
        """The factor of every row."""
        rows = enumerate(self.expression.factors)
        return tuple(own[self.roles[row]].value if row in self.roles else 0.0 for row, own in rows)
