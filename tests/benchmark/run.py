"""The benchmark: python tests/benchmark/run.py. Compare only figures of one run; docs/performance.md has the method."""

import argparse
import compileall
import importlib
import os
import platform
import subprocess
import sys
import tempfile
import time
import venv
from contextlib import nullcontext
from pathlib import Path

import numpy as np
import pandas as pd
import pyarrow as pa
import pyarrow.csv
import workload
from timing import RemoteJob, Worker, best
from workload import RULE

import normverk

HERE = Path(__file__).resolve().parent
COMMAND = [sys.executable, "-m", "normverk"]
PARTS = (
    "memory",
    "single",
    "csv",
    "scale",
    "cold",
    "beams",
    "inventory",
    "combinations",
    "workbooks",
    "impact",
    "sheets",
)
MILLION = 1_000_000
SINGLES = 100
# A child's peak memory counts its parent's at the fork, so a small process starts the command and reports.
MEASURED = (
    "import resource, subprocess, sys; subprocess.run(sys.argv[1:], check=True, stdout=subprocess.DEVNULL); "
    "print(resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss)"
)


def duration(seconds):
    size, unit = next(each for each in ((1, "s"), (1e-3, "ms"), (1e-6, "µs"), (0, "")) if seconds >= each[0])
    return f"{seconds / size:.3g} {unit}"


def compared(case, ours, peer, theirs, target=None):
    verdict = "" if target is None else f"target {target:g}: {'met' if ours <= target * theirs else 'MISSED'}"
    line = f"{case:<44}{duration(ours):>9}   {peer:<24}{duration(theirs):>9}   ratio {ours / theirs:5.2f}   {verdict}"
    return line.rstrip()


def start_peers(python, rows):
    if not python:
        folder = HERE.parent.parent / ".venv-peers"
        python = folder / ("Scripts" if os.name == "nt" else "bin") / "python"
        if not python.exists():
            venv.create(folder, with_pip=True)
        subprocess.run([python, "-m", "pip", "install", "-q", "-r", HERE / "requirements.txt"], check=True)
    return Worker([python, HERE / "peers.py", str(rows), str(SINGLES)])


def in_memory(code, rows, repeats, peers):
    numbers, texts = (pd.DataFrame(workload.columns(rows, text=text)) for text in (False, True))
    random = np.random.default_rng(1)
    failing = numbers.copy()
    for name, bad in (("pier_width", -numbers.pier_width), ("front_inclination", 60.0), ("nose_angle", np.nan)):
        failing[name] = failing[name].mask(random.random(rows) < 0.035, bad)
    dated = numbers.assign(built=random.integers(1990, 2021, rows))
    for label, frame, options, peer in (
        ("numbers", numbers, {}, "openfisca_numbers"),
        ("with three text columns", texts, {}, "openfisca_texts"),
        ("a tenth of them failing", failing, {}, None),
        ("a year each", dated, {"date_column": "built"}, None),
    ):

        def ours(frame=frame, options=options):
            return code.evaluate_frame(RULE, frame, **options)[RULE]

        def by_hand(frame=frame):
            loads = workload.plain_numpy(frame)
            return np.where(frame["built"].to_numpy() > 2001, loads, np.nan) if "built" in frame else loads

        np.testing.assert_allclose(ours(), by_hand(), rtol=1e-12)
        own, plain, *theirs = best(repeats, ours, by_hand, *([RemoteJob(peers, peer)] if peer and peers else []))
        yield compared(f"{rows:,} rows, {label}", own, "plain NumPy", plain, None if options else 1.5)
        if theirs:
            yield compared("", own, "OpenFisca", theirs[0], 1)
    if peers:
        np.testing.assert_allclose(peers.facts["openfisca_loads"], workload.plain_numpy(texts)[:SINGLES], rtol=1e-5)


def single(code, repeats, peers):
    cases = workload.cases(SINGLES)

    def values():
        return [code.evaluate(RULE, case).value for case in cases]

    def traces():
        return [code.evaluate(RULE, case).trace for case in cases]

    def dropped_traces():
        return [code.evaluate(RULE, case).trace[-1].value for case in cases]

    def for_one(turns, *jobs):
        return [each / SINGLES for each in best(turns, *jobs)]

    if not peers:
        plain, traced = for_one(50 * repeats, values, traces)
        yield f"One case, warm: {duration(plain)}, or {duration(traced)} with its trace built"
        return
    np.testing.assert_allclose(values(), peers.facts["zen_loads"], rtol=1e-9)
    zen_jobs = (RemoteJob(peers, name) for name in ("zen_traced", "zen_untraced"))
    plain, traced, dropped, zen_traced, zen_untraced = for_one(50 * repeats, values, traces, dropped_traces, *zen_jobs)
    yield compared("One case, warm, trace available", plain, "zen, trace on", zen_traced, 1)
    yield compared("", plain, "zen, trace off", zen_untraced)
    ours, theirs = for_one(repeats, values, RemoteJob(peers, "openfisca_single"))
    yield compared("", ours, "OpenFisca", theirs)
    yield compared("One case, warm, trace built", traced, "zen, trace on", zen_traced, 5)
    yield compared("The same, each dropped at once, like zen's", dropped, "zen, trace on", zen_traced)


