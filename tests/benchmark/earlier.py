"""This tree's times over those of an earlier commit: python tests/benchmark/earlier.py COMMIT."""

import argparse
import compileall
import io
import os
import shutil
import statistics
import subprocess
import sys
import tarfile
import tempfile
from contextlib import ExitStack
from functools import partial
from itertools import chain
from pathlib import Path

import workload
from timing import RemoteJob, Worker, seconds
from workload import RULE

ROOT = Path(__file__).resolve().parents[2]
WORKER = """
import pandas as pd
import normverk, timing, workload

code, cases = normverk.load().code("hb184"), workload.cases(100)
numbers, texts = (pd.DataFrame(workload.columns(1_000_000, text=text)) for text in (False, True))
jobs = {
    "one": lambda: [code.evaluate(workload.RULE, case).value for case in cases],
    "warnings": lambda: [code.evaluate(workload.RULE, case).warnings for case in cases],
    "trace": lambda: [code.evaluate(workload.RULE, case).trace for case in cases],
    "numbers": lambda: code.evaluate_frame(workload.RULE, numbers),
    "texts": lambda: code.evaluate_frame(workload.RULE, texts),
}
timing.serve(jobs)
"""
WARM_JOBS = (
    ("One case, warm", "one", 80),
    ("The same, with its warnings read", "warnings", 40),
    ("The same, with its trace built", "trace", 6),
    ("1,000,000 rows, numbers", "numbers", 6),
    ("1,000,000 rows, with three text columns", "texts", 4),
)
COLD_TURNS = 16
ROUNDS = 8
LINE = "{:<44}{:<24}{}"


def _environment(tree):
    compileall.compile_dir(tree / "engine", quiet=2)
    path = os.pathsep.join(map(str, (tree / "engine", Path(__file__).parent)))
    return os.environ | {"PYTHONPATH": path, "NORMVERK_CACHE": str(tree / "cache")}


def _cold(environment):
    inputs = [f"{name}={value}" for name, value in workload.cases(1)[0].items()]
    command = [sys.executable, "-m", "normverk", "eval", "hb184", RULE, *inputs]
    return partial(subprocess.run, command, env=environment, check=True, capture_output=True)


def _ratios(turns, ours, theirs):
    """Each ratio is of two neighbouring turns, so that the machine's drift cancels. They take turns to go first."""
    ratios = []
    for turn in range(turns + 1):
        times = {job: seconds(job) for job in ((ours, theirs) if turn % 2 else (theirs, ours))}
        ratios.append(times[ours] / times[theirs])
    return ratios[1:]  # the first turn fills the caches


def _round(environments):
    """With new processes, since one can be a tenth slower than its twin for as long as it lives."""
    with ExitStack() as stack:
        workers = [stack.enter_context(Worker([sys.executable, "-c", WORKER], each)) for each in environments]
        cases = [(case, turns, [RemoteJob(each, job) for each in workers]) for case, job, turns in WARM_JOBS]
        cases.append(("normverk eval, in a new process", COLD_TURNS, list(map(_cold, environments))))
        return {case: [_ratios(turns, each, theirs) for each in ours] for case, turns, (*ours, theirs) in cases}


def _summary(rounds):
    low, median, high = statistics.quantiles(chain.from_iterable(rounds))
    return f"{median:.2f} ({low:.2f} to {high:.2f})"


def _trees(commit, scratch):
    """This engine with the earlier rules, this engine with its own, and the earlier engine."""
    same_rules, own_rules, earlier = trees = [scratch / name for name in ("same", "own", "earlier")]
    archive = subprocess.run(["git", "archive", commit], cwd=ROOT, check=True, stdout=subprocess.PIPE).stdout
    with tarfile.open(fileobj=io.BytesIO(archive)) as files:
        files.extractall(earlier, filter="data")
    for tree, rules_from in ((same_rules, earlier), (own_rules, ROOT)):
        for source in (ROOT / "engine", ROOT / "schemas", rules_from / "rules", rules_from / "tables"):
            shutil.copytree(source, tree / source.name, ignore=shutil.ignore_patterns("__pycache__"))
    return trees


def run(commit):
    with tempfile.TemporaryDirectory() as scratch:
        environments = list(map(_environment, _trees(commit, Path(scratch))))
        rounds = [_round(environments) for _ in range(ROUNDS)]
    yield LINE.format("Median ratio (middle half)", "on the same rules", "on this tree's rules")
    for case in rounds[0]:
        yield LINE.format(case, *map(_summary, zip(*(each[case] for each in rounds), strict=True)))


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("commit")
    commit = parser.parse_args().commit
    if hasattr(os, "sched_setaffinity"):
        os.sched_setaffinity(0, {max(os.sched_getaffinity(0))})  # cores may differ in speed
    for line in run(commit):
        print(line, flush=True)
