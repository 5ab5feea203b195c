"""Read the sheets of an xlsx workbook."""

from __future__ import annotations

import posixpath
import re
from collections.abc import Callable, Generator, Iterator
from datetime import date, datetime, time
from functools import lru_cache, partial
from typing import NamedTuple
from xml.etree.ElementTree import Element, fromstring
from zipfile import ZipFile

from normverk.tabular.cell_values import GENERAL, Uncalculated
from normverk.tabular.source import MAC_EPOCH, USUAL_EPOCH
from normverk.tabular.workbooks.number_formats import BUILT_IN, shown_as
from normverk.tabular.workbooks.sheets import MergedRows, SheetRow, Worksheet, finished_children, growing_tree

_YES = {"1", "true"}
_NO = {"0", "false"}
_DIGITS = "0123456789"
_ESCAPE = re.compile("_x([0-9A-Fa-f]{4})_")
_RANGE = re.compile(r"\$?([A-Z]+)\$?(\d+)(?::\$?([A-Z]+)\$?(\d+))?", re.IGNORECASE)


class _Format(NamedTuple):
    code: str = GENERAL
    shown: Callable[[float], object] | None = None


class XlsxBook:
    """The parts that all sheets share.

    A program that does not calculate stores 0, or nothing, as a formula's value. Most then ask for a calculation
    when the workbook is opened. Where it is only unsure whether one was made, a sheet's other formulas show it.
    """

    def __init__(self, archive: ZipFile) -> None:
        self.archive = archive
        self._names = {name.replace("\\", "/").casefold(): name for name in archive.namelist()}
        main = next(part for kind, part in self._related("").values() if kind == "officeDocument")
        if main.endswith(".bin"):
            raise ValueError("it is in the binary xlsb format")
        self._root, self._parts = self._tree(main), self._related(main)
        is_1904 = any(each.get("date1904") in _YES for each in self._root.iterfind("{*}workbookPr"))
        self.epoch = MAC_EPOCH if is_1904 else USUAL_EPOCH
        by_kind = dict(self._parts.values())
        self.formats = self._formats(by_kind.get("styles", ""))
        self.texts = self._texts(by_kind.get("sharedStrings", ""))
        settings = self._root.find("{*}calcPr")
        self._asks_calculation = settings is not None and _asks_calculation(settings)
        self._is_unsure = settings is None or _is_unsure(settings)

    def sheets(self) -> Iterator[Worksheet]:
        for sheet in self._root.iterfind("{*}sheets/{*}sheet"):
            key = next((value for name, value in sheet.items() if name.endswith("}id")), "")
            kind, part = self._parts.get(key, ("", ""))
            if kind == "worksheet":
                is_visible = sheet.get("state", "visible") == "visible"
                yield Worksheet(sheet.attrib["name"], is_visible, partial(self._rows, part), self.epoch)

    def _rows(self, part: str, sheet: Worksheet) -> Generator[SheetRow, None, None]:
        with self.archive.open(self._names[part.casefold()]) as stream:
            reader = None
            for root, is_whole in growing_tree(stream):
                if (data := root.find("{*}sheetData")) is None:
                    continue
                if reader is None:
                    reader = _RowReader(self, data.tag.removesuffix("sheetData"))
                    stated = [_corners(each.get("ref", "")) for each in root.iterfind("{*}dimension")]
                    sheet.stated_rows = max((lines[-1] for _, lines in stated if lines), default=0)
                yield from map(reader.row, finished_children(data, is_whole))
        merged = [_corners(each.get("ref", "")) for each in root.iterfind("{*}mergeCells/{*}mergeCell")]
        sheet.merged = [MergedRows(columns[0], lines[0], lines[-1]) for columns, lines in merged if columns and lines]
        if reader:
            is_asked = self._asks_calculation or any(map(_asks_calculation, root.iterfind("{*}sheetCalcPr")))
            sheet.first_stale = reader.first_with_value if is_asked else 0
            if is_asked or (self._is_unsure and not reader.first_with_value):
                reader.withdraw_placeholders()

    def _has(self, part: str) -> bool:
        return part.casefold() in self._names

    def _tree(self, part: str) -> Element:
        return fromstring(self.archive.read(self._names[part.casefold()]))

    def _related(self, part: str) -> dict[str, tuple[str, str]]:
        """The kind and the name of each part that this one refers to."""
        folder, name = posixpath.split(part)
        return {
            each.attrib["Id"]: (
                each.attrib["Type"].rpartition("/")[2],
                posixpath.normpath(posixpath.join(folder, each.attrib["Target"])).lstrip("/"),
            )
            for each in self._tree(posixpath.join(folder, "_rels", f"{name}.rels"))
        }

    def _formats(self, part: str) -> dict[str, _Format]:
        """By the number of a cell's style."""
        if not self._has(part):
            return {}
        root = self._tree(part)
        own = root.iterfind("{*}numFmts/{*}numFmt")
        codes = BUILT_IN | {int(each.attrib["numFmtId"]): _unescaped(each.get("formatCode", "")) for each in own}
        used = (codes.get(int(each.get("numFmtId", 0))) or GENERAL for each in root.iterfind("{*}cellXfs/{*}xf"))
        return {str(number): _Format(code, shown_as(code, self.epoch)) for number, code in enumerate(used)}

    def _texts(self, part: str) -> list[str | None]:
        texts: list[str | None] = []
        if self._has(part):
            with self.archive.open(self._names[part.casefold()]) as stream:
                for root, is_whole in growing_tree(stream):
                    prefix = root.tag.removesuffix("sst")
                    texts += [_text(each, prefix) for each in finished_children(root, is_whole)]
        return texts


