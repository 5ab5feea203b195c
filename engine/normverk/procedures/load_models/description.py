"""A load model's loads and their places as plain values, as a record holds them."""

from __future__ import annotations

import math
from collections.abc import Iterable
from typing import NotRequired, cast

import numpy as np
from typing_extensions import TypedDict

from normverk.procedures.load_models.loads import Alternative
from normverk.procedures.load_models.placing import Placement
from normverk.procedures.load_models.rules import ModelRules


class ModelOrigin(TypedDict):
    code: str
    edition: str
    clause: str


class ModelData(TypedDict):
    model: str
    origin: ModelOrigin
    note: str
    lanes: float | None


class AxlesData(TypedDict):
    loads: list[float]
    spacings: list[float]
    impact: float
    factor: float
    shortened: bool
    min_distance: float | None


class DistributedData(TypedDict):
    """`intensity` is None where the loaded length sets it."""

    intensity: float | None
    impact: float
    factor: float
    max_length: float | None
    max_extent: NotRequired[float]


class AlternativeData(TypedDict):
    title: str
    axles: AxlesData | None
    distributed: DistributedData | None


class AxleData(TypedDict):
    position: float
    load: float


class PlacementData(TypedDict):
    """`alternative` is None where no load stands on the beam."""

    alternative: str | None
    axles: list[AxleData]
    loaded: list[list[float]]
    loaded_length: float
    intensity: float


def describe_model(rules: ModelRules) -> ModelData:
    origin = cast("ModelOrigin", rules.rule.origin._asdict())
    return {"model": rules.name, "origin": origin, "note": rules.rule.note, "lanes": rules.lanes}


def describe_alternative(alternative: Alternative) -> AlternativeData:
    described: AlternativeData = {"title": alternative.title, "axles": None, "distributed": None}
    if axles := alternative.axles:
        described["axles"] = {
            "loads": settled(axles.loads),
            "spacings": axles.spacings,
            "impact": axles.scaling.impact,
            "factor": axles.scaling.factor,
            "shortened": axles.shortened,
            "min_distance": axles.min_distance,
        }
    if load := alternative.distributed:
        line: DistributedData = {
            "intensity": load.constant and settled([load.constant])[0],
            "impact": load.scaling.impact,
            "factor": load.scaling.factor,
            "max_length": alternative.max_length if math.isfinite(alternative.max_length) else None,
        }
        if load.max_extent:
            line["max_extent"] = load.max_extent
        described["distributed"] = line
    return described


def describe_placement(placement: Placement) -> PlacementData:
    stretches = (*placement.axles, *placement.loaded, (placement.loaded_length, placement.intensity))
    figures = settled(each for pair in stretches for each in pair)
    *pairs, (length, intensity) = zip(figures[::2], figures[1::2], strict=True)
    return {
        "alternative": placement.alternative.title if pairs else None,
        "axles": [{"position": position, "load": load} for position, load in pairs[: len(placement.axles)]],
        "loaded": [list(part) for part in pairs[len(placement.axles) :]],
        "loaded_length": length,
        "intensity": intensity,
    }


def settled(numbers: Iterable[float], decimals: int = 6) -> list[float]:
    """Noise goes first, or it would round an exact half differently when a record is replayed on another machine."""
    array = numbers if isinstance(numbers, np.ndarray) else np.fromiter(numbers, float)
    found: list[float] = (array.round(8).round(decimals) + 0.0).tolist()
    return found
