"""The screening example for an inventory of different bridges, as a whole command, against PyCBA stepping a tandem."""

import subprocess
import sys
import tempfile
import time
import timeit
from pathlib import Path

import beams
import numpy as np

CASE = Path(__file__).parents[2] / "examples/inventory/screening.yaml"
MODELS = 3
BRIDGES = 10_000
TARGET = 100
# The peak of the largest process, which is the one that reads and writes.
MEASURED = """
import resource, subprocess, sys
subprocess.run(sys.argv[1:], check=True, capture_output=True)
print(resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss)
"""


def write_bridges(path, count):
    """Of one to three spans."""
    random = np.random.default_rng(1)
    spans = ("+".join(map(str, random.uniform(8, 40, 1 + number % 3).round(2))) for number in range(count))
    rows = (f"{number},{each},{random.uniform(6, 12):.2f}\n" for number, each in enumerate(spans))
    path.write_text("id,spans,carriageway_width\n" + "".join(rows), encoding="utf-8")


def _screen(folder, count):
    """Seconds, and megabytes at the peak."""
    write_bridges(folder / "bridges.csv", count)
    command = [sys.executable, "-m", "normverk", "batch", CASE, folder / "bridges.csv", "-o", folder / "ratios.csv"]
    started = time.perf_counter()
    peak = int(subprocess.run([sys.executable, "-c", MEASURED, *command], check=True, capture_output=True).stdout)
    return time.perf_counter() - started, peak * (1 if sys.platform == "darwin" else 1024) / 1e6


def run(count=BRIDGES):
    theirs = min(timeit.repeat(beams.pycba_envelope, number=1, repeat=3))
    with tempfile.TemporaryDirectory() as folder:
        (_, small_peak), (seconds, peak) = (_screen(Path(folder), size) for size in (count // 4, count))
    ours = seconds / count / MODELS
    verdict = "met" if theirs / ours >= TARGET else "MISSED"
    return [
        f"{count:,} bridges under {MODELS} models, the whole command with its record: {seconds:.0f} s",
        f"  {ours * 1000:.1f} ms for each bridge and model, against {theirs * 1000:.0f} ms for PyCBA's tandem: "
        f"{theirs / ours:.0f} times faster, target {TARGET}: {verdict}",
        f"  peak memory {peak:.0f} MB ({small_peak:.0f} MB for a quarter)",
    ]
