import pytest
from pytest import approx

import normverk

OLD = ("effects", "sou1961", "road.lane_model")
AGAINST = ("--against", "vvfs2004:traffic.lm1")


def test_json_has_the_shape_of_every_answer(cli):
    run = cli(*OLD, "spans=20", "lanes=1", "--json")
    assert (run.exit, run.json["code"], run.json["edition"], run.json["warnings"]) == (0, "sou1961", "1960", [])
    assert run.json["results"]["moment_max"]["value"] == approx(2058.2, abs=0.05)
    assert run.json["results"]["moment_max"]["unit"] == "kN*m"
    assert {"road.lane_model", "road.axle_load", "road.impact"} <= {step["name"] for step in run.json["trace"]}
    envelopes = run.json["details"]["envelopes"]
    assert envelopes["moment_max"][envelopes["x"].index(10)] == approx(2058.2, abs=0.05)


def test_text_says_where_the_loads_stand(cli):
    run = cli(*OLD, "spans=20", "--explain")
    assert "moment_max = 2058.2 kN*m at 10 m\n  axle at 10 m; 21.94 kN/m on 0–20 m" in run.out
    assert "With loaded_length = 20" in run.out
    assert "Historical code" in run.out


def test_a_comparison_gives_the_ratio_and_no_verdict(cli):
    run = cli(*OLD, "spans=20", *AGAINST, "--json")
    assert run.json["ratios"]["moment_max"] == approx(2058.2 / 3484.8, rel=1e-4)
    assert run.json["ratios"]["moment_min"] is None
    assert run.json["against"]["edition"] == "2007:197"
    assert "range" in {warning["kind"] for warning in run.json["warnings"]}
    text = cli(*OLD, "spans=20", *AGAINST).out
    assert all(words in text for words in ("0.591", "characteristic", "safety formats", "no verdict"))


def test_a_range_with_its_plot(cli, tmp_path):
    run = cli(*OLD, "spans=10..45", "--step", "10", *AGAINST, "--json", "--html", tmp_path / "page.html")
    assert run.json["spans"] == [[10], [20], [30], [40], [45]]
    assert run.json["results"]["moment_max"]["value"][0] == approx((49 + 30) * 9.80665)
    assert run.json["ratios"]["moment_max"][1] == approx(2058.2 / 3484.8, rel=1e-4)
    page = (tmp_path / "page.html").read_text(encoding="utf-8")
    assert all(words in page for words in ("<svg", "Ratio A/B", "no verdict", "0.591", "Historical code"))


def test_a_range_of_continuous_beams(cli):
    run = cli("effects", "eurocode", "traffic.lm1", "spans=15..30", "--step", "15", "--proportions", "2+3+2", *AGAINST)
    assert "continuous beams from 10+15+10 to 20+30+20 m" in run.out
    assert "-3678.0" in run.out


def test_each_bridge_of_a_range_has_its_own_dynamic_allowance(library):
    code, axle = library.code("vvfs2004"), {"traffic.type_vehicle_axle_loads": 360, "traffic.type_vehicle_line_load": 0}
    found = normverk.compare_effects(code, "traffic.type_vehicle", code, "traffic.lm2", "17..54", axle, step=37)
    assert found.ratios["moment_max"] == approx([1.2, 1.1])
    steps = [step for step in found.to_dict()["trace"] if step["name"] == "traffic.impact"]
    assert [(step["context"]["spans"], step["value"]) for step in steps] == [([17], 20), ([54], 10)]


def test_inputs_go_to_each_code_that_knows_them(cli):
    run = cli(*OLD, "spans=20", "lanes=2", *AGAINST, "--against-input", "lane=2", "--json")
    assert run.json["results"]["moment_max"]["value"] == approx(2 * 2058.2, abs=0.1)
    assert run.json["against"]["results"]["shear_max"]["value"] == approx(180 * 1.94 + 75)
    assert "lanes" in {warning["kind"] for warning in run.json["warnings"]}


def kinds(run):
    return {warning["kind"] for warning in run.json["warnings"]} - {"range"}


