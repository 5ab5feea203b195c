import pickle

import pytest

import normverk

PIER = {
    "frost_sum_10": 24000,
    "frost_sum_100": 36000,
    "pier_width": "1500 mm",
    "front_inclination": 10,
    "nose_angle": 90,
    "crushing_strength": 1400,
}


@pytest.fixture
def code(library):
    return library.code("hb184", on="2003-06-01")


def test_the_trace_shows_inputs_defaults_formulas_and_rows(code):
    result = code.evaluate("ice.impact_load", PIER)
    steps = {step.name: step for step in result.trace}
    assert (steps["pier_width"].typed, steps["pier_width"].value) == ("1500 mm", 1.5)
    assert {name for name, step in steps.items() if step.kind == "default"} == {
        "snow_depth",
        "water",
        "nose",
        "ice_type",
    }
    assert steps["ice.frost_sum"].formula["substituted"] == "(24000 + 36000) / 2"
    assert steps["ice.width_factor"].table["rows"] == [["1.5", "1.1"], ["2", "1"]]
    assert (result.trace[-1].name, result.trace[-1].clause, result.trace[-1].edition) == (
        "ice.impact_load",
        "5.5.2",
        "2001-1",
    )
    assert result.to("tf") == pytest.approx(1573.0933 / 9.80665)
    assert "Historical code" in result.explain()


def test_all_inputs_known_to_be_needed_are_named(code):
    with pytest.raises(normverk.MissingInput) as raised:
        code.evaluate("ice.impact_load", {"nose": "semicircular", "pier_width": 1, "frost_sum_10": None})
    assert raised.value.names == ("crushing_strength", "front_inclination", "frost_sum_10", "frost_sum_100")


def test_an_undecided_branch_asks_only_for_what_every_branch_needs(folder):
    inputs = "\n".join(f"{name}: {{title: T}}" for name in "abcd")
    with pytest.raises(normverk.MissingInput) as raised:
        folder.rules("t.r: {title: R, formula: b + c if a > 0 else b + d}", inputs).load().evaluate("t.r")
    assert raised.value.names == ("a", "b")


def test_names(code):
    assert code.evaluate("ice.minimum_load", {"clearance": 5}).value == 200
    with pytest.raises(normverk.UnknownName, match="Did you mean pier_width"):
        code.evaluate("ice.minimum_load", {"pier_widht": 5})
    with pytest.raises(normverk.UnknownName, match=r"Did you mean ice\.impact_load"):
        code.evaluate("ice.impact_lod")


def test_an_override_warns_and_is_checked_like_an_input(code):
    result = code.evaluate("ice.pile_uplift_load", {"ice.thickness": "50 cm"})
    assert (result.value, [warning.kind for warning in result.warnings]) == (400, ["override"])
    for name, value in (("ice.thickness", -1), ("seismic.zone", "d")):
        with pytest.raises(normverk.InvalidInput):
            code.evaluate("ice.minimum_load", {name: value})


def test_only_an_uncertain_reading_warns_but_all_show(code):
    inputs = {"ice.thickness": 0.4, "lowest_daily_temperature": -30, "span_before": 30, "span_after": 40}
    result = code.evaluate("ice.expansion_load_1", inputs)
    assert [warning.kind for warning in result.warnings] == ["uncertain", "override"]
    assert [each["status"] for step in result.trace for each in step.readings] == ["interpreted", "uncertain"]


def test_a_limit_on_an_optional_input_is_checked_or_shown_as_assumed(code):
    assert len(code.evaluate("fatigue.equivalent_axle_load").trace[-1].assumptions) == 2
    step = code.evaluate("fatigue.equivalent_axle_load", {"sn_slope": 3}).trace[-1]
    assert (len(step.assumptions), step.limits[0]["substituted"]) == (1, "3 == 3")
    with pytest.raises(normverk.OutOfRange, match="sn_slope = 5"):
        code.evaluate("fatigue.equivalent_axle_load", {"sn_slope": 5})


def test_a_utilisation_just_over_one_fails_and_reads_so(folder, cli):
    folder.rules("t.use: {title: U, check: true, formula: x}", "x: {title: X}")
    failed = cli("eval", "demo", "t.use", "x=1.00004", "--rules", folder.root)
    assert (failed.exit, failed.out.splitlines()[0]) == (1, "t.use = 1.00004, FAILS")
    assert cli("eval", "demo", "t.use", "x=1", "--rules", folder.root).exit == 0


def test_codes_and_errors_can_go_to_another_process(code):
    assert pickle.loads(pickle.dumps(code)).evaluate("ice.impact_load", PIER).value == pytest.approx(1573.0933)
    assert pickle.loads(pickle.dumps(normverk.MissingInput("text", ["a"]))).names == ("a",)


def test_a_choice_with_formatting_signs_stays_text_in_the_trace(folder):
    code = folder.rules(
        """t.r: {title: R, formula: "1 if slope == '5 %s {0}' else 2"}""",
        inputs="slope: {title: Slope, type: choice, choices: ['5 %s {0}', '10 %']}",
    ).load()
    step = code.evaluate("t.r", {"slope": "10 %"}).trace[-1]
    assert (step.value, step.formula["substituted"]) == (2, "1 if '10 %' == '5 %s {0}' else 2")
