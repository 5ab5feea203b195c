"""Read the shared part of a case, or one of its items, once the schema has passed it."""

from __future__ import annotations

from collections.abc import Collection, Iterator
from contextlib import contextmanager

from normverk.audit.attachments import Attachments
from normverk.audit.inline_formulas import still_wanted, with_inline_formulas
from normverk.audit.own_text import is_arithmetic, is_formula, own_quantity, read_formula
from normverk.audit.parts import Analysis, CodeChoice, Given, Item, Own
from normverk.dates import parse_window
from normverk.errors import InvalidInput, NormverkError, quoted, suggestion
from normverk.formulas.operations import FUNCTIONS
from normverk.formulas.syntax import is_reserved
from normverk.model import Json, Place
from normverk.procedures.registry import KINDS
from normverk.units import normalised, typed_unit

_ANALYSIS_KEYS = ("inputs", "show", "code", "on", "edition")


@contextmanager
def located(place: Place, item: str = "") -> Iterator[None]:
    """Put the file, line and item before an error's message, unless it has them."""
    try:
        yield
    except NormverkError as error:
        prefix = "" if error.message.startswith(f"{place.file}:") else f"{place}: "
        suffix = f" (In the item {quoted(item)}.)" if item else ""
        raise type(error)(prefix + error.message.removesuffix(suffix) + suffix, error.names) from None


def read_part(name: str, data: Json, place: Place, attachments: Attachments, own_names: Collection[str]) -> Item:
    """`own_names` are those of the whole case."""
    analyses = {
        key: _analysis(key, entry, place.at("analyses", key), attachments)
        for key, entry in (data.get("analyses") or {}).items()
    }
    formulas = {
        key: _own(key, entry, place.at("formulas", key), own_names)
        for key, entry in (data.get("formulas") or {}).items()
    }
    results = {rule: place.at("results", position) for position, rule in enumerate(data.get("results") or ())}
    title, inputs = data.get("title") or "", _inputs(data, place)
    part = Item(name, title, inputs, analyses, results, formulas, choice=choice_of(data, place), place=place)
    return with_inline_formulas(part, own_names)


def laid_over(shared: Item, own: Item) -> Item:
    return own._replace(
        inputs=shared.inputs | own.inputs,
        analyses=shared.analyses | own.analyses,
        results=shared.results | own.results,
        formulas=still_wanted(shared, own)
        | {key: _described(each, shared.formulas.get(key)) for key, each in own.formulas.items()},
    )


def _described(own: Own, shared: Own | None) -> Own:
    """An item's value in place of a shared one keeps its title and symbol, and a check stays a check."""
    if shared is None:
        return own
    unit = shared.unit if own.unit is None else own.unit
    title, symbol = own.title or shared.title, own.symbol or shared.symbol
    return own._replace(title=title, symbol=symbol, unit=unit, check=own.check or shared.check)


def choice_of(data: Json, place: Place) -> CodeChoice:
    on, edition = data.get("on"), data.get("edition")
    if isinstance(on, dict):
        with located(place.at("on")):
            on = parse_window(on).text
    return CodeChoice(data.get("code"), None if on is None else str(on), None if edition is None else str(edition))


def _inputs(data: Json, place: Place) -> dict[str, Given]:
    inputs: dict[str, Given] = {}
    for key in ("inputs", "overrides"):
        for name, entry in (data.get(key) or {}).items():
            here = place.at(key, name)
            if name in inputs:
                raise InvalidInput(f"{here}: {name} stands under both 'inputs' and 'overrides'. Keep one.", [name])
            if entry is None and name[:1].isdigit():
                raise InvalidInput(f"{here}: {quoted(name)} is no input. Inside {{ }}, text with a comma needs quotes.")
            inputs[name] = _given(name, entry if isinstance(entry, dict) else {"value": entry}, here)
    return inputs


def _given(name: str, entry: Json, place: Place) -> Given:
    if sum(key in entry for key in ("value", "from", "formula")) != 1:
        raise InvalidInput(f"{place}: {name} needs either 'value' or 'from', or else a 'formula'.", [name])
    source, reason, formula = (str(entry.get(key, "") or "") for key in ("source", "reason", "formula"))
    return Given(entry.get("value"), entry.get("from", ""), source, reason, place, formula)


def _own(name: str, entry: object, place: Place, own_names: Collection[str]) -> Own:
    bare = "formula" if is_formula(entry, own_names) and entry != name else "value"
    data: Json = entry if isinstance(entry, dict) else {bare: entry}
    with located(place):
        if is_reserved(name) or name in FUNCTIONS or name == "given":
            raise InvalidInput(f"{name} is a word of the formula language. Choose another name.", [name])
        if sum(data.get(key) not in (None, "") for key in ("value", "from", "formula")) != 1:
            raise InvalidInput(f"{name} needs one of 'value', 'formula' and 'from'.", [name])
        own = Own(
            typed=data.get("value"),
            formula=str(data.get("formula", data.get("from", ""))),
            title=data.get("title") or "",
            symbol=data.get("symbol") or "",
            unit=None if data.get("unit") is None else normalised(typed_unit(str(data["unit"]))),
            check=data.get("check", False),
            source=str(data.get("source") or ""),
            note=data.get("note") or "",
            place=place,
            choice=choice_of(data, place),
        )
        if not own.formula and not _has_parts_to_work_out(own.typed, own_names) and not _is_value(name, own):
            own = own._replace(typed=None, formula=str(own.typed))
        if own.formula:
            read_formula(own.formula)
        elif own.check:
            raise InvalidInput(f"The check {name} needs a formula.", [name])
    return own


def _has_parts_to_work_out(typed: object, own_names: Collection[str]) -> bool:
    return isinstance(typed, list) and any(isinstance(each, dict) or is_formula(each, own_names) for each in typed)


def _is_value(name: str, own: Own) -> bool:
    try:
        return not (isinstance(own_quantity(name, own).value, str) and is_arithmetic(own.typed))
    except InvalidInput:
        if not is_arithmetic(own.typed):
            raise
        return False


def _analysis(name: str, data: Json, place: Place, attachments: Attachments) -> Analysis:
    if unknown := next((key for key in data if key not in KINDS and key not in _ANALYSIS_KEYS), None):
        known = (*KINDS, *_ANALYSIS_KEYS)
        hint = suggestion(unknown, known) or f" The keys here are {', '.join(known)}."
        raise InvalidInput(f"{place.at(unknown)}: Unknown key {quoted(unknown)}.{hint}")
    kinds = [kind for kind in KINDS if kind in data]
    if len(kinds) != 1:
        raise InvalidInput(f"{place}: The analysis {name} needs exactly one of {', '.join(KINDS)}.")
    kind = kinds[0]
    if not isinstance(data[kind], dict):
        raise InvalidInput(f"{place.at(kind)}: '{kind}' must be a mapping of keys, not {quoted(data[kind])}.")
    request = attachments.filled(data[kind], kind, place.at(kind))
    return Analysis(kind, request, _inputs(data, place), data.get("show"), place.at(kind), choice_of(data, place))
