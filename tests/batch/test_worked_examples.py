"""The solar roof and the screening of bridges, against separate calculations."""

import csv
from math import atan2, degrees, hypot, sin, sqrt
from pathlib import Path

import numpy as np
import pandas as pd
import pytest
from pytest import approx

import normverk

EXAMPLES = Path(__file__).parents[2] / "examples"
ROOF, SCREENING = EXAMPLES / "b6/solar-roof.yaml", EXAMPLES / "inventory/screening.yaml"
NO_VERDICT = "no verdict on capacity"
TONNE = 9.80665
T, FY, HEIGHT, WEB, WAVES = 0.8, 320, 70, hypot(70, 35), 1000 / 220


def effective_width(width, stress):
    slenderness = width / T * sqrt(stress)
    return width if slenderness <= 563 else min(width, 850 * T / sqrt(stress) * (1 - 190 / slenderness))


def strip(compressed_flange, tension_flange, edge_stress):
    """The second moment and the modulus of one metre, with sharp corners. y is from the flange in tension."""
    axis = HEIGHT / 2
    for _ in range(50):
        stress = edge_stress * (HEIGHT - axis) / max(axis, HEIGHT - axis)
        compressed = WEB * (HEIGHT - axis) / HEIGHT
        kept = effective_width(compressed, stress)
        upper, lower = kept / 2, min(0.75 * kept, compressed - kept / 2) + WEB - compressed
        high, low = upper * HEIGHT / WEB, lower * HEIGHT / WEB
        pieces = [(effective_width(compressed_flange, stress), HEIGHT, 0), (tension_flange, 0, 0)]
        pieces += [(upper, HEIGHT - high / 2, high), (lower, low / 2, low)] * 2
        axis = sum(size * y for size, y, _ in pieces) / sum(size for size, _, _ in pieces)
    second = WAVES * T * sum(size * ((y - axis) ** 2 + rise**2 / 12) for size, y, rise in pieces)
    return second, second / max(axis, HEIGHT - axis)


def test_the_solar_roof():
    span, dead, snow = 3300, 0.6, 1.0
    hogging, reaction = (dead + snow) * span**2 / 8, 1.25 * (dead + snow) * span
    # With snow on one span.
    over_support = (dead / 8 + snow / 16) * span**2
    end = (dead + snow) * span / 2 - over_support / span
    sagging = end**2 / (2 * (dead + snow))
    stress = 100
    for _ in range(30):
        second, modulus = strip(100, 50, stress)
        stress = sagging / modulus
    x = np.linspace(0, span, 1001)
    bent = (dead + snow) * x * (span**3 - 2 * span * x**2 + x**3) / 24 - over_support * x * (span**2 - x**2) / (
        6 * span
    )
    angle, negative = atan2(70, 35), strip(50, 100, FY)[1]
    web = 1.1 * FY * T**2 * (2.8 - FY / 425) * (1 - 0.1 * sqrt(4 / T)) * (1 + 0.01 * WEB / T)
    webs = 2 * WAVES * web * (2.4 + (degrees(angle) / 90) ** 2)
    shear = reaction / 2 / (2 * WAVES * WEB * sin(angle) * T) / (6.65e5 / (WEB / T) ** 2)

    run = normverk.run_case(ROOF)
    found = {name: each.value for name, each in run.results.items()}
    assert (found["roof.moment_max"], found["roof.moment_min"]) == approx((sagging / 1e6, -hogging / 1e6))
    assert (found["end_utilisation"], found["web.slenderness_check"]) == approx((end / (webs / 2), WEB / T / 150))
    by_section = {
        "sheet.working_second_moment": second,
        "span_utilisation": sagging / (strip(100, 50, FY)[1] * FY / 1.4),
        "web.reaction_bending_utilisation": (hogging / (negative * FY / 1.4) + reaction / webs) / 1.3,
        "web.shear_bending_utilisation": hypot(hogging / negative / (FY / 1.4), shear),
        "deflection.utilisation": bent.max() / (210_000 * second) / (span / 200),
    }
    # The rounded corners take away a little.
    assert {name: found[name] for name in by_section} == approx(by_section, rel=0.03)
    assert found["in_service.deflection_max"] == approx(
        bent.max() / (210_000 * found["sheet.working_second_moment"]), 1e-4
    )
    assert (run.passed, {each.kind for each in run.warnings}) == (True, {"uncertain"})


