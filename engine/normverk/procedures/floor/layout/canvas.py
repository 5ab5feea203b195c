"""An SVG drawing in millimetres, which puts each label where it covers nothing."""

from __future__ import annotations

import math
import unicodedata
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from itertools import product
from typing import Any, NamedTuple

from markupsafe import Markup, escape

from normverk.document.text import harmless

INK = "#1b1f24"
TEXT = 2.7
LEADING = 1.25
_CELL = 8
# Bounds the work on a plan that is too crowded to label.
_MAX_TRIALS = 25_000

Point = tuple[float, float]


class Box(NamedTuple):
    left: float
    top: float
    right: float
    bottom: float

    @staticmethod
    def around(centre: Point, width: float, height: float) -> Box:
        return Box(centre[0] - width / 2, centre[1] - height / 2, centre[0] + width / 2, centre[1] + height / 2)

    @property
    def width(self) -> float:
        return self.right - self.left

    @property
    def height(self) -> float:
        return self.bottom - self.top

    @property
    def centre(self) -> Point:
        return (self.left + self.right) / 2, (self.top + self.bottom) / 2

    @property
    def edges(self) -> list[Box]:
        across = [self._replace(top=y, bottom=y) for y in (self.top, self.bottom)]
        return across + [self._replace(left=x, right=x) for x in (self.left, self.right)]

    def grown(self, margin: float) -> Box:
        return Box(self.left - margin, self.top - margin, self.right + margin, self.bottom + margin)

    def meets(self, other: Box) -> bool:
        return (
            self.left < other.right and other.left < self.right and self.top < other.bottom and other.top < self.bottom
        )

    def holds(self, other: Box) -> bool:
        return (
            self.left <= other.left <= other.right <= self.right
            and self.top <= other.top <= other.bottom <= self.bottom
        )

    def nearest(self, point: Point) -> Point:
        return min(max(point[0], self.left), self.right), min(max(point[1], self.top), self.bottom)


def text_width(text: str, size: float = TEXT, *, bold: bool = False) -> float:
    """A little more than Arial needs, since the reader's font is not known."""

    def advance(character: str) -> float:
        if character in "MWmw@%—" or unicodedata.east_asian_width(character) in "WF":
            return 1.0
        if character in "ijlftr.,:;'|!()/- \u00a0²":
            return 0.32
        return 0.75 if character.isupper() else 0.58

    return sum(map(advance, text)) * size * (1.1 if bold else 1)


def wrapped(text: str, width: float, size: float = TEXT, *, bold: bool = False) -> list[str]:
    lines = [""]
    for word in text.replace("\n", " ").split(" "):
        joined = f"{lines[-1]} {word}".lstrip()
        if text_width(joined, size, bold=bold) <= width:
            lines[-1] = joined
            continue
        lines += [""] if lines[-1] else []
        for character in word:
            lines += [""] if text_width(lines[-1] + character, size, bold=bold) > width else []
            lines[-1] += character
    return lines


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


class Canvas:
    def __init__(self) -> None:
        self.elements: list[Markup] = []
        self.taken = _Occupied()
        self.labels = _Occupied()
        self.trials = 0

    def markup(self) -> Markup:
        return Markup("\n").join(self.elements)

    def add(self, tag: str, content: str = "", **attributes: Any) -> None:
        written = "".join(
            f' {name.rstrip("_").replace("_", "-")}="{escape(round(value, 2) if type(value) is float else value)}"'
            for name, value in attributes.items()
        )
        content = harmless(content).replace("\ufffe", "").replace("\uffff", "")
        self.elements.append(Markup(f"<{tag}{written}>{escape(content)}</{tag}>" if content else f"<{tag}{written}/>"))

    def line(self, start: Point, end: Point, width: float, stroke: str = INK, **style: Any) -> None:
        self.add("line", x1=start[0], y1=start[1], x2=end[0], y2=end[1], stroke=stroke, stroke_width=width, **style)

    def rectangle(self, box: Box, fill: str = "none", **style: Any) -> None:
        self.add("rect", x=box.left, y=box.top, width=box.width, height=box.height, fill=fill, **style)

    def circle(self, centre: Point, radius: float, fill: str, **style: Any) -> None:
        self.add("circle", cx=centre[0], cy=centre[1], r=radius, fill=fill, **style)

    def text(
        self, at: Point, text: str, size: float = TEXT, anchor: str = "start", *, bold: bool = False, **style: Any
    ) -> None:
        """`at` is halfway up the letters."""
        style |= {"font_weight": "bold"} if bold else {}
        self.add("text", text, x=at[0], y=at[1] + 0.35 * size, font_size=size, text_anchor=anchor, **style)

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
