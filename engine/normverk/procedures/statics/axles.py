"""The worst place for moving axles.

While no axle passes a break of the influence line, the effect is one cubic in the vehicle's position.
So its peak is solved for, and no step can miss it.
"""

from __future__ import annotations

from collections.abc import Sequence
from itertools import accumulate
from typing import NamedTuple

import numpy as np

from normverk.procedures.statics import cubics
from normverk.procedures.statics.cubics import TIE, Floats
from normverk.procedures.statics.lines import SAME_PLACE, Lines

# Few enough to stay in the processor's cache.
_CUBICS_AT_A_TIME = 20_000
# An effect up to this is rounding noise, and no vehicle stands on the beam for it.
_NO_EFFECT = 1e-9
# Shares of a stretch. They lie inside its ends, where an axle over a support would leave the choice to rounding.
_SAMPLED = (0.001, 0.25, 0.5, 0.75, 0.999)
# The share by which a vehicle is shortened so that it just fits.
_CLOSER = 1e-6


class AxlePlacing(NamedTuple):
    """The largest effect on each side, and where each axle then stands. An axle that is left out stands at NaN."""

    effect: Floats
    positions: Floats


class Vehicle(NamedTuple):
    """If `shortened`, any unbroken run of its axles may act alone. `reach` bounds the position of its first axle."""

    loads: Sequence[float]
    spacings: Sequence[float] = ()
    shortened: bool = False
    reach: tuple[float, float] | None = None


def worst_axles(lines: Lines, vehicle: Vehicle) -> AxlePlacing:
    """In both directions, wholly or partly on the beam."""
    loads, spacings = list(vehicle.loads), list(vehicle.spacings)
    if len(loads) == 1 and not vehicle.reach:
        places, ordinates = lines.peaks
        effect, piece, place = _peaks(places, loads[0] * ordinates, lines.lengths)
        first = lines.breaks[np.arange(len(piece)) % len(lines), piece]
        return _largest([AxlePlacing(effect, (first + place)[:, None])])
    offsets = np.array(list(accumulate(spacings, initial=0.0)))
    headings = [offsets] if loads == loads[::-1] and spacings == spacings[::-1] else [offsets, -offsets]
    placing = _largest([_in_batches(lines, vehicle, heading) for heading in headings])
    if not lines.overhanging:
        return placing
    # Axles that reach exactly from a section to the tip of an overhang all act on its shear.
    closer = _largest([_in_batches(lines, vehicle, heading * (1 - _CLOSER)) for heading in headings])
    return _largest([placing, closer], tie=1000 * _CLOSER)


def worst_astride(lines: Lines, load: float, supports: Sequence[float], min_distance: float) -> AxlePlacing:
    """Two equal axles, one in each span beside the middle one of three `supports`, at least `min_distance` apart."""
    left, middle, right = supports
    apart, are_free = _apart(lines, load, supports, min_distance)
    placings, reach = [apart], (max(left, middle - min_distance), min(middle, right - min_distance))
    if not are_free and reach[0] < reach[1]:
        placings.append(_drive(lines, Vehicle([load, load], reach=reach), np.array([0, min_distance])))
    return _largest(placings)


