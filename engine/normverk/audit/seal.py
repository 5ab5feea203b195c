"""What every record carries: its format, the engine and time that made it, and a digest of the whole."""

from __future__ import annotations

import hashlib
import os
from collections.abc import Mapping
from datetime import UTC, datetime
from functools import cache
from pathlib import Path

from normverk.errors import InvalidInput, quoted
from normverk.library.meaning import digest
from normverk.model import Json
from normverk.version import __version__

# The newest format of each kind of record.
FORMATS = {"case": 2, "batch": 2}


def time_stamp() -> str:
    """Now in UTC, or the moment that SOURCE_DATE_EPOCH fixes."""
    fixed = os.environ.get("SOURCE_DATE_EPOCH", "").strip()
    try:
        moment = datetime.fromtimestamp(int(fixed), UTC) if fixed else datetime.now(UTC)
    except (ValueError, OverflowError, OSError):
        raise InvalidInput(f"SOURCE_DATE_EPOCH must be whole seconds since 1970, not {quoted(fixed)}.") from None
    return moment.strftime("%Y-%m-%dT%H:%M:%SZ")


@cache
def engine_digest() -> str:
    """Tells two builds of one version apart, so that replay knows whether messages must match to the letter."""
    package = Path(__file__).resolve().parent.parent
    hashed = hashlib.sha256(__version__.encode())
    sources = (
        f"{folder}/{name}" for folder, _, names in os.walk(package) for name in names if name.endswith((".py", ".css"))
    )
    for name in sorted(each.replace(os.sep, "/") for each in sources):
        hashed.update(Path(name).read_bytes().replace(b"\r\n", b"\n"))
    return hashed.hexdigest()


def record_digest(record: Mapping[str, object]) -> str:
    return digest({key: value for key, value in record.items() if key != "digest"})


def unsealed(kind: str, body: Mapping[str, object], record_format: int) -> Json:
    """A record around `body`, as yet without its digest."""
    made = {"engine_version": __version__, "engine_digest": engine_digest(), "created": time_stamp()}
    return {"format": record_format, "kind": kind, **made, **body}


def sealed(kind: str, body: Mapping[str, object], record_format: int = 1) -> Json:
    record = unsealed(kind, body, record_format)
    return record | {"digest": record_digest(record)}


def seal_faults(record: Mapping[str, object]) -> list[str]:
    if record.get("digest") == record_digest(record):
        return []
    return ["The digest does not match the content: the record was changed after it was made."]
