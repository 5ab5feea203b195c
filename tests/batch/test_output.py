import json
import sys
import threading
from datetime import datetime
from pathlib import Path

import openpyxl
import pandas as pd
import pytest

import normverk
from normverk import files
from normverk.batch.cases import read_cases
from normverk.batch.rows import RowEvaluator
from normverk.cli import progress
from normverk.tabular.writers import to_workbook

EXAMPLES = Path(__file__).parents[2] / "examples/inventory"
EVERY_TYPE = ("deck.fits", "deck.lanes", "deck.kind", "deck.spans")


def test_the_example_inventory(cli, tmp_path):
    rule = "collision.superstructure_load"
    options = ("--rule", rule, "--date-column", "BYGGEÅR", "--column", "clearance=Fri høyde", "--json")
    ran = cli("batch", "hb184", EXAMPLES / "bridges.csv", *options, "-o", tmp_path / "loads.xlsx")
    assert (ran.exit, ran.json["rows"], ran.json["refused"]) == (1, 9, 4)
    assert [(each["kind"], each["first_row"]) for each in ran.json["errors"]] == [
        ("invalid_input", 6),
        ("not_in_force", 7),
        ("ambiguous_date", 8),
        ("missing_input", 9),
    ]
    found = pd.read_excel(tmp_path / "loads.xlsx", engine="openpyxl", dtype={"Nr": str, "edition": str})
    # 500 kN up to 4.70 m, and nothing from 5.70 m; before 2001, from 5.20 m.
    assert found[rule].tolist()[:5] == pytest.approx([500, 200, 350, 0, 375])
    assert found.edition.tolist()[:3] == ["2001-1", "1995", "2001-1"]
    assert found.Nr[0] == "0101"


def test_a_text_file_keeps_its_cells_and_its_dialect(batch):
    ran = batch('Nr;width ;;note\n007;0,125;;"a;""b""\nc"\n008;1.50 m;x; \n')
    assert ran.output.read_text(encoding="utf-8").split("\n")[:3] == [
        "Nr;width ;;note;deck.load;edition;warnings;error",
        '007;0,125;;"a;""b""',
        'c";1,5;2;;',
    ]
    assert ran.rows[1]["note"] == " "


def test_one_rule_fails_without_the_others(batch):
    rows = batch("width,spans\n6,20+30\n2,\n", *EVERY_TYPE).rows
    assert [[row[rule] for rule in ("deck.load", *EVERY_TYPE)] for row in rows] == [
        ["72", "false", "2", "wide", "[20, 30]"],
        ["24", "true", "0", "narrow", ""],
    ]
    assert [row["error"][:25] for row in rows] == ["", "missing_input: deck.spans"]


def test_a_failing_check_is_a_finding(batch):
    ran = batch("width\n6\n2\n", rule="deck.fits")
    assert (ran.exit, "2 rows answered, FAILS in 1 row" in ran.out) == (1, True)
    assert batch("width\n2\n", rule="deck.fits").exit == 0


@pytest.mark.parametrize("ending", ["csv", "tsv", "xlsx", "parquet"])
@pytest.mark.parametrize("table", ["width,spans\n", "id,width,spans\n01,6,20+30\n02,x,\n03,1.1,\n"])
def test_every_format_is_written_read_again_and_replayed(batch, cli, deck_rules, ending, table):
    first = batch(table, *EVERY_TYPE, out=f"first.{ending}")
    assert cli("replay", f"{first.output}.record.json", "--rules", deck_rules).exit == 0
    again = batch(first.output, "--edition", "1")
    assert again.values() == ([60, "invalid_input", 11] if "01" in table else [])
    assert [(row["id"], row["edition (original)"]) for row in again.rows[:1]] in ([("01", "2")], [])
    assert "deck.load is taken as an earlier result" in again.out


def test_text_never_becomes_a_formula(batch):
    table = "=id,width\n=1+1,1\n@SUM(A1),1\n#N/A,1\n-5,1\na\x01_x0041_,1\n"
    cells = [row[0] for row in openpyxl.load_workbook(batch(table, out="out.xlsx").output).active.rows]
    assert [cell.value for cell in cells[:5]] == ["=id", "=1+1", "@SUM(A1)", "#N/A", "-5"]
    assert {cell.data_type for cell in cells} == {"s"}
    ran = batch(table)
    assert [row["'=id"] for row in ran.rows[:4]] == ["'=1+1", "'@SUM(A1)", "#N/A", "-5"]
    assert "apostrophe" in ran.out


