"""A step in the rules, and the stiffness under a working moment."""

from math import hypot, sqrt

import pytest
from pytest import approx

WAVE = {"height": 40, "pitch": 250, "top_width": 150, "bottom_width": 40}


def test_a_step_in_the_rules_gives_its_lower_side(analyse):
    """Just below the stress at which its flats buckle, this flange is reduced as a whole, and loses more than above."""
    grooves = {"count": 2, "width": 24, "depth": 10}
    wave = {"height": 120, "pitch": 245, "top_width": 140, "bottom_width": 35, "top_grooves": grooves}
    found = analyse({"trapezoid": wave, "loadings": ["positive"]}, 0.85, cladding=True)
    assert found["allowable_moment_positive"] == approx(8.09e6, rel=1e-3)
    assert "lower side of the step" in found.warnings


def by_hand(flange_stress):
    """The moment, second moment and largest stress of a metre of 1 mm sheet, whose webs are fully effective."""
    flange = 850 / sqrt(flange_stress) * (1 - 190 / (150 * sqrt(flange_stress)))
    webs = 2 * hypot(40, 30)
    axis = (40 * flange + 20 * webs) / (flange + webs + 40)
    second = 4 * (flange * (40 - axis) ** 2 + 40 * axis**2 + webs * ((20 - axis) ** 2 + 40**2 / 12))
    return flange_stress * second / (40 - axis), second, flange_stress * max(axis / (40 - axis), 1)


@pytest.mark.parametrize("flange_stress", [30, 100, 200])
def test_the_second_moment_under_a_working_moment(analyse, flange_stress):
    moment, second, stress = by_hand(flange_stress)
    found = analyse({"trapezoid": WAVE, "working_moments": {"positive": f"{moment / 1e6} kN*m"}})
    assert found["working_second_moment_positive"] == found["working_second_moment"] == approx(second, rel=1e-5)
    assert found["working_stress_positive"] == approx(stress, rel=1e-5)
    assert found["second_moment_positive"] < second < found["gross_second_moment"]
    assert not found.warnings


def test_the_softer_sign_is_offered_for_a_continuous_sheet(analyse):
    moment, second, _ = by_hand(200)
    found = analyse({"trapezoid": WAVE, "loadings": [], "working_moments": {"positive": moment, "negative": -moment}})
    assert found["working_second_moment"] == approx(second, rel=1e-5)
    assert found["working_second_moment_negative"] > second


@pytest.mark.parametrize(("moment", "words"), [(2.5, "another unit"), ("9 kN*m", "makes the section yield")])
def test_an_unlikely_working_moment_warns(analyse, moment, words):
    assert words in analyse({"trapezoid": WAVE, "working_moments": {"positive": moment}}).warnings


def test_no_moment_leaves_the_gross_section(analyse):
    found = analyse({"trapezoid": WAVE, "working_moments": {"positive": 0}})
    assert found["working_second_moment"] == approx(found["gross_second_moment"])
