import pytest

import normverk
from normverk.document.html import fragment
from normverk.document.terminal import as_text
from normverk.procedures.floor import layout as floor

TRUCK = {"name": "Truck", "point": 120}
ROLL = {"name": "Roll", "line": 63, "length": 10}


@pytest.mark.parametrize(
    "answer",
    [
        None,
        "",
        "?",
        "-",
        "TBD",
        "yes",
        True,
        "Ask the supplier?",
        "Ask the supplier",
        "No idea",
        "Not yet known",
        "None so far",
        "To be confirmed",
        "Vet inte",
        "Yes, a big loader",
        "A loader of 300 kN",
        "30-tonne loader",
        "Pallets, 15 kN/m2",
        "point: 300",
        {"remark": "unknown"},
        {"name": "Loader", "remark": "Weight?"},
        {"name": "Loader", "mass": "30 t"},
        {"name": "Loader", "speed": 3, "remark": "300 kN"},
        {"name": "30 t loader", "per_year": 12},
        [],
        {},
        {"name": "Fan"},
        {"guess": True},
        [TRUCK, None],
        TRUCK | {"open": True},
    ],
)
def test_an_open_question_is_never_no_load(hall, answer):
    area = hall({"2.2.2d": answer, "2.4.1a": TRUCK})
    assert area["open"] == ["2.2.2d"]
    assert area["results"]["complete"] is False
    assert "covered" not in area["results"]
    assert area["outcome"]["warnings"][0].kind == "open"


@pytest.mark.parametrize(
    "answer", ["none", "None.", "no", "Nej", False, {"none": True}, "6-12/F-D", "2 fans on dampers"]
)
def test_none_and_remarks_close_a_question(hall, answer):
    area = hall({"2.2.2d": answer})
    assert (area["open"], area["loads"], area["results"]) == ([], [], {"complete": True})


@pytest.mark.parametrize(
    "answers",
    [
        {"2.1c": "Yes, as a store"},
        {"2.1c": True},
        {"2.2.1b": {"none": True, "remark": "The 260 kN are given above."}},
        {"2.2.2a": {"mass": 400, "frequency": 25}},
        {"2.2.2d": "A starting torque of 72 kNm"},
    ],
)
def test_what_hides_no_load_closes_a_question(hall, answers):
    assert hall(answers)["open"] == []


def test_a_vehicle_must_be_covered_wherever_it_drives(hall):
    loader = {"vehicle": {"weight": 200, "payload": 100, "dynamic_allowance": 20}, "x": [0, 30], "y": [0, 12]}
    results = hall({"2.4.1a": [TRUCK, loader]})["results"]
    assert (results["covered"], results["least_q_with_P"]) == (False, pytest.approx(2 * (360 - 120) / 3))
    assert hall({"2.4.1a": [TRUCK, loader | {"fixed": True}]})["results"]["covered"] is True


def test_the_verdict_names_what_it_does_not_speak_for(hall):
    answers = {
        "2.2.1a": {"name": "<Press>", "point": 900, "x": 3, "y": 4},
        "2.2.2c": "Heavy dies",
        "2.2.3a": ROLL,
        "2.3.2b": {"name": "Coils", "stack": 50, "height": 2},
        "2.4.1a": TRUCK,
    }
    outcome = hall(answers, safety_class=2)["outcome"]
    blocks = floor.blocks(outcome)
    for shown, press in ((as_text(blocks), "<Press>"), (fragment(blocks), "&lt;Press&gt;")):
        for words in (f"to q and P: {press}.", "safety class: Roll.", "stack height: Coils.", "add no load: 2.2.2c."):
            assert words in shown


def test_a_failure_stands_while_questions_are_open(hall):
    assert hall({"2.2.2d": None, "2.4.1a": {"point": 500}})["results"]["covered"] is False


def test_guesses_are_listed_and_counted(hall):
    area = hall({"2.4.1a": TRUCK | {"guess": True}})
    assert (area["guessed"], area["results"]["least_q"]) == (["2.4.1a"], pytest.approx(2 * 120 / 3))


@pytest.mark.parametrize("answer", ["A truck of 120 kN", [TRUCK, "Also a loader of 30 t"]])
def test_a_weight_in_a_remark_warns(hall, answer):
    _, warning = hall({"2.4.1a": answer})["outcome"]["warnings"]
    assert warning.kind == "remark"
    assert "2.4.1a" in warning.message


