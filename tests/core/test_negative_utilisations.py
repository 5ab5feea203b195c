"""A check never passes on a negative utilisation, however its formula would hide one."""

import pandas as pd
import pytest

import normverk

INPUTS = """
shear: {title: Shear, default: 50}
capacity: {title: Capacity}
other: {title: Other utilisation, default: 0.5}
"""
RULES = """
t.shear: {title: Shear, check: true, formula: shear / capacity}
t.ratio: {title: Ratio, formula: shear / capacity}
t.worst: {title: Worst, cases: [{when: other > 5, value: 5}, {when: otherwise, then: "max(t.shear, other)"}]}
"""


def library_with(folder, body):
    return normverk.load(folder.rules(f"{RULES.strip()}\nt.all: {{title: All, check: true, {body}}}", INPUTS).root)


@pytest.mark.parametrize(
    "body",
    [
        'formula: "max(t.shear, other)"',
        'formula: "max(t.ratio, other)"',
        'formula: "max(shear / capacity, other)"',
        'formula: "max(shear / capacity, 0)"',
        'formula: "1.1 * max(other, max(t.ratio, other / 2))"',
        'formula: "max(t.shear(shear=50), other)"',
        'formula: "t.shear + other"',
        'formula: "t.shear ** 2 + other ** 2"',
        'formula: "max(t.shear, other) if other > 0 else 0"',
        "formula: t.worst",
        'cases: [{when: other > 5, value: 5}, {when: otherwise, then: "max(t.shear, other)"}]',
        'type: boolean, formula: "max(t.ratio, other) <= 1"',
        'type: boolean, formula: "t.shear <= 1 and other <= 1"',
        'type: boolean, formula: "other > 1 or t.shear <= 1"',
    ],
)
def test_it_fails_alone_and_in_a_column(folder, body):
    code = library_with(folder, body).code("demo")
    sound, negative = (code.evaluate("t.all", {"capacity": capacity}) for capacity in (200, -200))
    assert (sound.passed, sound.warnings) == (True, [])
    assert negative.passed is False
    assert any(each.kind == "range" and each.message.startswith("t.all") for each in negative.warnings)
    rows = code.evaluate_frame("t.all", pd.DataFrame({"capacity": [200, -200, 400]}))
    assert list(rows["t.all"][:2]) == [sound.value, negative.value]
    assert ["negative" in str(each) for each in rows["warnings"]] == [False, True, False]


@pytest.mark.parametrize(
    ("formula", "inputs", "value"),
    [
        ("max(shear / capacity, -shear / 100)", {"shear": -50, "capacity": 200}, 0.5),
        ("max(shear / capacity, 0)", {"shear": -50, "capacity": 200}, 0),
        ("abs(t.ratio) + other", {"shear": -50, "capacity": 200}, 0.75),
        ("max(t.shear, other)", {"capacity": -200, "other": 1.5}, 1.5),
        ("max(t.shear, other) if other > 1 else other", {}, 0.5),
        ("t.worst", {"t.worst": 0.4}, 0.4),
    ],
)
def test_a_sign_that_the_formula_allows_for_or_a_failure_keeps_its_value(folder, formula, inputs, value):
    assert library_with(folder, f'formula: "{formula}"').code("demo").evaluate("t.all", inputs).value == value


@pytest.mark.parametrize("formula", ["max(load / resistance, 0.5)", "first + 0.5", "max(first, 0.5) <= 1"])
def test_a_check_of_the_case_does_not_pass_either(formula):
    def run(resistance):
        formulas = {
            "load": {"value": "50 kN"},
            "resistance": {"value": resistance},
            "first": {"formula": "load / resistance", "check": True},
            "both": {"formula": formula, "check": True},
        }
        return normverk.run_case({"format": 2, "code": "hb184", "formulas": formulas, "results": ["both"]})

    assert run("200 kN")["both"].passed
    with pytest.raises(normverk.OutOfRange, match="negative utilisation"):
        run("-200 kN")


def test_a_limit_of_one_makes_no_utilisation_of_plain_inputs(folder):
    code = library_with(folder, 'type: boolean, formula: "max(shear, other) <= 1"').code("demo")
    assert code.evaluate("t.all", {"shear": -50}).passed
