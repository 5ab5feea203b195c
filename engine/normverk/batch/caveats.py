"""What limits the rules that a table's results may rest on."""

from __future__ import annotations

from collections.abc import Iterable, Iterator

from normverk.model import Input, Rule, RuleCase


def caveats(reached: Iterable[Input | Rule]) -> Iterator[str]:
    for rule in reached:
        if isinstance(rule, Rule):
            yield from [f"{rule.name}: {rule.caveat}"] if rule.caveat else []
            yield from (f"{rule.name}{_where(rule, case)}: {case.caveat}" for case in rule.cases if case.caveat)


def _where(rule: Rule, case: RuleCase) -> str:
    if case.when:
        return f", where {case.when}"
    others = " or ".join(str(each.when) for each in rule.cases if each.when)
    return others and f", except where {others}"
