"""An amendment names what changes, and loses nothing unnoticed."""

import pytest

import normverk


def test_a_restated_rule_keeps_what_it_does_not_name_and_null_removes(wind):
    wind.amend("2", 2010, wind.change(1, "wind.basic", "value: 12, note: null", "advice: null,"))
    shown = wind.folder.load().show("1")
    rule = shown["rules"][0]
    assert (rule["title"], rule["symbol"], rule["unit"], rule["note"]) == ("Basic load", "Q", "kN", "")
    assert (shown["clause"]["advice"], shown["clause"]["title"]) == ("", "Pressure")
    assert (wind.load(), wind.load(edition="1")) == (24, 20)


def test_a_body_of_another_kind_takes_the_place_of_the_old(wind):
    assert wind.amend("2", 2010, wind.change(1, "wind.factor", "value: 3")).load() == 30


def test_a_table_and_a_mention_of_its_rule_are_enough(wind):
    wind.amend("2", 2010, wind.change(1, "wind.factor", ""), tables={"height.csv": "z [m],c\n0,1\n100,21\n"})
    assert (wind.load(), wind.load(edition="1")) == (30, 20)


def test_format_1_restates_a_rule_whole_also_after_format_2(wind):
    wind.amend("2", 2010, wind.basic(12))
    wind.amend("3", 2020, wind.change(1, "wind.basic", "title: New, unit: kN, value: 13"), extra="")
    assert wind.folder.load().show("wind.basic")["rule"]["symbol"] == ""
    (fault,) = wind.amend("4", 2021, wind.basic(14), extra="").folder.faults()
    assert "lacks 'title'" in fault and "format: 2" in fault


@pytest.mark.parametrize(
    ("rule", "keys", "fault"),
    [
        ("wind.basik", "value: 1", "Did you mean wind.basic"),
        ("wind.basic", "valeu: 1", "Did you mean value"),
        ("wind.basic", "valeu: null", "Did you mean value"),
        ("wind.basic", "value: null", "exactly one"),
        ("wind.basic", "value: 1, formula: '2'", "exactly one"),
        ("wind.basic", "title: null", "needs a 'title'"),
        ("wind.basic", "unit: 5", "must be text"),
        ("wind.basic", "definition: {}", "go together"),
    ],
)
def test_a_partial_rule_is_checked_like_a_whole_one(wind, rule, keys, fault):
    assert any(fault in each for each in wind.amend("2", 2010, wind.change(1, rule, keys)).folder.faults())


def test_a_definition_restated_alone_meets_its_schema(tmp_path, folder):
    normverk.init("own", folder.root)
    entry = "clauses: [{clause: 4, change: amend, rules: {walkway.model: {definition: {alternatives: 1}}}}]"
    (fault,) = folder.edition("2", 2010, entry, code="own", extra="format: 2\namends: 1").faults()
    assert "'alternatives' must be a list" in fault


UNCHECKED = "title: U, formula: wind.load / (0.9 * resistance)"


def test_a_dropped_check_is_reported_and_warns_but_loads(wind, cli):
    wind.amend("2", 2010, wind.change(2, "wind.utilisation", UNCHECKED), extra="")
    wind.amend("3", 2020, wind.change(2, "wind.utilisation", "symbol: u"))
    checked = cli("check", wind.folder.root)
    assert (checked.exit, "wind.utilisation: An amendment has dropped the 'check'" in checked.out) == (1, True)
    for edition in "23":
        result = wind.result("wind.utilisation", {"resistance": 10}, edition=edition)
        assert result.value == pytest.approx(20 / 9)
        assert [warning.kind for warning in result.warnings] == ["doubtful"]


def test_a_record_with_that_warning_recomputes(wind):
    library = normverk.load(wind.amend("2", 2010, wind.change(2, "wind.utilisation", UNCHECKED), extra="").folder.root)
    case = {"code": "demo", "inputs": {"height": 10, "resistance": 10}, "results": ["wind.utilisation"]}
    run = normverk.run_case(case, library)
    assert (len(run.warnings), normverk.replay(run.record, library).recomputes) == (1, True)


@pytest.mark.parametrize(
    ("valid", "is_lost"),
    [
        ("", True),
        (", valid: [{when: height >= 1, reason: R}]", True),
        (", valid: [{when: resistance < 5, reason: R}]", True),
        (", valid: [{when: height >= 2, reason: R}, {when: 30 > height, reason: R}]", False),
        (", valid: []", False),
    ],
)
def test_a_limit_may_move_but_not_vanish(wind, valid, is_lost):
    wind.amend("2", 2010, wind.change(2, "wind.load", f"title: L, unit: kN, value: 5{valid}"), extra="")
    assert ["'valid' limit 1 <= height <= 20" in fault for fault in wind.folder.faults()] == [True] * is_lost


@pytest.mark.parametrize(
    ("keys", "more", "extra"),
    [
        (UNCHECKED, "lifts: [wind.utilisation],", ""),
        (UNCHECKED + ", check: false", "", ""),
        ("check: null", "", "format: 2"),
    ],
)
def test_a_maintainer_can_say_that_the_drop_is_meant(wind, keys, more, extra):
    wind.amend("2", 2010, wind.change(2, "wind.utilisation", keys, more), extra=extra)
    assert wind.folder.faults() == []
    assert wind.warnings(rule="wind.utilisation", given={"resistance": 10}) == {}


def test_a_layer_that_drops_a_check_of_its_base_is_reported(wind):
    wind.folder.code("job", "extends: demo")
    entry = f"clauses: [{{clause: J, title: T, summary: S, rules: {{wind.utilisation: {{{UNCHECKED}}}}}}}]"
    (fault,) = wind.folder.edition("a", 2005, entry, code="job").faults()
    assert "'check'" in fault


def test_a_key_of_format_2_makes_its_format_plain(wind):
    wind.amend("2", 2010, wind.basic(12), extra="transition_until: 2010-12-31")
    wind.folder.write("rules/demo/c1/edition.yaml", "id: c1\ncorrects: 1\nissued: 2012-01-01")
    wind.folder.write("rules/demo/c1/rules.yaml", f"format: 2\nclauses: [{wind.basic(11)}]")
    wind.folder.write("rules/demo/code.yaml", "id: demo\ntitle: Demo\nknown_current: 2020-01-01")
    assert (wind.load(on=2005), wind.load()) == (22, 24)
    assert "Historical" not in wind.result().to_dict()["caveat"]


@pytest.mark.parametrize(
    ("first_line", "keys"),
    [("format: 2", "title: Basic, unit: kN, value: 12"), ("", "title: Basic, unit: kN, value: 12, note: null")],
)
def test_a_rule_file_in_format_2_asks_for_the_format_in_its_edition(wind, first_line, keys):
    wind.amend("2", 2010, extra="")
    text = f"{first_line}\nclauses: [{wind.change(1, 'wind.basic', keys)}]"
    wind.folder.edition("2", 2010, text, extra="amends: 1")
    with pytest.raises(normverk.InvalidRules, match=r"'format: 2' in edition\.yaml"):
        wind.result()
