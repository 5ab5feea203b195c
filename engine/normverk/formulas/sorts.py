"""What is known of a value before it is computed: its type, dimension and scale."""

from __future__ import annotations

import math
from collections.abc import Iterable
from typing import NamedTuple

from normverk.units import STANDARD_GRAVITY, signature, words_of

_MOST_SCALES = 200
_SI_NAMES = {"gram": "mass", "meter": "length", "second": "time", "kelvin": "temperature", "radian": "angle"}


class Sort(NamedTuple):
    """`scales` are the decimal logarithms of the unit sizes that the value may be in.

    There can be several, because a factor of 1000 may be a plain number or a change of unit.
    A `bare` number has no unit yet, and takes that of what it meets. Type `unknown` fits anything.
    `words` are the units that it was made from, and it is `mixed` if two of them measure one thing, as m and cm do.
    """

    type: str
    dimensions: tuple[tuple[str, float], ...] = ()
    scales: frozenset[float] = frozenset({0.0})
    bare: bool = False
    constant: float | None = None
    texts: frozenset[str] | None = None
    words: frozenset[str] = frozenset()
    mixed: bool = False

    @property
    def has_odd_unit(self) -> bool:
        """Whether it is in a unit such as m/cm, and no factor in its formula can have converted that."""
        if self.dimensions:
            return self.mixed and len(self.scales) == 1
        return self.mixed and not shared_scales(self, PURE)

    def describe(self) -> str:
        powers = [_SI_NAMES.get(name, name) + (f"^{power:g}" if power != 1 else "") for name, power in self.dimensions]
        return "·".join(powers) or "a pure number"


UNKNOWN = Sort("unknown")
BOOLEAN = Sort("boolean")
PURE = Sort("number")


def declared(type_name: str, unit: str = "", texts: Iterable[str] | None = None) -> Sort:
    type_name = {"integer": "number", "choice": "text"}.get(type_name, type_name)
    dimensions, scale = signature(unit)
    scales, words = frozenset({math.log10(scale)}), words_of(unit)
    return Sort(type_name, dimensions, scales, texts=frozenset(texts) if texts else None, words=words)


def literal(number: float) -> Sort:
    scales = {0.0}
    if number > 0:
        size, gravity = math.log10(number), math.log10(STANDARD_GRAVITY)
        if any(abs(part - round(part)) < 1e-9 for part in (size, size - gravity)):
            scales.add(-size)
    return Sort("number", scales=frozenset(scales), bare=True, constant=number)


def product(left: Sort, right: Sort) -> Sort:
    powers = dict(left.dimensions)
    for name, power in right.dimensions:
        powers[name] = powers.get(name, 0) + power
    scales = sorted({round(one + other, 9) for one in left.scales for other in right.scales}, key=abs)
    dimensions = tuple(sorted((name, round(power, 9)) for name, power in powers.items() if abs(power) > 1e-6))
    found = Sort("number", dimensions, frozenset(scales[:_MOST_SCALES]), left.bare and right.bare)
    words = left.words | right.words
    # A ratio such as kN over MPa·mm² has no two words for one thing. One that holds a % is rightly in %.
    is_ratio = bool(left.dimensions and not dimensions) and all(signature(word).dimensions for word in words)
    return found._replace(words=words, mixed=left.mixed or right.mixed or is_ratio or _clash(left.words, right.words))


def _clash(left: frozenset[str], right: frozenset[str]) -> bool:
    pairs = ((signature(one), signature(other)) for one in left - right for other in right - left)
    return any(one.dimensions and one.dimensions == other.dimensions and one != other for one, other in pairs)


def raised(base: Sort, exponent: float) -> Sort:
    dimensions = tuple((name, power * exponent) for name, power in base.dimensions)
    return product(
        literal(1), base._replace(dimensions=dimensions, scales=frozenset(s * exponent for s in base.scales))
    )


def same_dimensions(left: Sort, right: Sort) -> bool:
    return not product(left, raised(right, -1)).dimensions


def shared_scales(left: Sort, right: Sort) -> frozenset[float]:
    return frozenset(one for one in left.scales if any(abs(one - other) < 1e-6 for other in right.scales))
