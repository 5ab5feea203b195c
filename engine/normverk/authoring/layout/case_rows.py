"""The structures of `diff --cases` on both sides, as blocks."""

from __future__ import annotations

from normverk.authoring.diff_data import SIDES, AnswerOrErrorData, CaseRowData, DiffData
from normverk.authoring.layout.sides import short_names
from normverk.document.answer import remark_blocks, remarks_of
from normverk.document.blocks import (
    Amount,
    Block,
    Brief,
    Callout,
    Inline,
    Section,
    Span,
    Table,
    Typeset,
    joined,
    verdict,
)
from normverk.document.html import inline
from normverk.numbers import rounded


def counted(count: int, thing: str) -> str:
    return f"{count:,} {thing}{'' if count == 1 else 's'}"


def percent_text(percent: float | None, *, changed: bool) -> Inline:
    if percent is None:
        return "changed" if changed else ""
    if not percent:
        return "0 %"
    text = f"{percent:+.1f} %" if abs(percent) >= 0.1 else f"{'+' * (percent > 0)}{rounded(percent, 2)} %"
    return Typeset(text, lambda: inline(text.replace("-", "−")))


def case_blocks(diff: DiffData) -> list[Block]:
    if "cases" not in diff:
        return []
    rows = diff["cases"]
    table = Table(
        [_row(row) for row in rows], ["Case", "Rule", *short_names(diff), "Change"], [2, 3, 4], "wide answers"
    )
    flips = [
        Callout(
            "Verdict flips",
            f"{row['case']}, {row['rule']} now {'passes' if row['new']['passed'] else 'FAILS'}.",
            "fail",
        )
        for row in rows
        if row["flips"]
    ]
    answers = [(row["case"], row[side]) for row in rows for side in SIDES]
    errors = dict.fromkeys(
        (case, each["error"]["kind"], each["error"]["message"]) for case, each in answers if "error" in each
    )
    warnings = [*(warning for _, each in answers for warning in each.get("warnings", ())), *diff["warnings"]]
    remarks = [Callout(f"Error in {case} ({kind})", message) for case, kind, message in errors]
    return [Section("Effect on the cases", [table, Brief(flips), *remarks, *remark_blocks(remarks_of(warnings, []))])]


def _row(row: CaseRowData) -> list[Inline]:
    change = percent_text(
        row["percent"], changed=row["changed"] and not row["flips"] and not any("error" in row[side] for side in SIDES)
    )
    return [
        row["case"],
        Span(" → ".join(filter(None, [row["rule"], row.get("successor")])), "code"),
        *(_answer(row[side]) for side in SIDES),
        joined(", ", [change, Span("verdict flips", "fail") if row["flips"] else ""]),
    ]


def _answer(side: AnswerOrErrorData) -> Inline:
    if "error" in side:
        return Span(side["error"]["kind"].replace("_", " "), "muted")
    is_verdict = "passed" in side and isinstance(side["value"], bool)
    amount = "" if is_verdict else Amount(side["value"], side["unit"], "passed" in side)
    return joined(", ", [amount, verdict(side.get("passed"))])
