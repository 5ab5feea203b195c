"""A comparison of two editions, as blocks."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial
from textwrap import shorten

from normverk.authoring.diff_data import (
    SIDES,
    ClauseChangeData,
    DiffData,
    NewInputData,
    RuleChangeData,
    SideData,
)
from normverk.authoring.layout.sides import (
    SIGNS,
    Symbols,
    column_heads,
    difference_rows,
    fact_rows,
    needs_notice,
    on_terminal,
    side_name,
    table_section,
    wording_row,
)
from normverk.document.blocks import (
    Block,
    Brief,
    Callout,
    Detail,
    Heading,
    Inline,
    Paragraph,
    Section,
    Span,
    Table,
    Typeset,
    joined,
)
from normverk.library.rulebook import Rulebook

_CELL = 160
_NOT_HELD = "The wording is not held."


def symbols_in(book: Rulebook) -> Symbols:
    return {name: each.symbol for name, each in (book.inputs | book.rules).items()}


def opening(diff: DiffData) -> list[Block]:
    """Which two are compared."""
    lines = [
        Paragraph(f"{SIGNS[each]} {side_name(diff[each])}, in force from {diff[each]['in_force']}") for each in SIDES
    ]
    old, new = (_dated(diff[each]) for each in SIDES)
    return [Brief([*lines, Paragraph("")]), Detail(lambda: [Paragraph(["From ", old, " to ", new, "."])])]


def _dated(side: SideData) -> Inline:
    return [Span(side_name(side), "strong"), f" (in force from {side['in_force']})"]


def anchored(number: int, heading: Inline) -> Inline:
    """A heading that `#change-NUMBER` leads to."""
    return [Typeset("", lambda: f'<span id="change-{number}"></span>'), heading]


class EditionLayout:
    """The books give the symbols, and the numbers for the plots."""

    def __init__(self, diff: DiffData, books: tuple[Rulebook, Rulebook]) -> None:
        self.diff, self.books = diff, books
        self.symbols = [symbols_in(book) for book in books]

    def blocks(self) -> list[Block]:
        diff = self.diff
        found: list[Block] = [Detail(self._contents)]
        found += (self._clause(number, clause) for number, clause in enumerate(diff["clauses"], 1))
        for each in diff["inputs"]:
            heading: Inline = ["Input ", Span(each["name"], "code")]
            found.append(Section(heading, [column_heads(diff), *difference_rows(each["differences"])]))
        found += [*_new_inputs(diff["new_inputs"]), *self._affected()]
        if unheld := ", ".join(diff["not_compared"]):
            found.append(Callout("Not compared, as neither edition's wording is held", unheld))
        if not (diff["clauses"] or diff["inputs"] or diff["new_inputs"]):
            found.append(Paragraph("No differences."))
        return found

    def _contents(self) -> list[Block]:
        rows: list[list[Inline]] = [
            [
                Span(each["clause"], link=f"#change-{number}"),
                each["title"],
                self._change(each),
                str(len(each["rules"]) or ""),
            ]
            for number, each in enumerate(self.diff["clauses"], 1)
        ]
        return (
            [Heading("Changed clauses"), Table(rows, ["Clause", "Title", "Change", "Rules"], [3])] if rows[1:] else []
        )

    def _change(self, entry: ClauseChangeData | RuleChangeData) -> str:
        change, was = entry["change"], entry.get("was")
        if change == "not_held":
            return f"wording in {side_name(self.diff['new' if entry['new'] is None else 'old'])} is not held"
        if was:
            return f"renumbered from {was}" + ("" if change == "renumbered" else ", and reworded")
        return {"chosen": f"choice of {self.diff['code']}", "not_in_force": "not yet in force"}.get(change, change)

    def _clause(self, number: int, clause: ClauseChangeData) -> Section:
        layer = "" if clause["code"] == self.diff["code"] else f"{clause['code']} "
        heading: Inline = [
            f"{layer}{clause['clause']}  {clause['title']}",
            on_terminal(":"),
            " ",
            Span(self._change(clause), "muted"),
        ]
        body: list[Block] = []
        if clause["change"] == "chosen" and clause["settles"]:
            body.append(Paragraph(f"Settles {', '.join(clause['settles'])}.", "muted"))
        texts = difference_rows(clause["differences"])
        if not (clause["old"] and clause["new"]):
            texts = fact_rows(_clause_texts(clause["old"]), _clause_texts(clause["new"]))
        body += [column_heads(self.diff), *texts] if texts else []
        body += (self._rule(rule, clause, has_heads=bool(texts) or n > 0) for n, rule in enumerate(clause["details"]))
        body += (table_section(self.diff, table) for table in clause["tables"])
        return Section(anchored(number, heading), body)

    def _rule(self, rule: RuleChangeData, clause: ClauseChangeData, *, has_heads: bool) -> Section:
        change: Inline = (
            "" if rule["change"] == clause["change"] else [on_terminal(":"), " ", Span(self._change(rule), "muted")]
        )
        paths = [each for each in rule["differences"] if each["what"].startswith("definition")]
        others = [
            each for each in rule["differences"] if each not in paths and each["what"] not in {"formula", "table"}
        ]
        body: list[Block] = [] if has_heads or not (others or not paths) else [column_heads(self.diff)]
        body += [] if paths else self._wording(rule)
        body += difference_rows(others)
        body += [column_heads(self.diff, "paths"), *difference_rows(paths, "paths")] if paths else []
        body += fact_rows(*(rule["facts"] if rule[side] else {} for side in SIDES))
        if any(each["what"] == "table" for each in rule["differences"]):
            body.append(Paragraph("Cells that it reads have changed.", "muted"))
        body += needs_notice("May also ask for", rule["needs"])
        body.append(Detail(partial(self._plots, rule["name"], by_examples=True)))
        return Section([rule["title"], " ", Span(rule["name"], "name"), change], body)

    def _wording(self, rule: RuleChangeData) -> list[Block]:
        """A terminal leaves out a wording that is the same."""
        row = wording_row(
            [rule["old"], rule["new"]], self.symbols, _NOT_HELD if rule["change"] == "not_held" else "None."
        )
        is_news = rule["change"] != "changed" or any(each["what"] == "formula" for each in rule["differences"])
        return [row if is_news else Detail(lambda: [row])]

    def _plots(self, name: str, *, by_examples: bool = False) -> list[Block]:
        from normverk.authoring.layout.diff_plots import edition_plots  # a terminal does without the canvas

        return edition_plots(self.diff, self.books, name, by_examples=by_examples)

    def _affected(self) -> list[Block]:
        affected = self.diff["affected"]
        rows: list[list[Inline]] = [
            [
                Span(each["name"], "code"),
                each["clause"],
                Span(", ".join(each["through"]), "code"),
                Span(", ".join(needed["name"] for needed in each["needs"]), "warning"),
            ]
            for each in affected
        ]
        header = ["Rule", "Clause", "Through", "May also ask for"][: 3 + any(each["needs"] for each in affected)]
        table = Table([row[: len(header)] for row in rows], header, role="wide names")
        plots = (Detail(partial(self._plots, each["name"])) for each in affected)
        return [Section("Changed through what they use", [table, *plots])] if rows else []


def _clause_texts(facts: dict[str, str] | None) -> dict[str, str]:
    usual = {"force": "requirement", "reading": "printed"}
    told = ("summary", "advice", *usual)
    return {what: text for what, text in (facts or {}).items() if what in told and text and text != usual.get(what)}


def _new_inputs(inputs: Sequence[NewInputData]) -> list[Block]:
    def stated(each: NewInputData) -> Inline:
        told = {what: shorten(text, _CELL) for what, text in each["facts"].items() if text != "choice"}
        facts = [text if what in {"unit", "bounds", "type"} else f"{what} {text}" for what, text in told.items()]
        return joined("; ", [Span("no default", "warning") if each["required"] else "", *facts])

    rows = [[Span(each["name"], "code"), each["title"], stated(each)] for each in inputs]
    return [Section("New inputs", [Table(rows, role="wide names")])] if rows else []
