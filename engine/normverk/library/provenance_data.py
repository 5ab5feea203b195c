"""What every answer says about its code and edition, as JSON."""

from typing import NotRequired

from typing_extensions import TypedDict


class LayerData(TypedDict):
    code: str
    edition: str


class CorrectionData(TypedDict):
    """A corrigendum, and the edition that it corrects."""

    code: str
    id: str
    corrects: str
    issued: str


class EditionsData(TypedDict):
    """A code, and the `editions` of it that may apply. `layers` starts with the code itself."""

    code: str
    code_title: str
    editions: list[str]
    on: str | None
    edition_reason: str
    layers: list[LayerData]
    caveat: str
    known_on: NotRequired[str]
    corrections: NotRequired[list[CorrectionData]]


class SelectionData(EditionsData):
    """`edition` is the oldest of the `editions`."""

    edition: str
