"""Values as JSON holds them."""

from __future__ import annotations

from typing import Any, overload

from normverk.numbers import Value

Json = dict[str, Any]
PlainValue = float | bool | str | list[float]


@overload
def plain(value: Value) -> PlainValue: ...
@overload
def plain(value: Value | None) -> PlainValue | None: ...
def plain(value: Value | None) -> PlainValue | None:
    """A value as JSON holds it."""
    return list(value) if isinstance(value, tuple) else value
