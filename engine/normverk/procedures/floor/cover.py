"""The q that an area's free loads need, alone and together with P."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from normverk.model import TOLERANCE, passes
from normverk.procedures.floor.details import CoverData, CoverFigure, DemandData
from normverk.procedures.floor.members import EFFECTS, UNIT_POINT, Footprint, Member
from normverk.procedures.floor.request import Duration


class FreeLoad(NamedTuple):
    """`footprint` is as much of it as q and P must cover."""

    name: str
    footprint: Footprint
    duration: Duration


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
        if provided > 1e-9:
            return self.needed / provided
        return None if self.needed else 0.0


def demands(
    members: Sequence[Member], loads: Sequence[FreeLoad], at_once: Mapping[Duration, int | None]
) -> list[Demand]:
    """Of each duration the worst loads act, as many as `at_once` says, each at its worst position."""
    return [_demand(member, effect, loads, at_once) for member in members if loads for effect in EFFECTS]


def _demand(member: Member, effect: str, loads: Sequence[FreeLoad], at_once: Mapping[Duration, int | None]) -> Demand:
    def acting(duration: Duration) -> dict[str, float]:
        sizes = {each.name: member.equivalent(effect, each.footprint) for each in loads if each.duration == duration}
        worst = set(sorted(sizes, key=sizes.__getitem__, reverse=True)[: at_once[duration]])
        return {name: size for name, size in sizes.items() if name in worst}

    long, short = acting("long"), acting("short")
    lasting, brief = sum(long.values()), sum(short.values())
    larger = short if short and brief >= lasting else long
    return Demand(
        member=member.name,
        effect=effect,
        load=max(larger, key=larger.__getitem__),
        alone=len(long) + len(short) == 1,
        needed=lasting + brief,
        lasting=lasting,
        point=member.equivalent(effect, UNIT_POINT),
    )


def describe_cover(found: Sequence[Demand], q: float | None, point_load: float | None) -> CoverData:
    rows: list[DemandData] = [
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
    covered = None
    if rows and q is not None and point_load is not None:
        covered = all(row["utilisation"] is not None and passes(row["utilisation"]) for row in rows)
    return {
        "rows": rows,
        "covered": covered,
        "least_q": _deciding(rows, "least_q"),
        "least_q_with_P": _deciding(rows, "least_q_with_P"),
        "utilisation": _deciding(rows, "utilisation"),
    }


def _deciding(rows: list[DemandData], key: CoverFigure) -> DemandData | None:
    # Rounded, so that noise does not choose between equals.
    ranks = [round(value, 9) for row in rows if (value := row[key]) is not None]
    return rows[ranks.index(max(ranks))] if ranks and len(ranks) == len(rows) else None
