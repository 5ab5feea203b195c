import openpyxl
import pandas as pd
import pyarrow as pa
import pyarrow.parquet as pq
import pytest

from normverk.errors import InvalidInput
from normverk.tabular.plain_rows import read_records

ROWS = [{"action": "Snø", "M": 1250.5, "V": -3.0}, {"action": "Vind", "M": 1.5, "V": None}]


def read(tmp_path, text, encoding="utf-8", **options):
    path = tmp_path / "table.csv"
    path.write_bytes(text.encode(encoding))
    return read_records(path, **options)


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1252"])
@pytest.mark.parametrize("expected", [(), ("action",)])
@pytest.mark.parametrize(
    "text",
    [
        "action,M [kN*m],V\nSnø,1250.5,-3\nVind,1.500,\n",
        "action;M [kN*m];V\r\nSnø;1 250,5;-3\r\nVind;1,500\r\n",
        "sep=;\naction;M (kN*m);V;\nSnø;1.250,5;-3;\nVind;1,5;;\n",
        'Loads, by hand\n\naction \t"M\n[kN*m]"\tV\n\t\t\nSnø\t1,250.5\t-3\n\nVind\t1.5\t\n',
        "action,M,V\r,kN*m,-\rSnø,1250.5,-3\rVind,1.5,",
        ",Effects,\naction,M [kN*m],V\nSnø,1250.5,-3,\nVind,1.5,,\n",
    ],
)
def test_a_table_reads_the_same_however_it_was_saved(tmp_path, text, encoding, expected):
    records = read(tmp_path, text, encoding, expected=expected)
    assert (records.columns, records.units, records.rows) == (["action", "M", "V"], {"M": "kN*m"}, ROWS)


def test_expected_names_keep_their_spelling_and_rows_their_lines(tmp_path):
    records = read(tmp_path, 'Title\nLoad Type ,id,M (left)\n\n"a\nb",007,−2\nc,8,3\n', expected=["load_type"])
    assert records.lines == [4, 6]
    assert records.rows[0] == {"load_type": "a b", "id": "007", "M (left)": -2}


@pytest.mark.parametrize("cell", ["1,500", "1.500"])
def test_an_undecided_number_is_refused_with_the_option_that_settles_it(tmp_path, cell):
    text = f"action;M\na;20\nb;{cell}\n"
    with pytest.raises(InvalidInput, match=r"table.csv:3: M: .* could be 1.500 or 1500.*--decimal"):
        read(tmp_path, text)
    assert read(tmp_path, text, decimal=cell[1]).rows[1]["M"] == 1.5
    assert read(tmp_path, text, decimal="," if cell[1] == "." else "point").rows[1]["M"] == 1500


def test_cells_with_units_stay_text_with_their_mark_settled(tmp_path):
    assert [row["M"] for row in read(tmp_path, "a;M\nx;1.500 kN\ny;2,5 kN\n").rows] == ["1500 kN", "2,5 kN"]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("", "no header row"),
        ("a,M,note\nx,1,ok\ny,4,5,\n", "table.csv:3: The row has 4 cells for 3 columns"),
        ("a,M,M\nx,1,2\n", "two columns named 'M'"),
        ('a,M,note\nx,1,"open\ny,2,b\nz,3,c\n', "table.csv:2: A cell starts with a quote"),
        ("a,b\n\0\0\0", "is not wholly text"),
        (",Effects [kN],\na,N,V\nx,1,2\n", "stands above the header"),
    ],
)
def test_a_broken_table_is_refused(tmp_path, text, message):
    with pytest.raises(InvalidInput, match=message):
        read(tmp_path, text, expected=["a"])


def test_the_sheet_with_the_columns_is_found(tmp_path):
    book = openpyxl.Workbook()
    book.active.append(["Sum of M", 1252])
    sheet = book.create_sheet("Data")
    for row in [["Loads"], [], ["Action", "M [kN*m]", "V"], ["Snø", "1 250,5", -3], [], ["Vind", 1.5]]:
        sheet.append(row)
    book.save(tmp_path / "loads.xlsx")
    records = read_records(tmp_path / "loads.xlsx", expected=["action"])
    assert (records.rows, records.lines) == (ROWS, [4, 6])
    with pytest.raises(InvalidInput, match=r"no sheet 'Other'. It has 'Sheet', 'Data'"):
        read_records(tmp_path / "loads.xlsx", sheet="Other")


def test_parquet(tmp_path):
    pq.write_table(pa.Table.from_pylist(ROWS), tmp_path / "loads.parquet")
    assert read_records(tmp_path / "loads.parquet").rows == ROWS


def test_a_frame_reads_as_its_file(tmp_path):
    frame = pd.DataFrame({"action": ["Snø", "Vind"], "M (kN*m)": ["1250,5", "1,500"], "V": [-3, None]})
    for each in (frame, frame.set_index("action"), frame.rename_axis("row")):
        records = read_records(each, expected=["action"])
        assert (records.units, records.rows, records.places) == ({"M": "kN*m"}, ROWS, ["Row 1", "Row 2"])
