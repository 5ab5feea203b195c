"""Arrays of cubic polynomials. The first axis holds the four coefficients, lowest power first."""

from __future__ import annotations

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float64]
Indices = NDArray[np.intp]
Flags = NDArray[np.bool_]

# Effects this close, relatively, are a tie. The first wins, so that rounding never decides between mirror images.
TIE = 1e-9
_MOST_ROOT_STEPS = 60


def value(cubics: Floats, at: Floats) -> Floats:
    found: Floats = cubics[3] * at
    for coefficient in (cubics[2], cubics[1]):
        found += coefficient
        found *= at
    found += cubics[0]
    return found


def integral(cubics: Floats, to: Floats) -> Floats:
    """From zero."""
    found: Floats = to * (cubics[0] + to * (cubics[1] / 2 + to * (cubics[2] / 3 + to * cubics[3] / 4)))
    return found


def shift(cubics: Floats, by: Floats) -> Floats:
    """Move the origin of the curves to `by`, in place."""
    constant, linear, square, cube = cubics
    step = cube * by
    square += step
    linear += square * by
    constant += linear * by
    square += step
    linear += square * by
    square += step
    return cubics


def turning_points(cubics: Floats, length: Floats) -> Floats:
    """The four places from 0 to `length` where a cubic can be largest: both ends, and where it is level, or else 0."""
    _, linear, square, cube = cubics
    places = np.zeros((4, *length.shape))
    # This form of the roots stays accurate as the cube goes to zero.
    with np.errstate(all="ignore"):
        third = 3 * cube
        half = -(square + np.copysign(np.sqrt(square * square - third * linear), square))
        roots = np.array([half / third, linear / half])
    np.copyto(places[1:3], roots, where=(roots > 0) & (roots < length))
    places[3] = length
    return places


def root_between(cubics: Floats, low: Floats, high: Floats) -> Floats:
    """The root of each cubic, which changes its sign from `low` to `high` without turning."""
    rising = np.sign(value(cubics, high))
    constant, linear, square, cube = cubics * rising
    at, precision = (low + high) / 2, 1e-5 * (high - low)
    for _ in range(_MOST_ROOT_STEPS):
        # Each step solves the nearest parabola, which triples the digits and copes with a level end.
        bend = square + 3 * cube * at
        slope, height = linear + at * (square + bend), constant + at * (linear + at * (square + at * cube))
        step = -2 * height / (slope + np.sqrt(np.maximum(slope * slope - 4 * height * bend, 0)) + 1e-300)
        low, high = np.where(height < 0, at, low), np.where(height > 0, at, high)
        at = at + step
        at = np.where((low <= at) & (at <= high), at, (low + high) / 2)
        if (np.abs(step) <= precision).all():
            break
    return at


def first_largest(values: Floats, axis: int = -1) -> Indices:
    largest = values.max(axis=axis, keepdims=True)
    found: Indices = (values >= largest - TIE * np.abs(largest)).argmax(axis=axis)
    return found
