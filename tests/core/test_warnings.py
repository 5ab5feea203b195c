"""Warnings that a rule file asks for, for one case and for columns."""

import pandas as pd
import pytest

from normverk.evaluation.calculation import Calculation
from normverk.evaluation.unused import unused_warnings

INPUTS = """
x: {title: X}
slope: {title: Slope, optional: true}
slender: {title: Slender, type: boolean, default: false, assumed: A slender wall takes a third more.}
"""
RULES = """
t.wall: {title: Wall, formula: 80 if slender else 60, caveat: Not for an exposed site.}
t.roof:
  title: Roof
  cases: [{when: x < 1, then: 1, caveat: Flat roofs only.}, {when: otherwise, then: 2}]
  cautions:
    - {when: slope < 10, kind: scope, message: The edge takes twice this}
    - {when: x > 5 and not given(slope), kind: assumed, message: The roof is taken as steep.}
"""


@pytest.mark.parametrize(
    ("rule", "inputs", "kinds"),
    [
        ("t.wall", {}, ["assumed"]),
        ("t.wall", {"slender": False}, []),
        ("t.roof", {"x": 2}, []),
        ("t.roof", {"x": 2, "slope": 5}, ["scope"]),
        ("t.roof", {"x": 6}, ["assumed"]),
        ("t.roof", {"x": 6, "slope": 20}, []),
    ],
)
def test_a_default_or_a_caution_warns_alone_and_in_a_column(folder, rule, inputs, kinds):
    code = folder.rules(RULES, INPUTS).load()
    warnings = code.evaluate(rule, inputs).warnings
    assert [each.kind for each in warnings] == kinds
    frame = code.evaluate_frame(rule, pd.DataFrame([inputs, {"x": 3, "slope": 30, "slender": True}]))
    assert [bool(cell) for cell in frame["warnings"].astype(object).fillna("")] == [bool(kinds), False]


def test_an_assumed_default_names_the_input_and_the_other_choice(folder):
    (warning,) = folder.rules(RULES, INPUTS).load().evaluate("t.wall").warnings
    assert warning.message == "slender was not given, and is taken as no. A slender wall takes a third more."


def test_a_step_has_the_caveats_of_its_rule_and_of_the_case_that_applied(folder):
    code = folder.rules(RULES, INPUTS).load()
    assert code.evaluate("t.wall").trace[-1].caveats == ["Not for an exposed site."]
    assert [code.evaluate("t.roof", {"x": x}).trace[-1].caveats for x in (0, 2)] == [["Flat roofs only."], []]


def unused(answer):
    return [each.message.split()[0] for each in answer.warnings if each.kind == "unused"]


def test_an_input_that_nothing_reads_warns(folder):
    rules = RULES + "t.set: {title: Set, formula: t.roof(x=0)}\nt.asks: {title: Asks, formula: 1 if given(x) else 2}"
    code = folder.rules(rules, INPUTS).load()
    assert unused(code.evaluate("t.wall", {"x": 1, "slender": True, "t.roof": 2, "slope": None})) == ["x", "t.roof"]
    assert unused(code.evaluate("t.wall", {"t.wall": 70, "slender": True})) == ["slender"]
    assert unused(code.evaluate_many(["t.wall", "t.roof"], {"x": 1, "slender": True, "slope": 20})) == []
    assert unused(code.evaluate("t.set", {"x": 1})) == ["x"]
    assert unused(code.evaluate("t.asks", {"x": 1})) == []


def test_a_run_has_read_what_a_trial_or_any_of_its_calculations_has(folder):
    selection = folder.rules(RULES, INPUTS).load().selection
    first, second = (Calculation(selection, {"x": 1, "slender": True, "slope": 20}) for _ in range(2))
    first.evaluate("t.wall", traced=False)
    second.evaluate("t.roof", {"x": 2})
    assert [each.message.split()[0] for each in unused_warnings([first, second])] == ["x"]
    second.mark_read("x")
    assert unused_warnings([first, second]) == []
