"""Thin-walled profiles by line elements. Every width and limit comes from a code's rules."""

from typing import Any

from normverk.document.blocks import Prerendered
from normverk.procedures.interface import Procedure
from normverk.procedures.section import definition, layout
from normverk.procedures.section.solver import run

__all__ = ["PROCEDURE", "run"]


def _layout(outcome: Any) -> list[Prerendered]:
    return [Prerendered(lambda: layout.text(outcome), lambda: layout.html(outcome))]


PROCEDURE = Procedure[Any, Any](run, _layout, {"section": definition.check})
