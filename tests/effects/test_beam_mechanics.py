"""The closed-form mechanics against textbook values, PyCBA, and plain stepping."""

from itertools import combinations

import numpy as np
import pycba
import pytest

from normverk.procedures.beams import Beam, Lines, adverse_parts, worst_astride, worst_axles, worst_coverage


def random_beam(seed):
    random = np.random.default_rng(seed)
    return Beam(random.integers(4, 36, 1 + seed % 5).tolist()), random


def some_lines(beam, random):
    """Moments, shears and reactions, in both signs; sections at supports and near them too."""
    span = random.integers(0, len(beam.spans), 6)
    share = np.array([0, 1, 0.06, 0.93, *random.uniform(0, 1, 2).round(2)])
    lines = Lines.joined([beam.moment_lines(span, share), beam.shear_lines(span, share), beam.reaction_lines()])
    return Lines.joined([lines, -lines])


def test_two_equal_spans_under_a_uniform_load():
    beam = Beam([10, 10])
    assert beam.reaction_lines().area(0, 20) == pytest.approx([3.75, 12.5, 3.75])
    assert beam.moment_lines(*beam.locate([10, 3.75])).area(0, 20) == pytest.approx([-100 / 8, 900 / 128])
    assert beam.shear_lines(*beam.locate(10, "left")).area(0, 20) == pytest.approx([-6.25])
    assert beam.shear_lines(*beam.locate(10, "right")).area(0, 20) == pytest.approx([6.25])


def test_one_axle_hogs_most_at_the_span_over_root_three():
    beam = Beam([12, 12])
    placing = worst_axles(-beam.moment_lines(*beam.locate(12)), [100], [])
    assert placing.effect == pytest.approx([100 * 12 / (6 * 3**0.5)])
    assert placing.positions[0] == pytest.approx([12 / 3**0.5])


@pytest.mark.parametrize("seed", range(10))
def test_influence_lines_agree_with_pycba(seed):
    beam, random = random_beam(seed)
    # A fresh beam each time, since PyCBA keeps the positions of earlier runs.
    theirs = pycba.InfluenceLines(beam.spans, 1e6, [-1, 0] * len(beam.supports))
    theirs.create_ils(step=beam.supports[-1] / 32)
    for _ in range(4):
        # PyCBA snaps a section to one of 100 points a span.
        span, share = random.integers(0, len(beam.spans), 1), random.integers(1, 100, 1) / 100
        x = float(beam.supports[span[0]] + share[0] * beam.spans[span[0]])
        for effect, lines in [("M", beam.moment_lines(span, share)), ("V", beam.shear_lines(span, share))]:
            positions, ordinates = map(np.array, theirs.get_il(x, effect))
            off_the_jump = np.abs(positions - x) > 1e-6
            assert lines.at(positions)[0][off_the_jump] == pytest.approx(ordinates[off_the_jump], abs=1e-7)
    for support, x in enumerate(beam.supports):
        positions, ordinates = theirs.get_il(x, "R")
        assert beam.reaction_lines().at(positions)[support] == pytest.approx(ordinates, abs=1e-7)


@pytest.mark.parametrize("shortened", [False, True])
@pytest.mark.parametrize("seed", range(10))
def test_no_stepped_position_beats_the_solved_one(seed, shortened):
    beam, random = random_beam(seed)
    lines, count = some_lines(beam, random), random.integers(1, 6)
    loads, spacings = random.uniform(20, 300, count), random.uniform(1, 12, count - 1)
    offsets = np.concatenate([[0], np.cumsum(spacings)])
    steps = np.arange(-offsets[-1] - 0.0137, beam.supports[-1] + offsets[-1], 0.04)
    runs = list(combinations(range(count + 1), 2)) if shortened else [(0, count)]
    stepped = np.zeros(len(lines))
    for heading in (offsets, -offsets):
        by_axle = np.array([load * lines.at(steps + offset) for load, offset in zip(loads, heading, strict=True)])
        for first, end in runs:
            stepped = np.maximum(stepped, by_axle[first:end].sum(axis=0).max(axis=1))
    placing = worst_axles(lines, loads.tolist(), spacings.tolist(), shortened=shortened)
    assert np.all(placing.effect >= stepped - 1e-6)
    # The stated positions do give the stated effect, on one side of a jump or the other.
    for row, positions in enumerate(np.nan_to_num(placing.positions, nan=-1)):
        there = max(lines[row : row + 1].at(positions + nudge)[0] @ loads for nudge in (-1e-9, 1e-9))
        assert there == pytest.approx(placing.effect[row], abs=1e-4)


@pytest.mark.parametrize("seed", [1, 2, 3, 4, 6, 7])
def test_two_axles_astride_a_support_against_every_pair_of_positions(seed):
    beam, random = random_beam(seed)
    lines, support = some_lines(beam, random), random.integers(1, len(beam.spans))
    left, right = (np.arange(*beam.supports[n : n + 2], 0.125) for n in (support - 1, support))
    left, right = np.append(left + 1e-9, beam.supports[support] - 1e-9), right + 1e-9
    allowed = right - left[:, None] >= 4 - 1e-6
    on_left, on_right = lines.at(left), lines.at(right)
    stepped = np.array([((a[:, None] + b) * allowed).max() for a, b in zip(on_left, on_right, strict=True)])
    solved = worst_astride(lines, 1, support, 4).effect
    assert np.all(solved >= stepped - 1e-6)
    assert solved == pytest.approx(stepped, abs=0.125)


@pytest.mark.parametrize("seed", range(10))
def test_the_cover_is_the_worst_of_all_choices_of_adverse_parts(seed):
    beam, random = random_beam(seed)
    lines, step = some_lines(beam, random), 0.005
    middles = np.arange(step / 2, beam.supports[-1], step)

    def intensity(length):
        return np.interp(length, [5, 60], [30, 8])

    cover = worst_coverage(adverse_parts(lines), intensity)
    nearest_zero = np.minimum(*(np.abs(lines.at(beam.supports + nudge)) for nudge in (-1e-9, 1e-9)))
    for row, ordinates in enumerate(lines.at(middles)):
        zeros = beam.supports[nearest_zero[row] < 1e-7]
        labels = np.cumsum(ordinates <= 1e-12) + np.searchsorted(zeros, middles)
        parts = [(labels == label) & (ordinates > 1e-12) for label in np.unique(labels[ordinates > 1e-12])]
        parts = [(middles[part][0], middles[part][-1], ordinates[part].sum() * step) for part in parts]
        effects = [
            intensity(chosen[-1][1] - chosen[0][0] + step) * sum(area for _, _, area in chosen)
            for size in range(1, len(parts) + 1)
            for chosen in combinations(parts, size)
        ]
        assert cover.effect[row] == pytest.approx(max(effects, default=0), rel=1e-3, abs=1e-3)