def _in_batches(lines: Lines, vehicle: Vehicle, offsets: Floats) -> AxlePlacing:
    step = max(1, _CUBICS_AT_A_TIME // (lines.breaks.shape[1] * len(offsets) ** 2))
    if step >= len(lines):
        return _drive(lines, vehicle, offsets)
    batches = [_drive(lines.only(slice(row, row + step)), vehicle, offsets) for row in range(0, len(lines), step)]
    effect = np.concatenate([each.effect.reshape(2, -1) for each in batches], axis=1)
    positions = np.concatenate([each.positions.reshape(2, -1, len(offsets)) for each in batches], axis=1)
    return AxlePlacing(effect.ravel(), positions.reshape(-1, len(offsets)))


def _drive(lines: Lines, vehicle: Vehicle, offsets: Floats) -> AxlePlacing:
    """One direction."""
    stops = (lines.breaks[:, :, None] - offsets).reshape(len(lines), -1)
    if len(offsets) > 1:
        stops.sort()
    if vehicle.reach:
        low, high = vehicle.reach
        first, last = (stops <= low).sum(axis=1).min() - 1, (stops < high).sum(axis=1).max() + 1
        stops = np.minimum(np.maximum(stops[:, max(first, 0) : last], low), high)
    starts, lengths = stops[:, :-1], stops[:, 1:] - stops[:, :-1]
    places = starts + offsets[:, None, None]
    pieces, origins = lines.pieces_at(places + lengths / 2)
    by_axle, loads = cubics.shift(pieces, places - origins), np.array(vehicle.loads, dtype=float)
    if vehicle.shortened:
        return _best_runs(np.concatenate([by_axle, -by_axle], axis=2), loads, offsets, np.concatenate([stops, stops]))
    total = (loads @ by_axle.reshape(4, len(loads), -1)).reshape(4, *lengths.shape)
    effect, stretch, place = _peaks_of_cubics(total, lengths)
    rows = np.arange(len(effect)) % len(lines)
    first_axle = starts[rows, stretch]
    positions = (first_axle + place)[:, None] + offsets
    if lines.overhanging:
        # An axle that has just left the tip of an overhang stands at the tip, but does not act.
        middles = (first_axle + lengths[rows, stretch] / 2)[:, None] + offsets
        positions[(middles < 0) | (middles > lines.nodes[-1])] = np.nan
    return AxlePlacing(effect, positions)


def _peaks_of_cubics(total: Floats, lengths: Floats) -> tuple[Floats, cubics.Indices, Floats]:
    places = cubics.turning_points(total, lengths)
    return _peaks(places, cubics.value(total, places), lengths)


def _peaks(places: Floats, values: Floats, lengths: Floats) -> tuple[Floats, cubics.Indices, Floats]:
    """For each side of a chain of stretches: its peak, the stretch that has it, and the place in that stretch."""
    values *= lengths > SAME_PLACE
    stretch = cubics.first_largest(np.concatenate([values.max(axis=0), -values.min(axis=0)]))
    sides = np.arange(len(stretch))
    rows = sides % len(lengths)
    there = values[:, rows, stretch]
    there[:, len(lengths) :] *= -1
    best = cubics.first_largest(there, axis=0)
    return there[best, sides], stretch, places[best, rows, stretch]


def _best_runs(by_axle: Floats, loads: Floats, offsets: Floats, stops: Floats) -> AxlePlacing:
    """The best run of axles is sought at several places in each stretch, and its peak is then solved for."""
    lengths, rows, placings = np.diff(stops), np.arange(len(stops)), []
    for share in _SAMPLED:
        carried = _best_run(loads[:, None, None] * cubics.value(by_axle, lengths * share)) * loads[:, None, None]
        effect, stretch, place = _peaks_of_cubics((carried * by_axle).sum(axis=1), lengths)
        positions = (stops[rows, stretch[rows]] + place[rows])[:, None] + offsets
        placings.append(AxlePlacing(effect[rows], np.where(carried[:, rows, stretch[rows]].T, positions, np.nan)))
    return _largest(placings)


def _best_run(effects: Floats) -> cubics.Flags:
    """Which axles, along the first axis, form the unbroken run with the largest sum."""
    sums = np.concatenate([np.zeros_like(effects[:1]), effects.cumsum(axis=0)])
    counts = np.arange(len(sums))[:, None, None]
    end = (sums - np.minimum.accumulate(sums)).argmax(axis=0)
    start = np.where(counts <= end, sums, np.inf).argmin(axis=0)
    found: cubics.Flags = (start <= counts[:-1]) & (counts[:-1] < end)
    return found


def _apart(lines: Lines, load: float, supports: Sequence[float], min_distance: float) -> tuple[AxlePlacing, bool]:
    """Each axle on a peak of its own, where the peaks are far enough apart; and whether the highest all are."""
    first, middle, last = lines.nodes.searchsorted(supports).tolist()
    (left, on_left), (right, on_right) = _peaks_within(lines, first, middle), _peaks_within(lines, middle, last)
    sides = np.arange(len(left))
    highest = on_left.max(axis=1, keepdims=True), on_right.max(axis=1, keepdims=True)
    tie = TIE * np.abs(highest[0] + highest[1])
    one, other = (on_left >= highest[0] - tie).argmax(axis=1), (on_right >= highest[1] - tie).argmax(axis=1)
    allowed = right[sides, other] - left[sides, one] >= min_distance - SAME_PLACE
    if not (are_free := bool(allowed.all())):
        near = ~allowed
        pairs = right[near, None, :] - left[near, :, None] >= min_distance - SAME_PLACE
        sums = (pairs * (on_left[near, :, None] + on_right[near, None, :])).reshape(len(pairs), -1)
        one[near], other[near] = np.divmod(cubics.first_largest(sums), right.shape[1])
        allowed = right[sides, other] - left[sides, one] >= min_distance - SAME_PLACE
    effect = load * allowed * (on_left[sides, one] + on_right[sides, other])
    return AxlePlacing(effect, np.array([left[sides, one], right[sides, other]]).T), are_free


def _peaks_within(lines: Lines, first: int, last: int) -> tuple[Floats, Floats]:
    """Where each side can peak between two nodes, and its ordinates there."""
    rows, cut = np.arange(len(lines))[:, None], lines.elements[:, None]
    # The last piece stands twice, unless the section cuts this span.
    piece = np.minimum(np.arange(first, last + 1) + (cut < first), last - 1 + (cut < last))
    places, ordinates = (each.transpose(1, 2, 0)[rows, piece] for each in lines.peaks)
    ordinates = ordinates.reshape(len(lines), -1)
    positions = (lines.breaks[rows, piece][:, :, None] + places).reshape(len(lines), -1)
    return np.concatenate([positions, positions]), np.concatenate([ordinates, -ordinates])


def _largest(placings: list[AxlePlacing], tie: float = TIE) -> AxlePlacing:
    """The first of the worst, or no vehicle at all."""
    effect, positions = placings[0]
    for other in placings[1:]:
        worse = other.effect > effect + tie * np.abs(other.effect)
        effect, positions = np.where(worse, other.effect, effect), np.where(worse[:, None], other.positions, positions)
    idle = effect <= _NO_EFFECT
    effect[idle], positions[idle] = 0, np.nan
    return AxlePlacing(effect, positions)
