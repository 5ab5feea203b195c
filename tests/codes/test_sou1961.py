"""The Swedish load regulations of 1960. Expected values are from the printed text or worked out here."""

import math
from pathlib import Path

import pytest

import normverk

EXAMPLES = Path(__file__).parents[2] / "examples" / "sou1961"
G = 9.80665
# Uses beside which the table has a heavier row that is easily overlooked.
HEAVIER_SIBLING = {"terrace": {"assumed"}, "yard": {"assumed"}, "car_garage": {"scope"}}

# Table 6:1, each group in its printed order.
WEIGHTS_BY_VOLUME = {
    "Fill": "1600 1800 1100 1300 450 750 700 150 1800 1200 400 2000 150-250 1400 1800 1100 1300 1600-1700 1000-1100 "
    "250 1200 100 200 200",
    "Natural stone": "2700 2400 2700 2700 2700 2100",
    "Masonry": "1200-1500 2100 1800 800 650 550 1900 1800 1700 1500 1300 1700 1500 1300",
    "Concrete and mortar": "2300 2400 2000 1700 1800",
    "Timber": "800 850 600 800",
    "Surfacing and insulation": "2000 2000 2000 15-30 600-900 2600 150-250 2300 1800 1300 300-400 850-1000 500-850 "
    "200-350 180",
    "Metals": "2700 11400 7250 8900 8500 7850 7850 7400 7200",
    "Goods": "1200 750 1000 500 1500 900 1000 850 1250 1250 50 250 900 2800-3500 3000-3200 650 1800 500 700 720 700 "
    "1030 1100 700 5000 700 700 1200 800 680 800 800 800 1400 1700 530 600 300 200 1300 800",
}
# For a thickness of 1 cm, so the 2 kgf/m² a millimetre of rubber is 20.
WEIGHTS_BY_AREA = {
    "Roofing": "14 20 18 40 40 2-5 5 7 2 2 30 55 25-35",
    "Flooring": "27 20 3-5 15 20",
    "Partitions": "110 50 130 130 40",
}


@pytest.fixture(scope="module")
def code(library):
    return library.code("sou1961")


@pytest.fixture(scope="module")
def value(code):
    return lambda rule, **inputs: code.evaluate(rule, inputs).value


@pytest.fixture(scope="module")
def materials(code):
    table = code.selection.book.rules["material.weight_basis"].lookups[0].table
    return list(zip(*map(table.cells, ("group", "material", "swedish")), strict=True))


def refusal(code, rule, **inputs):
    with pytest.raises(normverk.NormverkError) as raised:
        code.evaluate(rule, inputs)
    return raised.value.kind


def warnings(code, rule, **inputs):
    return {warning.kind for warning in code.evaluate(rule, inputs).warnings}


@pytest.mark.parametrize("group", WEIGHTS_BY_VOLUME | WEIGHTS_BY_AREA)
def test_every_weight_of_table_6_1_by_both_names(code, value, materials, group):
    rule = "material.unit_weight" if group in WEIGHTS_BY_VOLUME else "material.area_weight"
    printed = [cell.split("-") for cell in (WEIGHTS_BY_VOLUME | WEIGHTS_BY_AREA)[group].split()]
    rows = [names for found, *names in materials if found == group]
    for names, ends in zip(rows, printed, strict=True):
        for name in names:
            by_thickness = value("material.weight_basis", material=name) in ("per_cm", "per_mm")
            given = {"material": name} | ({"thickness": "1 cm"} if by_thickness else {})
            assert value(rule, **given) == pytest.approx(float(ends[-1])), name
            assert value(f"{rule}_min", **given) == pytest.approx(float(ends[0])), name
            assert warnings(code, rule, **given) == ({"range"} if len(ends) == 2 else set()), name


def test_a_weight_by_area_is_never_given_as_one_by_volume(code, materials):
    by_area = [key for group, key, _ in materials if group in WEIGHTS_BY_AREA]
    assert {refusal(code, "material.unit_weight", material=key) for key in by_area} == {"out_of_range"}


@pytest.mark.parametrize(
    ("name", "low", "high", "used"),
    [
        ("Sprängsten", 37, 45, 42),
        ("Grus", 32, 40, 35),
        ("Sand", 30, 37, 32),
        ("Mo", 27, 35, 30),
        ("Järnmalm", 35, 40, 35),
        ("Masugnsslagg", 25, 40, 25),
        ("Stenkol", 35, 45, 35),
        ("Koks", 40, 45, 45),
        ("Koksaska", 25, 30, 25),
        ("Cement", 20, 35, 25),
        ("Spannmål", 20, 30, 25),
    ],
)
def test_friction_angles(value, name, low, high, used):
    found = [value(f"material.friction_angle{end}", bulk_material=name) for end in ("_min", "_max", "")]
    assert found == [low, high, used]