def write_inventory(path, rows):
    with path.open("wb") as file:
        for start in range(0, rows, MILLION):
            size = min(MILLION, rows - start)
            table = pa.table({"id": np.arange(start, start + size)} | workload.columns(size, seed=start))
            pyarrow.csv.write_csv(table, file, pyarrow.csv.WriteOptions(include_header=start == 0))


def csv_to_csv(code, rows, repeats, folder):
    file, out = folder / "piers.csv", folder / "loads.csv"
    write_inventory(file, rows)
    assert normverk.run_batch(code, RULE, file, out).passed
    output = pyarrow.csv.read_csv(out)
    np.testing.assert_allclose(output[RULE], workload.plain_numpy(pd.read_csv(file)), rtol=1e-12)

    def arrow():
        pyarrow.csv.read_csv(file)
        pyarrow.csv.write_csv(output, folder / "arrow.csv")

    own, theirs = best(min(repeats, 3), lambda: normverk.run_batch(code, RULE, file, out), arrow)
    yield compared(f"{rows:,} rows, CSV to CSV, with record", own, "pyarrow read and write", theirs, 3)


def scale(rows, folder):
    measured = []
    for size in (1, rows, 10 * rows):
        write_inventory(folder / "piers.csv", size)
        command = [*COMMAND, "batch", "hb184", folder / "piers.csv", "--rule", RULE, "-o", folder / "loads.csv"]
        started = time.perf_counter()
        peak = int(subprocess.run([sys.executable, "-c", MEASURED, *command], check=True, capture_output=True).stdout)
        measured.append((time.perf_counter() - started, peak * (1 if sys.platform == "darwin" else 1024) / 1e6))
    (start, _), (small, small_peak), (large, large_peak) = measured
    case = f"{10 * rows:,} rows, CSV to CSV, after start-up"
    yield compared(case, large - start, f"10 × {rows:,} rows", 10 * max(small - start, 1e-3), 1.2)
    verdict = "met" if large_peak < 1000 else "MISSED"
    yield f"  peak memory {large_peak:.0f} MB ({small_peak:.0f} MB for a tenth), target 1000 MB: {verdict}"
    yield f"  start-up, as the whole command on one row: {duration(start)}"


def cold(repeats):
    """A new process, with the rule cache and the bytecode in place as after any first run."""
    compileall.compile_dir(Path(normverk.__file__).parent, quiet=2)
    inputs = [f"{name}={value}" for name, value in workload.cases(1)[0].items()]
    plain = [*COMMAND, "eval", "hb184", RULE, *inputs]
    with_unit = ["pier_width=1500 mm" if word.startswith("pier_width=") else word for word in plain]
    commands = [plain, with_unit, [sys.executable, "-c", "import numpy"]]
    jobs = [lambda each=each: subprocess.run(each, check=True, capture_output=True) for each in commands]
    own, typed, theirs = best(3 * repeats, *jobs)
    yield compared("normverk eval, in a new process", own, "import numpy", theirs, 1.5)
    yield compared("the same with a typed unit", typed, "with plain numbers", own, 1.3)


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("parts", nargs="*", help=f"any of {', '.join(PARTS)}; all by default")
    parser.add_argument("--rows", type=int, default=MILLION)
    parser.add_argument("--repeats", type=int, default=7)
    parser.add_argument("--peers", metavar="PYTHON", help="an interpreter that has requirements.txt installed")
    parser.add_argument("--no-peers", action="store_true", help="leave out OpenFisca and zen-engine")
    asked = parser.parse_args()
    if unknown := set(asked.parts) - set(PARTS):
        parser.error(f"no such part: {', '.join(unknown)}")
    parts, rows, repeats = asked.parts or PARTS, asked.rows, asked.repeats
    wants_peers = not asked.no_peers and {"memory", "single"} & set(parts)
    with start_peers(asked.peers, rows) if wants_peers else nullcontext() as peers:
        report(parts, rows, repeats, peers)


def report(parts, rows, repeats, peers):
    versions = {each.__name__: each.__version__ for each in (normverk, np, pd, pa)}
    versions |= peers.facts["versions"] if peers else {}
    print(f"{platform.system()} {platform.machine()}, {os.cpu_count()} cores, Python {platform.python_version()}")
    print(", ".join(f"{name} {number}" for name, number in versions.items()), end="\n\n")
    code = normverk.load().code("hb184")
    with tempfile.TemporaryDirectory() as scratch:
        own = {
            "memory": in_memory(code, rows, repeats, peers),
            "single": single(code, repeats, peers),
            "csv": csv_to_csv(code, rows, repeats, Path(scratch)),
            "scale": scale(rows, Path(scratch)),
            "cold": cold(repeats),
        }
        for part in parts:
            for line in own[part] if part in own else importlib.import_module(part).run():
                print(line, flush=True)
            print()


if __name__ == "__main__":
    main()
