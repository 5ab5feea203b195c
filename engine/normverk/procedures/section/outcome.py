"""What a record holds of a section analysis, beside its results. Lengths are in mm, and stresses in N/mm²."""

from __future__ import annotations

from typing import Literal, NotRequired

from typing_extensions import TypedDict

from normverk.procedures.section.definition import EdgeSupport
from normverk.procedures.section.request import Ends

# Across and up, for one point after another.
Coordinates = list[float]
PartSupport = Literal[EdgeSupport, "tension"]


class PartData(TypedDict):
    number: int
    width: float
    support: PartSupport
    stresses: list[float]
    effective_width: float
    allowable_stress: float | None
    stiffener_factor: float | None


class LoadingData(TypedDict):
    """Bending has a `neutral_axis`, and uniform compression a `stress`. `moment` is a working moment, in N·mm."""

    parts: list[PartData]
    remarks: list[str]
    ineffective: list[Coordinates]
    reduced: list[Coordinates]
    neutral_axis: NotRequired[float]
    iterations: NotRequired[int]
    limiting_part: NotRequired[int | None]
    at_step: NotRequired[bool]
    moment: NotRequired[float]
    stress: NotRequired[float]


class GrossMarks(TypedDict):
    """What is drawn of the whole section. A sheet has no shear centre or axes. The angle is in degrees.

    Where corners are not sharp, `outline` is the centre line that follows them.
    """

    centroid: Coordinates
    outline: NotRequired[Coordinates]
    shear_centre: NotRequired[Coordinates]
    x_axis_angle: NotRequired[float]


class SectionDetails(GrossMarks):
    """`lines` are the elements between sharp corners, and `plates` the chords of the numbered parts."""

    procedure: str
    thickness: float
    ends: Ends
    strip_width: float | None
    lines: list[Coordinates]
    plates: list[Coordinates]
    loadings: dict[str, LoadingData]
