"""Beams under fixed loads, against PyCBA, against statics, and against textbook formulas."""

from itertools import pairwise

import numpy as np
import pycba
import pytest
from pytest import approx

import normverk

EI = "20000 kN*m^2"


def permanent(**load):
    return {"kind": "permanent", **load}


def variable(**load):
    return {"kind": "variable", **load}


def random_bridge(seed):
    """Odd seeds are haunched, and every third has overhangs. From two spans on, half have a hinge."""
    random = np.random.default_rng(seed)
    spans = random.integers(8, 30, random.integers(1, 5)).tolist()
    overhangs = random.integers(1, 5, 2).tolist() if seed % 3 == 0 else [0, 0]
    supports = np.cumsum([overhangs[0], *spans]).tolist()
    length = supports[-1] + overhangs[1]
    hinges = [supports[1] + 2] if len(spans) > 1 and seed % 4 < 2 else []
    depths = [[0, 1.0], [length, 1.0 + seed % 2 * (len(spans) == 1)]]
    for x in supports[1:-1] if seed % 2 else ():
        depths[-1:-1] = [[x - 3, 1.0], [x, round(random.uniform(1.2, 2.2), 1)], [x + 4, 1.0]]
    return {"overhangs": overhangs, "hinges": hinges, "depths": depths}, spans, supports, length, random


@pytest.mark.parametrize("seed", range(24))
def test_random_beams_agree_with_pycba(beam, seed):
    shape, spans, supports, length, random = random_bridge(seed)
    start, end, point, section = np.sort(random.choice(np.arange(1, length), 4, replace=False)).tolist()
    sinking = int(random.integers(len(supports)))
    # PyCBA has prismatic members, so a haunch becomes steps of 0.2 m.
    haunches = [np.arange(a, b, 0.2) for (a, one), (b, other) in pairwise(shape["depths"]) if one != other]
    nodes = np.unique(np.concatenate([np.arange(length + 1), *haunches]).round(6))
    middles = (nodes[1:] + nodes[:-1]) / 2
    members = list(enumerate(middles, 1))
    loads = [[number, 1, 10 + 7 * (start < x < end), 0, 0] for number, x in members]
    loads.append([int(np.searchsorted(nodes, point)) + 1, 2, 80, 0, 0])
    theirs = pycba.BeamAnalysis(
        np.diff(nodes),
        2e6 * np.interp(middles, *np.transpose(shape["depths"])) ** 3,
        [each for x in nodes for each in (-1 if x in supports else 0, 0)],
        loads,
        eletype=[2 if x in shape["hinges"] else 1 for x in nodes[1:]],
        D=[each for x in nodes for each in (-0.01 if x == supports[sinking] else None, None)],
    )
    theirs.analyze(npts=10)
    results, own = theirs.beam_results, theirs.beam_results.vRes[int(np.searchsorted(nodes, section))]
    found = beam(
        spans,
        permanent(uniform=10),
        permanent(uniform=7, to=end) | {"from": start},
        permanent(point=80, at=point),
        permanent(settlement="10 mm", support=sinking + 1),
        **shape,
        stiffness="2e6 kN*m^2",
        at=section,
    )
    share = 1e-3 if haunches else 1e-6
    moments, sag = results.results.M, -1000 * results.D[::2]
    reactions = [found[f"reaction_{number}_max"] for number in range(1, len(supports) + 1)]
    assert reactions == approx(results.R, abs=share * max(results.R))
    assert found["section_1_moment_max"] == approx(own.M[1], abs=share * np.abs(moments).max())
    assert found["section_1_shear_min"] == approx(own.V[1], abs=share * max(results.R)) or section in supports
    assert (found["moment_max"], found["moment_min"]) == approx(
        (max(moments), min(moments)), abs=1e-3 * np.ptp(moments)
    )
    # PyCBA's deflections are exact at its nodes, which are 1 m apart.
    assert (found["deflection_max"], found["deflection_min"]) == approx((max(sag), min(sag)), abs=0.02 * np.ptp(sag))
    curves = found.details["envelopes"]
    for x, deflection in zip(curves["x"], curves["deflection_max"], strict=True):
        if x in nodes:
            assert deflection == approx(sag[np.searchsorted(nodes, x)], abs=1e-3 + 2 * share * np.ptp(sag))


