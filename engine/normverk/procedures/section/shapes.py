"""Turn a request into a centre line."""

from __future__ import annotations

import cmath
import math
from dataclasses import replace

from normverk import remedies
from normverk.errors import InvalidInput
from normverk.model import Bounds
from normverk.numbers import rounded
from normverk.procedures.figures import read_number
from normverk.procedures.section.geometry import Segment, lines_through
from normverk.procedures.section.profile import Profile, require_lengths
from normverk.procedures.section.request import (
    CentreLine,
    Ends,
    GrooveSizes,
    HatSizes,
    LippedSizes,
    SectionRequest,
    Size,
    TrapezoidSizes,
)

MAX_LENGTH = 100_000
DEFAULT_STRIP_WIDTH = 1000
# In thicknesses. Points that are each off by half a thickness, across and up, are out of line by less.
_OUT_OF_LINE = 1.5
_SHAPES = ("trapezoid", "hat", "c", "z", "centre_line")


def read_profile(request: SectionRequest, thickness: float) -> Profile:
    profile = _shape(request, thickness)
    if profile.ends == "repeating":
        if "rotate" in request:
            raise InvalidInput("A sheet cannot be rotated. To turn it over, use the other sign of bending.")
        return replace(profile, strip_width=_length("strip_width", request.get("strip_width", DEFAULT_STRIP_WIDTH)))
    if "strip_width" in request:
        raise InvalidInput("strip_width belongs to a sheet: a trapezoid, or a centre line with 'ends: repeating'.")
    if angle := read_number("rotate", request.get("rotate", 0), "deg", Bounds(-360, 360)):
        turn = cmath.rect(1, math.radians(angle))
        turned = [Segment(start * turn, end * turn) for start, end in profile.lines]
        return replace(profile, title=f"{profile.title}, turned {rounded(angle)}°", lines=turned, webs=())
    return profile


def _shape(request: SectionRequest, thickness: float) -> Profile:
    if (named := sum(name in request for name in _SHAPES)) != 1:
        raise InvalidInput(f"A section needs exactly one of {', '.join(_SHAPES)}, but this one has {named}.")
    if "trapezoid" in request:
        return _trapezoid(request["trapezoid"])
    if "hat" in request:
        return _hat(request["hat"])
    if "c" in request:
        return _lipped("C profile", request["c"], bottom_side=1)
    if "z" in request:
        return _lipped("Z profile", request["z"], bottom_side=-1)
    return _centre_line(request["centre_line"], _OUT_OF_LINE * thickness)


def _length(name: str, size: Size) -> float:
    return read_number(name, size, "mm", Bounds(max=MAX_LENGTH, above=0))


def _lip(sizes: HatSizes | LippedSizes) -> float:
    return read_number("lip", sizes.get("lip", 0), "mm", Bounds(0, MAX_LENGTH))


def _flange(start: complex, width: float, grooves: GrooveSizes | None, *, side: str, height: float) -> list[complex]:
    """The points of a level flange, with its grooves."""
    if grooves is None:
        return [start, start + width]
    count, opening, depth = (
        int(grooves["count"]),
        _length("width", grooves["width"]),
        _length("depth", grooves["depth"]),
    )
    flat = (width - count * opening) / (count + 1)
    if flat <= 0 or depth >= height / 2:
        raise InvalidInput(f"{side}_grooves must fit within the flange, and be less than half as deep as the profile.")
    tip = complex(opening / 2, -depth if side == "top" else depth)
    starts = (start + flat + position * (flat + opening) for position in range(count))
    return [start, *(at + step for at in starts for step in (0, tip, opening)), start + width]