def test_a_signed_hogging_moment_never_passes(tmp_path):
    case = tmp_path / "roof.yaml"
    case.write_text(
        ROOF.read_text("utf-8").replace("{formula: -roof.support_2_moment_min}", "{from: roof.moment_min}"), "utf-8"
    )
    with pytest.raises(normverk.InvalidInput, match="bending_moment: It must be at least 0"):
        normverk.run_case(case)
    row = normverk.run_inventory(case, pd.DataFrame({"bay": [3]})).iloc[0]
    assert "bending_moment: It must be at least 0" in row.error
    assert pd.isna(row.passed)
    assert pd.isna(row["web.reaction_bending_utilisation"])


def on_simple_span(span, axles, places, line_load):
    """The largest moment and shear, by standing each axle on each of many sections."""
    x = np.linspace(0, span, 4001)
    moments, shears = [], []
    for first in places:
        at = x[:, None] + np.array(places) - first
        loads = axles * ((at >= 0) & (at <= span))
        ordinates = np.minimum(at, x[:, None]) * (span - np.maximum(at, x[:, None])) / span
        moments.append(((loads * ordinates).sum(1) + line_load * x * (span - x) / 2).max())
        shears.append((loads * (1 - at / span))[0].sum() + line_load * span / 2)
    return np.array([max(moments), max(shears)])


def line_load_of_1960(length):
    return np.interp(length, [10, 90], [2.4, 1.1]) * TONNE


def test_the_screening(cli, tmp_path):
    table, out = EXAMPLES / "inventory/road-bridges.csv", tmp_path / "out.csv"
    run = cli("batch", SCREENING, table, "--date-column", "built", "-o", out)
    rows = {row["id"]: row for row in csv.DictReader(out.read_text("utf-8").splitlines())}
    for bridge, span, width in [("B01", 8, 6.5), ("B02", 20, 7), ("B05", 32, 7.5)]:
        lanes = 2 * on_simple_span(span, 14 * 1.4 * TONNE, [0], line_load_of_1960(span))
        group = on_simple_span(span, 20 * TONNE, [0, 3, 4.5, 6, 9], 0)
        lm1 = on_simple_span(span, 0.9 * (300 + 200), [0, 1.2], 0.7 * 9 * 3 + 2.5 * (width - 3))
        found = [float(rows[bridge][name]) for name in ("moment_ratio", "shear_ratio")]
        assert found == approx(np.maximum(lanes, group) / lm1, 1e-5)
    # Two spans of 14 m with three lanes, of which the third carries half. In 1960 each span has an axle, with 1.1 tf/m.
    x = np.linspace(0, 14, 14001)
    line = x * (14**2 - x**2) / (4 * 14**2)
    lanes = 2.5 * (1.1 * TONNE * 14**2 / 8 + 2 * 14 * 1.4 * TONNE * line.max())
    lm1 = 450 * (line[1200:] + line[:-1200]).max() + (0.7 * 9 * 3 + 2.5 * 6.5) * 14**2 / 8
    assert [float(rows["B04"][f"{name}.moment_min"]) for name in ("lanes", "lm1")] == approx([-lanes, -lm1], 1e-5)
    assert (run.exit, NO_VERDICT in run.out, "passed" in rows["B01"]) == (0, True, False)
    assert all(NO_VERDICT in row["caveat"] and "lanes:" not in row["warnings"] for row in rows.values())
    assert NO_VERDICT in normverk.run_inventory_row(SCREENING, table, 4).sheet()
