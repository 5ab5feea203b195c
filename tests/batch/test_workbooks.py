"""Workbooks as different programs write them. The load is 12 kN/m for each metre of width, or 10 before April 2005."""

import re
import struct
import subprocess
import sys
import zipfile
from datetime import date, datetime, time, timedelta
from pathlib import Path

import openpyxl
import pyarrow.parquet as pq
import pytest
import xlsxwriter
import xlwt

from normverk.errors import InvalidInput
from normverk.tabular.opening import open_table
from normverk.tabular.plain_rows import read_records
from normverk.tabular.workbooks import sheets, workbook
from normverk.tabular.writing import write_table

INVALID = "invalid_input"
CALCULATED = '<calcPr calcId="191029"/>'
NOT_CALCULATED = '<calcPr calcId="124519" fullCalcOnLoad="1"/>'
MAIN = "http://schemas.openxmlformats.org/spreadsheetml/2006/main"


def xlsx(path, rows, calculation=CALCULATED, after="", rewrite=str.encode):
    """Below the header `id, width, heavy`, each row is the XML of the cells after its id."""
    with xlsxwriter.Workbook(template := path.with_name("template.xlsx")) as book:
        book.add_worksheet().write_row(0, 0, ["id", "width", "heavy"])
    header = "".join(f'<c t="s"><v>{number}</v></c>' for number in range(3))
    body = "".join(f'<row><c t="s"><v>0</v></c>{row}</row>' for row in rows)
    sheet = f'<worksheet xmlns="{MAIN}"><sheetData><row>{header}</row>{body}</sheetData>{after}</worksheet>'
    with zipfile.ZipFile(template) as old, zipfile.ZipFile(path, "w") as new:
        for name in old.namelist():
            content = old.read(name).replace(NOT_CALCULATED.encode(), calculation.encode())
            new.writestr(name, rewrite(sheet) if name.endswith("sheet1.xml") else content)
    return path


def ods(path, rows, generator="LibreOffice/7.4", styles="", settings=""):
    """Below the header `id, width, heavy`, each row is the XML of the cells after its id."""
    names = {name: name for name in ("office", "table", "text", "style")} | {"number": "datastyle"}
    spaces = " ".join(f'xmlns:{key}="urn:oasis:names:tc:opendocument:xmlns:{name}:1.0"' for key, name in names.items())
    header = "".join(map(ods_text, ["id", "width", "heavy"]))
    body = "".join(f"<table:table-row>{row}</table:table-row>" for row in [header, *(ods_text("a") + r for r in rows)])
    rest = '<table:table-row table:number-rows-repeated="1048000">'
    rest += '<table:table-cell table:number-columns-repeated="16384"/></table:table-row>'
    with zipfile.ZipFile(path, "w") as archive:
        archive.writestr("meta.xml", f"<document-meta><meta><generator>{generator}</generator></meta></document-meta>")
        archive.writestr(
            "content.xml",
            f"<office:document-content {spaces}><office:automatic-styles>{styles}</office:automatic-styles>"
            f'<office:body><office:spreadsheet>{settings}<table:table table:name="Data">{body}{rest}</table:table>'
            "</office:spreadsheet></office:body></office:document-content>",
        )
    return path


def ods_text(text, more=""):
    return f'<table:table-cell office:value-type="string" {more}><text:p>{text}</text:p></table:table-cell>'


def ods_number(number, more="", kind="float"):
    return f'<table:table-cell office:value-type="{kind}" office:value="{number}" {more}/>'


def xls(path, *cells, is_1904=False):
    """Each of the cells below `width` is a value, or a value with its number format."""
    book = xlwt.Workbook()
    book.dates_1904 = is_1904
    sheet = book.add_sheet("Data")
    sheet.write(0, 0, "id")
    sheet.write(0, 1, "width")
    for row, cell in enumerate(cells, 1):
        value, number_format = cell if isinstance(cell, tuple) else (cell, "General")
        sheet.write(row, 0, "a")
        if value == "#N/A":
            sheet.row(row).set_cell_error(1, "#N/A!")
        else:
            sheet.write(row, 1, value, xlwt.easyxf(num_format_str=number_format))
    book.save(path)
    return path


def assert_refused_as_uncalculated(ran, count=1):
    assert ran.values() == [INVALID] * count
    assert all("open and save" in row["error"] for row in ran.rows)


