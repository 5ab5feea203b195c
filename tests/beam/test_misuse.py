"""A beam as a hurried engineer would give it: each slip gets a clear error, or a warning."""

import numpy as np
import pytest
from pytest import approx

import normverk

WEIGHT = {"name": "Own weight", "kind": "permanent", "uniform": 100}
LM1 = {"name": "Traffic", "model": "traffic.lm1"}
LANES = {"name": "Traffic", "model": "road.lane_model"}
SNOW = {"name": "Snow", "kind": "variable", "uniform": 5}
SINKS = {"name": "Pier", "kind": "permanent", "settlement": "10 mm", "support": 2}
SUN = {"kind": "variable", "temperature_difference": 10, "expansion": 1e-5}
DECK = {"inputs": {"carriageway_width": 7}}
GIRDERS = DECK | {"girders": [-2, 2], "girder": 1}
DESIGN = {"inputs": {"carriageway_width": 7, "safety_class": 3}, "set": "B"}
STIFF = {"stiffness": "1e7 kN*m^2"}
VEHICLE = {"traffic.type_vehicle_axle_loads": 300, "lane": 1}


@pytest.mark.parametrize(
    ("loads", "request_", "kind", "words"),
    [
        ([LM1], {}, "assumed", "Only lane 1 is loaded"),
        ([WEIGHT, SNOW], {}, "assumed", "free: true"),
        ([SNOW | {"uniform": -5, "free": False}], STIFF, "scope", "deflects most upwards"),
        ([LM1], DESIGN, "assumed", "no permanent load"),
        ([WEIGHT, SNOW | {"category": "snow", "free": True}], {}, "unused", "no set is named"),
        ([WEIGHT, LM1], {"inputs": DESIGN["inputs"]}, "unused", "safety_class"),
        ([WEIGHT, SINKS], STIFF, "assumed", "also where it relieves"),
        ([WEIGHT, SINKS | {"settlement": 0.01}], STIFF, "assumed", "taken as 0.01 mm"),
        ([WEIGHT], {"stiffness": 2e11}, "assumed", "stiffness has no unit"),
        ([WEIGHT], {"depths": [[0, 1], [15, 1], [20, 2]]}, "assumed", "keeps the depth of the haunch"),
        ([LM1], GIRDERS | {"girders": [1, 6]}, "assumed", "not from an edge"),
        ([LM1], DECK | {"girders": [-3, 0, 3], "girder": 2}, "scope", "inner girder"),
        ([LM1], DECK | {"girders": [-3, 0, 3], "girder": "1"}, "scope", "near a support"),
        ([LM1], DECK | {"girders": [-6, 0, 6], "girder": 1}, "scope", "not rigid"),
        ([LM1, LM1 | {"name": "Other carriageway"}], DECK, "source", "given twice"),
        ([WEIGHT, LM1 | {"category": "distributed"}], DESIGN, "category", "has its own"),
        ([{"model": "traffic.type_vehicle"}], {"inputs": VEHICLE, "hinges": [25]}, "assumed", "The beam has hinges"),
        ([{"model": "road.lane_model"}], DECK | {"code": "sou1961"}, "scope", "road.heavy_group too"),
        ([{"model": "traffic.lm2"}], {}, "scope", "traffic.lm1 too"),
        ([{"model": "traffic.type_vehicle"}], {"inputs": VEHICLE}, "scope", "traffic.lm1 too"),
        ([{"model": "traffic.lm3_2700"}], {"code": "trafikklast2017"}, "scope", "traffic.lm3_4500 and traffic.lm1 too"),
        ([LM1], {"code": "trafikklast2017", "inputs": {"ferry_ramp": True}}, "scope", "traffic.lm3_4500 too"),
        ([LM1], GIRDERS | {"inputs": {"carriageway_width": 7, "lane": 1}}, "lanes", "only some"),
        ([LANES], {"code": "sou1961", "inputs": {"carriageway_width": 7, "lanes": 1}}, "lanes", "only some"),
        ([LM1], {"inputs": {"carriageway_width": 750}}, "range", "cm or mm"),
        ([WEIGHT], {"code": "sou1961"}, "assumed", "taken in kN/m, although sou1961 has its loads in tf/m"),
        ([{"kind": "permanent", "point": "9", "at": 5}], {"code": "sou1961"}, "assumed", "has its loads in tf."),
        ([SNOW | {"to": 20}], {"at": 10}, "assumed", "free: true"),
        ([WEIGHT, {"model": "road.heavy_group"}], {"code": "sou1961", "set": "ordinary"}, "scope", "leaves out"),
        (
            [WEIGHT, SINKS | {"category": "settlement"}],
            STIFF | {"code": "sou1961", "set": "exceptional"},
            "category",
            "",
        ),
    ],
)
def test_a_doubtful_request_warns(beam, loads, request_, kind, words):
    assert beam([20, 20], *loads, **request_).warns(kind, words)


