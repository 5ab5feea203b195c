"""Load combinations: the largest and smallest design value of each effect, by a set that the rules define."""

from normverk.evaluation.calculation import Calculation
from normverk.procedures.combine import definition
from normverk.procedures.combine.actions import read_actions
from normverk.procedures.combine.layout import layout
from normverk.procedures.combine.shapes import CombineDetails, CombineRequest
from normverk.procedures.interface import Procedure
from normverk.procedures.outcome import Outcome

# The tables of all extremes get the same columns, so that they can be read down the page.
_CSS = """
.extreme { break-inside: avoid; }
.extreme p { margin: 0.2em 0; }
.extreme th:nth-child(1) { width: 26%; }
.extreme th:nth-child(2), .extreme th:nth-child(3), .extreme th:nth-child(5) { width: 15%; }
"""


def run(calculation: Calculation, request: CombineRequest) -> Outcome[CombineDetails]:
    from normverk.procedures.combine.design import DesignValues  # checking a definition needs no NumPy

    return DesignValues(calculation, request["set"], read_actions(request["actions"])).outcome()


PROCEDURE = Procedure(run, layout, {definition.PROCEDURE: definition.check}, css=_CSS)
