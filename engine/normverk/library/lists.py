"""Lists of numbers as people type them: `20+30+20 m`, `[20, 30, 20]` and `3x20`."""

from __future__ import annotations

import re

from normverk.errors import InvalidInput, LimitExceeded, quoted
from normverk.numbers import split_unit

MAX_LIST_ITEMS = 1000
_EXAMPLE = "Write it like 20+30+20, or 3x20 for three of 20."
_REPEATED = r"(?as)\s*(\d{1,9})\s*[xX×*]\s*([\d.,].*)"
# No unit looks like this: it is the rest of a list such as 20/30, 20-30 or 20 m, 30 m.
_MORE_NUMBERS = r"^[^\w%‰°º℃]|^[xX]\b|^[xX]\d|[\s,/-]\d|\d\d"


def list_items(text: str, unit: str) -> tuple[list[str], str]:
    """The items, and the unit of those that have none of their own."""
    bracketed = re.fullmatch(r"\s*\[(.*)\](.*)", text, re.DOTALL)
    if bracketed and ";" not in text:
        if re.search(r",\s", text) and re.search(r"\d,\d", text):
            raise InvalidInput(f"{quoted(text)} mixes commas within and between numbers. Use decimal points.")
        parts = bracketed[1].split(",")
    else:
        parts = re.split(r";|(?<![eE])\+", bracketed[1] if bracketed else text)
    items = [item for part in parts for item in _repeated(part, text)]
    split = [split_unit(item) for item in items]
    if any(digits.strip() and not _is_one_number(digits, own_unit) for digits, own_unit in split):
        raise InvalidInput(f"{quoted(text)} is not a list of numbers. {_EXAMPLE}")
    own_units = [split_unit(re.sub(_REPEATED, r"\2", part))[1] for part in parts]
    if any(own_units[:-1]) and not all(own_units):
        raise InvalidInput(f"{quoted(text)} gives a unit for only some items. Give it for all, or once at the end.")
    return items, (bracketed[2].strip() if bracketed else "") or own_units[-1] or unit


def _repeated(part: str, text: str) -> list[str]:
    found = re.fullmatch(_REPEATED, part)
    if not found:
        return [part]
    count, item = int(found[1]), found[2]
    if count > MAX_LIST_ITEMS:
        raise LimitExceeded(f"{quoted(text)} has more than the limit of {MAX_LIST_ITEMS} items.")
    if not count:
        raise InvalidInput(f"{quoted(text)} is not a list of numbers. {_EXAMPLE}")
    return [item] * count


def _is_one_number(digits: str, unit: str) -> bool:
    """Spaces and marks may group thousands, but 20,30,20 and 20 30 are no such groups."""
    number = re.fullmatch(r"\s*[+-]?(\d{1,3}([ .,]\d{3})+|\d*)([.,]\d*)?([eE][+-]?\d+)?\s*", digits)
    return bool(number) and not re.search(_MORE_NUMBERS, unit)
