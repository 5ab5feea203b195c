"""What one cell of a user's table may hold, and how it reads as text."""

from __future__ import annotations

import math
import re
import unicodedata
from datetime import date, datetime, time
from typing import Self

from normverk.errors import quoted
from normverk.files import as_typed
from normverk.numbers import exact

GENERAL = "General"

_INVISIBLE = dict.fromkeys(map(ord, "\ufeff\u200b\u00ad"))
_APOSTROPHE = r"^'(?=\s*[-+=@])"


class WithUnit(float):
    """A workbook's number whose format shows a unit: it holds 0.4 and shows 40 %, or holds 460 and shows 460 cm."""

    shown: float
    unit: str

    def __new__(cls, held: float, scale: float, unit: str) -> Self:
        cell = super().__new__(cls, held)
        cell.shown, cell.unit = held * scale, unit
        return cell


class Uncalculated(str):
    """A workbook's formula that no program has worked out. It is carried along as text, and never read as a value."""

    @property
    def refusal(self) -> str:
        formula = f"The formula {quoted(self)}" if self[1:] else "The cell's formula"
        return (
            f"{formula} was never calculated. Type its value, or open and save the workbook in a spreadsheet program "
            "(in LibreOffice, press Ctrl+Shift+F9 before you save)."
        )


def is_blank(typed: object) -> bool:
    return typed is None or (isinstance(typed, str) and not typed.strip())


def tidy(cell: object) -> str:
    """On one line, with single spaces and no invisible characters."""
    if cell is None:
        return ""
    text = exact(cell) if isinstance(cell, float) and math.isfinite(cell) else as_typed(str(cell))
    return " ".join(unicodedata.normalize("NFC", text).translate(_INVISIBLE).split())


def as_shown(cell: object) -> object:
    """What a spreadsheet shows: a number with its format's unit, and text without the apostrophe that marks it."""
    if isinstance(cell, WithUnit):
        # In this form it needs no decimal mark settled.
        return f"{cell.shown:.14e} {cell.unit}"
    return re.sub(_APOSTROPHE, "", cell) if isinstance(cell, str) and cell[:1] == "'" else cell


def cell_text(cell: object, number_format: str = "", decimal: str = ".") -> str | None:
    """A cell as a person would type it. A workbook's format `0000` keeps its leading zeros."""
    if cell is None or isinstance(cell, str):
        return cell
    if isinstance(cell, bool):
        return str(cell).lower()
    if isinstance(cell, WithUnit):
        return f"{cell.shown:.15g} {cell.unit}".replace(".", decimal)
    if isinstance(cell, int | float):
        text = exact(cell) if isinstance(cell, float) and math.isfinite(cell) else str(cell)
        return text.zfill(len(number_format)) if has_leading_zeros(number_format) else text.replace(".", decimal)
    if isinstance(cell, datetime) and cell.time() == time() and not cell.tzinfo:
        cell = cell.date()
    if isinstance(cell, list | tuple):
        return f"[{', '.join(str(cell_text(item)) for item in cell)}]"
    return cell.isoformat() if isinstance(cell, date) else str(cell)


def has_leading_zeros(number_format: str) -> bool:
    return len(number_format) > 1 and not number_format.strip("0")
