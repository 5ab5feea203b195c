import cmath
import json
from math import tan

import pytest

from normverk.evaluation.calculation import Calculation
from normverk.procedures.registry import run_analysis
from normverk.procedures.section import PROCEDURE


class Analysed(dict):
    """The values of the results, with the outcome and its calculation."""

    def parts(self, loading):
        return self.outcome.details["loadings"][loading]["parts"]

    def blocks(self):
        return PROCEDURE.layout(json.loads(json.dumps(self.outcome.to_dict(), allow_nan=False)))

    @property
    def warnings(self):
        return " ".join(f"{each.kind}: {each.message}" for each in self.calculation.warnings)


@pytest.fixture(scope="session")
def analyse(library):
    def run(request, thickness=1, code=None, **inputs):
        selection = (code or library.code("b6")).selection
        calculation = Calculation(selection, {"thickness": thickness, "yield_strength": 320, "bend_radius": 0} | inputs)
        outcome = run_analysis(calculation, "section", request)
        found = Analysed({name: quantity.value for name, quantity in outcome.results.items()})
        found.outcome, found.calculation = outcome, calculation
        return found

    return run


def with_arcs(points, radius, chords, digits=2):
    """The centre line with an arc of some chords in each corner. One chord is a chamfer."""
    points = [complex(*point) for point in points]
    line = points[:1]
    for before, apex, after in zip(points, points[1:], points[2:], strict=False):
        along, turn = (apex - before) / abs(apex - before), cmath.phase((after - apex) / (apex - before))
        start = apex - along * radius * tan(abs(turn) / 2)
        centre = start + 1j * along * radius * turn / abs(turn)
        line += [centre + (start - centre) * cmath.rect(1, turn * at / chords) for at in range(chords + 1)]
    return [[round(point.real, digits), round(point.imag, digits)] for point in [*line, points[-1]]]


@pytest.fixture(scope="session")
def drawn():
    return with_arcs
