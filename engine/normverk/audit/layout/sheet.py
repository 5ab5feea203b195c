"""The calculation sheet: a record as one HTML page that prints on A4."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import replace
from pathlib import Path

from normverk.audit.layout.authored import authored_blocks
from normverk.audit.layout.calculation import MANY_RESULTS, SheetWorking, declarations, wholes
from normverk.audit.layout.item_pages import PAGED, ItemPages, ItemWorking, named_together
from normverk.audit.layout.run_parts import (
    COMMON,
    RunPart,
    code_left_unsaid,
    input_row,
    is_asked_for,
    origins,
    parts_of,
    run_remarks,
    with_common_part,
)
from normverk.audit.layout.title_block import footer, item_margin, opening_blocks, page_margins, stated, title_block
from normverk.audit.shapes import RecordData, RunResultData
from normverk.document.answer import edition_blocks, remark_blocks, result_blocks
from normverk.document.blocks import Block, Figure, Inline, Paragraph, Section, Span
from normverk.document.inputs import InputRow, inputs_table
from normverk.document.page import in_notebook, page, style_sheet
from normverk.model import Json, PlainValue
from normverk.numbers import readable
from normverk.procedures.registry import procedure

_SECTIONS = ("results", "warnings", "inputs", "calculation")
# An analysis with many results heads the sheet with the first few.
_FEW = 5


def sheet_html(record: RecordData, digest: str) -> str:
    sheet = _Sheet(record)
    blocks = [*opening_blocks(record), *sheet.blocks()]
    # The footer stands within the last section, or a named page would leave it alone on a page.
    last = blocks[-1]
    while (
        isinstance(last, Section) and last.body and isinstance(last.body[-1], Section) and "item" in last.body[-1].role
    ):
        last = last.body[-1]
    assert isinstance(last, Section)
    last.body = [*last.body, Figure(lambda: footer(record, digest))]
    css = (
        style_sheet(Path(__file__).with_name("sheet.css"))
        + _analysis_styles(record)
        + page_margins(record, digest, named_together([part.name for part in sheet.items]))
    )
    css += "".join(item_margin(record, name, role) for name, role in sheet.pages.roles.items())
    title = stated(record, "title") or "Calculation sheet"
    return page(title, blocks, css=css, top=title_block(record))


def run_notebook_html(record: RecordData) -> str:
    editions = (block for each in (record, *record.get("other_codes", ())) for block in edition_blocks(each))
    return in_notebook([*_Sheet(record).blocks(), *editions], _analysis_styles(record))


def _analysis_styles(record: RecordData) -> str:
    return "".join(procedure(kind).css for kind in dict.fromkeys(each["kind"] for each in record["analyses"]))


class _Sheet:
    """`pages` knows which items have pages of their own, once `blocks` has been gone through."""

    def __init__(self, record: RecordData) -> None:
        self.record = record
        self.items = parts_of(record)
        self.parts = with_common_part(self.items)
        self.main = {part.name: _main_results(part) for part in self.items}
        self.working = SheetWorking(record, self.parts, self.main)
        self.declared = declarations(record)
        self.pages = ItemPages()

    def blocks(self) -> Iterator[Block]:
        """In the author's order. A section left out follows at the end, but warnings stay with results."""
        entries: list[Json | str] = list(self.record["case"].get("sheet") or ())
        if "results" in entries and "warnings" not in entries:
            entries.insert(entries.index("results") + 1, "warnings")
        sections = {"results": self._results, "warnings": self._warnings, "inputs": self._inputs}
        sections["calculation"] = self._calculation
        figures = 0
        for entry in (*entries, *_SECTIONS):
            if isinstance(entry, dict):
                figures += "figure" in entry
                body = [*authored_blocks(entry, self.record.get("figures", {}), figures), *self._placed(entry)]
                yield _chapter(entry.get("heading", ""), body)
            elif entry in sections and (body := list(sections.pop(entry)())):
                yield _chapter(entry.capitalize(), body)

    def _results(self) -> Iterator[Block]:
        if checks := [result["passed"] for result in self.record["results"].values() if "passed" in result]:
            yield Paragraph(_overall(checks), role=f"overall {'pass' if all(checks) else 'fail'}")
        for part in self.items:
            yield from _of_part(part, result_blocks(self.main[part.name], part.steps, code_left_unsaid(self.record)))

    def _warnings(self) -> Iterator[Block]:
        remarks = run_remarks(self.record, self.items)
        yield from remark_blocks(remarks) if remarks else [Paragraph("None.")]

    def _inputs(self) -> Iterator[Block]:
        for part in self.parts:
            if rows := self._input_rows(part):
                yield from _of_part(part, [inputs_table(rows)])
        for name, held in self.record["files"].items():
            count = f"{len(held)} row{'s' * (len(held) != 1)} from "
            yield Paragraph([count, Span(name, "code"), ", held in the record."], "muted")

    def _input_rows(self, part: RunPart) -> list[InputRow]:
        """What the case gives, and then the defaults that were used."""
        rows = [input_row(each, self._choice(each["name"], each["value"])) for each in part.inputs]
        defaults = (InputRow.of(step) for step in part.steps if step["kind"] == "default")
        return rows + [replace(row, choice=self._choice(row.name, row.value)) for row in defaults]

    def _choice(self, name: str, value: PlainValue) -> str:
        """What a choice stands for, where that says more than its key."""
        choices = self.declared.get(name, {}).get("choices")
        title: str = choices.get(readable(value), "") if isinstance(choices, dict) else ""
        return "" if not title or title.casefold() == readable(value).replace("_", " ").casefold() else title

    def _calculation(self) -> Iterator[Block]:
        return self._workings([(part, self.working.blocks(part)) for part in self.parts])

    def _placed(self, entry: Json) -> Iterator[Block]:
        """The steps or the item that the author asks for here, after what they need of the common part."""
        if "steps" not in entry and "item" not in entry:
            return
        items = [part for part in self.items if entry.get("item", part.name) == part.name]
        # One name after another, so that the steps come in the author's order.
        groups: list[set[str] | None] = [
            {used for part in items for used in self.working.needed(part, [name])} for name in entry.get("steps", ())
        ]
        parts = (part for part in self.parts if part.name in {COMMON, entry.get("item", part.name)})
        yield from self._workings(
            [
                (part, [each for names in groups or [None] for each in self.working.blocks(part, names)])
                for part in parts
            ]
        )

    def _workings(self, workings: list[tuple[RunPart, list[Block]]]) -> Iterator[Block]:
        of_items = []
        for part, blocks in workings:
            for block in _of_part(part, blocks):
                if isinstance(block, Section) and part.name not in {"", COMMON}:
                    of_items.append(ItemWorking(part.name, block, any(isinstance(each, Section) for each in blocks)))
                yield block
        if len(self.items) > 1:
            self.pages.assign(of_items)


