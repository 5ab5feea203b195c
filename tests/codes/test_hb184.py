"""Håndbok 184 at its limits and in each edition. Expected values are from the text or worked out here."""

import math

import pytest

import normverk

EDITIONS = ["1995", "interim", "2001-1"]
SPECTRUM = {0.2: 0.411, 0.5: 1.467, 1: 3.347, 2: 7.806, 5: 19.026, 10: 21.244, 40: 9.807}
OUTSIDE = "out_of_range"
NOT_HELD = "not_in_source"


@pytest.fixture(scope="module")
def code(library):
    return library.code("hb184")


def answer(code, rule, inputs):
    """The value, or the kind of the refusal."""
    try:
        return code.evaluate(rule, inputs).value
    except normverk.NormverkError as error:
        return error.kind


@pytest.mark.parametrize(
    ("rule", "varied", "expected", "fixed"),
    [
        (
            "ice.width_factor",
            "pier_width",
            {0.09: OUTSIDE, 0.1: 1.8, 0.2: 1.3, 0.3: 1.1, 0.4: 1.0, 0.6: 0.9, 0.7: 0.85, 0.8: 0.8, 9: 0.8},
            {"ice.thickness": 0.2},
        ),
        ("ice.slope_factor", "front_inclination", {0: 1, 15.1: 0.75, 30.1: 0.5, 45: 0.5, 45.1: OUTSIDE}, {}),
        ("ice.nose_factor", "nose_angle", {44: OUTSIDE, 45: 0.54, 60: 0.59, 75: 0.64, 90: 0.69, 120: 0.77, 180: 1}, {}),
        ("ice.guide_crushing_strength", "ice_conditions", {"mild": 700, "severe": 1400, "exceptional": 2500}, {}),
        ("ice.thickness", "snow_depth", {0: 0.8, 0.05: 0.8, "100 mm": 0.8, 0.101: 0.56}, {"ice.frost_sum": 140**2}),
        ("ice.impact_transverse_load", "drift_angle", {0: 120, 5: 160, 30: 400, 90: 800}, {"ice.impact_load": 800}),
        ("ice.governing_load", "ice.pack_ice_load", {100: 200, 900: 900}, {"ice.impact_load": 150}),
        ("ice.pile_uplift_load", "ice.thickness", {0.3: 72, 0.6: 288, 0.9: 288}, {"ice_type": "sea"}),
        ("seismic.zone", "ground_acceleration", {1.49: "none", 1.99: "a", 2.5: "b", 2.51: "c"}, {}),
        ("seismic.normalised_spectrum", "frequency", {0.19: OUTSIDE, **SPECTRUM, 40.1: OUTSIDE}, {}),
        ("seismic.vertical_ratio", "frequency", {0.5: 0.9, math.sqrt(math.sqrt(10)): 0.795, 3.1: 0.7}, {}),
        ("seismic.damping_factor", "damping", {math.e: 1.18, 5: 1, math.e**2: 0.88}, {}),
        ("fatigue.group_axle_load", "fatigue_group", {1: 60, 2: 80, 3: 100, 4: 125, 5: 145, 6: "invalid_input"}, {}),
        ("fatigue.group_share", "fatigue_group", {1: 75, 2: 10, 3: 5, 4: 5, 5: 5}, {}),
        ("footbridge.side_load", "clear_width", {2.49: 0, "2500 mm": 15}, {}),
    ],
)
def test_printed_values_and_limits(code, rule, varied, expected, fixed):
    assert {key: answer(code, rule, {**fixed, varied: key}) for key in expected} == pytest.approx(expected)


@pytest.mark.parametrize(
    ("rule", "inputs", "expected"),
    [
        ("deviation.authority", {"road_class": "national", "load_kind": "other"}, ["Vegdirektoratet"] * 3),
        (
            "deviation.authority",
            {"road_class": "county", "load_kind": "other"},
            ["fylkesutvalget"] + ["fylkeskommunen"] * 2,
        ),
        (
            "deviation.authority",
            {"road_class": "municipal", "load_kind": "other"},
            ["formannskapet"] + ["kommunen"] * 2,
        ),
        (
            "wind.measurements_required",
            {"large_or_sensitive": False, "special_wind_conditions": True},
            [False, True, True],
        ),
        ("traffic.max_lanes_with_axles", {}, [NOT_HELD, 2, 2]),
        ("traffic.v2_axle_load", {}, [NOT_HELD, 260, 260]),
        ("fatigue.max_axle_load", {"at_joint": True}, [100, 100, 181.25]),
        ("fatigue.axle_spacings", {}, [NOT_HELD] * 3),
        ("footway.min_kerb_height", {}, ["not_in_force", "not_in_force", 0.2]),
        ("footway.counts_as_carriageway", {"footway_level": False}, [NOT_HELD, NOT_HELD, False]),
        ("footbridge.horizontal_load", {"clear_width": 2.49}, [0, 10, 10]),
        ("ice.minimum_load", {}, [NOT_HELD, NOT_HELD, 200]),
        ("seismic.zone", {"ground_acceleration": 3}, [NOT_HELD, NOT_HELD, "c"]),
        ("collision.superstructure_load", {"clearance": 5.2}, [0, 0, 250]),
    ],
)
def test_each_edition_has_its_own_wording(library, rule, inputs, expected):
    assert [answer(library.code("hb184", edition=each), rule, inputs) for each in EDITIONS] == pytest.approx(expected)
