"""A form made from what a rule uses, with each error beside the field at fault."""

from __future__ import annotations

import ast
import re
from collections import Counter
from collections.abc import Callable, Collection, Sequence
from dataclasses import dataclass
from typing import cast

from normverk.errors import MissingInput, NormverkError, NotInSource, OutOfRange
from normverk.evaluation.step_data import StepData
from normverk.formulas.syntax import callee, is_rule_call, operands, parse
from normverk.library.rulebook import Rulebook, formulas_of
from normverk.library.values import possible_texts, read_value
from normverk.model import Input, Rule, Value
from normverk.numbers import Shown, exact, readable
from normverk.procedures.load_models.definition import PROCEDURE, ModelDefinition
from normverk.web.query import Query


def number(value: Shown, digits: int = 4) -> str:
    text = readable(value, digits)
    return text if isinstance(value, str) else text.replace("-", "−")


@dataclass
class Field:
    """An input, or a rule that may be overridden. `key` is its parameter in the address.

    One that `only_warns` has no value that a rule reads: a caution merely asks whether it was given.
    """

    key: str
    declared: Input | Rule
    typed: str = ""
    value: Value | None = None
    error: str = ""
    needed: bool = False
    unused: bool = False
    only_warns: bool = False

    @property
    def is_rule(self) -> bool:
        return isinstance(self.declared, Rule)

    @property
    def lacking(self) -> str:
        """Why the source has no value for this rule, in some case or in all."""
        return " ".join(dict.fromkeys(self.declared.gaps)) if isinstance(self.declared, Rule) else ""

    @property
    def default(self) -> str:
        default = self.declared.default if isinstance(self.declared, Input) else None
        return "" if default is None else number(default, 7)

    @property
    def bounds(self) -> str:
        low, high, above = self.declared.bounds
        if low is not None and high is not None:
            return f"from {number(low, 7)} to {number(high, 7)}"
        limits = (("above", above), ("at least", low), ("at most", high))
        return ", ".join(f"{words} {number(bound, 7)}" for words, bound in limits if bound is not None)

    @property
    def options(self) -> dict[str, str]:
        """The label of each choice; none for a field that is typed in."""
        if self.declared.type == "boolean":
            options = {"true": "yes", "false": "no"}
        elif isinstance(self.declared, Input):
            options = {key: choice_label(key, title) for key, title in self.declared.choices.items()}
        else:
            options = {text: text for text in possible_texts(self.declared) or ()}
        return options | {self.chosen: self.chosen} if options and self.chosen not in {"", *options} else options

    @property
    def chosen(self) -> str:
        """The key of the choice, however it was spelled."""
        if isinstance(self.value, bool):
            return str(self.value).lower()
        return exact(self.value) if isinstance(self.value, float) else str(self.value or self.typed)


def choice_label(key: str, title: str) -> str:
    """Formulas and steps show the key, so it leads the title unless that starts with the same words."""
    starts = re.match(re.escape(key).replace("_", "[_ -]") + r"\b", title, re.IGNORECASE)
    if starts:
        return title
    return f"{key}: {title}" if title else key


