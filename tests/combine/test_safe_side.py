"""Tables as a hurried engineer writes them. What the code decides must not wait for `kind`, `source` or `group`."""

from pathlib import Path

import numpy as np
import pandas as pd
import pytest

import normverk
from normverk.evaluation.calculation import Calculation
from normverk.procedures.combine.combiner import Combiner
from normverk.procedures.combine.loads import Load

CLASS_3 = {"safety_class": 3}
REDUCED = 0.89 * 1.35 * 1000


def row(kind, category, moment, **more):
    return {"name": f"{category or kind} {moment}", "kind": kind, "category": category, "M": moment} | more


def dead(moment, category=None, **more):
    return row("permanent", category, moment, **more)


def live(category, moment, **more):
    return row("variable", category, moment, **more)


@pytest.fixture
def largest(library):
    def run(code, name, rows, inputs=None):
        """The largest moment, and the warnings that are not about readings."""
        combined = normverk.combine(library.code(code), rows, name, inputs)
        warned = " ".join(f"{each.kind}: {each.message}" for each in combined.warnings if each.kind != "uncertain")
        return pytest.approx(combined["M_max"].value), warned

    return run


@pytest.mark.parametrize(
    ("code", "name", "inputs", "rows", "expected"),
    [
        ("sou1961", "exceptional", {}, [dead(100), dead(-20, "shrinkage"), live("heavy_group", 92)], 192),
        (
            "sou1961",
            "ordinary",
            {"heavy_group_variant": "b2"},
            [dead(100), row("accidental", "heavy_group", 92), live("traffic", 60)],
            192,
        ),
        ("sou1961", "exceptional", {}, [live("self_weight", 100), live("heavy_group", 92)], 192),
        ("sou1961", "exceptional", {}, [row("accidental", "wind", 5), row("accidental", "braking", 7)], 12),
        ("sou1961", "exceptional", {}, [dead(100, "self_weight", source="s"), dead(-20, "creep", source="s")], 100),
        ("vvfs2004", "B", CLASS_3, [dead(1000), dead(800, "tandem"), dead(-250, "thermal")], REDUCED + 1200),
        ("vvfs2004", "B", CLASS_3, [dead(1000), row("accidental", "tandem", 800)], REDUCED + 1200),
        ("eurocode", "B", {}, [dead(100, "snow"), live("wind", 100)], 150 + 150),
        ("heavy-industry", "ultimate", {}, [dead(90), dead(40, "pipe_rack")], 90 + 1.3 * 40),
        ("heavy-industry", "ultimate", {}, [dead(90), dead(-40, "truck")], 90),
    ],
)
def test_the_category_overrules_the_kind(largest, code, name, inputs, rows, expected):
    value, warned = largest(code, name, rows, inputs)
    assert value == expected
    assert "is given as" in warned


def test_a_vehicle_may_be_the_accident(largest):
    value, warned = largest("vvfs2004", "accidental", [dead(100), row("accidental", "tandem", 80)])
    assert value == 180
    assert "check its kind" in warned


def test_a_group_with_a_temporary_load_can_be_absent(largest):
    rows = [dead(30, "water_pressure", group="w"), dead(50, "exceptional_water_pressure", group="w")]
    assert largest("sou1961", "exceptional", rows)[0] == 50
    assert largest("sou1961", "exceptional", [*rows, live("heavy_group", 40)])[0] == 30 + 40


@pytest.mark.parametrize("source", ["gr1a", None])
def test_a_favourable_footway_load_is_left_out(largest, source):
    parts = [live(each, moment, source=source) for each, moment in (("TS", 800), ("UDL", 300), ("footway", -250))]
    assert largest("vvfs2004", "B", [dead(1000), *parts], CLASS_3) == (2851.5, "")


@pytest.mark.parametrize(
    ("code", "name", "category", "factor"),
    [
        ("sou1961", "ordinary", "imposed", 1),
        ("heavy-industry", "ultimate", "general", 1.3),
        ("eurocode", "B", None, 1.5),
    ],
)
def test_no_favourable_part_of_a_free_load_relieves(largest, code, name, category, factor):
    rows = [live(category, 100, source="floor"), live(category, -30, source="floor")]
    assert largest(code, name, rows)[0] == factor * 100


