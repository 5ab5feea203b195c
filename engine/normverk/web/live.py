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
    """Hashes the files for each request, and parses a code anew only after one of its files has changed."""

    def __init__(self, folders: Iterable[PathLike]) -> None:
        self._library = Library(*folders, cache=False)
        self._roots = self._library.catalogue.roots
        self._states: dict[str, object] = {}
        self._contents: dict[str, bytes] = {}
        self._lock = threading.Lock()

    def current(self) -> Library:
        with self._lock:
            states: dict[str, object] = {}
            contents: dict[str, bytes] = {}
            for code_id in code_ids(self._roots):
                faults: list[Fault] = []
                files = source_files(self._roots, code_id, faults)
                # A code is parsed after this, perhaps in the midst of a save. Times tell even if the text is the same.
                states[code_id] = (content_key(files), faults, [_saved(file.path) for file in files])
                contents |= {file.path: file.content for file in files}
            if states != self._states or not all(root.is_dir() for root in self._roots):
                library = Library(*self._roots, cache=False)
                unchanged = [code_id for code_id, state in states.items() if state == self._states.get(code_id)]
                library.catalogue.take_over(self._library.catalogue, unchanged)
                self._library, self._states, self._contents = library, states, contents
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
