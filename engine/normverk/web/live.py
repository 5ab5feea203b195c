"""A library that follows its files."""

from __future__ import annotations

import threading
from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path
from typing import Annotated

from fastapi import Depends, Request

from normverk.api.library import Library
from normverk.errors import NormverkError
from normverk.files import PathLike
from normverk.library.cache import content_key
from normverk.library.folders import code_ids, source_files
from normverk.library.history import History
from normverk.library.rulebook import Rulebook
from normverk.model import Fault, Place


class LiveLibrary:
    """Hashes the files for each request, and parses them anew only after one has changed."""

    def __init__(self, folders: Iterable[PathLike]) -> None:
        self._library = Library(*folders, cache=False)
        self._roots = self._library.catalogue.roots
        self._state: object = None
        self._contents: dict[str, bytes] = {}
        self._lock = threading.Lock()

    def current(self) -> Library:
        with self._lock:
            faults: list[Fault] = []
            ids = code_ids(self._roots)
            files = [file for code_id in ids for file in source_files(self._roots, code_id, faults)]
            # A code is parsed after this, perhaps in the midst of a save. The times tell even if the text is the same.
            state = (ids, content_key(files), faults, [_saved(file.path) for file in files])
            if state != self._state or not all(root.is_dir() for root in self._roots):
                self._library = Library(*self._roots, cache=False)
                self._state, self._contents = state, {file.path: file.content for file in files}
            return self._library

    def line(self, place: Place) -> str:
        """The text at a place in one of the library's own files."""
        lines = self._contents.get(place.file, b"").splitlines()
        return lines[place.line - 1].decode(errors="replace")[:300] if 0 < place.line <= len(lines) else ""


def readable_histories(library: Library) -> list[History]:
    """Those of the codes whose files have no faults."""
    found = []
    for code_id in library.codes():
        with suppress(NormverkError):
            found.append(library.catalogue.history(code_id))
    return found


def readable_books(library: Library) -> list[Rulebook]:
    """The newest edition of each code that can be read."""
    return [history.books[-1] for history in readable_histories(library)]


def _saved(path: str) -> int:
    with suppress(OSError):
        return Path(path).stat().st_mtime_ns
    return 0


def _current(request: Request) -> Library:
    live: LiveLibrary = request.app.state.live
    return live.current()


CurrentLibrary = Annotated[Library, Depends(_current)]