class _RowReader:
    """Reads a sheet's rows in order. `prefix` is the namespace of their tags."""

    def __init__(self, book: XlsxBook, prefix: str) -> None:
        self.book, self.prefix = book, prefix
        self.line = self.first_with_value = 0
        self._value_tag, self._formula_tag = f"{prefix}v", f"{prefix}f"
        # Formulas whose stored value may be only a placeholder, which the end of the sheet can show.
        self._placeholders: list[tuple[list[object], int, str]] = []
        self._arrays: list[tuple[range, range, str]] = []

    def row(self, row: Element) -> SheetRow:
        self.line = int(float(row.get("r") or self.line + 1))
        values: list[object] = []
        codes: list[str] = []
        formats, texts, value_tag, general = self.book.formats, self.book.texts, self._value_tag, _Format()
        for cell in row:
            attribute = cell.get
            column = _column(address.rstrip(_DIGITS)) if (address := attribute("r")) else len(values)
            code, shown = formats.get(attribute("s", "0"), general)
            kind, stored = attribute("t", "n"), cell.findtext(value_tag)
            value: object
            if stored and kind == "n":
                value = int(stored) if stored.isdecimal() else _number(stored)
                if shown and isinstance(value, int | float):
                    value = shown(value)
            else:
                value = texts[int(stored)] if stored and kind == "s" else self._other(cell, kind, stored)
            if self._arrays or len(cell) != 1 or stored is None:
                value = self._or_formula(cell, value, values, column)
            if column == len(values):
                values.append(value)
                codes.append(code)
            elif value is not None:
                _put(SheetRow(self.line, values, codes), column, value, code)
        if self._arrays:
            self._fill_arrays(SheetRow(self.line, values, codes))
        return SheetRow(self.line, values, codes)

    def withdraw_placeholders(self) -> None:
        for values, column, formula in self._placeholders:
            values += [None] * (column + 1 - len(values))
            values[column] = Uncalculated(formula)

    def _other(self, cell: Element, kind: str, stored: str | None) -> object:
        if kind == "inlineStr" and (inline := cell.find(f"{self.prefix}is")) is not None:
            return _text(inline, self.prefix)
        if not stored:
            return "#N/A" if kind == "e" else None
        if kind == "b":
            return stored.strip() in _YES
        return _iso_moment(stored.strip()) if kind == "d" else _unescaped(stored)

    def _or_formula(self, cell: Element, value: object, values: list[object], column: int) -> object:
        if (element := cell.find(self._formula_tag)) is not None:
            formula = "=" + (element.text or "").strip().removeprefix("=")
            if element.get("t") in {"array", "dataTable"}:
                self._arrays.append((*_corners(element.get("ref", "")), formula))
        elif not (formula := self._array_at(column)):
            return value
        stored = cell.findtext(self._value_tag)
        # A formula may give empty text, which is a blank.
        has_text = (cell.get("t") in {"str", "s"} and stored is not None) or cell.find(f"{self.prefix}is") is not None
        if value is None and not has_text:
            return Uncalculated(formula)
        is_zero = stored is not None and cell.get("t") != "s" and not stored.strip("0. \n")
        if value is None or is_zero:
            self._placeholders.append((values, column, formula))
        elif not self.first_with_value:
            self.first_with_value = self.line
        return value

    def _array_at(self, column: int) -> str:
        """Only the first cell of an array formula holds the formula."""
        return next((text for columns, lines, text in self._arrays if column in columns and self.line in lines), "")

    def _fill_arrays(self, row: SheetRow) -> None:
        """The later cells of an array formula that was never calculated may be missing altogether."""
        for columns, lines, formula in self._arrays:
            for column in columns if self.line in lines else ():
                if column >= len(row.values) or row.values[column] is None:
                    self._placeholders.append((row.values, column, formula))
        self._arrays = [(columns, lines, text) for columns, lines, text in self._arrays if self.line + 1 < lines.stop]


