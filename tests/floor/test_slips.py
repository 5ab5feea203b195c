"""A survey that is filled in carelessly does not pass in silence."""

import pytest

WHOLE_AREA = {"x": [0, 30], "y": [0, 24]}
LIFE = {"2.1b": {"service_life": 30}}


def messages(area):
    return " ".join(warning.message for warning in area["outcome"]["warnings"])


def test_a_free_moving_object_stays_free_where_it_has_a_place(hall):
    truck = {"point": 300, "x": [0, 30], "y": 3}
    # On the strip of slab, PL/4 = qL²/8 gives q = 2 × 300 / 3.
    assert hall({"2.4.1a": truck})["results"]["least_q"] == pytest.approx(200)
    assert hall({"2.4.1a": truck})["results"]["covered"] is False
    assert hall({"2.4.1a": truck | {"fixed": True}})["loads"][0]["role"] == "fixed"


def test_a_weight_that_is_spelt_out_keeps_its_question_open(hall):
    assert hall({"2.4.1a": "A forklift of five tonnes"})["open"] == ["2.4.1a"]


@pytest.mark.parametrize(
    ("answers", "area", "message"),
    [
        ({"2.2.3a": {"point": 80, "per_year": 0.1}} | LIFE, {}, "is no accident"),
        ({"2.2.3a": {"point": 80, "per_year": 12}}, {"safety_class": 2}, "is no accident"),
        ({"2.3.3a": {"area": 40} | WHOLE_AREA}, {}, "its place is the whole area"),
        ({"2.4.1a": {"point": 6, "mass": 6000}}, {}, "less than the weight of its mass"),
        ({"2.4.1a": {"point": 60}}, {"primary_spacing": 3, "secondary_spacing": 6}, "swapped"),
    ],
)
def test_a_slip_warns(hall, answers, area, message):
    assert message in messages(hall(answers, **area))


def test_the_same_answers_without_the_slips_do_not(hall):
    answers = {
        "2.2.3a": {"point": 80, "per_year": 0.01},
        "2.3.3a": {"area": 4, "fixed": False} | WHOLE_AREA,
        "2.4.1a": {"pair": 30, "apart": 1, "mass": 6000},
    }
    assert messages(hall(answers | LIFE)) == ""
