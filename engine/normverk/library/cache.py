"""A cache of validated documents, as JSON keyed by content. It may fail in any way: that only costs time."""

from __future__ import annotations

import hashlib
import json
import os
from collections.abc import Iterable, Iterator
from contextlib import suppress
from functools import cache
from pathlib import Path
from typing import TYPE_CHECKING

from normverk.errors import NormverkError
from normverk.files import bundled_root, write_whole
from normverk.library.folders import SourceFile
from normverk.version import __version__

if TYPE_CHECKING:
    from normverk.library.document_data import CodeDocuments, KeyLines

# Deep enough for the line of each rule. Finer places serve only to report faults, and a cached code has none.
_PLACE_DEPTH = 4


def _stamps(folder: str | Path, *, deep: bool = True) -> Iterator[str]:
    """Each file's size and time of change, by which Python too tells that a module is the one it compiled."""
    with os.scandir(folder) as entries:
        for entry in entries:
            if entry.name.endswith((".py", ".json")):
                status = entry.stat()
                yield f"{entry.path} {status.st_size} {status.st_mtime_ns}"
            elif deep and entry.name != "__pycache__" and entry.is_dir():
                yield from _stamps(entry.path)


@cache
def _reader_digest() -> bytes:
    """Changes with the code that reads and validates, so that an upgrade never trusts an old entry."""
    package = Path(__file__).parent.parent
    folders = [bundled_root() / "schemas", *(package / name for name in ("library", "model", "formulas", "tabular"))]
    stamps = [*_stamps(package, deep=False), *(stamp for folder in folders for stamp in _stamps(folder))]
    return hashlib.sha256(os.fsencode("\0".join([__version__, *sorted(stamps)]))).digest()


def content_key(files: Iterable[SourceFile]) -> str:
    key = hashlib.sha256(_reader_digest())
    for file in files:
        key.update(os.fsencode(f"{file.path}\0{len(file.content)}\0") + file.content)
    return key.hexdigest()


def _path(code_id: str, files: Iterable[SourceFile]) -> Path:
    """One entry for each code and set of folders, so that edits replace it and the cache does not grow."""
    if not (folder := os.environ.get("NORMVERK_CACHE")):
        from platformdirs import user_cache_dir

        folder = user_cache_dir("normverk")
    roots = hashlib.sha256(os.fsencode("\0".join(sorted({file.root for file in files})))).hexdigest()[:12]
    return Path(folder) / f"{code_id}-{roots}.json"


def _seal(key: str, body: bytes) -> bytes:
    return hashlib.sha256(key.encode() + body).hexdigest().encode()


def fetch(code_id: str, files: list[SourceFile], key: str) -> CodeDocuments | None:
    with suppress(OSError, ValueError, RuntimeError):
        content = _path(code_id, files).read_bytes()
        # The file is {"seal":"<64 digits>","documents":<body>}.
        seal, body = content[9:73], content[87:-1]
        if seal == _seal(key, body):
            documents: CodeDocuments = json.loads(body)
            return documents
    return None


def store(code_id: str, files: list[SourceFile], key: str, documents: CodeDocuments) -> None:
    editions = [
        {**held, "files": [{**file, "place": _shallow_place(*file["place"])} for file in held["files"]]}
        for held in documents["editions"]
    ]
    body = json.dumps({**documents, "editions": editions}, separators=(",", ":")).encode()
    with suppress(NormverkError, RuntimeError):
        write_whole(_path(code_id, files), b'{"seal":"' + _seal(key, body) + b'","documents":' + body + b"}")


def _shallow_place(file: str, line: int, below: KeyLines) -> tuple[str, int, KeyLines]:
    return file, line, _pruned(below, _PLACE_DEPTH)


def _pruned(below: KeyLines, depth: int) -> KeyLines:
    return {key: (line, _pruned(rest, depth - 1)) for key, (line, rest) in below.items()} if below and depth else None
