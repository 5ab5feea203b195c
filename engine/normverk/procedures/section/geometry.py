"""Straight line elements and their moments. A point is a complex number: across + up·j, in mm."""

from __future__ import annotations

import cmath
from collections.abc import Iterable, Sequence
from itertools import pairwise
from typing import NamedTuple

from normverk.numbers import rounded


def cross(first: complex, second: complex) -> float:
    return (first.conjugate() * second).imag


class Segment(NamedTuple):
    start: complex
    end: complex

    @property
    def length(self) -> float:
        return abs(self.end - self.start)

    @property
    def direction(self) -> complex:
        return (self.end - self.start) / self.length

    def at(self, share: float) -> complex:
        return self.start + share * (self.end - self.start)

    def local(self, point: complex) -> complex:
        """The point's distance along the line from its start, and to its left."""
        return (point - self.start) / self.direction

    def turn_to(self, other: Segment) -> float:
        """The change of direction, in radians and anticlockwise."""
        return cmath.phase(other.direction / self.direction)

    def shifted(self, by: complex) -> Segment:
        return Segment(self.start + by, self.end + by)

    def touches(self, other: Segment, gap: float) -> bool:
        """Whether the lines cross, or come within `gap` of each other."""
        if self._straddled_by(other) and other._straddled_by(self):
            return True
        return min(*map(self.distance, other), *map(other.distance, self)) <= gap

    def _straddled_by(self, other: Segment) -> bool:
        low, high = sorted(self.local(point).imag for point in other)
        return low < -1e-9 and high > 1e-9

    def distance(self, point: complex) -> float:
        local = self.local(point)
        return abs(local - min(max(local.real, 0), self.length))


# Elements that follow one another.
Chain = tuple[Segment, ...]


def chord_of(lines: Sequence[Segment]) -> Segment:
    return Segment(lines[0].start, lines[-1].end)


def spot(point: complex) -> str:
    """A point as a message shows it."""
    return f"({rounded(round(point.real, 6))}, {rounded(round(point.imag, 6))})"


def lines_through(points: Iterable[complex]) -> list[Segment]:
    return [Segment(*ends) for ends in pairwise(points)]


def product_integral(length: float, first: Sequence[float], second: Sequence[float]) -> float:
    """The integral along a line of two linear functions, each given by its end values."""
    return length * (first[0] * (2 * second[0] + second[1]) + first[1] * (second[0] + 2 * second[1])) / 6


class Moments(NamedTuple):
    """Second moments are about the centroid: `horizontal` about the horizontal axis."""

    area: float
    centroid: complex
    horizontal: float
    vertical: float
    product: float

    def about(self, direction: complex) -> float:
        cos, sin = direction.real, direction.imag
        return self.horizontal * cos**2 + self.vertical * sin**2 - 2 * self.product * sin * cos

    @property
    def major_axis(self) -> complex:
        return cmath.rect(1, cmath.phase(complex(self.horizontal - self.vertical, -2 * self.product)) / 2)


def moments(lines: Sequence[Segment], thickness: float) -> Moments:
    length = sum(line.length for line in lines)
    centroid = sum(line.length * line.at(0.5) for line in lines) / length
    horizontal = vertical = product = 0.0
    for line in lines:
        start, end = line.shifted(-centroid)
        across, up = (start.real, end.real), (start.imag, end.imag)
        horizontal += product_integral(line.length, up, up)
        vertical += product_integral(line.length, across, across)
        product += product_integral(line.length, across, up)
    return Moments(thickness * length, centroid, thickness * horizontal, thickness * vertical, thickness * product)


def extent(lines: Iterable[Segment], direction: complex) -> float:
    """How deep the lines are, at right angles to a direction."""
    offsets = [cross(direction, point) for line in lines for point in line]
    return max(offsets) - min(offsets)
