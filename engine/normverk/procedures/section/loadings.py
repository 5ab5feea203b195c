"""The section in bending, by iteration on the neutral axis, and in uniform compression."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import NamedTuple

from normverk.errors import LimitExceeded
from normverk.numbers import readable
from normverk.procedures.section.effective import EffectiveSection, Properties
from normverk.procedures.section.geometry import moments
from normverk.procedures.section.plates import Plate
from normverk.procedures.section.rules import SectionRules

# The neutral axis has settled when it moves by less than this share of the depth.
TOLERANCE = 1e-8


class Bending(NamedTuple):
    """`limiting_part` is the unstiffened part that sets the allowable moment, if one does."""

    section: EffectiveSection
    properties: Properties
    section_modulus: float
    allowable_moment: float
    limiting_part: int | None
    iterations: int


class Compression(NamedTuple):
    section: EffectiveSection
    stress: float
    effective_area: float
    form_factor: float
    flat_parts: str
    unstiffened_stress: float | None


def bend(plates: Sequence[Plate], rules: SectionRules, sign: int, copies: float, max_iterations: int) -> Bending:
    """About a horizontal neutral axis, with yield at the farthest point. A `sign` of 1 compresses the top."""
    lines = [line for plate in plates for line in plate.lines]
    heights = [point.imag for line in lines for point in line]
    bottom, top = min(heights), max(heights)
    yield_stress = rules.number("yield_stress")

    def reach(axis: float) -> float:
        return max(top - axis, axis - bottom)

    def stresses(axis: float) -> Callable[[complex], float]:
        return lambda point: sign * yield_stress * (point.imag - axis) / reach(axis)

    trial, axis, iterations = rules.on_trial(), moments(lines, 1).centroid.imag, 1
    while True:
        step = EffectiveSection(plates, stresses(axis), trial).properties().centroid_height - axis
        if abs(step) <= TOLERANCE * (top - bottom):
            break
        if iterations == max_iterations:
            raise LimitExceeded(
                f"The effective section did not converge with max_iterations at {iterations}: the neutral axis still "
                f"moved by {readable(abs(step))} mm. A width may sit on a step in the rules. No result is given."
            )
        axis, iterations = axis + step, iterations + 1

    section = EffectiveSection(plates, stresses(axis), rules)
    area, axis, second_moment = section.properties()
    whole = Properties(copies * area, axis, copies * second_moment)
    modulus = whole.second_moment / reach(axis)
    moment, limiting = rules.number("allowable_moment", section_modulus=modulus), None
    for part in section.parts:
        lever = max(sign * (point.imag - axis) for point in part.chord)
        if part.allowable_stress and lever > 0:
            local = rules.number(
                "unstiffened_moment",
                unstiffened_stress=part.allowable_stress,
                section_modulus=whole.second_moment / lever,
            )
            if local < moment * (1 - 1e-9):
                moment, limiting = local, part.number
    return Bending(section, whole, modulus, moment, limiting, iterations)


def compress(plates: Sequence[Plate], rules: SectionRules, copies: float) -> Compression:
    # Which parts are unstiffened does not depend on the stress, so a slight one finds them.
    parts = EffectiveSection(plates, lambda _: 1e-3, rules.on_trial()).parts
    allowed = [part.allowable_stress for part in parts if part.allowable_stress]
    kind = "stiffened" if not allowed else "unstiffened" if len(allowed) == len(parts) else "mixed"
    weakest = {"unstiffened_stress": min(allowed)} if allowed else {}
    stress = rules.number("form_factor_stress", kind, **weakest)
    section = EffectiveSection(plates, lambda _: stress, rules)
    area = copies * moments([line for plate in plates for line in plate.lines], rules.thickness).area
    effective_area = min(copies * section.properties().area, area)
    factor = rules.number("form_factor", kind, area=area, effective_area=effective_area, **weakest)
    return Compression(section, stress, effective_area, factor, kind, min(allowed, default=None))
