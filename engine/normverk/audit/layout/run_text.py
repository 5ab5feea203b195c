"""A run and a replay as plain text."""

from __future__ import annotations

from collections.abc import Iterator

from normverk.audit.layout.run_parts import Part, analysis_blocks, parts_of
from normverk.document import terminal
from normverk.document.remarks import remarks_of
from normverk.document.text import edition_lines, explain, quantity, result_line
from normverk.model import Json
from normverk.numbers import rounded

_QUESTIONS = {
    "intact": "Is the record intact?",
    "recomputes": "Does it recompute from the wording inside it?",
    "same_today": "Does today's library give the same?",
}


def run_lines(answer: Json, *, steps: bool = False) -> list[str]:
    lines = [line for part in parts_of(answer) for line in _part_lines(part, steps)]
    for remark in remarks_of(answer):
        label = "Unchecked assumption" if remark["kind"] == "unchecked" else f"Warning ({remark['kind']})"
        items = f" in {', '.join(remark['items'])}" if remark["items"] else ""
        reason = f" Reason: {remark['reason']}" if remark["reason"] else ""
        lines.append(f"{label}{items}: {remark['message']}{reason}")
    if failed := [name for name, result in answer["results"].items() if result.get("passed") is False]:
        lines.append(f"The case FAILS in {', '.join(failed)}.")
    return [*lines, *edition_lines(answer), *(f"Wrote {path}" for path in answer.get("written", ()))]


def _part_lines(part: Part, steps: bool) -> Iterator[str]:
    lines = explain(part.steps) if steps else []
    for analysis in part.analyses:
        shown = terminal.lines(analysis_blocks(analysis))
        lines += [f"Analysis {analysis['name']}", *(f"  {line}".rstrip() for line in shown), ""]
    lines += [result_line(name, result) for name, result in part.results.items() if "analysis" not in result]
    if not part.name:
        yield from lines
        return
    yield ": ".join(filter(None, (part.name, part.title)))
    yield from (f"  {line}".rstrip() for line in lines)
    yield from [""] if lines[-1] else []


def replay_lines(answer: Json) -> Iterator[str]:
    for key, question in _QUESTIONS.items():
        yield f"{question} { {True: 'Yes.', False: 'NO.', None: 'Not known.'}[answer[key]] }"
        yield from (f"  {remark}" for remark in answer["remarks"][key])
    for change in answer["changes"]:
        yield f"  {change['code']} clause {change['clause']} has changed: {', '.join(change['rules'])}."
    yield from (f"  {_moved_line(each)}" for each in answer["moved"])
    if answer["changes"] and answer["same_today"]:
        yield "  No result moved."
    yield f"Note: {answer['note']}"


def _moved_line(moved: Json) -> str:
    def both(digits: int) -> list[str]:
        sides = ((moved["recorded"], str(moved["unit"])), (moved["today"], str(moved.get("unit_today", moved["unit"]))))
        check = "passed" in moved
        return ["no answer" if v is None else quantity(v, unit, check=check, digits=digits) for v, unit in sides]

    old, new = next((pair for pair in map(both, range(4, 13)) if pair[0] != pair[1]), both(4))
    line = f"{moved['name']}: {old} -> {new}"
    if moved.get("percent"):
        line += f" ({'+' if moved['percent'] > 0 else ''}{rounded(moved['percent'], 3)} %)"
    if moved.get("passed") != moved.get("passed_today") and moved.get("passed_today") is not None:
        line += ", now passes" if moved["passed_today"] else ", now FAILS"
    return line
