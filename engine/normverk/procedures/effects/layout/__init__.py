"""How the effects of a load model read in a case's output and on its sheet."""

from __future__ import annotations

from markupsafe import Markup

from normverk.model import Json
from normverk.procedures.effects.layout import words


def text(outcome: Json) -> list[str]:
    return words.outcome_lines(outcome)


def html(outcome: Json) -> Markup:
    from normverk.procedures.effects.layout.pages import outcome_html

    return outcome_html(outcome)