@pytest.mark.parametrize(("code", "inputs", "expected"), [("vvfs2004", CLASS_3, 110), ("eurocode", {}, 1050 - 1045)])
def test_static_equilibrium_splits_a_source(largest, code, inputs, expected):
    assert largest(code, "A", [dead(1000, source="deck"), dead(-1100, source="deck")], inputs) == (expected, "")


def test_favourable_machines_do_not_count_within_a_source(largest):
    rows = [dead(100, "self_weight", source="dam"), dead(-30, "fixed_machines", source="dam")]
    assert largest("sou1961", "ordinary", rows)[0] == 100


def test_q_and_p_lead_together(library):
    example = Path(__file__).parents[2] / "examples/heavy-industry/beam-actions.csv"
    found = normverk.combine(library.code("heavy-industry"), example, "ultimate").effects["M"]["max"]
    assert (found["value"], found["leading"]) == (pytest.approx(90 + 1.3 * (135 + 180)), "q + P")


@pytest.mark.parametrize(
    ("rows", "expected"),
    [
        ([live("TS", 800), live("UDL", 300), live("LM2", 1000)], 1100),
        ([live("TS", 800, source="gr1a"), live("UDL", 300, source="gr1a"), live("LM2", 1000)], 1100),
        ([live("TS", 800, group="t"), live("UDL", 300, group="t"), live("LM2", 1000, group="t")], 1100),
        ([live("TS", 800, group="at"), live("TS", 700, group="at"), live("UDL", 300)], 1100),
        ([live("TS", 800), live("UDL", 300), live("gr2", 1200)], 1200),
        ([live("TS", 800), live("UDL", 300), live("braking", 1000)], 1000 + 0.75 * 800 + 0.4 * 300),
        ([live("gr1", 500), live("service_vehicle", 600)], 600),
        ([live("wind", 500), live("wind", 400)], 900),
    ],
)
def test_one_traffic_group_acts_and_its_parts_lead_together(largest, rows, expected):
    assert largest("vvfs2004", "B", [dead(1000), *rows], CLASS_3)[0] == REDUCED + 1.5 * expected


@pytest.mark.parametrize(("first", "second"), [("snow", "balcony"), ("point_load", "imposed"), ("vehicle", "balcony")])
@pytest.mark.parametrize(
    ("places", "expected", "warns"),
    [((None, None), 9, True), (("yard", None), 9, True), (("roof", "yard"), 9, False), (("yard", "Yard"), 5, False)],
)
def test_an_exclusion_for_one_surface_needs_the_place(largest, first, second, places, expected, warns):
    value, warned = largest("sou1961", "ordinary", [live(first, 5, place=places[0]), live(second, 4, place=places[1])])
    assert (value, "'place'" in warned) == (expected, warns)


def test_an_exclusion_spares_the_other_floors_of_a_source(largest):
    rows = [live("imposed", moment, source="floors", place=place) for moment, place in ((3, "1"), (4, "2"))]
    assert largest("sou1961", "ordinary", [*rows, live("point_load", 5, place="1")])[0] == 4 + 5


@pytest.mark.parametrize("even", ["snow", "roof_snow"])
@pytest.mark.parametrize(("places", "expected"), [((None, None), 15), (("a", "a"), 15), (("a", "b"), 19)])
def test_snow_lies_in_one_arrangement(largest, even, places, expected):
    rows = [dead(10), live(even, 5, place=places[0]), live("uneven_snow", 4, place=places[1])]
    assert largest("sou1961", "exceptional", rows)[0] == expected


def test_no_point_load_acts_with_wind(largest):
    rows = [dead(1), live("point_load", 0.3), live("wind", 0.5)]
    assert largest("sou1961", "exceptional", rows)[0] == 1.5
    assert largest("sou1961", "exceptional", rows, {"building.point_load_acts_with_wind": True})[0] == 1.8


@pytest.mark.parametrize(("name", "expected"), [("frequent", 1600), ("quasi-permanent", 1000), ("accidental", 1600)])
def test_a_printed_dash_is_no_value(largest, name, expected):
    value, warned = largest("vvfs2004", name, [dead(1000), live("tandem", 800), live("wind_with_traffic", 100)])
    assert value == expected
    assert "F_W* has no frequent" in warned


