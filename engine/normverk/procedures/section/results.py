"""Name the results of a section analysis, and describe its loadings for the record."""

from __future__ import annotations

import cmath
import math
from collections.abc import Mapping

from normverk.model import Quantity
from normverk.procedures.figures import tidy
from normverk.procedures.section.definition import STRESS
from normverk.procedures.section.effective import EffectiveSection
from normverk.procedures.section.geometry import moments
from normverk.procedures.section.gross import GrossSection
from normverk.procedures.section.loadings import BentSection, Capacity, Compression
from normverk.procedures.section.outcome import Coordinates, GrossMarks, LoadingData, PartData
from normverk.procedures.section.request import Sign
from normverk.procedures.section.torsion import symmetry, torsion

Results = dict[str, Quantity]

_SIDES = {"positive": "top compressed", "negative": "bottom compressed"}


def _quantity(value: float, unit: str, title: str) -> Quantity:
    return Quantity(tidy(value), unit, title)


def coordinates(*points: complex) -> Coordinates:
    return [round(each, 6) + 0.0 for point in points for each in (point.real, point.imag)]


def gross_results(section: GrossSection, thickness: float) -> tuple[Results, GrossMarks]:
    """The results for the whole section, and the points and axes to draw."""
    profile, lines = section.profile, section.outline.lines
    gross = moments(lines, thickness)
    heights = [point.imag for line in lines for point in line]
    reach = max(abs(height - gross.centroid.imag) for height in heights)
    second_moment = profile.copies * gross.horizontal
    results = {
        "area": _quantity(profile.copies * gross.area, "mm^2", "Gross area"),
        "centroid_height": _quantity(gross.centroid.imag - min(heights), "mm", "Centroid, above the lowest point"),
        "gross_second_moment": _quantity(second_moment, "mm^4", "Gross second moment, about the horizontal axis"),
        "gross_section_modulus": _quantity(second_moment / reach, "mm^3", "Gross section modulus"),
    }
    if profile.webs:
        web = profile.webs[0]
        angle = math.degrees(math.atan2(abs(web.direction.imag), abs(web.direction.real)))
        results["web_height"] = _quantity(web.length, "mm", "Height of a web, along its plane")
        results["web_angle"] = _quantity(angle, "deg", "Acute angle of a web")
        results["web_count"] = _quantity(profile.copies * len(profile.webs), "", "Number of webs")
    marks: GrossMarks = {"centroid": coordinates(gross.centroid)}
    if not section.outline.is_sharp:
        marks["outline"] = coordinates(lines[0].start, *(line.end for line in lines))
    if profile.ends == "repeating":
        radius = math.sqrt(gross.horizontal / gross.area)
        return results | {"radius_of_gyration": _quantity(radius, "mm", "Radius of gyration")}, marks

    kind, axis = symmetry(section.lines)
    twist = torsion(lines, thickness, closed=profile.ends == "closed")
    least, about_x, about_y = (
        math.sqrt(gross.about(direction) / gross.area) for direction in (gross.major_axis * 1j, axis, axis * 1j)
    )
    axis_name = "the axis of symmetry" if kind == "axis" else "the major principal axis"
    results |= {
        "symmetry": Quantity(kind, "", "Symmetry"),
        "radius_of_gyration": _quantity(least, "mm", "Least radius of gyration"),
        "radius_of_gyration_x": _quantity(about_x, "mm", f"Radius of gyration about x, {axis_name}"),
        "radius_of_gyration_y": _quantity(about_y, "mm", "Radius of gyration about y, at right angles to x"),
        "shear_centre_distance": _quantity(
            round(abs(twist.shear_centre - gross.centroid), 9), "mm", "Distance from the centroid to the shear centre"
        ),
        "torsion_constant": _quantity(twist.torsion_constant, "mm^4", "Torsion constant"),
        "warping_constant": _quantity(round(twist.warping_constant, 9), "mm^6", "Warping constant"),
    }
    x_angle = round(math.degrees(cmath.phase(axis)), 6) % 180
    return results, {**marks, "shear_centre": coordinates(twist.shear_centre), "x_axis_angle": x_angle}


def bending_results(bending: BentSection, capacity: Capacity, sign: Sign) -> Results:
    side = _SIDES[sign]
    return {
        f"effective_area_{sign}": _quantity(bending.properties.area, "mm^2", f"Effective area, {side}"),
        f"second_moment_{sign}": _quantity(
            bending.properties.second_moment, "mm^4", f"Effective second moment, {side}"
        ),
        f"section_modulus_{sign}": _quantity(bending.section_modulus, "mm^3", f"Effective section modulus, {side}"),
        f"allowable_moment_{sign}": _quantity(capacity.moment, "N*mm", f"Allowable moment, {side}"),
    }


def working_results(working: Mapping[Sign, BentSection]) -> Results:
    results = {}
    for sign, bent in working.items():
        where = f"under the working moment, {_SIDES[sign]}"
        results[f"working_stress_{sign}"] = _quantity(bent.stress, STRESS, f"Largest stress {where}")
        second_moment = _quantity(bent.properties.second_moment, "mm^4", f"Effective second moment {where}")
        results[f"working_second_moment_{sign}"] = second_moment
    if working:
        least = min(bent.properties.second_moment for bent in working.values())
        results["working_second_moment"] = _quantity(least, "mm^4", "Least second moment under the working moments")
    return results


def compression_results(compression: Compression) -> Results:
    results = {
        "effective_area": _quantity(compression.effective_area, "mm^2", "Effective area in uniform compression"),
        "form_factor": _quantity(tidy(compression.form_factor, 12), "", "Form factor"),
        "flat_parts": Quantity(compression.flat_parts, "", "Kinds of flat part"),
    }
    if compression.unstiffened_stress:
        title = "Allowable stress of the weakest unstiffened part"
        results["unstiffened_stress"] = _quantity(compression.unstiffened_stress, STRESS, title)
    return results


def misuse(results: Results, result: str, fed: str) -> str:
    """An input that has the name of a result is meant to get that one."""
    if result in {"gross_section_modulus", "gross_second_moment"}:
        return "A gross property counts the parts that buckle too, and can be far too high. Take an effective one."
    if fed in results and results[fed].value != results[result].value:
        return f"The section has a result {fed}, with another value. That is the one meant for this input."
    return ""


def bending_data(bent: BentSection) -> LoadingData:
    data = loading_data(bent.section)
    data["neutral_axis"], data["iterations"] = round(bent.properties.centroid_height, 6), bent.iterations
    if bent.at_step:
        data["at_step"] = True
    return data


def loading_data(section: EffectiveSection) -> LoadingData:
    outline = section.gross.outline
    lost = [piece for line, gaps in section.gaps.items() for gap in gaps for piece in outline.stretch(line, *gap)]
    parts: list[PartData] = [
        {
            "number": part.number,
            "width": tidy(part.chord.length),
            "support": part.support,
            "stresses": list(part.stresses),
            "effective_width": tidy(part.effective_width),
            "allowable_stress": part.allowable_stress,
            "stiffener_factor": part.stiffener_factor,
        }
        for part in section.parts
    ]
    return {
        "parts": parts,
        "remarks": section.remarks,
        "ineffective": [coordinates(*piece) for piece in lost],
        "reduced": [coordinates(*line) for stiffener in section.factors for line in outline.shape(stiffener)],
    }
