"""The one Jinja environment of all pages. It escapes everything that is not `Markup`."""

from __future__ import annotations

from functools import cache
from pathlib import Path
from typing import Any

from jinja2 import Environment, FileSystemLoader, StrictUndefined
from markupsafe import Markup

from normverk.document.figures import amount
from normverk.document.text import cell_words
from normverk.numbers import readable
from normverk.units import pretty


def number(value: Any, digits: int = 4, check: bool = False) -> str:
    text = readable(value, digits, check=check)
    return text if isinstance(value, str) else text.replace("-", "−")


@cache
def environment() -> Environment:
    """Templates get the filters `number`, `amount`, `unit` and `cell`."""
    loader = FileSystemLoader(Path(__file__).parent / "templates")
    built = Environment(loader=loader, autoescape=True, undefined=StrictUndefined, trim_blocks=True, lstrip_blocks=True)
    built.filters |= {"number": number, "amount": amount, "unit": pretty, "cell": cell_words}
    return built


def render(template: str, **values: Any) -> Markup:
    return Markup(environment().get_template(template).render(**values))
