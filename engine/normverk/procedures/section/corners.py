"""Find the arcs and chamfers in a given centre line, since widths are measured to where the flats would meet."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import replace

from normverk.errors import InvalidInput
from normverk.procedures.section.geometry import Segment, cross, lines_through
from normverk.procedures.section.profile import DrawnCorner, Profile

_LEAST_TURN, _MOST_TURN = math.radians(15), math.radians(140)
_MOST_ELEMENTS = 40
# An arc of up to this many times the largest radius is still known for one, so that the excess can be reported.
_OVERSIZE = 5


def sharpened(profile: Profile, largest_radius: float, thickness: float) -> Profile:
    """The profile with a sharp corner for each drawn one. `largest_radius` is that of the centre line."""
    lines, is_open = profile.lines, profile.ends == "open"
    if not is_open:  # The longest element is surely a flat, and closes the round as well.
        lines = profile.starting_at(max(range(len(lines)), key=lambda at: profile.lines[at].length))
        lines.append(lines[0].shifted(profile.period))
    search = _CornerSearch(lines, largest_radius, thickness, is_open=is_open)
    flats, joints, corners = [0], [], []
    while (flat := flats[-1]) < len(lines) - 1:
        following, corner = search.after(flat)
        flats.append(following)
        joints.append(corner.apex if corner else lines[flat].end)
        corners += [corner] if corner else []
    if not corners:
        return profile
    points = [lines[0].start, *joints, lines[-1].end] if is_open else [joints[-1] - profile.period, *joints]
    first, last = profile.edge_stiffeners
    stiffeners = _flats_among(first, flats), _flats_among(last, [len(lines) - 1 - at for at in flats])
    if sum(stiffeners) >= len(flats):
        raise InvalidInput("The edge_stiffeners take up every flat of the centre line, and leave nothing to stiffen.")
    return replace(profile, lines=lines_through(points), edge_stiffeners=stiffeners, drawn_corners=tuple(corners))


def _flats_among(count: int, flats: list[int]) -> int:
    """How many of the first `count` elements from one end are flats, which have the positions in `flats`."""
    if count not in flats and count - 1 not in flats:
        raise InvalidInput(
            f"An edge stiffener of {count} elements ends within a rounded corner. "
            "Count every element that you give, those of its corners too."
        )
    return sum(at < count for at in flats)


class _CornerSearch:
    def __init__(self, lines: Sequence[Segment], largest_radius: float, thickness: float, *, is_open: bool) -> None:
        self.lines = lines
        self.largest_radius = largest_radius
        self.thickness = thickness
        # A corner may leave next to nothing of a lip, which is a flat all the same.
        self.weights = [line.length for line in lines]
        if is_open:
            self.weights[0] = self.weights[-1] = math.inf

    def after(self, flat: int) -> tuple[int, DrawnCorner | None]:
        """The next flat, and the corner that leads to it if one is drawn."""
        later = range(flat + 2, min(flat + 2 + _MOST_ELEMENTS, len(self.lines)))
        found = {at: corner for at in later if (corner := self._between(flat, at))}
        following = max(found, key=lambda at: (round(self.weights[at], 6), at), default=flat + 1)
        return following, found.get(following)

    def _between(self, first: int, last: int) -> DrawnCorner | None:
        before, *bend, after = self.lines[first : last + 1]
        turn = abs(before.turn_to(after))
        lengths = [line.length for line in bend]
        is_arc = len(bend) > 1 and max(lengths) <= 2 * min(lengths) + self.thickness
        is_chamfer = max(lengths) <= 0.75 * min(self.weights[first], self.weights[last])
        if not _LEAST_TURN <= turn <= _MOST_TURN or not (is_arc or is_chamfer):
            return None
        across, sine = after.start - before.end, cross(before.direction, after.direction)
        legs = cross(across, after.direction) / sine, cross(before.direction, across) / sine
        reach = self.largest_radius * max(math.tan(turn / 2), 1) + self.thickness
        reach *= _OVERSIZE if is_arc and len(bend) > 2 and is_chamfer else 1
        if min(legs) <= 1e-6 or max(legs) > min(reach, 2 * min(legs) + self.thickness):
            return None
        apex = before.end + legs[0] * before.direction
        points = [before.end, *(line.end for line in bend)]
        if not self._within(points, [before.end, apex, after.start, before.end], math.copysign(1, sine)):
            return None
        gap = min(line.distance(apex) for line in bend)
        radius = min(sum(legs) / 2 / math.tan(turn / 2), gap / (1 / math.cos(turn / 2) - 1))
        return DrawnCorner(apex, tuple(point - apex for point in points), radius)

    def _within(self, points: list[complex], triangle: list[complex], inner_side: float) -> bool:
        sides = lines_through(triangle)
        return all(inner_side * side.local(point).imag >= -self.thickness for side in sides for point in points)
