"""A beam, its loads and its combinations in words."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import groupby

from normverk.document.figures import amount
from normverk.numbers import rounded
from normverk.procedures.beam.shapes import BeamDetails, BeamExtremeData, OwnLoadData, StandingData, TrafficData
from normverk.procedures.load_models.across import CrossSection
from normverk.procedures.load_models.words import beam_words, effect, lane_words, load_words, metres, placement_words

LOAD_UNITS = {"uniform": "kN/m", "point": "kN", "settlement": "mm", "temperature_difference": "K"}


def beam_sentence(details: BeamDetails) -> str:
    overhangs = zip(details["overhangs"], ("left", "right"), strict=True)
    features = [f"an overhang of {metres(length)} m on the {side}" for length, side in overhangs if length]
    if hinges := details["hinges"]:
        features.append(f"{'hinges' if hinges[1:] else 'a hinge'} at {', '.join(map(metres, hinges))} m")
    depths = sorted({depth for _, depth in details["depths"]})
    if depths:
        features.append(f"a depth of {' to '.join(dict.fromkeys(rounded(x) for x in (depths[0], depths[-1])))} m")
    if stiffness := details["stiffness"]:
        where = f" where it is {rounded(details['depths'][0][1])} m deep" if depths[1:] else ""
        features.append(f"EI = {amount(stiffness, 'kN*m^2')}{where}")
    subject = beam_words(details["spans"]) + (f", with {_listed(features)}" if features else "")
    if details["girder"]:
        return f"Girder {details['girder']} of {len(details['girders'])}: {subject}."
    return f"{subject[0].upper()}{subject[1:]}."


def _listed(items: list[str]) -> str:
    return " and ".join(filter(None, [", ".join(items[:-1]), items[-1]]))


def size_words(load: OwnLoadData) -> str:
    return f"{rounded(load['value'], 5)} {LOAD_UNITS[load['form']]}"


def own_load_words(load: OwnLoadData, details: BeamDetails) -> str:
    size, extent = size_words(load), f"{metres(load['start'])}–{metres(load['end'])} m"
    size += "" if load["share"] is None else f" (with the girder's share of {rounded(load['share'])})"
    if load["follows_depth"]:
        size += f" at a depth of {rounded(details['depths'][0][1])} m, and in proportion to the depth,"
    match load["form"]:
        case "settlement":
            return f"The support at {metres(load['start'])} m sinks by {size}"
        case "temperature_difference":
            direction = "warmer" if load["value"] > 0 else "colder"
            return f"The top is {rounded(abs(load['value']))} K {direction} than the bottom"
        case "point":
            return f"{size}, anywhere on {extent}" if load["free"] else f"{size} at {metres(load['start'])} m"
        case _:
            return f"{size} on {'the adverse parts of ' if load['free'] else ''}{extent}"


def traffic_words(traffic: TrafficData) -> str:
    origin = traffic["origin"]
    text = f"{traffic['title']} ({origin['code']} clause {origin['clause']}){lane_words(traffic['lanes'])}. "
    named = len(traffic["alternatives"]) > 1
    text += " ".join(f"{each['title']}: " * named + f"{load_words(each)}." for each in traffic["alternatives"])
    return text + (f" The girder takes up to {share_words(traffic)}." if traffic["shares"] else "")


def share_words(traffic: TrafficData) -> str:
    if not (shares := traffic["shares"]):
        return ""
    parts = (("axles", shares["axles"], "the axles"), ("distributed", shares["distributed"], "the distributed load"))
    present = [(share, what) for key, share, what in parts if any(each.get(key) for each in traffic["alternatives"])]
    if len({share for share, _ in present}) == 1:
        return f"{present[0][0]:.3f} of the load"
    return " and ".join(f"{share:.3f} of {what}" for share, what in present)


def share_sentence(details: BeamDetails) -> str:
    section = CrossSection(details["girders"], (details["girder"] or 1) - 1)
    sign = "−" if section.slope < 0 else "+"
    return f"Of a load at y, the girder takes {section.share(0):.3f} {sign} {abs(section.slope):.4f}·y.".replace(
        "-", "−"
    )


def set_sentence(details: BeamDetails) -> str:
    if not (chosen := details["set"]):
        return "No set is named, so no factor applies. A load that is not permanent acts only where it is adverse."
    return " ".join(filter(None, [f"{chosen['title']} ({chosen['clause']}).", chosen["note"], *chosen["exclusions"]]))


def combination_words(details: BeamDetails, extreme: BeamExtremeData) -> str:
    """The expression, what leads it, and which loads that can be absent take part."""
    combination = details["combinations"][extreme["combination"]]
    rows = zip(details["rows"], combination["factors"], extreme["effects"], strict=True)
    acting = [row["name"] for row, factor, own in rows if factor and own and row["kind"] in {"variable", "accidental"}]
    names = list(dict.fromkeys(map(_without_part, acting)))
    leading = (combination["leading"] or "").split(" + ")
    first, rest = [name for name in names if name in leading], [name for name in names if name not in leading]
    text = f"{' + '.join(first)} leading, with {', '.join(rest)}" if first and rest else " + ".join(names)
    is_the_set = details["set"] and details["set"]["name"] == combination["expression"]
    return ": ".join(filter(None, ["" if is_the_set else combination["expression"], text or "permanent loads alone"]))


def standing_words(standing: Sequence[StandingData]) -> str:
    """A sentence for each load."""
    loads = groupby(standing, lambda each: _without_part(each["name"]))
    return " ".join(f"{name}: {'; '.join(map(_part_words, parts))}." for name, parts in loads)


def _part_words(part: StandingData) -> str:
    if part["loaded"]:
        # A model's intensity may depend on the loaded length, which takes in the gaps.
        has_gaps = part["loaded_length"] > sum(end - start for start, end in part["loaded"]) + 0.01
        return placement_words(part) + f" (a loaded length of {metres(part['loaded_length'])} m)" * has_gaps
    by_load = groupby(sorted(part["axles"], key=lambda axle: -axle["load"]), lambda axle: axle["load"])
    return "; ".join(_force_words(load, [metres(axle["position"]) for axle in axles]) for load, axles in by_load)


def _force_words(load: float, places: list[str]) -> str:
    where = f"at {', '.join(places)}" if len(places) <= 6 else f"from {places[0]} to {places[-1]}"
    return f"{f'{len(places)} x ' if places[1:] else ''}{effect(load)} kN {where} m"


def _without_part(row: str) -> str:
    return row.removesuffix(": axles").removesuffix(": distributed")


def limits(details: BeamDetails) -> Iterator[str]:
    """What the results rest on."""
    yield (
        "The beam is linear elastic, on rigid supports that can also hold it down. Sagging moments, upward reactions "
        "and downward deflections are positive."
    )
    if details["stiffness"] and details["set"]:
        yield f"Deflections are those of set {details['set']['name']}. For a check in service, run that set, or none."
    if details["girder"]:
        yield (
            "The cross-section is rigid, and the girders are equally stiff and have no torsional stiffness. A load "
            "model is shared between them; any other load without an offset is this girder's own."
        )
    yield from dict.fromkeys(f"{each['model']}: {each['note']}" for each in details["traffic"] if each["note"])
