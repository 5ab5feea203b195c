"""Text for a console whose code page lacks some of its signs. Each is spelled out, so that none is lost."""

from __future__ import annotations

import re
import unicodedata

from normverk.units import LOWERED, RAISED_FIGURES

_SIGNS = {
    **dict.fromkeys("−–—‐‑", "-"),
    **dict.fromkeys("‘’′", "'"),
    **dict.fromkeys("“”″«»", '"'),
    **dict.fromkeys("·⋅×", "*"),
    **{"≤": "<=", "≥": ">=", "≠": "!=", "≈": "~", "±": "+/-", "→": "->", "←": "<-", "÷": "/", "⁄": "/"},
    **{"√": "sqrt", "∞": "infinity", "∑": "Sum", "∈": "in", "°": "deg", "‰": "permille", "§": "sec.", "•": "*"},
    **{"æ": "ae", "Æ": "Ae", "ø": "oe", "Ø": "Oe", "å": "aa", "Å": "Aa", "ä": "ae", "Ä": "Ae", "ö": "oe", "Ö": "Oe"},
}


def spelled_for(text: str, encoding: str) -> str:
    if _fits(text, encoding):
        return text
    text = re.sub(
        RAISED_FIGURES, lambda run: run[0] if _fits(run[0], encoding) else "^" + run[0].translate(LOWERED), text
    )
    return "".join(sign if _fits(sign, encoding) else _spelled(sign, encoding) for sign in text)


def _fits(text: str, encoding: str) -> bool:
    try:
        text.encode(encoding)
    except UnicodeEncodeError:
        return False
    return True


def _spelled(sign: str, encoding: str) -> str:
    if sign in _SIGNS:
        return _SIGNS[sign]
    if greek := re.fullmatch(r"GREEK (SMALL|CAPITAL) LETTER (?:FINAL )?(\w+)", unicodedata.name(sign, "")):
        name = greek[2].replace("LAMDA", "LAMBDA")
        return name.lower() if greek[1] == "SMALL" else name.capitalize()
    # A subscript, a fraction, a narrow space, or a letter with an accent.
    parts = "".join(part for part in unicodedata.normalize("NFKD", sign) if not unicodedata.combining(part))
    return (
        spelled_for(parts, encoding) if parts and parts != sign else sign.encode("ascii", "backslashreplace").decode()
    )
