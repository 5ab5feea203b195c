"""Find records and case files, and tell them from whatever else a project folder holds."""

from __future__ import annotations

import json
import os
import re
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple, TypeAlias, cast

from normverk.audit.case import Case, parse_case, read_case
from normverk.audit.record import MAX_RECORD_BYTES, checked_record, recorded_case, without_repeats
from normverk.audit.seal import FORMATS, seal_faults
from normverk.audit.shapes import RecordData
from normverk.errors import InvalidInput, LimitExceeded
from normverk.files import MAX_FILE_BYTES, PathLike, decode, read_bytes
from normverk.library.strict_yaml import YamlError, read_yaml
from normverk.model import Json

Content: TypeAlias = bytes | str | Mapping[str, object]
# A file or a folder, a record or a case in memory, or a name with the content of such a file.
JobSource: TypeAlias = PathLike | Mapping[str, object] | tuple[str, Content]

JOB_SUFFIXES = (".json", ".yaml", ".yml")
_CASE_KEYS = {"code", "results", "analyses", "items"}
_CASE_KEY = re.compile(rf"^[{{\s]?[\"']?({'|'.join(_CASE_KEYS)})[\"']?\s*:", re.MULTILINE)
_RECORD_START = re.compile(r'"engine_digest"\s*:')


class NotAJob(InvalidInput):
    """A file of another kind, which is no fault in a folder."""


class Found(NamedTuple):
    """`path` is None for content in memory. One that `is_named` was asked for by itself, and must be a job."""

    name: str
    path: Path | None = None
    content: Content | InvalidInput | None = None
    is_named: bool = True


@dataclass(frozen=True)
class Job:
    """A case file has no `record`, and the record of a batch no `case`."""

    name: str
    case: Case | None = None
    record: Json | None = None
    path: Path | None = None


def as_sources(given: JobSource | Iterable[JobSource]) -> list[JobSource]:
    """One source or several. A pair of two texts is two paths, unless the second has lines."""
    if isinstance(given, str | os.PathLike | Mapping):
        return [given]
    if isinstance(given, tuple) and len(given) == 2 and isinstance(given[0], str):
        content = given[1]
        if isinstance(content, bytes) or (isinstance(content, str) and "\n" in content):
            return [(given[0], content)]
    return list(cast("Iterable[JobSource]", given))


def find_jobs(sources: Iterable[JobSource]) -> list[Found]:
    """Each file once, those of a folder and its subfolders in the order of their names."""
    found: dict[object, Found] = {}
    for number, source in enumerate(sources, 1):
        if isinstance(source, Mapping):
            found[number] = Found(str(source.get("title") or f"job {number}"), content=source)
        elif isinstance(source, tuple):
            found[number] = Found(source[0], content=source[1])
        elif not isinstance(source, str | os.PathLike):
            raise InvalidInput(
                f"A job is a path, a mapping or a pair of name and content, not {type(source).__name__}."
            )
        else:
            for each in _in_folder(source) if os.path.isdir(source) else [Found(str(source), Path(source))]:  # noqa: PTH112
                found.setdefault(os.path.realpath(each.name) if "\0" not in each.name else number, each)
    return list(found.values())


def _in_folder(folder: PathLike) -> Iterator[Found]:
    closed: list[OSError] = []
    for parent, folders, files in os.walk(folder, onerror=closed.append):
        folders[:] = sorted(name for name in folders if not name.startswith("."))
        paths = (Path(parent, name) for name in sorted(files) if not name.startswith((".", "~$")))
        yield from (Found(str(path), path, is_named=False) for path in paths if path.suffix.lower() in JOB_SUFFIXES)
    for error in closed:
        yield Found(str(error.filename), content=InvalidInput(f"Cannot read {error.filename}: {error.strerror}."))


def read_job(found: Found) -> Job:
    """Raises `NotAJob` for a file of another kind, and any other error for a job that is damaged."""
    content = read_bytes(found.path, MAX_RECORD_BYTES) if found.path else found.content
    if isinstance(content, InvalidInput):
        raise content
    if isinstance(content, Mapping):
        is_record = "digest" in content
        return (
            _recorded(checked_record(dict(content), found.name), found)
            if is_record
            else Job(found.name, read_case(content))
        )
    raw = content.encode(errors="replace") if isinstance(content, str) else content or b""
    try:
        text = decode(raw)
    except InvalidInput as error:
        raise (InvalidInput if _is_named_as_record(found) else NotAJob)(f"{found.name}: {error}") from None
    if _is_named_as_record(found) or _RECORD_START.search(text):
        return _recorded(_record_in(text, found.name), found)
    if not _CASE_KEY.search(text) and not (text.lstrip().startswith("{") and '"code"' in text):
        raise _not_a_job(found)
    return _case_in(raw, found)


def _is_named_as_record(found: Found) -> bool:
    return found.name.lower().endswith("record.json")


def _not_a_job(found: Found) -> NotAJob:
    return NotAJob(f"{found.name} is neither a record nor a case file.")


def _record_in(text: str, name: str) -> Json:
    """A record with its seal unbroken is as the engine wrote it, so the slow check of its shape can wait."""
    try:
        record = json.loads(text, object_pairs_hook=without_repeats)
        if isinstance(record, dict) and _is_of_known_format(record) and not seal_faults(record):
            return record
    except RecursionError:
        raise LimitExceeded(f"{name} is nested too deeply to be a record.") from None
    except (ValueError, InvalidInput) as error:
        raise InvalidInput(f"{name} is not a record, as it is not readable JSON: {str(error).rstrip('.')}.") from None
    return _sealed(checked_record(record, name), name)


def _is_of_known_format(record: Json) -> bool:
    return record.get("format") in range(1, FORMATS.get(str(record.get("kind")), 0) + 1)


def _sealed(record: Json, name: str) -> Json:
    if faults := seal_faults(record):
        raise InvalidInput(f"{name}: {faults[0]} Its results cannot be relied on; run its case again.")
    return record


def _recorded(record: Json, found: Found) -> Job:
    if not found.path and isinstance(found.content, Mapping):
        _sealed(record, found.name)
    if record.get("kind") == "batch":
        return Job(found.name, record=record, path=found.path)
    case = recorded_case(cast("RecordData", record))
    return Job(found.name, case, record, found.path)


def _is_case(data: Json, *, is_named: bool) -> bool:
    """What `--json` printed has a code and results too. In a folder, one key that a case has may be chance."""
    shared = (_CASE_KEYS | {"inputs", "formulas"}) & data.keys()
    return "edition_reason" not in data and len(shared) >= (1 if is_named else 2)


def _case_in(content: bytes, found: Found) -> Job:
    if len(content) > MAX_FILE_BYTES:
        raise (LimitExceeded if found.name.lower().endswith(("yaml", "yml")) else NotAJob)(
            f"{found.name} is too large for a case file."
        )
    try:
        data, _ = read_yaml(content, found.name)
    except YamlError as error:
        raise (LimitExceeded if error.fault.kind == "limit" else InvalidInput)(str(error)) from None
    if not isinstance(data, dict) or not _is_case(data, is_named=found.is_named):
        raise _not_a_job(found)
    return Job(found.name, parse_case(content, found.name, found.path.parent if found.path else None), path=found.path)
