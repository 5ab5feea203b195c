"""Nothing that changes an answer passes a diff unseen."""

import copy
import itertools
import random
import re

import pytest
import yaml

import normverk


def details(diff):
    return {rule["name"]: rule for clause in diff.clauses for rule in clause["details"]}


def differences(rule):
    return {each["what"]: (each["old"], each["new"]) for each in rule["differences"]}


def test_an_added_rule_tells_its_limits_unit_and_reading(office):
    keys = "title: Gust, unit: kN, formula: 2 * wind.load, min: 0, valid: [{when: height < 30, reason: Low only.}]"
    diff = office.amend(office.change(2, "wind.gust", keys + ", reading: {status: uncertain, reason: Smudged.}")).diff()
    facts = {"unit": "kN", "validity": "height < 30: Low only.", "reading": "uncertain: Smudged.", "bounds": "min 0"}
    assert details(diff)["wind.gust"]["facts"] == facts
    for shown in (str(diff), diff.html()):
        assert "Low only." in shown and "uncertain: Smudged." in shown


def test_a_new_required_input_is_named_for_every_rule_that_needs_it(office):
    change = office.change(2, "wind.load", "formula: wind.basic * wind.factor * exposure")
    diff = office.amend(change, inputs="exposure: {title: Exposure}").diff()
    data = diff.to_dict()
    assert [(each["name"], each["required"]) for each in data["new_inputs"]] == [("exposure", True)]
    for rule in (details(diff)["wind.load"], *data["affected"]):
        assert [each["name"] for each in rule["needs"]] == ["exposure"]
    assert "May also ask for: exposure (Exposure)" in str(diff)


def test_a_moved_rule_shows_its_new_value_and_table(office):
    rules = "wind.basic: {title: Basic load, unit: kN, value: 12}, wind.factor: {title: Factor, lookup: %s}"
    rules %= "{table: moved.csv, result: c, linear: {column: z, of: height}}"
    added = f"{{clause: 7, title: Pressure, summary: S, rules: {{{rules}}}}}"
    diff = office.amend("{clause: 1, change: repeal}", added, tables={"moved.csv": "z [m],c\n0,1\n100,12\n"}).diff()
    assert differences(details(diff)["wind.basic"]) == {"formula": ("10 kN", "12 kN"), "clause": ("1", "7")}
    assert diff.clauses[-1]["tables"][0]["rows"] == [{"old": ["100", "11"], "new": ["100", "12"]}]


def test_a_renumbered_clause_and_a_renamed_rule_are_one_each(office):
    office.amend(office.change(5, "wind.reference", "was: wind.basic, value: 12", "was: 1,"))
    for diff, names, numbers in (
        (office.diff("1", "2"), ("wind.basic", "wind.reference"), ("1", "5")),
        (office.diff("2", "1"), ("wind.reference", "wind.basic"), ("5", "1")),
    ):
        (clause,) = diff.clauses
        assert (clause["was"], clause["clause"], clause["rules"]) == (*numbers, [names[1]])
        assert differences(clause["details"][0]).keys() == {"name", "formula"}
        assert differences(clause["details"][0])["name"] == names
        assert [each["through"] for each in diff.to_dict()["affected"]] == [[names[1]]] * 2


def test_a_new_number_or_name_alone_affects_nothing(office):
    restated = office.change(2, "wind.load", "formula: wind.reference * wind.factor")
    renamed = office.change(1, "wind.reference", "was: wind.basic")
    diff = office.amend(renamed, restated, "{clause: 9, was: 3, change: amend}").diff()
    assert [(each["clause"], each["change"]) for each in diff.clauses] == [("1", "reworded"), ("9", "renumbered")]
    assert diff.rules == ["wind.reference"]
    assert "9  Rails: renumbered from 3" in str(diff)


def test_two_clauses_that_swap_numbers(office):
    diff = office.amend("{clause: 1, was: 3, change: amend}", "{clause: 3, was: 1, change: amend}").diff()
    assert [(each["title"], each["change"], each["rules"]) for each in diff.clauses] == [
        ("Rails", "renumbered", []),
        ("Pressure", "renumbered", []),
    ]


def test_corrigenda(office):
    office.amend(office.basic(12)).correct("c1", "2", "2012-05-01", office.basic(13))
    office.correct("c2", "2", "2014-05-01", office.basic(14))

    def values(*editions, **options):
        return differences(details(office.diff(*editions, **options))["wind.basic"])["formula"]

    assert values("1", "2") == ("10 kN", "14 kN")
    assert values("1", "2", known_on="2011-01-01") == ("10 kN", "12 kN")
    assert values("c1") == values("2", "c1") == ("12 kN", "13 kN")
    assert values("c2") == values("c1", "c2") == values("2", known_on="2013-01-01") == ("13 kN", "14 kN")
    assert values("c2", "2") == ("14 kN", "12 kN")
    assert "+ demo 2 with c1 and c2," in str(office.diff("c2"))


