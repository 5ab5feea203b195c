"""Everything that holds in one edition of a code, with the layers under it."""

from __future__ import annotations

import ast
from collections.abc import Collection, Iterable
from dataclasses import dataclass, field
from functools import cache, cached_property, lru_cache
from typing import NamedTuple

from normverk.errors import UnknownName, quoted, suggestion
from normverk.formulas.syntax import callee, open_names, parse
from normverk.library.bodies.procedure import definition_references as definition_references
from normverk.library.publication import Clause, CodeInfo, Edition
from normverk.model import Doubt, Input, Rule


class Absence(NamedTuple):
    """Why an edition lacks a clause that another has. `kind` is `not_in_force` or `not_in_source`."""

    kind: str
    message: str
    title: str


@dataclass(frozen=True, eq=False, repr=False)
class Rulebook:
    """`rules` and `inputs` include the base's, and stand-ins for those of other editions. `clauses` are its own."""

    code: CodeInfo
    edition: Edition
    clauses: dict[str, Clause]
    rules: dict[str, Rule]
    inputs: dict[str, Input]
    absent: dict[str, Absence] = field(default_factory=dict)
    later_inputs: frozenset[str] = frozenset()
    base: Rulebook | None = None
    ended: frozenset[str] = frozenset()
    doubts: dict[str, list[Doubt]] = field(default_factory=dict)

    @property
    def layers(self) -> list[Rulebook]:
        """This book, then those that it extends."""
        return [self, *self.base.layers] if self.base else [self]

    @cached_property
    def renamed(self) -> dict[str, str]:
        """For each name that a rule has in another edition, the one that it has here."""
        return {name: rule.data["same_as"] for name, rule in self.rules.items() if "same_as" in rule.data}

    @cached_property
    def plain_spans(self) -> dict[str, tuple[float, float]]:
        """Each input's `plain_span`."""
        return {name: each.plain_span for name, each in self.inputs.items()}

    def states(self, rule: Rule) -> bool:
        """Whether this edition itself, or one of its corrigenda, worded the rule."""
        is_own = rule.origin.code == self.code.id and rule.origin.edition in self.edition.ids
        return rule.held and is_own and rule.name not in self.renamed

    def rule(self, name: str) -> Rule:
        if not isinstance(name, str) or name not in self.rules:
            hint = suggestion(name, self.rules) or f" 'normverk list {self.code.id}' shows them all."
            raise UnknownName(f"{self.code.id} has no rule {quoted(name)}.{hint}")
        return self.rules[name]

    def declaration(self, name: str) -> Input | Rule:
        """What a name among a user's inputs stands for."""
        if found := self.inputs.get(name) or self.rules.get(name):
            return found
        hint = suggestion(name, [*self.inputs, *self.rules])
        hint = hint or f" 'normverk show {self.code.id} RULE' lists a rule's inputs."
        raise UnknownName(f"{self.code.id} has no input {quoted(name)}.{hint}", [str(name)])

    def uses(self, name: str) -> list[str]:
        """The rules and inputs that a rule names itself."""
        return list(_references(self.rules[name])) if name in self.rules else []

    def used_by(self, name: str) -> list[str]:
        return [other for other in self.rules if name in self.uses(other)]

    def open_inputs(self, name: str) -> list[str]:
        """The inputs that a user's values can reach: not those that rule calls set on every path."""

        @cache
        def of_name(each: str) -> list[str]:
            if each not in self.rules:
                return [each]
            rule = self.rules[each]

            def of_other(name: str) -> list[str]:
                return [] if name == each else of_name(name)

            found = [used for formula in formulas_of(rule) for used in open_names(parse(formula).tree, of_other)]
            found += [used for part in rule.cases[0].body.named_rules for used in of_name(part)]
            return list(dict.fromkeys(found))

        return of_name(name)

    def required_inputs(self, names: tuple[str, ...]) -> list[str]:
        """The inputs without a default that the names may need."""
        if names not in self._required:
            reached = (self.inputs.get(name) for name in self.closure(names))
            self._required[names] = [each.name for each in reached if each and each.default is None]
        return self._required[names]

    @cached_property
    def _required(self) -> dict[tuple[str, ...], list[str]]:
        return {}

    def closure(self, names: Iterable[str], overridden: Collection[str] = ()) -> list[str]:
        """The names, and all that they may use on any branch. An overridden rule uses nothing."""
        found = list(dict.fromkeys(names))
        seen = set(found)
        for name in found:
            fresh = [] if name in overridden else [used for used in self.uses(name) if used not in seen]
            seen.update(fresh)
            found += fresh
        return found


def formulas_of(rule: Rule) -> list[str]:
    return _formulas_before_value(rule) + [each.when for each in rule.cautions]


def _formulas_before_value(rule: Rule) -> list[str]:
    in_cases = [formula for case in rule.cases for formula in (case.when, *case.body.formulas) if formula]
    return [limit.when for limit in rule.valid] + in_cases


@lru_cache(maxsize=20_000)
def _references(rule: Rule) -> tuple[str, ...]:
    """A caution comes after the body, so naming the rule's own value there is no cycle. Calling the rule is."""
    names = [name for formula in _formulas_before_value(rule) for name in parse(formula).names]
    for caution in map(parse, (each.when for each in rule.cautions)):
        called = {callee(node) for node in ast.walk(caution.tree) if isinstance(node, ast.Call)}
        names += [name for name in caution.names if name != rule.name or name in called]
    return tuple(dict.fromkeys([*names, *rule.cases[0].body.named_rules]))
