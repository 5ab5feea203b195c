"""`interval`: a printed range, of which one end is used, with a warning."""

from __future__ import annotations

from typing import Self

from normverk.errors import InvalidRules
from normverk.library.cells import Interval
from normverk.model import Body, Json, Notice, Rule
from normverk.model.declarations import BodyScope, Verification
from normverk.numbers import exact


def interval_notice(rule: Rule, interval: Interval) -> Notice:
    if interval.high is None:
        return Notice("range", f"{rule.cited}: the source says {_span(interval, rule)}, and that is used.")
    message = f"{rule.cited}: the source gives {_span(interval, rule)}, and the {interval.take} end is used."
    return Notice("range", message)


def _span(interval: Interval, rule: Rule) -> str:
    low, high, _ = interval
    numbers = f"at least {exact(low)}" if high is None else f"{exact(low)} to {exact(high)}"
    return f"{numbers} {rule.unit}".rstrip()


class IntervalBody(Body):
    kind = "interval"

    def __init__(self, interval: Interval) -> None:
        self.interval = interval

    @classmethod
    def parse(cls, written: Json, tables: object) -> Self:
        high = float(written["to"]) if "to" in written else None
        return cls(Interval(float(written["from"]), high, written.get("take", "upper")))

    def evaluate(self, scope: BodyScope[object], rule: Rule) -> float:
        scope.warn(interval_notice(rule, self.interval))
        return self.interval.value

    def verify(self, check: Verification, rule: Rule) -> None:
        low, high, _ = self.interval
        if rule.type != "number" or (high is not None and high <= low):
            raise InvalidRules("An interval belongs to a rule of type number, and 'to' is above 'from'.")

    def describe(self) -> dict[str, object]:
        return self.interval._asdict()

    def summary(self, rule: Rule) -> str:
        return _span(self.interval, rule) + ("" if self.interval.high is None else f", the {self.interval.take} end")

    def meaning(self) -> list[object]:
        return list(self.interval)

    def texts(self) -> list[str]:
        return []
