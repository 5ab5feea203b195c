"""The load plan: an SVG to scale, with grid lines, areas, strips, fixed loads and a legend."""

from __future__ import annotations

import math
from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

from normverk.document.drawing import INK, Box, Point, text_width
from normverk.numbers import rounded
from normverk.procedures.floor.details import FloorDetails, PlanData, StackData
from normverk.procedures.floor.layout import words
from normverk.procedures.floor.layout.labels import LabellingCanvas
from normverk.procedures.floor.layout.legend import (
    PlanContents,
    TaggedLoad,
    TaggedSurface,
    draw_heading,
    draw_legend,
    draw_scale,
)
from normverk.procedures.floor.layout.paper import COLUMN_WIDTH, PlanDrawing
from normverk.procedures.floor.layout.symbols import LOAD, STRIP, draw_symbol, symbol_of

_GRID = "#8b939c"
_BUBBLE = 2.8
_BEFORE, _AFTER = 19, 8
# A load with more than so many others this near gets its tag alone, to leave room for theirs.
_CROWD, _NEAR = 2, 12


def has_plan(details: FloorDetails) -> bool:
    return any(area["place"] for area in details["areas"])


def best_drawing(details: FloorDetails, papers: Sequence[str], widest: float = float("inf")) -> PlanDrawing:
    """At the largest allowed scale that fits on one of `papers`, or else at the smallest."""
    for scale in details["plan"]["scales"]:
        drawing = draw_plan(details, scale)
        if drawing.paper[0] in papers and drawing.width <= widest:
            break
    return drawing


class _Projection(NamedTuple):
    """From metres, with y upward, to millimetres."""

    origin: Point
    per_metre: float

    def x(self, metres: float) -> float:
        return self.origin[0] + metres * self.per_metre

    def y(self, metres: float) -> float:
        return self.origin[1] - metres * self.per_metre

    def box(self, place: Sequence[float]) -> Box:
        return Box(self.x(place[0]), self.y(place[3]), self.x(place[1]), self.y(place[2]))


def draw_plan(details: FloorDetails, scale: float) -> PlanDrawing:
    canvas, contents, grid = LabellingCanvas(), PlanContents.of(details), _grid_lines(details["plan"])
    places = [area["place"] for area in details["areas"] if area["place"]]
    xs = [x for place in places for x in place[:2]] + [x for _, x in grid["x"]]
    ys = [y for place in places for y in place[2:]] + [y for _, y in grid["y"]]
    per_metre = 1000 / scale
    bubbles = [len(grid[axis]) * (2 * _BUBBLE + 0.6) for axis in "xy"]
    across, down = (
        max((max(ends) - min(ends)) * per_metre, room) for ends, room in zip((xs, ys), bubbles, strict=True)
    )
    width = max(COLUMN_WIDTH, across + _BEFORE + _AFTER)
    top = draw_heading(canvas, details, width) + _BEFORE
    left = _BEFORE + (width - across - _BEFORE - _AFTER) / 2
    sheet = _Projection((left - min(xs) * per_metre, top + max(ys) * per_metre), per_metre)
    frame = sheet.box([min(xs), max(xs), min(ys), max(ys)])
    _draw_grid(canvas, grid, sheet, frame, (across, down))
    bounds = Box(0, top - _AFTER, width, top + down + _AFTER)
    symbols, unlabelled = _draw_contents(canvas, contents, sheet, bounds)
    bottom = draw_scale(canvas, details["plan"], scale, bounds.bottom + 1)
    bottom = draw_legend(canvas, contents, symbols, unlabelled, bottom + 2, width)
    return PlanDrawing(canvas, width, bottom + 1)


def _grid_lines(plan: PlanData) -> dict[str, list[tuple[str, float]]]:
    return {axis: [(str(name), float(at)) for name, at in lines] for axis, lines in plan["grid"].items()}


def _draw_grid(
    canvas: LabellingCanvas,
    grid: dict[str, list[tuple[str, float]]],
    sheet: _Projection,
    frame: Box,
    room: tuple[float, float],
) -> None:
    for axis, project in (("x", sheet.x), ("y", sheet.y)):
        lines = sorted((project(position), position, name) for name, position in grid[axis])
        near, far, start, length = (
            (frame.top, frame.bottom, frame.left, room[0])
            if axis == "x"
            else (frame.left, frame.right, frame.top, room[1])
        )

        def point(along: float, out: float, axis: str = axis) -> Point:
            return (along, out) if axis == "x" else (out, along)

        centres = _spread([line[0] for line in lines], start + length)
        for (at, _, name), centre in zip(lines, centres, strict=True):
            canvas.line(point(at, near - 9), point(at, far + 2), 0.15, _GRID, stroke_dasharray="4 0.8 0.5 0.8")
            canvas.line(point(at, near - 9), point(centre, near - 14 + _BUBBLE), 0.15, _GRID)
            canvas.circle(point(centre, near - 14), _BUBBLE, "#fff", stroke=INK, stroke_width=0.2)
            canvas.text(point(centre, near - 14), name, min(2.8, 4.8 / text_width(name, 1)), "middle")
            canvas.taken.add(Box.around(point(centre, near - 14), 0, 0).grown(_BUBBLE + 0.3))
        for (first, low, _), (second, high, _) in pairwise(lines):
            distance = rounded(round(abs(high - low), 3), 5)
            size = text_width(distance, 2.5) + 0.6, 3.0
            if size[0 if axis == "x" else 1] < second - first:
                box = Box.around(point((first + second) / 2, near - 7), *size)
                canvas.text(box.centre, distance, 2.5, "middle", fill="#4a525b")
                canvas.taken.add(box)
                canvas.labels.add(box)


