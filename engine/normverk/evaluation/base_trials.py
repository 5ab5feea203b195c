"""Find a book's base cases, by trying each piece of work with nothing given."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from functools import lru_cache

from normverk.errors import NormverkError
from normverk.evaluation.base_case import BaseCase, BaseCases, Work
from normverk.evaluation.scope import Scope
from normverk.library.rulebook import Rulebook
from normverk.model import RuleCase, Value


class _NothingGiven(Mapping[str, Value]):
    """Notes each name that is asked for."""

    def __init__(self) -> None:
        self.asked: set[str] = set()

    def __getitem__(self, name: str) -> Value:
        self.asked.add(name)
        raise KeyError(name)

    def __iter__(self) -> Iterator[str]:
        return iter(())

    def __len__(self) -> int:
        return 0


class _TriedOnDemand(BaseCases):
    def __init__(self, book: Rulebook) -> None:
        self.book = book

    def __reduce__(self) -> tuple[object, ...]:
        """A result that is pickled or copied takes none of them along."""
        return base_cases, (self.book,)

    def __missing__(self, work: Work) -> BaseCase | None:
        self[work] = base = self._tried(work)
        return base

    def _tried(self, work: Work) -> BaseCase | None:
        """None if the work fails, warns, or calls a rule with other inputs."""
        given = _NothingGiven()
        scope: Scope = Scope(self.book, given)
        try:
            if isinstance(work, str):
                value = scope.derive(work)
            else:
                value = scope.run(work.when) if isinstance(work, RuleCase) else scope.heed(*work)
        except NormverkError:
            return None
        return None if scope.notices or any(scope.spent) else BaseCase(value, scope, frozenset(given.asked))


@lru_cache(maxsize=256)
def base_cases(book: Rulebook) -> BaseCases:
    """With these a `Scope` gives the same values, warnings and trace, sooner."""
    return _TriedOnDemand(book)
