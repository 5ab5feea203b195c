"""What the bundled codes say, with values worked by hand."""

from pathlib import Path

import pytest

import normverk

EXAMPLES = Path(__file__).parents[2] / "examples" / "combinations"


def variable(category, effect, **more):
    return {"name": category, "kind": "variable", "category": category, "effect": effect} | more


def permanent(effect, kind="permanent", **more):
    return {"name": f"{kind} {effect}", "kind": kind, "effect": effect} | more


@pytest.fixture
def ends(library):
    def run(code, name, rows, **inputs):
        combined = normverk.combine(library.code(code), rows, name, inputs)
        return pytest.approx((combined["effect_max"].value, combined["effect_min"].value), abs=1e-9)

    return run


@pytest.mark.parametrize(
    ("name", "expected"), [("A", (1701.425, 536.0)), ("B", (1773.79, 617.527)), ("C", (1563.035, 658.04))]
)
def test_swedish_sets(ends, name, expected):
    assert expected == ends("vvfs2004", name, EXAMPLES / "actions.csv", safety_class=2)


def test_the_sign_decides_where_the_unfavourable_factor_is_below_one(ends):
    rows = [permanent(100), variable("wind", 1000)]
    assert ends("vvfs2004", "B", rows, safety_class=1) == (0.83 * 0.89 * 1.35 * 100 + 0.83 * 1.5 * 1000, 100)


def test_prestress_is_not_reduced_in_6_10b(ends):
    rows = [permanent(100, "prestress"), variable("wind", 100)]
    assert ends("vvfs2004", "B", rows, safety_class=3) == (135 + 150, 100)


def test_a_permanent_source_has_one_factor(ends):
    rows = [permanent(1000, source="deck"), permanent(-200, source="deck")]
    assert ends("vvfs2004", "B", rows, safety_class=3) == (1.35 * 800, 800)


def test_one_of_a_permanent_group_always_acts(ends):
    rows = [permanent(100, group="soil"), permanent(160, group="soil")]
    assert ends("sou1961", "ordinary", rows) == (160, 100)


def test_controlled_construction_takes_the_recommended_values(ends):
    rows = [permanent(1000), variable("tandem", 100)]
    assert ends("vvfs2004", "A", rows, controlled_construction=True) == (1050 + 135, 950)


def test_accidents_act_one_at_a_time_and_need_no_safety_class(ends):
    rows = [permanent(100), permanent(500, "accidental"), permanent(300, "accidental")]
    rows += [variable("tandem", 200), variable("thermal", 40)]
    assert ends("vvfs2004", "accidental", rows) == (100 + 500 + 150 + 20, 100)


def test_snow_acts_with_traffic_only_under_a_roof(ends):
    rows = [variable("tandem", 100), variable("snow", 50)]
    assert ends("vvfs2004", "characteristic", rows, municipality="Kiruna") == (100, 0)
    assert ends("vvfs2004", "characteristic", rows, municipality="Kiruna", roofed_bridge=True) == (140, 0)


def test_wind_acts_with_temperature_only_in_sweden(ends):
    rows = [variable("wind", 100), variable("temperature", 50)]
    assert ends("vvfs2004", "characteristic", rows) == (130, 0)
    assert ends("eurocode", "characteristic", rows) == (100, 0)


def test_both_variants_of_the_heavy_group(ends):
    rows = [permanent(100), variable("traffic", 60), variable("heavy_group", 80), variable("wind", 15)]
    rows += [variable("friction", 2), variable("displaced_heavy_group", 90)]
    assert ends("sou1961", "ordinary", rows) == (162, 100)
    assert ends("sou1961", "exceptional", rows) == (180, 100)
    assert ends("sou1961", "ordinary", rows, heavy_group_variant="b2") == (182, 100)
    assert ends("sou1961", "exceptional", rows, heavy_group_variant="b2") == (197, 100)


@pytest.mark.parametrize(
    ("first", "second", "together"),
    [
        ("snow", "balcony", False),
        ("roof_snow", "balcony", True),
        ("snow", "imposed", True),
        ("point_load", "imposed", False),
        ("roof_point_load", "wind", False),
        ("point_load", "wind", False),
        ("uneven_snow", "balcony", False),
        ("footway", "traffic", True),
        ("vehicle", "imposed", False),
        ("wind_friction", "wind", False),
        ("traffic_friction", "braking", False),
        ("friction", "braking", True),
        ("road_side_force", "road_centrifugal_force", False),
        ("rail_side_force", "rail_centrifugal_force", False),
        ("snow", "train", False),
        ("ice_along", "ice_across", False),
        ("rail_load_group", "train", False),
    ],
)
def test_what_acts_together_in_1960(ends, first, second, together):
    rows = [variable(first, 30, place="deck"), variable(second, 20, place="deck")]
    assert ends("sou1961", "exceptional", rows) == (50 if together else 30, 0)


