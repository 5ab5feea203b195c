"""Shear centre, torsion and warping constants, and symmetry of an unbranched thin-walled member."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from itertools import accumulate, pairwise
from typing import NamedTuple

from normverk.procedures.section.geometry import Segment, cross, moments, product_integral

# Share of the profile's size by which mirrored points may differ, so that rounded coordinates still match.
_SYMMETRY_TOLERANCE = 1e-4


class Torsion(NamedTuple):
    shear_centre: complex
    torsion_constant: float
    warping_constant: float


def torsion(lines: Sequence[Segment], thickness: float, *, closed: bool) -> Torsion:
    gross = moments(lines, thickness)
    centred = [line.shifted(-gross.centroid) for line in lines]
    points = [centred[0].start, *(line.end for line in centred)]
    length = gross.area / thickness
    # In a closed cell, the circulating shear flow takes up part of the sectorial coordinate.
    circulation = sum(cross(*line) for line in centred) / length if closed else 0.0
    sectorial = list(accumulate((cross(*line) - circulation * line.length for line in centred), initial=0.0))

    def integral(first: list[float], second: list[float]) -> float:
        parts = zip(lines, pairwise(first), pairwise(second), strict=True)
        return thickness * sum(product_integral(line.length, one, other) for line, one, other in parts)

    with_across = integral(sectorial, [point.real for point in points])
    with_up = integral(sectorial, [point.imag for point in points])
    centre = complex(
        gross.vertical * with_up - gross.product * with_across,
        gross.product * with_up - gross.horizontal * with_across,
    ) / (gross.horizontal * gross.vertical - gross.product**2)
    about_centre = [value - cross(centre, point) for value, point in zip(sectorial, points, strict=True)]
    mean = integral(about_centre, [1.0] * len(points)) / gross.area
    warping = [value - mean for value in about_centre]
    constant = circulation**2 * gross.area if closed else length * thickness**3 / 3
    return Torsion(gross.centroid + centre, constant, integral(warping, warping))


def symmetry(lines: Sequence[Segment]) -> tuple[str, complex]:
    """`axis`, `point` or `none`, and the direction of the axis of symmetry, or else of the major principal axis."""
    gross = moments(lines, 1)
    centred = [line.shifted(-gross.centroid) for line in lines]
    farthest = max((point for line in centred for point in line), key=abs)
    tolerance = _SYMMETRY_TOLERANCE * abs(farthest)

    def maps_onto_itself(image: Callable[[complex], complex]) -> bool:
        both_ways = [*centred, *(Segment(end, start) for start, end in centred)]
        return all(
            any(abs(image(line.start) - start) + abs(image(line.end) - end) < 2 * tolerance for start, end in both_ways)
            for line in centred
        )

    def mirrors(axis: complex) -> bool:
        return maps_onto_itself(lambda point: axis * (point / axis).conjugate())

    partners = (point for line in centred for point in line if abs(abs(point) - abs(farthest)) < tolerance)
    candidates = ((point * farthest / abs(point * farthest)) ** 0.5 for point in partners)
    if axes := [axis for axis in candidates if mirrors(axis)]:
        return "axis", max(axes, key=gross.about)
    return "point" if maps_onto_itself(lambda point: -point) else "none", gross.major_axis
