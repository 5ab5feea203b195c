"""Every operator and function: how it works on single values, on columns, and on units."""

from __future__ import annotations

import ast
import math
import operator
from collections.abc import Callable
from functools import reduce
from typing import Any, NamedTuple

from normverk.model import TOLERANCE


class Operation(NamedTuple):
    """`column` takes the NumPy module first, so that single values never import it; None runs `single` row by row.

    `signature` names the rule in `inference` for the types and units of its arguments and result.
    """

    single: Callable[..., Any]
    column: Callable[..., Any] | None
    signature: str = ""
    fewest: int = 1
    most: int = 1
    may_overflow: bool = True


def finite(function: Callable[..., float]) -> Callable[..., float]:
    """The function, raising `ArithmeticError` in place of a result that is infinite or no number."""

    def checked(*arguments: object) -> float:
        result = function(*arguments)
        if result - result != 0:  # true for infinity and NaN alone
            raise ArithmeticError
        return result

    return checked


def _arithmetic(function: Callable[[Any, Any], Any]) -> Operation:
    """With a check of its own for overflow, as that of `finite` would be a good part of a formula's time."""

    def single(left: float, right: float) -> float:
        result: float = function(left, right)
        if result - result == 0.0:  # false for infinity and NaN alone
            return result
        raise ArithmeticError

    return _shared(function)._replace(single=single, may_overflow=False)


def _shared(function: Callable[..., Any]) -> Operation:
    return Operation(function, lambda np, *arguments: function(*arguments))


def _test(function: Callable[..., object]) -> Operation:
    return _shared(function)._replace(may_overflow=False)


def _equal(left: Any, right: Any) -> Any:
    return left == right if isinstance(right, str) else abs(left * 1.0 - right) <= TOLERANCE * abs(right * 1.0)


def _among(value: Any, options: tuple[Any, ...]) -> Any:
    return reduce(operator.or_, (_equal(value, option) for option in options))


# Exact at multiples of 90°, so that tan(90) is an error and not 1.6e16.
def _sin(library: Any, degrees: Any) -> Any:
    return library.sin(library.radians(degrees)) * (degrees % 180 != 0)


def _cos(library: Any, degrees: Any) -> Any:
    return library.cos(library.radians(degrees)) * (degrees % 180 != 90)


def _tan(library: Any, degrees: Any) -> Any:
    return _sin(library, degrees) / _cos(library, degrees)


def _ramp(x: float, x0: float, y0: float, x1: float, y1: float) -> float:
    share = min(max((x - x0) / (x1 - x0), 0.0), 1.0)
    return y0 * (1 - share) + y1 * share


def _ramp_column(np: Any, x: Any, x0: Any, y0: Any, x1: Any, y1: Any) -> Any:
    share = np.divide(x - x0, x1 - x0)
    share = np.where(np.isinf(share) & (x1 == x0), np.nan, np.clip(share, 0.0, 1.0))
    return y0 * (1 - share) + y1 * share


def _round(library: Any, x: Any, decimals: Any) -> Any:
    """Halves go away from zero, also one that binary arithmetic has left a hair short, such as 2.675."""
    # Dividing by 10 ** 2 is exact where multiplying by 10 ** -2 is not.
    up, down = 10.0 ** (decimals * (decimals > 0)), 10.0 ** (-decimals * (decimals < 0))
    size = abs(x) * up / down
    slack = TOLERANCE * size * (size < 1e9) + 1e-3 * (size >= 1e9)
    return library.copysign(library.floor(size + 0.5 + slack), x) / up * down + 0.0


def _position(items: tuple[float, ...], number: float) -> int:
    if number != int(number) or not 1 <= number <= len(items):
        raise ValueError(number)
    return int(number)


def _lowest_mean(items: tuple[float, ...], number: float) -> float:
    width = _position(items, number)
    return min(math.fsum(items[start : start + width]) for start in range(len(items) - width + 1)) / width