@pytest.mark.parametrize(
    ("cell", "calculation"),
    [
        ("<c><f>1+1</f></c>", CALCULATED),
        ("<c><f>1+1</f><v/></c>", CALCULATED),
        ('<c t="n">\n <f>1+1</f>\n <v> </v>\n</c>', CALCULATED),
        ('<c t="str"><f>1+1</f></c>', CALCULATED),
        ('<c><f t="shared" si="0"/></c>', CALCULATED),
        ("<c><f>1+1</f><v>0</v></c>", NOT_CALCULATED),
        ("<c><f>1+1</f><v>0.0</v></c>", '<calcPr fullCalcOnLoad="true"/>'),
        ('<c t="str"><f>1+1</f><v></v></c>', NOT_CALCULATED),
        ('<c t="b"><f>1=1</f><v>0</v></c>', NOT_CALCULATED),
        ("<c><f>1+1</f><v>0</v></c>", '<calcPr calcId="124519" calcMode="manual" calcOnSave="0"/>'),
        ("<c><f>1+1</f><v>0</v></c>", ""),
    ],
)
def test_a_formula_that_was_never_calculated_is_neither_0_nor_blank(batch, tmp_path, cell, calculation):
    """As 0 or as a blank, `heavy` would be no."""
    assert_refused_as_uncalculated(batch(xlsx(tmp_path / "in.xlsx", [f"<c><v>1</v></c>{cell}"], calculation)))


@pytest.mark.parametrize(
    "rewrite",
    [
        lambda xml: re.sub(r"<(/?)(?=\w)", r"<\1x:", xml).replace("xmlns=", "xmlns:x=").encode(),
        lambda xml: xml.replace('"', "'").replace("><", ">\n  <").encode(),
        lambda xml: ('<?xml version="1.0" encoding="UTF-16"?>' + xml).encode("utf-16"),
        lambda xml: xml.replace(MAIN, "http://purl.oclc.org/ooxml/spreadsheetml/main").encode(),
    ],
    ids=["prefixed", "indented", "utf-16", "strict"],
)
def test_the_xml_may_be_written_in_any_way(batch, tmp_path, monkeypatch, rewrite):
    monkeypatch.setattr(sheets, "_BLOCK_BYTES", 7)
    rows = ["<c><v>2</v></c>", "<c><v>1</v></c><c><f>1+1</f><v>0</v></c>", '<c><v>1</v></c><c t="b"><v>1</v></c>']
    assert batch(xlsx(tmp_path / "in.xlsx", rows, NOT_CALCULATED, rewrite=rewrite)).values() == [24, INVALID, 24]


def test_a_sheet_can_itself_ask_to_be_calculated(batch, tmp_path):
    rows, after = ["<c><v>1</v></c><c><f>1+1</f><v>0</v></c>"], '<sheetCalcPr fullCalcOnLoad="1"/>'
    assert_refused_as_uncalculated(batch(xlsx(tmp_path / "in.xlsx", rows, after=after)))


def test_every_cell_of_an_array_formula_is_uncalculated(batch, tmp_path):
    rests = ['<c><f t="array" ref="C2:C4">B2:B4</f><v>0</v></c>', "<c><v>0</v></c>", "", "<c><v>0</v></c>"]
    ran = batch(xlsx(tmp_path / "in.xlsx", [f"<c><v>1</v></c>{rest}" for rest in rests], NOT_CALCULATED))
    assert ran.values() == [INVALID, INVALID, INVALID, 12]


@pytest.mark.parametrize("calculation", [CALCULATED, "<calcPr/>", '<calcPr calcId="0" calcOnSave="0"/>', ""])
def test_a_calculated_formula_may_give_0_or_empty_text(batch, tmp_path, calculation):
    rests = ["<c><f>1-1</f><v>0</v></c>", '<c t="str"><f>""</f><v></v></c>', '<c t="e"><f>NA()</f><v>#N/A</v></c>']
    ran = batch(xlsx(tmp_path / "in.xlsx", [f"<c><f>1+1</f><v>2</v></c>{rest}" for rest in rests], calculation))
    assert ran.values() == [24, 24, INVALID]
    assert "out of date" not in ran.out


def test_a_saved_value_that_may_be_stale_is_read_and_pointed_out(batch, tmp_path):
    ran = batch(xlsx(tmp_path / "in.xlsx", ["<c><f>1+1</f><v>2</v></c>"], NOT_CALCULATED))
    assert ran.values() == [24]
    assert "row 2 is the first row with a formula whose saved value may be out of date" in ran.out


