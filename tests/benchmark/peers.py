"""The workload in OpenFisca and in zen-engine. run.py starts this in the peers' own environment."""

import sys
from importlib.metadata import version
from itertools import pairwise

import numpy as np
import workload
import zen
from openfisca_core.entities import build_entity
from openfisca_core.indexed_enums import Enum
from openfisca_core.periods import DateUnit
from openfisca_core.simulations import SimulationBuilder
from openfisca_core.taxbenefitsystems import TaxBenefitSystem
from openfisca_core.variables import Variable
from timing import serve

YEAR = "2003"


def openfisca_system():
    """A variable for each input and each rule. OpenFisca works in float32, and checks no bounds."""
    pier = build_entity("pier", "piers", "A pier", is_person=True)
    system = TaxBenefitSystem([pier])
    enums = {name: Enum(name, {key: key for key in keys}) for name, keys in workload.CHOICES.items()}

    def add(name, **parts):
        shared = {"entity": pier, "definition_period": DateUnit.YEAR, "value_type": float}
        system.add_variable(type(name, (Variable,), shared | parts))

    for name in workload.columns(1):
        add(name)
    for name, choices in enums.items():
        add(name, value_type=Enum, possible_values=choices, default_value=next(iter(choices)))

    def where(pier, period, name, then, otherwise):
        return np.where(pier(name, period) == enums[name][workload.CHOICES[name][1]], then, otherwise)

    formulas = {
        "frost_sum": lambda p, t: (p("frost_sum_10", t) + p("frost_sum_100", t)) / 2,
        "snow_factor": lambda p, t: np.where(p("snow_depth", t) > 0.10, 0.70, 1),
        "water_factor": lambda p, t: where(p, t, "water", 0.65, 1),
        "thickness": lambda p, t: np.sqrt(p("frost_sum", t)) / 175 * p("snow_factor", t) * p("water_factor", t),
        "strength": lambda p, t: p("crushing_strength", t) * where(p, t, "ice_type", 2 / 3, 1),
        "c1": lambda p, t: np.interp(p("pier_width", t) / p("thickness", t), *workload.WIDTH_TABLE),
        "c2": lambda p, t: np.select([(slope := p("front_inclination", t)) <= 15, slope <= 30], [1, 0.75], 0.5),
        "c3": lambda p, t: where(p, t, "nose", 0.9, np.interp(p("nose_angle", t), *workload.NOSE_TABLE)),
        "load": lambda p, t: (
            np.maximum(p("c1", t) * p("c2", t), 0.5)
            * p("c3", t)
            * p("strength", t)
            * p("thickness", t)
            * p("pier_width", t)
        ),
    }
    for name, formula in formulas.items():
        add(name, formula=formula)
    return system


def openfisca(system, columns):
    simulation = SimulationBuilder().build_default_simulation(system, len(columns["pier_width"]))
    for name, values in columns.items():
        simulation.set_input(name, YEAR, values)
    return simulation.calculate("load", YEAR)


def _interpolation(of, table):
    points = list(zip(*table, strict=True))
    expression = str(points[-1][1])
    for (x0, y0), (x1, y1) in reversed(list(pairwise(points))):
        expression = f"{of} <= {x1} ? {y0} + {(y1 - y0) / (x1 - x0):.15f} * ({of} - {x0}) : ({expression})"
    return expression


def zen_engine():
    """One expression node, which is the least that zen can be asked to do. Its loader holds the parsed decision."""
    expressions = {
        "thickness": "((frost_sum_10 + frost_sum_100) / 2) ^ 0.5 / 175 * (snow_depth > 0.10 ? 0.70 : 1)",
        "ratio": "pier_width / $.thickness",
        "c1": _interpolation("$.ratio", workload.WIDTH_TABLE),
        "c2": "front_inclination <= 15 ? 1 : (front_inclination <= 30 ? 0.75 : 0.5)",
        "c3": _interpolation("nose_angle", workload.NOSE_TABLE),
        "load": "max([$.c1 * $.c2, 0.5]) * $.c3 * crushing_strength * $.thickness * pier_width",
    }
    content = {"expressions": [{"id": key, "key": key, "value": value} for key, value in expressions.items()]}
    nodes = [
        {"id": "in", "name": "in", "type": "inputNode"},
        {"id": "rules", "name": "rules", "type": "expressionNode", "content": content},
        {"id": "out", "name": "out", "type": "outputNode"},
    ]
    edges = [{"id": a + b, "sourceId": a, "targetId": b} for a, b in pairwise(["in", "rules", "out"])]
    return zen.ZenEngine({"loader": {"type": "static", "content": {"ice": {"nodes": nodes, "edges": edges}}}})


def main(rows, singles):
    system, engine, cases = openfisca_system(), zen_engine(), workload.cases(singles)
    numbers, texts = workload.columns(rows), workload.columns(rows, text=True)
    few = [{name: np.array([value]) for name, value in case.items()} for case in cases]
    jobs = {
        "openfisca_numbers": lambda: openfisca(system, numbers),
        "openfisca_texts": lambda: openfisca(system, texts),
        "openfisca_single": lambda: [openfisca(system, case) for case in few],
        "zen_traced": lambda: [engine.evaluate("ice", case, {"trace": True})["result"]["load"] for case in cases],
        "zen_untraced": lambda: [engine.evaluate("ice", case)["result"]["load"] for case in cases],
    }
    facts = {
        "versions": {name: version(name) for name in ("OpenFisca-Core", "zen-engine")},
        "openfisca_loads": jobs["openfisca_texts"]()[:singles].tolist(),
        "zen_loads": jobs["zen_untraced"](),
    }
    serve(jobs, facts)


if __name__ == "__main__":
    main(*map(int, sys.argv[1:]))
