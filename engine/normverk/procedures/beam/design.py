"""All loads of a beam together at some sections: by the code's combination, or else added unfactored."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import product
from typing import NamedTuple

import numpy as np

from normverk.errors import quoted
from normverk.evaluation.calculation import Calculation
from normverk.procedures.beam.actions import Placed, Stance
from normverk.procedures.beam.loads import Loading
from normverk.procedures.combine.combiner import Combiner
from normverk.procedures.combine.expressions import Role
from normverk.procedures.combine.extremes import Governing
from normverk.procedures.combine.loads import Load, checked_loads
from normverk.procedures.combine.sets import find_set
from normverk.procedures.figures import within
from normverk.procedures.load_models.placing import Ground
from normverk.procedures.statics.cubics import Floats
from normverk.procedures.statics.lines import Sections
from normverk.procedures.statics.solver import SolvedBeam

# An effect up to this is rounding noise, and brings no load into a combination.
_NO_EFFECT = 1e-9


class LoadedSections(NamedTuple):
    """`unfactored` and `factors` are (rows, sides). `governing` is the set's, if there is one."""

    sections: Sections
    placed: list[Placed]
    unfactored: Floats
    factors: Floats
    governing: Governing | None
    effects: Floats

    def stances(self, side: int) -> list[Stance]:
        """One for each row."""
        return [stance for each in self.placed for stance in each.stances(side)]


class Design:
    """`rows` have the kinds and categories that the code gives them."""

    def __init__(self, calculation: Calculation, beam: SolvedBeam, loading: Loading, set_name: str | None) -> None:
        self.beam = beam
        self.loading = loading
        self.combiner: Combiner | None = None
        self._weightings: list[Floats] = []
        if set_name is None:
            self.rows = checked_loads(loading.rows)
            self._plain_sum = _PlainSum(self.rows)
            return
        for traffic in loading.traffic:
            traffic.require_categories()
        with within("", "set"):
            find_set(calculation, set_name)
        self.combiner = Combiner(calculation, set_name, loading.rows)
        if self.combiner.splits_sources and (names := _factored_by_sign(self.combiner)):
            loading.split(names)
            self.combiner = Combiner(calculation, set_name, loading.rows)
        self.rows = self.combiner.loads
        self._weightings = _weightings(self.combiner, loading)
        _warn_of_set(calculation, self.combiner)

    def combine(self, sections: Sections) -> LoadedSections:
        ground = Ground(self.beam.lines(sections), self.beam.structure.supports)
        plain = self._together(ground, [action.place(ground) for action in self.loading.actions])
        worst, weights = plain.effects, np.ones(plain.factors.shape)
        for weighting in self._weightings:
            placed = _weighed(plain.placed, np.broadcast_to(weighting, weights.shape))
            if all(np.array_equal(new.effects, old.effects) for new, old in zip(placed, plain.placed, strict=True)):
                continue
            effects = self._together(ground, placed).effects
            worse = effects > worst + _NO_EFFECT
            if worse.any():
                worst, weights = np.where(worse, effects, worst), np.where(worse, weighting, weights)
        return plain if worst is plain.effects else self._together(ground, _weighed(plain.placed, weights))

    def _together(self, ground: Ground, placed: list[Placed]) -> LoadedSections:
        unfactored = np.concatenate([each.effects for each in placed])
        unfactored[np.abs(unfactored) <= _NO_EFFECT] = 0
        governing = self.combiner.largest(unfactored) if self.combiner else None
        factors = governing.factors if governing else self._plain_sum.factors(unfactored)
        effects = (factors * unfactored).sum(axis=0)
        return LoadedSections(ground.lines.sections, placed, unfactored, factors, governing, effects)


class _PlainSum:
    """A permanent load always acts, and any other where it is adverse. Of a group, only the worst action does."""

    def __init__(self, rows: Sequence[Load]) -> None:
        actions = [row.source or row.name for row in rows]
        self._together = np.array([[one == other for other in actions] for one in actions], float)
        self._standing = np.array([[row.standing] for row in rows])
        groups = [row.group.casefold() for row in rows]
        self._groups = [np.flatnonzero([each == group for each in groups]) for group in set(groups) if group]

    def factors(self, effects: Floats) -> Floats:
        net = self._together @ effects
        factors: Floats = (self._standing | (net > 0)).astype(float)
        for rows in self._groups:
            factors[rows] *= self._together[rows][:, rows[net[rows].argmax(axis=0)]]
        return factors


def _weighed(placed: Sequence[Placed], weights: Floats) -> list[Placed]:
    own = np.split(weights, np.cumsum([len(each.effects) for each in placed])[:-1])
    return [each.weighed(rows) if each.weighed else each for each, rows in zip(placed, own, strict=True)]


def _weightings(combiner: Combiner, loading: Loading) -> list[Floats]:
    """The unequal proportions that the factors of a model's parts can have, as (rows, 1).

    The worst place for the unfactored model need not be the worst for these. No model leads, or one does, or all do.
    """
    position = {row.name: at for at, row in enumerate(loading.rows)}
    models = [[position[row.name] for row in each.rows] for each in loading.traffic if each.has_choice]
    found: dict[tuple[float, ...], None] = {}
    for expression, leading in product(combiner.expressions, [[], *([rows] for rows in models), models]):
        weights = [1.0] * len(position)
        for rows in models:
            role: Role = "leading" if rows in leading else "variable"
            factors = [own[role].value if role in (own := expression.factors[row]) else 0.0 for row in rows]
            for row, factor in zip(rows, factors, strict=True):
                weights[row] = round(factor / max(factors), 9) if any(factors) else 1.0
        found[tuple(weights)] = None
    return [np.array(weights)[:, None] for weights in found if min(weights) < 1]


def _factored_by_sign(combiner: Combiner) -> set[str]:
    """The names of the permanent loads that get another factor where they relieve."""
    return {
        row.name
        for expression in combiner.expressions
        for row, factors in zip(combiner.loads, expression.factors, strict=True)
        if row.standing and len({factor.value for factor in factors.values()}) > 1
    }


def _warn_of_set(calculation: Calculation, combiner: Combiner) -> None:
    if not any(row.standing for row in combiner.loads):
        calculation.warn("assumed", "The beam has no permanent load. Its own weight is not added by itself.")
    left_out = [
        row.source or row.name
        for at, row in enumerate(combiner.loads)
        if not any(factor.value for each in combiner.expressions for factor in each.factors[at].values())
    ]
    if left_out:
        names = " and ".join(map(quoted, dict.fromkeys(left_out)))
        calculation.warn("scope", f"The set {combiner.name} leaves out {names}. Another set may govern.")
