"""The values in a case that a table's columns may replace, and the case with a row's values in their place."""

from __future__ import annotations

import json
from collections.abc import Mapping, Sequence

from normverk.audit.case import Case
from normverk.audit.case_parts import located
from normverk.audit.codes import knows
from normverk.audit.item_inputs import classified, is_derived
from normverk.audit.own_text import own_quantity
from normverk.audit.parts import Analysis, Given, Item, Own, origin_of, takes_results
from normverk.errors import InvalidInput
from normverk.library.rulebook import Rulebook
from normverk.library.values import is_blank
from normverk.model import Input, Json, PlainValue, Quantity
from normverk.procedures.registry import KINDS

# By name, as a case would state them.
RowValues = Mapping[str, PlainValue]

# The one input that a request may also state itself.
_SPANS = Input("spans", "Spans", "list", "m")


class CaseValues:
    """`stated` has each different value that the case gives a name, and `computed` the names that it works out."""

    def __init__(self, case: Case, books: Sequence[Rulebook]) -> None:
        self.case, self.books = case, books
        self.own: dict[str, Quantity] = {}
        self.stated: dict[str, list[object]] = {}
        self.computed: set[str] = set()
        # The inputs that take another value, by item, analysis and name.
        self._derived: set[tuple[str, str, str]] = set()
        for item in case.items:
            self._take_own_values(item)
            self._take_inputs(item.inputs, item.name, "")
            for name, analysis in item.analyses.items():
                self._take_inputs(analysis.inputs, item.name, name)
                if _states_spans(analysis.request):
                    self._state(_SPANS.name, analysis.request[_SPANS.name])
                elif _SPANS.name in analysis.request and analysis.request[_SPANS.name] != {"from": _SPANS.name}:
                    self.computed.add(_SPANS.name)
        self.computed -= set(self.stated)

    def _state(self, name: str, typed: object) -> None:
        if typed not in self.stated.setdefault(name, []):
            self.stated[name].append(typed)

    def _take_own_values(self, item: Item) -> None:
        for name, own in item.formulas.items():
            if _is_own_value(own):
                with located(own.place):
                    self.own[name] = own_quantity(name, own)
                self._state(name, self.own[name].typed)
            else:
                self.computed.add(name)

    def _take_inputs(self, inputs: Mapping[str, Given], item: str, analysis: str) -> None:
        for name, given in inputs.items():
            book = next((book for book in reversed(self.books) if knows(book, name)), self.books[-1])
            with located(given.place):
                takes_another = is_derived(classified(name, given, book, allows_arithmetic=self.case.format > 1))
            if takes_another:
                self.computed.add(name)
                self._derived.add((item, analysis, name))
            elif not is_blank(given.typed):
                self._state(name, given.typed)

    def own_inputs(self) -> dict[str, Input]:
        """The stated values that no code declares, as inputs of their type and unit."""
        own = {name: Input(name, each.title or name, type_of(each), each.unit) for name, each in self.own.items()}
        if _SPANS.name in self.stated and not any(knows(book, _SPANS.name) for book in self.books):
            own.setdefault(_SPANS.name, _SPANS)
        return own

    def require_replaceable(self, name: str) -> None:
        if name in self.computed:
            raise InvalidInput(f"The case works out {name} itself, so it cannot be given.", [name])
        if len(self.stated.get(name, ())) > 1:
            raise InvalidInput(
                f"The parts of the case give {name} different values, so one value cannot replace them. State it once, "
                "or make each an own value under 'formulas', with a column of its own, and take it with {from: NAME}.",
                [name],
            )

    def items(self, values: RowValues) -> list[Item]:
        """A value goes wherever the case states one, and else among the inputs of every item."""
        return [self._item(item, values) for item in self.case.items]

    def _item(self, item: Item, values: RowValues) -> Item:
        added = {name: Given(value, place=item.place) for name, value in values.items() if name not in self.stated}
        formulas = {
            name: own._replace(typed=values[name]) if name in values and _is_own_value(own) else own
            for name, own in item.formulas.items()
        }
        return item._replace(
            inputs=self._inputs(item.inputs, values, item.name, "") | added,
            analyses={name: self._analysis(each, values, item.name, name) for name, each in item.analyses.items()},
            formulas=formulas,
        )

    def _inputs(self, inputs: dict[str, Given], values: RowValues, item: str, analysis: str) -> dict[str, Given]:
        names = (name for name in values if name in inputs and (item, analysis, name) not in self._derived)
        return inputs | {name: inputs[name]._replace(typed=values[name]) for name in names}

    def _analysis(self, analysis: Analysis, values: RowValues, item: str, name: str) -> Analysis:
        """Without `show`, so that a result which this row lacks does not take the others with it."""
        inputs = self._inputs(analysis.inputs, values, item, name)
        return analysis._replace(inputs=inputs, request=_with_spans(analysis.request, values), show=None)

    def written(self, values: RowValues, sources: Mapping[str, str]) -> Json:
        """The case's own keys with a row's values, as a case file for that row alone would have them."""
        data: Json = json.loads(json.dumps(self.case.data))  # unlike deepcopy, it parts what YAML aliases share
        entries = {name: {"value": value, "source": sources[name]} for name, value in values.items()}
        self._write_part(data, self.case.items, entries)
        for item in self.case.items:
            self._write_part((data.get("items") or {}).get(item.name) or {}, [item], entries)
        if added := {name: entry for name, entry in entries.items() if name not in self.stated}:
            data["inputs"] = (data.get("inputs") or {}) | added
        return data

    def _write_part(self, part: Json, users: Sequence[Item], entries: Mapping[str, Json]) -> None:
        """`users` are the items that the part holds for."""
        self._write_inputs(part, users, "", entries)
        for name in entries.keys() & (part.get("formulas") or {}).keys():
            if any(_is_own_value(item.formulas[name]) for item in users):
                _put(part["formulas"], name, entries[name])
        values = {name: entry["value"] for name, entry in entries.items()}
        for name, analysis in (part.get("analyses") or {}).items():
            self._write_inputs(analysis, users, name, entries)
            analysis |= {kind: _with_spans(analysis[kind], values) for kind in KINDS if kind in analysis}

    def _write_inputs(self, part: Json, users: Sequence[Item], analysis: str, entries: Mapping[str, Json]) -> None:
        for inputs in (part.get("inputs") or {}, part.get("overrides") or {}):
            for name in entries.keys() & inputs.keys():
                if any((item.name, analysis, name) not in self._derived for item in users):
                    _put(inputs, name, entries[name])


def type_of(found: Quantity) -> str:
    types: dict[type, str] = {bool: "boolean", str: "text", tuple: "list"}
    return types.get(type(found.value), "number")


def _put(part: Json, name: str, entry: Json) -> None:
    part[name] = (part[name] if isinstance(part[name], dict) else {}) | entry


def _is_own_value(own: Own) -> bool:
    return not own.formula and not takes_results(own.typed)


def _states_spans(request: Json) -> bool:
    typed = request.get(_SPANS.name)
    return typed is not None and not origin_of(typed) and not takes_results(typed)


def _with_spans(request: Json, values: RowValues) -> Json:
    return request | {_SPANS.name: values[_SPANS.name]} if _SPANS.name in values and _states_spans(request) else request
