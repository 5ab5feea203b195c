"""Group the elements of a centre line into plates, and find what holds each edge."""

from __future__ import annotations

import math
from collections.abc import Sequence
from itertools import chain
from typing import NamedTuple

from normverk.errors import InvalidInput
from normverk.procedures.section.geometry import Chain, Segment, chord_of, extent, spot
from normverk.procedures.section.profile import Profile

# An offset of this share of a length is only the rounding of coordinates.
_STRAIGHT = 1e-3
_MOST_FLATS_IN_GROOVE = 7
_MOST_STARTS = 40
# A plate goes on across a groove or a fold if it turns by less than the first, and across a crease by the second.
_FOLD_TURN, _CREASE_TURN = math.radians(25), math.radians(12)


class PlateEdge(NamedTuple):
    """What lies along an edge of a plate: nothing, another plate, or an edge stiffener of some flats.

    `outermost` says that the profile ends with it, so that the edge is free if it is too weak.
    """

    lines: Chain = ()
    stiffener_flats: int = 0
    outermost: bool = True


class Plate(NamedTuple):
    """What lies between two corners: flats that go on in one direction, with grooves between them.

    `folds` are those of the grooves after which the plate goes on beside its former line.
    `creases` are kinks too slight to be corners.
    """

    lines: Chain
    grooves: tuple[Chain, ...] = ()
    folds: tuple[Chain, ...] = ()
    creases: tuple[complex, ...] = ()
    edges: tuple[PlateEdge, PlateEdge] = (PlateEdge(), PlateEdge())
    in_stiffener: bool = False

    @property
    def chord(self) -> Segment:
        return chord_of(self.lines)


def find_plates(profile: Profile) -> list[Plate]:
    return _open_plates(profile) if profile.ends == "open" else _endless_plates(profile)


def _open_plates(profile: Profile) -> list[Plate]:
    lines, (first, last) = profile.lines, profile.edge_stiffeners
    cut = len(lines) - last
    for position in {first, cut} - {0, len(lines)}:
        if _continues(lines[position - 1], lines[position]):
            raise InvalidInput(f"An edge stiffener must start at a corner, but {spot(lines[position].start)} is none.")
    head, tail = _flats(lines[:first], profile.tolerance), _flats(lines[cut:], profile.tolerance)
    before, after = ([Plate(flat, in_stiffener=True) for flat in flats] for flats in (head, tail))
    plates = [*before, *_grouped(lines[first:cut], profile), *after]

    def edge(own: int, other: int) -> PlateEdge:
        if not 0 <= other < len(plates):
            return PlateEdge()
        if plates[other].in_stiffener and not plates[own].in_stiffener:
            flats = head if other < own else tail
            return PlateEdge(tuple(chain(*flats)), len(flats))
        return PlateEdge(plates[other].lines, outermost=other in {0, len(plates) - 1})

    return [plate._replace(edges=(edge(at, at - 1), edge(at, at + 1))) for at, plate in enumerate(plates)]


def _endless_plates(profile: Profile) -> list[Plate]:
    """The user may have started within a plate. A start at a corner gives the fewest."""
    starts = list(range(len(profile.lines)))
    if len(starts) > _MOST_STARTS:  # The sharpest turns between the longest elements are surely corners.
        lines = profile.lines
        starts.sort(key=lambda at: -abs(lines[at - 1].turn_to(lines[at])) * (lines[at - 1].length + lines[at].length))
    groupings = (_grouped(profile.starting_at(at), profile) for at in starts[:_MOST_STARTS])
    plates = min(groupings, key=lambda found: (len(found), sum(len(each.folds + each.creases) for each in found)))
    edges = [PlateEdge(plate.lines, outermost=False) for plate in plates]
    return [plate._replace(edges=(edges[at - 1], edges[(at + 1) % len(edges)])) for at, plate in enumerate(plates)]


def _continues(one: Segment, later: Segment) -> bool:
    start, end = map(one.local, later)
    ahead = end.real > start.real > one.length * (1 - _STRAIGHT)
    return ahead and max(abs(start.imag), abs(end.imag)) < _STRAIGHT * end.real


