"""The outcome of a survey, as plain data. Figures are in kN and m, and a place is [x0, x1, y0, y1]."""

from __future__ import annotations

from typing import Literal, NotRequired, TypeAlias

from typing_extensions import TypedDict

from normverk.procedures.floor.definition import ChecklistColumn
from normverk.procedures.floor.request import Duration, LoadKind

LoadShape: TypeAlias = Literal["point", "pair", "line", "area"]
# Designed for at its place; covered by q and P; or not designed for in this safety class.
Treatment: TypeAlias = Literal["fixed", "free", "waived"]
CoverFigure: TypeAlias = Literal["least_q", "least_q_with_P", "utilisation"]
TableRow: TypeAlias = dict[str, float | str | None]


class SurveyedLoadData(TypedDict):
    shape: LoadShape
    value: float
    apart: float | None
    length: float | None
    width: float | None
    kind: LoadKind
    duration: Duration
    place: list[float] | None
    fixed: bool
    unit: str


class AreaLoadData(SurveyedLoadData):
    """`equivalent_q` has the moment's and the shear's, for each member in turn."""

    name: str
    question: str
    guess: bool
    role: Treatment
    factor: float
    equivalent_q: list[float]


class GoodsData(TypedDict):
    load: float
    height: float


class ListedFigure(TypedDict):
    name: str
    value: float
    unit: str


class AnswerItemData(TypedDict, total=False):
    name: str
    remark: str
    guess: bool
    open: bool
    none: bool
    load: SurveyedLoadData
    stack: GoodsData
    quantities: list[ListedFigure]
    rows: list[TableRow]
    line_load: float


class MemberData(TypedDict):
    name: str
    span: float
    width: float
    strip: bool
    panel: float | None


class DemandData(TypedDict):
    """What needs q or P is None until they are chosen."""

    member: str
    effect: str
    load: str
    alone: bool
    least_q: float
    least_q_with_P: float | None
    utilisation: float | None


class CoverData(TypedDict):
    """A row for each demand, and the row that decides each figure."""

    rows: list[DemandData]
    covered: bool | None
    least_q: DemandData | None
    least_q_with_P: DemandData | None
    utilisation: DemandData | None


class StackData(TypedDict):
    """`reduced_height` is where the long-term loads take their part of q."""

    name: str
    height: float
    reduced_height: float | None


class StripData(TypedDict):
    name: str
    place: list[float]
    q: float
    stacks: list[StackData]


class CyclesData(TypedDict):
    name: str
    service_life: float | None
    cycles: float | None
    per_day: NotRequired[float]
    days_per_year: NotRequired[float]
    per_year: NotRequired[float]


class AreaData(TypedDict):
    """`lacking` names figures. `open`, `guessed`, `uncounted` and `in_words` name questions."""

    name: str
    place: list[float] | None
    q: float | None
    P: float | None
    members: list[MemberData]
    lacking: list[str]
    open: list[str]
    guessed: list[str]
    uncounted: list[str]
    in_words: list[str]
    answers: dict[str, list[AnswerItemData]]
    loads: list[AreaLoadData]
    cover: CoverData
    stacks: list[StackData]
    strips: list[StripData]
    cycles: list[CyclesData]


class QuestionData(TypedDict):
    id: str
    ask: str
    columns: list[ChecklistColumn]


class ChecklistPartData(TypedDict):
    heading: str
    clause: str
    source: str
    kind: str
    questions: list[QuestionData]


class PlanData(TypedDict):
    """`grid` has the name and the position of each line, by axis."""

    title: str
    basis: str
    scales: list[float]
    grid: dict[str, list[list[str | float]]]


class FloorDetails(TypedDict):
    """`at_once` is how many loads of each duration act together; None is all of them."""

    method: str
    plan: PlanData
    checklist: list[ChecklistPartData]
    areas: list[AreaData]
    at_once: NotRequired[dict[Duration, int | None]]
