"""Solve a beam, find the extremes of its loads together, and name them as results."""

from __future__ import annotations

from functools import partial

from normverk.errors import quoted
from normverk.evaluation.calculation import Calculation
from normverk.model import Quantity
from normverk.procedures.beam.actions import Imposed
from normverk.procedures.beam.concurrent import concurrent_effects
from normverk.procedures.beam.description import describe
from normverk.procedures.beam.design import Design, LoadedSections
from normverk.procedures.beam.geometry import on_beam, read_cross_section, read_structure
from normverk.procedures.beam.loads import Loading
from normverk.procedures.beam.shapes import BeamDetails, BeamRequest
from normverk.procedures.figures import within
from normverk.procedures.load_models.description import settled
from normverk.procedures.load_models.spans import read_sections
from normverk.procedures.outcome import Outcome
from normverk.procedures.statics.extremes import ENDS, UNITS, Extreme, Reported, first_worst
from normverk.procedures.statics.lines import Effect
from normverk.procedures.statics.peaks import Search, find_peaks
from normverk.procedures.statics.solver import SolvedBeam

_MAIN = ("moment_max", "moment_min", "shear_max")


def run(calculation: Calculation, request: BeamRequest) -> Outcome[BeamDetails]:
    structure = read_structure(calculation, request)
    with within("", "hinges"):
        beam = SolvedBeam(structure)
    with within("", "at"):
        at = [on_beam("at", x, structure) for x in read_sections(request.get("at"), structure.length)]
    section = read_cross_section(calculation, request, structure)
    design = Design(calculation, beam, Loading(calculation, beam, section, request["loads"]), request.get("set"))
    combined, extremes = _extremes(design, Reported(structure, at))
    for trace in filter(None, (placed.trace for placed in combined.placed)):
        for side in dict.fromkeys(each.side for each in extremes.values()):
            trace(side)
    values = settled(each.shown_sign * combined.effects[each.side] for each in extremes.values())
    suffix = f", set {design.combiner.name}" if design.combiner else ", unfactored"
    results = {
        name: Quantity(value, UNITS[each.effect], each.title + suffix)
        for (name, each), value in zip(extremes.items(), values, strict=True)
    }
    _warn_of_results(calculation, request, design, combined, extremes)
    if request.get("concurrent"):
        for name, others in concurrent_effects(beam, combined, extremes).items():
            for effect, value in others.items():
                word = effect.name.lower()
                results[f"{name}_{word}"] = Quantity(value, UNITS[effect], f"{results[name].title}: the {word} with it")
    title = f"Beam{suffix}" if section is None else f"Girder {section.number + 1}{suffix}"
    return Outcome("beam", title, results, partial(describe, design, section, at, combined, extremes))


def _extremes(design: Design, reported: Reported) -> tuple[LoadedSections, dict[str, Extreme]]:
    structure = design.beam.structure
    stretches = range(len(structure.stretches))
    along = [Effect.MOMENT, Effect.DEFLECTION] if structure.stiffness else [Effect.MOMENT]
    searches = [Search(effect, sign, (each,)) for effect in along for sign in (1, -1) for each in stretches]
    searches += [Search(Effect.SHEAR, sign, stretches) for sign in (1, -1)]
    rows = {
        (effect, x): reported.rows(effect, x)
        for x in (*structure.supports, *design.loading.corners)
        for effect in (Effect.SHEAR, *along)
    }
    combined, found = find_peaks(structure, design.combine, searches, reported.sections)
    values, count = combined.effects.tolist(), len(combined.sections.x)
    peaks: dict[tuple[Effect, int], list[int]] = {}
    for search, side in zip(searches, found, strict=True):
        peaks.setdefault((search.effect, search.sign), []).append(side)
    worst = {key: first_worst(values, sides) for key, sides in peaks.items()}
    main = [worst[effect, sign] for effect in (Effect.MOMENT, Effect.SHEAR) for sign in (1, -1)]
    extremes = reported.extremes(combined.effects, main)
    if structure.stiffness:
        for sign, end, direction in ((1, "max", "downward"), (-1, "min", "upward")):
            side = worst[Effect.DEFLECTION, sign]
            extremes[f"deflection_{end}"] = Extreme(f"Largest {direction} deflection", Effect.DEFLECTION, side, sign)
    for number, x in enumerate(structure.supports, 1):
        for sign, end, word in ENDS:
            side, title = rows[Effect.MOMENT, x][0] + count * (sign < 0), f"{word} moment over support {number}"
            extremes[f"support_{number}_moment_{end}"] = Extreme(title, Effect.MOMENT, side, sign)
        side = first_worst(values, [row + half for half in (0, count) for row in rows[Effect.SHEAR, x]])
        title, sign = f"Largest shear at support {number}, of either sign", 1 if side < count else -1
        extremes[f"support_{number}_shear_max"] = Extreme(title, Effect.SHEAR, side, sign, as_magnitude=True)
    return combined, extremes | _of_spans(peaks, along, len(structure.spans), first=bool(structure.overhangs[0]))


def _of_spans(
    peaks: dict[tuple[Effect, int], list[int]], along: list[Effect], count: int, *, first: int
) -> dict[str, Extreme]:
    """`peaks` has a side for each stretch, and `first` is the stretch of the first span."""
    return {
        f"span_{span + 1}_{effect.name.lower()}_{end}": Extreme(
            f"{word} {effect.name.lower()} in span {span + 1}", effect, peaks[effect, sign][first + span], sign
        )
        for span in range(count)
        for effect in along
        for sign, end, word in ENDS
    }


def _warn_of_results(
    calculation: Calculation,
    request: BeamRequest,
    design: Design,
    combined: LoadedSections,
    extremes: dict[str, Extreme],
) -> None:
    if not design.combiner and any(key in load for load in request["loads"] for key in ("category", "psi_0")):
        calculation.warn("unused", "The loads have categories, but no set is named, so they are added unfactored.")
    lifted = extremes["reaction_min"].side
    if combined.effects[lifted] > 0 and any(row.standing for row in design.rows):
        x = combined.sections.x[lifted % len(combined.sections.x)]
        calculation.warn(
            "scope", f"The beam lifts at its support at {x:g} m. The results hold only if it is tied down."
        )
    if design.beam.structure.stiffness:
        down, up = (combined.effects[extremes[f"deflection_{end}"].side] for end in ("max", "min"))
        if up > down:
            calculation.warn("scope", "The beam deflects most upwards. That is deflection_min, and not deflection_max.")
    imposed = {row.name for each in design.loading.actions if isinstance(each, Imposed) for row in each.rows}
    sides = [extremes[name].side for name in _MAIN]
    for at, row in enumerate(design.rows):
        if row.name in imposed and row.standing and (combined.factors[at] * combined.unfactored[at])[sides].min() < 0:
            calculation.warn(
                "assumed",
                f"{quoted(row.name)} is permanent, so it counts also where it relieves the beam. If it may not have "
                "happened yet, give it kind: variable, or a group with a permanent load of 0.",
            )
