"""Load models in a user's own rules."""

import numpy as np
import pytest
from pytest import approx

import normverk
from normverk.procedures.statics.axles import Vehicle, worst_axles
from normverk.procedures.statics.lines import Effect
from normverk.procedures.statics.mesh import BeamStructure
from normverk.procedures.statics.peaks import along
from normverk.procedures.statics.solver import SolvedBeam

RULES = """
load.axles: {title: Axles, type: list, unit: kN, value: [100, 50]}
load.gaps: {title: Gaps, type: list, unit: mm, value: [2000]}
load.line: {title: Line load, unit: kN/m, formula: 40 - length / 1000, empirical: true}
load.model:
  title: <b>Own</b> model
  procedure: load_model
  definition:
    alternatives:
      - {title: <i>Only</i>, PARTS}
"""
INPUTS = "length: {title: Loaded length, unit: mm}"
VEHICLE = "axles: {loads: {rule: load.axles}, spacings: {rule: load.gaps}}"


def model(folder, parts):
    return folder.rules(RULES.replace("PARTS", parts), INPUTS)


def test_units_of_the_rules_are_converted(folder):
    code = model(folder, VEHICLE + ", distributed: {intensity: {rule: load.line}, length_input: length}").load()
    found = normverk.effects(code, "load.model", "10000 mm", at="500 cm")
    assert found["section_1_moment_max"].value == approx(100 * 2.5 + 50 * 1.5 + 30 * 100 / 8)


def test_a_vehicle_runs_both_ways(folder):
    found = normverk.effects(model(folder, VEHICLE).load(), "load.model", 10)
    assert found["reaction_1_max"].value == found["reaction_2_max"].value == approx(100 + 50 * 0.8)


def test_the_search_finds_the_peak_of_a_dense_envelope(folder):
    code, random = model(folder, VEHICLE).load(), np.random.default_rng(9)
    for _ in range(12):
        beam, count = BeamStructure(tuple(random.uniform(2, 40, random.integers(1, 4)))), random.integers(2, 6)
        loads, gaps = random.uniform(20, 300, count).tolist(), random.uniform(0.5, 8, count - 1).tolist()
        inputs = {"load.axles": loads, "load.gaps": [1000 * gap for gap in gaps]}
        found = normverk.effects(code, "load.model", beam.spans, inputs)
        lines = SolvedBeam(beam).lines(along(beam, Effect.MOMENT, 640))
        largest, smallest = worst_axles(lines, Vehicle(loads, gaps)).effect.reshape(2, -1).max(axis=1)
        assert (found["moment_max"].value, found["moment_min"].value) == approx((largest, -smallest), rel=2e-5)


def test_titles_stay_text_in_a_page(folder):
    page = normverk.effects(model(folder, VEHICLE).load(), "load.model", 10).page()
    assert "&lt;b&gt;Own" in page
    assert "&lt;i&gt;Only" in page
    assert "<b>" not in page


@pytest.mark.parametrize(
    ("parts", "words"),
    [
        ("when: {rule: load.axles}", "lacks 'axles'"),
        ("axles: {loads: 100}", "must be a mapping"),
        ("axles: {loads: {rule: load.axels}}", "Did you mean load.axles"),
    ],
)
def test_check_finds_a_faulty_definition(folder, parts, words):
    assert words in "\n".join(model(folder, parts).faults())


@pytest.mark.parametrize(
    ("parts", "words"),
    [
        ("axles: {loads: {rule: load.gaps}}", "load.gaps has the wrong unit"),
        ("when: {rule: load.axles}, " + VEHICLE, "must give yes or no"),
        ("distributed: {intensity: {rule: load.line}, length_input: lenght}", "lenght, which is no input"),
        (VEHICLE + ", astride_support: {min_distance: {rule: load.gaps}}", "takes a single axle"),
        ("distributed: {intensity: {rule: load.line}, max_extent: {rule: load.line}}", "has the wrong unit"),
    ],
)
def test_a_definition_that_cannot_work_names_its_file(folder, parts, words):
    with pytest.raises(normverk.InvalidRules, match=rf"rules\.yaml:\d+.*{words}"):
        normverk.effects(model(folder, parts).load(), "load.model", [10, 10])


@pytest.mark.parametrize(
    ("inputs", "spans", "kind", "words"),
    [
        ({"load.axles": "1+2+3"}, 10, "invalid_input", "must be 2, but load.gaps has 1"),
        ({"load.axles": [1, -2]}, 10, "invalid_input", "load.axles must be from 0"),
        ({"load.axles": [1, 1e300]}, 10, "invalid_input", "load.axles must be from 0"),
        ({"load.gaps": 0}, 10, "invalid_input", "Each distance must be from"),
        ({"load.axles": [1] * 61, "load.gaps": [1000] * 60}, 10, "limit", "60 axles"),
        ({"load.axles": [1] * 31, "load.gaps": [1000] * 30}, [10] * 20, "limit", "600 for axles times spans"),
    ],
)
def test_a_bad_vehicle_is_refused(folder, inputs, spans, kind, words):
    with pytest.raises(normverk.NormverkError, match=words) as raised:
        normverk.effects(model(folder, VEHICLE).load(), "load.model", spans, inputs)
    assert raised.value.kind == kind
