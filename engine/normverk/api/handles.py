"""What a function needs of a `Library` or a `Code`, for the functions that are also their methods."""

from __future__ import annotations

from typing import Protocol

from normverk.library.catalogue import Catalogue
from normverk.library.history import History, Selection


class LibraryLike(Protocol):
    """What `normverk.load()` returns."""

    catalogue: Catalogue


class CodeLike(Protocol):
    """What `library.code()` returns."""

    history: History
    selection: Selection
