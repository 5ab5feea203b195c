import math
from xml.etree import ElementTree

import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st

from normverk.document import mathml
from normverk.document.checker import figures_needed

VALUES = {"a": 2.5, "b": -3.0, "a_rather_long_name_of_an_input": 0.75, "topic.tiny": 2e-7, "topic.debt": -4e13}
SYMBOLS = {"a": "σ_k", "topic.tiny": "ε"}
SIGNS = {"·": "*", "−": "-", "≤": "<=", "≥": ">=", "=": "==", "≠": "!=", "^": "**", "⌊": "floor(", "⌋": ")"}
NAMES = {"σk": "a", "ε": "topic.tiny"}
FUNCTIONS = {"sqrt": math.sqrt, "cbrt": math.cbrt, "floor": math.floor, "pi": math.pi, "π": math.pi}


def as_read(node):
    """What a reader sees, as Python. Only visible brackets, bars, roots and raised text group anything."""
    if node.tag == "msub":
        return NAMES["".join(node.itertext())]
    parts = [as_read(child) for child in node]
    shapes = {"mfrac": "(({})/({}))", "msup": "{}**({})", "msqrt": "sqrt({})", "mroot": "cbrt({})"}
    if node.tag in shapes:
        # Raising a fraction or a root without brackets would not show what is raised.
        assert node.tag != "msup" or node[0][-1].tag not in {"mfrac", "msup", "msqrt", "mroot"}
        return shapes[node.tag].format(*parts)
    if node.text == "|":
        return "abs(" if node.get("form") == "prefix" else ")"
    if node.tag == "mn":
        return repr(float(node.text.replace("−", "-")))
    return SIGNS.get(node.text) or NAMES.get(node.text) or node.text or " ".join(parts)


def value_of(text):
    names = {name.replace(".", "_"): value for name, value in VALUES.items()}
    return eval(text.replace("topic.", "topic_"), FUNCTIONS | names)


def read_back(markup):
    return value_of(as_read(ElementTree.fromstring(f"<p>{str(markup).replace('<wbr>', '')}</p>")).strip())


def compound(terms):
    def shaped(template, *parts):
        return st.builds(template.format, *parts)

    comparison = shaped("({}) {} ({})", terms, st.sampled_from(["<", "<=", ">", ">=", "==", "!="]), terms)
    condition = st.one_of(
        comparison,
        shaped("not ({})", comparison),
        shaped("(({}) or ({})) and ({})", comparison, comparison, comparison),
    )
    arithmetic = shaped("({}) {} ({})", terms, st.sampled_from(["+", "-", "*", "/", "/", "**"]), terms)
    return st.one_of(
        arithmetic,
        arithmetic.map(lambda text: f"({text}) ** 2.0"),
        shaped("{}({})", st.sampled_from(["-", "abs", "sqrt", "cbrt"]), terms),
        shaped("{}({}, {})", st.sampled_from(["min", "max"]), terms, terms),
        shaped("({}) if ({}) else ({})", terms, condition, terms),
    )


FORMULAS = st.recursive(st.sampled_from([*VALUES, "2.0", "0.5", "3.0", "5e-05", "pi"]), compound, max_leaves=12)


@settings(max_examples=300)
@given(FORMULAS)
def test_the_printed_form_has_the_same_value(text):
    try:
        expected = value_of(text)
    except (ArithmeticError, ValueError, TypeError):
        expected = None
    assume(isinstance(expected, float) and math.isfinite(expected))
    # 2·10⁻⁷ differs from 2e-7 in the last digit, which an exact comparison in the formula would notice.
    assume(not any(sign in text for sign in "<>=") or not any(name in text for name in ("topic.", "e-05")))
    for values in (None, VALUES):
        assert read_back(mathml.formula(text, SYMBOLS, values)) == pytest.approx(expected, rel=1e-6)


@pytest.mark.parametrize(
    "shape", ["2.0 / ({0})", "({0}) / ({0}) ** 2.0", "sqrt({0})", "a - ({0})", "1.5 ** ({0})", "abs({0}) * -({0})"]
)
def test_a_long_formula_breaks_into_narrow_pieces_and_keeps_its_brackets(shape):
    text = shape.format(" + ".join(["a_rather_long_name_of_an_input / a * 3.0"] * 6))
    assert max(piece.width for piece in mathml.formula_pieces(text)) < 36
    assert read_back(mathml.formula(text)) == pytest.approx(value_of(text))


def test_a_negative_number_keeps_its_brackets():
    assert read_back(mathml.formula("b ** 2 - b", values=VALUES)) == 12


def test_two_names_with_one_symbol_are_told_apart():
    shown = mathml.formula("x.one + x.two", {"x.one": "I_1", "x.two": "I_1"})
    assert "x.one" in shown
    assert "x.two" in shown


@pytest.mark.parametrize(
    ("formula", "values", "check", "figures"),
    [
        ("a * b", {"a": 1.23456, "b": 2.0}, False, 4),
        ("a - b", {"a": 1000.4, "b": 1000.1}, False, 5),
        ("a <= 1", {"a": 1.00004}, False, 6),
        ("a / b", {"a": 100.004, "b": 100.0}, True, 6),
    ],
)
def test_the_numbers_shown_lead_to_the_result_shown(formula, values, check, figures):
    assert figures_needed(formula, values, check) == figures
