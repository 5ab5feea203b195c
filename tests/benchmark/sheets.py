"""`run` on 100 piers that all differ, with its record and sheet, against the same command without them."""

import json
import resource
import subprocess
import sys
import tempfile
from pathlib import Path

import yaml

EXAMPLE = Path(__file__).parents[2] / "examples/hb184/pier.yaml"
ITEMS = 100
REPEATS = 5
TARGET = 2


def _seconds(*arguments):
    def spent():
        usage = resource.getrusage(resource.RUSAGE_CHILDREN)
        return usage.ru_utime + usage.ru_stime

    start = spent()
    subprocess.run([sys.executable, "-m", "normverk", "run", *arguments], check=True, stdout=subprocess.DEVNULL)
    return spent() - start


def run() -> list[str]:
    case = yaml.safe_load(EXAMPLE.read_text(encoding="utf-8"))
    case["on"] = str(case.pop(True, case.get("on")))  # YAML 1.1 reads the key `on` as a yes
    inputs = case["items"]["Pier 3"]["inputs"]
    case["items"] = {
        f"Pier {n}": {
            "inputs": inputs | {"pier_width": 1 + n / ITEMS, "front_inclination": n % 40, "span_before": 20 + n}
        }
        for n in range(ITEMS)
    }
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "piers.yaml")
        path.write_text(json.dumps(case), encoding="utf-8")
        pairs = [(_seconds(path), _seconds(path, "--out", Path(folder, str(n)))) for n in range(REPEATS)]
    plain, issued = map(min, zip(*pairs, strict=True))
    verdict = "met" if issued <= TARGET * plain else "MISSED"
    return [
        f"run on {ITEMS} items: {plain:.2f} s, and {issued:.2f} s with record and sheet   "
        f"ratio {issued / plain:.2f}   target {TARGET}: {verdict}"
    ]
