"""What is asked of a table."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from typing import Any, Unpack

from typing_extensions import TypedDict

from normverk.errors import InvalidInput, quoted
from normverk.files import as_typed


class FrameOptions(TypedDict, total=False):
    inputs: Mapping[str, object] | None
    columns: Mapping[str, str] | None
    date_column: str | None
    decimal: str | None
    date_order: str | None


class TableOptions(FrameOptions, total=False):
    sheet: str | None


@dataclass(frozen=True)
class TableRequest:
    """`inputs` hold for every row, and `columns` give the header for an input whose column has another name.

    A whole case has no `rules`, and `shared` names its own values that are meant for every row.
    """

    rules: tuple[str, ...]
    inputs: Mapping[str, object] = field(default_factory=dict)
    columns: Mapping[str, str] = field(default_factory=dict)
    date_column: str | None = None
    sheet: str | None = None
    decimal: str | None = None
    date_order: str | None = None
    shared: tuple[str, ...] = ()

    def __post_init__(self) -> None:
        for name, given in (("inputs", self.inputs), ("columns", self.columns)):
            if not isinstance(given, Mapping):
                raise InvalidInput(f"{name} is a mapping from input names, not {quoted(given)}.")
        if self.date_order not in (None, "dmy", "mdy"):
            raise InvalidInput(f"The date order is dmy or mdy, not {quoted(self.date_order)}.")


def make_request(rules: str | Iterable[str], **options: Unpack[TableOptions]) -> TableRequest:
    """An option that is None takes its default."""
    if not (names := _names(rules, "The rules")):
        raise InvalidInput("Name at least one rule, with --rule.")
    return TableRequest(names, **_given(options))


def make_case_request(shared: str | Iterable[str] = (), **options: Unpack[TableOptions]) -> TableRequest:
    return TableRequest((), shared=_names(shared, "The shared values"), **_given(options))


def _names(given: str | Iterable[str], what: str) -> tuple[str, ...]:
    names = list(given) if isinstance(given, Iterable) and not isinstance(given, str) else [given]
    if not all(isinstance(name, str) for name in names):
        raise InvalidInput(f"{what} are a name or a list of names, not {quoted(given)}.")
    return tuple(dict.fromkeys(names))


def _given(options: TableOptions) -> dict[str, Any]:
    known = list(TableOptions.__annotations__)
    for name in options:
        if name not in known:
            raise InvalidInput(f"There is no option {quoted(name)}. The options are {', '.join(known)}.")
    return {name: _as_typed(value) for name, value in options.items() if value is not None}


def _as_typed(option: object) -> Any:
    if isinstance(option, Mapping):
        return {name: as_typed(value) if isinstance(value, str) else value for name, value in option.items()}
    return as_typed(option) if isinstance(option, str) else option
