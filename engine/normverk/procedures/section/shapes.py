"""Turn a request into a centre line."""

from __future__ import annotations

import cmath
import math
from dataclasses import dataclass, replace
from itertools import combinations

from normverk.errors import InvalidInput
from normverk.model import Bounds, Json
from normverk.numbers import rounded
from normverk.procedures.figures import read_number
from normverk.procedures.section.geometry import Line, extent, lines_through, moments

MAX_LENGTH = 100_000
DEFAULT_STRIP_WIDTH = 1000


@dataclass(frozen=True)
class Profile:
    """`ends` is open, closed or repeating. `webs` are known for the named shapes alone."""

    title: str
    lines: list[Line]
    ends: str = "open"
    edge_stiffeners: tuple[int, int] = (0, 0)
    webs: tuple[Line, ...] = ()
    strip_width: float | None = None

    @property
    def period(self) -> complex:
        return self.lines[-1].end - self.lines[0].start

    @property
    def copies(self) -> float:
        """How many times the centre line occurs in what the results are for."""
        return self.strip_width / abs(self.period) if self.strip_width else 1.0


def read_profile(request: Json, thickness: float) -> Profile:
    builders = {"trapezoid": _trapezoid, "hat": _hat, "c": _channel, "z": _zed, "centre_line": _centre_line}
    named = [name for name in builders if name in request]
    if len(named) != 1:
        raise InvalidInput(f"A section needs exactly one of {', '.join(builders)}, but this one has {len(named)}.")
    profile = builders[named[0]](request[named[0]])
    _require_thin_walls(profile, thickness)
    if profile.ends == "repeating":
        if "rotate" in request:
            raise InvalidInput("A sheet cannot be rotated. To turn it over, use the other sign of bending.")
        return replace(profile, strip_width=_length(request, "strip_width", DEFAULT_STRIP_WIDTH))
    if "strip_width" in request:
        raise InvalidInput("strip_width belongs to a sheet: a trapezoid, or a centre line with 'ends: repeating'.")
    if angle := read_number("rotate", request.get("rotate", 0), "deg", Bounds(-360, 360)):
        turn = cmath.rect(1, math.radians(angle))
        turned = [Line(start * turn, end * turn) for start, end in profile.lines]
        return replace(profile, title=f"{profile.title}, turned {rounded(angle)}°", lines=turned, webs=())
    return profile


def spot(point: complex) -> str:
    """A point as a message shows it."""
    return f"({rounded(round(point.real, 6))}, {rounded(round(point.imag, 6))})"


def _length(sizes: Json, name: str, default: float | None = None) -> float:
    return read_number(name, sizes.get(name, default), "mm", Bounds(max=MAX_LENGTH, above=0))


def _lip(sizes: Json) -> float:
    return read_number("lip", sizes.get("lip", 0), "mm", Bounds(0, MAX_LENGTH))


def _flange(start: complex, width: float, sizes: Json, side: str) -> list[complex]:
    """The points of a level flange, with its grooves."""
    name = f"{side}_grooves"
    if name not in sizes:
        return [start, start + width]
    count, opening, depth = int(sizes[name]["count"]), _length(sizes[name], "width"), _length(sizes[name], "depth")
    flat = (width - count * opening) / (count + 1)
    if flat <= 0 or depth >= _length(sizes, "height") / 2:
        raise InvalidInput(f"{name} must fit within the flange, and be less than half as deep as the profile.")
    tip = complex(opening / 2, -depth if side == "top" else depth)
    starts = (start + flat + position * (flat + opening) for position in range(count))
    return [start, *(at + step for at in starts for step in (0, tip, opening)), start + width]


def _trapezoid(sizes: Json) -> Profile:
    height, pitch, top, bottom = (_length(sizes, name) for name in ("height", "pitch", "top_width", "bottom_width"))
    if max(top, bottom) >= pitch:
        raise InvalidInput("Each flange of a trapezoid must be narrower than its pitch.")
    rise = complex((pitch - top - bottom) / 2, height)
    points = [*_flange(0j, bottom, sizes, "bottom"), *_flange(bottom + rise, top, sizes, "top"), complex(pitch)]
    return Profile("Trapezoidal sheet", lines_through(points), "repeating", webs=(Line(0j, rise),) * 2)


def _hat(sizes: Json) -> Profile:
    height, top, brim = (_length(sizes, name) for name in ("height", "top_width", "brim_width"))
    opening, lip = _length(sizes, "opening", top), _lip(sizes)
    rise = complex((opening - top) / 2, height)
    points = [0j, complex(brim), *_flange(brim + rise, top, sizes, "top"), brim + opening, 2 * brim + opening]
    if lip:
        points = [lip * 1j, *points, points[-1] + lip * 1j]
    lips = int(lip > 0)
    return Profile("Hat profile", lines_through(points), edge_stiffeners=(lips, lips), webs=(Line(0j, rise),) * 2)


def _channel(sizes: Json) -> Profile:
    return _lipped("C profile", sizes, bottom_side=1)


def _zed(sizes: Json) -> Profile:
    return _lipped("Z profile", sizes, bottom_side=-1)


def _lipped(title: str, sizes: Json, bottom_side: int) -> Profile:
    height, top, lip = _length(sizes, "height"), _length(sizes, "width"), _lip(sizes)
    bottom = _length(sizes, "bottom_width", top)
    angle = read_number("lip_angle", sizes.get("lip_angle", 90), "deg", Bounds(10, 170))
    points = [complex(bottom_side * bottom), 0j, height * 1j, complex(top, height)]
    if lip:
        fold = cmath.rect(lip, math.radians(angle))
        points = [points[0] + complex(bottom_side * fold.real, fold.imag), *points, points[-1] + fold.conjugate()]
    lips = int(lip > 0)
    return Profile(title, lines_through(points), edge_stiffeners=(lips, lips), webs=(Line(0j, height * 1j),))


def _centre_line(given: Json) -> Profile:
    bounds, ends = Bounds(-MAX_LENGTH, MAX_LENGTH), given.get("ends", "open")
    points = [complex(*(read_number("points", each, "mm", bounds) for each in point)) for point in given["points"]]
    if ends == "closed" and points[0] != points[-1]:
        points.append(points[0])
    period = points[-1] - points[0]
    if ends == "repeating" and (abs(period.imag) > 1e-6 or abs(period.real) < 1e-6):
        raise InvalidInput("A repeating centre line must end level with its start, one pitch away.")
    if ends != "open" and "edge_stiffeners" in given:
        raise InvalidInput(f"A {ends} centre line has no edges, and so no edge_stiffeners.")
    if ends == "open" and len(points) > 3 and "edge_stiffeners" not in given:
        raise InvalidInput(
            "Say how many elements at each end of the centre line form an edge stiffener: "
            "'edge_stiffeners: [1, 1]' for two lips, or [0, 0] if the end elements are flanges."
        )
    first, last = map(int, given.get("edge_stiffeners", (0, 0)))
    if first + last >= len(points) - 1:
        raise InvalidInput("The edge_stiffeners take up the whole centre line, and leave nothing to stiffen.")
    return Profile("Profile by its centre line", lines_through(points), ends, (first, last))


def _require_thin_walls(profile: Profile, thickness: float) -> None:
    lines = profile.lines
    for line in lines:
        if line.length < max(thickness, 1e-3):
            raise InvalidInput(
                f"The element from {spot(line.start)} to {spot(line.end)} is shorter than the sheet is thick. "
                "Give each corner as one sharp point, and check the units."
            )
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
