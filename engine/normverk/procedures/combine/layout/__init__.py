"""The outcome of a load combination, as text and as HTML."""

from __future__ import annotations

from collections.abc import Iterator
from typing import TYPE_CHECKING, NamedTuple

from normverk.document.text import aligned, quantity
from normverk.model import Json
from normverk.numbers import readable

if TYPE_CHECKING:
    from markupsafe import Markup

DIGITS = 7
ENDS = {"max": "largest", "min": "smallest"}
_ROLES = {"variable": "accompanying"}


class Line(NamedTuple):
    """One action's share in an extreme."""

    name: str
    role: str
    effect: float
    terms: str
    factor: float
    design: float


class Extreme(NamedTuple):
    column: str
    word: str
    unit: str
    value: float
    expression: str
    leading: str | None
    concurrent: list[tuple[str, float, str]]
    lines: list[Line]
    absent: list[str]


def _extremes(details: Json) -> Iterator[Extreme]:
    effects = details["effects"]
    for column in details["columns"]:
        for end, word in ENDS.items():
            found = effects[column][end]
            others = [each for each in details["columns"] if each != column]
            yield Extreme(
                column,
                word,
                effects[column]["unit"],
                found["value"],
                found["expression"],
                found["leading"],
                [(each, found["concurrent"][each], effects[each]["unit"]) for each in others],
                [_line(action, found, column) for action in details["actions"] if action["name"] in found["parts"]],
                [each["name"] for each in details["actions"] if each["in_set"] and each["name"] not in found["parts"]],
            )


def _line(action: Json, found: Json, column: str) -> Line:
    name, effect = action["name"], action["effects"][column]
    part, factor = found["parts"][name], found["factors"][name]
    is_product = len(part["terms"]) > 1 and set(part["terms"]) != {1}
    terms = " × ".join(readable(term, DIGITS) for term in part["terms"]) if is_product else ""
    role = _ROLES.get(part["role"], part["role"])
    if role == "accompanying" and found["leading"] is None:
        role = "unfavourable"
    return Line(name, role, effect, terms, factor, factor * effect)


def _remarks(details: Json) -> list[str]:
    left_out = ", ".join(action["name"] for action in details["actions"] if not action["in_set"])
    remarks = [left_out and f"Not part of this set: {left_out}.", *details["exclusions"], details["rule"]["note"]]
    return list(filter(None, remarks))


def _cited(details: Json) -> str:
    rule, names = details["rule"], details["expressions"]
    plural = "s" if len(names) > 1 else ""
    return f"{rule['code']} clause {rule['clause']}, expression{plural} {' and '.join(names)}"


def _table(extreme: Extreme) -> list[str]:
    rows = [("Action", "Role", extreme.column, "Factor", "Design value")]
    for line in extreme.lines:
        effect, factor, design = (readable(each, DIGITS) for each in (line.effect, line.factor, line.design))
        rows.append((line.name, line.role, effect, f"{line.terms} = {factor}" if line.terms else factor, design))
    widths = [max(len(row[column]) for row in rows) for column in range(5)]
    return aligned(
        ([cell.rjust(widths[n]) if n in {2, 4} else cell for n, cell in enumerate(row)] for row in rows), "    "
    )


def text(outcome: Json) -> list[str]:
    details = outcome["details"]
    lines = [f"{outcome['title']}: {_cited(details)}", ""]
    for extreme, name in zip(_extremes(details), _result_names(details), strict=True):
        led = f", leading action {extreme.leading}" if extreme.leading else ""
        lines.append(f"{name} = {quantity(extreme.value, extreme.unit, digits=DIGITS)}")
        lines.append(f"  Expression {extreme.expression}{led}")
        if extreme.concurrent:
            values = (f"{each} = {quantity(value, unit, digits=DIGITS)}" for each, value, unit in extreme.concurrent)
            lines.append(f"  With it: {', '.join(values)}")
        if extreme.lines:
            lines += _table(extreme)
        if extreme.absent:
            lines.append(f"  Factor 0: {', '.join(extreme.absent)}")
        lines.append("")
    return lines + [f"Note: {remark}" for remark in _remarks(details)]


def _result_names(details: Json) -> list[str]:
    return [f"{column}_{end}" for column in details["columns"] for end in ENDS]


def html(outcome: Json) -> Markup:
    from normverk.document.jinja import render

    details = outcome["details"]
    actions = details["actions"]
    return render(
        "combine.html",
        details=details,
        cited=_cited(details),
        labels=[key for key in ("category", "group", "source") if any(action[key] for action in actions)],
        psi=sorted({key for action in actions for key in action["psi"]}),
        extremes=list(_extremes(details)),
        remarks=_remarks(details),
        digits=DIGITS,
    )
