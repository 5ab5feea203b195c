"""A step of a trace as JSON: what answers, records and documents hold. A key that would be empty is left out."""

from typing import Literal, NotRequired

from typing_extensions import TypedDict

from normverk.model import PlainValue

StepKind = Literal["input", "default", "override", "rule"]
# What a user gave, before it was read.
Typed = str | int | float | bool | list[str | int | float | bool]


class OperandData(TypedDict):
    """A name or rule call in a formula. One on a branch that was not taken has no `value`."""

    symbol: str
    value: NotRequired[PlainValue]


class ExpressionData(TypedDict):
    """A formula as written, and with numbers in place of its names."""

    formula: str
    substituted: str
    operands: dict[str, OperandData]


class ConditionData(ExpressionData):
    """The condition of a case that was tried."""

    holds: bool


class KeyData(ExpressionData):
    """What was sought in a column of a table."""

    column: str
    value: PlainValue


class ColumnData(TypedDict):
    """A column of a table."""

    name: str
    unit: str


class LookupData(TypedDict):
    """The rows of a table that gave a value. `curve` holds all points of an interpolated one.

    A two-way table has the `method` grid. Its `position` runs down the rows and `across` along the columns, `rows` are
    the cells around the point, and `between` holds the value in each of those rows at `across`.
    """

    name: str
    title: str
    method: str
    result: str
    keys: list[KeyData]
    position: NotRequired[KeyData]
    across: NotRequired[KeyData]
    between: NotRequired[list[float]]
    curve: NotRequired[list[list[float | None]]]
    columns: list[ColumnData]
    rows: list[list[str]]


class ReadingData(TypedDict):
    """How well the source could be read, and the evidence."""

    status: str
    reason: str


class StepData(TypedDict):
    """One value and how it came about. `caveats` limit the result; `context` is what a rule call or procedure set."""

    name: str
    kind: StepKind
    title: str
    value: PlainValue
    unit: str
    symbol: NotRequired[str]
    typed: NotRequired[Typed]
    code: NotRequired[str]
    edition: NotRequired[str]
    clause: NotRequired[str]
    force: NotRequired[str]
    check: NotRequired[bool]
    method: NotRequired[str]
    formula: NotRequired[ExpressionData]
    conditions: NotRequired[list[ConditionData]]
    limits: NotRequired[list[ExpressionData]]
    table: NotRequired[LookupData]
    readings: NotRequired[list[ReadingData]]
    notes: NotRequired[list[str]]
    assumptions: NotRequired[list[str]]
    context: NotRequired[dict[str, PlainValue]]
    caveats: NotRequired[list[str]]
