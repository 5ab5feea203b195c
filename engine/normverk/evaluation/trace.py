"""The steps of an evaluation, made afterwards from the values that it left in its scope."""

from __future__ import annotations

import ast
import dataclasses
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from typing import Any, cast

from normverk.evaluation.scope import Scope, find_axis
from normverk.evaluation.step_data import StepData
from normverk.formulas.printing import printed
from normverk.formulas.syntax import callee, is_rule_call, operands, parse
from normverk.library.prepared import prepare
from normverk.library.rulebook import Rulebook
from normverk.model import Input, Json, Lookup, Rule, plain


@dataclass(frozen=True)
class Step:
    """One value and how it came about. Every field is plain JSON.

    `kind` is `input`, `default`, `override` or `rule`. An expression, in `formula`, `conditions`, `limits` and `table`,
    is `{formula, substituted, operands: {name: {value, symbol}}}`. `context` is what a rule call or procedure set.
    """

    name: str
    kind: str
    title: str
    value: Any
    unit: str = ""
    symbol: str = ""
    typed: Any = None
    code: str = ""
    edition: str = ""
    clause: str = ""
    force: str = ""
    check: bool = False
    method: str = ""
    formula: Json | None = None
    conditions: list[Json] = field(default_factory=list)
    limits: list[Json] = field(default_factory=list)
    table: Json | None = None
    readings: list[Json] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    assumptions: list[str] = field(default_factory=list)
    context: Json = field(default_factory=dict)
    caveats: list[str] = field(default_factory=list)

    def to_dict(self) -> StepData:
        """Without the fields that are empty; `Step(**data)` reads it back."""
        data = dataclasses.asdict(self)
        kept = {
            key: value
            for key, value in data.items()
            if value or key in {"value", "unit"} or (value == 0 and key == "typed")
        }
        return cast("StepData", kept)


def steps_of(scope: Scope, typed: Mapping[str, Any]) -> Iterator[Step]:
    """`typed` holds the inputs as the user gave them."""
    for name, value in list(scope.values.items()):
        if name in scope.calls:
            yield from steps_of(scope.calls[name], typed)
        elif name in scope.bound:
            continue
        elif name in scope.book.inputs:
            yield _input_step(scope.book.inputs[name], value, name in scope.given, typed.get(name))
        else:
            yield _rule_step(scope, scope.book.rules[name], value, typed.get(name))


def _as_typed(typed: Any) -> Any:
    if isinstance(typed, list | tuple):
        return [_as_typed(item) for item in typed]
    return typed if typed is None or type(typed) in {str, int, float, bool} else str(typed)


def _input_step(declared: Input, value: Any, given: bool, typed: Any) -> Step:
    kind = "input" if given else "default"
    return Step(declared.name, kind, declared.title, plain(value), declared.unit, declared.symbol, _as_typed(typed))


def _rule_step(scope: Scope, rule: Rule, value: Any, typed: Any) -> Step:
    step = Step(
        rule.name, "rule", rule.title, plain(value), rule.unit, rule.symbol, None, *rule.origin, rule.force, rule.check
    )
    if rule.name in scope.given:
        return dataclasses.replace(step, kind="override", typed=_as_typed(typed))
    scope.rule = rule
    for limit in rule.valid:
        if unknown := [name for name in scope.optional_inputs(limit) if name not in scope.given]:
            step.assumptions.append(f"{limit.when} is assumed, as {', '.join(unknown)} was not given. {limit.reason}")
        else:
            step.limits.append(_expression(scope, limit.when))
    for case in rule.cases:
        holds = not case.when or scope.run(case.when)
        if case.when:
            step.conditions.append(_expression(scope, case.when) | {"holds": holds})
        if holds:
            break
    step.readings.extend(each._asdict() for each in (rule.reading, case.reading) if each.status != "printed")
    step.notes.extend(filter(None, (rule.note, case.note)))
    step.caveats.extend(filter(None, (rule.caveat, case.caveat)))
    if scope.bound:
        used = scope.book.closure([rule.name], scope.given)
        step.context.update({name: plain(scope.given[name]) for name in scope.bound if name in used})
    formula = _expression(scope, case.content) if case.kind == "formula" else None
    table = _table(scope, rule, case.content, step) if case.kind == "lookup" else None
    return dataclasses.replace(step, method=case.kind, formula=formula, table=table)


def _leaves(node: ast.expr) -> Iterator[ast.expr]:
    if isinstance(node, ast.Name) or is_rule_call(node):
        yield node
    for child in operands(node):
        yield from _leaves(child)


def symbols_of(book: Rulebook, formula: str) -> dict[str, str]:
    """The symbol of each name in a formula; blank where it has none."""
    return {name: book.declaration(name).symbol for name in parse(formula).names}


def _expression(scope: Scope, formula: str) -> Json:
    tree, symbols = parse(formula).tree, symbols_of(scope.book, formula)
    found: Json = {}
    for leaf in _leaves(tree):
        key = printed(leaf)
        found[key] = {"symbol": symbols[callee(leaf) if isinstance(leaf, ast.Call) else key]}
        if key in scope.values:
            found[key]["value"] = plain(scope.values[key])
    return {"formula": printed(tree), "substituted": printed(tree, scope.values), "operands": found}


def _table(scope: Scope, rule: Rule, lookup: Lookup, step: Step) -> Json:
    table = prepare(lookup, rule.type)
    keys = [scope.run(formula) for formula in lookup.match.values()]
    axis = find_axis(rule, table, keys)
    used: Json = {"name": lookup.table.name, "title": lookup.title, "method": lookup.method, "result": lookup.result}
    used["keys"] = [
        _expression(scope, formula) | {"column": column, "value": key}
        for (column, formula), key in zip(lookup.match.items(), keys, strict=True)
    ]
    rows = axis.rows
    if lookup.of:
        used["position"] = _expression(scope, lookup.of) | {"column": lookup.columns[0], "value": scope.run(lookup.of)}
        rows = table.rows_at(axis, used["position"]["value"])
    if lookup.method in {"linear", "log_log"}:
        used["curve"] = [[table.positions[row], table.values[row]] for row in axis.rows]
    shown = [each for each in lookup.table.columns if each.name in {*lookup.match, *lookup.columns, lookup.result}]
    used["columns"] = [column._asdict() for column in shown]
    used["rows"] = [[lookup.table.cells(column.name)[row] for column in shown] for row in rows]
    step.readings.extend(table.readings[row]._asdict() for row in rows if table.readings[row].status != "printed")
    step.notes.extend(filter(None, (table.notes[row] for row in rows)))
    return used
