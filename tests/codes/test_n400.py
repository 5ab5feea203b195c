"""N400 beside the handbook that it succeeds. Each expected value is worked out here, from the printed formulas."""

import math
from collections import Counter
from pathlib import Path

import pytest
import yaml

import normverk

EXAMPLES = Path(__file__).parents[2] / "examples"
PIER = {"frost_sum_10": 24000, "frost_sum_100": 36000, "pier_width": 1.5, "front_inclination": 0, "nose_angle": 90}
THAW = PIER | {"ice_breakup": "thaw"}
# Made-up factors, each of its own size, so that a sum shows which were taken.
ANNEX = {
    "use_6_10ab": False,
    "factor.b_traffic": 1.3,
    "factor.b_wind": 1.7,
    "factor.b_thermal": 1.1,
    "actions.wind_with_temperature": True,
}


def old_impact(strength):
    thickness = math.sqrt((24000 + 36000) / 2) / 175
    width_factor = 1.1 + (1.0 - 1.1) * (1.5 / thickness - 1.5) / 0.5
    return width_factor * 1.0 * 0.69 * strength * thickness * 1.5


def new_impact(strength):
    thickness = math.sqrt(36000) / 175
    return (2.0 - 0.5 * 1.5 / thickness) * 1.0 * (0.0035 * 90 + 0.35) * strength * 1.5 * thickness


@pytest.fixture(scope="module")
def n400(library):
    return library.code("n400")


def kinds(answer):
    return sorted(each.kind for each in answer.warnings)


def test_one_pier_under_both_codes(library, n400):
    by_hand = [old_impact(1400), new_impact(1200), new_impact(2400)]
    assert [round(each) for each in by_hand] == [1573, 1698, 3396]
    answers = [
        library.code("hb184").evaluate("ice.impact_load", PIER | {"crushing_strength": 1400}),
        n400.evaluate("ice.impact_load", THAW),
        n400.evaluate("ice.impact_load", PIER | {"ice_breakup": "cold"}),
    ]
    assert [each.value for each in answers] == pytest.approx(by_hand)
    assert [kinds(each) for each in answers] == [[], [], []]


def test_the_example_sets_them_on_one_sheet(cli, tmp_path):
    run = cli("run", str(EXAMPLES / "n400/pier.yaml"), "--out", str(tmp_path), "--json")
    loads = [each["value"] for name, each in run.json["results"].items() if name.endswith("ice.impact_load")]
    assert loads == pytest.approx([old_impact(1400), new_impact(1200), new_impact(2400)])
    assert run.json["warnings"] == []
    assert cli("replay", str(tmp_path / "record.json")).exit == 0


def test_each_requirement_is_in_the_edition_of_its_date(n400):
    dates = Counter(clause.origin.edition for clause in n400.selection.book.clauses.values())
    assert dates == {"2022": 103, "2023": 3, "2024": 25, "2025": 5, "2026": 4}


@pytest.mark.parametrize(
    ("rule", "on", "kind"),
    [
        ("ice.thickness", "2023-12-31", "not_in_source"),
        ("ice.governing_transverse_load", "2024-12-31", "not_in_source"),
        ("pier.dynamic_response_required", "2023-12-31", "not_in_force"),
        ("factor.special_vehicle", "2024-12-31", "not_in_source"),
        ("seismic.exemption_limit", "2025-12-31", "not_in_source"),
    ],
)
def test_a_requirement_has_no_answer_before_its_date(library, rule, on, kind):
    with pytest.raises(normverk.NormverkError) as raised:
        library.code("n400", on=on).evaluate(rule, {})
    assert raised.value.kind == kind


def test_the_old_strength_does_not_stand_in_for_the_new(n400):
    with pytest.raises(normverk.MissingInput, match="ice_breakup"):
        n400.evaluate("ice.impact_load", PIER | {"crushing_strength": 700})


@pytest.mark.parametrize(
    ("old_input", "kind"),
    [
        ({"crushing_strength": 700}, "scope"),
        ({"ice_conditions": "mild"}, "scope"),
        ({"snow_depth": 0.3}, "unused"),
        ({"pack_ice_pressure": 30}, "unused"),
        ({"ice_cover": "all_sides"}, "unused"),
    ],
)
def test_an_input_of_the_handbook_changes_nothing_and_says_so(n400, old_input, kind):
    answer = n400.evaluate("ice.governing_load", THAW | {"water": "slow_river"} | old_input)
    assert (answer.value, kinds(answer)) == (pytest.approx(new_impact(1200)), [kind])


