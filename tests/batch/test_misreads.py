"""Tables that could pass for something else. The load is 12 kN/m for each metre of width."""

import os
import signal
from pathlib import Path

import openpyxl
import pandas as pd
import pytest

import normverk
from normverk.batch import tally
from normverk.errors import InvalidInput
from normverk.tabular import delimited, frame_source

INVALID = "invalid_input"


@pytest.fixture(scope="module")
def code(deck_rules):
    return normverk.load(deck_rules).code("deck")


def width_workbook(path, *cells):
    book = openpyxl.Workbook()
    book.active.append(["id", "width"])
    for row, (value, number_format) in enumerate(cells, 2):
        book.active.append(["a", value])
        book.active.cell(row, 2).number_format = number_format
    book.save(path)
    return path


@pytest.mark.parametrize(
    "header", ["B (cm) målt", "[cm] B", "B i centimeter", "B (cm)*", "B cm.", "BreddeCm", "B_CM_2019", "B (i cm)"]
)
def test_a_unit_inside_a_header_is_not_overlooked(batch, header):
    table = f"id;{header}\na;200\n"
    ran = batch(table, "--column", f"width={header}")
    assert ran.exit == 2
    assert f'--column width="{header} [cm]"' in ran.err
    assert batch(table, "--column", f"width={header} [cm]").values() == [24]


@pytest.mark.parametrize("header", ["B (m) målt", "Bredde m/rekkverk", "Kommune bredde", "B (meter)"])
def test_other_words_in_a_header_do_no_harm(batch, header):
    assert batch(f"id;{header}\na;2\n", "--column", f"width={header}").values() == [24]


def test_a_number_format_gives_its_unit(batch, tmp_path):
    formats = ['0 "cm"', r"0\ \m\m", 'GENERAL" dm"', "#,##0_ [$cm];[Red]-0", '0.0,"km"', '0 "stk"', "0.00E+00"]
    ran = batch(width_workbook(tmp_path / "in.xlsx", *((200, each) for each in formats)))
    assert ran.values() == pytest.approx([24, 2.4, 240, 24, 2400, 2400, 2400])
    assert ran.rows[0]["width"] == "200 cm"
    kept = openpyxl.load_workbook(batch(tmp_path / "in.xlsx", out="out.xlsx").output).active["B2"]
    assert (kept.value, kept.number_format) == (200, '0 "cm"')


@pytest.mark.parametrize("second", ["navn;centimeter;år", "nr;cm;100 år"])
def test_a_row_of_units_is_found(batch, second):
    assert batch(f"id;width;x\n{second}\na;200;3\n").values() == [24]


def test_a_first_row_with_a_lone_letter_is_kept(batch):
    assert batch("id;width\nx;a\ny;2\n").values() == [INVALID, 24]


def test_a_row_of_dashes_states_no_units(batch):
    assert batch("id;width\n;-\na;2\n").values() == [24]


@pytest.mark.parametrize("first", [";ukjent;", "a;se [vedlegg];", "a;(ukjent);"])
def test_a_first_row_without_numbers_is_kept(batch, first):
    assert batch(f"id;length;width\n{first}\nb;4;2\n").values() == ["missing_input", 24]


@pytest.mark.parametrize("block", [64, 1 << 20])
def test_ditto_marks_do_not_swallow_a_row(batch, monkeypatch, block):
    monkeypatch.setattr(delimited, "_BLOCK_BYTES", block)
    ran = batch("id;width;note\n" + "a;1;x\n" * 40 + 'b;2;"\nc;3;"\nd;4;y\n')
    assert ran.exit == 2
    assert "in.csv:42: A cell starts with a quote" in ran.err


def test_a_short_row_is_pointed_out(batch):
    assert "in.csv:3 is the first row with fewer cells" in batch("id,length,width,x\na,9,2,1\nb,2,1\n").out


