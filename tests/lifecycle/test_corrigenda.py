import pickle

import pytest

import normverk


@pytest.fixture
def corrected(wind):
    """Edition 2 misprints 15 as 51. Edition 3 leaves the rule alone, and 4 restates it."""
    wind.amend("2", 2010, wind.basic(51)).amend("3", 2015, wind.change(2, "wind.load", "symbol: F"))
    return wind.amend("4", 2020, wind.basic(17)).correct("2c", "2", "2016-03-01", wind.basic(15))


def test_a_corrigendum_holds_from_its_editions_start_until_the_rule_is_restated(corrected):
    assert corrected.folder.faults() == []
    assert [corrected.load(on=year) for year in (2005, 2011, 2016, 2021)] == [20, 30, 30, 34]
    result = corrected.result(edition="2")
    assert (result.edition, result.to_dict()["corrections"][0]["id"]) == ("2", "2c")
    assert next(step.edition for step in result.trace if step.name == "wind.basic") == "2c"
    assert "corrected by 2c" in result.explain()


@pytest.mark.parametrize(
    ("question", "load"),
    [
        ({"on": 2011, "known_on": "2016-02-29"}, 102),
        ({"on": 2011, "known_on": "2016-03-01"}, 30),
        ({"edition": "3", "known_on": 2015}, 102),
        ({"known_on": 2012}, 102),
        ({"known_on": 2005}, 20),
        ({"known_on": 2022}, 34),
    ],
)
def test_the_library_as_it_stood(corrected, question, load):
    assert corrected.load(**question) == load


def test_a_span_that_holds_the_day_of_issue_decides_nothing(corrected):
    with pytest.raises(normverk.AmbiguousDate, match="2c was issued on 2016-03-01"):
        corrected.result(on=2011, known_on=2016)


def test_an_edition_issued_later_is_unknown(wind):
    wind.amend("2", 2010, wind.basic(12), extra="format: 2\nissued: 2009-06-01")
    assert [wind.load(on=2011, known_on=day) for day in ("2009-05-31", "2009-06-01")] == [20, 24]
    assert "future" in wind.warnings(known_on="2009-07-01")


def test_an_edition_that_builds_on_a_corrigendum_was_not_known_before_it(wind):
    wind.correct("1c", "1", 2005, "{clause: 3, title: T, summary: S, rules: {a.b: {title: B, value: 1}}}")
    wind.amend("2", 2010, wind.change(3, "a.b", "value: 2"))
    assert wind.result(on=2011, known_on=2003).edition == "1"


def test_a_layer_follows_the_corrections_of_its_base(corrected):
    corrected.folder.code("job", "extends: demo")
    corrected.folder.edition("a", 2011, "clauses: []", code="job")
    code = pickle.loads(pickle.dumps(corrected.folder.load("job")))
    assert code.history.as_known_on(2012).books[0].rules["wind.basic"].data["value"] == 51
    assert (corrected.load(code="job"), corrected.load(code="job", known_on=2012)) == (30, 102)


def test_a_second_corrigendum_builds_on_the_first(corrected):
    corrected.correct("2b", "2c", 2018, corrected.basic(16))
    assert [corrected.load(edition="2", known_on=year) for year in (2012, 2017, 2019)] == [102, 30, 32]


def test_a_later_edition_that_restates_the_wrong_value_is_noted(corrected):
    def noted():
        return [note.message for note in normverk.check(corrected.folder.root).notes if "corrigendum" in note.message]

    assert noted() == []
    corrected.amend("5", 2022, corrected.change(1, "wind.basic", "formula: 51 * 1.1"))
    (note,) = noted()
    assert "Edition 5 restates" in note
    corrected.correct("5c", "5", 2023, corrected.change(1, "wind.basic", "formula: 15 * 1.1"))
    assert noted() == []


@pytest.mark.parametrize(
    ("head", "fault"),
    [
        ("corrects: 9\nissued: 2020", "not an edition of this code"),
        ("corrects: 1", "lacks 'issued'"),
        ("corrects: 1\nissued: 2020-02-30", "not a date that exists"),
        ("corrects: 1\nissued: 2020\nin_force: 2020", "Remove 'in_force'"),
        ("amends: 1", "lacks 'in_force'"),
        ("amends: 1\nin_force: 2020\ntransition_until: 2019", "A transition"),
    ],
)
def test_what_an_edition_file_gets_wrong(wind, head, fault):
    wind.folder.write("rules/demo/x/edition.yaml", f"format: 2\nid: x\n{head}")
    assert [fault in each for each in wind.folder.faults()] == [True]


@pytest.mark.parametrize("choice", ["", "on: 2011\n", "edition: '2'\n", "on: 2011\nknown_on: 2012\n"])
def test_replay_notices_a_correction_however_the_case_chose_its_edition(wind, cli, tmp_path, choice):
    wind.amend("2", 2010, wind.basic(51))
    case = wind.folder.write("case.yaml", f"code: demo\n{choice}inputs: {{height: 10}}\nresults: [wind.load]")
    assert cli("run", case, "--out", tmp_path / "out", "--rules", wind.folder.root).exit == 0
    wind.correct("2c", "2", 2016, wind.basic(15))
    (record,) = (tmp_path / "out").glob("*.json")
    replayed = normverk.replay(record, library=normverk.load(wind.folder.root))
    assert (replayed.intact, replayed.recomputes, replayed.same_today) == (True, True, False)


def test_every_command_that_takes_a_date_takes_known_on(cli):
    from normverk.cli import VERBS

    helps = {verb: cli(verb, "--help").out for verb in VERBS if verb not in ("diff", "impact")}
    assert [verb for verb, text in helps.items() if "--on DATE" in text and "--known-on DATE" not in text] == []


def test_an_example_that_held_before_the_correction_is_superseded_and_no_fault(wind):
    wind.correct("1c", "1", 2005, wind.change(1, "wind.basic", "value: 11, examples: [{expect: 10}]"))
    report = normverk.check(wind.folder.root)
    assert [(each["rule"], each["edition"], each["changed"]) for each in report.superseded] == [
        ("wind.load", "1c", ["wind.basic"])
    ]
    assert [fault.message.partition(":")[0] for fault in report.faults] == ["wind.basic"]
