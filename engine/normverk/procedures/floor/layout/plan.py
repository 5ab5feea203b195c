"""The load plan: an SVG to scale, with grid lines, areas, strips, fixed loads and a legend."""

from __future__ import annotations

import math
from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

from markupsafe import Markup

from normverk.document.drawing import INK, Box, Point, text_width
from normverk.document.figures import amount
from normverk.model import Json
from normverk.numbers import rounded
from normverk.procedures.floor.layout.canvas import LabellingCanvas
from normverk.procedures.floor.layout.legend import Contents, Tagged, draw_heading, draw_legend, draw_scale
from normverk.procedures.floor.layout.symbols import LOAD, STRIP, draw_symbol, symbol_of
from normverk.procedures.floor.layout.words import TYPESET, rounded_down

# The narrowest drawing, which fits between the margins of an upright A4 sheet.
COLUMN_WIDTH = 170
PAPER_MARGIN = 10
PAPERS = {"A4": (210, 297), "A3": (297, 420), "A2": (420, 594), "A1": (594, 841), "A0": (841, 1189)}

_GRID = "#8b939c"
_BUBBLE = 2.8
_BEFORE, _AFTER = 19, 8
# A load with more than so many others this near gets its tag alone, to leave room for theirs.
_CROWD, _NEAR = 2, 12


class Drawing(NamedTuple):
    body: Markup
    width: float
    height: float
    scale: float

    @property
    def paper(self) -> tuple[str, float, float]:
        """The smallest that holds it, turned as needed."""
        width, height = self.width + 2 * PAPER_MARGIN, self.height + 2 * PAPER_MARGIN
        turned = [(name, *sides) for name, upright in PAPERS.items() for sides in (upright, upright[::-1])]
        fitting = ((name, across, down) for name, across, down in turned if width <= across and height <= down)
        return next(fitting, ("", round(width + 1), round(height + 1)))

    def inline(self) -> Markup:
        return self._svg(Markup('class="drawing"'), (0, 0), self.width, self.height, self.body)

    def document(self) -> str:
        """A whole sheet of paper, which a browser prints at its true size."""
        _, width, height = self.paper
        left = round((self.width - width) / 2, 1)
        page = f"<style>@page {{ size: {width}mm {height}mm; margin: 0 }}</style>\n"
        page += f'<rect x="{left}" y="-{PAPER_MARGIN}" width="{width}" height="{height}" fill="#fff"/>\n'
        namespace = Markup('xmlns="http://www.w3.org/2000/svg"')
        return f"{self._svg(namespace, (left, -PAPER_MARGIN), width, height, Markup(page) + self.body)}\n"

    @staticmethod
    def _svg(attributes: Markup, origin: Point, width: float, height: float, body: Markup) -> Markup:
        return Markup(
            '<svg {0} role="img" aria-label="Load plan" width="{2:.1f}mm" height="{3:.1f}mm" '
            'viewBox="{1[0]} {1[1]} {2:.1f} {3:.1f}" font-family="Arial, Helvetica, sans-serif" fill="{4}" '
            'text-rendering="geometricPrecision">\n{5}\n</svg>'
        ).format(attributes, origin, width, height, INK, body)


def has_plan(details: Json) -> bool:
    return any(area["place"] for area in details["areas"])


def best_drawing(details: Json, papers: Sequence[str], widest: float = float("inf")) -> Drawing:
    """At the largest allowed scale that fits on one of `papers`, or else at the smallest."""
    for scale in details["plan"]["scales"]:
        drawing = draw_plan(details, scale)
        if drawing.paper[0] in papers and drawing.width <= widest:
            break
    return drawing


class _Sheet(NamedTuple):
    """From metres, with y upward, to millimetres."""

    origin: Point
    per_metre: float

    def x(self, metres: float) -> float:
        return self.origin[0] + metres * self.per_metre

    def y(self, metres: float) -> float:
        return self.origin[1] - metres * self.per_metre

    def box(self, place: Sequence[float]) -> Box:
        return Box(self.x(place[0]), self.y(place[3]), self.x(place[1]), self.y(place[2]))


def draw_plan(details: Json, scale: float) -> Drawing:
    canvas, contents, grid = LabellingCanvas(), Contents.of(details), details["plan"]["grid"]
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
    sheet = _Sheet((left - min(xs) * per_metre, top + max(ys) * per_metre), per_metre)
    frame = sheet.box([min(xs), max(xs), min(ys), max(ys)])
    _draw_grid(canvas, grid, sheet, frame, (across, down))
    bounds = Box(0, top - _AFTER, width, top + down + _AFTER)
    symbols, unlabelled = _draw_contents(canvas, contents, sheet, bounds)
    bottom = draw_scale(canvas, details["plan"], scale, bounds.bottom + 1)
    bottom = draw_legend(canvas, contents, symbols, unlabelled, bottom + 2, width)
    return Drawing(canvas.markup(), width, bottom + 1, scale)


def _draw_grid(canvas: LabellingCanvas, grid: Json, sheet: _Sheet, frame: Box, room: tuple[float, float]) -> None:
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
    canvas: LabellingCanvas, contents: Contents, sheet: _Sheet, bounds: Box
) -> tuple[set[str], list[str]]:
    """Gives the symbols used, and the tags that found no room."""
    areas, strips, loads = (
        [(each, sheet.box(each.data["place"])) for each in group if each.data["place"]] for group in contents
    )
    marks = [("strip", box) for _, box in strips] + [("area", box) for _, box in areas]
    marks += sorted(
        ((symbol_of(each.data, box, sheet.per_metre), box) for each, box in loads),
        key=lambda mark: -mark[1].width * mark[1].height,
    )
    for symbol, box in marks:
        canvas.taken.add(*draw_symbol(canvas, symbol, box))
    zones = [box for _, box in strips + loads]
    own_figures = [box for each, box in strips + loads if each.data.get("role") != "free"]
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
    unlabelled = []
    for each, box in sorted(loads, key=lambda load: load[1].width + load[1].height):
        size = TYPESET.size(each.data)
        forms = [[f"{each.tag}: {size}"], [each.tag, size], [each.tag]]
        if box.width and box.height and canvas.label_inside(box, forms[:2], fill=LOAD):
            continue
        neighbours = sum(math.dist(box.centre, other.centre) < _NEAR for _, other in loads) - 1
        if not canvas.label_beside(box, forms[-1:] if neighbours > _CROWD else forms, bounds, LOAD):
            unlabelled.append(each.tag)
    for each, box, fill in homeless:
        if not canvas.label_beside(Box.around(box.centre, 0, 0), _forms(each), bounds, fill):
            unlabelled.append(each.tag)
    return {symbol for symbol, _ in marks}, unlabelled


def _stack_limit(stack: Json) -> str:
    """A star sends the reader to the lower height in the legend."""
    return f"stack ≤ {amount(rounded_down(stack['height']), 'm')}{'' if stack['reduced_height'] is None else '*'}"


def _forms(each: Tagged) -> list[list[str]]:
    """From the fullest label to the bare tag."""
    name, figures = f"{each.tag}: {each.data['name']}", TYPESET.chosen(each.data)
    stacks = each.data["stacks"]
    stack = [_stack_limit(stacks[0])] if len(stacks) == 1 else []
    return [
        [name, *figures, *stack],
        [name, ", ".join(figures + stack)],
        [each.tag, *figures, *stack],
        [name, ", ".join(figures)],
        [each.tag, *figures],
        [f"{each.tag}: {', '.join(figures)}"],
        [each.tag],
    ]
