"""Thin-walled profiles by line elements. Every width and limit comes from a code's rules."""

from normverk.procedures.interface import Procedure
from normverk.procedures.section import definition
from normverk.procedures.section.layout import blocks
from normverk.procedures.section.solver import run

__all__ = ["PROCEDURE", "run"]

PROCEDURE = Procedure(run, blocks, {"section": definition.check})