OPERATORS: dict[type[ast.AST], Operation] = {
    ast.Add: _arithmetic(operator.add),
    ast.Sub: _arithmetic(operator.sub),
    ast.Mult: _arithmetic(operator.mul),
    ast.Div: _arithmetic(operator.truediv),
    ast.Pow: Operation(math.pow, lambda np, base, exponent: np.power(base, exponent)),
    ast.USub: _shared(operator.neg),
    ast.UAdd: _shared(operator.pos),
    ast.Not: Operation(operator.not_, lambda np, value: ~value),
    ast.Lt: _test(lambda left, right: left < right - TOLERANCE * abs(right)),
    ast.LtE: _test(lambda left, right: left <= right + TOLERANCE * abs(right)),
    ast.Gt: _test(lambda left, right: left > right + TOLERANCE * abs(right)),
    ast.GtE: _test(lambda left, right: left >= right - TOLERANCE * abs(right)),
    ast.Eq: _test(_equal),
    ast.NotEq: _test(lambda left, right: _equal(left, right) ^ True),
    ast.In: _test(_among),
    ast.NotIn: _test(lambda value, options: _among(value, options) ^ True),
}

FUNCTIONS: dict[str, Operation] = {
    "min": Operation(min, lambda np, *values: reduce(np.minimum, values), "extreme", 1, 100, may_overflow=False),
    "max": Operation(max, lambda np, *values: reduce(np.maximum, values), "extreme", 1, 100, may_overflow=False),
    "abs": Operation(abs, lambda np, x: np.abs(x), "same"),
    "sqrt": Operation(math.sqrt, lambda np, x: np.sqrt(x), "square_root", may_overflow=False),
    "cbrt": Operation(math.cbrt, lambda np, x: np.cbrt(x), "cube_root"),
    "ln": Operation(math.log, lambda np, x: np.log(x), "pure"),
    "log10": Operation(math.log10, lambda np, x: np.log10(x), "pure"),
    "exp": Operation(math.exp, lambda np, x: np.exp(x), "pure"),
    "floor": Operation(
        lambda x: float(math.floor(x + min(TOLERANCE * abs(x), 1e-3))),
        lambda np, x: np.floor(x + np.minimum(TOLERANCE * np.abs(x), 1e-3)),
        "same",
    ),
    "ceil": Operation(
        lambda x: float(math.ceil(x - min(TOLERANCE * abs(x), 1e-3))),
        lambda np, x: np.ceil(x - np.minimum(TOLERANCE * np.abs(x), 1e-3)),
        "same",
    ),
    "round": Operation(
        lambda x, decimals=0.0: _round(math, x, decimals),
        lambda np, x, decimals=0.0: _round(np, x, decimals),
        "rounded",
        1,
        2,
    ),
    "clamp": Operation(
        lambda x, low, high: min(max(x, low), high),
        lambda np, x, low, high: np.minimum(np.maximum(x, low), high),
        "same",
        3,
        3,
    ),
    "sin": Operation(lambda x: _sin(math, x), _sin, "of_angle"),
    "cos": Operation(lambda x: _cos(math, x), _cos, "of_angle"),
    "tan": Operation(lambda x: _tan(math, x), _tan, "of_angle"),
    "atan": Operation(lambda x: math.degrees(math.atan(x)), lambda np, x: np.degrees(np.arctan(x)), "to_angle"),
    "ramp": Operation(_ramp, _ramp_column, "ramp", 5, 5),
    "count": Operation(lambda items: float(len(items)), None, "count"),
    "sum": Operation(math.fsum, None, "of_list"),
    "mean": Operation(lambda items: math.fsum(items) / len(items), None, "of_list"),
    "item": Operation(lambda items, number: items[_position(items, number) - 1], None, "of_list", 2, 2),
    "lowest_mean": Operation(_lowest_mean, None, "of_list", 2, 2),
}
