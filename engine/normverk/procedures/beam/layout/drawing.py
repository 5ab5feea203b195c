"""The beam from the side with its loads, and the deck across with its lanes. Coordinates are in pixels."""

from __future__ import annotations

from itertools import pairwise

from markupsafe import Markup

from normverk.document.drawing import ACCENT, ALERT, INK, MUTED, Box, Canvas, text_width, wrapped
from normverk.procedures.beam.layout import words
from normverk.procedures.beam.shapes import BeamDetails, OwnLoadData, TrafficData
from normverk.procedures.load_models.words import metres

_WIDTH, _MARGIN = 614, 30
_LETTER = 11
_ROW = 34
_ARROW = 14
_DEEPEST = 24
_SHADE, _TINT = "#dfe3e8", "#e3ebf5"


class _Drawing(Canvas):
    """A canvas whose width shows the stretch from `start` to `end`, in m."""

    def __init__(self, start: float, end: float, width: float = _WIDTH) -> None:
        super().__init__()
        self._start, self.scale = start, (width - 2 * _MARGIN) / (end - start)
        self._width = width

    def x(self, position: float) -> float:
        return _MARGIN + (position - self._start) * self.scale

    def label(self, x: float, y: float, text: str, colour: str = INK) -> None:
        """Centred on `x`, as far as the edges allow."""
        first, *more = wrapped(text, self._width - 20, _LETTER)
        shown = first + ("…" if more else "")
        half = text_width(shown, _LETTER) / 2
        self.text((min(max(x, half), self._width - half), y), shown, _LETTER, "middle", fill=colour)

    def arrow(self, x: float, top: float, bottom: float, colour: str, *, upward: bool = False) -> None:
        tip, barb = (top, top + 5) if upward else (bottom, bottom - 5)
        self.line((x, top), (x, bottom), 1.2, colour)
        self.path([(x - 2.6, barb), (x, tip), (x + 2.6, barb)], 1, colour, colour)


def elevation(details: BeamDetails) -> Markup:
    length = details["supports"][-1] + details["overhangs"][1]
    canvas, y = _Drawing(0, length), 0
    for traffic in details["traffic"]:
        y += _ROW
        _draw_traffic(canvas, traffic, length, y)
    for load in reversed(details["loads"]):
        if load["form"] != "settlement":
            y += _ROW if load["form"] != "temperature_difference" else _ROW // 2
            _draw_load(canvas, load, y)
    below = _draw_beam(canvas, details, length, y + 4) + 34
    ends = sorted({0, *details["supports"], length})
    canvas.line((canvas.x(0), below), (canvas.x(length), below), 0.7, MUTED)
    for end in ends:
        canvas.line((canvas.x(end), below - 4), (canvas.x(end), below + 4), 0.7, MUTED)
    for start, end in pairwise(ends):
        canvas.label(canvas.x((start + end) / 2), below - 8, metres(end - start))
    for load in (load for load in details["loads"] if load["form"] == "settlement"):
        below += _ROW
        canvas.arrow(canvas.x(load["start"]), below - 27, below - 27 + _ARROW, ALERT, upward=load["value"] < 0)
        canvas.label(canvas.x(load["start"]), below - 4, f"{load['name']}: {words.size_words(load)}", ALERT)
    return canvas.svg(_WIDTH, below + 8, words.beam_sentence(details), role="plot")


def _draw_beam(canvas: _Drawing, details: BeamDetails, length: float, top: float) -> float:
    """Returns the level of its lowest point."""
    depths = details["depths"] or [[0, 1]]
    deepest = max(depth for _, depth in depths)
    scale = (_DEEPEST if deepest > min(depth for _, depth in depths) else _DEEPEST / 2) / deepest
    soffit = [(x, top + depth * scale) for x, depth in ([0, depths[0][1]], *depths, [length, depths[-1][1]])]

    def under(x: float) -> float:
        (start, first), (end, last) = next((pair for pair in pairwise(soffit) if x <= pair[1][0]), soffit[-2:])
        return first + (last - first) * (x - start) / (end - start) if end > start else first

    outline = [(0, top), *soffit, (length, top), (0, top)]
    canvas.path([(canvas.x(x), y) for x, y in outline], 1.2, INK, _SHADE)
    for number, support in enumerate(details["supports"], 1):
        x, y = canvas.x(support), under(support)
        canvas.path([(x, y), (x - 6, y + 10), (x + 6, y + 10), (x, y)], 1.2, INK, "white")
        canvas.label(x, y + 19, str(number), MUTED)
    for hinge in details["hinges"]:
        canvas.line((canvas.x(hinge), top), (canvas.x(hinge), under(hinge)), 1.2)
        canvas.circle((canvas.x(hinge), (top + under(hinge)) / 2), 3.5, "white", stroke=INK, stroke_width=1.2)
    for section in details["sections"]:
        canvas.line(
            (canvas.x(section), top - 3), (canvas.x(section), under(section) + 3), 1, ALERT, stroke_dasharray="2 2"
        )
    return top + deepest * scale


