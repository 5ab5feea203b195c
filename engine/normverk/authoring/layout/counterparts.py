"""A comparison of two codes, as blocks."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial
from itertools import groupby

from normverk.authoring.diff_data import SIDES, CitedRuleData, CounterpartData, DiffData, SideData
from normverk.authoring.layout.diff_blocks import anchored, symbols_in
from normverk.authoring.layout.sides import column_heads, fact_rows, needs_notice, table_section, wording_row
from normverk.authoring.succession import Succession
from normverk.document.blocks import Block, Detail, Heading, Inline, Paragraph, Section, Span, Table


def counterpart_blocks(diff: DiffData, succession: Succession) -> list[Block]:
    pairs = diff["counterparts"]
    found: list[Block] = [Detail(partial(_contents, diff))]
    found += (_pair(diff, succession, number, pair) for number, pair in enumerate(pairs, 1))
    if not pairs:
        codes = f"{diff['new']['code']} or {diff['old']['code']}"
        found.append(Paragraph(f"No rule of {codes} says that it 'succeeds' one of the other."))
    return [*found, *_alone(diff["old"], diff["only_old"]), *_alone(diff["new"], diff["only_new"])]


def _clause(rule: CitedRuleData, side: SideData) -> str:
    return rule["clause"] if rule["code"] == side["code"] else f"{rule['code']} {rule['clause']}"


def _names(pair: CounterpartData) -> str:
    return " → ".join(dict.fromkeys(pair[side]["name"] for side in SIDES))


def _contents(diff: DiffData) -> list[Block]:
    rows: list[list[Inline]] = [
        [
            [Span(pair["new"]["title"], link=f"#change-{number}"), " ", Span(_names(pair), "name")],
            *(_clause(pair[side], diff[side]) for side in SIDES),
            "the same" if pair["same"] else "",
        ]
        for number, pair in enumerate(diff["counterparts"], 1)
    ]
    header = ["Rule", diff["old"]["code"], diff["new"]["code"], ""]
    return [Heading("Counterparts"), Table(rows, header)] if rows[1:] else []


def _pair(diff: DiffData, succession: Succession, number: int, pair: CounterpartData) -> Section:
    old, new = pair["old"], pair["new"]
    cited = [{"clause": f"{_clause(pair[side], diff[side])}: {pair[side]['title']}"} for side in SIDES]
    facts = [pair[side]["facts"] | {"inputs": ", ".join(pair[side]["inputs"])} for side in SIDES]
    untold = {"cautions", *(what for what in ("unit", "type", "bounds") if facts[0].get(what) == facts[1].get(what))}
    stated = [{what: text for what, text in side.items() if text and what not in untold} for side in facts]
    symbols = [symbols_in(succession.old), symbols_in(succession.new)]
    body = [
        column_heads(diff),
        *fact_rows(*cited),
        wording_row([old["wording"], new["wording"]], symbols, marks=False),
        *fact_rows(*stated),
        *needs_notice(f"Only {diff['new']['code']} may ask for", pair["needs"]),
        Detail(partial(_plots, diff, succession, pair)),
        *(table_section(diff, table) for table in pair["tables"]),
    ]
    heading: Inline = [
        new["title"],
        " ",
        Span(_names(pair), "name"),
        Span(" the same", "muted") if pair["same"] else "",
    ]
    return Section(anchored(number, heading), body)


def _plots(diff: DiffData, succession: Succession, pair: CounterpartData) -> list[Block]:
    from normverk.authoring.curves import Subject  # a terminal does without the canvas
    from normverk.authoring.layout.diff_plots import counterpart_plots

    old, new = Subject(succession.old, pair["old"]["name"]), Subject(succession.new, pair["new"]["name"])
    return counterpart_plots(diff, old, new, succession.given_as)


def _alone(side: SideData, rules: Sequence[CitedRuleData]) -> list[Block]:
    by_clause = groupby(rules, partial(_clause, side=side))
    rows: list[list[Inline]] = [
        [clause, Span(", ".join(rule["name"] for rule in own), "code")] for clause, own in by_clause
    ]
    heading = f"In {side['code']}, with no counterpart held: {len(rules)} rule{'s' * (len(rules) > 1)}"
    return [Section(heading, [Table(rows, ["Clause", "Rules"], role="wide")])] if rows else []
