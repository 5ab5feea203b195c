"""Uploaded records: whether each replays, and what another edition or code would change."""

from __future__ import annotations

import os
from collections.abc import Iterator
from pathlib import PurePosixPath, PureWindowsPath
from typing import NamedTuple

from fastapi import APIRouter, Request, Response
from markupsafe import Markup

from normverk import remedies
from normverk.api.audit import RECORD, replay
from normverk.api.impact import impact
from normverk.api.library import Library
from normverk.audit.layout.replay_text import replay_blocks
from normverk.audit.record import read_record
from normverk.audit.verdict import Replay
from normverk.document.html import fragment
from normverk.errors import InvalidInput, NormverkError, quoted
from normverk.web.live import CurrentLibrary, readable_books
from normverk.web.query import Query, read_query
from normverk.web.rendering import page
from normverk.web.uploads import Files, PostedForm, base_name, is_safe_name, scratch, unpacked
from normverk.web.views.advice import PAGE_WORDS, in_page_words

_MOST_STEPS_UP = 20

router = APIRouter()


class _Checked(NamedTuple):
    """One record: its `replay` with the `details` of that, or else the `error` that keeps it from being read."""

    name: str
    title: str = ""
    replay: Replay | None = None
    details: Markup = Markup()
    error: str = ""


@router.get("/records")
def start(request: Request, library: CurrentLibrary) -> Response:
    return _page(library, read_query(request), {})


@router.post("/records")
def check(library: CurrentLibrary, posted: PostedForm) -> Response:
    query = posted.query("on", "edition", "against", "inputs")
    files = posted._replace(fresh=_beside(unpacked(posted.fresh), posted.carried)).files
    # Other JSON in a project's folder is no fault, so it is tried only if nothing is named as a record.
    names = [name for name in files if name.lower().endswith(RECORD) or _is_sealed(name, files[name])] or [*files]
    if not names:
        return _page(library, query, files, error=InvalidInput("Choose at least one record."))
    checked = [_check(library, name, files) for name in sorted(names)]
    try:
        moved = _impact(library, query, {each.name: files[each.name] for each in checked if each.replay})
    except NormverkError as error:
        return _page(library, query, files, checked, error=type(error)(in_page_words(error.message)))
    return _page(library, query, files, checked, moved=moved)


def _page(
    library: Library,
    query: Query,
    files: Files,
    checked: list[_Checked] | None = None,
    *,
    moved: Markup | None = None,
    error: NormverkError | None = None,
) -> Response:
    codes = {book.code.id: f"{book.code.id}: {book.code.title}" for book in readable_books(library)}
    shown = {"query": query, "files": files, "codes": codes, "checked": checked, "moved": moved, "error": error}
    return page("records.html", 422 if error else 200, **shown)


def _is_sealed(name: str, content: bytes) -> bool:
    return name.lower().endswith(".json") and b"engine_digest" in content.replace(b"\0", b"")


def _beside(fresh: Files, carried: Files) -> Files:
    """Every job's record has the same name, so those that come later get a folder of their own."""
    if all(carried.get(name, content) == content for name, content in fresh.items()):
        return fresh
    taken = {name.partition("/")[0] for name in carried}
    folder = next(name for number in range(2, len(taken) + 3) if (name := f"upload {number}") not in taken)
    return {f"{folder}/{name}": content for name, content in fresh.items()}


def _check(library: Library, name: str, files: Files) -> _Checked:
    with scratch() as folder:
        try:
            folder.put({name: files[name]})
            record = read_record(folder.folder / name)
            stated = [str(part["path"]) for part in record.values() if isinstance(part, dict) and "path" in part]
        except NormverkError as error:
            return _Checked(name, error=folder.unplaced(error.message))
    with scratch() as folder:
        try:
            home = _home_for(stated)
            folder.put({home + base_name(each): files[each] for each in (*_companions(name, stated, files), name)})
            found = replay(folder.folder / home / base_name(name), library)
        except NormverkError as error:
            return _Checked(name, error=folder.unplaced(error.message))
    details = fragment(replay_blocks(found.to_dict()), 3).replace(f"{folder.folder / home}{os.sep}", "")
    is_case = record["kind"] == "case"
    title = str(record["case"].get("title") or "") if is_case else "A table of rows"
    return _Checked(name, title, found, details)


def _home_for(stated: list[str]) -> str:
    """A folder so deep that no path which the record states, with all its `..`, can lead out of the scratch folder."""
    steps_up = 0
    for path in stated:
        parts = PureWindowsPath(path).parts
        steps_up = max(steps_up, parts.count(".."))
        is_relative = not PureWindowsPath(path).anchor and all(part == ".." or is_safe_name(part) for part in parts)
        if not is_relative or steps_up > _MOST_STEPS_UP:
            raise InvalidInput(f"The record names the file {quoted(path)}, which an upload cannot stand in for.")
    return "_/" * steps_up


def _companions(record: str, stated: list[str], files: Files) -> Iterator[str]:
    """The uploads that a record names, and then all in its own folder, so that those count."""
    own, wanted = PurePosixPath(record).parent, set(map(base_name, stated))
    yield from (name for name in files if base_name(name) in wanted)
    yield from (name for name in files if PurePosixPath(name).parent == own)


def _impact(library: Library, query: Query, records: Files) -> Markup | None:
    if not records:
        return None
    on, edition, against = map(query.get, ("on", "edition", "against"))
    inputs = _named_values(query.get("inputs", ""))
    found = impact(list(records.items()), library, on=on, edition=edition, against=against, inputs=inputs)
    return found.fragment().replace(remedies.ADD_INPUT, PAGE_WORDS[remedies.ADD_INPUT])


def _named_values(text: str) -> Query:
    values: Query = {}
    for line in filter(str.strip, text.splitlines()):
        name, _, value = (part.strip() for part in line.partition("="))
        if not (name and value) or name in values:
            raise InvalidInput(f"Write each further input once, as NAME = VALUE, and not {quoted(line)}.")
        values[name] = value
    return values