def _bulge(lines: Sequence[Segment]) -> float:
    """How far the lines stray from the straight one between their ends."""
    chord = chord_of(lines)
    return max(chord.distance(point) for line in lines for point in line) if chord.length else math.inf


def _flats(lines: Sequence[Segment], tolerance: float) -> list[Chain]:
    """Elements that are only slightly out of line keep their places, but count as one flat."""
    flats: list[Chain] = []
    for line in lines:
        if flats and _continues(flats[-1][-1], line):
            flats[-1] = (*flats[-1][:-1], Segment(flats[-1][-1].start, line.end))
        elif flats and _bulge([*flats[-1], line]) < tolerance and abs(flats[-1][-1].turn_to(line)) < 2 * _FOLD_TURN:
            flats[-1] += (line,)
        else:
            flats.append((line,))
    return flats


def _grouped(lines: Sequence[Segment], profile: Profile) -> list[Plate]:
    flats = _flats(lines, profile.tolerance)
    plates, at = [Plate(flats[0])], 1
    while at < len(flats):
        plate, chords = plates[-1], [chord_of(flat) for flat in flats[at - 1 : at + _MOST_FLATS_IN_GROOVE + 1]]
        in_groove = _groove_flats(chords, profile)
        count = in_groove or _fold_flats(chords, profile)
        detour, flat = tuple(chain(*flats[at : at + count])), flats[at + count]
        longer = plate._replace(lines=plate.lines + detour + flat)
        if count:
            folds = plate.folds if in_groove else (*plate.folds, detour)
            plates[-1] = longer._replace(grooves=(*plate.grooves, detour), folds=folds)
        elif _is_crease(plate.chord, chords[1], profile):
            plates[-1] = longer._replace(creases=(*plate.creases, flat[0].start))
        else:
            plates.append(Plate(flat))
        at += count + 1
    return plates


def _goes_on(flat: Segment, later: Segment) -> bool:
    return abs(flat.turn_to(later)) < _FOLD_TURN and flat.local(later.start).real > flat.length / 2


def _groove_flats(flats: list[Segment], profile: Profile) -> int:
    """How many flats after the first make a detour back to its line, less than half as deep as the profile."""
    flat = flats[0]
    for at, later in enumerate(flats[3:], 3):
        if _continues(flat, later) or (_goes_on(flat, later) and _bulge([flat, later]) < profile.tolerance):
            shallow = extent(flats[1:at], flat.direction) < extent(profile.lines, flat.direction) / 2
            return at - 1 if shallow else 0
    return 0


def _fold_flats(flats: list[Segment], profile: Profile) -> int:
    """How many flats after the first make a small detour to a line beside its own. Named shapes have none."""
    if not profile.tolerance:
        return 0
    flat = flats[0]
    room = min(extent(profile.lines, flat.direction * turn) for turn in (1, 1j)) / 2
    offsets = {
        at - 1: _bulge([flat, later])
        for at, later in enumerate(flats[2:], 2)
        if _goes_on(flat, later) and extent(flats[1:at], flat.direction) < room and _is_short(flats[1:at], flat, later)
    }
    return min(offsets, key=offsets.__getitem__, default=0)


def _is_short(detour: list[Segment], before: Segment, after: Segment) -> bool:
    """A single step may lie near one end of its plate."""
    longest, (narrow, wide) = max(each.length for each in detour), sorted((before.length, after.length))
    return longest < narrow or (len(detour) == 1 and longest < wide / 3)


def _is_crease(chord: Segment, flat: Segment, profile: Profile) -> bool:
    turn, bulge = abs(chord.turn_to(flat)), _bulge([chord, flat])
    is_slight = turn < _CREASE_TURN or (turn < _FOLD_TURN and bulge < 2 * profile.tolerance)
    return bool(profile.tolerance) and is_slight and bulge < extent(profile.lines, chord.direction) / 4