def test_a_suspended_span_rests_on_its_cantilevers(beam):
    found = beam([20, 30, 20], permanent(uniform=10), hinges=[26, 44], depths=[[0, 1], [20, 2], [70, 1]], at=26)
    hogging = 10 * 18 / 2 * 6 + 10 * 6**2 / 2
    assert found["span_2_moment_max"] == approx(10 * 18**2 / 8)
    assert found["support_2_moment_min"] == found["moment_min"] == approx(-hogging)
    assert found["reaction_1_max"] == approx(100 - hogging / 20)
    assert found["reaction_2_max"] == approx(100 + hogging / 20 + 150)
    assert (found["section_1_moment_max"], found["section_1_shear_max"]) == approx((0, 90))


def test_a_tandem_on_a_hinged_beam(beam):
    found = beam([20, 30, 20], {"model": "traffic.lm1"}, hinges=[26, 44], code="eurocode", inputs={"lane": 1}, at=35)
    assert found["moment_min"] == approx(-(300 * 6 * (1 + 16.8 / 18) + 27 * 6 * 24 / 2))
    assert (found["section_1_moment_max"], found["section_1_moment_min"]) == approx((300 * 8.4 + 27 * 18**2 / 8, 0))


def test_a_determinate_beam_takes_no_force_from_a_settlement(beam):
    found = beam([10, 10], permanent(settlement="20 mm", support=2), hinges=[12], stiffness=EI)
    assert (found["moment_max"], found["moment_min"], found["reaction_max"]) == (0, 0, 0)
    assert found["deflection_max"] == approx(24)


@pytest.mark.parametrize(
    ("spans", "shape"),
    [
        ([20], {"hinges": [10]}),
        ([20, 20], {"hinges": [10, 30]}),
        ([20, 20], {"hinges": [0]}),
        ([20, 20], {"hinges": [1], "overhangs": [2, 0]}),
        ([20, 20], {"hinges": [2], "overhangs": [2, 0]}),
        ([20, 20, 20, 20], {"hinges": [5, 10]}),
        ([20, 20, 20, 20], {"hinges": [25, 30, 35]}),
        ([20, 20, 20], {"hinges": [25, 25]}),
        ([20], {"hinges": [2, 4, 6]}),
    ],
)
def test_a_mechanism_is_a_clear_error(beam, spans, shape):
    with pytest.raises(normverk.InvalidInput, match="mechanism"):
        beam(spans, permanent(uniform=10), **shape)


def test_an_overhang_with_a_load_at_its_tip(beam):
    found = beam(8, permanent(point=30, at=10), overhangs=[0, 2], stiffness=EI)
    assert (found["moment_min"], found["shear_max"], found["reaction_1_max"]) == approx((-60, 30, -7.5))
    assert found["deflection_max"] == approx(1000 * 30 * 2**2 * 10 / (3 * 20000))
    assert found.warns("scope", "lifts at its support at 0 m")


def test_a_point_load_between_the_steps_and_one_over_a_support(beam):
    found = beam(7, permanent(point=100, at=2.345), permanent(point=50, at=7), at=2.345)
    assert found["moment_max"] == approx(100 * 2.345 * 4.655 / 7)
    assert (found["section_1_shear_max"], found["section_1_shear_min"]) == approx((66.5, -33.5))
    assert (found["reaction_2_max"], found["support_2_shear_max"]) == approx((83.5, 33.5))


def test_two_spans_of_a_sheet_in_its_own_units(beam):
    found = beam(["3600 mm"] * 2, permanent(uniform="1.6 N/mm"), stiffness="1.2e11 N*mm^2", code="b6")
    assert found["support_2_moment_min"] == approx(-1.6 * 3.6**2 / 8)
    assert found["span_1_moment_max"] == approx(9 / 128 * 1.6 * 3.6**2)
    assert (found["reaction_2_max"], found["support_2_shear_max"]) == approx((7.2, 3.6))
    assert found["deflection_max"] == found["span_2_deflection_max"] == approx(1.6 * 3600**4 / 184.634 / 1.2e11, 1e-5)


@pytest.mark.parametrize("sign", [1, -1])
def test_a_free_load_covers_the_adverse_parts_alone(beam, sign):
    found = beam([10, 10], variable(uniform=sign * 8, free=True), stiffness=EI, at=5)
    span, support = ("moment_max", "moment_min")[::sign]
    assert (found[span], found[support]) == approx((sign * 49 / 512 * 800, -sign * 100))
    assert found[f"section_1_{support}"] == approx(-sign * 25)
    assert found["deflection_max" if sign > 0 else "deflection_min"] == approx(sign * 0.00915 * 4000, rel=1e-3)


