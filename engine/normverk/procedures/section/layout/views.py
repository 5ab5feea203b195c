"""A profile drawn to scale: whole, or with the parts that a loading leaves ineffective."""

from __future__ import annotations

import cmath
import math
from collections.abc import Iterable

from normverk.document.drawing import ACCENT, ALERT, INK, MUTED, Canvas, Point
from normverk.numbers import readable
from normverk.procedures.section.geometry import lines_through
from normverk.procedures.section.outcome import Coordinates, SectionDetails

_WIDTH = 640
_ROOM = complex(440, 190)
_MARGIN = 34
_FOOT = 12
_FAINT, _PAPER = "#dfe3e7", "#fff"


def gross_view(details: SectionDetails, title: str) -> str:
    view = _ProfileView(details)
    view.dimensions()
    if "shear_centre" in details:
        view.centres(_points(details["shear_centre"])[0], details.get("x_axis_angle", 0))
    return view.finished(title)


def loading_view(details: SectionDetails, name: str, title: str) -> str:
    view, loading = _ProfileView(details), details["loadings"][name]
    for stiffener in _chains(loading["reduced"]):
        view.stroke(stiffener, 5, ACCENT, stroke_linecap="round")
        view.stroke(stiffener, 2, _PAPER, stroke_linecap="round")
    for lost in _chains(loading["ineffective"]):
        view.stroke(lost, 6, _PAPER)
        view.stroke(lost, 1.3, ALERT, stroke_dasharray="3 2.5")
    if "neutral_axis" in loading:
        view.neutral_axis(loading["neutral_axis"], top_compressed=name.endswith("positive"))
    return view.finished(title)


def _points(coordinates: Coordinates) -> list[complex]:
    return [complex(*coordinates[at : at + 2]) for at in range(0, len(coordinates), 2)]


def _chains(lines: Iterable[Coordinates]) -> list[list[complex]]:
    """Lines that follow one another become one stroke, so that dashes run on round a corner."""
    chains: list[list[complex]] = []
    for start, end in map(_points, lines):
        if chains and abs(chains[-1][-1] - start) < 1e-4:
            chains[-1].append(end)
        else:
            chains.append([start, end])
    return chains


def _bounds(points: list[complex]) -> tuple[complex, complex]:
    across, up = [point.real for point in points], [point.imag for point in points]
    return complex(min(across), min(up)), complex(max(across), max(up))


class _ProfileView:
    """The centre line with its parts numbered, to draw more on. Every view of a profile gets the same scale.

    Points are in mm. A nudge is in units of the drawing, with up positive.
    """

    def __init__(self, details: SectionDetails) -> None:
        sharp = [point for chain in _chains(details["lines"]) for point in chain]
        outline = _points(details["outline"]) if "outline" in details else sharp
        period = sharp[-1] - sharp[0] if details["ends"] == "repeating" else 0j
        self.low, self.high = _bounds(outline)
        low, high = _bounds([self.low, self.high, *_points(details.get("shear_centre", []))])
        self.scale = min(_ROOM.real / (high - low).real, _ROOM.imag / (high - low).imag)
        self.middle = (low + high) / 2
        self.height = round((high - low).imag * self.scale) + 2 * _MARGIN + _FOOT
        self.centroid = _points(details["centroid"])[0]
        self.canvas = Canvas()
        for shift in (period, -period) if period else ():
            self.stroke([point + shift for point in outline], 2, _FAINT)
        self.stroke(outline, 3, INK, stroke_linecap="round")
        self._labels = [self._number(number, chord, outline) for number, chord in enumerate(details["plates"], 1)]

    def at(self, point: complex, nudge: complex = 0j) -> Point:
        placed = ((point - self.middle) * self.scale + nudge).conjugate() + complex(_WIDTH, self.height - _FOOT) / 2
        return placed.real, placed.imag

    def stroke(self, points: list[complex], width: float, colour: str, **style: str) -> None:
        self.canvas.path(map(self.at, points), width, colour, stroke_linejoin="round", **style)

    def dimensions(self) -> None:
        corner = complex(self.high.real, self.low.imag)
        for start, end, away in ((self.low, corner, -26j), (corner, self.high, 44 + 0j)):
            tick = 3 * away / abs(away)
            self.canvas.line(self.at(start, away), self.at(end, away), 0.7, MUTED)
            for point in (start, end):
                self.canvas.line(self.at(point, away - tick), self.at(point, away + tick), 0.7, MUTED)
            place = self.at((start + end) / 2, away + (2 if away.real else 3) * tick)
            self._labels.append((place, readable(abs(end - start)), "start" if away.real else "middle"))

    def centres(self, shear_centre: complex, x_axis_angle: float) -> None:
        for name, turn in (("x", 0), ("y", 90)):
            along = cmath.rect(1, math.radians(x_axis_angle + turn))
            self._axis(self.at(self.centroid, -14 * along), self.at(self.centroid, 26 * along))
            self._labels.append((self.at(self.centroid, 33 * along), name, "middle"))
        self.canvas.circle(self.at(shear_centre), 5, _PAPER, stroke=ACCENT)
        self.canvas.circle(self.at(self.centroid), 2.5, ACCENT, stroke=ACCENT)

    def neutral_axis(self, height: float, *, top_compressed: bool) -> None:
        left, right = complex(self.low.real, height), complex(self.high.real, height)
        self._axis(self.at(left, -24), self.at(right, 24))
        edge = complex(self.high.real, self.high.imag if top_compressed else self.low.imag)
        self._labels.append((self.at(right, 28), "neutral axis", "start"))
        self._labels.append((self.at(edge, 28 + (9j if top_compressed else -9j)), "compressed", "start"))

    def finished(self, title: str) -> str:
        """The labels come last, so that nothing covers them."""
        for place, text, anchor in self._labels:
            self.canvas.text(place, text, 11, anchor, fill=MUTED)
        return self.canvas.svg(_WIDTH, self.height, title)

    def _axis(self, start: Point, end: Point) -> None:
        self.canvas.line(start, end, 0.8, ACCENT, stroke_dasharray="9 2 2 2")

    def _number(self, number: int, chord: Coordinates, outline: list[complex]) -> tuple[Point, str, str]:
        """A plate's number goes on the side away from the centroid."""
        start, end = _points(chord)
        beside, normal = start + 0.4 * (end - start), 1j * (end - start) / abs(end - start)
        outward = normal if ((beside - self.centroid) / normal).real >= 0 else -normal
        line = min((each for each in lines_through(outline) if each.length), key=lambda each: each.distance(beside))
        nearest = line.at(min(max(line.local(beside).real / line.length, 0), 1))
        return self.at(nearest, 11 * outward), str(number), "middle"
