import csv
import io

import openpyxl
import pytest

TABLE = "Nr;Lengde;År\n01;6000;1995\n02;6000;2005\n03;x;2005\n".encode("cp1252")
RULE = {"rule": "demo:beam.check"}
MATCHED = RULE | {"column.length": "Lengde", "unit.length": "mm", "calculate": "1"}


def test_columns_are_matched_and_the_result_is_downloaded(site):
    first = site.submit("/spreadsheet", RULE, {"broer.csv": TABLE})
    assert "column.length" in first.fields and "Lengde" in first.text and not first.downloads
    page = site.submit("/spreadsheet", first.hidden | MATCHED | {"date_column": "År", "also.1": "beam.limit"})
    sheet = openpyxl.load_workbook(io.BytesIO(page.downloads["broer-results.xlsx"])).active
    assert [row[3:5] for row in sheet.values][:3] == [("beam.check", "beam.limit"), (1, 6), (0.75, 8)]
    assert "broer.csv: 3 rows, 1 refused" in page.text
    checked = site.submit("/records", files={"run.zip": page.downloads["broer-results.zip"]})
    assert "YesYesYes" in checked.text and "A batch run of broer.csv" in checked.text


def test_a_column_of_an_inputs_name_needs_no_choice(site):
    table = {"a.csv": b"Nr,Length [cm]\n1,400\n"}
    page = site.submit("/spreadsheet", RULE | {"calculate": "1", "format": "csv"}, table)
    (row,) = csv.DictReader(page.downloads["a-results.csv"].decode("utf-8-sig").splitlines())
    assert "Length [cm] (by its name)" in page.text and row["beam.check"] == "0.5"


def test_the_first_rows_show_rounded_results_and_the_cells_as_they_were(site):
    table = {"a.csv": b"Nr;Length\n1;2,66666666667\n2;8,0000008\n"}
    page = site.submit("/spreadsheet", RULE | {"calculate": "1", "format": "csv"}, table)
    # The longest beam is 8 m.
    assert "<td>2,66666666667</td><td>0,333333</td>" in page.html
    assert "<td>8,0000008</td><td>1,0000001</td>" in page.html
    assert b"0,33333333333" in page.downloads["a-results.csv"]


def test_a_case_goes_from_its_editor_to_every_row(site):
    case = "format: 2\ncode: demo\ninputs: {length: 1}\nformulas:\n  n: {value: 3}\n  all: {formula: n * beam.check}\n"
    opened = site.submit("/spreadsheet", {"name": "own.yaml", "text": case + "results: [all]"})
    assert opened.status == 200
    matched = {"column.length": "Lengde", "unit.length": "mm", "column.n": "(own)", "format": "csv", "calculate": "1"}
    page = site.submit("/spreadsheet", opened.hidden | matched, {"broer.csv": b"Nr,Lengde\n1,4000\n2,2000\n"})
    rows = csv.DictReader(page.downloads["broer-results.csv"].decode("utf-8-sig").splitlines())
    assert [(row["all"], row["warnings"]) for row in rows] == [("1.5", ""), ("0.75", "")]


def test_choices_defaults_and_gaps_have_their_fields(site):
    page = site.submit("/spreadsheet", {"rule": "demo:snow.line_load"}, {"broer.csv": TABLE})
    assert {"in.town", "column.sheltered", "column.snow.shelter"} <= set(page.fields) and "no (default)" in page.text


@pytest.mark.parametrize(
    ("fields", "words"),
    [
        ({"unit.length": "kg"}, "State its unit beside the column"),
        ({"column.length": ""}, "but no column"),
        ({"in.length": "long"}, "Look at the value for all rows of: Length"),
        ({"rule": "demo:cart.axle"}, "has no single value"),
        ({"sheet": "Ark1"}, "broer.csv is not a workbook, so it has no sheets. Leave Sheet blank"),
        ({"format": "../x"}, "format is one of"),
    ],
)
def test_a_mistake_is_told_in_the_pages_own_words_and_the_table_is_kept(site, fields, words):
    page = site.submit("/spreadsheet", MATCHED | fields, {"broer.csv": TABLE})
    assert page.status == 422 and words in page.alert and "carried.broer.csv" in page.hidden
