"""The extremes that an analysis of a beam reports, and their names."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from normverk.procedures.statics.cubics import TIE, Floats
from normverk.procedures.statics.lines import LEFT, RIGHT, SAME_PLACE, Effect, Sections
from normverk.procedures.statics.mesh import BeamStructure
from normverk.procedures.statics.peaks import Search

UNITS = {Effect.MOMENT: "kN*m", Effect.SHEAR: "kN", Effect.REACTION: "kN", Effect.DEFLECTION: "mm"}
ENDS = ((1, "max", "Largest"), (-1, "min", "Smallest"))


class Extreme(NamedTuple):
    """A result, and the side that has it. `sign` is that of the side, which a magnitude does not show."""

    title: str
    effect: Effect
    side: int
    sign: int
    as_magnitude: bool = False

    @property
    def shown_sign(self) -> int:
        return 1 if self.as_magnitude else self.sign


def main_searches(structure: BeamStructure) -> list[Search]:
    """For both signs of the moment and of the shear, along the whole beam."""
    everywhere = range(len(structure.stretches))
    return [Search(effect, sign, everywhere) for effect in (Effect.MOMENT, Effect.SHEAR) for sign in (1, -1)]


class Reported:
    """The sections that a request names, which are listed before the loads are placed on them."""

    def __init__(self, structure: BeamStructure, at: Sequence[float]) -> None:
        self.structure = structure
        self.at = at
        self._rows: dict[tuple[Effect, float, int], int] = {}
        self._reactions = [self.rows(Effect.REACTION, x) for x in structure.supports]
        self._moments = [self.rows(Effect.MOMENT, x) for x in at]
        self._shears = [self.rows(Effect.SHEAR, x) for x in at]

    def rows(self, effect: Effect, x: float) -> list[int]:
        """The rows of a section, which is listed if it is new. The shear has one for each face."""
        faces = [face for face, end in ((LEFT, 0), (RIGHT, self.structure.length)) if face * (end - x) > SAME_PLACE]
        wanted = faces if effect == Effect.SHEAR else faces[-1:]
        return [self._rows.setdefault((effect, x, face), len(self._rows)) for face in wanted]

    @property
    def sections(self) -> Sections:
        return Sections.listed(list(self._rows))

    def extremes(self, effects: Floats, main: Sequence[int]) -> dict[str, Extreme]:
        """`main` are the sides where `main_searches` ended."""
        values, count = effects.tolist(), len(effects) // 2

        def worst(title: str, effect: Effect, rows: Sequence[int], sign: int) -> Extreme:
            return Extreme(title, effect, first_worst(values, [row + count * (sign < 0) for row in rows]), sign)

        shear = first_worst(values, main[2:4])
        found = {
            "moment_max": Extreme("Largest sagging moment", Effect.MOMENT, main[0], 1),
            "moment_min": Extreme("Largest hogging moment", Effect.MOMENT, main[1], -1),
            "shear_max": Extreme("Largest shear, of either sign", Effect.SHEAR, shear, 1 - 2 * (shear >= count), True),
        }
        every_support = [rows[0] for rows in self._reactions]
        wanted = [("reaction", "reaction", Effect.REACTION, every_support)]
        for number, rows in enumerate(self._reactions, 1):
            wanted.append((f"reaction_{number}", f"reaction at support {number}", Effect.REACTION, rows))
        for number, (x, moment, shears) in enumerate(zip(self.at, self._moments, self._shears, strict=True), 1):
            wanted.append((f"section_{number}_moment", f"moment at {x:g} m", Effect.MOMENT, moment))
            wanted.append((f"section_{number}_shear", f"shear at {x:g} m", Effect.SHEAR, shears))
        for name, what, effect, rows in wanted:
            found |= {f"{name}_{end}": worst(f"{word} {what}", effect, rows, sign) for sign, end, word in ENDS}
        return found


def first_worst(values: Sequence[float], sides: Sequence[int]) -> int:
    if len(sides) == 1:
        return sides[0]
    highest = max(values[side] for side in sides)
    return next(side for side in sides if values[side] >= highest - TIE * abs(highest))
