"""The command, the table of factors, case files, and sets of a user's own."""

from pathlib import Path

import openpyxl
import pandas as pd
import pytest

import normverk

EXAMPLES = Path(__file__).parents[2] / "examples" / "combinations"
COMMAND = ("combine", "vvfs2004", EXAMPLES / "actions.csv", "safety_class=2")


def test_json(cli):
    answer = cli(*COMMAND, "--set", "b", "--json").json
    assert (answer["code"], answer["edition"], answer["set"]) == ("vvfs2004", "2007:197", "B")
    largest = answer["effects"]["effect"]["max"]
    assert (largest["value"], largest["expression"], largest["leading"]) == (1773.79, "6.10b", "traffic")
    factors = {"self-weight": 1.093365, "counterweight": 1, "traffic": 1.365, "wind": 0.4095, "cooling": 0}
    assert largest["factors"] == factors


def test_text_and_steps(cli):
    run = cli(*COMMAND, "--set", "B", "--explain")
    assert run.exit == 0
    for words in ("effect_min = 617.527", "leading action cooling", "0.91 × 1.5 × 0.3 = 0.4095", "clause 1:11"):
        assert words in run.out


@pytest.mark.parametrize(
    ("words", "kind", "message"),
    [
        ((), "missing_input", "has A, B, C, accidental, characteristic, frequent, quasi-permanent"),
        (("--set", "frequnt"), "unknown_name", "Did you mean frequent"),
        (("--set", "B", "--governing"), "invalid_input", "goes with --factors"),
        (("--set", "B", "--factors", "factors.doc"), "invalid_input", ".xlsx"),
        (("--set", "B", "factor.b_variable=1e9"), "invalid_input", "a factor lies from 0"),
    ],
)
def test_errors(cli, words, kind, message):
    run = cli(*COMMAND, *words, "--json")
    assert (run.exit, run.json["error"]["kind"]) == (2, kind)
    assert message in run.json["error"]["message"]


def test_the_actions_are_not_overwritten(cli, tmp_path):
    path = tmp_path / "a.csv"
    path.write_text("name,kind,M\nG,permanent,1\n")
    assert cli("combine", "eurocode", path, "--set", "A", "--factors", path).exit == 2
    assert path.read_text() == "name,kind,M\nG,permanent,1\n"


def test_the_table_of_factors_in_full(library):
    rows = [
        {"name": "G", "kind": "permanent", "M": 1},
        {"name": "Q", "kind": "variable", "psi_0": 0.5, "M": 1},
        {"name": "W", "kind": "variable", "psi_0": 0.2, "M": 1},
    ]
    table = normverk.combine(library.code("eurocode"), rows, "A").factors()
    variable = [(0, 0), (1.5, 0), (1.5, 0.3), (0, 1.5), (0.75, 1.5)]
    assert sorted(table[["G", "Q", "W"]].itertuples(index=False)) == sorted(
        (permanent, *pair) for permanent in (1.05, 0.95) for pair in variable
    )


@pytest.mark.parametrize("name", ["A", "B", "accidental", "frequent", "quasi-permanent"])
def test_the_table_of_factors_spans_the_extremes_and_heeds_the_exclusions(library, name):
    actions = pd.read_csv(EXAMPLES / "road-bridge.csv", index_col="name")
    combined = normverk.combine(library.code("vvfs2004"), actions, name, {"safety_class": 2, "municipality": "Umeå"})
    for table in (combined.factors(), combined.factors(governing=True)):
        factors = table[actions.index]
        moments = factors @ actions["M [kN*m]"]
        assert (moments.max(), moments.min()) == pytest.approx((combined["M_max"].value, combined["M_min"].value))
        assert not factors.duplicated().any()
        for first, second in [("snow", "tandem"), ("warming", "cooling"), ("single axle", "lane load")]:
            assert not (factors[first] * factors[second]).any()


def test_too_many_combinations_write_nothing(cli, tmp_path):
    path, out = tmp_path / "a.csv", tmp_path / "factors.csv"
    path.write_text("name,kind,psi_0,M\n" + "".join(f"Q{n},variable,0.5,{n + 1}\n" for n in range(40)))
    run = cli("combine", "eurocode", path, "--set", "A", "--factors", out)
    assert (run.exit, out.exists()) == (2, False)
    assert "more than 10,000" in run.err
    assert cli("combine", "eurocode", path, "--set", "A", "--factors", out, "--governing").exit == 0
    assert pd.read_csv(out)["leading"].tolist() == ["Q39"]


