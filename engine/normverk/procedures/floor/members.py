"""The largest moment and shear that a load can cause in a simply supported member of a beam floor.

A member's influence surface is its influence line times the share that reaches it from the side. Both factors peak
independently, so the worst position has a closed form.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import Literal, NamedTuple

from normverk.procedures.floor.details import MemberData

EFFECTS = ("moment", "shear")

_LAYOUTS_TRIED = 25
# With more, the load acts as if it were direct, to within 0.1 %.
_MOST_PANELS = 40


class Spread(NamedTuple):
    """A load in one direction: a `point`, a `pair` of points `size` apart, or `even` over `size`."""

    form: Literal["point", "pair", "even"]
    size: float = 0


class Footprint(NamedTuple):
    """`intensity` is in kN, kN/m or kN/m², as none, one or both of its spreads are even."""

    intensity: float
    first: Spread
    second: Spread


POINT = Spread("point")
ENDLESS = Spread("even", math.inf)
UNIT_POINT = Footprint(1, POINT, POINT)
UNIT_UNIFORM = Footprint(1, ENDLESS, ENDLESS)


class Member(NamedTuple):
    """A beam shares load with its neighbours, `width` away, by the lever rule. A strip takes all that stands on it.

    With `panel`, the load arrives through cross beams that far apart, and through one on each support.
    """

    name: str
    span: float
    width: float
    strip: bool = False
    panel: float | None = None

    def to_dict(self) -> MemberData:
        return {"name": self.name, "span": self.span, "width": self.width, "strip": self.strip, "panel": self.panel}

    def largest(self, effect: str, load: Footprint, joints: Sequence[float] = ()) -> float:
        """With the load turned along or across the member, whichever is worse. `joints` are those of cross beams."""

        def along(spread: Spread) -> float:
            if effect == "shear":
                return self._shear(spread)
            return max(self._moment_at(joint, spread) for joint in joints) if joints else self._moment(spread)

        turns = (load.first, load.second), (load.second, load.first)
        return load.intensity * max(along(lengthwise) * self._share(sideways) for lengthwise, sideways in turns)

    def equivalent(self, effect: str, load: Footprint) -> float:
        """The uniform load that has the same largest effect."""
        # Cross beams change neither a reaction, nor the ratio for a load that is in one piece.
        paired = effect == "moment" and "pair" in (load.first.form, load.second.form)
        layouts = self._layouts() if paired else [[]]
        return max(self.largest(effect, load, each) / self.largest(effect, UNIT_UNIFORM, each) for each in layouts)

    def _layouts(self) -> list[list[float]]:
        """Where the inner cross beams may stand. That is open, unless the span is a whole number of panels."""
        span, panel = self.span, self.panel
        if panel is None or not 1 < span / panel <= _MOST_PANELS:
            return [[]]
        if abs(span / panel - (count := round(span / panel))) < 1e-6:
            shifts = [count % 2 / 2]
        else:
            shifts = [step / (2 * _LAYOUTS_TRIED) for step in range(_LAYOUTS_TRIED + 1)]
        return [_joints(span, panel, span / 2 + shift * panel) for shift in shifts]

    def _moment_at(self, joint: float, spread: Spread) -> float:
        """At a cross beam the influence line is the same triangle as under direct load."""
        peak, size = joint * (self.span - joint) / self.span, min(spread.size, self.span)
        if spread.form == "even":
            return peak * size * (1 - size / (2 * self.span))
        return peak * max(1, 2 - size / max(joint, self.span - joint)) if spread.form == "pair" else peak

    def _moment(self, spread: Spread) -> float:
        span, size = self.span, min(spread.size, self.span)
        if spread.form == "even":
            return size * (2 * span - size) / 8
        if spread.form == "pair":
            return max(span / 4, (span - size / 2) ** 2 / (2 * span))
        return span / 4

    def _shear(self, spread: Spread) -> float:
        size = min(spread.size, self.span)
        if spread.form == "even":
            return size * (1 - size / (2 * self.span))
        return 2 - size / self.span if spread.form == "pair" else 1

    def _share(self, spread: Spread) -> float:
        if spread.form == "point":
            return 1
        if spread.form == "pair" and self.strip:
            return 2 if spread.size <= self.width else 1
        if spread.form == "pair":
            return max(1, 2 - spread.size / self.width)
        if self.strip:
            return min(spread.size, self.width)
        size = min(spread.size, 2 * self.width)
        return size * (1 - size / (4 * self.width))


def _joints(span: float, panel: float, one: float) -> list[float]:
    reach = math.ceil(span / panel)
    return [joint for step in range(-reach, reach) if 0 < (joint := one + step * panel) < span]


def beam_floor(primary_span: float, primary_spacing: float, secondary_spacing: float, strip: float) -> list[Member]:
    return [
        Member("slab", secondary_spacing, strip, strip=True),
        Member("secondary beam", primary_spacing, secondary_spacing),
        Member("primary beam", primary_span, primary_spacing, panel=secondary_spacing),
    ]
