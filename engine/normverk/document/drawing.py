"""The one way to draw: an SVG canvas. Plots, plans, profiles and beams are all made on it."""

from __future__ import annotations

import unicodedata
from collections.abc import Iterable
from functools import lru_cache
from html import escape
from typing import NamedTuple

from markupsafe import Markup

from normverk.document.text import without_controls

INK = "#1b1f24"
MUTED = "#58616b"
ACCENT = "#1d4e89"
ALERT = "#b3261e"
# The height of ordinary letters, on a drawing in millimetres.
TEXT = 2.7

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


class Canvas:
    """Shapes in the order drawn, with y downwards. A keyword such as `stroke_width` is the attribute `stroke-width`."""

    def __init__(self) -> None:
        self.elements: list[str] = []

    def svg(
        self,
        width: float,
        height: float,
        description: str,
        *,
        unit: str = "",
        role: str = "drawing",
        own_file: bool = False,
    ) -> Markup:
        """The drawing, for a page. `unit` is that of its coordinates, such as `mm`; without one they are pixels."""
        size = f'viewBox="0 0 {width:g} {height:g}" width="{width:g}{unit}" height="{height:g}{unit}"'
        label = f'role="img" aria-label="{escape(without_controls(description))}"'
        namespace = ' xmlns="http://www.w3.org/2000/svg"' if own_file else ""
        return Markup(f'<svg{namespace} class="{role}" {label} {size}>\n{self.markup()}\n</svg>')

    def markup(self) -> Markup:
        return Markup("\n".join(self.elements))

    def add(self, tag: str, content: str = "", **attributes: str | float) -> None:
        written = _attributes(attributes)
        content = without_controls(content).replace("\ufffe", "").replace("\uffff", "")
        self.elements.append(f"<{tag}{written}>{escape(content)}</{tag}>" if content else f"<{tag}{written}/>")

    def group(self, drawn: Canvas, **style: str | float) -> None:
        """All that another canvas holds, with a common style or `transform`."""
        self.elements += [f"<g{_attributes(style)}>", *drawn.elements, "</g>"]

    def line(self, start: Point, end: Point, width: float, stroke: str = INK, **style: str | float) -> None:
        self.add("line", "", x1=start[0], y1=start[1], x2=end[0], y2=end[1], stroke=stroke, stroke_width=width, **style)

    def rectangle(self, box: Box, fill: str = "none", **style: str | float) -> None:
        self.add("rect", "", x=box.left, y=box.top, width=box.width, height=box.height, fill=fill, **style)

    def circle(self, centre: Point, radius: float, fill: str, **style: str | float) -> None:
        self.add("circle", "", cx=centre[0], cy=centre[1], r=radius, fill=fill, **style)

    def text(
        self,
        at: Point,
        text: str,
        size: float = TEXT,
        anchor: str = "start",
        *,
        bold: bool = False,
        **style: str | float,
    ) -> None:
        """`at` is halfway up the letters."""
        style |= {"font_weight": "bold"} if bold else {}
        self.add("text", text, x=at[0], y=at[1] + 0.35 * size, font_size=size, text_anchor=anchor, **style)

    def path(
        self, points: Iterable[Point], width: float, stroke: str = INK, fill: str = "none", **style: str | float
    ) -> None:
        """Straight lines through the points."""
        through = " ".join(f"{_figure(x)},{_figure(y)}" for x, y in points)
        self.add("polyline", "", points=through, stroke=stroke, stroke_width=width, fill=fill, **style)


def _attributes(attributes: dict[str, str | float]) -> str:
    return "".join(map(_attribute, attributes, attributes.values()))


@lru_cache(maxsize=1024)
def _attribute(name: str, value: str | float) -> str:
    return f' {name.rstrip("_").replace("_", "-")}="{escape(value) if isinstance(value, str) else _figure(value)}"'


def _figure(number: float) -> str:
    return f"{round(number, 2) + 0.0:.10g}"
