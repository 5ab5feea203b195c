"""Run the examples that stand beside a rule."""

from __future__ import annotations

import math
from datetime import date, timedelta

from normverk.errors import NormverkError
from normverk.evaluation.calculation import Calculation
from normverk.library.build import as_value
from normverk.library.history import History, Selection
from normverk.library.publication import Edition
from normverk.library.rulebook import Rulebook
from normverk.model import Json, Rule, Value
from normverk.numbers import readable


def example_problem(book: Rulebook, rule: Rule, example: Json) -> str:
    """Why the example fails in this book; blank if it holds."""
    try:
        calculation = Calculation(Selection((book,), ""), example.get("given", {}))
        found = calculation.evaluate(rule.name).value
    except NormverkError as error:
        return "" if error.kind == example.get("error") else f"it gives {error.kind}. {error}"
    if "expect" not in example or not _agrees(found, as_value(example["expect"]), example.get("tolerance", 1e-6)):
        expected = example.get("expect", example.get("error"))
        return f"it gives {readable(found, 8)}, but {expected} is expected. Mend the rule, or the example."
    if lacking := set(example.get("warns", ())) - {warning.kind for warning in calculation.warnings}:
        return f"it gives no {', '.join(sorted(lacking))} warning."
    return ""


def _agrees(found: Value, expected: Value, tolerance: float) -> bool:
    if isinstance(found, tuple) and isinstance(expected, tuple):
        return len(found) == len(expected) and all(
            _agrees(*pair, tolerance) for pair in zip(found, expected, strict=True)
        )
    if isinstance(expected, float) and isinstance(found, int | float) and not isinstance(found, bool):
        return math.isclose(found, expected, rel_tol=tolerance, abs_tol=0 if expected else 1e-12)
    return type(found) is type(expected) and bool(found == expected)


def outdating_corrigendum(history: History, book: Rulebook, rule: Rule, example: Json) -> tuple[str, list[str]] | None:
    """The corrigendum before which a failing example held, and the rules of it that the example depends on."""
    used = [book.rules[name] for name in book.closure([rule.name]) if name in book.rules]
    corrigenda = sorted(_corrigenda(history), key=lambda each: each.issued or each.in_force, reverse=True)
    for corrigendum in corrigenda:
        if corrigendum.issued and _held_on(history, corrigendum.issued.earliest - timedelta(1), rule, example):
            changed = [each.name for each in used if each.origin.edition == corrigendum.id]
            return corrigendum.id, changed or [f"what {rule.name} uses"]
    return None


def _corrigenda(history: History) -> list[Edition]:
    own = [each for book in history.books for each in book.edition.corrections]
    return own + _corrigenda(history.base) if history.base else own


def _held_on(history: History, day: date, rule: Rule, example: Json) -> bool:
    try:
        book = history.as_known_on(day).book(rule.origin.edition)
        return not example_problem(book, book.rule(rule.name), example)
    except NormverkError:  # the example itself came later
        return False