def test_a_span_in_millimetres_warns(beam):
    assert beam(6000, WEIGHT).warns("range", "If you meant mm")
    assert not beam("6000 mm", WEIGHT).answer.warnings


def test_a_load_with_its_unit_does_not_warn_under_a_code_in_tonnes(beam):
    assert not beam(20, WEIGHT | {"uniform": "100 kN/m"}, code="sou1961").answer.warnings


def test_a_short_span_needs_the_single_axle_too(beam):
    lane = {"code": "eurocode", "inputs": {"lane": 1}}
    alone, both = beam(2, LM1, **lane), beam(2, LM1 | {"model": ["traffic.lm1", "traffic.lm2"]}, **lane)
    assert alone["moment_max"] == approx(300 / 2 + 27 / 2)
    assert alone.warns("scope", "traffic.lm2 too")
    assert both["moment_max"] == approx(400 / 2)
    assert both.kinds == set()


def test_a_sound_request_does_not_warn(beam):
    crowd = SNOW | {"name": "Crowd", "category": "footway", "free": True}
    assert beam([20, 20], WEIGHT, LM1, crowd, **GIRDERS | DESIGN | STIFF).kinds == set()


@pytest.mark.parametrize(
    ("loads", "request_", "words"),
    [
        ([], {}, "loads"),
        ([{"uniform": 5}], {}, "its kind"),
        ([WEIGHT | {"kind": "permanant"}], {}, "Did you mean permanent"),
        ([WEIGHT | {"point": 5}], {}, "exactly one of"),
        ([WEIGHT | {"at": 5}], {}, "'at' does not go with 'uniform'"),
        ([WEIGHT | {"unifrom": 5}], {}, "Did you mean uniform"),
        ([WEIGHT | {"uniform": "5 kN/m^2"}], {}, "cannot be converted to kN/m"),
        ([WEIGHT | {"uniform": "500 kg/m"}], {}, "That is a mass"),
        ([WEIGHT | {"uniform": float("nan")}], {}, "uniform"),
        ([WEIGHT | {"free": True}], {}, "cannot be free"),
        ([WEIGHT | {"from": 30, "to": 10}], {}, "must lie beyond"),
        ([WEIGHT | {"to": 41}], {}, "not on the beam"),
        ([WEIGHT | {"offset": 2}], {}, "the beam has none"),
        ([WEIGHT | {"follows_depth": True}], {}, "needs the beam's depths"),
        ([WEIGHT, WEIGHT], {}, "Give each row its own"),
        ([{"kind": "permanent", "point": 5}], {}, "its position"),
        ([SINKS], {}, "stiffness"),
        ([SINKS | {"support": 0}], STIFF, "from 1 to 3"),
        ([SUN], STIFF, "depths"),
        ([SUN], STIFF | {"depths": [[0, 1200]]}, "depths are in m"),
        ([SUN | {"expansion": 12}], STIFF | {"depths": [[0, 1]]}, "expansion"),
        ([WEIGHT], {"stiffness": "2e5 N/mm^2"}, "cannot be converted"),
        ([WEIGHT], {"depths": [[1.2, 0], [1.8, 20]]}, "depths"),
        ([WEIGHT], {"depths": [[20, 1], [10, 2]]}, "must rise"),
        ([WEIGHT], {"overhangs": [-1, 0]}, "overhangs"),
        ([WEIGHT], {"hinge": [5]}, "Did you mean hinges"),
        ([WEIGHT], {"at": 41}, "beyond the beam"),
        ([WEIGHT], {"set": "B", "code": "b6"}, "no sets"),
        ([WEIGHT], {"set": "B"}, "safety_class"),
        ([WEIGHT, SNOW], DESIGN, "psi_0"),
        ([LM1], {"girders": [-2, 2]}, "which of the girders"),
        ([LM1], {"girder": 1}, "two or more"),
        ([LM1], GIRDERS | {"girder": 0}, "from 1 to 2"),
        ([LM1], GIRDERS | {"girders": [2, 2]}, "same place"),
        ([LM1], GIRDERS | {"girders": [-2500, 2500]}, "cm or mm"),
        ([WEIGHT | {"offset": -450}], GIRDERS, "cm or mm"),
        ([LM1], GIRDERS | {"inputs": {}}, "needs carriageway_width"),
        ([LM1 | {"offset": 1}], GIRDERS, "by its own rule"),
        ([LM1 | {"kind": "permanent"}], DECK, "is variable"),
        ([{"model": "traffic.service_vehicle"}], GIRDERS, "give offset"),
        ([{"model": "road.lane_model"}], DECK, "has no load model"),
    ],
)
def test_a_faulty_request_is_refused(beam, loads, request_, words):
    with pytest.raises(normverk.NormverkError, match=words):
        beam([20, 20], *loads, **request_)


