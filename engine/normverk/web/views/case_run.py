"""Run the text of a case file with the files beside it, for a page."""

from __future__ import annotations

import re
from typing import NamedTuple

from markupsafe import Markup

from normverk.api.audit import RECORD, SHEET, run_case
from normverk.api.library import Library
from normverk.audit.layout.run_text import overview_blocks
from normverk.document.html import fragment
from normverk.errors import NormverkError
from normverk.web.downloads import ARCHIVE, Download, zipped
from normverk.web.uploads import Files, scratch
from normverk.web.views.draft import Draft


class CaseAnswer(NamedTuple):
    """`sheet` is a whole page, to be shown in a frame."""

    passed: bool | None
    overview: Markup
    sheet: str
    downloads: list[Download]


class LineFault(NamedTuple):
    """`line` is 0, and `text` blank, for a fault that is not at a line of the case."""

    message: str
    line: int = 0
    text: str = ""


def answer_case(library: Library, draft: Draft, beside: Files) -> CaseAnswer:
    """An error names the files as the user knows them."""
    name, own = draft.name, draft.among(beside)
    with scratch() as given, scratch() as out:
        given.put(own)
        try:
            run = run_case(given.folder / name, draft.library(library), out.folder)
        except NormverkError as error:
            raise type(error)(given.unplaced(error.message), error.names) from None
        made = {path.name: path.read_bytes() for path in run.written}
    downloads = [
        Download("Sheet", SHEET, made[SHEET]),
        Download("Case file", name, own[name]),
        Download("Record", RECORD, made[RECORD]),
        Download("All files", ARCHIVE, zipped(own | made)),
    ]
    # A frame's own address is this, and not that of the page around it.
    sheet = made[SHEET].decode().replace('<a href="#', '<a href="about:srcdoc#')
    return CaseAnswer(run.passed, fragment(overview_blocks(run.answer), 3), sheet, downloads)


def line_faults(error: NormverkError, draft: Draft) -> list[LineFault]:
    lines, faults = draft.text.split("\n"), []
    for message in error.message.splitlines():
        found = re.match(rf"{re.escape(draft.name)}(?::(\d+))?: (.*)", message)
        line = min(int(found[1] or 0), len(lines)) if found else 0
        faults.append(LineFault(found[2] if found else message, line, lines[line - 1].strip()[:200] if line else ""))
    return faults
