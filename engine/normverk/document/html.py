"""Blocks as HTML. All text is escaped here."""

from __future__ import annotations

from collections.abc import Iterable
from functools import lru_cache
from html import escape
from typing import assert_never

from markupsafe import Markup

from normverk.document import blocks as b
from normverk.document.blocks import Block, Inline, Tone
from normverk.document.figures import amount
from normverk.document.text import without_controls

_TAGS: dict[Tone, str] = {"strong": "b", "code": "code", "added": "ins", "removed": "del"}
_NOTICE_CLASSES = {"warning": "warning", "muted": "remark", "fail": "warning failing"}
_EQUALS = '<span class="equals">=</span>'


def fragment(blocks: Iterable[Block], rank: int = 2) -> Markup:
    """The blocks as part of a page. `rank` is that of their outermost headings."""
    return Markup(_blocks(blocks, rank))


def _blocks(blocks: Iterable[Block], rank: int) -> str:
    return "".join([_block(block, rank) for block in blocks])


def inline(text: Inline) -> Markup:
    return Markup(_inline(text))


@lru_cache(maxsize=4096)
def _escaped(text: str) -> str:
    return escape(without_controls(text))


def _inline(text: Inline) -> str:
    if isinstance(text, str):
        return _escaped(text)
    if isinstance(text, b.Span):
        shown = _toned(_inline(text.text), text.tone)
        return f'<a href="{escape(text.link)}">{shown}</a>' if text.link.startswith(("/", "#")) else shown
    if isinstance(text, b.Amount):
        return _toned(_inline(amount(text.value, text.unit, text.check, text.digits)), text.tone)
    if isinstance(text, b.Typeset):
        return str(text.markup())
    return "".join(map(_inline, text))


def _toned(markup: str, tone: Tone) -> str:
    if tone == "plain" or not markup:
        return markup
    if tone == "name":
        return f'<code class="name">{markup}</code>'
    if tag := _TAGS.get(tone):
        return f"<{tag}>{markup}</{tag}>"
    return f'<span class="{"caution" if tone == "warning" else tone}">{markup}</span>'


def _block(block: Block, rank: int) -> str:
    match block:
        case b.Heading():
            return _heading(block.text, rank)
        case b.Paragraph():
            return f"<p{_role(block.role)}>{_toned(_inline(block.text), block.tone)}</p>\n"
        case b.Bullets():
            return f"<ul>{''.join(f'<li>{_inline(item)}</li>' for item in block.items)}</ul>\n"
        case b.Verbatim():
            return "<pre>" + "\n".join(map(_inline, block.lines)) + "</pre>\n"
        case b.Table():
            return _table(block)
        case b.Equation():
            return _equation(block)
        case b.Figure():
            caption = f"<figcaption>{_inline(block.caption)}</figcaption>" if block.caption else ""
            return f"<figure>{block.draw()}{caption}</figure>\n"
        case b.Callout():
            return (
                f'<p class="{_NOTICE_CLASSES[block.tone]}"><b>{_inline(block.label)}.</b> {_inline(block.text)}</p>\n'
            )
        case b.NumberedStep():
            return _step(block, rank)
        case b.Section():
            heading = _heading(block.heading, rank)
            return f"<section{_role(block.role)}>{heading}{_blocks(block.body, rank + bool(heading))}</section>\n"
        case b.Beside():
            columns = "".join(f"<div>{_blocks(column, rank)}</div>" for column in block.columns)
            return f"<div{_role(f'beside {block.role}'.strip())}>{columns}</div>\n"
        case b.Detail():
            return _blocks(block.body(), rank)
        case b.Brief():
            return ""
        case _:
            assert_never(block)


def _role(role: str) -> str:
    return f' class="{escape(role)}"' if role else ""


def _heading(text: Inline, rank: int) -> str:
    shown, rank = _inline(text), min(rank, 6)
    return f"<h{rank}>{shown}</h{rank}>\n" if shown else ""


def _table(table: b.Table) -> str:
    def row(cells: Iterable[Inline], tag: str) -> str:
        starts = (f"<{tag}>", f'<{tag} class="num">')
        shown = (f"{starts[at in table.numeric]}{_inline(cell)}</{tag}>" for at, cell in enumerate(cells))
        return f"<tr>{''.join(shown)}</tr>\n"

    if not table.rows:
        return ""
    head = f"<thead>{row(table.header, 'th')}</thead>" if table.header else ""
    body = "".join(row(cells, "td") for cells in table.rows)
    return f'<div class="scroll"><table{_role(table.role or "wide")}>{head}<tbody>{body}</tbody></table></div>\n'


def _equation(equation: b.Equation) -> str:
    symbol, forms = _inline(equation.symbol), [shown for form in equation.forms if (shown := _inline(form))]
    if equation.fits_line():
        return f'<div class="equation">{f"<wbr>{_EQUALS}".join(filter(None, [symbol, *forms]))}</div>\n'
    rows = (
        f'<div>{"" if at else symbol}</div><div class="equals">{"=" if symbol or at else ""}</div><div>{form}</div>'
        for at, form in enumerate(forms)
    )
    return f'<div class="equation stacked">{"".join(rows)}</div>\n'


def _step(step: b.NumberedStep, rank: int) -> str:
    title = f'<div class="step-title">{_inline(step.title)} <code>{_inline(step.name)}</code></div>\n'
    margin = "".join(f"<div>{shown}</div>" for line in step.margin if (shown := _inline(line)))
    return (
        f'<div class="step"><div class="step-number">{step.number}</div>\n'
        f'<div class="step-body">{title}{_blocks(step.body, rank)}</div>\n'
        f'<div class="step-clause">{margin}</div></div>\n'
    )
