"""Build inputs, rules and tables from data that fits the schema."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from typing import Any

from normverk.errors import InvalidRules, suggestion
from normverk.library.cells import Interval
from normverk.model import (
    Bounds,
    Case,
    Caution,
    Column,
    Input,
    Json,
    Limit,
    Lookup,
    Origin,
    Place,
    Reading,
    Rule,
    Table,
    Value,
)
from normverk.units import normalised

# Stands in for a rule or input whose fault is already reported, so that its users raise no more.
FAULTY: Json = {"title": "?", "type": "unknown", "missing": "Its file has a fault."}

TableSource = Callable[[str], Table]

_RULE_BODIES = ("value", "formula", "interval", "lookup", "cases", "missing", "procedure")
_CASE_BODIES = ("then", "value", "interval", "lookup", "missing", "refuse")


def build_table(name: str, data: Json) -> Table:
    columns = tuple(Column(column["name"], normalised(column["unit"])) for column in data["columns"])
    return Table(name, columns, tuple(map(tuple, data["rows"])), data.get("file", ""), tuple(data.get("lines", ())))


def build_input(name: str, data: Json, tables: TableSource, place: Place) -> Input:
    listed = data.get("choices", {})
    choices = dict(listed) if isinstance(listed, dict) else dict.fromkeys(map(str, listed), "")
    aliases: dict[str, str] = {}
    if source := data.get("choices_from"):
        table = tables(source["table"])
        keys = table.cells(_column(table, source["key"]))
        titles = table.cells(_column(table, source["title"])) if "title" in source else [""] * len(keys)
        choices |= dict(zip(keys, titles, strict=True))
        for column in source.get("aliases", ()):
            for key, cell in zip(keys, table.cells(_column(table, column)), strict=True):
                for alias in filter(None, map(str.strip, cell.split("|"))):
                    if aliases.setdefault(alias, key) != key:
                        raise InvalidRules(f"'{alias}' in {table.name} names both {aliases[alias]} and {key}.")
    return Input(
        name,
        data["title"],
        data.get("type", "choice" if choices else "number"),
        normalised(data.get("unit", "")),
        data.get("symbol", ""),
        data.get("note", ""),
        _bounds(data),
        choices,
        aliases,
        as_value(data["default"]) if "default" in data else None,
        data.get("optional", False),
        data.get("assumed", ""),
        data,
        place,
    )


def build_rule(name: str, data: Json, origin: Origin, force: str, tables: TableSource, place: Place) -> Rule:
    """`force` is the clause's, which holds unless the rule states its own."""
    body = _only(data, _RULE_BODIES, "A rule")
    empirical = data.get("empirical", False)
    if body == "cases":
        cases = [_case(case, tables, place.at("cases", n), empirical) for n, case in enumerate(data["cases"])]
        if not all(case.when for case in cases[:-1]):
            raise InvalidRules("Only the last case can be 'otherwise'.")
    elif body == "procedure":
        cases = [Case(body, data["definition"], place=place.at("definition"))]
    else:
        cases = [Case(body, _content(body, data[body], tables), empirical=empirical, place=place.at(body))]
    return Rule(
        name,
        data["title"],
        origin,
        tuple(cases),
        "definition" if body == "procedure" else data.get("type", "number"),
        normalised(data.get("unit", "")),
        data.get("symbol", ""),
        data.get("note", ""),
        data.get("force", force),
        data.get("check", False),
        tuple(Limit(_formula(limit["when"]), limit["reason"]) for limit in data.get("valid", ())),
        _bounds(data),
        Reading(**data.get("reading", {})),
        empirical,
        data.get("procedure", ""),
        cautions=tuple(Caution(_formula(c["when"]), c["kind"], c["message"]) for c in data.get("cautions", ())),
        caveat=data.get("caveat", ""),
        data=data,
        place=place,
    )


def as_value(written: Any) -> Value:
    if isinstance(written, list):
        return tuple(map(float, written))
    return written if isinstance(written, bool | str) else float(written)


def _bounds(data: Json) -> Bounds:
    return Bounds(data.get("min"), data.get("max"), data.get("above"))


def _only(data: Json, keys: Iterable[str], what: str) -> str:
    present = [key for key in keys if key in data]
    if len(present) != 1:
        raise InvalidRules(f"{what} needs exactly one of {', '.join(keys)}; it has {' and '.join(present) or 'none'}.")
    return present[0]


def _formula(written: Any) -> str:
    return str(written).lower() if isinstance(written, bool) else str(written)


def _case(data: Json, tables: TableSource, place: Place, empirical: bool) -> Case:
    body = _only(data, _CASE_BODIES, "A case")
    kind = "formula" if body == "then" else body
    when = "" if data["when"] == "otherwise" else _formula(data["when"])
    content, reading = _content(kind, data[body], tables), Reading(**data.get("reading", {}))
    empirical = data.get("empirical", empirical)
    return Case(kind, content, when, reading, data.get("note", ""), empirical, place, data.get("caveat", ""))


def _content(kind: str, written: Any, tables: TableSource) -> Any:
    if kind == "formula":
        return _formula(written)
    if kind == "interval":
        high = float(written["to"]) if "to" in written else None
        return Interval(float(written["from"]), high, written.get("take", "upper"))
    return _lookup(written, tables) if kind == "lookup" else as_value(written)


def _column(table: Table, written: Any) -> str:
    """The column's name as the table spells it; letter case does not count."""
    names = [column.name for column in table.columns]
    near = [name for name in names if name.casefold() == str(written).casefold()]
    if str(written) in names or len(near) == 1:
        return str(written) if str(written) in names else near[0]
    hint = suggestion(written, names) or f" Its first row has {', '.join(names)}."
    raise InvalidRules(f"{table.name} has no column '{written}'.{hint}")


def _lookup(data: Json, tables: TableSource) -> Lookup:
    methods = [method for method in ("band", "linear", "log_log") if method in data]
    if len(methods) > 1 or not (methods or "match" in data):
        raise InvalidRules("A lookup needs 'match', or one of 'band', 'linear' and 'log_log', or both.")
    table = tables(data["table"])
    along = data[methods[0]] if methods else {}
    return Lookup(
        table,
        _column(table, data["result"]),
        data.get("title", table.name),
        {_column(table, column): _formula(formula) for column, formula in sorted(data.get("match", {}).items())},
        methods[0] if methods else "key",
        _formula(along.get("of", "")),
        tuple(_column(table, along[key]) for key in ("from", "to", "column") if key in along),
        along.get("below") == "hold",
        along.get("above") == "hold",
        data.get("take", "upper"),
    )
