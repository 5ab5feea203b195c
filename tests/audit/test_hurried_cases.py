"""What an engineer in a hurry types in a case of format 2."""

import pytest

import normverk
from normverk.errors import InvalidInput, NormverkError


def case(formulas, **more):
    return normverk.run_case({"format": 2, "code": "sou1961", "formulas": formulas, **more})


def beam(spans, uniform="10 kN/m", **more):
    return {"b": {"beam": {"spans": spans, "loads": [{"name": "G", "kind": "permanent", "uniform": uniform}], **more}}}


def doubts(run):
    return [each.message for each in run.warnings if each.kind == "doubtful"]


@pytest.mark.parametrize(
    ("typed", "value"),
    [("L", 6), ("L > 5 m", True), ("building.imposed_load", 200), ("office", "office"), ({"value": "L"}, "L")],
)
def test_a_bare_name_or_comparison_is_a_formula_and_a_word_is_text(typed, value):
    assert case({"L": "6 m", "x": typed}, inputs={"use": "office"}, results=["x"])["x"].value == value


@pytest.mark.parametrize("typed", ["L^2", "L x 2", "L % 4", "use", "building.imposed", "atan(1) * 180 / pi"])
def test_a_mistyped_formula_is_refused(typed):
    with pytest.raises(NormverkError):
        case({"L": "6 m", "x": typed}, results=["x"])


def test_an_item_of_a_list_may_be_arithmetic(tmp_path):
    inputs = {"building_type": "office", "storey_loads": ["2 * F", "F", {"formula": "F + 1 tf"}, "500 kgf"]}
    run = case(
        {"F": "3 tf", "both": ["F / 2", "2 tf"]}, inputs=inputs, results=["building.reduced_column_load", "both"]
    )
    assert run["building.reduced_column_load"].value == pytest.approx(6000)  # the heaviest, as 13.5 / 3 is less
    assert run["both"].value == (1.5, 2)
    assert "storey_loads[3]" in run.sheet()
    assert normverk.replay(run.write(tmp_path / "out")[-1]).passed


def test_an_item_that_replaces_a_list_drops_its_arithmetic():
    inputs = {"building_type": "office", "storey_loads": ["2 * F"]}
    items = {"A": {}, "B": {"inputs": {"storey_loads": [100]}}}
    run = case({"F": "3 tf"}, inputs=inputs, items=items, results=["building.reduced_column_load"])
    assert [step["item"] for step in run.answer["trace"] if step["name"] == "storey_loads[1]"] == ["A"]


def test_a_request_takes_a_formula():
    run = case({"L": "3000 mm"}, analyses=beam([{"formula": "2 * L"}], {"formula": "4 kN/m^2 * L"}))
    assert run["b.moment_max"].value == pytest.approx(12 * 6**2 / 8)


@pytest.mark.parametrize(
    ("n", "analyses", "unit"),
    [
        (3, beam([{"from": "n"}]), "m"),
        ([3, 4.5], beam({"from": "n"}), "m"),
        (2.5, beam([6], {"from": "n"}), "kN/m"),
        (
            3,
            {
                "c": {
                    "combine": {
                        "set": "ordinary",
                        "actions": [{"name": "G", "kind": "permanent", "N [kN]": {"from": "n"}}],
                    }
                }
            },
            "kN",
        ),
    ],
)
def test_a_pure_number_is_not_given_a_unit_by_a_request(n, analyses, unit):
    with pytest.raises(InvalidInput, match=f"in {unit} is wanted here, but n has no unit"):
        case({"n": n}, analyses=analyses)


def test_a_pure_number_goes_where_one_is_wanted_and_zero_anywhere():
    analyses = beam([4], girders=[-1, 1], girder={"from": "n"}, overhangs=[{"from": "none"}, 0])
    assert case({"n": 2, "none": 0}, analyses=analyses)["b.moment_max"].value == pytest.approx(20)


def test_format_1_is_warned_of_a_pure_number_that_got_a_unit():
    def combine(**effect):
        return {"combine": {"set": "ordinary", "actions": [{"name": "G", "kind": "permanent", **effect}]}}

    analyses = {"a": combine(N=3), "c": combine(**{"N [kN]": {"from": "a.N_max"}})}
    run = normverk.run_case({"code": "sou1961", "analyses": analyses})
    assert "a.N_max has no unit, and is taken to be in kN." in [each.message for each in run.warnings]


@pytest.mark.parametrize(
    ("check", "warns"),
    [
        ("b.moment_min <= 40 kN*m", True),
        ("b.moment_min <= capacity", True),
        ("1.5 + b.moment_min / capacity", True),
        ("b.moment_min <= 50 kN*m", False),
        ("abs(b.moment_min) <= 50 kN*m", False),
        ("b.moment_min >= hogging", False),
        ("cold <= 5 degC", False),
    ],
)
def test_a_check_that_passes_by_a_sign_alone_says_so(check, warns):
    own = {"capacity": "40 kN*m", "hogging": "-50 kN*m", "cold": "-20 degC", "ok": {"formula": check, "check": True}}
    run = case(own, analyses=beam([6, 6]))  # over the support, -10 * 6^2 / 8 = -45
    assert run.passed
    assert any("only because b.moment_min is negative (-45 kN*m)" in each for each in doubts(run)) is warns
    assert bool(doubts(run)) is warns


def test_a_negative_ratio_does_not_slip_under_its_limit():
    run = case({"M": "-45 kN*m", "ratio": "M / 40 kN*m", "ok": {"formula": "ratio <= 1", "check": True}})
    assert "only because ratio is negative (-1.125)" in doubts(run)[0]


def test_an_own_value_may_have_the_name_of_an_analysis():
    assert case({"b": "4 m"}, analyses=beam([{"from": "b"}]))["b.moment_max"].value == pytest.approx(20)


def test_a_slope_is_not_taken_for_degrees():
    with pytest.raises(InvalidInput, match=r"Write atan\(3/4\)"):
        case({}, code="vvfs2004", inputs={"roof_pitch": "3/4"}, results=["snow.shape_factor"])
