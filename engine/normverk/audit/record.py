"""Make the record of a case, and read a record of any kind."""

from __future__ import annotations

import json
import math
from collections.abc import Mapping, Sequence
from typing import cast

from normverk.audit.attachments import Attachments
from normverk.audit.case import Case, build_case
from normverk.audit.citations import citations
from normverk.audit.runner import ItemRun
from normverk.audit.seal import FORMATS, unsealed
from normverk.audit.shapes import HeldCodeData, RecordData, RunData
from normverk.audit.wording import embed_wording
from normverk.audit.wording_data import WordingData
from normverk.errors import InvalidInput, LimitExceeded, quoted
from normverk.files import PathLike, decode, read_bytes
from normverk.library.history import History
from normverk.library.rulebook import Rulebook
from normverk.library.schemas import schema_faults
from normverk.library.timeline import describe_timeline
from normverk.model import Json, Notice, Place

MAX_RECORD_BYTES = 50_000_000
MAX_DEPTH = 60
_LONGEST_LINE = 4000
_one_line = json.JSONEncoder(ensure_ascii=False, allow_nan=False).encode


def case_record(case: Case, histories: Mapping[str, History], runs: Sequence[ItemRun], answer: RunData) -> RecordData:
    """Without the digests that `issuing.Issue` adds. `histories` are those of the case's codes."""
    codes, history = runs[0].codes, histories[case.code]
    names = _names(runs)
    body: Json = {"case": case.data, "files": case.files, **answer}
    body["editions_held"] = [{"id": book.edition.id, "in_force": book.edition.in_force.text} for book in history.books]
    body |= {"timeline": describe_timeline(history), "wording": _wording(codes.main.book, names)}
    further: dict[str, HeldCodeData] = {}
    for book in dict.fromkeys(book for each in codes.selections.values() for book in each.books):
        if book is not codes.main.book:
            timeline = describe_timeline(histories[book.code.id])
            held = further.setdefault(book.code.id, {"timeline": timeline, "wordings": []})
            held["wordings"].append(_wording(book, names))
    warnings = [warning.to_dict() for warning in case.warnings]
    optional = {"further_wording": further, "figures": case.figures, "reading_warnings": warnings}
    body |= {key: entry for key, entry in optional.items() if entry}
    body["citations"] = citations(codes.books, answer["trace"], with_summaries=bool(case.data.get("clause_summaries")))
    # Through JSON, so that it is the same as one read from a file. The answer has been already.
    body |= json.loads(json.dumps({key: entry for key, entry in body.items() if key not in answer}))
    return cast("RecordData", unsealed("case", body, FORMATS["case"]))


def _names(runs: Sequence[ItemRun]) -> dict[str, set[str]]:
    """For each code, the rules and inputs that a replay needs, also those that are only mentioned."""
    mentioned = {name for run in runs for name in run.mentioned}
    names = {book.code.id: set(mentioned) for book in runs[0].codes.books}
    for calculation in (each for run in runs for each in run.calculations):
        names[calculation.book.code.id].update(calculation.asked, calculation.typed, calculation.named)
    return names


def _wording(book: Rulebook, names: Mapping[str, set[str]]) -> WordingData:
    return embed_wording(book, (name for name in names[book.code.id] if name in book.rules or name in book.inputs))


def recorded_case(record: RecordData, *, is_checked: bool = False) -> Case:
    warnings = (Notice(each["kind"], each["message"]) for each in record.get("reading_warnings", ()))
    attachments = Attachments(None, record["files"], record.get("figures"), warnings)
    return build_case(record["case"], Place("The recorded case"), attachments, is_checked=is_checked)


def record_text(record: Mapping[str, object]) -> str:
    # Half a surrogate pair is no UTF-8, but its escape is JSON.
    content = (_laid_out(record, 0) + "\n").encode(errors="backslashreplace")
    if len(content) > MAX_RECORD_BYTES:
        raise LimitExceeded(f"The record would be over {MAX_RECORD_BYTES / 1e6:g} MB. Split the case.")
    return content.decode()


def _laid_out(value: object, depth: int) -> str:
    """A line for each result, input and step. To indent within them takes several times as long."""
    if depth >= 2 or not value or not isinstance(value, Mapping | list):
        line = _one_line(value)
        if len(line) <= _LONGEST_LINE or not isinstance(value, Mapping):
            return line
    if isinstance(value, Mapping):
        brackets, entries = (
            "{}",
            [f"{_one_line(str(key))}: {_laid_out(each, depth + 1)}" for key, each in value.items()],
        )
    else:
        brackets, entries = "[]", [_laid_out(each, depth + 1) for each in value]
    start = "\n" + " " * depth
    return f"{brackets[0]}{start} {f',{start} '.join(entries)}{start}{brackets[1]}"


def read_record(path: PathLike) -> Json:
    content = read_bytes(path, MAX_RECORD_BYTES)
    try:
        record = json.loads(decode(content), object_pairs_hook=without_repeats)
    except RecursionError:
        raise LimitExceeded(f"{path} is nested more than {MAX_DEPTH} levels deep.") from None
    except (ValueError, InvalidInput) as error:
        raise InvalidInput(f"{path} is not a record, as it is not readable JSON: {str(error).rstrip('.')}.") from None
    return checked_record(record, str(path))


def checked_record(record: object, name: str) -> Json:
    """A record whose shape can be relied on. That of a batch is for its own module to check."""
    _require_plain(record, name, 0)
    if not isinstance(record, dict) or not {"format", "kind"} <= record.keys():
        raise InvalidInput(f"{name} is not a record. Name the record.json that 'normverk run --out' wrote.")
    if record["kind"] not in list(FORMATS):
        known = " and ".join(FORMATS)
        raise InvalidInput(f"{name} is of kind {quoted(record['kind'])}, but this release knows {known}.")
    if record["format"] not in range(1, (newest := FORMATS[record["kind"]]) + 1):
        found = quoted(record["format"])
        raise InvalidInput(f"{name} is format {found}, but this release reads up to {newest}. Upgrade normverk.")
    if record["kind"] == "case":
        require_shape(record, "record", name)
    return record


def require_shape(record: Json, schema: str, name: str) -> None:
    if faults := schema_faults(record, schema, Place(name)):
        lines = (f"{name}, at /{'/'.join(map(str, path))}: {fault.message}" for path, fault in faults[:5])
        raise InvalidInput("\n".join(dict.fromkeys(lines)))


def without_repeats(pairs: list[tuple[str, object]]) -> Json:
    """With a key twice, a person could read one value and the program the other."""
    found: Json = {}
    for key, value in pairs:
        if key in found:
            raise InvalidInput(f"the key {quoted(key)} stands twice")
        found[key] = value
    return found


def _require_plain(value: object, name: str, depth: int) -> None:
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
