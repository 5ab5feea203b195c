"""What a comparison of two editions or codes finds, as `--json` prints it."""

from __future__ import annotations

from typing import Literal, NotRequired

from typing_extensions import TypedDict

from normverk.evaluation.step_data import ColumnData
from normverk.model import PlainValue
from normverk.model.result_data import NoticeData

SideName = Literal["old", "new"]
SIDES: tuple[SideName, SideName] = ("old", "new")
RuleChange = Literal["changed", "added", "repealed", "not_held"]
ClauseChange = Literal["reworded", "renumbered", "added", "repealed", "not_held", "chosen", "not_in_force"]


class SideData(TypedDict):
    """One of the two editions. `corrections` are the ids of its corrigenda."""

    code: str
    edition: str
    in_force: str
    corrections: NotRequired[list[str]]
    known_on: NotRequired[str]


class DifferenceData(TypedDict):
    what: str
    old: str
    new: str


class RuleWordingData(TypedDict):
    """One case of a rule. `formula` is blank unless its body is one."""

    when: str
    formula: str
    text: str


class NeededInputData(TypedDict):
    """An input that has no default."""

    name: str
    title: str
    unit: str
    choices: list[str]


class RuleChangeData(TypedDict):
    """`facts` describe a rule that only one side has, and `needs` are inputs that only the new wording asks for."""

    name: str
    title: str
    unit: str
    change: RuleChange
    old: list[RuleWordingData] | None
    new: list[RuleWordingData] | None
    differences: list[DifferenceData]
    facts: dict[str, str]
    needs: list[NeededInputData]


class RowChangeData(TypedDict):
    """Cells under all columns of both tables; None for a row that a side lacks."""

    old: list[str] | None
    new: list[str] | None


class TableChangeData(TypedDict):
    """`whole` names the side that alone has the table, if only one does."""

    name: str
    title: str
    columns: list[ColumnData]
    whole: SideName | None
    differences: list[DifferenceData]
    rows: list[RowChangeData]


class ClauseChangeData(TypedDict):
    """`was` is the number that it has on the old side, if that is another."""

    clause: str
    code: str
    title: str
    change: ClauseChange
    was: NotRequired[str]
    rules: list[str]
    settles: list[str]
    old: dict[str, str] | None
    new: dict[str, str] | None
    differences: list[DifferenceData]
    details: list[RuleChangeData]
    tables: list[TableChangeData]


class InputChangeData(TypedDict):
    name: str
    differences: list[DifferenceData]


class NewInputData(TypedDict):
    """An input that the old side does not have."""

    name: str
    title: str
    required: bool
    facts: dict[str, str]


class AffectedData(TypedDict):
    """A rule that changes `through` rules and inputs that it uses."""

    name: str
    title: str
    code: str
    clause: str
    through: list[str]
    needs: list[NeededInputData]


class CitedRuleData(TypedDict):
    name: str
    title: str
    code: str
    clause: str


class CounterpartSideData(CitedRuleData):
    """`wording` is None where it is not held."""

    wording: list[RuleWordingData] | None
    facts: dict[str, str]
    inputs: list[str]


class CounterpartData(TypedDict):
    """A rule, and the one of another code that `succeeds` it."""

    old: CounterpartSideData
    new: CounterpartSideData
    same: bool
    needs: list[NeededInputData]
    tables: list[TableChangeData]


class ErrorData(TypedDict):
    kind: str
    message: str
    names: NotRequired[list[str]]


class AnswerOrErrorData(TypedDict, total=False):
    """A result with its warnings, or else `error`."""

    value: PlainValue
    unit: str
    title: str
    passed: bool
    warnings: list[NoticeData]
    error: ErrorData


class CaseRowData(TypedDict):
    """One result of one structure on both sides. `successor` is its name under another code, if that differs."""

    case: str
    rule: str
    successor: NotRequired[str]
    old: AnswerOrErrorData
    new: AnswerOrErrorData
    percent: float | None
    flips: bool
    changed: bool


class DiffData(TypedDict):
    """`clauses` holds only those that differ. Two codes have `counterparts`, `only_old` and `only_new` instead."""

    code: str
    code_title: str
    old: SideData
    new: SideData
    clauses: list[ClauseChangeData]
    inputs: list[InputChangeData]
    new_inputs: list[NewInputData]
    affected: list[AffectedData]
    not_compared: list[str]
    caveat: str
    counterparts: NotRequired[list[CounterpartData]]
    only_old: NotRequired[list[CitedRuleData]]
    only_new: NotRequired[list[CitedRuleData]]
    cases: NotRequired[list[CaseRowData]]
    warnings: NotRequired[list[NoticeData]]
