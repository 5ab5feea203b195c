"""What is worked out for each row of an uploaded table: some rules, or a whole case."""

from __future__ import annotations

from pathlib import Path

from normverk.api.batch import BatchRun, run_batch
from normverk.api.inventory import run_inventory
from normverk.api.library import Library
from normverk.audit.case import read_case
from normverk.audit.codes import LibraryChooser
from normverk.batch.case_evaluator import PreparedCase
from normverk.batch.case_inputs import replaceable
from normverk.batch.column_matching import reachable
from normverk.batch.request import TableOptions, make_case_request
from normverk.errors import MissingInput
from normverk.library.rulebook import Rulebook
from normverk.web.query import INPUT, SELECTION, Query, under
from normverk.web.views.forms import Form, read_field
from normverk.web.views.matching import ColumnForm

FURTHER = "also."

_MOST_RULES = 20


def rule_choices(book: Rulebook) -> dict[str, str]:
    rules = (rule for rule in book.rules.values() if rule.held and not rule.procedure and rule.name not in book.renamed)
    return {rule.name: f"{rule.title} ({rule.name})" for rule in rules if book.open_inputs(rule.name)}


class RuleWork:
    """`choices` are the rules that may be added."""

    def __init__(self, library: Library, query: Query) -> None:
        if "rule" not in query:
            raise MissingInput("Choose a rule.")
        self._library, self._query = library, query
        self._code, _, first = query["rule"].partition(":")
        books = library.catalogue.history(self._code).books
        self.rules = list(dict.fromkeys([first, *under(query, FURTHER).values()]))[:_MOST_RULES]
        self.choices = rule_choices(books[-1])
        declared = reachable(books, self.rules)
        given = {name: typed for name, typed in under(query, INPUT).items() if name in declared}
        # A row's date may choose any edition, so the form has the inputs of them all, as the newest declares each.
        forms = (Form(book, [rule for rule in self.rules if rule in book.rules], given, INPUT) for book in books)
        self.form = ColumnForm({name: field for form in forms for name, field in form.fields.items()}, query)

    def run(self, table: Path, out: Path, options: TableOptions) -> BatchRun:
        code = self._library.code(self._code, *map(self._query.get, SELECTION))
        return run_batch(code, self.rules, table, out, **options)


class CaseWork:
    def __init__(self, library: Library, query: Query, case: Path) -> None:
        self._library, self._query, self._case = library, query, case
        read = read_case(case)
        prepared = PreparedCase(read, LibraryChooser(library.catalogue, read.known_on).history, make_case_request())
        declared, stated = replaceable(prepared.values, prepared.books, prepared.request), prepared.values.stated
        fields = {
            name: read_field(INPUT + name, declared[name], query.get(INPUT + name, ""))
            for name in sorted(declared, key=lambda name: name not in stated)
        }
        self.form = ColumnForm(fields, query, {name: " or ".join(map(str, own)) for name, own in stated.items()})

    def run(self, table: Path, out: Path, options: TableOptions) -> BatchRun:
        on, shared = self._query.get("on"), self.form.shared
        # One process, since a server's requests would otherwise each take every core.
        return run_inventory(self._case, table, out, workers=1, library=self._library, on=on, shared=shared, **options)
