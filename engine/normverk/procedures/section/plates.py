"""Group the elements of a centre line into plates, and find what holds each edge."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from normverk.errors import InvalidInput
from normverk.procedures.section.geometry import Line, extent
from normverk.procedures.section.shapes import Profile, spot

# An offset of this share of a length still counts as in line, so that rounded coordinates do.
_STRAIGHT = 1e-3
_MOST_ELEMENTS_IN_GROOVE = 5

Run = tuple[Line, ...]


class Edge(NamedTuple):
    """What lies along an edge of a plate: nothing, another plate or an edge stiffener.

    `outermost` says that the profile ends with it, so that the edge is free if it is too weak.
    """

    lines: Run = ()
    stiffener: bool = False
    outermost: bool = True


class Plate(NamedTuple):
    """What lies between two corners: flats in one line, with grooves between them."""

    lines: Run
    grooves: tuple[Run, ...] = ()
    edges: tuple[Edge, Edge] = (Edge(), Edge())
    in_stiffener: bool = False

    @property
    def chord(self) -> Line:
        return Line(self.lines[0].start, self.lines[-1].end)


def find_plates(profile: Profile) -> list[Plate]:
    return _open_plates(profile) if profile.ends == "open" else _endless_plates(profile)


def _open_plates(profile: Profile) -> list[Plate]:
    lines, (first, last) = profile.lines, profile.edge_stiffeners
    cut = len(lines) - last
    for position in {first, cut} - {0, len(lines)}:
        if _in_line(lines[position - 1], lines[position]):
            raise InvalidInput(f"An edge stiffener must start at a corner, but {spot(lines[position].start)} is none.")
    head, tail = _merged(lines[:first]), _merged(lines[cut:])
    body = _grouped(lines[first:cut], lines)
    before, after = ([Plate((line,), in_stiffener=True) for line in run] for run in (head, tail))
    plates = [*before, *body, *after]

    def edge(own: int, other: int) -> Edge:
        if not 0 <= other < len(plates):
            return Edge()
        if plates[other].in_stiffener and not plates[own].in_stiffener:
            return Edge(head if other < own else tail, stiffener=True)
        return Edge(plates[other].lines, outermost=other in {0, len(plates) - 1})

    return [plate._replace(edges=(edge(at, at - 1), edge(at, at + 1))) for at, plate in enumerate(plates)]


def _endless_plates(profile: Profile) -> list[Plate]:
    """The user may have started within a plate. A start at a corner gives the fewest."""
    lines = profile.lines
    starts = ([*lines[at:], *(line.shifted(profile.period) for line in lines[:at])] for at in range(len(lines)))
    plates = min((_grouped(each, lines) for each in starts), key=len)
    edges = [Edge(plate.lines, outermost=False) for plate in plates]
    return [plate._replace(edges=(edges[at - 1], edges[(at + 1) % len(edges)])) for at, plate in enumerate(plates)]


def _in_line(one: Line, later: Line) -> bool:
    start, end = map(one.local, later)
    ahead = end.real > start.real > one.length * (1 - _STRAIGHT)
    return ahead and max(abs(start.imag), abs(end.imag)) < _STRAIGHT * end.real


def _merged(lines: Sequence[Line]) -> Run:
    merged: list[Line] = []
    for line in lines:
        merged.append(Line(merged.pop().start, line.end) if merged and _in_line(merged[-1], line) else line)
    return tuple(merged)


def _grouped(lines: Sequence[Line], whole: Sequence[Line]) -> list[Plate]:
    plates: list[Plate] = []
    rest = _merged(lines)
    while rest:
        groove = _groove(plates[-1].lines[-1], rest, whole) if plates else ()
        taken, rest = rest[: len(groove) + 1], rest[len(groove) + 1 :]
        if groove:
            plates[-1] = Plate(plates[-1].lines + taken, (*plates[-1].grooves, groove))
        else:
            plates.append(Plate(taken))
    return plates


def _groove(flat: Line, following: Run, whole: Sequence[Line]) -> Run:
    """A detour that comes back to the flat's line, and is less than half as deep as the profile."""
    for count in range(2, min(_MOST_ELEMENTS_IN_GROOVE + 1, len(following))):
        if _in_line(flat, following[count]):
            detour = following[:count]
            return detour if extent(detour, flat.direction) < extent(whole, flat.direction) / 2 else ()
    return ()
