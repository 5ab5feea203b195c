"""Simple and continuous beams of constant stiffness on pinned supports, in closed form.

Loads act downwards. A sagging moment, a shear that lifts the left part, and an upward reaction are positive.
"""

from normverk.procedures.beams.axles import AxlePlacing, worst_astride, worst_axles
from normverk.procedures.beams.distributed import AdverseParts, Coverage, adverse_parts, worst_coverage
from normverk.procedures.beams.influence import Beam, Lines

__all__ = [
    "AdverseParts",
    "AxlePlacing",
    "Beam",
    "Coverage",
    "Lines",
    "adverse_parts",
    "worst_astride",
    "worst_axles",
    "worst_coverage",
]
