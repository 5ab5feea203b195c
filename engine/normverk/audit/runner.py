"""Evaluate the items of a case: the analyses in order, and then the rules asked for."""

from __future__ import annotations

import json
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from typing import Any

from normverk.audit.case import Analysis, Case, Given, Item
from normverk.errors import InvalidInput, NormverkError, UnknownName, quoted, suggestion
from normverk.evaluation.calculation import Calculation, read_inputs
from normverk.library.history import History, Selection
from normverk.model import Json, Place, Quantity, plain
from normverk.procedures.outcome import Outcome
from normverk.procedures.registry import run_analysis


@contextmanager
def located(place: Place, item: str = "") -> Iterator[None]:
    """Put the file, line and item before an error's message."""
    try:
        yield
    except NormverkError as error:
        prefix = "" if error.message.startswith(f"{place.file}:") else f"{place}: "
        suffix = f" (In the item {quoted(item)}.)" if item else ""
        raise type(error)(prefix + error.message + suffix, error.names) from None


def select_edition(case: Case, history: History) -> Selection:
    with located(case.place.at("edition" if case.on is None else "on")):
        return history.select(case.on, case.edition)


class _NotingCalculation(Calculation):
    """Notes the names that a procedure sets, which a replay must know even where no rule uses them."""

    def __init__(self, selection: Selection, inputs: Mapping[str, Any]) -> None:
        super().__init__(selection, inputs)
        self.settings: set[str] = set()

    def evaluate(self, name: str, settings: Mapping[str, Any] | None = None, *, traced: bool = True) -> Quantity:
        self.settings.update(settings or ())
        return super().evaluate(name, settings, traced=traced)


class ItemRun:
    """One item, with its analyses run. `inputs` then holds every input as a `Calculation` takes it."""

    def __init__(self, item: Item, selection: Selection) -> None:
        self.item = item
        self.selection = selection
        self.outcomes: dict[str, Outcome[Json]] = {}
        self.results: dict[str, Quantity] = {}
        self.takes: dict[str, list[str]] = {}
        self.calculations: dict[str, _NotingCalculation] = {}
        for name, place in item.results.items():
            with located(place):
                if name not in selection.book.rules and (owner := name.partition(".")[0]) in item.analyses:
                    raise UnknownName(f"{name} is no rule. The results of the analysis {owner} come without asking.")
                selection.book.rule(name)
        for name, analysis in item.analyses.items():
            self._analyse(name, analysis)
        self.inputs = self._typed(item.inputs)

    def evaluate(self) -> ItemRun:
        calculation = self.calculations[""] = _NotingCalculation(self.selection, self.inputs)
        for name, place in self.item.results.items():
            with located(place, self.item.name):
                if name in self.analysis_results:
                    raise InvalidInput(f"{name} is both a rule and a result of an analysis. Rename the analysis.")
                try:
                    self.results[name] = calculation.evaluate(name)
                except NormverkError as error:
                    if error.kind == "missing_input":
                        calculation.evaluate_all(self.item.results)  # names what the other rules lack as well
                    raise
        return self

    @property
    def analysis_results(self) -> dict[str, Quantity]:
        return {f"{name}.{key}": each for name, found in self.outcomes.items() for key, each in found.results.items()}

    @property
    def names(self) -> set[str]:
        """The rules and inputs that a replay needs, with all that they use."""
        book = self.selection.book
        named = {name for each in self.calculations.values() for name in (*each.asked, *each.typed, *each.settings)}
        return {name for name in named if name in book.rules or name in book.inputs}

    def _analyse(self, name: str, analysis: Analysis) -> None:
        known = self.analysis_results
        shared = {key: each for key, each in self.item.inputs.items() if key not in analysis.inputs}
        waiting = {key: each for key, each in shared.items() if each.origin and each.origin not in known}
        inputs = self._typed({key: each for key, each in shared.items() if key not in waiting} | analysis.inputs)
        calculation = self.calculations[name] = _NotingCalculation(self.selection, inputs)
        request = self._filled(analysis.request, analysis.place, self.takes.setdefault(name, []))
        with located(analysis.place, self.item.name):
            self.outcomes[name] = run_analysis(calculation, analysis.kind, request, analysis.place)
            for shown in analysis.show or ():
                self._result(f"{name}.{shown}")
            # A default or the code's own value would otherwise stand in, unseen, for what the case gives later.
            if early := next((step.name for step in calculation.steps() if step.name in waiting), None):
                raise InvalidInput(
                    f"The analysis {name} uses {early}, which comes from {waiting[early].origin} and is not yet known. "
                    f"Reorder the analyses, or give {early} under this one's own 'inputs'.",
                    [early],
                )

    def _typed(self, inputs: dict[str, Given]) -> Json:
        book, typed = self.selection.book, {}
        for name, given in inputs.items():
            with located(given.place, self.item.name):
                typed[name] = given.typed
                if given.origin:
                    found, unit = self._result(given.origin), book.declaration(name).unit
                    if unit and not found.unit:
                        raise InvalidInput(f"{name} is in {unit}, but {given.origin} has no unit.", [name])
                    typed[name] = found.typed
                read_inputs(book, {name: typed[name]})
        return typed

    def _filled(self, request: Any, place: Place, taken: list[str]) -> Any:
        if isinstance(request, list):
            return [self._filled(each, place.at(position), taken) for position, each in enumerate(request)]
        if not isinstance(request, dict):
            return request
        if set(request) == {"from"} and isinstance(request["from"], str):
            taken.append(request["from"])
            with located(place, self.item.name):
                return self._result(request["from"]).typed
        return {key: self._filled(each, place.at(key), taken) for key, each in request.items()}

    def _result(self, origin: str) -> Quantity:
        known = self.analysis_results
        if origin not in known:
            hint = suggestion(origin, known) or f" Those so far are: {', '.join(list(known)[:30]) or 'none'}."
            raise UnknownName(f"No analysis so far has the result {quoted(origin)}.{hint}")
        return known[origin]


