"""Compare two rulebooks in meaning: two editions of a code, or a code and the one that it extends."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import NamedTuple

from normverk.authoring.diff_data import (
    AffectedData,
    ClauseChange,
    ClauseChangeData,
    DiffData,
    InputChangeData,
    NeededInputData,
    NewInputData,
    RuleChange,
    RuleChangeData,
    SideData,
    TableChangeData,
)
from normverk.authoring.rule_diff import (
    input_differences,
    means_otherwise,
    name_in_use,
    rule_differences,
    rule_in_use,
)
from normverk.authoring.rule_facts import (
    input_facts,
    is_required,
    needed_inputs,
    reading_text,
    required_inputs,
    stated_facts,
    without_the_usual,
    wording,
)
from normverk.authoring.table_diff import differences, paired_lookups, table_difference
from normverk.library.editions import clause_order
from normverk.library.history import History
from normverk.library.meaning import prose
from normverk.library.publication import Clause
from normverk.library.rulebook import Absence, Rulebook
from normverk.library.standing import layers_caveat
from normverk.model import Origin, PrintedTable, Rule


class _ClauseKey(NamedTuple):
    """A clause by its number on the new side. One that `gave_way` has ended, and another has taken its number."""

    code: str
    number: str
    gave_way: bool = False


@dataclass
class _ClausePair:
    before: Clause | None = None
    after: Clause | None = None
    details: list[RuleChangeData] = field(default_factory=list)


def compare(old: Rulebook, new: Rulebook, history: History | None = None) -> DiffData:
    """`history` is that of the new side's code, and tells which clauses were renumbered."""
    comparison = _Comparison(old, new, history)
    unheld = [number for number, absence in new.absent.items() if absence.kind == "not_in_source"]
    return no_differences(old, new) | {
        "clauses": comparison.clauses(),
        "inputs": list(_changed_inputs(old, new)),
        "new_inputs": list(_new_inputs(old, new)),
        "affected": comparison.affected,
        "not_compared": [number for number in unheld if old is not new and number in old.absent],
    }


def no_differences(old: Rulebook, new: Rulebook) -> DiffData:
    return {
        "code": new.code.id,
        "code_title": new.code.title,
        "old": describe_side(old),
        "new": describe_side(new),
        "clauses": [],
        "inputs": [],
        "new_inputs": [],
        "affected": [],
        "not_compared": [],
        "caveat": layers_caveat([layer.code for layer in new.layers]),
    }


def describe_side(book: Rulebook) -> SideData:
    side: SideData = {"code": book.code.id, "edition": book.edition.id, "in_force": book.edition.in_force.text}
    if book.edition.corrections:
        side["corrections"] = [each.id for each in book.edition.corrections]
    return side


def _declares(book: Rulebook, name: str) -> bool:
    return name in book.inputs and name not in book.later_inputs


def _changed_inputs(old: Rulebook, new: Rulebook) -> Iterator[InputChangeData]:
    for name, declared in new.inputs.items():
        if name in old.inputs and (found := input_differences(old.inputs[name], declared)):
            yield {"name": name, "differences": found}


def _new_inputs(old: Rulebook, new: Rulebook) -> Iterator[NewInputData]:
    for name, declared in new.inputs.items():
        if _declares(new, name) and not _declares(old, name):
            facts = without_the_usual(input_facts(declared) | {"other names": ""})
            yield {"name": name, "title": declared.title, "required": is_required(declared), "facts": facts}