@pytest.mark.parametrize(
    ("model", "words", "ratio", "warned"),
    [
        # 2.5 lanes of 2058.2 kN*m, or the group's 3726.5, against two tandems of 450 kN and 33.9 kN/m.
        ("road.lane_model", ["carriageway_width=9"], 2.5 * 2058.2 / 5927.3, {"lanes"}),
        ("road.lane_model", ["carriageway_width=10"], 2.5 * 2058.2 / 6052.2, set()),
        ("road.lane_model", [], 2058.2 / 3484.8, {"lanes", "assumed"}),
        ("road.lane_model", ["lane=1"], 2058.2 / 3484.8, {"lanes"}),
        ("road.heavy_group", [], 3726.5 / 3484.8, {"lanes", "assumed"}),
        ("road.heavy_group", ["carriageway_width=10", "lane=1"], 3726.5 / 3484.8, {"lanes"}),
        ("road.heavy_group", ["carriageway_width=10"], 3726.5 / 6052.2, set()),
        ("road.heavy_group", ["carriageway_width=10", "fill_depth=1"], 3726.5 / 6052.2, {"unused"}),
    ],
)
def test_a_comparison_warns_unless_both_models_load_the_whole_deck(cli, model, words, ratio, warned):
    run = cli("effects", "sou1961", model, "spans=20", *words, *AGAINST, "--json")
    assert run.json["ratios"]["moment_max"] == approx(ratio, rel=2e-4)
    assert kinds(run) == warned


@pytest.mark.parametrize(("width", "at_a_step"), [(5.35, True), (5.7, False), (6, False), (8.95, True), (9, True)])
def test_a_width_at_a_step_in_the_number_of_lanes(cli, width, at_a_step):
    run = cli("effects", "eurocode", "traffic.lm1", "spans=20", f"carriageway_width={width}", "--json")
    assert any("lies at a step" in warning["message"] for warning in run.json["warnings"]) == at_a_step


def test_an_input_that_the_model_does_not_read_is_named(cli):
    run = cli("effects", "sou1961", "road.heavy_group", "spans=20", "lanes=2", "--json")
    assert [(each["kind"], "lanes" in each["message"]) for each in run.json["warnings"]] == [("unused", True)]


def test_two_editions_of_one_model(cli):
    words = ("effects", "hb184", "fatigue.axle_model", "spans=20", "fatigue.axle_spacings=2+2", "fatigue_group=5")
    run = cli(*words, "--against", "hb184:fatigue.axle_model", "--against-edition", "1995", "--json")
    assert run.json["ratios"]["moment_max"] == approx(145 / 80)


def test_the_fragment_is_no_page_and_writes_nothing(library, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    old, new = library.code("sou1961"), library.code("eurocode")
    fragment = normverk.compare_effects(old, "road.heavy_group", new, "traffic.lm1", 20).html()
    assert all(words in fragment for words in ("3726.5", "4171.9", "0.893", "<svg"))
    assert "<html" not in fragment
    assert not list(tmp_path.iterdir())


@pytest.mark.parametrize(
    ("words", "kind", "message"),
    [
        ([], "missing_input", "spans=20+30+20"),
        (["spans=0"], "invalid_input", "above 0 m"),
        (["spans=20+-5"], "invalid_input", "not -5 m"),
        (["spans=20 kN"], "invalid_input", "cannot be converted"),
        (["spans=1,400"], "invalid_input", "could be"),
        (["spans=nan"], "invalid_input", "not a list of numbers"),
        (["spans=" + "+".join(["10"] * 21)], "limit", "the limit is 20"),
        (["spans=1e-200"], "limit", "from 0.01 to 10,000 m"),
        (["spans=20", "at=21"], "invalid_input", "beyond the beam"),
        (["spans=20", "fill_dept=1"], "unknown_name", "fill_depth"),
        (["spans=20", "cover_dept=1", *AGAINST], "unknown_name", "cover_depth"),
        (["spans=10..20"], "invalid_input", "compare against"),
        (["spans=20", "--step", "5"], "invalid_input", "need --against"),
        (["spans=20", "--step", "5", *AGAINST], "invalid_input", "range of spans"),
        (["spans=20", "--against", "eurocode"], "invalid_input", "CODE:MODEL"),
        (["spans=20", "--against", "eurocode:traffic.lm3"], "unknown_name", "traffic.lm1"),
        (["spans=20..10", *AGAINST], "invalid_input", "must rise"),
        (["spans=10..", *AGAINST], "invalid_input", "not a range"),
        (["spans=10..20", "at=5", *AGAINST], "invalid_input", "one bridge"),
        (["spans=10..20", "--step", "0", *AGAINST], "invalid_input", "above 0"),
        (["spans=10..20", "--step", "1e-320", *AGAINST], "limit", "100 bridges"),
    ],
)
def test_bad_input_gets_a_clear_error(cli, words, kind, message):
    run = cli(*OLD, *words, "--json")
    assert (run.exit, run.json["error"]["kind"]) == (2, kind)
    assert message in run.json["error"]["message"]
