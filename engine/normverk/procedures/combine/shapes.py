"""The request and the outcome of a load combination, as plain data."""

from __future__ import annotations

from typing import NotRequired, TypeAlias

from typing_extensions import TypedDict

from normverk.procedures.combine.expressions import Role
from normverk.procedures.combine.loads import Kind, Psi

Cell: TypeAlias = str | float | None


class CombineRequest(TypedDict):
    set: str
    actions: list[dict[str, Cell]]


class SetRuleData(TypedDict):
    name: str
    note: str
    code: str
    edition: str
    clause: str


class ActionData(TypedDict):
    """`given_kind` is there if the code overruled it."""

    name: str
    kind: Kind
    category: str
    psi: dict[Psi, float]
    group: str
    source: str
    effects: dict[str, float]
    in_set: bool
    place: NotRequired[str]
    given_kind: NotRequired[Kind]


class ShareData(TypedDict):
    role: Role
    terms: list[float]


class ExtremeData(TypedDict):
    """`factors` has every row, and `parts` those that take part. `concurrent` holds the other effects."""

    value: float
    expression: str
    leading: str | None
    factors: dict[str, float]
    concurrent: dict[str, float]
    parts: dict[str, ShareData]


class EffectData(TypedDict):
    unit: str
    max: ExtremeData
    min: ExtremeData


class CombineDetails(TypedDict):
    set: str
    rule: SetRuleData
    expressions: list[str]
    columns: list[str]
    actions: list[ActionData]
    exclusions: list[str]
    effects: dict[str, EffectData]