@pytest.mark.parametrize(
    ("keys", "what"),
    [
        ("caveat: Not on a cliff.", "caveat"),
        ("cautions: [{when: height > 50, kind: range, message: Tall.}]", "cautions"),
        ("cases: [{when: otherwise, then: wind.basic * wind.factor, caveat: Inland.}]", "caveat"),
    ],
)
def test_a_warning_is_a_change(office, keys, what):
    diff = office.amend(office.change(2, "wind.load", keys)).diff()
    assert what in differences(details(diff)["wind.load"])
    assert diff.rules == ["wind.load", "wind.utilisation"]


def test_an_assumed_default_is_a_change(office):
    height = "height: {title: Height, unit: m, above: 0, default: 5%s}"
    office.amend(office.basic(10), inputs=height % "")
    office.amend(office.basic(10), edition="3", in_force=2020, inputs=height % ", assumed: It may be taller.")
    (changed,) = office.diff("2", "3").to_dict()["inputs"]
    assert changed["differences"] == [{"what": "assumed", "old": "", "new": "It may be taller."}]


def test_two_way_tables(office):
    grid = office.change(1, "wind.factor", "lookup: {table: g.csv, grid: {rows: height, columns: distance}}")
    table = "z [m] \\ x [km],1,%s\n2,1.9,1.7\n10,2.7,%s\n"
    office.amend(grid, inputs="distance: {title: Distance, unit: km}", tables={"g.csv": table % (10, 2.6)})
    office.amend(grid, edition="3", in_force=2020, tables={"g.csv": table % (10, 2.5)})
    office.amend(grid, edition="4", in_force=2021, tables={"g.csv": table % (5, 2.5)})
    assert office.diff("2", "3").clauses[0]["tables"][0]["rows"] == [
        {"old": ["10", "2.7", "2.6"], "new": ["10", "2.7", "2.5"]}
    ]
    heading = office.diff("3", "4")
    assert heading.rules == ["wind.factor", "wind.load", "wind.utilisation"]
    assert [column["name"] for column in heading.clauses[0]["tables"][0]["columns"]][1:] == ["1", "5", "10"]
    assert "<table" in heading.html()


def test_the_content_of_a_procedure_is_shown(library):
    added = [rule for rule in details(library.diff("vvfs2004", base=True)).values() if "content" in rule["facts"]]
    book = library.code("vvfs2004").selection.book
    assert added
    for rule in added:
        assert all(name in rule["facts"]["content"] for name in book.rules[rule["name"]].cases[0].body.named_rules)


def test_cases_take_records_and_several_files(office, cli, tmp_path):
    record, case = office.record("a"), office.case_file("b", inputs={"height": 20}, results=["wind.load"])
    table = tmp_path / "masts.csv"
    table.write_text("name,height\nM,30\n")
    normverk.run_batch(office.library.code("demo"), ["wind.load"], table, tmp_path / "out.csv")
    office.amend(office.basic(12))
    files = [word for file in (record, case, table, tmp_path / "out.csv.record.json") for word in ("--cases", file)]
    rows = cli("diff", "demo", 1, 2, *files, "--rule", "wind.load", "--rules", office.folder.root, "--json").json[
        "cases"
    ]
    assert [(row["old"]["value"], row["new"]["value"]) for row in rows] == [(20, 24), (30, 36), (40, 48), (40, 48)]
    assert len({row["case"] for row in rows}) == 4


def test_the_page_typesets_fractions_and_nothing_in_it_scrolls_but_tables(office):
    page = office.amend(office.change(2, "wind.utilisation", "formula: wind.load / (2 * resistance)")).diff().html()
    assert "<mfrac>" in page
    assert not re.search(r"\.diff[^{]*\{[^}]*overflow(-[xy])?: *(auto|scroll)", page)


