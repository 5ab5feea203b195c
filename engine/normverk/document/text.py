"""Results and their steps as plain text."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Sequence
from typing import Any

from normverk.model import Json, QuantityData
from normverk.numbers import readable
from normverk.units import si_equivalent

_CONTROL = re.compile(r"[\x00-\x08\x0b-\x1f\x7f-\x9f]")


def harmless(text: str) -> str:
    """Without control characters, so that text from a file cannot steer a terminal."""
    return _CONTROL.sub("\ufffd", text)


def quantity(value: Any, unit: str = "", *, check: bool = False, digits: int = 4) -> str:
    """A value with its unit, and with the SI value beside one in kgf or tf."""
    spelled = unit.replace("delta_degC", "°C").replace("permille", "‰")
    text = f"{readable(value, digits, check=check)} {spelled}".rstrip()
    if type(value) in {int, float} and (si := si_equivalent(value, unit)):
        text += f" ({readable(si[0], digits)} {si[1]})"
    return text


def result_line(name: str, result: Json | QuantityData) -> str:
    """`result` is a `Quantity` as JSON."""
    verdict = {True: ", passes", False: ", FAILS"}[result["passed"]] if "passed" in result else ""
    return f"{name} = {quantity(result['value'], result['unit'], check='passed' in result)}{verdict}"


def aligned(rows: Iterable[Sequence[str]], indent: str = "", right: Sequence[int] = ()) -> list[str]:
    """Rows of cells in columns, of which those at the positions in `right` are set to the right."""
    table = [list(row) for row in rows]
    widths = [max(map(len, column)) for column in zip(*table, strict=True)]
    padded = ([(cell.rjust if at in right else cell.ljust)(widths[at]) for at, cell in enumerate(row)] for row in table)
    return [(indent + "  ".join(row)).rstrip() for row in padded]


def cell_words(cell: str) -> str:
    """A table cell, with an interval in words."""
    if match := re.fullmatch(r"(-?\d+(?:\.\d+)?)\.\.(-?[\d.]+)?", cell):
        return f"{match[1]} to {match[2]}" if match[2] else f"at least {match[1]}"
    return cell


def table_lines(columns: list[Json], rows: Iterable[Sequence[str]], indent: str = "") -> list[str]:
    header = [column["name"] + (f" [{column['unit']}]" if column["unit"] else "") for column in columns]
    return aligned([header, *([*map(cell_words, row)] for row in rows)], indent)


def edition_lines(answer: Json) -> list[str]:
    """The code and edition of any answer, and the caveat on historical codes."""
    layers = "".join(f", over {layer['code']} {layer['edition']}" for layer in answer["layers"][1:])
    return [
        f"{answer['code']}, edition {answer['edition']}{layers}. {answer['edition_reason']}",
        *filter(None, [answer["caveat"]]),
    ]


def warning_lines(warnings: Iterable[Json]) -> list[str]:
    return [f"Warning ({warning['kind']}): {warning['message']}" for warning in warnings]


def explain(steps: list[Json]) -> list[str]:
    """The inputs, then each rule's step in order."""
    inputs = [step for step in steps if step["kind"] in {"input", "default"}]
    lines = ["Inputs", *aligned(map(_input_row, inputs), "  "), ""] if inputs else []
    for step in steps:
        if step["kind"] in {"rule", "override"}:
            lines += [f"{step['name']}: {step['title']}", *("  " + line for line in _step_lines(step)), ""]
    return lines


def _input_row(step: Json) -> list[str]:
    typed = step.get("typed")
    converted = isinstance(typed, str) and typed not in {readable(step["value"], 15), str(step["value"]).lower()}
    remark = "default" if step["kind"] == "default" else f"given as {typed}" if converted else ""
    return [
        step["name"],
        f"= {quantity(step['value'], step['unit'], digits=7)}",
        step["title"],
        f"({remark})" if remark else "",
    ]


def _both_forms(expression: Json) -> str:
    formula, substituted = expression["formula"], expression["substituted"]
    return formula if formula == substituted else f"{formula}: {substituted}"


def _step_lines(step: Json) -> Iterator[str]:
    force = "" if step["force"] == "requirement" else f" ({step['force']})"
    yield f"{step['code']} clause {step['clause']}, edition {step['edition']}{force}"
    if context := step.get("context"):
        yield "with " + ", ".join(f"{name} = {readable(value)}" for name, value in context.items())
    yield from (f"valid, as {_both_forms(limit)}" for limit in step.get("limits", ()))
    for condition in step.get("conditions", ()):
        yield f"case {_both_forms(condition)}, {'yes' if condition['holds'] else 'no'}"
    if table := step.get("table"):
        yield from _lookup_lines(table)
    if step.get("method") != "procedure":
        value = quantity(step["value"], step["unit"], check=step.get("check", False))
        forms = [step["formula"]["formula"], step["formula"]["substituted"]] if "formula" in step else []
        forms = [form for form in dict.fromkeys(forms) if form != readable(step["value"], 5)]
        symbol = step.get("symbol", "")
        for position, form in enumerate([*forms, value]):
            yield f"{' ' * len(symbol) if position else symbol} = {form}".removeprefix("" if symbol else " ")
    if step["kind"] == "override":
        yield "Override: given by the user."
    yield from (f"Reading ({each['status']}): {each['reason']}" for each in step.get("readings", ()))
    yield from (f"Unchecked assumption: {text}" for text in step.get("assumptions", ()))
    yield from (f"Note: {text}" for text in step.get("notes", ()))


def _lookup_lines(table: Json) -> list[str]:
    method = {"linear": ", linear", "log_log": ", log-log"}.get(table["method"], "") if len(table["rows"]) > 1 else ""
    found = [*table["keys"], *filter(None, [table.get("position")])]
    where = ", ".join(f"{each['formula']} = {readable(each['value'], 5)}" for each in found)
    return [f"{table['title']}{method}, at {where}", *table_lines(table["columns"], table["rows"], "  ")]


def answer_lines(answer: Json, *, steps: bool = False) -> list[str]:
    """The results of a calculation, after its steps if they are asked for."""
    results = [result_line(name, result) for name, result in answer["results"].items()]
    assumed = [] if steps else [text for step in answer["trace"] for text in step.get("assumptions", ())]
    return [
        *(explain(answer["trace"]) if steps else ()),
        *results,
        *warning_lines(answer["warnings"]),
        *(f"Unchecked assumption: {text}" for text in dict.fromkeys(assumed)),
        *edition_lines(answer),
    ]
