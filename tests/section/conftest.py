import pytest

from normverk.evaluation.calculation import Calculation
from normverk.procedures.registry import run_analysis


class Analysed(dict):
    """The values of the results, with the outcome and its calculation."""

    def parts(self, loading):
        return self.outcome.details["loadings"][loading]["parts"]

    @property
    def warnings(self):
        return " ".join(f"{each.kind}: {each.message}" for each in self.calculation.warnings)


@pytest.fixture(scope="session")
def analyse(library):
    def run(request, thickness=1, code=None, **inputs):
        selection = (code or library.code("b6")).selection
        calculation = Calculation(selection, {"thickness": thickness, "yield_strength": 320} | inputs)
        outcome = run_analysis(calculation, "section", request)
        found = Analysed({name: quantity.value for name, quantity in outcome.results.items()})
        found.outcome, found.calculation = outcome, calculation
        return found

    return run
