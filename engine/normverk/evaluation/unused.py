"""Find the inputs that were given in vain, since the user may believe that the result allows for them."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Protocol

from normverk.evaluation import messages
from normverk.library.rulebook import Rulebook
from normverk.model import Notice, Value


class InputUse(Protocol):
    """What a `Calculation` was given, and which of that it has read."""

    book: Rulebook
    given: dict[str, Value]
    read: set[str]


def unused_warnings(calculations: Iterable[InputUse], names: Iterable[str] | None = None) -> list[Notice]:
    """Warn of each input or override that none of a run's calculations has read. `names` limits it to those."""
    calculations = list(calculations)
    given = {name: each.book.renamed.get(name, name) for each in calculations for name in each.given}
    # A renamed rule is given under both its names, and either may be the one that is read.
    settled = {each.book.renamed.get(name, name) for each in calculations for name in each.read}
    warnings = []
    for name in given if names is None else names:
        if name in given and given[name] not in settled:
            settled.add(given[name])
            warnings.append(messages.unused(name))
    return warnings
