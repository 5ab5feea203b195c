"""The bundled load models. Expected values are worked by hand, with their working beside them, or come from PyCBA."""

import numpy as np
import pycba
import pytest
from pytest import approx

import normverk

G = 9.80665
TRACK = {"track": "direct", "rail_joints": "welded"}
TRAIN = {"rail.type_f_axle_loads": "25", "rail.type_f_wagon_load": 8}


@pytest.fixture
def effects(library):
    def run(code, model, spans, inputs=None, edition=None, **options):
        return normverk.effects(library.code(code, edition=edition), model, spans, inputs, **options)

    return run


def tandem_moment(axle, line_load, span):
    """The peak of M(x) = x (2 Q (L - x - 0.6) / L + q (L - x) / 2), with one axle at x."""
    linear, square = 2 * axle * (span - 0.6) / span + line_load * span / 2, 2 * axle / span + line_load / 2
    return linear**2 / (4 * square)


@pytest.mark.parametrize(
    ("code", "model", "inputs", "moment", "shear"),
    [
        ("sou1961", "road.lane_model", {}, (19.6 * 5 + 2.2375 * 50) * G, (19.6 + 22.375) * G),
        ("sou1961", "road.lane_model", {"fill_depth": 2}, (16.24 * 5 + 2.2375 * 50) * G, (16.24 + 22.375) * G),
        ("sou1961", "road.lane_model", {"lane": 3}, 0.5 * 209.875 * G, 0.5 * 41.975 * G),
        ("sou1961", "road.lane_model", {"carriageway_width": 10}, 2.5 * 209.875 * G, 2.5 * 41.975 * G),
        ("sou1961", "road.lane_model", {"road.lane_load": 1}, (98 + 50) * G, (19.6 + 10) * G),
        ("sou1961", "road.heavy_group", {}, 20 * (5 + 8.5 + 5.5) * G, 20 * (5 - 22.5 / 20) * G),
        ("sou1961", "quay.axle_group", {"heavy_freight": False}, 24 * (4 * 9.6**2 / 20 - 1.6) * G, 24 * 3.52 * G),
        ("eurocode", "traffic.lm1", {}, tandem_moment(300, 27, 20), 852),
        ("eurocode", "traffic.lm1", {"lane": 2}, tandem_moment(200, 7.5, 20), 200 * 1.94 + 75),
        ("eurocode", "traffic.lm1", {"carriageway_width": 11}, tandem_moment(600, 47, 20), 600 * 1.94 + 470),
        ("vvfs2004", "traffic.lm1", {"lane": 1}, tandem_moment(270, 18.9, 20), 270 * 1.94 + 189),
        ("vvfs2004", "traffic.lm1", {"carriageway_width": 11}, tandem_moment(450, 38.9, 20), 450 * 1.94 + 389),
        ("eurocode", "traffic.lm2", {}, 2000, 400),
        ("vvfs2004", "traffic.lm2", {}, 1800, 360),
        ("vvfs2004", "traffic.service_vehicle", {}, 120 * 9.5**2 / 20, 80 + 40 * 0.85),
    ],
)
def test_a_simple_span_of_20_m(effects, code, model, inputs, moment, shear):
    found = effects(code, model, 20, inputs)
    assert (found["moment_max"].value, found["moment_max"].unit) == (approx(moment, rel=1e-6), "kN*m")
    assert (found["shear_max"].value, found["shear_max"].unit) == (approx(shear), "kN")
    assert found["reaction_1_max"].value == found["reaction_2_max"].value == approx(shear)
    assert found["moment_min"].value == found["reaction_min"].value == 0


@pytest.mark.parametrize("span", [2.5, 3.7, 7.77, 13, 41.3, 199])
def test_a_peak_between_the_steps_is_not_lost(effects, span):
    assert effects("eurocode", "traffic.lm1", span)["moment_max"].value == approx(tandem_moment(300, 27, span), 1e-6)


def test_a_span_too_short_for_the_tandem_carries_one_axle(effects):
    found = effects("eurocode", "traffic.lm1", 1)
    assert found["moment_max"].value == approx(300 / 4 + 27 / 8)
    assert found.details["governing"]["moment_max"]["axles"] == [{"position": 0.5, "load": 300}]