def test_free_loads_keep_within_their_bounds(beam):
    assert beam(10, variable(uniform=8, free=True, to=5), at=5)["section_1_moment_max"] == approx(50)
    assert beam(10, variable(point=40, free=True))["moment_max"] == approx(100)
    assert beam(10, variable(point=40, free=True, to=2))["moment_max"] == approx(40 * 2 * 8 / 10)
    assert beam(10, variable(point=-40, free=True))["moment_min"] == approx(-100)


def test_a_warmer_top_presses_on_the_end_supports(beam):
    warm = variable(temperature_difference="10 °C", expansion=1e-5)
    curvature = 1e-5 * 10 / 0.5
    assert beam(10, warm, depths=[[0, 0.5]], stiffness=EI)["deflection_min"] == approx(-1000 * curvature * 100 / 8)
    found = beam([10, 10], warm, depths=[[0, "500 mm"]], stiffness=EI)
    assert (found["moment_max"], found["reaction_2_min"]) == approx((1.5 * 20000 * curvature, -0.3 * 20000 * curvature))
    assert found.warns("assumed", "one direction")


def test_a_temperature_difference_on_a_haunch(beam):
    x = np.arange(0.0005, 10, 0.001)
    depth = np.interp(x, [6, 10], [0.5, 1])
    moment = (x / 10 * 1e-4 / depth).sum() / ((x / 10) ** 2 / (20000 * (depth / 0.5) ** 3)).sum()
    depths = [[0, 0.5], [6, 0.5], [10, 1], [14, 0.5], [20, 0.5]]
    found = beam([10, 10], variable(temperature_difference="10 K", expansion="1e-5 1/K"), depths=depths, stiffness=EI)
    assert found["support_2_moment_max"] == approx(moment, rel=1e-5)


def test_the_weight_of_a_haunch(beam):
    found = beam(12, permanent(uniform=10, follows_depth=True), depths=[[0, 1], [6, 1], [12, 2]], at=6)
    # The haunch adds a triangle of 30 kN, 2 m from the right end.
    assert (found["reaction_1_max"], found["reaction_2_max"]) == approx((65, 85), rel=1e-4)
    assert found["section_1_moment_max"] == approx(180 + 30, rel=2e-4)


def test_a_step_in_depth(beam):
    found = beam([10, 10], permanent(point=100, at=5), depths=[[0, 1], [10, 1], [10, 2], [20, 2]])
    assert found["moment_min"] == approx(-3 * 100 * 10 / 16 * 8 / 9)


@pytest.mark.parametrize("model", ["road.lane_model", "road.heavy_group"])
def test_a_model_alone_gives_what_effects_gives(beam, library, model):
    inputs = {"carriageway_width": 7}
    alone = normverk.effects(library.code("sou1961"), model, [12, 17, 9], inputs, at=[5, 12])
    found = beam([12, 17, 9], {"model": model}, code="sou1961", inputs=inputs, at=[5, 12])
    assert {name: found[name] for name in alone.results} == approx({k: v.value for k, v in alone.results.items()})


def test_a_sheet_takes_its_figures_from_other_results_and_hands_its_own_on():
    formulas = {
        "bay": {"value": "3600 mm"},
        "snow": {"value": "160 kgf/m^2"},
        "strip": {"value": "1000 mm"},
        "rigidity": {"value": "1.2e11 N*mm^2"},
        "line_load": {"unit": "kgf/m", "formula": "snow * strip"},
        "sag": {"formula": "roof.deflection_max / bay"},
        "hogging": {"unit": "N*mm", "formula": "-roof.support_2_moment_min"},
    }
    load = variable(uniform={"from": "line_load"}, free=False)
    roof = {"spans": [{"from": "bay"}] * 2, "stiffness": {"from": "rigidity"}, "loads": [load]}
    case = {"format": 2, "code": "b6", "formulas": formulas, "analyses": {"roof": {"beam": roof}}}
    run, newtons = normverk.run_case(case | {"results": ["sag", "hogging"]}), 0.16 * 9.80665
    assert run["hogging"].value == approx(newtons * 3600**2 / 8)
    assert run["sag"].value == approx(newtons * 3600**3 / 184.634 / 1.2e11, rel=1e-5)
