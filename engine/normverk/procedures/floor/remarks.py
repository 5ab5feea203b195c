"""What an answer in words says. A false alarm only keeps a question open, so these tests lean that way."""

from __future__ import annotations

import re

from normverk.errors import InvalidInput
from normverk.library.values import YES_NO
from normverk.numbers import split_unit
from normverk.units import signature

_NONE = {"none", "ingen", "inga", "inget"} | {word for word, yes in YES_NO.items() if not yes}
_DOUBT = re.compile(
    r"""\?|^\W*$|^(open|later)\W*$|\b(
        unknown|unclear|unsure|uncertain|undecided|maybe|perhaps|possibly|yet|so\ far|pending|await\w*|waiting\ for
        |tb[acd]|todo|to\ (do|come|follow|check)|to\ be\ (\w+ed|given|found)
        |ask|check\ with|no\ (idea|data|answer|info\w*)
        |(not|don.?t)\ (known?|sure|decided|given|checked|available)
        |okän[td]a?|oklar[ta]?|vet\ (ej|inte)|kanske|ännu|ukjent|vet\ ikke
    )\b""",
    re.IGNORECASE | re.VERBOSE,
)
_WEIGHT = re.compile(
    r"\d[\s-]*([kM]?N|kPa|[kM]p|tf|kgf?|t|tons?|tonnes?)(/?m[23²³]|\b)|\b(point|pair|line|area|stack)\s*[:=]\s*\d"
    r"|\b(tons?|tonn|tonnes?|kilos?|kilonewtons?)\b",
    re.IGNORECASE,
)


def says_none(text: str) -> bool:
    return text.casefold().rstrip(".!") in _NONE


def says_yes(text: str) -> bool:
    first = re.match(r"[^\W\d]+(?![\w/-])", text)
    return bool(first and YES_NO.get(first[0].casefold()))


def is_doubtful(text: str) -> bool:
    return bool(_DOUBT.search(text))


def holds_a_weight(text: str) -> bool:
    return bool(_WEIGHT.search(text))


def is_bare_figure(text: str) -> bool:
    digits, unit = split_unit(text)
    if not re.fullmatch(r"[-+\d., eE]*\d\.?", digits):
        return False
    try:
        signature(unit)
    except InvalidInput:
        return False
    return True
