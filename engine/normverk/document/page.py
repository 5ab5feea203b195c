"""The one frame of every page, and the frame of an answer in a notebook."""

from __future__ import annotations

from collections.abc import Iterable
from functools import cache
from pathlib import Path

from markupsafe import Markup

from normverk.document.blocks import Block
from normverk.document.html import fragment, inline

_STYLES = Path(__file__).parent / "styles"
_SEALED = "default-src 'none'; style-src 'unsafe-inline'; img-src data:"


@cache
def style_sheet(path: Path) -> str:
    return path.read_text(encoding="utf-8")


def shared_styles() -> str:
    """The styles of all blocks."""
    return style_sheet(_STYLES / "base.css") + style_sheet(_STYLES / "steps.css")


def frame(title: str, head: Markup, body: Markup) -> str:
    return (
        '<!DOCTYPE html>\n<html lang="en">\n<head>\n<meta charset="utf-8">\n'
        '<meta name="viewport" content="width=device-width, initial-scale=1">\n'
        f"<title>{inline(title)}</title>\n{head}\n</head>\n<body>\n{body}\n</body>\n</html>\n"
    )


def page(title: str, blocks: Iterable[Block], *, css: str = "", top: Markup | None = None) -> str:
    """One file that runs no script and fetches nothing. `top` stands in place of the title as its first heading."""
    styles = shared_styles() + (css or "main { max-width: 68em; margin: 0 auto; padding: 1.5em 1em; }\n")
    head = f'<meta http-equiv="Content-Security-Policy" content="{_SEALED}">\n<style>\n{styles}</style>'
    heading = f"<h1>{inline(title)}</h1>" if top is None else top
    return frame(title, Markup(head), Markup(f"<main>\n{heading}\n{fragment(blocks)}</main>"))


def in_notebook(blocks: Iterable[Block], css: str = "") -> str:
    """Nested under one class, so that the styles leave the rest of the notebook alone."""
    styles = shared_styles() + style_sheet(_STYLES / "notebook.css") + css
    nested = styles.replace(":root", "&").replace("\nbody {", "\n& {")
    return f'<style>.normverk {{ {nested} }}</style><div class="normverk">{fragment(blocks, 3)}</div>'
