"""Where b6 answers on a guess, or a condition that the inputs break stands in another rule, it says so."""

import pytest
from pytest import approx

STEEL = {"yield_strength": 320, "thickness": 1}
BEAM = STEEL | {"bending_moment": 1e6, "section_modulus": 6000, "flat_parts": "stiffened", "laterally_supported": True}
TESTED = BEAM | {"section_moment": 1.2e6}
FORMABLE = {"yield_strength": None, "steel_kind": "formable"}
SHORT = {"span": 900, "point_loads": 1, "flange_projection": 100}
PLATE = STEEL | {"flat_width": 50, "compressive_stress": 320}
WEB = STEEL | {"web_height": 100, "web_angle": 90, "bend_radius": 2, "bearing_length": 50, "support": "interior"}
COLUMN = {
    **STEEL,
    **{"buckling_length": 1000, "radius_of_gyration": 20, "radius_of_gyration_x": 50, "radius_of_gyration_y": 20},
    **{"form_factor": 1, "torsional_buckling": False, "area": 500, "axial_force": 20_000, "moment_x": 0, "moment_y": 0},
    **{"flat_parts": "stiffened", "laterally_supported": True, "bracing_y": "end_moments", "end_moment_ratio_y": 1},
    "section_modulus_y": 6000,
}
JOINT = {
    **STEEL,
    **{"thicker_sheet": 1, "diameter": 4, "tensile_strength": 390, "fastener_tensile_strength": 2000},
    **{"declared_shear_load": 9000, "declared_tension_load": 9000, "strip_width": 40, "fasteners_in_row": 2},
    **{"edge_distance": 20, "side_distance": 20, "spacing_along": 20, "trough_width": 60, "free_edge_distance": 100},
    **{"base_thickness": 6, "base_tensile_strength": 400, "fastener_count": 2, "fasteners_in_trough": 1},
    **{"rivet.shank_tension_safety_factor": 2, "nail.pull_out_load": 3000, "joint_shear": 500, "joint_tension": 500},
}
FASTENERS = ("screw", "rivet", "nail")


@pytest.fixture(scope="module")
def warnings(library):
    code = library.code("b6")

    def found(rule, inputs):
        told = code.evaluate(rule, inputs).warnings
        return [f"{each.kind}: {each.message}" for each in told if each.kind in {"assumed", "scope", "range"}]

    return found


@pytest.mark.parametrize(
    ("rule", "inputs", "default"),
    [
        *((f"{each}.tension_utilisation", JOINT, {"fasteners_in_trough": 1}) for each in FASTENERS),
        *((f"{each}.layout_check", JOINT | {"fasteners_in_row": 1}, {"fastener_count": 1}) for each in FASTENERS),
        ("tolerance.dimension", {"nominal_dimension": 15}, {"dimension_kind": "profile"}),
        ("plate.effective_width", PLATE | {"flat_width": 80}, {"edge_stiffener": "other"}),
        ("plate.effective_width", PLATE | {"flat_width": 80, "between_webs": True}, {"multiply_stiffened": False}),
        ("web.allowable_shear_stress", WEB | {"web_height": 200}, {"reaction": 0}),
        (
            "rivet.shank_shear_excluded",
            JOINT | {"thicker_sheet": 3, "declared_shear_load": 4000},
            {"head_on_thinner_sheet": False},
        ),
    ],
)
def test_a_default_that_is_not_on_the_safe_side(warnings, rule, inputs, default):
    (name,) = default
    (warning,) = warnings(rule, inputs | {name: None})
    assert warning.startswith("assumed") and name in warning
    assert not any(each.startswith("assumed") for each in warnings(rule, inputs | default))


def test_two_screws_in_one_trough_fail_where_one_in_each_passes(library):
    joint = JOINT | {"thickness": 0.7, "trough_width": 100, "joint_tension": 800}
    evaluate = library.code("b6").evaluate
    found = [evaluate("screw.tension_utilisation", joint | {"fasteners_in_trough": count}).value for count in (1, 2)]
    assert found == approx([0.935, 1.247], abs=5e-4)


