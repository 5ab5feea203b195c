"""Beams of three spans, against PyCBA stepping a tandem across one."""

import numpy as np
import pycba
from timing import best

import normverk

SPANS = [20.0, 30.0, 20.0]
STEP = 0.1
TARGET = 20
INVENTORY_TARGET = 100
BRIDGES = 200
DECK = {"carriageway_width": 7.5}
LOADS = [
    {"name": "Own weight", "kind": "permanent", "uniform": "170 kN/m"},
    {"name": "Crowd", "kind": "variable", "category": "footway", "uniform": "7.5 kN/m", "free": True},
    {"name": "Traffic", "model": "traffic.lm1"},
]
HAUNCHED = {
    "depths": [[0, 1.2], [14, 1.2], [20, 1.8], [26, 1.2], [44, 1.2], [50, 1.8], [56, 1.2], [70, 1.2]],
    "girders": [-2.5, 2.5],
    "girder": 2,
}
MODELS = [("vvfs2004", "traffic.lm1"), ("sou1961", "road.heavy_group"), ("sou1961", "road.lane_model")]


def pycba_envelope():
    bridge = pycba.BridgeAnalysis(
        pycba.BeamAnalysis(SPANS, 1e6, [-1, 0] * 4), pycba.Vehicle(np.array([1.2]), np.array([300, 300]))
    )
    return bridge.run_vehicle(STEP)


def _inventory():
    """Different bridges of one to three spans."""
    random = np.random.default_rng(1)
    return [random.uniform(8, 40, 1 + number % 3).round(1).tolist() for number in range(BRIDGES)]


def run() -> list[str]:
    library, bridges = normverk.load(), _inventory()

    def design(**shape):
        inputs = DECK | {"safety_class": 3}
        return normverk.beam(library.code("vvfs2004"), SPANS, LOADS, inputs, set="B", **shape).details

    def effects(code, model, spans):
        return normverk.effects(library.code(code), model, spans, DECK)

    def measured(what, work, turns, target, count=1):
        ours, theirs = best(turns, work, pycba_envelope)
        return (
            f"{what}: {ours / count * 1000:.1f} ms against {theirs * 1000:.0f} ms, "
            f"{theirs * count / ours:.0f} times faster (target {target})"
        )

    lines = [
        f"Against PyCBA, with a tandem alone on 20+30+20 m in steps of {STEP} m:",
        measured("design envelopes in set B", design, 9, TARGET),
        measured("the same for one of two haunched girders", lambda: design(**HAUNCHED), 9, TARGET),
    ]
    for each in MODELS:
        lines.append(measured(f"{each[1]}, envelopes", lambda each=each: effects(*each, SPANS).details, 5, TARGET))
    for each in MODELS:

        def inventory(each=each):
            return [effects(*each, spans)["moment_max"] for spans in bridges]

        what = f"{each[1]}, each of {BRIDGES} bridges of 1 to 3 spans, on one core"
        lines.append(measured(what, inventory, 2, INVENTORY_TARGET, BRIDGES))
    return lines
