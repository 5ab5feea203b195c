"""All that the runs of a case's items found, as JSON."""

from __future__ import annotations

import json
from collections.abc import Iterator, Mapping, Sequence
from typing import cast

from normverk.audit.case import Case
from normverk.audit.case_calculation import CaseCalculation
from normverk.audit.own_formulas import OwnWorking
from normverk.audit.parts import Given, takes_results
from normverk.audit.runner import ItemRun
from normverk.audit.shapes import (
    AnalysisData,
    Belonging,
    FindingsData,
    ItemData,
    RunData,
    RunInputData,
    RunResultData,
    RunStepData,
    RunWarningData,
)
from normverk.evaluation.messages import unused
from normverk.evaluation.step_data import Typed
from normverk.evaluation.unused import unused_warnings
from normverk.library.history import Selection
from normverk.library.provenance import describe_selection
from normverk.library.provenance_data import LayerData
from normverk.model import Notice, Quantity, plain


def findings(case: Case, runs: Sequence[ItemRun]) -> RunData:
    found: FindingsData = {
        "passed": None,
        "results": {},
        "warnings": [_warning(each) for each in case.warnings],
        "items": [_item(run) for run in runs if run.item.name],
        "inputs": [],
        "analyses": [],
        "trace": [],
    }
    for run in runs:
        trace = _trace(run)
        found["analyses"] += _analyses(run)
        found["results"] |= _results(run)
        found["warnings"] += [_warning(each, run.item.name) for each in run.warnings]
        found["trace"] += trace
        found["inputs"] += [*_inputs(run, trace), *_own_values(run)]
    found["warnings"] += _unused(runs)
    verdicts = [result["passed"] for result in found["results"].values() if "passed" in result]
    found["passed"] = all(verdicts) if verdicts else None
    if others := list(runs[0].codes.selections.values())[1:]:
        found["other_codes"] = list(map(describe_selection, others))
    if caveat := case.data.get("caveat"):
        found["case_caveat"] = caveat
    # Through JSON, so that a fresh result and one read from a record are alike.
    return cast("RunData", json.loads(json.dumps({**describe_selection(runs[0].codes.main), **found}, allow_nan=False)))


def _tags(item: str, analysis: str = "") -> Belonging:
    tags: Belonging = {"item": item} if item else {}
    if analysis:
        tags["analysis"] = analysis
    return tags


def _warning(notice: Notice, item: str = "") -> RunWarningData:
    return {"kind": notice.kind, "message": notice.message, **_tags(item)}


def _layer(selection: Selection) -> LayerData:
    return {"code": selection.book.code.id, "edition": selection.book.edition.id}


def _item(run: ItemRun) -> ItemData:
    entry = ItemData(name=run.item.name, title=run.item.title)
    if len(run.codes.selections) > 1:
        entry["under"] = _layer(run.selection)
    return entry


def _analyses(run: ItemRun) -> Iterator[AnalysisData]:
    for name, outcome in run.outcomes.items():
        analysis = run.item.analyses[name]
        takes, data = list(dict.fromkeys(run.takes[name])), outcome.to_dict()
        entry = AnalysisData(
            name=name,
            takes=takes,
            kind=data["kind"],
            title=data["title"],
            results=data["results"],
            details=data["details"],
        )
        if run.item.name:
            entry["item"] = run.item.name
        if analysis.show is not None:
            entry["show"] = analysis.show
        if len(run.codes.selections) > 1:
            entry["under"] = _layer(run.codes.of(run.item, analysis.choice))
        yield entry


def _results(run: ItemRun) -> dict[str, RunResultData]:
    item = run.item.name
    prefix = f"{item}: " if item else ""
    results: dict[str, RunResultData] = {
        f"{prefix}{name}.{key}": _result(result, _tags(item, name))
        for name, outcome in run.outcomes.items()
        for key, result in outcome.results.items()
    }
    for name in run.item.results:
        if prefix + name in results:
            results[prefix + name]["asked"] = True
    for name, result in run.results.items():
        results[prefix + name] = _result(result, _tags(item))
        if name in run.own:
            results[prefix + name]["own"] = True
    return results


def _result(result: Quantity, tags: Belonging) -> RunResultData:
    return cast("RunResultData", {**result.to_dict(), **tags})


def _trace(run: ItemRun) -> list[RunStepData]:
    steps: dict[str, RunStepData] = {}
    for work in run.work:
        if isinstance(work, OwnWorking):
            done, tags = [work.step()], _tags(run.item.name)
        else:
            done, tags = [step.to_dict() for step in work.steps()], _tags(run.item.name, work.analysis)
        for step in done:
            steps.setdefault(repr(step), {**step, **tags})
    return list(steps.values())


