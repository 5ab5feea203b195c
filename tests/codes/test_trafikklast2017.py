"""The special vehicles by statics, and the national annexes that are not held."""

import numpy as np
import pytest

import normverk

AXLES = {
    "traffic.lm3_2700": 1.5 * np.arange(18),
    "traffic.lm3_4500": np.concatenate([1.5 * np.arange(15), 21 + 12 + 1.5 * np.arange(15)]),
}
# All that the base may answer: what EN 1990 and EN 1991 themselves fix, and no annex chooses.
FIXED_BY_THE_STANDARD = {
    "traffic.standard_lane_width",
    "traffic.lane_count",
    "traffic.lane_width",
    "traffic.remaining_width",
    "traffic.tandem_spacings",
    "traffic.basic_axle_load",
    "traffic.basic_lane_pressure",
    "traffic.basic_remaining_pressure",
    "traffic.basic_single_axle_load",
    "traffic.single_axle_length",
    "traffic.single_axle_track",
    "traffic.single_axle_eccentricity",
    "traffic.loads_all_lanes",
    "traffic.loaded_lanes",
    "barrier.load_class",
    "actions.kind",
    "actions.wind_with_traffic_has_psi_0_only",
    "combination.serviceability_applies",
    "climate.yearly_probability",
    "snow.overhang_density",
    "temperature.uniform_type",
    "temperature.deck_kind",
}
# The distributed load of one lane alone: 9 kN/m² on 3 m.
LANE_1 = {"lane": 1, "traffic.axle_factor_1": 0, "traffic.pressure_factor_1": 1}
EVERY_INPUT = {
    "carriageway_width": 9,
    "lane": 1,
    "barrier_class": "C",
    "action_category": "wind",
    "return_period": 100,
    "topography": "normal",
    "roof_pitch": 10,
    "roof_rise": 2,
    "roof_width": 20,
    "deck_type": 3,
    "concrete_section": "box",
    "surfacing": "50mm",
    "snow.ground_load": 3,
    "snow.variation_coefficient": 0.5,
    "temperature.air_max": 30,
    "temperature.air_min": -30,
}


def largest_moment(axles, span):
    """It lies under an axle: put each one at every centimetre of a simple span."""
    x = np.linspace(0, span, round(100 * span) + 1)[:, None, None]
    positions = x + (axles[None, :] - axles[:, None])
    ordinates = np.minimum(positions * (span - x), x * (span - positions)) / span
    return 150 * np.clip(ordinates, 0, None).sum(2).max()


@pytest.mark.parametrize("model", AXLES)
@pytest.mark.parametrize("span", [10, 30, 60])
def test_a_special_vehicle_on_a_simple_span(library, model, span):
    found = normverk.effects(library.code("trafikklast2017"), model, [span])
    assert found["moment_max"].value == pytest.approx(largest_moment(AXLES[model], span), rel=1e-5)
    assert found["reaction_max"].value == pytest.approx(150 * np.clip(1 - AXLES[model] / span, 0, None).sum())


def test_the_two_groups_of_axles_stand_astride_a_support(library):
    span, fronts = 30, np.arange(-54, 60, 0.01)[:, None]
    from_end = np.clip(span - abs(fronts + AXLES["traffic.lm3_4500"] - span), 0, None)
    hogging = 150 * (from_end * (span**2 - from_end**2) / (4 * span**2)).sum(1).max()
    found = normverk.effects(library.code("n400"), "traffic.lm3_4500", [span, span])
    assert found["moment_min"].value == pytest.approx(-hogging, rel=1e-5)


@pytest.mark.parametrize(("median", "placing", "centre"), [(False, {}, 0.3), (True, {"offset": 1.5}, 1.8)])
def test_a_girder_takes_the_vehicle_at_its_eccentricity(library, median, placing, centre):
    loads = [{"name": "Transport", "model": "traffic.lm3_2700", **placing}]
    found = normverk.beam(library.code("n400"), [30], loads, {"median_barrier": median}, girders=[-2.5, 2.5], girder=2)
    whole = largest_moment(AXLES["traffic.lm3_2700"], 30)
    assert found["moment_max"].value == pytest.approx(whole * (2.5 + centre) / 5, rel=1e-4)


def test_a_ferry_ramp_has_its_own_factors(library):
    found = normverk.effects(
        library.code("trafikklast2017"), "traffic.lm1", [20], {"ferry_ramp": True, "carriageway_width": 7}
    )
    axle, line_load = 0.8 * (300 + 200), 0.48 * 9 * 3 + 0.8 * 2.5 * 4
    assert found["reaction_max"].value == pytest.approx(axle * (1 + 18.8 / 20) + line_load * 10)


def test_load_model_1_is_that_of_the_standard_and_names_the_special_vehicles(library):
    norwegian, standard = library.code("n400"), library.code("eurocode")
    own, base = (each.selection.book.rules["traffic.lm1"].definition for each in (norwegian, standard))
    assert own == {**base, "also_required": [*base["also_required"], "traffic.lm3_2700", "traffic.lm3_4500"]}
    found = normverk.effects(norwegian, "traffic.lm1", [30], LANE_1)
    assert "traffic.lm3_4500 too" in found.html()


