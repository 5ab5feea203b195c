"""The request for load effects, and the details of its outcome."""

from __future__ import annotations

from typing import NotRequired

from typing_extensions import TypedDict

from normverk.procedures.load_models.description import AlternativeData, ModelData, PlacementData


class EffectsRequest(TypedDict):
    """`spans` and `at` are as the user typed them."""

    model: str
    spans: NotRequired[object]
    at: NotRequired[object]
    shares: NotRequired[bool]


class GoverningData(PlacementData):
    """`sign` is 1 for a largest effect and -1 for a smallest."""

    position: float
    sign: int
    from_axles: float
    from_distributed: float


class LineData(TypedDict):
    x: list[float]
    y: list[float]


class EffectsDetails(ModelData):
    """In `envelopes`, an inner support stands twice in `x`: as the end of one span and the start of the next."""

    spans: list[float]
    supports: list[float]
    sections: list[float]
    alternatives: list[AlternativeData]
    governing: dict[str, GoverningData]
    envelopes: dict[str, list[float]]
    influence_lines: dict[str, LineData]