class Form:
    """The fields of some rules. `errors` belong to no field. `skipped` names inputs that the caller sets itself."""

    def __init__(
        self, book: Rulebook, rules: list[str], given: Query, prefix: str, skipped: Collection[str] = ()
    ) -> None:
        self.book = book
        self.given = given
        self.prefix = prefix
        self.errors: list[NormverkError] = []
        self.fields: dict[str, Field] = {}
        names = [name for rule in rules for name in _open_names(book, rule, {}) if name not in skipped]
        order = {name: position for position, name in enumerate(book.inputs)}
        # What an address gives always shows, even if this edition's rule has no use for it.
        for name in dict.fromkeys([*sorted(names, key=lambda name: order.get(name, len(order))), *given]):
            try:
                declared = book.declaration(name)
            except NormverkError as error:
                self.errors.append(error)
                continue
            if name in given or isinstance(declared, Input) or not declared.procedure:
                self.fields[name] = read_field(prefix + name, declared, given.get(name, ""))
        for name in _only_warned_of([book.rules[name] for name in (*rules, *names) if name in book.rules]):
            if name in self.fields:
                self.fields[name].only_warns = True

    @property
    def is_valid(self) -> bool:
        return not self.errors and not any(field.error for field in self.fields.values())

    @property
    def inputs(self) -> list[Field]:
        return [field for field in self.fields.values() if not field.is_rule]

    def divided_inputs(self, seldom: Callable[[str], bool] | None) -> tuple[list[Field], list[Field]]:
        """Those to show, and those that wait under a fold while they are blank and not asked for."""
        idle = (field for field in self.inputs if not (field.typed or field.needed))
        folded = [field for field in idle if field.only_warns or (seldom and seldom(field.declared.name))]
        return [field for field in self.inputs if field not in folded], folded

    @property
    def gaps(self) -> list[Field]:
        """The rules that the source leaves for the user to fill."""
        return [field for field in self.fields.values() if field.is_rule and (field.lacking or field.needed)]

    @property
    def overrides(self) -> list[Field]:
        return [field for field in self.fields.values() if field.is_rule and not (field.lacking or field.needed)]

    @property
    def flagged(self) -> list[Field]:
        return [field for field in (*self.inputs, *self.gaps, *self.overrides) if field.error or field.needed]

    def blame(self, error: NormverkError) -> None:
        """Mark the fields that an error names, and keep its message unless they say it all."""
        if isinstance(error, MissingInput | NotInSource):
            # The gap may be in the very rule that is asked for, and a procedure may ask for an input by itself.
            self._add_fields(error.names)
        named = [self.fields[name] for name in error.names if name in self.fields]
        if isinstance(error, MissingInput | NotInSource):
            for field in named:
                field.needed = True
        elif isinstance(error, OutOfRange):
            self._blame_causes(error)
        elif named:
            for field in named:
                field.error = _without_name(error, field.declared.name)
            return
        if not isinstance(error, MissingInput) or len(named) < max(len(error.names), 1):
            self.errors.append(error)

    def _add_fields(self, names: Sequence[str]) -> None:
        for name in names:
            if name not in self.fields and (name in self.book.rules or name in self.book.inputs):
                self.fields[name] = Field(self.prefix + name, self.book.declaration(name))

    def _blame_causes(self, error: OutOfRange) -> None:
        declared = [name for name in error.names if name in self.book.rules or name in self.book.inputs]
        causes = [self.fields[name] for name in self.book.closure(declared, self.given) if name in self.given]
        for field in causes:
            field.error = "With the others marked, this is out of range." if causes[1:] else error.message

    def mark_unused(self, trace: Sequence[StepData]) -> None:
        used = {step["name"] for step in trace if step["kind"] in {"input", "override"}}
        # A name that is only tested with given() leaves no step, though it has an effect.
        rules = [self.book.rules[step["name"]] for step in trace if step["kind"] == "rule"]
        used |= {name for rule in rules for tree in _trees(rule) for name in _tested(tree)}
        for name in self.given:
            self.fields[name].unused = name not in used


def length_inputs(rule: Rule) -> list[str]:
    """The inputs that a load model sets to the loaded length."""
    if rule.procedure != PROCEDURE or not rule.held:
        return []
    alternatives = cast("ModelDefinition", rule.definition)["alternatives"]
    return [each["distributed"].get("length_input", "") for each in alternatives if "distributed" in each]


def read_field(key: str, declared: Input | Rule, typed: str) -> Field:
    try:
        return Field(key, declared, typed, read_value(declared, typed) if typed else None)
    except NormverkError as error:
        return Field(key, declared, typed, error=_without_name(error, declared.name))


def _without_name(error: NormverkError, name: str) -> str:
    return error.message.removeprefix(f"{name}: ")


def _trees(rule: Rule) -> list[ast.expr]:
    return [parse(text).tree for text in formulas_of(rule)]


def _tested(tree: ast.expr) -> list[str]:
    calls = (node for node in ast.walk(tree) if isinstance(node, ast.Call))
    return [name.id for call in calls if callee(call) == "given" for name in call.args if isinstance(name, ast.Name)]


def _only_warned_of(rules: Collection[Rule]) -> set[str]:
    """The names that stand nowhere but in a caution's given()."""
    tested = Counter(name for rule in rules for each in rule.cautions for name in _tested(parse(each.when).tree))
    nodes = (node for rule in rules for tree in _trees(rule) for node in ast.walk(tree))
    named = Counter(node.id for node in nodes if isinstance(node, ast.Name))
    return {name for name, count in tested.items() if named[name] == count}


def _open_names(book: Rulebook, name: str, known: dict[str, list[str]]) -> list[str]:
    """All that a rule may use, but for what it sets itself in a call such as `topic.rule(length=span)`."""

    def with_own(used: str) -> list[str]:
        return [used, *_open_names(book, used, known)]

    def within(node: ast.expr) -> list[str]:
        found = with_own(node.id) if isinstance(node, ast.Name) else []
        if isinstance(node, ast.Call) and is_rule_call(node):
            found = [used for used in with_own(callee(node)) if all(used != each.arg for each in node.keywords)]
        return found + [used for child in operands(node) for used in within(child)]

    if name in book.rules and name not in known:
        # A caution may name its own rule, which must end the descent.
        rule, known[name] = book.rules[name], []
        parts = map(with_own, book.uses(name)) if rule.procedure else map(within, _trees(rule))
        known[name] = list(dict.fromkeys(used for part in parts for used in part if used != name))
    return known.get(name, [])
