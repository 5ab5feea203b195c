"""What every procedure returns, so that case files, records and sheets can treat them alike."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Generic, TypeVar

from typing_extensions import TypedDict

from normverk.model import Quantity, QuantityData

Details = TypeVar("Details")


class OutcomeData(TypedDict, Generic[Details]):
    """An outcome as a record holds it. A layout reads this, so that a sheet can be made from the record alone."""

    kind: str
    title: str
    results: dict[str, QuantityData]
    details: Details


@dataclass(frozen=True)
class Outcome(Generic[Details]):
    """`results` can feed later inputs. `details` is a TypedDict of plain values: all else that the layout needs."""

    kind: str
    title: str
    results: dict[str, Quantity]
    details: Details

    def to_dict(self) -> OutcomeData[Details]:
        results = {name: quantity.to_dict() for name, quantity in self.results.items()}
        return {"kind": self.kind, "title": self.title, "results": results, "details": self.details}
