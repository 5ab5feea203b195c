"""`impact` on 1,000 records of a two-pier job, against replaying each, and against only parsing their JSON."""

import json
import tempfile
import time
from pathlib import Path

import yaml

import normverk

EXAMPLES = Path(__file__).parents[2] / "examples"
COUNT = 1000
REPLAYED = 20


def _seconds(work):
    start = time.process_time()
    work()
    return time.process_time() - start


def _write_records(folder):
    case, library = yaml.safe_load((EXAMPLES / "hb184/pier.yaml").read_text(encoding="utf-8")), normverk.load()
    case["on"] = str(case.pop(True, case.get("on")))  # YAML 1.1 reads the key `on` as a yes
    for number in range(COUNT):
        case["items"]["Pier 2"]["inputs"] |= {"pier_width": 1 + number / COUNT, "front_inclination": number % 40}
        record = normverk.run_case(case, library).record
        (folder / f"{number}.json").write_text(json.dumps(record, indent=1), encoding="utf-8")
    return sorted(folder.iterdir())


def run() -> list[str]:
    library = normverk.load(EXAMPLES / "fictional-amendment")
    with tempfile.TemporaryDirectory() as folder:
        paths, reports = _write_records(Path(folder)), []
        impact = _seconds(lambda: reports.append(normverk.impact(folder, library)))
        parsing = _seconds(lambda: [len(json.loads(path.read_bytes())) for path in paths])
        replay = _seconds(lambda: [normverk.replay(path, library) for path in paths[:REPLAYED]]) * COUNT / REPLAYED
    changed = sum(job["changed"] for job in reports[0].cases)
    return [
        f"impact on {COUNT:,} records, of which {changed} change: {impact:.1f} s",
        f"That is {impact / parsing:.0f} times the parsing of their JSON, and 1/{replay / impact:.0f} of a replay each",
    ]
