"""The bridge of 1965, against a separate calculation: virtual work in steps of 5 cm, with the codes' loads by hand."""

import re
from pathlib import Path

import numpy as np
import pytest
from pytest import approx

import normverk

CASE = Path(__file__).parents[2] / "examples/load-effects/bridge-1965.yaml"
G, STEP = 9.80665, 0.05
SUPPORTS = np.array([0, 20, 50, 70])
X = np.arange(0, 1401) * STEP
DEPTH = np.interp(X, [14, 20, 26, 44, 50, 56], [1.4, 2.1, 1.4, 1.4, 2.1, 1.4])
CONCRETE, SURFACING = 2.4 * G * (0.7 * DEPTH + 3.45 * 0.22), 2.0 * G * 3.75 * 0.08


def moment_line(x):
    span = np.clip(np.searchsorted(SUPPORTS, X), 1, 3)[:, None]
    near, far = np.minimum.outer(X, X) - SUPPORTS[span - 1], SUPPORTS[span] - np.maximum.outer(X, X)
    simple = near.clip(0) * far.clip(0) / np.diff(SUPPORTS)[span - 1]
    unit = np.array([np.interp(X, SUPPORTS, row) for row in np.eye(4)[1:3]])
    redundant = -np.linalg.solve(unit / DEPTH**3 @ unit.T, unit / DEPTH**3 @ simple)
    return (simple + unit.T @ redundant)[round(x / STEP)]


def worst(line, load, *offsets):
    return load * sum(np.roll(line, round(offset / STEP)) for offset in offsets).max()


@pytest.fixture(scope="module")
def run():
    return normverk.run_case(CASE)


@pytest.mark.parametrize(
    ("x", "sign", "loaded_length", "name"), [(20, -1, 50, "moment_min"), (35, 1, 30, "moment_max")]
)
def test_the_design_moments(run, x, sign, loaded_length, name):
    line = sign * moment_line(x)
    own, area = STEP * (line * (CONCRETE + SURFACING)).sum(), STEP * line.clip(0).sum()
    # The share is 0.5 + y / 4.5: 1 in the first lane and 1/3 in the second. It is zero where the second lane ends.
    lanes = (1 + 1 / 3) * G * (worst(line, 19.6, 0) + (2.4 - 1.3 / 80 * (loaded_length - 10)) * area)
    group = (0.5 + 1 / 4.5) * G * worst(line, 20, 0, 3, 4.5, 6, 9)
    assert sign * run[f"ordinary_1960.{name}"].value == approx(own + lanes, rel=2e-4)
    assert sign * run[f"exceptional_1960.{name}"].value == approx(own + max(lanes, group), rel=2e-4)
    tandem = worst(line, 270 + 180 / 3, 0, 1.2)
    # The remaining 1.5 m, with a mean share of -1/6, lift the girder where the line has the other sign.
    distributed = (18.9 + 7.5 / 3) * area - 2.5 * 1.5 / 6 * STEP * line.clip(None, 0).sum()
    ultimate = max(
        1.35 * own + 1.5 * (0.75 * tandem + 0.4 * distributed), 0.89 * 1.35 * own + 1.5 * (tandem + distributed)
    )
    assert sign * run[f"ultimate_2007.{name}"].value == approx(ultimate, rel=5e-4)


def test_both_codes_are_on_one_sheet_that_replays(run):
    sheet = run.sheet()
    assert all(words in sheet for words in ("sou1961", "vvfs2004", "6.10b"))
    assert sheet.count("Envelope of the bending moment") == 3
    verdict = normverk.replay(run.record)
    assert verdict.intact and verdict.recomputes and verdict.same_today


def test_the_sheet_lets_a_checker_follow_the_traffic(run):
    sheet = run.sheet().replace("\u00a0", " ")
    assert "Of a load at y, the girder takes 0.500 + 0.2222·y." in sheet
    # 4/3 lanes of 19.6 tf and 2.075 tf/m. The group does not govern, and its effect is shown with the factor 0.
    assert "Traffic (Lane load): 256.3 kN at 35 m; 27.13 kN/m on 20–50 m." in sheet
    idle = [float(each) for each in re.findall(r">0 × ([\d.]+)", sheet)]
    assert approx((0.5 + 1 / 4.5) * G * worst(moment_line(35), 20, 0, 3, 4.5, 6, 9), rel=2e-4) in idle
    assert "adverse part:" not in sheet
