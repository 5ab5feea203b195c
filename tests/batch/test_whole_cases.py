"""A whole case for every row. The deck's load is 12 kN/m for each metre of width, or 10 before April 2005."""

import csv
import json
import shutil
import subprocess
import sys
from functools import partial
from pathlib import Path

import pandas as pd
import pyarrow.parquet as pq
import pytest
import yaml
from pytest import approx

import normverk
from normverk.batch import case_evaluator

FROZEN = Path(__file__).parents[1] / "frozen/batch-2"
CASE = """
format: 2
code: deck
inputs: {width: 2 m}
formulas:
  length: {value: 10 m}
  capacity: {value: 500 kN*m}
  utilisation: {formula: girder.moment_max / capacity, check: true}
analyses:
  girder:
    show: [moment_max]
    beam: {spans: [{from: length}], loads: [{name: Deck, kind: permanent, uniform: {from: deck.load}}]}
results: [deck.load]
"""
TABLE = "id,Width [mm],length,built\na,1000,8,2003\nb,3000,12,2010\n"


@pytest.fixture(scope="module")
def decks(deck_rules):
    return normverk.load(deck_rules)


@pytest.fixture
def run(cli, tmp_path, deck_rules):
    def run(*options, table=TABLE, case=CASE, out="out.csv"):
        (tmp_path / "case.yaml").write_text(case, encoding="utf-8")
        (tmp_path / "in.csv").write_text(table, encoding="utf-8")
        files = [tmp_path / "case.yaml", tmp_path / "in.csv", *(["-o", tmp_path / out] if out else [])]
        ran = cli("batch", *files, *options, "--rules", deck_rules)
        if (tmp_path / "out.csv").exists():
            ran.rows = list(csv.DictReader((tmp_path / "out.csv").read_text("utf-8").splitlines()))
        return ran

    return run


@pytest.fixture
def frame(decks):
    def frame(columns, changes=(), **options):
        case = yaml.safe_load(CASE) | dict(changes)
        return normverk.run_inventory(case, pd.DataFrame(columns), library=decks, **options)

    return frame


def beam(**request):
    loads = [{"name": "Deck", "kind": "permanent", "uniform": 8}]
    return {"formulas": {}, "inputs": {}, "results": [], "analyses": {"girder": {"beam": {"loads": loads} | request}}}


def test_each_row_has_its_values_edition_and_verdict(run):
    ran = run("--date-column", "built", "--shared", "capacity")
    assert [list(row.values())[4:] for row in ran.rows] == [
        ["80", "10", "0.16", "true", "1", "", ""],
        ["648", "36", "1.296", "false", "2", "", ""],
    ]
    assert list(ran.rows[0])[4:8] == ["girder.moment_max", "deck.load", "utilisation", "passed"]
    assert (ran.exit, "utilisation: 2 rows answered, FAILS in 1 row." in ran.out) == (1, True)


def test_a_row_has_its_own_error_and_no_verdict(frame):
    found = frame(
        {"width": [1, -1, 1, 1, 1], "length": [8, 8, -8, "x", 8], "built": [2010] * 4 + [1990]}, date_column="built"
    )
    assert [error and error.split(":")[0] for error in found.error] == [None, *["invalid_input"] * 3, "not_in_force"]
    assert found.passed.isna().tolist() == [False, True, True, True, True]
    assert found["deck.load"][2] == 12  # It does not need the beam.


@pytest.mark.parametrize("header", ["lenght", "Spännvidd"])
def test_a_misspelt_or_missing_column_warns_in_every_row(run, header):
    ran = run(table=TABLE.replace("length", header))
    assert all("the case's own: length = 10 m; capacity = 500 kN*m" in row["warnings"] for row in ran.rows)
    assert ("--column length=" in ran.out, "length = 10 m" in ran.out) == (header == "lenght", True)
    assert [
        row["warnings"]
        for row in run("--column", f"length={header}", "capacity=0.9 MN*m", table=TABLE.replace("length", header)).rows
    ] == ["", ""]


def test_a_blank_cell_never_takes_the_value_of_the_case(frame):
    columns = {"width": [None, 1, 1], "length": [8, None, 8], "heavy": [True, True, None]}
    found = frame(columns, {"inputs": {"width": 2, "heavy": True}}, shared="capacity")
    assert [error and error[:13] for error in found.error] == ["missing_input"] * 3
    # This case does not state heavy, so a blank takes its default.
    assert frame(columns, inputs={"length": "4 m"})["girder.moment_max"][1:].tolist() == approx([48, 96])


