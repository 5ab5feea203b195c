"""What another edition or code does to stored jobs, as `--json` prints it."""

from __future__ import annotations

from typing import Literal, NotRequired

from typing_extensions import TypedDict

from normverk.authoring.diff_data import ErrorData, NeededInputData
from normverk.library.provenance_data import LayerData
from normverk.model import PlainValue
from normverk.model.result_data import NoticeData


class MovedResultData(TypedDict):
    """A result before and after. A side without an answer is None; `error` says why the new one is.

    Both values are in `unit`, unless the dimension changed to `new_unit`. `successor` is its name in another code.
    """

    name: str
    old: PlainValue | None
    new: PlainValue | None
    percent: float | None
    unit: str
    changed: bool
    new_unit: NotRequired[str]
    successor: NotRequired[str]
    old_passed: NotRequired[bool]
    new_passed: NotRequired[bool]
    error: NotRequired[ErrorData]


class CauseData(TypedDict):
    """A clause whose `rules` the job used, and which read otherwise on the new side."""

    code: str
    clause: str
    title: str
    rules: list[str]


class HeldBackData(TypedDict):
    name: str
    reason: str


class JobData(TypedDict):
    """`results` are those that changed, or under another code all. `error` is why the file, or a result, has no answer.

    `old` and `new` have an entry for each code and edition in the job. `warnings` are those that it did not have.
    Under another code, `steps` are the counterparts among the rules on the way to its results.
    """

    file: str
    kind: Literal["record", "case", "batch", "unread"]
    title: str
    old: list[LayerData]
    new: list[LayerData]
    changed: bool
    results: list[MovedResultData]
    flips: list[str]
    error: ErrorData | None
    needs: list[NeededInputData]
    causes: list[CauseData]
    warnings: list[NoticeData]
    remarks: list[str]
    steps: NotRequired[list[MovedResultData]]
    no_longer_read: NotRequired[list[str]]
    held_back: NotRequired[list[HeldBackData]]


class SkippedData(TypedDict):
    file: str
    reason: str


class ImpactData(TypedDict):
    """`warnings` and `caveats` concern the editions that were asked for, and no single job."""

    on: str | None
    edition: str | None
    against: str | None
    known_on: str | None
    changed: bool
    cases: list[JobData]
    skipped: list[SkippedData]
    warnings: list[NoticeData]
    caveats: list[str]
