"""`value`: a number, a text, a yes or no, or a list, as printed."""

from __future__ import annotations

from typing import Self

from normverk.errors import InvalidRules
from normverk.library.field_meaning import prose
from normverk.model import Body, PlainValue, Rule, Value, plain
from normverk.model.declarations import Verification
from normverk.numbers import readable


def as_value(written: PlainValue) -> Value:
    if isinstance(written, list):
        return tuple(map(float, written))
    return written if isinstance(written, bool | str) else float(written)


class ConstantBody(Body):
    kind = "value"
    constant: Value

    def __init__(self, constant: Value) -> None:
        self.constant = constant

    @classmethod
    def parse(cls, written: PlainValue, tables: object) -> Self:
        return cls(as_value(written))

    def evaluate(self, scope: object, rule: Rule) -> Value:
        return self.constant

    def verify(self, check: Verification, rule: Rule) -> None:
        if not isinstance(self.constant, {"boolean": bool, "text": str, "list": tuple}.get(rule.type, float)):
            raise InvalidRules(f"{self.constant!r} is not of the rule's type, {rule.type}. Mend it, or set 'type'.")

    def describe(self) -> PlainValue:
        return plain(self.constant)

    def summary(self, rule: Rule) -> str:
        return f"{readable(self.constant, 15)} {rule.unit}".rstrip()

    def meaning(self) -> PlainValue:
        return prose(self.constant) if isinstance(self.constant, str) else plain(self.constant)

    def texts(self) -> list[str]:
        return [self.constant] if isinstance(self.constant, str) else []
