"""`lookup`: a value from a table, by key, by band or by interpolation."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import fields
from typing import Self

from normverk.errors import InvalidRules, suggestion
from normverk.formulas.printing import canonical
from normverk.library.bodies.formula import as_formula
from normverk.library.field_meaning import meaning_of
from normverk.library.grids import grid_layout
from normverk.model import Body, Json, Lookup, PrintedTable, Rule, Value
from normverk.model.declarations import BodyScope, Many_co, Verification
from normverk.model.printed_tables import Method

TableSource = Callable[[str], PrintedTable]

_METHOD_WORDS: dict[Method, str] = {
    "band": "by band of",
    "linear": "linear in",
    "log_log": "log-log in",
    "grid": "linear in",
}


def column_named(table: PrintedTable, written: object) -> str:
    """The column's name as the table spells it; letter case does not count."""
    names = [column.name for column in table.columns]
    near = [name for name in names if name.casefold() == str(written).casefold()]
    if str(written) in names or len(near) == 1:
        return str(written) if str(written) in names else near[0]
    hint = suggestion(written, names) or f" Its first row has {', '.join(names)}."
    raise InvalidRules(f"{table.name} has no column '{written}'.{hint}")


def _direction(written: object) -> tuple[str, bool, bool]:
    """The formula for a position, and whether the end values hold below and above the table."""
    along = written if isinstance(written, dict) else {"of": written}
    return as_formula(along.get("of", "")), along.get("below") == "hold", along.get("above") == "hold"


def _held(below: bool, above: bool) -> list[str]:
    return ["held below"] * below + ["held above"] * above


class LookupBody(Body):
    kind = "lookup"
    lookup: Lookup

    def __init__(self, lookup: Lookup) -> None:
        self.lookup = lookup
        positions = [lookup.of, lookup.across.of if lookup.across else ""]
        self.formulas = (*lookup.match.values(), *filter(None, positions))

    @classmethod
    def parse(cls, written: Json, tables: TableSource) -> Self:
        methods = [method for method in _METHOD_WORDS if method in written]
        if len(methods) > 1 or not (methods or "match" in written):
            raise InvalidRules("A lookup needs 'match', or one of 'band', 'linear', 'log_log' and 'grid', or both.")
        method: Method = methods[0] if methods else "key"
        if ("result" in written) == (method == "grid"):
            raise InvalidRules("A lookup names its 'result' column, unless it is a 'grid', which reads them all.")
        table, along = tables(written["table"]), written.get(method, {})
        match = {column_named(table, key): as_formula(each) for key, each in sorted(written.get("match", {}).items())}
        if method == "grid":
            corner, across = grid_layout(table, match, *_direction(along["columns"]))
            result, columns, along = across.headings[0], [corner], along["rows"]
        else:
            result, across = column_named(table, written["result"]), None
            columns = [column_named(table, along[key]) for key in ("from", "to", "column") if key in along]
        of, hold_below, hold_above = _direction(along)
        lookup = Lookup(
            table=table,
            result=result,
            title=written.get("title", table.name),
            match=match,
            method=method,
            of=of,
            columns=tuple(columns),
            hold_below=hold_below,
            hold_above=hold_above,
            take=written.get("take", "upper"),
            across=across,
        )
        return cls(lookup)

    def evaluate(self, scope: BodyScope[Many_co], rule: Rule) -> Value | Many_co:
        return scope.look_up(rule, self.lookup)

    def verify(self, check: Verification, rule: Rule) -> None:
        check.require_lookup(self.lookup)

    def describe(self) -> Json:
        lookup = self.lookup
        described = {each.name: getattr(lookup, each.name) for each in fields(lookup) if each.name != "across"}
        described |= {"columns": list(lookup.columns), "table": {"name": lookup.table.name} | lookup.table.to_dict()}
        return described | ({"across": meaning_of(lookup.across)} if lookup.across else {})

    def summary(self, rule: Rule) -> str:
        lookup, across = self.lookup, self.lookup.across
        by = [f"where {column} = {canonical(formula)}" for column, formula in lookup.match.items()]
        if lookup.of:
            along = "" if across or lookup.columns == ("from", "to") else f" (column {' to '.join(lookup.columns)})"
            by.append(f"{_METHOD_WORDS[lookup.method]} {canonical(lookup.of)}{along}")
        by += _held(lookup.hold_below, lookup.hold_above)
        if across:
            by += [f"and across in {canonical(across.of)}", *_held(across.hold_below, across.hold_above)]
        by += ["the lower end"] * (lookup.take == "lower")
        return f"{lookup.title if across else f'{lookup.result} of {lookup.title}'}, {', '.join(by)}"

    def meaning(self) -> Json:
        """Only the columns that it reads count, and the order of rows only where the method depends on it."""
        lookup = self.lookup
        read = [*lookup.match, *lookup.columns, *lookup.results, "reading"]
        rows = zip(*map(lookup.table.cells, read), strict=True)
        return meaning_of(lookup) | {
            "match": [canonical(formula) for formula in lookup.match.values()],
            "hold": [lookup.hold_below, lookup.hold_above],
            "rows": sorted(rows, key=lambda row: row[: len(lookup.match)]),
        }

    def texts(self) -> list[str]:
        return self.lookup.table.cells(self.lookup.result)