def test_an_uncalculated_action_date_or_header_is_refused(batch, tmp_path):
    def written(*rows):
        with xlsxwriter.Workbook(tmp_path / "in.xlsx") as book:
            sheet = book.add_worksheet()
            for number, row in enumerate(rows):
                sheet.write_row(number, 0, row)
        return tmp_path / "in.xlsx"

    with pytest.raises(InvalidInput, match=r"row 3: M: The formula '=2\*300' .* open and save"):
        read_records(written(["name", "M"], ["G", 1000], ["Q", "=2*300"]))
    assert_refused_as_uncalculated(batch(written(["width", "built"], [1, "=2000+3"]), "--date-column", "built"))
    assert "open and save" in batch(written(["width", '="heavy"'], [1, 1])).err


def test_text_in_runs_and_escapes(tmp_path):
    runs = '<c t="inlineStr"><is><r><t>B</t></r><r><t>ru_x000D_</t></r><rPh><t>guide</t></rPh></is></c>'
    table = open_table(xlsx(tmp_path / "in.xlsx", [runs + '<c t="d"><v>2003-06-01T12:00:00Z</v></c>']), ["width"])
    assert [column[0] for column in next(table.chunks()).columns] == ["id", "Bru\r", datetime(2003, 6, 1, 12)]


def test_an_empty_text_cell_is_a_blank(batch, tmp_path):
    rows = [
        "<c><v>20</v></c>",
        *(f'<c t="inlineStr"><is><t>{text}</t></is></c>' for text in ("", " ")),
        "<c><v>30.5</v></c>",
    ]
    output = batch(xlsx(tmp_path / "in.xlsx", rows), out="out.parquet").output
    assert pq.read_table(output)["width"].to_pylist() == [20, None, None, 30.5]


def test_a_day_number_counts_from_the_workbooks_own_epoch(batch, tmp_path):
    """37,000 days from 1904 is 20 April 2005, and from 1900 it is 19 April 2001."""
    with xlsxwriter.Workbook(file := tmp_path / "in.xlsx", {"date_1904": True}) as book:
        sheet = book.add_worksheet()
        sheet.write_column(0, 0, ["width", 1, 1])
        sheet.write_column(0, 1, ["built", 37_000])
        sheet.write(2, 1, 37_000, book.add_format({"num_format": 14}))
    ran = batch(file, "--date-column", "built")
    assert (ran.values(), ran.rows[1]["built"]) == ([12, 12], "2005-04-20")
    kept = batch(file, out="out.xlsx").output
    assert openpyxl.load_workbook(kept).active["B3"].value == datetime(2005, 4, 20)
    assert batch(kept, "--date-column", "built").values() == [12, 12]
    old = xls(tmp_path / "in.xls", 37_000, (37_000, "dd.mm.yyyy"), is_1904=True)
    assert batch(old, "--date-column", "width", rule="deck.pressure").values("deck.pressure") == [12, 12]
    epoch = '<table:calculation-settings><table:null-date table:date-value="1904-01-01"/></table:calculation-settings>'
    cells = [ods_number(37_000), '<table:table-cell office:value-type="date" office:date-value="2001-04-19"/>']
    ran = batch(ods(tmp_path / "in.ods", cells, settings=epoch), "--date-column", "width", rule="deck.pressure")
    assert ran.values("deck.pressure") == [12, 10]


def test_an_ods_file_from_libreoffice():
    records = read_records(Path(__file__).parent / "samples/libreoffice.ods")
    assert records.rows == [{"id": "A", "loaded_length": 20}]


def test_an_ods_sheet_has_repeats_merges_comments_errors_and_units(batch, tmp_path):
    styles = (
        '<number:number-style style:name="N1"><number:number number:decimal-places="0"/><number:text> cm</number:text>'
        '</number:number-style><style:style style:name="cm" style:data-style-name="N1"/>'
    )
    comment = "<office:annotation><text:p>9</text:p></office:annotation>"
    rows = [
        ods_number(1, 'table:number-columns-repeated="2"'),
        ods_number(200, 'table:style-name="cm"'),
        f"<table:table-cell>{comment}<text:p>1<text:s/><text:span>500</text:span> mm</text:p></table:table-cell>",
        ods_number(1) + ods_text("#N/A", 'table:formula="of:=NA()" office:string-value=""'),
        ods_number(2) + ods_text("ja", 'table:number-rows-spanned="2"'),
        ods_number(3) + "<table:covered-table-cell/>",
        ods_number(1) + ods_number(0, 'table:formula="of:=1-1"'),
        ods_number(1) + '<table:table-cell table:formula="of:=&quot;&quot;"><text:p/></table:table-cell>',
    ]
    assert batch(ods(tmp_path / "in.ods", rows, styles=styles)).values() == [24, 24, 18, INVALID, 48, 72, 12, 12]
    file = ods(tmp_path / "in.ods", [ods_number(0.04, kind="percentage")])
    assert batch(file, "--column", "slope=width", rule="deck.slope").values("deck.slope") == [4]


