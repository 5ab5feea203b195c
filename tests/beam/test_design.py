"""Girders' shares and the codes' combinations. The expected values are worked by hand, on a simple span of 20 m."""

import pytest
from pytest import approx

import normverk

G = 9.80665
WEIGHT = {"name": "Own weight", "kind": "permanent", "uniform": 100}
LM1 = {"name": "Traffic", "model": "traffic.lm1"}
OLD = {"name": "Traffic", "model": ["road.lane_model", "road.heavy_group"]}
# At the middle: of a unit tandem, of a unit line load, of one lane of 1960, and of the single load group.
TANDEM, LINE, LANE, GROUP = 9.4, 50, 209.875 * G, 380 * G
TWO = {"girders": [-2.5, 2.5], "girder": 2, "at": 10}
SAFE = {"carriageway_width": 7, "safety_class": 3}


def test_load_model_1_by_the_lever_rule(beam):
    # The share is 0.5 + y / 5. Lanes lie at 2 to 5, -1 to 2 and -4 to -1 m, and the share is zero at -2.5 m.
    found = beam(20, LM1, code="eurocode", inputs={"carriageway_width": 10}, **TWO)
    axles, line = 300 * 1.2 + 200 * 0.6, 27 * 1.2 + 7.5 * 0.6 + 2.5 * 1.5 * 0.3 / 2
    assert found["section_1_moment_max"] == approx(axles * TANDEM + line * LINE)
    # Lane 1 at the far edge lifts the girder, with its tandem at -3.5 m.
    assert found["section_1_moment_min"] == approx(-(300 * 0.2 * TANDEM + 9 * 2.5 * 0.5 / 2 * LINE))
    mirrored = beam(20, LM1, code="eurocode", inputs={"carriageway_width": 10}, **TWO | {"girder": 1})
    assert mirrored == approx(found)


def test_a_lifting_lane_stands_in_the_other_span(beam):
    tandem = beam([20, 20], LM1, code="eurocode", inputs={"lane": 1, "traffic.lm1_line_load": 0}, at=10)
    # The share is 0.5 + y: 2 in the middle of lane 1, and -1 in that of lane 2, whose inner 0.5 m still press.
    axles = 2 * tandem["section_1_moment_max"] - 2 / 3 * tandem["section_1_moment_min"]
    found = beam([20, 20], LM1, code="eurocode", inputs={"carriageway_width": 6}, **TWO | {"girders": [-0.5, 0.5]})
    assert found["section_1_moment_max"] == approx(axles + (54 + 2.5 * 0.125) * 37.5 + 2.5 * 3.125 * 12.5)


@pytest.mark.parametrize(
    ("girders", "girder", "lanes", "group"),
    [
        # Three lanes from the edge of 10 m, with half the load in the third. The group is 1.5 m off the middle.
        ([-2.5, 2.5], 2, 1.2 + 0.6, 0.8),
        ([-4, 4], 1, 0.9375 + 0.5625 + 0.1875 / 2, 0.6875),
        ([-3, 0, 3], 2, 2.5 / 3, 1 / 3),
        ([-3, -1, 1, 3], 4, 0.775 + 0.325, 0.475),
    ],
)
def test_the_lanes_and_the_group_of_1960(beam, girders, girder, lanes, group):
    for model, moment in (("road.lane_model", lanes * LANE), ("road.heavy_group", group * GROUP)):
        deck = {"girders": girders, "girder": girder, "inputs": {"carriageway_width": 10}}
        assert beam(20, {"model": model}, code="sou1961", **deck)["moment_max"] == approx(moment)


