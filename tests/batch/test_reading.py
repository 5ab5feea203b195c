"""Tables as their owners have them. The load is 12 kN/m for each metre of width, or 10 before April 2005."""

import random
from datetime import datetime

import openpyxl
import pytest

from normverk.tabular import delimited

INVALID = "invalid_input"


def workbook(path, **sheets):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for title, rows in sheets.items():
        sheet = book.create_sheet(title)
        for row in rows:
            sheet.append(row)
    book.save(path)
    return path


@pytest.mark.parametrize(
    "table",
    [
        "id,width\na,1.5\nb,2\n",
        'width\n"1,5"\n2\n',
        "width\n1,5\n2\n",
        "id;WIDTH \na;1,500\nb;2,0\n",
        'id;"Width\n(mm)"\na;1 500\nb;2\u00a0000\n',
        "id\twidth_mm\na\t1500\nb\t2,000.0\n",
        "Id,Width [Mm]\na,1500\nb,2000\n",
        "ID,WIDTH_CM\na,150\nb,200\n",
        "ID,WIDTH\n,MM\na,1500\nb,2000\n",
        "id,width [mm]\na,1.5 m\nb,200 cm\n",
        "Decks, 2020\n\nid,width\n,[cm]\n\na,150\n,\nb,200\n",
        "Nr,Bredde [mm]\nid,width\na,1500\nb,2000\n",
        "id,width\nNummer,Bredde (mm)\na,1500\nb,2000\n",
        "id;width;heavy\na;0,75;kyllä\nb;2;nej\n",
        "id;width;heavy\nå;0,75;Ja\nb;2;0\n".encode("cp1252"),
        "id\twidth\r\nå\t1,5\r\nb\t2\r\n".encode("utf-16"),
    ],
)
def test_spellings(batch, table):
    ran = batch(table)
    assert (ran.exit, ran.values()) == (0, [18, 24])


@pytest.mark.parametrize(
    ("cells", "options", "expected"),
    [
        ("1,500 2", (), [INVALID, 2]),
        ("1.500 2", (), [INVALID, 2]),
        ("1,500 2,5", (), [1.5, 2.5]),
        ("1,500 2.5", (), [1500, 2.5]),
        ("1.500 2,5", (), [1500, 2.5]),
        ("1.500 1.200.000", (), [1500, 1_200_000]),
        ("1,500 0,250", (), [1.5, 0.25]),
        ("1,500 2,5 2.5", (), [INVALID, 2.5, 2.5]),
        ("1,500 2", ("--decimal", "comma"), [1.5, 2]),
        ("1,500 1.500", ("--decimal", "point"), [1500, 1.5]),
        ("nan inf 1e999 - −1 0 1,2,3 0x10 1e1", (), [INVALID] * 8 + [10]),
    ],
)
def test_a_number_is_settled_by_its_column_or_refused(batch, cells, options, expected):
    ran = batch("id;width\n" + "".join(f"a;{cell}\n" for cell in cells.split()), *options, rule="deck.width")
    assert ran.values("deck.width") == expected
    assert ("--decimal" in ran.out) == (expected[0] == INVALID and "500" in cells)


@pytest.mark.parametrize(
    ("cells", "options", "expected"),
    [
        (
            "2003-06-01|31.12.2003|2003|2003.0|2006/1/2|2006-01-02T10:00:00Z|3. mai 2005",
            (),
            [10, 10, 10, 10, 12, 12, 12],
        ),
        ("38442|38443|20050401", (), [10, 12, 12]),
        ("2003|20030", (), [10, INVALID]),
        ("9999|0||soon|31.02.2003|1.1.05", (), [INVALID, INVALID, "missing_input", INVALID, INVALID, INVALID]),
        ("1999|2005|2001-2003", (), ["not_in_force", "ambiguous_date", 10]),
        ("03/04/2005|04/04/2005", (), [INVALID, 12]),
        ("03/04/2005|31/12/2003", (), [12, 10]),
        ("03/04/2005|12/31/2003", (), [10, 10]),
        ("03/04/2005|12/31/2003|31/12/2003", (), [INVALID, 10, 10]),
        ("03/04/2005", ("--date-order", "mdy"), [10]),
    ],
)
def test_each_row_has_the_edition_of_its_date(batch, cells, options, expected):
    ran = batch("År,width\n" + "".join(f"{cell},1\n" for cell in cells.split("|")), "--date-column", "ÅR", *options)
    assert ran.values() == expected
    assert [row["edition"] for row in ran.rows] == [{10: "1", 12: "2"}.get(each, "") for each in expected]


def test_a_first_row_without_figures_is_no_header(batch):
    assert batch("id,width\na,N/A\nb,2\n").values() == [INVALID, 24]


def test_an_override_can_settle_an_open_date(batch):
    table = "width,deck.pressure\n1,\n1,7\n"
    assert batch(table, "--on", "2005").values() == ["ambiguous_date", 7]
    assert batch(table, "--on", "2005", rule="deck.width").values("deck.width") == [1, 1]


def test_a_workbook_with_a_pivot_table_first(batch, tmp_path):
    file = workbook(
        tmp_path / "decks.xlsx",
        Pivot=[["Bygget", "Antall"], [2003, 1]],
        Data=[
            ["All decks"],
            ["Nr", "Bygget ", "Bredde\n[mm]"],
            ["a", datetime(2003, 6, 1), 1500],
            ["b", 2006, "2 m"],
            ["c", 2006, None],
            ["d", 2006, "=1000*2"],
        ],
    )
    ran = batch(file, "--date-column", "bygget", "--column", "width=Bredde")
    assert (ran.exit, ran.values()) == (1, [15, 24, "missing_input", INVALID])
    assert "sheet Data: 4 rows, 2 refused" in ran.out


