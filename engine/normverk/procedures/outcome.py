"""What every procedure returns, so that case files, records and sheets can treat them alike."""

from __future__ import annotations

from dataclasses import dataclass

from normverk.model import Json, Quantity


@dataclass(frozen=True)
class Outcome:
    """`results` can feed later inputs. `details` is plain JSON: all that a report needs to draw the rest."""

    kind: str
    title: str
    results: dict[str, Quantity]
    details: Json

    def to_dict(self) -> Json:
        results = {name: quantity.to_dict() for name, quantity in self.results.items()}
        return {"kind": self.kind, "title": self.title, "results": results, "details": self.details}
