"""Figures in a request or a result, and errors that say where in the request they stand."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from normverk.errors import NormverkError
from normverk.library.values import read_value
from normverk.model import Bounds, Input


def read_number(
    name: str, typed: Any, unit: str, bounds: Bounds, *, typed_in: str = "", decimal: str | None = None
) -> float:
    """In `unit`. `typed_in` is the unit of a number that has none of its own, if that is another."""
    number = read_value(Input(name, name, unit=unit, bounds=bounds), typed, unit=typed_in, decimal=decimal)
    assert isinstance(number, float)
    return number


def tidy(number: float, digits: int = 14) -> float:
    """Without the noise of binary arithmetic, so that 0.1 * 3 is 0.3 and equal figures compare equal.

    The default moves a number by less than the tolerance of a rule's comparisons.
    """
    return float(f"{number:.{digits}g}") + 0.0


@contextmanager
def within(label: str, *path: str | int) -> Iterator[None]:
    """An error from the block gets `label` before its message, and `path` before its own path."""
    try:
        yield
    except NormverkError as error:
        located = type(error)(f"{label}: {error}" if label else error.message, error.names)
        located.path = (*path, *error.path)
        raise located from None
