"""Which rules and inputs of one code carry on those of another. A shared name alone proves nothing."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property, lru_cache, partial

from normverk.authoring.diff import no_differences
from normverk.authoring.diff_data import (
    CitedRuleData,
    CounterpartData,
    CounterpartSideData,
    DiffData,
    TableChangeData,
)
from normverk.authoring.rule_diff import name_in_use
from normverk.authoring.rule_facts import needed_inputs, required_inputs, stated_facts, wording
from normverk.authoring.table_diff import emptied, table_difference
from normverk.errors import InvalidInput
from normverk.formulas.syntax import parse
from normverk.library.editions import clause_order
from normverk.library.meaning import closure_digests, prose
from normverk.library.rulebook import Rulebook
from normverk.library.standing import layers_caveat
from normverk.model import Input, Rule
from normverk.units import conversion


@dataclass(frozen=True)
class Succession:
    """From the code `old` to the code `new`. Whichever of them is the later may state the links."""

    old: Rulebook
    new: Rulebook

    @cached_property
    def stated(self) -> list[tuple[str, str]]:
        """Each pair of rules that `succeeds` links, as (old name, new name)."""
        forwards = [(self._named(rule, self.old), rule.name) for rule in _own_names(self.new)]
        backwards = [(rule.name, self._named(rule, self.new)) for rule in _own_names(self.old)]
        return [pair for pair in forwards + backwards if pair[0] in self.old.rules and pair[1] in self.new.rules]

    @cached_property
    def rules(self) -> dict[str, str]:
        """The successor of each old rule that has one. Of several, the one that keeps the name comes first."""
        found = {name: name for book in self._common_layers for name in book.rules if name in self.new.rules}
        found |= dict(reversed(self.stated))
        found |= {before: after for before, after in self.stated if before == after}
        return found | {other: found[name] for other, name in self.old.renamed.items() if name in found}

    @cached_property
    def inputs(self) -> dict[str, str]:
        """The new name of each old input that is known to mean the same, and whose values fit."""
        found = {name: name for name, each in self.old.inputs.items() if self._is_same_input(each)}
        found |= {self._named(each, self.old): name for name, each in self.new.inputs.items()}
        found |= {name: used for name, each in self.old.inputs.items() if (used := self._named(each, self.new))}
        return {
            before: after
            for before, after in found.items()
            if before in self.old.inputs
            and after in self.new.inputs
            and _fits(self.old.inputs[before], self.new.inputs[after])
        }

    def given_as(self, name: str) -> str:
        """The name under which an old input or override holds in the new code; blank if it does not."""
        if name not in self.rules:
            return self.inputs.get(name, "")
        before, after = self.old.rules[name_in_use(self.old, name)], self.new.rules[self.rules[name]]
        is_common = any(name in book.rules for book in self._common_layers)
        is_stated = any(rule.data.get("takes_override") for rule in (before, after))
        return after.name if (is_common or is_stated) and _fits(before, after) else ""

    @cached_property
    def _common_layers(self) -> list[Rulebook]:
        """Two codes over one base share its rules and inputs."""
        ids = {layer.code.id for layer in self.new.layers}
        return [layer for layer in self.old.layers if layer.code.id in ids]

    def _is_same_input(self, before: Input) -> bool:
        after = self.new.inputs.get(before.name)
        if not after or self._named(after, self.old) not in {"", before.name}:
            return False
        is_common = any(before.name in book.inputs for book in self._common_layers)
        return is_common or prose(after.title).casefold() == prose(before.title).casefold()

    @staticmethod
    def _named(declared: Input | Rule, book: Rulebook) -> str:
        """What it says that it succeeds in that book, or blank."""
        code, _, name = str(declared.data.get("succeeds", "")).partition(":")
        return name_in_use(book, name) if any(layer.code.id == code for layer in book.layers) else ""


@lru_cache(maxsize=16)
def deciding_inputs(book: Rulebook) -> frozenset[str]:
    """The inputs that can decide an answer, and not only raise a caution."""
    rules = book.rules.values()
    texts = [limit.when for rule in rules for limit in rule.valid]
    texts += (text for rule in rules for case in rule.cases for text in (case.when, *case.body.formulas))
    return frozenset(name for text in texts if text for name in parse(text).names if name in book.inputs)


def compare_codes(succession: Succession) -> DiffData:
    """The counterparts side by side, and the rules of each code that have none."""
    old, new = succession.old, succession.new
    restated = [pair for pair in succession.rules.items() if _is_restated(succession, *pair)]
    pairs = sorted(dict.fromkeys(succession.stated + restated), key=lambda pair: _place(old, old.rules[pair[0]]))
    linked = {*succession.rules.values(), *(after for _, after in pairs)}
    caveats = (layers_caveat([layer.code for layer in book.layers]) for book in (old, new))
    return no_differences(old, new) | {
        "caveat": " ".join(filter(None, caveats)),
        "counterparts": [_counterpart(succession, old.rules[before], new.rules[after]) for before, after in pairs],
        "only_old": [_cited(rule) for rule in _own_names(old) if rule.held and rule.name not in succession.rules],
        "only_new": [_cited(rule) for rule in _own_names(new) if rule.held and rule.name not in linked],
    }


def _own_names(book: Rulebook) -> list[Rule]:
    """Its rules in the order of their clauses, each under one name."""
    return sorted((rule for name, rule in book.rules.items() if name not in book.renamed), key=partial(_place, book))


def _place(book: Rulebook, rule: Rule) -> tuple[int, list[tuple[int, int, str]]]:
    depth, layer = next(each for each in enumerate(book.layers) if each[1].code.id == rule.origin.code)
    return depth, clause_order(rule.origin.clause, layer.code)


def _fits(before: Input | Rule, after: Input | Rule) -> bool:
    try:
        conversion(before.unit, after.unit)
    except InvalidInput:
        return False
    kinds = {before.type, after.type}
    return bool(before.unit) == bool(after.unit) and (len(kinds) == 1 or kinds == {"number", "integer"})


def _is_restated(succession: Succession, before: str, after: str) -> bool:
    """Whether a rule of a common base may give another answer in the two codes."""
    return before == after and before not in succession.old.renamed and not _is_same(succession, before, after)


def _is_same(succession: Succession, before: str, after: str) -> bool:
    old, new = closure_digests(succession.old, [before]), closure_digests(succession.new, [after])
    inputs = [name for name in old if name in succession.old.inputs]
    return old.pop(before) == new.pop(after) and old == new and all(map(succession.inputs.__contains__, inputs))


def _counterpart(succession: Succession, before: Rule, after: Rule) -> CounterpartData:
    had = {succession.inputs.get(name) for name in succession.old.open_inputs(before.name)}
    lacking = (name for name in required_inputs(succession.new, after.name) if name not in had)
    return {
        "old": _side(succession.old, before),
        "new": _side(succession.new, after),
        "same": _is_same(succession, before.name, after.name),
        "needs": needed_inputs(succession.new, lacking),
        "tables": _whole_tables(before, after),
    }


def _whole_tables(before: Rule, after: Rule) -> list[TableChangeData]:
    """Two codes seldom lay a table out alike, so each is shown whole."""
    found = [table_difference(each, emptied(each)) for each in {each.table: each for each in before.lookups}.values()]
    found += [table_difference(emptied(each), each) for each in {each.table: each for each in after.lookups}.values()]
    return [table for table in found if table]


def _cited(rule: Rule) -> CitedRuleData:
    return {"name": rule.name, "title": rule.title, "code": rule.origin.code, "clause": rule.origin.clause}


def _side(book: Rulebook, rule: Rule) -> CounterpartSideData:
    return {
        **_cited(rule),
        "wording": wording(rule) if rule.held else None,
        "facts": stated_facts(rule) if rule.held else {"no answer": rule.cases[0].body.reason},
        "inputs": [name for name in book.open_inputs(rule.name) if name in deciding_inputs(book)],
    }
