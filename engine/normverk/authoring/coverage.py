"""The coverage page: what each code holds, every reading that is not `printed`, and every gap.

`python -m normverk.authoring.coverage FILE` writes it.
"""

from __future__ import annotations

import re
import sys
from collections.abc import Iterable, Iterator, Sequence
from operator import methodcaller

from normverk.evaluation.calculation import read_inputs
from normverk.evaluation.scope import Scope
from normverk.files import write_whole
from normverk.library.catalogue import Catalogue
from normverk.library.editions import clause_order
from normverk.library.history import History
from normverk.library.meaning import prose
from normverk.library.prepared import prepare
from normverk.library.rulebook import Rulebook
from normverk.library.standing import layers_caveat
from normverk.model import Lookup, Reading, Rule, RuleCase

_INTRODUCTION = """\
# Coverage

Generated from the rule files by `make coverage-page`; a test keeps it current. Counts span all editions of a code.
The transcriptions and readings are model-made from scans, and were not checked against paper originals.
[The rule format](rule-format.md#rules) explains each status. A gap answers `not_in_source` until you give the value.
"""

# A clause, a status or "missing", and a reason.
Remark = tuple[str, str, str]


def coverage_page(catalogue: Catalogue) -> str:
    totals: list[list[str]] = []
    sections: list[str] = []
    for history in map(catalogue.history, catalogue.ids()):
        code, rules = history.code, _own_rules(history)
        remarks = _remarks(history, rules)
        readings = [(*remark, names) for remark, names in remarks.items() if remark[1] != "missing"]
        gaps = [(clause, reason, names) for (clause, status, reason), names in remarks.items() if status == "missing"]
        clauses = {clause for book in history.books for clause in book.clauses}
        tables = {lookup.table.file for rule in rules for lookup in rule.lookups}
        uncertain = sum(status == "uncertain" for _, status, _, _ in readings)
        counts = (history.books, clauses, {rule.name for rule in rules}, tables, readings)
        totals.append([f"[`{code.id}`](#{code.id})", *map(str, [*map(len, counts), uncertain, len(gaps)])])
        sections += ["", f"## {code.id}", "", f"{_escaped(code.title)}. {_escaped(code.description)}".strip()]
        sections += ["", _escaped(caveat)] if (caveat := layers_caveat([code])) else []
        sections += _table(["Edition", "In force from", "Wording not held"], _edition_rows(history))
        sections += _table(["Gap in clause", "Reason", "Rules"], gaps)
        sections += _table(["Reading in clause", "Status", "Reason", "Rules"], readings)
    header = ["Code", "Editions", "Clauses", "Rules", "Tables", "Readings not printed", "Of them uncertain", "Gaps"]
    summary = ["| " + " | ".join(row) + " |" for row in (header, ["---"] * len(header), *totals)]
    return "\n".join([_INTRODUCTION, *summary, *sections]) + "\n"


def _own_rules(history: History) -> list[Rule]:
    return [rule for book in history.books for rule in book.rules.values() if book.states(rule)]


def _edition_rows(history: History) -> Iterator[list[str]]:
    for book in history.books:
        unheld = [clause for clause, absence in book.absent.items() if absence.kind == "not_in_source"]
        unheld.sort(key=lambda clause: clause_order(clause, history.code))
        yield [book.edition.id, book.edition.in_force.text, ", ".join(unheld)]


def _is_ruled_out(book: Rulebook, rule: Rule, case: RuleCase, keys: dict[str, str]) -> bool:
    """Whether the row's own keys send the rule elsewhere, as in a table with a column for each kind of row."""
    scope = Scope(book, read_inputs(book, {name: key for name, key in keys.items() if name in book.inputs}))
    scope.rule = rule
    conditions = filter(None, [case.when, *(limit.when for limit in rule.valid)])
    return any(scope.probe(methodcaller("run", condition))[0][0] is False for condition in conditions)


def _rule_remarks(book: Rulebook, rule: Rule) -> Iterator[Reading]:
    yield rule.reading
    for case in rule.cases:
        yield case.reading
        for lookup in case.body.lookup.one_way if case.body.lookup else ():
            yield from _row_remarks(book, rule, case, lookup)
    yield from (Reading("missing", gap) for gap in rule.gaps)


def _row_remarks(book: Rulebook, rule: Rule, case: RuleCase, lookup: Lookup) -> Iterator[Reading]:
    table = prepare(lookup, rule.type)
    for row, (value, reading) in enumerate(zip(table.values, table.readings, strict=True)):
        where = f"{lookup.title}, row {lookup.table.rows[row][0]}"
        reason = table.notes[row] or reading.reason or "The cell is blank."
        keys = {name: lookup.table.cells(column)[row] for column, name in lookup.match.items()}
        if value is None and not _is_ruled_out(book, rule, case, keys):
            yield Reading("missing", f"{where}: {reason}")
        elif value is not None and reading.reason:
            yield Reading(reading.status, f"{where}: {reading.reason}")


def _remarks(history: History, rules: list[Rule]) -> dict[Remark, set[str]]:
    """The rules that each remark concerns, in the order of the clauses."""
    found: dict[Remark, set[str]] = {}
    for clause in (clause for book in history.books for clause in book.clauses.values()):
        found.setdefault((clause.id, *clause.reading), set())
    for rule in rules:
        for reading in _rule_remarks(history.book(rule.origin.edition), rule):
            found.setdefault((rule.origin.clause, *reading), set()).add(rule.name)
    order = sorted(found, key=lambda remark: clause_order(remark[0], history.code))
    return {remark: found[remark] for remark in order if remark[1] != "printed"}


def _escaped(text: str) -> str:
    return re.sub(r"[|*<_]", r"\\\g<0>", prose(text))


def _table(header: list[str], rows: Iterable[Sequence[str | set[str]]]) -> list[str]:
    def cell(content: str | set[str]) -> str:
        return _escaped(content) if isinstance(content, str) else ", ".join(f"`{name}`" for name in sorted(content))

    lines = ["| " + " | ".join(map(cell, row)) + " |" for row in (header, ["---"] * len(header), *rows)]
    return ["", *lines] if len(lines) > 2 else []


if __name__ == "__main__":
    write_whole(sys.argv[1], coverage_page(Catalogue()))