def test_a_workbook_keeps_its_types_and_number_formats(batch, tmp_path):
    book = openpyxl.Workbook()
    for row in [["Nr", "width", "seen", "mixed"], [301, 1.234, datetime(2003, 6, 1), 1], [12, 2, None, "x"]]:
        book.active.append(row)
    book.active["A2"].number_format = book.active["A3"].number_format = "0000"
    book.save(file := tmp_path / "in.xlsx")
    row = openpyxl.load_workbook(batch(file, out="out.xlsx").output).active[2]
    assert [cell.value for cell in row[:5]] == [301, 1.234, datetime(2003, 6, 1), 1, pytest.approx(14.808)]
    assert row[0].number_format == "0000"
    assert list(batch(file).rows[0].values())[:4] == ["0301", "1.234", "2003-06-01", "1"]
    assert pd.read_parquet(batch(file, out="out.parquet").output).iloc[0].tolist()[:4] == [
        "0301",
        1.234,
        datetime(2003, 6, 1),
        "1",
    ]


def test_parquet_keeps_its_types_and_index(batch, tmp_path):
    frame = pd.DataFrame({"width": [1, 2], "built": pd.to_datetime(["2003-06-01 12:00", None], utc=True)}, ["a", "b"])
    frame.assign(heavy=pd.Categorical(["ja", "nei"])).to_parquet(file := tmp_path / "in.parquet")
    found = pd.read_parquet(batch(file, "--date-column", "built", out="out.parquet").output)
    pd.testing.assert_frame_equal(found[list(frame)], frame)
    assert (found["deck.load"]["a"], found.error["b"][:13]) == (20, "missing_input")
    assert batch(file, out="out.xlsx").exit == batch(file).exit == 0


def test_output_is_whole_or_not_at_all(batch, tmp_path, monkeypatch):
    earlier = batch("width\n1\n", out="out.xlsx").output.read_bytes()
    monkeypatch.setattr(to_workbook, "MAX_ROWS", 2)
    assert "A workbook holds at most 2 rows" in batch("width\n1\n2\n", out="out.xlsx").err
    assert (tmp_path / "out.xlsx").read_bytes() == earlier
    assert sorted(path.name for path in tmp_path.iterdir()) == ["in.csv", "out.xlsx", "out.xlsx.record.json"]
    assert "is the input" in batch("width\n1\n", out="in.csv").err
    assert "End it in .csv" in batch("width\n1\n", out="out.xls").err


def test_a_row_is_explained(cli, batch, tmp_path, deck_rules):
    table, options = "name,width [mm],year\nFirst,1000,9999\n\nSecond,1500,2003\n", ("--date-column", "year")
    ran = batch(table, *options, "--explain-row", 2)
    assert "Row 2, Second" in ran.out and "in.csv:4" in ran.out and "deck.load = 15 kN/m" in ran.out
    assert "Row 1\nError (invalid_input): year: 9999" in batch(table, *options, "--explain-row", 1).out
    alone = ("batch", "deck", tmp_path / "in.csv", "--rule", "deck.load", "--rules", deck_rules, "--explain-row")
    assert cli(*alone, 1, "--json").json["results"]["deck.load"]["value"] == 12
    assert "There is no row 3" in cli(*alone, 3).err


def test_progress_shows_only_on_a_terminal(batch, monkeypatch):
    monkeypatch.setattr(progress, "_QUIET_SECONDS", 0)
    assert not batch("width\n1\n").err
    monkeypatch.setattr(sys.stderr, "isatty", lambda: True)
    monkeypatch.setenv("TERM", "xterm")
    shown = batch("width\n1\n").err
    assert "Evaluating" in shown and "2 of 2" in shown


def test_run_batch_from_python(deck_rules, tmp_path):
    (file := tmp_path / "in.csv").write_text("id\na\n")
    library = normverk.load(deck_rules)
    run = normverk.run_batch(library.code("deck"), "deck.spans", file, tmp_path / "out.csv", inputs={"spans": (1, 2)})
    assert (run.rows, run.passed, json.loads(run.record_path.read_bytes())) == (1, True, run.record)
    assert normverk.replay(run.record_path, library).passed