def _inputs(run: ItemRun, trace: list[RunStepData]) -> Iterator[RunInputData]:
    use = _use(run, trace)
    calculations = run.calculations
    for calculation in calculations:
        if calculation.analysis:
            yield from _entries(run, run.item.analyses[calculation.analysis].inputs, [calculation], use)
    # The item's own calculation is the last, and lacks only the inputs of other codes.
    yield from _entries(run, run.item.inputs, calculations[::-1], use, shared=True)


def _use(run: ItemRun, trace: list[RunStepData]) -> dict[str, bool | None]:
    used = {step["name"] for step in trace if not step.get("own")}
    for step in trace:  # given() asks for a name without leaving a step
        for expression in (step.get("formula"), *step.get("conditions", ()), *step.get("limits", ())):
            if expression and "given(" in expression["formula"]:
                used.update(name for name in run.item.inputs if f"given({name})" in expression["formula"])
    # A procedure leaves no steps of its trials, and may read any input itself.
    unknown = (each for each in run.calculations if each.analysis)
    use: dict[str, bool | None] = {
        name: None for each in unknown for name in (*each.book.closure(each.asked), *each.book.inputs)
    }
    return use | dict.fromkeys(used, True)


def _entries(
    run: ItemRun,
    inputs: Mapping[str, Given],
    calculations: Sequence[CaseCalculation],
    use: Mapping[str, bool | None],
    *,
    shared: bool = False,
) -> Iterator[RunInputData]:
    def holds(calculation: CaseCalculation, name: str) -> bool:
        is_replaced = shared and calculation.analysis and name in run.item.analyses[calculation.analysis].inputs
        return name in calculation.given and not is_replaced

    for name in inputs:
        if calculation := next((each for each in calculations if holds(each, name)), None):
            book, given = calculation.book, run.inputs.of(calculation.selection, calculation.analysis)[name]
            declared = book.declaration(name)
            entry: RunInputData = {
                "name": name,
                "kind": "override" if name in book.rules else "input",
                "title": declared.title,
                "symbol": declared.symbol,
                "typed": cast("Typed", calculation.typed[name]),
                "value": plain(calculation.given[name]),
                "unit": declared.unit,
                "used": use.get(name, False),
            }
            yield _with_origin(entry, given, _tags(run.item.name, "" if shared else calculation.analysis))


def _own_values(run: ItemRun) -> Iterator[RunInputData]:
    for name, own in run.item.formulas.items():
        if not own.formula and (found := run.own.get(name)):
            entry: RunInputData = {
                "name": name,
                "kind": "own",
                "title": own.title,
                "symbol": own.symbol,
                "typed": cast("Typed", found.typed if isinstance(own.typed, list) else own.typed),
                "value": plain(found.value),
                "unit": found.unit,
                "used": name in run.own_read,
            }
            yield _with_origin(
                entry, Given(own.typed, source=" ".join(filter(None, (own.source, own.note)))), _tags(run.item.name)
            )


def _with_origin(entry: RunInputData, given: Given, tags: Belonging) -> RunInputData:
    if given.origin:
        entry["from"] = given.origin
    if given.formula:
        entry["formula"] = given.formula
    if given.source:
        entry["source"] = given.source
    if given.reason:
        entry["reason"] = given.reason
    if names := takes_results(given.typed):
        entry["takes"] = names
    return cast("RunInputData", {**entry, **tags})


def _unused(runs: Sequence[ItemRun]) -> Iterator[RunWarningData]:
    """What is written once for several items is unused only if none of them reads it."""
    users: dict[tuple[int, str], list[str]] = {}
    read: set[tuple[int, str]] = set()
    for run in runs:
        for key, is_read in _readings(run):
            users.setdefault(key, []).append(run.item.name)
            if is_read:
                read.add(key)
    warned: dict[tuple[Notice, str], None] = {
        (unused(key[1]), item): None for key, items in users.items() if key not in read for item in items
    }
    return (_warning(warning, item) for warning, item in warned)


def _readings(run: ItemRun) -> Iterator[tuple[tuple[int, str], bool]]:
    """For each place in the case that gives a value, whether one calculation has read it."""
    for calculation in run.calculations:
        own = run.item.analyses[calculation.analysis].inputs if calculation.analysis else {}
        idle = set(unused_warnings([calculation]))
        for name, given in (run.item.inputs | own).items():
            if name in calculation.given:
                yield (id(given), name), unused(name) not in idle
    for name, value in run.item.formulas.items():
        if not value.formula:
            yield (id(value), name), name in run.own_read
