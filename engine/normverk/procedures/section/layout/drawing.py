"""The drawing of a profile, to scale: whole, or with its ineffective parts."""

from __future__ import annotations

import cmath
import math
from collections.abc import Sequence

from markupsafe import Markup

from normverk.document.jinja import render
from normverk.model import Json
from normverk.numbers import readable

_WIDTH = 640
_ROOM = complex(440, 190)
_MARGIN = 34


def _points(coordinates: Sequence[float]) -> list[complex]:
    return [complex(*coordinates[at : at + 2]) for at in range(0, len(coordinates), 2)]


class _Frame:
    """From millimetres to the drawing, where y runs downward. Every view of a profile gets the same scale."""

    def __init__(self, details: Json) -> None:
        points = [point for line in details["lines"] for point in _points(line)]
        self.low, self.high = self._corners(points)
        low, high = self._corners([*points, *_points(details.get("shear_centre", ()))])
        size = high - low
        self.scale = min(_ROOM.real / size.real, _ROOM.imag / size.imag)
        self.middle = (low + high) / 2
        self.height = round(size.imag * self.scale) + 2 * _MARGIN + 12

    @staticmethod
    def _corners(points: list[complex]) -> tuple[complex, complex]:
        across, up = [point.real for point in points], [point.imag for point in points]
        return complex(min(across), min(up)), complex(max(across), max(up))

    def at(self, point: complex, nudge: complex = 0j) -> Json:
        """`nudge` is in units of the drawing, with up positive."""
        placed = ((point - self.middle) * self.scale + nudge).conjugate() + complex(_WIDTH, self.height - 12) / 2
        return {"x": round(placed.real, 1), "y": round(placed.imag, 1)}

    def stroke(self, *places: Json) -> str:
        return "M" + "L".join(f"{each['x']} {each['y']}" for each in places)

    def path(self, lines: Sequence[Sequence[float]], shift: complex = 0j) -> str:
        return "".join(self.stroke(*(self.at(point + shift) for point in _points(line))) for line in lines)


def drawing(details: Json, title: str, loading: Json | None = None, compressed_side: str = "") -> Markup:
    frame, lines = _Frame(details), details["lines"]
    period = _points(lines[-1])[1] - _points(lines[0])[0] if details["ends"] == "repeating" else 0j
    view: Json = {
        "title": title,
        "width": _WIDTH,
        "height": frame.height,
        "profile": frame.path(lines),
        "neighbours": frame.path(lines, period) + frame.path(lines, -period) if period else "",
        "ineffective": frame.path(loading["ineffective"]) if loading else "",
        "reduced": frame.path(loading["reduced"]) if loading else "",
        "labels": _numbers(frame, details),
        "axes": [],
        "dimensions": [],
        "marks": [],
    }
    if loading is None:
        _add_gross_marks(view, frame, details)
    elif "neutral_axis" in loading:
        _add_neutral_axis(view, frame, loading["neutral_axis"], compressed_side == "positive")
    return render("section.svg", **view)


def _numbers(frame: _Frame, details: Json) -> list[Json]:
    """Each plate's number, on the side away from the centroid."""
    (centroid,) = _points(details["centroid"])
    labels = []
    for number, chord in enumerate(details["plates"], 1):
        start, end = _points(chord)
        beside, normal = start + 0.4 * (end - start), 1j * (end - start) / abs(end - start)
        outward = normal if ((beside - centroid) / normal).real >= 0 else -normal
        labels.append(frame.at(beside, 11 * outward) | {"text": str(number), "anchor": "middle"})
    return labels


def _add_gross_marks(view: Json, frame: _Frame, details: Json) -> None:
    low, high = frame.low, frame.high
    corner, size = complex(high.real, low.imag), high - low
    for start, end, away, length in ((low, corner, -26j, size.real), (corner, high, 44, size.imag)):
        tick = 3 * away / abs(away)
        view["dimensions"].append(frame.stroke(frame.at(start, away), frame.at(end, away)))
        view["dimensions"] += [
            frame.stroke(frame.at(at, away - tick), frame.at(at, away + tick)) for at in (start, end)
        ]
        label = frame.at((start + end) / 2, away + (2 if away.real else 3) * tick)
        view["labels"].append(label | {"text": readable(length), "anchor": "start" if away.real else "middle"})
    if "shear_centre" not in details:
        return
    (centroid,), (shear_centre,) = _points(details["centroid"]), _points(details["shear_centre"])
    for name, turn in (("x", 0), ("y", 90)):
        along = cmath.rect(1, math.radians(details["x_axis_angle"] + turn))
        view["axes"].append(frame.stroke(frame.at(centroid, -14 * along), frame.at(centroid, 26 * along)))
        view["labels"].append(frame.at(centroid, 33 * along) | {"text": name, "anchor": "middle"})
    view["marks"] = [frame.at(shear_centre) | {"filled": False}, frame.at(centroid) | {"filled": True}]


def _add_neutral_axis(view: Json, frame: _Frame, height: float, top_compressed: bool) -> None:
    left, right = complex(frame.low.real, height), complex(frame.high.real, height)
    view["axes"].append(frame.stroke(frame.at(left, -24), frame.at(right, 24)))
    view["labels"].append(frame.at(right, 28) | {"text": "neutral axis", "anchor": "start"})
    edge = complex(frame.high.real, frame.high.imag if top_compressed else frame.low.imag)
    view["labels"].append(
        frame.at(edge, 28 + (9j if top_compressed else -9j)) | {"text": "compressed", "anchor": "start"}
    )
