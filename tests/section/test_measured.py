"""Centre lines as they are measured: slightly out of line, folded or creased."""

import random

import pytest
from pytest import approx

import normverk


def sheet(points, *loadings):
    return {"centre_line": {"points": points, "ends": "repeating"}, "loadings": list(loadings)}


def three_grooves(offset):
    top = [[150, 100], [195, 100], [205, 88], [215, 100 + offset], [260, 100 + offset], [270, 88], [280, 100]]
    return [[0, 0], [120, 0], *top, [325, 100], [335, 88], [345, 100 + offset], [390, 100 + offset], [420, 0]]


def folded(across):
    half = [[40, 0], [55, 70], [55 + across, 78], [70 + across, 153]]
    return [[0, 0], *half, *([280 - x, y] for x, y in reversed(half))]


@pytest.mark.parametrize("offset", [0, 0.3, -0.7, 1.2, -2.5])
def test_flats_out_of_line_leave_a_groove_a_groove(analyse, offset):
    found = analyse(sheet(three_grooves(offset), "positive"), 0.7, cladding=True)
    assert found["allowable_moment_positive"] == approx(4.356e6, rel=0.03)
    assert len(found.outcome.details["plates"]) == 4


def test_a_weak_fold_leaves_a_plain_web(analyse):
    found = analyse(sheet(folded(10), "negative"), 0.7, cladding=True)
    assert found["allowable_moment_negative"] == approx(5.61e6, rel=0.005)
    assert "it has 50.68" in found.warnings and "asks for 95.67" in found.warnings
    assert "225.9 times as high as thick" in found.warnings


def test_a_stiff_fold_divides_the_web_but_leaves_it_no_flat_one(analyse):
    found = analyse(sheet(folded(16), "negative"), 0.7)
    assert [part["width"] for part in found.parts("negative") if part["number"] == 2] == approx(
        [71.59, 76.49], abs=0.01
    )
    assert "no flat web" in found.warnings


@pytest.mark.parametrize("rise", [0.5, 1.4, 3, 5])
def test_an_arched_flange_is_one_flange(analyse, rise):
    tube = {"points": [[0, 0], [50, -rise], [100, 0], [100, 60], [0, 60]], "ends": "closed"}
    found = analyse({"centre_line": tube, "loadings": ["compression"]})
    assert found["effective_area"] == approx(2 * 42.46957 + 2 * 39.10496, rel=0.002)
    assert ("crease" in found.warnings) == (rise > 1.5)


def test_two_waves_give_what_one_gives(analyse):
    one = folded(16)
    two = one + [[x + 240 * waves, y] for waves in (1, 2) for x, y in one[1:]]
    assert analyse(sheet(two, "positive"), 0.7) == approx(analyse(sheet(one, "positive"), 0.7))


def ordinary_sheet(chance):
    thickness = chance.uniform(0.6, 1.25)
    top, bottom, height = chance.uniform(60, 170), chance.uniform(30, 70), chance.uniform(40, 130)
    wave = {"height": height, "pitch": top + bottom + chance.uniform(0.3, 0.9) * height}
    wave |= {"top_width": top, "bottom_width": bottom}
    if count := chance.randint(0, int(top // 50)):
        wave["top_grooves"] = {"count": count, "width": chance.uniform(14, 26), "depth": chance.uniform(5, 12)}
    return {"trapezoid": wave}, thickness


def ordinary_member(chance):
    thickness = chance.uniform(1.2, 2.5)
    height, width, lip = chance.uniform(80, 170), chance.uniform(40, 65), chance.uniform(14, 24)
    hat = {"hat": {"height": height / 2, "top_width": 2 * width, "brim_width": width, "lip": lip}}
    return chance.choice([hat, *({name: {"height": height, "width": width, "lip": lip}} for name in "cz")]), thickness


def test_ordinary_sheets_all_get_an_answer(analyse):
    chance, steps = random.Random(1976), 0
    for _ in range(100):
        shape, thickness = ordinary_sheet(chance)
        found = analyse(shape | {"loadings": ["positive"]}, thickness, bend_radius=4, cladding=True)
        assert 0 < found["second_moment_positive"] <= found["gross_second_moment"] * (1 + 1e-9)
        steps += "lower side of the step" in found.warnings
    assert steps


@pytest.mark.parametrize("ordinary", [ordinary_sheet, ordinary_member])
def test_moving_points_by_half_the_thickness_changes_little_or_warns(analyse, ordinary):
    chance, quiet = random.Random(1976), 0
    for _ in range(15):
        shape, thickness = ordinary(chance)
        exact = analyse(shape, thickness, bend_radius=3)
        lines = exact.outcome.details["lines"]
        points = [lines[0][:2], *(line[2:] for line in lines)]
        moved = [[each + chance.uniform(-thickness, thickness) / 2 for each in point] for point in points]
        ends = {"ends": "repeating"} if "trapezoid" in shape else {"edge_stiffeners": [1, 1]}
        found = analyse({"centre_line": {"points": moved} | ends}, thickness, bend_radius=3)
        if not any(words in found.warnings for words in ("only just", "too small", "fall short", "step")):
            quiet += 1
            for name in ("allowable_moment_positive", "allowable_moment_negative", "form_factor"):
                assert found[name] == approx(exact[name], rel=0.1), (shape, thickness, name)
    assert quiet >= 8


def test_a_wave_that_ends_far_from_level_is_refused(analyse):
    with pytest.raises(normverk.InvalidInput, match="end level"):
        analyse(sheet([*folded(10)[:-1], [240, 3]]))


def test_a_fold_near_a_flange_is_an_intermediate_stiffener_too(analyse):
    half = [[40, 0], [42, 10], [53, 19], [80, 153]]
    found = analyse(sheet([[0, 0], *half, *([280 - x, y] for x, y in reversed(half))], "negative"), 0.7)
    assert "The fold at (42, 10) is too small" in found.warnings


def test_a_lip_that_is_given_as_a_flange_warns_where_it_matters(analyse):
    def channel(width):
        points = [[width, 18], [width, 0], [0, 0], [0, 100], [width, 100], [width, 82]]
        return analyse({"centre_line": {"points": points, "edge_stiffeners": [0, 0]}})

    assert "If that is a lip" in channel(80).warnings
    assert not channel(55).warnings
