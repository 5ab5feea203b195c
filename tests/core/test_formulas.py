import math

import pandas as pd
import pytest
from hypothesis import given
from hypothesis import strategies as st

import normverk
from normverk.evaluation.scope import Scope
from normverk.formulas.inference import Inference
from normverk.formulas.printing import canonical, printed
from normverk.formulas.sorts import PURE
from normverk.formulas.syntax import parse

INPUTS = "x: {title: X}\ny: {title: Y}\nspans: {title: Spans, type: list}\nkind: {title: Kind, choices: [a, b]}"


def evaluate(folder, formula, type="number", **inputs):
    rules = f"t.r:\n  title: R\n  type: {type}\n  formula: {formula!r}".replace("\\n", "\n\n    ")
    return folder.rules(rules, INPUTS).load().evaluate("t.r", inputs).value


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        ("5e6 ** 0.5", 2236.0679775),
        ("-2 ** 2", -4),
        ("2 ** 3 ** 2", 512),
        ("7 / 2", 3.5),
        ("floor(0.6 / 0.2)", 3),
        ("ceil(0.1 * 3 / 0.1)", 3),
        ("clamp(9, 1, 4) + cbrt(-8) + ln(exp(2)) + log10(1000)", 7),
        ("sin(30) + cos(60) + tan(45) + cos(90)", 2),
        ("ramp(15, 10, 100, 20, 0) + ramp(5, 10, 1, 20, 2) + ramp(25, 10, 1, 20, 2)", 53),
        ("sum(spans) + count(spans) + max(spans) + mean(spans) + item(spans, 1)", 60 + 4 + 30 + 15 + 10),
        ("lowest_mean(spans, 2)", 10),
        ("1 if 0.6 / 0.2 >= 3 else 0", 1),
        ("1 if 1 < 2 < 2 else 0", 0),
        ("1 if given(spans) and not given(x) else 0", 1),
        ("1 if count(spans) in [2, 4] else 0", 1),
        ("2 if true or x > 0 else y", 2),
    ],
)
def test_value(folder, formula, expected):
    assert evaluate(folder, formula, spans=[10, 30, 15, 5]) == pytest.approx(expected)


@pytest.mark.parametrize(
    ("formula", "cause"),
    [
        ("3^2", "**"),
        ("1\n2", "not one expression"),
        ("x = 3", "not one expression"),
        ("rand()", "no function rand"),
        ("x.real.imag", "not allowed"),
        ("x.__class__", "not allowed"),
        ("__import__('os')", "no function"),
        ("(1).real", "not allowed"),
        ("[1, 2][0]", "not allowed"),
        ("1,5 * x", "takes a point"),
        ("1j", "not allowed"),
        ("x # half", "'#'"),
        ("'a' * 3", "is text"),
        ("x + (y > 1)", "yes/no"),
        ("1 if x else 2", "yes/no is needed"),
        ("1 if kind == 'c' else 2", "not a value"),
        ("sqrt(1, 2)", "argument"),
        ("xx + 1", "no input or rule xx"),
    ],
)
def test_refused_at_load(folder, formula, cause):
    with pytest.raises(normverk.InvalidRules, match=r"rules\.yaml:9") as raised:
        evaluate(folder, formula)
    assert cause in str(raised.value)


@pytest.mark.parametrize(
    "formula", ["9 ** 9 ** 9", "x ** 1e9", "(" * 500 + "1" + ")" * 500, "-" * 100 + "1", "1+" * 2000 + "1", "1e999"]
)
def test_limits(folder, formula):
    with pytest.raises(normverk.LimitExceeded):
        evaluate(folder, formula, x=1)


@pytest.mark.parametrize(
    "formula",
    ["sqrt(x)", "x ** 0.5", "1 / (x + 1)", "ln(x + 1)", "exp(-1000 * x)", "tan(90)", "min(1e307 * 1e9 * x, 5)"],
)
def test_result_is_finite_and_real_or_an_error(folder, formula):
    with pytest.raises(normverk.OutOfRange, match="no finite real value"):
        evaluate(folder, formula, x=-1)


