"""The engineer's own paragraphs and figures on a sheet."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from functools import cache
from html import escape
from typing import TYPE_CHECKING

from normverk.document.blocks import Block, Figure
from normverk.document.text import without_controls
from normverk.model import Json

if TYPE_CHECKING:
    from markdown_it import MarkdownIt


@cache
def _markdown() -> MarkdownIt:
    from markdown_it import MarkdownIt  # most sheets have no text of their own

    # A sheet is read on paper, and fetches nothing. So a link stays as it was typed, with its address showing.
    return MarkdownIt("commonmark", {"html": False}).enable("table").disable(["image", "link", "autolink", "reference"])


def prose_html(text: str) -> str:
    tokens = _markdown().parse("\n".join(map(without_controls, text.expandtabs(4).splitlines())))
    for token in tokens:
        if token.type.startswith("heading_"):
            token.tag = f"h{min(int(token.tag[1]) + 2, 6)}"
    return str(_markdown().renderer.render(tokens, _markdown().options, {}))


def authored_blocks(entry: Json, figures: Mapping[str, str], number: int) -> Iterator[Block]:
    """`number` is that of the entry's figure, if it has one."""
    if "text" in entry:
        yield Figure(lambda: f'<div class="prose">{prose_html(entry["text"])}</div>')
    if "figure" in entry:
        width = f' style="width: {float(entry["width"]):g}%"' if "width" in entry else ""
        caption = entry.get("caption", "")
        source, described = escape(figures[entry["figure"]]), escape(without_controls(caption))
        image = f'<img class="own" src="{source}" alt="{described}"{width}>'
        yield Figure(lambda: image, f"Figure {number}. {caption}".strip())
