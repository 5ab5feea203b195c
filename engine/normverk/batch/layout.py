"""The summary of a batch run as plain text."""

from __future__ import annotations

from collections.abc import Iterator

from normverk.document.text import aligned, answer_lines, edition_lines
from normverk.model import Json


def _rows(count: int) -> str:
    return f"{count:,} row{'' if count == 1 else 's'}"


def _where(entry: Json) -> str:
    return (
        f"row {entry['first_row']}"
        if entry["rows"] == 1
        else f"{_rows(entry['rows'])}, first in row {entry['first_row']}"
    )


def row_lines(answer: Json) -> list[str]:
    """One row's steps, or its error."""
    error = answer.get("error")
    return [
        answer["row"],
        *([f"Error ({error['kind']}): {error['message']}"] if error else answer_lines(answer, steps=True)),
    ]


def batch_lines(answer: Json) -> Iterator[str]:
    if "explained" in answer:
        yield from [*row_lines(answer["explained"]), ""]
    sheet = f", sheet {answer['sheet']}" if answer["sheet"] else ""
    yield f"{answer['input']}{sheet}: {_rows(answer['rows'])}, {answer['refused']:,} refused."
    yield "Inputs from columns" if answer["columns"] else "No column is an input."
    columns = answer["columns"].items()
    yield from aligned(([name, each["header"], each["unit"] and f"in {each['unit']}"] for name, each in columns), "  ")
    for name, result in answer["results"].items():
        unit = f" in {result['unit']}" if result["unit"] else ""
        verdict = f", FAILS in {_rows(result['failing'])}" if result.get("failing") else ""
        yield f"{name}: {_rows(result['answered'])} answered{unit}{verdict}."
    for title, key in (("Error", "errors"), ("Warning", "warnings")):
        yield from (f"{title} ({each['kind']}) in {_where(each)}: {each['message']}" for each in answer[key])
    if any(each["kind"] == "missing_input" and each["rows"] == answer["rows"] for each in answer["errors"]):
        yield "Note: --column NAME=HEADER reads an input from a column, and NAME=VALUE gives it for all rows."
    yield from (f"Note: {note}" for note in answer["notes"])
    if answer["edition"]:
        yield from edition_lines(answer)
    else:
        counts = "; ".join(f"{each} in {_rows(answer['rows_by_edition'][each])}" for each in answer["editions"])
        yield f"{answer['code']}, {f'edition {counts}' if counts else 'no edition'}. {answer['edition_reason']}"
        yield from filter(None, [answer["caveat"]])
    yield f"Wrote {answer['output']} and {answer['record']}."
