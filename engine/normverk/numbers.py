"""Numbers as people type them, and as they should read."""

from __future__ import annotations

import math
import re
from collections.abc import Sequence

from normverk.errors import InvalidInput, quoted

Value = float | bool | str | tuple[float, ...]
# A value as the engine or as JSON holds it.
Shown = float | bool | str | Sequence[float]

# Two numbers this close, relatively, count as equal: unit conversion and division must not move a value off a limit.
TOLERANCE = 1e-12

_SPELLINGS = str.maketrans({"\u2212": "-", "\u2013": "-", "\u00a0": " ", "\u202f": " ", "\u2009": " "})
_PLAIN = re.compile(r"[+-]?(\d+\.?\d*|\.\d+)([eE][+-]?\d+)?", re.ASCII)
_SPACED = re.compile(r"[+-]?\d{1,3}( \d{3})+([.,]\d+)?", re.ASCII)
_COMMA_GROUPS = re.compile(r"[+-]?[1-9]\d{0,2}(,\d{3})+(\.\d+)?", re.ASCII)
_POINT_GROUPS = re.compile(r"[+-]?[1-9]\d{0,2}(\.\d{3})+(,\d+)?", re.ASCII)
# The 1 of a unit such as 1/s is no group of digits.
_LEADING = re.compile(r"\s*([+-]?[\d.,](?:[\d.,]| (?=\d)(?!1 ?/))*(?:[eE][+-]?\d+)?)(.*)", re.ASCII | re.DOTALL)


def parse_number(text: str, decimal: str | None = None) -> float:
    """Read `1.5`, `1,5` or `1 500,5`. `1,500` needs `decimal`, the mark that its file is known to use."""
    typed, text = text, text.translate(_SPELLINGS).strip()
    if _SPACED.fullmatch(text):
        text = text.replace(" ", "").replace(",", ".")
    elif _COMMA_GROUPS.fullmatch(text):
        could_be_decimal = text.count(",") == 1 and "." not in text
        if could_be_decimal and decimal is None:
            point, whole = text.replace(",", "."), text.replace(",", "")
            raise InvalidInput(f"{quoted(typed)} could be {point} or {whole}. Write one of these.")
        text = text.replace(",", "." if could_be_decimal and decimal == "," else "")
    elif _POINT_GROUPS.fullmatch(text) and (decimal == "," or "," in text or text.count(".") > 1):
        text = text.replace(".", "").replace(",", ".")
    else:
        text = text.replace(",", ".")
    if len(text) > 400 or not _PLAIN.fullmatch(text):
        raise InvalidInput(f"{quoted(typed)} is not a number.")
    number = float(text)
    if not math.isfinite(number):
        raise InvalidInput(f"{quoted(typed)} is too large to be a finite number.")
    return number


def split_unit(text: str) -> tuple[str, str]:
    """`1,2 m` as `("1,2", "m")`. Text that starts with no number comes back whole."""
    match = _LEADING.fullmatch(text.translate(_SPELLINGS))
    # A trailing minus, as some programs write a negative number, must not pass for "no unit".
    return (match[1], match[2].strip()) if match and match[2].strip() != "-" else (text, "")


def exact(number: float) -> str:
    """The shortest text that reads back to the same number."""
    return str(int(number)) if number == int(number) and abs(number) < 1e15 else repr(float(number))


def as_by_hand(number: float, digits: int) -> float:
    """Moved so little that only a half rounds otherwise: away from zero, even if binary holds it a hair short."""
    moved = number * (1 + 4e-14)
    return moved if digits <= 12 and math.isfinite(moved) else number


def rounded(number: float, digits: int = 4) -> str:
    """At least `digits` significant figures, and every digit before the point. A half rounds away from zero."""
    if number == 0:
        return "0"
    number = as_by_hand(number, digits)
    if not 1e-4 <= abs(number) < 1e12:
        mantissa, exponent = f"{number:.{digits - 1}e}".split("e")
        return f"{mantissa.rstrip('0').rstrip('.')}e{int(exponent)}"
    text = "%.*g" % (digits, number)  # noqa: UP031 - a trace spends its time here, and an f-string is slower
    return f"{number:.0f}" if "e" in text else text


def readable(value: Shown, digits: int = 4, *, check: bool = False) -> str:
    """A value for people. A failing utilisation gets the digits that it takes to read as more than 1."""
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, str):
        return value
    if not isinstance(value, int | float):
        return f"[{', '.join(rounded(item, digits) for item in value)}]"
    while check and value > 1 + TOLERANCE and float(rounded(value, digits)) <= 1:
        digits += 1
    return rounded(value, digits)
