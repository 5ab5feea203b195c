"""Work the parts of a case in the order in which they need each other."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager

from normverk.errors import InvalidInput, LimitExceeded

MAX_CHAIN = 60
_MOST_ATTEMPTS = 50_000
_TOO_LONG = "Too many parts wait for one another. Write each after those that it uses."


class Chain:
    """The parts that wait for one another at this moment."""

    def __init__(self) -> None:
        self.waiting: list[str] = []
        self.attempts = 0

    @contextmanager
    def working_on(self, name: str) -> Iterator[None]:
        if name in self.waiting:
            cycle = " -> ".join([*self.waiting[self.waiting.index(name) :], name])
            raise InvalidInput(f"These need each other in a cycle: {cycle}. Give one of them a value of its own.")
        self.attempts += 1
        if len(self.waiting) >= MAX_CHAIN or self.attempts > _MOST_ATTEMPTS:
            raise LimitExceeded(_TOO_LONG)
        self.waiting.append(name)
        try:
            yield
        except RecursionError:
            raise LimitExceeded(_TOO_LONG) from None
        finally:
            self.waiting.pop()
