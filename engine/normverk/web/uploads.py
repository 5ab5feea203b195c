"""Uploaded files. They lie on disk only while their request is answered, and go on to the next inside the page."""

from __future__ import annotations

import binascii
import io
import os
import re
import tempfile
import unicodedata
import zipfile
import zlib
from base64 import b64decode, b64encode
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path, PurePosixPath
from typing import Annotated, NamedTuple

from fastapi import Depends, Request
from starlette.datastructures import FormData, UploadFile
from starlette.exceptions import HTTPException

from normverk.errors import InvalidInput, LimitExceeded, quoted
from normverk.files import write_whole
from normverk.web.query import Query, checked

MAX_UPLOAD_BYTES = 10_000_000
# Files that a page carries on are a third larger, and come back beside any new ones.
MAX_FORM_BYTES = 25_000_000
MAX_FILES = 300

UPLOAD, CARRIED, REMOVE = "upload", "carried.", "remove"

# No name that leaves its folder, or that Windows takes for a drive, a stream or a device.
_ODD_NAME = re.compile(
    r'[\x00-\x1f<>:"|?*\ud800-\udfff]|[. ]$|^$|^(con|prn|aux|nul|com\d|lpt\d) *(\.|$)', re.IGNORECASE
)
_LONGEST_NAME = 240

Files = dict[str, bytes]


class Posted(NamedTuple):
    """A form's fields, its `fresh` files, and those `carried` on from the page before."""

    fields: list[tuple[str, str]]
    fresh: Files
    carried: Files

    def query(self, *known: str) -> Query:
        return checked(self.fields, known)

    @property
    def files(self) -> Files:
        return within_limits(self.carried | self.fresh)


async def _posted(request: Request) -> Posted:
    try:
        async with request.form(max_files=MAX_FILES, max_fields=2000, max_part_size=MAX_FORM_BYTES) as form:
            return await _read(form)
    except HTTPException as error:
        raise InvalidInput(f"The form cannot be read. {error.detail}") from None


PostedForm = Annotated[Posted, Depends(_posted)]


async def _read(form: FormData) -> Posted:
    posted, removed = Posted([], {}, {}), form.getlist(REMOVE)
    for key, value in form.multi_items():
        if isinstance(value, UploadFile):
            if value.filename:
                posted.fresh[safe_name(value.filename)] = await value.read()
        elif key.startswith(CARRIED):
            if (name := safe_name(key.removeprefix(CARRIED))) not in removed:
                posted.carried[name] = _decoded(name, value)
        elif key not in {REMOVE, UPLOAD}:
            posted.fields.append((key, value))
    within_limits(posted.fresh)
    return posted


def _decoded(name: str, text: str) -> bytes:
    try:
        return b64decode(text, validate=True)
    except (binascii.Error, ValueError):
        raise InvalidInput(f"{quoted(name)} was damaged on its way. Upload it again.") from None


def encoded(content: bytes) -> str:
    return b64encode(content).decode()


def is_safe_name(name: str) -> bool:
    """Whether it is a relative path that stays within whatever folder it is joined to."""
    parts = name.replace("\\", "/").split("/")
    return len(name.encode(errors="replace")) <= _LONGEST_NAME and not any(map(_ODD_NAME.search, parts))


def safe_name(name: str) -> str:
    if not is_safe_name(name):
        raise InvalidInput(f"A file cannot be named {quoted(name)}. Give it a plain name.")
    return unicodedata.normalize("NFC", name.replace("\\", "/"))


def base_name(name: str) -> str:
    return PurePosixPath(unicodedata.normalize("NFC", name.replace("\\", "/"))).name


def within_limits(files: Files) -> Files:
    if len(files) > MAX_FILES or sum(map(len, files.values())) > MAX_UPLOAD_BYTES:
        raise too_large()
    return files


def too_large() -> LimitExceeded:
    return LimitExceeded(
        f"The browser takes at most {MAX_FILES} files, of {MAX_UPLOAD_BYTES / 1e6:g} MB together. "
        "Split them, or use the command line."
    )


def unpacked(files: Mapping[str, bytes]) -> Files:
    """With the members of each zip archive in its place, in a folder of its name."""
    found = {name: content for name, content in files.items() if not name.lower().endswith(".zip")}
    for name in [name for name in files if name not in found]:
        try:
            with zipfile.ZipFile(io.BytesIO(files[name])) as archive:
                for member in (each for each in archive.infolist() if not each.is_dir()):
                    with archive.open(member) as packed:
                        found[safe_name(f"{name[:-4]}/{member.filename}")] = packed.read(MAX_UPLOAD_BYTES + 1)
                    within_limits(found)
        except (zipfile.BadZipFile, zlib.error, OSError, EOFError, RuntimeError, ValueError):
            raise InvalidInput(f"{name} is not a readable zip archive without a password.") from None
    return found


class Scratch(NamedTuple):
    """A folder that holds one request's files."""

    folder: Path

    def put(self, files: Mapping[str, bytes]) -> None:
        for name, content in files.items():
            try:
                write_whole(self.folder / safe_name(name), content)
            except InvalidInput as error:
                raise InvalidInput(self.unplaced(error.message)) from None

    def unplaced(self, text: str) -> str:
        """With the files named as the user knows them."""
        return text.replace(f"{self.folder}{os.sep}", "")


@contextmanager
def scratch() -> Iterator[Scratch]:
    with tempfile.TemporaryDirectory(prefix="normverk-") as folder:
        yield Scratch(Path(folder).resolve())
