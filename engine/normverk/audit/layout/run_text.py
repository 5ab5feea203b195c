"""A run on a terminal."""

from __future__ import annotations

from collections.abc import Iterator

from normverk.audit.layout.run_parts import (
    RunPart,
    analysis_blocks,
    code_left_unsaid,
    input_row,
    is_asked_for,
    parts_of,
    run_remarks,
    with_common_analyses,
)
from normverk.audit.shapes import RunData
from normverk.document.answer import default_blocks, edition_blocks, remark_blocks, result_blocks
from normverk.document.blocks import Block, Paragraph, Section
from normverk.document.inputs import InputRow, inputs_table
from normverk.document.working import Working


def run_blocks(answer: RunData, *, steps: bool = False) -> Iterator[Block]:
    parts = parts_of(answer)
    for part in with_common_analyses(parts):
        blocks = [*(_working(part, code_left_unsaid(answer)) if steps else ()), *_results(part)]
        yield from [Section(": ".join(filter(None, (part.name, part.title))), blocks)] if part.name else blocks
    yield from _closing(answer, parts, steps=steps)
    yield from (Paragraph(f"Wrote {path}") for path in answer.get("written", ()))


def overview_blocks(answer: RunData) -> Iterator[Block]:
    """The results of each item and all that limits them, without the analyses' own layouts."""
    parts = parts_of(answer)
    yield from (
        Section(": ".join(filter(None, (part.name, part.title))), result_blocks(part.results)) for part in parts
    )
    yield from _closing(answer, parts, steps=False)


def _closing(answer: RunData, parts: list[RunPart], *, steps: bool) -> Iterator[Block]:
    yield from remark_blocks(run_remarks(answer, parts, of_steps=not steps))
    yield from default_blocks(() if steps else answer["trace"])
    if failed := [name for name, result in answer["results"].items() if result.get("passed") is False]:
        yield Paragraph(f"The case FAILS in {', '.join(failed)}.", "fail")
    for selection in (answer, *answer.get("other_codes", ())):
        yield from edition_blocks(selection)


def _working(part: RunPart, code: str) -> list[Block]:
    rows = [*map(input_row, part.inputs), *(InputRow.of(step) for step in part.steps if step["kind"] == "default")]
    overrides = {row.name: row for row in rows if row.kind == "override"}
    return [Section("", [inputs_table(rows)]), *Working(code).steps(part.steps, overrides)]


def _results(part: RunPart) -> Iterator[Block]:
    for analysis in part.analyses:
        under = f" ({analysis['under']['code']}, edition {analysis['under']['edition']})" if "under" in analysis else ""
        yield Section(f"Analysis {analysis['name']}{under}", analysis_blocks(analysis))
    yield from result_blocks({name: result for name, result in part.results.items() if is_asked_for(result)})
