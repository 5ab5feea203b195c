"""Whether `1,500` and `1.500` have a decimal mark or a thousands separator, by the numbers around them."""

from __future__ import annotations

import re
from collections.abc import Iterable

from normverk.errors import InvalidInput, quoted

_SPACE = "[ \u00a0\u202f\u2009]"
_SIGN = "^[\\s\u00a0]*[-+\u2212\u2013]?"
# What may follow a number: nothing, an exponent or a unit.
_END = "[\\s\u00a0]*($|[^\\d.,\\s\u00a0])"
_UNDECIDED = re.compile(rf"(?:^|[^\d.,])(?<!\d{_SPACE})([1-9]\d{{0,2}})([.,])(\d{{3}})(?![\d.,]|[eE][-+]?\d)")


def _proof(mark: str, other: str) -> str:
    forms = [
        rf"\d*[{mark}](\d{{1,2}}|\d{{4,}})",
        rf"(0?|\d{{4,}}|\d{{1,3}}({_SPACE}\d{{3}})+)[{mark}]\d+",
        rf"\d{{1,3}}([{other}]\d{{3}})+([{mark}]\d+|[{other}]\d{{3}})",
    ]
    return f"{_SIGN}({'|'.join(forms)}){_END}"


# For each decimal mark, the numbers that can be read only with it. Both Python and Arrow match these.
PROOFS = {".": _proof(".", ","), ",": _proof(",", ".")}


def read_decimal_option(decimal: str | None) -> str | None:
    marks = {None: None, ".": ".", "point": ".", ",": ",", "comma": ","}
    if decimal not in list(marks):
        raise InvalidInput(f"The decimal mark is comma or point, not {quoted(decimal)}.")
    return marks[decimal]


def undecided(text: str) -> tuple[str, str, str] | None:
    """The first number in the text that reads in two ways: its digits before, its separator, and its digits after."""
    match = _UNDECIDED.search(text)
    return (match[1], match[2], match[3]) if match else None


def is_undecided(number: str) -> bool:
    """Whether a bare number reads in two ways."""
    return number.lstrip("-+\u2212") == "".join(undecided(number) or "?")


def marks_proved(texts: Iterable[str]) -> set[str]:
    distinct = set(texts)
    return {mark for mark, proof in PROOFS.items() if any(map(re.compile(proof, re.ASCII).match, distinct))}


def shared_mark(numbers: Iterable[str], delimiter: str) -> str | None:
    """One mark for a whole table of bare numbers, as a rule table has; None if they disagree.

    It is the last separator of those that read in only one way, or else the usual mark for the delimiter.
    """
    last = (re.search(r"[.,](?=\d*$)", number) for number in numbers if not is_undecided(number))
    marks = {match[0] for match in last if match} or {usual_mark(delimiter)}
    return marks.pop() if len(marks) == 1 else None


def usual_mark(delimiter: str) -> str:
    return "," if delimiter == ";" else "."