def test_a_damaged_byte_is_placed(batch):
    assert "in.csv:3 is not wholly text" in batch("id,width\nå,1\n".encode() + b"\xff,2\n").err


@pytest.mark.parametrize(
    ("cells", "first"),
    [
        (["1.500", "2.5", "2,5"], None),
        (["1,500", "2,5", "2.5"], None),
        (["1,500 ", "2,5", "2.5"], None),
        (["1.500 ", "2", "2,5"], 1500),
        (["1.500", "2", "1.200.000"], 1500),
        (["1,500", "2", "2,5"], 1.5),
    ],
)
def test_the_whole_column_settles_a_mark(code, monkeypatch, cells, first):
    monkeypatch.setattr(frame_source, "CHUNK_ROWS", 2)
    found = code.evaluate_frame("deck.width", pd.DataFrame({"width": cells}))["deck.width"][0]
    assert found == first if first else pd.isna(found)


def test_a_point_before_three_digits_needs_evidence_outside_comma_separated_files(batch, tmp_path):
    assert batch("id,width\na,2.000\n").values() == [24]
    assert batch("id\twidth\na\t2.000\n").values() == [INVALID]
    assert batch("id\twidth\tslope\na\t2.000\t0.5\n", "--rule", "deck.slope").values() == [24]
    assert batch(width_workbook(tmp_path / "in.xlsx", ("2.000", "@"))).values() == [INVALID]


@pytest.mark.parametrize("dtype", ["float32", "Float32", "float16", "float32[pyarrow]"])
def test_a_narrow_float_is_the_number_that_it_prints_as(code, dtype):
    widths = pd.Series([0.1, 4.7, None], dtype=dtype)
    assert code.evaluate_frame("deck.width", pd.DataFrame({"width": widths}))["deck.width"][:2].tolist() == [0.1, 4.7]


def test_an_input_in_the_index_does_not_take_its_default(code):
    frame = pd.DataFrame({"heavy": [True, False], "built": [2003, 2006], "width": 1})
    found = code.evaluate_frame("deck.load", frame.set_index(["heavy", "built"]), date_column="built")
    assert found["deck.load"].tolist() == [20, 12]
    assert code.evaluate_frame("deck.load", frame.set_index("heavy", drop=False))["deck.load"].tolist() == [24, 12]


@pytest.mark.parametrize(("rules", "options"), [(5, {}), ([["a"]], {}), ("deck.load", {"colums": {}})])
def test_wrong_arguments_are_named(code, tmp_path, rules, options):
    with pytest.raises(InvalidInput, match=r"list of names|no option 'colums'"):
        normverk.run_batch(code, rules, tmp_path / "in.csv", tmp_path / "out.csv", **options)


def test_an_output_that_cannot_be_replaced_keeps_its_record(batch, tmp_path, monkeypatch):
    batch("width\n1\n")
    before, replace = (tmp_path / "out.csv.record.json").read_bytes(), Path.replace

    def locked(scratch, target):
        if target.name == "out.csv":
            raise PermissionError(13, "Permission denied")
        return replace(scratch, target)

    monkeypatch.setattr(Path, "replace", locked)
    assert batch("width\n2\n").exit == 2
    assert (tmp_path / "out.csv.record.json").read_bytes() == before


@pytest.mark.skipif(os.name == "nt", reason="Windows ends a process without a signal.")
def test_a_terminated_run_leaves_nothing(batch, tmp_path, monkeypatch):
    def terminate(*_):
        assert signal.getsignal(signal.SIGTERM) != signal.SIG_DFL
        signal.raise_signal(signal.SIGTERM)

    monkeypatch.setattr(tally.Tally, "add", terminate)
    assert "Interrupted" in batch("width\n1\n").err
    assert not list(tmp_path.glob("*out.csv*"))


