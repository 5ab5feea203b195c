"""Arrays of cubic polynomials. The last axis holds the four coefficients, lowest power first."""

from __future__ import annotations

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float64]
Indices = NDArray[np.intp]

# Effects this close, relatively, are a tie. The first wins, so that rounding never decides between mirror images.
TIE = 1e-9


def value(cubics: Floats, at: Floats) -> Floats:
    return cubics[..., 0] + at * (cubics[..., 1] + at * (cubics[..., 2] + at * cubics[..., 3]))


def integral(cubics: Floats, to: Floats) -> Floats:
    """From zero."""
    return to * value(cubics / np.arange(1, 5), to)


def shifted(cubics: Floats, by: Floats) -> Floats:
    """The same curves, with their origin moved to `by`."""
    _, linear, square, cube = np.moveaxis(cubics, -1, 0)
    slope = linear + by * (2 * square + 3 * cube * by)
    return np.stack([value(cubics, by), slope, square + 3 * cube * by, cube], axis=-1)


def turning_points(cubics: Floats, length: Floats) -> Floats:
    """The four places from 0 to `length` where a cubic can be largest: both ends, and where it is level."""
    level = _quadratic_roots(3 * cubics[..., 3], 2 * cubics[..., 2], cubics[..., 1], length)
    return np.stack([np.zeros_like(length), *level, length], axis=-1)


def sign_changes(cubics: Floats, length: Floats) -> Floats:
    """0, the two inner roots and `length`, in order, of cubics that are zero at one end. A lacking root is 0."""
    constant, linear, square, cube = np.moveaxis(cubics, -1, 0)
    known = np.where(np.abs(constant) <= np.abs(value(cubics, length)), 0, length)
    middle = square + cube * known
    first, second = _quadratic_roots(cube, middle, linear + middle * known, length)
    return np.stack([np.zeros_like(length), np.minimum(first, second), np.maximum(first, second), length], axis=-1)


def first_largest(values: Floats) -> Indices:
    """Along the last axis."""
    largest = values.max(axis=-1, keepdims=True)
    found: Indices = np.argmax(values >= largest - TIE * np.abs(largest), axis=-1)
    return found


def _quadratic_roots(a: Floats, b: Floats, c: Floats, length: Floats) -> list[Floats]:
    """In the form that stays accurate as `a` goes to zero."""
    with np.errstate(all="ignore"):
        half = -(b + np.copysign(np.sqrt(b * b - 4 * a * c), b)) / 2
        return [np.where((root > 0) & (root < length), root, 0.0) for root in (half / a, c / half)]
