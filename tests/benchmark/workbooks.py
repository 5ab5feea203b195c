"""Workbook to workbook, as whole commands: ours against a pandas script with calamine and XlsxWriter."""

import subprocess
import sys
import tempfile
from pathlib import Path

import numpy as np
import pandas as pd
import workload
from timing import best
from workload import RULE

SIZES = {12_000: 5, 100_000: 1}
SCRIPT = """
import sys
import pandas as pd
sys.path.insert(0, sys.argv[1])
from workload import RULE, plain_numpy
frame = pd.read_excel(sys.argv[2], engine="calamine")
frame[RULE] = plain_numpy(frame)
frame.to_excel(sys.argv[3], engine="xlsxwriter", index=False)
"""


def write_inventory(path, rows):
    """Twelve columns: a name, a date, seven numbers and three choices."""
    labels = {
        "pier": [f"Pier {number}" for number in range(rows)],
        "inspected": pd.Timestamp("2001-01-01") + pd.to_timedelta(np.arange(rows) % 7000, "D"),
    }
    pd.DataFrame(labels | workload.columns(rows, text=True)).to_excel(path, engine="xlsxwriter", index=False)


def run():
    with tempfile.TemporaryDirectory() as scratch:
        file, ours, theirs = (Path(scratch) / name for name in ("piers.xlsx", "ours.xlsx", "theirs.xlsx"))
        commands = [
            [sys.executable, "-m", "normverk", "batch", "hb184", file, "--rule", RULE, "-o", ours],
            [sys.executable, "-c", SCRIPT, Path(__file__).parent, file, theirs],
        ]
        jobs = [lambda each=each: subprocess.run(each, check=True, capture_output=True) for each in commands]
        for rows, repeats in SIZES.items():
            write_inventory(file, rows)
            own, script = best(repeats, *jobs)
            np.testing.assert_allclose(*(pd.read_excel(each, engine="calamine")[RULE] for each in (ours, theirs)))
            case = f"{rows:,} rows, xlsx to xlsx, whole command"
            yield f"{case:<44}{own:>7.3g} s   {'pandas script':<24}{script:>7.3g} s   ratio {own / script:5.2f}"
