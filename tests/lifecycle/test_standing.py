"""What an answer says about withdrawal, transitions, coming editions and layers that lag."""

import pytest

import normverk


@pytest.mark.parametrize(
    ("code", "rule", "on", "words"),
    [
        ("hb184", "ice.minimum_load", "2005-12-31", None),
        ("hb184", "ice.minimum_load", "2008", "may no longer have been in force"),
        ("hb184", "ice.minimum_load", "2011", "was no longer in force"),
        ("hb184", "ice.minimum_load", "2011", "n400"),
        ("hb184", "ice.minimum_load", None, None),
    ],
)
def test_a_withdrawn_code_answers_and_warns(library, code, rule, on, words):
    result = library.code(code, on=on).evaluate(rule)
    assert result.value == 200
    assert [words in each.message for each in result.warnings if each.kind == "withdrawn"] == [True] * bool(words)


def test_b6_ends_with_the_issue_of_its_successor(library):
    kinds = [[each.kind for each in library.code("b6", on=on).selection.notices] for on in ("1988-10-29", 1990)]
    assert kinds == [[], ["withdrawn"]]


@pytest.mark.parametrize(
    ("about", "caveat"),
    [
        ("", "Historical code: demo may have been withdrawn"),
        ("format: 2", ""),
        ("format: 2\nknown_current: 2024-05-01", "demo is known to have been in force up to 2024-05-01"),
        (
            "format: 2\nwithdrawn: 2015-01-01\nsuperseded_by: gale",
            "demo was withdrawn on 2015-01-01, and superseded by gale.",
        ),
    ],
)
def test_the_caveat_says_what_is_known(wind, about, caveat):
    wind.folder.code("demo", about)
    said = wind.result().to_dict()["caveat"]
    assert said.startswith(caveat) and bool(said) == bool(caveat)


def test_an_edition_not_yet_in_force_warns_only_when_used_by_default(wind):
    wind.amend("2", 2900, wind.basic(12))
    assert "edition 1 applies" in wind.warnings()["future"]
    assert (wind.load(), wind.warnings(edition="2"), wind.warnings(on=2901)) == (24, {}, {})


@pytest.fixture
def transition(wind):
    return wind.amend("2", "2010-01-01", wind.basic(12), extra="format: 2\ntransition_until: 2010-12-31")


@pytest.mark.parametrize(
    ("on", "edition", "load", "kinds"),
    [
        ("2009-12-31", None, 20, []),
        ("2010-01-01", None, 24, ["transition"]),
        ("2010-12-31", "1", 20, ["transition"]),
        ("2010-12-31", "2", 24, ["transition"]),
        ("2011-01-01", None, 24, []),
    ],
)
def test_in_a_transition_either_edition_may_be_used(transition, on, edition, load, kinds):
    assert (transition.load(on=on, edition=edition), [*transition.warnings(on=on, edition=edition)]) == (load, kinds)


@pytest.mark.parametrize(("on", "edition"), [("2011-01-01", "1"), ("2010..2011", "1"), ("2009", "2"), ("1999", "1")])
def test_outside_it_the_edition_must_be_in_force(transition, on, edition):
    with pytest.raises(normverk.NotInForce):
        transition.result(on=on, edition=edition)


@pytest.mark.parametrize("top", ["job", "part"])
def test_a_layer_that_lags_behind_its_base_warns(wind, top):
    wind.amend("2", 2010, wind.basic(12))
    for code, base in (("job", "demo"), ("part", "job")):
        wind.folder.code(code, f"extends: {base}")
        wind.folder.edition("a", 2005, "clauses: []", code=code)
    assert wind.warnings(code=top, on=2009) == {}
    for question in ({"on": 2011}, {}, {"edition": "a"}):
        assert wind.load(code=top, **question) == 20
        assert "lies on edition 1 of demo, but 2 is in force" in wind.warnings(code=top, **question)["date"]
    assert "latest" not in wind.result(code=top, on=2011).to_dict()["edition_reason"]


def test_a_layer_warns_of_the_withdrawal_of_its_base(wind):
    wind.folder.code("demo", "withdrawn: 2015")
    wind.folder.code("job", "format: 2\nextends: demo")
    wind.folder.edition("a", 2005, "clauses: []", code="job")
    assert "demo was no longer in force" in wind.warnings(code="job", on=2016)["withdrawn"]


def test_a_missing_value_never_falls_back_on_a_code_below(wind):
    gap = "clauses: [{clause: N, title: T, summary: S, rules: {wind.basic: {title: B, unit: kN, missing: Not held.}}}]"
    for code, base, text in (("annex", "demo", gap), ("manual", "annex", "clauses: []")):
        wind.folder.code(code, f"extends: {base}")
        wind.folder.edition("a", 2005, text, code=code)
    with pytest.raises(normverk.NotInSource):
        wind.result(code="manual")


@pytest.mark.parametrize("question", ["on: 2016", "on: 2010-06-01\nedition: '1'", ""])
def test_a_record_with_these_warnings_replays(transition, cli, tmp_path, question):
    transition.amend("3", 2900, transition.basic(13)).folder.code("demo", "withdrawn: 2015")
    case = transition.folder.write("case.yaml", f"code: demo\n{question}\ninputs: {{height: 10}}\nresults: [wind.load]")
    rules = ("--rules", transition.folder.root)
    assert "Warning" in cli("run", case, "--out", tmp_path / "out", *rules).out
    (record,) = (tmp_path / "out").glob("*.json")
    assert cli("replay", record, *rules).exit == 0
