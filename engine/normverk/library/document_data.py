"""A code's files as plain data that fits the schemas. This is what the cache holds."""

from typing import NotRequired, TypeAlias

from typing_extensions import TypedDict

from normverk.model import Json

# The line of each key under a place, and what lies under that key.
KeyLines: TypeAlias = "dict[str, tuple[int, KeyLines]] | None"


class FileDocument(TypedDict):
    """The content of one YAML file. `place` holds the fields of a `Place`."""

    data: Json
    place: tuple[str, int, KeyLines]


class EditionDocuments(TypedDict):
    """`partial` says that some clauses could not be read. A table with a fault is None."""

    edition: FileDocument
    files: list[FileDocument]
    tables: dict[str, Json | None]
    partial: bool


class CodeDocuments(TypedDict):
    """`base_key` changes with the files of the code that this one extends."""

    code: FileDocument
    editions: list[EditionDocuments]
    partial: bool
    base_key: NotRequired[str]
