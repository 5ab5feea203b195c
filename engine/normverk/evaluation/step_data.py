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
    unit: NotRequired[str]


class ExpressionData(TypedDict):
    """A formula as written, and with numbers in place of its names.

    In a case's own formula, the operands named in `literals` stand for numbers with units. It is `written` with
    these in place, and `taken` is what is left of it once its conditions are settled.
    """

    formula: str
    substituted: str
    operands: dict[str, OperandData]
    written: NotRequired[str]
    taken: NotRequired[str]
    literals: NotRequired[list[str]]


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


class GridData(TypedDict):
    """The one or two `rows` and `columns` of a two-way table that were read, as numbers.

    For each column, `values` has its cells in those rows, and `between` what they give. `unit` is that of `columns`.
    """

    unit: str
    rows: list[float]
    columns: list[float]
    values: list[list[float]]
    between: list[float]


class LookupData(TypedDict):
    """The rows of a table that gave a value. `curve` holds all points of an interpolated one.

    A two-way table has the `method` grid: its `position` runs down the rows, and `across` along the columns.
    """

    name: str
    title: str
    method: str
    result: str
    keys: list[KeyData]
    position: NotRequired[KeyData]
    across: NotRequired[KeyData]
    grid: NotRequired[GridData]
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
    own: NotRequired[bool]
