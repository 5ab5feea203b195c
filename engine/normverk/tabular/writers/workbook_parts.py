"""The XML of an xlsx workbook with one sheet, apart from that sheet's rows."""

from __future__ import annotations

import re
from collections.abc import Collection, Sequence
from html import escape
from typing import NamedTuple

from normverk.tabular.cell_values import GENERAL
from normverk.tabular.workbooks.number_formats import BUILT_IN

SHEET_PART = "xl/worksheets/sheet1.xml"
SHEET_END = "</sheetData></worksheet>"

_PROLOGUE = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n'
_SCHEMAS = "http://schemas.openxmlformats.org"
_MAIN = f'xmlns="{_SCHEMAS}/spreadsheetml/2006/main"'
_RELATIONS = f"{_SCHEMAS}/officeDocument/2006/relationships"
_FIRST_OWN_FORMAT = 164
# What XML cannot hold, and what would read back as such an escape.
_UNWRITABLE = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]|_(?=x[0-9A-Fa-f]{4}_)")


class CellStyle(NamedTuple):
    """`stays_text` keeps `=1+1` from becoming a formula when the cell is edited."""

    number_format: str = GENERAL
    bold: bool = False
    stays_text: bool = False


def column_letters(position: int) -> str:
    """`A` for 0, and `AA` for 26."""
    before, last = divmod(position, 26)
    return (column_letters(before - 1) if before else "") + chr(ord("A") + last)


def sheet_start(widths: Sequence[int], frozen_columns: int) -> str:
    """Up to the first row, which is frozen."""
    split = f'xSplit="{frozen_columns}" activePane="bottomRight"' if frozen_columns else 'activePane="bottomLeft"'
    pane = f'<pane {split} ySplit="1" topLeftCell="{column_letters(frozen_columns)}2" state="frozen"/>'
    columns = "".join(f'<col min="{n}" max="{n}" width="{each}" customWidth="1"/>' for n, each in enumerate(widths, 1))
    view = f'<sheetViews><sheetView workbookViewId="0">{pane}</sheetView></sheetViews>'
    return f"{_PROLOGUE}<worksheet {_MAIN}>{view}<cols>{columns}</cols><sheetData>"


def parts(title: str, texts: Collection[str], styles: Collection[CellStyle], *, is_1904: bool) -> dict[str, str]:
    """By their names in the archive. Cells refer to `texts` and `styles` by position."""
    within = {"worksheet": SHEET_PART, "styles": "xl/styles.xml", "sharedStrings": "xl/sharedStrings.xml"}
    # An ods sheet's name may break Excel's rules.
    name = re.sub(r"[][:*?/\\\x00-\x1f]", " ", title)[:31].strip("' ") or "Results"
    sheets = f'<sheets><sheet name="{escape(name)}" sheetId="1" r:id="rId1"/></sheets>'
    settings = f'<workbookPr date1904="{is_1904:d}"/><bookViews><workbookView/></bookViews>'
    shared = "".join(f'<si><t xml:space="preserve">{_as_xml(text)}</t></si>' for text in texts)
    made = {
        "[Content_Types].xml": _content_types({"sheet.main": "xl/workbook.xml"} | within),
        "_rels/.rels": _relationships({"officeDocument": "xl/workbook.xml"}),
        "xl/_rels/workbook.xml.rels": _relationships({kind: part.removeprefix("xl/") for kind, part in within.items()}),
        "xl/workbook.xml": f'<workbook {_MAIN} xmlns:r="{_RELATIONS}">{settings}{sheets}</workbook>',
        within["styles"]: _style_sheet(styles),
        within["sharedStrings"]: f'<sst {_MAIN} uniqueCount="{len(texts)}">{shared}</sst>',
    }
    return {part: _PROLOGUE + content for part, content in made.items()}


def _as_xml(text: str) -> str:
    writable = _UNWRITABLE.sub(lambda match: f"_x{ord(match[0]):04X}_", text)
    return escape(writable).replace("\r", "&#13;")


def _content_types(parts_by_kind: dict[str, str]) -> str:
    prefix = "application/vnd.openxmlformats-"
    overrides = "".join(
        f'<Override PartName="/{part}" ContentType="{prefix}officedocument.spreadsheetml.{kind}+xml"/>'
        for kind, part in parts_by_kind.items()
    )
    return (
        f'<Types xmlns="{_SCHEMAS}/package/2006/content-types">'
        f'<Default Extension="rels" ContentType="{prefix}package.relationships+xml"/>'
        f'<Default Extension="xml" ContentType="application/xml"/>{overrides}</Types>'
    )


def _relationships(targets: dict[str, str]) -> str:
    listed = "".join(
        f'<Relationship Id="rId{number}" Type="{_RELATIONS}/{kind}" Target="{target}"/>'
        for number, (kind, target) in enumerate(targets.items(), 1)
    )
    return f'<Relationships xmlns="{_SCHEMAS}/package/2006/relationships">{listed}</Relationships>'


def _style_sheet(styles: Collection[CellStyle]) -> str:
    built_in = {code: number for number, code in reversed(BUILT_IN.items())}
    codes = dict.fromkeys(style.number_format for style in styles if style.number_format not in built_in)
    own = {code: number for number, code in enumerate(codes, _FIRST_OWN_FORMAT)}
    numbers = built_in | own
    font = '<sz val="11"/><name val="Calibri"/><family val="2"/>'
    lists = {
        "numFmts": [f'<numFmt numFmtId="{number}" formatCode="{_as_xml(code)}"/>' for code, number in own.items()],
        "fonts": [f"<font>{font}</font>", f"<font><b/>{font}</font>"],
        "fills": [f'<fill><patternFill patternType="{each}"/></fill>' for each in ("none", "gray125")],
        "borders": ["<border><left/><right/><top/><bottom/><diagonal/></border>"],
        "cellStyleXfs": ['<xf numFmtId="0" fontId="0" fillId="0" borderId="0"/>'],
        "cellXfs": [
            f'<xf numFmtId="{numbers[style.number_format]}" fontId="{style.bold:d}" fillId="0" borderId="0" xfId="0" '
            f'quotePrefix="{style.stays_text:d}" applyNumberFormat="1" applyFont="1"/>'
            for style in styles
        ],
        "cellStyles": ['<cellStyle name="Normal" xfId="0" builtinId="0"/>'],
    }
    body = "".join(f'<{tag} count="{len(items)}">{"".join(items)}</{tag}>' for tag, items in lists.items() if items)
    return f"<styleSheet {_MAIN}>{body}</styleSheet>"