@pytest.mark.parametrize(
    ("variant", "chosen", "traffic"),
    [
        ("b1", "ordinary", 0.7 * LANE),
        ("b1", "exceptional", 0.55 * GROUP),
        ("b1", None, 0.55 * GROUP),
        ("b2", "ordinary", 0.55 * GROUP),
        ("b2", "exceptional", 0.6 * GROUP),
    ],
)
def test_lanes_or_the_group_in_one_request(beam, variant, chosen, traffic):
    # On 5 m the lane is 1 m off the middle, and the group 0.25 m, or 0.5 m where it may stand anywhere.
    inputs, deck = {"carriageway_width": 5, "heavy_group_variant": variant}, TWO | {"set": chosen}
    found = beam(20, WEIGHT, OLD, code="sou1961", inputs=inputs, **deck)
    assert found["moment_max"] == approx(5000 + traffic)
    apart = [{"name": name, "model": name} for name in OLD["model"]]
    assert beam(20, WEIGHT, *apart, code="sou1961", inputs=inputs, **deck) == approx(found)


def test_a_footway_acts_with_the_lanes_and_not_with_the_group(beam):
    footway = {"name": "Footway", "model": "road.footway_model", "offset": 3.5}
    deck = {"code": "sou1961", "set": "exceptional", **TWO}
    for width, traffic in ((1, 0.55 * GROUP), (3, 0.7 * LANE + 1.2 * 3 * 2.2375 / 6 * G * LINE)):
        found = beam(20, WEIGHT, OLD, footway, inputs={"carriageway_width": 5, "footway_width": width}, **deck)
        assert found["moment_max"] == approx(5000 + traffic)


def test_each_section_has_its_own_governing_expression(beam):
    crowd = {"name": "Crowd", "kind": "variable", "category": "footway", "uniform": 6, "free": True}
    found = beam(20, WEIGHT, LM1, crowd, inputs=SAFE, set="B", at=10)
    traffic = 450 * TANDEM + 28.9 * LINE + 6 * LINE
    assert found["section_1_moment_max"] == approx(0.89 * 1.35 * 5000 + 1.5 * traffic)
    assert found["section_1_moment_min"] == approx(5000)
    heavy = beam(20, WEIGHT | {"uniform": 600}, LM1, crowd, inputs=SAFE, set="B", at=10)
    assert heavy["section_1_moment_max"] == approx(1.35 * 30000 + 1.5 * (0.75 * 450 * TANDEM + 0.4 * 34.9 * LINE))
    details = heavy.details
    shears = [details["combinations"][number]["expression"] for number in details["governed_by"]["shear_max"]]
    assert (shears[0], shears[20]) == ("6.10a", "6.10b")


def test_load_models_1_and_2_are_alternatives(beam):
    loads = WEIGHT, LM1, {"name": "Axle", "model": "traffic.lm2"}
    found = beam(1, *loads, code="eurocode", inputs={"lane": 1}, set="B")
    assert found["moment_max"] == approx(1.35 * (100 / 8 + 400 / 4))


def test_static_equilibrium_splits_the_own_weight(beam):
    found = beam(10, WEIGHT, overhangs=[0, 9.5], inputs={"safety_class": 3}, set="A")
    assert found["reaction_1_min"] == approx(0.9 * 500 - 1.1 * 100 * 9.5**2 / 20)


def test_the_effects_that_act_with_an_extreme(beam):
    crowd = {"kind": "variable", "uniform": 8, "free": True}
    found = beam([10, 10], WEIGHT, crowd, at=5, concurrent=True)
    assert found["section_1_moment_max_shear"] == approx(375 - 500 + 35 - 40)
    assert found["section_1_moment_min_shear"] == approx(375 - 500 - 5)
    assert found["moment_min_reaction"] == found["reaction_2_max"] == approx(1350)
    assert found["reaction_2_min_moment"] == approx(-1250)
    found = beam(20, WEIGHT, LM1, inputs=SAFE, set="B", at=5, concurrent=True)
    # The tandem stands at 5 and 6.2 m, and the distributed load from 5 m on.
    left = 450 * (15 + 13.8) / 20 + 28.9 * 15**2 / 40
    assert found["section_1_shear_max_moment"] == approx(0.89 * 1.35 * 3750 + 1.5 * left * 5)


