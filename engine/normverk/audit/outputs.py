"""Write the files of a run, all of them or none."""

from __future__ import annotations

import hashlib
import os
import shutil
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager, suppress
from pathlib import Path

from normverk.audit.record import MAX_RECORD_BYTES
from normverk.errors import InvalidInput, NormverkError
from normverk.files import PathLike, exclusive, read_bytes

RECORD, SHEET, PDF = "record.json", "sheet.html", "sheet.pdf"
_DRAWING = ".svg"


def refuse_existing(folder: PathLike, names: Iterable[str], *, force: bool) -> None:
    # An unset shell variable would otherwise mean the working folder.
    if not os.fspath(folder).strip():
        raise InvalidInput("The folder to write to is blank. Name one, or '.' for the working folder.")
    folder = Path(folder)
    with _writing_to(folder):
        if folder.exists() and not folder.is_dir():
            raise InvalidInput(f"{folder} is a file. Name a folder to write to.")
        for path in (folder / name for name in names):
            if path.is_dir():
                raise InvalidInput(f"{path} is a folder, and cannot be replaced. Write to another folder.")
            if os.path.lexists(path) and not force:
                raise InvalidInput(f"{path} exists. Write to another folder, or replace it with --force.")


def write_together(folder: PathLike, files: Mapping[str, str | bytes], *, force: bool = False) -> list[Path]:
    """A new folder appears at once. In an existing one, a failure puts back what was there.

    An earlier run's drawings and PDF go too, since they would be taken for this one's.
    """
    refuse_existing(folder, reversed(list(files)), force=force)
    folder = Path(folder)
    with _writing_to(folder):
        staging = (folder if folder.exists() else folder.parent) / f".normverk.{os.urandom(6).hex()}.part"
        try:
            staging.mkdir(parents=True)
            for name, content in files.items():
                (staging / name).write_bytes(as_written(name, content))
            if folder.exists() or not _renamed(staging, folder):
                with exclusive(folder / RECORD):
                    stale = _stale(folder, files)
                    # Again, since another run may have written here in the meantime.
                    refuse_existing(folder, [*reversed(list(files)), *stale], force=force)
                    _swap_in(staging, folder, list(files), stale)
        finally:
            shutil.rmtree(staging, ignore_errors=True)
    return [folder / name for name in files]


def as_written(name: str, content: str | bytes) -> bytes:
    encoded = content.encode(errors="replace") if isinstance(content, str) else content
    return encoded + _mark(name, encoded) if name.endswith(_DRAWING) else encoded


def _renamed(staging: Path, folder: Path) -> bool:
    """False if another run has just made the folder."""
    try:
        staging.rename(folder)
    except OSError:
        if not folder.is_dir():
            raise
        return False
    return True


def _stale(folder: Path, files: Mapping[str, object]) -> list[str]:
    drawings = [path.name for path in folder.glob(f"*{_DRAWING}") if path.name not in files and _is_marked(path)]
    return drawings + [PDF] * (PDF not in files and (folder / PDF).is_file())


@contextmanager
def _writing_to(folder: Path) -> Iterator[None]:
    try:
        yield
    except OSError as error:
        raise InvalidInput(f"Cannot write to {folder}: {error.strerror or error}.") from None


def _mark(name: str, content: bytes) -> bytes:
    """Ends a drawing. It no longer fits one that a user has edited or copied to another name."""
    return f"<!-- normverk run {hashlib.sha256(os.fsencode(name) + content).hexdigest()} -->\n".encode()


def _is_marked(path: Path) -> bool:
    with suppress(NormverkError):
        content = read_bytes(path, MAX_RECORD_BYTES)
        return content.endswith(_mark(path.name, content[: -len(_mark("", b""))]))
    return False


def _swap_in(staging: Path, folder: Path, names: list[str], stale: list[str]) -> None:
    earlier = staging / ".earlier"
    earlier.mkdir()
    try:
        # The last name goes first and comes last, so it never stands beside another run's files.
        for name in reversed(stale + names):
            if os.path.lexists(folder / name):
                (folder / name).replace(earlier / name)
        for name in names:
            (staging / name).replace(folder / name)
    except BaseException:
        for name in stale + names:
            if os.path.lexists(earlier / name):
                (earlier / name).replace(folder / name)
            elif name in names and not (staging / name).exists():
                (folder / name).unlink(missing_ok=True)
        raise
