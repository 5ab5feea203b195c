"""The rules and inputs that a case may come to use, told before it is run."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace

from normverk.audit.case import Case
from normverk.audit.codes import knows
from normverk.audit.own_text import is_arithmetic, read_formula
from normverk.audit.parts import Analysis, Item
from normverk.errors import InvalidInput
from normverk.library.meaning import meaning_digest
from normverk.library.rulebook import Rulebook
from normverk.model import Bounds, Input, Rule
from normverk.procedures.registry import KINDS


def names_in(case: Case, book: Rulebook) -> list[str]:
    """Those that the book knows, with all that they may use."""
    named = [name for item in case.items for name in _named(item)]
    named += [name for item in case.items for each in item.analyses.values() for name in _definitions(each, book)]
    return book.closure(name for name in named if knows(book, name))


def declarations(case: Case, books: Sequence[Rulebook]) -> dict[str, Input | Rule]:
    """As the last of the books declares each. What another of them would accept is left for the run to judge."""
    declared: dict[str, Input | Rule] = {}
    for book in books:
        for name in names_in(case, book):
            found = book.declaration(name)
            if found.type != "definition":
                declared[name] = _either(declared.get(name, found), found)
    return declared


def request_keys(case: Case) -> set[str]:
    """The keys in the requests that hold a figure of their own."""

    def keys(part: object) -> Iterator[str]:
        for key, value in part.items() if isinstance(part, dict) else ():
            if not isinstance(value, dict) and str(value).lstrip("['-")[:1].isdigit():
                yield key
            yield from keys(value)
        for each in part if isinstance(part, list) else ():
            yield from keys(each)

    return {key for item in case.items for each in item.analyses.values() for key in keys(each.request)}


def _either(one: Input | Rule, other: Input | Rule) -> Input | Rule:
    if isinstance(one, Rule) or isinstance(other, Rule) or meaning_digest(one) == meaning_digest(other):
        return other
    choices, aliases = {**one.choices, **other.choices}, {**one.aliases, **other.aliases}
    return replace(other, bounds=Bounds(), choices=choices, aliases=aliases)


def _named(item: Item) -> Iterator[str]:
    yield from item.results
    of_analyses = [each for analysis in item.analyses.values() for each in analysis.inputs.items()]
    for name, given in [*item.inputs.items(), *of_analyses]:
        yield from (name, given.origin, *_used(given.formula), *_texts(given.typed))
        yield from _used(str(given.typed)) if is_arithmetic(given.typed) else ()
    for own in item.formulas.values():
        yield from (*_used(own.formula), *_texts(own.typed))
    for analysis in item.analyses.values():
        yield from (*analysis.request, *_texts(analysis.request))


def _used(formula: str) -> Sequence[str]:
    try:
        return list(read_formula(formula).names) if formula else ()
    except InvalidInput:
        return ()  # The run says what is wrong with it.


def _texts(part: object) -> Iterator[str]:
    if isinstance(part, str):
        yield part
    elif isinstance(part, dict | list):
        for each in part.values() if isinstance(part, dict) else part:
            yield from _texts(each)


def _definitions(analysis: Analysis, book: Rulebook) -> Iterator[str]:
    """Of each kind that the analysis may read, all definitions, unless its request names some."""
    named = {book.rules[text].procedure for text in _texts(analysis.request) if text in book.rules}
    kinds = KINDS[analysis.kind]
    for rule in book.rules.values():
        if rule.procedure and rule.procedure not in named and (not kinds or rule.procedure in kinds):
            yield rule.name
