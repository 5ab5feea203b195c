"""Pages from templates, and what all the pages of one code share."""

from __future__ import annotations

from functools import cache
from pathlib import Path

from fastapi import Request
from fastapi.responses import HTMLResponse
from jinja2 import Environment, FileSystemLoader, StrictUndefined
from markupsafe import Markup

from normverk.api.code import Code
from normverk.api.library import Library
from normverk.authoring.descriptions import describe_code
from normverk.document import mathml
from normverk.document.figures import amount
from normverk.document.page import frame
from normverk.errors import NormverkError
from normverk.library.provenance import describe_selection
from normverk.library.provenance_data import SelectionData
from normverk.model import Notice
from normverk.units import pretty
from normverk.version import __version__
from normverk.web.links import Links, address, path_of
from normverk.web.query import SELECTION, Query
from normverk.web.uploads import MAX_UPLOAD_BYTES, encoded
from normverk.web.views.forms import number

TEMPLATES = Path(__file__).parent / "templates"

_ERROR_HEADINGS = {
    "unknown_name": "Not found",
    "not_in_source": "Not in the source",
    "ambiguous_date": "The date does not decide",
    "invalid_rules": "The rule files have faults",
    "limit": "Past a limit",
    "error": "Something went wrong",
}
_HEAD = Markup('<link rel="stylesheet" href="/style.css">\n<link rel="icon" href="/icon.svg">')


@cache
def _environment() -> Environment:
    """It escapes everything that is not `Markup`."""
    loader = FileSystemLoader(TEMPLATES)
    built = Environment(loader=loader, autoescape=True, undefined=StrictUndefined, trim_blocks=True, lstrip_blocks=True)
    built.filters |= {"number": number, "amount": amount, "unit": pretty, "heading": _heading, "encoded": encoded}
    built.globals |= {"address": address, "Links": Links, "symbol": mathml.symbol, "version": __version__}
    built.globals["upload_megabytes"] = MAX_UPLOAD_BYTES // 1_000_000
    return built


def page(template: str, status: int = 200, **values: object) -> HTMLResponse:
    """A template gives the body, and its block `title` the title."""
    loaded = _environment().get_template(template)
    title = Markup("".join(loaded.blocks["title"](loaded.new_context(values)))).unescape()
    whole = frame(f"{title} · normverk", _HEAD, Markup(loaded.render(values)))
    return HTMLResponse(whole.encode(errors="replace"), status)


def _heading(error: NormverkError) -> str:
    return _ERROR_HEADINGS.get(error.kind, error.kind.replace("_", " ").capitalize())


def status_of(error: NormverkError) -> int:
    return {"unknown_name": 404, "error": 500}.get(error.kind, 422)


class Reader:
    """A request's place in a code: its timeline, its date and its links."""

    def __init__(self, request: Request, library: Library, code_id: str, query: Query) -> None:
        self.library = library
        self.query = query
        self.history = library.catalogue.history(code_id)
        self.about = describe_code(self.history)
        self.links = Links.keeping(code_id, query)
        self.path = path_of(request)
        self.kept = {name: value for name, value in query.items() if name not in SELECTION}
        self.selection: SelectionData | None = None
        self.notices: tuple[Notice, ...] = ()
        self.is_day = False
        # From here on, an error's page offers the other editions.
        request.state.reader = self

    def code(self) -> Code:
        code = self.library.code(self.links.code, *map(self.query.get, SELECTION))
        self.selection = describe_selection(code.selection)
        asked, self.notices = code.selection.asked, code.selection.notices
        self.is_day = bool(asked and asked.text == asked.latest.isoformat())
        return code

    def in_edition(self, edition: str) -> str:
        """This page, with its inputs, in another edition."""
        return address(*self.path, query={"edition": edition, "known_on": self.query.get("known_on"), **self.kept})

    def page(self, template: str, status: int = 200, **values: object) -> HTMLResponse:
        return page(template, status, reader=self, links=self.links, **values)
