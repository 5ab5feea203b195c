"""The sections where envelopes peak, found by looking closer only where a peak can hide."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import Generic, NamedTuple, Protocol, TypeVar

import numpy as np

from normverk.procedures.statics.cubics import TIE, Floats, Indices
from normverk.procedures.statics.lines import LEFT, RIGHT, SAME_PLACE, Effect, Sections
from normverk.procedures.statics.mesh import BeamStructure

PLOTTED_STEPS = 40
# A span is tried in ten steps, and then twice in steps that are sixteen times finer.
_FIRST_STEPS, _CLOSER, _ROUNDS = 10, 16, 2
_TICKS = _FIRST_STEPS * _CLOSER**_ROUNDS


class HasEffects(Protocol):
    """Sections with the loads at their worst. `effects` has the largest of each, and then minus its smallest."""

    @property
    def effects(self) -> Floats: ...


Found = TypeVar("Found", bound=HasEffects)


class Search(NamedTuple):
    """For the largest effect with `sign` 1, and the smallest with -1, within some of the structure's stretches."""

    effect: Effect
    sign: int
    stretches: Sequence[int]


class Peaks(NamedTuple, Generic[Found]):
    """`sides` says where in `found.effects` each search ended."""

    found: Found
    sides: list[int]


class _Runs(NamedTuple):
    """Evenly spaced ticks along a stretch, one run a row, and the search that each run serves."""

    search: Indices
    stretch: Indices
    ticks: Indices


class _Tick(NamedTuple):
    value: float
    stretch: int
    tick: int


def along(structure: BeamStructure, effect: Effect, steps: int = PLOTTED_STEPS) -> Sections:
    """Even steps in each stretch. An inner support stands twice, as the end of one and the start of the next."""
    stretch, step = np.divmod(np.arange(len(structure.stretches) * (steps + 1)), steps + 1)
    return _sections(structure, np.full(len(step), effect), stretch, step * (_TICKS // steps))


def find_peaks(
    structure: BeamStructure, load: Callable[[Sections], Found], searches: Sequence[Search], named: Sections
) -> Peaks[Found]:
    """The `named` sections come first in what is found. They take part in the searches too."""
    effects, signs = np.array([search[:2] for search in searches]).T
    search, stretch = np.array([(number, each) for number, one in enumerate(searches) for each in one.stretches]).T
    # At first, the searches for one effect share their sections.
    kinds = sorted(set(effects.tolist()))
    coarse = Sections.joined(*(along(structure, Effect(kind), _FIRST_STEPS) for kind in kinds))
    values = load(coarse).effects.reshape(2, len(kinds), -1, _FIRST_STEPS + 1)
    values = values[(1 - signs[search]) // 2, np.searchsorted(kinds, effects[search]), stretch]
    runs = _Runs(search, stretch, np.arange(0, _TICKS + 1, _TICKS // _FIRST_STEPS) + 0 * search[:, None])
    best = [_Tick(-np.inf, 0, 0)] * len(searches)
    for rounds_left in reversed(range(_ROUNDS)):
        best = _best_so_far(best, runs, values)
        runs = _closer(runs, values, np.array([each.value for each in best]))
        if not rounds_left or not len(runs.search):
            break
        search, stretch, ticks = _flat(runs)
        both = load(_sections(structure, effects[search], stretch, ticks)).effects.reshape(2, -1)
        values = np.where(signs[search] > 0, both[0], both[1]).reshape(runs.ticks.shape)
    kept = np.array([(number, each.stretch, each.tick) for number, each in enumerate(best)]).T
    search, stretch, ticks = np.concatenate([kept, _flat(runs)], axis=1)
    sections = Sections.joined(named, _sections(structure, effects[search], stretch, ticks))
    found = load(sections)
    return Peaks(found, _winners(structure, searches, sections, found.effects))


def _sections(structure: BeamStructure, effects: Indices, stretch: Indices, ticks: Indices) -> Sections:
    start, length = np.array(structure.stretches)[stretch].T
    return Sections(effects, start + ticks / _TICKS * length, np.where(ticks == _TICKS, LEFT, RIGHT))


def _flat(runs: _Runs) -> Indices:
    count = runs.ticks.shape[1]
    return np.array([runs.search.repeat(count), runs.stretch.repeat(count), runs.ticks.ravel()])


def _best_so_far(best: list[_Tick], runs: _Runs, values: Floats) -> list[_Tick]:
    best = list(best)
    for search, stretch, ticks, row in zip(*(each.tolist() for each in (*runs, values)), strict=True):
        tie = TIE * abs(highest := max(row))
        if highest - tie > best[search].value:
            first = next(at for at, each in enumerate(row) if each >= highest - tie)
            best[search] = _Tick(highest, stretch, ticks[first])
    return best


def _closer(runs: _Runs, values: Floats, best: Floats) -> _Runs:
    """The steps in which the envelope could rise above the best so far, if it bent four times as sharply as seen."""
    rises = values[:, 1:] - values[:, :-1]
    bend = 2 * np.abs(rises[:, 1:] - rises[:, :-1]).max(axis=1, keepdims=True) + 1e-300
    hidden = np.maximum(bend - np.abs(rises), 0) ** 2 / (4 * bend)
    to_beat = best[runs.search, None]
    could_win = np.maximum(values[:, 1:], values[:, :-1]) + hidden >= to_beat
    run, step = (could_win & (hidden > TIE * (1e-3 + np.abs(to_beat)))).nonzero()
    finer = (runs.ticks[0, 1] - runs.ticks[0, 0]) // _CLOSER
    return _Runs(runs.search[run], runs.stretch[run], runs.ticks[run, step, None] + finer * np.arange(_CLOSER + 1))


def _winners(structure: BeamStructure, searches: Sequence[Search], sections: Sections, effects: Floats) -> list[int]:
    """For each search, the leftmost of its worst sections."""
    x = sections.x + sections.faces * SAME_PLACE
    order = x.argsort(kind="stable")
    stretch = np.searchsorted([start for start, _ in structure.stretches[1:]], x[order])
    effect, sign, first, last = np.array([(*each[:2], each.stretches[0], each.stretches[-1]) for each in searches]).T
    sides = order + (sign[:, None] < 0) * len(order)
    takes_part = (sections.effects[order] == effect[:, None]) & (stretch >= first[:, None]) & (stretch <= last[:, None])
    values = np.where(takes_part, effects[sides], -np.inf)
    highest = values.max(axis=1, keepdims=True)
    winner = (values >= highest - TIE * (1e-3 + np.abs(highest))).argmax(axis=1)
    found: list[int] = sides[np.arange(len(searches)), winner].tolist()
    return found
