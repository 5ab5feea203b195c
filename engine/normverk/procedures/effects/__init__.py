"""The extreme moments, shears and reactions that a load model gives on a simple or continuous beam."""

from normverk.procedures.effects.extremes import run
from normverk.procedures.effects.layout import outcome_blocks
from normverk.procedures.interface import Procedure
from normverk.procedures.load_models import definition

PROCEDURE = Procedure(run, outcome_blocks, {definition.PROCEDURE: definition.check})
