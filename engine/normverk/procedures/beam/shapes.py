"""The request for a beam analysis, and the details of its outcome. A request's figures are as the user typed them."""

from __future__ import annotations

from typing import Literal, NotRequired, TypeAlias

from typing_extensions import TypedDict

from normverk.procedures.load_models.description import AlternativeData, ModelData, PlacementData

Form: TypeAlias = Literal["uniform", "point", "settlement", "temperature_difference"]

# The call form, since `from` is a keyword.
LoadRequest = TypedDict(
    "LoadRequest",
    {
        "name": str,
        "kind": str,
        "category": str,
        "psi_0": object,
        "psi_1": object,
        "psi_2": object,
        "group": str,
        "source": str,
        "note": str,
        "uniform": object,
        "from": object,
        "to": object,
        "free": bool,
        "follows_depth": bool,
        "point": object,
        "at": object,
        "settlement": object,
        "support": object,
        "temperature_difference": object,
        "expansion": object,
        "model": str | list[str],
        "offset": object,
    },
    total=False,
)


class BeamRequest(TypedDict):
    loads: list[LoadRequest]
    spans: NotRequired[object]
    overhangs: NotRequired[list[object] | None]
    hinges: NotRequired[object]
    depths: NotRequired[list[list[object]] | None]
    stiffness: NotRequired[object]
    girders: NotRequired[object]
    girder: NotRequired[object]
    set: NotRequired[str | None]
    at: NotRequired[object]
    concurrent: NotRequired[bool]


class OwnLoadData(TypedDict):
    """`value` is in kN/m, kN, mm or K, after any `share`. A free load lies anywhere from `start` to `end`."""

    name: str
    form: Form
    value: float
    start: float
    end: float
    free: bool
    follows_depth: bool
    share: float | None


class DeckStripData(TypedDict):
    """A lane, or the place of a vehicle, across the deck."""

    label: str
    left: float
    right: float


class SharesData(TypedDict):
    """The girder's largest share of each part, and where the loads then stand across the deck."""

    axles: float
    distributed: float
    strips: list[DeckStripData]


class TrafficData(ModelData):
    name: str
    title: str
    width: float | None
    alternatives: list[AlternativeData]
    shares: SharesData | None


class RowData(TypedDict):
    """A row of the combination: a load, or a part of one."""

    name: str
    kind: str
    category: str
    group: str


class StandingData(PlacementData):
    """Where a movable load stands, with this girder's share of it. A negative load lifts the girder."""

    name: str


class CombinationData(TypedDict):
    """`factors` follow the rows."""

    expression: str
    leading: str | None
    factors: list[float]


class BeamExtremeData(TypedDict):
    """`effects` are unfactored, and follow the rows. `concurrent` has the others at that place under the same loads."""

    position: float
    sign: int
    combination: int
    effects: list[float]
    standing: list[StandingData]
    concurrent: dict[str, float]


class SetData(TypedDict):
    name: str
    title: str
    clause: str
    note: str
    exclusions: list[str]


class BeamDetails(TypedDict):
    """`governed_by` has, for each point of each envelope, its position in `combinations`."""

    spans: list[float]
    overhangs: list[float]
    supports: list[float]
    hinges: list[float]
    depths: list[list[float]]
    stiffness: float | None
    girders: list[float]
    girder: int | None
    sections: list[float]
    set: SetData | None
    loads: list[OwnLoadData]
    traffic: list[TrafficData]
    rows: list[RowData]
    combinations: list[CombinationData]
    governing: dict[str, BeamExtremeData]
    envelopes: dict[str, list[float]]
    governed_by: dict[str, list[int]]
