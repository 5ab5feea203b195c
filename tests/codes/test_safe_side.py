"""What a hurried engineer leaves out or adds must change the result or raise a warning. Values are worked out here."""

from pathlib import Path

import pytest

import normverk

EXAMPLES = Path(__file__).parents[2] / "examples"
PIER = "ice.thickness=0.8 pier_width=1.6 front_inclination=0 nose=semicircular crushing_strength=1400"
I_1 = 1.0 * 1.0 * 0.9 * 1400 * 0.8 * 1.6
PACK_ICE = "pack_ice_pressure=30 span_before=50 span_after=50"
SHELTERED = "wind_exposure=sheltered wind_resonance=false"
SHORT_LIFE = "municipality=Uppsala return_period=10 short_design_life=true design_life=10"
CURRENT = "pier_area=30 water_speed=3 pier_end=square"

# Defaults that need no `assumed` of their own, and why.
SAFE_DEFAULTS = {
    "hb184": {
        "snow_depth": "snow thins the ice",
        "water": "a lake has the thickest ice",
        "ice_type": "fresh-water ice is the stronger",
        "nose": "it asks for the angle",
        "ice_cover": "ice on one side gives more",
        "shown_not_simultaneous": "the loads act together",
    },
    "n400": {
        "temporary": "a permanent structure has the thicker ice",
        "ice_type": "fresh-water ice is the strongest",
        "nose": "it asks for the angle",
        "negligible_ice_momentum": "the whole impact load acts",
        "surfaced_area": "the carriageway takes the most",
        "movable_bridge": "a fixed bridge takes more",
        "especially_favourable": "the longer quay is demanded",
        "light_deck": "the full weight of surfacing is demanded",
        "open_to_other_traffic": "load model 1 acts too",
        "ferry_ramp": "its lower factors are not taken",
    },
    "sou1961": {
        "attic_storage": "no reduction is made",
        "drive": "an electric drive takes more",
        "ice_cover": "ice on one side gives more",
        "parts_joined": "separate parts differ more",
        "footbridge_traffic": "it gives the full load",
    },
}


@pytest.fixture(scope="module")
def answer(library):
    def evaluate(code, rule, typed):
        return library.code(code).evaluate(rule, dict(pair.split("=") for pair in typed.split()))

    return evaluate


def doubts(result):
    return [each for each in result.warnings if each.kind in ("assumed", "minimum", "scope")]


@pytest.mark.parametrize(
    ("code", "rule", "typed", "left_out", "stated", "values"),
    [
        ("sou1961", "building.free_wall_pressure", f"surface_angle=90 {SHELTERED}", "tower_like", "true", (60, 80)),
        ("sou1961", "building.eaves_uplift", "wind_exposure=sheltered", "wind_resonance", "true", (50, 62.5)),
        ("sou1961", "building.reduced_imposed_load", "use=office storeys=6", "building_type", "other", (400, 1200)),
        ("sou1961", "building.secondary_suction", f"surface=roof {SHELTERED}", "roof_slope", "5", (-40, -80)),
        ("sou1961", "building.imposed_load", "use=terrace", "crowding", "true", (200, 400)),
        ("sou1961", "building.imposed_load", "use=yard", "vehicle", "car", (300, 500)),
        ("sou1961", "hydraulic.ice_pressure", "", "extreme_ice", "true", (20, 40)),
        ("sou1961", "road.traffic_wind_load", "", "trams", "true", (200, 300)),
        ("sou1961", "road.transverse_force", "", "curve_radius", "100", (2, 14)),
        ("sou1961", "rail.surcharge_width", "depth_below_rail=2 gauge=1435", "track_position", "inner", (8.5, 4.5)),
        ("hb184", "ice.impact_transverse_load", PIER, "drift_angle", "30", (0.15 * I_1, 806.4)),
        ("hb184", "seismic.damping_factor", "", "damping", "1", (1, 1.48)),
        ("vvfs2004", "snow.roof_load", "municipality=Uppsala roof_pitch=0", "topography", "sheltered", (1.6, 1.92)),
    ],
)
def test_an_unsafe_default_warns_until_the_input_is_given(answer, code, rule, typed, left_out, stated, values):
    hurried, careful = answer(code, rule, typed), answer(code, rule, f"{typed} {left_out}={stated}")
    assert (hurried.value, careful.value) == pytest.approx(values)
    assert [(each.kind, left_out in each.message) for each in doubts(hurried)] == [("assumed", True)]
    assert doubts(careful) == []


@pytest.mark.parametrize("code", SAFE_DEFAULTS)
def test_a_safe_default_does_not_warn(library, code):
    inputs = library.code(code).selection.book.inputs
    assert [name for name in SAFE_DEFAULTS[code] if inputs[name].default is None or inputs[name].assumed] == []