@pytest.mark.parametrize(
    ("answers", "words"),
    [
        ({"2.4.1a": {"name": "Loader", "speed": 3, "per_year": 200}}, "2.4.1a: how often or how fast"),
        ({"2.2.2c": {"pair": 40, "apart": 1500}}, "2.2.2c: a size is over 50 m"),
        ({"2.2.2e": {"width": 3000, "rows": [{"weight": 4}]}}, "2.2.2e: a size is over 50 m"),
        ({"2.3.2b": {"stack": 50, "height": 600}}, "2.3.2b: a size is over 50 m"),
    ],
)
def test_an_answer_that_would_count_too_little_warns(hall, answers, words):
    (warning,) = hall(answers)["outcome"]["warnings"]
    assert words in warning.message


def test_long_term_loads_act_with_one_short_term_load(hall):
    answers = {"2.2.2e": {"area": 2}, "2.3.1a": {"area": 3}, "2.4.1a": [TRUCK, {"point": 100}]}
    results = hall(answers, q=5)["results"]
    assert (results["least_q"], results["least_q_with_P"]) == pytest.approx((2 + 3 + 80, 2 + 3))
    assert (results["covered"], results["governing_load"]) == (True, "Truck")
    assert hall(answers, q=4.99)["results"]["covered"] is False


@pytest.mark.parametrize(("count", "points"), [(2, 120 + 100), (9, 120 + 100 + 30)])
def test_the_rules_say_how_many_short_term_loads_act_at_once(hall, count, points):
    answers = {"2.2.2e": {"area": 2}, "2.4.1a": [{"point": 30}, TRUCK, {"point": 100}]}
    area = hall(answers, {"floor.short_term_loads_at_once": count})
    assert area["results"]["least_q"] == pytest.approx(2 + 2 * points / 3)
    assert f"any {count} short-term" in fragment(floor.blocks(area["outcome"]))


def test_a_load_with_a_place_is_designed_for_by_itself(hall):
    press = {"name": "Press", "point": 900, "x": 3, "y": 4}
    assert hall({"2.2.1a": press, "2.4.1a": TRUCK})["results"]["covered"] is True
    results = hall({"2.2.1a": press | {"fixed": False}, "2.4.1a": TRUCK})["results"]
    assert (results["covered"], results["governing_load"]) == (False, "Press")


def test_accidental_loads_count_half_and_only_in_class_three(hall):
    assert hall({"2.2.3a": ROLL})["results"]["least_q"] == pytest.approx(63 / 2)
    assert hall({"2.2.2c": ROLL})["results"]["least_q"] == pytest.approx(63)
    assert hall({"2.2.3a": ROLL}, {"accidental.factor": 0.8})["results"]["least_q"] == pytest.approx(50.4)
    assert hall({"2.2.3a": ROLL}, safety_class=2)["loads"][0]["role"] == "waived"
    assert hall({"2.2.3a": ROLL}, {"safety_class": 1})["cover"]["rows"] == []


def test_nothing_chosen_covers_nothing(hall):
    assert hall({"2.4.1a": TRUCK}, q=0, P=0)["results"]["covered"] is False
    assert hall({"2.4.1a": TRUCK}, q=None, P=None)["results"] == {"complete": False, "least_q": pytest.approx(80)}
    assert hall({"2.4.1a": TRUCK}, primary_span=None)["results"] == {"complete": False}


def test_the_strip_width_can_be_overridden(hall):
    assert hall({"2.4.1a": TRUCK}, {"floor.strip_width": 2})["results"]["least_q"] == pytest.approx(40)


def test_figures_take_units(hall):
    area = hall({"2.2.2c": {"pair": "4 tf", "apart": "1500 mm"}, "2.2.2a": {"frequency": "1500 rpm"}})
    assert (area["loads"][0]["value"], area["loads"][0]["apart"]) == pytest.approx((39.2266, 1.5))
    assert area["answers"]["2.2.2a"][0]["quantities"] == [{"name": "frequency", "value": 25, "unit": "Hz"}]


def test_cycles_wait_for_a_service_life(hall):
    crane = TRUCK | {"per_day": 10, "days_per_year": 200}
    assert hall({"2.3.2a": crane})["cycles"][0]["cycles"] is None
    assert hall({"2.3.2a": crane, "2.1b": {"service_life": 25}})["cycles"][0]["cycles"] == 50_000
    assert hall({"2.3.2a": crane | {"service_life": 5}, "2.1b": {"service_life": 25}})["cycles"][0]["cycles"] == 10_000


