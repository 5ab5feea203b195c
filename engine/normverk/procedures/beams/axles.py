"""The worst place for moving axles.

While no axle passes a break of the influence line, the effect is one cubic in the vehicle's position.
So its peak is solved for, and no step can miss it.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from normverk.procedures.beams import cubics
from normverk.procedures.beams.cubics import Floats
from normverk.procedures.beams.influence import Lines

_CUBICS_AT_A_TIME = 50_000
_NO_LENGTH = 1e-9


class AxlePlacing(NamedTuple):
    """The largest effect on each line, and where each axle then stands. An axle that is left out stands at NaN."""

    effect: Floats
    positions: Floats


def worst_axles(
    lines: Lines, loads: Sequence[float], spacings: Sequence[float], *, shortened: bool = False
) -> AxlePlacing:
    """A vehicle in both directions, wholly or partly on the beam. If `shortened`, any unbroken run of its axles."""
    weights, offsets = np.array(loads, dtype=float), np.concatenate([[0.0], np.cumsum(spacings)])
    symmetric = list(loads) == list(loads)[::-1] and list(spacings) == list(spacings)[::-1]
    step = max(1, _CUBICS_AT_A_TIME // (lines.breaks.shape[1] * len(loads) ** 2))
    placings = [_absent(len(lines), len(loads))]
    for heading in [offsets] if symmetric else [offsets, -offsets]:
        batches = [
            _drive(lines[row : row + step], weights, heading, shortened=shortened) for row in range(0, len(lines), step)
        ]
        placings.append(AxlePlacing(*map(np.concatenate, zip(*batches, strict=True))))
    return _largest(placings)


def worst_astride(lines: Lines, load: float, support: int, min_distance: float) -> AxlePlacing:
    """Two equal axles, one in each span beside an inner support, at least `min_distance` apart."""
    left, middle, right = lines.supports[support - 1 : support + 2]
    reach = (max(left, middle - min_distance), min(middle, right - min_distance))
    placings = [_absent(len(lines), 2), _apart(lines, load, support, min_distance)]
    if reach[0] < reach[1]:
        placings.append(_drive(lines, np.full(2, load), np.array([0, min_distance]), reach=reach))
    return _largest(placings)


def _drive(
    lines: Lines,
    loads: Floats,
    offsets: Floats,
    *,
    shortened: bool = False,
    reach: tuple[float, float] = (-np.inf, np.inf),
) -> AxlePlacing:
    """One direction. `reach` bounds the position of the first axle."""
    rows = np.arange(len(lines))
    stops = np.clip(np.sort((lines.breaks[:, :, None] - offsets).reshape(len(lines), -1)), *reach)
    starts, lengths = stops[:, :-1], np.diff(stops)
    pieces, origins = lines.pieces_at((starts + lengths / 2)[:, :, None] + offsets)
    by_axle = cubics.shifted(pieces, starts[:, :, None] + offsets - origins)
    # The best run of axles is sought at both ends and the middle of each stretch, and its peak is then solved for.
    carried = [_best_run(by_axle, loads, lengths * share) for share in (0, 0.5, 1)] if shortened else [loads]
    placings = []
    for weights in carried:
        weights = np.broadcast_to(weights, by_axle.shape[:-1])
        total = np.einsum("lsa,lsac->lsc", weights, by_axle)
        places = cubics.turning_points(total, lengths)
        effects = np.where(lengths[:, :, None] > _NO_LENGTH, cubics.value(total[:, :, None], places), 0)
        stretch, place = np.divmod(cubics.first_largest(effects.reshape(len(lines), -1)), 4)
        positions = (starts[rows, stretch] + places[rows, stretch, place])[:, None] + offsets
        placings.append(AxlePlacing(effects[rows, stretch, place], np.where(weights[rows, stretch], positions, np.nan)))
    return _largest(placings)


def _best_run(by_axle: Floats, loads: Floats, at: Floats) -> Floats:
    """The loads of the unbroken run of axles with the largest sum, and zero for the others."""
    sums = np.cumsum(loads * cubics.value(by_axle, at[:, :, None]), axis=-1)
    sums = np.concatenate([np.zeros_like(sums[..., :1]), sums], axis=-1)
    counts = np.arange(len(loads) + 1)
    end = np.argmax(sums - np.minimum.accumulate(sums, axis=-1), axis=-1)[..., None]
    start = np.argmin(np.where(counts <= end, sums, np.inf), axis=-1)[..., None]
    return np.where((start <= counts[:-1]) & (counts[:-1] < end), loads, 0.0)


def _apart(lines: Lines, load: float, support: int, min_distance: float) -> AxlePlacing:
    """Each axle on a peak of its own, where the peaks are far enough apart."""
    rows = np.arange(len(lines))
    sides = []
    for span in (support - 1, support):
        # A span's first and last piece, which are the same unless the section cuts it.
        piece = span + np.column_stack([lines.cut_span < span, lines.cut_span <= span])
        curves, origins = lines.pieces[rows[:, None], piece], lines.breaks[rows[:, None], piece]
        places = cubics.turning_points(curves, lines.breaks[rows[:, None], piece + 1] - origins)
        ordinates = cubics.value(curves[:, :, None], places)
        sides.append(((origins[:, :, None] + places).reshape(-1, 8), ordinates.reshape(-1, 8)))
    (left, on_left), (right, on_right) = sides
    allowed = right[:, None, :] - left[:, :, None] >= min_distance - _NO_LENGTH
    effects = np.where(allowed, load * (on_left[:, :, None] + on_right[:, None, :]), 0).reshape(-1, 64)
    best = cubics.first_largest(effects)
    return AxlePlacing(effects[rows, best], np.column_stack([left[rows, best // 8], right[rows, best % 8]]))


def _absent(rows: int, axles: int) -> AxlePlacing:
    """No vehicle at all. Its effect is a hair above zero, so that it wins over rounding noise."""
    return AxlePlacing(np.full(rows, 1e-9), np.full((rows, axles), np.nan))


def _largest(placings: list[AxlePlacing]) -> AxlePlacing:
    effects, positions = (np.stack(each, axis=1) for each in zip(*placings, strict=True))
    rows, best = np.arange(len(effects)), cubics.first_largest(effects)
    chosen = positions[rows, best]
    return AxlePlacing(np.where(np.isnan(chosen).all(axis=1), 0, effects[rows, best]), chosen)
