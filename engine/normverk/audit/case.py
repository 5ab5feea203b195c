"""Read a case file into items, each with the shared parts laid under its own."""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any, NamedTuple

from normverk.audit.attachments import Attachments
from normverk.dates import DateLike, parse_window
from normverk.errors import InvalidInput, LimitExceeded, quoted
from normverk.files import PathLike, read_bytes
from normverk.library.schemas import schema_faults
from normverk.library.strict_yaml import MAX_DEPTH, YamlError, read_yaml
from normverk.model import Json, Place
from normverk.procedures.registry import KINDS

MAX_ANALYSES = 200


class Given(NamedTuple):
    """An input or an override. `origin` names the analysis result that stands in for `typed`."""

    typed: Any
    origin: str
    source: str
    reason: str
    place: Place


class Analysis(NamedTuple):
    """`request` has rows in place of each `{file: ...}`, and still holds its `{from: ...}`."""

    kind: str
    request: Json
    inputs: dict[str, Given]
    show: list[str] | None
    place: Place


class Item(NamedTuple):
    """`inputs` include the overrides. A case without items has one, whose name is empty."""

    name: str
    title: str
    inputs: dict[str, Given]
    analyses: dict[str, Analysis]
    results: dict[str, Place]


@dataclass(frozen=True)
class Case:
    """`data` is the case as typed, and `files` holds the rows of each file that it names."""

    data: Json
    items: tuple[Item, ...]
    files: dict[str, list[Json]]
    place: Place

    @property
    def code(self) -> str:
        return str(self.data["code"])

    @property
    def on(self) -> DateLike | None:
        return self.data.get("on")

    @property
    def edition(self) -> str | None:
        return None if self.data.get("edition") is None else str(self.data["edition"])

    @property
    def known_on(self) -> DateLike | None:
        return self.data.get("known_on")

    def as_known_on(self, day: DateLike | None) -> Case:
        """The same case for the library as it stood on a day, if one is given."""
        return self if day is None else replace(self, data=self.data | {"known_on": parse_window(day).text})

    def asking(self, on: DateLike | None = None, edition: str | None = None) -> Case:
        """The same case for another date or edition, if one is given."""
        if on is None and edition is None:
            return self
        asked = {"on": None if on is None else parse_window(on).text, "edition": edition}
        data = {key: value for key, value in self.data.items() if key not in asked}
        below = {key: value for key, value in (self.place.below or {}).items() if key not in asked}
        data |= {key: value for key, value in asked.items() if value is not None}
        return replace(self, data=data, place=Place(self.place.file, 0, below))


def read_case(source: PathLike | Mapping[str, Any]) -> Case:
    """A case from its file, or from a mapping of the same keys, which can name no file."""
    if isinstance(source, Mapping):
        return build_case(_as_json(source), Place("The case"), Attachments())
    try:
        data, place = read_yaml(read_bytes(source), str(source))
    except YamlError as error:
        raise (LimitExceeded if error.fault.kind == "limit" else InvalidInput)(str(error)) from None
    return build_case(data, place, Attachments(Path(source).parent))


def build_case(data: Any, place: Place, attachments: Attachments) -> Case:
    if not isinstance(data, dict):
        raise InvalidInput(f"{place}: This is not a case. A case has keys such as 'code', 'inputs' and 'results'.")
    if {"digest", "wording"} <= data.keys():
        raise InvalidInput(f"{place.file} is a record, and not a case. Check it with 'normverk replay'.")
    if faults := schema_faults(data, "case", place):
        hint = " An override is written {value: ..., reason: ...}."
        faults = [
            (at, fault._replace(message=fault.message + hint * ("overrides" in at[-2:-1]))) for at, fault in faults
        ]
        # A case of a later format has keys that this release cannot judge.
        faults = [each for each in faults if each[0] == ("format",)] or faults
        raise InvalidInput("\n".join(dict.fromkeys(str(fault) for _, fault in faults[:5])))
    shared = _part("", data, place, attachments)
    items = [
        _laid_over(shared, _part(name, part or {}, place.at("items", name), attachments))
        for name, part in (data.get("items") or {}).items()
    ] or [shared._replace(title="")]
    for item in items:
        if not item.results and not item.analyses:
            what = f"The item {quoted(item.name)}" if item.name else "The case"
            where = place.at("items", item.name) if item.name else place
            raise InvalidInput(f"{where}: {what} asks for nothing. Name rules under 'results', or add an analysis.")
    if sum(len(item.analyses) for item in items) > MAX_ANALYSES:
        raise LimitExceeded(f"{place}: The case runs more than {MAX_ANALYSES} analyses over all its items. Split it.")
    return Case(data, tuple(items), attachments.rows, place)


def _part(name: str, data: Json, place: Place, attachments: Attachments) -> Item:
    analyses = {
        key: _analysis(key, entry, place.at("analyses", key), attachments)
        for key, entry in (data.get("analyses") or {}).items()
    }
    results = {rule: place.at("results", position) for position, rule in enumerate(data.get("results") or ())}
    return Item(name, data.get("title") or "", _inputs(data, place), analyses, results)


def _laid_over(shared: Item, own: Item) -> Item:
    return own._replace(
        inputs=shared.inputs | own.inputs, analyses=shared.analyses | own.analyses, results=shared.results | own.results
    )


def _inputs(data: Json, place: Place) -> dict[str, Given]:
    inputs: dict[str, Given] = {}
    for key in ("inputs", "overrides"):
        for name, entry in (data.get(key) or {}).items():
            here = place.at(key, name)
            if name in inputs:
                raise InvalidInput(f"{here}: {name} stands under both 'inputs' and 'overrides'. Keep one.", [name])
            if entry is None and name[:1].isdigit():
                raise InvalidInput(f"{here}: {quoted(name)} is no input. Inside {{ }}, text with a comma needs quotes.")
            entry = entry if isinstance(entry, dict) else {"value": entry}
            if ("value" in entry) == ("from" in entry):
                raise InvalidInput(f"{here}: {name} needs either 'value' or 'from'.", [name])
            source, reason = (str(entry.get(remark) or "") for remark in ("source", "reason"))
            inputs[name] = Given(entry.get("value"), entry.get("from", ""), source, reason, here)
    return inputs


def _analysis(name: str, data: Json, place: Place, attachments: Attachments) -> Analysis:
    kinds = [kind for kind in KINDS if kind in data]
    if len(kinds) != 1:
        raise InvalidInput(f"{place}: The analysis {name} needs exactly one of {', '.join(KINDS)}.")
    kind = kinds[0]
    request = attachments.filled(data[kind], kind, place.at(kind))
    return Analysis(kind, request, _inputs(data, place), data.get("show"), place.at(kind))


def _as_json(value: Any, depth: int = 0) -> Any:
    """What a Python caller passes, as a record can hold it: dates and Pint quantities become text."""
    if depth > MAX_DEPTH:
        raise LimitExceeded(f"The case is nested more than {MAX_DEPTH} levels deep.")
    if hasattr(value, "magnitude") and hasattr(value, "units"):
        return f"{_as_json(value.magnitude, depth + 1)} {value.units:~C}".strip()
    if hasattr(value, "tolist"):
        value = value.tolist()
    if isinstance(value, Mapping):
        return {str(key): _as_json(item, depth + 1) for key, item in value.items()}
    if isinstance(value, list | tuple):
        return [_as_json(item, depth + 1) for item in value]
    if isinstance(value, int | float) and not -math.inf < value < 1e308:
        raise InvalidInput(f"The case holds {quoted(value)}, which is not a finite number.")
    return value if value is None or type(value) in {str, int, float, bool} else str(value)