INPUTS = {
    "x": {"title": "X", "min": 0},
    "y": {"title": "Y", "default": 2},
    "kind": {"title": "Kind", "choices": ["a", "b"], "default": "a"},
}
RULES = {
    "t.base": {"value": 3},
    "t.line": {"lookup": {"table": "line.csv", "result": "v", "linear": {"column": "x", "of": "x"}}},
    "t.key": {"lookup": {"table": "key.csv", "result": "v", "match": {"kind": "kind"}}},
    "t.grid": {"lookup": {"table": "grid.csv", "grid": {"rows": "x", "columns": "y"}}},
    "t.cases": {
        "cases": [{"when": "x < 2", "then": "t.base"}, {"when": "x < 4", "then": "y"}, {"when": "otherwise", "then": 1}]
    },
    "t.sum": {"formula": "t.line + t.key * t.cases", "valid": [{"when": "x < 8", "reason": "R"}]},
    "t.call": {"formula": "t.grid(x=1) + t.base"},
    "t.top": {"formula": "t.sum / 20"},
}
TABLES = {
    "line.csv": "x,v,w\n0,1,5\n6,4,6\n",
    "key.csv": "kind,v\na,1\nb,2\n",
    "grid.csv": "x \\ y,1,4\n0,1,2\n9,3,5\n",
}
RULE_EDITS = [
    ("t.base", {"value": 4}),
    ("t.line", {"lookup": {"table": "line.csv", "result": "w", "linear": {"column": "x", "of": "x"}}}),
    ("t.line", {"lookup": {"table": "line.csv", "result": "v", "linear": {"column": "x", "of": "x", "above": "hold"}}}),
    ("t.grid", {"lookup": {"table": "grid.csv", "grid": {"rows": "y", "columns": "x"}}}),
    (
        "t.cases",
        {
            "cases": [
                {"when": "x < 4", "then": "y"},
                {"when": "x < 2", "then": "t.base"},
                {"when": "otherwise", "then": 1},
            ]
        },
    ),
    ("t.sum", {"valid": [{"when": "x < 4", "reason": "R"}]}),
    ("t.call", {"formula": "t.grid(x=2) + t.base"}),
    ("t.top", {"check": True}),
    ("t.key", {"max": 1}),
    ("t.key", {"reading": {"status": "uncertain", "reason": "R"}}),
    ("t.line", {"cautions": [{"when": "x > 2", "kind": "range", "message": "M"}]}),
    ("t.base", {"caveat": "C"}),
    ("t.cases", {"note": "Only a note."}),
    ("t.sum", {"note": "Only a note."}),
]
INPUT_EDITS = [
    ("y", {"default": 3}),
    ("y", {"assumed": "A"}),
    ("x", {"max": 4}),
    ("kind", {"default": "b"}),
    ("x", {"default": 1}),
]
TABLE_EDITS = [
    ("line.csv", "6,4", "6,5"),
    ("line.csv", "6,4", "8,4"),
    ("key.csv", "b,2", "b,3"),
    ("grid.csv", ",1,4", ",1,5"),
    ("grid.csv", "3,5", "3,6"),
]


def _edition(rules, inputs, homes, change):
    clauses = [
        {
            "clause": number,
            "title": "T",
            "summary": "S",
            **change,
            "rules": {name: {"title": "R"} | rules[name] for name in rules if homes[name] == number},
        }
        for number in "12"
    ]
    clauses[1] |= {"lifts": ["t.top"]} if change else {}
    return yaml.safe_dump({"inputs": inputs, "clauses": clauses})


def _answers(code, name):
    found, used = [], code.selection.book.closure([name])
    for x, kind in itertools.product([None, 1, 3, 5, 7], [None, "b"]):
        try:
            given = {key: value for key, value in (("x", x), ("kind", kind)) if key in used}
            result = code.evaluate(name, given).to_dict()
        except normverk.NormverkError as error:
            found.append(error.kind)
        else:
            warnings = [each["kind"] for each in result["warnings"]]
            found.append((result["results"][name], warnings, [step.get("caveats") for step in result["trace"]]))
    return found


def test_if_any_answer_differs_the_diff_names_the_rule(folder):
    rng, editions = random.Random(17), [str(year) for year in range(2000, 2016)]
    for number, edition in enumerate(editions):
        rules, inputs, tables = copy.deepcopy((RULES, INPUTS, TABLES))
        homes = {name: rng.choice("12") for name in rules} | {"t.base": "1", "t.top": "2"}
        for name, keys in rng.sample(RULE_EDITS, rng.randint(0, 2)):
            rules[name] |= keys
        for name, keys in rng.sample(INPUT_EDITS, rng.randint(0, 1)):
            inputs[name] |= keys
        for name, old, new in rng.sample(TABLE_EDITS, rng.randint(0, 1)):
            tables[name] = tables[name].replace(old, new)
        change = {"change": "replace"} if number else {}
        homes = homes if number % 2 else dict.fromkeys(rules, "1") | {"t.top": "2"}
        text = _edition(rules, inputs, homes, change)
        folder.edition(edition, edition, text, extra=f"amends: '{editions[number - 1]}'" * bool(number), tables=tables)
    library = normverk.load(folder.root)
    answers = {(each, name): _answers(library.code("demo", edition=each), name) for each in editions for name in RULES}
    seen = 0
    for old, new in itertools.permutations(editions, 2):
        diff = library.diff("demo", old, new)
        # Being named for a move or a note would not tell the reader that the answer is another.
        told = {name for name, rule in details(diff).items() if differences(rule).keys() - {"clause", "note"}}
        told |= {each["name"] for each in diff.to_dict()["affected"]}
        moved = {name for name in RULES if answers[old, name] != answers[new, name]}
        assert moved <= told <= set(diff.rules), (old, new)
        seen += len(moved)
    assert seen > 500
