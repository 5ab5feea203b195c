"""Chapter 5, with expected values worked out from the report's text."""

import pytest

import normverk


@pytest.fixture(scope="module")
def code(library):
    return library.code("heavy-industry")


def variable(name, category, moment, usual=None):
    return {"name": name, "kind": "variable", "category": category, "M": moment, "psi_0": usual}


FLOOR = {"name": "Floor", "kind": "permanent", "M": 100}
ACTIONS = [
    FLOOR,
    variable("q", "general", 50, 0.4),
    variable("P", "free_point_load", 80, 0.25),
    variable("Pipes", "pipe_rack", 10, 1),
    variable("Truck", "truck", 30, 0),
    {"name": "Roll", "kind": "accidental", "M": 200},
]


def largest(code, actions, name, inputs=None):
    return normverk.combine(code, actions, name, inputs).to_dict()["effects"]["M"]["max"]["value"]


@pytest.mark.parametrize(
    ("name", "expected"),
    [
        ("ultimate", 100 + 1.3 * (80 + 50) + 10),
        ("accidental", 100 + 200 + 0.4 * 50 + 0.25 * 80 + 10),
        ("serviceability", 100 + 50 + 10 + 30),
        ("long-term", 100 + 50 + 10),
    ],
)
def test_combinations(code, name, expected):
    assert largest(code, ACTIONS, name) == pytest.approx(expected)


@pytest.mark.parametrize(
    ("category", "factor"), [("roll_on_prepared_supports", 1), ("marked_storage", 1.2), ("unmarked_storage", 1.3)]
)
def test_the_leading_factor_follows_the_source_of_the_load(code, category, factor):
    assert largest(code, [FLOOR, variable("Q", category, 50, 0.5)], "ultimate") == pytest.approx(100 + factor * 50)


def test_a_load_at_its_upper_limit_acts_like_a_permanent_one(code):
    actions = [variable("Tank", "upper_limit", 100), variable("q", "general", 50, 0.4)]
    assert largest(code, actions, "ultimate") == pytest.approx(100 + 1.3 * 50)


def test_a_usual_value_is_never_assumed(code):
    with pytest.raises(normverk.NormverkError, match="usual value"):
        largest(code, [variable("q", "general", 50), variable("Truck", "truck", 30)], "ultimate")


def test_accidental_loads_are_for_class_three(code):
    with pytest.raises(normverk.OutOfRange, match="Only safety class 3"):
        largest(code, ACTIONS, "accidental", {"safety_class": 2})
    assert largest(code, ACTIONS, "accidental", {"safety_class": 2, "accidental.design_required": True}) == 350


def test_nothing_is_binding(code):
    assert {rule.force for rule in code.selection.book.rules.values()} == {"advice", "information"}
    assert {clause["force"] for clause in code.listing()["clauses"]} == {"advice", "information"}
