"""Decide which column feeds which input, and in what unit."""

from __future__ import annotations

import difflib
import re
from collections.abc import Collection, Mapping, Sequence
from typing import NamedTuple

from normverk import remedies
from normverk.batch.request import TableRequest
from normverk.errors import InvalidInput, UnknownName, quoted, suggestion
from normverk.library.rulebook import Rulebook
from normverk.model import Input, Notice, Rule
from normverk.tabular.cell_values import tidy
from normverk.tabular.headers import Head, folded, is_unit, read_head, spellings, units_mentioned, with_bare_unit
from normverk.units import conversion, normalised, typed_unit

REMARK_COLUMNS = ("edition", "warnings", "error")


class Binding(NamedTuple):
    """`unit` is that of the column's plain numbers; blank for the input's own."""

    name: str
    position: int
    unit: str = ""


class Matching(NamedTuple):
    """`bindings` are in the table's order. `notices` go with every answer, and `notes` concern the table alone."""

    bindings: list[Binding]
    date_position: int | None
    notices: list[Notice]
    notes: list[str]


def reachable(books: Sequence[Rulebook], rules: Sequence[str]) -> dict[str, Input | Rule]:
    """The inputs and rules that the asked rules may use in any edition, as the newest of those declares them."""
    for name in rules:
        rule = next((book for book in books if name in book.rules), books[-1]).rule(name)
        if rule.procedure:
            raise InvalidInput(f"{rule.cited} is data for the {rule.procedure} procedure, and has no single value.")
    reached = ((book, book.closure(name for name in rules if name in book.rules)) for book in books)
    return {name: book.declaration(name) for book, names in reached for name in names}


def expected_headers(books: Sequence[Rulebook], request: TableRequest) -> list[str]:
    named = [*request.columns.values(), *filter(None, [request.date_column])]
    return [*(name for name in reachable(books, request.rules) if name not in request.columns), *map(tidy, named)]


def match_columns(
    heads: Sequence[Head],
    books: Sequence[Rulebook],
    request: TableRequest,
    declared: Mapping[str, Input | Rule],
    kept: Collection[str] = (),
) -> Matching:
    """`declared` is all that a column may give. Those `kept` have a value in a case file, should no column give one."""
    bindings, notes = _named_columns(heads, books, request, declared)
    date_position = None if request.date_column is None else _find(heads, request.date_column)[0]
    taken = {binding.position for binding in bindings.values()}
    free = {position: head for position, head in enumerate(heads) if position not in taken}
    others = {name: declaration for name, declaration in declared.items() if name not in bindings}
    is_output = {head.text for head in heads} >= set(REMARK_COLUMNS)
    for name, found in _headed_as(others, free, books).items():
        if is_output and isinstance(declared[name], Rule):
            remedy = f"To use it, name it {remedies.BY_COLUMN}."
            notes.append(f"{name} is taken as an earlier result, not as an override. {remedy}")
        elif len(found) > 1:
            both = " and ".join(_shown(heads[position]) for position in found)
            remedy = f"Remove one, or choose {remedies.BY_COLUMN}."
            raise InvalidInput(f"The columns {both} could each be {name}. {remedy}", [name])
        else:
            bindings[name] = _bind(declared[name], found[0], heads[found[0]], "")
    notes += _notes_on_values(request.inputs, declared, bindings)
    lacking = [each for name, each in declared.items() if name not in bindings and name not in request.inputs]
    read = {date_position, *(binding.position for binding in bindings.values())}
    notices = _near_misses(lacking, [head for position, head in free.items() if position not in read], books, kept)
    return Matching(sorted(bindings.values(), key=lambda binding: binding.position), date_position, notices, notes)


def _named_columns(
    heads: Sequence[Head], books: Sequence[Rulebook], request: TableRequest, declared: Mapping[str, Input | Rule]
) -> tuple[dict[str, Binding], list[str]]:
    """Those that the user named with --column, and notes on any that the rules do not use."""
    bindings, notes = {}, []
    for typed, header in request.columns.items():
        name = typed if typed in declared else _name_in_use(typed, books)
        declaration = declared.get(name) or books[-1].declaration(name)
        position, stated_unit = _find(heads, header)
        if name in declared:
            bindings[name] = _bind(declaration, position, heads[position], stated_unit)
        else:
            notes.append(f"The column {_shown(heads[position])} is not read: the rules asked for do not use {name}.")
    return bindings, notes


def _name_in_use(name: str, books: Sequence[Rulebook]) -> str:
    return next((book.renamed[name] for book in reversed(books) if name in book.renamed), name)


def _headed_as(names: Collection[str], heads: Mapping[int, Head], books: Sequence[Rulebook]) -> dict[str, list[int]]:
    """For each name that some headers spell, their positions. A renamed rule answers to its other name too."""
    spelled = {position: spellings(head) for position, head in heads.items()}
    found = {}
    for name in names:
        forms = {folded(name), *(folded(old) for book in books for old, new in book.renamed.items() if new == name)}
        if positions := [position for position, own in spelled.items() if own & forms]:
            found[name] = positions
    return found


