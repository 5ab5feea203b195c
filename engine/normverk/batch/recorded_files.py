"""The input and the output of a run, as its record names them."""

from __future__ import annotations

import hashlib
import os
from contextlib import suppress
from pathlib import Path

from normverk.errors import InvalidInput
from normverk.files import open_ordinary
from normverk.model import Json


def record_path(output: Path) -> Path:
    return output.with_name(output.name + ".record.json")


def file_digest(path: Path) -> str:
    try:
        with open_ordinary(path) as file:
            return hashlib.file_digest(file, "sha256").hexdigest()
    except (OSError, ValueError) as error:
        raise InvalidInput(f"Cannot read {path}: {getattr(error, 'strerror', error)}.") from None


def file_entry(path: Path, sha256: str, folder: Path) -> Json:
    """The path is relative to the record's folder, so that the files can move together."""
    whole = path.parent.resolve() / path.name
    with suppress(ValueError):  # On Windows, another drive has no relative path.
        whole = Path(os.path.relpath(whole, folder.resolve()))
    return {"path": whole.as_posix(), "sha256": sha256}


def recorded_files(record: Json, folder: Path) -> tuple[dict[str, Path], list[str]]:
    """The `input` and the `output`, found from the record's folder, and what shows that they have changed."""
    files = {role: _locate(record[role], folder) for role in ("input", "output")}
    return files, [fault for role, file in files.items() for fault in _file_faults(role, file, record[role])]


def _locate(entry: Json, folder: Path) -> Path:
    """Where the record says, or else beside the record."""
    stated = folder / str(entry["path"])
    beside = folder / stated.name
    return beside if not os.path.lexists(stated) and os.path.lexists(beside) else stated


def _file_faults(role: str, path: Path, entry: Json) -> list[str]:
    try:
        is_same = file_digest(path) == entry["sha256"]
    except InvalidInput as error:
        return [f"The {role} cannot be checked. {error}"]
    return [] if is_same else [f"The {role}, {path}, does not match its SHA-256: it was changed after the run."]