@pytest.mark.parametrize(
    ("code", "name", "rows", "words"),
    [
        ("eurocode", "B", [dead(100, group="dead"), dead(20, group="dead")], "share the group 'dead'"),
        ("eurocode", "B", [live("TS", 100, group="live"), live("wind", 20, group="live")], "share the group 'live'"),
        (
            "eurocode",
            "B",
            [live("TS", 9, group="g"), live("TS", 8, group="g"), live("UDL", 2, group="g")],
            "too little",
        ),
        ("eurocode", "B", [dead(100, source="Drawing 4"), dead(-20, source="Drawing 4")], "netted under one factor"),
        ("eurocode", "accidental", [dead(100), live(None, 900, psi_1=0.2)], "no accidental action"),
        ("sou1961", "exceptional", [dead(100), dead(-20, name="Shrinkage")], "give the row its category"),
        ("sou1961", "ordinary", [live("snow", 5), live("traffic", 9)], "taken as alternatives, on one surface"),
    ],
)
def test_what_may_be_a_misunderstanding_warns(largest, code, name, rows, words):
    assert words in largest(code, name, rows)[1]


def test_the_missing_roof_is_an_assumption(largest):
    rows = [live("tandem", 100), live("snow", 50)]
    assert "assumed: " in largest("vvfs2004", "characteristic", rows, {"municipality": "Kiruna"})[1]


def test_an_input_that_the_set_does_not_read_warns(largest):
    assert largest("vvfs2004", "characteristic", [dead(1)], CLASS_3)[1].startswith("unused: ")


@pytest.mark.parametrize("form", [pd.DataFrame, list])
def test_round_brackets_hold_a_unit(library, form):
    rows = form([{"name": "G", "kind": "permanent", "M (kNm)": 5}])
    assert normverk.combine(library.code("eurocode"), rows, "C")["M_max"][:2] == (5, "kN*m")


def test_many_effects_at_once(library):
    loads = [Load("G", "permanent"), *(Load(each, "variable", each) for each in ("tandem", "distributed", "gr1b"))]
    combiner = Combiner(Calculation(library.code("eurocode").selection), "B", loads)
    governing = combiner.largest(np.array([[10.0, -10, 10], [5, 5, -1], [3, -3, -1], [7, 7, -1]]))
    assert governing.factors.T.tolist() == [[1.35, 1.35, 1.35, 0], [1, 0, 0, 1.35], [1.35, 0, 0, 0]]
    assert governing.leading.tolist() == [1, 3, -1]


@pytest.mark.parametrize(
    ("name", "category"),
    [
        ("Shrinkage of the deck", "shrinkage"),
        ("Sättning", "support_movement"),
        ("Snölast", "snow"),
        ("Traffic barrier", ""),
    ],
)
def test_a_permanent_row_that_is_named_as_a_temporary_load_warns(library, name, category):
    rows = [{"name": name, "kind": "permanent", "M": -20}]
    told = [each.message for each in normverk.combine(library.code("sou1961"), rows, "exceptional").warnings]
    assert [f"has {category} as variable" in each for each in told if "no category" in each] == [True] * bool(category)


def test_a_source_may_join_a_point_load_to_wind_which_it_need_not_act_with(library):
    rows = [
        {"name": category, "kind": "variable", "category": category, "source": "gale", "M": effect}
        for category, effect in (("point_load", 3), ("wind", 5))
    ]
    combined = normverk.combine(library.code("sou1961"), rows, "exceptional")
    assert combined["M_max"].value == 8
    assert any("added, as given" in each.message for each in combined.warnings)


def test_a_lone_earth_pressure_warns_and_a_least_and_a_greatest_do_not(library):
    def combined(*rows):
        water = {"name": "Water", "kind": "permanent", "category": "water_pressure", "effect": 100}
        found = normverk.combine(library.code("sou1961"), [water, *rows], "ordinary")
        return found["effect_max"].value, any("By 2:2" in each.message for each in found.warnings)

    greatest = {"name": "Fill", "kind": "permanent", "category": "earth_pressure", "effect": -50}
    least = greatest | {"name": "Active", "effect": -40, "group": "earth"}
    assert combined(greatest) == (50, True)
    assert combined(greatest | {"group": "earth"}) == (50, True)
    assert combined({"name": "Earth pressure", "kind": "permanent", "effect": -50}) == (50, True)
    assert combined(greatest | {"group": "earth"}, least) == (60, False)
