"""The inputs of an item as a calculation takes them, of which some wait for other results."""

from __future__ import annotations

import re
from collections.abc import Callable, Collection, Iterable, Mapping, Sequence
from typing import Protocol, TypeVar

from normverk.audit.case_calculation import CaseCalculation
from normverk.audit.case_parts import located
from normverk.audit.codes import CaseCodes
from normverk.audit.dependencies import Chain
from normverk.audit.own_formulas import OwnWorking
from normverk.audit.own_text import is_arithmetic
from normverk.audit.parts import Given, Item, Own, origin_of, takes_results
from normverk.errors import InvalidInput, NormverkError
from normverk.evaluation.calculation import read_inputs
from normverk.library.history import Selection
from normverk.library.rulebook import Rulebook
from normverk.library.values import is_blank
from normverk.model import Json, Quantity
from normverk.units import same_unit

Found = TypeVar("Found")


class Worker(Protocol):
    """The run of an item, as its inputs need it."""

    item: Item
    codes: CaseCodes
    selection: Selection
    chain: Chain
    work: list[CaseCalculation | OwnWorking]

    def value(self, name: str, selection: Selection | None = None) -> Quantity: ...

    def worked(self, name: str, own: Own, selection: Selection) -> Quantity: ...


class ItemInputs:
    """Gives each calculation of an item its inputs. `analysis` names the one whose own inputs go before the item's."""

    def __init__(self, run: Worker) -> None:
        self.run, self.item, self.codes = run, run.item, run.codes
        self._derived: dict[tuple[Selection, str, str], object] = {}
        self._classified: dict[tuple[Selection, str], dict[str, Given]] = {}

    def of(self, selection: Selection, analysis: str = "") -> dict[str, Given]:
        if (selection, analysis) not in self._classified:
            own = self.item.analyses[analysis].inputs if analysis else {}
            shared = {name: self.item.inputs[name] for name in self.codes.meant_for(selection.book, self.item.inputs)}
            if selection is not self.codes.main:
                refuse_bare_numbers({name: shared[name] for name in shared if name not in own}, self.codes.books)
            inputs, arithmetic = {}, self.codes.allows_arithmetic
            for name, given in (shared | own).items():
                with located(given.place, self.item.name):
                    inputs[name] = classified(
                        name, given, selection.book, allows_arithmetic=arithmetic, own_names=self.item.formulas
                    )
            self._classified[selection, analysis] = inputs
        return self._classified[selection, analysis]

    def calculate(
        self,
        selection: Selection,
        work: Callable[[CaseCalculation], Found],
        *,
        needs: Iterable[str],
        analysis: str = "",
    ) -> Found:
        """Do some work with the inputs that are known. If it may use one that waits, derive that and start again."""
        inputs = self.of(selection, analysis)
        needs, failures = list(needs), dict[str, NormverkError]()
        while True:
            failures |= self.derive(needs, selection, analysis)
            typed, waiting = self._known(inputs, selection, analysis)
            calculation = CaseCalculation(selection, typed, analysis)
            try:
                found = work(calculation)
            except NormverkError as error:
                # A procedure may read an input itself, so any that waits may be the cause.
                suspects = waiting if analysis else calculation.may_use(waiting)
                if not (needs := [name for name in suspects if name not in failures]):
                    cause = next((name for name in waiting if name in error.names and name in failures), None)
                    raise (failures[cause] if cause else error) from None
                continue
            possible = calculation.may_use(waiting) if waiting else []
            if not (needs := [name for name in possible if name not in failures]):
                # A default or the code's own value must not stand in, unseen, for what the case gives.
                for name in sorted(calculation.has_used().intersection(possible)) if possible else ():
                    raise failures[name]
                self.run.work.append(calculation)
                return found

    def _known(self, inputs: Mapping[str, Given], selection: Selection, analysis: str) -> tuple[Json, list[str]]:
        typed: Json = {}
        for name, given in inputs.items():
            if not is_derived(given):
                typed[name] = given.typed
            elif (key := self._key(name, selection, analysis)) in self._derived:
                typed[name] = self._derived[key]
        return typed, [name for name in inputs if name not in typed]

    def _key(self, name: str, selection: Selection, analysis: str) -> tuple[Selection, str, str]:
        is_own = analysis and name in self.item.analyses[analysis].inputs
        return selection, analysis if is_own else "", name

    def derive(self, names: Iterable[str], selection: Selection, analysis: str) -> dict[str, NormverkError]:
        """Work out those of the inputs that take other results. Returns the errors, which count only if one is used."""
        inputs, failures = self.of(selection, analysis), {}
        for name in names:
            if name in inputs and is_derived(inputs[name]):
                try:
                    self._derived_input(name, selection, analysis)
                except NormverkError as error:
                    failures[name] = error
        return failures

    def derive_all(self, selection: Selection, analysis: str = "") -> None:
        """Those of the item, or those of one analysis alone, so that no error hides in one that nothing uses."""
        inputs = self.of(selection, analysis)
        for error in self.derive(
            self.item.analyses[analysis].inputs if analysis else inputs, selection, analysis
        ).values():
            raise error

    def _derived_input(self, name: str, selection: Selection, analysis: str = "") -> object:
        """A shared input is worked out under the item's code, also for a part under another."""
        key, given = self._key(name, selection, analysis), self.of(selection, analysis)[name]
        if key not in self._derived:
            book, home = selection.book, selection if key[1] else self.run.selection
            with (
                located(given.place, self.item.name),
                self.run.chain.working_on(f"{key[1]}: {name}".removeprefix(": ")),
            ):
                if given.formula:
                    declared = book.declaration(name)
                    own = Own(formula=given.formula, title=declared.title, symbol=declared.symbol, unit=declared.unit)
                    typed: object = self.run.worked(name, own, home).typed
                elif given.origin:
                    typed = fitted(name, self.run.value(given.origin, home), given.origin, book)
                else:
                    assert isinstance(given.typed, list)
                    origins = [(each, origin_of(each)) for each in given.typed]
                    typed = [fitted(name, self.run.value(at, home), at, book) if at else each for each, at in origins]
                read_inputs(book, {name: typed})
            self._derived[key] = typed
        return self._derived[key]


