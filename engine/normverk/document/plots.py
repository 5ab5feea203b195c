"""Line plots on the shared canvas. The same data gives the same text, on any machine."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from itertools import groupby
from typing import NamedTuple

from markupsafe import Markup

from normverk.document.axes import Axis, linear_axis, log_axis
from normverk.document.drawing import ALERT, INK, MUTED, Box, Canvas, Point, text_width, wrapped

COLOURS = ("#1d4e89", "#c2571a", "#2e7d5b", "#7a4fa3")
_DASHES = ("none", "7 3", "9 3 2 3", "2 2.5")
_PIXELS_PER_INCH = 96
_LETTER = 11
_ROW = 15


class Series(NamedTuple):
    """A None in `y` breaks the line."""

    x: Sequence[float]
    y: Sequence[float | None]
    label: str = ""
    dots: bool = False
    filled: bool = False


class Mark(NamedTuple):
    x: float
    y: float
    label: str = ""


class _Frame(NamedTuple):
    """The box within the axes, and where a value falls in it."""

    box: Box
    x: Axis
    y: Axis
    y_downward: bool

    def across(self, x: float) -> float:
        return self.box.left + self.x.share(x) * self.box.width

    def down(self, y: float) -> float:
        share = self.y.share(y)
        return self.box.top + (share if self.y_downward else 1 - share) * self.box.height

    def at(self, x: float, y: float) -> Point:
        return self.across(x), self.down(y)


def line_plot(
    series: Sequence[Series],
    x_label: str,
    y_label: str,
    *,
    marks: Sequence[Mark] = (),
    x_lines: Sequence[float] = (),
    log: bool = False,
    y_downward: bool = False,
    size: tuple[float, float] = (6.4, 2.8),
) -> Markup:
    """`size` is in inches. Lines differ in dash as well as colour, so that they can be told apart in print."""
    width, height = (side * _PIXELS_PER_INCH for side in size)
    canvas = Canvas()
    top = _draw_legend(canvas, series, width)
    xs = [*(x for each in series for x in each.x), *(mark.x for mark in marks), *x_lines]
    ys = [*(y for each in series for y in each.y if y is not None), *(mark.y for mark in marks)]
    ys += [0.0] if any(each.filled for each in series) else []
    make = log_axis if log else linear_axis
    names = wrapped(y_label, height - 10, _LETTER)[:3]
    y = make(ys, (height - top - 36) / 32, 0.16 if any(mark.label for mark in marks) else 0.08)
    left = len(names) * _ROW + max((text_width(text, _LETTER) for _, text in y.ticks), default=0) + 10
    box = Box(left, top + 6, width - 12, height - 36)
    frame = _Frame(box, make(xs, box.width / 60, 0.03), y, y_downward)
    _draw_axes(canvas, frame)
    canvas.text((box.centre[0], height - 8), x_label, _LETTER, "middle", fill=INK)
    for row, name in enumerate(names):
        canvas.text((-height / 2, 7 + row * _ROW), name, _LETTER, "middle", fill=INK, transform="rotate(-90)")
    for x in x_lines:
        canvas.line((frame.across(x), box.top), (frame.across(x), box.bottom), 0.9, "#888", stroke_dasharray="1.5 2")
    for position, each in enumerate(series):
        _draw_series(canvas, frame, each, position)
    _draw_marks(canvas, frame, marks)
    return canvas.svg(round(width), round(height), f"{y_label} against {x_label}", role="plot")


def _stroke(canvas: Canvas, points: Sequence[Point], position: int) -> None:
    dash = _DASHES[position % len(_DASHES)]
    canvas.path(points, 1.8, COLOURS[position % len(COLOURS)], stroke_dasharray=dash, stroke_linejoin="round")


def _draw_legend(canvas: Canvas, series: Sequence[Series], width: float) -> float:
    """Gives the height that it takes."""
    x, y = width, -_ROW / 2
    for position, each in enumerate(series):
        if each.label:
            needed = 34 + text_width(each.label, _LETTER)
            x, y = (30, y + _ROW) if x + needed > width else (x, y)
            _stroke(canvas, [(x, y), (x + 26, y)], position)
            canvas.text((x + 32, y), each.label, _LETTER, fill=INK)
            x += needed + 12
    return y + _ROW / 2


def _draw_axes(canvas: Canvas, frame: _Frame) -> None:
    box = frame.box
    for value, text in frame.x.ticks:
        x = frame.across(value)
        canvas.line((x, box.top), (x, box.bottom + 3), 0.8, "#e0e0e0")
        canvas.text((x, box.bottom + 12), text, _LETTER, "middle", fill=MUTED)
    for value, text in frame.y.ticks:
        y = frame.down(value)
        canvas.line((box.left - 3, y), (box.right, y), 0.8, "#e0e0e0" if value else "#aaa")
        canvas.text((box.left - 6, y), text, _LETTER, "end", fill=MUTED)
    canvas.path([(box.left, box.top), (box.left, box.bottom), (box.right, box.bottom)], 1, MUTED)


def _stretches(frame: _Frame, series: Series) -> Iterator[list[Point]]:
    def placed(x: float, y: float | None) -> Point | None:
        return frame.at(x, y) if y is not None and frame.x.holds(x) and frame.y.holds(y) else None

    for is_drawn, points in groupby(map(placed, series.x, series.y), bool):
        if is_drawn:
            yield [point for point in points if point]


def _draw_series(canvas: Canvas, frame: _Frame, series: Series, position: int) -> None:
    colour = COLOURS[position % len(COLOURS)]
    for points in _stretches(frame, series):
        if series.filled and frame.y.holds(0):
            ends = [(points[-1][0], frame.down(0)), (points[0][0], frame.down(0))]
            canvas.path([*points, *ends], 0, "none", colour, fill_opacity=0.12)
        _stroke(canvas, points, position)
        for point in points if series.dots or len(points) == 1 else ():
            canvas.circle(point, 2.4, colour)


def _draw_marks(canvas: Canvas, frame: _Frame, marks: Sequence[Mark]) -> None:
    taken: list[Box] = []
    for mark in marks:
        if not (frame.x.holds(mark.x) and frame.y.holds(mark.y)):
            continue
        x, y = frame.at(mark.x, mark.y)
        canvas.circle((x, y), 3.8, ALERT)
        if mark.label:
            half = text_width(mark.label, _LETTER) / 2
            # A mark low in the plot is at a trough, where the curve runs above it.
            dx, dy = math.copysign(half + 6, frame.box.centre[0] - x), math.copysign(10, y - frame.box.centre[1])
            spots = [Box.around((x + i * dx, y + j * dy), 2 * half, _ROW - 2) for j in (1, -1) for i in (1, -1)]
            free = (spot for spot in spots if frame.box.grown(8).holds(spot) and not any(map(spot.meets, taken)))
            taken.append(spot := next(free, spots[0]))
            canvas.rectangle(spot, "#fff", fill_opacity=0.75)
            canvas.text(spot.centre, mark.label, _LETTER, "middle", fill=ALERT)