@pytest.mark.parametrize(
    ("table", "options", "expected"),
    [
        ('id,spans\na,12.5\nb,"20,30"\n', ("--decimal", "point"), ["[12.5]", ""]),
        ("id;spans\na;12.5\nb;20,30\n", (), ["[12.5]", ""]),
        ('id,spans\na,12\nb,"20,30 m"\n', (), ["[12]", ""]),
        ('id,spans\na,1.500\nb,"20,30"\n', (), ["[1.5]", ""]),
        ('id,spans\na,"12,5"\nb,"20,30"\n', (), ["[12.5]", "[20.3]"]),
        ('id,spans\na,12\nb,"20,30"\n', ("--decimal", "comma"), ["[12]", "[20.3]"]),
        ('id,spans\na,"[20,30]"\nb,3x20\n', ("--decimal", "point"), ["[20, 30]", "[20, 20, 20]"]),
        ('id,spans\na,"20,5+30"\nb,"20,30+10"\n', ("--decimal", "point"), ["", ""]),
    ],
)
def test_a_comma_in_a_list_is_a_decimal_mark_only_where_the_table_shows_it(batch, table, options, expected):
    assert [row["deck.spans"] for row in batch(table, *options, rule="deck.spans").rows] == expected


def test_a_comma_that_may_part_two_items_is_pointed_out(batch):
    assert "spans: '20,30' is read as 20.30" in batch("id;spans\na;20,30\n", rule="deck.spans").out


@pytest.mark.parametrize(("quote", "size"), [("", 145_000), ('"', 145_000), ("", 2_200_000)])
def test_a_huge_cell_is_read(batch, quote, size):
    geometry = "LINESTRING (" + "1 2 " * (size // 4) + ")"
    ran = batch(f"id;shape;width\na;{quote}{geometry}{quote};1\nb;;2\n")
    assert (ran.values(), ran.rows[0]["shape"]) == ([12, 24], geometry)


def test_a_cell_beyond_the_limit_is_named(batch):
    ran = batch(f"id;width\na;1\n{'x' * 10_000_001};2\n")
    assert "in.csv:3: A cell has more than 10,000,000 characters" in ran.err


@pytest.mark.parametrize("rows", [2, 30_000])
def test_an_open_quote_does_not_swallow_short_rows(batch, rows):
    assert "in.csv:2: A cell starts with a quote" in batch('width;note;more\n1;"open\n' + "2;text\n" * rows).err


@pytest.mark.parametrize("header", ["width [league]", "width (thou)"])
def test_a_header_unit_is_one_of_the_known_words(batch, header):
    assert batch(f"{header}\n1\n").exit == 2


def test_a_header_typed_under_an_ascii_locale_is_found(batch, cli, deck_rules):
    typed = "width=Fri høyde".encode().decode("ascii", "surrogateescape")
    ran = batch("Fri høyde\n2\n", "--column", typed)
    assert ran.values() == [24]
    assert cli("replay", f"{ran.output}.record.json", "--rules", deck_rules).exit == 0


def test_a_value_that_no_rule_can_use_is_pointed_out(batch):
    assert "The value of slope is not read" in batch("width\n1\n", "slope=3").out


def test_tonnes_are_never_read_as_kilograms(cli, tmp_path):
    """Tests are required of a lot of 1000 kg or more."""
    rule = "inspection.lot_tests_required"

    def run(file, header):
        options = ("quality_agreement=no", "--column", f"delivery_mass={header}", "-o", tmp_path / "out.parquet")
        ran = cli("batch", "b6", file, "--rule", rule, *options)
        return ran.err or pd.read_parquet(tmp_path / "out.parquet")[rule].tolist()

    for header, table in [("VEKT_TONN", "VEKT_TONN\n2\n"), ("Vekt", "id;Vekt\nnr;t\na;2\n")]:
        (tmp_path / "in.csv").write_text(table)
        assert run(tmp_path / "in.csv", header) == [True]
    assert run(width_workbook(tmp_path / "in.xlsx", (2, '0 "t"'), (2, '0 "kg"')), "width") == [True, False]
