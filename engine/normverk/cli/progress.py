"""A progress bar on a terminal, for work that turns out to be long."""

from __future__ import annotations

import sys
import time
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from typing import TYPE_CHECKING

from normverk.files import Progress

if TYPE_CHECKING:
    import rich.progress

_QUIET_SECONDS = 0.7


@contextmanager
def progress_bar() -> Iterator[Progress | None]:
    """Give a callback for the API's `progress`, or None in a pipe. The bar is gone again when the block ends."""
    if not sys.stderr.isatty():
        yield None
        return
    shown_from = time.monotonic() + _QUIET_SECONDS
    bar: rich.progress.Progress | None = None

    def report(stage: str, done: int, total: int) -> None:
        nonlocal bar
        if time.monotonic() < shown_from:
            return
        bar = bar or stack.enter_context(_rich_bar())
        if [task.description for task in bar.tasks] != [stage]:
            for task in bar.task_ids:
                bar.remove_task(task)
            bar.add_task(stage, total=None, completed=done, count="")
        is_known = 0 < total >= done
        count = f"{done:,} of {total:,}" if is_known else f"{done:,}"
        bar.update(bar.task_ids[0], completed=done, total=total if is_known else None, count=count)

    with ExitStack() as stack:
        yield report


def _rich_bar() -> rich.progress.Progress:
    from rich.console import Console
    from rich.progress import BarColumn, TextColumn, TimeRemainingColumn
    from rich.progress import Progress as Bar

    columns = TextColumn("{task.description}", markup=False), BarColumn(), TextColumn("{task.fields[count]}")
    console = Console(file=sys.stderr)
    return Bar(*columns, TimeRemainingColumn(), console=console, transient=True, redirect_stdout=False)
