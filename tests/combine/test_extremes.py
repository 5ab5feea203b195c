"""The search against brute force, with the factors and exclusions typed anew from the sources."""

import random
from itertools import combinations, product

import pytest

import normverk

PSI = {
    "tandem": (0.75, 0.75, 0),
    "distributed": (0.4, 0.4, 0),
    "gr1b": (0, 0.75, 0),
    "gr2": (0, 0, 0),
    "thermal": (0.6, 0.6, 0.5),
}
TRAFFIC = {"tandem", "distributed", "gr1b", "gr2"}
UNFACTORED = {"permanent": (1, 1), "prestress": (1, 1)}
SHARED = {
    "accidental": [UNFACTORED | {"lead": lambda row: row["psi"][1], "rest": lambda row: row["psi"][2], "accident": 1}],
    "characteristic": [UNFACTORED | {"lead": lambda row: 1, "rest": lambda row: row["psi"][0]}],
    "frequent": [UNFACTORED | {"lead": lambda row: row["psi"][1], "rest": lambda row: row["psi"][2]}],
    "quasi-permanent": [UNFACTORED | {"rest": lambda row: row["psi"][2]}],
}


def ultimate(permanent, prestress, traffic, other, leads=True):
    def full(row):
        return traffic if row["category"] in TRAFFIC else other

    found = {"permanent": permanent, "prestress": prestress, "rest": lambda row: full(row) * row["psi"][0]}
    return found | {"lead": full} if leads else found


def swedish_sets(d):
    return SHARED | {
        "A": [ultimate((d * 1.1, 0.9), (d * 1.1, 0.9), d * 1.5, d * 1.5)],
        "B": [
            ultimate((d * 1.35, 1), (d * 1.35, 1), d * 1.5, d * 1.5, leads=False),
            ultimate((d * 0.89 * 1.35, 1), (d * 1.35, 1), d * 1.5, d * 1.5),
        ],
        "C": [ultimate((1, 1), (1, 1), d * 1.3, d * 1.3)],
    }


def recommended_sets(split):
    pair = [ultimate((1.35, 1), (1, 1), 1.35, 1.5, leads=False), ultimate((0.85 * 1.35, 1), (1, 1), 1.35, 1.5)]
    return SHARED | {
        "A": [ultimate((1.05, 0.95), (1, 1), 1.35, 1.5)],
        "B": pair if split else [ultimate((1.35, 1), (1, 1), 1.35, 1.5)],
        "C": [ultimate((1, 1), (1, 1), 1.15, 1.3)],
    }


def is_standing(action):
    return action[0]["kind"] in {"permanent", "prestress"}


def allowed(acting, apart):
    for first, second in combinations(acting, 2):
        if first[0]["group"] and first[0]["group"] == second[0]["group"]:
            return False
        if first[0]["kind"] == second[0]["kind"] == "accidental":
            return False
        if any(
            apart(a["category"], b["category"]) or apart(b["category"], a["category"]) for a in first for b in second
        ):
            return False
    return True


def brute_force(actions, expressions, apart, column, sign):
    """Every subset, with every leading action."""
    totals = []
    optional = [action for action in actions if not is_standing(action)]
    for expression in expressions:
        standing = {}
        for action in filter(is_standing, actions):
            effect = sign * sum(row[column] for row in action)
            design = effect * expression[action[0]["kind"]][0 if effect > 0 else 1]
            standing.setdefault(action[0]["group"] or action[0]["name"], []).append(design)
        base = sum(map(max, standing.values()))
        for mask in product((False, True), repeat=len(optional)):
            acting = [action for action, acts in zip(optional, mask, strict=True) if acts]
            if not allowed(acting, apart):
                continue
            variable = [action for action in acting if action[0]["kind"] == "variable"]
            accidents = [row for action in acting if action not in variable for row in action]
            accident = sign * expression.get("accident", 0) * sum(row[column] for row in accidents)
            for leader in (variable if "lead" in expression else []) or [None]:
                factored = [
                    expression["lead" if action is leader else "rest"](row) * row[column]
                    for action in variable
                    for row in action
                ]
                totals.append(base + accident + sign * sum(factored))
    return sign * max(totals)


def random_actions(rng, categories, kinds, psi):
    """Actions as lists of rows. The rows of a variable source have one sign in each column."""
    actions = []
    for number in range(rng.randint(1, 8)):
        kind, category = rng.choice(kinds), rng.choice(categories)
        standing = kind in {"permanent", "prestress"}
        group = rng.choice([None, None, "soil"] if standing else [None, None, None, "g1", "g2"])
        parts = rng.choice([1, 1, 2])
        signs = {column: rng.choice([-1, 1]) for column in "MV"}
        rows = []
        for part in range(parts):
            own = "distributed" if category == "tandem" and part else category
            own = own if kind == "variable" else None
            rows.append(
                {"name": f"a{number}.{part}", "kind": kind, "category": own, "group": group}
                | {"source": f"s{number}" if parts > 1 else None}
                | {"psi": psi.get(own) or sorted((rng.randint(0, 10) / 10 for _ in range(3)), reverse=True)}
                | {each: (rng.choice([-1, 1]) if standing else signs[each]) * rng.randint(0, 20) * 5 for each in "MV"}
            )
        actions.append(rows)
    return actions


