"""Find clauses by words in English or in the source's own language, the best first."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from normverk.authoring import word_forms
from normverk.authoring.word_forms import JOINTS, Language, languages_of, normal, unmarked, words_of
from normverk.library.publication import Clause
from normverk.library.rulebook import Rulebook

_ENGLISH: tuple[Language, ...] = ("english",)
# In English prose these say nothing, and `is` would hide the Nordic word for ice.
_ENGLISH_FILLERS = frozenset({"a", "an", "and", "at", "by", "for", "from", "in", "is", "of", "on", "the", "to", "with"})
_FILLERS = (_ENGLISH_FILLERS - {"is"}) | {"av", "för", "fra", "från", "i", "ja", "med", "och", "og", "pa", "på", "til"}
_MOST_WORDS = 20
_LONGEST_WORD = 60


class Passage(NamedTuple):
    """A text to search in. `weight` is what a match there counts for."""

    text: str
    weight: float = 1.0
    languages: tuple[Language, ...] = _ENGLISH


class Hit(NamedTuple):
    clause: Clause
    score: float


class WordSearch:
    """Typed words, which must all be found. `native` are the texts that teach it how compounds divide."""

    def __init__(self, typed: str, native: Iterable[str] = ()) -> None:
        words = [word.strip(",;?!\"'“”") for word in normal(typed).split()[:_MOST_WORDS]]
        self.words = [word for word in words if word and word not in _FILLERS] or words
        self._vocabulary = word_forms.vocabulary_of({word for text in native for word in words_of(text)}) - _FILLERS
        self._likeness: dict[tuple[str, str, Language], float] = {}

    def score(self, passages: Sequence[Passage], *, divided: bool = False) -> float:
        """0 unless every word is found. With `divided`, the two parts of a typed compound may stand apart."""
        total = 0.0
        for word in self.words:
            found = self._word_score(word, passages) or (self._parts_score(word, passages) if divided else 0.0)
            if not found:
                return 0.0
            total += found
        phrase = " ".join(self.words)
        return total + max((each.weight for each in passages if normal(each.text) == phrase), default=0.0) / 2

    def _word_score(self, word: str, passages: Sequence[Passage]) -> float:
        scores = [passage.weight * self._within(word, passage) for passage in passages]
        # The best place decides, and the others break a tie.
        return max(scores, default=0.0) + min(sum(scores) / 10, 2.0)

    def _parts_score(self, word: str, passages: Sequence[Passage]) -> float:
        native = [passage for passage in passages if passage.languages != _ENGLISH]
        cuts = [(at, joint) for at in range(2, len(word[:_LONGEST_WORD]) - 2) for joint in JOINTS]
        halves = [(word[:at], word[at + len(joint) :]) for at, joint in cuts if word.startswith(joint, at)]
        known = [pair for pair in halves if unmarked(pair[0]) in self._vocabulary and len(pair[1]) > 2]
        return max((min(self._word_score(part, native) for part in pair) for pair in known), default=0.0) / 2

    def _within(self, word: str, passage: Passage) -> float:
        if not word.isalpha():
            return _citation_within(word, normal(passage.text))
        written = set(words_of(passage.text))
        if passage.languages == _ENGLISH and word not in _FILLERS:
            written -= _ENGLISH_FILLERS
        return max((self._like(word, each, tongue) for each in written for tongue in passage.languages), default=0.0)

    def _like(self, typed: str, written: str, language: Language) -> float:
        if (key := (typed, written, language)) not in self._likeness:
            self._likeness[key] = max(
                word_forms.likeness(each, written, language, self._vocabulary) for each in word_forms.spellings(typed)
            )
        return self._likeness[key]


def _citation_within(typed: str, text: str) -> float:
    """A number, a rule's name or a hyphenated word is found as it is typed, though not in the midst of a number."""
    text = unmarked(text) if typed.isascii() else text
    if typed not in text:
        return 0.0
    if re.search(rf"(?<![\w.]){re.escape(typed)}(?!\w|\.\w)", text):
        return word_forms.SAME
    return word_forms.PART if re.search(rf"(?<!\d){re.escape(typed)}", text) else 0.0


def search_in(books: Iterable[Rulebook], typed: str) -> WordSearch:
    """A search that knows the words of these books."""
    clauses = (clause for book in books for layer in book.layers for clause in layer.clauses.values())
    return WordSearch(typed, (text for clause in clauses for text in (clause.original_title, *clause.terms)))


def find_clauses(books: Sequence[Rulebook], typed: str) -> list[Hit]:
    """The clauses of all these books that hold every word, the best first. Without words, all in their order."""
    if not typed.split():
        return [Hit(clause, 0.0) for book in books for clause in book.clauses.values()]
    search = search_in(books, typed)
    texts = [(clause, _passages(book, clause)) for book in books for clause in book.clauses.values()]
    # Taking a compound apart gives looser hits, so it is the last resort.
    for divided in (False, True):
        scored = (Hit(clause, search.score(passages, divided=divided)) for clause, passages in texts)
        if hits := [hit for hit in scored if hit.score]:
            return sorted(hits, key=lambda hit: -hit.score)
    return []


def _passages(book: Rulebook, clause: Clause) -> list[Passage]:
    native = languages_of(book.code.country)
    names = [*clause.rules, *(other for other, name in book.renamed.items() if name in clause.rules)]
    return [
        Passage(clause.id, 20),
        Passage(clause.title, 10),
        Passage(clause.original_title, 10, native),
        *(Passage(term, 7, native) for term in clause.terms),
        Passage(" ".join(clause.settles), 6),
        Passage(" ".join([*names, *(book.rules[name].title for name in clause.rules)]), 5),
        Passage(f"{clause.summary} {clause.advice}", 2),
    ]
