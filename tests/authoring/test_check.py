import copy

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import normverk
from conftest import RuleFolder
from normverk.authoring.yaml_writer import yaml_text

INPUTS = (
    "load: {title: P, unit: kN}\nspan: {title: L, unit: m}\nshare: {title: S, unit: '%'}\nangle: {title: A, unit: deg}"
)


def test_the_bundled_codes_have_no_fault_or_note():
    report = normverk.check()
    assert ([str(fault) for fault in report.faults], report.notes) == ([], [])


@pytest.mark.parametrize(
    ("formula", "unit", "fault"),
    [
        ("load * span / 4", "kN*m", ""),
        ("load * 1000", "N", ""),
        ("load / 9.80665", "tf", ""),
        ("load * (1 + share / 100) * sin(angle)", "kN", ""),
        ("max(load, 200)", "kN", ""),
        ("sqrt(load * load)", "kN", ""),
        ("load", "N", "factor of 1000"),
        ("load / 1000", "N", "differ in scale"),
        ("load * (1 + share)", "kN", "factor of 100"),
        ("load", "tf", "factor of 9.80665"),
        ("load + span", "kN", "do not agree"),
        ("load * span", "kN", "do not agree"),
        ("load * sin(span)", "kN", "angle"),
        ("load", "kNN", "not a known unit"),
    ],
)
def test_units_and_scale(folder, formula, unit, fault):
    faults = folder.rules(f"t.r: {{title: R, unit: {unit}, formula: '{formula}'}}", INPUTS).faults()
    assert [fault in each for each in faults] == [True] * bool(fault)


def test_all_faults_come_at_once_with_file_and_line(folder, cli):
    folder.rules(
        """
        t.a: {title: A, valeu: 1}
        t.b: {title: B, formula: t.a + spann}
        t.c: {title: C, formula: t.d}
        t.d: {title: D, formula: t.c}
        t.e: {title: E, unit: N, formula: load}
        t.f: {title: F, formula: 1 + 1, examples: [{expect: 3}]}
        t.g: {title: G, value: 1, formula: "2"}
        """,
        INPUTS,
    )
    run = cli("check", folder.root, "--json")
    faults = {fault["line"]: fault["message"] for fault in run.json["faults"]}
    assert run.exit == 1
    assert "cycle" in faults.pop(8 if 8 in faults else 9)
    expected = {6: "Did you mean value", 7: "Did you mean span", 10: "scale", 11: "gives 2, but 3", 12: "exactly one"}
    assert faults.keys() == expected.keys()
    assert all(expected[line] in message for line, message in faults.items())


def amended(folder, entry, edition="2030", in_force="2030", amends="2001-1"):
    return folder.edition(edition, in_force, f"clauses: [{entry}]", code="hb184", extra=f"amends: {amends}")


THICKNESS = "{clause: 5.5.1, change: amend, rules: {ice.thickness: {title: T, unit: %s, value: 1}}}"


@pytest.mark.parametrize(
    ("entry", "options", "fault"),
    [
        ("{clause: 5.5.9, change: amend, summary: S}", {}, "5.5.9 does not exist"),
        ("{clause: 9.9, change: replace, title: T, summary: S}", {}, "9.9 does not exist"),
        ("{clause: 5.5.1, title: T, summary: S}", {}, "already exists"),
        ("{clause: 5.5.4, change: repeal}", {}, "ice.arching_vertical_load uses ice.arching_load, which is repealed"),
        (THICKNESS % "mm", {}, "but ice.expansion_line_load"),
        ("", {"amends": "interim"}, "both amend interim"),
        ("", {"amends": "2001-2"}, "not an edition of this code"),
        ("", {"in_force": "1999"}, "out of order"),
        ("", {"in_force": "2030-02-30"}, "not a date that exists"),
    ],
)
def test_what_amendments_get_wrong(folder, entry, options, fault):
    assert any(fault in each for each in amended(folder, entry, **options).faults())


def test_an_example_is_superseded_by_a_change_in_what_it_depends_on(folder):
    entry = "{clause: 5.5.5, change: amend, rules: {ice.buoyancy_modulus: {title: T, unit: kN/m^3, value: 11}}}"
    report = normverk.check(amended(folder, entry).root)
    assert report.ok
    assert {each["rule"] for each in report.superseded} == {"ice.uplift_line_load"}


def test_a_rule_left_on_the_earlier_copy_of_a_table_gets_a_note(folder):
    rule = "{title: R, lookup: {table: t.csv, result: y, match: {x: '1'}}}"
    folder.rules(f"t.a: {rule}\nt.b: {rule}", tables={"t.csv": "x,y\n1,1\n"})
    entry = f"clauses: [{{clause: 1, change: amend, rules: {{t.a: {rule}}}}}]"
    folder.edition("2", 2010, entry, extra="amends: 1", tables={"t.csv": "x,y\n1,2\n"})
    (note,) = (each for each in normverk.check(folder.root).notes if each.place.file.endswith(".csv"))
    assert "t.b still reads the earlier copy" in note.message


SOUND = {
    "inputs": {"x": {"title": "X", "unit": "m", "default": 1, "min": 0}, "k": {"title": "K", "choices": ["a", "b"]}},
    "clauses": [
        {
            "clause": "1",
            "title": "T",
            "summary": "S",
            "reading": {"status": "uncertain", "reason": "R"},
            "rules": {
                "t.a": {
                    "title": "A",
                    "lookup": {"table": "t.csv", "result": "y", "linear": {"column": "x", "of": "x"}},
                },
                "t.r": {
                    "title": "R",
                    "valid": [{"when": "x < 5", "reason": "R"}],
                    "cases": [{"when": "k == 'a'", "then": "t.a"}, {"when": "otherwise", "interval": {"from": 1}}],
                    "examples": [{"given": {"k": "a"}, "expect": 2}],
                },
            },
        }
    ],
}


def slots(data):
    for key, value in data.items() if isinstance(data, dict) else enumerate(data) if isinstance(data, list) else ():
        yield data, key
        yield from slots(value)


ODD = [None, True, -1, 0.5, "", "x", "t.r", "k", "1 +", "m", "list", "text", [], [1], ["a"], {}, {"a": 1}, "delete"]


@settings(max_examples=250)
@given(st.lists(st.tuples(st.integers(0, 999), st.sampled_from(ODD)), min_size=1, max_size=2))
def test_a_mangled_rule_file_gives_a_value_or_a_normverk_error(tmp_path_factory, edits):
    data = copy.deepcopy(SOUND)
    for position, odd in edits:
        found = list(slots(data))
        parent, key = found[position % len(found)]
        parent.pop(key) if odd == "delete" else parent.__setitem__(key, copy.deepcopy(odd))
    folder = RuleFolder(tmp_path_factory.mktemp("mangled"))
    folder.write("rules/demo/code.yaml", "id: demo\ntitle: D")
    folder.edition("1", 2000, yaml_text(data), tables={"t.csv": "x [m],y\n0,1\n2,3\n"})
    faults = normverk.load(folder.root).check("demo").faults
    assert all(fault.place.line for fault in faults)
    try:
        assert folder.load().evaluate("t.r", {"k": "a"}).explain()
    except normverk.NormverkError as error:
        assert faults or error.kind != "invalid_rules"
