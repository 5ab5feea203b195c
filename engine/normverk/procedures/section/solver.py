"""Run a section analysis: the gross section, and then each loading that is asked for."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from functools import partial

from normverk.errors import LimitExceeded, OutOfRange
from normverk.evaluation.calculation import Calculation
from normverk.model import Bounds
from normverk.numbers import readable
from normverk.procedures.figures import read_number
from normverk.procedures.outcome import Outcome
from normverk.procedures.section.geometry import moments
from normverk.procedures.section.gross import GrossSection, gross_section
from normverk.procedures.section.loadings import Bending, BentSection, compress
from normverk.procedures.section.outcome import LoadingData, SectionDetails
from normverk.procedures.section.request import SectionRequest, Sign
from normverk.procedures.section.results import (
    Results,
    bending_data,
    bending_results,
    compression_results,
    coordinates,
    gross_results,
    loading_data,
    misuse,
    working_results,
)
from normverk.procedures.section.rules import SectionRules
from normverk.procedures.section.shapes import read_profile

DEFAULT_ITERATIONS = 100

_SIGNS: dict[Sign, int] = {"positive": 1, "negative": -1}
# A working moment that uses less of the yield stress than this was probably meant in a larger unit.
_NEGLIGIBLE_STRESS = 1e-3
# In degrees. An axis that is tilted less is level, to within the precision of measured points.
_LEVEL = 2


def run(calculation: Calculation, request: SectionRequest) -> Outcome[SectionDetails]:
    rules = SectionRules(calculation, request.get("procedure"))
    gross = gross_section(read_profile(request, rules.thickness), rules)
    profile = gross.profile
    results, marks = gross_results(gross, rules.thickness)
    bent, loadings = _bend(gross, rules, request)
    results |= bent
    if loadings and "x_axis_angle" in marks:
        _warn_of_axes(gross, rules, marks["x_axis_angle"])
    if "compression" in request.get("loadings", ["compression"]):
        with _naming("compression"):
            compression = compress(gross, rules)
        results |= compression_results(compression)
        loadings["compression"] = {**loading_data(compression.section), "stress": compression.stress}
    if loadings and profile.ends != "repeating" and rules.answers("suits_member") and not rules.affirms("suits_member"):
        rule = rules.rule_for("suits_member")
        rules.warn("section", f"The profile is a member, and not a sheet; see {rule.cited}. {rule.note}".strip())

    details: SectionDetails = {
        **marks,
        "procedure": rules.name,
        "thickness": rules.thickness,
        "ends": profile.ends,
        "strip_width": profile.strip_width,
        "lines": [coordinates(*line) for line in gross.lines],
        "plates": [coordinates(*plate.chord) for plate in gross.plates],
        "loadings": loadings,
    }
    return Outcome("section", profile.title, results, details, misuse=partial(misuse, results))


def _bend(gross: GrossSection, rules: SectionRules, request: SectionRequest) -> tuple[Results, dict[str, LoadingData]]:
    results: Results = {}
    loadings: dict[str, LoadingData] = {}
    working: dict[Sign, BentSection] = {}
    for name, sign in _SIGNS.items():
        bending = Bending(gross, rules, sign, int(request.get("max_iterations", DEFAULT_ITERATIONS)))
        if name in request.get("loadings", _SIGNS):
            with _naming(name):
                bent, capacity = bending.at_yield()
            _warn_of_step(bent, rules, f"In {name} bending")
            results |= bending_results(bent, capacity, name)
            loadings[name] = {**bending_data(bent), "limiting_part": capacity.limiting_part}
        if name in (working_moments := request.get("working_moments", {})):
            moment = abs(read_number("working_moments", working_moments[name], "N*mm", Bounds(-1e15, 1e15)))
            working[name] = bending.under(moment)
            _warn_of_working_moment(working[name], rules, name, moment)
            loadings[f"working_{name}"] = {**bending_data(working[name]), "moment": moment}
    return results | working_results(working), loadings


def _warn_of_step(bent: BentSection, rules: SectionRules, when: str) -> None:
    if bent.at_step:
        rules.warn(
            "section",
            f"{when}, a part lies at a step in the rules for its width, and no neutral axis fits exactly. "
            "The results are those of the lower side of the step.",
        )


def _warn_of_working_moment(bent: BentSection, rules: SectionRules, sign: Sign, moment: float) -> None:
    _warn_of_step(bent, rules, f"Under the {sign} working moment")
    share = moment / bent.section_modulus / rules.figure("yield_stress")
    subject = f"The {sign} working moment of {readable(moment)} N*mm"
    if share > 1:
        rules.warn("section", f"{subject} makes the section yield. The second moment is that at yield, and too high.")
    elif 0 < share < _NEGLIGIBLE_STRESS:
        rules.warn("section", f"{subject} causes next to no stress. If it is in another unit, write that after it.")


def _warn_of_axes(gross: GrossSection, rules: SectionRules, x_axis_angle: float) -> None:
    whole = moments(gross.outline.lines, rules.thickness)
    if abs(whole.product) > 1e-3 * whole.horizontal:
        rules.warn(
            "section",
            "The principal axes of the section are inclined. Its bending results hold only if it is held sideways "
            "along its length, so that it bends about the horizontal axis. They are not about x or y, as its radii "
            "of gyration are.",
        )
    elif abs(x_axis_angle - 90) < _LEVEL:
        rules.warn(
            "section",
            "The bending results of the section are about its axis y, which is the horizontal one, and not about x. "
            "In a column check, give the modulus, the moment and the bracing as those about y.",
        )


@contextmanager
def _naming(loading: str) -> Iterator[None]:
    try:
        yield
    except (OutOfRange, LimitExceeded) as error:
        hint = f"If the loading '{loading}' does not occur, list the others under 'loadings'."
        raise type(error)(f"{error.message} {hint}", error.names) from None