def test_fixed_machines_do_not_count_where_favourable(ends):
    assert ends("sou1961", "ordinary", [permanent(100), permanent(40, category="fixed_machines")]) == (140, 100)


@pytest.mark.parametrize("name", ["A", "B", "C", "accidental"])
def test_no_swedish_set_before_chapter_7(library, name):
    with pytest.raises(normverk.NotInForce, match="2007:197"):
        normverk.combine(library.code("vvfs2004", on="2007-04-30"), [permanent(1)], name, {"safety_class": 2})


def test_no_psi_factor_before_chapter_7(library):
    rows = [variable("tandem", 1), variable("thermal", 1)]
    with pytest.raises(normverk.NotInForce, match="2007:197"):
        normverk.combine(library.code("vvfs2004", edition="2006:61"), rows, "frequent")


def test_factors_that_are_not_held_are_asked_of_the_row(library, ends):
    with pytest.raises(normverk.NotInSource, match=r"Row 1 \('snow'\).*its own psi_0"):
        ends("eurocode", "B", [variable("snow", 100), variable("wind", 100)])
    assert ends("eurocode", "B", [variable("snow", 100, psi_0=0.8), variable("wind", 100)]) == (270, 0)
    with pytest.raises(normverk.NotInSource, match="no factor for prestress"):
        ends("sou1961", "ordinary", [permanent(1, "prestress")])


@pytest.mark.parametrize(
    ("code", "name", "rows", "kind", "words"),
    [
        ("vvfs2004", "A", [variable("wind", 1, psi_0=0.1), variable("thermal", 1)], "override", "below the code's 0.3"),
        ("vvfs2004", "A", [variable(each, 1, group="g") for each in ("tandem", "UDL")], "source", "as one action"),
        ("vvfs2004", "A", [variable("tandem", 1), variable("gr2", 1)], "category", "horizontal_traffic"),
        ("vvfs2004", "A", [variable(each, 1, source="s") for each in ("TS", "LM2")], "source", "They are added"),
        ("heavy-industry", "ultimate", [permanent(1, category="machine")], "category", "taken away"),
        (
            "sou1961",
            "exceptional",
            [permanent(1, category="water_pressure"), variable("exceptional_water_pressure", 1)],
            "category",
            "change from that level",
        ),
        ("sou1961", "ordinary", [variable(None, 1, name="x")], "category", "no category for 'x'"),
        ("eurocode", "A", [variable("wind", 1), variable("thermal", 1)], "uncertain", "wind_with_temperature"),
    ],
)
def test_warnings(library, code, name, rows, kind, words):
    inputs = {"safety_class": 2} if code == "vvfs2004" else {}
    (warning,) = normverk.combine(library.code(code), rows, name, inputs).warnings
    assert warning.kind == kind
    assert words in warning.message


def test_the_trace_shows_each_layer(library):
    rows = [variable("tandem", 1), variable("wind", 1)]
    trace = normverk.combine(library.code("vvfs2004"), rows, "B", {"safety_class": 2}).trace
    assert {
        ("safety.factor", "vvfs2004", "1:11", 0.91),
        ("actions.psi_0", "vvfs2004", "7:5", 0.3),
        ("actions.recommended_psi_0", "eurocode", "1990:A2.2.6", 0.75),
    } <= {(step.name, step.code, step.clause, step.value) for step in trace}


@pytest.mark.parametrize(
    ("code", "name", "kind", "inputs"),
    [
        ("sou1961", "ordinary", "permanent", {"load_type": "wind"}),
        ("eurocode", "B", "variable", {"action_category": "tandem"}),
        ("heavy-industry", "ultimate", "variable", {"load_source": "marked_storage"}),
    ],
)
def test_an_input_never_passes_for_a_blank_category(library, code, name, kind, inputs):
    with pytest.raises(normverk.InvalidInput, match=r"'load'.*does not stand in for one"):
        normverk.combine(library.code(code), [{"name": "load", "kind": kind, "M": 100}], name, inputs)


def test_rows_with_categories_do_not_heed_the_input(library):
    rows = [{"name": "own weight", "kind": "permanent", "category": "self_weight", "M": 100}]
    found = normverk.combine(library.code("sou1961"), rows, "ordinary", {"load_type": "wind"})
    assert (found["M_max"].value, [each.kind for each in found.warnings]) == (100, ["unused"])


def test_traffic_that_is_given_as_permanent_warns(library):
    rows = [{"name": "lorries", "kind": "permanent", "category": "traffic", "M": -40}]
    (warning,) = normverk.combine(library.code("sou1961"), rows, "ordinary").warnings
    assert "'lorries' is given as permanent" in warning.message
