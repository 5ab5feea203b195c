import itertools
import re

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import normverk
from conftest import RuleFolder


def changes(diff):
    return {clause["clause"]: clause["change"] for clause in diff.clauses}


def test_hb184_from_first_to_last(cli):
    clauses = {each["clause"]: each for each in cli("diff", "hb184", "1995", "2003-06-01", "--json").json["clauses"]}
    assert clauses["7.1.3"]["change"] == "reworded"
    assert clauses["7.1.3"]["rules"] == ["collision.zero_load_clearance", "collision.superstructure_load"]
    assert {clauses[each]["change"] for each in ("5.5.1", "5.7.3", "3.2.3.4", "commentary-V2")} == {"not_held"}
    text = cli("diff", "hb184", "interim", "2001-1").out
    assert "Impact of drifting ice: wording in hb184 interim is not held" in text
    assert re.search(r"- 5\.2 m\n +\+ 5\.7 m", text)
    assert "3.3.1.2" not in text


@pytest.mark.parametrize("code", normverk.load().codes())
def test_an_edition_does_not_differ_from_itself_and_every_other_pair_renders(library, code):
    editions = [book.edition.id for book in library.code(code).history.books]
    for old, new in itertools.product(editions, repeat=2):
        diff = library.diff(code, old, new)
        assert bool(diff) == (old != new) == ("No differences" not in str(diff))
        assert set(changes(diff)) == set(changes(library.diff(code, new, old)))


FIRST = """
    inputs:
      x: {title: X, unit: m, min: 0}
    clauses:
      - clause: "1"
        title: One
        summary: The first clause.
        rules:
          t.a: {title: A, unit: kN/m^2, formula: 0.5 * (x + 1), empirical: true, valid: [{when: x < 9, reason: R}]}
          t.b: {title: B, lookup: {table: t.csv, result: y, band: {from: from, to: to, of: x}}}
      - clause: "2"
        title: Two
        summary: The second clause.
        rules:
          t.c: {title: C, check: true, formula: t.b / 2}
"""
TABLE = "from [m],to [m],y\n0,1,1\n>1,5,2\n"


def amended(folder, old="", new="", table=TABLE):
    folder.edition("1", 2000, FIRST, tables={"t.csv": TABLE})
    assert old in FIRST
    text = FIRST.replace(old, new).replace("        title: ", "        change: replace\n        title: ")
    folder.edition("2", 2010, text, extra="amends: 1", tables={"t.csv": table})
    return normverk.load(folder.root)


def test_reformatting_is_no_change(folder):
    rule = "t.a: {title: A, unit: kN/m^2, formula: 0.5 * (x + 1), empirical: true, valid: [{when: x < 9, reason: R}]}"
    same = (
        "t.a: {valid: [{reason: R, when: x<9.0}], formula: (.50*((x)+1)), unit: kN/m², empirical: true, title: A} # ok"
    )
    assert not amended(folder, rule, same, "y;from [m];to [m]\r\n1,0;0;1\r\n2,00;>1;5\r\n").diff("demo", 1, 2)


@pytest.mark.parametrize(
    ("old", "new", "what", "after"),
    [
        ("0.5 * (x + 1)", "0.5 * x + 1", "formula", "0.5 * x + 1"),
        ("x < 9", "x <= 9", "validity", "x <= 9: R"),
        ("kN/m^2", "N/m^2", "unit", "N/m^2"),
        ("title: A,", "title: A, force: advice,", "force", "advice"),
        ("title: A,", "title: A, reading: {status: uncertain, reason: Smudged},", "reading", "uncertain: Smudged"),
    ],
)
def test_a_rule_differs(folder, old, new, what, after):
    (clause,) = amended(folder, old, new).diff("demo", 1, 2).clauses
    (difference,) = clause["details"][0]["differences"]
    assert (clause["rules"], difference["what"], difference["new"]) == (["t.a"], what, after)


def test_cells_rows_and_limits_and_what_uses_them(folder):
    diff = amended(folder, table="from [m],to [m],y\n0,1,1.5\n>1,4,2\n>4,6,3\n").diff("demo", 1, 2).to_dict()
    (clause,) = diff["clauses"]
    assert [(row["old"], row["new"]) for row in clause["tables"][0]["rows"]] == [
        (["0", "1", "1"], ["0", "1", "1.5"]),
        ([">1", "5", "2"], [">1", "4", "2"]),
        (None, [">4", "6", "3"]),
    ]
    assert [(each["name"], each["through"]) for each in diff["affected"]] == [("t.c", ["t.b"])]


def test_a_changed_default_affects_its_users(folder):
    diff = amended(folder, "min: 0", "default: 1, min: 0").diff("demo", 1, 2)
    assert (bool(diff), diff.clauses, diff.rules) == (True, [], ["t.a", "t.b", "t.c"])


def test_added_and_repealed(folder):
    folder.edition("1", 2000, FIRST, tables={"t.csv": TABLE})
    folder.edition(
        "2", 2010, "clauses: [{clause: 2, change: repeal}, {clause: 3, title: T, summary: S}]", extra="amends: 1"
    )
    assert changes(normverk.load(folder.root).diff("demo", 2005, 2015)) == {"2": "repealed", "3": "added"}


