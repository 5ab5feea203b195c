"""The binding names, clauses and values in acceptance/, computed apart from the engine."""

from pathlib import Path

import pytest
import yaml

import normverk

FILES = {
    path.stem: yaml.safe_load(path.read_text(encoding="utf-8"))
    for path in sorted((Path(__file__).parent / "acceptance").glob("*.yaml"))
}
CASES = [
    pytest.param(code, case, id=f"{code}-{case['rule']}-{position}")
    for code, file in FILES.items()
    for position, case in enumerate(file["cases"])
]


@pytest.mark.parametrize(("code", "case"), CASES)
def test_case(library, code, case):
    held = library.code(code, edition=case.get("edition"))
    if "error" in case:
        with pytest.raises(normverk.NormverkError) as raised:
            held.evaluate(case["rule"], case["given"])
        assert raised.value.kind == case["error"]
        return
    result = held.evaluate(case["rule"], case["given"])
    expected = case["expect"]
    assert result.value == (expected if isinstance(expected, str) else pytest.approx(expected, rel=1e-6))
    assert result.unit == case.get("unit", "")


@pytest.mark.parametrize("code", FILES)
def test_every_clause_and_input_is_held(library, code):
    held = library.code(code)
    summaries = {clause["clause"]: clause["summary"] for clause in held.listing()["clauses"]}
    assert [clause for clause in FILES[code]["clauses"] if not summaries.get(clause)] == []
    assert set(FILES[code]["inputs"]) <= set(held.selection.book.inputs)


@pytest.mark.parametrize("code", normverk.load().codes())
def test_every_computed_rule_has_an_example(library, code):
    rules = [rule for book in library.code(code).history.books for rule in book.rules.values() if rule.held]
    computed = [
        rule for rule in rules if any(case.when or case.body.kind in {"formula", "lookup"} for case in rule.cases)
    ]
    assert sorted({rule.name for rule in computed if not rule.data.get("examples")}) == []
