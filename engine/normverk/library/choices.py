"""Match what a user typed with one of an input's choices."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Callable, Iterable, Mapping

from normverk.errors import InvalidInput, quoted, suggestion

_MOST_LISTED = 12
_UNMARKED_LETTERS = str.maketrans({"ø": "o", "æ": "a", "ð": "d", "đ": "d"})


def _folded(text: str) -> str:
    """Without letter case, spaces, hyphens, or the leading zeros that a spreadsheet drops from a code."""
    text = re.sub(r"[\s_\u2010-\u2015\u2212\u00ad-]+", "", unicodedata.normalize("NFKC", text).casefold())
    return text.lstrip("0") if text.isdigit() else text


def _unmarked(text: str) -> str:
    letters = unicodedata.normalize("NFD", _folded(text).translate(_UNMARKED_LETTERS))
    return "".join(letter for letter in letters if not unicodedata.combining(letter))


class Choices:
    def __init__(self, keys: Iterable[str], spellings: Mapping[str, str]) -> None:
        self.keys = list(keys)
        self.spellings = {key: key for key in self.keys} | dict(spellings)
        self.by_folded = self._index(_folded)
        self.by_unmarked = self._index(_unmarked)

    def _index(self, form: Callable[[str], str]) -> dict[str, set[str]]:
        index: dict[str, set[str]] = {}
        for spelling, key in self.spellings.items():
            index.setdefault(form(spelling), set()).add(key)
        return index

    def match(self, typed: str) -> str:
        if typed in self.spellings:
            return self.spellings[typed]
        # Only text without diacritics is found among the unmarked forms, so a wrong diacritic never matches.
        found = self.by_folded.get(_folded(typed)) or self.by_unmarked.get(_folded(typed), set())
        if len(found) == 1:
            return next(iter(found))
        if found:
            raise InvalidInput(f"{quoted(typed)} could be {' or '.join(sorted(found))}. Write one of these.")
        near = sorted(self.by_unmarked.get(_unmarked(typed), ()))
        hint = f" Did you mean {' or '.join(near)}?" if near else suggestion(typed, self.spellings)
        listed = f" The choices are {', '.join(self.keys)}." if len(self.keys) <= _MOST_LISTED else ""
        raise InvalidInput(f"{quoted(typed)} is not one of its {len(self.keys)} choices.{hint}{listed}")
