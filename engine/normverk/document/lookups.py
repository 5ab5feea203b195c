"""A step that reads a table: what was sought, the rows found, and the interpolation between them."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
from itertools import pairwise
from typing import TYPE_CHECKING

from markupsafe import Markup

from normverk.document import expressions, mathml
from normverk.document.blocks import (
    Amount,
    Beside,
    Block,
    Equation,
    Figure,
    Inline,
    Paragraph,
    Span,
    Table,
    Typeset,
    joined,
)
from normverk.document.checker import figures_needed
from normverk.document.expressions import Units
from normverk.document.plots import Mark, Series, line_plot
from normverk.formulas.printing import printed
from normverk.formulas.syntax import parse
from normverk.model import PlainValue
from normverk.numbers import readable
from normverk.units import pretty

if TYPE_CHECKING:
    from normverk.evaluation.step_data import ColumnData, GridData, KeyData, LookupData, StepData

_LINEAR = "y0 + (y1 - y0) * ((x - x0) / (x1 - x0))"
_LOG_LOG = "y0 * (x / x0) ** (ln(y1 / y0) / ln(x1 / x0))"
_METHOD_WORDS = {"linear": ", linear interpolation", "log_log": ", log-log interpolation"}


def cell_words(cell: str) -> str:
    """A table cell, with an interval in words."""
    if match := re.fullmatch(r"(-?\d+(?:\.\d+)?)\.\.(-?[\d.]+)?", cell):
        return f"{match[1]} to {match[2]}" if match[2] else f"at least {match[1]}"
    return cell


def column_title(column: ColumnData) -> str:
    return column["name"] + (f" [{pretty(column['unit'])}]" if column["unit"] else "")


def printed_table(columns: Sequence[ColumnData], rows: Iterable[Sequence[str]]) -> Table:
    """Rows of a code's table."""
    cells = [[cell_words(cell) or "–" for cell in row] for row in rows]
    return Table(cells, [column_title(column) for column in columns], role="printed")


def lookup_blocks(step: StepData, table: LookupData, units: Units, result: Inline) -> list[Block]:
    method = _METHOD_WORDS.get(table["method"], "") if len(table["rows"]) > 1 else ""
    if (grid := table.get("grid")) and len(grid["rows"]) * len(grid["columns"]) > 1:
        method = _METHOD_WORDS["linear"]
    keys = [*table["keys"], *filter(None, [table.get("position"), table.get("across")])]
    sought = joined(", ", [_key(key, table, units) for key in keys])
    found: list[Block] = [
        Paragraph([Span(f"{table['title']}{method}, at ", "muted"), sought], role="condition"),
        printed_table(table["columns"], table["rows"]),
    ]
    if grid:
        return [*found, *_two_way(step, table, grid, result)]
    if "curve" not in table:
        return [*found, Equation(expressions.symbol(step.get("symbol", "")), [result])]
    return [Beside([[*found, _interpolation(step, table, result)], [Figure(lambda: _plot(step, table))]], "lookup")]


def _key(key: KeyData, table: LookupData, units: Units) -> Inline:
    """Its formula, its numbers and its value."""
    unit = next((column["unit"] for column in table["columns"] if column["name"] == key["column"]), "")
    unit = table["grid"]["unit"] if key is table.get("across") else unit
    digits = _position_figures(key["value"], table)

    def markup() -> str:
        forms = expressions.forms_of(key, units)[: 1 if key["formula"] in key["operands"] else 2]
        value = mathml.value_pieces(key["value"], digits)
        return "".join(f'{mathml.typeset(form)}<span class="equals">=</span>' for form in forms if form != value)

    return [Typeset(f"{key['formula']} = ", markup), Amount(key["value"], unit, digits=digits)]


def _position_figures(value: PlainValue, table: LookupData) -> int:
    """Enough that a value just past a band's limit does not read as the limit."""
    limits = {cell.lstrip("<>") for row in table["rows"] for cell in row}
    return next((digits for digits in range(4, 12) if readable(value, digits) not in limits), 12)


def _number(value: PlainValue | None) -> float:
    assert isinstance(value, int | float)
    return value


def _interpolation(step: StepData, table: LookupData, result: Inline) -> Equation:
    if len(table["rows"]) < 2:
        return expressions.equation(step, [], list, result)
    x, formula = _number(table["position"]["value"]), _LOG_LOG if table["method"] == "log_log" else _LINEAR
    (x0, y0), (x1, y1) = next(pair for pair in pairwise(table["curve"]) if x <= _number(pair[1][0]))
    return _worked(step, formula, x, [_number(x0), _number(x1)], [_number(y0), _number(y1)], result)


def _two_way(step: StepData, table: LookupData, grid: GridData, result: Inline) -> list[Block]:
    """Down each column that was read, and then across between them."""
    down, across = _number(table["position"]["value"]), _number(table["across"]["value"])
    if len(grid["columns"]) == 1:
        return [_worked(step, _LINEAR, down, grid["rows"], grid["values"][0], result)]
    blocks: list[Block] = []
    for point, values, value in zip(grid["columns"], grid["values"], grid["between"], strict=True):
        if len(values) > 1:
            at: Inline = [Span(f"At {table['across']['column']} = ", "muted"), Amount(point, grid["unit"], digits=7)]
            partial: StepData = {**step, "value": value}
            line = _worked(partial, _LINEAR, down, grid["rows"], values, Amount(value, step["unit"]))
            blocks += [Paragraph(at, role="condition"), line]
    if blocks:
        blocks.append(Paragraph(Span("Between them", "muted"), role="condition"))
    return [*blocks, _worked(step, _LINEAR, across, grid["columns"], grid["between"], result)]


def _worked(step: StepData, formula: str, x: float, xs: list[float], ys: list[float], result: Inline) -> Equation:
    """The interpolation at `x` between two points, or the value alone at one."""
    if len(xs) < 2:
        return expressions.equation(step, [], list, result)
    values = {"x": x, "x0": xs[0], "y0": ys[0], "x1": xs[1], "y1": ys[1]}

    def typeset() -> list[mathml.Pieces]:
        return [mathml.formula_pieces(formula, {}, values, figures_needed(formula, values))]

    return expressions.equation(step, [printed(parse(formula).tree, values)], typeset, result)


def _plot(step: StepData, table: LookupData) -> Markup:
    titles = {column["name"]: column_title(column) for column in table["columns"]}
    at, value = _number(table["position"]["value"]), _number(step["value"])
    line = [(_number(x), y) for x, y in table["curve"]]
    # Beyond its ends, a table that gives a value at all holds the end value.
    line = [(at, value)] * (at < line[0][0]) + line + [(at, value)] * (at > line[-1][0])
    return line_plot(
        [Series([x for x, _ in line], [y for _, y in line], dots=True)],
        titles[table["position"]["column"]],
        titles.get(table["result"], table["result"]),
        marks=[Mark(at, value)],
        x_lines=[at],
        log=table["method"] == "log_log" and at > 0,
        size=(2.7, 1.35),
    )