def classified(
    name: str, given: Given, book: Rulebook, *, allows_arithmetic: bool, own_names: Collection[str] = ()
) -> Given:
    """Checks a value, or finds that it is a formula."""
    declared = book.declaration(name)
    if is_derived(given):
        return given
    try:
        read_inputs(book, {name: given.typed})
    except InvalidInput as error:
        if declared.type not in {"number", "integer"} or not _has_operands(given.typed, own_names):
            raise
        if not allows_arithmetic:
            raise InvalidInput(f"{error} Arithmetic needs 'format: 2' at the top of the case.", [name]) from None
        return given._replace(typed=None, formula=str(given.typed))
    return given


def _has_operands(typed: object, own_names: Collection[str]) -> bool:
    """`5 kN/m` is a value, also where it does not fit."""
    if isinstance(typed, str) and typed in own_names:
        return True
    return is_arithmetic(typed) and not re.fullmatch(r"\s*[-+]?[\d.,]+\s*[^\W\d]+(/[^\W\d]+\^?\d?)?\s*", str(typed))


def is_derived(given: Given) -> bool:
    return bool(given.origin or given.formula or takes_results(given.typed))


def fitted(name: str, found: Quantity, origin: str, book: Rulebook) -> object:
    """A result as the input `name` takes it. A pure number other than 0 is not taken to be in the input's unit."""
    unit = book.declaration(name).unit
    if unit and not found.unit and found.value != 0:
        raise InvalidInput(f"{name} is in {unit}, but {origin} has no unit.", [name])
    return found.typed


def refuse_bare_numbers(inputs: Mapping[str, Given], books: Sequence[Rulebook]) -> None:
    """A number without its unit would mean one thing in one code, and another in the other."""
    for name, given in inputs.items():
        units = list(dict.fromkeys(book.inputs[name].unit for book in books if name in book.inputs))
        if is_derived(given) or is_blank(given.typed) or all(same_unit(units[0], unit) for unit in units[1:]):
            continue
        if not re.search(r"(?![eE][-+]?\d)[^\W\d]|[%‰°]", str(given.typed)):
            stated = " in one code and in ".join(unit or "no unit" for unit in units)
            raise InvalidInput(f"{given.place}: {name} is in {stated} in another. Give it with its unit.", [name])