class _Comparison:
    """Pairs each clause and rule with its other self, under whatever number or name it has there."""

    def __init__(self, old: Rulebook, new: Rulebook, history: History | None) -> None:
        self.old, self.new, self.history = old, new, history
        self.pairs: dict[_ClauseKey, _ClausePair] = {}
        for clause in (each for layer in old.layers for each in layer.clauses.values()):
            self._pair(self._key_of_old(clause.origin)).before = clause
        for clause in (each for layer in new.layers for each in layer.clauses.values()):
            self._pair(_key(clause.origin)).after = clause
        names = [name for name in new.rules | old.rules if name not in new.renamed]
        for name in names:
            self._compare_rule(rule_in_use(old, name), new.rules.get(name))
        shared_inputs = [name for name in new.inputs if name in old.inputs]
        self.causes = {name for name in (*names, *shared_inputs) if means_otherwise(old, new, name)}
        self.affected = list(self._affected())

    def clauses(self) -> list[ClauseChangeData]:
        code = self.new.code
        keys = sorted(self.pairs, key=lambda key: (key.code != code.id, key.code, clause_order(key.number, code)))
        return [entry for key in keys if (entry := self._entry(key, self.pairs[key]))]

    def _pair(self, key: _ClauseKey) -> _ClausePair:
        return self.pairs.setdefault(key, _ClausePair())

    def _key_of_old(self, origin: Origin) -> _ClauseKey:
        history = self.history
        while history and history.code.id != origin.code:
            history = history.base
        books = [layer for book in (self.old, self.new) for layer in book.layers if layer.code.id == origin.code]
        number = history.clause_number(origin.clause, *books) if history and len(books) == 2 else origin.clause
        return _ClauseKey(origin.code, number or origin.clause, not number)

    def _compare_rule(self, old: Rule | None, new: Rule | None) -> None:
        before, after = (rule if rule and rule.held else None for rule in (old, new))
        rule = after or before
        if not rule or before is after:
            return
        detail: RuleChangeData = {
            "name": new.name if new else rule.name,
            "title": rule.title,
            "unit": rule.unit,
            "change": _rule_change(old, new),
            "old": wording(before) if before else None,
            "new": wording(after) if after else None,
            "differences": [],
            "facts": {},
            "needs": [],
        }
        if before and after:
            detail["differences"] = rule_differences(before, after, self.new.renamed)
            if before.origin.code == after.origin.code and self._key_of_old(before.origin) != _key(after.origin):
                detail["differences"].append(
                    {"what": "clause", "old": before.origin.clause, "new": after.origin.clause}
                )
            if not detail["differences"]:
                return
            detail["needs"] = self._needs(after.name)
        else:
            detail["facts"] = stated_facts(rule)
        self._pair(self._home(old, new)).details.append(detail)

    def _home(self, old: Rule | None, new: Rule | None) -> _ClauseKey:
        """The clause under which a rule's change is told."""
        own = self.new.code.id
        if old and new and self.old.code.id == own:
            # A national choice that is dropped belongs to the clause that had it, and not to the base.
            is_dropped = not new.held or old.origin.code == own != new.origin.code
            new = None if is_dropped else new
        if new:
            return _key(new.origin)
        assert old
        return self._key_of_old(old.origin)

    def _needs(self, name: str) -> list[NeededInputData]:
        before = required_inputs(self.old, name_in_use(self.old, name))
        return needed_inputs(self.new, (each for each in required_inputs(self.new, name) if each not in before))

    def _affected(self) -> Iterator[AffectedData]:
        for name, rule in self.new.rules.items():
            if name in self.causes or name in self.new.renamed:
                continue
            used = dict.fromkeys(name_in_use(self.new, each) for each in self.new.closure([name]))
            if through := [each for each in used if each in self.causes]:
                cited = rule.origin
                yield {
                    "name": name,
                    "title": rule.title,
                    "code": cited.code,
                    "clause": cited.clause,
                    "through": through,
                    "needs": self._needs(name),
                }

    def _entry(self, key: _ClauseKey, pair: _ClausePair) -> ClauseChangeData | None:
        before, after, clause = pair.before, pair.after, pair.after or pair.before
        found = differences(_clause_facts(before), _clause_facts(after)) if before and after else []
        changed = [detail["name"] for detail in pair.details]
        tables = self._tables([*(after.rules if after and after is not before else ()), *changed])
        absence = self._absence(key)
        change = self._clause_change(pair, absence, is_reworded=bool(found or changed or tables))
        if not change:
            return None
        affected = [each["name"] for each in self.affected if _ClauseKey(each["code"], each["clause"]) == key]
        titled = clause or absence
        entry: ClauseChangeData = {
            "clause": key.number,
            "code": key.code,
            "title": titled.title if titled else "",
            "change": change,
            "rules": list(dict.fromkeys(changed + affected)),
            "settles": list(clause.settles) if clause else [],
            "old": _clause_facts(before) or None,
            "new": _clause_facts(after) or None,
            "differences": found,
            "details": pair.details,
            "tables": tables,
        }
        if before and before.id != key.number:
            entry["was"] = before.id
        return entry

    def _absence(self, key: _ClauseKey) -> Absence | None:
        layers = (layer for layer in (*self.old.layers, *self.new.layers) if layer.code.id == key.code)
        return next((layer.absent[key.number] for layer in layers if key.number in layer.absent), None)

    def _clause_change(self, pair: _ClausePair, absence: Absence | None, *, is_reworded: bool) -> ClauseChange | None:
        if pair.before and pair.after:
            if is_reworded:
                return "reworded"
            return None if pair.before.id == pair.after.id else "renumbered"
        if absence and absence.kind == "not_in_source":
            return "not_held"
        if self.old.code.id != self.new.code.id:
            return "chosen" if pair.after else "not_in_force"
        return "added" if pair.after else "repealed"

    def _tables(self, names: list[str]) -> list[TableChangeData]:
        """The table of a wording that is not held is unknown, and one that another rule read before is not new."""
        tables: dict[str, TableChangeData | None] = {}
        for name in names:
            rules = [rule_in_use(book, name) for book in (self.old, self.new)]
            if any(map(_is_unheld, rules)):
                continue
            for before, after in paired_lookups(*(rule.lookups if rule else [] for rule in rules)):
                is_old = not before.table.rows and _reads(self.old, after.table)
                stays = not after.table.rows and _reads(self.new, before.table)
                if not (is_old or stays or before.table is after.table or tables.get(after.table.name)):
                    tables[after.table.name] = table_difference(before, after)
        return [table for table in tables.values() if table]


def _key(origin: Origin) -> _ClauseKey:
    return _ClauseKey(origin.code, origin.clause)


def _is_unheld(rule: Rule | None) -> bool:
    return bool(rule and rule.absence == "missing")


def _rule_change(old: Rule | None, new: Rule | None) -> RuleChange:
    if _is_unheld(old) or _is_unheld(new):
        return "not_held"
    if not (new and new.held):
        return "repealed"
    return "changed" if old and old.held else "added"


def _clause_facts(clause: Clause | None) -> dict[str, str]:
    if not clause:
        return {}
    texts = {"title": clause.title, "summary": clause.summary, "advice": clause.advice, "force": clause.force}
    texts |= {"settles": ", ".join(sorted(clause.settles)), "reading": reading_text(clause.reading)}
    return {key: prose(text) for key, text in texts.items()}


def _reads(book: Rulebook, table: PrintedTable) -> bool:
    return any(lookup.table.rows == table.rows for rule in book.rules.values() for lookup in rule.lookups)
