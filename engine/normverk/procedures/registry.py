"""The procedures that there are. Each is imported when it is first needed, since some bring NumPy with them."""

from __future__ import annotations

from importlib import import_module
from typing import Any

from normverk.errors import NormverkError, UnknownName, quoted, suggestion
from normverk.evaluation.calculation import Calculation
from normverk.library.rulebook import Rulebook
from normverk.model import Fault, Place
from normverk.procedures.inspection import Inspection
from normverk.procedures.interface import Procedure
from normverk.procedures.outcome import Outcome
from normverk.procedures.requests import check_request

# Each folder, and the kinds of definition in rule files that it checks.
KINDS: dict[str, tuple[str, ...]] = {
    "combine": ("combination",),
    "effects": ("load_model",),
    "beam": (),
    "section": ("section",),
    "floor": ("floor", "checklist"),
}


def procedure(kind: str) -> Procedure[Any, Any]:
    if kind not in KINDS:
        raise UnknownName(f"There is no analysis {quoted(kind)}.{suggestion(kind, KINDS)}")
    declared: Procedure[Any, Any] = import_module(f"normverk.procedures.{kind}").PROCEDURE
    return declared


def run_analysis(calculation: Calculation, kind: str, request: object, place: Place | None = None) -> Outcome[Any]:
    """`request` is plain JSON, and `place` where it stands in a file."""
    declared = procedure(kind)
    check_request(kind, request, place or Place(kind))
    try:
        return declared.run(calculation, request)
    except NormverkError as error:
        if error.path and place:
            raise type(error)(f"{place.at(*error.path)}: {error}", error.names) from None
        raise


def definition_faults(book: Rulebook) -> list[Fault]:
    """The faults of every definition in a book, by the checks that its procedure makes as it starts."""
    owners = {definition: kind for kind, definitions in KINDS.items() for definition in definitions}
    faults: dict[str, Fault] = {}
    for rule in book.rules.values():
        if rule.held and rule.type == "definition":
            inspection = Inspection(book, rule)
            procedure(owners[rule.procedure]).checks[rule.procedure](inspection)
            faults |= {str(fault): fault for fault in inspection.faults}
    return list(faults.values())
