"""Slips that a maintainer makes, which must not pass in silence."""

import re

import pytest

import normverk

LOOKUP = "t.a: {title: A, lookup: {table: t.csv, result: y, linear: {column: x, of: x}}}"
X = "x: {title: X, unit: m}"
TABLE = "x [m],y\n0,1\n2,3\n"


def clause(rules, number=1, extra=""):
    return f"clauses: [{{clause: {number}, title: T, summary: S, {extra} rules: {{{rules}}}}}]\n"


def notes(folder):
    report = normverk.check(folder.root)
    assert report.ok, report.faults
    return [note.message for note in report.notes]


def test_a_decimal_comma_that_pushes_only_a_blank_off_the_row(folder):
    folder.rules(LOOKUP, X, {"t.csv": "x [m],y,z\n0,1,\n2,3,5,\n"})
    (fault,) = folder.faults()
    assert "t.csv:3: The row has 4 cells for 3 columns" in fault


def test_a_reading_keeps_its_warning_or_is_a_fault(folder):
    table = "x [m],y,Reading\n0,1,uncertain: Smudged\n2,3,\n"
    folder.rules(LOOKUP, X, {"t.csv": table})
    assert [each.kind for each in folder.load().evaluate("t.a", {"x": 0}).warnings] == ["uncertain"]
    folder.rules(LOOKUP, X, {"t.csv": table.replace("Reading", "readings")})
    assert "t.csv:2: A reading stands in the column 'readings'" in folder.faults()[0]


@pytest.mark.parametrize(
    ("rules", "inputs", "table", "words"),
    [
        (LOOKUP.replace("A,", "A, empirical: true,"), "x: {title: X, unit: mm}", TABLE, "x is in mm, unlike"),
        (LOOKUP, "x: {title: X, unit: K}", TABLE.replace("[m]", "[degC]"), "x is in K, unlike"),
        (LOOKUP.replace("A,", "A, unit: K,"), X, TABLE.replace(",y", ",y [degC]"), "has the unit (degC)"),
        (LOOKUP, "x: {title: X, unit: m, min: 5, max: 1}", TABLE, "bounds leave no value"),
        ("t.a: {title: A, cases: [{when: x < 1, then: 1}, {when: x<1.0, then: 2}]}", X, "", "never reached"),
    ],
)
def test_units_bounds_and_cases(folder, rules, inputs, table, words):
    (fault,) = folder.rules(rules, inputs, table and {"t.csv": table}).faults()
    assert words in fault


@pytest.mark.parametrize(
    "path",
    [
        "rules/demo/1/more.yaml.txt",
        "rules/demo/1/t.csv",
        "rules/demo/1/ice/more.yaml",
        "tables/demo/1/more.yaml",
        "tables/demo/1/t.csv.txt",
        "tables/demmo/1/t.csv",
    ],
)
def test_a_file_where_it_is_not_read(folder, path):
    folder.rules("t.a: {title: A, value: 1}").write("rules/demo/1/rules.yaml.bak", "x")
    folder.write(path, "x")
    (fault,) = folder.faults()
    assert "read" in fault.rpartition(":1: ")[2]


@pytest.mark.parametrize(("edition", "entry"), [("base_edition: 1", ""), ("", "earlier: base,")])
def test_a_base_that_the_code_does_not_have(folder, edition, entry):
    (fault,) = folder.edition("1", 2000, clause("", extra=entry), extra=edition).faults()
    assert "has no 'extends'" in fault


def test_a_changed_unit_troubles_only_the_older_rules(folder):
    user = "{title: A, unit: K, formula: x, empirical: true}"
    folder.edition("1", 2000, clause(f"t.a: {user}") + "inputs: {x: {title: X, unit: degC}}")
    folder.edition("2", 2010, clause(f"t.b: {user}", 2) + "inputs: {x: {title: X, unit: K}}", extra="amends: 1")
    (fault,) = folder.faults()
    assert "from (degC) to (K), but t.a" in fault


