from __future__ import annotations

import signal
import threading
from collections.abc import Iterable, Iterator
from contextlib import ExitStack, contextmanager
from typing import TYPE_CHECKING, TypedDict, Unpack

import click

from normverk.cli import options
from normverk.cli.output import print_document
from normverk.cli.progress import progress_bar
from normverk.errors import InvalidInput, NormverkError

if TYPE_CHECKING:
    from normverk.batch.request import TableOptions
    from normverk.batch.summary import ExplainedBatchData


class _Flags(TypedDict):
    rules: tuple[str, ...]
    out: str | None
    columns: tuple[str, ...]
    date_column: str | None
    sheet: str | None
    decimal: str | None
    date_order: str | None
    explain_row: int | None
    on: str | None
    edition: str | None
    known_on: str | None
    folders: tuple[str, ...]


def named_columns(words: Iterable[str]) -> dict[str, str]:
    plain, columns = options.split_words(words)
    if plain:
        raise InvalidInput(f"--column takes NAME=HEADER, and '{plain[0]}' has no '='.")
    return columns


@click.command("batch")
@click.argument("code")
@click.argument("file")
@click.argument("words", nargs=-1, metavar="--rule RULE... [NAME=VALUE]... -o OUT")
@click.option("--rule", "rules", multiple=True, metavar="RULE", help="A rule to evaluate. Repeatable.")
@click.option("-o", "--out", metavar="OUT", help="The file to write: .csv, .tsv, .xlsx or .parquet.")
@options.column_option
@click.option("--date-column", metavar="HEADER", help="Use the edition in force on each row's date or year.")
@options.sheet_option
@options.decimal_option
@click.option(
    "--date-order", type=click.Choice(["dmy", "mdy"]), help="How to read 03/04/2005, where its column does not show."
)
@click.option("--explain-row", type=int, metavar="N", help="Show the steps of the Nth row below the header.")
@options.known_on_option
@options.code_options
def command(code: str, file: str, words: tuple[str, ...], as_json: bool, **flags: Unpack[_Flags]) -> bool:
    """Evaluate rules for every row of a table.

    FILE is CSV, TSV, xlsx, ods, xls or Parquet. A column named as an input gives that input, and NAME=VALUE gives one
    for all rows. OUT gets every row and column, a column for each rule, and edition, warnings and error; a record for
    'normverk replay' is written beside it. Exit 1 means that rows were refused, or that a check fails.
    """
    from normverk.api import batch
    from normverk.api.library import load
    from normverk.batch.layout import batch_blocks, explained_batch_blocks, row_blocks

    more_rules, inputs = options.split_words(words)
    options.only_inputs(word for word in more_rules if "." not in word)
    out, row = flags["out"], flags["explain_row"]
    if out is None and row is None:
        raise InvalidInput("Name the file to write with -o, or a row to explain with --explain-row.")
    chosen = load(*flags["folders"]).code(code, flags["on"], flags["edition"], flags["known_on"])
    asked = (chosen, [*flags["rules"], *more_rules], file)
    reading: TableOptions = {
        "inputs": inputs,
        "columns": named_columns(flags["columns"]),
        "date_column": flags["date_column"],
        "sheet": flags["sheet"],
        "decimal": flags["decimal"],
        "date_order": flags["date_order"],
    }
    if out is None:
        results = batch.explain_row(*asked, row or 0, **reading)
        print_document(results.to_dict(), row_blocks, as_json=as_json)
        return results.passed is False
    with _stopping_tidily(), progress_bar() as progress:
        answer = batch.run_batch(*asked, out, progress=progress, **reading).to_dict()
    if row is None:
        print_document(answer, batch_blocks, as_json=as_json)
        return not answer["passed"]
    whole: ExplainedBatchData
    try:
        whole = {**answer, "explained": batch.explain_row(*asked, row, **reading).to_dict()}
    except NormverkError as error:
        whole = {**answer, "explained": {"row": f"Row {row}", "error": dict(error.to_dict())}}
    print_document(whole, explained_batch_blocks, as_json=as_json)
    return not answer["passed"] or "error" in whole["explained"]


@contextmanager
def _stopping_tidily() -> Iterator[None]:
    """Being terminated, or losing the terminal, unwinds as Ctrl-C does, so that the scratch file is removed."""
    stops = [getattr(signal, name) for name in ("SIGTERM", "SIGHUP") if hasattr(signal, name)]
    stops = [stop for stop in stops if signal.getsignal(stop) == signal.SIG_DFL]
    with ExitStack() as stack:
        for stop in stops if threading.current_thread() is threading.main_thread() else ():
            stack.callback(signal.signal, stop, signal.signal(stop, signal.default_int_handler))
        yield
