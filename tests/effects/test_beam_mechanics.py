"""The closed-form mechanics against textbook values, PyCBA, and plain stepping."""

from itertools import combinations

import numpy as np
import pycba
import pytest

from normverk.procedures.statics.axles import Vehicle, worst_astride, worst_axles
from normverk.procedures.statics.distributed import adverse_parts, worst_coverage
from normverk.procedures.statics.lines import LEFT, RIGHT, Effect, Sections
from normverk.procedures.statics.mesh import BeamStructure
from normverk.procedures.statics.solver import SolvedBeam

MOMENT, SHEAR, REACTION, DEFLECTION = Effect


def random_beam(seed):
    """From seed 10 on, it has overhangs, a hinge and haunches."""
    random = np.random.default_rng(seed)
    spans = tuple(random.integers(4, 36, 1 + seed % 5).tolist())
    if seed < 10:
        return SolvedBeam(BeamStructure(spans, stiffness=1e5)), random
    depths = ((0, 1.0), (spans[0] - 1, 1.0), (spans[0] + 2, 1.7), (spans[0] + 5, 1.1))
    return SolvedBeam(BeamStructure(spans, (2.0, 3.0), (spans[0] + 4.0,)[: len(spans) - 1], depths, 1e5)), random


def lines_at(beam, effect, positions, face=RIGHT):
    return beam.lines(Sections.listed([(effect, x, face) for x in positions]))


def some_lines(beam, random):
    """Of every effect; sections at supports and near them too."""
    span = random.integers(0, len(beam.supports) - 1, 6)
    x = beam.supports[span] + [0, 1, 0.06, 0.93, *random.uniform(0, 1, 2).round(2)] * np.diff(beam.supports)[span]
    faces = [RIGHT, LEFT, *[RIGHT] * 4]
    along = [(effect, *each) for effect in (MOMENT, SHEAR, DEFLECTION) for each in zip(x, faces, strict=True)]
    return beam.lines(Sections.listed([*along, *((REACTION, support, RIGHT) for support in beam.supports)]))


def sides_at(lines, positions):
    ordinates = lines.at(positions)
    return np.concatenate([ordinates, -ordinates])


def test_two_equal_spans_under_a_uniform_load():
    def under_it(*section):
        return lines_at(SolvedBeam(BeamStructure((10, 10))), *section).areas([0], [20]).ravel()

    assert under_it(REACTION, [0, 10, 20]) == pytest.approx([3.75, 12.5, 3.75])
    assert under_it(MOMENT, [10, 3.75]) == pytest.approx([-100 / 8, 900 / 128])
    assert under_it(SHEAR, [10], LEFT) == pytest.approx([-6.25])
    assert under_it(SHEAR, [10], RIGHT) == pytest.approx([6.25])


def test_one_axle_hogs_most_at_the_span_over_root_three():
    placing = worst_axles(lines_at(SolvedBeam(BeamStructure((12, 12))), MOMENT, [12]), Vehicle([100]))
    assert placing.effect == pytest.approx([0, 100 * 12 / (6 * 3**0.5)])
    assert placing.positions[1] == pytest.approx([12 / 3**0.5])


@pytest.mark.parametrize("seed", range(10))
def test_influence_lines_agree_with_pycba(seed):
    beam, random = random_beam(seed)
    # A fresh beam each time, since PyCBA keeps the positions of earlier runs.
    theirs = pycba.InfluenceLines(np.diff(beam.supports), 1e6, [-1, 0] * len(beam.supports))
    theirs.create_ils(step=beam.supports[-1] / 32)
    for _ in range(4):
        # PyCBA snaps a section to one of 100 points a span.
        span, share = random.integers(0, len(beam.supports) - 1), random.integers(1, 100) / 100
        x = float(beam.supports[span] + share * beam.structure.spans[span])
        for effect, lines in [("M", lines_at(beam, MOMENT, [x])), ("V", lines_at(beam, SHEAR, [x]))]:
            positions, ordinates = map(np.array, theirs.get_il(x, effect))
            off_the_jump = np.abs(positions - x) > 1e-6
            assert lines.at(positions)[0][off_the_jump] == pytest.approx(ordinates[off_the_jump], abs=1e-7)
    for x in beam.supports:
        positions, ordinates = theirs.get_il(x, "R")
        assert lines_at(beam, REACTION, [x]).at(positions)[0] == pytest.approx(ordinates, abs=1e-7)


