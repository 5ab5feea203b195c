"""Read a case file into items, each with the shared parts laid under its own."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any

from normverk.audit.attachments import Attachments
from normverk.audit.case_parts import choice_of, laid_over, read_part
from normverk.audit.parts import Analysis, CodeChoice, Item, takes_results
from normverk.dates import DateLike, parse_window
from normverk.errors import InvalidInput, LimitExceeded, quoted, suggestion
from normverk.files import PathLike, read_bytes
from normverk.library.schemas import schema_faults
from normverk.library.split_lists import split_lists
from normverk.library.strict_yaml import MAX_DEPTH, YamlError, read_yaml
from normverk.model import Json, Notice, Place

CASE_FORMAT = 2
MAX_ITEMS = 500
MAX_ANALYSES = 200
MAX_RESULTS = 1000
MAX_FORMULAS = 1000
_LIMITS = {"items": MAX_ITEMS, "results": MAX_RESULTS, "formulas": MAX_FORMULAS}
_SHEET_KEYS = ("job", "revisions", "logo", "sheet", "clause_summaries", "caveat")


@dataclass(frozen=True)
class Case:
    """`data` is the case as typed. `files` holds the rows of each table that it names, and `figures` its pictures.

    `warnings` say what was doubtful in reading them.
    """

    data: Json
    items: tuple[Item, ...]
    files: dict[str, list[Json]]
    place: Place
    figures: dict[str, str] = field(default_factory=dict)
    warnings: tuple[Notice, ...] = ()

    @property
    def code(self) -> str:
        return str(self.data["code"])

    @property
    def choice(self) -> CodeChoice:
        return choice_of(self.data, self.place)

    @property
    def on(self) -> DateLike | None:
        return self.data.get("on")

    @property
    def edition(self) -> str | None:
        return None if self.data.get("edition") is None else str(self.data["edition"])

    @property
    def known_on(self) -> DateLike | None:
        return self.data.get("known_on")

    @property
    def format(self) -> int:
        return int(self.data.get("format", 1))

    def as_known_on(self, day: DateLike | None) -> Case:
        """The same case for the library as it stood on a day, if one is given."""
        return self if day is None else replace(self, data=self.data | {"known_on": parse_window(day).text})

    def asking(self, on: DateLike | None = None, edition: str | None = None) -> Case:
        """The same case for another date or edition, if one is given. A part that names its own keeps it."""
        if on is None and edition is None:
            return self
        asked = {"on": None if on is None else parse_window(on).text, "edition": edition}
        data = {key: value for key, value in self.data.items() if key not in asked}
        below = {key: value for key, value in (self.place.below or {}).items() if key not in asked}
        data |= {key: value for key, value in asked.items() if value is not None}
        return replace(self, data=data, place=Place(self.place.file, 0, below))


def read_case(source: PathLike | Mapping[str, object]) -> Case:
    """A case from its file, or from a mapping of the same keys, which can name no file."""
    if isinstance(source, Mapping):
        return build_case(_as_json(source), Place("The case"), Attachments())
    return parse_case(read_bytes(source), str(source), Path(source).parent)


def parse_case(content: bytes, name: str, folder: Path | None = None) -> Case:
    """A case from its YAML. Errors cite `name`. Without a folder, it can name no file."""
    try:
        data, place = read_yaml(content, name)
    except YamlError as error:
        raise (LimitExceeded if error.fault.kind == "limit" else InvalidInput)(str(error)) from None
    doubtful = list(split_lists(data, place))
    if mixed := [f"{at}: The commas are ambiguous. {each.doubt}" for each, at in doubtful if each.is_mixed]:
        raise InvalidInput("\n".join(mixed[:5]))
    # One for each line, as a row of points would otherwise give one for each.
    by_line = {at.line: each.doubt for each, at in reversed(doubtful)}
    warnings = [Notice("doubtful", f"Line {line} of the case: {doubt}") for line, doubt in sorted(by_line.items())]
    return build_case(data, place, Attachments(folder, warnings=warnings))


def build_case(data: object, place: Place, attachments: Attachments, *, is_checked: bool = False) -> Case:
    """One that `is_checked` has met the schema before, which is slow."""
    if not isinstance(data, dict):
        raise InvalidInput(f"{place}: This is not a case. A case has keys such as 'code', 'inputs' and 'results'.")
    if is_checked:
        _check_limits(data, place)
    else:
        _check_shape(data, place)
    parts = (data, *(data.get("items") or {}).values())
    own_names = {name for part in parts if part for name in part.get("formulas") or ()}
    shared = read_part("", data, place, attachments, own_names)._replace(title="", choice=CodeChoice())
    items = [
        laid_over(shared, read_part(name, part or {}, place.at("items", name), attachments, own_names))
        for name, part in (data.get("items") or {}).items()
    ] or [shared]
    _check_work(items, place)
    if data.get("format", 1) == 1:
        _refuse_later_keys(data, place, items)
    _check_sheet(data, place, items)
    for name, at in _figures(data, place):
        attachments.add_figure(name, at)
    return Case(data, tuple(items), attachments.rows, place, attachments.figures, tuple(attachments.warnings))


def _check_work(items: list[Item], place: Place) -> None:
    for item in items:
        if not (item.results or item.analyses or any(own.check for own in item.formulas.values())):
            what = f"The item {quoted(item.name)}" if item.name else "The case"
            raise InvalidInput(
                f"{item.place}: {what} asks for nothing. Name rules under 'results', or add an analysis."
            )
    if sum(len(item.analyses) for item in items) > MAX_ANALYSES:
        raise LimitExceeded(f"{place}: The case runs more than {MAX_ANALYSES} analyses over all its items. Split it.")


def _check_shape(data: Json, place: Place) -> None:
    if {"digest", "wording"} <= data.keys():
        raise InvalidInput(f"{place.file} is a record, and not a case. Check it with 'normverk replay'.")
    stated = data.get("format", 1)
    if type(stated) not in {int, float}:
        raise InvalidInput(f"{place.at('format')}: 'format' is a whole number without quotes, such as {CASE_FORMAT}.")
    if stated not in range(1, CASE_FORMAT + 1):
        reads = f"this release reads formats 1 to {CASE_FORMAT}"
        raise InvalidInput(f"{place.at('format')}: This is format {stated}, but {reads}. Upgrade normverk.")
    _check_limits(data, place)
    if faults := schema_faults(data, "case", place):
        hint = " An override is written {value: ..., reason: ...}."
        lines = (f"{fault}{hint * ('overrides' in at[-2:-1])}" for at, fault in faults[:5])
        raise InvalidInput("\n".join(dict.fromkeys(lines)))


def _check_limits(part: object, place: Place) -> None:
    if not isinstance(part, dict):
        return
    for key, most in _LIMITS.items():
        if isinstance(entries := part.get(key), dict | list) and len(entries) > most:
            raise LimitExceeded(
                f"{place.at(key)}: There are {len(entries):,} {key}; the limit is {most:,}. Split the case."
            )
    for name, item in part["items"].items() if isinstance(part.get("items"), dict) else ():
        _check_limits(item, place.at("items", name))


def _refuse_later_keys(data: Json, place: Place, items: list[Item]) -> None:
    """An earlier release must be able to tell that it cannot read the case."""
    later = [(f"'{key}'", place.at(key)) for key in _SHEET_KEYS if key in data]
    for item in items:
        later += [
            ("Arithmetic" if own.owner else "An own value or formula", own.place) for own in item.formulas.values()
        ]
        parts: list[Item | Analysis] = [item, *item.analyses.values()]
        later += [("A part's own code, date or edition", part.place) for part in parts if any(part.choice)]
        inputs = (given for part in parts for given in part.inputs.values())
        later += [("A computed input", each.place) for each in inputs if each.formula or takes_results(each.typed)]
    if later:
        raise InvalidInput(f"{later[0][1]}: {later[0][0]} needs 'format: {CASE_FORMAT}' at the top of the case.")


def _check_sheet(data: Json, place: Place, items: list[Item]) -> None:
    for position, entry in enumerate(data.get("sheet") or ()):
        if not isinstance(entry, dict):
            continue
        names = [item.name for item in items]
        if entry.get("item", names[0]) not in names:
            hint = suggestion(entry["item"], names)
            raise InvalidInput(
                f"{place.at('sheet', position, 'item')}: There is no item {quoted(entry['item'])}.{hint}"
            )
        known = {name for item in items for name in (*item.formulas, *item.analyses, *item.inputs)}
        if unknown := next((name for name in entry.get("steps", ()) if name not in known and "." not in name), None):
            message = f"{quoted(unknown)} is no formula or analysis of the case.{suggestion(unknown, sorted(known))}"
            raise InvalidInput(f"{place.at('sheet', position, 'steps')}: {message}")


def _figures(data: Json, place: Place) -> Iterator[tuple[str, Place]]:
    if data.get("logo"):
        yield data["logo"], place.at("logo")
    for position, entry in enumerate(data.get("sheet") or ()):
        if isinstance(entry, dict) and "figure" in entry:
            yield entry["figure"], place.at("sheet", position)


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
