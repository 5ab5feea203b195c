"""A date that leaves several editions open is answered where they give the same."""

import pandas as pd
import pytest

import normverk
from normverk.errors import AmbiguousDate

FIRST = """
inputs: {x: {title: X}}
clauses:
  - clause: "1"
    title: One
    summary: The only clause.
    rules:
      t.load: {title: Load, formula: "min(x, 5)"}
      t.kind: {title: Kind, type: text, formula: "'low' if t.load < 4.5 else 'high'"}
"""
SECOND = """
clauses:
  - clause: "1"
    change: amend
    rules:
      t.load:
        title: Load
        formula: min(x, 4)
        valid: [{when: x > 0, reason: Uplift is not covered.}]
        cautions: [{when: x < 2, kind: scope, message: A light load needs care.}]
"""


@pytest.fixture
def code(folder):
    return folder.edition("1", 2000, FIRST).edition("2", 2010, SECOND, extra="amends: '1'").load(on="2010-06-01")


def test_one_case(code):
    assert (code.evaluate("t.load", {"x": 3}).value, code.evaluate("t.load", {"x": 3}).warnings) == (3, [])
    (warning,) = code.evaluate("t.load", {"x": 1}).warnings
    assert warning.message.startswith("Edition 2, which may apply too, warns: t.load")
    assert code.evaluate("t.kind", {"x": 4.2}).value == "low"
    for x in (4.2, -1):
        with pytest.raises(AmbiguousDate):
            code.evaluate("t.load", {"x": x})


def test_rows(code):
    frame = pd.DataFrame({"x": [3, 1, 4.2, -1, 6]})
    found = code.evaluate_frame("t.load", frame)
    assert found["t.load"].fillna(0).tolist() == [3, 1, 0, 0, 0]
    assert [str(each).startswith("ambiguous_date") for each in found["error"]] == [False, False, True, True, True]
    assert found["warnings"].notna().tolist() == [False, True, False, False, False]
    assert code.evaluate_frame("t.kind", frame)["t.kind"].notna().tolist() == [True, True, True, False, False]


def test_a_bundled_clause_and_its_record(library):
    inputs = {"clearance": 4.5}
    assert library.code("hb184", on="2001-06-01").evaluate("collision.superstructure_load", inputs).value == 500
    case = {"code": "hb184", "on": "2001-06-01", "inputs": inputs, "results": ["collision.superstructure_load"]}
    assert normverk.replay(normverk.run_case(case).record).passed


@pytest.mark.parametrize(("span", "moment"), [(4, 100), (8, None)])
def test_a_procedure_is_answered_where_each_rule_that_it_asks_agrees(folder, span, moment):
    """One axle of 100 kN gives PL/4. The second edition adds to it from 6 m."""
    first = """
    inputs: {spans: {title: Spans, type: list, unit: m}}
    clauses:
      - clause: "1"
        title: One
        summary: The only clause.
        rules:
          t.axle: {title: Axle, unit: kN, value: 100}
          t.model:
            title: Model
            procedure: load_model
            definition: {alternatives: [{title: Axle, axles: {loads: {rule: t.axle}}}]}
    """
    second = """
    clauses:
      - {clause: "1", change: amend, rules: {t.axle: {title: Axle, unit: kN, formula: 100 if max(spans) < 6 else 120}}}
    """
    code = folder.edition("1", 2000, first).edition("2", 2010, second, extra="amends: '1'").load(on="2010-06-01")
    if moment:
        assert normverk.effects(code, "t.model", [span])["moment_max"].value == pytest.approx(moment)
    else:
        with pytest.raises(AmbiguousDate):
            normverk.effects(code, "t.model", [span])
