"""A rule's wording, as the templates ask for it: typeset formulas, what they name, and where it is written."""

from __future__ import annotations

from contextlib import suppress
from functools import cached_property
from pathlib import Path
from typing import NamedTuple

from markupsafe import Markup

from normverk.api.library import Library
from normverk.document import figures, mathml
from normverk.errors import NormverkError
from normverk.evaluation.substitution import symbols_of
from normverk.files import bundled_root
from normverk.library.publication import Clause
from normverk.library.rulebook import Rulebook
from normverk.model import Input, Lookup, Place, Rule
from normverk.web.links import Links
from normverk.web.views.tables import TableView, plots_of


class Counterpart(NamedTuple):
    """The same rule in an older or a newer code. `link` is blank if the library lacks that code."""

    relation: str
    label: str
    link: str


class Wording:
    """Serves one page, on which a table that several rules share is printed once."""

    def __init__(self, book: Rulebook, links: Links, library: Library) -> None:
        self.library = library
        self.book = book
        self.links = links
        self._printed: set[object] = set()

    def formula(self, text: str) -> Markup:
        return mathml.formula(text, symbols_of(self.book, text))

    def terms(self, rule: Rule) -> list[Input | Rule]:
        return [self.book.declaration(name) for name in self.book.uses(rule.name)]

    def users(self, rule: Rule) -> list[Rule]:
        users = (user for name in (rule.name, *self.other_names(rule)) for user in self.book.used_by(name))
        return [self.book.rules[name] for name in users if name not in self.book.renamed]

    def other_names(self, rule: Rule) -> list[str]:
        return [other for other, name in self.book.renamed.items() if name == rule.name]

    def counterparts(self, rule: Rule) -> list[Counterpart]:
        found = []
        if older := rule.data.get("succeeds"):
            code, _, name = older.partition(":")
            link = Links(code, {}).rule(name) if code in self.library.codes() else ""
            found.append(Counterpart("Succeeds", f"{code}: {name}", link))
        for code, newer in self._successors.get(f"{self.book.code.id}:{rule.name}", ()):
            found.append(Counterpart("Succeeded by", f"{code}: {newer.title}", Links(code, {}).rule(newer.name)))
        return found

    @cached_property
    def _successors(self) -> dict[str, list[tuple[str, Rule]]]:
        found: dict[str, list[tuple[str, Rule]]] = {}
        # Only the code that is named as the successor: after an edit, reading them all would keep the page waiting.
        with suppress(NormverkError):
            for layer in self.library.catalogue.history(self.book.code.superseded_by).books[-1].layers:
                for rule in layer.rules.values():
                    if rule.origin.code == layer.code.id and "succeeds" in rule.data:
                        found.setdefault(rule.data["succeeds"], []).append((layer.code.id, rule))
        return found

    def constant(self, rule: Rule) -> str:
        """The value of a rule that is a plain one, and needs no warning beside it; otherwise blank."""
        first = rule.cases[0]
        if "uncertain" in (rule.reading.status, first.reading.status):
            return ""
        value = first.body.constant
        if value is None or isinstance(value, str) or first.when or rule.valid:
            return ""
        return figures.amount(value, rule.unit, digits=7)

    def table(self, rule: Rule, lookup: Lookup) -> TableView | None:
        """None if the page already has it."""
        if lookup.table in self._printed:
            return None
        self._printed.add(lookup.table)
        return TableView(lookup.table, [(rule, lookup)])

    def plots(self, rule: Rule, lookup: Lookup) -> list[Markup]:
        fresh = [plot for plot in plots_of(lookup, rule.type) if plot not in self._printed]
        self._printed.update(fresh)
        return fresh

    def clause_of(self, rule: Rule) -> Clause | None:
        layer = self._layer(rule)
        return layer.clauses.get(rule.origin.clause) if layer else None

    def clause_link(self, rule: Rule) -> str:
        layer = self._layer(rule)
        links = Links.in_edition(layer.code.id, layer.edition.id) if layer and layer is not self.book else self.links
        return links.clause(rule.origin.clause)

    def cited(self, rule: Rule) -> str:
        own = rule.origin.code == self.book.code.id
        return f"{'' if own else rule.origin.code + ' '}§\u00a0{rule.origin.clause}"

    def file(self, place: Place) -> str:
        """A bundled file from the library's root; the user's own in full, to be opened in an editor."""
        path, bundled = Path(place.file), bundled_root()
        is_bundled = any(path.is_relative_to(bundled / tree) for tree in ("rules", "tables"))
        return str(Place(path.relative_to(bundled).as_posix(), place.line) if is_bundled else place)

    def _layer(self, rule: Rule) -> Rulebook | None:
        return next((layer for layer in self.book.layers if layer.code.id == rule.origin.code), None)
