"""The bodies that give no value, and say why: `missing`, `refuse`, and a rule that is not in force."""

from __future__ import annotations

from abc import abstractmethod
from typing import ClassVar, NoReturn, Self

from normverk.errors import NormverkError, NotInForce, NotInSource, OutOfRange
from normverk.library.field_meaning import prose
from normverk.model import Body, Rule, sentence


class NoAnswerBody(Body):
    answers = False
    label: ClassVar[str]

    def __init__(self, reason: str) -> None:
        self.reason = reason

    @classmethod
    def parse(cls, written: str, tables: object) -> Self:
        return cls(written)

    @abstractmethod
    def error(self, rule: Rule) -> NormverkError: ...

    def evaluate(self, scope: object, rule: Rule) -> NoReturn:
        raise self.error(rule)

    def describe(self) -> str:
        return self.reason

    def summary(self, rule: Rule) -> str:
        return f"{self.label}: {prose(self.reason)}"

    def meaning(self) -> str:
        return prose(self.reason)


class MissingBody(NoAnswerBody):
    """The source has a value, but not in the part that is held."""

    kind = "missing"
    label = "not in the source"

    def error(self, rule: Rule) -> NotInSource:
        fillable = [] if rule.procedure else [rule.name]
        remedy = "" if rule.procedure else f" If you have the value from elsewhere, give {rule.name} as an input."
        return NotInSource(f"{rule.cited} is not in the source held. {sentence(self.reason)}{remedy}", fillable)


class RefusalBody(NoAnswerBody):
    """The source does not cover the case."""

    kind = "refuse"
    label = "out of range"

    def error(self, rule: Rule) -> OutOfRange:
        return OutOfRange(f"{rule.cited} does not cover this case. {sentence(self.reason)}")

    def texts(self) -> list[str]:
        return []


class NotInForceBody(NoAnswerBody):
    """Stands in for a rule that only other editions have."""

    kind = "not_in_force"
    label = "not in force"

    def error(self, rule: Rule) -> NotInForce:
        return NotInForce(f"{rule.cited}: {self.reason}")