def test_rows_as_cases(deck_rules, tmp_path):
    (file := tmp_path / "in.csv").write_text("Nr;Name;B [mm];hevy\n1;North;1500;\n2;;-1;\n")
    books = normverk.load(deck_rules).code("deck").history.books
    table = read_cases(file, books, ["deck.load"], columns={"width": "B"})
    assert [(case.label, case.line) for case in table.cases] == [("North", 2), ("row 2", 3)]
    assert table.cases[0].inputs(books[0]) == {"width": 1.5}
    assert (table.columns, [each.kind for each in table.warnings]) == ({"width": "B [mm]"}, ["column"])
    with pytest.raises(normverk.InvalidInput, match="above 0"):
        table.cases[1].inputs(books[1])


def test_text_stays_text_whatever_its_sign_and_a_number_stays_a_number(batch):
    texts = ["+1+1", "-A1", "@A1", "+B2*2", "=1", "- se merknad", " =1", "+47 22 33 44 55", "-5 %x", "-1-2"]
    numbers = ["-5", "-1,5", "-1 500,5", "+2.5", "-1e-3", "-5 %", "-", "a-b"]
    ran = batch("id;width\n" + "".join(f"{cell};1\n" for cell in (*texts, *numbers)))
    assert [row["id"] for row in ran.rows] == [*(f"'{text}" for text in texts), *numbers]


def test_a_guarded_cell_reads_as_before(batch):
    first = batch("id,width\na,+150 cm\n", out="first.csv")
    assert (first.rows[0]["width"], batch(first.output).values()) == ("'+150 cm", [18])


def test_a_table_too_long_for_a_workbook_is_refused_before_the_work(batch, monkeypatch):
    monkeypatch.setattr(to_workbook, "MAX_ROWS", 3)
    assert batch("Title\n\nwidth\n1\n\n2\n", out="fits.xlsx").exit == 0
    monkeypatch.delattr(RowEvaluator, "evaluate")
    for line_end in "\n\r":
        ran = batch(line_end.join(["width", "1", "2", "3"]), out="out.xlsx")
        assert (ran.exit, "A workbook holds at most 3 rows" in ran.err) == (2, True)


def test_two_runs_to_one_place_leave_a_record_with_its_own_output(deck_rules, tmp_path, monkeypatch):
    """The second run is given every chance to finish between the first one's output and its record."""
    library, out, replace = normverk.load(deck_rules), tmp_path / "out.csv", Path.replace
    for width in "12":
        (tmp_path / f"{width}.csv").write_text(f"width\n{width}\n")
    second = threading.Thread(
        target=normverk.run_batch, args=(library.code("deck"), "deck.load", tmp_path / "2.csv", out)
    )

    def interrupted(scratch, target):
        replace(scratch, target)
        if target == out and second.ident is None:
            second.start()
            second.join(0.3)

    monkeypatch.setattr(Path, "replace", interrupted)
    normverk.run_batch(library.code("deck"), "deck.load", tmp_path / "1.csv", out)
    second.join()
    assert normverk.replay(tmp_path / "out.csv.record.json", library).passed
    assert sorted(path.name for path in tmp_path.iterdir()) == ["1.csv", "2.csv", "out.csv", "out.csv.record.json"]


def test_the_lock_of_a_killed_run_is_taken_over(batch, tmp_path, monkeypatch):
    monkeypatch.setattr(files, "_ABANDONED_SECONDS", 0.02)
    (tmp_path / ".out.csv.lock").touch()
    assert batch("width\n1\n").values() == [12]
    assert not list(tmp_path.glob(".*"))


def test_the_summary_has_the_caveats_of_rules_and_cases(batch):
    notes = [line for line in batch("heavy\nyes\n", rule="deck.margin").out.splitlines() if line.startswith("Note")]
    assert notes == [
        "Note: deck.margin: Not for a curved deck.",
        "Note: deck.margin, where heavy: One lane only.",
        "Note: deck.margin, except where heavy: Without a footway.",
    ]


def test_a_single_column_gets_tabs_and_keeps_its_decimal_mark(batch):
    assert batch("width\n1\n0.125\n").output.read_text().splitlines()[2] == "0.125\t1.5\t2\t\t"
    assert batch("heavy\nno\n", rule="deck.margin").rows[0]["deck.margin"] == "0.5"