def _put(row: SheetRow, column: int, value: object, code: str) -> None:
    missing = column + 1 - len(row.values)
    row.values.extend([None] * missing)
    row.formats.extend([GENERAL] * missing)
    row.values[column], row.formats[column] = value, code


def _asks_calculation(settings: Element) -> bool:
    return settings.get("fullCalcOnLoad") in _YES


def _is_unsure(settings: Element) -> bool:
    """Excel itself may write these too, as when it is set to calculate by hand."""
    return settings.get("calcCompleted") in _NO or settings.get("calcOnSave") in _NO or settings.get("calcId") == "0"


def _number(stored: str) -> float | None:
    if "." in stored or "e" in stored or "E" in stored:
        return float(stored)
    return int(stored) if stored.strip() else None


def _iso_moment(text: str) -> date | time:
    bare = text.removesuffix("Z")
    return datetime.fromisoformat(bare) if "-" in bare[:5] else time.fromisoformat(bare)


def _text(item: Element, prefix: str) -> str | None:
    """Plain or in runs of several fonts, without any phonetic guide."""
    text = item.findtext(f"{prefix}t") or ""
    if runs := item.findall(f"{prefix}r"):
        text += "".join(run.findtext(f"{prefix}t") or "" for run in runs)
    return _unescaped(text) or None


def _unescaped(text: str) -> str:
    if "_x" not in text:
        return text
    halves = _ESCAPE.sub(lambda match: chr(int(match[1], 16)), text)
    return halves.encode("utf-16", "surrogatepass").decode("utf-16", "replace")


@lru_cache(maxsize=20_000)
def _column(letters: str) -> int:
    """0 for `A`."""
    if not re.fullmatch("[A-Z]{1,3}", name := letters.replace("$", "").upper()):
        raise ValueError(f"no column is named {letters[:10]}")
    return sum((ord(letter) - ord("A") + 1) * 26**place for place, letter in enumerate(reversed(name))) - 1


def _corners(reference: str) -> tuple[range, range]:
    """The columns and the lines of `B2:C5`."""
    if not (match := _RANGE.fullmatch(reference)):
        return range(0), range(0)
    columns = range(_column(match[1]), _column(match[3] or match[1]) + 1)
    return columns, range(int(match[2]), int(match[4] or match[2]) + 1)