def test_sheets_that_fit_equally_need_the_option(batch, tmp_path):
    file = workbook(tmp_path / "decks.xlsx", Old=[["width"], [1]], New=[["width"], [2]])
    assert "'Old' and 'New' have the columns. Choose one with --sheet" in batch(file).err
    assert batch(file, "--sheet", "new").values() == [24]


def test_a_cell_merged_over_rows_holds_for_each(batch, tmp_path):
    book = openpyxl.load_workbook(workbook(tmp_path / "decks.xlsx", Data=[["width", "heavy"], [1, "ja"], [2], [3]]))
    book.active.merge_cells("B2:B3")
    book.save(tmp_path / "decks.xlsx")
    assert batch(tmp_path / "decks.xlsx").values() == [24, 48, 36]


def test_a_cell_shown_as_a_percentage(batch, tmp_path):
    book = openpyxl.load_workbook(workbook(tmp_path / "decks.xlsx", Data=[["slope"], [0.04], [4]]))
    book.active["A2"].number_format = "0%"
    book.save(tmp_path / "decks.xlsx")
    assert batch(tmp_path / "decks.xlsx", rule="deck.slope").values("deck.slope") == [4, 4]


@pytest.mark.parametrize("header", ["hevy", "Heavy traffic", "is_heavy", "deck pressure"])
def test_a_near_miss_warns(batch, header):
    ran = batch(f"width,{header}\n1,1\n")
    assert ran.values() == [12]
    assert ran.rows[0]["warnings"].startswith(f"column: The column '{header}' is not read")
    assert "Warning (column)" in ran.out


def test_a_value_for_all_rows_fills_blanks(batch):
    ran = batch("id,width\na,1\nb,\n", "width=500 mm", "heavy=yes")
    assert ran.values() == [24, 12]
    assert "fills only its blank cells" in ran.out


def test_a_unit_can_be_stated_for_a_header(batch):
    assert batch("B (målt)\n1500\n", "--column", "width=B (målt) [mm]").values() == [18]


@pytest.mark.parametrize(
    ("table", "options", "message"),
    [
        ("width [kN]\n1\n", (), "kN cannot be converted to m"),
        ("width (measured)\n1\n", (), "not a known unit"),
        ("id,width\n,millimetrar\na,1\n", (), "not a known unit"),
        ("width,Width [mm]\n1,2\n", (), "could each be width"),
        (",Sizes [mm],\nid,length,width\na,1,2\n", (), "stands above the header"),
        ("width [m]\n1\n", ("--column", "width=width [mm]"), "is in m, not in mm"),
        ("Bredde\n1\n", ("--column", "width=Brede"), "no column 'Brede'. Did you mean Bredde?"),
        ("Bredde\n1\n", ("--column", "widht=Bredde"), "no input 'widht'"),
        ("width\n1\n", ("heavy=maybe",), "neither yes nor no"),
        ("width,year\n1,2003\n", ("--date-column", "year", "--on", "2003"), "only one of them"),
        ("width\n1\n", ("--rule", "deck.lod"), "no rule 'deck.lod'"),
        (b"PK\x03\x04 and no more", (), "not a readable xlsx"),
        ("id,width\nå,1\n".encode() + "ø,2\n".encode("cp1252"), (), "not wholly text"),
        (b"PAR1 and no more", (), "not a readable Parquet"),
    ],
)
def test_a_fault_of_the_whole_table_writes_nothing(batch, table, options, message):
    ran = batch(table, *options)
    assert (ran.exit, ran.output.exists()) == (2, False)
    assert message in ran.err


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
@pytest.mark.parametrize("ragged", [False, True])
def test_a_large_file_reads_as_a_small_one(batch, monkeypatch, encoding, ragged):
    """What settles the first rows comes last, and the header and a cell have line breaks."""
    rows = ["a;1,500;x"] * 300 + ["", ";;", '"b\nå";2;"y;z"', *(["c;3", "d;4;x;extra"] if ragged else []), "e;2,5;x"]
    table = "\r\n".join(["Title", "", 'id;width;"a\nnote"', *rows]).encode(encoding)
    expected = [18] * 300 + [24] + ([36, INVALID] if ragged else []) + [30]
    small = batch(table).output.read_bytes()
    monkeypatch.setattr(delimited, "_BLOCK_BYTES", 256)
    monkeypatch.setattr(delimited, "CHUNK_ROWS", 7)
    ran = batch(table)
    assert ran.output.read_bytes() == small
    assert ran.values() == expected


@pytest.mark.parametrize("seed", range(20))
def test_arrow_and_python_read_the_same_rows(tmp_path, monkeypatch, seed):
    chance = random.Random(seed)
    odd = ["", ",,", ",,,,,", "short", "a,b,c,long", '"x\ny",1,2', '"p,q",1', '12" and 14",1,2', '"x\ny",1'][
        : seed % 5 + 5
    ]
    share = chance.choice([0.02, 0.3, 0.95])
    rows = [chance.choice(odd) if chance.random() < share else f"r{n},{n},x" for n in range(300)]
    (file := tmp_path / "in.csv").write_text('"A\ntitle"\n\nid,width,note\n' + "\n".join(rows))

    def read():
        return [
            ([column[row].as_py() for column in chunk.columns], chunk.faults.get(row))
            for chunk in delimited.Delimited(file, ["id", "width"]).chunks()
            for row in range(len(chunk.lines))
        ]

    by_python = read()
    assert len(by_python) == sum(bool(row.strip(",")) for row in rows)
    monkeypatch.setattr(delimited, "_BLOCK_BYTES", 64)
    assert read() == by_python
