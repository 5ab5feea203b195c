"""The shapes in which `list` and `show` describe codes, clauses and rules."""

from __future__ import annotations

from typing import Any, NotRequired, final

from typing_extensions import TypedDict

from normverk.evaluation.step_data import ReadingData
from normverk.library.provenance_data import CorrectionData, SelectionData
from normverk.model import Json, PlainValue
from normverk.model.result_data import NoticeData


class EditionData(TypedDict):
    id: str
    title: str
    in_force: str
    complete: bool
    description: str
    issued: str | None
    transition_until: str | None
    corrections: list[CorrectionData]


class CodeData(TypedDict):
    """`caveat` says in one line what is known of its standing."""

    id: str
    title: str
    issuer: str
    country: str
    original_title: str
    description: str
    replaces: list[str]
    extends: str
    historical: bool
    numbering: str
    withdrawn: str | None
    superseded_by: str
    known_current: str | None
    caveat: str
    editions: list[EditionData]


class StateData(TypedDict):
    """What an edition did to a clause or rule. `name` is the number or name that it had there, if another."""

    edition: str
    in_force: str
    state: str
    name: NotRequired[str]
    corrected_by: NotRequired[list[str]]


class OriginData(TypedDict):
    """The clause, and the edition that last worded it."""

    code: str
    edition: str
    clause: str


class ClauseData(OriginData):
    title: str
    summary: str
    advice: str
    force: str
    settles: list[str]
    page: str
    reading: ReadingData
    rules: list[str]
    original_title: str
    terms: list[str]


class ClauseHistoryData(ClauseData):
    history: list[StateData]


class InputData(TypedDict):
    name: str
    title: str
    type: str
    unit: str
    symbol: str
    note: str
    bounds: dict[str, float]
    choices: dict[str, str]
    default: PlainValue | None
    optional: bool
    assumed: str


class RuleCaseData(TypedDict):
    """The form of `content` follows from `kind`."""

    when: str
    kind: str
    content: Any
    reading: ReadingData
    note: str
    caveat: str


class LimitData(TypedDict):
    when: str
    reason: str


class CautionData(TypedDict):
    when: str
    kind: str
    message: str


class RuleData(OriginData):
    """`other_names` are those that it has in other editions, which answer too."""

    name: str
    title: str
    type: str
    unit: str
    symbol: str
    note: str
    force: str
    check: bool
    empirical: bool
    held: bool
    procedure: str
    reading: ReadingData
    valid: list[LimitData]
    cautions: list[CautionData]
    caveat: str
    doubts: list[str]
    cases: list[RuleCaseData]
    inputs: list[InputData]
    uses: list[str]
    used_by: list[str]
    examples: list[Json]
    history: list[StateData]
    other_names: list[str]
    succeeds: str


class BrokenCodeData(TypedDict):
    code: str
    kind: str
    message: str


class LibraryListing(TypedDict):
    """Only a search has `clauses`."""

    codes: list[CodeData]
    broken: list[BrokenCodeData]
    clauses: NotRequired[list[ClauseData]]


class AbsenceData(TypedDict):
    clause: str
    kind: str
    message: str
    title: str


class DatedData(SelectionData):
    """The edition, with the warnings that its choice brings."""

    warnings: list[NoticeData]


class CodeListing(DatedData):
    clauses: list[ClauseData]
    rule_titles: dict[str, str]
    absent: list[AbsenceData]


@final
class ShownRule(DatedData):
    rule: RuleData


@final
class ShownClause(DatedData):
    clause: ClauseHistoryData
    rules: list[RuleData]


ShownData = ShownRule | ShownClause