def test_the_summary_names_a_column_that_no_row_has_read(run):
    case = CASE.replace("formulas:", "formulas:\n  tilt: {formula: deck.slope if length > 99 m else 0 %}")
    ran = run(table="length,slope,heavy\n8,2,no\n", case=case)
    assert ("'slope' gives slope, which no row has read" in ran.out, "'heavy' gives" in ran.out) == (True, False)


def test_a_column_that_is_passed_over_for_a_shared_value_warns(frame):
    found = frame({"width": [1], "length": [8]}, shared=["length", "capacity"])
    assert (found["girder.moment_max"][0], "'length' is not read" in found.warnings[0]) == (approx(150), True)


def test_a_plain_number_far_from_that_of_the_case_is_doubted(frame):
    found = frame({"capacity": [400, 0.4, "0.4 kN*m"]}, shared=["width", "length"])
    assert [bool(text and "is read in kN*m" in text) for text in found.warnings] == [False, True, False]
    assert "width is read in m" in frame({"width": [2000]}).warnings[0]


def test_spans_in_a_request_follow_their_column(frame):
    found = frame({"spans": ["10", "2x10", None], "stiffness": 5}, beam(spans=[20, 20], stiffness=1e5))
    assert found["girder.moment_max"][:2].tolist() == approx([100, 9 / 128 * 800])
    assert found["girder.span_2_moment_max"].isna().tolist() == [True, False, True]
    assert found.error[2].startswith("missing_input")
    assert "'stiffness' is not read" in found.warnings[0]


def test_spans_under_a_code_that_has_no_such_input():
    found = normverk.run_inventory(
        beam(spans="5+5", girders=[-1, 1], girder=1) | {"code": "b6"}, pd.DataFrame({"spans": [10]})
    )
    assert found["girder.moment_max"][0] == approx(100)


def test_a_case_that_runs_only_with_the_table(frame):
    assert frame({"spans": ["-1", "10"]}, beam() | {"inputs": {"spans": None}})["girder.moment_max"][1] == approx(100)


def test_a_shown_result_that_a_row_lacks_is_its_error(frame):
    case = beam(spans=[5, 5])
    case["analyses"]["girder"]["show"] = ["moment_max", "span_2_moment_max"]
    found = frame({"spans": ["10"]}, case).iloc[0]
    assert (found["girder.moment_max"], found.error[:12]) == (approx(100), "unknown_name")


def test_items_own_text_and_inputs_that_nothing_reads(frame):
    items = {"Light": {}, "Heavy": {"inputs": {"heavy": True}}}
    formulas = {"road": "main", "toll": {"formula": "2 if road == 'main' else 1"}}
    case = {
        "items": items,
        "formulas": formulas,
        "analyses": {},
        "results": ["deck.load", "toll"],
        "inputs": {"slope": 1},
    }
    found = frame({"width": [1, 2], "road": ["main", "side"], "slope": 3}, case, shared="heavy")
    assert found[["Light: deck.load", "Heavy: deck.load", "Heavy: toll"]].to_numpy().tolist() == [
        [12, 24, 2],
        [24, 48, 1],
    ]
    assert found.warnings.tolist() == [None, None]


@pytest.mark.parametrize(
    ("options", "changes", "message"),
    [
        (["--column", "lenght=length"], {}, "Did you mean length?"),
        (["--shared", "capasity"], {}, "Did you mean capacity?"),
        (["utilisation=0.5"], {}, "works out utilisation itself"),
        (["--rule", "deck.load"], {}, "names its own results"),
        (["--date-column", "built", "--on", "2010"], {}, "only one of them"),
        (["--workers", "0"], {}, "whole number from 1"),
        ([], {"table": "id,bredde\na,1\n"}, "all rows would be alike"),
        ([], {"case": CASE + "items: {A: {}, B: {inputs: {width: 3}}}"}, "give width different values"),
        ([], {"case": CASE.replace("[deck.load]", "[deck.lod]")}, "Did you mean deck.load"),
    ],
)
def test_a_fault_of_the_whole_run_writes_nothing(run, tmp_path, options, changes, message):
    ran = run(*options, **changes)
    assert (ran.exit, message in ran.err) == (2, True), ran.err
    assert not list(tmp_path.glob("*out.csv*"))


