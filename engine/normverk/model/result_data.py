"""A result and a warning as JSON."""

from typing import NotRequired

from typing_extensions import TypedDict

from normverk.model.plain_data import PlainValue


class QuantityData(TypedDict):
    """A result as JSON. Only a check has `passed`."""

    value: PlainValue
    unit: str
    title: str
    passed: NotRequired[bool]


class NoticeData(TypedDict):
    """A warning as JSON."""

    kind: str
    message: str