def test_a_rule_can_be_called_with_other_inputs_and_rules(folder):
    code = folder.rules(
        """
        t.base: {title: B, formula: 2 * x}
        t.more: {title: M, formula: t.base + 1}
        t.all: {title: A, formula: t.more + t.more(x=10) + t.more(t.base=100)}
        """,
        "x: {title: X, min: 0}",
    ).load()
    result = code.evaluate("t.all", {"x": 1})
    assert (result.value, result.warnings) == (3 + 21 + 101, [])
    assert [step.context for step in result.trace if step.name == "t.more"] == [{}, {"x": 10}, {"t.base": 100}]


def test_rule_calls_cannot_multiply_without_bound(folder):
    rules = "t.r0: {title: R, formula: x}\n"
    rules += "".join(f"t.r{n + 1}: {{title: R, formula: t.r{n}(x=x + 1) + t.r{n}(x=x + 2)}}\n" for n in range(40))
    with pytest.raises(normverk.LimitExceeded):
        folder.rules(rules, "x: {title: X}").load().evaluate("t.r40", {"x": 1})


ARITHMETIC = st.recursive(
    st.sampled_from(["x", "y", "2", "0.5", "3", "0"]),
    lambda inner: st.one_of(
        st.builds("({} {} {})".format, inner, st.sampled_from(["+", "-", "*", "/", "**"]), inner),
        st.builds("(-{})".format, inner),
        st.builds("{}({})".format, st.sampled_from(["sqrt", "abs", "exp"]), inner),
        st.builds("({} if {} < {} else {})".format, inner, inner, inner, inner),
    ),
    max_leaves=10,
)


def run(library, formula):
    book = library.code("hb184").selection.book
    scope = Scope(book, {"x": -1.5, "y": 4.0})
    scope.rule = book.rules["ice.thickness"]
    try:
        return scope.run(formula)
    except normverk.OutOfRange:
        return None


@given(ARITHMETIC)
def test_random_formulas_agree_with_python_and_with_their_printed_forms(library, formula):
    value = run(library, formula)
    if value is not None:
        names = {"x": -1.5, "y": 4.0, "sqrt": math.sqrt, "exp": math.exp}
        assert value == pytest.approx(eval(formula, names), rel=1e-9)
    assert run(library, canonical(formula)) == value
    assert run(library, printed(parse(formula).tree, {"x": -1.5, "y": 4.0})) == value


TOKENS = [*"x()[],.+-*/<=' \n", "**", "if", "else", "min", "not", "in", "1", "0", "1e308", "given", "lambda", ":"]


@given(st.one_of(st.text(max_size=30), st.lists(st.sampled_from(TOKENS), max_size=12).map(" ".join)))
def test_any_text_gives_a_finite_value_or_a_normverk_error(library, text):
    try:
        Inference(lambda name: PURE).require(text, PURE, "a number")
    except normverk.NormverkError:
        return
    if set(parse(text).names) <= {"x", "y"}:
        value = run(library, text)
        assert value is None or math.isfinite(value)


def test_round_takes_halves_away_from_zero_alone_and_in_a_column(folder):
    cases = {"0": {2.5: 3, -2.5: -3, 0.49: 0}, "2": {2.675: 2.68, 1.005: 1.01, -0.125: -0.13}, "-1": {25: 30, 14.9: 10}}
    rules = "\n".join(f"t.r{n}: {{title: R, formula: 'round(x, {decimals})'}}" for n, decimals in enumerate(cases))
    code = folder.rules(rules + "\nt.whole: {title: R, formula: round(x)}", "x: {title: X}").load()
    for rule, expected in zip(["t.r0", "t.r1", "t.r2", "t.whole"], [*cases.values(), cases["0"]], strict=True):
        assert {x: code.evaluate(rule, {"x": x}).value for x in expected} == expected
        assert code.evaluate_frame(rule, pd.DataFrame({"x": list(expected)}))[rule].tolist() == list(expected.values())
