import pytest

import normverk
from normverk.authoring.layout.shown import shown_blocks
from normverk.cli import VERBS
from normverk.document.terminal import lines

MAIN = (
    *("eval", "hb184", "ice.impact_load", "frost_sum_10=24000", "frost_sum_100=36000", "pier_width=1500 mm"),
    *("front_inclination=10", "nose_angle=90", "crushing_strength=1400", "--on", "2003-06-01"),
)


def test_eval_explains(cli):
    run = cli(*MAIN, "--explain")
    assert run.exit == 0
    for part in (
        "ice.impact_load = 1573 kN",
        "clause 5.5.2, edition 2001-1",
        "sqrt(30000) / 175",
        "Table 101",
        "default",
    ):
        assert part in run.out
    assert "\x1b" not in run.out


def test_eval_as_json_in_another_unit(cli):
    answer = cli(*MAIN, "--json", "--unit", "MN").json
    assert (answer["code"], answer["edition"], answer["warnings"]) == ("hb184", "2001-1", [])
    result = answer["results"]["ice.impact_load"]
    assert (result["value"], result["unit"]) == (pytest.approx(1.5730933), "MN")


@pytest.mark.parametrize(
    ("arguments", "kind", "cause"),
    [
        ("eval hb148 x.y", "unknown_name", "Did you mean hb184"),
        ("evl hb184", "unknown_name", "Did you mean eval"),
        ("eval hb184", "invalid_input", "at least one rule"),
        ("eval hb184 ice.thickness ice.pack_ice_load", "missing_input", "span_after"),
        ("eval hb184 ice.thickness snow_depth=1 snow_depth=2", "invalid_input", "twice"),
        ("eval hb184 ice.thickness snow_depth=100 mm", "invalid_input", "Quote"),
        ("eval hb184 ice.thickness snow_depth=nan", "invalid_input", "snow_depth"),
        ("eval hb184 ice.minimum_load --unit m", "invalid_input", "cannot be converted"),
        ("eval hb184 ice.minimum_load --edition 2002", "unknown_name", "1995, interim, 2001-1"),
        ("eval hb184 ice.minimum_load --edition 1995 --on 1995", "invalid_input", "not both"),
        ("eval hb184 ice.minimum_load --colour", "invalid_input", "--colour"),
        ("eval hb184 ice.minimum_load --rules nowhere", "invalid_input", "does not exist"),
        ("show hb184 5.5.2 --edition 1995", "not_in_source", "not held"),
        ("show hb184 3.3.1.2 --on 1998", "ambiguous_date", "interim"),
    ],
)
def test_errors(cli, arguments, kind, cause):
    run = cli(*arguments.split())
    assert (run.exit, run.out) == (2, "")
    assert f"({kind})" in run.err
    assert cause in run.err
    assert cli(*arguments.split(), "--json").json["error"]["kind"] == kind


def test_list_and_search(cli):
    (clause,) = cli("list", "hb184", "--search", "KNIFE load", "--json").json["clauses"]
    assert clause["clause"] == "7.1.3"
    assert "collision.superstructure_load" in clause["rules"]
    assert "7.1.3" in cli("list", "--search", "knife").out


def test_show_gives_inputs_table_reading_and_history(cli):
    out = cli("show", "hb184", "ice.nose_factor").out
    assert all(part in out for part in ("nose_angle", "deg", "semicircular", "0.77", "wording not held"))
    rule = cli("show", "hb184", "collision.zero_load_clearance", "--json").json["rule"]
    assert rule["reading"]["status"] == "uncertain"
    assert [each["state"] for each in rule["history"]] == ["added", "unchanged", "changed"]


@pytest.mark.parametrize("code", normverk.load().codes())
def test_every_clause_can_be_shown(library, code):
    held = library.code(code)
    for clause in held.listing()["clauses"]:
        assert clause["title"] in lines(shown_blocks(held.show(clause["clause"])))[0]


def test_a_broken_code_leaves_the_others_alone(cli, folder):
    folder.rules("t.r: {title: R, formula: 3^2}")
    assert cli("eval", "hb184", "ice.minimum_load", "--rules", folder.root).exit == 0
    assert "demo cannot be read" in cli("list", "--rules", folder.root).out


def test_text_from_a_file_cannot_steer_the_terminal(cli, folder):
    folder.rules('t.r: {title: "R\\e[2J", value: 1}')
    assert "R\ufffd[2J" in cli("show", "demo", "t.r", "--rules", folder.root).out


@pytest.mark.parametrize("verb", VERBS)
def test_help(cli, verb):
    run = cli(verb, "--help")
    assert (run.exit, "--rules DIR" in run.out) == (0, verb not in {"example", "sheet"})


def test_every_public_name_exists():
    assert all(getattr(normverk, name) for name in normverk.__all__)


def test_an_input_that_a_rule_call_sets_is_not_offered(library):
    assert [each["name"] for each in library.code("hb184").show("fatigue.max_axle_load")["rule"]["inputs"]] == [
        "at_joint"
    ]
