"""Gross properties, against closed forms and a finite-element program."""

import math

import pytest
from pytest import approx

GROSS = {"loadings": []}


def test_plain_channel(analyse):
    h, b, t = 120, 50, 2
    found = analyse({"c": {"height": h, "width": b}} | GROSS, t)
    area, centroid = t * (h + 2 * b), b**2 / (h + 2 * b)
    assert found["area"] == area
    assert found["gross_second_moment"] == approx(t * h**2 * (h + 6 * b) / 12)
    assert found["gross_section_modulus"] == approx(t * h * (h + 6 * b) / 6)
    assert found["radius_of_gyration_x"] ** 2 * area == approx(found["gross_second_moment"])
    assert found["radius_of_gyration"] ** 2 * area == approx(t * b**3 * (2 * h + b) / (3 * (h + 2 * b)))
    assert found["shear_centre_distance"] == approx(3 * b**2 / (h + 6 * b) + centroid)
    assert found["torsion_constant"] == approx((h + 2 * b) * t**3 / 3)
    assert found["warping_constant"] == approx(t * b**3 * h**2 * (3 * b + 2 * h) / (12 * (6 * b + h)))
    assert found["symmetry"] == "axis"


def test_plain_zed(analyse):
    h, b, t = 120, 50, 2
    found = analyse({"z": {"height": h, "width": b}} | GROSS, t)
    strong, weak, product = t * h**2 * (h + 6 * b) / 12, 2 * t * b**3 / 3, t * h * b**2 / 2
    least = (strong + weak) / 2 - math.hypot((strong - weak) / 2, product)
    assert found["radius_of_gyration"] ** 2 * found["area"] == approx(least)
    assert found["warping_constant"] == approx(t * b**3 * h**2 * (b + 2 * h) / (12 * (2 * b + h)))
    assert (found["symmetry"], found["shear_centre_distance"]) == ("point", 0)


def test_equal_angle_has_a_diagonal_axis_and_does_not_warp(analyse):
    found = analyse({"centre_line": {"points": [[0, 60], [0, 0], [60, 0]]}} | GROSS, 3)
    assert (found["symmetry"], found.outcome.details["x_axis_angle"]) == ("axis", 45)
    assert found["radius_of_gyration_x"] == approx(60 / math.sqrt(6))
    assert found["radius_of_gyration_y"] == approx(60 / math.sqrt(24))
    assert found["shear_centre_distance"] == approx(15 * math.sqrt(2))
    assert found["warping_constant"] == approx(0, abs=1e-6)


def test_tube(analyse):
    b, h, t = 100, 60, 2
    found = analyse({"centre_line": {"points": [[40, 0], [b, 0], [b, h], [0, h], [0, 0]], "ends": "closed"}} | GROSS, t)
    assert found["torsion_constant"] == approx(2 * t * b**2 * h**2 / (b + h))
    assert found["warping_constant"] == approx(t * b**2 * h**2 * (b - h) ** 2 / (24 * (b + h)))
    assert len(found.outcome.details["plates"]) == 4


def test_sheet_is_given_for_a_strip(analyse):
    wave = {"height": 40, "pitch": "0.2 m", "top_width": 70, "bottom_width": 70}
    found = analyse({"trapezoid": wave} | GROSS, 0.8)
    assert found["area"] == approx(5 * 0.8 * (140 + 100))
    assert found["gross_second_moment"] == approx(5 * 0.8 * (140 * 20**2 + 100 * 40**2 / 12))
    assert (found["web_height"], found["web_count"]) == (50, 10)
    assert found["web_angle"] == approx(math.degrees(math.atan(4 / 3)))
    assert analyse({"trapezoid": wave, "strip_width": 200} | GROSS, 0.8)["area"] == approx(192)


def test_x_is_the_axis_of_symmetry_even_when_it_is_the_weak_one(analyse):
    found = analyse({"hat": {"height": 120, "top_width": 30, "brim_width": 10}} | GROSS)
    assert found["radius_of_gyration_x"] == found["radius_of_gyration"] < found["radius_of_gyration_y"]
    assert found["radius_of_gyration_x"] ** 2 * 290 == approx(50**3 / 12 + 240 * 15**2)


def test_turning_a_member_changes_only_its_bending_axis(analyse):
    shape = {"c": {"height": 150, "width": 60, "bottom_width": 45, "lip": 18}} | GROSS
    upright, turned = analyse(shape), analyse(shape | {"rotate": 37})
    assert upright["symmetry"] == turned["symmetry"] == "none"
    for name in ("radius_of_gyration", "radius_of_gyration_x", "shear_centre_distance", "warping_constant"):
        assert turned[name] == approx(upright[name])
    assert turned["gross_second_moment"] < 0.9 * upright["gross_second_moment"]


@pytest.mark.parametrize(
    "shape",
    [
        {"c": {"height": 150, "width": 60, "lip": 18}},
        {"z": {"height": 150, "width": 60, "bottom_width": 45, "lip": 18, "lip_angle": 50}},
        {"hat": {"height": 60, "top_width": 50, "brim_width": 25, "opening": 90}},
    ],
    ids=lambda shape: next(iter(shape)),
)
@pytest.mark.parametrize("radius", [0, 6])
def test_against_sectionproperties(analyse, drawn, shape, radius):
    from sectionproperties.analysis import Section
    from sectionproperties.pre import Geometry
    from shapely import LineString

    found = analyse(shape | GROSS, 1.5, bend_radius=radius)
    lines = found.outcome.details["lines"]
    outline = LineString([lines[0][:2], *(line[2:] for line in lines)])
    if radius:
        outline = LineString(drawn(outline.coords, radius + 0.75, 10, digits=9))
    solid = Section(Geometry(outline.buffer(0.75, cap_style="flat", join_style="mitre")).create_mesh([10]))
    solid.calculate_geometric_properties()
    solid.calculate_warping_properties()
    assert found["area"] == approx(solid.get_area(), rel=3e-4 if radius else 1e-6)
    assert found["gross_second_moment"] == approx(solid.get_ic()[0], rel=1e-3)
    assert found["radius_of_gyration"] == approx(min(solid.get_rp()), rel=1e-3)
    assert found.outcome.details["shear_centre"] == approx(solid.get_sc(), abs=0.1)
    assert found["torsion_constant"] == approx(solid.get_j(), rel=0.02)
    assert found["warping_constant"] == approx(solid.get_gamma(), rel=0.01)