def test_a_layer_that_uses_a_rule_that_its_base_repealed(folder):
    folder.edition("1", 2000, clause("t.a: {title: A, value: 1}"))
    folder.edition("2", 2010, "clauses: [{clause: 1, change: repeal}]", extra="amends: 1").code("top", "extends: demo")
    folder.edition("1", 2020, clause("t.b: {title: B, formula: t.a}"), code="top")
    (fault,) = folder.faults()
    assert "t.b uses t.a, which is repealed" in fault


def test_amending_a_base_checks_the_codes_on_it(folder):
    folder.edition("2030", 2030, "clauses: []", code="eurocode", extra="amends: recommended")
    assert normverk.load(folder.root).catalogue.extending(["eurocode"]) == ["n400", "trafikklast2017", "vvfs2004"]


def test_notes_on_a_misspelt_override_and_a_silenced_base(folder):
    folder.edition("1", 2000, clause("wind.basic_pressure: {title: A, value: 1}")).code("top", "extends: demo")
    folder.edition("1", 2005, clause("wind.basic_presure: {title: A, value: 2}"), code="top")
    (note,) = notes(folder)
    assert "wind.basic_pressure stays as it was" in note
    folder.edition("1", 2005, "clauses: []", code="top")
    for earlier, count in (("", 1), ("earlier: base,", 0)):
        text = clause("wind.basic_pressure: {title: A, value: 2}", extra=earlier)
        folder.edition("2", 2010, text, code="top", extra="amends: 1")
        assert ["earlier: base" in note for note in notes(folder)] == [True] * count


def test_a_note_on_a_workbook_beside_its_table(folder):
    folder.rules(LOOKUP, X, {"t.csv": TABLE, "t.xlsx": b"edited"})
    assert notes(folder) == ["This is not read. Save its edits in t.csv."]


@pytest.mark.parametrize("formula", ["[" + "+".join("1" * 900) + "]", ".".join("a" * 900)], ids=["list", "dots"])
def test_deep_nesting_in_what_is_not_allowed(folder, formula):
    (fault,) = normverk.check(folder.rules(f't.a: {{title: A, formula: "{formula}"}}').root).faults
    assert (fault.kind, fault.place.line) == ("limit", 6)


def test_a_table_beyond_the_limits(folder):
    folder.rules(LOOKUP, X, {"t.csv": ",".join(f"c{n}" for n in range(201)) + "\n1,2\n"})
    assert [fault.kind for fault in normverk.check(folder.root).faults] == ["limit"]


def test_the_search_stops_and_runs_no_unchecked_rule(folder):
    rules = "".join(f"t.a{n}: {{title: A, formula: 'not 1', examples: [{{expect: 1}}]}}\n" for n in range(250))
    report = normverk.check(folder.rules(rules).root)
    assert (len(report.faults), report.examples) == (200, 0)
    assert "stopped after 200 faults" in report.notes[0].message


def test_a_unit_that_starts_with_one(folder):
    code = folder.rules("t.a: {title: A, unit: 1/s, formula: x}", "x: {title: X, unit: 1/s}").load()
    assert code.evaluate_many("t.a", {"x": "120 1/min"})["t.a"].value == 2


def two_editions(folder, old, new, tables=(None, None), inputs=(X, X)):
    folder.edition("1", 2000, clause(old) + f"inputs: {{{inputs[0]}}}", tables=tables[0])
    text = clause(new, extra="change: replace,") + f"inputs: {{{inputs[1]}}}"
    return normverk.load(folder.edition("2", 2010, text, extra="amends: 1", tables=tables[1]).root)


def test_diff_sees_a_reading_move_to_another_case(folder):
    rule = "t.a: {title: A, cases: [{when: x < 1, then: 1, %s}, {when: otherwise, then: 2, %s}]}"
    doubt = "reading: {status: uncertain, reason: R}"
    (entry,) = two_editions(folder, rule % (doubt, ""), rule % ("", doubt)).diff("demo", 1, 2).clauses
    assert entry["details"][0]["differences"][0]["new"] == "printed\notherwise: uncertain: R"


