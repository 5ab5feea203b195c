"""The wording of rules, inputs and tables inside a record: put in, taken out again, and held against a library."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import replace

from normverk.audit.verdict import ChangedClauseData
from normverk.audit.wording_data import WordedInputData, WordedRuleData, WordedTableData, WordingData
from normverk.dates import parse_window
from normverk.errors import InvalidRules, NormverkError
from normverk.evaluation.step_data import ColumnData
from normverk.library.build import absent_case, build_input, build_rule, build_table
from normverk.library.catalogue import faults_error
from normverk.library.meaning import digest, meaning_digest, table_meaning
from normverk.library.publication import CodeInfo, Edition
from normverk.library.rulebook import Rulebook
from normverk.library.schemas import schema_faults
from normverk.library.validation import book_faults
from normverk.model import Doubt, Input, Origin, Place, PrintedTable, Rule

_PLACE = Place("The record's wording")


def embed_wording(book: Rulebook, names: Iterable[str]) -> WordingData:
    """The rules and inputs named, and all that they may use. Name the given inputs too, even the unused."""
    edition = book.edition
    wording = WordingData(
        code=book.code.id, edition=edition.id, in_force=edition.in_force.text, rules={}, inputs={}, tables={}
    )
    for name in sorted(book.closure(names)):
        declared = book.declaration(name)
        if isinstance(declared, Rule):
            wording["rules"][name] = _rule_entry(declared, wording["tables"])
            if doubts := book.doubts.get(name):
                wording["rules"][name]["doubts"] = [doubt.message for doubt in doubts]
        else:
            wording["inputs"][name] = _input_entry(declared)
    return wording


def restore_wording(wording: WordingData) -> Rulebook:
    """A rulebook from a record alone, through every check that a rule file gets."""
    if faults := schema_faults(wording, "wording", _PLACE):
        raise faults_error(
            [fault._replace(message=f"{'/'.join(map(str, at))}: {fault.message}") for at, fault in faults]
        )
    tables = {key: _table(key, entry) for key, entry in wording["tables"].items()}
    rules = {name: _rule(name, entry, tables) for name, entry in wording["rules"].items()}
    inputs = {name: _input(name, entry) for name, entry in wording["inputs"].items()}
    edition = Edition(wording["edition"], "", parse_window(wording["in_force"]))
    doubts = {
        name: [Doubt(_PLACE, message) for message in entry["doubts"]]
        for name, entry in wording["rules"].items()
        if "doubts" in entry
    }
    book = Rulebook(CodeInfo(wording["code"], ""), edition, {}, rules, inputs, doubts=doubts)
    if found := book_faults(book):
        raise faults_error(found)
    return book


def digest_faults(wording: WordingData, book: Rulebook) -> list[str]:
    """The parts whose SHA-256 is not that of their wording. `book` is the wording, restored."""
    found = {name: meaning_digest(book.declaration(name)) for name in (*book.rules, *book.inputs)}
    found |= {key: digest(table_meaning(_table(key, entry))) for key, entry in wording["tables"].items()}
    stated = {name: entry["sha256"] for name, entry in wording["rules"].items()}
    stated |= {name: entry["sha256"] for name, entry in wording["inputs"].items()}
    stated |= {name: entry["sha256"] for name, entry in wording["tables"].items()}
    return [f"The wording of {name} does not match its SHA-256." for name in found if found[name] != stated[name]]


def changed_clauses(recorded: Rulebook, today: Rulebook) -> list[ChangedClauseData]:
    """Each clause whose recorded rules, or their inputs, mean otherwise today."""

    def differs(name: str) -> bool:
        now = today.rules.get(name) or today.inputs.get(name)
        return not now or meaning_digest(now) != meaning_digest(recorded.declaration(name))

    clauses: dict[tuple[str, str], list[str]] = {}
    for name, rule in recorded.rules.items():
        if any(map(differs, [name, *(used for used in recorded.uses(name) if used in recorded.inputs)])):
            origin = today.rules.get(name, rule).origin
            clauses.setdefault((origin.code, origin.clause), []).append(name)
    return [{"code": code, "clause": clause, "rules": names} for (code, clause), names in sorted(clauses.items())]


def _rule_entry(rule: Rule, tables: dict[str, WordedTableData]) -> WordedRuleData:
    code, edition, clause = rule.origin
    entry = WordedRuleData(
        code=code, edition=edition, clause=clause, force=rule.force, sha256=meaning_digest(rule), written={}
    )
    if rule.held:
        entry["written"] = {key: value for key, value in rule.data.items() if key != "examples"}
    else:
        written = {"title": rule.title, "symbol": rule.symbol, "unit": rule.unit, "check": rule.check}
        written |= rule.bounds._asdict() | {"type": None if rule.procedure else rule.type}
        entry["written"] = {key: value for key, value in written.items() if value not in (None, "")}
        entry["written"]["missing"] = rule.cases[0].body.reason
        entry["absent"] = {"kind": rule.absence, "procedure": rule.procedure}
    if rule.lookups:
        entry["tables"] = {lookup.table.name: _enter_table(lookup.table, tables) for lookup in rule.lookups}
    return entry


def _enter_table(table: PrintedTable, tables: dict[str, WordedTableData]) -> str:
    """The table's key. Two editions or layers can each have a table of one name."""
    columns = [ColumnData(name=column.name, unit=column.unit) for column in table.columns]
    entry = WordedTableData(sha256=digest(table_meaning(table)), columns=columns, rows=list(map(list, table.rows)))
    key, copies = table.name, 1
    while tables.setdefault(key, entry) != entry:
        copies += 1
        key = f"{table.name} ({copies})"
    return key