def _spread(positions: list[float], limit: float) -> list[float]:
    """Rising positions, moved until their bubbles are clear of each other."""
    pitch, spread = 2 * _BUBBLE + 0.6, list(positions)
    for index in range(1, len(spread)):
        spread[index] = max(spread[index], spread[index - 1] + pitch)
    for index in reversed(range(len(spread))):
        spread[index] = min(spread[index], limit)
        limit = spread[index] - pitch
    return spread


def _draw_contents(
    canvas: LabellingCanvas, contents: PlanContents, sheet: _Projection, bounds: Box
) -> tuple[set[str], list[str]]:
    """Gives the symbols used, and the tags that found no room."""
    areas, strips = (
        [(each, sheet.box(each.place)) for each in group if each.place] for group in (contents.areas, contents.strips)
    )
    loads = [(each, sheet.box(each.place)) for each in contents.loads]
    marks = [("strip", box) for _, box in strips] + [("area", box) for _, box in areas]
    marks += sorted(
        ((symbol_of(each.load, box, sheet.per_metre), box) for each, box in loads),
        key=lambda mark: -mark[1].width * mark[1].height,
    )
    for symbol, box in marks:
        canvas.taken.add(*draw_symbol(canvas, symbol, box))
    homeless = _label_surfaces(canvas, areas, strips, loads)
    unlabelled = _label_loads(canvas, loads, bounds)
    for each, box, fill in homeless:
        if not canvas.label_beside(Box.around(box.centre, 0, 0), _forms(each), bounds, fill):
            unlabelled.append(each.tag)
    return {symbol for symbol, _ in marks}, unlabelled


def _label_surfaces(
    canvas: LabellingCanvas,
    areas: list[tuple[TaggedSurface, Box]],
    strips: list[tuple[TaggedSurface, Box]],
    loads: list[tuple[TaggedLoad, Box]],
) -> list[tuple[TaggedSurface, Box, str]]:
    """Gives those that have no room for a label inside, each with its colour."""
    zones = [box for _, box in (*strips, *loads)]
    own_figures = [box for _, box in strips] + [box for each, box in loads if each.load["role"] != "free"]
    # The areas' figures matter most, so they choose first. On a strip or a zone they would seem to be its own,
    # which is only untidy where q and P cover the zone's load.
    homeless = [
        (each, box, INK)
        for each, box in areas
        if not (
            canvas.label_inside(box, _forms(each)[:-1], zones) or canvas.label_inside(box, _forms(each), own_figures)
        )
    ]
    homeless += [(each, box, STRIP) for each, box in strips if not canvas.label_inside(box, _forms(each), fill=STRIP)]
    return homeless


def _label_loads(canvas: LabellingCanvas, loads: list[tuple[TaggedLoad, Box]], bounds: Box) -> list[str]:
    """Gives the tags that found no room."""
    unlabelled = []
    for each, box in sorted(loads, key=lambda load: load[1].width + load[1].height):
        size = words.lettering(words.load_size(each.load))
        forms = [[f"{each.tag}: {size}"], [each.tag, size], [each.tag]]
        if box.width and box.height and canvas.label_inside(box, forms[:2], fill=LOAD):
            continue
        neighbours = sum(math.dist(box.centre, other.centre) < _NEAR for _, other in loads) - 1
        if not canvas.label_beside(box, forms[-1:] if neighbours > _CROWD else forms, bounds, LOAD):
            unlabelled.append(each.tag)
    return unlabelled


def _stack_limit(stack: StackData) -> str:
    """A star sends the reader to the lower height in the legend."""
    star = "" if stack["reduced_height"] is None else "*"
    return words.lettering(["stack ≤ ", words.posted_height(stack["height"]), star])


def _forms(each: TaggedSurface) -> list[list[str]]:
    """From the fullest label to the bare tag."""
    name, figures = f"{each.tag}: {each.name}", [words.lettering(figure) for figure in words.chosen(**each.figures)]
    stack = [_stack_limit(each.stacks[0])] if len(each.stacks) == 1 else []
    return [
        [name, *figures, *stack],
        [name, ", ".join(figures + stack)],
        [each.tag, *figures, *stack],
        [name, ", ".join(figures)],
        [each.tag, *figures],
        [f"{each.tag}: {', '.join(figures)}"],
        [each.tag],
    ]
