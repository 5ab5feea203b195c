"""The wording of errors and warnings that arise in an evaluation, the same for one case and for columns."""

from __future__ import annotations

from collections.abc import Iterable
from functools import lru_cache

from normverk.errors import LimitExceeded, MissingInput, NormverkError, OutOfRange
from normverk.formulas.syntax import parse
from normverk.library.bodies.no_answer import MissingBody
from normverk.library.prepared import PreparedLookup, TableAxis
from normverk.library.rulebook import Rulebook
from normverk.model import Caution, Doubt, Input, Limit, Lookup, Notice, Reading, Rule, Value, sentence
from normverk.numbers import exact, readable


def _listed(names: Iterable[str], values: Iterable[Value]) -> str:
    return ", ".join(f"{name} = {readable(value, 7)}" for name, value in zip(names, values, strict=True))


def missing_inputs(book: Rulebook, rule: Rule, names: Iterable[str]) -> MissingInput:
    inputs = [book.inputs[name] for name in sorted(names)]
    described = [f"{each.name} ({', '.join(filter(None, (each.title, each.unit)))})" for each in inputs]
    return MissingInput(f"{rule.cited} needs {'; '.join(described)}. Give each as an input.", sorted(names))


def too_deep(rule: Rule) -> LimitExceeded:
    return LimitExceeded(f"{rule.cited} nests formulas and rules too deeply. Simplify the rules.")


def no_case(rule: Rule) -> OutOfRange:
    cases = "; ".join(case.when for case in rule.cases)
    return OutOfRange(f"{rule.cited} has no case for these inputs. It covers: {cases}.")


def broken_limit(rule: Rule, limit: Limit, names: list[str], values: Iterable[Value]) -> OutOfRange:
    found = f" Here {_listed(names, values)}." if names else ""
    return OutOfRange(f"{rule.cited} is valid only where {limit.when}.{found} {sentence(limit.reason)}", names)


def beyond_bounds(rule: Rule, number: float) -> OutOfRange:
    unit, words = f" {rule.unit}".rstrip(), ("at least", "at most", "above")
    bounds = [
        f"{word} {exact(bound)}{unit}" for word, bound in zip(words, rule.bounds, strict=True) if bound is not None
    ]
    return OutOfRange(
        f"{rule.cited} comes to {readable(number, 7)}{unit} for these inputs, but must be {' and '.join(bounds)}. "
        "They are outside what the rule covers."
    )


def no_row(rule: Rule, lookup: Lookup, keys: Iterable[Value]) -> OutOfRange:
    names = [name for formula in lookup.match.values() for name in parse(formula).names]
    return OutOfRange(f"{rule.cited}: {lookup.title} has no row for {_listed(lookup.match.values(), keys)}.", names)


def beyond_table(rule: Rule, title: str, formula: str, axis: TableAxis, position: float) -> OutOfRange:
    side, end = ("starts", axis.span[0]) if position < axis.first else ("ends", axis.span[1])
    return OutOfRange(
        f"{rule.cited}: {_listed([formula], [position])} is outside {title}, which {side} at {exact(end)}. "
        "The source gives no value there.",
        parse(formula).names,
    )


def blank_cell(rule: Rule, table: PreparedLookup, row: int) -> NormverkError:
    reason = table.notes[row] or table.readings[row].reason or f"{table.lookup.title} has no value in this row"
    return MissingBody(reason).error(rule)


@lru_cache(maxsize=4096)
def uncertain(rule: Rule, reading: Reading) -> Notice:
    return Notice("uncertain", f"{rule.cited} rests on an uncertain reading. {sentence(reading.reason)}")


def negative_utilisation(rule: Rule) -> Notice:
    advice = "Check the signs of the loads, and that the capacity is above zero."
    return Notice("range", f"{rule.cited} is negative or rests on a negative utilisation, and does not pass. {advice}")


@lru_cache(maxsize=4096)
def assumed(declared: Input, default: Value) -> Notice:
    value = f"{readable(default, 7)} {declared.unit}".rstrip()
    return Notice("assumed", f"{declared.name} was not given, and is taken as {value}. {sentence(declared.assumed)}")


def cautioned(rule: Rule, caution: Caution | Doubt) -> Notice:
    return Notice(caution.kind, f"{rule.cited}: {sentence(caution.message)}")


def unused(name: str) -> Notice:
    return Notice("unused", f"{name} was given, but nothing has read it, so the result does not allow for it.")


def in_edition(book: Rulebook, notice: Notice) -> Notice:
    return Notice("edition", f"Edition {book.edition.id}, which may apply too, warns: {notice.message}")


@lru_cache(maxsize=4096)
def overridden(rule: Rule) -> Notice:
    return Notice("override", f"{rule.cited} was given by the user, and is not the code's own value.")
