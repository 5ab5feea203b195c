"""What is asked of a table."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, fields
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
    """`inputs` hold for every row, and `columns` give the header for an input whose column has another name."""

    rules: tuple[str, ...]
    inputs: Mapping[str, object] = field(default_factory=dict)
    columns: Mapping[str, str] = field(default_factory=dict)
    date_column: str | None = None
    sheet: str | None = None
    decimal: str | None = None
    date_order: str | None = None

    def __post_init__(self) -> None:
        if not self.rules:
            raise InvalidInput("Name at least one rule, with --rule.")
        for name, given in (("inputs", self.inputs), ("columns", self.columns)):
            if not isinstance(given, Mapping):
                raise InvalidInput(f"{name} is a mapping from input names, not {quoted(given)}.")
        if self.date_order not in (None, "dmy", "mdy"):
            raise InvalidInput(f"The date order is dmy or mdy, not {quoted(self.date_order)}.")


def make_request(rules: str | Iterable[str], **options: Unpack[TableOptions]) -> TableRequest:
    """An option that is None takes its default."""
    names = list(rules) if isinstance(rules, Iterable) and not isinstance(rules, str) else [rules]
    if not all(isinstance(name, str) for name in names):
        raise InvalidInput(f"The rules are a name or a list of names, not {quoted(rules)}.")
    known = [each.name for each in fields(TableRequest)[1:]]
    for name in options:
        if name not in known:
            raise InvalidInput(f"There is no option {quoted(name)}. The options are {', '.join(known)}.")
    given = {name: _as_typed(value) for name, value in options.items() if value is not None}
    return TableRequest(tuple(dict.fromkeys(names)), **given)


def _as_typed(option: object) -> Any:
    if isinstance(option, Mapping):
        return {name: as_typed(value) if isinstance(value, str) else value for name, value in option.items()}
    return as_typed(option) if isinstance(option, str) else option