def test_three_spans_against_pycba(effects):
    theirs = pycba.InfluenceLines(np.array([20.0, 30, 20]), 1e6, [-1, 0] * 4)
    theirs.create_ils(step=0.2)

    def worst(x, effect, sign):
        line = sign * theirs.get_il(x, effect)[1]
        return sign * (300 * (line[6:] + line[:-6]).max() + 27 * 0.2 * line.clip(0).sum())

    found = effects("eurocode", "traffic.lm1", "20+30+20", at=[35, 8.6])
    assert found["section_1_moment_max"].value == approx(4402.9, abs=0.05) == worst(35, "M", 1)
    assert found["section_2_moment_min"].value == approx(worst(8.6, "M", -1), rel=1e-3)
    assert found["moment_min"].value == approx(worst(20, "M", -1), rel=1e-3)
    assert found["reaction_2_max"].value == approx(worst(20, "R", 1), rel=1e-3)
    assert found["reaction_1_min"].value == approx(worst(0, "R", -1), rel=1e-3)
    # The peak lies just beside the middle, as it does on a simple span.
    assert found["section_1_moment_max"].value < found["moment_max"].value == approx(4402.9, rel=2e-4)


def test_fewer_adverse_parts_can_give_more(effects):
    found = effects("sou1961", "road.lane_model", [20, 30, 20], at=8.6)
    assert found["section_1_moment_max"].value == approx(1683, abs=0.5)
    assert found.details["governing"]["section_1_moment_max"]["loaded"] == [[0, 20]]
    both_outer_spans = effects("sou1961", "road.lane_model", [20, 30, 20], {"road.lane_load": 1.425}, at=8.6)
    assert both_outer_spans["section_1_moment_max"].value == approx(1408, rel=1e-3)


def test_the_governing_loaded_lengths_are_traced_and_the_trials_are_not(effects):
    found = effects("sou1961", "road.lane_model", [20, 30, 20])
    traced = {step.context["loaded_length"]: step.value for step in found.trace if step.name == "road.lane_load"}
    assert traced[30] == approx(2.075)
    assert traced[50] == approx(1.75)
    assert len(traced) < 6


def test_two_axles_govern_over_the_support_of_short_spans(effects):
    found = effects("sou1961", "road.lane_model", [10, 10])
    assert found["moment_min"].value == approx(-(2 * 19.6 * 10 / (6 * 3**0.5) + 1.1 * 100 / 8) * G)
    assert found.details["governing"]["moment_min"]["alternative"] == "Two axles"


def test_two_axles_keep_their_distance(effects):
    # Their peaks would be 3.4 m apart, so each stands 2 m from the support: a (L² - a²) / (4 L²) with a = 2.
    found = effects("sou1961", "road.lane_model", [4, 4])
    assert found["moment_min"].value == approx(-(2 * 19.6 * 2 * 12 / 64 + 1.1 * 2) * G)


@pytest.mark.parametrize(("spans", "applies"), [([25, 25], True), ([25, 25.1], False), ([20], False)])
def test_two_axles_apply_up_to_and_including_50_m(effects, spans, applies):
    titles = [each["title"] for each in effects("sou1961", "road.lane_model", spans).details["alternatives"]]
    assert ("Two axles" in titles) == applies


def test_the_load_beside_two_axles_keeps_within_50_m(effects):
    def loaded(span):
        return effects("sou1961", "road.lane_model", [span] * 4).details["governing"]["moment_min"]["loaded"]

    assert loaded(12) == [[0, 12], [12, 24], [36, 48]]
    assert loaded(13) == [[0, 13], [13, 26]]


@pytest.mark.parametrize(
    ("code", "model", "inputs", "names"),
    [
        ("sou1961", "rail.type_f", TRACK | {"heavy_freight": True}, ["type_f_axle_loads", "type_f_wagon_load"]),
        ("sou1961", "rail.type_f", {}, ["type_f_axle_spacings", "heavy_freight", "track"]),
        ("sou1961", "rail.type_f", {"gauge": 891} | TRACK | TRAIN, ["group_2_axle_loads", "group_2_axle_spacings"]),
        ("vvfs2004", "traffic.type_vehicle", {}, ["type_vehicle_axle_loads", "type_vehicle_axle_spacings"]),
        ("hb184", "fatigue.axle_model", {}, ["fatigue.axle_spacings"]),
    ],
)
def test_a_lost_figure_is_not_guessed_and_all_that_is_needed_is_named(effects, code, model, inputs, names):
    with pytest.raises(normverk.NotInSource) as raised:
        effects(code, model, 20, inputs)
    assert all(name in raised.value.message for name in names)