def _draw_load(canvas: _Drawing, load: OwnLoadData, bottom: float) -> None:
    left, right, text = canvas.x(load["start"]), canvas.x(load["end"]), f"{load['name']}: {words.size_words(load)}"
    middle, colour = (left + right) / 2, ACCENT if load["free"] else INK
    if load["form"] == "temperature_difference":
        canvas.label(middle, bottom - 7, f"{text}, top less bottom", ALERT)
        return
    canvas.label(
        middle, bottom - _ARROW - 8, text + ", free" * load["free"] + ", by depth" * load["follows_depth"], colour
    )
    if load["form"] == "uniform":
        _draw_line_load(canvas, Box(left, bottom - _ARROW, right, bottom), free=load["free"], upward=load["value"] < 0)
        return
    canvas.arrow(middle, bottom - _ARROW, bottom, colour, upward=load["value"] < 0)
    if load["free"]:
        canvas.line((left, bottom - _ARROW), (right, bottom - _ARROW), 0.8, colour, stroke_dasharray="4 3")


def _draw_line_load(canvas: _Drawing, box: Box, *, free: bool, upward: bool = False) -> None:
    colour = ACCENT if free else INK
    dashes = "4 3" if free else "none"
    canvas.rectangle(box, _TINT if free else "none", stroke=colour, stroke_width=0.7, stroke_dasharray=dashes)
    count = max(1, round(box.width / 28))
    for step in range(count + 1):
        canvas.arrow(box.left + box.width * step / count, box.top, box.bottom, colour, upward=upward)


def _draw_traffic(canvas: _Drawing, traffic: TrafficData, length: float, bottom: float) -> None:
    """Its first alternative, in the middle of the beam."""
    first, middle = traffic["alternatives"][0], canvas.x(length / 2)
    title = "" if traffic["title"] in traffic["name"] else f": {traffic['title']}"
    canvas.label(middle, bottom - _ARROW - 8, f"{traffic['name']}{title}, moving", ACCENT)
    if first["distributed"]:
        box = Box(canvas.x(0), bottom - 6, canvas.x(length), bottom)
        canvas.rectangle(box, _TINT, stroke=ACCENT, stroke_width=0.7, stroke_dasharray="4 3")
    if axles := first["axles"]:
        x = (length - sum(axles["spacings"])) / 2
        for spacing in (0, *axles["spacings"]):
            if 0 <= (x := x + spacing) <= length:
                canvas.arrow(canvas.x(x), bottom - _ARROW, bottom, ACCENT)


def cross_section(details: BeamDetails) -> Markup:
    placed = [(each, each["shares"]["strips"]) for each in details["traffic"] if each["shares"]]
    half = max((each["width"] or 0) / 2 for each, _ in placed)
    places = [-half, half, *details["girders"], *(x for _, own in placed for s in own for x in (s["left"], s["right"]))]
    canvas, y = _Drawing(min(places), max(places), _WIDTH * 0.75), 0
    for traffic, strips in placed:
        y += _ROW + 4
        canvas.label(
            canvas.x((min(places) + max(places)) / 2), y - 25, f"{traffic['name']}: {words.share_words(traffic)}"
        )
        for strip in strips:
            left, right = canvas.x(strip["left"]), canvas.x(strip["right"])
            if right > left:
                canvas.rectangle(Box(left, y - 16, right, y), _TINT, stroke=ACCENT, stroke_width=0.7)
                canvas.label((left + right) / 2, y - 8, strip["label"] * (right - left > 30), ACCENT)
            else:
                canvas.arrow(left, y - 16, y, ACCENT)
                canvas.text((left + 6, y - 9), _signed(strip["left"]), _LETTER, fill=ACCENT)
    canvas.rectangle(Box(canvas.x(min(places)) - 8, y + 4, canvas.x(max(places)) + 8, y + 11), _SHADE, stroke=INK)
    canvas.line((canvas.x(0), y + 2), (canvas.x(0), y + 36), 0.7, MUTED, stroke_dasharray="8 3 2 3")
    for edge in (-half, half) if half else ():
        canvas.label(canvas.x(edge), y + 20, _signed(edge) * (edge not in details["girders"]), MUTED)
    for number, girder in enumerate(details["girders"], 1):
        x = canvas.x(girder)
        canvas.rectangle(
            Box(x - 7, y + 11, x + 7, y + 36), ACCENT if number == details["girder"] else _SHADE, stroke=INK
        )
        canvas.label(x, y + 46, f"{number} at {_signed(girder)}")
    return canvas.svg(_WIDTH * 0.75, y + 56, "The girders, and the loads across the deck", role="plot")


def _signed(position: float) -> str:
    return metres(position).replace("-", "−")
