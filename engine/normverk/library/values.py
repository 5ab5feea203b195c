"""Read what a user gave for an input or an override, in the declared type, unit and bounds."""

from __future__ import annotations

import math
from collections.abc import Iterable, Mapping, Sequence
from functools import lru_cache
from typing import Any

from normverk.errors import InvalidInput, LimitExceeded, quoted
from normverk.library.choices import Choices
from normverk.library.lists import MAX_LIST_ITEMS, list_items
from normverk.model import Input, Rule, Value
from normverk.numbers import exact, parse_number, split_unit
from normverk.tabular.cell_values import is_blank as is_blank
from normverk.units import convert, quantity_unit, typed_unit

YES_NO = dict.fromkeys(("true", "yes", "y", "ja", "j", "kyllä", "kylla", "sann", "sant", "tosi", "1"), True)
YES_NO |= dict.fromkeys(("false", "no", "n", "nei", "nej", "ei", "usann", "falskt", "epätosi", "0"), False)


class Unitless:
    """Marks a computed pure number. Unlike a typed one, it is not meant in the unit that it is `read_in`."""

    read_in = ""


class UnitlessFloat(Unitless, float):
    pass


class UnitlessInteger(Unitless, int):
    pass


def read_value(declared: Input | Rule, typed: object, *, unit: str = "", decimal: str | None = None) -> Value:
    """`unit` is that of a number typed without one, and `decimal` the mark that its file uses, where known."""
    try:
        match declared.type:
            case "number" | "integer":
                return _number(declared, typed, unit, decimal)
            case "choice" | "text":
                return _choice(declared, typed)
            case "boolean":
                return _yes_no(typed)
            case "list":
                return _list(declared, typed, unit, decimal)
        raise InvalidInput("It is data for a procedure, and cannot be given as a value.")
    except InvalidInput as error:
        raise InvalidInput(f"{declared.name}: {error}", [declared.name]) from None


def possible_texts(rule: Rule) -> list[str] | None:
    """Every value that a text rule can have, where its wording shows them all. One fixed value is no such list."""
    by_case = [case.body.texts() for case in rule.cases] if rule.type == "text" else [None]
    if None in by_case:
        return None
    texts = [text for each in by_case for text in each or ()]
    return None if "" in texts or len(texts) < 2 else list(dict.fromkeys(texts))


def _number(declared: Input | Rule, typed: object, unit: str, decimal: str | None) -> float:
    number: float = typed if type(typed) is float and not unit else _converted(typed, unit, declared.unit, decimal)
    if not math.isfinite(number):
        raise InvalidInput(f"{quoted(typed)} is not a finite number.")
    low, high, above = declared.bounds
    if above is not None and number <= above:
        raise _beyond(declared, number, "above", above)
    if low is not None and number < low:
        raise _beyond(declared, number, "at least", low)
    if high is not None and number > high:
        raise _beyond(declared, number, "at most", high)
    if declared.type == "integer":
        if not number.is_integer():
            raise InvalidInput(f"{exact(number)} is not a whole number.")
        if isinstance(declared, Input) and declared.choices and exact(number) not in declared.choices:
            raise InvalidInput(f"{exact(number)} is not one of {', '.join(declared.choices)}.")
    return number


def _converted(typed: object, unit: str, declared: str, decimal: str | None) -> float:
    if hasattr(typed, "magnitude") and hasattr(typed, "unit_items"):
        return convert(_float(typed.magnitude), quantity_unit(typed.unit_items()), declared)
    if isinstance(typed, str):
        digits, own_unit = split_unit(typed)
        number, unit = parse_number(digits, decimal), own_unit or unit
    else:
        number = _float(typed)
        if isinstance(typed, Unitless) and number:
            typed.read_in = unit or declared or typed.read_in
    return convert(number, typed_unit(unit, declared), declared) if unit else number


def _is_boolean(typed: object) -> bool:
    return type(typed).__name__ in {"bool", "bool_"}  # NumPy's too


def _float(typed: Any) -> float:
    if type(typed) is int or not (_is_boolean(typed) or isinstance(typed, bytes | complex)):
        try:
            # A float32 0.1 is the number that it prints as, and not one just above a limit.
            return float(str(typed) if type(typed).__name__ in {"float32", "float16"} else typed)
        except (TypeError, ValueError, OverflowError):
            pass
    raise InvalidInput(f"{quoted(typed)} is not a number.")


def _beyond(declared: Input | Rule, number: float, relation: str, bound: float) -> InvalidInput:
    unit = f" {declared.unit}".rstrip()
    return InvalidInput(f"It must be {relation} {exact(bound)}{unit}, not {exact(number)}{unit}.")


@lru_cache(maxsize=1024)
def _choices(declared: Input | Rule) -> Choices | None:
    if isinstance(declared, Input):
        return Choices(declared.choices, declared.spellings) if declared.choices else None
    texts = possible_texts(declared)
    return Choices(texts, {}) if texts else None


def _choice(declared: Input | Rule, typed: object) -> str:
    if not isinstance(typed, str):
        if _is_boolean(typed) or not hasattr(typed, "__float__") or not math.isfinite(number := _float(typed)):
            raise InvalidInput(f"{quoted(typed)} is not text.")
        typed = exact(number)
    choices = _choices(declared)
    return choices.match(typed) if choices else str(typed).strip()


def _yes_no(typed: object) -> bool:
    word = str(typed).strip().casefold().removesuffix(".0")
    if word not in YES_NO:
        raise InvalidInput(f"{quoted(typed)} is neither yes nor no. Write true or false.")
    return YES_NO[word]


def _list(declared: Input | Rule, typed: object, unit: str, decimal: str | None) -> tuple[float, ...]:
    items: Sequence[object]
    if isinstance(typed, str):
        items, unit = list_items(typed, unit)
    elif isinstance(typed, Iterable) and not isinstance(typed, Mapping | bytes) and getattr(typed, "ndim", 1) != 0:
        items = list(typed)
    else:
        items = [typed]
    if len(items) > MAX_LIST_ITEMS:
        raise LimitExceeded(f"{declared.name} has {len(items)} items; the limit is {MAX_LIST_ITEMS}.", [declared.name])
    if not items or any(map(is_blank, items)):
        raise InvalidInput("The list is empty or has a blank item. Write it like 20+30+20 or [20, 30, 20].")
    return tuple(_number(declared, item, unit, decimal) for item in items)
