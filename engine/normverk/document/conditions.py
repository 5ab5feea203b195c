"""Why a step applies: the values that it was tested with, its limits of validity and its cases."""

from __future__ import annotations

import ast
from collections.abc import Mapping
from typing import NamedTuple

from markupsafe import Markup

from normverk.document import equations, mathml
from normverk.document.figures import amount
from normverk.formulas.syntax import callee, parse
from normverk.model import Json


class Circumstances(NamedTuple):
    """A condition is its formula, followed by its numbers where it holds arithmetic."""

    values: list[tuple[Markup, str]]
    limits: list[list[Markup]]
    passed_over: list[list[Markup]]
    taken: list[Markup]


def circumstances(step: Json, used: Mapping[str, Json]) -> Circumstances:
    """`used` holds the earlier steps of its operands by name, and the symbols and units of what a call set."""
    # A limit that compares no value only says which inputs go together.
    limits = [each for each in step.get("limits", ()) if equations.values_of(each)]
    cases = step.get("conditions", [])
    taken = cases[-1] if cases and cases[-1]["holds"] else None
    return Circumstances(
        _values(step, [*limits, *cases], used),
        list(map(_forms, limits)),
        [_forms(each) for each in cases if each is not taken and not _only_tests_choices(each)],
        _forms(taken) if taken else [],
    )


def _only_tests_choices(condition: Json) -> bool:
    """Then the choice made, which is stated, says all."""
    return all(isinstance(each.get("value"), str) for each in condition["operands"].values())


def _has_arithmetic(condition: Json) -> bool:
    nodes = ast.walk(parse(condition["formula"]).tree)
    return any(
        isinstance(node, ast.BinOp) or (isinstance(node, ast.Call) and callee(node) != "given") for node in nodes
    )


def _forms(condition: Json) -> list[Markup]:
    return list(map(mathml.typeset, equations.forms_of(condition)[: 2 if _has_arithmetic(condition) else 1]))


def _values(step: Json, conditions: list[Json], used: Mapping[str, Json]) -> list[tuple[Markup, str]]:
    """What a call set, the defaults, and each value that no formula of the step shows as a number."""
    settings = step.get("context", {})
    defaults = {
        name: each["value"] for name, each in used.items() if each.get("kind") == "default" and name not in settings
    }
    keys = {key["formula"] for key in step.get("table", {}).get("keys", ())}
    shown = {name: value for name, value in settings.items() if name not in keys} | defaults
    digits = 4
    for condition in conditions:
        values = equations.values_of(condition)
        if condition["formula"].removeprefix("not ") not in values:
            shown |= equations.unsubstituted(condition) if _has_arithmetic(condition) else values
        digits = max(digits, equations.figures_needed(condition["formula"], values))
    if formula := step.get("formula"):
        shown |= equations.unsubstituted(formula)
        digits = max(digits, equations.figures_needed(formula["formula"], equations.values_of(formula)))
    symbols = {name: each.get("symbol") for name, each in used.items()}
    symbols |= {
        name: each for found in equations.expressions_of(step) for name, each in equations.symbols(found).items()
    }
    written = [symbols.get(name) for name in shown]
    return [
        (
            mathml.symbol(symbol)
            if symbol and written.count(symbol) == 1
            else mathml.typeset(mathml.name_pieces(name)),
            amount(value, used.get(name, {}).get("unit", ""), digits=digits) + " (default)" * (name in defaults),
        )
        for (name, value), symbol in zip(shown.items(), written, strict=True)
    ]
