"""Reading text that any program saved, and writing files whole or not at all."""

from __future__ import annotations

import codecs
import os
import re
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from functools import cache
from io import BufferedReader
from pathlib import Path

from normverk.errors import InvalidInput, LimitExceeded

MAX_FILE_BYTES = 2_000_000

PathLike = str | os.PathLike[str]
# Told what is going on, how many are done, and how many there are in all (0 if not known).
Progress = Callable[[str, int, int], None]

_ABANDONED_SECONDS = 20


@cache
def bundled_root() -> Path:
    """The folder with the bundled `rules/`, `tables/` and `schemas/`: inside a wheel, or the checkout."""
    package = Path(__file__).resolve().parent
    return package / "data" if (package / "data").is_dir() else package.parent.parent


def open_ordinary(path: Path) -> BufferedReader:
    """Open for reading. A pipe or a device is refused, since reading it may never end."""
    if path.exists() and not path.is_file():
        raise InvalidInput(f"{path} is not an ordinary file.")
    return path.open("rb")


def read_bytes(path: PathLike, limit: int = MAX_FILE_BYTES) -> bytes:
    path = Path(path)
    try:
        with open_ordinary(path) as file:
            content = file.read(limit + 1)
    except OSError as error:
        raise InvalidInput(f"Cannot read {path}: {error.strerror}.") from None
    if len(content) > limit:
        raise LimitExceeded(f"{path} is larger than the limit of {limit / 1e6:g} MB. Split it.")
    return content


def possible_encodings(start: bytes) -> list[str]:
    """For a text file with these first bytes, in the order to try them."""
    if start.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        return ["utf-16"]
    if b"\0" in start[:2]:
        return ["utf-16-be" if start[0] == 0 else "utf-16-le"]
    return ["utf-8-sig" if start.startswith(codecs.BOM_UTF8) else "utf-8", "cp1252"]


def decode(content: bytes) -> str:
    """Text in UTF-8 or UTF-16, with or without a byte-order mark, or else in Windows-1252."""
    for encoding in possible_encodings(content):
        if encoding == "cp1252" and not could_be_western(content):
            break
        try:
            return content.decode(encoding)
        except UnicodeDecodeError as error:
            line = content.count(b"\n", 0, error.start) + 1
    raise InvalidInput(
        f"The file is not wholly in UTF-8, UTF-16 or Windows-1252: see line {line}. Mend that, and save it as UTF-8."
    )


def as_typed(argument: str) -> str:
    """Under an ASCII locale, Python hands over the ø of a command line as bytes that it could not decode."""
    if argument.isascii() or not re.search("[\udc80-\udcff]", argument):
        return argument
    try:
        return decode(argument.encode(errors="surrogateescape"))
    except (InvalidInput, UnicodeError):
        return argument.encode(errors="replace").decode()


def could_be_western(content: bytes) -> bool:
    """False for damaged UTF-8 and for other alphabets, which Windows-1252 would read as nonsense."""
    return not re.search(rb"[\xc2\xc3\xce\xcf][\x80-\xbf]|[\x80-\x9f\xa1-\xff]{5}", content)


@contextmanager
def whole_file(path: PathLike) -> Iterator[Path]:
    """Give a scratch path to write; it takes the place of `path` only if the block ends well."""
    path = Path(path)
    scratch = path.parent / f".{path.name}.{os.urandom(6).hex()}.part"
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        try:
            yield scratch
            scratch.replace(path)
        finally:
            scratch.unlink(missing_ok=True)
    except OSError as error:
        raise InvalidInput(f"Cannot write {path}: {error.strerror or error}.") from None


def write_whole(path: PathLike, content: str | bytes) -> None:
    with whole_file(path) as scratch:
        scratch.write_bytes(content.encode() if isinstance(content, str) else content)


@contextmanager
def exclusive(path: PathLike) -> Iterator[None]:
    """Keep other runs waiting while files that belong together take their places, as an output and its record do.

    The lock is a file beside `path`, so it works on a shared drive too. Hold it briefly: one that has stood
    unchanged for 20 seconds is taken to be that of a run which was killed.
    """
    whole = Path(path).absolute()
    lock = whole.parent / f".{whole.name}.lock"
    try:
        lock.parent.mkdir(parents=True, exist_ok=True)
        _take(lock)
    except OSError as error:
        raise InvalidInput(f"Cannot write {path}: {error.strerror or error}.") from None
    try:
        yield
    finally:
        with suppress(OSError):
            lock.unlink()


def _take(lock: Path) -> None:
    # The wait goes by this machine's clock alone, since a file server's may differ.
    seen, since = 0, time.monotonic()
    while True:
        with suppress(FileExistsError):
            return lock.touch(exist_ok=False)
        with suppress(FileNotFoundError):
            if (made := lock.lstat().st_mtime_ns) != seen:
                seen, since = made, time.monotonic()
            elif time.monotonic() - since > _ABANDONED_SECONDS:
                lock.unlink()
        time.sleep(0.01)
