"""The clauses that make a job come out otherwise."""

from __future__ import annotations

from collections.abc import Collection, Iterable

from normverk.authoring.impact_data import CauseData
from normverk.authoring.rule_diff import computes_otherwise, rule_in_use
from normverk.library.rulebook import Rulebook


def differing_rules(
    old: Rulebook, new: Rulebook, names: Iterable[str], settled: Collection[str] = (), *, or_refuse: bool = True
) -> list[str]:
    """The rules that compute otherwise, themselves or in an input. What is `settled` by a given value does not.

    Without `or_refuse`, a change of limits alone does not count.
    """

    def differs(name: str) -> bool:
        return name not in settled and computes_otherwise(old, new, name, or_refuses=or_refuse)

    rules = (name for name in names if name in old.rules and name not in settled)
    return [
        name for name in rules if differs(name) or any(differs(used) for used in old.uses(name) if used in old.inputs)
    ]


def input_remarks(moves: Iterable[tuple[Rulebook, Rulebook]], names: Collection[str] | None = None) -> list[str]:
    """An own formula may read an input that no rule does, and that so has no clause to be named as the cause."""
    differing = dict.fromkeys(
        name
        for old, new in moves
        for name in old.inputs
        if (names is None or name in names) and computes_otherwise(old, new, name, or_refuses=True)
    )
    return [f"The declaration of the input {name} has changed." for name in differing]


def causes_of(old: Rulebook, new: Rulebook, names: Iterable[str]) -> list[CauseData]:
    """The rules under the clauses that they have on the new side."""
    clauses = {
        (layer.code.id, key): each.title for layer in new.layers for key, each in (layer.absent | layer.clauses).items()
    }
    found: dict[tuple[str, str], CauseData] = {}
    for rule in dict.fromkeys(rule_in_use(new, name) or old.rules[name] for name in names):
        code, _, number = rule.origin
        cause: CauseData = {"code": code, "clause": number, "title": clauses.get((code, number), ""), "rules": []}
        found.setdefault((code, number), cause)["rules"].append(rule.name)
    return [found[key] for key in sorted(found)]
