"""The real centre line, round its corners. Areas and moments are taken on it, and widths on the sharp one."""

from __future__ import annotations

import cmath
import math
from collections.abc import Iterable, Sequence
from itertools import accumulate, pairwise
from typing import NamedTuple

from normverk.procedures.section.geometry import Segment, lines_through
from normverk.procedures.section.profile import Profile

# Chords of this angle fall short of their arc by 0.04 %.
_CHORD_ANGLE = math.pi / 32
# A drawn corner with less than this share of the bend radius understates it, and is rounded like a sharp one.
_LEAST_DRAWN_RADIUS = 0.7

# The points of a corner, measured from its apex. A sharp one has the apex alone.
Bend = Sequence[complex]


class _Image(NamedTuple):
    """The real element that stands for the stretch between two shares of a sharp element's length."""

    start: float
    end: float
    real: Segment


class Outline:
    """`cramped` holds the corners that have no room for the whole `radius`, which is that of the centre line."""

    def __init__(self, lines: Sequence[Segment], profile: Profile, radius: float) -> None:
        self.cramped: list[complex] = []
        bends = self._bends(lines, profile, radius)
        self.is_sharp = all(len(bend) == 1 for bend in bends)
        self._images = {line: _images(line, bends[at - 1], bends[at]) for at, line in enumerate(lines)}
        self.lines = self.shape(lines)
        heights = [point.imag for line in self.lines for point in line]
        self.bottom, self.top = min(heights), max(heights)

    def shape(self, lines: Iterable[Segment]) -> list[Segment]:
        """What some sharp elements really are, from the middle of one corner to the middle of another."""
        return [image.real for line in lines for image in self._images[line]]

    def stretch(self, line: Segment, start: float, end: float) -> list[Segment]:
        """The same for a part of one element, between two shares of its length."""
        pieces = []
        for first, last, real in self._images[line]:
            if start <= first and last <= end:
                pieces.append(real)
            elif (high := min(last, end)) - (low := max(first, start)) > 1e-9:
                pieces.append(Segment(*(real.at((share - first) / (last - first)) for share in (low, high))))
        return pieces

    def _bends(self, lines: Sequence[Segment], profile: Profile, radius: float) -> list[Bend]:
        """The bend at the end of each element. The last is also that at the start of the first."""
        turns = [line.turn_to(following) for line, following in pairwise([*lines, lines[0]])]
        if profile.ends == "open":
            turns[-1] = 0.0
        drawn = [_drawn_at(line.end, profile, _LEAST_DRAWN_RADIUS * radius) for line in lines]
        legs = [
            0.0 if len(bend) > 1 else radius * math.tan(abs(turn) / 2) for bend, turn in zip(drawn, turns, strict=True)
        ]
        room = [
            min((line.length - abs(drawn[at - 1][-1]) - abs(drawn[at][0])) / max(legs[at - 1] + legs[at], 1e-9), 1)
            for at, line in enumerate(lines)
        ]
        bends = []
        for at, line in enumerate(lines):
            share = min(room[at], room[(at + 1) % len(lines)])
            if legs[at] > 1e-6 and share < 0.99:
                self.cramped.append(line.end)
            bends.append(_arc(line.direction, turns[at], share * legs[at]) if share * legs[at] > 1e-6 else drawn[at])
        return bends


def _drawn_at(apex: complex, profile: Profile, least_radius: float) -> Bend:
    shifts = (0, profile.period, -profile.period) if profile.ends == "repeating" else (0,)
    for corner in profile.drawn_corners:
        if corner.radius >= least_radius and any(abs(corner.apex + shift - apex) < 1e-6 for shift in shifts):
            return corner.points
    return (0j,)


def _arc(direction: complex, turn: float, leg: float) -> Bend:
    """`leg` is the distance from the apex to where the arc leaves the flat."""
    start = -leg * direction
    centre = start + 1j * direction * leg / math.tan(turn / 2)
    chords = 2 * math.ceil(abs(turn) / _CHORD_ANGLE / 2 - 1e-9) or 2
    return [centre + (start - centre) * cmath.rect(1, turn * step / chords) for step in range(chords + 1)]


def _first_half(bend: Bend) -> list[complex]:
    lines = lines_through(bend)
    points, left = [bend[0]], sum(line.length for line in lines) / 2
    for line in lines:
        if left > 1e-9:
            points.append(line.at(min(left / line.length, 1)))
        left -= line.length
    return points


def _images(line: Segment, before: Bend, after: Bend) -> list[_Image]:
    head = [line.start + point for point in reversed(_first_half(before[::-1]))]
    tail = [line.end + point for point in _first_half(after)]
    start, end = abs(before[-1]) / line.length, 1 - abs(after[0]) / line.length
    flat = [_Image(start, end, Segment(head[-1], tail[0]))] if end - start > 1e-9 else []
    return [*_spread(head, 0, start), *flat, *_spread(tail, end, 1)]


def _spread(points: list[complex], start: float, end: float) -> list[_Image]:
    """Half a bend, shared out by length over the stretch that it replaces."""
    if not (lines := lines_through(points)):
        return []
    reached = list(accumulate((line.length for line in lines), initial=0.0))
    shares = [start + (end - start) * length / reached[-1] for length in reached]
    return [_Image(*ends, line) for ends, line in zip(pairwise(shares), lines, strict=True)]
