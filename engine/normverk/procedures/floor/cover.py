"""The q that an area's free loads need, alone and together with P."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from normverk.model import TOLERANCE, Json
from normverk.procedures.floor.members import EFFECTS, UNIT_POINT, Footprint, Member


class FreeLoad(NamedTuple):
    """`footprint` is as much of it as q and P must cover."""

    name: str
    footprint: Footprint
    lasting: bool


class Demand(NamedTuple):
    """The worst loading for one effect in one member, named after its largest load.

    All three figures are uniform loads, `point` for 1 kN of P.
    """

    member: str
    effect: str
    load: str
    alone: bool
    needed: float
    lasting: float
    point: float

    def beside(self, point_load: float) -> float:
        rest = self.needed - point_load * self.point
        return rest if rest > self.needed * TOLERANCE else 0.0

    def utilisation(self, q: float, point_load: float) -> float | None:
        """None if there is a load, but nothing to cover it with."""
        provided = q + point_load * self.point
        return self.needed / provided if provided > 1e-9 else None if self.needed else 0.0


def demands(members: Sequence[Member], loads: Sequence[FreeLoad]) -> list[Demand]:
    """All lasting loads act at once, each at its worst position, and with them the worst of the brief ones."""
    found = []
    for member in members if loads else ():
        for effect in EFFECTS:
            sizes = [(member.equivalent(effect, load.footprint), load) for load in loads]
            lasting = sum(size for size, load in sizes if load.lasting)
            brief = [(size, load) for size, load in sizes if not load.lasting]
            size, worst = max(brief or sizes, key=lambda each: each[0])
            needed = lasting + (size if brief else 0)
            name = worst.name
            if brief and lasting > size:
                name = max((each for each in sizes if each[1].lasting), key=lambda each: each[0])[1].name
            alone = len(sizes) - len(brief) + bool(brief) == 1
            point = member.equivalent(effect, UNIT_POINT)
            found.append(Demand(member.name, effect, name, alone, needed, lasting, point))
    return found


def describe_cover(found: Sequence[Demand], q: float | None, point_load: float | None) -> Json:
    """A row for each demand, and the rows that decide. What needs q or P is None until they are chosen."""
    rows: list[Json] = [
        {
            "member": demand.member,
            "effect": demand.effect,
            "load": demand.load,
            "alone": demand.alone,
            "least_q": demand.needed,
            "least_q_with_P": None if point_load is None else demand.beside(point_load),
            "utilisation": None if q is None or point_load is None else demand.utilisation(q, point_load),
        }
        for demand in found
    ]
    deciding: Json = {}
    for key in ("least_q", "least_q_with_P", "utilisation"):
        # Rounded, so that noise does not choose between equals.
        ranks = [round(row[key], 9) for row in rows if row[key] is not None]
        deciding[key] = rows[ranks.index(max(ranks))] if ranks and len(ranks) == len(rows) else None
    covered = None
    if rows and q is not None and point_load is not None:
        covered = deciding["utilisation"] is not None and all(row["utilisation"] <= 1 + TOLERANCE for row in rows)
    return {"rows": rows, "covered": covered, **deciding}
