"""Find the inputs that were given in vain, since the user may believe that the result allows for them."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Protocol

from normverk.evaluation import messages
from normverk.model import Notice, Value


class InputUse(Protocol):
    """What a `Calculation` was given, and which of that it has read."""

    given: dict[str, Value]
    read: set[str]


def unused_warnings(calculations: Iterable[InputUse], names: Iterable[str] | None = None) -> list[Notice]:
    """Warn of each input or override that none of a run's calculations has read. `names` limits it to those."""
    calculations = list(calculations)
    given = dict.fromkeys(name for each in calculations for name in each.given)
    read = {name for each in calculations for name in each.read}
    asked = given if names is None else dict.fromkeys(names)
    return [messages.unused(name) for name in asked if name in given and name not in read]
