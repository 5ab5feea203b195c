"""Values and columns as plain text."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence

from normverk.numbers import Shown, readable
from normverk.units import si_equivalent

_CONTROL = re.compile(r"[\x00-\x08\x0b-\x1f\x7f-\x9f]")


def without_controls(text: str) -> str:
    """So that text from a file cannot steer a terminal."""
    return _CONTROL.sub("\ufffd", text)


def quantity(value: Shown, unit: str = "", *, check: bool = False, digits: int = 4) -> str:
    """A value with its unit, and with the SI value beside one in kgf or tf."""
    spelled = unit.replace("delta_degC", "°C").replace("permille", "‰")
    text = f"{readable(value, digits, check=check)} {spelled}".rstrip()
    if isinstance(value, int | float) and (si := si_equivalent(value, unit)):
        text += f" ({readable(si[0], digits)} {si[1]})"
    return text


def aligned(rows: Iterable[Sequence[str]], indent: str = "", right: Sequence[int] = ()) -> list[str]:
    """Rows of cells in columns, of which those at the positions in `right` are set to the right."""
    table = [list(row) for row in rows]
    widths = [max(map(len, column)) for column in zip(*table, strict=True)]
    padded = ([(cell.rjust if at in right else cell.ljust)(widths[at]) for at, cell in enumerate(row)] for row in table)
    return [(indent + "  ".join(row)).rstrip() for row in padded]
