"""Formulas that load, but may not mean what their author meant; and habits from spreadsheets."""

import json

import pytest

import normverk
from normverk.errors import InvalidRules
from normverk.formulas.syntax import parse

INPUTS = """
length: {title: Length, unit: m, default: 1}
width: {title: Width, unit: m, default: 1}
depth: {title: Depth, unit: cm, default: 10}
moment: {title: Moment, unit: kN*m, default: 1}
force: {title: Force, unit: kN, default: 1}
stress: {title: Stress, unit: MPa, default: 1}
area: {title: Area, unit: mm^2, default: 1}
steel: {title: Steel, unit: mm^2/m, default: 1}
share: {title: Share, unit: "%", default: 1}
x: {title: X, default: 1}
"""


def warnings_of(folder, formula, extra="type: boolean"):
    folder.rules(f't.a: {{title: A, {extra}, formula: "{formula}"}}', INPUTS)
    first, again = (folder.load().evaluate("t.a").warnings for _ in range(2))  # the second may come from the cache
    assert first == again
    return first


@pytest.mark.parametrize(
    ("formula", "extra"),
    [
        ("length / depth <= 8", "type: boolean"),
        ("8 >= 10 * length / depth", "type: boolean"),
        ("100 * (length / depth + 2)", "type: number"),
        ("100 * min(length / depth, 8)", "type: number"),
        ("sqrt(length / depth) > 3", "type: boolean"),
        ("moment / depth < 50", "type: boolean"),
        ("force / (stress * area) <= 1", "type: boolean"),
        ("length > depth", "type: boolean, empirical: true"),
    ],
)
def test_mixed_units_load_and_warn(folder, formula, extra):
    (warning,) = warnings_of(folder, formula, extra)
    assert warning.kind == "doubtful"
    assert "without converting" in warning.message
    assert normverk.load(folder.root).code("demo").selection.book.doubts["t.a"][0].place.line == 6


@pytest.mark.parametrize(
    "formula",
    [
        "100 * length / depth <= 8",
        "length / (depth / 100) <= 8",
        "length / width <= 8",
        "length / depth > 0",
        "share * length / width > 5",
        "steel * width > 100",
        "1000 * force / (stress * area) <= 1",
        "(100 * length + depth) * depth > 5",
        "max(x, 1, 7) > 1.7",
        "clamp(x,0,1) > 0",
        "max(0,2*x) > 0",
        "max(x, 1.5,2) > 0",
        "x in [1, 2, 3]",
        "x in [1,2,3]",
        "max(x,1) > min(x, 2)",
        "max(x / 2,1) > clamp(x, 0,1)",
    ],
)
def test_a_sound_formula_does_not_warn(folder, formula):
    assert warnings_of(folder, formula) == []


@pytest.mark.parametrize("formula", ["max(x, 1,7) > 2", "max(x,1,7) > 2", "min(x * 1,7 * x, 2) > 2", "x in [1,7]"])
def test_a_comma_that_may_be_a_decimal_mark_warns(folder, formula):
    (warning,) = warnings_of(folder, formula)
    assert "Write 1.7 for one, or '1, 7' for two." in warning.message


@pytest.mark.parametrize(
    ("written", "warns"), [("[1,5, 2,5]", True), ("[1,5]", True), ("[1, 5]", False), ("[1.5,2]", False)]
)
def test_so_does_one_in_a_list_and_the_record_replays(folder, written, warns):
    rules = f"t.own: {{title: A, type: list, value: {written}}}\nt.sum: {{title: B, formula: sum(spans)}}"
    library = normverk.load(folder.rules(rules, f"spans: {{title: S, type: list, default: {written}}}").root)
    run = normverk.run_case({"code": "demo", "results": ["t.own", "t.sum"]}, library=library)
    assert ["Write 1.5 for one" in each.message for each in run.warnings] == [True, True] * warns
    assert normverk.replay(json.loads(json.dumps(run.record)), library=library).passed


@pytest.mark.parametrize(
    ("body", "faults", "notes"),
    [
        ("type: list, value: [1,2,3]", 0, 0),
        ("type: list, value: [20,30,20]", 0, 0),
        ("type: list, value: [1,2,3, 4,5]", 0, 0),
        ("type: list, value: [20,5]", 0, 1),
        ("type: list, value: [20,5,30,5]", 0, 1),
        ("type: list, value: [20,5, 30,5]", 1, 0),
        ("type: list, value: [20.5, 30,5]", 1, 0),
        ('formula: "max(x,1)"', 0, 0),
        ('formula: "max(x,1,7) + min(x, 2)"', 0, 1),
        ('formula: "max(x, 1,7)"', 1, 0),
    ],
)
def test_only_a_comma_unlike_its_neighbours_fails_the_check(folder, body, faults, notes):
    library = normverk.load(folder.rules(f"t.a: {{title: A, {body}}}", INPUTS).root)
    report = library.check("demo")
    assert len(report.faults) == faults
    assert sum("read as two numbers" in note.message for note in report.notes) == notes
    assert len(library.code("demo").evaluate("t.a").warnings) == faults + notes


@pytest.mark.parametrize(
    ("formula", "advice"),
    [
        ("=a*b", "Leave out the leading =."),
        ("IF(a > 1, 2, 3)", "a if condition else b"),
        ("if(a > 1, 2, 3)", "a if condition else b"),
        ("2 * HVIS(a > 1; 2; 3)", "a if condition else b"),
        ("max(a; b)", "max(a, b)"),
        ("MAX(a, b)", "write max()"),
        ("POWER(a, 2)", "a ** b"),
        ("a^2", "**"),
        ("a <> b", "!="),
        ("a = b", "=="),
        ("1,5 * a", "takes a point"),
        ("sqrt(1,5 * a)", "takes a point"),
        ("max(a, 1,05)", "takes a point"),
        ("2(a + b)", "product with *"),
        ("15% * a", "0.15"),
    ],
)
def test_a_spreadsheet_habit_gets_the_right_spelling(formula, advice):
    with pytest.raises(InvalidRules) as raised:
        parse(formula)
    assert advice in raised.value.message


def test_what_is_right_in_a_faulty_formula_gets_no_advice():
    with pytest.raises(InvalidRules) as raised:
        parse("t.a(x=1) if (a == ';') and (b) else")
    assert raised.value.message.endswith("invalid syntax.")