def compare(code, name, inputs, actions, expressions, apart, psi):
    rows = [
        {key: cell for key, cell in row.items() if key != "psi"}
        | ({} if row["category"] in psi else {f"psi_{n}": value for n, value in enumerate(row["psi"])})
        for action in actions
        for row in action
    ]
    combined = normverk.combine(code, rows, name, inputs)
    for column, (end, sign) in product("MV", {"max": 1, "min": -1}.items()):
        found = combined.effects[column][end]
        assert found["value"] == pytest.approx(brute_force(actions, expressions, apart, column, sign), abs=1e-9), rows
        for each, value in {column: found["value"], **found["concurrent"]}.items():
            assert value == pytest.approx(sum(found["factors"][row["name"]] * row[each] for row in rows), abs=1e-9)
        acting = [each for each in actions if not is_standing(each) and any(found["factors"][r["name"]] for r in each)]
        assert allowed(acting, apart)


KINDS = ["permanent", "prestress", "accidental", *["variable"] * 6]
BRIDGE = [*PSI, "wind", "wind", "snow", "snow", None]


@pytest.mark.parametrize("name", swedish_sets(1))
def test_swedish_sets(library, name):
    rng = random.Random(name)
    psi = PSI | {"wind": (0.3, 0.2, 0), "snow": (0.7, 0.4, 0.2)}
    for _ in range(30):
        safety_class, roofed = rng.randint(1, 3), rng.random() < 0.3
        inputs = {"safety_class": safety_class, "roofed_bridge": roofed, "snow.ground_load": 2.5}

        def apart(first, second, roofed=roofed):
            return first == "snow" and second in ({"gr2"} if roofed else TRAFFIC)

        expressions = swedish_sets({1: 0.83, 2: 0.91, 3: 1}[safety_class])[name]
        actions = random_actions(rng, BRIDGE, KINDS, psi)
        compare(library.code("vvfs2004"), name, inputs, actions, expressions, apart, psi)


@pytest.mark.parametrize("name", recommended_sets(False))
def test_recommended_sets(library, name):
    rng = random.Random(f"recommended {name}")
    psi = PSI | {"wind": (0.6, 0.2, 0)}

    def apart(first, second):
        return (first == "snow" and second in TRAFFIC) or (first, second) == ("wind", "thermal")

    for _ in range(30):
        split = rng.random() < 0.5
        actions = random_actions(rng, BRIDGE, KINDS, psi)
        expressions = recommended_sets(split)[name]
        compare(library.code("eurocode"), name, {"use_6_10ab": split}, actions, expressions, apart, psi)


@pytest.mark.parametrize("variant", ["b1", "b2"])
@pytest.mark.parametrize("name", ["ordinary", "exceptional"])
def test_cases_of_1960(library, name, variant):
    rng = random.Random(name + variant)
    ordinary = ["traffic", "snow", "balcony", "traffic_friction", "rail_side_force", "rail_centrifugal_force"]
    exceptional = ["braking", "wind", "road_side_force", "road_centrifugal_force"]
    (ordinary if variant == "b2" else exceptional).append("heavy_group")
    acting = ordinary if name == "ordinary" else ordinary + exceptional
    acting = [*acting, "displaced_heavy_group"] if (name, variant) == ("exceptional", "b2") else acting
    pairs = {
        ("snow", "balcony"),
        ("snow", "traffic"),
        ("snow", "heavy_group"),
        ("traffic_friction", "braking"),
        ("road_side_force", "road_centrifugal_force"),
        ("rail_side_force", "rail_centrifugal_force"),
        ("heavy_group", "traffic"),
        ("heavy_group", "heavy_group"),
    }
    alone = {"displaced_heavy_group", "heavy_group"} if variant == "b1" else {"displaced_heavy_group"}
    expressions = [UNFACTORED | {"rest": lambda row: row["category"] in acting}]

    def apart(first, second):
        return first in alone or (first, second) in pairs

    categories = [*ordinary, *exceptional, "heavy_group", "displaced_heavy_group"]
    for _ in range(60):
        actions = random_actions(rng, categories, ["permanent", *["variable"] * 8], {})
        compare(library.code("sou1961"), name, {"heavy_group_variant": variant}, actions, expressions, apart, {})


def test_forty_variable_actions(library):
    rows = [{"name": f"q{n}", "kind": "variable", "psi_0": 0.5, "effect": n} for n in range(1, 41)]
    found = normverk.combine(library.code("vvfs2004"), rows, "B", {"safety_class": 3}).effects["effect"]["max"]
    assert (found["value"], found["leading"]) == (1.5 * (40 + 0.5 * 780), "q40")


def test_the_largest_action_need_not_lead(library):
    rows = [
        {"name": "large", "kind": "variable", "psi_0": 0.9, "effect": 100},
        {"name": "small", "kind": "variable", "psi_0": 0.2, "effect": 50},
    ]
    found = normverk.combine(library.code("eurocode"), rows, "characteristic").effects["effect"]["max"]
    assert (found["value"], found["leading"]) == (140, "small")


def test_a_source_of_mixed_signs_accompanies_where_its_factored_sum_is_adverse(library):
    rows = [
        {"name": "tandem", "kind": "variable", "category": "tandem", "source": "gr1a", "effect": 100},
        {"name": "lane", "kind": "variable", "category": "distributed", "source": "gr1a", "effect": -120},
        {"name": "wind", "kind": "variable", "category": "wind", "effect": 10},
    ]
    found = normverk.combine(library.code("eurocode"), rows, "characteristic").effects["effect"]
    assert (found["max"]["value"], found["min"]["value"]) == (10 + 75 - 48, -20)


def test_the_search_has_a_limit(library, monkeypatch):
    monkeypatch.setattr("normverk.procedures.combine.extremes.MAX_STEPS", 10)
    rows = [{"name": f"a{n}", "kind": "accidental", "effect": n} for n in range(5)]
    with pytest.raises(normverk.LimitExceeded, match="exclude one another"):
        normverk.combine(library.code("eurocode"), rows, "accidental")
