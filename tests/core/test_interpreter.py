"""What holds for every rule: its bounds, its verdict, its digest, and the library that it runs on."""

import dataclasses
from concurrent.futures import ThreadPoolExecutor

import pandas as pd
import pytest
from simpleeval import SimpleEval

import normverk
from normverk.library.meaning import meaning_digest
from normverk.model import Rule

SHEAR = """
shear.capacity: {title: Capacity, above: 0, max: 200, formula: 100 + 0.15 * x}
shear.utilisation: {title: Utilisation, check: true, formula: 50 / shear.capacity}
shear.unbounded: {title: Utilisation, check: true, formula: 50 / (100 + 0.15 * x)}
"""
FLAGS = "x: {title: X}\na: {title: A, type: boolean}\nb: {title: B, type: boolean}"


def test_bounds_hold_for_a_computed_value(folder):
    code = folder.rules(SHEAR, FLAGS).load()
    with pytest.raises(
        normverk.OutOfRange, match="comes to -200 for these inputs, but must be at most 200 and above 0"
    ):
        code.evaluate("shear.utilisation", {"x": -2000})
    found = code.evaluate_frame("shear.utilisation", pd.DataFrame({"x": [-2000, 0, 100 / 0.15, 700]}))
    assert found["shear.utilisation"].fillna(9).tolist() == pytest.approx([9, 0.5, 0.25, 9])


def test_a_negative_utilisation_fails_and_says_why(folder, tmp_path):
    code = folder.rules(SHEAR, FLAGS).load()
    result = code.evaluate("shear.unbounded", {"x": -2000})
    assert (result.value, result.passed) == (-0.25, False)
    assert "is negative" in result.warnings[0].message
    (tmp_path / "rows.csv").write_text("x\n-2000\n0\n")
    assert not normverk.run_batch(code, "shear.unbounded", tmp_path / "rows.csv", tmp_path / "out.csv").passed
    assert pd.read_csv(tmp_path / "out.csv", sep=None, engine="python")["warnings"].notna().tolist() == [True, False]


@pytest.mark.parametrize(("word", "deciding"), [("or", True), ("and", False)])
def test_one_term_decides_whatever_another_lacks(folder, word, deciding):
    rules = f"t.r: {{title: R, type: boolean, formula: a {word} b}}\nt.s: {{title: S, formula: (1 if t.r else 2) * x}}"
    code = folder.rules(rules, FLAGS).load()
    assert code.evaluate("t.r", {"b": deciding}).value is deciding
    for rule, inputs, lacking in [("t.r", {"b": not deciding}, "a"), ("t.s", {"b": deciding}, "x")]:
        with pytest.raises(normverk.MissingInput) as raised:
            code.evaluate(rule, inputs)
        assert raised.value.names == (lacking,)
    rows = [{"b": deciding}, {"b": not deciding}, {"a": not deciding, "b": not deciding}, {"a": deciding}, {}]
    found = code.evaluate_frame("t.r", pd.DataFrame(rows))
    assert [None if pd.isna(each) else each for each in found["t.r"]] == [deciding, None, not deciding, deciding, None]


def test_a_bundled_rule_that_needs_no_length(library):
    assert library.code("hb184").evaluate("seismic.spatial_variation_required", {"discontinuous_ground": True}).value


def test_a_long_chain_of_conditions_that_lack_an_input_ends(folder):
    rules = [f"t.r{n}: {{title: R, type: boolean, formula: t.r{n + 1} or t.r{n + 1}}}" for n in range(30)]
    code = folder.rules("\n".join([*rules, "t.r30: {title: R, type: boolean, formula: a}"]), FLAGS).load()
    with pytest.raises(normverk.MissingInput):
        code.evaluate("t.r0")
    assert code.evaluate_frame("t.r0", pd.DataFrame({"a": [True, None]}))["error"].notna().tolist() == [False, True]


def test_the_longest_chain_of_rules_is_answered(folder):
    rules = [f"t.r{n}: {{title: R, formula: 2 * t.r{n + 1} / 2 + 1}}" for n in range(59)]
    code = folder.rules("\n".join([*rules, "t.r59: {title: R, formula: x}"]), FLAGS).load()
    assert code.evaluate("t.r0", {"x": 1}).value == 60
    assert code.evaluate_frame("t.r0", pd.DataFrame({"x": [1, 2]}))["t.r0"].tolist() == [60, 61]


def test_a_caution_may_name_its_own_rule_but_not_call_it(folder):
    rule = "t.r: {title: R, formula: 2 * x, cautions: [{when: '%s < 5', kind: minimum, message: Too low.}]}"
    code = folder.rules(rule % "a and t.r", FLAGS).load()
    assert [len(code.evaluate("t.r", {"x": x, "a": True}).warnings) for x in (2, 3)] == [1, 0]
    assert [step.name for step in code.evaluate("t.r", {"x": 2, "a": True}).trace] == ["x", "a", "t.r"]
    found = code.evaluate_frame("t.r", pd.DataFrame({"x": [2, 3, 3], "a": [True, True, None]}))
    assert (found["t.r"].tolist(), found["warnings"].notna().tolist()) == ([4, 6, 6], [True, False, False])
    with pytest.raises(normverk.InvalidRules, match="cycle"):
        folder.rules(rule % "t.r(x=1)", FLAGS).load()


def test_a_field_that_is_added_counts_in_the_digest_once_it_is_set(library):
    @dataclasses.dataclass(frozen=True, eq=False)
    class Extended(Rule):
        factor: float = 1.0

    rule = library.code("hb184").selection.book.rules["ice.thickness"]
    fields = {each.name: getattr(rule, each.name) for each in dataclasses.fields(rule)}
    assert meaning_digest(Extended(**fields)) == meaning_digest(rule) != meaning_digest(Extended(**fields, factor=2.0))


@pytest.mark.parametrize("part", ["__init__", "eval", "_eval_name", "_eval_binop", "_eval_unaryop", "_eval_compare"])
@pytest.mark.parametrize("in_columns", [False, True])
def test_formulas_run_on_simpleeval(folder, monkeypatch, part, in_columns):
    code = folder.rules("t.r: {title: R, formula: '-x * sqrt(4) if x > 1 else 0'}", FLAGS).load()
    calls, stock = [], getattr(SimpleEval, part)

    def counted(*arguments, **options):
        calls.append(part)
        return stock(*arguments, **options)

    def evaluate():
        if in_columns:
            return code.evaluate_frame("t.r", pd.DataFrame({"x": [3, 0]}))["t.r"][0]
        return code.evaluate("t.r", {"x": 3}).value

    monkeypatch.setattr(SimpleEval, part, counted)
    with ThreadPoolExecutor(1) as fresh_thread:  # which makes runners of its own
        assert fresh_thread.submit(evaluate).result() == -6
    assert calls


@pytest.mark.parametrize(
    ("other", "expected"),
    [
        ("then: 7", [7, 7, 7, 7]),
        ("then: 2", [7, 2, 2, 7]),
        ("then: 4 / (x + 1)", [7, 4, None, 7]),
        ("refuse: Too small.", [7, None, None, 7]),
    ],
)
def test_a_bare_number_takes_only_the_rows_of_its_case(folder, other, expected):
    rule = f"t.r: {{title: R, cases: [{{when: x > 1, then: 7}}, {{when: otherwise, {other}}}]}}"
    found = folder.rules(rule, FLAGS).load().evaluate_frame("t.r", pd.DataFrame({"x": [2, 0, -1, 3]}))
    assert [None if pd.isna(each) else each for each in found["t.r"]] == expected
    assert found["error"].notna().tolist() == [each is None for each in expected]
