"""How well a typed word matches a written one: in another inflection, in a compound, or without its diacritics."""

from __future__ import annotations

import re
import unicodedata
from collections import Counter
from collections.abc import Collection
from functools import lru_cache
from typing import Literal

Language = Literal["english", "norwegian", "swedish", "finnish"]

SAME, INFLECTED, PART, BEGINNING = 1.0, 0.9, 0.55, 0.3
# What may stand between the two parts of a compound.
JOINTS = ("", "s", "e")

_LANGUAGES: dict[str, tuple[Language, ...]] = {"NO": ("norwegian",), "SE": ("swedish",), "FI": ("finnish", "swedish")}
_SWEDISH_LETTERS = str.maketrans("øæ", "öä")
_DIGRAPHS = {"aa": "å", "ae": "ä", "oe": "ö"}
# A shorter piece stands inside too many unrelated words, so the rest of the compound must be a word too.
_DISTINCT_LENGTH = 5
_SHORTEST_STEM = 3
# The stemmers leave these on a word of two or three letters: isen, broar.
_SHORT_WORD = re.compile(r"(\w{2}|\w{2}[aeiouyåäö])(?:en|et|[ae]r|[ae]rna|ene)")


def languages_of(country: str) -> tuple[Language, ...]:
    """Those that a source from this country may be written in."""
    return _LANGUAGES.get(country.upper(), ("norwegian", "swedish", "finnish"))


def normal(text: str) -> str:
    """Lower case, and one spelling where Norwegian and Swedish differ by a letter."""
    lower = unicodedata.normalize("NFC", text).casefold()
    return lower.translate(_SWEDISH_LETTERS).replace("ck", "k").replace("kk", "k")


def words_of(text: str) -> list[str]:
    return re.findall(r"[^\W_]+", normal(text))


def spellings(typed: str) -> set[str]:
    """The word, and what it stands for on a keyboard that lacks the Nordic letters."""
    return {typed, re.sub("|".join(_DIGRAPHS), lambda pair: _DIGRAPHS[pair[0]], typed)}


def unmarked(text: str) -> str:
    if text.isascii():
        return text
    return "".join(letter for letter in unicodedata.normalize("NFD", text) if not unicodedata.combining(letter))


@lru_cache(maxsize=20_000)
def stem(word: str, language: Language) -> str:
    import snowballstemmer  # it loads thirty languages, which only a search should wait for

    if language in {"norwegian", "swedish"} and (short := _SHORT_WORD.fullmatch(word)):
        return short[1]
    found: str = snowballstemmer.stemmer(language).stemWord(word)
    if language == "finnish":
        # The stemmer leaves the consonant changes: lommahdus and lommahduksen, liitos and liitoksen.
        found = re.sub(r"(ks|s|d)$", "", found).replace("tt", "t").replace("pp", "p").replace("nt", "nn")
        found = re.sub(r"(?<=...)[aeiouyäö]+$", "", found)
    return found if len(found) >= _SHORTEST_STEM else word


def likeness(typed: str, written: str, language: Language, vocabulary: Collection[str] = ()) -> float:
    """From `SAME` down to 0. `vocabulary` holds the words, unmarked, that can be the other part of a compound."""
    if typed.isascii():
        written = unmarked(written)
    if typed == written:
        return SAME
    if typed[:2] not in written:
        return 0.0
    if typed[0] == written[0] and _is_inflection(typed, written, language):
        return INFLECTED
    if language != "english" and _is_part(typed, written, language, vocabulary):
        return PART
    return BEGINNING if len(typed) >= _DISTINCT_LENGTH and written.startswith(typed) else 0.0


def _is_inflection(one: str, other: str, language: Language) -> bool:
    # A stemmer may shorten a base form too, so the stem of one can be the other as it stands.
    return not {one, stem(one, language)}.isdisjoint({other, stem(other, language)})


def _is_part(typed: str, written: str, language: Language, vocabulary: Collection[str]) -> bool:
    for piece in {typed, stem(typed, language)}:
        is_distinct = len(piece) >= _DISTINCT_LENGTH or len(typed) > _DISTINCT_LENGTH + 2
        rests = [written.removeprefix(piece + joint) for joint in JOINTS if written.startswith(piece + joint)]
        if any(len(rest) > 2 and (is_distinct or unmarked(rest) in vocabulary) for rest in rests):
            return True
        at = written.rfind(piece)
        # Three letters and an ending make too many other words: tak is no part of enstaka.
        may_end_it = len(piece) > _SHORTEST_STEM or written.endswith(piece)
        if at > 1 and may_end_it and _is_inflection(typed, written[at:], language):
            heads = {unmarked(written[:at]).removesuffix(joint) for joint in JOINTS}
            if is_distinct or any(head in vocabulary for head in heads):
                return True
    return False


def vocabulary_of(words: Collection[str]) -> frozenset[str]:
    """The words, unmarked, and the pieces that several of them begin or end with: `is` of islast and istrykk."""
    plain = {unmarked(word) for word in words}
    cuts = [(word[:at], word[at:]) for word in plain for at in range(2, len(word) - 3)]
    tails = plain | _repeated([tail for _, tail in cuts], 4)
    return frozenset(tails | _repeated([head for head, tail in cuts if tail in tails], 2))


def _repeated(pieces: list[str], least: int) -> set[str]:
    return {piece for piece, count in Counter(pieces).items() if count >= least}