def run_items(case: Case, selection: Selection) -> list[ItemRun]:
    return [ItemRun(item, selection).evaluate() for item in case.items]


def findings(runs: list[ItemRun]) -> Json:
    """All that a run found, as JSON. An entry says which `item` and `analysis` it belongs to, where it has one."""
    found: Json = {
        "passed": None,
        "results": {},
        "warnings": [],
        "items": [],
        "inputs": [],
        "analyses": [],
        "trace": [],
    }
    for run in runs:
        item = run.item.name
        prefix = f"{item}: " if item else ""
        for name, outcome in run.outcomes.items():
            entry: Json = {"name": name, "takes": list(dict.fromkeys(run.takes[name]))}
            if (show := run.item.analyses[name].show) is not None:
                entry["show"] = show
            found["analyses"].append(_tags(item) | entry | outcome.to_dict())
            for key, result in outcome.results.items():
                found["results"][f"{prefix}{name}.{key}"] = result.to_dict() | _tags(item, name)
        found["results"] |= {prefix + name: result.to_dict() | _tags(item) for name, result in run.results.items()}
        warnings = dict.fromkeys(warning for each in run.calculations.values() for warning in each.warnings)
        found["warnings"] += [warning.to_dict() | _tags(item) for warning in warnings]
        trace = _trace(run)
        found["trace"] += trace
        found["inputs"] += _inputs(run, trace)
        found["items"] += [{"name": item, "title": run.item.title}] if item else []
    verdicts = [result["passed"] for result in found["results"].values() if "passed" in result]
    found["passed"] = all(verdicts) if verdicts else None
    # Through JSON, so that a fresh result and one read from a record are alike.
    return dict(json.loads(json.dumps(found, allow_nan=False)))


def _tags(item: str, analysis: str = "") -> Json:
    return {key: name for key, name in (("item", item), ("analysis", analysis)) if name}


def _trace(run: ItemRun) -> list[Json]:
    steps: dict[str, Json] = {}
    for analysis, calculation in run.calculations.items():
        for step in calculation.steps():
            data = step.to_dict()
            steps.setdefault(json.dumps(data), data | _tags(run.item.name, analysis))
    return list(steps.values())


def _inputs(run: ItemRun, trace: list[Json]) -> Iterator[Json]:
    book = run.selection.book
    used = {step["name"] for step in trace}
    for step in trace:  # given() asks for a name without leaving a step
        for expression in (step.get("formula"), *step.get("conditions", ()), *step.get("limits", ())):
            formula = expression["formula"] if expression else ""
            used.update(name for name in run.item.inputs if f"given({name})" in formula)
    # A procedure leaves no steps of its trials, and may read any input itself. Whether it used these is not known.
    reached = book.closure(name for key, each in run.calculations.items() if key for name in each.asked)
    unknown = dict.fromkeys([*reached, *book.inputs] if run.outcomes else ())
    use = unknown | dict.fromkeys(used, True)
    for analysis, calculation in run.calculations.items():
        for name, given in (run.item.analyses[analysis].inputs if analysis else run.item.inputs).items():
            if name in calculation.given:
                declared = book.declaration(name)
                remarks = {"from": given.origin, "source": given.source, "reason": given.reason}
                yield (
                    {"name": name, "kind": "override" if name in book.rules else "input", "title": declared.title}
                    | {"symbol": declared.symbol, "typed": calculation.typed[name]}
                    | {"value": plain(calculation.given[name]), "unit": declared.unit, "used": use.get(name, False)}
                    | {key: remark for key, remark in remarks.items() if remark}
                    | _tags(run.item.name, analysis)
                )
