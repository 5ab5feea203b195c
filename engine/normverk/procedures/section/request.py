"""What a user asks of a section analysis, once it has passed `schemas/analyses/section.schema.json`."""

from __future__ import annotations

from typing import Literal, NotRequired

from typing_extensions import TypedDict

# A number in N and mm, or text with a unit.
Size = float | str
Ends = Literal["open", "closed", "repeating"]
Sign = Literal["positive", "negative"]


class GrooveSizes(TypedDict):
    count: int
    width: Size
    depth: Size


class TrapezoidSizes(TypedDict):
    height: Size
    pitch: Size
    top_width: Size
    bottom_width: Size
    top_grooves: NotRequired[GrooveSizes]
    bottom_grooves: NotRequired[GrooveSizes]


class HatSizes(TypedDict):
    height: Size
    top_width: Size
    brim_width: Size
    opening: NotRequired[Size]
    lip: NotRequired[Size]
    top_grooves: NotRequired[GrooveSizes]


class LippedSizes(TypedDict):
    height: Size
    width: Size
    bottom_width: NotRequired[Size]
    lip: NotRequired[Size]
    lip_angle: NotRequired[Size]


class CentreLine(TypedDict):
    points: list[list[Size]]
    ends: NotRequired[Ends]
    edge_stiffeners: NotRequired[list[int]]


class SectionRequest(TypedDict, total=False):
    procedure: str
    trapezoid: TrapezoidSizes
    hat: HatSizes
    c: LippedSizes
    z: LippedSizes
    centre_line: CentreLine
    strip_width: Size
    rotate: Size
    loadings: list[Literal[Sign, "compression"]]
    working_moments: dict[Sign, Size]
    max_iterations: int
