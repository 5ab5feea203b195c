"""The search against brute force, with the factors and exclusions typed anew from the sources."""

import random
from itertools import combinations, product

import pytest

import normverk
from normverk.procedures.combine.listing import all_combinations

PSI = {
    "tandem": (0.75, 0.75, 0),
    "distributed": (0.4, 0.4, 0),
    "gr1b": (0, 0.75, 0),
    "gr2": (0, 0, 0),
    "thermal": (0.6, 0.6, 0.5),
}
TRAFFIC = {"tandem", "distributed", "gr1b", "gr2"}
TRAFFIC_GROUP = {"tandem": "gr1a", "distributed": "gr1a", "gr1b": "gr1b", "gr2": "gr2"}
FIXED = {"wind", "thermal", "gr2", "heavy_group", "displaced_heavy_group"}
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
        "A": [ultimate((d * 1.1, 0.9), (d * 1.1, 0.9), d * 1.5, d * 1.5) | {"split": True}],
        "B": [
            ultimate((d * 1.35, 1), (d * 1.35, 1), d * 1.5, d * 1.5, leads=False),
            ultimate((d * 0.89 * 1.35, 1), (d * 1.35, 1), d * 1.5, d * 1.5),
        ],
        "C": [ultimate((1, 1), (1, 1), d * 1.3, d * 1.3)],
    }


def recommended_sets(split):
    pair = [ultimate((1.35, 1), (1, 1), 1.35, 1.5, leads=False), ultimate((0.85 * 1.35, 1), (1, 1), 1.35, 1.5)]
    return SHARED | {
        "A": [ultimate((1.05, 0.95), (1, 1), 1.35, 1.5) | {"split": True}],
        "B": pair if split else [ultimate((1.35, 1), (1, 1), 1.35, 1.5)],
        "C": [ultimate((1, 1), (1, 1), 1.15, 1.3)],
    }


def is_standing(action):
    return action[0]["kind"] in {"permanent", "prestress"}


def parts_of(action):
    """What can be absent by itself."""
    is_free = action[0]["kind"] == "variable" and action[0]["category"] not in FIXED
    return [[row] for row in action] if is_free else [action]


def family(row):
    return TRAFFIC_GROUP.get(row["category"], row["category"]) or row["action"]


def allowed(rows, apart):
    for a, b in combinations(rows, 2):
        if a["action"] == b["action"]:
            continue
        if (a["group"] and a["group"] == b["group"]) or a["kind"] == b["kind"] == "accidental":
            return False
        if len({TRAFFIC_GROUP.get(row["category"]) for row in (a, b)} - {None}) == 2 or apart(a, b) or apart(b, a):
            return False
    return True


def standing_total(actions, expression, column, sign):
    groups = {}
    for action in filter(is_standing, actions):
        effects = [sign * row[column] for row in action]
        factors = expression[action[0]["kind"]]
        design = sum(each * factors[each <= 0] for each in (effects if "split" in expression else [sum(effects)]))
        groups.setdefault(action[0]["group"] or action[0]["name"], []).append(design)
    return sum(map(max, groups.values()))


def brute_force(actions, expressions, apart):
    """Every subset, with every leading action: the extremes by column and sign."""
    optional = [part for action in actions if not is_standing(action) for part in parts_of(action)]
    masks = product((False, True), repeat=len(optional))
    subsets = ([row for part, acts in zip(optional, mask, strict=True) if acts for row in part] for mask in masks)
    subsets = [rows for rows in subsets if allowed(rows, apart)]
    found = {}
    for column, sign, expression in product("MV", (1, -1), expressions):
        base = standing_total(actions, expression, column, sign)
        for rows in subsets:
            variable = [row for row in rows if row["kind"] == "variable"]
            accident = expression.get("accident", 0) * sum(row[column] for row in rows if row["kind"] != "variable")
            for leader in ({family(row) for row in variable} if "lead" in expression else []) or [None]:
                total = sum(expression["lead" if family(x) == leader else "rest"](x) * x[column] for x in variable)
                value = base + sign * (accident + total)
                found[column, sign] = max(value, found.get((column, sign), value))
    return found


def random_actions(rng, categories, kinds, psi):
    """Actions as lists of rows."""
    actions = []
    for number in range(rng.randint(1, 7)):
        kind, category = rng.choice(kinds), rng.choice(categories)
        standing = kind in {"permanent", "prestress"}
        group = rng.choice([None, None, "soil"] if standing else [None, None, None, "g1", "g2"])
        if category == "distributed" and not standing:
            group = None  # in one group with a tandem, it would join it
        parts = rng.choice([1, 1, 2])
        place = rng.choice([None, "roof", "deck"])
        rows = []
        for part in range(parts):
            own = "distributed" if category == "tandem" and part else category
            own = own if kind == "variable" else None
            rows.append(
                {"name": f"a{number}.{part}", "kind": kind, "category": own, "group": group}
                | {"action": number, "source": f"s{number}" if parts > 1 else None}
                | {"place": rng.choice([place, "deck"])}
                | {"psi": psi.get(own) or sorted((rng.randint(0, 10) / 10 for _ in range(3)), reverse=True)}
                | {each: rng.randint(-20, 20) * 5 for each in "MV"}
            )
        actions.append(rows)
    return actions


