"""What the forms for beams, combinations and sections share. Each fills in one analysis of a case file."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from types import MappingProxyType
from typing import ClassVar, NamedTuple, cast

from normverk.errors import InvalidInput, LimitExceeded
from normverk.library.rulebook import Rulebook
from normverk.model import Input, Rule
from normverk.procedures.combine.definition import PROCEDURE, TOPIC, ActionCategories
from normverk.procedures.combine.loads import KINDS
from normverk.procedures.combine.sets import set_name
from normverk.web.query import Query, under
from normverk.web.views.forms import choice_label
from normverk.web.views.typed_case import as_written

_MOST_ROWS = 30
_SPARE_ROWS = 2


class Entry(NamedTuple):
    """A field: typed in, or chosen among `options`. `blank` says what it means to leave it so."""

    key: str
    label: str
    unit: str = ""
    hint: str = ""
    options: Mapping[str, str] = MappingProxyType({})
    blank: str = ""


class Group(NamedTuple):
    """Fields under a title. With `rows`, they repeat under each of these prefixes. `folded` ones are seldom needed."""

    title: str
    entries: Sequence[Entry]
    hint: str = ""
    folded: bool = False
    rows: Sequence[str] = ()


class AnalysisForm:
    """`variants` are the forms of one kind, such as the shapes of a section, by their parameter `shape`."""

    kind: ClassVar[str]
    title: ClassVar[str]
    about: ClassVar[str]
    variants: ClassVar[Mapping[str, str]] = {}

    def __init__(self, book: Rulebook, query: Query) -> None:
        self.book = book
        self.query = query

    @classmethod
    def suits(cls, book: Rulebook) -> bool:
        """Whether a code has the rules for it."""
        raise NotImplementedError

    def groups(self) -> list[Group]:
        raise NotImplementedError

    def rules(self) -> list[str]:
        """Those whose inputs are to be asked for."""
        raise NotImplementedError

    def own_inputs(self) -> set[str]:
        """Those that the procedure sets itself."""
        raise NotImplementedError

    def seldom_needed(self, name: str) -> bool:
        """Whether an input of the code may wait under a fold until it is asked for."""
        return False

    def request(self) -> dict[str, object]:
        """The analysis, as a case file has it."""
        raise NotImplementedError

    def parameters(self) -> list[str]:
        return [row + entry.key for group in self.groups() for row in group.rows or [""] for entry in group.entries]

    def row_prefixes(self, name: str, least: int) -> list[str]:
        """Those that are filled in, and a few more."""
        numbers = [int(found[1]) for key in self.query if (found := re.match(rf"{name}([0-9]{{1,6}})\.", key))]
        if (last := max(numbers, default=0)) > _MOST_ROWS:
            raise LimitExceeded(f"The form has at most {_MOST_ROWS} rows. Go on in the case file.")
        return [f"{name}{row + 1}." for row in range(min(max(least, last + _SPARE_ROWS), _MOST_ROWS))]

    def filled_rows(self, name: str) -> dict[int, Query]:
        rows = (under(self.query, prefix) for prefix in self.row_prefixes(name, 0))
        return {number: row for number, row in enumerate(rows, 1) if row}

    def figures(self, *keys: str) -> dict[str, object]:
        """Those of the fields that are filled in."""
        return {key: as_written(self.query[key]) for key in keys if key in self.query}

    def pairs(self, key: str) -> list[list[object]]:
        """From text such as `0 1.2; 20 1.8`."""
        pairs = [part.split() for part in self.query[key].split(";") if part.strip()]
        if any(len(pair) != 2 or pair[0].endswith(",") for pair in pairs):
            raise InvalidInput("Write two numbers with a space between, and a semicolon after each pair.", [key])
        return [list(map(as_written, pair)) for pair in pairs]


def procedure_rules(book: Rulebook, procedure: str) -> list[Rule]:
    found = (rule for rule in book.rules.values() if rule.procedure == procedure)
    return [rule for rule in found if rule.held and rule.name not in book.renamed]


def sets_of(book: Rulebook) -> dict[str, Rule]:
    return {set_name(rule): rule for rule in procedure_rules(book, PROCEDURE) if rule.name.startswith(TOPIC)}


def set_entry(book: Rulebook, blank: str) -> Entry:
    options = {name: choice_label(name, rule.title) for name, rule in sets_of(book).items()}
    return Entry("set", "Set of combinations", options=options, blank=blank)


def category_inputs(book: Rulebook) -> list[Input]:
    """The inputs whose choices are the categories of actions."""
    definitions = (cast("ActionCategories", rule.definition) for rule in procedure_rules(book, PROCEDURE))
    return [book.inputs[each["input"]] for each in definitions if "input" in each]


def action_entries(book: Rulebook) -> list[Entry]:
    """What tells a combination how to treat a load."""
    categories = {
        key: choice_label(key, title) for each in category_inputs(book) for key, title in each.choices.items()
    }
    return [
        Entry("kind", "Kind", options={kind: kind for kind in KINDS}),
        *([Entry("category", "Category", options=categories)] if categories else []),
        Entry("group", "Group"),
    ]
