"""The benchmark's inputs, and the impact load of hb184 clause 5.5.2 written directly in NumPy."""

import numpy as np

RULE = "ice.impact_load"
CHOICES = {"nose": ["pointed", "semicircular"], "ice_type": ["fresh", "sea"], "water": ["lake", "slow_river"]}
WIDTH_TABLE = [0.5, 1.0, 1.5, 2.0, 3.0, 4.0], [1.8, 1.3, 1.1, 1.0, 0.9, 0.8]
NOSE_TABLE = [45, 60, 75, 90, 120, 180], [0.54, 0.59, 0.64, 0.69, 0.77, 1.0]


def columns(rows, *, text=False, seed=0):
    """Valid inputs in random order, which reach every branch and every row of the tables."""
    random = np.random.default_rng(seed)
    made = {
        "frost_sum_10": random.uniform(5_000, 30_000, rows).round(),
        "frost_sum_100": random.uniform(30_000, 45_000, rows).round(),
        "snow_depth": random.uniform(0, 0.2, rows).round(2),
        "pier_width": random.uniform(0.6, 5, rows).round(2),
        "front_inclination": random.uniform(0, 45, rows).round(1),
        "nose_angle": random.uniform(45, 180, rows).round(),
        "crushing_strength": random.uniform(500, 1400, rows).round(),
    }
    return made | ({name: random.choice(keys, rows) for name, keys in CHOICES.items()} if text else {})


def plain_numpy(frame):
    """The same job by hand: check the inputs and the tables' ranges, and give NaN for a row that fails."""
    names = "frost_sum_10", "frost_sum_100", "snow_depth", "pier_width", "front_inclination", "nose_angle"
    f10, f100, snow, width, slope, angle = (frame[name].to_numpy() for name in names)
    strength = frame["crushing_strength"].to_numpy()
    valid = (f10 >= 0) & (f100 >= 0) & (snow >= 0) & (width > 0) & (slope >= 0) & (slope <= 45)
    valid &= (angle >= 45) & (angle <= 180) & (strength > 0)
    thickness = np.sqrt((f10 + f100) / 2) / 175 * np.where(snow > 0.10, 0.70, 1.0)
    c3 = np.interp(angle, *NOSE_TABLE)
    if "nose" in frame:
        is_second = {}
        for name, (first, second) in CHOICES.items():
            is_second[name] = (frame[name] == second).to_numpy()
            valid &= is_second[name] | (frame[name] == first).to_numpy()
        thickness *= np.where(is_second["water"], 0.65, 1.0)
        strength = np.where(is_second["ice_type"], 2 / 3 * strength, strength)
        c3 = np.where(is_second["nose"], 0.9, c3)
    ratio = width / thickness
    c1 = np.interp(ratio, *WIDTH_TABLE)
    c2 = np.select([slope <= 15, slope <= 30], [1.0, 0.75], 0.5)
    load = np.maximum(c1 * c2, 0.5) * c3 * strength * thickness * width
    return np.where(valid & (ratio >= 0.5) & np.isfinite(load), load, np.nan)


def cases(count):
    made = columns(count)
    return [dict(zip(made, row, strict=True)) for row in zip(*(each.tolist() for each in made.values()), strict=True)]
