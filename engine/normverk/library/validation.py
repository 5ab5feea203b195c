"""Find the faults that could make a rule give a wrong number: names, cycles, types, units and tables."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from graphlib import CycleError, TopologicalSorter

from normverk.errors import InvalidRules, NormverkError, suggestion
from normverk.formulas import sorts
from normverk.formulas.inference import Inference
from normverk.formulas.printing import canonical
from normverk.formulas.sorts import BOOLEAN, UNKNOWN, Sort
from normverk.formulas.syntax import is_reserved
from normverk.library.body_checks import BodyCheck, is_same_unit
from normverk.library.history import History
from normverk.library.rulebook import Rulebook
from normverk.library.split_lists import split_lists
from normverk.library.values import possible_texts, read_value
from normverk.model import MAX_FAULTS, Doubt, Fault, Input, Place, Rule
from normverk.units import signature

MAX_CHAIN = 60
# Each takes a search through all the rules.
_MOST_CYCLES = 20


def history_faults(history: History, *, partial: bool = False) -> list[Fault]:
    faults: list[Fault] = []
    for position, book in enumerate(history.books):
        earlier = history.books[position - 1] if position else None
        faults += book_faults(book, earlier, partial=partial)
    return faults


def book_faults(book: Rulebook, earlier: Rulebook | None = None, *, partial: bool = False) -> list[Fault]:
    """`earlier` is the edition before. With `partial`, a name may stand in a file that could not be read.

    What is only doubtful goes into `book.doubts`.
    """
    return _Validation(book, earlier, partial).run()


class _Validation:
    def __init__(self, book: Rulebook, earlier: Rulebook | None, partial: bool) -> None:
        self.book = book
        self.earlier = earlier
        self.partial = partial
        self.faults: list[Fault] = []
        self.is_fresh = False
        self.uses: dict[str, list[str]] = {}

    def run(self) -> list[Fault]:
        for declared in self.book.inputs.values():
            with self._reporting(declared.place, declared.name):
                _check_input(declared)
        for rule in self.book.rules.values():
            if rule.held and rule.type != "unknown" and self._has_room():
                self._check_rule(rule)
        self._check_chains()
        for before in filter(None, (self.earlier, self.book.base)):
            self._check_changes(before)
        return self.faults

    def _has_room(self) -> bool:
        """Rules that share a table repeat its faults, and those count once."""
        if len(self.faults) >= MAX_FAULTS:
            self.faults[:] = {str(fault): fault for fault in self.faults}.values()
        return len(self.faults) < MAX_FAULTS

    @contextmanager
    def _reporting(self, place: Place, name: str) -> Iterator[None]:
        try:
            yield
        except NormverkError as error:
            self.faults.append(Fault(place, f"{name}: {error}", "limit" if error.kind == "limit" else "invalid_rules"))

    @contextmanager
    def _inferring(self, rule: Rule, place: Place, *, empirical: bool) -> Iterator[Inference]:
        inference = Inference(self._sort_of, check_units=not empirical)
        with self._reporting(place, rule.name):
            yield inference
        for found in inference.doubts:
            self._doubt(rule, Doubt(place, found.message, is_fault=found.is_fault))

    def _doubt(self, rule: Rule, doubt: Doubt) -> None:
        known = self.book.doubts.setdefault(rule.name, [])
        if all(each.message != doubt.message for each in known):
            known.append(doubt)

    def _check_lists(self, rule: Rule) -> None:
        """A default's doubt goes to the rules that name the input, since it is they that are evaluated."""
        parts = [(part, rule.place.at(key)) for key, part in rule.data.items() if key != "examples"]
        named = (self.book.inputs[name] for name in self.uses[rule.name] if name in self.book.inputs)
        parts += [(each.data.get("default"), each.place.at("default")) for each in named]
        for part in parts:
            for found, place in split_lists(*part):
                self._doubt(rule, Doubt(place, found.doubt, is_fault=found.is_mixed))

    def _sort_of(self, name: str) -> Sort:
        declared = self.book.inputs.get(name) or self.book.rules.get(name)
        if not declared:
            if self.partial:
                return UNKNOWN
            hint = suggestion(name, [*self.book.inputs, *self.book.rules])
            raise InvalidRules(f"There is no input or rule {name}.{hint}")
        if name in self.book.later_inputs:
            raise InvalidRules(f"The input {name} is declared only in an edition after {self.book.edition.id}.")
        if declared.type == "definition":
            raise InvalidRules(f"{name} is data for a procedure, and has no value.")
        try:
            texts = self._texts(declared)
            return UNKNOWN if declared.type == "unknown" else sorts.declared(declared.type, declared.unit, texts)
        except NormverkError:  # reported where it is declared
            return UNKNOWN

    def _texts(self, declared: Input | Rule) -> Iterable[str] | None:
        """What text in a formula or table is spelled against. An older rule may name what a newer one left out."""
        if isinstance(declared, Input):
            return declared.choices
        return possible_texts(declared) if self.is_fresh else None

    def _check_rule(self, rule: Rule) -> None:
        self.is_fresh = self.book.states(rule)
        with self._reporting(rule.place.at("unit"), rule.name):
            _check_declaration(rule)
        guards = {"valid": [each.when for each in rule.valid], "cautions": [each.when for each in rule.cautions]}
        for key, formulas in guards.items():
            for position, formula in enumerate(formulas):
                with self._inferring(rule, rule.place.at(key, position), empirical=rule.empirical) as inference:
                    inference.require(formula, BOOLEAN, "a condition")
        conditions: set[str] = set()
        for case in rule.cases:
            if case.when:
                with self._inferring(rule, case.place, empirical=case.empirical) as inference:
                    inference.require(case.when, BOOLEAN, "a condition")
                    if canonical(case.when) in conditions:
                        raise InvalidRules("An earlier case has the same condition, so this one is never reached.")
                    conditions.add(canonical(case.when))
            with self._inferring(rule, case.place.at("then"), empirical=case.empirical) as inference:
                case.body.verify(BodyCheck(rule, inference, self.book, self.faults, partial=self.partial), rule)
        for position, example in enumerate(rule.data.get("examples", ())):
            if ("expect" in example) == ("error" in example):
                message = f"{rule.name}: An example needs either 'expect' or 'error'."
                self.faults.append(Fault(rule.place.at("examples", position), message))
        try:
            self.uses[rule.name] = self.book.uses(rule.name)
        except NormverkError:  # reported with its formula
            return
        self._check_lists(rule)

    def _check_chains(self) -> None:
        uses = {name: [used for used in names if used in self.uses] for name, names in self.uses.items()}
        order: list[str] = []
        for _ in range(_MOST_CYCLES):
            try:
                order = list(TopologicalSorter(uses).static_order())
                break
            except CycleError as error:
                circle = error.args[1][::-1]
                newest = max(circle, key=lambda name: self.book.rules[name].origin.edition == self.book.edition.id)
                message = f"The rules use each other in a cycle: {' -> '.join(circle)}."
                self.faults.append(Fault(self.book.rules[newest].place, message))
                uses[circle[0]] = []
        depths: dict[str, int] = {}
        for name in order:
            depths[name] = 1 + max((depths[used] for used in uses[name]), default=0)
            if depths[name] == MAX_CHAIN + 1:
                message = f"{name} stands on a chain of more than {MAX_CHAIN} rules."
                self.faults.append(Fault(self.book.rules[name].place, message, "limit"))

    def _check_changes(self, before: Rulebook) -> None:
        """What this edition, or this layer, does to the rules that use what it changed."""
        for name, used_names in self.uses.items():
            rule = self.book.rules[name]
            was = before.rules.get(name)
            restated = not was or not was.held or was.origin != rule.origin
            for used in used_names:
                old, new = (book.inputs.get(used) or book.rules.get(used) for book in (before, self.book))
                if not old or not new or "unknown" in (old.type, new.type):
                    continue
                if isinstance(new, Rule) and not new.held:
                    if used in self.book.ended and not self.partial:
                        message = (
                            f"{name} uses {used}, which is repealed. {new.cases[0].body.reason} Change {name} too."
                        )
                        self.faults.append(Fault(rule.place, message))
                elif not restated and not is_same_unit(old.unit, new.unit):
                    message = (
                        f"{used} changes its unit from ({old.unit or 'none'}) to ({new.unit or 'none'}), but {name} "
                        f"at {rule.place} was written for the old one. Restate that rule too, or keep the unit."
                    )
                    self.faults.append(Fault(new.place.at("unit"), message))


