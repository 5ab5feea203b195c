"""Warnings that a rule file asks for, for one case and for columns."""

import pandas as pd
import pytest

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
