"""Figures from a survey, within the bounds of any floor."""

from __future__ import annotations

from collections.abc import Mapping

from normverk.library.values import is_blank
from normverk.model import Bounds
from normverk.procedures.figures import read_number, within

# Far beyond any floor, and small enough to keep every product finite.
AMOUNT = Bounds(min=0, max=1e9)
SIZE = Bounds(min=0.001, max=1e4)
ANY = Bounds(min=-1e9, max=1e9)


def figure(name: str, typed: object, unit: str, bounds: Bounds = AMOUNT) -> float:
    with within("", name):
        return read_number(name, typed, unit, bounds)


def optional(data: Mapping[str, object], key: str, unit: str, bounds: Bounds = AMOUNT) -> float | None:
    return None if is_blank(data.get(key)) else figure(key, data[key], unit, bounds)
