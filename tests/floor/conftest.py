from pathlib import Path

import pytest

import normverk

FLOOR = {
    "primary_span": 12,
    "primary_spacing": 6,
    "secondary_spacing": 3,
    "q": 10,
    "P": 120,
    "x": [0, 30],
    "y": [0, 24],
}


@pytest.fixture(scope="session")
def mill(library):
    return normverk.run_case(Path(__file__).parents[2] / "examples/heavy-industry/paper-mill.yaml", library)


@pytest.fixture(scope="session")
def floor_outcome(library):
    from normverk.evaluation.calculation import Calculation
    from normverk.procedures.registry import run_analysis

    def run(request, inputs=None):
        calculation = Calculation(library.code("heavy-industry").selection, inputs)
        outcome = run_analysis(calculation, "floor", request).to_dict()
        return outcome | {"warnings": calculation.warnings}

    return run


@pytest.fixture(scope="session")
def hall(floor_outcome):
    """One area, with `none` for every question that is not named."""
    questions = floor_outcome({"areas": {"Hall": None}})["details"]["areas"][0]["open"]

    def run(answers, inputs=None, **area):
        answers = dict.fromkeys(questions, "none") | answers
        outcome = floor_outcome({"areas": {"Hall": FLOOR | area | {"answers": answers}}}, inputs)
        results = {name.removeprefix("Hall."): result["value"] for name, result in outcome["results"].items()}
        return outcome["details"]["areas"][0] | {"results": results, "outcome": outcome}

    return run
