"""The unit words that a user may type, and what a Nordic engineer means by each.

Pint knows thousands more, and many are traps here: its ton is 907 kg, its kn a knot, and its grad 0.9 degrees.
"""

from __future__ import annotations

import math
from typing import NamedTuple

STANDARD_GRAVITY = 9.80665


class Signature(NamedTuple):
    """Exponents of the root units, with angles as a dimension of their own, and the size in those units."""

    dimensions: tuple[tuple[str, float], ...]
    scale: float


def _sizes(scale: float, sizes: dict[str, float], **dimensions: float) -> dict[str, Signature]:
    powers = tuple(sorted((root, float(power)) for root, power in dimensions.items()))
    return {word: Signature(powers, size * scale) for word, size in sizes.items()}


_POUND_FORCE = 0.45359237 * STANDARD_GRAVITY
_PSI = _POUND_FORCE / 0.0254**2
_FORCES = {"N": 1, "daN": 10, "kN": 1e3, "MN": 1e6, "GN": 1e9, "lbf": _POUND_FORCE, "kip": 1e3 * _POUND_FORCE}
_WEIGHTS = {"kgf": STANDARD_GRAVITY, "tf": 1e3 * STANDARD_GRAVITY}
_PRESSURES = {"Pa": 1, "hPa": 100, "kPa": 1e3, "MPa": 1e6, "GPa": 1e9, "mbar": 100, "bar": 1e5, "atm": 101325}
_LENGTHS = {"um": 1e-6, "mm": 1e-3, "cm": 0.01, "dm": 0.1, "m": 1, "km": 1e3}

# Each word is one that Pint reads the same way. The root units are Pint's, so a mass is in grams.
SIZES: dict[str, Signature] = {
    **_sizes(1, _LENGTHS | {"inch": 0.0254, "ft": 0.3048, "yd": 0.9144, "mile": 1609.344}, meter=1),
    **_sizes(1, {"ha": 1e4}, meter=2),
    **_sizes(1, {"ml": 1e-6, "dl": 1e-4, "l": 1e-3, "hl": 0.1}, meter=3),
    **_sizes(1, {"mg": 1e-3, "hg": 100, "dt": 1e5, "short_ton": 907184.74, "long_ton": 1016046.9088}, gram=1),
    **_sizes(1, {"g": 1, "kg": 1e3, "t": 1e6, "lb": 453.59237}, gram=1),
    **_sizes(1, {"ms": 1e-3, "s": 1, "min": 60, "h": 3600, "day": 86400, "week": 604800}, second=1),
    **_sizes(86400, {"month": 365.25 / 12, "year": 365.25}, second=1),
    **_sizes(1, {"Hz": 1, "kHz": 1e3}, second=-1),
    **_sizes(1, {"knot": 1852 / 3600, "mph": 0.44704}, meter=1, second=-1),
    **_sizes(1e3, _FORCES | _WEIGHTS, gram=1, meter=1, second=-2),
    **_sizes(1e3, _PRESSURES | {"psi": _PSI, "ksi": 1e3 * _PSI}, gram=1, meter=-1, second=-2),
    **_sizes(1e3, {"at": 1e4 * STANDARD_GRAVITY}, gram=1, meter=-1, second=-2),
    **_sizes(1e3, {"J": 1, "kJ": 1e3, "MJ": 1e6, "Wh": 3600, "kWh": 3.6e6}, gram=1, meter=2, second=-2),
    **_sizes(1e3, {"W": 1, "kW": 1e3, "MW": 1e6}, gram=1, meter=2, second=-3),
    **_sizes(1, {"K": 1, "degC": 1, "delta_degC": 1, "degF": 5 / 9, "delta_degF": 5 / 9}, kelvin=1),
    **_sizes(1, {"rad": 1, "mrad": 1e-3, "deg": math.pi / 180, "gon": math.pi / 200}, radian=1),
    **_sizes(math.pi / 180, {"arcmin": 1 / 60, "arcsec": 1 / 3600}, radian=1),
    **_sizes(1, {"1": 1, "%": 0.01, "permille": 1e-3, "ppm": 1e-6}),
}

