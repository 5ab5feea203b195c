"""Numbers as a calculation sheet shows them."""

from __future__ import annotations

import re
from functools import lru_cache

from normverk.numbers import Shown, as_by_hand, readable
from normverk.units import SUPERSCRIPTS, pretty, si_equivalent

# From here up, every digit before the point would claim more than is known.
_LARGE = 1e6


def figures(value: Shown, digits: int = 4, *, check: bool = False) -> str:
    """As `numbers.readable`, but a large number gets an exponent that is a multiple of three: `61.33e6`."""
    if not isinstance(value, int | float) or abs(value) < _LARGE:
        return readable(value, digits, check=check)
    mantissa, exponent = f"{as_by_hand(value, digits):.{digits - 1}e}".split("e")
    shift = int(exponent) % 3
    return f"{readable(float(f'{mantissa}e{shift}'), digits)}e{int(exponent) - shift}"


def amount(value: Shown, unit: str = "", check: bool = False, digits: int = 4) -> str:
    """A value with its unit, and with the SI value beside one in kgf or tf."""
    return _amount(tuple(value) if isinstance(value, list) else value, unit, check, digits)


@lru_cache(maxsize=1024, typed=True)
def _amount(value: Shown, unit: str, check: bool, digits: int) -> str:
    text = figures(value, digits, check=check)
    if not isinstance(value, bool | str):
        text = re.sub(r"e(-?\d+)", lambda match: "·10" + match[1].translate(SUPERSCRIPTS), text).replace("-", "−")
    text += ("" if unit in {"", "deg"} else "\u00a0") + pretty(unit)
    if isinstance(value, int | float) and (si := si_equivalent(value, unit)):
        text += f" ({amount(*si, digits=digits)})"
    return text