def test_lime_has_only_a_normal_friction_angle(code, value):
    assert value("material.friction_angle", bulk_material="Puderkalk") == 25
    assert refusal(code, "material.friction_angle_max", bulk_material="Gödningskalk") == "not_in_source"


@pytest.mark.parametrize(
    ("contact", "printed"),
    [
        ("steel_on_steel", {"dry": 0.3, "in_water": 0.3, "lubricated": 0.15, "rough": 0.9}),
        ("steel_on_bronze", {"dry": 0.2, "in_water": 0.15}),
        ("bronze_on_bronze", {"dry": 0.15, "in_water": 0.15, "rough": 0.5}),
        ("metal_on_wood", {"dry": 0.65, "in_water": 0.65, "lubricated": 0.15, "rough": 0.5}),
    ],
)
def test_sliding_friction(value, contact, printed):
    found = {state: value("friction.sliding_coefficient", contact=contact, sliding_surface=state) for state in printed}
    assert found == printed


@pytest.mark.parametrize(
    ("load", "exact", "at_least_or_interval"),
    [
        (150, "dwelling hospital stair_in_dwelling", "attic"),
        (200, "office", "terrace"),
        (250, "", "car_garage"),
        (300, "school library light_stair", "yard"),
        (400, "shop assembly church stair balcony", "crowded_terrace garage street_car_garage"),
        (500, "standing_stand", "industrial trafficked_yard"),
    ],
)
def test_imposed_loads(code, value, load, exact, at_least_or_interval):
    for uses, warned in ((exact, set()), (at_least_or_interval, {"range"})):
        for use in uses.split():
            assert value("building.imposed_load", use=use) == load, use
            assert warnings(code, "building.imposed_load", use=use) == warned | HEAVIER_SIBLING.get(use, set()), use


@pytest.mark.parametrize(
    ("rule", "marked"),
    [
        ("building.outdoor_imposed_load", "balcony crowded_terrace terrace yard trafficked_yard standing_stand"),
        ("building.load_sign_required", "industrial car_garage street_car_garage garage yard trafficked_yard"),
    ],
)
def test_footnotes_to_the_imposed_loads(code, value, rule, marked):
    assert [use for use in code.selection.book.inputs["use"].choices if value(rule, use=use)] == marked.split()


def test_storey_reduction_never_falls_below_one_floor(value):
    found = [value("building.reduced_imposed_load", use="dwelling", storeys=n) for n in range(1, 7)]
    assert found == pytest.approx([150, 150, 150, 200, 250, 300])


@pytest.mark.parametrize(
    ("region", "low", "high"),
    [
        ("south_coast", 75, 75),
        ("south", 100, 100),
        ("north_coast", 150, 150),
        ("mountains", 200, 300),
        ("other", 150, 200),
    ],
)
def test_snow(value, region, low, high):
    assert [value(f"building.snow_load{end}", snow_region=region, roof_slope=0) for end in ("_min", "")] == [low, high]


@pytest.mark.parametrize(
    ("depths", "forces"),
    [
        ((2, 2.99), [0.3, 0.1, 2]),
        ((3, "3000 mm", 3.99), [0.7, 0.2, 5]),
        ((4, 4.99), [1.0, 0.3, 10]),
        ((5, 6.99), [1.5, 0.4, 30]),
        ((7, "700 cm", 10), [2.0, 0.5, 50]),
    ],
)
def test_a_shared_limit_of_table_5_522_takes_the_larger_force(value, depths, forces):
    for depth in depths:
        assert [value(f"quay.{name}_force", water_depth=depth) for name in ("normal", "parallel", "bollard")] == forces


@pytest.mark.parametrize(
    ("track", "bolted", "welded"), [("direct", 1.1, 1.0), ("timber_sleepers", 0.9, 0.8), ("ballast", 0.8, 0.8)]
)
def test_table_4_312_a_and_its_floor(value, track, bolted, welded):
    for joints, factor in (("bolted", bolted), ("welded", welded)):
        given = {"track": track, "rail_joints": joints, "ballast_depth": 0.5}
        assert value("rail.impact", determinant_length=5, **given) == pytest.approx(factor * 2255 / 30)
        assert value("rail.impact", determinant_length=400, **given) == 20


