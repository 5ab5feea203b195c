"""A survey of a floor's loads: what is open, the equivalent load of each area, and the facts for its load plan."""

from typing import Any

from normverk.document.blocks import Prerendered
from normverk.procedures.floor import checklist, definition, layout
from normverk.procedures.floor.survey import run
from normverk.procedures.interface import Procedure

__all__ = ["PROCEDURE", "run"]


def _layout(outcome: Any) -> list[Prerendered]:
    return [Prerendered(lambda: layout.text(outcome), lambda: layout.html(outcome))]


PROCEDURE = Procedure[Any, Any](run, _layout, {"floor": definition.check, "checklist": checklist.check}, layout.files)