def test_an_uncalculated_formula_in_ods(batch, tmp_path):
    formula = 'table:formula="of:=1+0"'
    cells = [f"<table:table-cell {formula}/>", ods_number(0, formula), ods_number("", formula), ods_text("", formula)]
    file = ods(tmp_path / "in.ods", [ods_number(1) + cell for cell in cells], generator="ODFPY/1.4.1")
    assert_refused_as_uncalculated(batch(file), 4)


def test_an_xls_sheet_has_errors_and_units(batch, tmp_path):
    ran = batch(xls(tmp_path / "in.xls", 1.5, "2 m", (200, '0 "cm"'), "#N/A", ""), "width=9")
    assert ran.values() == [18, 24, 24, INVALID, 108]


def test_a_formula_in_xls_counts_only_if_a_program_calculated_it(batch, tmp_path, monkeypatch):
    assert_refused_as_uncalculated(batch(xls(tmp_path / "in.xls", xlwt.Formula("1+1")), "width=9"))
    # Excel names its engine in a RecalcId record. The stored value is then the empty text that the formula gave.
    engine = struct.pack("<4HI", 0x1C1, 8, 0x1C1, 0, 191_029)
    monkeypatch.setattr(xlwt.Workbook, "_Workbook__country_rec", lambda _: engine)
    assert batch(xls(tmp_path / "in.xls", xlwt.Formula('""')), "width=9").values() == [108]


def test_a_workbook_that_is_too_large_or_locked_is_refused_plainly(batch, tmp_path, monkeypatch):
    assert "without a password" in batch(b"\xd0\xcf\x11\xe0" + bytes(600)).err
    monkeypatch.setattr(workbook, "MAX_CELLS", 100)
    ran = batch(xlsx(tmp_path / "in.xlsx", ['<c r="ZZ2"><v>1</v></c>']))
    assert "in.xlsx has more than 30,000,000 cells" in ran.err
    assert "is a web page or XML" in batch("<html><table><tr><td>width</td></tr></table></html>").err


def test_what_is_written_reads_the_same_in_another_library(tmp_path):
    texts = ["<b>&\"'", " spaces ", "a\r\nb", "=1+1", "#N/A", "007", "å 😀"]
    moments = [datetime(2003, 6, 1, 12, 30), datetime(1900, 2, 1), time(6, 15), timedelta(hours=30)]
    kept = [*texts, *moments, True, False, 0, -1.5e-7, 0.1 + 0.2, 1e300, None]
    as_text = {10**15: "1000000000000000", float("inf"): "inf", date(1850, 1, 1): "1850-01-01"}
    header = [f"c{number}" for number in range(30)]
    rows = [[cell] * 30 for cell in (*kept, *as_text)]
    write_table(file := tmp_path / "out.xlsx", header, [*rows, header], sheet="a/b", frozen_columns=3)
    sheet = openpyxl.load_workbook(file).active
    assert [cell.value for cell in sheet["AD"]] == ["c29", *kept, *as_text.values(), "c29"]
    assert (sheet.title, sheet.freeze_panes, sheet["A1"].font.b, sheet["A2"].font.b) == ("a b", "D2", True, False)
    assert next(open_table(file).chunks()).columns[29] == [*kept[:-1], *as_text.values(), "c29"]


def test_a_workbook_run_and_a_rule_table_start_without_the_heavy_libraries(tmp_path, deck_rules):
    file = xlsx(tmp_path / "in.xlsx", ["<c><v>2</v></c>", '<c t="inlineStr"><is><t>1,5</t></is></c>'])
    script = (
        "import sys, normverk, normverk.library.csv_tables\n"
        "print({'numpy', 'pandas', 'pyarrow'} & set(sys.modules))\n"
        "normverk.run_batch(normverk.load(sys.argv[1]).code('deck'), 'deck.load', *sys.argv[2:])\n"
        "print({'pandas', 'openpyxl'} & set(sys.modules))"
    )
    command = [sys.executable, "-c", script, deck_rules, file, tmp_path / "out.xlsx"]
    assert subprocess.run(command, capture_output=True, text=True, check=True).stdout == "set()\nset()\n"


def test_a_yes_or_no_that_libreoffice_saved_as_a_number(tmp_path):
    cell = '<table:table-cell table:formula="of:={}()" office:value-type="float" office:value="{}"/>'
    path = ods(tmp_path / "in.ods", [ods_text("1") + cell.format(*each) for each in [("TRUE", 1), ("FALSE", 0)]])
    assert list(map(repr, next(open_table(path).chunks()).columns[2])) == ["True", "False"]
