"""One calculation: a user's inputs, and every rule that was evaluated for them."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable, Mapping

from normverk.errors import AmbiguousDate, InvalidInput, MissingInput, NormverkError, UnknownName, quoted, suggestion
from normverk.evaluation import messages
from normverk.evaluation.base_trials import base_cases
from normverk.evaluation.needs import Needs
from normverk.evaluation.scope import Scope
from normverk.evaluation.trace import Step, steps_of
from normverk.evaluation.unused import unused_warnings
from normverk.library.bodies.procedure import has_no_value
from normverk.library.history import Selection
from normverk.library.meaning import meaning_digest
from normverk.library.rulebook import Rulebook
from normverk.library.values import is_blank, read_value
from normverk.model import TOLERANCE, Json, Notice, Quantity, Rule, Value
from normverk.units import convert


def read_inputs(book: Rulebook, typed: Mapping[str, object]) -> dict[str, Value]:
    """Every input in its declared type and unit. A blank one is not given."""
    if not isinstance(typed, dict) and not isinstance(typed, Mapping):
        raise InvalidInput(f"Inputs are a mapping from names to values, not {quoted(typed)}.")
    given: dict[str, Value] = {}
    spans = book.plain_spans
    for name, value in typed.items():
        low, high = spans.get(name, (0.0, 0.0))
        if type(value) is float and low < value < high:
            given[name] = value
        elif (named := book.declaration(name)) and not is_blank(value):
            in_use, read = book.renamed.get(name, name), read_value(named, value)
            if given.setdefault(in_use, read) != read:
                raise InvalidInput(f"{in_use} is given twice, under two of its names. Keep one.", [name])
            given[name] = read
    return given


def _same(one: Quantity, other: Quantity) -> bool:
    if (one.unit, one.check) != (other.unit, other.check):
        return False
    if isinstance(one.value, float) and isinstance(other.value, float):
        return math.isclose(one.value, other.value, rel_tol=TOLERANCE)
    return one.value == other.value


class Calculation:
    """Procedures reach rules only through this, so that the trace, warnings and record miss nothing."""

    def __init__(self, selection: Selection, inputs: Mapping[str, object] | None = None) -> None:
        self.selection = selection
        self.book = selection.book
        self.given = read_inputs(self.book, {} if inputs is None else inputs)
        self.typed = dict(inputs or {})
        self.asked: dict[str, None] = {}
        self._scope: Scope = Scope(self.book, self.given)
        self._scope.base_cases = base_cases(self.book)
        # The inputs and overrides that have had a say, also in a trial.
        self.read = self._scope.read
        self._warns_of_unused = False
        self._traced: list[Scope] = [self._scope]
        self._notices = list(selection.notices)

    def evaluate(self, name: str, settings: Mapping[str, object] | None = None, *, traced: bool = True) -> Quantity:
        """`settings` are inputs for this evaluation alone. An untraced one, a trial, leaves no steps or warnings."""
        rule = self.book.rule(name)
        if rule.procedure:
            raise has_no_value(rule)
        scope = self._own_scope(settings or {}) if settings or not traced else self._scope
        if len(self.selection.books) > 1:
            self._require_agreement(name, scope, lambda each: each.evaluate(name, settings), traced=traced)
        self.asked[name] = None
        mark = scope.mark()
        try:
            value = self._value(scope, rule)
        except Exception:
            scope.take_back(mark)
            raise
        if traced:
            self._notices += scope.notices[mark[1] :]
            if scope is not self._scope:
                self._traced.append(scope)
        if rule.type == "integer" and isinstance(value, float) and value.is_integer():
            value = int(value)
        return Quantity(value, rule.unit, rule.title, rule.check)

    def evaluate_all(self, names: Iterable[str]) -> dict[str, Quantity]:
        """Several rules. If inputs are missing, the error names those of them all."""
        results, lacking = {}, []
        for name in names:
            try:
                results[name] = self.evaluate(name)
            except MissingInput as error:
                lacking.append(error)
        if lacking:
            needed = sorted({name for error in lacking for name in error.names})
            raise MissingInput("\n".join(error.message for error in lacking), needed)
        return results

    def number(
        self, name: str, unit: str, settings: Mapping[str, object] | None = None, *, traced: bool = True
    ) -> float:
        """A rule's value in the unit that a procedure works in."""
        found = self.evaluate(name, settings, traced=traced)
        if isinstance(found.value, bool | str | tuple):
            raise InvalidInput(f"{self.book.rules[name].cited} must give a number here.")
        return convert(found.value, found.unit, unit)

    def definition(self, name: str, procedure: str) -> Json:
        """The data of a procedure's rule, once it is known to be in force and valid for these inputs."""
        known = [rule.name for rule in self.procedures(procedure)]
        if name not in known:
            hint = suggestion(name, known) or f" It has {', '.join(known) or 'none'}."
            raise UnknownName(f"{self.book.code.id} has no {procedure.replace('_', ' ')} {quoted(name)}.{hint}")
        rule, scope = self.book.rules[name], self._own_scope({})
        self._require_agreement(name, scope, lambda each: each._wording(name, procedure), traced=True)
        self.asked[name] = None
        if not rule.held:
            rule.cases[0].body.evaluate(scope, rule)  # raises the reason
        scope.rule = rule
        try:
            scope.enter(rule)
            scope.leave(rule, rule.title)
        except MissingInput as error:
            raise messages.missing_inputs(self.book, rule, error.names) from None
        scope.values[name] = rule.title
        self._traced.append(scope)
        self._notices += scope.notices
        return rule.definition

    def procedures(self, procedure: str) -> list[Rule]:
        """The rules that hold data for a procedure, those of other editions too."""
        return [rule for rule in self.book.rules.values() if rule.procedure == procedure]

    def warn(self, kind: str, message: str) -> None:
        self._notices.append(Notice(kind, message))

    def mark_read(self, *names: str) -> None:
        """For a procedure that takes a value from `given` itself, and not through a rule."""
        self.read.update(names)

    def warn_of_unused(self) -> None:
        """Make this the whole run, so that `warnings` names each input that it has not read."""
        self._warns_of_unused = True

    @property
    def warnings(self) -> list[Notice]:
        has_unread = self._warns_of_unused and not self.read.issuperset(self.given)
        unused = unused_warnings([self]) if has_unread else []
        return list(dict.fromkeys(self._notices + unused))

    def steps(self) -> list[Step]:
        """Each step once, after those that it uses."""
        if len(self._traced) == 1 and not self._scope.calls:
            return list(steps_of(self._scope, self.typed))
        steps: dict[str, Step] = {}
        for scope in self._traced:
            for step in steps_of(scope, self.typed):
                steps.setdefault(repr((step.name, step.context, step.value)), step)
        return list(steps.values())

    def _own_scope(self, settings: Mapping[str, object]) -> Scope:
        values = read_inputs(self.book, settings)
        scope: Scope = Scope(self.book, self.given | values, tuple(values))
        scope.read, scope.base_cases = self.read, self._scope.base_cases
        return scope

    def _require_agreement(
        self, name: str, scope: Scope, answer: Callable[[Calculation], Quantity], *, traced: bool
    ) -> None:
        """Raise `AmbiguousDate` unless the editions that may apply have the same wording, or give the same answer."""
        try:
            self.selection.require_agreement(name, scope.given)
        except AmbiguousDate as ambiguous:
            try:
                editions = [Calculation(Selection((book,), ""), self.typed) for book in self.selection.books]
                first, *others = map(answer, editions)
            except NormverkError:
                raise ambiguous from None
            if not all(_same(first, other) for other in others):
                raise
            for each in editions[1:]:
                self.read |= each.read
                own = [notice for notice in each.warnings if traced and notice not in editions[0].warnings]
                self._notices += [messages.in_edition(each.book, notice) for notice in own]

    def _wording(self, name: str, procedure: str) -> Quantity:
        """Stands for what a procedure reads without asking for a value: its definition, and those that it names."""
        self.definition(name, procedure)
        definitions = [rule for rule in map(self.book.rules.get, self.book.closure([name])) if rule and rule.procedure]
        return Quantity(" ".join(map(meaning_digest, definitions)))

    def _value(self, scope: Scope, rule: Rule) -> Value:
        scope.spent = [0, 0]
        try:
            try:
                return scope.value_of(rule.name)
            except MissingInput as error:
                names = set(error.names)
                Needs[Scope](lambda _, name: names.add(name)).name(Scope(self.book, scope.given), rule.name)
                raise messages.missing_inputs(self.book, rule, names) from None
        except RecursionError:
            raise messages.too_deep(rule) from None