def test_the_working_of_each_extreme_adds_up(beam):
    loads = [WEIGHT, OLD, {"kind": "variable", "category": "settlement", "settlement": "8 mm", "support": 2}]
    shape = {"overhangs": [3, 0], "hinges": [28], "stiffness": "2e7 kN*m^2", "inputs": {"carriageway_width": 10}}
    found = beam([20, 30, 20], *loads, code="sou1961", set="exceptional", **shape, **TWO)
    for name, extreme in found.details["governing"].items():
        factors = found.details["combinations"][extreme["combination"]]["factors"]
        assert sum(k * own for k, own in zip(factors, extreme["effects"], strict=True)) == approx(found[name], abs=1e-4)
    curves = found.details["envelopes"]
    assert max(curves["moment_max"]) == approx(found["moment_max"], rel=2e-3)
    assert max(curves["deflection_max"]) <= found["deflection_max"] + 1e-3


def test_tracks_and_other_loads_stand_at_their_offsets(beam):
    train = {"rail.type_f_axle_loads": 25, "rail.type_f_wagon_load": 0, "rail.impact": 0, "heavy_freight": True}
    load, deck = {"model": "rail.type_f"}, {"code": "sou1961", "inputs": train | {"tracks": 2}, **TWO}
    assert beam(20, load | {"offset": [-2, 3]}, **deck)["moment_max"] == approx((0.1 + 1.1) * 125 * G)
    assert beam(20, WEIGHT | {"offset": 5}, **TWO)["moment_max"] == approx(1.5 * 5000)
    with pytest.raises(normverk.MissingInput, match="2 centre lines"):
        beam(20, load | {"offset": 2}, **deck)


def test_the_lanes_stand_at_their_worst_for_the_factored_parts(beam):
    # For the shear at 15 m, a unit tandem gives 0.44 or -1.44, and a unit line load 0.625 or -6.025.
    # The share is 0.5 + y / 4: 1.3125 and -0.3125 in the outer lanes, and zero at -2 m.
    deck = {"overhangs": [0, 4], "girders": [-2, 2], "girder": 2, "at": 15, "inputs": {"carriageway_width": 9.5}}
    pressing, lifting = 6.75**2 / 8, 2.75**2 / 8
    lane_1_near = (
        270 * 1.3125 * 0.44 + 180 * 0.3125 * 1.44,
        (2.5 * pressing + 3.8 * 3 * 1.3125) * 0.625 + 2.5 * lifting * 6.025,
    )
    lane_1_far = (
        180 * 1.3125 * 0.44 + 270 * 0.3125 * 1.44,
        (2.5 * pressing + 3.8 * 0.25**2 / 8) * 0.625 + 6.3 * lifting * 6.025,
    )
    assert beam(20, LM1, **deck)["section_1_shear_max"] == approx(sum(lane_1_far))
    found = beam(20, LM1, set="frequent", **deck)
    assert found["section_1_shear_max"] == approx(0.75 * lane_1_near[0] + 0.4 * lane_1_near[1])
    governing = found.details["governing"]["section_1_shear_max"]
    assert governing["effects"] == approx(lane_1_near)
    assert {axle["load"] for each in governing["standing"] for axle in each["axles"]} == {270 * 1.3125, -180 * 0.3125}


@pytest.mark.parametrize("model", ["road.lane_model", OLD["model"], [*OLD["model"], "road.single_wheel"]])
def test_the_single_wheel_lifts_a_girder_that_no_lane_lifts(beam, model):
    # The share is 0.5 + y / 5: 0.05 in the far lane, and -0.19 under a wheel 0.3 m from the far edge.
    found = beam(20, {"model": model}, code="sou1961", inputs={"carriageway_width": 7.5}, **TWO)
    assert found["section_1_moment_min"] == approx(-0.19 * 9.8 * G * 5)
    assert found["section_1_moment_max"] == approx((0.95 + 0.35) * LANE)
    assert [each["model"] for each in found.details["traffic"]].count("road.single_wheel") == 1
