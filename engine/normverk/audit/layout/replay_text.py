"""What a replay found, as blocks."""

from __future__ import annotations

from collections.abc import Iterator

from normverk.audit.change import MovedData
from normverk.audit.verdict import ReplayData
from normverk.document.blocks import Block, Inline, Paragraph, Section, Span
from normverk.document.text import quantity
from normverk.numbers import rounded

_ANSWERS = {True: Span("Yes.", "pass"), False: Span("NO.", "fail"), None: Span("Not known.", "warning")}


def replay_blocks(answer: ReplayData) -> Iterator[Block]:
    remarks = answer["remarks"]
    yield from _question("Is the record intact?", answer["intact"], remarks["intact"])
    lines = [*remarks["recomputes"], *map(moved_line, answer["corrected"])]
    yield from _question("Does it recompute from the wording inside it?", answer["recomputes"], lines)
    yield from _question("Does today's library give the same?", answer["same_today"], _today(answer))
    if answer["sheet_matches"] is not None or remarks["sheet_matches"]:
        yield from _question("Are the sheet and drawings its own?", answer["sheet_matches"], remarks["sheet_matches"])
    yield Paragraph(f"Note: {answer['note']}", "muted")


def _question(question: str, answer: bool | None, lines: list[str]) -> Iterator[Block]:
    text: Inline = [f"{question} ", _ANSWERS[answer]]
    yield Section(text, list(map(Paragraph, lines))) if lines else Paragraph(text)


def _today(answer: ReplayData) -> list[str]:
    lines = list(answer["remarks"]["same_today"])
    for change in answer["changes"]:
        lines.append(f"{change['code']} clause {change['clause']} has changed: {', '.join(change['rules'])}.")
    if answer["moved"] and answer["moved"] == answer["corrected"]:
        return [*lines, "The results move as above."]
    lines += map(moved_line, answer["moved"])
    return lines + ["No result moved."] * bool(answer["changes"] and answer["same_today"])


def moved_line(moved: MovedData) -> str:
    def both(digits: int) -> list[str]:
        sides = ((moved["recorded"], moved["unit"]), (moved["today"], moved.get("unit_today", moved["unit"])))
        check = "passed" in moved
        return ["no answer" if v is None else quantity(v, unit, check=check, digits=digits) for v, unit in sides]

    old, new = next((pair for pair in map(both, range(4, 13)) if pair[0] != pair[1]), both(4))
    line = f"{moved['name']}: {old} -> {new}"
    if percent := moved["percent"]:
        line += f" ({'+' if percent > 0 else ''}{rounded(percent, 3)} %)"
    if moved.get("passed") != moved.get("passed_today") and moved.get("passed_today") is not None:
        line += ", now passes" if moved["passed_today"] else ", now FAILS"
    return line
