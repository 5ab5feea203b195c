"""The worst cover of a distributed load: whole adverse parts of an influence line, between its zero points."""

from __future__ import annotations

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from normverk.procedures.beams import cubics
from normverk.procedures.beams.cubics import Floats
from normverk.procedures.beams.influence import Lines

_NEGLIGIBLE = 1e-10


class AdverseParts(NamedTuple):
    """Where each line is positive, from left to right: (rows, parts). A row with fewer parts is filled with zeros."""

    starts: Floats
    ends: Floats
    areas: Floats


class Coverage(NamedTuple):
    """The largest effect on each line. Every adverse part from `start` to `end` is loaded; `length` counts gaps."""

    effect: Floats
    start: Floats
    end: Floats
    length: Floats


def adverse_parts(lines: Lines) -> AdverseParts:
    """A part ends wherever the line is zero, also at a support where it keeps its sign."""
    count = len(lines)
    curves, edges = lines.pieces[:, :, None], cubics.sign_changes(lines.pieces, np.diff(lines.breaks))
    areas = np.diff(cubics.integral(curves, edges)).reshape(count, -1)
    middles = cubics.value(curves, (edges[..., :-1] + edges[..., 1:]) / 2).reshape(count, -1)
    at_start = cubics.value(curves, edges[..., :-1]).reshape(count, -1)
    edges = edges + lines.breaks[:, :-1, None]
    starts, ends = edges[..., :-1].reshape(count, -1), edges[..., 1:].reshape(count, -1)

    noise = _NEGLIGIBLE * np.maximum(np.abs(middles).max(axis=1, keepdims=True), 1)
    adverse = middles > noise
    goes_on = np.zeros_like(adverse)
    goes_on[:, 1:] = adverse[:, 1:] & adverse[:, :-1] & (at_start[:, 1:] > noise)
    opens, closes = adverse & ~goes_on, adverse & ~np.roll(goes_on, -1, axis=1)
    part = np.cumsum(opens, axis=1) - 1
    rows = np.broadcast_to(np.arange(count)[:, None], part.shape)
    parts = AdverseParts(*np.zeros((3, count, max(part.max() + 1, 1))))
    parts.starts[rows[opens], part[opens]] = starts[opens]
    parts.ends[rows[closes], part[closes]] = ends[closes]
    np.add.at(parts.areas, (rows[adverse], part[adverse]), areas[adverse])
    return parts


def worst_coverage(
    parts: AdverseParts,
    intensity: float | Callable[[float], float],
    *,
    including: tuple[float, float] | None = None,
    max_length: float = np.inf,
) -> Coverage:
    """`intensity` may depend on the loaded length, which runs from the first loaded part to the last, gaps included.

    That length also takes in the stretch `including`, and is at most `max_length`.
    """
    # Parts between the first and the last add effect and no length, so only those two need choosing.
    first, last = np.triu_indices(parts.areas.shape[1])
    sums = np.cumsum(parts.areas, axis=1)
    areas = sums[:, last] - sums[:, first] + parts.areas[:, first]
    starts, ends = parts.starts[:, first], parts.ends[:, last]
    lengths = np.maximum(ends, including[1]) - np.minimum(starts, including[0]) if including else ends - starts
    lengths = lengths.round(9)
    allowed = (parts.areas[:, first] > 0) & (parts.areas[:, last] > 0) & (lengths > 0) & (lengths <= max_length)
    intensities = np.zeros_like(areas)
    if callable(intensity):
        distinct, which = np.unique(lengths[allowed], return_inverse=True)
        intensities[allowed] = np.array([intensity(length) for length in distinct.tolist()])[which]
    else:
        intensities[allowed] = intensity
    effects = intensities * areas
    rows, best = np.arange(len(areas)), cubics.first_largest(effects)
    return Coverage(*(each[rows, best] for each in (effects, starts, ends, lengths)))