def test_one_row_is_explained_and_gets_a_sheet_that_replays(run, tmp_path, decks):
    ran = run("--explain-row", 2, "--date-column", "built", out=None)
    assert (ran.exit, "Row 2, b (" in ran.out, "1.296" in ran.out) == (1, True, True)
    row = normverk.run_inventory_row(tmp_path / "case.yaml", tmp_path / "in.csv", 1, library=decks, date_column="built")
    row.write(tmp_path / "row")
    assert (row["girder.moment_max"].value, row.record["case"]["inputs"]["width"]["source"]) == (approx(80), "Row 1")
    assert normverk.replay(tmp_path / "row", decks).passed


def test_parts_of_a_table_leave_no_seams(run, monkeypatch):
    table = TABLE + "c,1,2,3,4,5\nd,2000,,2010\ne,2000,5,2010\n"
    whole = run(table=table).rows
    monkeypatch.setattr(case_evaluator, "_ROWS_HELD", 2)
    assert run(table=table).rows == whole
    assert [bool(row["error"]) for row in whole] == [False, False, True, True, False]


@pytest.mark.parametrize("out", ["out.csv", "out.xlsx", "out.parquet"])
def test_a_run_replays_with_and_without_its_library(run, tmp_path, decks, out):
    run(
        "--date-column",
        "built",
        "length=3",
        table=TABLE + "c,,4,2010\nd,1000,,2010\n",
        case=CASE + "caveat: Only this.",
        out=out,
    )
    found = [normverk.replay(tmp_path / f"{out}.record.json", library) for library in (decks, None)]
    assert [(each.intact, each.recomputes, each.same_today) for each in found] == [
        (True, True, True),
        (True, True, None),
    ]


def test_a_changed_output_or_rule_is_found(run, tmp_path, deck_rules, decks):
    run()
    amendment = shutil.copytree(deck_rules, tmp_path / "today") / "rules/deck/2/rules.yaml"
    amendment.write_text(amendment.read_text().replace("value: 12", "value: 15"))
    found = normverk.replay(record := tmp_path / "out.csv.record.json", normverk.load(tmp_path / "today"))
    assert (found.recomputes, found.same_today, found.moved[0]["percent"]) == (True, False, approx(25))
    (tmp_path / "out.csv").write_text((tmp_path / "out.csv").read_text().replace("false", "true"))
    found = normverk.replay(record, decks)
    assert (found.intact, found.recomputes) == (False, False)


def test_the_frozen_record_of_format_2():
    record = FROZEN / "girders.csv.record.json"
    found = normverk.replay(record)
    assert (json.loads(record.read_text("utf-8"))["format"], found.intact, found.recomputes) == (2, True, True)


def test_dask_partitions_save_as_parquet(decks, tmp_path):
    dataframe = pytest.importorskip("dask.dataframe")
    table = dataframe.from_pandas(pd.DataFrame({"width": [9, 9, -1, -1, 1, 2], "length": 8}), npartitions=3)
    found = table[table.width < 9].map_partitions(partial(normverk.run_inventory, yaml.safe_load(CASE), library=decks))
    found.to_parquet(tmp_path, compute_kwargs={"scheduler": "sync"})
    saved = pq.read_table(tmp_path).to_pydict()
    assert (saved["girder.moment_max"], saved["passed"]) == ([None, None, 96, 192], [None, None, True, True])


SCRIPT = """
import sys, pandas, normverk
from normverk.batch import case_work, workers
print("started")
workers.ALONE_SECONDS = 0
rows_here, call = [], case_work.RowRunner.__call__
case_work.RowRunner.__call__ = lambda *given: rows_here.append(1) or call(*given)
table = pandas.DataFrame({"width": [*range(1, 40), -1], "length": 2})
found = normverk.run_inventory(sys.argv[1], table, library=normverk.load(sys.argv[2]), workers=2)
print(len(rows_here), found["girder.moment_max"][:-1].round(6).tolist(), found.error[39][:13])
"""


def test_workers_need_no_main_guard(tmp_path, deck_rules):
    (tmp_path / "case.yaml").write_text(CASE)
    (tmp_path / "script.py").write_text(SCRIPT)
    command = [sys.executable, tmp_path / "script.py", tmp_path / "case.yaml", deck_rules]
    ran = subprocess.run(command, capture_output=True, text=True, check=False)
    assert (ran.stdout, ran.stderr) == (f"started\n2 {[6.0 * width for width in range(1, 40)]} invalid_input\n", "")