def test_a_users_train_takes_the_codes_share_and_allowance(effects):
    train = TRAIN | {"rail.group_1_axle_loads": "20", "tracks": 1}
    found = effects("sou1961", "rail.type_f", 25, TRACK | train | {"heavy_freight": False})
    assert found["moment_max"].value == approx(0.85 * 1.495 * (25 * 25 / 4 + 8 * 625 / 8) * G)
    assert {warning.kind for warning in found.warnings} == {"override"}
    light = train | {"rail.type_f_wagon_load": 0, "rail.group_1_axle_loads": "24", "heavy_freight": False}
    assert effects("sou1961", "rail.type_f", 25, TRACK | light)["moment_max"].value == approx(1.495 * 24 * 25 / 4 * G)


@pytest.mark.parametrize(("tracks", "allowance"), [(1, 2420 / 45), (2, 2640 / 65)])
def test_every_track_that_lowers_the_allowance_carries_a_train(effects, tracks, allowance):
    train = {"rail.type_f_axle_loads": "25+25+25", "rail.type_f_axle_spacings": "1.6+1.6", "rail.type_f_wagon_load": 0}
    found = effects("sou1961", "rail.type_f", 20, TRACK | train | {"heavy_freight": True, "tracks": tracks})
    assert found["moment_max"].value == approx(tracks * 25 * (5 + 2 * 4.2) * (1 + allowance / 100) * G)


def test_a_train_is_cut_short_where_its_ends_would_relieve(effects):
    train = {"rail.type_f_axle_loads": "10+10+10", "rail.type_f_axle_spacings": "10+10", "rail.type_f_wagon_load": 0}
    found = effects("sou1961", "rail.type_f", [10] * 5, train | {"heavy_freight": True, "rail.impact": 0}, at=25)
    assert found.details["governing"]["section_1_moment_max"]["axles"] == [{"position": 25, "load": approx(10 * G)}]


@pytest.mark.parametrize(
    ("inputs", "axle_factor", "line_load"),
    [({}, 1, 5), ({"lane": 2}, 0.8, 5), ({"lane": 3}, 0, 5), ({"carriageway_width": 9}, 1.8, 15)],
)
def test_a_users_type_vehicle_takes_the_codes_factors(effects, inputs, axle_factor, line_load):
    vehicle = {"traffic.type_vehicle_axle_loads": "150+150", "traffic.type_vehicle_axle_spacings": 1.2}
    found = effects("vvfs2004", "traffic.type_vehicle", 20, vehicle | inputs)
    assert found["moment_max"].value == approx(tandem_moment(150 * 1.185 * axle_factor, line_load, 20))


@pytest.mark.parametrize(
    ("edition", "inputs", "axle"),
    [("1995", {}, 80), ("1995", {"at_joint": True}, 100), ("2001-1", {}, 80), ("2001-1", {"fatigue_group": 5}, 145)],
)
def test_the_fatigue_axles_follow_the_edition(effects, edition, inputs, axle):
    found = effects("hb184", "fatigue.axle_model", 20, inputs | {"fatigue.axle_spacings": "2+2"}, edition)
    assert found["moment_max"].value == approx(axle * (5 + 4 + 4))


def test_an_edition_whose_factors_are_not_held_gives_no_effects(effects):
    with pytest.raises(normverk.NotInSource, match="6:4"):
        effects("vvfs2004", "traffic.lm1", 20, edition="2005:48")


def test_an_unconfirmed_value_warns(effects):
    assert "uncertain" in {warning.kind for warning in effects("eurocode", "traffic.lm2", 20).warnings}


def test_a_mirrored_beam_has_the_same_extremes(effects):
    one, other = (effects("sou1961", "road.lane_model", spans) for spans in ([7, 31, 12, 18], [18, 12, 31, 7]))
    for name in ("moment_max", "moment_min", "shear_max", "reaction_max", "reaction_min"):
        assert one[name].value == approx(other[name].value)
    assert one["reaction_2_max"].value == approx(other["reaction_4_max"].value)
