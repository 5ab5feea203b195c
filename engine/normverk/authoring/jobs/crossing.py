"""Take what was given under one edition or code over to another, so that nothing is read as what it is not."""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping
from copy import copy
from dataclasses import replace

from normverk.audit.codes import knows
from normverk.authoring.succession import Succession, deciding_inputs
from normverk.errors import InvalidInput, NormverkError, NotInSource
from normverk.library.history import Selection
from normverk.library.rulebook import Rulebook
from normverk.library.values import is_blank, read_value
from normverk.model import Quantity
from normverk.units import same_unit

# The e of 1e3 is no unit.
_UNIT = re.compile(r"(?![eE][-+]?\d)[^\W\d]|[%‰°]")


class Crossing:
    """To another edition, where every name keeps its meaning. A bare number keeps the unit that it had in `source`.

    A name that only `other` knows, as with a base code, is left out. `added` are further inputs.
    """

    def __init__(
        self, source: Rulebook, target: Selection, other: Rulebook | None = None, added: Mapping[str, object] = {}
    ) -> None:
        self.source, self.target, self.other = source, target, other or source
        self.added = {name: value for name, value in added.items() if knows(target.book, name)}

    def selection(self) -> Selection:
        """One of its own, to be asked for once all that was given has been carried."""
        return copy(self.target)

    def rule(self, name: str) -> str:
        return name

    def given(self, name: str, typed: object) -> tuple[str, object] | None:
        """The name and the value on the other side; None if it stays behind. A blank value is carried as it is."""
        book = self.target.book
        if not knows(book, name):
            return None if knows(self.other, name) else (name, typed)
        if knows(self.source, name) and not same_unit(self.source.declaration(name).unit, book.declaration(name).unit):
            return name, self._with_unit(name, typed)
        return name, typed

    def inputs(self, typed: Mapping[str, object]) -> dict[str, object]:
        return self.added | dict(filter(None, (self.given(name, value) for name, value in typed.items())))

    def _with_unit(self, name: str, typed: object) -> object:
        declared = self.source.declaration(name)
        return typed if is_blank(typed) else Quantity(read_value(declared, typed), declared.unit).typed


class CodeCrossing(Crossing):
    """To another code. `held_back` says why an input or override that has a namesake there does not go over."""

    def __init__(self, succession: Succession, target: Selection, added: Mapping[str, object] = {}) -> None:
        super().__init__(succession.old, target, added=added)
        self.succession = succession
        self.held_back: dict[str, str] = {}
        self.carried: dict[str, str] = {}

    def selection(self) -> Selection:
        """No default stands in for an input that was held back, since the job did say something of it."""
        book = self.target.book
        names = (self.succession.inputs.get(name, name) for name in self.held_back)
        asked = {
            name: replace(book.inputs[name], default=None, optional=False) for name in names if name in book.inputs
        }
        if not asked:
            return super().selection()
        return Selection((replace(book, inputs=book.inputs | asked),), self.target.reason, None, self.target.notices)

    def rule(self, name: str) -> str:
        if name in self.source.rules and name not in self.succession.rules:
            code = self.target.book.code.id
            namesake = f" Its own {name} is not stated to be one." if name in self.target.book.rules else ""
            raise NotInSource(f"{code} holds no counterpart of {self.source.rules[name].cited}.{namesake}")
        return self.succession.rules.get(name, name)

    def given(self, name: str, typed: object) -> tuple[str, object] | None:
        if not knows(self.source, name):
            return name, typed
        used = self.succession.given_as(name)
        self.carried[name] = ""
        if not used:
            self._hold_back(name)
            return None
        try:
            value = self._with_unit(name, typed)
            if not is_blank(value):
                read_value(self.target.book.declaration(used), value)
        except NormverkError as error:
            self.held_back[name] = f"{self.target.book.code.id} does not take its value. {error}"
            return None
        self.carried[name] = used
        return used, value

    def no_longer_read(self, read: Iterable[str]) -> list[str]:
        """What was given and has no say, apart from what was held back. `read` are names in the new code."""
        read = set(read)
        return [name for name, used in self.carried.items() if used not in read and name not in self.held_back]

    def _hold_back(self, name: str) -> None:
        old, new = self.source, self.target.book
        if name in old.rules and (name in self.succession.rules or name in new.rules):
            self.held_back[name] = f"The override was made for {old.code.id}, so {new.code.id} takes its own value."
        elif name in deciding_inputs(new):
            before, after = (
                ", ".join(filter(None, (each.title, each.unit))) for each in (old.inputs[name], new.inputs[name])
            )
            self.held_back[name] = f"In {old.code.id} it is '{before}', and in {new.code.id} '{after}'."


def unit_trap(old: Rulebook, new: Rulebook, inputs: Mapping[str, object]) -> InvalidInput | None:
    """For inputs that belong to neither edition, a bare number could be in the unit of either."""
    for name, value in inputs.items():
        if knows(old, name) and knows(new, name) and not is_blank(value):
            before, after = old.declaration(name).unit, new.declaration(name).unit
            if not same_unit(before, after) and not _has_unit(value):
                units = f"{before or 'no unit'} in one edition and {after or 'no unit'} in the other"
                return InvalidInput(f"{name} has {units}. Give it with its unit.", [name])
    return None


def _has_unit(value: object) -> bool:
    if isinstance(value, list | tuple):
        return all(map(_has_unit, value))
    return hasattr(value, "units") or (isinstance(value, str) and bool(_UNIT.search(value)))
