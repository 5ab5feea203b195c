"""A profile as the method sees it: straight elements between sharp corners."""

from __future__ import annotations

from dataclasses import dataclass
from itertools import combinations
from typing import NamedTuple

from normverk.errors import InvalidInput
from normverk.procedures.section.geometry import Segment, extent, moments, spot
from normverk.procedures.section.request import Ends


class DrawnCorner(NamedTuple):
    """A corner that the user gave as an arc or a chamfer. `points` are measured from `apex`, where its flats meet."""

    apex: complex
    points: tuple[complex, ...]
    radius: float


@dataclass(frozen=True)
class Profile:
    """`webs` are known for the named shapes alone. Given points may be out of line by `tolerance`; theirs are not."""

    title: str
    lines: list[Segment]
    ends: Ends = "open"
    edge_stiffeners: tuple[int, int] = (0, 0)
    webs: tuple[Segment, ...] = ()
    strip_width: float | None = None
    tolerance: float = 0.0
    drawn_corners: tuple[DrawnCorner, ...] = ()

    @property
    def period(self) -> complex:
        return self.lines[-1].end - self.lines[0].start

    @property
    def copies(self) -> float:
        """How many times the centre line occurs in what the results are for."""
        return self.strip_width / abs(self.period) if self.strip_width else 1.0

    def starting_at(self, position: int) -> list[Segment]:
        """The elements of a tube or a sheet, from another of them."""
        return [*self.lines[position:], *(line.shifted(self.period) for line in self.lines[:position])]


def require_lengths(lines: list[Segment], least: float) -> None:
    for line in lines:
        if line.length < max(least, 1e-3):
            raise InvalidInput(
                f"The element from {spot(line.start)} to {spot(line.end)} is shorter than the sheet is thick, "
                "and no part of a rounded corner. Leave out one of its points, and check the units."
            )


def require_thin_walls(profile: Profile, thickness: float) -> None:
    lines = profile.lines
    require_lengths(lines, thickness)
    if extent(lines, moments(lines, 1).major_axis * 1j) < max(thickness, 1e-3):
        raise InvalidInput("The centre line is flat, or no deeper than the sheet is thick. It is no profile.")
    if profile.ends == "repeating":
        lines = [*lines, *(line.shifted(profile.period) for line in lines)]
    for (position, one), (later, other) in combinations(enumerate(lines), 2):
        adjoin = later - position == 1 or (profile.ends == "closed" and later - position == len(lines) - 1)
        if abs(one.direction + other.direction) < 1e-6 if adjoin else one.touches(other, 1e-6):
            raise InvalidInput(
                f"The centre line runs into itself, at the element from {spot(other.start)} to {spot(other.end)}. "
                "Check the dimensions. For a tube, give a centre_line with 'ends: closed'."
            )
