"""Cases with own formulas, and with parts under two codes."""

import pytest

import normverk

NEXT = """
inputs:
  level: {title: Level, unit: m, succeeds: "demo:height"}
  resistance: {title: Resistance of the soil, unit: kN, default: 1}
clauses:
  - clause: A
    title: Wind
    summary: S
    rules:
      gust.load: {title: Load, unit: kN, formula: 3 * level, empirical: true, succeeds: "demo:wind.load"}
      rail.load: {title: Load on a railway, unit: kN, value: 250}
"""
FORMULAS = {
    "storey": {"value": "2500 mm"},
    "moment": {"formula": "wind.load * height", "unit": "kN*m"},
    "capacity": {"value": "220 kN*m"},
    "utilisation": {"formula": "moment / capacity", "check": True},
}
MAST = {"format": 2, "on": 2005, "inputs": {"height": "4 * storey"}, "formulas": FORMULAS, "results": ["moment"]}
BOTH = {
    "format": 2,
    "inputs": {"height": 10, "level": 10},
    "formulas": {
        "then": {"formula": "wind.load", "edition": "1"},
        "today": {"formula": "gust.load", "code": "next"},
        "ratio": {"formula": "today / then"},
    },
    "edition": "1",
    "results": ["then", "today", "ratio"],
}


@pytest.fixture
def office(office):
    office.folder.code("next")
    office.folder.edition("1", 2020, NEXT, code="next")
    return office


def both_ways(office, **options):
    """The results of a job, which must be the same from its record and from its file."""
    jobs = office.impact(**options)
    recorded, run = ([(each["old"], each["new"]) for each in jobs[name]["results"]] for name in ("job", "job.yaml"))
    assert recorded == run
    assert jobs["job"]["causes"] == jobs["job.yaml"]["causes"]
    return jobs["job"], {each["name"]: each["new"] for each in jobs["job"]["results"]}


def store(office, case):
    office.case_file("job", **case)
    return office.record("job", **case)


def test_own_formulas_move_and_own_checks_flip(office):
    record = store(office, MAST)
    job, new = both_ways(office.amend(office.basic(12), office.change(3, "rail.load", "value: 4")))
    assert new == pytest.approx({"moment": 24 * 10, "utilisation": 240 / 220})
    assert (job["flips"], [cause["rules"] for cause in job["causes"]]) == (["utilisation"], [["wind.basic"]])
    rows = office.diff(cases=record).cases
    assert [(row["rule"], row["flips"], round(row["percent"])) for row in rows] == [
        ("moment", False, 20),
        ("utilisation", True, 20),
    ]


def test_own_formulas_follow_the_successors(office):
    record = store(office, MAST)
    job, new = both_ways(office, against="next")
    assert new == pytest.approx({"moment": 30 * 10, "utilisation": 300 / 220})
    assert (job["no_longer_read"], job["steps"][0]["successor"]) == ([], "gust.load")
    rows = office.library.diff("demo", against="next", cases=record).cases
    assert [round(row["percent"]) for row in rows] == [50, 50]


def test_an_own_formula_reads_no_namesake_of_the_new_code(office):
    formulas = {"share": {"formula": "wind.load / resistance"}, "rail": {"formula": "2 * rail.load"}}
    store(office, {"format": 2, "formulas": formulas, "results": ["share", "rail"]})
    assert both_ways(office, against="next")[1] == {"share": pytest.approx(30 / 22), "rail": None}


def test_each_code_of_a_case_goes_to_its_own_newest_edition(office):
    record = store(office, BOTH)
    job, new = both_ways(office.amend(office.basic(12)))
    assert new == pytest.approx({"then": 24, "ratio": 30 / 24})
    assert job["new"] == [{"code": "demo", "edition": "2"}, {"code": "next", "edition": "1"}]
    assert {row["rule"]: row["changed"] for row in office.diff(cases=record).cases} == {
        "then": True,
        "ratio": True,
        "today": False,
    }

    change = office.change("A", "gust.load", "formula: 4 * level")
    office.folder.edition("b", 2021, f"clauses: [{change}]", code="next", extra="amends: 1\nformat: 2")
    job = office.impact(edition="b")["job"]
    assert {each["name"]: each["new"] for each in job["results"]} == {"today": 40, "ratio": 2}
    assert [(cause["code"], cause["clause"]) for cause in job["causes"]] == [("next", "A")]
    assert {row["rule"] for row in office.library.diff("next", "1", "b", cases=record).cases if row["changed"]} == {
        "today",
        "ratio",
    }


def test_a_part_that_is_under_the_new_code_already_stays(office):
    store(office, BOTH)
    assert both_ways(office, against="next")[1] == {"then": 30, "today": 30, "ratio": 1}


def test_an_analysis_that_is_lost_leaves_the_other_results():
    beam = {"effects": {"model": "fatigue.axle_model", "spans": [20]}}
    case = {"code": "hb184", "inputs": {"fatigue.axle_spacings": [2, 6]}, "analyses": {"deck": beam}}
    record = normverk.run_case(
        case | {"results": ["ice.bending_strength"], "inputs": case["inputs"] | {"crushing_strength": 700}}
    ).record
    (job,) = normverk.impact(record, against="n400", inputs={"ice_breakup": "thaw"}).cases
    lost = {each["name"].partition(".")[0] for each in job["results"] if each["new"] is None}
    assert lost == {"deck"} and "no counterpart of fatigue.axle_model" in job["error"]["message"]


def test_the_pier_under_both_norwegian_codes():
    pier = {"frost_sum_10": 24000, "frost_sum_100": 36000, "pier_width": 1.5, "front_inclination": 0, "nose_angle": 90}
    case = {"code": "hb184", "inputs": pier | {"crushing_strength": 1400}, "results": ["ice.impact_load"]}
    (job,) = normverk.impact(case, against="n400").cases
    assert ([each["name"] for each in job["needs"]], job["no_longer_read"]) == (["ice_breakup"], ["crushing_strength"])
    for breakup, load in (("thaw", 1698), ("cold", 3396)):
        (result,) = normverk.impact(case, against="n400", inputs={"ice_breakup": breakup}).cases[0]["results"]
        assert (round(result["old"]), round(result["new"])) == (1573, load)
