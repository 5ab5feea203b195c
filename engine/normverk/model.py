"""Frozen data classes: what the rule files say, and what an evaluation gives."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any, NamedTuple, NotRequired

from typing_extensions import TypedDict

from normverk.numbers import TOLERANCE as TOLERANCE
from normverk.numbers import Value as Value
from normverk.numbers import exact

Json = dict[str, Any]
# A value as JSON holds it.
PlainValue = float | bool | str | list[float]

# The search for faults in one file, table or edition ends here, so that a thoroughly broken one is still quick.
MAX_FAULTS = 200


class Place(NamedTuple):
    """A line of a file. `below` holds `[line, below]` for each key or position under it."""

    file: str
    line: int = 0
    below: Mapping[str, Any] | None = None

    def at(self, *path: str | int) -> Place:
        """The place of something nested, or the nearest that is known."""
        place = self
        for key in path:
            if not place.below or str(key) not in place.below:
                break
            place = Place(self.file, *place.below[str(key)])
        return place

    def __str__(self) -> str:
        return f"{self.file}:{self.line}" if self.line else self.file


class Fault(NamedTuple):
    """Something wrong in a file that a user wrote."""

    place: Place
    message: str
    kind: str = "invalid_rules"

    def __str__(self) -> str:
        return f"{self.place}: {self.message}"

    def to_dict(self) -> Json:
        return {"file": self.place.file, "line": self.place.line, "kind": self.kind, "message": self.message}


class Reading(NamedTuple):
    status: str = "printed"
    reason: str = ""


class NoticeData(TypedDict):
    """A warning as JSON."""

    kind: str
    message: str


class Notice(NamedTuple):
    """A warning that goes with a result."""

    kind: str
    message: str

    def to_dict(self) -> NoticeData:
        return {"kind": self.kind, "message": self.message}


class Doubt(NamedTuple):
    """Something in a rule that may be a mistake. The code loads, `check` reports it, and each answer warns."""

    place: Place
    message: str
    kind: str = "doubtful"


class Bounds(NamedTuple):
    min: float | None = None
    max: float | None = None
    above: float | None = None


@dataclass(frozen=True, eq=False)
class Input:
    name: str
    title: str
    type: str = "number"
    unit: str = ""
    symbol: str = ""
    note: str = ""
    bounds: Bounds = Bounds()  # noqa: RUF009
    choices: Mapping[str, str] = field(default_factory=dict)
    aliases: Mapping[str, str] = field(default_factory=dict)
    default: Value | None = None
    optional: bool = False
    assumed: str = ""
    data: Json = field(default_factory=dict, repr=False)
    place: Place = Place("")  # noqa: RUF009


class Column(NamedTuple):
    name: str
    unit: str


class Table(NamedTuple):
    """A printed table. Cells are trimmed text, with numbers in one spelling (a decimal point, no trailing zeros)."""

    name: str
    columns: tuple[Column, ...]
    rows: tuple[tuple[str, ...], ...]
    file: str = ""
    lines: tuple[int, ...] = ()

    def cells(self, column: str) -> list[str]:
        """One column's cells; all blank if the table has no such column."""
        names = [each.name for each in self.columns]
        if column not in names:
            return [""] * len(self.rows)
        position = names.index(column)
        return [row[position] for row in self.rows]

    def place(self, row: int) -> Place:
        return Place(self.file, self.lines[row] if self.lines else 0)

    def to_dict(self) -> Json:
        return {"columns": [column._asdict() for column in self.columns], "rows": [list(row) for row in self.rows]}


@dataclass(frozen=True, eq=False)
class Lookup:
    table: Table
    result: str
    title: str
    match: Mapping[str, str]
    method: str  # key, band, linear or log_log
    of: str  # the formula that gives the position along `columns`
    columns: tuple[str, ...]
    hold_below: bool
    hold_above: bool
    take: str


class Case(NamedTuple):
    """One way to get a rule's value. A rule without `cases` has a single one, with no condition."""

    kind: str  # value, formula, interval, lookup, procedure, missing, refuse or not_in_force
    content: Any
    when: str = ""
    reading: Reading = Reading()
    note: str = ""
    empirical: bool = False
    place: Place = Place("")
    caveat: str = ""


class Caution(NamedTuple):
    """A warning that a rule raises where a condition holds."""

    when: str
    kind: str
    message: str


class Limit(NamedTuple):
    when: str
    reason: str


class Origin(NamedTuple):
    code: str
    edition: str
    clause: str


@dataclass(frozen=True, eq=False)
class Rule:
    """`data` is the rule as written. With `held` false it stands in for wording that the edition does not have."""

    name: str
    title: str
    origin: Origin
    cases: tuple[Case, ...]
    type: str = "number"
    unit: str = ""
    symbol: str = ""
    note: str = ""
    force: str = "requirement"
    check: bool = False
    valid: tuple[Limit, ...] = ()
    bounds: Bounds = Bounds()  # noqa: RUF009
    reading: Reading = Reading()  # noqa: RUF009
    empirical: bool = False
    procedure: str = ""
    cautions: tuple[Caution, ...] = ()
    caveat: str = ""
    held: bool = True
    data: Json = field(default_factory=dict, repr=False)
    place: Place = Place("")  # noqa: RUF009

    @property
    def cited(self) -> str:
        return f"{self.name} ({self.origin.code} clause {self.origin.clause})"

    @property
    def lookups(self) -> list[Lookup]:
        return [case.content for case in self.cases if case.kind == "lookup"]


class QuantityData(TypedDict):
    """A result as JSON. Only a check has `passed`."""

    value: PlainValue
    unit: str
    title: str
    passed: NotRequired[bool]


class Quantity(NamedTuple):
    """A named result. With `check`, a number is a utilisation and a yes/no is a verdict."""

    value: Value
    unit: str = ""
    title: str = ""
    check: bool = False

    @property
    def passed(self) -> bool | None:
        if not self.check:
            return None
        return (
            self.value if isinstance(self.value, bool) else isinstance(self.value, int | float) and passes(self.value)
        )

    @property
    def typed(self) -> Any:
        """The value as an input takes it: with its unit, as text that loses no digit."""
        if not self.unit or isinstance(self.value, bool | str):
            return plain(self.value)
        if isinstance(self.value, tuple):
            return f"[{', '.join(map(exact, self.value))}] {self.unit}"
        return f"{exact(self.value)} {self.unit}"

    def to_dict(self) -> QuantityData:
        described: QuantityData = {"value": plain(self.value), "unit": self.unit, "title": self.title}
        if (passed := self.passed) is not None:
            described["passed"] = passed
        return described


def passes(utilisation: Any) -> Any:
    """The verdict on a utilisation, or on each in an array. A negative one means that something in it is senseless."""
    return (utilisation >= -TOLERANCE) & (utilisation <= 1 + TOLERANCE)


def plain(value: Any) -> Any:
    """A value as JSON holds it."""
    return list(value) if isinstance(value, tuple) else value
