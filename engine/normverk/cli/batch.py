from __future__ import annotations

import signal
import threading
from collections.abc import Callable, Iterable, Iterator
from contextlib import ExitStack, contextmanager
from typing import TYPE_CHECKING, NamedTuple, TypedDict, Unpack

import click

from normverk.cli import options
from normverk.cli.output import print_document
from normverk.cli.progress import progress_bar
from normverk.errors import InvalidInput, NormverkError

if TYPE_CHECKING:
    from normverk.api.batch import BatchRun
    from normverk.batch.request import TableOptions
    from normverk.batch.summary import ExplainedBatchData, RowAnswerData, RowRunData
    from normverk.files import Progress


class _Flags(TypedDict):
    rules: tuple[str, ...]
    out: str | None
    columns: tuple[str, ...]
    date_column: str | None
    sheet: str | None
    decimal: str | None
    date_order: str | None
    explain_row: int | None
    shared: tuple[str, ...]
    workers: int | None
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
@click.argument("code", metavar="CODE|CASE.yaml")
@click.argument("file")
@click.argument("words", nargs=-1, metavar="[--rule RULE]... [NAME=VALUE]... -o OUT")
@click.option("--rule", "rules", multiple=True, metavar="RULE", help="With a code: a rule to evaluate. Repeatable.")
@click.option("-o", "--out", metavar="OUT", help="The file to write: .csv, .tsv, .xlsx or .parquet.")
@options.column_option
@click.option("--date-column", metavar="HEADER", help="Use the edition in force on each row's date or year.")
@options.sheet_option
@options.decimal_option
@click.option(
    "--date-order", type=click.Choice(["dmy", "mdy"]), help="How to read 03/04/2005, where its column does not show."
)
@click.option("--explain-row", type=int, metavar="N", help="Show the steps of the Nth row below the header.")
@click.option(
    "--shared", multiple=True, metavar="NAME,...", help="With a case: its own values that are meant for every row."
)
@click.option(
    "--workers", type=int, metavar="N", help="With a case: the number of processes. One for each core by default."
)
@options.known_on_option
@options.code_options
def command(code: str, file: str, words: tuple[str, ...], as_json: bool, **flags: Unpack[_Flags]) -> bool:
    """Evaluate rules, or a whole case, for every row of a table.

    FILE is CSV, TSV, xlsx, ods, xls or Parquet. A column named as an input, or as one of a case's own values, gives
    that, and NAME=VALUE gives one for all rows. OUT gets every row and column, a column for each result, and edition,
    warnings and error; a record for 'normverk replay' is written beside it. Exit 1 means that rows were refused, or
    that a check fails.
    """
    from normverk.batch.layout import batch_blocks, explained_batch_blocks, row_blocks

    more_rules, inputs = options.split_words(words)
    options.only_inputs(word for word in more_rules if "." not in word)
    out, row = flags["out"], flags["explain_row"]
    if out is None and row is None:
        raise InvalidInput("Name the file to write with -o, or a row to explain with --explain-row.")
    reading: TableOptions = {
        "inputs": inputs,
        "columns": named_columns(flags["columns"]),
        "date_column": flags["date_column"],
        "sheet": flags["sheet"],
        "decimal": flags["decimal"],
        "date_order": flags["date_order"],
    }
    job_of = _case_job if _is_case_file(code) else _rules_job
    job = job_of(code, [*flags["rules"], *more_rules], file, reading, flags)
    if out is None:
        explained = job.explain(row or 0)
        print_document(explained, row_blocks, as_json=as_json)
        return _fails(explained)
    with _stopping_tidily(), progress_bar() as progress:
        answer = job.run(out, progress).to_dict()
    if row is None:
        print_document(answer, batch_blocks, as_json=as_json)
        return not answer["passed"]
    whole: ExplainedBatchData
    try:
        whole = {**answer, "explained": job.explain(row)}
    except NormverkError as error:
        whole = {**answer, "explained": {"row": f"Row {row}", "error": dict(error.to_dict())}}
    print_document(whole, explained_batch_blocks, as_json=as_json)
    return not answer["passed"] or "error" in whole["explained"]


class _Job(NamedTuple):
    run: Callable[[str, Progress | None], BatchRun]
    explain: Callable[[int], RowAnswerData | RowRunData]


def _is_case_file(word: str) -> bool:
    """A code's id has no folder, and no such ending."""
    return word.lower().endswith((".yaml", ".yml", ".json")) or "/" in word or "\\" in word


def _fails(explained: RowAnswerData | RowRunData) -> bool:
    return any(result.get("passed") is False for result in explained["results"].values())


def _rules_job(code: str, rules: list[str], file: str, reading: TableOptions, flags: _Flags) -> _Job:
    from normverk.api.batch import explain_row, run_batch
    from normverk.api.library import load

    if flags["shared"] or flags["workers"] is not None:
        raise InvalidInput("--shared and --workers go with a case file, and not with a code's rules.")
    chosen = load(*flags["folders"]).code(code, flags["on"], flags["edition"], flags["known_on"])
    return _Job(
        lambda out, progress: run_batch(chosen, rules, file, out, progress=progress, **reading),
        lambda row: explain_row(chosen, rules, file, row, **reading).to_dict(),
    )


def _case_job(case: str, rules: list[str], file: str, reading: TableOptions, flags: _Flags) -> _Job:
    from normverk.api.inventory import CaseOptions, run_inventory, run_inventory_row
    from normverk.api.library import load

    if rules:
        raise InvalidInput(f"A case names its own results. Put {rules[0]} under 'results' in {case}.")
    asked: CaseOptions = {
        **reading,
        "library": load(*flags["folders"]),
        "on": flags["on"],
        "edition": flags["edition"],
        "known_on": flags["known_on"],
        "shared": [name for names in flags["shared"] for name in names.replace(",", " ").split()],
    }
    return _Job(
        lambda out, progress: run_inventory(case, file, out, workers=flags["workers"], progress=progress, **asked),
        lambda row: run_inventory_row(case, file, row, **asked).to_dict(),
    )


@contextmanager
def _stopping_tidily() -> Iterator[None]:
    """Being terminated, or losing the terminal, unwinds as Ctrl-C does, so that the scratch file is removed."""
    stops = [getattr(signal, name) for name in ("SIGTERM", "SIGHUP") if hasattr(signal, name)]
    stops = [stop for stop in stops if signal.getsignal(stop) == signal.SIG_DFL]
    with ExitStack() as stack:
        for stop in stops if threading.current_thread() is threading.main_thread() else ():
            stack.callback(signal.signal, stop, signal.signal(stop, signal.default_int_handler))
        yield
