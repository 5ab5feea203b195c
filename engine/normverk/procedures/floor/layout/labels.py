"""The shared canvas, in millimetres, with labels that are put where they cover nothing."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from itertools import product

from normverk.document.drawing import INK, TEXT, Box, Canvas, Point, text_width

LEADING = 1.25
_CELL = 8
# Bounds the work on a plan that is too crowded to label.
_MAX_TRIALS = 25_000


class _Occupied:
    """Boxes filed by the cells that they touch."""

    def __init__(self) -> None:
        self.cells: dict[tuple[int, int], set[Box]] = defaultdict(set)

    @staticmethod
    def _keys(box: Box) -> Iterator[tuple[int, int]]:
        across = range(int(box.left // _CELL), int(box.right // _CELL) + 1)
        return product(across, range(int(box.top // _CELL), int(box.bottom // _CELL) + 1))

    def add(self, *boxes: Box) -> None:
        for box in boxes:
            for key in self._keys(box):
                self.cells[key].add(box)

    def meets(self, box: Box) -> bool:
        return any(box.meets(other) for key in self._keys(box) for other in self.cells.get(key, ()))


class LabellingCanvas(Canvas):
    def __init__(self) -> None:
        super().__init__()
        self.taken = _Occupied()
        self.labels = _Occupied()
        self.trials = 0

    def label_inside(
        self, room: Box, forms: Iterable[Sequence[str]], avoid: Sequence[Box] = (), fill: str = INK
    ) -> bool:
        """The first form that fits, as near to the middle as can be. A form is its lines; the first is bold."""
        x, y = room.centre
        avoid = [box for box in avoid if box.meets(room)]
        step_x, step_y = (max(1.0, side / 60) for side in (room.width, room.height))
        spots = [(x + i * step_x, y + j * step_y) for i in range(-30, 31) for j in range(-30, 31)]
        spots = sorted((spot for spot in spots if room.nearest(spot) == spot), key=lambda spot: math.dist(spot, (x, y)))
        for lines in forms:
            size = _size(lines)
            for spot in spots:
                box = Box.around(spot, *size)
                if room.holds(box) and not any(map(box.meets, avoid)) and not self.taken.meets(box):
                    self._write(box, lines, fill)
                    return True
        return False

    def label_beside(self, target: Box, forms: Sequence[Sequence[str]], bounds: Box, fill: str = INK) -> bool:
        """With a leader to the target. Longer forms are tried close by, and only the last one far away."""
        trials = [(lines, gap) for lines in forms for gap in (2, 3.5, 5, 7)] + [
            (forms[-1], gap) for gap in range(9, 40, 3)
        ]
        for lines, gap in trials:
            for box in _ring(target, gap, *_size(lines)):
                self.trials += 1
                if self.trials > _MAX_TRIALS:
                    return False
                if not bounds.holds(box) or self.taken.meets(box):
                    continue
                end = target.nearest(box.centre)
                start = box.nearest(end)
                # A leader never crosses a label or another leader, and close by no mark either.
                crossed = self.taken if gap <= 3.5 else self.labels
                if not any(map(crossed.meets, _trail(end, start))):
                    self.line(start, end, 0.18, fill)
                    self.taken.add(*_trail(end, start))
                    self.labels.add(*_trail(end, start))
                    self._write(box, lines, fill)
                    return True
        return False

    def _write(self, box: Box, lines: Sequence[str], fill: str) -> None:
        self.rectangle(box, "#fff", rx=0.5, class_="label")
        for row, line in enumerate(lines):
            y = box.top + 0.2 + (row + 0.5) * TEXT * LEADING
            self.text((box.centre[0], y), line, anchor="middle", bold=row == 0, fill=fill)
        self.taken.add(box.grown(0.3))
        self.labels.add(box.grown(0.2))


def _size(lines: Sequence[str]) -> tuple[float, float]:
    width = max(text_width(line, bold=row == 0) for row, line in enumerate(lines))
    return width + 0.8, len(lines) * TEXT * LEADING + 0.4


def _ring(target: Box, gap: float, width: float, height: float) -> Iterator[Box]:
    """Above and below the middle first, then the sides, then further along."""
    x, y = target.centre
    out_x, out_y = (target.width + width) / 2 + gap, (target.height + height) / 2 + gap
    for share in (0, 0.33, -0.33, 0.67, -0.67, 1, -1):
        for dx, dy in ((share, -1), (share, 1), (1, share), (-1, share)):
            yield Box.around((x + dx * out_x, y + dy * out_y), width, height)


def _trail(start: Point, end: Point) -> Iterator[Box]:
    """Small boxes along a leader, from just clear of the mark that it starts at."""
    steps = max(1, math.ceil(math.dist(start, end) / 0.5))
    for step in range(3, steps + 1):
        x, y = (first + (last - first) * step / steps for first, last in zip(start, end, strict=True))
        yield Box.around((x, y), 0.5, 0.5)
