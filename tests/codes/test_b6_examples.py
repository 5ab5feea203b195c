"""The three examples of b6, each worked out again from the printed formulas."""

from math import cos, hypot, pi, sin, sqrt
from pathlib import Path

import pytest
from pytest import approx

import normverk

EXAMPLES = Path(__file__).parents[2] / "examples" / "b6"


@pytest.fixture
def results(library):
    def run(name):
        ran = normverk.run_case(EXAMPLES / f"{name}.yaml", library)
        assert ran.passed
        replayed = normverk.replay(ran.record, library)
        assert replayed.intact and replayed.recomputes and replayed.same_today
        return {key: result["value"] for key, result in ran.to_dict()["results"].items()}

    return run


def test_roof_sheet(results):
    found = results("roof-sheet")
    web, webs, modulus = hypot(70, 35), 2000 / 220, found["sheet.section_modulus_negative"]
    bending = 2.592e6 / (320 * modulus / 1.4)
    allowed = 1.1 * 320 * 0.64 * (2.8 - 320 / 425) * (1 - 0.1 * sqrt(5)) * (1 + web / 80) * (2.4 + (63.43495 / 90) ** 2)
    shear = 3600 / (webs * 70 * 0.8) / (665_000 / (web / 0.8) ** 2)
    assert found["web.reaction_bending_utilisation"] == approx((bending + 7200 / webs / allowed) / 1.3)
    assert found["web.shear_bending_utilisation"] == approx(hypot(bending, shear))


def test_c_column(results):
    found = results("c-column")
    h, b, c, t, length = 150, 60, 18, 2, 2400
    corner, r = [pi * (step + 0.5) / 400 for step in range(200)], 3 + t / 2
    # The upper half, as lengths at points. A straight element is its two Gauss points.
    half = [(r * pi / 400, x, h / 2 - r + r * sin(at)) for at in corner for x in (r - r * cos(at), b - r + r * cos(at))]
    for share in (0.5 - 0.5 / sqrt(3), 0.5 + 0.5 / sqrt(3)):
        half += [((h / 2 - r) / 2, 0, share * (h / 2 - r)), ((b - 2 * r) / 2, r + share * (b - 2 * r), h / 2)]
        half += [((c - r) / 2, b, h / 2 - c + share * (c - r))]
    area = 2 * t * sum(size for size, _, _ in half)
    centroid = 2 * t * sum(size * x for size, x, _ in half) / area
    strong = 2 * t * sum(size * y**2 for size, _, y in half)
    weak = 2 * t * sum(size * (x - centroid) ** 2 for size, x, _ in half)
    offset = found["profile.shear_centre_distance"]  # with the warping constant, held against sectionproperties
    polar = (strong + weak) / area + offset**2
    flexural = 9e5 * strong / area / length**2
    torsional = 35_200 * (area * t**2 / 3 + 25.6 * found["profile.warping_constant"] / length**2) / (area * polar)
    beta = 1 - offset**2 / polar
    reference = (flexural + torsional - sqrt((flexural + torsional) ** 2 - 4 * beta * flexural * torsional)) / (
        2 * beta
    )
    stress, bending = 25_000 / area, 1.2e6 / (strong / 75) / ((0.55 - 0.1 * 300 / 320) * 300)
    assert found["column.allowable_force"] == approx(reference * area, rel=2e-4)
    assert found["column.stability_utilisation"] == approx(
        stress / reference + bending / (1 - stress / flexural), rel=2e-4
    )


def test_lap_joint(results):
    found = results("lap-joint")
    bearing = (0.156 * (1.5 / 0.7 - 1) ** 2 + 0.35) * 14.8 * (0.49 + 0.22) * 390 / 2.6
    folding = 300 * 320 * 0.49 / 50 * 1.5 * 0.16 / 1.1 / 2
    assert (found["screw.governing_shear_mode"], found["screw.governing_tension_mode"]) == ("bearing", "folding")
    assert found["screw.utilisation"] == approx(hypot(550 / bearing, 50 / folding))