def test_a_long_span_has_its_real_lanes_and_reduced_factors(library):
    annex = {"traffic.axle_factor_1": 1, "traffic.axle_factor_2": 1, "traffic.pressure_factor_other": 1}
    annex |= {"traffic.pressure_factor_1": 0.9, "traffic.pressure_factor_remaining": 1}
    inputs = {"carriageway_width": 10, "traffic_lanes": 2, **annex}
    found = normverk.effects(library.code("trafikklast2017"), "traffic.lm1_long_span", [600], inputs)
    line_load = 0.7 * 9 * 3 + 2.5 * 3 + 0.5 * 2.5 * 4
    assert found["reaction_max"].value == pytest.approx(500 * (1 + 598.8 / 600) + line_load * 300)


def test_the_limited_load_lies_on_the_highest_200_m_of_a_simple_span(library):
    found = normverk.effects(library.code("trafikklast2017"), "traffic.lm1_limited_length", [500], LANE_1, at=100)
    assert found["moment_max"].value == pytest.approx(27 * 200 * (500 / 4 - 200 / 8))
    assert found["reaction_max"].value == pytest.approx(27 * 200 * (1 - 100 / 500))
    # The load is divided as the span is, so that the ordinate is 48 at both its ends, and 80 at the section.
    assert found["section_1_moment_max"].value == pytest.approx(27 * 200 * (48 + 80) / 2)
    loaded = found.details["governing"]["section_1_moment_max"]["loaded"]
    assert (loaded[0][0], loaded[-1][1]) == pytest.approx((60, 260), abs=1e-3)


def test_the_limited_load_is_split_between_two_spans(library):
    span, x = 300, np.arange(0.005, 300, 0.01)
    hogging = np.sort(x * (span**2 - x**2) / (4 * span**2))[-10_000:].sum() * 0.01
    found = normverk.effects(library.code("trafikklast2017"), "traffic.lm1_limited_length", [span, span], LANE_1)
    assert found["moment_min"].value == pytest.approx(-27 * 2 * hogging, rel=1e-6)
    assert found.details["governing"]["moment_min"]["loaded_length"] == pytest.approx(200)


@pytest.mark.parametrize(("overhang", "loaded"), [(300, 200), (50, 50)])
def test_the_limited_load_on_a_level_influence_line(library, overhang, loaded):
    loads = [{"name": "Traffic", "model": "traffic.lm1_limited_length"}]
    found = normverk.beam(library.code("n400"), [400], loads, LANE_1, overhangs=[overhang, 0], at=[overhang - 1e-3])
    assert found["section_1_shear_min"].value == pytest.approx(-27 * loaded, rel=1e-4)
    assert found["moment_min"].value == pytest.approx(-27 * loaded * (overhang - loaded / 2))
    assert any("traffic.lm1_long_span too" in each.message for each in found.warnings)


@pytest.mark.parametrize("model", ["traffic.lm1_limited_length", "traffic.lm1_long_span"])
def test_the_loadings_of_a_long_span_refuse_a_shorter_one(library, model):
    annex = {f"traffic.axle_factor_{lane}": 1 for lane in (1, 2)}
    annex |= {f"traffic.pressure_factor_{part}": 1 for part in ("1", "other", "remaining")}
    with pytest.raises(normverk.OutOfRange, match="over 200 m"):
        normverk.effects(library.code("n400"), model, [200, 200], {"carriageway_width": 7, "traffic_lanes": 2, **annex})


def answers(code, rule):
    try:
        code.evaluate(rule, EVERY_INPUT)
    except normverk.NotInSource:
        return False
    return True


@pytest.mark.parametrize(("code", "edition"), [("trafikklast2017", "2017"), ("n400", "2022"), ("n400", "2026")])
def test_no_recommended_value_shows_through(library, code, edition):
    held, base = library.code(code, edition=edition), library.code("eurocode").selection.book.rules
    asked = [name for name, rule in base.items() if not rule.definition and name not in EVERY_INPUT]
    answered = {name for name in asked if answers(held, name)}
    own = {"actions.is_traffic", "actions.snow_with_traffic", "actions.snow_with_horizontal_traffic"}
    # Annex D only scales the ground load, with the coefficient of variation that was given.
    assert answered - own - {"snow.return_period_load"} == FIXED_BY_THE_STANDARD


@pytest.mark.parametrize("name", ["A", "B", "C", "accidental", "characteristic", "frequent", "quasi-permanent"])
def test_no_combination_takes_a_recommended_factor(library, name):
    rows = [{"name": each, "kind": "variable", "category": each, "effect": 1} for each in ("tandem", "wind")]
    with pytest.raises(normverk.NotInSource):
        normverk.combine(library.code("n400"), rows, name, {"use_6_10ab": True})