def test_names_stay_text(library, tmp_path):
    rows = [{"name": "=1+1", "kind": "permanent", "<i>M": 1}, {"name": "<b>Q", "kind": "variable", "<i>M": 1}]
    combined = normverk.combine(library.code("eurocode"), rows, "characteristic")
    combined.write_factors(tmp_path / "f.csv")
    combined.write_factors(tmp_path / "f.xlsx")
    assert (tmp_path / "f.csv").read_text().splitlines()[0] == "combination,expression,leading,'=1+1,<b>Q"
    cell = openpyxl.load_workbook(tmp_path / "f.xlsx").active["D1"]
    assert (cell.value, cell.data_type) == ("=1+1", "s")
    page = combined._repr_html_()
    assert "&lt;b&gt;Q" in page
    assert "<b>Q" not in page
    assert "<i>M" not in page


def test_a_case_has_a_sheet_and_replays(cli, tmp_path):
    run = normverk.run_case(EXAMPLES / "road-bridge.yaml", out=tmp_path)
    assert run["uls.M_max"].value == pytest.approx(0.89 * 1.35 * 4850 - 3100 + 1.5 * (3485 + 0.6 * 480))
    assert run["sls.M_max"].value == pytest.approx(1750 + 0.75 * 2540 + 0.4 * 945 + 0.5 * 480)
    assert "leading action gr1a" in run.sheet()
    assert cli("replay", tmp_path / "record.json").exit == 0


OWN = """
actions.categories:
  title: Categories
  procedure: combination
  definition:
    input: load
    exclusions: [{of: [crane], with: [%s], reason: Cranes stop in a storm.}]
combination.storm:
  title: Storm
  procedure: combination
  definition:
    categories: {rule: actions.categories}
    expressions: [{name: S, permanent: {unfavourable: 1.2, favourable: 0.8}, variable: %s}]
"""
LOAD = "load: {title: Load, choices: [crane, wind]}"
ROWS = [
    {"name": "G", "kind": "permanent", "M": 10},
    {"name": "C", "kind": "variable", "category": "crane", "M": 5},
    {"name": "W", "kind": "variable", "category": "wind", "M": 4},
]


def test_a_set_of_ones_own_replays_without_its_rules(folder, cli, tmp_path):
    folder.rules(OWN % ("wind", 2), LOAD)
    case = {"code": "demo", "analyses": {"uls": {"combine": {"set": "storm", "actions": ROWS}}}}
    run = normverk.run_case(case, normverk.load(folder.root), out=tmp_path / "out")
    assert (run["uls.M_max"].value, run["uls.M_min"].value) == (22, 8)
    assert cli("replay", tmp_path / "out" / "record.json").exit == 0


def test_a_misspelt_exclusion_is_refused(folder):
    with pytest.raises(normverk.InvalidRules, match="Did you mean wind"):
        normverk.combine(folder.rules(OWN % ("wnd", 2), LOAD).load(), ROWS, "storm")


def test_check_finds_a_bad_factor(folder):
    (fault,) = folder.rules(OWN % ("wind", "psi_3"), LOAD).faults()
    assert "psi_0, psi_1, psi_2" in fault


def test_a_definition_that_does_not_say_what_is_free_nets_a_source_and_warns(folder):
    rows = [row | {"source": "storm", "category": "wind"} for row in (ROWS[1], ROWS[2] | {"M": -4})]
    combined = normverk.combine(folder.rules(OWN % ("wind", 2), LOAD).load(), rows, "storm")
    assert combined["M_max"].value == 2 * (5 - 4)
    assert "'W' counts where it is favourable" in combined.warnings[0].message


def test_parts_of_one_action_without_a_source_warn(folder):
    rules = (OWN % ("wind", 2)).replace("exclusions: [{of: [crane], with: [wind]", "one_action: [{of: [crane, wind]")
    (warning,) = normverk.combine(folder.rules(rules, LOAD).load(), ROWS, "storm").warnings
    assert "'C' and 'W' are combined as separate actions" in warning.message