def _check_declaration(declared: Input | Rule) -> None:
    if is_reserved(declared.name):
        raise InvalidRules("The name is a word of the formula language. Choose another.")
    signature(declared.unit)
    if declared.unit and declared.type not in {"number", "integer", "list"}:
        raise InvalidRules(f"A value of type {declared.type} has no unit.")
    least, most, above = declared.bounds
    if most is not None and ((least is not None and least > most) or (above is not None and above >= most)):
        raise InvalidRules("Its bounds leave no value. 'max' must be above 'min' and 'above'.")
    if isinstance(declared, Rule) and declared.check and (declared.unit or declared.type not in {"number", "boolean"}):
        raise InvalidRules("A check gives a utilisation without a unit, or is of type boolean.")


def _check_input(declared: Input) -> None:
    if declared.type == "unknown":
        return
    _check_declaration(declared)
    if declared.type != "integer" and (declared.type == "choice") != bool(declared.choices):
        raise InvalidRules("An input of type choice needs 'choices' or 'choices_from', and other types take none.")
    if strangers := [each for pair in declared.read_as for each in pair if each not in declared.choices]:
        raise InvalidRules(f"'read_as' names {strangers[0]}, which is not among its choices.")
    if declared.assumed and declared.default is None:
        raise InvalidRules("'assumed' warns of a default, and this input has none.")
    if declared.default is not None and read_value(declared, declared.default) != declared.default:
        raise InvalidRules(f"Write the default as {read_value(declared, declared.default)!r}, in the declared unit.")
