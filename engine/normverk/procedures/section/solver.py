"""Thin-walled profiles by line elements. Every width and limit comes from a code's rules."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager

from normverk.errors import LimitExceeded, OutOfRange
from normverk.evaluation.calculation import Calculation
from normverk.model import Json
from normverk.procedures.outcome import Outcome
from normverk.procedures.section.geometry import moments
from normverk.procedures.section.loadings import bend, compress
from normverk.procedures.section.plates import find_plates
from normverk.procedures.section.results import (
    bending_results,
    compression_results,
    coordinates,
    gross_results,
    section_details,
)
from normverk.procedures.section.rules import SectionRules
from normverk.procedures.section.shapes import read_profile

DEFAULT_ITERATIONS = 100

_SIGNS = {"positive": 1, "negative": -1}


def run(calculation: Calculation, request: Json) -> Outcome[Json]:
    rules = SectionRules(calculation, request.get("procedure"))
    profile = read_profile(request, rules.thickness)
    plates = find_plates(profile)
    lines = [line for plate in plates for line in plate.lines]
    results, marks = gross_results(profile, lines, rules.thickness)

    wanted = request.get("loadings", [*_SIGNS, "compression"])
    loadings: Json = {}
    for name in (name for name in _SIGNS if name in wanted):
        with _naming(name):
            limit = int(request.get("max_iterations", DEFAULT_ITERATIONS))
            bending = bend(plates, rules, _SIGNS[name], profile.copies, limit)
        results |= bending_results(bending, name)
        loadings[name] = section_details(bending.section) | {
            "neutral_axis": round(bending.properties.centroid_height, 6),
            "iterations": bending.iterations,
            "limiting_part": bending.limiting_part,
        }
    gross = moments(lines, rules.thickness)
    if loadings and profile.ends != "repeating" and abs(gross.product) > 1e-3 * gross.horizontal:
        calculation.warn(
            "section",
            "The principal axes of the section are inclined. Its bending results hold only if it is held sideways "
            "along its length, so that it bends about the horizontal axis.",
        )
    if "compression" in wanted:
        with _naming("compression"):
            compression = compress(plates, rules, profile.copies)
        results |= compression_results(compression)
        loadings["compression"] = section_details(compression.section) | {"stress": compression.stress}

    details = marks | {
        "procedure": rules.name,
        "thickness": rules.thickness,
        "ends": profile.ends,
        "strip_width": profile.strip_width,
        "lines": [coordinates(*line) for line in lines],
        "plates": [coordinates(*plate.chord) for plate in plates],
        "loadings": loadings,
    }
    return Outcome("section", profile.title, results, details)


@contextmanager
def _naming(loading: str) -> Iterator[None]:
    try:
        yield
    except (OutOfRange, LimitExceeded) as error:
        hint = f"If the loading '{loading}' does not occur, list the others under 'loadings'."
        raise type(error)(f"{error.message} {hint}", error.names) from None