def test_an_annex_against_its_base_lists_its_choices(cli):
    clauses = {each["clause"]: each for each in cli("diff", "vvfs2004", "--base", "--json").json["clauses"]}
    assert {each["change"] for each in clauses.values()} == {"chosen"}
    (cap,) = (each for each in clauses["4:9"]["details"] if each["change"] == "changed")
    assert (cap["old"][0]["text"], cap["new"][0]["text"]) == ("2", "1.6")
    earlier = cli("diff", "vvfs2004", "--base", "--edition", "2004:43", "--json").json["clauses"]
    assert {each["clause"]: each["change"] for each in earlier}["4:9"] == "not_held"


def test_cases_from_a_case_file(cli, tmp_path):
    case = tmp_path / "case.yaml"
    case.write_text("code: hb184\ninputs: {clearance: 5.0}\nresults: [collision.superstructure_load, ice.minimum_load]")
    knife, ice = cli("diff", "hb184", "1995", "2001-1", "--cases", case, "--json").json["cases"]
    assert (knife["old"]["value"], knife["new"]["value"], knife["percent"]) == pytest.approx((200, 350, 75))
    assert (ice["old"]["error"]["kind"], ice["new"]["value"]) == ("not_in_source", 200)


def test_cases_from_a_table_come_largest_first(library, tmp_path):
    table = tmp_path / "bridges.csv"
    table.write_text("Bru;Fri høyde [cm]\nA;460\nB;500\nC;x\nD;550\nE;480\n", encoding="cp1252")
    rows = library.diff("hb184", "1995", "2001-1", cases=table, columns={"clearance": "Fri høyde"}).cases
    assert [(row["case"], row["percent"]) for row in rows] == [
        ("D", None),
        ("B", pytest.approx(75)),
        ("E", pytest.approx(12.5)),
        ("A", 0),
        ("C", None),
    ]
    assert rows[-1]["new"]["error"]["kind"] == "invalid_input"


def test_a_verdict_flips(folder):
    library = amended(folder, table=TABLE.replace(",2", ",2.5"))
    (row,) = library.diff("demo", 1, 2, cases={"code": "demo", "inputs": {"x": 3}, "results": ["t.c"]}).cases
    assert (row["flips"], row["old"]["passed"], row["percent"]) == (True, True, 25)


def test_a_bare_number_is_refused_where_its_unit_changed(folder):
    text = "inputs: {x: {title: X, unit: %s}}\n"
    text += "clauses: [{clause: 1, %s title: T, summary: S, rules: {t.r: {title: R, unit: %s, formula: x}}}]"
    folder.edition("1", 2000, text % ("m", "", "m"))
    library = normverk.load(folder.edition("2", 2010, text % ("mm", "change: replace,", "mm"), extra="amends: 1").root)
    rows = [
        library.diff("demo", 1, 2, cases={"code": "demo", "inputs": {"x": x}, "results": ["t.r"]}).cases[0]
        for x in (2, "2 m")
    ]
    assert "Give it with its unit" in rows[0]["new"]["error"]["message"]
    assert rows[1]["percent"] == 0


def test_the_page_is_self_contained_plots_and_keeps_text_as_text(folder, cli, tmp_path):
    amended(folder, "The first clause.", "<script>alert(1)</script>", TABLE.replace(",2", ",3"))
    assert cli("diff", "demo", 1, 2, "--rules", folder.root, "--html", tmp_path / "d.html").exit == 0
    page = (tmp_path / "d.html").read_text(encoding="utf-8")
    assert (page.count("<svg"), "&lt;script&gt;" in page) == (2, True)
    assert not re.search("<script|<link|https?:", page)


@pytest.mark.parametrize(
    ("arguments", "kind"),
    [
        ("hb184 1995", "invalid_input"),
        ("hb184 1995 1998", "ambiguous_date"),
        ("hb184 1995 newest", "unknown_name"),
        ("hb184 --base", "invalid_input"),
        ("hb184 1995 2001-1 --cases nowhere.csv", "invalid_input"),
    ],
)
def test_errors(cli, arguments, kind):
    assert cli("diff", *arguments.split(), "--json").json["error"]["kind"] == kind


STEP = st.tuples(st.sampled_from("123"), st.sampled_from(["replace", "amend", "repeal"]), st.integers(1, 3))


@settings(max_examples=30)
@given(st.lists(STEP, min_size=2, max_size=5))
def test_a_later_edition_never_changes_an_earlier_answer(tmp_path_factory, steps):
    folder, held, before = RuleFolder(tmp_path_factory.mktemp("history")), set(), {}

    def answer(code, name):
        try:
            return code.evaluate(name).value
        except (normverk.NotInForce, normverk.UnknownName):
            return None

    for number, (clause, change, value) in enumerate(steps):
        change = change if clause in held else "add"
        (held.discard if change == "repeal" else held.add)(clause)
        body = f", title: T, summary: S, rules: {{c{clause}.r{value % 2}: {{title: R, value: {value}}}}}"
        entry = f"clauses: [{{clause: {clause}, change: {change}{body * (change != 'repeal')}}}]"
        folder.edition(f"e{number}", f"{2000 + number}-01-01", entry, extra=f"amends: e{number - 1}" * bool(number))
        library = normverk.load(folder.root)
        names = [f"c{clause}.r{rule}" for clause in "123" for rule in "01"]
        now = {
            year: [answer(library.code("demo", on=year), name) for name in names] for year in range(2000, 2001 + number)
        }
        assert {year: now[year] for year in before} == before
        assert not library.diff("demo", f"e{number}", f"e{number}")
        before = now