# Where each scale of temperature has its zero, in kelvin.
ZEROS = {"K": 0.0, "degC": 273.15, "degF": 459.67 * 5 / 9}

_OTHER_SPELLINGS = {
    "um": "µm μm micrometer micrometre",
    "mm": "millimeter millimeters millimetre millimetres",
    "cm": "centimeter centimeters centimetre centimetres",
    "dm": "decimeter decimetre desimeter",
    "m": "meter meters metre metres metri metriä",
    "km": "kilometer kilometers kilometre kilometres",
    "m^2": "kvm",
    "inch": "in inches",
    "ft": "foot feet",
    "yd": "yard yards",
    "mile": "miles mi",
    "ha": "hectare hektar",
    "l": "L liter liters litre litres",
    "g": "gram grams",
    "kg": "Kg KG kilo kilogram kilograms",
    "t": "ton tons tonn tonne tonnes tonni tonnia metric_ton Mg",
    "lb": "lbs pound pounds",
    "s": "sec sek second seconds sekund sekunder",
    "min": "minute minutes minutt minutter minut minuter",
    "h": "hr hour hours time timer timme timmar tim tunti tuntia",
    "day": "d days dag dager dagar døgn dygn vrk",
    "week": "weeks",
    "month": "months",
    "year": "a yr years år vuosi vuotta",
    "Hz": "hz hertz",
    "knot": "knots knop solmu solmua",
    "km/h": "kph kmh",
    "m/s": "mps",
    "N": "newton newtons",
    "kN": "KN kilonewton kilonewtons",
    "MN": "meganewton meganewtons",
    "kip": "kips",
    "kgf": "kilopond force_kilogram kilogram_force",
    "tf": "megapond tonf tonnf force_metric_ton metric_ton_force",
    "kN*m": "KNm",
    "kgf*m": "kpm",
    "kgf*cm": "kpcm",
    "tf*m": "Mpm",
    "t*m": "tm tonm tonnm",
    "Pa": "pascal pascals",
    "kPa": "KPa kpa Kpa KPA kilopascal kilopascals",
    "MPa": "Mpa MPA megapascal megapascals",
    "GPa": "Gpa GPA gigapascal gigapascals",
    "J": "joule joules",
    "kJ": "kilojoule kilojoules",
    "W": "watt",
    "kW": "kilowatt",
    "K": "kelvin Kelvin degK",
    "degC": "C degc Cdeg oC celsius Celsius degreeC degreesC degree_Celsius",
    "delta_degC": "delta_celsius delta_degree_Celsius ΔdegC",
    "degF": "fahrenheit Fahrenheit degreeF degree_Fahrenheit",
    "delta_degF": "delta_degree_Fahrenheit",
    "delta_degC*h": "degCh Ch Kh gradtimer gradtimmar timegrader timgrader astetuntia",
    "deg": "Deg DEG degree degrees grad grader aste astetta arcdeg arcdegree",
    "rad": "radian radians",
    "gon": "nygrad nygrader",
    "1": "dimensionless",
    "%": "percent pct prosent procent prosenttia",
    "permille": "promille",
}
MEANINGS = {spelling: word for word, spellings in _OTHER_SPELLINGS.items() for spelling in spellings.split()}

# Words that could mean two things, or that are only ever a slip in structural work.
REFUSED = {
    "Mm": "Mm is a billion times off mm. Mind the letter case.",
    "mN": "mN is a billion times off MN. Mind the letter case.",
    "mPa": "mPa is a billion times off MPa. Mind the letter case.",
}
DOUBTFUL = {
    "kn": "Write kN for kilonewtons, or knot.",
    "kt": "Write knot for the speed, or give the mass in t.",
    "nm": "Write Nm for newton metres.",
    "mp": "Write Mp for megaponds.",
    "mil": "A Nordic mil is 10 km, and an English one 0.0254 mm. Write km or mm.",
    "gr": "Write g for grams, or deg for degrees.",
    "T": "Write t for tonnes of mass, or tf for the force.",
    "M": "Write m for metres.",
    "F": "Write °F for degrees Fahrenheit.",
    **dict.fromkeys(("tum", "tomme", "tommer", "tuuma", "fot"), "Its size varied with time and place. Write mm or m."),
}
