"""A code against the one that succeeds it."""

import pytest

import normverk

NEXT = """
inputs:
  height: {title: Height, unit: m, above: 0}
  capacity: {title: Capacity, unit: N, succeeds: "demo:resistance"}
  region: {title: Region, choices: [inland, coast]}
clauses:
  - clause: A
    title: Wind
    summary: S
    rules:
      wind.basic: {title: B, unit: kN, formula: "12 if region == 'inland' else 15", succeeds: "demo:wind.basic"}
      gust.factor:
        title: Factor
        formula: 1 + height / 5
        empirical: true
        succeeds: demo:wind.factor
        takes_override: true
        examples: [{given: {height: 10}, expect: 3}]
      gust.load: {title: Load, unit: kN, formula: wind.basic * gust.factor, succeeds: "demo:wind.load"}
      gust.utilisation:
        {title: U, check: true,
         formula: 1000 * gust.load / capacity, empirical: true, succeeds: "demo:wind.utilisation"}
      rail.load: {title: Load on a railway, unit: kN, value: 250}
"""
INLAND = {"region": "inland"}


@pytest.fixture
def succeeded(office):
    def succeed(old="", new=""):
        assert old in NEXT
        office.folder.code("next")
        office.folder.edition("1", 2020, NEXT.replace(old, new), code="next")
        return office

    return succeed


def against(office, inputs=INLAND, **case):
    (job,) = normverk.impact(office.case(**case), office.library, against="next", inputs=inputs).cases
    return job, {each["name"]: each["new"] for each in job["results"]}


def test_counterparts_and_what_has_none(succeeded):
    diff = succeeded().library.diff("demo", against="next")
    pairs = {pair["old"]["name"]: pair for pair in diff.counterparts}
    assert [pair["new"]["name"] for pair in pairs.values()] == [
        "wind.basic",
        "gust.factor",
        "gust.load",
        "gust.utilisation",
    ]
    assert [each["name"] for each in pairs["wind.utilisation"]["needs"]] == ["region"]
    assert [[rule["name"] for rule in diff.to_dict()[side]] for side in ("only_old", "only_new")] == [["rail.load"]] * 2
    assert "wind.factor → gust.factor" in str(diff) and "gust.factor over height" in diff.html()


def test_the_later_code_may_be_named_first(succeeded):
    diff = succeeded().library.diff("next", against="demo")
    assert {pair["old"]["name"]: pair["new"]["name"] for pair in diff.counterparts}["gust.load"] == "wind.load"


def test_a_job_says_what_it_still_needs_and_then_gives_both(succeeded):
    office = succeeded()
    job, new = against(office, {})
    assert ([each["name"] for each in job["needs"]], job["error"]["kind"]) == (["region"], "missing_input")
    assert [(each["name"], each["old"], each["new"]) for each in job["steps"] if each["new"]] == [("wind.factor", 2, 3)]
    job, new = against(office)
    assert new == pytest.approx({"wind.load": 12 * 3, "wind.utilisation": 36 / 22})
    assert (job["flips"], job["results"][0]["successor"], job["no_longer_read"]) == (
        ["wind.utilisation"],
        "gust.load",
        [],
    )


def test_what_is_no_longer_read(succeeded):
    job, _ = against(succeeded("1 + height / 5", "3"))
    assert job["no_longer_read"] == ["height"]


@pytest.mark.parametrize(
    "namesake",
    [
        "height: {title: Height above the sea, unit: m}",
        "height: {title: Height above the sea, unit: m, default: 10}",
        "height: {title: Height, unit: deg}",
        "height: {title: Height}",
        "height: {title: Height, unit: m, max: 8, default: 5}",
    ],
)
def test_an_input_that_only_looks_the_same_is_not_read(succeeded, namesake):
    office = succeeded("height: {title: Height, unit: m, above: 0}", namesake)
    job, new = against(office)
    assert (new["wind.load"], [each["name"] for each in job["held_back"]]) == (None, ["height"])
    assert [each["name"] for each in job["needs"]] == ["height"]
    assert against(office, INLAND | {"height": 5})[1]["wind.load"] == 24
    rows = office.library.diff("demo", against="next", cases=office.case(), inputs=INLAND).cases
    assert {row["new"]["error"]["kind"] for row in rows} == {"missing_input"}


def test_a_default_of_the_new_code_is_told(succeeded):
    job, new = against(succeeded("choices: [inland, coast]", "choices: [inland, coast], default: coast"), {})
    assert (new["wind.load"], job["remarks"]) == (45, ["Defaults used: region = coast."])


def test_an_input_keeps_its_unit(succeeded):
    office = succeeded("height: {title: Height, unit: m,", "height: {title: Height, unit: dm,")
    assert against(office)[1]["wind.load"] == pytest.approx(12 * (1 + 100 / 5))


def test_an_override_goes_over_only_where_the_new_code_says_so(succeeded):
    overrides = {name: {"value": 4, "reason": "Measured."} for name in ("wind.basic", "wind.factor")}
    job, new = against(succeeded(), overrides=overrides)
    assert (new["wind.load"], [each["name"] for each in job["held_back"]]) == (12 * 4, ["wind.basic"])


def test_a_rule_of_the_same_name_is_no_counterpart(succeeded):
    job, new = against(succeeded(), results=["rail.load"])
    assert (new, job["changed"]) == ({"rail.load": None}, True)
    assert "no counterpart of rail.load" in job["error"]["message"]


def test_rows_of_a_table_under_both(succeeded, cli, tmp_path):
    table = tmp_path / "masts.csv"
    table.write_text("name,height,region\nM,10,coast\n")
    asked = ("diff", "demo", "--against", "next", "--cases", table, "--rule", "wind.load")
    (row,) = cli(*asked, "--rules", succeeded().folder.root, "--json").json["cases"]
    assert (row["old"]["value"], row["new"]["value"], row["successor"]) == (20, 45, "gust.load")


def test_a_layer_carries_on_the_code_under_it(office):
    office.folder.code("site", "extends: demo")
    rules = "clauses: [{clause: S, title: T, summary: S, rules: {wind.basic: {title: B, unit: kN, value: 12}}}]"
    office.folder.edition("1", 2020, rules, code="site")
    (job,) = normverk.impact(office.case(), office.library, against="site").cases
    assert (job["results"][0]["new"], job["held_back"]) == (24, [])
    assert office.library.diff("demo", against="site").rules == ["wind.basic", "wind.load", "wind.utilisation"]


def test_check_notes_an_input_that_succeeds_nothing(succeeded):
    report = normverk.check(succeeded("demo:resistance", "demo:resistence").folder.root)
    assert any("demo has no such input. Did you mean resistance?" in str(note) for note in report.notes)
