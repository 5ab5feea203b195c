"""Folders in format 1, written before the bundled codes gained rules, limits, choices and neighbours."""

from pathlib import Path

import pytest

import normverk

AMENDMENTS = Path(__file__).parents[1] / "frozen" / "amendments-1"
OWN_DEFLECTION = """
    inputs:
      deflection: {title: Deflection, unit: m}
    clauses:
      - clause: "99"
        title: Own
        summary: An own clause.
        rules:
          deflection.utilisation: {title: Twice the deflection, unit: m, formula: 2 * deflection}
"""


@pytest.mark.parametrize("amendment", sorted(AMENDMENTS.iterdir()), ids=lambda path: path.name)
def test_a_clause_that_the_first_release_copied_still_loads(amendment):
    (code,) = (amendment / "rules").iterdir()
    assert normverk.load(amendment).code(code.name).edition == "2030-1"


def test_a_later_limit_is_a_note_and_a_warning():
    library = normverk.load(AMENDMENTS / "hb184-5.5.1")
    report = library.check("hb184")
    assert report.ok
    assert any("was corrected, and has the 'valid' limit" in note.message for note in report.notes)
    warnings = library.code("hb184").evaluate("ice.water_factor", {"water": "lake"}).warnings
    assert "doubtful" in {warning.kind for warning in warnings}


def test_an_input_declared_anew_keeps_a_later_choice(folder):
    text = "inputs:\n  ice_type: {title: Ice, type: choice, choices: [fresh, sea], default: fresh}\nclauses: []\n"
    folder.edition("x", 2030, text, code="hb184", extra="amends: 2001-1")
    run = normverk.run_case(
        {
            "format": 1,
            "title": "T",
            "code": "hb184",
            "inputs": {"ice.thickness": 0.5},
            "results": ["ice.pile_uplift_coefficient"],
        },
        library=normverk.load(folder.root),
    )
    found = normverk.replay(run.record, library=normverk.load(folder.root))
    assert (found.intact, found.recomputes, found.same_today) == (True, True, True)


@pytest.mark.parametrize("category", ["braking", "horizontal_traffic"])
def test_a_choice_that_was_split_off_takes_the_users_value_for_the_whole(folder, category):
    folder.code(extra="extends: eurocode")
    folder.rules("""actions.psi_0: {title: Psi, formula: "0.5 if action_category == 'gr2' else 0.1"}""")
    assert folder.load().evaluate("actions.psi_0", {"action_category": category}).value == 0.5
    rows = [
        {"name": "heat", "kind": "variable", "category": "thermal", "M": 100},
        {"name": "braking", "kind": "variable", "category": category, "M": 10},
    ]
    case = {"code": "demo", "analyses": {"sls": {"combine": {"set": "characteristic", "actions": rows}}}}
    library = normverk.load(folder.root)
    record = normverk.run_case(case, library=library).record
    assert record["results"]["sls.M_max"]["value"] == 100 + 0.5 * 10
    assert normverk.replay(record, library=library).passed


def test_an_edition_keeps_names_that_the_bundled_code_took_later(folder):
    folder.edition("x", 2030, OWN_DEFLECTION, code="b6", extra="amends: '1976'")
    result = folder.load("b6").evaluate("deflection.utilisation", {"deflection": 3})
    assert result.value == 6
    assert "doubtful" not in {warning.kind for warning in result.warnings}


def test_a_later_rule_never_reads_an_input_in_another_unit(folder):
    folder.code(extra="extends: b6")
    folder.edition("1", 2030, OWN_DEFLECTION.replace("deflection.utilisation", "own.twice"))
    assert folder.load().evaluate("own.twice", {"deflection": 3}).value == 6
    with pytest.raises(normverk.NotInForce, match="another deflection"):
        folder.load().evaluate("deflection.utilisation", {"deflection": 3, "deflection_limit": 20})


def test_an_own_code_hides_one_that_was_bundled_later(folder):
    folder.code("n400")
    folder.edition("2022", 2022, OWN_DEFLECTION, code="n400")
    assert folder.load("n400").evaluate("deflection.utilisation", {"deflection": 3}).value == 6


def test_an_earlier_copy_of_a_bundled_code_yaml_is_passed_over(folder, library):
    code = library.catalogue.history("b6").code
    folder.write("rules/b6/code.yaml", f"format: 1\nid: b6\ntitle: {code.title!r}\nissuer: {code.issuer!r}\n")
    folder.edition("x", 2030, OWN_DEFLECTION, code="b6", extra="amends: '1976'")
    assert folder.load("b6").edition == "x"


def test_what_a_bundled_code_lists_as_added_later_exists(library):
    for code in library.codes():
        book = library.catalogue.history(code).books[-1]
        added = book.code.added_later
        assert set(added.rules) <= book.rules.keys()
        assert all(book.rules[name].valid for name in added.limits)
        assert all(set(choices) <= book.inputs[name].choices.keys() for name, choices in added.choices)
