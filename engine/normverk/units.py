"""Units: their spelling, size and conversion. Pint is imported only for a word that `unit_words` does not have."""

from __future__ import annotations

import math
import re
from collections.abc import Callable, Iterable, Iterator
from functools import cache, lru_cache
from typing import TYPE_CHECKING

from normverk.errors import InvalidInput, quoted
from normverk.unit_words import DOUBTFUL, MEANINGS, REFUSED, SIZES, ZEROS
from normverk.unit_words import STANDARD_GRAVITY as STANDARD_GRAVITY
from normverk.unit_words import Signature as Signature

if TYPE_CHECKING:
    from pint import UnitRegistry

SUPERSCRIPTS = str.maketrans("0123456789-", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻")
RAISED_FIGURES = "[⁰¹²³⁴⁵⁶⁷⁸⁹⁻]+"
LOWERED = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻", "0123456789-")
_FACTOR = r"(?:[^\W\d]+|%|1)(?:\^-?\d(?:\.\d+)?)?"
_PRODUCT = rf"{_FACTOR}(?:[*/]{_FACTOR})*"
_UNIT = rf"{_PRODUCT}(?:/\({_PRODUCT}\))?"
_RESPELLINGS: list[tuple[str, str | Callable[[re.Match[str]], str]]] = [
    (RAISED_FIGURES, lambda match: "^" + match[0].translate(LOWERED)),
    (r"\s*(\*\*|\^)\s*", "^"),
    (r"\s*/\s*", "/"),
    (r"\s*[*·⋅]\s*|\s+", "*"),
    (r"(?<=[a-zA-Z])(\d)", r"^\1"),
    (r"(?<=\w)(?=[°º℃])", "*"),
    (r"[°º]\*?C|℃", "degC"),
    (r"[°º]", "deg"),
    (r"‰", "permille"),
    # Pint would read Nm as a yarn count.
    (r"\b([kM]?N|tf|kgf)(m|mm|cm)\b", r"\1*\2"),
    (r"\bkp\b", "kgf"),
    (r"\bMp\b", "tf"),
]
# Units that are typed as several words, as they read once normalised.
_PHRASES = [
    (r"[˚⁰]", "deg"),
    (r"\b(?:deg|degrees?|grad(?:er)?|gr\.?|astetta)[*_]?(?:C|c|[Cc]elsius)\b|\bC\*deg\b", "degC"),
    (r"\b(?:deg|degrees?)\*(?:F|[Ff]ahrenheit)\b", "degF"),
    (r"Δ\*?degC", "delta_degC"),
    (r"\bdegree[-*]hours?\b", "delta_degC*h"),
    (r"^km/t$", "km/h"),
    (r"^[o0]/[o0]{2}$", "permille"),
]
_LONGEST = 120


@lru_cache(maxsize=1024)
def normalised(unit: str) -> str:
    """One spelling for `kN/m²`, `kN/m2` and `kN / m**2`."""
    unit = " ".join(unit.split())
    for pattern, replacement in _RESPELLINGS:
        unit = re.sub(pattern, replacement, unit)
    return "" if unit in {"-", "1"} else unit


@lru_cache(maxsize=1024)
def pretty(unit: str) -> str:
    unit = re.sub(r"\^(-?\d+)(?![.\d])", lambda match: match[1].translate(SUPERSCRIPTS), unit.replace("**", "^"))
    unit = re.sub(r"(delta_)?degC", "°C", unit).replace("permille", "‰").replace("*", "·")
    return "°" if unit == "deg" else unit


def typed_unit(typed: str, declared: str = "") -> str:
    """A unit that a user typed, once each of its words is a known one or stands in the `declared` unit."""
    if normalised(typed) != normalised(declared):
        own = {word for word, _ in _factors(declared)}
        for word, _ in _factors(typed):
            if word in DOUBTFUL and word not in own:
                raise InvalidInput(f"{quoted(word)} is not read as a unit. {DOUBTFUL[word]}")
            if word not in SIZES and word not in own:
                raise _unknown(typed)
    return typed


def quantity_unit(powers: Iterable[tuple[str, float]]) -> str:
    """The unit of a Pint quantity, from its `unit_items()`. These are full names, so they mean what Pint means."""
    named = dict(powers)
    if "ton" in named:
        raise InvalidInput("Pint's 'ton' is the short ton of 907 kg. Give the quantity in 'tonne' or 'kg'.")
    return "*".join(name if power == 1 else f"{name}^{power:g}" for name, power in named.items())


def words_of(unit: str) -> frozenset[str]:
    """The units that a unit is made of: kN and m for kN/m^2."""
    return frozenset(word for word, _ in _factors(unit) if word != "1")


def powers_of(unit: str) -> tuple[tuple[str, float], ...]:
    """The words of a unit with their exponents: kN 1 and m -2 for kN/m^2."""
    return _factors(unit)


def _unknown(unit: str) -> InvalidInput:
    return InvalidInput(f"{quoted(unit)} is not a known unit. Write it like kN, mm or kN/m^2.")


@lru_cache(maxsize=1024)
def _factors(unit: str) -> tuple[tuple[str, float], ...]:
    """Each word of a unit in its usual spelling, and its exponent."""
    spelled = normalised(unit)
    for pattern, replacement in _PHRASES:
        spelled = re.sub(pattern, replacement, spelled)
    if spelled and (len(spelled) > _LONGEST or not re.fullmatch(_UNIT, spelled)):
        raise _unknown(unit)
    above, _, below = spelled.partition("/(")
    return (*_product(above, 1), *_product(below.removesuffix(")"), -1))


def _product(text: str, power: float) -> Iterator[tuple[str, float]]:
    for joint, word, exponent in re.findall(r"([*/]?)([^*/^]+)(?:\^([^*/]+))?", text):
        own = power * float(exponent or 1) * (-1 if joint == "/" else 1)
        if word in REFUSED:
            raise InvalidInput(REFUSED[word])
        yield from _product(MEANINGS[word], own) if word in MEANINGS else [(word, own)]


@cache
def _registry() -> UnitRegistry[float]:
    from pint import UnitRegistry

    return UnitRegistry()


def _by_pint(word: str, unit: str) -> Signature:
    """A rule file may declare any unit that Pint has."""
    registry = _registry()
    try:
        root = registry.Quantity(1.0, word).to_root_units()
    except Exception:  # Pint's parser raises many kinds, not all of them its own.
        raise _unknown(unit) from None
    powers = tuple((name, float(power.real)) for name, power in root.unit_items())
    return Signature(powers, float(root.magnitude))


@lru_cache(maxsize=1024)
def signature(unit: str) -> Signature:
    powers: dict[str, float] = {}
    scale = 1.0
    for word, exponent in _factors(unit):
        size = SIZES.get(word) or _by_pint(word, unit)
        try:
            scale = scale * size.scale**exponent if exponent > 0 else scale / size.scale**-exponent
        except ArithmeticError:
            raise _unknown(unit) from None
        for root, power in size.dimensions:
            powers[root] = powers.get(root, 0.0) + power * exponent
    if not (isinstance(scale, float) and 0 < scale < math.inf):
        raise _unknown(unit)
    return Signature(tuple(sorted((root, power) for root, power in powers.items() if power)), scale)


def _zero(unit: str) -> float | None:
    """Where a temperature in this unit starts, in kelvin. None for a difference, and for any other unit."""
    factors = _factors(unit)
    return ZEROS.get(factors[0][0]) if len(factors) == 1 and factors[0][1] == 1 else None


@lru_cache(maxsize=1024)
def conversion(source: str, target: str) -> tuple[float, float]:
    """The factor and offset that take a number from one unit to another."""
    source, target = normalised(source), normalised(target)
    if source == target:
        return 1.0, 0.0
    old, new = signature(source), signature(target)
    if old.dimensions != new.dimensions:
        names = (source or "A pure number", target or "a pure number")
        raise InvalidInput(f"{names[0]} cannot be converted to {names[1]}.{_conversion_hint(source, new)}")
    start, end = _zero(source), _zero(target)
    return old.scale / new.scale, 0.0 if start is None or end is None else (start - end) / new.scale


def _conversion_hint(source: str, wanted: Signature) -> str:
    word, roots = next((word for word, _ in _factors(source)), ""), dict(wanted.dimensions)
    if word in {"kg", "t"} and "second" in roots:
        return " That is a mass; for a force write kgf or tf."
    return " That is an angle; for a temperature write °C." if word == "deg" and "kelvin" in roots else ""


def same_unit(one: str, other: str) -> bool:
    """Whether a number means the same in both: true for kPa and kN/m^2, and false for K and degC."""
    try:
        factor, offset = conversion(one, other)
    except InvalidInput:
        return False
    return math.isclose(factor, 1) and not offset


def convert(number: float, source: str, target: str) -> float:
    factor, offset = conversion(source, target)
    if (factor, offset) == (1.0, 0.0):
        return number
    # Fifteen digits drop the noise of the factor, so that 2500 mm is exactly 2.5 m.
    scaled = number * factor
    return round(scaled + offset, 11) if offset else float(f"{scaled:.15g}")


def si_equivalent(number: float, unit: str) -> tuple[float, str] | None:
    """The SI value to show beside one in kgf or tf; None for any other unit."""
    match = re.fullmatch(r"(kgf|tf)([*/].*)?", unit)
    if not match:
        return None
    newtons, rest = number * STANDARD_GRAVITY * (1000 if match[1] == "tf" else 1), match[2] or ""
    if rest in {"/cm^2", "/mm^2"}:
        return newtons / (100 if rest == "/cm^2" else 1), "N/mm^2"
    return newtons / 1000, "kN" + rest
