import pytest

import normverk
from normverk.evaluation import calculation
from normverk.evaluation.scope import BaseCases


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
    monkeypatch.setattr(calculation, "base_cases", lambda book: BaseCases())
    assert with_copies == [answer(code, *each) for each in asked]
