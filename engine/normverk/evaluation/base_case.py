"""Work that rests on defaults alone is the same in every calculation, so it is done once and then copied."""

from __future__ import annotations

from typing import Any, Protocol

from normverk.evaluation.table_reading import Found
from normverk.model import Caution, Limit, Rule, RuleCase, Value

# An input's or a rule's name, the condition of a case, or a rule's limit or caution.
Work = str | RuleCase | tuple[Rule, Limit | Caution]


class WorkRecord(Protocol):
    """What a scope notes of its work."""

    values: dict[str, Any]
    chosen: dict[str, RuleCase]
    found: dict[str, Found]


class BaseCase:
    """A piece of work with nothing given. It holds for any inputs that have none of the names in `asked`."""

    def __init__(self, value: Value, record: WorkRecord, asked: frozenset[str]) -> None:
        self.value, self.record, self.asked = value, record, asked

    def copied_to(self, scope: WorkRecord) -> Value:
        scope.values |= self.record.values
        if self.record.chosen or self.record.found:
            scope.chosen |= self.record.chosen
            scope.found |= self.record.found
        return self.value


class BaseCases(dict[Work, BaseCase | None]):
    """None stands for work that has no base case. `base_trials` finds those of a book."""

    def __missing__(self, work: Work) -> BaseCase | None:
        return None


NO_BASE_CASES = BaseCases()