def compare(code, name, inputs, actions, expressions, apart, psi):
    rows = [
        {key: cell for key, cell in row.items() if key not in {"psi", "action"}}
        | ({} if row["category"] in psi else {f"psi_{n}": value for n, value in enumerate(row["psi"])})
        for action in actions
        for row in action
    ]
    combined = normverk.combine(code, rows, name, inputs)
    expected = brute_force(actions, expressions, apart)
    for column, (end, sign) in product("MV", {"max": 1, "min": -1}.items()):
        found = combined.effects[column][end]
        assert found["value"] == pytest.approx(sign * expected[column, sign], abs=1e-9), rows
        for each, value in {column: found["value"], **found["concurrent"]}.items():
            assert value == pytest.approx(sum(found["factors"][row["name"]] * row[each] for row in rows), abs=1e-9)
        acting = [row for each in actions if not is_standing(each) for row in each if found["factors"][row["name"]]]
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
            return first["category"] == "snow" and second["category"] in ({"gr2"} if roofed else TRAFFIC)

        expressions = swedish_sets({1: 0.83, 2: 0.91, 3: 1}[safety_class])[name]
        actions = random_actions(rng, BRIDGE, KINDS, psi)
        compare(library.code("vvfs2004"), name, inputs, actions, expressions, apart, psi)


@pytest.mark.parametrize("name", recommended_sets(False))
def test_recommended_sets(library, name):
    rng = random.Random(f"recommended {name}")
    psi = PSI | {"wind": (0.6, 0.2, 0)}

    def apart(first, second):
        pair = first["category"], second["category"]
        return (pair[0] == "snow" and pair[1] in TRAFFIC) or pair == ("wind", "thermal")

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
        pair, places = (first["category"], second["category"]), {first["place"], second["place"]}
        if pair == ("snow", "balcony"):
            return places in ({"roof"}, {"deck"})
        return pair[0] in alone or (pair in pairs and (pair[0] != "snow" or places != {"roof", "deck"}))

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


def test_a_fixed_source_of_mixed_signs_accompanies_where_its_factored_sum_is_adverse(library):
    rows = [
        {"name": "uniform", "kind": "variable", "category": "thermal", "source": "heat", "psi_0": 0.75, "effect": 100},
        {"name": "slope", "kind": "variable", "category": "thermal", "source": "heat", "psi_0": 0.4, "effect": -120},
        {"name": "tandem", "kind": "variable", "category": "tandem", "effect": 10},
    ]
    combined = normverk.combine(library.code("eurocode"), rows, "characteristic")
    assert (combined["effect_max"].value, combined["effect_min"].value) == (10 + 75 - 48, -20)
    assert any("'slope' counts where it is favourable" in each.message for each in combined.warnings)


@pytest.mark.parametrize("name", ["A", "B", "accidental", "frequent"])
def test_the_listed_combinations_reach_every_extreme(library, name):
    rng = random.Random(name)
    for _ in range(12):
        rows = [
            {key: cell for key, cell in row.items() if key not in {"psi", "action"}}
            for action in random_actions(rng, BRIDGE[:-1], KINDS, {})
            for row in action
        ]
        combined = normverk.combine(library.code("vvfs2004"), rows, name, {"safety_class": 2, "municipality": "Umeå"})
        listed = [each.factors for each in all_combinations(*searched(combined))]
        values = [sum(factor * row["M"] for factor, row in zip(each, rows, strict=True)) for each in listed]
        assert max(values) >= combined["M_max"].value - 1e-9, rows
        assert min(values) <= combined["M_min"].value + 1e-9, rows


def searched(combined):
    """The table of factors itself would add the governing combinations, and so prove nothing."""
    combiner = combined._design.combiner
    return combiner.grouping, combiner.expressions


def test_the_search_has_a_limit(library, monkeypatch):
    monkeypatch.setattr("normverk.procedures.combine.extremes.MAX_STEPS", 10)
    rows = [{"name": f"a{n}", "kind": "accidental", "effect": n} for n in range(5)]
    with pytest.raises(normverk.LimitExceeded, match="exclude one another"):
        normverk.combine(library.code("eurocode"), rows, "accidental")


def test_many_places_are_searched_one_by_one(library, monkeypatch):
    monkeypatch.setattr("normverk.procedures.combine.extremes.MAX_STEPS", 20_000)
    rng = random.Random(1)
    surfaces = [(rng.randint(1, 9), rng.randint(1, 9)) for _ in range(20)]
    rows = [
        {"name": f"{category} {place}", "kind": "variable", "category": category, "place": f"p{place}", "N": effect}
        for place, effects in enumerate(surfaces)
        for category, effect in zip(("snow", "balcony"), effects, strict=True)
    ]
    rows.append({"name": "group", "kind": "variable", "category": "heavy_group", "N": 50})
    assert normverk.combine(library.code("sou1961"), rows, "exceptional")["N_max"].value == sum(map(max, surfaces))


def test_places_that_groups_and_sources_link_agree_with_every_combination(library):
    rng = random.Random(2)
    categories = ["snow", "uneven_snow", "balcony", "point_load", "wind", "traffic"]
    for _ in range(30):
        rows = [
            {
                "name": f"Q{number}",
                "kind": "variable",
                "category": rng.choice(categories),
                "place": rng.choice(["a", "b", "c", "a", "b", None]),
                "group": rng.choice([None, None, None, "g", "h"]),
                "M": rng.randint(-3, 9),
            }
            for number in range(7)
        ]
        for row in rng.sample(rows, 2):
            row |= {"source": "s", "group": None, "category": "balcony"}
        combined = normverk.combine(library.code("sou1961"), rows, "exceptional")
        listed = (each.factors for each in all_combinations(*searched(combined)))
        values = [sum(factor * row["M"] for factor, row in zip(each, rows, strict=True)) for each in listed]
        assert (combined["M_min"].value, combined["M_max"].value) == (min(values), max(values)), rows