@pytest.mark.parametrize(("count", "length"), [(2, 12), (3, 13), (4, 14), (5, 15)])
def test_table_4_312_b_for_continuous_spans(value, count, length):
    given = {"rail_member": "continuous", "spans": [10] * count}
    assert value("rail.member_length", **given) == pytest.approx(length)
    assert value("rail.member_length", tracks=2, **given) == pytest.approx(2 * length)


BALLAST = {"track": "ballast", "determinant_length": 25}


@pytest.mark.parametrize(
    ("rule", "name", "joints", "others"),
    [
        ("building.snow_load", "roof_slope", {30: 100, 60: 0}, {"snow_region": "south"}),
        ("building.cylinder_shape_factor", "angle_from_wind", {135: -0.5}, {}),
        ("building.shielding_factor", "clear_spacing", {4: 1}, {"member_height": 2}),
        ("road.lane_load", "loaded_length", {10: 2.4, 90: 1.1}, {}),
        ("road.footway_main_load", "loaded_length", {10: 400, 90: 1100 / 6}, {}),
        ("road.impact", "fill_depth", {0.5: 40, 3: 0}, {}),
        ("road.special_vehicle_impact", "fill_depth", {0.5: 20, 3: 0}, {"speed": 50, "loaded_length": 5}),
        ("road.group_eccentricity", "carriageway_width", {6: 0.5, 7: 1, 9: 1}, {}),
        ("road.centrifugal_force", "curve_radius", {100: 14}, {}),
        ("road.braking_force", "carriageway_length", {20: 7, 30: 12}, {}),
        ("road.wind_pressure", "height", {25: 125, 45: 175}, {}),
        ("road.wind_behind_solid_girder", "clear_spacing", {4: 93.75}, {"height": 5, "member_height": 2}),
        ("rail.impact", "ballast_depth", {0.6: 39.6, 6: 0}, BALLAST),
        ("rail.speed_factor", "speed", {120: 1}, {}),
        ("material.lightweight_masonry_weight", "block_density", {0.5: 650}, {}),
    ],
)
def test_pieces_meet_at_their_joints(value, rule, name, joints, others):
    for joint, expected in joints.items():
        found = [value(rule, **others, **{name: joint + step}) for step in (-1e-7, 0, 1e-7)]
        assert found == pytest.approx([expected] * 3, abs=1e-3), joint


@pytest.mark.parametrize(
    ("rule", "name", "inside", "outside", "others"),
    [
        ("road.group_eccentricity", "carriageway_width", 4, 3.99, {}),
        ("road.concrete_max_temperature", "mean_thickness", "100 mm", "99 mm", {}),
        ("road.concrete_min_temperature", "mean_thickness", "2000 mm", "2001 mm", {"zone_position": 1}),
        ("rail.impact", "ballast_depth", "400 mm", "399 mm", BALLAST),
        ("rail.train_factor", "gauge", "0.891 m", 890, {}),
        ("rail.train_factor", "gauge", "1.435 m", 1436, {"heavy_freight": True}),
        ("quay.bollard_force", "water_depth", 2, 1.99, {}),
        ("quay.bollard_force", "water_depth", 10, 10.01, {}),
        ("building.flat_roof_factor", "roof_slope", 14.9, 15, {}),
        ("material.lightweight_masonry_weight", "block_density", "400 kg/m^3", "399 kg/m^3", {}),
    ],
)
def test_the_source_is_not_stretched(code, value, rule, name, inside, outside, others):
    assert math.isfinite(value(rule, **others, **{name: inside}))
    assert refusal(code, rule, **others, **{name: outside}) == "out_of_range"


@pytest.mark.parametrize(
    ("rule", "inputs", "expected"),
    [
        ("rail.surcharge", {"largest_axle_load": "245.16625 kN"}, 25 / 1.6),
        ("rail.speed_factor", {"speed": "20 m/s"}, 0.64),
        (
            "road.roller_friction",
            {"roller_load": f"{G} kN/cm", "roller_diameter": "0.25 m", "tensile_strength": f"{50 * G} MPa"},
            2,
        ),
        ("road.current_force", {"pier_area": 2, "water_speed": "7.2 km/h", "pier_end": "square"}, 560),
        ("road.shrinkage_strain", {"reinforcement_ratio": "6 ‰"}, 0.15),
        ("building.windward_pressure", {"surface_angle": 90, "building.wind_base_pressure": "1 kPa"}, 800 / G),
        ("building.round_member_factor", {"diameter": "100 mm", "building.wind_base_pressure": "980.665 Pa"}, 1.2),
        ("building.at_rest_pressure", {"soil_unit_weight": "18 kN/m^3", "depth": 2, "surcharge": "4 kPa"}, 18 / G),
        ("friction.journal_moment", {"journal_radius": "100 mm", "normal_force": "500 kN"}, 7.5 / G),
    ],
)
def test_inputs_in_si_units(value, rule, inputs, expected):
    assert value(rule, **inputs) == pytest.approx(expected)


