"""The heading and legend of a load plan."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

from normverk.document.drawing import INK, TEXT, Box, wrapped
from normverk.model import Json
from normverk.numbers import exact
from normverk.procedures.floor.layout.canvas import LEADING, LabellingCanvas
from normverk.procedures.floor.layout.symbols import MEANINGS, draw_sample
from normverk.procedures.floor.layout.words import TYPESET, counted

_ALERT = "#b3261e"
_COLUMN = 80
_GUTTER = 6
_INDENT = 10
_ROW = TEXT * LEADING


class Item(NamedTuple):
    """`heading` goes above it, and stays with it."""

    tag: str
    text: str
    symbol: str = ""
    heading: str = ""


class Tagged(NamedTuple):
    tag: str
    data: Json
    area: Json


class Contents(NamedTuple):
    areas: list[Tagged]
    strips: list[Tagged]
    loads: list[Tagged]

    @staticmethod
    def of(details: Json) -> Contents:
        areas = details["areas"]
        strips = [(strip, area) for area in areas for strip in area["strips"]]
        loads = [(load, area) for area in areas for load in area["loads"] if load["place"]]
        loads.sort(key=lambda each: each[0]["role"] != "fixed")
        groups = ("Z", [(area, area) for area in areas]), ("S", strips), ("L", loads)
        return Contents(
            *([Tagged(f"{letter}{n}", *each) for n, each in enumerate(group, 1)] for letter, group in groups)
        )


def draw_heading(canvas: LabellingCanvas, details: Json, width: float) -> float:
    """Gives the height used."""
    title = ": ".join(filter(None, ["Load plan", details["plan"]["title"]]))
    y = 0.0
    for text, size, fill in [(title, 4.5, INK), *((alert, 3.0, _ALERT) for alert in _alerts(details["areas"]))]:
        for line in wrapped(text, width, size, bold=True):
            canvas.text((0, y + size * 0.7), line, size, bold=True, fill=fill)
            y += size * 1.4
    return y


def _alerts(areas: list[Json]) -> Iterator[str]:
    if failing := [area["name"] for area in areas if area["cover"]["covered"] is False]:
        yield f"NOT FOR USE: q and P do not cover the loads of {', '.join(failing)}."
    counts = {key: sum(len(area[key]) for area in areas) for key in ("open", "guessed", "lacking")}
    words = {"open": "open question", "guessed": "guessed answer", "lacking": "missing figure"}
    if any(counts.values()):
        yield f"Preliminary: {', '.join(counted(count, words[key]) for key, count in counts.items() if count)}."


def draw_scale(canvas: LabellingCanvas, plan: Json, scale: float, top: float) -> float:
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
    first = [f"line {lines[0][0]} is {axis} {exact(lines[0][1])}" for axis, lines in plan["grid"].items() if lines]
    canvas.text((0, top + 7.5), "; ".join(["Places are in metres, x to the right and y upward", *first]) + ".", 2.5)
    return top + 9


def draw_legend(
    canvas: LabellingCanvas, contents: Contents, symbols: set[str], unlabelled: list[str], top: float, width: float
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


def _draw_item(canvas: LabellingCanvas, item: Item, lines: list[str], box: Box) -> None:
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


def _items(contents: Contents, symbols: set[str], unlabelled: list[str]) -> Iterator[Item]:
    separate = [each for each in contents.loads if each.data["role"] == "fixed"]
    groups = {
        "Allowed loads": [Item(each.tag, _allowed(each)) for each in contents.areas + contents.strips],
        "Fixed loads, in addition to q and P": [Item(each.tag, _load(each)) for each in separate],
        "Other loads with a place": [Item(each.tag, _load(each)) for each in contents.loads if each not in separate],
        "Too crowded to label": [Item("", f"{', '.join(unlabelled)}. Go by the places above.")] if unlabelled else [],
        "Symbols": [Item("", meaning, symbol) for symbol, meaning in MEANINGS.items() if symbol in symbols],
    }
    for heading, items in groups.items():
        yield from (item._replace(heading="" if position else heading) for position, item in enumerate(items))


def _allowed(each: Tagged) -> str:
    data = each.data
    sentences = [f"{data['name']}: {', '.join(TYPESET.chosen(data | {'P': each.area['P']}))}"]
    sentences += (TYPESET.stack(stack, "*") for stack in data["stacks"])
    sentences.append(f"At {TYPESET.place(data['place'])}" if data["place"] else "Not drawn, as it has no place")
    return ". ".join(sentences) + "."


def _load(each: Tagged) -> str:
    load = each.data
    notes = [f"{load['name']}: {TYPESET.load(load)}", TYPESET.place(load["place"])]
    notes += [
        TYPESET.cycles(cycles) for cycles in each.area["cycles"] if cycles["name"] == load["name"] and cycles["cycles"]
    ]
    notes += {"free": ["part of q and P"], "waived": ["not designed for"]}.get(load["role"], [])
    notes += ["accidental"] * (load["kind"] == "accidental") + ["a guess"] * load["guess"]
    return "; ".join(notes) + "."