@pytest.mark.parametrize(
    ("code", "rule", "typed", "expected"),
    [
        ("sou1961", "building.reduced_imposed_load", "use=library storeys=4 building_type=school", 400),
        ("sou1961", "building.reduced_imposed_load", "use=shop storeys=1", 400),
        ("sou1961", "building.reduced_imposed_load", "use=office storeys=1", 200),
        ("sou1961", "building.reduced_imposed_load", "use=car_garage vehicle=lorry storeys=3", 1200),
        ("sou1961", "building.reduced_column_load", "building_type=office storey_loads=12000+6000+6000+15000", 15000),
        ("sou1961", "building.secondary_suction", f"surface=roof roof_slope=15 {SHELTERED}", -40),
        ("sou1961", "building.windward_pressure", f"surface_angle=90 roof_slope=5 tower_like=false {SHELTERED}", 40),
        ("hb184", "ice.impact_transverse_load", f"ice.impact_load=500 drift_angle=0 {PACK_ICE}", 0.15 * 1500),
        ("hb184", "ice.oblique_transverse_load", f"ice.impact_load=500 drift_angle=30 {PACK_ICE}", 750),
        ("hb184", "ice.governing_transverse_load", "ice.impact_load=340 drift_angle=0", 200),
        ("hb184", "ice.crushing_strength", "ice_conditions=exceptional ice_type=sea", 2500 * 2 / 3),
        ("hb184", "seismic.spatial_variation_required", "discontinuous_ground=true", True),
        ("vvfs2004", "snow.variation_coefficient", f"{SHORT_LIFE} safety_class=2", 0.475),
    ],
)
def test_given_facts_reach_the_result_and_leave_no_doubt(answer, code, rule, typed, expected):
    result = answer(code, rule, typed)
    assert (result.value, doubts(result)) == (pytest.approx(expected), [])


@pytest.mark.parametrize(
    ("code", "rule", "typed", "kind", "words"),
    [
        ("hb184", "ice.impact_transverse_load", "ice.impact_load=340 drift_angle=0", "minimum", "governing_transverse"),
        ("hb184", "ice.impact_load", f"{PIER} {PACK_ICE} ice_type=sea", "minimum", "pack ice"),
        ("hb184", "ice.impact_transverse_load", f"{PIER} drift_angle=45", "scope", "closer study"),
        ("hb184", "ice.arching_load", "pier_length=0.8", "minimum", "5.5.1"),
        ("hb184", "seismic.normalised_spectrum", "frequency=2 structure_length=1200", "scope", "variation in space"),
        ("sou1961", "building.leeward_pressure", f"roof_slope=5 {SHELTERED}", "scope", "2:533"),
        ("sou1961", "building.snow_pocket_load", "snow_depth=0.2 snow_region=south", "minimum", "open roof"),
        ("sou1961", "road.ice_run_force", f"bridge_opening=5 {CURRENT}", "minimum", "current"),
        ("sou1961", "road.centrifugal_force", "curve_radius=701", "minimum", "side force"),
        ("vvfs2004", "snow.return_period_load", f"{SHORT_LIFE} safety_class=3", "minimum", "4:6"),
        ("vvfs2004", "barrier.collision_load", "barrier_type=concrete barrier_class=B", "minimum", "advised"),
    ],
)
def test_a_condition_of_the_clause_shows_in_the_plain_rule(answer, code, rule, typed, kind, words):
    assert [(each.kind, words in each.message) for each in doubts(answer(code, rule, typed))] == [(kind, True)]


def test_a_note_that_limits_a_result_is_a_caveat(answer):
    assert "exposed to wind" in answer("sou1961", "road.wind_pressure", "height=10").trace[-1].caveats[0]


def test_the_pier_example_heads_the_least_load_across_the_pier():
    results = normverk.run_case(EXAMPLES / "hb184/pier.yaml").to_dict()["results"]
    assert [results[f"Pier {n}: ice.governing_transverse_load"]["value"] for n in (2, 3)] == [200, 200]


@pytest.mark.parametrize(
    ("rule", "typed", "expected"),
    [
        ("hydraulic.increased_earth_pressure", "bulk_material=silt soil_unit_weight=1.8 depth=3 surcharge=1", 8 / 3),
        ("rail.surcharge_pressure", "largest_axle_load=20 depth_below_rail=4 tracks=1", 1),
        ("building.free_wall_pressure", f"{SHELTERED} surface_angle=90 tower_like=true", 80),
    ],
)
def test_a_fully_stated_calculation_of_1960_leaves_no_doubt(answer, rule, typed, expected):
    result = answer("sou1961", rule, typed)
    assert (result.value, doubts(result)) == (pytest.approx(expected), [])
