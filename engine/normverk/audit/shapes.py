"""A run and its record as JSON. An entry says which `item` and `analysis` it belongs to, where it has one."""

from typing import Literal, NotRequired

from typing_extensions import TypedDict

from normverk.audit.wording_data import WordingData
from normverk.evaluation.step_data import StepData, Typed
from normverk.library.provenance_data import LayerData, SelectionData
from normverk.library.timeline import TimelineData
from normverk.model import Json, PlainValue
from normverk.model.result_data import NoticeData, QuantityData


class Belonging(TypedDict, total=False):
    item: str
    analysis: str


class RunResultData(QuantityData, Belonging):
    """`own` marks the engineer's own value or formula, and `asked` an analysis's result that the case names."""

    own: NotRequired[bool]
    asked: NotRequired[bool]


class RunWarningData(NoticeData, Belonging):
    pass


class RunStepData(StepData, Belonging):
    pass


class ItemData(TypedDict):
    """`under` is there in a case of several codes or editions."""

    name: str
    title: str
    under: NotRequired[LayerData]


_Origin = TypedDict("_Origin", {"from": str}, total=False)


class RunInputData(Belonging, _Origin):
    """An input, an override or an own value. `used` is None where only a procedure may have read it.

    It is typed, taken `from` a result, worked out by a `formula`, or a list that `takes` results as its items.
    """

    name: str
    kind: Literal["input", "override", "own"]
    title: str
    symbol: str
    typed: Typed
    value: PlainValue
    unit: str
    used: bool | None
    source: NotRequired[str]
    reason: NotRequired[str]
    formula: NotRequired[str]
    takes: NotRequired[list[str]]


class AnalysisData(TypedDict):
    """`takes` names the results that its request is filled with."""

    item: NotRequired[str]
    name: str
    takes: list[str]
    show: NotRequired[list[str]]
    under: NotRequired[LayerData]
    kind: str
    title: str
    results: dict[str, QuantityData]
    details: Json


class FindingsData(TypedDict):
    """All that a run found. `other_codes` are those that parts of the case name for themselves."""

    passed: bool | None
    results: dict[str, RunResultData]
    warnings: list[RunWarningData]
    items: list[ItemData]
    inputs: list[RunInputData]
    analyses: list[AnalysisData]
    trace: list[RunStepData]
    other_codes: NotRequired[list[SelectionData]]
    case_caveat: NotRequired[str]


class RunData(SelectionData, FindingsData):
    """What `run --json` prints."""

    written: NotRequired[list[str]]


class HeldCodeData(TypedDict):
    """A code's dates, and the wording of those of its editions that the record's main wording leaves out."""

    timeline: TimelineData
    wordings: list[WordingData]


class CitationsData(TypedDict):
    """For the sheet: the `titles` of codes, what a layer's rule `replaces`, and clauses' `summaries`."""

    titles: dict[str, str]
    replaces: dict[str, str]
    summaries: dict[str, str]


class RecordData(RunData):
    """The record of a case. Format 1 lacks what is not required. `outputs` has a SHA-256 for the sheet and drawings."""

    format: int
    kind: Literal["case"]
    engine_version: str
    engine_digest: str
    created: str
    case: Json
    files: dict[str, list[Json]]
    editions_held: list[dict[str, str]]
    wording: WordingData
    digest: str
    timeline: NotRequired[TimelineData]
    further_wording: NotRequired[dict[str, HeldCodeData]]
    figures: NotRequired[dict[str, str]]
    reading_warnings: NotRequired[list[NoticeData]]
    citations: NotRequired[CitationsData]
    outputs: NotRequired[dict[str, str]]
