import subprocess
import sys

import pint
import pytest

import normverk
from normverk.document.figures import figures
from normverk.library.values import read_value
from normverk.model import Input
from normverk.numbers import rounded
from normverk.unit_words import MEANINGS, SIZES
from normverk.units import signature

PINT = pint.UnitRegistry()
SPANS = Input("spans", "Spans", "list", "m")


def read(typed, unit):
    return read_value(Input("x", "X", unit=unit), typed)


def test_every_word_has_the_size_that_pint_gives_it():
    for word, size in SIZES.items():
        name = {"degC": "delta_degC", "degF": "delta_degF", "1": ""}.get(word, word)
        root = PINT.Quantity(1.0, name).to_root_units()
        assert (dict(root.unit_items()), root.magnitude) == (dict(size.dimensions), pytest.approx(size.scale)), word
    assert all(signature(spelling) == signature(word) for spelling, word in MEANINGS.items())


@pytest.mark.parametrize(
    ("spellings", "unit", "expected"),
    [
        ("ton, tons, tonn, tonne, tonnia, t", "kg", 2000),
        ("Mp, tf, tonf", "kN", 19.6133),
        ("kp, kgf, kilopond", "N", 19.6133),
        ("kp/cm2, kp/cm²", "MPa", 0.196133),
        ("Mpm, tfm, Mp·m", "kN*m", 19.6133),
        ("°C, ° C, ºC, ˚C, ℃, oC, C, °c, degC, deg C, celsius, Celsius, degrees Celsius, grader C, C°", "degC", 2),
        ("celsius, °C, K, kelvin, Δ°C", "delta_degC", 2),
        ("K, kelvin, °K", "degC", -271.15),
        ("°F, fahrenheit", "degC", -50 / 3),
        ("°, º, ˚, deg, degrees, grad, grader, astetta", "deg", 2),
        ("gon, nygrad", "deg", 1.8),
        ("h°C, °Ch, °C·h, gradtimer, degree-hours, Kh", "delta_degC*h", 2),
        ("km/t, km/h, km/tim", "m/s", 2 / 3.6),
        ("promille, ‰, o/oo", "%", 0.2),
        ("år, years, a", "year", 2),
        ("KN, kN", "N", 2000),
        ("kN/(m*s), kN/m/s", "N/m/s", 2000),
    ],
)
def test_a_word_means_what_a_nordic_engineer_means(spellings, unit, expected):
    found = {spelling: read(f"2 {spelling}", unit) for spelling in spellings.split(", ")}
    assert found == dict.fromkeys(found, pytest.approx(expected))


@pytest.mark.parametrize(
    ("word", "unit"),
    [("mil", "m"), ("kn", "m/s"), ("nm", "m"), ("T", "kg"), ("gr", "kg"), ("tum", "m"), ("pt", "m^3"), ("pc", "m")],
)
def test_a_doubtful_word_is_refused_by_name(word, unit):
    with pytest.raises(normverk.InvalidInput, match=f"'{word}' is not"):
        read(f"2 {word}", unit)


@pytest.mark.parametrize(
    ("typed", "unit", "value"),
    [
        ("2 hg", "kg", 0.2),
        ("2 dt", "kg", 200),
        ("2 short_ton", "lb", 4000),
        ("2 at", "kgf/cm^2", 2),
        ("30 arcmin", "deg", 0.5),
        ("2 mps", "m/s", 2),
        ("2 hl", "m^3", 0.2),
        ("2 dimensionless", "", 2),
    ],
)
def test_a_rare_word_with_one_meaning_is_read(typed, unit, value):
    assert read(typed, unit) == pytest.approx(value)


def test_a_rule_file_may_declare_any_unit_of_pint():
    assert read("1852 m", "nautical_mile") == pytest.approx(1)
    assert read("60 nautical_mile/min", "nautical_mile/s") == pytest.approx(1)


def test_a_pint_quantity_in_the_inputs_own_unit(library):
    units = {each.unit for code in library.codes() for each in library.code(code).selection.book.inputs.values()}
    assert {unit: read(PINT.Quantity(3.0, unit), unit) for unit in units} == dict.fromkeys(units, pytest.approx(3))
    assert read_value(SPANS, PINT.Quantity([2000, 3000], "mm")) == (2, 3)
    assert read_value(SPANS, PINT.Quantity(2000, "mm")) == (2,)
    with pytest.raises(normverk.InvalidInput, match="short ton"):
        read(PINT.Quantity(1, "ton"), "kg")


def test_a_typed_unit_does_not_load_pint():
    script = "import sys; from normverk.units import convert; print(convert(1500, 'mm', 'm'), 'pint' in sys.modules)"
    assert subprocess.check_output([sys.executable, "-c", script], text=True).split() == ["1.5", "False"]


def test_units_in_the_bundled_codes(library):
    lot = {"quality_agreement": False, "delivery_mass": "1.1 ton"}
    assert library.code("b6").evaluate("inspection.lot_tests_required", lot).value is True
    steel = library.code("sou1961").evaluate("road.steel_max_temperature", {"mean_temperature": "0.1 celsius"})
    assert steel.value == pytest.approx(40.1)


@pytest.mark.parametrize(
    ("typed", "expected"),
    [
        ("3x20", (20, 20, 20)),
        ("3 × 20,5 m", (20.5, 20.5, 20.5)),
        ("15+2*20+15", (15, 20, 20, 15)),
        ("1500+2x2000 mm", (1.5, 2, 2)),
        ("[15, 2x20]", (15, 20, 20)),
    ],
)
def test_repeated_items(typed, expected):
    assert read_value(SPANS, typed) == expected


@pytest.mark.parametrize(
    "typed", ["20/30/20", "20-30-20", "20 30 20", "20,30,20", "20 m, 30 m", "2x3x20", "0x20", "two"]
)
def test_what_is_no_list_is_quoted_with_an_example(typed):
    with pytest.raises(normverk.InvalidInput) as raised:
        read_value(SPANS, typed)
    assert f"'{typed}'" in str(raised.value)
    assert "20+30+20" in str(raised.value)


@pytest.mark.parametrize(
    ("number", "shown"),
    [
        (2.3675, "2.368"),
        (-2.3675, "-2.368"),
        (1406.5, "1407"),
        (1.0625, "1.063"),
        (2.36749999, "2.367"),
        (12.125e6, "12.13e6"),
    ],
)
def test_a_half_rounds_away_from_zero(number, shown):
    assert figures(number) == shown


def test_all_figures_are_left_as_they_are():
    assert rounded(0.1, 15) == "0.1"
