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
from normverk.procedures.beam.extremes import find_extremes
from normverk.procedures.beam.geometry import on_beam, read_cross_section, read_structure
from normverk.procedures.beam.loads import Loading
from normverk.procedures.beam.shapes import BeamDetails, BeamRequest
from normverk.procedures.figures import within
from normverk.procedures.load_models.description import settled
from normverk.procedures.load_models.spans import read_sections
from normverk.procedures.outcome import Outcome
from normverk.procedures.statics.extremes import UNITS, Extreme
from normverk.procedures.statics.solver import SolvedBeam

_MAIN = ("moment_max", "moment_min", "shear_max")


def run(calculation: Calculation, request: BeamRequest) -> Outcome[BeamDetails]:
    structure = read_structure(calculation, request)
    with within("", "hinges"):
        beam = SolvedBeam(structure)
    with within("", "at"):
        at = [on_beam("at", x, structure) for x in read_sections(request.get("at"), structure.length)]
    section = read_cross_section(calculation, request, structure)
    loading = Loading(calculation, beam, section, request["loads"], at=at)
    design = Design(calculation, beam, loading, request.get("set"))
    combined, extremes = find_extremes(design, at)
    for trace in filter(None, (placed.trace for placed in combined.placed)):
        for side in dict.fromkeys(each.side for each in extremes.values()):
            trace(side)
    values = settled(each.shown_sign * combined.effects[each.side] for each in extremes.values())
    suffix = f", set {design.combiner.name}" if design.combiner else ", unfactored"
    results = {
        name: Quantity(value, UNITS[each.effect], each.title + suffix)
        for (name, each), value in zip(extremes.items(), values, strict=True)
    }
    if not design.combiner and any(key in load for load in request["loads"] for key in ("category", "psi_0")):
        calculation.warn("unused", "The loads have categories, but no set is named, so they are added unfactored.")
    _warn_of_lifting(calculation, design, combined, extremes)
    _warn_of_relief(calculation, design, combined, extremes)
    if request.get("concurrent"):
        for name, others in concurrent_effects(beam, combined, extremes).items():
            for effect, value in others.items():
                word = effect.name.lower()
                results[f"{name}_{word}"] = Quantity(value, UNITS[effect], f"{results[name].title}: the {word} with it")
    title = f"Beam{suffix}" if section is None else f"Girder {section.number + 1}{suffix}"
    return Outcome("beam", title, results, partial(describe, design, section, at, combined, extremes))


def _warn_of_lifting(
    calculation: Calculation, design: Design, combined: LoadedSections, extremes: dict[str, Extreme]
) -> None:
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


def _warn_of_relief(
    calculation: Calculation, design: Design, combined: LoadedSections, extremes: dict[str, Extreme]
) -> None:
    imposed = {row.name for each in design.loading.actions if isinstance(each, Imposed) for row in each.rows}
    sides = [extremes[name].side for name in _MAIN]
    for at, row in enumerate(design.rows):
        if row.name in imposed and row.standing and (combined.factors[at] * combined.unfactored[at])[sides].min() < 0:
            calculation.warn(
                "assumed",
                f"{quoted(row.name)} is permanent, so it counts also where it relieves the beam. If it may not have "
                "happened yet, give it kind: variable, or a group with a permanent load of 0.",
            )
