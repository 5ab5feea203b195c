"""The faults of every procedure's definition in a book, by the checks that the procedure itself makes as it starts."""

from __future__ import annotations

from importlib import import_module

from normverk.library.rulebook import Rulebook
from normverk.model import Fault
from normverk.procedures.inspection import Inspection

# Each has `check(inspection)`. They are imported on demand, since some bring NumPy with them.
_MODULES = {
    "combination": "combine.definition",
    "load_model": "effects.definition",
    "section": "section.definition",
    "floor": "floor.definition",
    "checklist": "floor.checklist",
}


def definition_faults(book: Rulebook) -> list[Fault]:
    faults: dict[str, Fault] = {}
    for rule in book.rules.values():
        if rule.held and rule.type == "definition":
            inspection = Inspection(book, rule)
            import_module(f"normverk.procedures.{_MODULES[rule.procedure]}").check(inspection)
            faults |= {str(fault): fault for fault in inspection.faults}
    return list(faults.values())
