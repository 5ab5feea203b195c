"""Make the record of a case, and read a record of any kind."""

from __future__ import annotations

import json
import math
from typing import Any

from normverk.audit.case import Case
from normverk.audit.runner import ItemRun
from normverk.audit.seal import FORMAT, sealed
from normverk.audit.wording import embed_wording
from normverk.errors import InvalidInput, LimitExceeded, quoted
from normverk.files import PathLike, decode, read_bytes
from normverk.library.history import History
from normverk.library.schemas import schema_faults
from normverk.library.timeline import describe_timeline
from normverk.model import Json, Place

MAX_RECORD_BYTES = 50_000_000
MAX_DEPTH = 60
KINDS = ("case", "batch")


def case_record(case: Case, history: History, runs: list[ItemRun], answer: Json) -> Json:
    """`answer` is the edition chosen and all that the run found."""
    editions = [{"id": book.edition.id, "in_force": book.edition.in_force.text} for book in history.books]
    wording = embed_wording(runs[0].selection.book, {name for run in runs for name in run.names})
    body = (
        {"case": case.data, "files": case.files}
        | answer
        | {"editions_held": editions, "timeline": describe_timeline(history), "wording": wording}
    )
    return sealed("case", json.loads(json.dumps(body)))


def record_text(record: Json) -> str:
    # Half a surrogate pair is no UTF-8, but its escape is JSON.
    content = (json.dumps(record, indent=1, ensure_ascii=False, allow_nan=False) + "\n").encode(
        errors="backslashreplace"
    )
    if len(content) > MAX_RECORD_BYTES:
        raise LimitExceeded(f"The record would be over {MAX_RECORD_BYTES / 1e6:g} MB. Split the case.")
    return content.decode()


def read_record(path: PathLike) -> Json:
    content = read_bytes(path, MAX_RECORD_BYTES)
    try:
        record = json.loads(decode(content), object_pairs_hook=without_repeats)
    except RecursionError:
        raise LimitExceeded(f"{path} is nested more than {MAX_DEPTH} levels deep.") from None
    except (ValueError, InvalidInput) as error:
        raise InvalidInput(f"{path} is not a record, as it is not readable JSON: {str(error).rstrip('.')}.") from None
    return checked_record(record, str(path))


def checked_record(record: Any, name: str) -> Json:
    """A record whose shape can be relied on. That of a batch is for its own module to check."""
    _require_plain(record, name, 0)
    if not isinstance(record, dict) or not {"format", "kind"} <= record.keys():
        raise InvalidInput(f"{name} is not a record. Name the record.json that 'normverk run --out' wrote.")
    if record["format"] != FORMAT:
        found = quoted(record["format"])
        raise InvalidInput(f"{name} is format {found}, but this release reads format {FORMAT}. Upgrade normverk.")
    if record["kind"] not in KINDS:
        raise InvalidInput(f"{name} is of kind {quoted(record['kind'])}, but this release knows {' and '.join(KINDS)}.")
    if record["kind"] == "case" and (faults := schema_faults(record, "record", Place(name))):
        lines = (f"{name}, at /{'/'.join(map(str, path))}: {fault.message}" for path, fault in faults[:5])
        raise InvalidInput("\n".join(dict.fromkeys(lines)))
    return record


def without_repeats(pairs: list[tuple[str, Any]]) -> Json:
    """With a key twice, a person could read one value and the program the other."""
    found: Json = {}
    for key, value in pairs:
        if key in found:
            raise InvalidInput(f"the key {quoted(key)} stands twice")
        found[key] = value
    return found


def _require_plain(value: Any, name: str, depth: int) -> None:
    if depth > MAX_DEPTH:
        raise LimitExceeded(f"{name} is nested more than {MAX_DEPTH} levels deep.")
    if isinstance(value, dict | list):
        for each in value.values() if isinstance(value, dict) else value:
            _require_plain(each, name, depth + 1)
    elif isinstance(value, int | float):
        if not (abs(value) < 1e308 and math.isfinite(value)):
            raise InvalidInput(f"{name} holds {quoted(value)}, which is not a finite number.")
    elif not isinstance(value, str | None):
        raise InvalidInput(f"{name} holds {quoted(value)}, which is not JSON.")
