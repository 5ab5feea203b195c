"""Load combinations: the largest and smallest design value of each effect, by a set that the rules define."""

from typing import Any

from normverk.document.blocks import Prerendered
from normverk.procedures.combine import definition, layout
from normverk.procedures.combine.design import run
from normverk.procedures.interface import Procedure

__all__ = ["PROCEDURE", "run"]


def _layout(outcome: Any) -> list[Prerendered]:
    return [Prerendered(lambda: layout.text(outcome), lambda: layout.html(outcome))]


PROCEDURE = Procedure[Any, Any](run, _layout, {"combination": definition.check})
