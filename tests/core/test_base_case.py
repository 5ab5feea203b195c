import pickle
import textwrap

import pytest

import normverk
from normverk.evaluation import calculation
from normverk.evaluation.base_case import NO_BASE_CASES


def answer(code, rule, given):
    try:
        return code.evaluate(rule, given).to_dict()
    except normverk.NormverkError as error:
        return error.to_dict()


@pytest.mark.parametrize("code_id", normverk.load().codes())
def test_copied_work_changes_no_answer(library, monkeypatch, code_id):
    code = library.code(code_id)
    rules = [rule for rule in code.selection.book.rules.values() if not rule.procedure]
    asked = [(rule.name, each.get("given", {})) for rule in rules for each in [{}, *rule.data.get("examples", ())]]
    with_copies = [answer(code, *each) for each in asked]
    monkeypatch.setattr(calculation, "base_cases", lambda book: NO_BASE_CASES)
    assert with_copies == [answer(code, *each) for each in asked]


def test_a_condition_on_a_default_is_asked_again_once_the_input_is_given(folder):
    rules = """
    t.factor:
      title: Factor
      valid: [{when: x < 10, reason: Too large.}]
      cautions: [{when: x > 5, kind: range, message: Large.}]
      cases: [{when: x > 2, then: 3 * y}, {when: otherwise, then: y}]
    """
    code = folder.rules(textwrap.dedent(rules), "x: {title: X, default: 1}\ny: {title: Y}").load()
    answers = [code.evaluate("t.factor", {"y": 2} | given) for given in ({}, {"x": 6}, {})]
    assert [(each.value, [warning.kind for warning in each.warnings]) for each in answers] == [
        (2, []),
        (6, ["range"]),
        (2, []),
    ]
    assert [(step.name, step.kind) for step in answers[2].trace] == [
        ("x", "default"),
        ("y", "input"),
        ("t.factor", "rule"),
    ]
    with pytest.raises(normverk.OutOfRange, match="Too large"):
        code.evaluate("t.factor", {"y": 2, "x": 10})


def test_a_pickled_result_keeps_its_trace_and_can_be_asked_more(folder):
    rules = "t.half: {title: Half, formula: x / 2}\nt.sum: {title: Sum, formula: t.half + y}"
    code = folder.rules(rules, "x: {title: X, default: 3}\ny: {title: Y}").load()
    copy = pickle.loads(pickle.dumps(code.evaluate("t.half", {"y": 2})))
    assert [step.value for step in copy.trace] == [3, 1.5]
    assert copy.calculation.evaluate("t.sum").value == 3.5
