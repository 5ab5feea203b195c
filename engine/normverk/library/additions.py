"""A transcription gains rules and choices after others have built on it. What they wrote before must still hold."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace
from pathlib import Path

from normverk.errors import NormverkError
from normverk.files import bundled_root
from normverk.library.publication import Edition
from normverk.library.rulebook import Rulebook, formulas_of
from normverk.model import Input, Rule


def known_rules(base: Rulebook, edition: Edition) -> set[str]:
    """The rules of `base` that the author of an edition over it could know of."""
    return base.rules.keys() - (_later_rules(base) if edition.format == 1 else [])


def _later_rules(book: Rulebook) -> list[str]:
    return [name for layer in book.layers for name in layer.code.added_later.rules]


def with_later_choices(book: Rulebook, earlier: Sequence[Rulebook]) -> Iterator[Input]:
    """The inputs that were declared anew without a later choice, with it: the rules that stay may name it."""
    for layer in book.layers:
        for name, choices in layer.code.added_later.choices:
            declared = book.inputs.get(name)
            known = {key: title for each in earlier for key, title in _choices(each, name).items()}
            if declared and declared.type == "choice":
                lacking = {key: known[key] for key in choices if key in known and key not in declared.choices}
                if lacking:
                    yield _with_choices(declared, {**declared.choices, **lacking})


def _choices(book: Rulebook, name: str) -> dict[str, str]:
    return dict(book.inputs[name].choices) if name in book.inputs else {}


def _with_choices(declared: Input, choices: dict[str, str]) -> Input:
    data = declared.data | {"choices": choices} if "choices" in declared.data else declared.data
    return replace(declared, choices=choices, data=data)


def with_unsplit_choices(book: Rulebook, earlier: Sequence[Rulebook]) -> Iterator[Input]:
    """Where a user's rule knows only the choice that another was split from, the two are one, as they were for it."""
    users = [each for each in (book, *earlier) if each.edition.format == 1 and not _is_bundled(each.edition)]
    rules = [rule for rule in book.rules.values() if any(each.states(rule) for each in users)]
    for layer in book.layers:
        for new, old in layer.code.added_later.split_from:
            if any(_names(rule, old) and not _names(rule, new) for rule in rules):
                inputs = (each for each in book.inputs.values() if {new, old} <= each.choices.keys())
                yield from (_joined(each, new, old) for each in inputs)


def _is_bundled(edition: Edition) -> bool:
    return Path(edition.place.file).is_relative_to(bundled_root() / "rules")


def _names(rule: Rule, choice: str) -> bool:
    in_tables = any(choice in row for lookup in rule.lookups for row in lookup.table.rows)
    return in_tables or any(f"'{choice}'" in formula.replace('"', "'") for formula in formulas_of(rule))


def _joined(declared: Input, new: str, old: str) -> Input:
    read_as = dict(declared.read_as) | {new: old}
    return replace(declared, read_as=tuple(read_as.items()), data=declared.data | {"read_as": read_as})


def outdated_rules(book: Rulebook, earlier: Sequence[Rulebook]) -> Iterator[tuple[Rule, str]]:
    """The later rules that use a name which this edition has ended or given another meaning, each with that name."""
    for before in earlier:
        changed = _changed_names(before, book)
        for name in _later_rules(before) if changed else ():
            rule = book.rules.get(name)
            if rule and rule is before.rules.get(name) and (used := _first_use(before, name, changed)):
                yield rule, used


def _changed_names(before: Rulebook, book: Rulebook) -> set[str]:
    def kinds(each: Rulebook) -> dict[str, tuple[str, str]]:
        return {name: (part.type, part.unit) for name, part in (each.rules | each.inputs).items()}

    old, new = kinds(before), kinds(book)
    return {name for name in old if new.get(name) != old[name]} | (book.ended - before.ended)


def _first_use(book: Rulebook, name: str, among: set[str]) -> str:
    try:
        return next((used for used in book.uses(name) if used in among), "")
    except NormverkError:  # reported with its formula
        return ""
