"""A run's JSON, sorted by item, for the text and the sheet."""

from __future__ import annotations

from collections import Counter
from collections.abc import Mapping, Sequence
from typing import NamedTuple, TypeVar, cast

from normverk.audit.shapes import AnalysisData, RunData, RunInputData, RunResultData, RunStepData
from normverk.document.answer import Remark, across_items, remarks_of
from normverk.document.blocks import Block
from normverk.document.inputs import InputRow, is_input
from normverk.document.working import operand_keys, value_key
from normverk.model import Json
from normverk.model.result_data import NoticeData
from normverk.procedures.outcome import OutcomeData
from normverk.procedures.registry import procedure

COMMON = "Common to all items"
Entry = TypeVar("Entry", bound=Mapping[str, object])


class RunPart(NamedTuple):
    """One item, or the whole of a case without items. `results` are named without the item."""

    name: str
    title: str
    results: dict[str, RunResultData]
    inputs: list[RunInputData]
    analyses: list[AnalysisData]
    steps: list[RunStepData]


def parts_of(answer: RunData) -> list[RunPart]:
    parts = {}
    for item in answer["items"]:
        under = f"({item['under']['code']}, edition {item['under']['edition']})" if "under" in item else ""
        parts[item["name"]] = RunPart(item["name"], f"{item['title']} {under}".strip(), {}, [], [], [])
    parts = parts or {"": RunPart("", "", {}, [], [], [])}
    for name, result in answer["results"].items():
        owner = result.get("item", "")
        parts[owner].results[name.removeprefix(f"{owner}: ")] = result
    for given in answer["inputs"]:
        parts[given.get("item", "")].inputs.append(_without_item(given))
    for analysis in answer["analyses"]:
        parts[analysis.get("item", "")].analyses.append(_without_item(analysis))
    for step in answer["trace"]:
        parts[step.get("item", "")].steps.append(_without_item(step))
    return list(parts.values())


def _without_item(entry: Entry) -> Entry:
    copy = dict(entry)
    copy.pop("item", None)
    return cast("Entry", copy)


def outcome_of(analysis: AnalysisData) -> OutcomeData[Json]:
    return cast("OutcomeData[Json]", analysis)


def analysis_blocks(analysis: AnalysisData) -> Sequence[Block]:
    return procedure(analysis["kind"]).layout(outcome_of(analysis))


def code_left_unsaid(answer: RunData) -> str:
    """In a case of several codes, each step names its own."""
    return answer["code"] if all(each["code"] == answer["code"] for each in answer.get("other_codes", ())) else ""


def is_asked_for(result: RunResultData) -> bool:
    """An analysis gives its results unasked."""
    return "analysis" not in result or "asked" in result


def origins(given: RunInputData) -> list[str]:
    """The results that an input or an own value is taken from."""
    return [given["from"]] if "from" in given else given.get("takes", [])


def input_row(given: RunInputData, choice: str = "") -> InputRow:
    return InputRow(
        name=given["name"],
        kind=given["kind"],
        title=given.get("title", ""),
        value=given["value"],
        unit=given["unit"],
        symbol=given.get("symbol", ""),
        typed=given["typed"],
        source=given.get("source", ""),
        reason=given.get("reason", ""),
        origin=given.get("formula") or ", ".join(origins(given)),
        analysis=given.get("analysis", ""),
        choice=choice,
        used=given.get("used") is not False,
    )


def run_remarks(answer: RunData, parts: Sequence[RunPart], *, of_steps: bool = True) -> list[Remark]:
    """Each once, with the items that it concerns. Warnings stand before the notes of rules."""
    warnings: dict[str, list[NoticeData]] = {}
    for warning in answer["warnings"]:
        warnings.setdefault(warning.get("item", ""), []).append(warning)
    by_item = {}
    for part in parts:
        reasons = {each["name"]: each["reason"] for each in part.inputs if "reason" in each}
        by_item[part.name] = remarks_of(warnings.pop(part.name, ()), part.steps if of_steps else (), reasons)
    caveats = [Remark("caveat", answer["case_caveat"])] if "case_caveat" in answer else []
    remarks = [*remarks_of(warnings.get("", ()), ()), *across_items(by_item)]
    return [*caveats, *sorted(remarks, key=lambda each: each.kind == "caveat")]


def with_common_part(parts: list[RunPart]) -> list[RunPart]:
    """What is the same in every item stands once, before them."""
    if len(parts) < 2:
        return parts
    inputs = _in_all([part.inputs for part in parts])
    own_inputs = {each["name"] for part in parts for each in part.inputs if _key(each) not in inputs}
    steps = _common_steps(parts, own_inputs)
    own_steps = [_apart_from(part.steps, steps) for part in parts]
    analyses = _in_all([part.analyses for part in parts])
    used = {_key(each) for part in parts for each in part.inputs if each.get("used") is not False}
    shared = [cast("RunInputData", {**entry, "used": key in used}) for key, entry in inputs.items()]
    return [RunPart(COMMON, "", {}, shared, list(analyses.values()), list(steps.values()))] + [
        part._replace(inputs=_apart_from(part.inputs, inputs), analyses=_apart_from(part.analyses, analyses), steps=own)
        for part, own in zip(parts, own_steps, strict=True)
    ]


def with_common_analyses(parts: list[RunPart]) -> list[RunPart]:
    """An analysis that comes out the same in every item stands once, before them."""
    common = _in_all([part.analyses for part in parts]) if len(parts) > 1 else {}
    own = [part._replace(analyses=_apart_from(part.analyses, common)) for part in parts]
    return [RunPart(COMMON, "", {}, [], list(common.values()), []), *own] if common else parts


def _common_steps(parts: list[RunPart], own_inputs: set[str]) -> dict[str, RunStepData]:
    """A step is common only if all that it uses is, and an override only if its reason is."""
    alike = _in_all([part.steps for part in parts])
    analyses = _in_all([part.analyses for part in parts])
    own_values = {
        value_key(f"{each['name']}.{key}", result["value"])
        for each in parts[0].analyses
        if _key(each) not in analyses
        for key, result in each["results"].items()
    }
    steps = {}
    for step in parts[0].steps:
        if _key(step) in alike and step["name"] not in own_inputs and own_values.isdisjoint(operand_keys(step)):
            steps[_key(step)] = step
        elif not is_input(step):
            own_values.add(value_key(step["name"], step["value"]))
    return steps


def _key(entry: Mapping[str, object]) -> str:
    return repr({**entry, "used": None} if "used" in entry else entry)


def _in_all(lists: list[list[Entry]]) -> dict[str, Entry]:
    found = {_key(entry): entry for entry in lists[0]}
    for others in lists[1:]:
        by_name: dict[object, list[Entry]] = {}
        for entry in others:
            by_name.setdefault(entry["name"], []).append(entry)
        found = {key: entry for key, entry in found.items() if _is_among(entry, key, by_name.get(entry["name"], []))}
    return found


def _is_among(entry: Entry, key: str, others: list[Entry]) -> bool:
    return entry in others or key in map(_key, others)


def _apart_from(entries: Sequence[Entry], common: Mapping[str, Entry]) -> list[Entry]:
    """Whatever is common is in every item, so an entry that is alone with a common name is that one."""
    names, counts = {each["name"] for each in common.values()}, Counter(each["name"] for each in entries)
    return [
        entry
        for entry in entries
        if entry["name"] not in names or (counts[entry["name"]] > 1 and _key(entry) not in common)
    ]
