"""Check the names in an item before any work is done, also those on a branch that is not taken."""

from __future__ import annotations

from normverk.audit.case_parts import located
from normverk.audit.codes import CaseCodes, knows
from normverk.audit.own_text import read_formula
from normverk.audit.parts import Item
from normverk.errors import InvalidInput, UnknownName, quoted, suggestion
from normverk.library.rulebook import Rulebook


def check_names(item: Item, codes: CaseCodes) -> None:
    book = codes.of(item).book
    for name, own in item.formulas.items():
        with located(own.place, item.name):
            own_book = codes.of(item, own.choice).book
            _refuse_hiding(name, book, own_book)
            if isinstance(own.typed, str) and knows(own_book, own.typed):
                raise InvalidInput(
                    f"{name} would be the text {quoted(own.typed)}. Write {{from: {own.typed}}}.", [name]
                )
            for used in read_formula(own.formula).names if own.formula else ():
                if not _is_known(used, item, own_book):
                    raise unknown_name(used, item, own_book)
    for name, place in item.results.items():
        with located(place):
            if not item.formulas and name not in book.inputs and not _is_known(name, item, book):
                book.rule(name)
            if not _is_known(name, item, book):
                raise unknown_name(name, item, book)


def unknown_name(name: str, item: Item, book: Rulebook) -> UnknownName:
    hint = suggestion(name, [*item.formulas, *book.rules, *book.inputs])
    return UnknownName(
        f"{quoted(name)} is no own value or formula, no result of an analysis, and no rule or input of "
        f"{book.code.id}.{hint}",
        [name],
    )


def _is_known(name: str, item: Item, book: Rulebook) -> bool:
    owner, _, key = name.partition(".")
    return name in item.formulas or knows(book, name) or bool(key and owner in item.analyses)


def _refuse_hiding(name: str, *books: Rulebook) -> None:
    for book in books:
        if knows(book, name):
            what, key = ("input", "inputs") if name in book.inputs else ("rule", "overrides")
            raise InvalidInput(
                f"{name} would hide the {what} of that name in {book.code.id} ({book.declaration(name).title}). "
                f"Choose another name, or give it under '{key}'.",
                [name],
            )
    if "." in name:
        raise InvalidInput(f"An own name has no dot, which {name} has.", [name])
