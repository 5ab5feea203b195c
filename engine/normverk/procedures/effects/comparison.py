"""The ratio between the effects of two load models. The first is A, and the one that it is set against is B."""

from __future__ import annotations

from dataclasses import dataclass

from normverk.document.answer_data import AnswerData
from normverk.model import Notice
from normverk.model.result_data import NoticeData
from normverk.procedures.effects.shapes import EffectsDetails
from normverk.procedures.load_models.description import ModelData
from normverk.procedures.load_models.rules import ModelRules

COMPARED = ("moment_max", "moment_min", "shear_max", "reaction_max")

CAVEAT = (
    "These are characteristic effects, without partial factors. Codes differ in their safety formats, such as "
    "allowable stresses against partial factors, so a ratio is no verdict on the bridge's capacity."
)


class EffectsAnswer(AnswerData):
    model: str
    title: str
    details: EffectsDetails


class ComparedAnswer(AnswerData):
    """Over a range, each result's value is a list, and `details` only names the model."""

    model: str
    title: str
    details: EffectsDetails | ModelData


class ComparisonAnswer(ComparedAnswer):
    """A's answer, with B's under `against`. Over a range, `spans` and each ratio have an item for each bridge."""

    against: ComparedAnswer
    range: bool
    spans: list[float] | list[list[float]]
    ratios: dict[str, float | list[float | None] | None]
    note: str


@dataclass(frozen=True)
class ComparedModel:
    """`details` are those of the first bridge, and `values` has each effect on each bridge."""

    letter: str
    answer: ComparedAnswer
    details: EffectsDetails
    values: dict[str, list[float]]

    @property
    def name(self) -> str:
        return f"{self.answer['code']} {self.answer['model']}"


@dataclass(frozen=True)
class Compared:
    """All that the layout of a comparison needs."""

    models: tuple[ComparedModel, ComparedModel]
    bridges: list[tuple[float, ...]]
    ratios: dict[str, list[float | None]]
    is_range: bool
    warnings: list[NoticeData]

    @property
    def occurring(self) -> list[str]:
        """The effects that either model has on any bridge."""
        return [name for name in self.ratios if any(any(model.values[name]) for model in self.models)]


def ratio(effect: float, against: float) -> float | None:
    """None where there is nothing to divide by, as for the hogging moment of a simple span."""
    return effect / against + 0.0 if against else None


def lane_warnings(first: ModelRules, second: ModelRules) -> list[Notice]:
    """Where the two models do not load the same part of the deck, or not all of it."""
    whole = [each for each in (first, second) if each.loads_whole_deck]
    partial = [each for each in (first, second) if each.lanes is not None and not each.loads_whole_deck]
    widths = dict.fromkeys(each.definition["width_input"] for each in partial if "width_input" in each.definition)
    advice = f" To load the whole deck, give {' and '.join(widths)} and name no lanes." if widths else ""
    if whole and partial:
        lanes = f"{partial[0].lanes:g} lane{'' if partial[0].lanes == 1 else 's'}"
        problem = f"{whole[0].name} is the load of the whole bridge, but {partial[0].name} loads only {lanes}."
    elif None not in (first.lanes, second.lanes) and first.lanes != second.lanes:
        counts = f"{first.name} loads {first.lanes:g} and {second.name} loads {second.lanes:g}"
        problem = f"The models load different numbers of lanes: {counts}. The ratio includes that."
    elif widths:
        problem = "This ratio is not that of the whole deck, since codes load further lanes differently."
    else:
        return []
    return [Notice("lanes", problem + advice)]
