"""The heading and legend of a load plan."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

from normverk.document.blocks import Inline, joined
from normverk.document.drawing import ALERT, INK, TEXT, Box, wrapped
from normverk.numbers import exact
from normverk.procedures.floor.details import AreaData, AreaLoadData, FloorDetails, PlanData, StackData
from normverk.procedures.floor.layout import words
from normverk.procedures.floor.layout.labels import LEADING, LabellingCanvas
from normverk.procedures.floor.layout.symbols import MEANINGS, draw_sample

_COLUMN = 80
_GUTTER = 6
_INDENT = 10
_ROW = TEXT * LEADING


class LegendItem(NamedTuple):
    """`heading` goes above it, and stays with it."""

    tag: str
    text: str
    symbol: str = ""
    heading: str = ""


class TaggedSurface(NamedTuple):
    """An area or a strip. `figures` are the q and P that are its own."""

    tag: str
    name: str
    place: list[float] | None
    figures: dict[str, float | None]
    stacks: list[StackData]
    area: AreaData


class TaggedLoad(NamedTuple):
    tag: str
    place: list[float]
    load: AreaLoadData
    area: AreaData


class PlanContents(NamedTuple):
    areas: list[TaggedSurface]
    strips: list[TaggedSurface]
    loads: list[TaggedLoad]

    @staticmethod
    def of(details: FloorDetails) -> PlanContents:
        areas = details["areas"]
        strips = [(strip, area) for area in areas for strip in area["strips"]]
        loads = [(load["place"], load, area) for area in areas for load in area["loads"] if load["place"]]
        loads.sort(key=lambda each: each[1]["role"] != "fixed")
        return PlanContents(
            [
                TaggedSurface(
                    f"Z{n}", area["name"], area["place"], {"q": area["q"], "P": area["P"]}, area["stacks"], area
                )
                for n, area in enumerate(areas, 1)
            ],
            [
                TaggedSurface(f"S{n}", strip["name"], strip["place"], {"q": strip["q"]}, strip["stacks"], area)
                for n, (strip, area) in enumerate(strips, 1)
            ],
            [TaggedLoad(f"L{n}", *each) for n, each in enumerate(loads, 1)],
        )


def draw_heading(canvas: LabellingCanvas, details: FloorDetails, width: float) -> float:
    """Gives the height used."""
    title = ": ".join(filter(None, ["Load plan", details["plan"]["title"]]))
    y = 0.0
    for text, size, fill in [(title, 4.5, INK), *((alert, 3.0, ALERT) for alert in _alerts(details["areas"]))]:
        for line in wrapped(text, width, size, bold=True):
            canvas.text((0, y + size * 0.7), line, size, bold=True, fill=fill)
            y += size * 1.4
    return y


def _alerts(areas: list[AreaData]) -> Iterator[str]:
    if failing := [area["name"] for area in areas if area["cover"]["covered"] is False]:
        yield f"NOT FOR USE: q and P do not cover the loads of {', '.join(failing)}."
    counts = {
        "open question": sum(len(area["open"]) for area in areas),
        "guessed answer": sum(len(area["guessed"]) for area in areas),
        "missing figure": sum(len(area["lacking"]) for area in areas),
    }
    if any(counts.values()):
        yield f"Preliminary: {', '.join(words.counted(count, noun) for noun, count in counts.items() if count)}."


def draw_scale(canvas: LabellingCanvas, plan: PlanData, scale: float, top: float) -> float:
    """A bar that stays true when the plan is printed at another size. Gives its lower edge."""
    step = next((step for step in (1, 2, 5, 10, 20, 50, 100) if step * 1000 / scale >= 8), scale / 100)
    length = step * 1000 / scale
    for part in range(4):
        box = Box(1 + part * length, top, 1 + (part + 1) * length, top + 1.2)
        canvas.rectangle(box, "#fff" if part % 2 else INK, stroke=INK, stroke_width=0.2)
    for part in range(5):
        canvas.text((1 + part * length, top + 3.4), exact(part * step), 2.5, "middle")
    canvas.text((4 * length + 4.5, top + 3.4), "m", 2.5)
    canvas.text((4 * length + 12, top + 0.4), f"Scale 1:{exact(scale)} when printed at 100 %", bold=True)
    canvas.text((4 * length + 12, top + 3.8), f"Method: {plan['basis']}"[:75], 2.5)
    first = [
        f"line {lines[0][0]} is {axis} {exact(float(lines[0][1]))}" for axis, lines in plan["grid"].items() if lines
    ]
    canvas.text((0, top + 7.5), "; ".join(["Places are in metres, x to the right and y upward", *first]) + ".", 2.5)
    return top + 9


def draw_legend(
    canvas: LabellingCanvas, contents: PlanContents, symbols: set[str], unlabelled: list[str], top: float, width: float
) -> float:
    """In columns of about equal height. Gives its lower edge."""
    columns = max(1, min(int((width + _GUTTER) // (_COLUMN + _GUTTER)), 6))
    pitch = (width + _GUTTER) / columns
    items = [(item, wrapped(item.text, pitch - _GUTTER - _INDENT)) for item in _items(contents, symbols, unlabelled)]
    heights = [len(lines) * _ROW + 1.1 + (6 if item.heading else 0) for item, lines in items]
    share, done, column = sum(heights) / columns, 0.0, 0
    y = bottom = top
    for (item, lines), height in zip(items, heights, strict=True):
        if done + height / 2 > share * (column + 1) and column + 1 < columns:
            column, y = column + 1, top
        _draw_item(canvas, item, lines, Box(column * pitch, y, (column + 1) * pitch - _GUTTER, y + height))
        y, done = y + height, done + height
        bottom = max(bottom, y)
    return bottom


def _draw_item(canvas: LabellingCanvas, item: LegendItem, lines: list[str], box: Box) -> None:
    x, y = box.left, box.top + _ROW / 2
    if item.heading:
        canvas.text((x, y + 1), item.heading, 3.0, bold=True)
        canvas.line((x, y + 3.2), (box.right, y + 3.2), 0.2)
        y += 6
    if item.symbol:
        draw_sample(canvas, item.symbol, Box(x + 1, y - 1.4, x + _INDENT - 2, y + 1.4))
    else:
        canvas.text((x, y), item.tag, bold=True)
    for row, line in enumerate(lines):
        canvas.text((x + _INDENT, y + row * _ROW), line)


def _items(contents: PlanContents, symbols: set[str], unlabelled: list[str]) -> Iterator[LegendItem]:
    separate = [each for each in contents.loads if each.load["role"] == "fixed"]
    groups = {
        "Allowed loads": [LegendItem(each.tag, _allowed(each)) for each in contents.areas + contents.strips],
        "Fixed loads, in addition to q and P": [LegendItem(each.tag, _load(each)) for each in separate],
        "Other loads with a place": [
            LegendItem(each.tag, _load(each)) for each in contents.loads if each not in separate
        ],
        "Too crowded to label": [LegendItem("", f"{', '.join(unlabelled)}. Go by the places above.")]
        if unlabelled
        else [],
        "Symbols": [LegendItem("", meaning, symbol) for symbol, meaning in MEANINGS.items() if symbol in symbols],
    }
    for heading, items in groups.items():
        yield from (item._replace(heading="" if position else heading) for position, item in enumerate(items))


def _allowed(each: TaggedSurface) -> str:
    figures = words.chosen(**each.figures | {"P": each.area["P"]})
    sentences: list[Inline] = [[f"{each.name}: ", joined(", ", figures)]]
    sentences += (words.stack_words(stack, "*") for stack in each.stacks)
    sentences.append(["At ", words.place_words(each.place)] if each.place else "Not drawn, as it has no place")
    return words.lettering([joined(". ", sentences), "."])


def _load(each: TaggedLoad) -> str:
    load = each.load
    cycles = [cycles for cycles in each.area["cycles"] if cycles["name"] == load["name"] and cycles["cycles"]]
    notes: list[Inline] = [
        [f"{load['name']}: ", words.load_words(load)],
        words.place_words(each.place),
        *map(words.cycle_words, cycles),
        {"free": "part of q and P", "waived": "not designed for"}.get(load["role"], ""),
        "accidental" if load["kind"] == "accidental" else "",
        "a guess" if load["guess"] else "",
    ]
    return words.lettering([joined("; ", notes), "."])
