"""Build inputs, rules and tables from data that fits the schema."""

from __future__ import annotations

from collections.abc import Iterable

from normverk.errors import InvalidRules
from normverk.library.bodies import PARSERS
from normverk.library.bodies.constant import as_value as as_value
from normverk.library.bodies.formula import as_formula
from normverk.library.bodies.lookup import TableSource, column_named
from normverk.library.bodies.no_answer import MissingBody, NotInForceBody
from normverk.model import (
    Bounds,
    Caution,
    Column,
    Input,
    Json,
    Limit,
    Origin,
    Place,
    PrintedTable,
    Reading,
    Rule,
    RuleCase,
)
from normverk.units import normalised

# Stands in for a rule or input whose fault is already reported, so that its users raise no more.
FAULTY: Json = {"title": "?", "type": "unknown", "missing": "Its file has a fault."}

_RULE_BODIES = ("value", "formula", "interval", "lookup", "cases", "missing", "procedure")
_CASE_BODIES = ("then", "value", "interval", "lookup", "missing", "refuse")


def build_table(name: str, data: Json) -> PrintedTable:
    columns = tuple(Column(column["name"], normalised(column["unit"])) for column in data["columns"])
    return PrintedTable(
        name, columns, tuple(map(tuple, data["rows"])), data.get("file", ""), tuple(data.get("lines", ()))
    )


def build_input(name: str, data: Json, tables: TableSource, place: Place) -> Input:
    listed = data.get("choices", {})
    choices = dict(listed) if isinstance(listed, dict) else dict.fromkeys(map(str, listed), "")
    aliases: dict[str, str] = {}
    if source := data.get("choices_from"):
        table = tables(source["table"])
        keys = table.cells(column_named(table, source["key"]))
        titles = table.cells(column_named(table, source["title"])) if "title" in source else [""] * len(keys)
        choices |= dict(zip(keys, titles, strict=True))
        aliases = _aliases(table, keys, source.get("aliases", ()))
    return Input(
        name=name,
        title=data["title"],
        type=data.get("type", "choice" if choices else "number"),
        unit=normalised(data.get("unit", "")),
        symbol=data.get("symbol", ""),
        note=data.get("note", ""),
        bounds=_bounds(data),
        choices=choices,
        aliases=aliases,
        default=as_value(data["default"]) if "default" in data else None,
        optional=data.get("optional", False),
        assumed=data.get("assumed", ""),
        data=data,
        place=place,
        read_as=tuple(data.get("read_as", {}).items()),
    )


def build_rule(name: str, data: Json, origin: Origin, force: str, tables: TableSource, place: Place) -> Rule:
    """`force` is the clause's, which holds unless the rule states its own."""
    return Rule(
        name=name,
        title=data["title"],
        origin=origin,
        cases=_cases(data, tables, place),
        type="definition" if "procedure" in data else data.get("type", "number"),
        unit=normalised(data.get("unit", "")),
        symbol=data.get("symbol", ""),
        note=data.get("note", ""),
        force=data.get("force", force),
        check=data.get("check", False),
        valid=tuple(Limit(as_formula(limit["when"]), limit["reason"]) for limit in data.get("valid", ())),
        bounds=_bounds(data),
        reading=Reading(**data.get("reading", {})),
        empirical=data.get("empirical", False),
        procedure=data.get("procedure", ""),
        cautions=tuple(Caution(as_formula(c["when"]), c["kind"], c["message"]) for c in data.get("cautions", ())),
        caveat=data.get("caveat", ""),
        data=data,
        place=place,
    )


def absent_case(kind: str, reason: str) -> RuleCase:
    """The one case of a rule that is not held. `kind` is `not_in_force`, or else its wording is missing."""
    return RuleCase(NotInForceBody(reason) if kind == NotInForceBody.kind else MissingBody(reason))


def _aliases(table: PrintedTable, keys: list[str], columns: Iterable[object]) -> dict[str, str]:
    aliases: dict[str, str] = {}
    for column in columns:
        for key, cell in zip(keys, table.cells(column_named(table, column)), strict=True):
            for alias in filter(None, map(str.strip, cell.split("|"))):
                if aliases.setdefault(alias, key) != key:
                    raise InvalidRules(f"'{alias}' in {table.name} names both {aliases[alias]} and {key}.")
    return aliases


def _bounds(data: Json) -> Bounds:
    return Bounds(data.get("min"), data.get("max"), data.get("above"))


def _only(data: Json, keys: Iterable[str], what: str) -> str:
    present = [key for key in keys if key in data]
    if len(present) != 1:
        raise InvalidRules(f"{what} needs exactly one of {', '.join(keys)}; it has {' and '.join(present) or 'none'}.")
    return present[0]


def _cases(data: Json, tables: TableSource, place: Place) -> tuple[RuleCase, ...]:
    kind, empirical = _only(data, _RULE_BODIES, "A rule"), data.get("empirical", False)
    if kind != "cases":
        key = "definition" if kind == "procedure" else kind
        return (RuleCase(PARSERS[kind](data[key], tables), empirical=empirical, place=place.at(key)),)
    cases = tuple(_case(case, tables, place.at("cases", n), empirical) for n, case in enumerate(data["cases"]))
    if not all(case.when for case in cases[:-1]):
        raise InvalidRules("Only the last case can be 'otherwise'.")
    return cases


def _case(data: Json, tables: TableSource, place: Place, empirical: bool) -> RuleCase:
    key = _only(data, _CASE_BODIES, "A case")
    return RuleCase(
        body=PARSERS["formula" if key == "then" else key](data[key], tables),
        when="" if data["when"] == "otherwise" else as_formula(data["when"]),
        reading=Reading(**data.get("reading", {})),
        note=data.get("note", ""),
        empirical=data.get("empirical", empirical),
        place=place,
        caveat=data.get("caveat", ""),
    )
