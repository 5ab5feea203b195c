"""Which rows act as one, which are alternatives, and which lead together. A row is known by its position."""

from __future__ import annotations

from collections.abc import Hashable, Iterable, Sequence
from typing import NamedTuple, TypeAlias

from normverk.errors import quoted
from normverk.procedures.combine.categories import Categories
from normverk.procedures.combine.definition import Statement
from normverk.procedures.combine.loads import Kind, Load

Rows: TypeAlias = tuple[int, ...]


class Action(NamedTuple):
    """The rows of one source, or a row on its own. Each of its `parts` is favourable or not as a whole."""

    name: str
    kind: Kind
    standing: bool
    rows: Rows
    parts: list[Rows]


class Grouping:
    """`slots` and `families` hold positions in `actions`: at most one of a slot acts, and a family leads as one."""

    def __init__(self, loads: Sequence[Load], categories: Categories) -> None:
        self.loads = loads
        self._categories = categories
        self._together = categories.definition.get("together", [])
        sources = [load.source.casefold() or position for position, load in enumerate(loads)]
        for entry in self._together:
            for rows in self._parted_by_a_group(entry):
                for row in rows:
                    sources[row] = rows[0]
        self.actions = [self._action(rows) for rows in _classes(zip(sources, (x.kind for x in loads), strict=True))]
        self.owner = {row: position for position, action in enumerate(self.actions) for row in action.rows}
        self.part = {row: part for action in self.actions for part in action.parts for row in part}
        self.slots = _classes(loads[each.rows[0]].group.casefold() or each.rows for each in self.actions)
        self.slot = {position: slot for slot in self.slots for position in slot}
        self.families = self._families()

    def can_accompany(self, position: int) -> bool:
        """Whether some other variable action can lead while this one acts."""
        others = (other for family in self.families if position not in family for other in family)
        return any(other not in self.slot[position] for other in others)

    def _action(self, rows: Rows) -> Action:
        first = self.loads[rows[0]]
        name = first.source or " + ".join(self.loads[row].name for row in rows)
        parts = [tuple(rows[n] for n in part) for part in _classes(self._is_free(row) and (row,) for row in rows)]
        return Action(name, first.kind, first.standing, rows, parts)

    def _is_free(self, row: int) -> bool:
        """Whether it is favourable or not by its own sign, whatever its source."""
        load = self.loads[row]
        if load.standing:
            return self._categories.rules.definition.get("splits_sources", False)
        fixed = self._categories.definition.get("fixed")
        return load.kind == "variable" and fixed is not None and self._categories.of(load) not in fixed

    def _parted_by_a_group(self, entry: Statement) -> Iterable[Rows]:
        """Rows that the code has acting together, where a common group would make them alternatives."""
        groups: dict[str, list[int]] = {}
        for row, load in enumerate(self.loads):
            if load.group and not load.source and load.kind == "variable" and load.category in entry["of"]:
                groups.setdefault(load.group.casefold(), []).append(row)
        for rows in groups.values():
            if 1 < len(rows) == len({self.loads[row].category for row in rows}):
                names = " and ".join(quoted(self.loads[row].name) for row in rows)
                self._categories.rules.warn(
                    "source", f"{names} are taken as one action, although they share a group. {entry['reason']}"
                )
                yield tuple(rows)

    def _families(self) -> list[Rows]:
        order = [position for slot in self.slots for position in slot if self.actions[position].kind == "variable"]
        family = {position: position for position in order}
        for entry in self._together:
            rows = (row for row, load in enumerate(self.loads) if load.category in entry["of"])
            joined = {family[self.owner[row]] for row in rows if self.owner[row] in family}
            family = {position: min(joined) if label in joined else label for position, label in family.items()}
        return [tuple(order[n] for n in each) for each in _classes(family.values())]


def _classes(keys: Iterable[Hashable]) -> list[Rows]:
    """The positions that have each key, in the order of their first."""
    found: dict[Hashable, list[int]] = {}
    for position, key in enumerate(keys):
        found.setdefault(key, []).append(position)
    return [tuple(positions) for positions in found.values()]
