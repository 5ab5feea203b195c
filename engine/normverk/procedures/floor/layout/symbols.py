"""The symbols of a load plan. They differ in line and pattern, so that a plan can be read in black and white."""

from __future__ import annotations

from normverk.document.drawing import INK, Box
from normverk.procedures.floor.details import SurveyedLoadData
from normverk.procedures.floor.layout.labels import LabellingCanvas

LOAD = "#12406f"
STRIP = "#7a3d00"
_DOT = 0.9

MEANINGS = {
    "area": "Floor area. Its uniform load q and free point load P may act together, anywhere in it. "
    "Outside the areas, no allowed load is given.",
    "strip": "Marked storage strip, with a higher q.",
    "point": "Point load at a fixed place.",
    "points": "Two point loads at fixed places.",
    "line": "Line load at a fixed place.",
    "track": "Track of a moving load.",
    "zone": "Zone that a load covers or moves in.",
    "covered": "Place of a load that is part of q and P.",
}


def symbol_of(load: SurveyedLoadData, box: Box, per_metre: float) -> str:
    short, long = sorted((box.width, box.height))
    size = load["apart"] or load["length"] or 0
    fills = abs(size * per_metre - long) < 0.01
    if not load["fixed"]:
        return "covered"
    if short > 0:
        return "zone"
    if long == 0:
        return "point"
    if not fills:
        return "track"
    return "points" if load["shape"] == "pair" else "line"


def draw_symbol(canvas: LabellingCanvas, symbol: str, box: Box) -> list[Box]:
    """Gives what labels must keep off."""
    ends = (box.left, box.top), (box.right, box.bottom)
    match symbol:
        case "area":
            canvas.rectangle(box, stroke=INK, stroke_width=0.5)
        case "strip":
            canvas.rectangle(box, "#fdf0d5", fill_opacity=0.7, stroke=STRIP, stroke_width=0.3)
            _hatch(canvas, box)
        case "zone":
            canvas.rectangle(box, LOAD, fill_opacity=0.1, stroke=LOAD, stroke_width=0.4, stroke_dasharray="1.8 0.9")
        case "covered":
            box = box if min(box.width, box.height) else box.grown(0.5)
            canvas.rectangle(box, stroke=LOAD, stroke_width=0.3, stroke_dasharray="0.3 0.7")
        case "line":
            canvas.line(*ends, 1.1, LOAD)
            return [box.grown(0.8)]
        case "track":
            canvas.line(*ends, 0.7, LOAD, stroke_dasharray="2.4 0.8")
            return [box.grown(0.6)]
        case _:
            canvas.line(*ends, 0.25, LOAD)
            for end in dict.fromkeys(ends):
                canvas.circle(end, _DOT, LOAD, stroke="#fff", stroke_width=0.15)
            return [box.grown(0.3), *(Box.around(end, 0, 0).grown(_DOT + 0.2) for end in ends)]
    return [edge.grown(0.4) for edge in box.edges]


def draw_sample(canvas: LabellingCanvas, symbol: str, box: Box) -> None:
    x, y = box.centre
    shapes = {"point": Box(x, y, x, y)} | dict.fromkeys(("points", "line", "track"), box._replace(top=y, bottom=y))
    draw_symbol(canvas, symbol, shapes.get(symbol, box))


def _hatch(canvas: LabellingCanvas, box: Box) -> None:
    """Plain lines: a pattern would need an id, and prints as a blurred bitmap."""
    strokes = []
    pitch = max(2, (box.width + box.height) / 500)
    for step in range(1, int((box.width + box.height) / pitch) + 1):
        offset = pitch * step
        low, high = max(0, offset - box.height), min(box.width, offset)
        strokes.append(
            f"M{box.left + low:.2f} {box.top + offset - low:.2f}L{box.left + high:.2f} {box.top + offset - high:.2f}"
        )
    canvas.add("path", d="".join(strokes), stroke=STRIP, stroke_width=0.13, fill="none")
