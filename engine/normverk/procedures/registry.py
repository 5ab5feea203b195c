"""The analyses that a case file can ask for."""

from __future__ import annotations

from importlib import import_module

from normverk.errors import InvalidInput, NormverkError, UnknownName, quoted, suggestion
from normverk.evaluation.calculation import Calculation
from normverk.library.schemas import schema_faults
from normverk.model import Json, Place
from normverk.procedures.outcome import Outcome

# Each kind has `analysis.<kind>.run`, `schemas/analyses/<kind>.schema.json` and `report.analyses.<kind>`.
KINDS = ("combine", "effects", "section", "floor")


def run_analysis(calculation: Calculation, kind: str, request: Json, place: Place | None = None) -> Outcome:
    """`request` is plain JSON, and `place` where it stands in a file."""
    if kind not in KINDS:
        raise UnknownName(f"There is no analysis {quoted(kind)}.{suggestion(kind, KINDS)}")
    if faults := schema_faults(request, f"analyses/{kind}", place or Place(kind)):
        raise InvalidInput("\n".join(dict.fromkeys(str(fault) for _, fault in faults[:5])))
    try:
        outcome: Outcome = import_module(f"normverk.procedures.{kind}").run(calculation, request)
    except NormverkError as error:
        if error.path and place:
            raise type(error)(f"{place.at(*error.path)}: {error}", error.names) from None
        raise
    return outcome