def _chapter(heading: str, body: list[Block]) -> Section:
    """If its first item starts a page, the heading goes along."""
    pages = body[0].role.removeprefix("item") if body and isinstance(body[0], Section) and PAGED in body[0].role else ""
    return Section(heading, body, f"chapter{pages}")


def _of_part(part: RunPart, blocks: list[Block]) -> Iterable[Block]:
    if not blocks or not part.name:
        return blocks
    heading: list[Inline] = [part.name, Span(f": {part.title}", "muted") if part.title else ""]
    return [Section(heading, blocks, "item")]


def _overall(checks: list[bool]) -> str:
    failed = checks.count(False)
    if len(checks) == 1:
        return "The check FAILS." if failed else "The check passes."
    if not failed:
        return f"All {len(checks)} checks pass."
    return f"{failed} of {len(checks)} checks {'FAILS' if failed == 1 else 'FAIL'}."


def _main_results(part: RunPart) -> dict[str, RunResultData]:
    """Those asked for, and then each analysis's checks and what it is to show."""
    results = {name: result for name, result in part.results.items() if is_asked_for(result)}
    feeding = {name.partition(".")[0] for each in part.inputs for name in origins(each)}
    feeding |= {name.partition(".")[0] for step in part.steps if "own" in step for name in step["formula"]["operands"]}
    for analysis in part.analyses:
        main = [] if analysis["name"] in feeding else wholes(analysis["results"])
        shown = analysis.get("show", main[:_FEW] if len(main) > MANY_RESULTS else main)
        keys = (key for key, each in analysis["results"].items() if key in shown or "passed" in each)
        results |= {name: part.results[name] for name in (f"{analysis['name']}.{key}" for key in keys)}
    return results