@pytest.mark.parametrize(
    ("slip", "words"),
    [
        ({"front_inclination": 80}, "from the horizontal"),
        ({"ice.frost_sum": 30000}, "mean of the two"),
        ({"ice.crushing_strength": 700}, "does not carry over"),
        ({"ice.crushing_strength": 1.2}, "below the least"),
        ({"frost_sum_10": 36000, "frost_sum_100": 24000}, "changed places"),
        ({"frost_sum_10": 1000, "frost_sum_100": 1500}, "degree-days"),
        ({"nose_angle": 45}, "whole opening angle"),
        ({"ice_type": "sea", "water": "river"}, "the water is no sea"),
    ],
)
def test_a_misreading_that_lowers_the_load_is_named(n400, slip, words):
    answer = n400.evaluate("ice.impact_load", THAW | slip)
    assert answer.value < new_impact(1200)
    assert any(words in each.message for each in answer.warnings)


def test_a_name_that_both_codes_use_means_the_same(library, n400):
    old, new = library.code("hb184").selection.book, n400.selection.book
    for name in old.inputs.keys() & new.inputs.keys():
        assert (old.inputs[name].unit, old.inputs[name].type) == (new.inputs[name].unit, new.inputs[name].type), name
        assert set(old.inputs[name].choices) == set(new.inputs[name].choices), name
    shared = old.rules.keys() & new.rules.keys()
    assert len(shared) > 20
    assert [name for name in shared if new.rules[name].data.get("succeeds") != f"hb184:{name}"] == []
    assert [name for name in shared if new.rules[name].unit != old.rules[name].unit] == []


def test_every_input_of_the_handbooks_example_is_accepted(n400):
    case = yaml.safe_load((EXAMPLES / "hb184/pier.yaml").read_text(encoding="utf-8"))
    names = {name for part in (case, *case["items"].values()) for name in part["inputs"]}
    assert names - n400.selection.book.inputs.keys() == set()


@pytest.mark.parametrize(
    ("choice", "remedy", "expected"),
    [
        ({"water": "river"}, {"ice.thickness": 0.75}, 0.69 * 1400 * 0.75 * 1.5),
        ({"water": "sea", "ice_type": "sea"}, {"ice.thickness": 0.75}, 0.69 * 1400 * 2 / 3 * 0.75 * 1.5),
        ({"ice_type": "brackish"}, {"ice.crushing_strength": 1200}, old_impact(1200)),
    ],
)
def test_the_handbook_takes_each_choice_and_names_what_it_is_silent_on(library, choice, remedy, expected):
    old, given = library.code("hb184"), PIER | {"crushing_strength": 1400} | choice
    with pytest.raises(normverk.OutOfRange, match=f"[Gg]ive {next(iter(remedy))}"):
        old.evaluate("ice.impact_load", given)
    assert old.evaluate("ice.impact_load", given | remedy).value == pytest.approx(expected)


def test_one_case_on_a_river_runs_under_both_codes(cli, tmp_path):
    case = {
        "format": 2,
        "code": "n400",
        "inputs": {"water": "river", "pier_width": 1.5, "front_inclination": 0, "nose_angle": 90}
        | {"crushing_strength": 1400, "ice_breakup": "cold"},
        "overrides": {"ice.thickness": {"value": 0.75, "reason": "Measured"}},
        "results": ["ice.governing_load"],
        "items": {"Then": {"code": "hb184"}, "Today": {"code": "n400"}},
    }
    (tmp_path / "case.yaml").write_text(yaml.safe_dump(case, sort_keys=False), encoding="utf-8")
    run = cli("run", str(tmp_path / "case.yaml"), "--out", str(tmp_path / "out"), "--json")
    loads = [each["value"] for each in run.json["results"].values()]
    assert loads == pytest.approx([0.69 * 1400 * 0.75 * 1.5, 0.665 * 2400 * 0.75 * 1.5])


def variable(category, effect):
    return {"name": category, "kind": "variable", "category": category, "psi_0": 0.6, "effect": effect}


def largest(code, rows, **inputs):
    return normverk.combine(code, rows, "B", ANNEX | inputs)["effect_max"].value


