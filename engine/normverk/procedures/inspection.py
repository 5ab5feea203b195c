"""Hold a procedure's definition against the rules and inputs that it names, without evaluating any."""

from __future__ import annotations

from collections.abc import Callable, Collection, Iterable, Iterator, Mapping
from contextlib import contextmanager, suppress
from functools import lru_cache
from typing import Any

from normverk.errors import InvalidInput, InvalidRules, NormverkError, suggestion
from normverk.evaluation.calculation import Calculation
from normverk.library.rulebook import Rulebook
from normverk.model import Fault, Input, Json, Rule
from normverk.units import conversion, signature

NUMBER = ("number", "integer")
NUMBERS = (*NUMBER, "list")

Path = tuple[str | int, ...]


class Inspection:
    """A path leads into the definition. A key that is left out is no fault, nor is one that loading reports."""

    def __init__(self, book: Rulebook, rule: Rule) -> None:
        self.book = book
        self.rule = rule
        self.data: Json = rule.definition
        self.faults: list[Fault] = []
        self.inputs: list[str] = []

    def get(self, path: Path) -> Any:
        found: Any = self.data
        for key in path:
            if isinstance(found, dict) and key not in found:
                return None
            found = found[key]
        return found

    def items(self, path: Path) -> list[Path]:
        """The path of each item of a list."""
        return [(*path, position) for position in range(len(self.get(path) or ()))]

    def fault(self, path: Path, message: str) -> None:
        self.faults.append(Fault(self.rule.place.at("definition", *path), f"{self.rule.name}: {message}"))

    @contextmanager
    def reporting(self, path: Path, prefix: str = "") -> Iterator[None]:
        try:
            yield
        except InvalidInput as error:
            self.fault(path, f"{prefix}{error}")

    def named(self, path: Path) -> Rule | None:
        found = self.book.rules.get(self.get((*path, "rule")))
        return found if found and found.type != "unknown" else None

    def number(self, path: Path, unit: str, types: Collection[str] = NUMBER) -> None:
        if rule := self.named(path):
            self._measure(path, rule, unit, types)

    def yes_or_no(self, path: Path, *, or_check: bool = False) -> None:
        rule = self.named(path)
        if rule and rule.type != "boolean" and not (or_check and rule.check):
            check = ", or be a check" * or_check
            self.fault(path, f"{rule.name} must give yes or no for '{_key(path)}'{check}, but is {_sort(rule)}.")

    def procedure(self, path: Path, procedure: str) -> Rule | None:
        """The rule that is named, if this edition holds it."""
        rule = self.named(path)
        if rule and rule.procedure != procedure:
            self.fault(path, f"{rule.name} must have 'procedure: {procedure}' for '{_key(path)}'.")
            return None
        return rule if rule and rule.held else None

    def input(self, path: Path, name: str = "") -> Input | Rule | None:
        """What the procedure sets: an input, or a rule that it overrides."""
        name = name or self.get(path)
        declared = self.book.inputs.get(name) or self.book.rules.get(name)
        if not declared:
            hint = suggestion(name, self.book.inputs)
            self.fault(path, f"'{_key(path)}' names {name}, which is no input.{hint}")
            return None
        self.inputs.append(name)
        return None if declared.type == "unknown" else declared

    def handed_over(self, units: Mapping[Path, str | None], to: Iterable[Rule | None]) -> None:
        """The inputs through which some rules get figures in these units. A unit of None stands for any value."""
        taken: dict[str, Path] = {}
        for path, unit in units.items():
            if not (declared := self.input(path)):
                continue
            if (first := taken.setdefault(declared.name, path)) != path:
                self.fault(path, f"{declared.name} takes both '{_key(first)}' and '{_key(path)}'. Give each its own.")
            elif unit is not None:
                self._measure(path, declared, unit, NUMBER)
        rules = [rule for rule in to if rule and rule.held]
        with suppress(NormverkError):  # reported with the formula or unit
            self._check_arrival(taken, self.book.closure(rule.name for rule in rules))

    def _check_arrival(self, taken: dict[str, Path], used: list[str]) -> None:
        """A rule may do without a figure. If it reads another of that kind instead, the wrong input is named."""
        others = [self.book.inputs[name] for name in used if name in self.book.inputs and name not in taken]
        for name in (name for name in taken if name not in used):
            if alike := [each.name for each in others if _kind(each) == _kind(self.book.declaration(name))]:
                problem = f"'{_key(taken[name])}' goes to {name}, which nothing here uses."
                self.fault(taken[name], f"{problem} Did you mean {' or '.join(alike[:4])}?")

    def _measure(self, path: Path, declared: Input | Rule, unit: str, types: Collection[str]) -> None:
        if declared.type not in types:
            wanted = "a list" if "number" not in types else "a number or a list" if "list" in types else "a number"
            self.fault(path, f"{declared.name} must be {wanted} for '{_key(path)}', but is {_sort(declared)}.")
        else:
            with self.reporting(path, f"{declared.name} has the wrong unit for '{_key(path)}'. "):
                conversion(declared.unit, unit)


def sound_definition(calculation: Calculation, name: str, procedure: str, check: Callable[[Inspection], None]) -> Json:
    """A definition in which `check` finds no fault."""
    definition = calculation.definition(name, procedure)
    inspection = _inspected(calculation.book, name, check)
    if inspection.faults:
        raise InvalidRules("\n".join(map(str, inspection.faults[:5])))
    # A record must hold these inputs, even if no rule depends on them.
    calculation.asked |= dict.fromkeys(inspection.inputs)
    return definition


@lru_cache(maxsize=32)
def _inspected(book: Rulebook, name: str, check: Callable[[Inspection], None]) -> Inspection:
    """Once for all the rows of an inventory."""
    inspection = Inspection(book, book.rules[name])
    check(inspection)
    return inspection


def _key(path: Path) -> str:
    return next(key for key in reversed(path) if isinstance(key, str))


def _sort(declared: Input | Rule) -> str:
    return "data for a procedure" if declared.type == "definition" else f"of type {declared.type}"


def _kind(declared: Input | Rule) -> object:
    return signature(declared.unit).dimensions if declared.type in NUMBER else declared.type
