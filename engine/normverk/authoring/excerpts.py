"""Copies of clauses, rules and tables in their present wording, for an amendment to edit."""

from __future__ import annotations

import re
from collections.abc import Iterable
from dataclasses import dataclass, field
from pathlib import Path

from normverk.authoring.examples import example_problem
from normverk.authoring.quoted_numbers import numbers_of, quoted_numbers
from normverk.errors import InvalidInput, UnknownName, quoted, suggestion
from normverk.files import read_bytes
from normverk.library.publication import Clause
from normverk.library.restating import lasting_keys
from normverk.library.rulebook import Rulebook
from normverk.model import Json, PrintedTable, Rule

# What an amendment of one rule is likely to touch. The rest is kept without being named.
_EDITED_KEYS = ("value", "formula", "interval", "cases", "missing", "procedure", "definition", "valid", "examples")


@dataclass
class _Wanted:
    """A clause to copy `whole`, or some of its rules: those that were `named`, and those that only read a table."""

    clause: Clause
    whole: bool = False
    named: set[str] = field(default_factory=set)
    reading: set[str] = field(default_factory=set)


class Excerpt:
    """`names` are clauses, rules or tables of the book."""

    def __init__(self, book: Rulebook, names: Iterable[str]) -> None:
        self.book = book
        self.rules = [rule for rule in book.rules.values() if rule.held and rule.name not in book.renamed]
        self.wanted: dict[tuple[str, str], _Wanted] = {}
        self.tables: dict[str, PrintedTable] = {}
        for name in names:
            self._add(name)

    def topics(self) -> dict[str, Json]:
        """The content of each rule file. A clause goes into a file named as the one that it comes from."""
        topics: dict[str, Json] = {}
        for wanted in self.wanted.values():
            topic = topics.setdefault(Path(wanted.clause.place.file).name, {"clauses": []})
            topic["clauses"].append(self._entry(wanted))
        # An input that takes its choices from a table must follow it, or a new row could not be chosen.
        inputs = {
            name: each.data
            for name, each in self.book.inputs.items()
            if each.data.get("choices_from", {}).get("table") in self.tables
        }
        if inputs:
            first = next(iter(topics))
            topics[first] = {"inputs": inputs} | topics[first]
        return topics

    def table_files(self) -> dict[str, bytes]:
        return {name: read_bytes(table.file) for name, table in self.tables.items()}

    def _add(self, name: str) -> None:
        rule = self.book.rules.get(self.book.renamed.get(name, name))
        if clause := next((layer.clauses[name] for layer in self.book.layers if name in layer.clauses), None):
            self._want(clause).whole = True
            for table in (lookup.table for each in self._rules_of(clause) for lookup in each.lookups):
                self._copy(table)
        elif rule and rule.held:
            self._want(self._clause_of(rule)).named.add(rule.name)
            for lookup in rule.lookups:
                self._add_table(lookup.table)
        else:
            self._add_table(self._table(name))

    def _add_table(self, table: PrintedTable) -> None:
        self._copy(table)
        for rule in self.rules:
            if any(lookup.table.file == table.file for lookup in rule.lookups):
                self._want(self._clause_of(rule)).reading.add(rule.name)

    def _table(self, name: str) -> PrintedTable:
        """By its file's name, its printed title, or the number in either."""
        lookups = [lookup for rule in self.rules for lookup in rule.lookups]
        typed = Path(name).name.casefold()
        found = {each.table.file: each.table for each in lookups if typed in _table_names(each.table.name, each.title)}
        if len(found) > 1:
            raise InvalidInput(f"{quoted(name)} fits {' and '.join(found)}. Name the file, or a rule that reads it.")
        if not found:
            known = [*self.book.clauses, *(rule.name for rule in self.rules), *(each.table.name for each in lookups)]
            raise UnknownName(
                f"{self.book.code.id} {self.book.edition.id} has no clause {quoted(name)} to copy, and no such rule or "
                f"table.{suggestion(name, known)} To add a clause, leave it out here and write it in the new folder."
            )
        return next(iter(found.values()))

    def _copy(self, table: PrintedTable) -> None:
        first = self.tables.setdefault(table.name, table)
        if (first.columns, first.rows) != (table.columns, table.rows):
            raise InvalidInput(
                f"These clauses read two different tables named {table.name}: {first.file} and "
                f"{table.file}. Leave out one clause here, and copy it with its table under another name."
            )

    def _want(self, clause: Clause) -> _Wanted:
        return self.wanted.setdefault((clause.origin.code, clause.id), _Wanted(clause))

    def _clause_of(self, rule: Rule) -> Clause:
        return next(each for each in self.book.layers if each.code.id == rule.origin.code).clauses[rule.origin.clause]

    def _rules_of(self, clause: Clause) -> list[Rule]:
        """Without those that a layer above has replaced."""
        rules = (self.book.rules[name] for name in clause.rules)
        return [rule for rule in rules if rule.held and rule.origin.code == clause.origin.code]

    def _entry(self, wanted: _Wanted) -> Json:
        clause = wanted.clause
        rules = [rule for rule in self._rules_of(clause) if wanted.whole or rule.name in wanted.named | wanted.reading]
        written = {rule.name: self._written(rule) for rule in rules}
        if clause.origin.code != self.book.code.id:
            change = "amend" if clause.id in self.book.clauses else "add"
            return _whole_entry(clause, written, {"change": change, "earlier": "base"})
        if wanted.whole:
            return _whole_entry(clause, written, {"change": "replace"})
        named = [rule for rule in rules if rule.name in wanted.named]
        summary = {"summary": clause.summary} if _quotes_any(clause, named) else {}
        parts = {name: _edited_keys(data, is_named=name in wanted.named) for name, data in written.items()}
        return {"clause": clause.id, "change": "amend", **summary, "rules": parts}

    def _written(self, rule: Rule) -> Json:
        """Without the examples that later changes have outdated."""
        examples = [each for each in rule.data.get("examples", ()) if not example_problem(self.book, rule, each)]
        return lasting_keys(rule.data) | ({"examples": examples} if examples else {})


def _quotes_any(clause: Clause, rules: list[Rule]) -> bool:
    spelt = quoted_numbers(clause.summary)
    return any(number in spelt for rule in rules for number in numbers_of(rule))


def _edited_keys(written: Json, *, is_named: bool) -> Json:
    return {key: written[key] for key in (_EDITED_KEYS if is_named else ("examples",)) if key in written}


def _table_names(file_name: str, title: str) -> set[str]:
    stem, title = Path(file_name).stem.casefold(), title.casefold()
    numbers = re.findall(r"^\d[\w.]*", stem) + re.findall(r"^\w+ (\w*\d[\w.:()-]*?)[,:]?(?: |$)", title)
    return {file_name.casefold(), stem, title, *numbers, *(f"table {number}" for number in numbers)}


def _whole_entry(clause: Clause, rules: Json, change: dict[str, str]) -> Json:
    optional = {
        "original_title": clause.original_title,
        "terms": list(clause.terms),
        "page": int(clause.page) if clause.page.isdecimal() else clause.page,
        "settles": list(clause.settles),
        "summary": clause.summary,
        "advice": clause.advice,
        "reading": clause.reading._asdict() if clause.reading.reason else None,
        "rules": rules,
    }
    entry = {"clause": clause.id, "title": clause.title, **change, "force": clause.force}
    return entry | {key: value for key, value in optional.items() if value}
