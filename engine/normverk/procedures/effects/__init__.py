"""The extreme moments, shears and reactions that a load model gives on a simple or continuous beam."""

from typing import Any

from normverk.document.blocks import Prerendered
from normverk.procedures.effects import definition, layout
from normverk.procedures.effects.outcome import run
from normverk.procedures.interface import Procedure

__all__ = ["PROCEDURE", "run"]


def _layout(outcome: Any) -> list[Prerendered]:
    return [Prerendered(lambda: layout.text(outcome), lambda: layout.html(outcome))]


PROCEDURE = Procedure[Any, Any](run, _layout, {"load_model": definition.check})
