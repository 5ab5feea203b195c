"""What every answer has: results, the remarks that go with them, and the edition."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import TYPE_CHECKING, NamedTuple

from normverk.document.alike import Sentence, as_one, sentence_of
from normverk.document.blocks import (
    Amount,
    Block,
    Brief,
    Callout,
    Detail,
    Inline,
    Paragraph,
    Span,
    Table,
    joined,
    verdict,
)

if TYPE_CHECKING:
    from normverk.document.answer_data import AnswerData
    from normverk.evaluation.step_data import StepData
    from normverk.library.provenance_data import SelectionData
    from normverk.model.result_data import NoticeData, QuantityData

_FEWEST_AS_ONE = 3
_LABELS = {"unchecked": "Unchecked assumption", "caveat": "Note"}


class Remark(NamedTuple):
    """A warning, an `unchecked` assumption or a `caveat`. `reason` is the engineer's, for an override."""

    kind: str
    message: str
    reason: str = ""
    items: tuple[str, ...] = ()


def answer_blocks(answer: AnswerData, *, steps: bool = False) -> list[Block]:
    """The results of a calculation, after its working if that is asked for."""
    results = result_blocks(answer["results"], answer["trace"], answer["code"])
    return [
        *(working_blocks(answer["trace"], answer["code"]) if steps else ()),
        *results,
        *closing_blocks(answer, answer["warnings"], answer["trace"], steps=steps),
    ]


def working_blocks(trace: list[StepData], code: str) -> list[Block]:
    from normverk.document.working import working  # most answers never need the typesetter

    return working(trace, code)


def closing_blocks(
    selection: SelectionData, warnings: Iterable[NoticeData], trace: Sequence[StepData], *, steps: bool = False
) -> list[Block]:
    """What follows any results. With `steps`, the working has shown the defaults and the steps' remarks."""
    shown = [] if steps else trace
    return [*remark_blocks(remarks_of(warnings, shown)), *default_blocks(shown), *edition_blocks(selection)]


def result_line(name: str, result: QuantityData) -> Inline:
    return [Span(f"{name} = ", "strong"), joined(", ", [_amount(result), verdict(result.get("passed"))])]


def result_blocks(results: Mapping[str, QuantityData], trace: Sequence[StepData] = (), code: str = "") -> list[Block]:
    """A line each on a terminal. A page adds the titles, and the symbols and clauses of their steps in `trace`."""
    lines = [Paragraph(result_line(name, result)) for name, result in results.items()]
    return [Brief(lines), Detail(lambda: [_results_table(results, trace, code)])]


def _amount(result: QuantityData) -> Amount:
    return Amount(result["value"], result["unit"], "passed" in result, tone="strong")


def _results_table(results: Mapping[str, QuantityData], trace: Sequence[StepData], code: str) -> Table:
    from normverk.document.expressions import symbol  # only a page needs the typesetter

    steps = {step["name"]: step for step in trace if step["name"] in results and "context" not in step}
    columns: dict[str, list[Inline]] = {
        "Result": [[result["title"], " ", Span(name, "name")] for name, result in results.items()],
        "Symbol": [symbol(steps[name].get("symbol", "")) if name in steps else "" for name in results],
        "Value": [_amount(result) for result in results.values()],
        "Verdict": [verdict(result.get("passed")) for result in results.values()],
        "Clause": [_cited(steps[name], code) if name in steps else "" for name in results],
    }
    filled = {title: cells for title, cells in columns.items() if any(cells)}
    return Table(list(zip(*filled.values(), strict=True)), list(filled), role="listing results")


def _cited(step: StepData, code: str) -> Inline:
    if step["kind"] == "override":
        return Span("override", "tag")
    if step.get("own"):
        return Span("own", "tag")
    other_code = "" if step.get("code", code) == code else f"{step['code']} "
    return f"{other_code}§\u00a0{step['clause']}" if "clause" in step else ""


def remarks_of(
    warnings: Iterable[NoticeData], trace: Sequence[StepData], reasons: Mapping[str, str] | None = None
) -> list[Remark]:
    """Each once. `reasons` are the engineer's, by the name of the overridden rule."""

    def reason(warning: NoticeData) -> str:
        words = warning["message"].split() if warning["kind"] == "override" else []
        return next((text for name, text in (reasons or {}).items() if name in words), "")

    remarks = [Remark(each["kind"], each["message"], reason(each)) for each in warnings]
    remarks += (Remark("unchecked", text) for step in trace for text in step.get("assumptions", ()))
    remarks += (Remark("caveat", f"{step['name']}: {text}") for step in trace for text in step.get("caveats", ()))
    return list(dict.fromkeys(remarks))


def across_items(by_item: Mapping[str, Iterable[Remark]]) -> list[Remark]:
    """Each remark once, with the items that it concerns unless it concerns them all."""
    items: dict[Remark, list[str]] = {}
    for item, remarks in by_item.items():
        for remark in remarks:
            items.setdefault(remark, []).append(item)
    return [each._replace(items=tuple(names)) if len(names) < len(by_item) else each for each, names in items.items()]


def remark_blocks(remarks: Iterable[Remark]) -> list[Callout]:
    return [
        Callout(
            _LABELS.get(each.kind, f"Warning ({each.kind})") + (f" in {', '.join(each.items)}" if each.items else ""),
            each.message + (f" Reason: {each.reason}" if each.reason else ""),
            "muted" if each.kind == "caveat" else "warning",
        )
        for each in _alike_as_one(remarks)
    ]


def _alike_as_one(remarks: Iterable[Remark]) -> Iterator[Remark]:
    """So that a run of near-identical warnings does not bury the others."""
    groups: dict[tuple[Remark, Sentence | str], list[Remark]] = {}
    for each in remarks:
        groups.setdefault((each._replace(message=""), sentence_of(each.message) or each.message), []).append(each)
    for (remark, sentence), group in groups.items():
        if len(group) < _FEWEST_AS_ONE or isinstance(sentence, str):
            yield from group
        else:
            yield remark._replace(message=as_one(sentence, [each.message for each in group]))


def default_blocks(trace: Iterable[StepData]) -> list[Callout]:
    """Names every default that was used."""
    defaults = {step["name"]: step for step in trace if step["kind"] == "default"}
    stated: list[Inline] = [[name, " = ", Amount(step["value"], step["unit"])] for name, step in defaults.items()]
    return [Callout("Defaults used", joined(", ", stated), "muted")] if stated else []


def edition_blocks(selection: SelectionData) -> list[Paragraph]:
    """The code and edition, and what is known of its life."""
    layers = "".join(f", over {layer['code']} {layer['edition']}" for layer in selection["layers"][1:])
    corrigenda = " and ".join(each["id"] for each in selection.get("corrections", ()))
    layers += f", corrected by {corrigenda}" if corrigenda else ""
    layers += f", as known on {known_on}" if (known_on := selection.get("known_on")) else ""
    edition = f"{selection['code']}, edition {selection['edition']}{layers}. {selection['edition_reason']}"
    return [Paragraph(text, "muted") for text in (edition, selection["caveat"]) if text]
