"""What a code says about each category of action: its kind and its factors."""

from __future__ import annotations

import re
from collections.abc import Sequence
from functools import cached_property

from normverk.errors import InvalidInput, InvalidRules, MissingInput, NormverkError, NotInSource, quoted
from normverk.library.values import read_value
from normverk.numbers import exact
from normverk.procedures.combine.definition import PROCEDURE, ActionCategories, SetDefinition, check
from normverk.procedures.combine.loads import KINDS, Kind, Load, Psi
from normverk.procedures.figures import within
from normverk.procedures.rules import ProcedureRules

MAX_FACTOR = 1000


class Categories:
    """The categories of a set, which need not have any."""

    def __init__(self, rules: ProcedureRules[SetDefinition]) -> None:
        self.rules = rules
        self.definition: ActionCategories = {}
        if reference := rules.definition.get("categories"):
            own = ProcedureRules[ActionCategories](rules.calculation, reference["rule"], PROCEDURE, check)
            self.definition = own.definition
        self.input = rules.book.inputs.get(self.definition.get("input", ""))
        self.default = str((self.input and self.input.default) or "")
        self._trial = rules.on_trial()
        self._numbers: dict[tuple[str, str, bool], float] = {}

    def of(self, load: Load) -> str:
        """The category of a settled load, or else the input's default; empty if there is neither."""
        return load.category or self.default

    def settled(self, loads: Sequence[Load]) -> list[Load]:
        """Each load with its category as the code spells it, and with the kind that the code gives that category."""
        found = []
        for load in loads:
            with within(load.where):
                spelled = load._replace(category=self._spelled(load.category))
                found.append(_of_kind(spelled, self._kind(spelled)))
        # An alternative to a load that can be absent cannot always act.
        optional_groups = {load.group.casefold() for load in found if load.group and not load.standing}
        for position, load in enumerate(found):
            if load.standing and load.group.casefold() in optional_groups:
                found[position] = _of_kind(load._replace(kind=loads[position].kind, given_kind=None), "variable")
                self.rules.warn(
                    "category",
                    f"{quoted(load.name)} is taken as variable, since the code has another load of its group "
                    f"{quoted(load.group)} as one that can be absent.",
                )
            elif load.given_kind:
                self._warn_of_kind(load)
        return found

    def _spelled(self, category: str) -> str:
        if not category:
            return ""
        if not self.input:
            raise InvalidInput("This set has no categories. Leave the cell blank.")
        try:
            return str(read_value(self.input, category))
        except InvalidInput as error:
            problem = error.message.removeprefix(f"{self.input.name}: ").partition(" The choices are")[0]
            raise InvalidInput(f"category: {problem} The categories are {', '.join(self.input.choices)}.") from None

    def suggested_by(self, name: str) -> str:
        """The category that a row's name spells. A word of it counts if that is a fixed one, such as shrinkage."""
        words = re.findall(r"[^\W\d_]+", name.casefold())
        fixed = self.definition.get("fixed", ())
        partly = (category for word in words if (category := self._spellings.get(word, "")) in fixed)
        return self._spellings.get("_".join(name.casefold().split())) or next(partly, "")

    @cached_property
    def _spellings(self) -> dict[str, str]:
        if not self.input:
            return {}
        spellings = self.input.spellings
        return {"_".join(str(each).casefold().split()): str(choice) for each, choice in spellings.items()}

    def stated_kind(self, load: Load) -> Kind | None:
        """The kind that the code gives the load's category, if it gives one."""
        if not load.category or "kind" not in self.definition:
            return None
        rule = self.definition["kind"]["rule"]
        stated = self._trial.ask(rule, self._settings(load)).value
        if stated != "any" and stated not in KINDS:
            raise InvalidRules(f"{rule} gives {quoted(stated)}, but a kind is one of {', '.join(KINDS)}, or any.")
        return next((kind for kind in KINDS if kind == stated), None)

    def _kind(self, load: Load) -> Kind:
        stated = self.stated_kind(load)
        if stated in {None, load.kind} or (stated == "permanent" and load.standing):
            return load.kind
        takes_accidents = any("accidental" in each for each in self.rules.definition["expressions"])
        if load.kind == "accidental" and takes_accidents and self.definition.get("may_be_accidental"):
            self.rules.warn(
                "category",
                f"{quoted(load.name)} is taken as an accidental action, as given, so no other acts with it. "
                f"The code has {load.category} as {stated}: check its kind.",
            )
            return load.kind
        return stated or load.kind

    def _warn_of_kind(self, load: Load) -> None:
        rule = self.definition["kind"]["rule"]
        self.rules.ask(rule, self._settings(load))  # so that the steps show why
        self.rules.warn(
            "category",
            f"{quoted(load.name)} is given as {load.given_kind}, but {load.category} is {load.kind} by "
            f"{self.rules.book.rules[rule].cited}. It is taken as {load.kind}.",
        )

    def _settings(self, load: Load) -> dict[str, str] | None:
        return {self.input.name: load.category} if self.input and load.category else None

    def number(self, rule: str, load: Load, *, traced: bool = True) -> float:
        """A factor's rule, for the load's category."""
        key = (rule, load.category, traced)
        if key not in self._numbers:
            if not load.category:
                self._refuse_stray_input(rule)
            try:
                number = (self.rules if traced else self._trial).number(rule, "", self._settings(load))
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
        given, name = self.rules.calculation.given, self.input.name if self.input else ""
        if name in given and given[name] != self.default and self.rules.uses(rule, name):
            raise InvalidInput(
                f"It has no category, and the input {name} does not stand in for one. "
                f"Give the row its category, or leave out {name}.",
                [name],
            )

    def psi(self, column: Psi, load: Load) -> float:
        if column in load.psi:
            self._compare(column, load)
            return load.psi[column]
        try:
            return self._stated_psi(column, load)
        except (MissingInput, NotInSource):
            if not load.given_kind:
                raise
        self.rules.warn("assumed", f"{quoted(load.name)} has no {column}, so it acts in full. Give it its {column}.")
        return 1.0

    def _stated_psi(self, column: Psi, load: Load) -> float:
        if self._has_no_value(column, load):
            return 0.0
        if column not in self.definition:
            raise MissingInput(f"This set needs its {column}. Give it in the column '{column}'.", [column])
        try:
            return self.number(self.definition[column]["rule"], load)
        except NotInSource as error:
            reason = error.message.partition(" If you have the value")[0]
            if load.category:
                raise NotInSource(f"{reason} Give this row its own {column}.", [column]) from None
            raise MissingInput(f"This set needs its {column}, or a category that has one. {reason}", [column]) from None

    def _has_no_value(self, column: Psi, load: Load) -> bool:
        for entry in self.definition.get("no_value", ()):
            applies = load.category in entry["of"] and column in entry["factors"]
            if applies and ("when" not in entry or self.rules.holds(entry["when"]["rule"])):
                self.rules.warn("category", f"{quoted(load.name)} is left out where it has no value. {entry['reason']}")
                return True
        return False

    def _compare(self, column: Psi, load: Load) -> None:
        """Warn where a row's own factor takes the place of its category's."""
        if not load.category or column not in self.definition:
            return
        try:
            stated = self.number(self.definition[column]["rule"], load, traced=False)
        except NormverkError:  # the code has no value to compare with
            return
        if (own := load.psi[column]) != stated:
            self.rules.warn(
                "override",
                f"{column} of {quoted(load.name)} is given as {exact(own)}, {'below' if own < stated else 'above'} "
                f"the code's {exact(stated)} for {load.category}.",
            )


def _of_kind(load: Load, kind: Kind) -> Load:
    return load if kind == load.kind else load._replace(kind=kind, given_kind=load.kind)
