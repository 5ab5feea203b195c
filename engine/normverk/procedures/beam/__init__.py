"""A whole beam under all its loads: design envelopes, reactions and deflection."""

from normverk.procedures.beam.analysis import run
from normverk.procedures.beam.layout import outcome_blocks
from normverk.procedures.interface import Procedure

PROCEDURE = Procedure(run, outcome_blocks)
