"""Evaluate the items of a case. Whatever a formula, an input or an analysis takes is worked out when it is needed."""

from __future__ import annotations

from collections.abc import Mapping
from contextlib import suppress
from functools import partial

from normverk.audit.case import Case
from normverk.audit.case_calculation import CaseCalculation
from normverk.audit.case_parts import located
from normverk.audit.codes import CaseCodes, Choose, knows
from normverk.audit.dependencies import Chain
from normverk.audit.item_inputs import ItemInputs, is_derived
from normverk.audit.item_names import check_names, unknown_name
from normverk.audit.own_formulas import OwnWorking
from normverk.audit.own_text import own_quantity, read_formula
from normverk.audit.parts import Item, Own
from normverk.audit.taken_values import TakenValues
from normverk.errors import InvalidInput, MissingInput, NormverkError, UnknownName, quoted, suggestion
from normverk.library.history import Selection
from normverk.library.values import is_blank
from normverk.model import Json, Notice, Quantity
from normverk.procedures.outcome import Outcome
from normverk.procedures.registry import run_analysis


class ItemRun:
    """One item. Nothing is worked out before `evaluate`, `answers` or `value` asks for it.

    `work` holds the calculations and own formulas in the order in which they were finished.
    """

    def __init__(self, item: Item, codes: CaseCodes) -> None:
        self.item, self.codes = item, codes
        self.selection = codes.of(item)
        self.results: dict[str, Quantity] = {}
        self.outcomes: dict[str, Outcome[Json]] = {}
        self.own: dict[str, Quantity] = {}
        self.takes: dict[str, list[str]] = {}
        self.work: list[CaseCalculation | OwnWorking] = []
        self.own_read: set[str] = set()
        self.chain = Chain()
        self.inputs = ItemInputs(self)
        self._rules: dict[tuple[Selection, str, str], Quantity] = {}
        self._holds_analyses = False

    def evaluate(self) -> ItemRun:
        """Work out the whole item, and raise the first error."""
        item = self.item
        check_names(item, self.codes)
        for name, analysis in item.analyses.items():
            self.outcome(name)
            self.inputs.derive_all(self.codes.of(item, analysis.choice), name)
        for name in item.formulas:
            # A shared formula need not have its inputs in an item that does not ask for it.
            with suppress(*(() if name in self.asked else (MissingInput,))):
                self._own(name)
        self.inputs.derive_all(self.selection)
        rules = [name for name in self.asked if self._is_rule(name)]
        found = self.inputs.calculate(self.selection, partial(self._evaluate_rules, rules), needs=())
        for name in self.asked:
            with located(item.results.get(name, item.place), item.name):
                if name.partition(".")[0] not in item.analyses or name in found:
                    self.results[name] = found.get(name) or self.value(name)
                else:
                    self.value(name)
        return self

    def answers(self) -> dict[str, Quantity | NormverkError]:
        """Each result or its error. An analysis that fails stands under its own name."""
        answers: dict[str, Quantity | NormverkError] = {}
        for name in self.item.analyses:
            try:
                answers |= {f"{name}.{key}": each for key, each in self.outcome(name).results.items()}
            except NormverkError as error:
                answers[name] = error
        for name in self.asked:
            try:
                answers[name] = self.value(name)
            except NormverkError as error:
                answers[name] = error
        return answers

    @property
    def asked(self) -> list[str]:
        """The results, and then any own check that they leave out, since a check must not fail unseen."""
        return list(dict.fromkeys([*self.item.results, *(key for key, own in self.item.formulas.items() if own.check)]))

    @property
    def mentioned(self) -> set[str]:
        """The names that the item holds, also on a branch that was not taken."""
        formulas = [own.formula for own in self.item.formulas.values() if own.formula]
        formulas += (each.own.formula for each in self.work if isinstance(each, OwnWorking))
        return {*self.item.inputs, *(name for formula in formulas for name in read_formula(formula).names)}

    @property
    def calculations(self) -> list[CaseCalculation]:
        return [each for each in self.work if isinstance(each, CaseCalculation)]

    @property
    def warnings(self) -> list[Notice]:
        """Without those of unused inputs, which only the whole case can tell."""
        return list(dict.fromkeys(warning for each in self.work for warning in each.warnings))

    @property
    def analysis_results(self) -> dict[str, Quantity]:
        return {f"{name}.{key}": each for name, found in self.outcomes.items() for key, each in found.results.items()}

    def value(self, name: str, selection: Selection | None = None, settings: Json | None = None) -> Quantity:
        """An own value or formula, a result of an analysis, a rule or an input."""
        selection = selection or self.selection
        owner, _, key = name.partition(".")
        if name in self.item.formulas:
            self.own_read.add(name)
            return self._own(name)
        if owner in self.item.analyses and key and name not in selection.book.rules:
            return self._analysis_result(owner, key)
        if not knows(selection.book, name):
            raise unknown_name(name, self.item, selection.book)
        if (asked := (selection, name, repr(settings))) not in self._rules:
            needs = [each for each in selection.book.closure([name]) if each not in (settings or ())]
            work = partial(_rule_or_input, name, settings)
            self._rules[asked] = self.inputs.calculate(selection, work, needs=needs)
        return self._rules[asked]

    def outcome(self, name: str) -> Outcome[Json]:
        if name not in self.outcomes:
            analysis = self.item.analyses[name]
            selection = self.codes.of(self.item, analysis.choice)
            if self._holds_analyses:
                raise MissingInput(f"The analysis {name} has not been run.")
            has_namesake = name in self.item.formulas or name in self.item.inputs
            label = f"the analysis {name}" if has_namesake else name
            with located(analysis.place, self.item.name), self.chain.working_on(label):
                taken = self._taken_values(selection)
                request, self.takes[name] = taken.filled(analysis.request, analysis.place), taken.names
                run = partial(run_analysis, kind=analysis.kind, request=request, place=analysis.place)
                self._derive_without_analyses(selection, name)
                outcome = self.inputs.calculate(selection, run, analysis=name, needs=analysis.inputs)
                self._require_units(taken)
                self.outcomes[name] = outcome
                self._warn_of_misuse(name)
                for shown in analysis.show or ():
                    self._analysis_result(name, shown)
        return self.outcomes[name]

    def _warn_of_misuse(self, analysis: str) -> None:
        outcome = self.outcomes[analysis]
        for name, given in self.item.inputs.items():
            owner, _, result = given.origin.partition(".")
            is_fed = owner == analysis and result in outcome.results
            if is_fed and outcome.misuse and (doubt := outcome.misuse(result, name)):
                self.calculations[-1].warn("scope", f"{name} is taken from {given.origin}. {doubt}")

    def _derive_without_analyses(self, selection: Selection, analysis: str) -> None:
        """A procedure may read any input, so it gets all that need no further analysis."""
        self._holds_analyses = True
        try:
            self.inputs.derive(self.inputs.of(selection, analysis), selection, analysis)
        finally:
            self._holds_analyses = False

    def _is_rule(self, name: str) -> bool:
        return name in self.selection.book.rules and name not in self.item.formulas

    def _evaluate_rules(self, rules: list[str], calculation: CaseCalculation) -> dict[str, Quantity]:
        found, taken = {}, self.analysis_results
        for name in rules:
            with located(self.item.results[name], self.item.name):
                if name in taken:
                    raise InvalidInput(f"{name} is both a rule and a result of an analysis. Rename the analysis.")
                try:
                    found[name] = calculation.evaluate(name)
                except MissingInput:
                    calculation.evaluate_all(rules)  # names what the other rules lack as well
                    raise
        return found

    def _analysis_result(self, analysis: str, key: str) -> Quantity:
        results = self.outcome(analysis).results
        if key not in results:
            name, known = f"{analysis}.{key}", [f"{analysis}.{each}" for each in results]
            hint = suggestion(name, known) or f" It has {', '.join(known[:30])}."
            raise UnknownName(f"The analysis {analysis} has no result {quoted(name)}.{hint}")
        return results[key]

    def _own(self, name: str) -> Quantity:
        if name not in self.own:
            own = self.item.formulas[name]
            selection = self.codes.of(self.item, own.choice)
            with located(own.place, self.item.name), self.chain.working_on(name):
                if own.formula:
                    self.own[name] = self.worked(name, own, selection)
                else:
                    taken = self._taken_values(selection)
                    found = own_quantity(name, own._replace(typed=taken.filled(own.typed, own.place)))
                    self._require_units(taken)
                    self.own[name] = found
        return self.own[name]

    def worked(self, name: str, own: Own, selection: Selection) -> Quantity:
        read_formula(own.formula).refuse_ambiguity(self.item.formulas)
        working = OwnWorking(name, own, _FormulaNames(self, selection), is_input=name not in self.item.formulas)
        self.work.append(working)
        return working.result

    def _taken_values(self, selection: Selection) -> TakenValues:
        return TakenValues(partial(self.value, selection=selection), self.item.name)

    def _require_units(self, taken: TakenValues) -> None:
        """A case of format 1 has always been answered, so it gets a warning."""
        for origin, place, unit in taken.lacking_units():
            if self.codes.allows_arithmetic:
                with located(place, self.item.name):
                    raise InvalidInput(f"A value in {unit} is wanted here, but {origin} has no unit.", [origin])
            self.calculations[-1].warn("assumed", f"{origin} has no unit, and is taken to be in {unit}.")


