"""What every answer says about its code and edition."""

from __future__ import annotations

from typing_extensions import TypedDict

from normverk.library.history import Selection

CAVEAT = "Historical code: the library does not know when it was withdrawn, and does not claim that it is current."


class LayerData(TypedDict):
    code: str
    edition: str


class SelectionData(TypedDict):
    """`edition` is the oldest of the `editions` that may apply. `layers` starts with the code itself."""

    code: str
    code_title: str
    edition: str
    editions: list[str]
    on: str | None
    edition_reason: str
    layers: list[LayerData]
    caveat: str


def describe_selection(selection: Selection) -> SelectionData:
    book = selection.book
    return {
        "code": book.code.id,
        "code_title": book.code.title,
        "edition": book.edition.id,
        "editions": [each.edition.id for each in selection.books],
        "on": selection.asked.text if selection.asked else None,
        "edition_reason": selection.reason,
        "layers": [{"code": layer.code.id, "edition": layer.edition.id} for layer in book.layers],
        "caveat": CAVEAT if any(layer.code.historical for layer in book.layers) else "",
    }
