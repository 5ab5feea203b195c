"""Renumbered clauses and renamed rules. A rule answers to each of its names in every edition."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

from normverk.errors import suggestion
from normverk.library.build import build_rule
from normverk.library.publication import CodeText
from normverk.library.restating import lasting_keys
from normverk.library.rulebook import formulas_of
from normverk.model import Fault, Json, Origin, Place, PrintedTable, Rule

# A clause as a rule file states it.
Entry = tuple[Json, Place]


def renumber_clauses(text: CodeText, entries: Sequence[Entry], faults: list[Fault]) -> None:
    """Give clauses their new numbers, all at once, so that one can take the number that another leaves."""
    claims = [(data["was"], data["clause"], place.at("was")) for data, place in entries if "was" in data]
    repealed = {data["clause"] for data, _ in entries if data.get("change") == "repeal"}
    free = {old for old, _, _ in claims}
    for old, new, place in claims:
        if old not in text.clauses:
            problem = f"the edition before has no such clause.{suggestion(old, text.clauses)}"
        elif old in text.renumbered:
            problem = f"so was {text.renumbered[old]}. Only one clause can carry on its history."
        elif old == new or new in repealed:
            problem = "it gets no other number here. Remove 'was'."
        else:
            text.renumbered[old] = new
            continue
        faults.append(Fault(place, f"Clause {new} was {old}, but {problem}"))
    moving = {new: text.clauses.pop(old) for old, new in text.renumbered.items()}
    for new, clause in moving.items():
        if new in text.clauses and new not in free:
            # An edition has one entry for each number, so the clause that gives way can have no repeal of its own.
            _give_way(text, new, entries, faults)
        origin = Origin(clause.origin.code, text.edition.id, new)
        text.clauses[new] = clause._replace(origin=origin)
        for name in filter(text.rules.__contains__, clause.rules):
            text.rules[name] = replace(text.rules[name], origin=origin, data=lasting_keys(text.rules[name].data))


def _give_way(text: CodeText, number: str, entries: Sequence[Entry], faults: list[Fault]) -> None:
    data, place = next(entry for entry in entries if entry[0]["clause"] == number)
    held = text.clauses[number]
    if data.get("change") != "replace":
        message = (
            f"Clause {number} already exists, at {held.place}. Give that one a new number too, "
            "or say 'change: replace' here to end it."
        )
        faults.append(Fault(place, message))
    text.ended |= {name: text.rules.pop(name) for name in held.rules if name in text.rules}


def rename_rules(text: CodeText, entries: Sequence[Entry], faults: list[Fault]) -> None:
    """Give rules their new names, in the clauses that state them."""
    for data, place in entries:
        for new, written in data.get("rules", {}).items():
            if not (old := written.get("was")):
                continue
            if old not in text.rules or old in text.renamed.values():
                problem = f"the edition before has no such rule left to rename.{suggestion(old, text.rules)}"
            elif new in text.rules or new in text.renamed:
                problem = f"the name {new} is taken."
            else:
                _rename(text, old, new, data["clause"])
                continue
            faults.append(Fault(place.at("rules", new, "was"), f"{new}: It was {old}, but {problem}"))


def _rename(text: CodeText, old: str, new: str, clause_id: str) -> None:
    rule = text.rules.pop(old)
    home = text.clauses[rule.origin.clause]
    names = [new if name == old else name for name in home.rules if name != old or home.id == clause_id]
    text.clauses[home.id] = home._replace(rules=tuple(names))
    text.rules[new] = replace(rule, name=new, origin=rule.origin._replace(clause=clause_id))
    text.lost_guards[new] = text.lost_guards.pop(old, [])
    text.renamed[old] = new


def names_in_use(texts: Sequence[CodeText], position: int) -> dict[str, str]:
    """For each earlier or later name of a rule, the one that it has in the edition at `position`."""
    in_use: dict[str, str] = {}
    for index, text in enumerate(texts):
        for old, new in text.renamed.items():
            if index <= position:
                in_use = {name: new if used == old else used for name, used in in_use.items()} | {old: new, new: new}
            else:
                in_use.setdefault(new, in_use.get(old, old))
    return {name: used for name, used in in_use.items() if name != used}


def under_other_name(name: str, rule: Rule) -> Rule:
    """A rule that answers as `rule` does. It is an ordinary one, so that records and batches need nothing special."""
    if not rule.held or rule.procedure or rule.type == "unknown":
        return replace(rule, name=name, data=lasting_keys(rule.data) | {"same_as": rule.name})
    shared = ("title", "symbol", "unit", "type", "check", "min", "max", "above")
    written = {key: rule.data[key] for key in shared if key in rule.data}
    written |= {"formula": rule.name, "same_as": rule.name, "note": f"In this edition its name is {rule.name}."}
    return build_rule(name, written, rule.origin, rule.force, _no_table, rule.place)


def _no_table(name: str) -> PrintedTable:
    raise LookupError(name)


def naming_faults(rules: Mapping[str, Rule], in_use: Mapping[str, str]) -> Iterator[Fault]:
    """A value under a rule's other name would not reach the formulas that use the present one."""
    for other, used in in_use.items():
        if (rule := rules.get(other)) and rule.held and "same_as" not in rule.data:
            yield Fault(rule.place, f"{other}: This is another name of {used}. State {used}, or choose a free name.")
        setting = re.compile(rf"(?<![\w.]){re.escape(other)}\s*=(?!=)|given\(\s*{re.escape(other)}\s*\)")
        for rule in rules.values():
            if rule.held and any(map(setting.search, formulas_of(rule))):
                message = f"{rule.name}: It sets or tests {other}, which is named {used} here. Restate it with that."
                yield Fault(rule.place, message)
