"""Load effects and their comparison as HTML: fragments, and a page around one."""

from __future__ import annotations

from markupsafe import Markup

from normverk.document.jinja import render
from normverk.document.text import edition_lines
from normverk.model import Json
from normverk.procedures.effects.layout import plots, ratios, words


def outcome_html(outcome: Json, *, with_note: bool = False) -> Markup:
    """A sheet has the model's note among its steps already."""
    figures = plots.outcome_figures(outcome)
    return render("effects.html", outcome=outcome, words=words, figures=figures, with_note=with_note)


def answer_html(answer: Json) -> Markup:
    """An outcome on its own, with the warnings and the edition that a sheet would state elsewhere."""
    closing = _closing(answer, words.assumptions(answer), edition_lines(answer))
    return outcome_html(answer, with_note=True) + closing


def comparison_html(comparison: Json) -> Markup:
    figures = plots.comparison_figures(comparison)
    body = render("effects_comparison.html", comparison=comparison, words=words, table=ratios, figures=figures)
    assumed = [text for _, side in ratios.sides(comparison) for text in words.assumptions(side)]
    return body + _closing(comparison, assumed, ratios.closing_lines(comparison))


def page(title: str, body: Markup) -> str:
    return str(render("effects_page.html", title=title, body=body))


def _closing(answer: Json, assumed: list[str], editions: list[str]) -> Markup:
    return render("effects_closing.html", warnings=answer["warnings"], assumed=assumed, editions=editions)
