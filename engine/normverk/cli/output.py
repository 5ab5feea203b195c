"""Printing: colour and wrapping on a terminal, plain in a pipe."""

from __future__ import annotations

import json
import re
import sys
from collections.abc import Callable, Iterable, Mapping
from typing import Any, TypeVar

import click

from normverk.document import terminal
from normverk.document.blocks import Block
from normverk.document.text import harmless
from normverk.errors import NormverkError
from normverk.model import Json

A = TypeVar("A", bound=Mapping[str, object])

_STYLES: list[tuple[str, dict[str, Any]]] = [
    (r"Error|Fault|.*\bFAILS\b", {"fg": "red"}),
    (r"\s*(Warning|Override|Unchecked|Reading)", {"fg": "yellow"}),
    (r" *- ", {"fg": "red"}),
    (r" *\+ ", {"fg": "green"}),
    (r"Historical code|Superseded|Note", {"dim": True}),
    (r"\S+ = .*, passes$", {"fg": "green", "bold": True}),
    (r"\S+ = |\w+\.\w+: |[\w.:-]*\d\S*  (?! )|Inputs|History|Code  ", {"bold": True}),
]


def print_answer(answer: Json, lines: Callable[[Json], Iterable[str]], *, as_json: bool) -> None:
    if as_json:
        print_json(answer)
    else:
        print_lines(lines(answer))


def print_document(answer: A, layout: Callable[[A], Iterable[Block]], *, as_json: bool) -> None:
    if as_json:
        print_json(answer)
    else:
        print_blocks(layout(answer))


def print_blocks(blocks: Iterable[Block], *, err: bool = False) -> None:
    stream = sys.stderr if err else sys.stdout
    encoding = stream.encoding or "utf-8"

    def spell(text: str) -> str:
        return text.encode(encoding, "replace").decode(encoding)

    if stream.isatty():
        from normverk.document import console

        console.show(blocks, stream, spell)
    else:
        click.echo(spell(terminal.as_text(blocks)), err=err)


def print_json(answer: Mapping[str, object]) -> None:
    click.echo(json.dumps(answer, indent=2, ensure_ascii=False, allow_nan=False).encode(errors="replace"))


def print_lines(lines: Iterable[str], *, err: bool = False) -> None:
    stream = sys.stderr if err else sys.stdout
    shown = [harmless(line) for line in lines]
    text = "\n".join(map(_for_terminal, shown) if stream.isatty() else shown)
    # A console with a narrow code page gets a '?' for a Greek letter, and not an error.
    encoding = stream.encoding or "utf-8"
    click.echo(text.encode(encoding, "replace").decode(encoding), err=err)


def print_error(error: NormverkError, *, as_json: bool) -> None:
    if as_json:
        print_json({"error": error.to_dict()})
    else:
        print_lines(f"Error ({error.kind}): {error}".splitlines(), err=True)


def _for_terminal(line: str) -> str:
    import os
    import shutil

    style = next((style for pattern, style in _STYLES if re.match(pattern, line)), None)
    line = _wrapped(line, max(shutil.get_terminal_size().columns, 40))
    return click.style(line, **style) if style and not os.environ.get("NO_COLOR") else line


def _wrapped(line: str, width: int) -> str:
    """A table row continues under its last column, and a formula after its equals sign."""
    import textwrap

    gaps = list(re.finditer(r"^ *[-+] |^ +(\S+ )?= |^ +| {2,}", line))
    if len(line) > width and gaps and gaps[-1].start() and width * 0.6 <= gaps[-1].end() < len(line):
        # The last column has no room, and under another it would read as that one's. So it gets lines of its own.
        margin = " " * (len(line) - len(line.lstrip()) + 4)
        return f"{line[: gaps[-1].start()]}\n{_wrapped(margin + line[gaps[-1].end() :], width)}"
    indent = " " * max((gap.end() for gap in gaps if gap.end() < width * 0.6), default=0)
    return textwrap.fill(line, width, subsequent_indent=indent, break_long_words=False, break_on_hyphens=False)