def test_a_variable_load_never_relieves(beam):
    found = beam(10, WEIGHT, SNOW | {"uniform": -20})
    assert (found["moment_max"], found["reaction_min"]) == approx((1250, 400))


def test_blank_keys_are_left_out():
    blank = dict.fromkeys(("overhangs", "hinges", "depths", "stiffness", "girders", "girder", "set", "at"))
    run = normverk.run_case({"code": "b6", "analyses": {"deck": {"beam": {"spans": 10, "loads": [WEIGHT], **blank}}}})
    assert run["deck.moment_max"].value == approx(1250)


def test_a_case_names_the_line_at_fault(tmp_path):
    (tmp_path / "case.yaml").write_text(
        "format: 1\ncode: b6\nanalyses:\n  deck:\n    beam:\n      spans: 5\n      loads:\n"
        "        - {kind: permanent, uniform: 1}\n        - {name: Tank, kind: permanent, point: 3, at: 6}\n"
    )
    with pytest.raises(normverk.InvalidInput, match=r"case\.yaml:9: 'Tank': at: 6 m is not on the beam"):
        normverk.run_case(tmp_path / "case.yaml")


def test_python_values_keep_their_units(library):
    import pint

    code = library.code("sou1961")
    lane = code.evaluate("road.lane_load", {"loaded_length": 5})
    loads = ({"kind": "permanent", "uniform": lane}, {"kind": "permanent", "uniform": pint.Quantity(500, "N/m")})
    found = normverk.beam(code, np.array([10]), loads, at=(np.float64(5),))
    assert found["section_1_moment_max"].value == approx((2.4 * 9.80665 + 0.5) * 12.5)


def test_the_page_draws_the_beam_and_keeps_names_as_text(beam):
    loads = WEIGHT | {"name": "<script>x</script>"}, LM1, SINKS
    page = beam([20, 20], *loads, hinges=[25], **GIRDERS | STIFF).answer.page()
    assert page.count("<svg") == 5
    assert all(words in page for words in ("Lane 1", "Envelope of the deflection", "&lt;script&gt;"))
    assert "<script" not in page
