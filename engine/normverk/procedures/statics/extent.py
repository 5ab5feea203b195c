"""The worst place for a distributed load that may cover only a limited length: where the influence line is highest."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from normverk.procedures.statics import cubics
from normverk.procedures.statics.cubics import Floats
from normverk.procedures.statics.distributed import AdverseParts, Coverage
from normverk.procedures.statics.lines import Lines

_HALVINGS = 24
_NEGLIGIBLE = 1e-10


class _Slopes(NamedTuple):
    """Stretches in which a side does not turn, as (sides, stretches). `top` and `foot` count from `origins`."""

    curves: Floats
    origins: Floats
    top: Floats
    foot: Floats

    def reach_above(self, levels: Floats) -> Floats:
        """How far from its top each stretch lies above its side's level."""
        lowered = self.curves.copy()
        lowered[0] -= levels[:, None]
        at_top, at_foot = cubics.value(lowered, np.array([self.top, self.foot]))
        ends = np.where(at_top > 0, self.foot, self.top)
        crosses = (at_top > 0) & (at_foot < 0)
        low, high = np.sort([self.top[crosses], self.foot[crosses]], axis=0)
        ends[crosses] = cubics.root_between(lowered[:, crosses], low, high)
        found: Floats = np.abs(ends - self.top)
        return found


def highest_parts(lines: Lines, extent: float) -> AdverseParts:
    """The stretches, at most `extent` long together, that hold the largest positive area of each side."""
    slopes = _slopes(lines)
    high = np.maximum(cubics.value(slopes.curves, slopes.top).max(axis=1), 0)
    low = _NEGLIGIBLE * np.maximum(np.maximum(high, np.roll(high, len(lines))), 1)
    # The level to load down to lies between `low` and `high`, which give the `longer` and the `shorter` cover.
    longer, shorter = slopes.reach_above(low), np.zeros_like(slopes.top)
    for _ in range(_HALVINGS):
        level = (low + np.maximum(high, low)) / 2
        reach = slopes.reach_above(level)
        fits = reach.sum(axis=1) <= extent
        high, shorter[fits] = np.where(fits, level, high), reach[fits]
        low, longer[~fits] = np.where(fits, low, level), reach[~fits]
    # The rest is shared out between the two, which also fills a level stretch in part.
    spare, left = (longer - shorter).sum(axis=1), extent - shorter.sum(axis=1)
    reach = shorter + (longer - shorter) * np.minimum(left / np.maximum(spare, _NEGLIGIBLE), 1)[:, None]
    limits = np.sort([slopes.top, slopes.top + np.sign(slopes.foot - slopes.top) * reach], axis=0)
    before, after = cubics.integral(slopes.curves, limits)
    return AdverseParts(slopes.origins + limits[0], slopes.origins + limits[1], after - before)


def whole_coverage(parts: AdverseParts, intensity: float) -> Coverage:
    """All the parts are loaded, and the length leaves the gaps out."""
    effects, lengths = intensity * parts.areas.sum(axis=1), (parts.ends - parts.starts).sum(axis=1)
    first, last = parts.starts.min(axis=1), parts.ends.max(axis=1)
    return Coverage(effects, first, last, lengths, np.full_like(effects, intensity))


def _slopes(lines: Lines) -> _Slopes:
    knots = np.moveaxis(np.sort(lines.peaks[0], axis=0), 0, -1)
    left, right = (np.tile(each.reshape(len(lines), -1), (2, 1)) for each in (knots[..., :-1], knots[..., 1:]))
    curves = np.concatenate([lines.pieces, -lines.pieces], axis=1).repeat(3, axis=2)
    origins = np.tile(lines.breaks[:, :-1], (2, 1)).repeat(3, axis=1)
    falls = cubics.value(curves, left) >= cubics.value(curves, right)
    return _Slopes(curves, origins, np.where(falls, left, right), np.where(falls, right, left))