@pytest.mark.parametrize(
    ("rule", "sound", "change", "words"),
    [
        ("bending.utilisation", BEAM | SHORT | {"span": 3000}, SHORT, "short beam"),
        ("bending.utilisation", TESTED | SHORT | {"point_loads": 0}, SHORT | {"point_loads": 2}, "short beam"),
        ("plate.effective_width", PLATE, SHORT, "short beam"),
        ("bending.utilisation", BEAM, {"web_height": 260}, "3.7.2.3"),
        ("bending.utilisation", BEAM, {"flat_width": 70, "edge_stiffener": "simple_lip"}, "3.7.2.1"),
        ("bending.utilisation", BEAM, {"flange_projection": 200, "beam_depth": 50, "mean_flange_stress": 100}, "curls"),
        ("bending.utilisation", BEAM, {"edge_stiffener": "none"}, "free edge"),
        ("bending.allowable_stress", BEAM, {"edge_stiffener": "none"}, "free edge"),
        ("bending.utilisation", BEAM | {"flat_width": 50, "lip_depth": 11}, {"lip_depth": 10}, "does not stiffen"),
        ("plate.effective_width", PLATE | FORMABLE | {"lip_depth": 11}, {"lip_depth": 10}, "too shallow"),
        ("screw.tension_utilisation", JOINT, {"yield_strength": 390, "tensile_strength": 320}, "swapped"),
        ("screw.shear_utilisation", JOINT, {"joint_shear": 12}, "meant kN"),
        ("bending.utilisation", BEAM, {"thickness": 5}, "4 mm or thicker"),
        ("bending.utilisation", TESTED, {"section_moment": 1.5e6}, "same sign"),
        ("bending.utilisation", BEAM, {"bending_moment": 1.0}, "kN*m"),
        ("bending.lateral_allowable_stress", STEEL | {"lateral_buckling_stress": 200}, {"cladding": True}, "1.55"),
        ("bending.allowable_moment", BEAM, {"bend_radius": 11}, "3.7.4"),
        ("bending.allowable_moment", BEAM, {"loading": "dynamic"}, "1.2.2"),
        ("plate.effective_width", PLATE | {"lip_depth": 11}, {"lip_depth": 10}, "too shallow"),
        ("plate.effective_width", PLATE | {"stiffener_inertia": 100}, {"multiply_stiffened": True}, "does not hold"),
        ("stiffener.effective_count", PLATE | {"intermediate_stiffeners": 1}, {"stiffener_inertia": 100}, "none"),
        ("web.allowable_reaction", WEB, {"web_height": 160}, "only 0.3"),
        ("web.allowable_reaction", WEB | {"double_web": True}, {"cladding": True}, "10 %"),
        ("web.reaction_utilisation", WEB | {"reaction": 7200}, {"reaction": 7.2}, "kN"),
        ("web.reaction_bending_utilisation", WEB | BEAM | {"reaction": 900}, {"laterally_supported": False}, "Lateral"),
        ("web.compressive_stress", BEAM, {"axial_force": 5000}, "bending alone"),
        ("column.utilisation", COLUMN, {"buckling_length": 2.4}, "meant m"),
        ("column.utilisation", COLUMN, {"axial_force": 25}, "meant kN"),
        ("column.combined_utilisation", COLUMN | {"moment_y": 1e5}, {"section_modulus_y": 20_000}, "different axes"),
        ("column.stability_utilisation", COLUMN, {"moment_y": 1.2e6}, "other condition"),
        *((f"{each}.shear_utilisation", JOINT, {"side_distance": 5}, "layout_check") for each in FASTENERS),
        *((f"{each}.tension_utilisation", JOINT, {"spacing_along": 10}, "layout_check") for each in FASTENERS),
    ],
)
def test_a_condition_that_the_inputs_break(warnings, rule, sound, change, words):
    assert not warnings(rule, sound)
    (warning,) = warnings(rule, sound | change)
    assert words in warning


def test_every_number_that_is_no_check_has_a_lower_bound(library):
    rules = library.code("b6").selection.book.rules.values()
    numbers = [rule for rule in rules if rule.type in {"number", "integer"} and not rule.check]
    assert len(numbers) > 150
    assert [rule.name for rule in numbers if rule.bounds.min is None and rule.bounds.above is None] == []
