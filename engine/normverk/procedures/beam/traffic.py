"""A code's load model on a beam: its parts with their categories, and the girder's share of them."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial
from typing import Literal, NamedTuple

import numpy as np

from normverk.errors import MissingInput
from normverk.procedures.beam.actions import Placed, Stance, other_side
from normverk.procedures.beam.shapes import SharesData, TrafficData
from normverk.procedures.combine.loads import Load
from normverk.procedures.load_models.across import Arrangement, CrossSection, Shares, arrangements
from normverk.procedures.load_models.definition import AcrossDefinition
from normverk.procedures.load_models.description import describe_alternative, describe_model, settled
from normverk.procedures.load_models.loads import read_alternatives
from normverk.procedures.load_models.placing import Ground, Placings
from normverk.procedures.load_models.rules import ModelRules
from normverk.procedures.statics.cubics import Floats, Indices, first_largest

_PARTS: tuple[Literal["axles", "distributed"], ...] = ("axles", "distributed")
_AT_OFFSET: AcrossDefinition = {"from_offset": True}


class _Variant(NamedTuple):
    """One way to place the model across the deck, which is an action of its own."""

    name: str
    arrangements: list[Arrangement]


class _Choice(NamedTuple):
    """For each side: the arrangement, and the trials of the loads that press and of those that lift."""

    effects: Floats
    arrangement: Indices
    trials: Indices


class Traffic:
    """`load` has the name and group that the request gives the model, and a category if its rule has none."""

    movable = True

    def __init__(self, rules: ModelRules, load: Load, section: CrossSection | None, offsets: Sequence[float]) -> None:
        self.rules = rules
        self._section = section
        self._alternatives = read_alternatives(rules)
        self._parts = [at for at, part in enumerate(_PARTS) if any(getattr(each, part) for each in self._alternatives)]
        self._variants: list[_Variant] = []
        self.rows: list[Load] = []
        placings = rules.definition.get("across", [_AT_OFFSET]) if section else [_AT_OFFSET]
        placings = [each for each in placings if rules.applies(each.get("when"))]
        if len(placings) > 1 and not load.group:
            load = load._replace(group=load.name)
        for placing in placings:
            name = ", ".join(filter(None, [load.name, placing.get("title")]))
            found = arrangements(rules, placing, section, offsets) if section else [Arrangement()]
            self._variants.append(_Variant(name, found))
            self.rows += [self._row(load._replace(name=name), placing, _PARTS[at]) for at in self._parts]

    def require_categories(self) -> None:
        if not all(row.category for row in self.rows):
            raise MissingInput(
                f"{self.rules.rule.cited} names no category for its loads. Give it one, since the set needs it.",
                ["category"],
            )

    @property
    def has_choice(self) -> bool:
        """Whether it can stand in one way for the sake of its axles, and in another for its distributed load."""
        trials = sum(len(each.supports or [0]) for each in self._alternatives)
        return len(self._parts) > 1 and (trials > 1 or any(len(each.arrangements) > 1 for each in self._variants))

    def place(self, ground: Ground) -> Placed:
        return self._placed(Placings(ground, self._alternatives))

    def _placed(self, placings: Placings, factors: Floats | None = None) -> Placed:
        ground = placings.ground
        weights = [None] * len(self._variants) if factors is None else np.split(factors, len(self._variants))
        choices = [
            _choose(placings, [each.shares for each in variant.arrangements], own)
            for variant, own in zip(self._variants, weights, strict=True)
        ]

        def acting(side: int) -> list[tuple[Shares, list[int]]]:
            return [
                (variant.arrangements[choice.arrangement[side]].shares, choice.trials[:, side].tolist())
                for variant, choice in zip(self._variants, choices, strict=True)
            ]

        def stances(side: int) -> list[Stance]:
            both = (_stances(placings, side, shares, trials) for shares, trials in acting(side))
            return [each[at] for each in both for at in self._parts]

        def trace(side: int) -> None:
            for shares, (pressing, lifting) in acting(side):
                if shares.distributed:
                    placings.trace(pressing, side)
                if shares.lifting_distributed:
                    placings.trace(lifting, other_side(side, ground))

        varies = any(each.distributed and each.distributed.constant is None for each in self._alternatives)
        effects = np.concatenate([each.effects[self._parts] for each in choices])
        weighed = partial(self._placed, placings) if self.has_choice else None
        return Placed(effects, stances, trace if varies else None, weighed)

    def describe(self) -> list[TrafficData]:
        return [
            {
                **describe_model(self.rules),
                "name": variant.name,
                "title": self.rules.rule.title,
                "width": self.rules.width,
                "alternatives": [describe_alternative(each) for each in self._alternatives],
                "shares": _describe_shares(variant.arrangements[0]) if self._section else None,
            }
            for variant in self._variants
        ]

    def _row(self, load: Load, placing: AcrossDefinition, part: Literal["axles", "distributed"]) -> Load:
        category = placing.get("category") or self.rules.definition.get("categories", {}).get(part) or load.category
        if len(self._parts) == 1:
            return load._replace(category=category)
        return load._replace(name=f"{load.name}: {part}", category=category, source=load.name)


def _choose(placings: Placings, arranged: Sequence[Shares], factors: Floats | None) -> _Choice:
    """The arrangement and the alternative that give the largest effect, with the `factors` of (parts, sides)."""
    count = placings.from_axles.shape[1]
    sides = np.arange(count)
    weights = np.ones((2, count)) if factors is None else factors
    effects, trials = np.zeros((len(arranged), 2, count)), np.zeros((len(arranged), 2, count), np.intp)
    for number, shares in enumerate(arranged):
        for direction, (axles, distributed) in enumerate((shares[:2], shares[2:])):
            if axles or distributed:
                own = (sides + count // 2) % count if direction else sides
                trial = placings.worst_trials(axles * weights[0, own], distributed * weights[1, own])[own]
                trials[number, direction] = trial
                effects[number, 0] += axles * placings.from_axles[trial, own]
                effects[number, 1] += distributed * placings.from_distributed[trial, own]
    if len(arranged) == 1:
        return _Choice(effects[0], np.zeros_like(sides), trials[0])
    best = first_largest((effects * weights).sum(axis=1), axis=0)
    return _Choice(effects[best, :, sides].T, best, trials[best, :, sides].T)


def _stances(placings: Placings, side: int, shares: Shares, trials: list[int]) -> tuple[Stance, Stance]:
    """Of the axles and of the distributed load."""
    pressing = placings.placement(trials[0], side)
    directions = [(pressing, shares.axles, shares.distributed)]
    if any(shares[2:]):
        lifting = placings.placement(trials[1], other_side(side, placings.ground))
        directions.append((lifting, -shares.lifting_axles, -shares.lifting_distributed))
    points = [(x, share * load) for each, share, _ in directions if share for x, load in each.axles]
    patches = [(*part, share * each.intensity) for each, _, share in directions if share for part in each.loaded]
    title = pressing.alternative.title
    return Stance(points, alternative=title), Stance((), patches, None, title, pressing.loaded_length)


def _describe_shares(arrangement: Arrangement) -> SharesData:
    axles, distributed = settled(arrangement.shares[:2])
    ends = [settled(strip[1:]) for strip in arrangement.strips]
    return {
        "axles": axles,
        "distributed": distributed,
        "strips": [
            {"label": strip.label, "left": left, "right": right}
            for strip, (left, right) in zip(arrangement.strips, ends, strict=True)
        ],
    }