def _rule_or_input(name: str, settings: Json | None, calculation: CaseCalculation) -> Quantity:
    return calculation.input_value(name) if name in calculation.book.inputs else calculation.evaluate(name, settings)


class _FormulaNames:
    """The names of an item, as an own formula under one code sees them."""

    def __init__(self, run: ItemRun, selection: Selection) -> None:
        self.run, self.selection, self.book = run, selection, selection.book

    def quantity(self, name: str, settings: Mapping[str, Quantity] | None = None) -> Quantity:
        if not settings:
            return self.run.value(name, self.selection)
        self.book.rule(name)
        return self.run.value(name, self.selection, {key: each.typed for key, each in settings.items()})

    def symbol(self, name: str) -> str:
        if own := self.run.item.formulas.get(name):
            return own.symbol
        return self.book.declaration(name).symbol if knows(self.book, name) else ""

    def is_given(self, name: str) -> bool:
        if name not in self.run.item.formulas and not knows(self.book, name):
            raise unknown_name(name, self.run.item, self.book)
        given = self.run.item.inputs.get(name)
        if given and (is_derived(given) or not is_blank(given.typed)):
            self.quantity(name)
            return True
        return name in self.run.item.formulas


def run_items(case: Case, choose: Choose) -> list[ItemRun]:
    codes = CaseCodes(case, choose)
    return [ItemRun(item, codes).evaluate() for item in case.items]
