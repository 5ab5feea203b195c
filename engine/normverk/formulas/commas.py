"""Tell a comma between two items from one that may be a decimal mark, in a formula or a YAML list."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple


class TightComma(NamedTuple):
    """A comma with no space after it, between the whole numbers `one` and `other`. `position` counts the commas."""

    position: int
    one: str
    other: str

    def doubt(self, where: str) -> str:
        advice = f"Write {self.one}.{self.other} for one, or '{self.one}, {self.other}' for two."
        return f"'{self.one},{self.other}' in {where} is read as two numbers. {advice}"


class Suspicion(NamedTuple):
    """What may not be read as it was meant. One that `is_fault` fails a check, and another is only noted there."""

    message: str
    is_fault: bool = True


def suspect_comma(tight: Sequence[TightComma], *, has_spaced: bool) -> tuple[TightComma, bool] | None:
    """The one of a list's tight commas that may be a decimal mark, and whether the spacing of the others says so."""
    if not tight:
        return None
    positions = {comma.position for comma in tight}
    if not any(position + 1 in positions for position in positions):
        return tight[0], has_spaced
    # No number has two commas, so these part the items. Only digits that break the order, as in 20,5,30, are odd.
    if len({float(comma.one) < float(comma.other) for comma in tight if comma.one != comma.other}) < 2:
        return None
    return next(((comma, False) for comma in tight if len(comma.other) == 1), None)
