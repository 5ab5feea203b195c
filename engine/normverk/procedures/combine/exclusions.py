"""The rows that a code keeps apart."""

from __future__ import annotations

from collections.abc import Collection, Iterator
from itertools import combinations

from normverk.errors import InvalidInput, quoted
from normverk.procedures.combine.categories import Categories
from normverk.procedures.combine.definition import Alternatives, Exclusion
from normverk.procedures.combine.expressions import Conflict
from normverk.procedures.combine.grouping import Grouping


class Exclusions:
    """`acting` holds the rows that can be absent, and that have a factor in the expression at hand."""

    def __init__(self, categories: Categories, grouping: Grouping, acting: Collection[int]) -> None:
        self.categories = categories
        self.rules = categories.rules
        self.grouping = grouping
        self.loads = grouping.loads
        self.category = {row: categories.of(self.loads[row]) for row in acting}

    def conflicts(self) -> Iterator[Conflict]:
        for exclusion in self.categories.definition.get("exclusions", ()):
            yield from self._conflicts(exclusion, source_may_join=False)
        for entry in self.categories.definition.get("alternatives", ()):
            for exclusion in _pairwise(entry):
                yield from self._conflicts(exclusion, source_may_join=True)

    def _conflicts(self, exclusion: Exclusion, *, source_may_join: bool) -> Iterator[Conflict]:
        left = self._rows(exclusion["of"])
        if not left:
            return
        right = self._rows(exclusion["with"]) if exclusion["with"] != "any" else self._temporary_rows()
        whole = Conflict(left, right, exclusion["reason"])
        if not (self._torn(whole) or whole.is_broken_by(self.category, self.grouping)):
            return
        if "unless" in exclusion and self.rules.holds(exclusion["unless"]["rule"]):
            return
        for conflict in self._by_place(whole, exclusion):
            if torn := self._torn(conflict):
                problem = f"The source {quoted(torn)} joins rows that do not act together."
                if not (source_may_join or "without_place" in exclusion):
                    where = next(load.where for load in self.loads if load.source == torn)
                    raise InvalidInput(f"{where}: {problem} {conflict.reason}")
                self.rules.warn("source", f"{problem} They are added, as given. {conflict.reason}")
            if conflict.is_broken_by(self.category, self.grouping):
                yield conflict._replace(left=self._whole_parts(conflict.left), right=self._whole_parts(conflict.right))

    def _rows(self, categories: Collection[str]) -> frozenset[int]:
        return frozenset(row for row, category in self.category.items() if category in categories)

    def _temporary_rows(self) -> frozenset[int]:
        return frozenset(row for row in self.category if self.categories.stated_kind(self.loads[row]) != "permanent")

    def _whole_parts(self, rows: frozenset[int]) -> frozenset[int]:
        return frozenset(each for row in rows for each in self.grouping.part[row])

    def _torn(self, conflict: Conflict) -> str:
        """The first source that has one category on one side, and another on the other."""
        for row in sorted(conflict.left):
            others = conflict.right.intersection(self.grouping.actions[self.grouping.owner[row]].rows)
            if any(self.category[other] != self.category[row] for other in others):
                return self.loads[row].source
        return ""

    def _by_place(self, whole: Conflict, exclusion: Exclusion) -> Iterator[Conflict]:
        """An exclusion that concerns one surface holds between the rows of each place."""
        if "without_place" not in exclusion:
            yield whole
            return
        places: dict[str, set[int]] = {}
        for row in sorted(whole.left | whole.right):
            places.setdefault(self.loads[row].place.casefold(), set()).add(row)
        unplaced = places.pop("", set())
        for rows in places.values():
            yield Conflict(whole.left & rows, whole.right & rows, whole.reason, local=True)
        in_doubt = [
            Conflict(whole.left & unplaced, whole.right, whole.reason),
            Conflict(whole.left - unplaced, whole.right & unplaced, whole.reason),
        ]
        apart = exclusion["without_place"] == "apart"
        if apart:
            yield from in_doubt
        slot, owner = self.grouping.slot, self.grouping.owner
        pairs = ((first, second) for each in in_doubt for first in sorted(each.left) for second in sorted(each.right))
        if pair := next((pair for pair in pairs if owner[pair[0]] not in slot[owner[pair[1]]]), None):
            first, second = (quoted(self.loads[row].name) for row in pair)
            taken = "as alternatives, on one surface" if apart else "to act together, on different surfaces"
            self.rules.warn(
                "assumed",
                f"{first} and {second} are taken {taken}. {whole.reason} "
                "Give each row its 'place': only those of the same place are then kept apart.",
            )


def _pairwise(entry: Alternatives) -> Iterator[Exclusion]:
    for first, second in combinations(entry["among"], 2):
        exclusion: Exclusion = {"of": first, "with": second, "reason": entry["reason"]}
        if "unless" in entry:
            exclusion["unless"] = entry["unless"]
        if "without_place" in entry:
            exclusion["without_place"] = entry["without_place"]
        yield exclusion