def _input_entry(declared: Input) -> WordedInputData:
    entry: WordedInputData = {"sha256": meaning_digest(declared), "written": dict(declared.data)}
    if entry["written"].pop("choices_from", None):
        entry["written"]["choices"] = dict(declared.choices)
        entry["aliases"] = dict(declared.aliases)
    return entry


def _table(name: str, entry: WordedTableData) -> PrintedTable:
    if any(len(row) != len(entry["columns"]) for row in entry["rows"]):
        raise InvalidRules(f"{_PLACE}: A row of {name} does not have a cell for each column.")
    return build_table(name, {**entry, "file": f"{_PLACE}, {name}"})


def _rule(name: str, entry: WordedRuleData, tables: dict[str, PrintedTable]) -> Rule:
    def table(written: str) -> PrintedTable:
        if (key := entry.get("tables", {}).get(written)) not in tables:
            raise InvalidRules(f"The table {written} is not in the record.")
        return tables[key]._replace(name=written)

    origin = Origin(entry["code"], entry["edition"], entry["clause"])
    try:
        rule = build_rule(name, entry["written"], origin, entry["force"], table, _PLACE)
    except NormverkError as error:
        raise InvalidRules(f"{_PLACE}: {name}: {error}") from None
    if absent := entry.get("absent"):
        cases = (absent_case(absent["kind"], entry["written"].get("missing", "")),)
        kind = "definition" if absent["procedure"] else rule.type
        return replace(rule, cases=cases, type=kind, procedure=absent["procedure"], valid=(), held=False, data={})
    return rule


def _input(name: str, entry: WordedInputData) -> Input:
    def no_table(written: str) -> PrintedTable:
        raise InvalidRules(f"{_PLACE}: {name} must list its choices, and not name the table {written}.")

    declared = build_input(name, entry["written"], no_table, _PLACE)
    aliases = entry.get("aliases", {})
    if not set(aliases.values()) <= set(declared.choices):
        raise InvalidRules(f"{_PLACE}: An alias of {name} names none of its choices.")
    return replace(declared, aliases=aliases)
