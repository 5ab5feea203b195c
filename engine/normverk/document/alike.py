"""Word as one the warnings that say the same of several rules of one clause."""

from __future__ import annotations

import re
from collections.abc import Sequence
from typing import NamedTuple

# As `Rule.cited` starts it, and with any figure that follows a colon.
_OF_A_RULE = re.compile(r"(\w+\.[\w.]+) \(([^()]+ clause [^()]+)\)(?:(: [^\d,-]*)(-?\d[^,]*)(?=,))?(.*)", re.DOTALL)


class Sentence(NamedTuple):
    """A warning without its rule and its figure."""

    clause: str
    before: str
    after: str


def sentence_of(message: str) -> Sentence | None:
    found = _OF_A_RULE.fullmatch(message)
    return Sentence(found[2], found[3] or "", found[5]) if found else None


def as_one(sentence: Sentence, messages: Sequence[str]) -> str:
    """Every rule and figure stays."""
    rules: dict[str, list[str]] = {}
    for found in filter(None, map(_OF_A_RULE.fullmatch, messages)):
        rules.setdefault(found[4] or "", []).append(found[1])
    if not sentence.before:
        return f"Each of {_listed(rules[''])} ({sentence.clause}){sentence.after}"
    figures = "; ".join(f"{figure} for {_listed(names)}" for figure, names in rules.items())
    return f"{sentence.clause}{sentence.before}{figures}{sentence.after}"


def _listed(names: Sequence[str]) -> str:
    return " and ".join(filter(None, [", ".join(names[:-1]), names[-1]]))
