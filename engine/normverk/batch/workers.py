"""Apply one function to many rows, in order, on the machine's cores once that pays."""

from __future__ import annotations

import multiprocessing
import os
import signal
import threading
import time
from collections import deque
from collections.abc import Callable, Generator, Iterable, Iterator
from concurrent.futures import BrokenExecutor, Future
from itertools import chain, islice
from math import ceil
from typing import Any, TypeVar

from normverk.errors import InvalidInput, LimitExceeded, quoted

Row = TypeVar("Row")
Answer = TypeVar("Answer")

# About what it takes to start a process. None starts before this is spent, nor unless twice as much is left.
ALONE_SECONDS = 0.5

_TASK_SECONDS = 0.1
_TASKS_IN_HAND = 4
_MOST_WORKERS = 61  # Windows allows no more.
# The rows are spread over the cores already.
_ONE_THREAD = dict.fromkeys(("OPENBLAS_NUM_THREADS", "OMP_NUM_THREADS", "MKL_NUM_THREADS"), "1")

_work: Callable[[Any], Any]


def checked_workers(workers: object) -> int | None:
    if workers is None or (type(workers) is int and workers >= 1):
        return workers
    raise InvalidInput(f"The number of workers is a whole number from 1, not {quoted(workers)}.")


def in_order(work: Callable[[Row], Answer], rows: Iterable[Row], workers: int | None = None) -> Generator[Answer]:
    """`work` and the rows must pickle. Only a few rows are read ahead, so memory does not grow with their number."""
    rows, spent, done = iter(rows), 0.0, 0
    for row in rows:
        start = time.perf_counter()
        answer = work(row)
        spent, done = spent + time.perf_counter() - start, done + 1
        yield answer
        if spent > ALONE_SECONDS:
            break
    else:
        return
    count = min(workers or _usual_workers(), _MOST_WORKERS)
    rate = done / spent
    worth_it = ceil(2 * ALONE_SECONDS * rate)
    ahead = list(islice(rows, worth_it))
    rows = chain(ahead, rows)
    if count == 1 or len(ahead) < worth_it:
        yield from map(work, rows)
    else:
        size = ceil(_TASK_SECONDS * rate)
        yield from _in_processes(work, iter(lambda: list(islice(rows, size)), []), count)


def _usual_workers() -> int:
    """A caller in a thread or a process of its own, such as Dask, shares out the cores itself."""
    if threading.current_thread() is not threading.main_thread() or multiprocessing.parent_process():
        return 1
    import loky

    return int(loky.cpu_count())


def _in_processes(work: Callable[[Row], Answer], tasks: Iterator[list[Row]], count: int) -> Iterator[Answer]:
    # Unlike the standard library's, loky's processes do not run the user's script again, and so need no main guard.
    import loky

    pool = loky.ProcessPoolExecutor(count, initializer=_start_worker, initargs=(work,), env=_ONE_THREAD)
    pending: deque[Future[list[Answer]]] = deque()
    try:
        for task in tasks:
            pending.append(pool.submit(_answer, task))
            if len(pending) >= count * _TASKS_IN_HAND:
                yield from pending.popleft().result()
        while pending:
            yield from pending.popleft().result()
    except BrokenExecutor:
        raise LimitExceeded("A worker process was ended, perhaps for lack of memory. Try --workers 1.") from None
    finally:
        # What is in hand is short, and a killed worker would leave loky's locks behind.
        pool.shutdown()


def _start_worker(work: Callable[[Any], Any]) -> None:
    global _work
    _work = work
    # Ctrl-C reaches all processes of a terminal, and is the parent's to act on.
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    threading.Thread(target=_end_with_parent, args=(os.getppid(),), daemon=True).start()


def _end_with_parent(parent: int) -> None:
    """A parent that is killed cannot end its workers."""
    while os.getppid() == parent:
        time.sleep(1)
    os._exit(1)


def _answer(rows: list[Any]) -> list[Any]:
    return [_work(row) for row in rows]
