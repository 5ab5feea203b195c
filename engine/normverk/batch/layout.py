"""The summary of a batch run, as blocks."""

from __future__ import annotations

from collections.abc import Iterator
from typing import cast

from normverk import remedies
from normverk.batch.summary import (
    BatchData,
    ExplainedBatchData,
    RowAnswerData,
    RowCountData,
    RowErrorData,
    RowRunData,
    RuleCountData,
)
from normverk.document.answer import Remark, answer_blocks, edition_blocks, remark_blocks
from normverk.document.blocks import Block, Callout, Inline, Paragraph, Section, Span, Table
from normverk.files import as_typed
from normverk.library.provenance_data import SelectionData
from normverk.units import pretty


def row_blocks(answer: RowAnswerData | RowRunData | RowErrorData) -> list[Block]:
    """One row's steps, or its error."""
    title = Paragraph(answer["row"], "strong")
    if "error" in answer:
        error = cast("RowErrorData", answer)["error"]
        return [title, Callout(f"Error ({error['kind']})", str(error["message"]), "fail")]
    if "analyses" in answer:
        from normverk.audit.layout.run_text import run_blocks  # plain rules start faster without it

        return [title, *run_blocks(cast("RowRunData", answer), steps=True)]
    return [title, *answer_blocks(answer, steps=True)]


def explained_batch_blocks(answer: ExplainedBatchData) -> list[Block]:
    return [*row_blocks(answer["explained"]), Paragraph(""), *batch_blocks(answer)]


def batch_blocks(answer: BatchData) -> Iterator[Block]:
    yield from summary_blocks(answer)
    yield Paragraph(as_typed(f"Wrote {answer['output']} and {answer['record']}."))


def summary_blocks(answer: BatchData) -> Iterator[Block]:
    sheet = f", sheet {answer['sheet']}" if answer["sheet"] else ""
    refused = Span(f"{answer['refused']:,} refused", "fail" if answer["refused"] else "plain")
    yield Paragraph(
        [Span(f"{as_typed(answer['input'])}{sheet}: ", "strong"), f"{_rows(answer['rows'])}, ", refused, "."]
    )
    case = answer.get("case")
    yield _columns(answer)
    if case and case["values"]:
        yield Section("The same in every row", [Table([list(each) for each in case["values"].items()])])
    yield from (Paragraph(_result(name, result)) for name, result in answer["results"].items())
    if case and case["caveat"]:
        yield Callout("Caveat", case["caveat"])
    yield from (
        Callout(f"Error ({each['kind']}) in {_where(each)}", each["message"], "fail") for each in answer["errors"]
    )
    yield from remark_blocks(
        Remark(each["kind"], each["message"], items=(_where(each),)) for each in answer["warnings"]
    )
    if any(each["kind"] == "missing_input" and each["rows"] == answer["rows"] for each in answer["errors"]):
        yield Callout("Note", remedies.GIVE_LACKING_INPUTS, "muted")
    yield from (Callout("Note", note, "muted") for note in answer["notes"])
    yield from _editions(answer)


def _rows(count: int) -> str:
    return f"{count:,} row{'' if count == 1 else 's'}"


def _where(entry: RowCountData) -> str:
    first = f"row {entry['first_row']}"
    return first if entry["rows"] == 1 else f"{_rows(entry['rows'])}, first in {first}"


def _columns(answer: BatchData) -> Block:
    if not answer["columns"]:
        return Paragraph("No column is an input.", "warning")
    columns = answer["columns"].items()
    rows = [[name, each["header"], each["unit"] and f"in {pretty(each['unit'])}"] for name, each in columns]
    return Section("Inputs from columns", [Table(rows)])


def _result(name: str, result: RuleCountData) -> Inline:
    unit = f" in {pretty(result['unit'])}" if result["unit"] else ""
    verdict: list[Inline] = (
        [", ", Span(f"FAILS in {_rows(failing)}", "fail")] if (failing := result.get("failing")) else []
    )
    return [Span(f"{name}: ", "strong"), f"{_rows(result['answered'])} answered{unit}", *verdict, "."]


def _editions(answer: BatchData) -> list[Paragraph]:
    if answer["edition"]:
        return edition_blocks(cast("SelectionData", answer))
    counts = "; ".join(f"{each} in {_rows(answer['rows_by_edition'][each])}" for each in answer["editions"])
    used = f"{answer['code']}, {f'edition {counts}' if counts else 'no edition'}. {answer['edition_reason']}"
    return [Paragraph(text, "muted") for text in (used, answer["caveat"]) if text]
