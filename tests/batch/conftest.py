import csv
from dataclasses import dataclass
from pathlib import Path

import pytest

RULES = """
inputs:
  width: {title: Width of the deck, unit: m, above: 0}
  slope: {title: Slope, unit: "%", default: 0}
  heavy: {title: Heavy traffic, type: boolean, default: false}
  spans: {title: Spans, type: list, unit: m}
clauses:
  - clause: "1"
    title: Loads
    summary: A deck's loads.
    rules:
      deck.pressure: {title: Pressure, unit: kN/m^2, value: 10}
      deck.load: {title: Load, unit: kN/m, formula: deck.pressure * width * (2 if heavy else 1)}
      deck.width: {title: Width, unit: m, formula: width}
      deck.slope: {title: Slope, unit: "%", formula: slope}
      deck.fits: {title: Fits, type: boolean, check: true, formula: width <= 5}
      deck.lanes: {title: Lanes, type: integer, formula: floor(width / 3), empirical: true}
      deck.kind: {title: Kind, type: text, formula: "'wide' if width > 5 else 'narrow'"}
      deck.margin:
        title: Margin
        unit: m
        caveat: Not for a curved deck.
        cases:
          - {when: heavy, then: 1, caveat: One lane only.}
          - {when: otherwise, then: 0.5, caveat: Without a footway.}
      deck.spans: {title: Spans, type: list, unit: m, formula: spans}
"""
AMENDMENT = """
clauses:
  - clause: "1"
    change: amend
    rules:
      deck.pressure: {title: Pressure, unit: kN/m^2, value: 12}
"""


@pytest.fixture(scope="session")
def deck_rules(tmp_path_factory):
    """A fictional code: 10 kN/m² from 2000, and 12 from 1 April 2005."""
    root = tmp_path_factory.mktemp("deck")
    files = {
        "code.yaml": "id: deck\ntitle: A fictional code\n",
        "1/edition.yaml": "id: '1'\nin_force: 2000-01-01\n",
        "1/rules.yaml": RULES,
        "2/edition.yaml": "id: '2'\nin_force: 2005-04-01\namends: '1'\n",
        "2/rules.yaml": AMENDMENT,
    }
    for name, text in files.items():
        (path := root / "rules/deck" / name).parent.mkdir(parents=True, exist_ok=True)
        path.write_text(text, encoding="utf-8")
    return root


@dataclass
class Batch:
    exit: int
    out: str
    err: str
    output: Path

    @property
    def rows(self):
        text = self.output.read_text(encoding="utf-8-sig")
        return list(csv.DictReader(text.splitlines(keepends=True), delimiter=text[text.index("error\n") - 1]))

    def values(self, rule="deck.load"):
        """Each row's number, or else the kind of its error."""
        return [float(row[rule].replace(",", ".")) if row[rule] else row["error"].split(":")[0] for row in self.rows]


@pytest.fixture
def batch(cli, tmp_path, deck_rules):
    """Run `normverk batch` on a table, given as its text or as its file."""

    def run(table, *options, rule="deck.load", out="out.csv"):
        if not isinstance(table, Path):
            (tmp_path / "in.csv").write_bytes(table if isinstance(table, bytes) else table.encode())
            table = tmp_path / "in.csv"
        ran = cli("batch", "deck", table, "--rule", rule, *options, "-o", tmp_path / out, "--rules", deck_rules)
        return Batch(ran.exit, ran.out, ran.err, tmp_path / out)

    return run
