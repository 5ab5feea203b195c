"""Read the sheets of an OpenDocument spreadsheet."""

from __future__ import annotations

import re
from collections.abc import Generator, Iterator
from datetime import date, datetime, timedelta
from functools import partial
from xml.etree.ElementTree import Element, fromstring, iterparse
from zipfile import ZipFile

from normverk.files import Progress
from normverk.tabular.cell_values import GENERAL, Uncalculated
from normverk.tabular.source import USUAL_EPOCH
from normverk.tabular.workbooks.number_formats import shown_as, shows_time
from normverk.tabular.workbooks.sheets import (
    MAX_CELLS,
    ROWS_BETWEEN_REPORTS,
    MergedRows,
    SheetRow,
    Worksheet,
    too_many_cells_in,
)

_OFFICE, _TABLE, _TEXT, _STYLE, _NUMBER = (
    f"{{urn:oasis:names:tc:opendocument:xmlns:{name}:1.0}}"
    for name in ("office", "table", "text", "style", "datastyle")
)
_CALC_TYPE = "{urn:org:documentfoundation:names:experimental:calc:xmlns:calcext:1.0}value-type"
_CELLS = {f"{_TABLE}table-cell", f"{_TABLE}covered-table-cell"}
_SPACES = {f"{_TEXT}s": " ", f"{_TEXT}tab": "\t", f"{_TEXT}line-break": "\n"}
_DURATION = re.compile(r"(-?)P(?:(\d+)D)?T?(?:(\d+)H)?(?:(\d+)M)?(?:([\d.]+)S)?")
_CALCULATING_PROGRAMS = re.compile("Office|Calligra|gnumeric|Google", re.IGNORECASE)
_MOST_COLUMNS = 16_384
_MOST_SPACES = 1000


class OdsBook:
    """All sheets stand in one part of the archive, so they are read together."""

    def __init__(self, archive: ZipFile) -> None:
        self.archive, self.epoch = archive, USUAL_EPOCH
        self._cells = 0
        self._codes: dict[str, str] = {}
        self._styles: dict[str, Element] = {}
        held = {name: fromstring(archive.read(name)) for name in {"styles.xml", "meta.xml"} & set(archive.namelist())}
        if "styles.xml" in held:
            self._learn_styles(held["styles.xml"])
        maker = held["meta.xml"].findtext(".//{*}generator", "") if "meta.xml" in held else ""
        # Any other program stores 0, or nothing, as a formula's value.
        self._was_calculated = bool(_CALCULATING_PROGRAMS.search(maker))

    def sheets(self, progress: Progress | None) -> Iterator[Worksheet]:
        with self.archive.open("content.xml") as stream:
            reader = _OdsRows(self, self._was_calculated)
            for _, element in iterparse(stream):
                if element.tag == f"{_TABLE}table-row":
                    reader.add_row(element)
                    if progress and reader.line % ROWS_BETWEEN_REPORTS == 0:
                        progress("Reading", reader.line, 0)
                    element.clear()
                elif element.tag == f"{_TABLE}table-column":
                    reader.add_column(element)
                elif element.tag == f"{_OFFICE}automatic-styles":
                    self._learn_styles(element)
                elif element.tag == f"{_TABLE}null-date":
                    self.epoch = date.fromisoformat(element.get(f"{_TABLE}date-value", str(USUAL_EPOCH))[:10])
                elif element.tag == f"{_TABLE}table":
                    if name := element.get(f"{_TABLE}name"):
                        rows, is_visible = partial(_repeated, reader.rows), self._is_visible(element)
                        yield Worksheet(name, is_visible, rows, self.epoch, is_streamed=False, merged=reader.merged)
                    reader = _OdsRows(self, self._was_calculated)
                    element.clear()

    def count(self, cells: int) -> None:
        self._cells += cells
        if self._cells > MAX_CELLS:
            raise too_many_cells_in(self.archive.filename)

    def number_format(self, style_name: str) -> str:
        """A cell style's format, as Excel writes it."""
        for _ in range(10):
            if (style := self._styles.get(style_name)) is None:
                break
            if (name := style.get(f"{_STYLE}data-style-name")) is not None:
                return self._codes.get(name, GENERAL)
            style_name = style.get(f"{_STYLE}parent-style-name", "")
        return GENERAL

    def _is_visible(self, table: Element) -> bool:
        style = self._styles.get(table.get(f"{_TABLE}style-name", ""), ())
        return all(each.get(f"{_TABLE}display") != "false" for each in style)

    def _learn_styles(self, root: Element) -> None:
        self._styles |= {each.get(f"{_STYLE}name", ""): each for each in root.iter(f"{_STYLE}style")}
        for kind in ("number", "percentage", "currency"):
            for each in root.iter(f"{_NUMBER}{kind}-style"):
                # With several parts, the style itself is for negative numbers, and maps to that for positive ones.
                positive = [part.get(f"{_STYLE}apply-style-name", "") for part in each.iterfind(f"{_STYLE}map")]
                own = "".join(_format_part(part, is_percent=kind == "percentage") for part in each) or GENERAL
                self._codes[each.get(f"{_STYLE}name", "")] = self._codes.get("".join(positive[:1]), own)


