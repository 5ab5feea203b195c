"""The inputs of a calculation, as a table."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass
from typing import TYPE_CHECKING

from normverk.document.blocks import Amount, Inline, Span, Table, joined
from normverk.document.expressions import symbol
from normverk.model import PlainValue
from normverk.numbers import readable

if TYPE_CHECKING:
    from normverk.evaluation.step_data import StepData, Typed


@dataclass(frozen=True)
class InputRow:
    """`origin` names the result that it was taken from, and `choice` says what a choice stands for."""

    name: str
    kind: str
    title: str
    value: PlainValue
    unit: str = ""
    symbol: str = ""
    typed: Typed | None = None
    source: str = ""
    reason: str = ""
    origin: str = ""
    analysis: str = ""
    choice: str = ""
    used: bool = True

    @classmethod
    def of(cls, step: StepData) -> InputRow:
        return cls(
            step["name"],
            step["kind"],
            step["title"],
            step["value"],
            step["unit"],
            step.get("symbol", ""),
            step.get("typed"),
        )


def is_input(step: StepData) -> bool:
    return step["kind"] in {"input", "default"}


def inputs_table(rows: Iterable[InputRow]) -> Table:
    return Table(list(map(_cells, rows)), ["Input", "Symbol", "Value", "Source and remarks"], role="listing inputs")


def _cells(row: InputRow) -> list[Inline]:
    in_full = readable(row.value, 15)
    as_it_stands = {in_full, str(row.value).lower(), f"{in_full} {row.unit}"}
    converted = isinstance(row.typed, str) and row.typed not in as_it_stands and not row.origin
    # What the engineer typed shows in full, and what was computed or converted is rounded.
    is_computed = row.origin or (converted and readable(row.value, 7) != readable(row.value, 12))
    remarks: list[tuple[object, Inline]] = [
        (row.kind != "input", Span("own value" if row.kind == "own" else row.kind, "tag")),
        (not row.used, Span("not used", "tag")),
        (row.source, row.source),
        (row.choice, Span(row.choice, "muted")),
        (row.origin, [Span("from ", "muted"), Span(row.origin, "code")]),
        (converted, Span(f"(given as {row.typed})", "muted")),
        (row.analysis, [Span("only in the analysis ", "muted"), Span(row.analysis, "code")]),
        (row.reason, f"Reason: {row.reason}"),
    ]
    return [
        [row.title, " ", Span(row.name, "name")],
        symbol(row.symbol),
        Amount(row.value, row.unit, digits=4 if is_computed else 7),
        joined(" ", [remark for applies, remark in remarks if applies]),
    ]
