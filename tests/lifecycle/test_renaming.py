"""Renumbered clauses and renamed rules are still the same clauses and rules."""

import pandas as pd
import pytest

import normverk


@pytest.fixture
def renamed(wind):
    wind.amend("2", 2010, wind.change(1, "wind.reference", "was: wind.basic, value: 12"))
    return wind.amend("3", 2020, wind.change(1, "wind.peak", "was: wind.reference"))


@pytest.mark.parametrize("name", ["wind.basic", "wind.reference", "wind.peak"])
def test_every_name_answers_and_overrides_in_every_edition(renamed, name):
    assert renamed.folder.faults() == []
    codes = [renamed.folder.load(edition=edition) for edition in "123"]
    assert [code.evaluate(name).value for code in codes] == [10, 12, 12]
    assert [code.evaluate("wind.load", {"height": 10, name: 7}).value for code in codes] == pytest.approx([14] * 3)


def test_two_values_for_one_rule_are_refused(renamed):
    with pytest.raises(normverk.InvalidInput, match="given twice"):
        renamed.result(given={"wind.basic": 7, "wind.peak": 8})


def test_an_override_column_under_the_old_name_reaches_the_rules_that_use_the_new(renamed):
    renamed.amend("4", 2021, renamed.change(2, "wind.load", "formula: wind.peak * wind.factor"))
    frame = pd.DataFrame({"height": [10, 10], "wind.basic": [7, None]})
    assert list(renamed.folder.load().evaluate_frame("wind.load", frame)["wind.load"]) == pytest.approx([14, 24])


def test_a_case_under_the_old_name_runs_and_replays(renamed, cli, tmp_path):
    renamed.amend("4", 2021, renamed.change(2, "wind.load", "formula: wind.peak * wind.factor"))
    case = "code: demo\ninputs: {height: 10, wind.basic: 7}\nresults: [wind.load, wind.basic]"
    rules = ("--rules", renamed.folder.root)
    run = cli("run", renamed.folder.write("case.yaml", case), "--out", tmp_path / "out", *rules)
    assert "wind.load = 14 kN" in run.out
    (record,) = (tmp_path / "out").glob("*.json")
    assert cli("replay", record, *rules).exit == 0


def test_a_rule_keeps_its_history(renamed):
    rule = renamed.folder.load().show("wind.basic")["rule"]
    assert [(each["state"], each.get("name")) for each in rule["history"]] == [
        ("added", "wind.basic"),
        ("renamed and changed", "wind.reference"),
        ("renamed", None),
    ]
    assert (rule["name"], rule["used_by"]) == ("wind.peak", ["wind.load"])


def test_a_repealed_rule_is_repealed_under_all_its_names(renamed):
    renamed.amend("4", 2021, "{clause: 1, change: repeal}", "{clause: 2, change: repeal}")
    with pytest.raises(normverk.NotInForce):
        renamed.result("wind.basic")


def test_a_renamed_rule_can_move_to_another_clause(wind):
    wind.amend("2", 2010, wind.change(2, "load.basic", "was: wind.basic"))
    assert [each["rules"] for each in wind.folder.load().listing()["clauses"]] == [
        ["wind.factor"],
        ["wind.load", "wind.utilisation", "load.basic"],
    ]
    assert wind.load() == 20


def test_clauses_shift_to_make_room_for_a_new_one(wind):
    wind.amend("2", 2010, "{clause: 1, title: Scope, summary: S}", "{clause: 2, was: 1}", "{clause: 3, was: 2}")
    assert wind.folder.faults() == []
    code = wind.folder.load()
    assert [each["title"] for each in code.listing()["clauses"]] == ["Scope", "Pressure", "Load"]
    assert wind.result().trace[-1].clause == "3"
    states = {number: code.show(number)["clause"]["history"] for number in "13"}
    assert [(each["state"], each.get("name")) for each in states["3"]] == [("added", "2"), ("renumbered", None)]
    assert [each["state"] for each in states["1"]] == ["not in force", "added"]
    old, new = code.history.books
    assert [code.history.clause_number(number, new, old) for number in "123"] == ["", "1", "2"]


def test_a_number_that_was_left_leads_to_the_clause(wind):
    wind.amend("2", 2010, "{clause: 4.10, was: 2}")
    assert wind.folder.load().show("2")["clause"]["clause"] == "4.10"
    assert wind.folder.load(edition="1").show("4.10")["clause"]["clause"] == "2"
    assert [wind.folder.load(edition=edition).listing()["absent"] for edition in "12"] == [[], []]


@pytest.mark.parametrize(
    ("clauses", "fault"),
    [
        ("{clause: 3, was: 9}", "no such clause"),
        ("{clause: 3, was: 1}, {clause: 4, was: 1}", "so was 3"),
        ("{clause: 2, was: 1}", "already exists"),
        ("{clause: 1, change: amend, rules: {wind.new: {was: wind.basik}}}", "Did you mean wind.basic"),
        ("{clause: 1, change: amend, rules: {wind.factor: {was: wind.basic}}}", "is taken"),
        (
            "{clause: 1, change: amend, rules: {a.b: {was: wind.basic}, wind.basic: {title: T, value: 1}}}",
            "another name",
        ),
        (
            "{clause: 1, change: amend, rules: {a.b: {was: wind.basic}, a.c: {title: T, unit: kN, "
            "formula: wind.load(wind.basic=1)}}}",
            "sets or tests wind.basic",
        ),
    ],
)
def test_what_a_renaming_gets_wrong(wind, clauses, fault):
    assert any(fault in each for each in wind.amend("2", 2010, clauses).folder.faults())


def test_a_layer_cannot_set_a_value_under_a_name_that_its_base_has_left(renamed):
    renamed.folder.code("job", "extends: demo")
    entry = "clauses: [{clause: J, title: T, summary: S, rules: {wind.basic: {title: B, unit: kN, value: 30}}}]"
    (fault,) = renamed.folder.edition("a", 2022, entry, code="job").faults()
    assert "another name of wind.peak" in fault