def _trapezoid(sizes: TrapezoidSizes) -> Profile:
    height, pitch = _length("height", sizes["height"]), _length("pitch", sizes["pitch"])
    top, bottom = _length("top_width", sizes["top_width"]), _length("bottom_width", sizes["bottom_width"])
    if max(top, bottom) >= pitch:
        raise InvalidInput("Each flange of a trapezoid must be narrower than its pitch.")
    rise = complex((pitch - top - bottom) / 2, height)
    points = [
        *_flange(0j, bottom, sizes.get("bottom_grooves"), side="bottom", height=height),
        *_flange(bottom + rise, top, sizes.get("top_grooves"), side="top", height=height),
        complex(pitch),
    ]
    return Profile("Trapezoidal sheet", lines_through(points), "repeating", webs=(Segment(0j, rise),) * 2)


def _hat(sizes: HatSizes) -> Profile:
    height, top = _length("height", sizes["height"]), _length("top_width", sizes["top_width"])
    brim, opening = _length("brim_width", sizes["brim_width"]), _length("opening", sizes.get("opening", top))
    rise = complex((opening - top) / 2, height)
    crown = _flange(brim + rise, top, sizes.get("top_grooves"), side="top", height=height)
    points = [0j, complex(brim), *crown, brim + opening, 2 * brim + opening]
    if lip := _lip(sizes):
        points = [lip * 1j, *points, points[-1] + lip * 1j]
    lips = int(lip > 0)
    return Profile("Hat profile", lines_through(points), edge_stiffeners=(lips, lips), webs=(Segment(0j, rise),) * 2)


def _lipped(title: str, sizes: LippedSizes, bottom_side: int) -> Profile:
    height, top, lip = _length("height", sizes["height"]), _length("width", sizes["width"]), _lip(sizes)
    bottom = _length("bottom_width", sizes.get("bottom_width", top))
    angle = read_number("lip_angle", sizes.get("lip_angle", 90), "deg", Bounds(10, 170))
    points = [complex(bottom_side * bottom), 0j, height * 1j, complex(top, height)]
    if lip:
        fold = cmath.rect(lip, math.radians(angle))
        points = [points[0] + complex(bottom_side * fold.real, fold.imag), *points, points[-1] + fold.conjugate()]
    lips = int(lip > 0)
    return Profile(title, lines_through(points), edge_stiffeners=(lips, lips), webs=(Segment(0j, height * 1j),))


def _centre_line(given: CentreLine, tolerance: float) -> Profile:
    bounds, ends = Bounds(-MAX_LENGTH, MAX_LENGTH), given.get("ends", "open")
    points = [complex(*(read_number("points", each, "mm", bounds) for each in point)) for point in given["points"]]
    lines = lines_through(_joined_up(points, ends, tolerance))
    if ends != "open" and "edge_stiffeners" in given:
        raise InvalidInput(f"A {ends} centre line has no edges, and so no edge_stiffeners.")
    if ends == "open" and len(lines) > 2 and "edge_stiffeners" not in given:
        raise InvalidInput(
            "Say how many elements at each end of the centre line form an edge stiffener: "
            f"{remedies.COUNT_EDGE_STIFFENERS} if the end elements are flanges."
        )
    first, last = map(int, given.get("edge_stiffeners", (0, 0)))
    if first + last >= len(lines):
        raise InvalidInput("The edge_stiffeners take up the whole centre line, and leave nothing to stiffen.")
    require_lengths(lines, 0)
    return Profile("Profile by its centre line", lines, ends, (first, last), tolerance=tolerance)


def _joined_up(points: list[complex], ends: Ends, tolerance: float) -> list[complex]:
    """A tube ends at its start and a wave level with it, where the measured points may be slightly off."""
    period = points[-1] - points[0]
    if ends == "closed":
        return [*(points[:-1] if abs(period) <= tolerance else points), points[0]]
    if ends == "repeating":
        if abs(period.imag) > tolerance or abs(period.real) < 1e-6:
            raise InvalidInput("A repeating centre line must end level with its start, one pitch away.")
        return [*points[:-1], complex(points[-1].real, points[0].imag)]
    return points
