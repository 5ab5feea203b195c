"""Read the beam of a request: its shape along the bridge, and the girders across it."""

from __future__ import annotations

import math
from contextlib import suppress
from functools import lru_cache
from itertools import pairwise
from typing import Literal

import numpy as np

from normverk.errors import InvalidInput, LimitExceeded, MissingInput, quoted
from normverk.evaluation.calculation import Calculation
from normverk.library.rulebook import Rulebook
from normverk.model import TOLERANCE, Bounds
from normverk.numbers import exact, split_unit
from normverk.procedures.beam.shapes import BeamRequest
from normverk.procedures.figures import read_number, within
from normverk.procedures.load_models.across import CrossSection
from normverk.procedures.load_models.rules import MAX_VALUE, WIDEST_DECK
from normverk.procedures.load_models.spans import LONGEST, SHORTEST, read_numbers, spans_of
from normverk.procedures.statics.mesh import BeamStructure
from normverk.units import conversion

MAX_GIRDERS = 30
MAX_DEPTH_RATIO = 20
# The cross-section of a deck that is wider than this share of its span bends too much to be called rigid.
_WIDEST_RIGID = 0.5
_LOG_DEPTH_OF_A_STEP = 0.03
# No beam spans further, in m, so a longer span is likely to be in mm.
_LONGEST_LIKELY = 500
_LOAD_UNITS = {"uniform": "kN/m", "point": "kN"}


def read_structure(calculation: Calculation, request: BeamRequest) -> BeamStructure:
    with within("", "spans"):
        spans = spans_of(calculation, request.get("spans"))
    if max(spans) > _LONGEST_LIKELY:
        calculation.warn("range", f"A span is {max(spans):g} m. If you meant mm, write that unit after the number.")
    with within("", "overhangs"):
        left, right = (_overhang(typed) for typed in request.get("overhangs") or (0, 0))
    bare = BeamStructure(spans, (left, right))
    with within("", "hinges"):
        hinges = tuple(sorted(on_beam("hinges", x, bare) for x in read_numbers("hinges", request.get("hinges"), "m")))
        if len(hinges) > len(spans):
            raise InvalidInput("With more hinges than spans, the beam is a mechanism.", ["hinges"])
    with within("", "depths"):
        depths = _depths(calculation, request.get("depths") or [], bare)
    stiffness = None
    if (typed := request.get("stiffness")) is not None:
        with within("", "stiffness"):
            stiffness = read_with_unit(calculation, "stiffness", typed, "kN*m^2", Bounds(1e-6, 1e15))
    return BeamStructure(spans, (left, right), hinges, depths, stiffness)


def read_with_unit(calculation: Calculation, name: str, typed: object, unit: str, bounds: Bounds) -> float:
    """For a figure that is as often written in another unit, so that a bare number may be far off."""
    number = read_number(name, typed, unit, bounds)
    if number and _is_bare(typed):
        calculation.warn("assumed", f"{name} has no unit, so it is taken as {exact(number)} {unit}. Write its unit.")
    return number


def read_load(calculation: Calculation, name: str, form: Literal["uniform", "point"], typed: object) -> float:
    """In kN or kN/m. A bare number is doubtful under a code that states its own loads in a larger unit."""
    unit = _LOAD_UNITS[form]
    number = read_number(form, typed, unit, Bounds(-MAX_VALUE, MAX_VALUE))
    if number and _is_bare(typed) and (larger := _larger_unit(calculation.book, unit)):
        calculation.warn(
            "assumed",
            f"{quoted(name)} has no unit, so it is taken in {unit}, although {calculation.book.code.id} has its loads "
            f"in {larger}. Write its unit.",
        )
    return number


def _is_bare(typed: object) -> bool:
    return isinstance(typed, int | float) or (isinstance(typed, str) and not split_unit(typed)[1])


@lru_cache(maxsize=64)
def _larger_unit(book: Rulebook, unit: str) -> str:
    """One that the code's rules use, if they never use `unit` itself."""
    used = dict.fromkeys(rule.unit for rule in book.rules.values())
    for other in () if unit in used else used:
        with suppress(InvalidInput):
            if conversion(other, unit)[0] > 1:
                return other
    return ""


def read_across(name: str, typed: object) -> tuple[float, ...]:
    positions = read_numbers(name, typed, "m")
    if (farthest := max(positions, key=abs, default=0)) and abs(farthest) > WIDEST_DECK:
        raise InvalidInput(
            f"{name}: {exact(farthest)} m from the middle of the carriageway is beyond any deck. "
            "If you meant cm or mm, write that unit after the number.",
            [name],
        )
    return positions


def read_ordinal(name: str, typed: object, count: int) -> int:
    """One of `count` things, which the user numbers from 1, as its position from 0."""
    number = 0 if typed is None else read_number(name, typed, "", Bounds())
    if number not in range(1, count + 1):
        raise InvalidInput(f"{name} must be its number, from 1 to {count}.", [name])
    return int(number) - 1


