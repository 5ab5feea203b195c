"""What every procedure returns, so that case files, records and sheets can treat them alike."""

from __future__ import annotations

from collections.abc import Callable
from functools import cached_property
from typing import Generic, TypeVar

from typing_extensions import TypedDict

from normverk.model import Quantity
from normverk.model.result_data import QuantityData

Details = TypeVar("Details")


class OutcomeData(TypedDict, Generic[Details]):
    """An outcome as a record holds it. A layout reads this, so that a sheet can be made from the record alone."""

    kind: str
    title: str
    results: dict[str, QuantityData]
    details: Details


class Outcome(Generic[Details]):
    """`results` can feed later inputs. `details` is a TypedDict of plain values: all else that the layout needs.

    Details that cost time may be given as a function, which an inventory never calls. It must leave no step or warning.
    `misuse` gets the name of a result and of the input that it feeds, and says what speaks against that, if anything.
    """

    def __init__(
        self,
        kind: str,
        title: str,
        results: dict[str, Quantity],
        details: Details | Callable[[], Details],
        *,
        misuse: Callable[[str, str], str] | None = None,
    ) -> None:
        self.kind = kind
        self.title = title
        self.results = results
        self._details = details
        self.misuse = misuse

    @cached_property
    def details(self) -> Details:
        return self._details() if callable(self._details) else self._details

    def to_dict(self) -> OutcomeData[Details]:
        results = {name: quantity.to_dict() for name, quantity in self.results.items()}
        return {"kind": self.kind, "title": self.title, "results": results, "details": self.details}
