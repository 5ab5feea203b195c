"""Influence lines from the three-moment equation. Each is cubic between the supports and its section."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from normverk.procedures.beams import cubics
from normverk.procedures.beams.cubics import Floats, Indices


@dataclass(frozen=True)
class Lines:
    """Influence lines, one a row. A row has a piece for each span, and one more where its section cuts a span.

    `breaks` are the ends of the pieces, and `pieces` their cubics in the distance from each piece's start.
    """

    supports: Floats
    cut_span: Indices
    cut: Floats
    breaks: Floats
    pieces: Floats

    def __len__(self) -> int:
        return len(self.cut)

    def __getitem__(self, rows: slice) -> Lines:
        return Lines(self.supports, self.cut_span[rows], self.cut[rows], self.breaks[rows], self.pieces[rows])

    def __neg__(self) -> Lines:
        """The lines whose largest effect is the smallest of these."""
        return Lines(self.supports, self.cut_span, self.cut, self.breaks, -self.pieces)

    @staticmethod
    def joined(batches: Sequence[Lines]) -> Lines:
        """The rows of several batches on one beam."""
        fields = ("cut_span", "cut", "breaks", "pieces")
        return Lines(batches[0].supports, *(np.concatenate([getattr(b, name) for b in batches]) for name in fields))

    def pieces_at(self, positions: Floats) -> tuple[Floats, Floats]:
        """The cubic under each position, and its origin. The first axis is the row. Off the beam the cubic is zero."""
        rows = np.arange(len(self)).reshape(-1, *[1] * (positions.ndim - 1))
        piece = np.searchsorted(self.supports, positions, side="right") - 1 + (positions >= self.cut[rows])
        # The extra piece is reached both by -1, before the beam, and by the index after the last.
        padded = np.concatenate([self.pieces, np.zeros((len(self), 1, 4))], axis=1)
        return padded[rows, piece], self.breaks[rows, piece]

    def at(self, positions: ArrayLike) -> Floats:
        """The effect of a unit load at each position, as (rows, positions). At a jump, the value to its right."""
        places = np.atleast_1d(np.asarray(positions, dtype=float))
        places = np.where(places == self.supports[-1], np.nextafter(places, 0), places)
        places = np.broadcast_to(places, (len(self), places.size))
        pieces, origins = self.pieces_at(places)
        return cubics.value(pieces, places - origins)

    def area(self, start: float, end: float) -> Floats:
        """The effect of a unit distributed load from `start` to `end`."""
        origins, lengths = self.breaks[:, :-1], np.diff(self.breaks)
        low, high = (cubics.integral(self.pieces, np.clip(x - origins, 0, lengths)) for x in (start, end))
        return np.asarray((high - low).sum(axis=1))


class Beam:
    """`spans` are positive lengths. Positions count from the left end, and spans and supports from 0."""

    def __init__(self, spans: Sequence[float]) -> None:
        self.spans = np.array(spans, dtype=float)
        self.supports = np.concatenate([[0.0], np.cumsum(self.spans)])
        self._support_moments = _support_moments(self.spans)

    def locate(self, positions: ArrayLike, side: str = "right") -> tuple[Indices, Floats]:
        """The span of each position and its share of that span. `side` picks the span at an inner support."""
        places = np.atleast_1d(np.asarray(positions, dtype=float))
        nudge = self.supports[-1] * (1e-12 if side == "right" else -1e-12)
        span = np.clip(np.searchsorted(self.supports, places + nudge) - 1, 0, len(self.spans) - 1)
        return span, np.clip((places - self.supports[span]) / self.spans[span], 0, 1)

    def moment_lines(self, span: Indices, share: Floats) -> Lines:
        """For the sections that lie `share` of the way along `span`."""
        weight = share[:, None, None]
        continuity = (1 - weight) * self._support_moments[span] + weight * self._support_moments[span + 1]
        lines, rows = self._cut(continuity, span, share), np.arange(len(span))
        lines.pieces[rows, span, 1] += 1 - share
        lines.pieces[rows, span + 1, 0] += share * (1 - share) * self.spans[span]
        lines.pieces[rows, span + 1, 1] -= share
        return lines

    def shear_lines(self, span: Indices, share: Floats) -> Lines:
        lines, rows = self._cut(self._shear_from_continuity()[span], span, share), np.arange(len(span))
        lines.pieces[rows, span, 1] -= 1 / self.spans[span]
        lines.pieces[rows, span + 1, 0] += 1 - share
        lines.pieces[rows, span + 1, 1] -= 1 / self.spans[span]
        return lines

    def reaction_lines(self) -> Lines:
        """One for each support."""
        count, each = len(self.spans), np.arange(len(self.spans))
        nothing = np.zeros((1, count, 4))
        whole = np.diff(self._shear_from_continuity(), axis=0, prepend=nothing, append=nothing)
        whole[each, each, 0] += 1
        whole[each, each, 1] -= 1 / self.spans
        whole[each + 1, each, 1] += 1 / self.spans
        # These have no section, so any cut will do.
        return self._cut(whole, np.zeros(count + 1, dtype=np.intp), np.full(count + 1, 0.5))

    def _shear_from_continuity(self) -> Floats:
        return np.asarray(np.diff(self._support_moments, axis=0) / self.spans[:, None, None])

    def _cut(self, by_span: Floats, span: Indices, share: Floats) -> Lines:
        rows, into = np.arange(len(span)), share * self.spans[span]
        pieces = by_span[rows[:, None], _piece_spans(span, len(self.spans))]
        pieces[rows, span + 1] = cubics.shifted(pieces[rows, span + 1], into)
        cut = np.minimum(self.supports[span] + into, self.supports[span + 1])
        breaks = np.sort(np.column_stack([np.tile(self.supports, (len(span), 1)), cut]))
        return Lines(self.supports, span, cut, breaks, pieces)


def _piece_spans(cut_span: Indices, count: int) -> Indices:
    pieces = np.arange(count + 1)
    return pieces - (pieces > cut_span[:, None])


def _support_moments(spans: Floats) -> Floats:
    """The moment over each support from a unit load in each span, as cubics: (supports, spans, 4)."""
    inner = spans[1:-1]
    flexibility = np.zeros((len(spans) + 1, len(spans) + 1))
    if len(spans) > 1:
        equations = np.diag(2 * (spans[:-1] + spans[1:])) + np.diag(inner, 1) + np.diag(inner, -1)
        flexibility[1:-1, 1:-1] = np.linalg.inv(equations)
    zero = np.zeros_like(spans)
    turn_at_left = np.stack([zero, 2 * spans, zero - 3, 1 / spans], axis=-1)
    turn_at_right = np.stack([zero, spans, zero, -1 / spans], axis=-1)
    return np.asarray(-flexibility[:, :-1, None] * turn_at_left - flexibility[:, 1:, None] * turn_at_right)
