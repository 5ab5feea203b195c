"""The steps of an evaluation, worded from what its scope recorded. Nothing is evaluated again."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from functools import lru_cache
from typing import TYPE_CHECKING, cast

from normverk.evaluation.lookup_steps import lookup_data, row_remarks
from normverk.evaluation.scope import Scope, optional_inputs
from normverk.evaluation.substitution import Expressions
from normverk.library.rulebook import Rulebook
from normverk.model import PlainValue, Reading, Rule, RuleCase, plain

if TYPE_CHECKING:
    from normverk.evaluation.step_data import (
        ConditionData,
        ExpressionData,
        LookupData,
        ReadingData,
        StepData,
        StepKind,
        Typed,
    )


@dataclass
class Step:
    """One value and how it came about. Every field is plain JSON; `StepData` has them as a mapping."""

    name: str
    kind: StepKind
    title: str
    value: PlainValue
    unit: str = ""
    symbol: str = ""
    typed: Typed | None = None
    code: str = ""
    edition: str = ""
    clause: str = ""
    force: str = ""
    check: bool = False
    method: str = ""
    formula: ExpressionData | None = None
    conditions: list[ConditionData] = field(default_factory=list)
    limits: list[ExpressionData] = field(default_factory=list)
    table: LookupData | None = None
    readings: list[ReadingData] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    assumptions: list[str] = field(default_factory=list)
    context: dict[str, PlainValue] = field(default_factory=dict)
    caveats: list[str] = field(default_factory=list)

    def to_dict(self) -> StepData:
        """Without the fields that are empty; `Step(**data)` reads it back."""
        kept = {
            key: value
            for key, value in vars(self).items()
            if value or key in {"value", "unit"} or (value == 0 and key == "typed")
        }
        return cast("StepData", kept)


def steps_of(scope: Scope, typed: Mapping[str, object]) -> Iterator[Step]:
    """`typed` holds the inputs as the user gave them."""
    expressions, inputs = Expressions(scope.book, scope.values), scope.book.inputs
    for name, value in scope.values.items():
        if name in scope.calls:
            yield from steps_of(scope.calls[name], typed)
        elif name in scope.bound:
            continue
        elif declared := inputs.get(name):
            kind: StepKind = "input" if name in scope.given else "default"
            as_typed = _as_typed(typed.get(name))
            yield Step(name, kind, declared.title, plain(value), declared.unit, declared.symbol, as_typed)
        else:
            rule = scope.book.rules[name]
            step = Step(name, "rule", rule.title, plain(value), rule.unit, rule.symbol)
            step.code, step.edition, step.clause = rule.origin
            step.force, step.check = rule.force, rule.check
            if name in scope.given:
                step.kind, step.typed = "override", _as_typed(typed.get(name))
            else:
                _add_working(step, rule, scope, expressions)
            yield step


def _as_typed(typed: object) -> Typed | None:
    if typed is None or type(typed) is float or type(typed) is str or type(typed) is int or type(typed) is bool:
        return typed
    return cast("Typed", list(map(_as_typed, typed))) if isinstance(typed, list | tuple) else str(typed)


def _add_working(step: Step, rule: Rule, scope: Scope, expressions: Expressions) -> None:
    case = scope.chosen.get(rule.name) or rule.cases[0]
    step.method = case.body.kind
    for limit in rule.valid:
        if unknown := [name for name in optional_inputs(scope.book, limit) if name not in scope.given]:
            step.assumptions.append(f"{limit.when} is assumed, as {', '.join(unknown)} was not given. {limit.reason}")
        else:
            step.limits.append(expressions.of(limit.when))
    for tried in rule.cases:
        if tried.when:
            condition = cast("ConditionData", expressions.of(tried.when))
            condition["holds"] = tried is case
            step.conditions.append(condition)
        if tried is case:
            break
    readings, notes, caveats = _remarks(rule, case)
    if case.body.formula:
        step.formula = expressions.of(case.body.formula)
    elif lookup := case.body.lookup:
        found = scope.found[rule.name]
        step.table = lookup_data(lookup, rule, found, expressions)
        row_readings, row_notes = row_remarks(lookup, rule, found)
        readings, notes = readings + row_readings, notes + row_notes
    for status, reason in readings:
        step.readings.append({"status": status, "reason": reason})
    if notes or caveats:
        step.notes, step.caveats = list(notes), list(caveats)
    if scope.bound:
        used = _may_use(scope.book, rule.name, frozenset(name for name in scope.given if "." in name))
        step.context = {name: plain(scope.given[name]) for name in scope.bound if name in used}


@lru_cache(maxsize=20_000)
def _remarks(rule: Rule, case: RuleCase) -> tuple[list[Reading], list[str], list[str]]:
    readings = [each for each in (rule.reading, case.reading) if each.status != "printed"]
    return readings, list(filter(None, (rule.note, case.note))), list(filter(None, (rule.caveat, case.caveat)))


@lru_cache(maxsize=4096)
def _may_use(book: Rulebook, name: str, overridden: frozenset[str]) -> frozenset[str]:
    return frozenset(book.closure([name], overridden))
