"""A record with its sheet and drawings: made together, so that each vouches for the other, and checked together."""

from __future__ import annotations

import hashlib
import os
from dataclasses import replace
from pathlib import Path

from normverk.audit.layout.drawings import analysis_files
from normverk.audit.layout.sheet import sheet_html
from normverk.audit.outputs import PDF, RECORD, SHEET, as_written
from normverk.audit.record import MAX_RECORD_BYTES
from normverk.audit.seal import engine_digest, record_digest
from normverk.audit.shapes import RecordData
from normverk.audit.verdict import Replay
from normverk.errors import InvalidInput, NormverkError
from normverk.files import read_bytes

# The sheet quotes the digest of a record that holds the sheet's own, so that is taken with this in its place.
_BLANK = "0" * 64
_MAX_OUTPUT_BYTES = 4 * MAX_RECORD_BYTES


def issue(record: RecordData) -> tuple[RecordData, dict[str, str]]:
    """A new record with its digests, and its drawings and sheet by file name."""
    files = _blank_files(record)
    sealed = record.copy()
    sealed["outputs"] = {name: _sha256(as_written(name, text)) for name, text in files.items()}
    sealed["digest"] = record_digest(sealed)
    return sealed, files | {SHEET: files[SHEET].replace(_BLANK, sealed["digest"])}


def files_of(record: RecordData) -> dict[str, str]:
    """The drawings and the sheet of a record that was read."""
    try:
        files = _blank_files(record)
    except (LookupError, TypeError, ValueError, AttributeError):
        # The details of an analysis are for the build that made them to lay out.
        if record["engine_digest"] == engine_digest() and record["digest"] == record_digest(record):
            raise
        raise InvalidInput("This release cannot lay out the record, which another made. Run its case again.") from None
    return files | {SHEET: files[SHEET].replace(_BLANK, record["digest"])}


def _blank_files(record: RecordData) -> dict[str, str]:
    return analysis_files(record["analyses"], taken=(SHEET, RECORD, PDF)) | {SHEET: sheet_html(record, _BLANK)}


def _sha256(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()


def with_outputs_checked(found: Replay, record: RecordData, folder: Path) -> Replay:
    """Hold the sheet and drawings in a folder against the record."""
    if "outputs" not in record:
        if not os.path.lexists(folder / SHEET):
            return found
        remark = "The sheet and drawings could not be checked: a record of format 1 holds no digest of them."
        return replace(found, sheet_remarks=[f"{remark} 'normverk sheet' makes them again."])
    names = [name for name in dict.fromkeys([SHEET, *record["outputs"]]) if Path(name).name == name]
    present = [name for name in names if os.path.lexists(folder / name)]
    if not present:
        return replace(found, sheet_remarks=["There is no sheet beside the record."])
    try:
        again = files_of(record) if found.recomputes else {}
    except NormverkError:
        again = {}
    verdicts = {name: _verdict(folder / name, record, again.get(name)) for name in present}
    remarks = [remark for _, remark in verdicts.values() if remark]
    remarks += [f"{name} is not beside the record." for name in names if name not in present]
    remarks += [f"{PDF} cannot be checked. Print it again from the sheet."] * os.path.lexists(folder / PDF)
    return replace(found, sheet_matches=all(matches for matches, _ in verdicts.values()), sheet_remarks=remarks)


def _verdict(path: Path, record: RecordData, again: str | None) -> tuple[bool, str]:
    try:
        # Git and some editors change line ends, and nothing else.
        content = read_bytes(path, _MAX_OUTPUT_BYTES).replace(b"\r\n", b"\n")
    except NormverkError as error:
        return False, error.message
    if again is not None and content == as_written(path.name, again):
        return True, ""
    digest = record["digest"].encode(errors="replace")
    is_sealed = _sha256(content.replace(digest, _BLANK.encode())) == record["outputs"].get(path.name)
    if not is_sealed or (path.name == SHEET and _BLANK.encode() in content):
        return False, f"{path.name} was changed, or is another run's. 'normverk sheet' makes it again from the record."
    if again is not None and record["engine_digest"] == engine_digest():
        return False, f"{path.name} has the SHA-256 that the record states, but does not say what the record says."
    return True, f"{path.name} has the SHA-256 that the record states. This build could not lay it out the same."
