"""Rounded corners, by the bend radius or drawn in the centre line."""

import copy
import json
from math import pi

import pytest
from pytest import approx

import normverk

C = [[50, 15], [50, 0], [0, 0], [0, 100], [50, 100], [50, 85]]
SHEET = [[25, 0], [50, 0], [85, 70], [125, 70], [135, 62], [145, 70], [185, 70], [220, 0], [245, 0]]
TUBE = [[50, 0], [100, 0], [100, 60], [0, 60], [0, 0], [50, 0]]
CAPACITIES = ("allowable_moment_positive", "allowable_moment_negative", "form_factor", "gross_second_moment")


def test_the_bend_radius_rounds_the_corners(analyse):
    found = analyse({"c": {"height": 100, "width": 50, "lip": 15}}, 1.5, bend_radius=12)
    r, centre = 12.75, 50 - 12.75
    arc = r * (pi / 2 * centre**2 + 2 * centre * r + pi / 4 * r**2)
    flats = 2 * centre**3 / 3 + 2 * (50 - 2 * r) * 50**2 + 2 * (centre**3 - 35**3) / 3
    assert found["gross_second_moment"] == approx(1.5 * (4 * arc + flats), rel=5e-4)
    assert found["area"] == approx(1.5 * (230 - 4 * r * (2 - pi / 2)), rel=5e-4)
    assert [part["width"] for part in found.parts("compression")] == [15, 50, 100, 50, 15]


def test_what_buckles_comes_off_the_rounded_section(analyse):
    tube = {"centre_line": {"points": TUBE, "ends": "closed"}, "loadings": ["compression"]}
    lost = 2 * (100 - 42.46957) + 2 * (60 - 39.10496)
    assert analyse(tube, bend_radius=5.5)["effective_area"] == approx(320 - 24 * (2 - pi / 2) - lost, rel=2e-4)


def test_corners_that_are_taken_as_sharp_warn(analyse, drawn):
    lipped = {"edge_stiffeners": [1, 1]}
    assert "assumed: " in analyse({"centre_line": {"points": C} | lipped}, bend_radius=None).warnings
    assert "assumed: " not in analyse({"centre_line": {"points": drawn(C, 4, 4)} | lipped}, bend_radius=None).warnings


@pytest.mark.parametrize("chords", [1, 2, 4, 12])
@pytest.mark.parametrize(
    ("points", "more", "thickness", "radius"),
    [
        (C, {"edge_stiffeners": [1, 1]}, 1.5, 12),
        (C, {"edge_stiffeners": [1, 1]}, 1, 2),
        (SHEET, {"ends": "repeating"}, 0.7, 4),
        (TUBE, {"ends": "closed"}, 1, 6),
    ],
)
def test_drawn_corners_give_what_the_bend_radius_gives(analyse, drawn, points, more, thickness, radius, chords):
    sharp = analyse({"centre_line": {"points": points} | more}, thickness, bend_radius=radius)
    line = drawn(points, radius + thickness / 2, chords)
    for given in (radius, None):
        found = analyse({"centre_line": {"points": line} | more}, thickness, bend_radius=given)
        assert len(found.outcome.details["plates"]) == len(sharp.outcome.details["plates"])
        for name in CAPACITIES:  # Chords cut inside the arc.
            assert found[name] == approx(sharp[name], rel=0.15 / chords**2 + 0.003)


def test_an_edge_stiffener_may_be_counted_with_its_corner(analyse, drawn):
    lip, with_arc = ({"centre_line": {"points": drawn(C, 5, 4), "edge_stiffeners": [n, n]}} for n in (1, 5))
    assert analyse(lip) == analyse(with_arc)


def test_an_edge_stiffener_that_ends_within_a_corner_is_refused(analyse, drawn):
    with pytest.raises(normverk.InvalidInput, match="within a rounded corner"):
        analyse({"centre_line": {"points": drawn(C, 5, 4), "edge_stiffeners": [2, 2]}})


def test_a_small_chamfer_does_not_hide_the_bend_radius(analyse, drawn):
    lines = ({"centre_line": {"points": each, "edge_stiffeners": [1, 1]}} for each in (C, drawn(C, 2, 1)))
    sharp, chamfered = (analyse(line, 1.5, bend_radius=12) for line in lines)
    assert chamfered == approx(sharp)


def test_a_drawn_radius_beyond_the_rules_warns(analyse, drawn):
    found = analyse({"centre_line": {"points": drawn(TUBE, 20.5, 6), "ends": "closed"}})
    assert "inner radius of about 20 mm" in found.warnings
    assert "3.7.4" in found.warnings


def test_a_narrow_flange_holds_its_web_also_with_rounded_corners(analyse):
    # 3 · 40³ / 12 = 16,000 mm⁴, and 3.7.3.1 asks for 1.83 · 3⁴ · √(83.3² − 27500 / 280) = 12,265 mm⁴.
    found = analyse({"z": {"height": 250, "width": 40, "lip": 20}}, 3, yield_strength=280, bend_radius=9)
    assert found.parts("compression")[2]["support"] == "between_webs"


def test_a_corner_without_room_warns(analyse):
    assert "no room" in analyse({"c": {"height": 100, "width": 30, "lip": 11}}, 1.5, bend_radius=12).warnings


def test_a_definition_that_asks_nothing_of_corners_takes_them_as_sharp(analyse, library, folder):
    definition = copy.deepcopy(library.code("b6").selection.book.rules["section.line_elements"].definition)
    for question in ("corner_radius", "largest_radius", "suits_member"):
        del definition["rules"][question]
    rule = {"title": "Sharp corners", "procedure": "section", "definition": definition}
    text = json.dumps({"clauses": [{"clause": "4.1.1", "change": "amend", "rules": {"section.sharp": rule}}]})
    code = folder.edition("1980", 1980, text, code="b6", extra='amends: "1976"').load("b6")
    asked = {"centre_line": {"points": C, "edge_stiffeners": [1, 1]}, "procedure": "section.sharp"}
    found = analyse(asked, 1.5, code=code, bend_radius=12)
    assert found["gross_second_moment"] == approx(1.5 * (100**3 / 12 + 100 * 50**2 + 2 * (50**3 - 35**3) / 3))
    assert "taken as sharp, whatever radius is given" in found.warnings


RETURNED_LIPS = [[67, 20], [80, 20], [80, 0], [0, 0], [0, 100], [80, 100], [80, 80], [67, 80]]


def test_a_chamfered_stiffener_that_may_be_counted_in_flats_warns(analyse, drawn):
    def analysed(points, count):
        return analyse({"centre_line": {"points": points, "edge_stiffeners": [count, count]}}, bend_radius=None)

    flats_alone, elements = (analysed(drawn(RETURNED_LIPS, 3, 1), count) for count in (2, 3))
    assert "[2, 2] makes stiffeners of [1, 1] flats" in flats_alone.warnings
    assert "edge_stiffeners" not in elements.warnings
    assert [part["support"] for part in elements.parts("compression")].count("edge_stiffener") == 2
    assert "edge_stiffeners" not in analysed(drawn(C, 3, 1), 2).warnings
