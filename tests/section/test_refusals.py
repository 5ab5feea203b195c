"""Where the analysis gives no number, or warns."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import normverk
from normverk.document.html import fragment

WAVE = {"height": 80, "pitch": 250, "top_width": 110, "bottom_width": 50}
C = {"height": 100, "width": 50, "lip": 15}


def line(points, **more):
    return {"centre_line": {"points": points} | more}


@pytest.mark.parametrize(
    ("asked", "kind", "words"),
    [
        ({}, "invalid_input", "exactly one of"),
        ({"c": C, "z": C}, "invalid_input", "exactly one of"),
        ({"c": C | {"lips": 3}}, "invalid_input", "Did you mean lip"),
        ({"c": C | {"height": -1}}, "invalid_input", "height: It must be above 0"),
        ({"c": C | {"height": "3 kN"}}, "invalid_input", "height"),
        ({"c": C | {"height": 0.1, "lip": 0}}, "invalid_input", "check the units"),
        ({"c": C | {"lip": 60}}, "invalid_input", "runs into itself"),
        ({"c": C, "strip_width": 600}, "invalid_input", "belongs to a sheet"),
        ({"c": C, "procedure": "section.other"}, "unknown_name", "section.line_elements"),
        ({"trapezoid": WAVE, "rotate": 90}, "invalid_input", "cannot be rotated"),
        ({"trapezoid": WAVE | {"pitch": 100}}, "invalid_input", "narrower than its pitch"),
        ({"trapezoid": WAVE | {"top_grooves": {"count": 6, "width": 20, "depth": 5}}}, "invalid_input", "must fit"),
        (line([[0, 0], [10, 0], [30, 0]]), "invalid_input", "flat"),
        (line([[0, 0], [0, 0], [30, 10]]), "invalid_input", "shorter than the sheet is thick"),
        (line([[50, 0], [0, 0], [0, 90], [50, 90]]), "invalid_input", "edge_stiffeners"),
        (line([[50, 0], [0, 0], [0, 90]], edge_stiffeners=[1, 1]), "invalid_input", "nothing to stiffen"),
        (line([[0, 0], [50, 0], [70, 30]], ends="repeating"), "invalid_input", "end level"),
        (line([[0, 0], [50, 50], [50, 0], [0, 50]], ends="closed"), "invalid_input", "runs into itself"),
        (line([[0, 0], [200, 0], [200, 3], [0, 3]], ends="closed"), "out_of_range", "is too small"),
        ({"c": {"height": 100, "width": 61}}, "out_of_range", "Part 3.*flange.width_ratio_check"),
        ({"c": C | {"width": 61}}, "out_of_range", "'lip'"),
        ({"c": C | {"height": 251}}, "out_of_range", "250"),
        ({"trapezoid": WAVE, "max_iterations": 2}, "limit", "did not converge"),
    ],
)
def test_refusal(analyse, asked, kind, words):
    with pytest.raises(normverk.NormverkError, match=words) as raised:
        analyse(asked)
    assert raised.value.kind == kind


@pytest.mark.parametrize(("inputs", "words"), [({"bend_radius": 11}, "3.7.4"), ({"loading": "dynamic"}, "1.2.2")])
def test_limits_of_the_method(analyse, inputs, words):
    with pytest.raises(normverk.errors.OutOfRange, match=words):
        analyse({"c": C}, **inputs)


@pytest.mark.parametrize("loading", ["positive", "compression"])
def test_a_member_with_the_factor_for_sheets_warns(analyse, loading):
    purlin = {"c": C, "loadings": [loading]}
    assert "A purlin or a stud takes 1.55" in analyse(purlin, cladding=True).warnings
    assert "member" not in analyse(purlin).warnings + analyse({"trapezoid": WAVE}, cladding=True).warnings


@pytest.mark.parametrize(
    ("shape", "words"),
    [
        ({"hat": {"height": 50, "top_width": 70, "brim_width": 18}}, "about its axis y"),
        ({"c": C, "rotate": 90}, "about its axis y"),
        ({"z": C}, "not about x or y"),
        ({"c": C, "rotate": 30}, "not about x or y"),
    ],
)
def test_bending_about_another_axis_than_x_warns(analyse, shape, words):
    assert words in analyse(shape, 2).warnings


def test_a_wide_flange_is_refused_only_where_it_is_compressed(analyse):
    hat = {"hat": {"height": 50, "top_width": 60, "brim_width": 70}}
    with pytest.raises(normverk.errors.OutOfRange, match="'negative' does not occur"):
        analyse(hat)
    found = analyse(hat | {"loadings": ["positive"]})
    assert "allowable_moment_positive" in found
    assert "form_factor" not in found


def test_slender_web_and_inclined_axes_warn(analyse):
    assert "0.3 of the allowable" in analyse({"c": C | {"height": 200}}).warnings
    assert "held sideways" in analyse({"z": C}).warnings
    assert not analyse({"z": C, "loadings": ["compression"]}).warnings


def test_a_code_without_the_procedure(library):
    with pytest.raises(normverk.errors.UnknownName, match="no rules for thin-walled sections"):
        normverk.run_case({"code": "hb184", "analyses": {"profile": {"section": {"c": C}}}}, library)


@settings(max_examples=150, derandomize=True)
@given(
    st.lists(st.lists(st.integers(0, 12).map(lambda n: 10 * n), min_size=2, max_size=2), min_size=3, max_size=6),
    st.sampled_from([{"ends": "closed"}, {"ends": "repeating"}, *({"edge_stiffeners": [n, 0]} for n in range(3))]),
    st.sampled_from([0, 4, 12]),
)
def test_any_centre_line_is_refused_or_no_stronger_than_its_gross_section(analyse, points, ends, radius):
    try:
        found = analyse(line(points, **ends), 2, bend_radius=radius)
    except normverk.NormverkError:
        return
    assert 0 < found["form_factor"] <= 1
    for sign in ("positive", "negative"):
        assert 0 < found[f"second_moment_{sign}"] <= found["gross_second_moment"] * (1 + 1e-9)
    assert "<svg" in fragment(found.blocks())
