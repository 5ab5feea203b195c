"""How one rule or input differs between two editions, in meaning."""

from __future__ import annotations

import json
import re
from collections.abc import Mapping
from functools import lru_cache

from normverk.authoring.diff_data import DifferenceData
from normverk.authoring.rule_facts import definition_leaves, input_facts, rule_facts
from normverk.authoring.table_diff import differences
from normverk.library.meaning import input_meaning, meaning_digest, rule_meaning
from normverk.library.rulebook import Rulebook
from normverk.model import Input, Json, Rule

_REMARKS = ("cautions", "caveat", "reading", "force", "assumed")
_LIMITS = ("valid", "bounds", "choices", "optional")
_RULE_NAME = re.compile(r"[a-z]\w*\.[a-z]\w*")


def name_in_use(book: Rulebook, name: str) -> str:
    return book.renamed.get(name, name)


def rule_in_use(book: Rulebook, name: str) -> Rule | None:
    """The rule itself, whichever of its names is given."""
    return book.rules.get(name_in_use(book, name))


def means_otherwise(old: Rulebook, new: Rulebook, name: str) -> bool:
    """Whether a rule or input may give another answer by its own wording. A reworded note or a new name cannot."""
    before, after = (book.inputs.get(name) or rule_in_use(book, name) for book in (old, new))
    if not before or not after:
        return before is not after
    if meaning_digest(before) == meaning_digest(after):
        return False
    if isinstance(before, Rule) and isinstance(after, Rule):
        return _meaning(before, new.renamed) != _meaning(after, new.renamed)
    return True


@lru_cache(maxsize=4096)
def computes_otherwise(old: Rulebook, new: Rulebook, name: str, *, or_refuses: bool) -> bool:
    """As `means_otherwise`, but what can only change a warning does not count. Limits count with `or_refuses`."""
    if not means_otherwise(old, new, name):
        return False
    before, after = (book.inputs.get(name) or rule_in_use(book, name) for book in (old, new))
    ignored = _REMARKS if or_refuses else _REMARKS + _LIMITS
    return not before or not after or _without(ignored, before, new.renamed) != _without(ignored, after, new.renamed)


def _without(keys: tuple[str, ...], declared: Input | Rule, renamed: Mapping[str, str]) -> Json:
    meaning = _meaning(declared, renamed) if isinstance(declared, Rule) else input_meaning(declared)
    for part in (meaning, *meaning.get("cases", ())):
        for key in keys:
            part.pop(key, None)
    return meaning


def input_differences(old: Input, new: Input) -> list[DifferenceData]:
    return differences(input_facts(old, new), input_facts(new, old))


def rule_differences(old: Rule, new: Rule, renamed: Mapping[str, str]) -> list[DifferenceData]:
    """Both must be held. Table cells are only mentioned; `table_difference` lists them."""
    before, after = _meaning(old, renamed), _meaning(new, renamed)
    found = differences(_facts(old), _facts(new))
    if before["cases"] == after["cases"]:  # a renamed table, column or rule
        found = [each for each in found if each["what"] != "formula"]
    if any(one != other for one, other in zip(_cells(before), _cells(after), strict=False)):
        found.append({"what": "table", "old": "", "new": "cells that it reads have changed"})
    if before != after and all(each["what"] == "note" for each in found):
        # Nothing that counts in the meaning may pass unseen for want of words for it.
        found += differences(*({key: json.dumps(part) for key, part in side.items()} for side in (before, after)))
    return differences({"name": old.name}, {"name": new.name}) + found


def _meaning(rule: Rule, renamed: Mapping[str, str]) -> Json:
    """With each rule that it uses under one of its names."""
    text = json.dumps(rule_meaning(rule))
    meaning: Json = json.loads(_RULE_NAME.sub(lambda name: renamed.get(name[0], name[0]), text) if renamed else text)
    meaning["valid"] = sorted(meaning.get("valid", ()), key=str)
    return meaning


def _facts(rule: Rule) -> dict[str, str]:
    return rule_facts(rule) | dict(definition_leaves(rule.definition) if rule.procedure else ())


def _cells(meaning: Json) -> list[object]:
    """What each look-up reads. The headings of a two-way table are among its numbers."""
    lookups = [case["lookup"] for case in meaning["cases"] if "lookup" in case]
    return [(each["rows"], each.get("across", {}).get("points")) for each in lookups]