def on_beam(name: str, x: float, structure: BeamStructure) -> float:
    """The position, which is moved onto a support or an end that it misses by rounding alone."""
    length = structure.length
    for point in (0.0, *structure.supports, length):
        if abs(x - point) <= TOLERANCE * length:
            return point
    if not 0 <= x <= length:
        raise InvalidInput(
            f"{name}: {exact(x)} m is not on the beam. Positions run from 0 at its left end to {length:g} m.", [name]
        )
    return x


def by_depth(structure: BeamStructure, start: float, end: float, intensity: float) -> list[tuple[float, float, float]]:
    """A line load that has this intensity at the first depth, and goes as the depth. A haunch becomes short steps."""
    if not structure.depths:
        raise MissingInput("follows_depth needs the beam's depths.", ["depths"])
    ends = [start, end]
    for (left, first), (right, last) in pairwise(structure.depths):
        count = math.ceil(abs(math.log(last / first)) / _LOG_DEPTH_OF_A_STEP)
        ends += np.linspace(left, right, count + 1).tolist() if count else []
    steps = np.unique(np.clip(ends, start, end))
    intensities = intensity * structure.depth((steps[:-1] + steps[1:]) / 2) / structure.depths[0][1]
    return list(zip(steps[:-1].tolist(), steps[1:].tolist(), intensities.tolist(), strict=True))


def _overhang(typed: object) -> float:
    length = read_number("overhangs", typed, "m", Bounds(0, LONGEST))
    if 0 < length < SHORTEST:
        raise LimitExceeded(f"overhangs: Each must be 0, or at least {SHORTEST:g} m.", ["overhangs"])
    return length


def _depths(
    calculation: Calculation, typed: list[list[object]], bare: BeamStructure
) -> tuple[tuple[float, float], ...]:
    positions = [on_beam("depths", read_number("depths", x, "m", Bounds()), bare) for x, _ in typed]
    depths = [read_number("depths", depth, "m", Bounds(1e-4, 1e5)) for _, depth in typed]
    if any(later < earlier for earlier, later in pairwise(positions)):
        raise InvalidInput("depths: Each is [position, depth], and the positions must rise from the left.", ["depths"])
    if depths and max(depths) > MAX_DEPTH_RATIO * min(depths):
        raise LimitExceeded(f"depths: The largest is more than {MAX_DEPTH_RATIO} times the smallest.", ["depths"])
    haunched_to_the_end = len(depths) > 1 and (
        (positions[0] > 0 and depths[0] > min(depths)) or (positions[-1] < bare.length and depths[-1] > min(depths))
    )
    if haunched_to_the_end:
        calculation.warn(
            "assumed",
            f"depths cover {positions[0]:g} to {positions[-1]:g} m of a beam of {bare.length:g} m. Beyond that, the "
            "beam keeps the depth of the haunch. Give the depths at both its ends.",
        )
    return tuple(zip(positions, depths, strict=True))


def read_cross_section(calculation: Calculation, request: BeamRequest, structure: BeamStructure) -> CrossSection | None:
    """None where the beam stands for the whole deck."""
    with within("", "girders"):
        girders = read_across("girders", request.get("girders"))
        if len(girders) > MAX_GIRDERS:
            raise LimitExceeded(f"There are {len(girders)} girders; the limit is {MAX_GIRDERS}.", ["girders"])
        if any(later - earlier < SHORTEST for earlier, later in pairwise(sorted(girders))):
            raise InvalidInput("girders: Two of them stand at the same place.", ["girders"])
    if not girders and request.get("girder") is None:
        return None
    if len(girders) < 2:
        raise InvalidInput(
            "girders must list the positions of two or more, in m from the middle of the carriageway, like "
            "[-2.5, 2.5]. For a beam that carries the whole deck, leave out girders and girder.",
            ["girders"],
        )
    if request.get("girder") is None:
        raise MissingInput(f"Say which of the girders is analysed: girder, from 1 to {len(girders)}.", ["girder"])
    with within("", "girder"):
        section = CrossSection(girders, read_ordinal("girder", request["girder"], len(girders)))
    _warn_of_limits(calculation, section, structure)
    return section


def _warn_of_limits(calculation: Calculation, section: CrossSection, structure: BeamStructure) -> None:
    left, right = min(section.girders), max(section.girders)
    if left >= 0 or right <= 0:
        calculation.warn(
            "assumed",
            f"The girders stand from {left:g} to {right:g} m, all on one side of the middle of the carriageway. "
            "Their positions count from that middle, and not from an edge.",
        )
    if len(section.girders) == 2:
        return
    calculation.warn(
        "scope",
        "With more than two girders, an axle near a support is shared less than a rigid cross-section has it. "
        "The shear and the reaction there can be higher.",
    )
    if left < section.girders[section.number] < right:
        calculation.warn(
            "scope",
            "A rigid cross-section gives an inner girder its least share. With slender cross beams it takes more.",
        )
    if right - left > _WIDEST_RIGID * min(structure.spans):
        calculation.warn(
            "scope",
            f"The girders are {right - left:g} m apart in all, which is more than half of the shortest span. "
            "So wide a cross-section is not rigid. Check the shares with a grillage.",
        )
