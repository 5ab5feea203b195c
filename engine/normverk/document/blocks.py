"""The blocks that every answer is laid out in, once. `terminal` and `html` show them.

Text is always plain text: the back ends escape it. Whatever costs time to make, such as a drawing or typeset
mathematics, is a function that only the HTML back end calls.
"""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Literal, TypeAlias

from normverk.numbers import Shown

Tone: TypeAlias = Literal[
    "plain", "strong", "muted", "code", "name", "tag", "pass", "fail", "warning", "added", "removed"
]


@dataclass(eq=False, repr=False)
class Span:
    """Text in a tone. A `name` follows a title, and a `tag` is a small label. `link` is an address within the site."""

    text: str
    tone: Tone = "plain"
    link: str = ""


@dataclass(eq=False, repr=False)
class Amount:
    """A value with its unit. A `check` gets the digits that it takes to show its side of 1."""

    value: Shown
    unit: str = ""
    check: bool = False
    digits: int = 4
    tone: Tone = "plain"


@dataclass(eq=False, repr=False)
class Typeset:
    """`text` on a terminal; on a page, the markup that `markup` returns, which must be safe already."""

    text: str
    markup: Callable[[], str]


Inline: TypeAlias = "str | Span | Amount | Typeset | Sequence[Inline]"


@dataclass(eq=False, repr=False)
class Heading:
    """Its rank follows from the sections around it."""

    text: Inline


@dataclass(eq=False, repr=False)
class Paragraph:
    """On a terminal, `lead` stands before the text, and the text wraps clear of it."""

    text: Inline
    tone: Tone = "plain"
    role: str = ""
    lead: str = ""


@dataclass(eq=False, repr=False)
class Bullets:
    """A list, with one item on each line."""

    items: Sequence[Inline]


@dataclass(eq=False, repr=False)
class Verbatim:
    """Lines that keep their spacing, such as YAML."""

    lines: Sequence[Inline]


@dataclass(eq=False, repr=False)
class Table:
    """`numeric` holds the positions of the columns that are set to the right. An empty table shows nothing."""

    rows: Sequence[Sequence[Inline]]
    header: Sequence[Inline] = ()
    numeric: Sequence[int] = ()
    role: str = ""


@dataclass(eq=False, repr=False)
class Equation:
    """`symbol` equals each of `forms`, of which the last is the result. `fits_line` is asked on a page only."""

    symbol: Inline
    forms: Sequence[Inline]
    fits_line: Callable[[], bool] = lambda: True


@dataclass(eq=False, repr=False)
class Figure:
    """`draw` returns safe markup, as `drawing.Canvas.svg` and `plots.line_plot` do. A terminal leaves it out."""

    draw: Callable[[], str]
    caption: Inline = ""


@dataclass(eq=False, repr=False)
class Callout:
    """A labelled remark, such as a warning."""

    label: str
    text: Inline
    tone: Literal["warning", "muted", "fail"] = "warning"


@dataclass(eq=False, repr=False)
class NumberedStep:
    """One numbered step of a calculation. `margin` cites its source."""

    number: int
    name: str
    title: Inline
    margin: Sequence[Inline]
    body: Sequence[Block]


@dataclass(eq=False, repr=False)
class Section:
    """Blocks under a heading: indented on a terminal, and one rank down on a page. `role` is for style sheets."""

    heading: Inline
    body: Sequence[Block]
    role: str = ""


@dataclass(eq=False, repr=False)
class Beside:
    """Groups of blocks side by side on a page, and one after the other on a terminal."""

    columns: Sequence[Sequence[Block]]
    role: str = ""


@dataclass(eq=False, repr=False)
class Detail:
    """What a page has room for, and a terminal leaves out. `body` is called only for a page."""

    body: Callable[[], Sequence[Block]]


@dataclass(eq=False, repr=False)
class Brief:
    """What a terminal says in place of a `Detail`."""

    body: Sequence[Block]


Block: TypeAlias = (
    Heading
    | Paragraph
    | Bullets
    | Verbatim
    | Table
    | Equation
    | Figure
    | Callout
    | NumberedStep
    | Section
    | Beside
    | Detail
    | Brief
)


def joined(separator: str, parts: Sequence[Inline]) -> list[Inline]:
    """The parts that are not empty, with the separator between them."""
    return [each for part in parts if part for each in (separator, part)][1:]


def verdict(passed: bool | None) -> Inline:
    if passed is None:
        return ""
    return Span("passes", "pass") if passed else Span("FAILS", "fail")
