"""Blocks as lines of text. `console` adds colour and wrapping where a person is looking."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator
from itertools import chain, dropwhile
from typing import NamedTuple, assert_never

from normverk.document import blocks as b
from normverk.document.blocks import Block, Inline, Span, Table, Tone
from normverk.document.text import aligned, quantity, without_controls

_INDENT = 2


class Line(NamedTuple):
    """`lead` stands before the text, and a wrapped line continues under the text."""

    indent: int
    text: Inline
    tone: Tone = "plain"
    lead: str = ""


class Rows(NamedTuple):
    indent: int
    table: Table


def spans(text: Inline) -> Iterator[Span]:
    """The pieces of some text, as a terminal shows them."""
    if isinstance(text, str):
        yield Span(text)
    elif isinstance(text, Span):
        yield Span(f"({text.text})", "muted") if text.tone in {"tag", "name"} else text
    elif isinstance(text, b.Amount):
        yield Span(quantity(text.value, text.unit, check=text.check, digits=text.digits), text.tone)
    elif isinstance(text, b.Typeset):
        yield Span(text.text)
    else:
        for part in text:
            yield from spans(part)


def plain(text: Inline) -> str:
    return without_controls("".join(span.text for span in spans(text)))


def lines(blocks: Iterable[Block], spell: Callable[[str], str] = str) -> list[str]:
    """Without colour or wrapping, as for a pipe or a file. `spell` turns text into what that can encode."""
    found: list[str] = []
    for piece in pieces(blocks):
        margin = " " * piece.indent
        if isinstance(piece, Line):
            found.append(spell(f"{margin}{piece.lead}{plain(piece.text)}".rstrip()))
        else:
            rows = [piece.table.header, *piece.table.rows] if piece.table.header else piece.table.rows
            found += aligned(([spell(plain(cell)) for cell in row] for row in rows), margin, right=piece.table.numeric)
    return found


def as_text(blocks: Iterable[Block]) -> str:
    return "\n".join(lines(blocks))


def pieces(blocks: Iterable[Block]) -> list[Line | Rows]:
    """Lines and tables, with one blank line at most between them and none at the ends."""
    found: list[Line | Rows] = []
    gap = False
    for piece in _all(blocks, 0):
        if piece is None:
            gap = bool(found)
        else:
            found += [Line(0, ""), piece] if gap else [piece]
            gap = False
    return found


def _all(blocks: Iterable[Block], indent: int) -> Iterator[Line | Rows | None]:
    """None asks for a blank line."""
    for block in blocks:
        yield from _one(block, indent)


def _one(block: Block, indent: int) -> Iterable[Line | Rows | None]:
    match block:
        case b.Heading():
            return [None, Line(indent, block.text, "strong")]
        case b.Paragraph():
            return [Line(indent, block.text, block.tone, block.lead)]
        case b.Bullets():
            return [Line(indent, item, lead="- ") for item in block.items]
        case b.Verbatim():
            return [Line(indent, line) for line in block.lines]
        case b.Table():
            return [Rows(indent, block)] if block.rows else []
        case b.Equation():
            return _equation(block, indent)
        case b.Callout():
            return [Line(indent, [block.label, ": ", block.text], block.tone)]
        case b.NumberedStep():
            return _step(block, indent)
        case b.Section():
            return _section(block, indent)
        case b.Brief():
            return _all(block.body, indent)
        case b.Beside():
            return _all(chain.from_iterable(block.columns), indent)
        case b.Figure() | b.Detail():
            return []
        case _:
            assert_never(block)


def _step(step: b.NumberedStep, indent: int) -> list[Line | Rows | None]:
    title = Line(indent, [f"{step.number}. {step.name}: ", step.title], "strong")
    margin = Line(indent + _INDENT, b.joined(", ", [line for line in step.margin if plain(line)]), "muted")
    return [None, title, margin, *_all(step.body, indent + _INDENT), None]


def _section(section: b.Section, indent: int) -> Iterable[Line | Rows | None]:
    if not plain(section.heading):
        return _all(section.body, indent)
    body = dropwhile(lambda piece: piece is None, _all(section.body, indent + _INDENT))
    return [Line(indent, section.heading, "strong"), *body, None]


def _equation(equation: b.Equation, indent: int) -> Iterator[Line]:
    symbol = plain(equation.symbol)
    lead = f"{symbol} = " if symbol else "= "
    seen = {""}
    for form in equation.forms:
        if (text := plain(form)) not in seen:
            yield Line(indent, form, lead=lead)
            seen.add(text)
            lead = "= ".rjust(len(lead))
