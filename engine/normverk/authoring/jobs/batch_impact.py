"""What the target makes of a batch run. Its rows may be millions, so only its wording is compared."""

from __future__ import annotations

import shlex

from normverk.audit.wording import restore_wording
from normverk.authoring.impact_data import JobData
from normverk.authoring.jobs.causes import causes_of, differing_rules
from normverk.authoring.jobs.entries import blank_entry, editions_of
from normverk.authoring.jobs.target import Target
from normverk.library.history import Selection
from normverk.model import Json


def batch_impact(file: str, record: Json, target: Target) -> JobData:
    """One that is not of a case file names its rules."""
    entry = blank_entry(file)
    entry["kind"], entry["title"] = "batch", f"A batch run of {record['input']['path'].rpartition('/')[2]}"
    own = [Selection((restore_wording(wording),), "") for wording in record["wording"]]
    cross, rules = target.crossings(own, {}), record["request"].get("rules")
    moves = [(each.book, cross(each).target.book) for each in own]
    entry["old"], entry["new"] = map(editions_of, zip(*moves, strict=True))
    for old, new in moves if target.against is None else ():
        found = causes_of(old, new, differing_rules(old, new, old.closure(rules or old.rules)))
        entry["causes"] += [cause for cause in found if cause not in entry["causes"]]
    entry["changed"] = target.against is not None or bool(entry["causes"])
    if entry["changed"]:
        old, new = moves[0]
        to_new = [new.edition.id] if target.against is None else ["--against", new.code.id]
        command = shlex.join(["normverk", "diff", old.code.id, old.edition.id, *to_new, "--cases", file])
        advice = f"To list them: {command}" if rules else "Run the batch again to see them."
        entry["remarks"] = [f"Its rows may move, but were not evaluated. {advice}"]
    return entry
