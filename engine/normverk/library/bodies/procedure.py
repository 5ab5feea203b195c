"""`procedure` with its `definition`: data for a general procedure, which names rules for its numbers."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NoReturn, Self

from normverk.errors import InvalidInput
from normverk.model import Body, Json, Rule
from normverk.model.declarations import Verification


def definition_references(definition: object) -> Iterator[str]:
    """Every `{rule: name}` in a procedure's definition."""
    if isinstance(definition, dict):
        if isinstance(definition.get("rule"), str):
            yield definition["rule"]
        definition = list(definition.values())
    if isinstance(definition, list):
        for part in definition:
            yield from definition_references(part)


def has_no_value(rule: Rule) -> InvalidInput:
    return InvalidInput(f"{rule.cited} is data for the {rule.procedure} procedure, and has no single value.")


class ProcedureBody(Body):
    kind = "procedure"
    definition: Json

    def __init__(self, definition: Json) -> None:
        self.definition = definition
        self.named_rules = tuple(definition_references(definition))

    @classmethod
    def parse(cls, written: Json, tables: object) -> Self:
        return cls(written)

    def evaluate(self, scope: object, rule: Rule) -> NoReturn:
        raise has_no_value(rule)

    def verify(self, check: Verification, rule: Rule) -> None:
        for name in self.named_rules:
            check.require_rule(name)

    def describe(self) -> Json:
        return self.definition

    def summary(self, rule: Rule) -> str:
        return f"data for the {rule.procedure} procedure"
