"""Tell what a later engine does otherwise from what was edited in a record.

The engine that made a record cannot be run again. So a difference is put down to a correction only where it starts
in a procedure's own work or in the reading of a unit, and where the record agrees with itself. Even then the record
does not recompute.
"""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Collection, Sequence

from normverk.audit.change import MovedData, moved_results, same_value
from normverk.audit.shapes import RecordData, RunData, RunInputData, RunWarningData

# Kinds that an engine may raise although an earlier one did not, from the same wording.
LATER_WARNINGS = frozenset({"unused", "assumed", "doubtful", "withdrawn", "future", "transition", "edition"})
ENGINE_CORRECTED = (
    "The engine was corrected after it made this record, and {} from the same wording. "
    "An edit under a new digest could look the same: compare the digest with the one on the signed sheet."
)
_UNIT = re.compile(r"[^\d\s.,+\-eE\[\]']")


def beyond(these: Sequence[RunWarningData], those: Sequence[RunWarningData]) -> list[RunWarningData]:
    """The warnings that `those` have no match for. They are counted by kind, since their wording may change."""

    def sort(warning: RunWarningData) -> tuple[str, str]:
        return warning.get("item", ""), warning["kind"]

    extra = Counter(map(sort, these)) - Counter(map(sort, those))
    return [each for each in these if sort(each) in extra and each not in those]


def warning_remarks(recorded: Sequence[RunWarningData], now: Sequence[RunWarningData]) -> list[str]:
    changes = (("New warning", beyond(now, recorded)), ("No longer warns", beyond(recorded, now)))
    return list(dict.fromkeys(f"{label}: {each['message']}" for label, warnings in changes for each in warnings))


def comparable_warnings(
    record: RecordData, computed: RunData, by_procedure: Collection[str]
) -> tuple[list[RunWarningData], list[RunWarningData]]:
    """Those of another build's record and those computed, without the ones that an engine decides on itself."""
    now = [each for each in computed["warnings"] if each["kind"] not in LATER_WARNINGS]
    now = [each for each in now if each["message"] not in by_procedure]
    own = [each for each in computed["warnings"] if each not in now]
    recorded = [each for each in record["warnings"] if each["kind"] not in LATER_WARNINGS and each not in own]
    if record["analyses"]:
        # A procedure's warning may have been reworded or withdrawn. One too many misleads nobody.
        surplus = len(recorded) - len(now)
        dropped = beyond(recorded, now)[::-1][: max(surplus, 0)]
        recorded = [each for each in recorded if each not in dropped]
    return recorded, now


def corrected_results(record: RecordData, computed: RunData) -> list[MovedData]:
    """The results that moved, if a correction explains it."""
    if not agrees_with_itself(record):
        return []
    shared = {name: each for name, each in record["results"].items() if name in computed["results"]}
    moved = moved_results(shared, computed["results"])
    items = {shared[each["name"]].get("item") for each in moved if "analysis" in shared[each["name"]]}
    items |= _items_read_otherwise(record, computed)

    def is_explained(each: MovedData) -> bool:
        only_verdict = each["change"] == 0 and isinstance(each["recorded"], float | int) and each["recorded"] < 0
        return only_verdict or shared[each["name"]].get("item") in items

    return moved if all(map(is_explained, moved)) else []


def _items_read_otherwise(record: RecordData, computed: RunData) -> set[str | None]:
    """The items where the same text, with a unit in it, gives another number today."""
    today = {(each.get("item"), each["name"], repr(each["typed"])): each["value"] for each in computed["inputs"]}
    return {
        each.get("item")
        for each in inputs_with_units(record)
        if not same_value(
            today.get((each.get("item"), each["name"], repr(each["typed"])), each["value"]), each["value"]
        )
    }


def inputs_with_units(record: RecordData) -> list[RunInputData]:
    """Those whose numbers were typed with a word or sign, which a later engine may read otherwise or refuse."""
    numeric = (each for each in record["inputs"] if not isinstance(each["value"], bool | str))
    return [each for each in numeric if _UNIT.search(str(each["typed"]))]


def agrees_with_itself(record: RecordData) -> bool:
    """Whether each result is what its analysis or its step gives."""
    stated = {(step.get("item"), step["name"], repr(step["value"])) for step in record["trace"]}
    analysed = {
        (analysis.get("item"), f"{analysis['name']}.{key}"): each["value"]
        for analysis in record["analyses"]
        for key, each in analysis["results"].items()
    }
    for name, result in record["results"].items():
        key = result.get("item"), name.removeprefix(f"{result.get('item')}: ")
        if "analysis" in result and not same_value(analysed.get(key), result["value"]):
            return False
        values = {repr(result["value"]), repr(float(result["value"])) if type(result["value"]) is int else ""}
        if not {"analysis", "own"} & result.keys() and not any((*key, value) in stated for value in values):
            return False
    return True