def test_diff_sees_a_rule_move_to_another_clause(folder):
    rule = "t.a: {title: A, value: 1}"
    folder.edition(
        "1",
        2000,
        f"clauses: [{{clause: 1, title: T, summary: S, rules: {{{rule}}}}}, {{clause: 2, title: T, summary: S}}]",
    )
    folder.edition(
        "2",
        2010,
        f"clauses: [{{clause: 1, change: amend, drops: [t.a]}}, {{clause: 2, change: amend, rules: {{{rule}}}}}]",
        extra="amends: 1",
    )
    (entry,) = normverk.load(folder.root).diff("demo", 1, 2).clauses
    assert entry["details"][0]["differences"] == [{"what": "clause", "old": "1", "new": "2"}]


def test_diff_names_the_column_that_is_read(folder):
    tables = ({"t.csv": "x [m],w [m],y\n0,0,1\n2,4,3\n"}, None)
    library = two_editions(folder, LOOKUP, LOOKUP.replace("column: x", "column: w"), tables)
    assert "+ y of t.csv, linear in x (column w)" in str(library.diff("demo", 1, 2))


def test_diff_pairs_tables_by_name_and_shows_a_new_one_whole(folder):
    body = "lookup: {table: %s.csv, result: y, linear: {column: x, of: x}}"
    cases = f"t.a: {{title: A, cases: [{{when: x < 1, {body % 'u'}}}, {{when: otherwise, {body % 't'}}}]}}"
    tables = ({"t.csv": TABLE}, {"u.csv": "x [m],y\n0,7..\n1,8\n"})
    diff = two_editions(folder, LOOKUP, cases, tables).diff("demo", 1, 2)
    (table,) = diff.clauses[0]["tables"]
    assert (table["name"], table["whole"], table["rows"][1]) == ("u.csv", "new", {"old": None, "new": ["1", "8"]})
    assert "at least 7" in diff.html()


@pytest.mark.parametrize(("typed", "percent"), [("1e3", None), ("-2 m", -20)])
def test_cases_need_a_unit_that_changed_and_keep_the_sign(folder, typed, percent):
    rule = "t.a: {title: A, unit: %s, formula: %s * x}"
    library = two_editions(folder, rule % ("m", 2.5), rule % ("mm", 2), inputs=(X, X.replace("t: m", "t: mm")))
    (row,) = library.diff("demo", 1, 2, cases={"code": "demo", "inputs": {"x": typed}, "results": ["t.a"]}).cases
    assert row["percent"] == (percent and pytest.approx(percent))


def test_show_and_list_point_to_the_base(cli):
    assert "normverk list eurocode" in cli("list", "vvfs2004").out
    assert "belongs to eurocode" in cli("show", "vvfs2004", "1991-2:4.3.2").err
    assert "ice.width_factor" in cli("show", "hb184", "pier_width").err


def test_check_finds_the_faults_of_a_definition(folder):
    files = normverk.amend("sou1961", "2030", 2030, ["road.heavy_group"], folder=folder.root)
    (file,) = (each for each in files if "procedure: load_model" in each.read_text(encoding="utf-8"))
    text = file.read_text(encoding="utf-8")
    file.write_text(re.sub(r"\{rule: road\.\w+\}", "{rule: load.is_ordinary}", text, count=1), encoding="utf-8")
    assert "must be a number" in folder.faults()[0]


def test_too_many_layers(folder):
    for number in range(21):
        folder.code(f"c{number}", f"extends: c{number - 1}" if number else "")
        folder.edition("1", 2000, "clauses: []", code=f"c{number}")
    assert len(folder.load("c19").selection.book.layers) == 20
    with pytest.raises(normverk.LimitExceeded):
        folder.load("c20")
