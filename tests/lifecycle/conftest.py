import pytest

from wind_code import WindCode

FIRST = """
inputs:
  height: {title: Height, unit: m, above: 0}
  resistance: {title: Resistance, unit: kN, above: 0}
clauses:
  - clause: "1"
    title: Pressure
    summary: The basic load is 10 kN.
    advice: Round it up.
    rules:
      wind.basic: {title: Basic load, symbol: Q, unit: kN, value: 10, note: At sea level.}
      wind.factor: {title: Factor, lookup: {table: height.csv, result: c, linear: {column: z, of: height}}}
  - clause: "2"
    title: Load
    summary: The load grows with the height.
    rules:
      wind.load:
        title: Load
        unit: kN
        formula: wind.basic * wind.factor
        valid: [{when: 1 <= height <= 20, reason: Low structures only.}]
        examples: [{given: {height: 10}, expect: 20}]
      wind.utilisation: {title: Utilisation, check: true, formula: wind.load / resistance}
"""


class Wind(WindCode):
    """A small code from 2000, in format 1. At a height of 10 m its load is twice the basic load of 10 kN."""

    def __init__(self, folder):
        super().__init__(folder, FIRST)

    def amend(self, edition, in_force, *clauses, extra="format: 2", tables=None):
        text = f"clauses: [{', '.join(clauses)}]"
        self.folder.edition(edition, in_force, text, extra=f"amends: {self.newest}\n{extra}", tables=tables)
        self.newest = edition
        return self

    def result(self, rule="wind.load", given=None, code="demo", **question):
        return self.folder.load(code, **question).evaluate(rule, {"height": 10} | (given or {}))

    def load(self, **question):
        return pytest.approx(self.result(**question).value)

    def warnings(self, **question):
        return {warning.kind: warning.message for warning in self.result(**question).warnings}


@pytest.fixture
def wind(folder):
    return Wind(folder)