def test_a_ton_is_a_force_and_shows_in_si(code, cli):
    assert code.evaluate("road.axle_load").to("kN") == pytest.approx(14 * G)
    assert "200 kgf/m^2 (1.961 kN/m^2)" in cli("eval", "sou1961", "building.imposed_load", "use=office").out
    assert refusal(code, "rail.surcharge", largest_axle_load="25 t") == "invalid_input"


@pytest.mark.parametrize(
    ("rule", "inputs", "gap", "filled", "expected"),
    [
        ("building.leeward_pressure", {"wind_exposure": "normal"}, "building.normal_wind_pressure", 70, -28),
        ("building.leeward_pressure", {"wind_exposure": "exposed"}, "building.wind_base_pressure", 90, -36),
        ("rail.surcharge_width", {"gauge": 891, "track_position": "inner"}, "rail.track_spacing", 3.8, 3.8),
        ("road.tram_braking_force", {}, "road.tram_load", 35, 5),
        (
            "friction.sliding_force",
            {"contact": "bronze_on_bronze", "sliding_surface": "lubricated", "normal_force": 10},
            "friction.sliding_coefficient",
            0.1,
            1,
        ),
    ],
)
def test_a_gap_refuses_until_the_user_fills_it(code, value, rule, inputs, gap, filled, expected):
    assert refusal(code, rule, **inputs) == "not_in_source"
    assert value(rule, **inputs, **{gap: filled}) == pytest.approx(expected)
    assert "override" in warnings(code, rule, **inputs, **{gap: filled})


def test_only_the_height_of_the_whole_building_gives_shelter(code, value):
    assert value("building.wind_base_pressure", wind_exposure="exposed", building_height=5) == 50
    assert refusal(code, "building.wind_base_pressure", wind_exposure="exposed", height=5) == "not_in_source"


def test_a_journal_that_the_source_does_not_cover_takes_the_users_coefficient(code, value):
    dry_steel = {"contact": "steel_on_steel", "sliding_surface": "dry", "journal_radius": 10, "normal_force": 50}
    assert refusal(code, "friction.journal_moment", **dry_steel) == "out_of_range"
    assert value("friction.journal_moment", **dry_steel, **{"friction.journal_coefficient": 0.3}) == pytest.approx(1.5)


def test_nothing_is_in_force_before_the_adoption(library):
    with pytest.raises(normverk.NormverkError) as raised:
        library.code("sou1961", on="1960-12-30").evaluate("road.axle_load")
    assert raised.value.kind == "not_in_force"


@pytest.mark.parametrize(
    ("case", "expected"),
    [
        (
            "road-bridge",
            {
                "Deck: road.footway_main_load": 2075 / 6,
                "Deck: road.concrete_temperature_fall": 10 + 0.75 * 4 * 3.4 + 0.25 * 6 * 4.4,
                "River pier: road.transverse_force": 1400 / 400,
                "River pier: road.bearing_friction_force": 3900 / G * 25 * 1.2 / (20 * 52),
                "River pier: road.fixed_ice_force": 15 * 6 / 4,
                "Abutment: road.increased_earth_pressure": 1.25 * math.tan(math.radians(27.5)) ** 2 * (1.8 * 4 + 1.5),
            },
        ),
        (
            "office-building",
            {
                "Office floor: material.area_weight": 2400 * 0.18,
                "Column: building.reduced_imposed_load": 5 * 200 / 3,
                "Garage floor: building.imposed_load": 400,
                "Roof: building.flat_roof_edge_suction": -1.6 * 50,
                "Facade: building.secondary_pressure": 1.25 * 0.8 * 50,
            },
        ),
    ],
)
def test_example_cases(library, case, expected):
    run = normverk.run_case(EXAMPLES / f"{case}.yaml", library)
    assert {name: run[name].value for name in expected} == pytest.approx(expected)
