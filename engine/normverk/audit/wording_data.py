"""The wording inside a record, as JSON. `written` is a rule or an input as its file has it."""

from typing import NotRequired

from typing_extensions import TypedDict

from normverk.evaluation.step_data import ColumnData
from normverk.model import Json


class RecordedAbsenceData(TypedDict):
    """The edition does not have this rule."""

    kind: str
    procedure: str


class WordedRuleData(TypedDict):
    """`tables` has, for each table that it names, the key under the wording's tables."""

    code: str
    edition: str
    clause: str
    force: str
    sha256: str
    written: Json
    tables: NotRequired[dict[str, str]]
    doubts: NotRequired[list[str]]
    absent: NotRequired[RecordedAbsenceData]


class WordedInputData(TypedDict):
    sha256: str
    written: Json
    aliases: NotRequired[dict[str, str]]


class WordedTableData(TypedDict):
    sha256: str
    columns: list[ColumnData]
    rows: list[list[str]]


class WordingData(TypedDict):
    code: str
    edition: str
    in_force: str
    rules: dict[str, WordedRuleData]
    inputs: dict[str, WordedInputData]
    tables: dict[str, WordedTableData]