@pytest.mark.parametrize("shortened", [False, True])
@pytest.mark.parametrize("seed", range(15))
def test_no_stepped_position_beats_the_solved_one(seed, shortened):
    beam, random = random_beam(seed)
    lines, count = some_lines(beam, random), random.integers(1, 6)
    loads, spacings = random.uniform(20, 300, count), random.uniform(1, 12, count - 1)
    offsets = np.concatenate([[0], np.cumsum(spacings)])
    steps = np.arange(-offsets[-1] - 0.0137, beam.structure.length + offsets[-1], 0.04)
    runs = list(combinations(range(count + 1), 2)) if shortened else [(0, count)]
    stepped = np.zeros(2 * len(lines))
    for heading in (offsets, -offsets):
        by_axle = np.array(
            [load * sides_at(lines, steps + offset) for load, offset in zip(loads, heading, strict=True)]
        )
        for first, end in runs:
            stepped = np.maximum(stepped, by_axle[first:end].sum(axis=0).max(axis=1))
    placing = worst_axles(lines, Vehicle(loads.tolist(), spacings.tolist(), shortened))
    assert np.all(placing.effect >= stepped - 1e-6)
    # The stated positions do give the stated effect, on one side of a jump or the other.
    for row, positions in enumerate(placing.positions):
        there = max(sides_at(lines, positions + nudge)[row] @ loads for nudge in (-1e-8, 1e-8))
        assert there == pytest.approx(placing.effect[row], abs=1e-4)


@pytest.mark.parametrize("seed", [1, 2, 3, 4, 6, 7, 11, 12])
def test_two_axles_astride_a_support_against_every_pair_of_positions(seed):
    beam, random = random_beam(seed)
    lines, support = some_lines(beam, random), random.integers(1, len(beam.supports) - 1)
    left, right = (np.arange(*beam.supports[n : n + 2], 0.125) for n in (support - 1, support))
    left, right = np.append(left + 1e-8, beam.supports[support] - 1e-8), right + 1e-8
    allowed = right - left[:, None] >= 4 - 1e-6
    on_left, on_right = sides_at(lines, left), sides_at(lines, right)
    stepped = np.array([((a[:, None] + b) * allowed).max() for a, b in zip(on_left, on_right, strict=True)])
    solved = worst_astride(lines, 1, beam.supports[support - 1 : support + 2], 4).effect
    assert np.all(solved >= stepped - 1e-6)
    assert solved == pytest.approx(stepped.clip(0), abs=0.125)


@pytest.mark.parametrize("seed", range(15))
def test_the_cover_is_the_worst_of_all_choices_of_adverse_parts(seed):
    beam, random = random_beam(seed)
    lines, step = some_lines(beam, random), 0.005
    middles = np.arange(step / 2, beam.structure.length, step)

    def intensity(length):
        return np.interp(length, [5, 60], [30, 8])

    cover = worst_coverage(adverse_parts(lines), intensity)
    nearest_zero = np.minimum(*(np.abs(sides_at(lines, beam.supports + nudge)) for nudge in (-1e-8, 1e-8)))
    for row, ordinates in enumerate(sides_at(lines, middles)):
        zeros = beam.supports[nearest_zero[row] < 1e-6]
        labels = np.cumsum(ordinates <= 1e-11) + np.searchsorted(zeros, middles)
        parts = [(labels == label) & (ordinates > 1e-11) for label in np.unique(labels[ordinates > 1e-11])]
        parts = [(middles[part][0], middles[part][-1], ordinates[part].sum() * step) for part in parts]
        effects = [
            intensity(chosen[-1][1] - chosen[0][0] + step) * sum(area for _, _, area in chosen)
            for size in range(1, len(parts) + 1)
            for chosen in combinations(parts, size)
        ]
        assert cover.effect[row] == pytest.approx(max(effects, default=0), rel=1e-3, abs=1e-3)
