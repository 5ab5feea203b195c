"""The section in bending, at yield or under a working moment, and in uniform compression."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from typing import NamedTuple

from normverk.procedures.section.definition import FlatParts
from normverk.procedures.section.effective import EffectiveProperties, EffectiveSection
from normverk.procedures.section.geometry import moments
from normverk.procedures.section.gross import GrossSection
from normverk.procedures.section.iteration import Settled, settle
from normverk.procedures.section.rules import SectionRules

# The neutral axis has settled when it moves by less than this share of the depth, and a working stress by the second.
TOLERANCE, _STRESS_TOLERANCE = 1e-8, 1e-6


class BentSection(NamedTuple):
    """The properties are for the whole strip of a sheet. `stress` is that at the farthest point."""

    section: EffectiveSection
    properties: EffectiveProperties
    section_modulus: float
    stress: float
    iterations: int
    at_step: bool


class Capacity(NamedTuple):
    """`limiting_part` is the unstiffened part that sets the allowable moment, if one does."""

    moment: float
    limiting_part: int | None


class Compression(NamedTuple):
    section: EffectiveSection
    stress: float
    effective_area: float
    form_factor: float
    flat_parts: FlatParts
    unstiffened_stress: float | None


@dataclass(frozen=True)
class Bending:
    """Bending about a horizontal neutral axis. A `sign` of 1 compresses the top."""

    gross: GrossSection
    rules: SectionRules
    sign: int
    max_iterations: int

    def at_yield(self) -> tuple[BentSection, Capacity]:
        """At a step in the rules, the side with the lower allowable moment."""
        stress, trial = self.rules.figure("yield_stress"), self.rules.on_trial()
        found = self._neutral_axes(stress)
        axis = found.values[0]
        if len(found.values) > 1:
            axis = min(found.values, key=lambda at: self._capacity(self._bent(at, stress, found, trial), trial).moment)
        bent = self._bent(axis, stress, found, self.rules)
        return bent, self._capacity(bent, self.rules)

    def under(self, moment: float) -> BentSection:
        """With the stresses that a moment causes, up to yield. At a step in the rules, the softer side."""
        yield_stress, trial = self.rules.figure("yield_stress"), self.rules.on_trial()

        def softest(*stresses: float) -> tuple[float, BentSection]:
            settled = {stress: self._neutral_axes(stress) for stress in stresses}
            sides = [
                (at, self._bent(at, stress, axes, trial)) for stress, axes in settled.items() for at in axes.values
            ]
            return min(sides, key=lambda side: side[1].properties.second_moment)

        def caused(stress: float) -> float:
            return min(moment / softest(stress)[1].section_modulus, yield_stress)

        found = settle(caused, yield_stress, tolerance=_STRESS_TOLERANCE * yield_stress, limit=self.max_iterations)
        axis, bent = softest(*found.values)
        return self._bent(axis, bent.stress, found, self.rules)._replace(at_step=bent.at_step or len(found.values) > 1)

    def _reach(self, axis: float) -> float:
        return max(self.gross.outline.top - axis, axis - self.gross.outline.bottom)

    def _stresses(self, axis: float, extreme: float) -> Callable[[complex], float]:
        """The apex of a rounded corner may lie outside the section, and then has the stress of its edge."""
        outline, reach = self.gross.outline, self._reach(axis)
        return lambda point: self.sign * extreme * (min(max(point.imag, outline.bottom), outline.top) - axis) / reach

    def _neutral_axes(self, stress: float) -> Settled:
        outline, trial = self.gross.outline, self.rules.on_trial()
        return settle(
            lambda axis: EffectiveSection(self.gross, self._stresses(axis, stress), trial).properties().centroid_height,
            moments(outline.lines, 1).centroid.imag,
            tolerance=TOLERANCE * (outline.top - outline.bottom),
            limit=self.max_iterations,
        )

    def _bent(self, axis: float, stress: float, found: Settled, rules: SectionRules) -> BentSection:
        section, copies = EffectiveSection(self.gross, self._stresses(axis, stress), rules), self.gross.profile.copies
        area, centroid, second_moment = section.properties()
        whole = EffectiveProperties(copies * area, centroid, copies * second_moment)
        modulus = whole.second_moment / self._reach(centroid)
        return BentSection(section, whole, modulus, stress, found.iterations, at_step=len(found.values) > 1)

    def _capacity(self, bent: BentSection, rules: SectionRules) -> Capacity:
        least = Capacity(rules.figure("allowable_moment", section_modulus=bent.section_modulus), None)
        for part in bent.section.parts:
            lever = max(self.sign * (point.imag - bent.properties.centroid_height) for point in part.chord)
            if part.allowable_stress and lever > 0:
                modulus = bent.properties.second_moment / lever
                local = rules.figure(
                    "unstiffened_moment", unstiffened_stress=part.allowable_stress, section_modulus=modulus
                )
                if local < least.moment * (1 - 1e-9):
                    least = Capacity(local, part.number)
        return least


def compress(gross: GrossSection, rules: SectionRules) -> Compression:
    # Which parts are unstiffened does not depend on the stress, so a slight one finds them.
    parts = EffectiveSection(gross, lambda _: 1e-3, rules.on_trial()).parts
    allowed = [part.allowable_stress for part in parts if part.allowable_stress]
    kind: FlatParts = "stiffened"
    if allowed:
        kind = "unstiffened" if len(allowed) == len(parts) else "mixed"
    weakest = {"unstiffened_stress": min(allowed)} if allowed else {}
    stress = rules.figure("form_factor_stress", kind, **weakest)
    section, copies = EffectiveSection(gross, lambda _: stress, rules), gross.profile.copies
    area = copies * moments(gross.outline.lines, rules.thickness).area
    effective_area = min(copies * section.properties().area, area)
    factor = rules.figure("form_factor", kind, area=area, effective_area=effective_area, **weakest)
    return Compression(section, stress, effective_area, factor, kind, min(allowed, default=None))