def test_loads_of_one_name_are_all_kept(hall):
    assert [load["name"] for load in hall({"2.4.1a": [TRUCK, TRUCK]})["loads"]] == ["Truck (1)", "Truck (2)"]


@pytest.mark.parametrize(
    ("answers", "area", "message"),
    [
        ({"2.2.1x": "none"}, {}, "no question '2.2.1x'. Did you mean"),
        ({"2.2.1a": {"point": 5, "x": 31, "y": 2}}, {}, r"\(x = 31 m, y = 2 m\) is outside its area"),
        ({"2.2.2e": {"area": 1, "width": 3, "x": [0, 30], "y": 1}}, {}, "outside its area"),
        ({"2.2.1a": {"point": 5, "x": 1, "y": 2}}, {"x": None, "y": None}, "its area has none"),
        ({"2.2.1a": {"point": 5, "x": 1}}, {}, "both x and y"),
        ({"2.2.1a": {"point": 5, "grid": "1/A"}}, {}, "no grid line '1' along x"),
        ({"2.2.1a": {"point": 5, "fixed": True}}, {}, "needs a place"),
        ({"2.2.1a": {"pair": 5, "apart": 4, "x": [1, 3], "y": 2}}, {}, "does not fit"),
        ({"2.2.1a": {"line": 5, "x": 1, "y": 2}}, {}, "does not fit"),
        ({"2.2.1a": {"area": 5, "x": [1, 3], "y": 2}}, {}, "does not fit"),
        ({"2.2.1a": {"pair": 5}}, {}, "give apart"),
        ({"2.2.1a": {"point": 5, "length": 2}}, {}, "length does not go with point"),
        ({"2.2.1a": {"point": 5, "line": 2}}, {}, "both point and line"),
        ({"2.2.1a": {"point": "5 t"}}, {}, "That is a mass"),
        ({"2.2.1a": {"point": -5}}, {}, "at least 0"),
        ({"2.2.1a": {"point": ""}}, {}, "not a number"),
        ({"2.2.1a": {"pont": 5}}, {}, "Did you mean point"),
        ({"2.2.1a": {"point": 5, "duration": "short"}}, {}, "permanent loads is long"),
        ({"2.2.1a": ["none", TRUCK]}, {}, "says none"),
        ({"2.4.1a": "120 kN"}, {}, "does not say what it is a figure of"),
        ({"2.1b": 30}, {}, "like {service_life"),
        ({"2.4.1a": {"vehicle": {"weight": 4, "payload": 6, "dynamic_allowance": 1.2}}}, {}, "looks like a factor"),
        ({"2.2.2e": {"width": 3, "rows": [{"diameter": 200}]}}, {}, "Row 1: It lacks weight"),
        ({"2.2.2e": {"width": 3, "rows": [{"weight": 1, "diametre": 200}]}}, {}, "Did you mean diameter"),
        ({"2.2.2d": {"rows": [{"weight": 1}]}}, {}, "has no table"),
        ({"2.3.2b": {"stack": 50}}, {}, "stack and height go together"),
        ({}, {"primary_span": 12000}, "at most 200"),
        ({}, {"safety_class": 4}, "not one of 1, 2, 3"),
        ({}, {"strips": {"S": {"q": 50, "x": [0, 31], "y": [0, 4]}}}, "Strip 'S'.*outside its area"),
        ({}, {"strips": {"S": {"q": 5, "x": [0, 30], "y": [0, 4]}}}, "below the area's"),
    ],
)
def test_bad_answers_are_refused(hall, answers, area, message):
    with pytest.raises(normverk.NormverkError, match=message):
        hall(answers, **area)


def test_areas_may_touch_but_not_overlap(floor_outcome):
    first = {"x": [0, 6], "y": [0, 6]}
    assert len(floor_outcome({"areas": {"A": first, "B": {"x": [6, 9], "y": [0, 6]}}})["details"]["areas"]) == 2
    with pytest.raises(normverk.InvalidInput, match="overlap"):
        floor_outcome({"areas": {"A": first, "B": {"x": [5, 9], "y": [0, 6]}}})


def test_limits(floor_outcome, hall):
    with pytest.raises(normverk.LimitExceeded):
        floor_outcome({"areas": {str(number): None for number in range(51)}})
    with pytest.raises(normverk.LimitExceeded):
        hall({key: [{"point": 1}] * 100 for key in ("2.2.1a", "2.2.1b", "2.2.1c", "2.2.2a", "2.2.2b", "2.2.2c")})