class _OdsRows:
    """One sheet's rows, each with the number of times that it is repeated."""

    def __init__(self, book: OdsBook, was_calculated: bool) -> None:
        self.book, self.was_calculated, self.line = book, was_calculated, 1
        self.rows: list[tuple[SheetRow, int]] = []
        self.merged: list[MergedRows] = []
        self._column_styles: list[str] = []

    def add_column(self, column: Element) -> None:
        times = min(int(column.get(f"{_TABLE}number-columns-repeated", 1)), _MOST_COLUMNS - len(self._column_styles))
        self._column_styles += [column.get(f"{_TABLE}default-cell-style-name", "")] * times

    def add_row(self, element: Element) -> None:
        row, start = SheetRow(self.line, [], []), 0
        for cell in element:
            if cell.tag not in _CELLS:
                continue
            columns = range(start, start := start + int(cell.get(f"{_TABLE}number-columns-repeated", 1)))
            if (value := self._value(cell)) is None:
                continue
            if columns.stop > _MOST_COLUMNS:
                raise ValueError(f"row {self.line} has more than {_MOST_COLUMNS:,} columns")
            row.values.extend([None] * (columns.start - len(row.values)))
            row.formats.extend([GENERAL] * (columns.start - len(row.formats)))
            own_style = cell.get(f"{_TABLE}style-name") or element.get(f"{_TABLE}default-cell-style-name")
            for column in columns:
                self._append(row, cell, value, own_style or "".join(self._column_styles[column : column + 1]))
            if (spanned := int(cell.get(f"{_TABLE}number-rows-spanned", 1))) > 1:
                self.merged.append(MergedRows(columns.start, self.line, self.line + spanned - 1))
        times = int(element.get(f"{_TABLE}number-rows-repeated", 1))
        if row.values:
            self.rows.append((row, times))
            self.book.count(len(row.values))
        self.line += times

    def _append(self, row: SheetRow, cell: Element, value: object, style_name: str) -> None:
        code = self.book.number_format(style_name)
        if cell.get(f"{_OFFICE}value-type") == "percentage" and "%" not in code:
            code = "0.00%"
        if isinstance(value, datetime):
            code = "yyyy-mm-dd h:mm:ss" if value.hour or value.minute else "yyyy-mm-dd"
        elif isinstance(value, int | float) and not isinstance(value, bool) and not shows_time(code):
            shown = shown_as(code, self.book.epoch)
            value = shown(value) if shown else value
        row.values.append(value)
        row.formats.append(code)

    def _value(self, cell: Element) -> object:
        value = _stored(cell)
        if (formula := cell.get(f"{_TABLE}formula")) is None:
            return value
        # LibreOffice saves a yes/no from an xlsx workbook as this formula, with the number 1 or 0.
        if formula in {"of:=TRUE()", "of:=FALSE()"}:
            return formula == "of:=TRUE()"
        # A formula that gave empty text has an empty paragraph, or the type of text.
        is_saved = value is not None or len(cell) or cell.get(f"{_OFFICE}value-type") == "string"
        if is_saved and (self.was_calculated or (value and value not in ("0", formula))):
            return value
        return Uncalculated("=" + re.sub(r"^(\w+:)?=?", "", formula))


def _repeated(rows: list[tuple[SheetRow, int]], _: Worksheet) -> Generator[SheetRow, None, None]:
    for row, times in rows:
        for line in range(row.line, row.line + times):
            yield SheetRow(line, list(row.values), list(row.formats))


def _stored(cell: Element) -> object:
    kind = "error" if cell.get(_CALC_TYPE) == "error" else cell.get(f"{_OFFICE}value-type")
    if kind in {"float", "percentage", "currency"} and (stored := cell.get(f"{_OFFICE}value", "").strip()):
        return float(stored) if re.search("[^-0-9]", stored) else int(stored)
    if kind == "date" and (stored := cell.get(f"{_OFFICE}date-value", "")):
        return datetime.fromisoformat(stored).replace(tzinfo=None)
    if kind == "time" and (match := _DURATION.fullmatch(cell.get(f"{_OFFICE}time-value", ""))):
        days, hours, minutes, seconds = (float(part or 0) for part in match.groups()[1:])
        elapsed = timedelta(days, seconds, minutes=minutes, hours=hours) * (-1 if match[1] else 1)
        return elapsed if elapsed.days else (datetime.min + elapsed).time()
    if kind == "boolean" and (stored := cell.get(f"{_OFFICE}boolean-value", "")):
        return stored.lower() in {"true", "1"}
    # Only the cell's own paragraphs: a comment has paragraphs too.
    return cell.get(f"{_OFFICE}string-value") or "\n".join(map(_paragraph, cell.findall(f"{_TEXT}p"))) or None


def _paragraph(element: Element) -> str:
    if element.tag in _SPACES:
        return _SPACES[element.tag] * min(int(element.get(f"{_TEXT}c", 1)), _MOST_SPACES)
    inner = ((_paragraph(each) if each.tag.startswith(_TEXT) else "") + (each.tail or "") for each in element)
    return (element.text or "") + "".join(inner)


def _format_part(part: Element, *, is_percent: bool) -> str:
    if part.tag in {f"{_NUMBER}text", f"{_NUMBER}currency-symbol"}:
        text = (part.text or "").replace('"', "")
        return text if is_percent and text.strip() == "%" else f'"{text}"'
    if part.tag == f"{_NUMBER}scientific-number":
        return "0.00E+00"
    if part.tag != f"{_NUMBER}number":
        return ""
    places, digits = part.get(f"{_NUMBER}decimal-places"), min(int(part.get(f"{_NUMBER}min-integer-digits", 1)), 30)
    thousands = "," * (len(part.get(f"{_NUMBER}display-factor", "1").partition(".")[0]) // 3)
    if places is None and digits < 2 and not thousands and not is_percent:
        return GENERAL
    whole = "#,##0" if part.get(f"{_NUMBER}grouping") == "true" else "0" * max(digits, 1)
    return f"{whole}.{'0' * min(int(places or 0), 30)}".rstrip(".") + thousands
