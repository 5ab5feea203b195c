"""Why a step applies: the values that it was tested with, its limits of validity and its cases."""

from __future__ import annotations

import ast
from collections.abc import Iterator, Mapping, Sequence
from functools import lru_cache
from typing import TYPE_CHECKING, NamedTuple

from normverk.document import expressions, mathml
from normverk.document.blocks import Amount, Inline, Paragraph, Span, Typeset, joined
from normverk.document.checker import figures_needed
from normverk.document.expressions import values_of
from normverk.formulas.syntax import parse
from normverk.model import PlainValue

if TYPE_CHECKING:
    from normverk.evaluation.step_data import ExpressionData, StepData


class Known(NamedTuple):
    """What is known of a name that a step uses. `default` is its value, if that is a default."""

    symbol: str = ""
    unit: str = ""
    default: PlainValue | None = None


def circumstances(step: StepData, known: Mapping[str, Known]) -> Iterator[Paragraph]:
    # A limit that compares no value only says which inputs go together.
    limits = [each for each in step.get("limits", ()) if values_of(each)]
    cases = step.get("conditions", [])
    units = {name: each.unit for name, each in known.items()}

    def listed(conditions: Sequence[ExpressionData]) -> list[Inline]:
        shown = [expressions.with_numbers(each, units, on_page=_has_arithmetic(each["formula"])) for each in conditions]
        return joined("; ", shown)

    parts = {
        "With ": joined(", ", _stated(step, [*limits, *cases], known)),
        "Valid, as ": listed(limits),
        "Not the case: ": listed([each for each in cases if not each["holds"] and not _only_tests_choices(each)]),
        "Case: ": listed([each for each in cases if each["holds"]]),
    }
    return (Paragraph([Span(lead, "muted"), part], role="condition") for lead, part in parts.items() if part)


def _only_tests_choices(condition: ExpressionData) -> bool:
    """Then the choice made, which is stated, says all."""
    return all(isinstance(each.get("value"), str) for each in condition["operands"].values())


@lru_cache(maxsize=4096)
def _has_arithmetic(formula: str) -> bool:
    has_operator = any(isinstance(node, ast.BinOp) for node in ast.walk(parse(formula).tree))
    return has_operator or bool(expressions.functions_in(formula) - {"given"})


def _hidden_values(step: StepData, conditions: Sequence[ExpressionData]) -> dict[str, PlainValue]:
    """Those that no formula of the step shows as a number."""
    hidden: dict[str, PlainValue] = {}
    for condition in conditions:
        values = values_of(condition)
        if condition["formula"].removeprefix("not ") not in values:
            hidden |= expressions.unsubstituted(condition) if _has_arithmetic(condition["formula"]) else values
    return hidden | expressions.unsubstituted(step["formula"]) if "formula" in step else hidden


def _stated(step: StepData, conditions: Sequence[ExpressionData], known: Mapping[str, Known]) -> list[Inline]:
    """What a call set, the defaults, and the hidden values."""
    settings = step.get("context", {})
    defaults = {name: each.default for name, each in known.items() if each.default is not None and name not in settings}
    keys = {key["formula"] for key in step["table"]["keys"]} if "table" in step else set()
    shown = {name: value for name, value in settings.items() if name not in keys}
    shown |= defaults | _hidden_values(step, conditions)
    if not shown:
        return []
    formulas = [*conditions, *filter(None, [step.get("formula")])]
    digits = max((figures_needed(each["formula"], values_of(each)) for each in formulas), default=4)
    names = _names(list(shown), step, known)
    return [
        [
            names[name],
            " = ",
            Amount(value, known.get(name, Known()).unit, digits=digits),
            " (default)" * (name in defaults),
        ]
        for name, value in shown.items()
    ]


def _names(names: list[str], step: StepData, known: Mapping[str, Known]) -> dict[str, Inline]:
    """A page has a name's symbol, unless two share it."""
    symbols = {name: each.symbol for name, each in known.items()}
    for expression in expressions.expressions_of(step):
        symbols |= expressions.symbols_of(expression)
    written = [symbols.get(name, "") for name in names]

    def shown(name: str, symbol: str) -> Typeset:
        if symbol and written.count(symbol) == 1:
            return Typeset(name, lambda: mathml.symbol(symbol))
        return Typeset(name, lambda: mathml.typeset(mathml.name_pieces(name)))

    return {name: shown(name, symbol) for name, symbol in zip(names, written, strict=True)}
