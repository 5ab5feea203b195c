"""A survey of a floor's loads: what is open, the equivalent load of each area, and the facts for its load plan."""

from normverk.procedures.floor import checklist, definition, layout
from normverk.procedures.floor.survey import run
from normverk.procedures.interface import Procedure

PROCEDURE = Procedure(
    run, layout.blocks, {"floor": definition.check, "checklist": checklist.check}, layout.files, layout.CSS
)
