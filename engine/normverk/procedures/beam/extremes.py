"""The extremes of a beam's loads together: along the whole beam, in each span and at each support."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import TypeAlias

from normverk.procedures.beam.design import Design, LoadedSections
from normverk.procedures.statics.extremes import ENDS, Extreme, Reported, first_worst
from normverk.procedures.statics.lines import Effect
from normverk.procedures.statics.mesh import BeamStructure
from normverk.procedures.statics.peaks import Search, find_peaks

# For an effect and a sign, the side where it peaks in each stretch. The shear has one, for the whole beam.
_Peaks: TypeAlias = dict[tuple[Effect, int], list[int]]
_Named: TypeAlias = Iterator[tuple[str, Extreme]]


def find_extremes(design: Design, at: Sequence[float]) -> tuple[LoadedSections, dict[str, Extreme]]:
    """By the names of their results, with the sections that their sides refer to."""
    structure = design.beam.structure
    along = [Effect.MOMENT, Effect.DEFLECTION] if structure.stiffness else [Effect.MOMENT]
    reported, searches = Reported(structure, at), _searches(structure, along)
    for x in (*structure.supports, *design.loading.corners):
        for effect in (Effect.SHEAR, *along):
            reported.rows(effect, x)
    combined, found = find_peaks(structure, design.combine, searches, reported.sections)
    values = combined.effects.tolist()
    peaks: _Peaks = {}
    for search, side in zip(searches, found, strict=True):
        peaks.setdefault((search.effect, search.sign), []).append(side)
    main = [first_worst(values, peaks[effect, sign]) for effect in (Effect.MOMENT, Effect.SHEAR) for sign in (1, -1)]
    extremes = reported.extremes(combined.effects, main)
    extremes.update(_deflections(peaks, values) if structure.stiffness else ())
    extremes.update(_of_supports(reported, values))
    extremes.update(_of_spans(structure, peaks, along))
    return combined, extremes


def _searches(structure: BeamStructure, along: Sequence[Effect]) -> list[Search]:
    stretches = range(len(structure.stretches))
    searches = [Search(effect, sign, (each,)) for effect in along for sign in (1, -1) for each in stretches]
    return searches + [Search(Effect.SHEAR, sign, stretches) for sign in (1, -1)]


def _deflections(peaks: _Peaks, values: list[float]) -> _Named:
    for sign, end, direction in ((1, "max", "downward"), (-1, "min", "upward")):
        side = first_worst(values, peaks[Effect.DEFLECTION, sign])
        yield f"deflection_{end}", Extreme(f"Largest {direction} deflection", Effect.DEFLECTION, side, sign)


def _of_supports(reported: Reported, values: list[float]) -> _Named:
    count = len(values) // 2
    for number, x in enumerate(reported.structure.supports, 1):
        (row,) = reported.rows(Effect.MOMENT, x)
        for sign, end, word in ENDS:
            side, title = row + count * (sign < 0), f"{word} moment over support {number}"
            yield f"support_{number}_moment_{end}", Extreme(title, Effect.MOMENT, side, sign)
        side = first_worst(values, [face + half for half in (0, count) for face in reported.rows(Effect.SHEAR, x)])
        title, sign = f"Largest shear at support {number}, of either sign", 1 if side < count else -1
        yield f"support_{number}_shear_max", Extreme(title, Effect.SHEAR, side, sign, as_magnitude=True)


def _of_spans(structure: BeamStructure, peaks: _Peaks, along: Sequence[Effect]) -> _Named:
    first = 1 if structure.overhangs[0] else 0
    for span in range(len(structure.spans)):
        for effect in along:
            what = effect.name.lower()
            for sign, end, word in ENDS:
                side, title = peaks[effect, sign][first + span], f"{word} {what} in span {span + 1}"
                yield f"span_{span + 1}_{what}_{end}", Extreme(title, effect, side, sign)