@pytest.mark.parametrize(
    ("ice", "wind", "thermal", "expected"),
    [
        (1000, 100, 50, 1.5 * 1000 + 1.7 * 0.6 * 100),
        (1000, 50, 100, 1.5 * 1000 + 1.1 * 0.6 * 100),
        (100, 1000, 50, 1.7 * 1000 + 1.5 * 0.6 * 0.5 * 100 + 1.1 * 0.6 * 50),
        (100, 50, 1000, 1.1 * 1000 + 1.5 * 0.6 * 0.5 * 100 + 1.7 * 0.6 * 50),
        (100, 100, 100, 1.7 * 100 + 1.5 * 0.6 * 0.5 * 100 + 1.1 * 0.6 * 100),
    ],
)
def test_what_acts_with_ice(n400, ice, wind, thermal, expected):
    rows = [variable("ice", ice), variable("wind", wind), variable("thermal", thermal)]
    assert largest(n400, rows) == pytest.approx(expected)


def test_the_table_of_factors_follows_the_same_reliefs(n400):
    rows = [variable(category, 1) for category in ("ice", "wind", "thermal")]
    factors = normverk.combine(n400, rows, "B", ANNEX).factors()
    led, accompanying = factors[factors["leading"] == "ice"], factors[factors["leading"] != "ice"]
    assert sorted(zip(led["ice"], led["wind"], led["thermal"], strict=True)) == [
        (1.5, 0, 0),
        (1.5, 0, 0.66),
        (1.5, 1.02, 0),
    ]
    assert set(accompanying["ice"]) == {0, 0.45}


def test_ice_is_not_halved_where_nothing_leads(n400):
    rows = [{"name": "weight", "kind": "permanent", "effect": 10000}, variable("ice", 100)]
    permanent = {"factor.b_permanent": 1.4, "factor.b_permanent_favourable": 1, "factor.b_reduction": 0.9}
    assert largest(n400, rows, use_6_10ab=True, **permanent) == pytest.approx(1.4 * 10000 + 1.5 * 0.6 * 100)


def test_ice_keeps_its_factor_when_that_of_other_loads_is_given(n400):
    rows = [variable("ice", 1000), variable("wave", 100)]
    assert largest(n400, rows, **{"factor.b_other": 1.2}) == pytest.approx(1.5 * 1000 + 1.2 * 0.6 * 100)


def test_icing_is_self_weight_and_is_not_halved(n400):
    rows = [{"name": "rime", "kind": "permanent", "category": "icing", "effect": 100}, variable("wind", 1000)]
    permanent = {"factor.b_permanent": 1.4, "factor.b_permanent_favourable": 1}
    assert largest(n400, rows, **permanent) == pytest.approx(1.4 * 100 + 1.7 * 1000)


def test_wind_and_waves_lead_as_one(n400):
    rows = [variable("wind", 100), variable("wave", 100)]
    assert largest(n400, rows, **{"factor.b_other": 1.4}) == pytest.approx(1.7 * 100 + 1.4 * 100)


@pytest.mark.parametrize(
    ("vehicle", "inputs", "expected"),
    [
        (1000, {}, 1.15 * 1000 + 1.3 * 0.6 * 300),
        (1000, {"open_to_other_traffic": False}, 1.15 * 1000),
        (100, {}, 1.3 * 300 + 1.3 * 0.6 * 50),
    ],
)
def test_a_special_vehicle_leads_without_braking_or_is_absent(n400, vehicle, inputs, expected):
    special = {"name": "transport", "kind": "variable", "category": "LM3", "effect": vehicle}
    rows = [special, variable("tandem", 300), variable("braking", 50)]
    assert largest(n400, rows, **inputs) == pytest.approx(expected)


@pytest.mark.parametrize(("dependent", "expected"), [(False, 1000), (True, 1000 + 0.5 * 100)])
def test_a_collision_acts_alone_unless_a_load_depends_on_it(n400, dependent, expected):
    rows = [
        {"name": "lorry", "kind": "accidental", "category": "collision", "psi_1": "", "effect": 1000},
        {"name": "traffic", "kind": "variable", "category": "tandem", "psi_1": 0.5, "effect": 100},
    ]
    inputs = {"factor.accident_has_frequent_value": True, "load_depends_on_collision": dependent}
    assert normverk.combine(n400, rows, "accidental", inputs)["effect_max"].value == pytest.approx(expected)
