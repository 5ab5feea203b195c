"""What every answer says about its code and edition."""

from __future__ import annotations

from typing import TYPE_CHECKING

from normverk.library.history import Selection
from normverk.library.rulebook import Rulebook
from normverk.library.standing import layers_caveat

if TYPE_CHECKING:
    from normverk.library.provenance_data import CorrectionData, SelectionData


def describe_selection(selection: Selection) -> SelectionData:
    book = selection.book
    described: SelectionData = {
        "code": book.code.id,
        "code_title": book.code.title,
        "edition": book.edition.id,
        "editions": [each.edition.id for each in selection.books],
        "on": selection.asked.text if selection.asked else None,
        "edition_reason": selection.reason,
        "layers": [{"code": layer.code.id, "edition": layer.edition.id} for layer in book.layers],
        "caveat": layers_caveat([layer.code for layer in book.layers]),
    }
    if selection.known_on:
        described["known_on"] = selection.known_on.text
    if corrections := corrections_in(book):
        described["corrections"] = corrections
    return described


def corrections_in(book: Rulebook) -> list[CorrectionData]:
    """The corrigenda of an edition, and of those that it lies on."""
    return [
        {"code": layer.code.id, "id": each.id, "corrects": each.corrects, "issued": str(each.issued)}
        for layer in book.layers
        for each in layer.edition.corrections
    ]
