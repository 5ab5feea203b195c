"""Work that rests on defaults alone is the same in every calculation, so it is done once and then copied."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping
from functools import lru_cache
from typing import NamedTuple

from normverk.errors import NormverkError
from normverk.evaluation.scope import Scope
from normverk.library.rulebook import Rulebook
from normverk.model import Caution, Limit, Rule, Value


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


class _BaseCase(NamedTuple):
    """A piece of work with nothing given. It holds for any inputs that have none of the names in `asked`."""

    value: Value
    scope: Scope
    asked: frozenset[str]


def _tried(book: Rulebook, work: Callable[[Scope], Value]) -> _BaseCase | None:
    """None if the work fails, warns, or calls a rule with other inputs."""
    given = _NothingGiven()
    scope: Scope = Scope(book, given)
    try:
        value = work(scope)
    except NormverkError:
        return None
    return None if scope.notices or any(scope.spent) else _BaseCase(value, scope, frozenset(given.asked))


@lru_cache(maxsize=4096)
def _of_name(book: Rulebook, name: str) -> _BaseCase | None:
    return _tried(book, lambda scope: scope.derive(name))


@lru_cache(maxsize=4096)
def _of_guard(book: Rulebook, rule: Rule, guard: Limit | Caution) -> _BaseCase | None:
    return _tried(book, lambda scope: scope.heed(rule, guard))


class BaseCaseScope(Scope):
    """Gives the values, warnings and trace of a plain `Scope`, sooner."""

    def derive(self, name: str) -> Value:
        base = _of_name(self.book, name)
        return self._copied(base) if base and base.asked.isdisjoint(self.given) else super().derive(name)

    def heed(self, rule: Rule, guard: Limit | Caution) -> Value:
        base = _of_guard(self.book, rule, guard)
        return self._copied(base) if base and base.asked.isdisjoint(self.given) else super().heed(rule, guard)

    def _copied(self, base: _BaseCase) -> Value:
        self.values |= base.scope.values
        self.chosen |= base.scope.chosen
        self.found |= base.scope.found
        return base.value
