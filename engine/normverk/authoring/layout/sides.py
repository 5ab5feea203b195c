"""Old and new: side by side on a page, and as lines with - and + on a terminal."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from difflib import SequenceMatcher
from functools import partial
from pathlib import Path

from normverk.authoring.diff_data import (
    SIDES,
    DiffData,
    DifferenceData,
    NeededInputData,
    RowChangeData,
    RuleWordingData,
    SideData,
    SideName,
    TableChangeData,
)
from normverk.authoring.rule_facts import wording_lines
from normverk.document import mathml
from normverk.document.blocks import (
    Beside,
    Block,
    Callout,
    Detail,
    Inline,
    Paragraph,
    Section,
    Span,
    Table,
    Tone,
    Typeset,
    joined,
)
from normverk.document.html import inline
from normverk.document.lookups import cell_words, column_title
from normverk.document.page import page, style_sheet
from normverk.formulas.syntax import parse

STYLES = Path(__file__).with_name("diff.css")
TONES: dict[SideName, Tone] = {"old": "removed", "new": "added"}
SIGNS: dict[SideName, str] = {"old": "-", "new": "+"}
_NONE = Span("(none)", "muted")
Symbols = Mapping[str, str]


def report_page(title: str, blocks: Sequence[Block]) -> str:
    return page(
        title, blocks, css=style_sheet(STYLES) + "main { max-width: 76em; margin: 0 auto; padding: 1.5em 1em; }\n"
    )


def side_name(side: SideData) -> str:
    corrected = f" with {' and '.join(side['corrections'])}" if "corrections" in side else ""
    known = f" as known on {side['known_on']}" if "known_on" in side else ""
    return f"{side['code']} {side['edition']}{corrected}{known}"


def short_names(diff: DiffData) -> list[str]:
    """As little as tells the two sides apart."""
    for key in ("code", "edition"):
        if diff["old"][key] != diff["new"][key]:
            return [diff[side][key] for side in SIDES]
    return ["Old", "New"]


def on_terminal(text: str) -> Typeset:
    return Typeset(text, str)


def column_heads(diff: DiffData, role: str = "") -> Detail:
    old, new = ([Paragraph(side_name(diff[side]))] for side in SIDES)
    return Detail(lambda: [_row("", old, new, f"head {role}")])


def text_rows(what: str, old: str, new: str, role: str = "") -> Iterator[Block]:
    """Lines that are alike stand level, and within the others the words that differ are marked."""
    before, after = old.splitlines(), new.splitlines()
    label = what
    for change, a0, a1, b0, b1 in SequenceMatcher(None, before, after, autojunk=False).get_opcodes():
        if change == "equal":
            left: list[Block] = [Paragraph(line, lead="    ") for line in before[a0:a1]]
            right: list[Block] = [Detail(left.copy)]
        else:
            marked = _marked(before[a0:a1], after[b0:b1])
            left = [_signed("old", line) for line in (marked[0] if before else [_NONE])]
            right = [_signed("new", line) for line in (marked[1] if after else [_NONE])]
        yield _row(label, left, right, role if label else f"{role} continued")
        label = ""


def difference_rows(found: Sequence[DifferenceData], role: str = "") -> list[Block]:
    return [row for each in found for row in text_rows(each["what"], each["old"], each["new"], role)]


def fact_rows(old: Mapping[str, str], new: Mapping[str, str]) -> list[Block]:
    """What each side says, without marks: for one that stands alone, or two that were worded apart."""

    def lines(side: SideName, text: str) -> list[Block]:
        return [_signed(side, line) for line in text.splitlines()]

    return [_row(what, lines("old", old.get(what, "")), lines("new", new.get(what, ""))) for what in {**old, **new}]


def wording_row(
    cases: Sequence[list[RuleWordingData] | None],
    symbols: Sequence[Symbols],
    lacking: str = "None.",
    *,
    marks: bool = True,
) -> Block:
    """The formulas or cases of the old and the new rule. With `marks`, those that only one has stand out."""

    def column(
        side: SideName, own: list[RuleWordingData] | None, other: list[RuleWordingData] | None, signs: Symbols
    ) -> list[Block]:
        if not own:
            return [Detail(lambda: [Paragraph(lacking, "muted")])]
        shown: list[Block] = []
        for case, line in zip(own, wording_lines(own), strict=True):
            typeset = Typeset(line, partial(_typeset, case, signs, is_only=len(own) == 1))
            is_shared = marks and case in (other or ())
            lead = "    " if is_shared else f"  {SIGNS[side]} "
            paragraph = Paragraph(
                typeset, TONES[side] if marks and other and not is_shared else "plain", "wording", lead
            )
            shown.append(Detail(partial(list, [paragraph])) if is_shared and side == "old" else paragraph)
        return [*shown, Detail(partial(_legend, own, signs))]

    return _row("rule", column("old", cases[0], cases[1], symbols[0]), column("new", cases[1], cases[0], symbols[1]))


def table_section(diff: DiffData, table: TableChangeData) -> Section:
    rows = [_cells(diff, table, row, side) for row in table["rows"] for side in SIDES if row[side]]
    heading: Inline = [table["title"], " ", Span(table["name"], "name")]
    units = [column_heads(diff), *difference_rows(table["differences"])] if table["differences"] else []
    cells = Table(rows, ["", *map(column_title, table["columns"])], role="cells")
    return Section([heading, "" if table["whole"] else ": the rows that differ"], [*units, cells])


def needs_notice(label: str, needs: Sequence[NeededInputData]) -> list[Block]:
    def described(each: NeededInputData) -> Inline:
        form = each["unit"] or " or ".join(each["choices"][:8])
        return [Span(each["name"], "code"), f" ({', '.join(filter(None, [each['title'], form]))})"]

    return [Callout(label, joined("; ", [described(each) for each in needs]))] if needs else []


def _row(label: str, old: Sequence[Block], new: Sequence[Block], role: str = "") -> Beside:
    return Beside([[Paragraph(label)] if label else [], old, new], f"sides {role}".strip())


def _signed(side: SideName, text: Inline) -> Paragraph:
    return Paragraph(text, lead=f"  {SIGNS[side]} ")


def _marked(old: list[str], new: list[str]) -> list[list[Inline]]:
    words = [" \n ".join(lines).split(" ") if lines else [] for lines in (old, new)]
    differing: tuple[set[int], set[int]] = (set(), set())
    for change, a0, a1, b0, b1 in SequenceMatcher(None, words[0], words[1], len(words[0]) > 1000).get_opcodes():
        if change != "equal":
            differing[0].update(range(a0, a1))
            differing[1].update(range(b0, b1))
    return list(map(_toned_lines, words, differing, TONES.values()))


def _toned_lines(words: list[str], differing: set[int], tone: Tone) -> list[Inline]:
    lines: list[list[Span]] = [[]] if words else []
    for position, word in enumerate(words):
        line, own = lines[-1], tone if position in differing else "plain"
        if word == "\n":
            lines.append([])
        elif line and line[-1].tone == own:
            line[-1].text += f" {word}"
        else:
            line += [Span(" "), Span(word, own)] if line else [Span(word, own)]
    return list(lines)


def _typeset(case: RuleWordingData, symbols: Symbols, *, is_only: bool) -> str:
    body = mathml.formula(case["formula"], symbols) if case["formula"] else inline(case["text"])
    if case["when"]:
        return f"{inline(Span('when', 'muted'))} {mathml.formula(case['when'], symbols)}: {body}"
    return body if is_only else f"{inline(Span('otherwise:', 'muted'))} {body}"


def _legend(cases: list[RuleWordingData], symbols: Symbols) -> list[Block]:
    formulas = [text for case in cases for text in (case["when"], case["formula"]) if text]
    names = dict.fromkeys(name for formula in formulas for name in parse(formula).names if symbols.get(name))
    entries = [Typeset("", partial(_legend_entry, symbols[name], name)) for name in names]
    return [Paragraph(joined(" ", entries), "muted", "legend")] if entries else []


def _legend_entry(symbol: str, name: str) -> str:
    return f'<span class="entry">{mathml.symbol(symbol)}: {inline(Span(name, "code"))}</span>'


def _cells(diff: DiffData, table: TableChangeData, row: RowChangeData, side: SideName) -> list[Inline]:
    own, other = row[side] or [], row["new" if side == "old" else "old"]
    label = Typeset(SIGNS[side], partial(inline, short_names(diff)[SIDES.index(side)]))
    is_same = [bool(table["whole"] or (other and other[n] == cell)) for n, cell in enumerate(own)]
    return [
        label,
        *(Span(cell_words(cell), "plain" if same else TONES[side]) for cell, same in zip(own, is_same, strict=True)),
    ]
