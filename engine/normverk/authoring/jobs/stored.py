"""Find records and case files, and tell them from whatever else a project folder holds."""

from __future__ import annotations

import json
import os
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
_CASE_KEYS = frozenset({"code", "inputs", "results", "analyses", "items", "formulas"})
_RECORD_KEYS = frozenset({"engine_digest", "wording"})


class NotAJob(InvalidInput):
    """A file of another kind, which is no fault in a folder."""


class FoundJob(NamedTuple):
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


def find_jobs(sources: Iterable[JobSource]) -> list[FoundJob]:
    """Each file once, those of a folder and its subfolders in the order of their names."""
    found: dict[object, FoundJob] = {}
    for number, source in enumerate(sources, 1):
        if isinstance(source, Mapping):
            found[number] = FoundJob(str(source.get("title") or f"job {number}"), content=source)
        elif isinstance(source, tuple):
            found[number] = FoundJob(source[0], content=source[1])
        elif not isinstance(source, str | os.PathLike):
            raise InvalidInput(
                f"A job is a path, a mapping or a pair of name and content, not {type(source).__name__}."
            )
        else:
            for each in _in_folder(source) if os.path.isdir(source) else [FoundJob(str(source), Path(source))]:  # noqa: PTH112
                found.setdefault(os.path.realpath(each.name) if "\0" not in each.name else number, each)
    return list(found.values())


def _in_folder(folder: PathLike) -> Iterator[FoundJob]:
    closed: list[OSError] = []
    for parent, folders, files in os.walk(folder, onerror=closed.append):
        folders[:] = sorted(name for name in folders if not name.startswith("."))
        paths = (Path(parent, name) for name in sorted(files) if not name.startswith((".", "~$")))
        yield from (FoundJob(str(path), path, is_named=False) for path in paths if path.suffix.lower() in JOB_SUFFIXES)
    for error in closed:
        yield FoundJob(str(error.filename), content=InvalidInput(f"Cannot read {error.filename}: {error.strerror}."))


def read_job(found: FoundJob) -> Job:
    """Raises `NotAJob` for a file of another kind, and any other error for one that may be a damaged job."""
    content = read_bytes(found.path, MAX_RECORD_BYTES) if found.path else found.content
    if isinstance(content, InvalidInput):
        raise content
    if isinstance(content, Mapping):
        if _is_record(content):
            return _recorded(_checked(dict(content), found.name), found)
        return Job(found.name, read_case(content))
    raw = content.encode(errors="replace") if isinstance(content, str) else content or b""
    if found.name.lower().endswith(".json"):
        return _json_job(raw, found)
    return _yaml_job(raw, found)


def _json_job(content: bytes, found: FoundJob) -> Job:
    try:
        data = json.loads(decode(content), object_pairs_hook=without_repeats)
    except RecursionError:
        raise LimitExceeded(f"{found.name} is nested too deeply to be a record.") from None
    except (ValueError, InvalidInput) as error:
        raise InvalidInput(f"{found.name} is not readable JSON: {str(error).rstrip('.')}.") from None
    if not found.name.lower().endswith("record.json") and not _is_record(data):
        return _case_file(data, content, found)
    # With its seal unbroken it is as the engine wrote it, so the slow check of its shape can be spared.
    if isinstance(data, dict) and _is_of_known_format(data) and _is_sealed(data):
        return _recorded(data, found)
    return _recorded(_checked(data, found.name), found)


def _yaml_job(content: bytes, found: FoundJob) -> Job:
    """An upload may be a record under any name."""
    if b'"engine_digest":' in content[:1000]:
        return _json_job(content, found)
    if len(content) > MAX_FILE_BYTES:
        raise LimitExceeded(f"{found.name} is too large for a case file.")
    try:
        data, _ = read_yaml(content, found.name)
    except YamlError as error:
        raise (LimitExceeded if error.fault.kind == "limit" else InvalidInput)(str(error)) from None
    if data is None:
        raise InvalidInput(f"{found.name} is empty.")
    return _case_file(data, content, found)


def _case_file(data: object, content: bytes, found: FoundJob) -> Job:
    """What `--json` printed has a code and results too. In a folder, one key that a case has may be chance."""
    keys = data.keys() if isinstance(data, dict) else set()
    if "edition_reason" in keys or len(_CASE_KEYS & keys) < (1 if found.is_named else 2):
        raise NotAJob(f"{found.name} is neither a record nor a case file.")
    return Job(found.name, parse_case(content, found.name, found.path and found.path.parent), path=found.path)


def _is_record(data: object) -> bool:
    return isinstance(data, Mapping) and not _RECORD_KEYS.isdisjoint(data)


def _is_sealed(record: Json) -> bool:
    try:
        return not seal_faults(record)
    except (ValueError, RecursionError):  # a NaN, or nesting that no record has
        return False


def _is_of_known_format(record: Json) -> bool:
    return record.get("format") in range(1, FORMATS.get(str(record.get("kind")), 0) + 1)


def _checked(data: object, name: str) -> Json:
    record = checked_record(data, name)
    if faults := seal_faults(record):
        raise InvalidInput(f"{name}: {faults[0]} Its results cannot be relied on; run its case again.")
    return record


def _recorded(record: Json, found: FoundJob) -> Job:
    case = recorded_case(cast("RecordData", record), is_checked=True) if record["kind"] == "case" else None
    return Job(found.name, case, record, found.path)