def _notes_on_values(given: Collection[str], declared: Collection[str], bound: Collection[str]) -> list[str]:
    both = "{} has both a column and a value for all rows. The value fills only its blank cells."
    unread = "The value of {} is not read: the rules asked for do not use it."
    notes = [both.format(name) for name in declared if name in bound and name in given]
    return notes + [unread.format(name) for name in given if name not in declared and "." not in name]


def _near_misses(
    lacking: Sequence[Input | Rule], heads: Sequence[Head], books: Sequence[Rulebook], kept: Collection[str]
) -> list[Notice]:
    known = {folded(name) for book in books for name in (*book.inputs, *book.rules)}
    unknown = [head for head in heads if not spellings(head) & known]
    return [_near_miss(each, head, kept) for each in lacking for head in unknown if _is_near(each, head)]


def _shown(head: Head) -> str:
    return quoted(tidy(head.text))


def _find(heads: Sequence[Head], header: str) -> tuple[int, str]:
    """The column with a header, and the unit if the user adds one that the header lacks: `Width [mm]`."""
    asked = read_head(header)
    trials = [
        ("", [head.text == asked.text for head in heads]),
        ("", [folded(head.text) == folded(asked.text) for head in heads]),
        ("", [folded(asked.text) in spellings(head) for head in heads]),
        (asked.unit, [bool(asked.unit) and folded(asked.name) in spellings(head) for head in heads]),
    ]
    for unit, fits in trials:
        if sum(fits) == 1:
            return fits.index(True), unit
        if any(fits):
            raise InvalidInput(f"{sum(fits)} columns are named {quoted(header)}. Give the whole header, or rename one.")
    names = [tidy(head.text) for head in heads if head.text]
    hint = suggestion(header, names) or f" The columns are {', '.join(names[:30])}{', ...' if names[30:] else '.'}"
    raise UnknownName(f"The table has no column {quoted(header)}.{hint}")


def _bind(declared: Input | Rule, position: int, head: Head, stated_unit: str) -> Binding:
    name = declared.name
    if declared.type not in {"number", "integer", "list"}:
        return Binding(name, position)
    words = []
    if folded(head.text) != folded(name):
        head, words = with_bare_unit(head), units_mentioned(head.text)
    mentioned = [unit for unit in (*words, head.unit_above) if _fits(unit, declared)]
    likely = mentioned[0] if mentioned else declared.unit or "-"
    remedy = remedies.STATE_COLUMN_UNIT.format(name=name, header=tidy(head.text), unit=likely)
    if stated_unit and is_unit(head.unit) and _fits(head.unit, declared) and not _same(head.unit, stated_unit):
        raise InvalidInput(f"The column {_shown(head)} is in {head.unit}, not in {stated_unit}.", [name])
    unit = stated_unit or head.unit
    for other in () if unit else mentioned:
        if not _same(other, declared.unit):
            where = "above the header" if other == head.unit_above else "within the header"
            raise InvalidInput(
                f"The unit {other} stands {where}, and may or may not cover {_shown(head)}. {remedy}", [name]
            )
    try:
        conversion(typed_unit(unit or declared.unit, declared.unit), declared.unit)
    except InvalidInput as error:
        raise InvalidInput(f"The column {_shown(head)} cannot give {name}: {error} {remedy}", [name]) from None
    return Binding(name, position, unit)


def _same(unit: str, other: str) -> bool:
    return normalised(unit) == normalised(other)


def _fits(unit: str, declared: Input | Rule) -> bool:
    try:
        return bool(unit and conversion(unit, declared.unit))
    except InvalidInput:
        return False


def _words(text: str) -> list[str]:
    return re.findall(r"[^\W_]+", text.casefold())


def _is_near(declared: Input | Rule, head: Head) -> bool:
    """A slip of the pen, the input's title, or its name with words added or left out."""
    ours, theirs = _words(declared.name), _words(head.name[:100])
    likeness = difflib.SequenceMatcher(None, "".join(ours), "".join(theirs)).ratio()
    if isinstance(declared, Rule):
        return likeness >= 0.9
    shares_words = len("".join(theirs)) > 3 and (set(ours) <= set(theirs) or set(theirs) <= set(ours))
    return likeness >= 0.75 or shares_words or theirs == _words(declared.title)


def _near_miss(declared: Input | Rule, head: Head, kept: Collection[str]) -> Notice:
    if declared.name in kept:
        outcome = "has the case's own value in every row"
    elif isinstance(declared, Rule):
        outcome = "is worked out by its rule"
    else:
        outcome = "is not given" if declared.default is None else "takes its default"
    return Notice(
        "column",
        f"The column {_shown(head)} is not read, and {declared.name} {outcome}. "
        f"If they are the same, {remedies.NAME_THAT_COLUMN.format(name=declared.name, header=tidy(head.text))}",
    )
