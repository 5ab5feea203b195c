import math

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from normverk.procedures.floor.members import ENDLESS, POINT, Footprint, Member, Spread, beam_floor

STEP = 0.05


def forces(spread):
    """Positions and weights, for a unit intensity."""
    if spread.form == "even":
        count = round(spread.size / STEP)
        return (np.arange(count) + 0.5) * STEP, np.full(count, STEP)
    positions = np.array([0, spread.size] if spread.form == "pair" else [0])
    return positions, np.ones(len(positions))


def by_search(member, effect, lengthwise, sideways):
    """Statics alone: roll the load across the floor, and then along the member."""
    positions, weights = forces(sideways)
    offsets = np.abs(np.arange(-sideways.size - 1, 1, STEP)[:, None] + positions)
    shares = offsets <= member.width / 2 + 1e-9 if member.strip else np.clip(1 - offsets / member.width, 0, None)
    positions, weights_along = forces(lengthwise)
    largest = 0
    for start in np.arange(-lengthwise.size, member.span, STEP):
        x = (start + positions).round(9)
        on = (x >= 0) & (x <= member.span)
        x, load = x[on], weights_along[on]
        reaction = load @ (1 - x / member.span)
        moments = reaction * x - np.clip(x[:, None] - x, 0, None) @ load
        largest = max(largest, reaction if effect == "shear" else moments.max(initial=0))
    return largest * (shares @ weights).max()


sizes = st.integers(4, 16).map(lambda halves: halves / 2)
pairs, evens = st.builds(Spread, st.just("pair"), sizes), st.builds(Spread, st.just("even"), sizes)
loads = st.tuples(st.just(POINT) | pairs | evens, st.just(POINT)) | st.tuples(evens, evens)


@settings(max_examples=60)
@given(sizes, sizes, st.booleans(), loads, st.sampled_from(["moment", "shear"]))
def test_closed_forms_agree_with_a_search_over_positions(span, width, strip, spreads, effect):
    member = Member("", span, width, strip)
    expected = max(by_search(member, effect, *spreads), by_search(member, effect, *spreads[::-1]))
    assert member.largest(effect, Footprint(1, *spreads)) == pytest.approx(expected, rel=0.002)


@pytest.mark.parametrize(
    ("load", "moment", "shear"),
    [
        (Footprint(120, POINT, POINT), 120 * 6 / 4, 120),
        (Footprint(40, Spread("pair", 1.5), POINT), 80 * (3 - 0.375) ** 2 / 6, 40 + 30),
        (Footprint(63, Spread("even", 10), POINT), 63 * 36 / 8, 63 * 3),
        (Footprint(10, ENDLESS, ENDLESS), 30 * 36 / 8, 30 * 3),
        (Footprint(10, Spread("even", 2), Spread("even", 3)), 10 * 3 * 0.75 * 2.5, 10 * 3 * 0.75 * 2 * 5 / 6),
    ],
)
def test_textbook_cases_on_a_beam_of_six_metres(load, moment, shear):
    beam = Member("", 6, 3)
    assert (beam.largest("moment", load), beam.largest("shear", load)) == pytest.approx((moment, shear))


def test_an_endless_line_is_finite():
    assert Member("", 12, 6).equivalent("moment", Footprint(24, Spread("even", math.inf), POINT)) == pytest.approx(4)


def through_secondary_beams(joints, positions, weights):
    """The largest moment and end shear in a primary beam, as the load rolls over slabs on beams at `joints`."""
    joints = np.array(joints, dtype=float)
    span, largest = joints[-1], np.zeros(2)
    for start in np.arange(-positions.max(), span, STEP):
        x = (start + positions).round(9)
        on_beams = np.array([weights @ np.interp(x, joints, unit, 0, 0) for unit in np.eye(len(joints))])[1:-1]
        inner = joints[1:-1]
        left, right = on_beams @ (1 - inner / span), on_beams @ inner / span
        moments = left * inner - np.clip(inner[:, None] - inner, 0, None) @ on_beams
        largest = np.maximum(largest, [moments.max(), max(left, right)])
    return largest


def equal_q_by_statics(joints, spread, spacing):
    uniform = spacing * through_secondary_beams(joints, *forces(Spread("even", joints[-1])))
    return through_secondary_beams(joints, *forces(spread)) / uniform


def test_a_pair_on_a_primary_beam_of_three_panels():
    # 100 kN on each third point: M = 100 * 3. A uniform q puts q * 3 * 2 there.
    primary = beam_floor(9, 2, 3, 1)[2]
    assert primary.equivalent("moment", Footprint(100, Spread("pair", 3), POINT)) == pytest.approx(300 / (6 * 3))


@pytest.mark.parametrize("panels", [2, 3, 4, 5])
@pytest.mark.parametrize(
    "spread", [POINT, Spread("pair", 1.5), Spread("pair", 3), Spread("pair", 7), Spread("even", 4)]
)
def test_a_primary_beam_is_loaded_through_its_secondary_beams(panels, spread):
    # The primary beams are so close that the load is worst along them.
    primary, load = beam_floor(3 * panels, 0.5, 3, 1)[2], Footprint(1, spread, POINT)
    moment, shear = equal_q_by_statics(range(0, 3 * panels + 1, 3), spread, 0.5)
    assert primary.equivalent("moment", load) == pytest.approx(moment, rel=0.001)
    assert primary.equivalent("shear", load) >= shear * 0.999


@pytest.mark.parametrize("apart", [1.5, 3, 5])
def test_secondary_beams_that_do_not_fill_the_span_stand_at_their_worst(apart):
    layouts = [0, 3, 6, 9, 10], [0, 2, 5, 8, 10], [0, 0.5, 3.5, 6.5, 9.5, 10], [0, 1.25, 4.25, 7.25, 10]
    worst = max(equal_q_by_statics(joints, Spread("pair", apart), 0.5)[0] for joints in layouts)
    found = beam_floor(10, 0.5, 3, 1)[2].equivalent("moment", Footprint(1, Spread("pair", apart), POINT))
    assert worst * 0.999 <= found <= worst * 1.01
