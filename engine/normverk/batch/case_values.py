"""The values in a case that a table's columns may replace, and the case with a row's values in their place."""

from __future__ import annotations

import json
from collections.abc import Iterator, Mapping, Sequence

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

# By name, as a case would state them. None takes the case's own value away.
RowValues = Mapping[str, PlainValue | None]


class CaseValues:
    """`stated` has each different value that the case gives a name, and `computed` the names that it works out.

    A value stands among the inputs, the own values, or in a request under the name of an input, as `spans` does.
    """

    def __init__(self, case: Case, books: Sequence[Rulebook]) -> None:
        self.case = case
        self.own: dict[str, Quantity] = {}
        self.stated: dict[str, list[object]] = {}
        computed = set()
        # An input that takes another value is known by its place, since items may differ in that.
        self._derived: set[tuple[str, str, str]] = set()
        for item in case.items:
            computed |= {name for name, own in item.formulas.items() if not self._take_own(name, own)}
            for analysis, name, given in _inputs(item, books):
                book = next((book for book in reversed(books) if knows(book, name)), books[-1])
                if _takes_another(name, given, book, case):
                    computed.add(name)
                    self._derived.add((item.name, analysis, name))
                elif not is_blank(given.typed):
                    self._state(name, given.typed)
        self.computed = computed - set(self.stated)
        self._in_requests = {name for name in self.stated if any(name in book.inputs for book in books)}

    def _state(self, name: str, typed: object) -> None:
        if typed not in self.stated.setdefault(name, []):
            self.stated[name].append(typed)

    def _take_own(self, name: str, own: Own) -> bool:
        if _is_own_value(own):
            with located(own.place):
                self.own[name] = own_quantity(name, own)
            self._state(name, self.own[name].typed)
        return _is_own_value(own)

    def own_inputs(self) -> dict[str, Input]:
        """Each own value, declared as an input of its type and unit."""
        return {name: Input(name, each.title or name, type_of(each), each.unit) for name, each in self.own.items()}

    def require_replaceable(self, name: str) -> None:
        if name in self.computed:
            raise InvalidInput(f"The case works out {name} itself, so it cannot be given.", [name])
        if len(self.stated.get(name, ())) > 1:
            raise InvalidInput(
                f"The parts of the case give {name} different values, so one value cannot replace them. Make each an "
                "own value under 'formulas', with a column of its own, and take it with {from: NAME}.",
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
        return {
            name: given._replace(typed=values[name])
            if name in values and (item, analysis, name) not in self._derived
            else given
            for name, given in inputs.items()
        }

    def _analysis(self, analysis: Analysis, values: RowValues, item: str, name: str) -> Analysis:
        inputs = self._inputs(analysis.inputs, values, item, name)
        return analysis._replace(inputs=inputs, request=self._request(analysis.request, values), show=None)

    def _request(self, request: Json, values: RowValues) -> Json:
        own = [key for key in request if key in values and key in self._in_requests and not _is_wired(request[key])]
        changed = request | {key: values[key] for key in own}
        return {key: value for key, value in changed.items() if value is not None or key not in own}

    def written(self, values: RowValues, sources: Mapping[str, str]) -> Json:
        """The case's own keys with a row's values, as a case file for that row alone would have them."""
        data: Json = json.loads(json.dumps(self.case.data))  # unlike deepcopy, it parts what YAML aliases share
        items = data.get("items") or {"": None}
        for names, part in [(list(items), data), *(([name], item) for name, item in items.items() if item)]:
            users = [item for item in self.case.items if item.name in names]
            self._write_inputs(part, values, sources, names, "")
            for name in values.keys() & (part.get("formulas") or {}).keys():
                if any(_is_own_value(item.formulas[name]) for item in users):
                    part["formulas"] = part["formulas"] | {
                        name: _entry(part["formulas"][name], values[name], sources[name])
                    }
            for name, entry in (part.get("analyses") or {}).items():
                self._write_inputs(entry, values, sources, names, name)
                entry |= {kind: self._request(entry[kind], values) for kind in KINDS if kind in entry}
        added = {name: value for name, value in values.items() if name not in self.stated and value is not None}
        if added:
            data["inputs"] = (data.get("inputs") or {}) | {
                name: _entry({}, each, sources[name]) for name, each in added.items()
            }
        return data

    def _write_inputs(
        self, part: Json, values: RowValues, sources: Mapping[str, str], items: list[str], analysis: str
    ) -> None:
        for key in {"inputs", "overrides"} & part.keys():
            entries = part[key] = dict(part[key] or {})
            for name in values.keys() & entries.keys():
                if all((item, analysis, name) in self._derived for item in items):
                    continue
                entries[name] = _entry(entries[name], values[name], sources[name])
                if values[name] is None:
                    del entries[name]


def type_of(found: Quantity) -> str:
    types: dict[type, str] = {bool: "boolean", str: "text", tuple: "list"}
    return types.get(type(found.value), "number")


def _entry(entry: object, value: PlainValue | None, source: str) -> Json:
    return (entry if isinstance(entry, dict) else {}) | {"value": value, "source": source}


def _is_own_value(own: Own) -> bool:
    return not own.formula and not takes_results(own.typed)


def _is_wired(typed: object) -> bool:
    return bool(bool(origin_of(typed)) or takes_results(typed))


def _takes_another(name: str, given: Given, book: Rulebook, case: Case) -> bool:
    if _is_wired(given.typed):
        return True
    with located(given.place):
        return is_derived(classified(name, given, book, allows_arithmetic=case.format > 1))


def _inputs(item: Item, books: Sequence[Rulebook]) -> Iterator[tuple[str, str, Given]]:
    """Each with the analysis that it belongs to, if any, and its name."""
    yield from (("", name, given) for name, given in item.inputs.items())
    for key, analysis in item.analyses.items():
        yield from ((key, name, given) for name, given in analysis.inputs.items())
        for name, typed in analysis.request.items():
            if any(name in book.inputs for book in books):
                yield f"{key}, request", name, Given(typed, place=analysis.place.at(name))
