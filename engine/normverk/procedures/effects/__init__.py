"""The extreme moments, shears and reactions that a load model gives on a simple or continuous beam."""

from normverk.procedures.effects.outcome import run

__all__ = ["run"]
