"""Where things are on the floor, in metres."""

from __future__ import annotations

import re
from typing import NamedTuple

from normverk.errors import InvalidInput, UnknownName, quoted
from normverk.library.values import is_blank
from normverk.model import Bounds
from normverk.numbers import rounded
from normverk.procedures.figures import within
from normverk.procedures.floor.reading import figure
from normverk.procedures.floor.request import Coordinate, GridRequest, PlaceRequest

SLACK = 1e-6
# Also catches millimetres that were typed without their unit.
_COORDINATE = Bounds(min=-2000, max=2000)

GridLines = dict[str, dict[str, float]]


class Extent(NamedTuple):
    """A rectangle, which may have shrunk to a line or a point."""

    x0: float
    x1: float
    y0: float
    y1: float

    @property
    def sides(self) -> list[float]:
        """The shorter first."""
        return sorted([self.x1 - self.x0, self.y1 - self.y0])

    def holds(self, other: Extent) -> bool:
        return min(other.x0 - self.x0, self.x1 - other.x1, other.y0 - self.y0, self.y1 - other.y1) > -SLACK

    def overlaps(self, other: Extent) -> bool:
        return min(other.x1 - self.x0, self.x1 - other.x0, other.y1 - self.y0, self.y1 - other.y0) > SLACK

    def widened(self, width: float) -> Extent:
        """A centre line as a band."""
        if self.y0 == self.y1:
            return self._replace(y0=self.y0 - width / 2, y1=self.y1 + width / 2)
        return self._replace(x0=self.x0 - width / 2, x1=self.x1 + width / 2)

    def __str__(self) -> str:
        x, y = (" to ".join(dict.fromkeys(rounded(end, 6) for end in ends)) for ends in (self[:2], self[2:]))
        return f"x = {x} m, y = {y} m"


def read_grid(typed: GridRequest | None) -> GridLines:
    grid: GridLines = {}
    for axis in "xy":
        lines = (typed or {}).get(axis) or {}
        with within(f"Grid lines along {axis}", "grid", axis):
            found = {str(name): figure(str(name), value, "m", _COORDINATE) for name, value in lines.items()}
            if len(set(found.values())) < len(found):
                raise InvalidInput("Two lines have the same position.")
        grid[axis] = dict(sorted(found.items(), key=lambda line: line[1]))
    return grid


def read_extent(data: PlaceRequest, grid: GridLines) -> Extent | None:
    """From `grid`, or from `x` and `y`. None if none of them is given."""
    given = [key for key in ("grid", "x", "y") if not is_blank(data.get(key))]
    if not given:
        return None
    if given == ["grid"]:
        with within("", "grid"):
            return _between_lines(data["grid"] or "", grid)
    if given != ["x", "y"]:
        raise InvalidInput("Give a place either as grid, or as both x and y.")
    return Extent(*_ends("x", data["x"]), *_ends("y", data["y"]))


def read_surface(data: PlaceRequest, grid: GridLines) -> Extent | None:
    extent = read_extent(data, grid)
    if extent and extent.sides[0] < SLACK:
        raise InvalidInput(f"{extent} has no surface. Give a range both ways, as x: [0, 12] and y: [0, 6].")
    return extent


def require_inside(extent: Extent, area: Extent | None) -> None:
    if area is None:
        raise InvalidInput("It has a place, but its area has none. Give the area its grid, or its x and y.")
    if not area.holds(extent):
        raise InvalidInput(
            f"Its place ({extent}) is outside its area ({area}). Move it, or give it under the right area."
        )


def _ends(axis: str, typed: Coordinate) -> tuple[float, float]:
    if isinstance(typed, list) and len(typed) != 2:
        raise InvalidInput(f"{axis} is one position or [from, to], not a list of {len(typed)}. Use decimal points.")
    ends = [figure(axis, end, "m", _COORDINATE) for end in (typed if isinstance(typed, list) else [typed])]
    return min(ends), max(ends)


def _between_lines(text: str, grid: GridLines) -> Extent:
    halves = [re.split(r"[-–]", half) for half in re.split(r"[/;]", text)]
    if len(halves) != 2 or max(map(len, halves)) > 2:
        raise InvalidInput(f"{quoted(text)} names no grid lines. Write it like 1-4/A-C, with the lines along x first.")
    ends: list[float] = []
    for axis, half in zip("xy", halves, strict=True):
        names = [name.strip() for name in half]
        for name in names:
            if name not in grid[axis]:
                known = ", ".join(grid[axis]) or "none yet"
                raise UnknownName(f"There is no grid line {quoted(name)} along {axis}. The survey's grid has {known}.")
        positions = [grid[axis][name] for name in names]
        ends += [min(positions), max(positions)]
    return Extent(*ends)
