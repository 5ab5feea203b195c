"""What a code says about categories of actions: their factors, and which of them do not act together."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import combinations

from normverk.errors import InvalidInput, MissingInput, NormverkError, NotInSource, quoted
from normverk.evaluation.calculation import Calculation
from normverk.library.values import read_value
from normverk.model import Json
from normverk.numbers import exact
from normverk.procedures.combine.actions import Action, Row
from normverk.procedures.combine.definition import PROCEDURE, check
from normverk.procedures.combine.expressions import Conflict
from normverk.procedures.inspection import sound_definition

MAX_FACTOR = 1000


def holds(calculation: Calculation, reference: Json) -> bool:
    return bool(calculation.evaluate(reference["rule"]).value)


class Categories:
    """`reference` names the rule that defines them; a set need not have one."""

    def __init__(self, calculation: Calculation, reference: Json | None) -> None:
        self.calculation = calculation
        self.data = sound_definition(calculation, reference["rule"], PROCEDURE, check) if reference else {}
        self.input = calculation.book.inputs.get(self.data.get("input", ""))
        self.default = str((self.input and self.input.default) or "")
        self._numbers: dict[tuple[str, str, bool], float] = {}

    def of(self, row: Row) -> str:
        """The row's category as the code spells it, or else the input's default; empty if there is neither."""
        if not self.input:
            if row.category:
                raise InvalidInput("This set has no categories. Leave the cell blank.")
            return ""
        if not row.category:
            return self.default
        try:
            return str(read_value(self.input, row.category))
        except InvalidInput as error:
            problem = error.message.removeprefix(f"{self.input.name}: ").partition(" The choices are")[0]
            raise InvalidInput(f"category: {problem} The categories are {', '.join(self.input.choices)}.") from None

    def number(self, rule: str, row: Row, *, traced: bool = True) -> float:
        """A factor's rule, for the row's category."""
        key = (rule, self.of(row) if row.category else "", traced)
        if key not in self._numbers:
            if not row.category:
                self._refuse_stray_input(rule)
            settings = {self.input.name: key[1]} if self.input and row.category else None
            try:
                number = self.calculation.number(rule, "", settings, traced=traced)
            except MissingInput as error:
                if self.input and self.input.name in error.names:
                    raise MissingInput(f"Give it a category: {', '.join(self.input.choices)}.", ["category"]) from None
                raise
            if not 0 <= number <= MAX_FACTOR:
                raise InvalidInput(f"{rule} is {exact(number)}, but a factor lies from 0 to {MAX_FACTOR:,}.", [rule])
            self._numbers[key] = number
        return self._numbers[key]

    def _refuse_stray_input(self, rule: str) -> None:
        """A case may give the input for another result. It would then pass for the category of every blank row."""
        given, name = self.calculation.given, self.input.name if self.input else ""
        if name in given and given[name] != self.default and name in self.calculation.book.closure([rule], given):
            raise InvalidInput(
                f"It has no category, and the input {name} does not stand in for one. "
                f"Give the row its category, or leave out {name}.",
                [name],
            )

    def psi(self, column: str, row: Row) -> float:
        if column in row.psi:
            self._compare(column, row)
            return row.psi[column]
        if column not in self.data:
            raise MissingInput(f"This set needs its {column}. Give it in the column '{column}'.", [column])
        try:
            return self.number(self.data[column]["rule"], row)
        except NotInSource as error:
            reason = error.message.partition(" If you have the value")[0]
            if row.category:
                raise NotInSource(f"{reason} Give this row its own {column}.", [column]) from None
            raise MissingInput(f"This set needs its {column}, or a category that has one. {reason}", [column]) from None

    def _compare(self, column: str, row: Row) -> None:
        """Warn where a row's own factor takes the place of its category's."""
        if not row.category or column not in self.data:
            return
        try:
            stated = self.number(self.data[column]["rule"], row, traced=False)
        except NormverkError:  # the code has no value to compare with
            return
        if (own := row.psi[column]) != stated:
            self.calculation.warn(
                "override",
                f"{column} of {quoted(row.name)} is given as {exact(own)}, {'below' if own < stated else 'above'} "
                f"the code's {exact(stated)} for {self.of(row)}.",
            )

    def conflicts(self, actions: Sequence[Action], acting: Sequence[set[str]]) -> Iterator[Conflict]:
        """`acting` holds, for each action, the categories of those of its rows that can have a factor."""
        for exclusion in self.data.get("exclusions", ()):
            first = set(exclusion["of"])
            second = set().union(*acting) if exclusion["with"] == "any" else set(exclusion["with"])
            left, right = (frozenset(n for n, own in enumerate(acting) if own & side) for side in (first, second))
            conflict = Conflict(left, right, exclusion["reason"])
            torn = [actions[n] for n in sorted(left & right) if len(acting[n] & (first | second)) > 1]
            if not (torn or conflict.is_broken_by(range(len(actions)))):
                continue
            if "unless" in exclusion and holds(self.calculation, exclusion["unless"]):
                continue
            if torn:
                raise InvalidInput(
                    f"{torn[0].rows[0].where}: The source {quoted(torn[0].name)} joins rows that do not act together. "
                    f"{exclusion['reason']}"
                )
            yield conflict

    def warn_of_unplaced_rows(self, actions: Sequence[Action]) -> None:
        names = [quoted(row.name) for action in actions for row in action.rows if not self.of(row)]
        if names and self.data.get("exclusions"):
            self.calculation.warn(
                "category",
                f"There is no category for {', '.join(names)}, so nothing that the code says of a category applies.",
            )

    def warn_of_unexcluded_rows(self, standing: Sequence[Action]) -> None:
        sides = (each[side] for each in self.data.get("exclusions", ()) for side in ("of", "with"))
        excluded = {category for side in sides if side != "any" for category in side}
        for row in (row for action in standing for row in action.rows if row.category and self.of(row) in excluded):
            self.calculation.warn(
                "category",
                f"{quoted(row.name)} is given as {row.kind}, so it always acts, also where it is favourable. "
                f"The code has {self.of(row)} among the loads that can be absent: check its kind.",
            )

    def warn_of_split_actions(self, actions: Sequence[Action]) -> None:
        for entry in self.data.get("one_action", ()):
            parts = [each for each in actions if any(self.of(row) in entry["of"] for row in each.rows)]
            for first, second in combinations(parts, 2):
                if not first.group or first.group.casefold() != second.group.casefold():
                    self.calculation.warn(
                        "source",
                        f"{quoted(first.name)} and {quoted(second.name)} are combined as separate actions, which can "
                        f"give too little. {entry['reason']} Give them one source, or as alternatives one group.",
                    )
                    break
